//! How a language writes numbers, and how typed ones are read.

const GROUP: usize = 3;
/// Besides a point and a comma, people set thousands apart with these.
const OTHER_GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct NumberStyle {
    pub decimal_mark: char,
    group_mark: Option<char>,
    /// A number with fewer digits before its decimal mark is not grouped.
    grouped_from: usize,
}

impl NumberStyle {
    /// From a language's messages. What is missing or makes no sense is as in files.
    pub fn read(message: impl Fn(&str) -> Option<String>) -> Self {
        let mark = |id| message(id).and_then(|text| text.parse::<char>().ok()).filter(|mark| !mark.is_alphanumeric());
        let decimal_mark = mark("number-decimal-mark").unwrap_or('.');
        Self {
            decimal_mark,
            group_mark: mark("number-group-mark").filter(|mark| *mark != decimal_mark),
            grouped_from: message("number-grouped-from").and_then(|text| text.parse().ok()).unwrap_or(GROUP + 1),
        }
    }

    /// `digits` are as a file would have them.
    pub fn write(&self, digits: &str) -> String {
        let (sign, unsigned) = digits.split_at(usize::from(digits.starts_with('-')));
        let (whole, rest) = unsigned.split_at(unsigned.bytes().take_while(u8::is_ascii_digit).count());
        let mut text = sign.to_owned();
        for (position, digit) in whole.chars().enumerate() {
            let starts_group = position > 0 && (whole.len() - position) % GROUP == 0;
            if starts_group && whole.len() >= self.grouped_from {
                text.extend(self.group_mark);
            }
            text.push(digit);
        }
        text + &self.write_ungrouped(rest)
    }

    pub fn write_ungrouped(&self, digits: &str) -> String {
        digits.chars().map(|c| if c == '.' { self.decimal_mark } else { c }).collect()
    }

    /// A number with a decimal point or a decimal comma. One that could have either, like 1.234, has this language's.
    pub fn read_typed(&self, text: &str) -> Option<f64> {
        let text = text.trim().replace('−', "-");
        [self.decimal_mark, '.', ','].into_iter().find_map(|mark| with_decimal_mark(&text, mark))
    }
}

fn with_decimal_mark(text: &str, decimal_mark: char) -> Option<f64> {
    let is_group_mark = |c: char| c != decimal_mark && (['.', ','].contains(&c) || OTHER_GROUP_MARKS.contains(&c));
    let (whole, decimals) = match text.split_once(decimal_mark) {
        Some((whole, decimals)) => (whole, format!(".{decimals}")),
        None => (text, String::new()),
    };
    let groups: Vec<&str> = whole.split(is_group_mark).collect();
    let has_one_kind_of_mark = whole.matches(is_group_mark).min() == whole.matches(is_group_mark).max();
    if groups.len() > 1 && !(has_one_kind_of_mark && are_thousands(&groups)) {
        return None;
    }
    (groups.concat() + &decimals).parse().ok().filter(|value: &f64| value.is_finite())
}

fn are_thousands(groups: &[&str]) -> bool {
    let are_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let first = groups[0].trim_start_matches(['-', '+']);
    let starts_well = (1..=GROUP).contains(&first.len()) && are_digits(first) && !first.starts_with('0');
    starts_well && groups[1..].iter().all(|group| group.len() == GROUP && are_digits(group))
}

#[cfg(test)]
mod tests {
    use super::NumberStyle;

    const ENGLISH: NumberStyle = NumberStyle { decimal_mark: '.', group_mark: None, grouped_from: 4 };
    const GERMAN: NumberStyle = NumberStyle { decimal_mark: ',', group_mark: Some('.'), grouped_from: 4 };
    const SPANISH: NumberStyle = NumberStyle { grouped_from: 5, ..GERMAN };

    #[test]
    fn each_language_writes_its_own_marks() {
        for (digits, german, spanish) in [
            ("1234.5", "1.234,5", "1234,5"),
            ("-123456", "-123.456", "-123.456"),
            ("1234567.0001", "1.234.567,0001", "1.234.567,0001"),
            ("0.50", "0,50", "0,50"),
            ("inf", "inf", "inf"),
        ] {
            assert_eq!([ENGLISH, GERMAN, SPANISH].map(|style| style.write(digits)), [digits, german, spanish]);
        }
    }

    #[test]
    fn either_form_can_be_typed_in_every_language() {
        for style in [ENGLISH, GERMAN, SPANISH] {
            for text in ["1234.5", "1234,5", "1.234,5", "1,234.5", "1 234,5", "1'234.5", " 1,2345e3 ", "+1234.50"] {
                assert_eq!(style.read_typed(text), Some(1234.5), "{text}");
            }
            for (text, value) in
                [("0.125", 0.125), ("0,125", 0.125), ("−,5", -0.5), ("4.500.000", 4.5e6), ("45e6", 45e6)]
            {
                assert_eq!(style.read_typed(text), Some(value), "{text}");
            }
            for text in ["", "1,2,3", "1.23,4", "1 2", "1.234 567,8", "1,5 km", "inf", "NaN", "1e999", ","] {
                assert_eq!(style.read_typed(text), None, "{text}");
            }
        }
    }

    #[test]
    fn a_number_that_could_be_either_is_read_as_the_language_writes_it() {
        assert_eq!(["1.234", "1,234"].map(|text| ENGLISH.read_typed(text)), [Some(1.234), Some(1234.0)]);
        assert_eq!(["1.234", "1,234"].map(|text| GERMAN.read_typed(text)), [Some(1234.0), Some(1.234)]);
    }
}
