//! Building values, and laying them out.

use serde::Serialize;
use serde_json::ser::Formatter;
use serde_json::{Serializer, Value};
use std::io;

/// A list of more values than this is written without spaces.
const LONGEST_SPACED: usize = 5;

/// A number, written without a fraction if it has none.
pub(crate) fn number(value: f64) -> Value {
    if value.fract() == 0.0 && value.abs() < 9e15 { (value as i64).into() } else { value.into() }
}

pub(crate) fn numbers(values: &[f64]) -> Value {
    values.iter().map(|&value| number(value)).collect()
}

/// An object with those of `fields` that are not null.
pub(crate) fn object<'a>(fields: impl IntoIterator<Item = (&'a str, Value)>) -> Value {
    Value::Object(
        fields.into_iter().filter(|(_, value)| !value.is_null()).map(|(key, value)| (key.to_owned(), value)).collect(),
    )
}

/// JSON without white space.
pub(crate) fn compact(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    let written = value.serialize(&mut Serializer::with_formatter(&mut bytes, PlainNumbers));
    written.ok().and_then(|()| String::from_utf8(bytes).ok()).unwrap_or_default()
}

/// Writes every number as a decimal `f64`, with no exponent and no `.0`. Stored files and fingerprints have them so.
struct PlainNumbers;

impl Formatter for PlainNumbers {
    fn write_f64<W: ?Sized + io::Write>(&mut self, out: &mut W, number: f64) -> io::Result<()> {
        write!(out, "{number}")
    }

    fn write_u64<W: ?Sized + io::Write>(&mut self, out: &mut W, number: u64) -> io::Result<()> {
        self.write_f64(out, number as f64)
    }

    fn write_i64<W: ?Sized + io::Write>(&mut self, out: &mut W, number: i64) -> io::Result<()> {
        self.write_f64(out, number as f64)
    }
}

/// JSON with one line for each customer, tour or matrix row.
pub(crate) fn pretty(value: &Value) -> String {
    in_lines(value, "") + "\n"
}

fn holds_rows(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.first().is_some_and(|item| item.is_array() || item.is_object()),
        Value::Object(fields) => fields.values().any(holds_rows),
        _ => false,
    }
}

fn in_lines(value: &Value, indent: &str) -> String {
    if !holds_rows(value) {
        return on_one_line(value);
    }
    let inner = format!("{indent}  ");
    let lines = entries(value, |item| in_lines(item, &inner)).join(&format!(",\n{inner}"));
    bracketed(value, &format!("\n{inner}{lines}\n{indent}"))
}

fn on_one_line(value: &Value) -> String {
    match value {
        Value::Array(items) if items.len() > LONGEST_SPACED && !holds_rows(value) => compact(value),
        Value::Array(_) | Value::Object(_) => bracketed(value, &entries(value, on_one_line).join(", ")),
        _ => compact(value),
    }
}

/// A list's items, or an object's fields with their keys.
fn entries(value: &Value, write: impl Fn(&Value) -> String) -> Vec<String> {
    match value {
        Value::Array(items) => items.iter().map(write).collect(),
        Value::Object(fields) => {
            fields.iter().map(|(key, item)| format!("{}: {}", compact(key), write(item))).collect()
        }
        _ => Vec::new(),
    }
}

fn bracketed(value: &Value, inside: &str) -> String {
    if value.is_array() { format!("[{inside}]") } else { format!("{{{inside}}}") }
}

#[cfg(test)]
mod tests {
    use super::{compact, pretty};
    use serde_json::json;

    #[test]
    fn numbers_have_no_exponent_and_no_needless_fraction() {
        let numbers = json!([1.0, -7, 1e-7, 1e21, 0.1, u64::MAX]);
        assert_eq!(compact(&numbers), "[1,-7,0.0000001,1000000000000000000000,0.1,18446744073709552000]");
    }

    #[test]
    fn each_row_has_a_line() {
        let value = json!({
            "name": "\"A\"",
            "depot": {"x": 1, "window": [2, 3], "more": {}},
            "front": [{"tour": [1, 2, 3, 4, 5, 6], "notes": []}, {"rows": [[0, 1]]}],
        });
        let expected = r#"{
  "name": "\"A\"",
  "depot": {"x": 1, "window": [2, 3], "more": {}},
  "front": [
    {"tour": [1,2,3,4,5,6], "notes": []},
    {
      "rows": [
        [0, 1]
      ]
    }
  ]
}
"#;
        assert_eq!(pretty(&value), expected);
    }
}
