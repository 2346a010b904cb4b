//! What a column can be read as, and the user's say in that.

use super::project_titles::ProjectColumn;
use super::titles::Column;
use super::units::{SpeedUnit, TimeUnit, Unit};
use crate::Error;
use crate::error::Noun;
use crate::words::{phrase, quoted};
use std::str::FromStr;
use strum::VariantArray;

/// A preview lists this many columns at most, each with this many of its cells.
pub(crate) const MOST_PREVIEWED: usize = 60;
pub(crate) const SAMPLE_CELLS: usize = 3;

/// What a column is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Ignored,
    Column(Column),
    /// The travel times to one of the rows.
    Travel,
    Project(ProjectColumn),
}

/// How to read one column of a table, whatever its title says.
///
/// It is parsed from `TITLE=ROLE` or `TITLE=ROLE:UNIT`. The column's number, from 1, may stand for its title. In a table
/// of projects, an outcome's name takes the place of the unit, as in `Best=outcome_max:profit`.
///
/// ```
/// use paretour::formats::{Options, read};
///
/// let mut options = Options::default();
/// options.columns = vec!["Ost=x".parse()?, "Nord=y".parse()?, "Dauer=service:hours".parse()?];
/// let day = read(b"Ost,Nord,Dauer\n0,0,\n3,4,0.5", &options)?.instance;
/// assert_eq!(day.places()[1].service().mean(), 30.0);
/// # Ok::<(), paretour::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ColumnChoice {
    pub(crate) column: Which,
    pub(crate) role: Role,
    /// Without it: the one in the title.
    pub(crate) unit: Option<Unit>,
    /// The outcome that the column is a part of. Without it: the one in the title.
    pub(crate) outcome: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Which {
    /// Its title, or else its number from 1.
    Called(String),
    /// From 0.
    At(usize),
}

/// How a column was read. One entry stands for all the travel times that were found by their titles.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ColumnReading {
    pub position: usize,
    pub title: String,
    /// Its first cells that are filled.
    pub sample: Vec<String>,
    pub role: Role,
    pub unit: Option<Unit>,
    /// The outcome that it is a part of.
    pub outcome: Option<String>,
}

const MOMENT_UNITS: [Unit; 6] = [
    Unit::Time(TimeUnit::Minutes),
    Unit::Time(TimeUnit::Seconds),
    Unit::Time(TimeUnit::Hours),
    Unit::Time(TimeUnit::Days),
    Unit::Time(TimeUnit::Hhmm),
    Unit::TimeOfDay,
];
const DURATION_UNITS: [Unit; 6] = [
    Unit::Time(TimeUnit::Minutes),
    Unit::Time(TimeUnit::Seconds),
    Unit::Time(TimeUnit::Hours),
    Unit::Time(TimeUnit::Days),
    Unit::Time(TimeUnit::Hhmm),
    Unit::MinutesAndSeconds,
];
const SPEED_UNITS: [Unit; 4] = [
    Unit::Speed(SpeedUnit::KmPerHour),
    Unit::Speed(SpeedUnit::MilesPerHour),
    Unit::Speed(SpeedUnit::MetresPerSecond),
    Unit::Speed(SpeedUnit::KmPerMinute),
];

impl Role {
    pub fn all() -> impl Iterator<Item = Self> {
        let columns = Column::VARIANTS.iter().map(|&column| Self::Column(column));
        let of_projects = ProjectColumn::VARIANTS.iter().map(|&column| Self::Project(column));
        [Self::Ignored].into_iter().chain(columns).chain([Self::Travel]).chain(of_projects)
    }

    /// Whether only a table of customers has it.
    pub fn is_of_day(self) -> bool {
        !matches!(self, Self::Ignored | Self::Column(Column::Name) | Self::Project(_))
    }

    /// Whether only a table of projects has it.
    pub fn is_of_projects(self) -> bool {
        matches!(self, Self::Project(_))
    }

    pub fn part_of_outcome(self) -> Option<ProjectColumn> {
        if let Self::Project(column) = self { column.is_of_outcome().then_some(column) } else { None }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Ignored => "ignore",
            Self::Column(column) => column.into(),
            Self::Travel => "travel",
            Self::Project(column) => column.name(),
        }
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        let names: Vec<&str> = Self::all().map(Self::name).collect();
        let found = Self::all().find(|role| role.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| Error::unknown(Noun::Role, name, &names))
    }

    /// Whether only one column can have it.
    pub fn is_exclusive(self) -> bool {
        match self {
            Self::Column(column) => !column.is_detail(),
            Self::Project(column) => !column.is_of_outcome(),
            Self::Ignored | Self::Travel => false,
        }
    }

    /// The units that its numbers can be in.
    pub fn units(self) -> &'static [Unit] {
        use Column::{Close, Max, Mean, Min, Mode, Open, Sd, Service, Speed, Values, Window};
        match self {
            Self::Column(Open | Close | Window) => &MOMENT_UNITS,
            Self::Column(Service | Min | Mode | Max | Mean | Sd | Values) | Self::Travel => &DURATION_UNITS,
            Self::Column(Speed) => &SPEED_UNITS,
            _ => &[],
        }
    }

    pub fn unit_named(self, name: &str) -> Result<Unit, Error> {
        let names: Vec<&str> = self.units().iter().map(|unit| unit.name()).collect();
        let name = TimeUnit::of_word(name).map_or(name, |unit| unit.into());
        let found = self.units().iter().find(|unit| unit.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| Error::unknown(Noun::Unit, name, &names))
    }
}

impl ColumnChoice {
    /// For the column at this position, from 0.
    pub(crate) fn at(position: usize, role: Role) -> Self {
        Self { column: Which::At(position), role, unit: None, outcome: None }
    }

    /// The same in the unit of this name, or for a part of an outcome in the outcome of this name. It may be empty.
    pub(crate) fn qualified(self, name: &str) -> Result<Self, Error> {
        Ok(match self.role.part_of_outcome() {
            _ if name.is_empty() => self,
            Some(_) => Self { outcome: Some(name.into()), ..self },
            None => Self { unit: Some(self.role.unit_named(name)?), ..self },
        })
    }

    /// It replaces what was said of that column before, of any other column in a role that only one can have, and of
    /// those in roles of the other problem.
    pub(crate) fn replace_in(self, choices: &mut Vec<Self>) {
        let is_across = |day: Role, projects: Role| day.is_of_day() && projects.is_of_projects();
        let is_rival = |other: &Self| {
            (self.role.is_exclusive() && other.role == self.role)
                || is_across(self.role, other.role)
                || is_across(other.role, self.role)
        };
        choices.retain(|other| other.column != self.column && !is_rival(other));
        choices.push(self);
    }
}

impl FromStr for ColumnChoice {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let Some((title, meaning)) = text.rsplit_once('=') else {
            let error = Error::missing(phrase!("table-choice-without-role", choice = quoted(text)));
            return Err(error.mend(phrase!("table-choice-without-role-mend")));
        };
        let (role, unit) = meaning.split_once(':').unwrap_or((meaning, ""));
        let role = Role::named(role.trim())?;
        Self { column: Which::Called(title.trim().into()), role, unit: None, outcome: None }.qualified(unit.trim())
    }
}

impl Which {
    pub(crate) fn find(&self, titles: &[String]) -> Result<usize, Error> {
        let is_there = |position: &usize| *position < titles.len();
        let name = match self {
            Self::At(position) if is_there(position) => return Ok(*position),
            Self::At(position) => return Err(Error::missing(phrase!("table-no-such-column", number = position + 1))),
            Self::Called(name) => name,
        };
        let titles: Vec<&str> = titles.iter().map(|title| title.trim()).collect();
        let by_title = titles.iter().position(|title| title.eq_ignore_ascii_case(name));
        let by_number = name.parse::<usize>().ok().and_then(|number| number.checked_sub(1)).filter(is_there);
        by_title.or(by_number).ok_or_else(|| {
            Error::missing(phrase!("table-no-such-title", title = quoted(name)))
                .mend(phrase!("table-no-such-title-mend"))
        })
    }
}
