//! The units that times and speeds can be in.

use crate::Error;
use crate::error::Noun;
pub(crate) use crate::remedy::TimeUnit;
use crate::text::named;
use crate::words::phrase;

pub(crate) const MINUTES_IN_DAY: f64 = 1440.0;
const KM_IN_MILE: f64 = 1.609_344;

/// The unit that a column's title names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unit {
    Time(TimeUnit),
    /// Like 7:30 for seven and a half minutes.
    MinutesAndSeconds,
    /// The clock of 24 hours, on which half past nine may be 9.5 or 930.
    TimeOfDay,
    Speed(SpeedUnit),
}

impl Unit {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Time(unit) => unit.into(),
            Self::MinutesAndSeconds => "mm:ss",
            Self::TimeOfDay => "24h",
            Self::Speed(SpeedUnit::KmPerHour) => "km/h",
            Self::Speed(SpeedUnit::MilesPerHour) => "mph",
            Self::Speed(SpeedUnit::MetresPerSecond) => "m/s",
            Self::Speed(SpeedUnit::KmPerMinute) => "km/min",
        }
    }
}

impl std::str::FromStr for TimeUnit {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        named(Noun::TimeUnit, name)
    }
}

impl TimeUnit {
    pub(crate) fn of_word(word: &str) -> Option<Self> {
        Some(match word {
            "m" | "min" | "mins" | "minute" | "minutes" => Self::Minutes,
            "s" | "sec" | "secs" | "second" | "seconds" => Self::Seconds,
            "h" | "hr" | "hrs" | "hour" | "hours" => Self::Hours,
            "d" | "day" | "days" => Self::Days,
            "hhmm" => Self::Hhmm,
            _ => return None,
        })
    }

    pub(crate) fn in_minutes(self, value: f64) -> Result<f64, Error> {
        Ok(match self {
            Self::Minutes => value,
            Self::Seconds => value / 60.0,
            Self::Hours => value * 60.0,
            // A spreadsheet writes 8:00 as 0.333333333, so this goes to the nearest second.
            Self::Days => (value * MINUTES_IN_DAY * 60.0).round() / 60.0,
            Self::Hhmm if value >= 0.0 && value.fract() == 0.0 && value % 100.0 < 60.0 => {
                (value / 100.0).trunc() * 60.0 + value % 100.0
            }
            Self::Hhmm => {
                return Err(Error::malformed(phrase!("cell-not-hhmm", value = value.to_string()))
                    .mend(phrase!("cell-not-hhmm-mend")));
            }
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SpeedUnit {
    KmPerHour,
    MilesPerHour,
    MetresPerSecond,
    KmPerMinute,
}

impl SpeedUnit {
    pub fn in_km_per_hour(self) -> f64 {
        match self {
            Self::KmPerHour => 1.0,
            Self::MilesPerHour => KM_IN_MILE,
            Self::MetresPerSecond => 3.6,
            Self::KmPerMinute => 60.0,
        }
    }
}

/// What stands before the unit that `text` ends with, and that unit.
pub(crate) fn split_speed_unit(text: &str) -> Option<(&str, SpeedUnit)> {
    let units = [
        ("mph", SpeedUnit::MilesPerHour),
        ("mi/h", SpeedUnit::MilesPerHour),
        ("km/h", SpeedUnit::KmPerHour),
        ("kmh", SpeedUnit::KmPerHour),
        ("kph", SpeedUnit::KmPerHour),
        ("m/s", SpeedUnit::MetresPerSecond),
        ("km/min", SpeedUnit::KmPerMinute),
    ];
    let text = text.trim_end_matches([')', ']', ' ']);
    units.into_iter().find_map(|(name, unit)| Some((text.strip_suffix(name)?, unit)))
}
