//! Sums of money and other amounts as people write them, like `-$1,200`, `(40)`, `120 k€` or `80%`.

use super::numbers::number;
use super::titles::is_in;
use crate::Error;

// Not for translation: words that are recognised in a file.
const CURRENCIES: &str = "€ $ £ ¥ ₹ us$ r$ eur euro euros usd dollars gbp chf cad aud mxn sek nok dkk pln";
// Not for translation: words that are recognised in a file.
const MULTIPLES: &str = "k m mn bn t tsd mio mrd mil miles thousand thousands million millions millones 000 000s";
const MINUS: [char; 3] = ['-', '−', '–'];
const LONGEST_UNIT: usize = 16;

/// A cell, taken apart.
pub(crate) struct Amount<'a> {
    /// From its first digit to its last.
    pub digits: &'a str,
    is_negative: bool,
    /// What stands before and after the digits. It may be empty.
    pub unit: String,
}

pub(crate) fn is_currency(word: &str) -> bool {
    is_in(CURRENCIES, &word.to_ascii_lowercase())
}

/// Whether it is a currency, perhaps in thousands or millions, like `k€`, `$m` or `TEUR`.
pub(crate) fn is_money(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    let beside = |currency| word.strip_suffix(currency).or_else(|| word.strip_prefix(currency));
    CURRENCIES.split(' ').filter_map(beside).any(|rest| rest.is_empty() || is_in(MULTIPLES, rest))
}

/// The part of a unit that changes a number's size, like the `k` of `k€`. It is empty for a plain currency.
pub(crate) fn without_currency(unit: &str) -> String {
    let mut rest = unit.to_ascii_lowercase().replace([' ', '\u{a0}', '\u{202f}', '.'], "");
    if let Some(currency) = CURRENCIES.split(' ').filter(|name| rest.contains(name)).max_by_key(|name| name.len()) {
        rest = rest.replace(currency, "");
    }
    rest
}

impl<'a> Amount<'a> {
    /// `None` unless the cell is a number, with at most a currency before it and a unit after it.
    pub fn of(cell: &'a str) -> Option<Self> {
        let cell = cell.trim();
        let in_brackets = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let cell = in_brackets.unwrap_or(cell);
        let start = cell.find(|c: char| c.is_ascii_digit() || c == '.' || c == ',')?;
        let end = cell.rfind(|c: char| c.is_ascii_digit())? + 1;
        let digits = cell.get(start..end)?;
        let before = &cell[..start];
        let signs = before.matches(MINUS).count() + usize::from(in_brackets.is_some());
        let currency = before.trim_matches(|c: char| c.is_whitespace() || c == '+' || MINUS.contains(&c));
        // Germans write a round sum as 120,-.
        let after = cell[end..].trim_start_matches(",-").trim();
        let is_of_unit = |c: char| c.is_alphabetic() || c.is_whitespace() || "€$£¥₹%./".contains(c);
        let is_amount = signs <= 1
            && (currency.is_empty() || is_money(currency))
            && after.chars().all(is_of_unit)
            && after.chars().count() <= LONGEST_UNIT
            && number(digits, Some('.')).is_ok();
        is_amount.then(|| Self { digits, is_negative: signs == 1, unit: format!("{currency}{after}") })
    }

    /// In its own unit. `decimal` is the mark that settles a number like 1,234.
    pub fn value(&self, decimal: Option<char>) -> Result<f64, Error> {
        let size = number(self.digits, decimal)?;
        Ok(if self.is_negative { -size } else { size })
    }
}
