//! What the user says of a file, and the changes that they ask for on the way in.

use super::extent::Extent;
use super::remarks::Remarks;
use super::rounding::Rounding;
use crate::Error;
use crate::error::Noun;
use crate::formats::meaning::roles::{ColumnChoice, Role};
use crate::formats::meaning::titles::Column;
use crate::formats::meaning::units::{TimeUnit, Unit};
use crate::portfolio::{Goal, Portfolio};
use crate::remedy::{Remedy, Swap};
use crate::words::phrase;

use crate::tsptw::Instance;
use crate::tsptw::instance::{MOST_CUSTOMERS, check_speed, check_traffic};

/// Answers to what a file may leave open, and changes to make on the way in.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The instance's name, if the file gives none.
    pub name: String,
    /// Kilometres an hour between latitudes and longitudes, or between metres. Without it: the file's own, or 40.
    pub speed: Option<f64>,
    /// Keeps only this many customers, the first ones.
    pub keep_first: Option<usize>,
    /// Makes each fixed service time lognormal, with this ratio of standard deviation to mean.
    pub uncertainty: Option<f64>,
    /// The code page of a file that is not Unicode, such as `windows-1250`.
    pub encoding: Option<String>,
    /// A table's decimal mark, `.` or `,`.
    pub decimal: Option<char>,
    /// What the plain numbers in a table's times mean, where no title says.
    pub time_unit: Option<TimeUnit>,
    /// How to read some of a table's columns, whatever their titles say.
    pub columns: Vec<ColumnChoice>,
    /// Whether a table's x and y are longitude and latitude.
    pub degrees: bool,
    /// Replaces the file's own rounding of straight-line distances.
    pub rounding: Option<Rounding>,
    /// Replaces the file's own traffic: the standard deviation of a drive, as a share of its time.
    pub traffic: Option<f64>,
    /// Whether x and y are metres, to be driven at [`speed`](Self::speed).
    pub metres: bool,
    /// Whose latitude and longitude are the wrong way round.
    pub swap: Option<Swap>,
    /// Whether a matrix with zeros for one of its triangles has the same times both ways.
    pub mirror: bool,
    /// Whether a workbook's hidden rows are read too.
    pub hidden_rows: bool,
    /// A portfolio's goals, in place of the file's own. A table that has none gets a guess, with a warning.
    pub goals: Vec<Goal>,
    /// The same for its budget.
    pub budget: Option<f64>,
}

impl std::str::FromStr for Swap {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        crate::text::named(Noun::Swap, name)
    }
}

impl Options {
    /// Makes the change that an [`Error`] or a [`Warning`](crate::Warning) has suggested.
    pub fn apply(&mut self, remedy: Remedy) {
        let service = Role::Column(Column::Service);
        match remedy {
            Remedy::TimeUnit(unit) => self.time_unit = Some(unit),
            Remedy::Degrees => self.degrees = true,
            Remedy::Metres => self.metres = true,
            Remedy::Swap(swap) => self.swap = Some(swap),
            Remedy::Mirror => self.mirror = true,
            Remedy::HiddenRows => self.hidden_rows = true,
            Remedy::DecimalPoint => self.decimal = Some('.'),
            Remedy::DecimalComma => self.decimal = Some(','),
            Remedy::TravelInSeconds(column) => self.choose(column, Role::Travel, Some(TimeUnit::Seconds)),
            Remedy::ServiceInHours(column) => self.choose(column, service, Some(TimeUnit::Hours)),
            Remedy::ServiceColumn(column) => self.choose(column, service, None),
            Remedy::WindowColumn(column) => self.choose(column, Role::Column(Column::Window), None),
        }
    }

    fn choose(&mut self, column: usize, role: Role, unit: Option<TimeUnit>) {
        ColumnChoice { unit: unit.map(Unit::Time), ..ColumnChoice::at(column, role) }.replace_in(&mut self.columns);
    }

    /// Whether the roles that the user has chosen make a table one of projects.
    pub(crate) fn chooses_projects(&self) -> bool {
        self.columns.iter().any(|choice| choice.role.is_of_projects())
    }

    pub(crate) fn chooses_day(&self) -> bool {
        self.columns.iter().any(|choice| choice.role.is_of_day())
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        if self.keep_first.is_some_and(|count| !(1..=MOST_CUSTOMERS).contains(&count)) {
            return Err(Error::out_of_range(phrase!("file-option-keep")).mend(phrase!("file-option-keep-mend")));
        }
        if let Some(ratio) = self.uncertainty.filter(|ratio| !(0.0..=10.0).contains(ratio)) {
            let error = Error::out_of_range(phrase!("file-option-uncertainty", value = ratio))
                .at(phrase!("file-option-at-uncertainty"));
            return Err(error.mend(phrase!("file-option-uncertainty-mend")));
        }
        if self.decimal.is_some_and(|mark| mark != '.' && mark != ',') {
            return Err(Error::out_of_range(phrase!("file-option-decimal-mark")));
        }
        self.traffic.map_or(Ok(()), check_traffic)?;
        self.speed.map_or(Ok(()), check_speed)
    }

    pub(crate) fn extent(&self) -> Extent {
        if self.keep_first.is_some() { Extent::FirstFew } else { Extent::All }
    }

    pub(crate) fn replace_aims(&self, portfolio: &mut Portfolio) {
        portfolio.budget = self.budget.unwrap_or(portfolio.budget);
        if !self.goals.is_empty() {
            portfolio.goals.clone_from(&self.goals);
        }
    }

    pub(crate) fn shorten(&self, instance: &mut Instance, remarks: &mut Remarks) {
        if let Some(count) = self.keep_first.filter(|&count| count + 1 < instance.places.len()) {
            remarks.note(match remarks.is_cut_short {
                true => phrase!("file-kept-first", count = count),
                false => phrase!("file-kept-first-of", count = count, total = instance.customers()),
            });
            instance.select(&(0..=count).collect::<Vec<_>>());
        }
    }
}
