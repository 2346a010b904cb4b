//! What a part of a file could be, when no reader has understood it. Its values count as much as its title.

use super::numbers::{flag, is_blank, number};
use super::times::{date_alone, is_time_of_day, spelled_duration};
use super::titles::{is_in, words_of};
use crate::words::{Phrase, phrase};

/// So many of a part's values are looked at.
const SAMPLE: usize = 200;
/// A number above this is a reference of some kind, unless it is a timestamp. It is two days in seconds.
const LARGEST_TIME: f64 = 172_800.0;
const TIMESTAMPS: std::ops::Range<f64> = 1e9..4e9;

/// Words in a title that speak of the day's times, or of where it starts.
// Not for translation: words that are recognised in a file.
const TIME_WORDS: &str = "time times hour hours minute minutes mins seconds duration durations length window windows tw \
    slot deadline due eta earliest latest arrival arrive departure depart open opens opening close closes closing start \
    end break breaks lunch shift service setup wait waiting delay appointment release date day speed depot";
/// Words that say when a record was made, whatever else its title says.
// Not for translation: words that are recognised in a file.
const BOOKKEEPING_WORDS: &str = "created updated modified exported generated printed imported added born";
/// Words for what one engineer's tour does not depend on.
// Not for translation: words that are recognised in a file.
const HARMLESS_WORDS: &str = "id ids no nr num number index ref reference code key uuid name label type kind category status \
    phone telephone tel mobile fax email mail contact url website link postcode postal zip \
    capacity demand demands load weight volume quantity qty amount size items parcels pallets delivery pickup \
    priority skill skills price cost costs value revenue profit prize fee currency \
    vehicle vehicles salesmen driver crew tasks route sequence order rank zone region area district country state \
    colour color icon marker symbol style stroke fill elevation altitude ele accuracy distance distances km miles \
    backhaul linehaul comment display format scale version";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    TimeOfDay,
    Duration,
    /// Plain numbers, or a title that speaks of times.
    AnyTime,
    SeveralDates,
    Stop,
    Project,
    Outcome,
    /// That one project needs another, or rules it out, or must be chosen.
    Condition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Judgement {
    Harmless,
    /// Not understood, but like nothing that would change the day.
    Unknown,
    CouldBe(Likeness),
}

impl Likeness {
    /// What follows "it could be".
    pub fn phrase(self) -> Phrase {
        match self {
            Self::TimeOfDay => phrase!("likeness-time-of-day"),
            Self::Duration => phrase!("likeness-duration"),
            Self::AnyTime => phrase!("likeness-any-time"),
            Self::SeveralDates => phrase!("likeness-several-dates"),
            Self::Stop => phrase!("likeness-stop"),
            Self::Project => phrase!("likeness-project"),
            Self::Outcome => phrase!("likeness-outcome"),
            Self::Condition => phrase!("likeness-condition"),
        }
    }
}

fn is_weekday(value: &str) -> bool {
    const DAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    let value = value.to_ascii_lowercase();
    value.len() >= 3 && DAYS.iter().any(|day| day.starts_with(&value))
}

// Not for translation: words that are recognised in a file.
fn is_part_of_day(value: &str) -> bool {
    is_in("am pm morning afternoon evening", &value.to_ascii_lowercase())
}

/// What at least half of the values are written like.
pub(crate) fn of_values(values: &[&str]) -> Option<Likeness> {
    let mostly = |is_so: fn(&str) -> bool| {
        // A cell may hold JSON, and then its texts count.
        let has_such = |value: &&&str| is_so(value) || (value.starts_with(['{', '[']) && value.split('"').any(is_so));
        !values.is_empty() && 2 * values.iter().filter(has_such).count() >= values.len()
    };
    if mostly(|value| spelled_duration(value).is_some()) {
        Some(Likeness::Duration)
    } else if mostly(|value| is_time_of_day(value) || is_part_of_day(value)) {
        Some(Likeness::TimeOfDay)
    } else if mostly(|value| date_alone(value).is_some() || is_weekday(value)) {
        Some(Likeness::SeveralDates)
    } else {
        None
    }
}

/// Whether they are numbers or ranges of a time's size, and not just a count of the rows or a yes and a no.
fn could_be_plain_times(values: &[&str]) -> bool {
    let first_number = |value: &&str| number(value.split(['-', '–']).next()?.trim(), Some('.')).ok();
    let numbers: Vec<f64> = values.iter().filter_map(first_number).collect();
    let counts_rows = numbers.len() > 1 && numbers[0] <= 1.0 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0);
    let are_flags = numbers.iter().all(|&number| number == 0.0 || number == 1.0);
    let has_size = |number: &f64| (0.0..=LARGEST_TIME).contains(number) || TIMESTAMPS.contains(number);
    2 * numbers.len() >= values.len() && !counts_rows && !are_flags && numbers.iter().all(has_size)
}

/// The filled ones among the first `values`.
pub(crate) fn sample<'a>(values: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    values.into_iter().map(str::trim).filter(|value| !is_blank(value)).take(SAMPLE).collect()
}

/// `lacks_times` says that the day has no windows or no service times yet, which any plain numbers could be.
pub(crate) fn judge(title: &str, values: &[&str], lacks_times: bool) -> Judgement {
    let words = words_of(title);
    let has = |list: &str| words.iter().any(|word| is_in(list, word));
    if values.is_empty() || has(BOOKKEEPING_WORDS) {
        return Judgement::Harmless;
    }
    let is_number_or_flag = |value: &&str| value.starts_with(|c: char| c.is_ascii_digit()) || flag(value) == Some(true);
    match of_values(values) {
        Some(Likeness::SeveralDates) if values.iter().all(|value| *value == values[0]) => Judgement::Harmless,
        Some(likeness) => Judgement::CouldBe(likeness),
        None if has(TIME_WORDS) && values.iter().any(is_number_or_flag) => Judgement::CouldBe(Likeness::AnyTime),
        None if has(HARMLESS_WORDS) => Judgement::Harmless,
        None if lacks_times && could_be_plain_times(values) => Judgement::CouldBe(Likeness::AnyTime),
        None => Judgement::Unknown,
    }
}
