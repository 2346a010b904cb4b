//! Numbered lines and numbers, for the benchmark formats that separate everything by white space.

use crate::Error;
use crate::tsptw::instance::{NO_ROAD, check_travel_time};
use crate::words::{phrase, quoted};

/// The trimmed lines of `text` that are not blank, numbered from `first`, whatever ends them.
pub(crate) fn lines(text: &str, first: usize) -> impl Iterator<Item = (usize, &str)> + Clone {
    let all = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (first..).zip(all.map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// The same without comments, which run from `#` to the end of the line.
pub(crate) fn data_lines(text: &str, first: usize) -> impl Iterator<Item = (usize, &str)> + Clone {
    let uncommented =
        lines(text, first).map(|(number, line)| (number, line.split('#').next().unwrap_or(line).trim_end()));
    uncommented.filter(|(_, line)| !line.is_empty())
}

/// Every word, with the number of its line.
pub(crate) fn words(text: &str, first: usize) -> impl Iterator<Item = (usize, &str)> {
    data_lines(text, first).flat_map(|(number, line)| line.split_whitespace().map(move |word| (number, word)))
}

pub(crate) fn number((line, word): (usize, &str)) -> Result<f64, Error> {
    word.parse().ok().filter(|value: &f64| value.is_finite()).ok_or_else(|| {
        Error::malformed(phrase!("number-malformed", text = quoted(word)))
            .on_line(line)
            .mend(phrase!("benchmark-write-numbers"))
    })
}

/// A line of exactly the numbers that `columns` names.
pub(crate) fn row<const N: usize>((line, text): (usize, &str), columns: [&str; N]) -> Result<[f64; N], Error> {
    let numbers =
        text.split_whitespace().take(N + 1).map(|word| number((line, word))).collect::<Result<Vec<f64>, Error>>()?;
    let wrong = |_| {
        Error::malformed(phrase!("benchmark-row-length", count = N))
            .on_line(line)
            .mend(phrase!("benchmark-row-length-mend", columns = columns.join(", ")))
    };
    numbers.try_into().map_err(wrong)
}

/// A count of nodes, depot included.
pub(crate) fn node_count(word: (usize, &str)) -> Result<usize, Error> {
    match number(word)? {
        count if count >= 2.0 && count.fract() == 0.0 => Ok(count as usize),
        count => Err(Error::out_of_range(phrase!("benchmark-node-count", value = count))
            .on_line(word.0)
            .mend(phrase!("benchmark-node-count-mend"))),
    }
}

/// A travel time from `from` to `to`. The diagonal is ignored, whatever it holds.
pub(crate) fn travel_time(word: (usize, &str), from: usize, to: usize) -> Result<f64, Error> {
    let time = match from == to {
        true if means_no_road(word.1) => 0.0,
        true => number(word).map(|_| 0.0)?,
        false if means_no_road(word.1) => NO_ROAD,
        false => number(word)?,
    };
    check_travel_time(time).map(|()| time).map_err(|error| error.on_line(word.0))
}

// Not for translation: words that are looked for in files.
pub(crate) fn means_no_road(cell: &str) -> bool {
    ["inf", "+inf", "infinity", "∞", "null", "no road"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}
