//! Which column holds what, and what becomes of the others.

use super::outcomes::{Outcome, group};
use super::rows::{Table, cell};
use crate::Error;
use crate::distribution::KINDS;
use crate::error::nearest;
use crate::formats::context::account::{Fate, Kind};
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::amounts::Amount;
use crate::formats::meaning::likeness::{self, Judgement, Likeness};
use crate::formats::meaning::project_titles::{Heading, ProjectColumn};
use crate::formats::meaning::roles::{ColumnReading, MOST_PREVIEWED, Role, SAMPLE_CELLS};
use crate::formats::meaning::titles::Column;
use crate::text::unguarded;
use crate::words::{Phrase, phrase, quoted};

const NAME: Role = Role::Column(Column::Name);
const COST: Role = Role::Project(ProjectColumn::Cost);

pub(super) struct Columns {
    titles: Vec<String>,
    pub headings: Vec<Heading>,
    roles: Vec<Role>,
    /// The columns whose role the user has chosen.
    chosen: Vec<usize>,
    pub outcomes: Vec<Outcome>,
}

/// Whether at least half of a column's filled cells are amounts.
fn has_amounts(table: &Table, index: usize) -> bool {
    let amounts = table.filled(index).filter(|cell| Amount::of(cell).is_some()).count();
    amounts > 0 && 2 * amounts >= table.filled(index).count()
}

impl Columns {
    /// Even if it fails, `remarks` says how far the columns were understood.
    pub fn new(table: &Table, options: &Options, remarks: &mut Remarks) -> Result<Self, Error> {
        let titles: Vec<String> = table.titles.cells.iter().map(|title| unguarded(title).into()).collect();
        let headings = titles.iter().map(|title| Heading::new(title)).collect();
        let roles = vec![Role::Ignored; titles.len()];
        let mut columns = Self { titles, headings, roles, chosen: Vec::new(), outcomes: Vec::new() };
        let on_header = |error: Error| error.on_line(table.titles.line);
        columns.obey(options).map_err(on_header)?;
        columns.find_cost_and_budget(table);
        columns.find_settings(table);
        columns.find_name(table);
        columns.find_outcomes(table);
        let grouped = group(table, &columns.headings, &mut columns.roles, &columns.chosen, remarks);
        columns.outcomes = grouped.clone().unwrap_or_default();
        remarks.columns = columns.readings(table);
        grouped.map_err(on_header)?;
        columns.account(table, remarks);
        columns.check().map_err(on_header)?;
        Ok(columns)
    }

    fn obey(&mut self, options: &Options) -> Result<(), Error> {
        for choice in &options.columns {
            let index = choice.column.find(&self.titles)?;
            if choice.role.is_of_day() {
                let cause = phrase!("projects-role-of-day", column = self.title(index), role = choice.role.name());
                return Err(Error::ambiguous(cause).mend(phrase!("projects-role-of-day-mend")));
            }
            let rivals = self.roles.iter_mut().filter(|role| **role == choice.role && role.is_exclusive());
            rivals.for_each(|role| *role = Role::Ignored);
            self.roles[index] = choice.role;
            self.chosen.push(index);
            if let Some(outcome) = &choice.outcome {
                self.headings[index].stem.clone_from(outcome);
            }
        }
        Ok(())
    }

    /// The columns that have no role yet, and that the user has said nothing of.
    fn open(&self) -> Vec<usize> {
        (0..self.roles.len())
            .filter(|index| self.roles[*index] == Role::Ignored && !self.chosen.contains(index))
            .collect()
    }

    /// Gives the role to the first open column that fits, unless some column has it.
    fn assign(&mut self, role: Role, fits: impl Fn(usize, &Heading) -> bool) {
        let found = self.open().into_iter().find(|&index| fits(index, &self.headings[index]));
        if let Some(index) = found.filter(|_| !self.roles.contains(&role)) {
            self.roles[index] = role;
        }
    }

    /// A column "Budget" is what each project costs, unless another column is that.
    fn find_cost_and_budget(&mut self, table: &Table) {
        self.assign(COST, |index, heading| heading.says_cost() && has_amounts(table, index));
        self.assign(COST, |_, heading| heading.says_cost());
        self.assign(COST, |_, heading| heading.says_budget());
        let has_one_value = |index| table.filled(index).all(|cell| Some(cell) == table.filled(index).next());
        self.assign(Role::Project(ProjectColumn::Budget), |index, heading| {
            heading.says_budget() && has_one_value(index)
        });
    }

    /// The other titles are common words, so they count only beside goals.
    fn find_settings(&mut self, table: &Table) {
        let says = |heading: &Heading, setting| heading.setting() == Some(setting);
        self.assign(Role::Project(ProjectColumn::Goal), |index, heading| {
            says(heading, ProjectColumn::Goal) && table.filled(index).any(|cell| cell.contains(':'))
        });
        if self.position(ProjectColumn::Goal).is_some() {
            for setting in [ProjectColumn::GoalName, ProjectColumn::GoalUnit, ProjectColumn::Portfolio] {
                self.assign(Role::Project(setting), |_, heading| says(heading, setting));
            }
        }
    }

    /// By its title; or else the first column of text.
    fn find_name(&mut self, table: &Table) {
        let best = self.open().into_iter().filter_map(|index| self.headings[index].rank_as_name()).min();
        self.assign(NAME, |_, heading| best.is_some() && heading.rank_as_name() == best);
        self.assign(NAME, |index, heading| {
            heading.part.is_none() && table.filled(index).next().is_some() && !has_amounts(table, index)
        });
    }

    /// Every other column of amounts is an outcome, or a part of one.
    fn find_outcomes(&mut self, table: &Table) {
        for index in self.open() {
            let heading = &self.headings[index];
            let part = heading.part.unwrap_or(ProjectColumn::Outcome);
            let mut cells = table.filled(index);
            let fits = match part {
                _ if heading.is_explicit => true,
                ProjectColumn::OutcomeType => cells.any(|cell| nearest(cell, &KINDS.map(|(name, _)| name)).is_some()),
                ProjectColumn::OutcomeValues => cells.any(|cell| cell.contains(|c: char| c.is_ascii_digit())),
                _ => !heading.is_no_outcome() && has_amounts(table, index),
            };
            if fits {
                self.roles[index] = Role::Project(part);
            }
        }
    }

    fn check(&self) -> Result<(), Error> {
        let Some(cost) = self.position(ProjectColumn::Cost) else {
            let mend = phrase!("projects-no-cost-mend", flag = Phrase::flag("--column TITLE=cost"));
            return Err(Error::missing(phrase!("projects-no-cost")).mend(mend));
        };
        let is_twin = |&index: &usize| {
            let is_guessed = !self.chosen.contains(&index) && !self.chosen.contains(&cost);
            index != cost && is_guessed && self.titles[index].eq_ignore_ascii_case(&self.titles[cost])
        };
        if let Some(twin) = (0..self.titles.len()).find(is_twin) {
            let cause = phrase!("table-columns-alike", first = self.title(cost), second = self.title(twin));
            return Err(Error::ambiguous(cause).mend(phrase!("table-columns-alike-mend")));
        }
        if self.outcomes.is_empty() {
            let mend = phrase!("projects-no-outcome-mend", flag = Phrase::flag("--column TITLE=outcome"));
            return Err(Error::missing(phrase!("projects-no-outcome")).mend(mend));
        }
        Ok(())
    }

    fn outcome_at(&self, index: usize) -> Option<&str> {
        self.outcomes.iter().find(|outcome| outcome.indices().any(|own| own == index)).map(|outcome| &*outcome.name)
    }

    fn readings(&self, table: &Table) -> Vec<ColumnReading> {
        let reading = |position: usize| ColumnReading {
            position,
            title: self.titles[position].clone(),
            sample: table.filled(position).take(SAMPLE_CELLS).map(String::from).collect(),
            role: self.roles[position],
            unit: None,
            outcome: self.outcome_at(position).map(String::from),
        };
        let is_there = |reading: &ColumnReading| !reading.title.is_empty() || !reading.sample.is_empty();
        (0..self.titles.len()).map(reading).filter(is_there).take(MOST_PREVIEWED).collect()
    }

    /// Says what became of each column.
    fn account(&self, table: &Table, remarks: &mut Remarks) {
        for (index, role) in self.roles.iter().enumerate() {
            let values = likeness::sample(table.filled(index));
            if *role != Role::Ignored {
                let outcome = self.outcome_at(index).map_or(String::new(), |outcome| format!(":{outcome}"));
                remarks.used(Kind::Column, self.title(index), Phrase::verbatim(role.name().to_owned() + &outcome));
            } else if self.chosen.contains(&index) {
                remarks.enter(Kind::Column, self.title(index), Fate::Ignored);
            } else if !values.is_empty() || !cell(&table.titles, index).is_empty() {
                let judgement = judge(&self.headings[index], &values);
                let mend = match judgement {
                    Judgement::CouldBe(Likeness::Condition) => phrase!("projects-condition-mend"),
                    _ => phrase!(
                        "projects-unread-column-mend",
                        flag = Phrase::flag(format!("--column {}=outcome", index + 1))
                    ),
                };
                remarks.leave_out(Kind::Column, self.title(index), judgement, mend);
            }
        }
    }

    pub fn position(&self, column: ProjectColumn) -> Option<usize> {
        self.roles.iter().position(|role| *role == Role::Project(column))
    }

    pub fn name_position(&self) -> Option<usize> {
        self.roles.iter().position(|role| *role == NAME)
    }

    pub fn title(&self, index: usize) -> Phrase {
        match self.titles[index].as_str() {
            "" => phrase!("table-column-number", number = index + 1),
            title => quoted(title),
        }
    }
}

/// What a column could be that has no role.
fn judge(heading: &Heading, values: &[&str]) -> Judgement {
    let starts_with_number =
        |value: &&str| value.trim_start_matches(|c: char| !c.is_alphanumeric()).starts_with(char::is_numeric);
    let has_numbers = values.iter().any(starts_with_number);
    let counts_rows = || {
        values
            .iter()
            .zip(1..)
            .all(|(value, row): (_, usize)| value.parse().is_ok_and(|own: usize| own.abs_diff(row) <= 1))
    };
    if values.is_empty() || heading.is_label() || counts_rows() {
        Judgement::Harmless
    } else if heading.is_condition() {
        Judgement::CouldBe(Likeness::Condition)
    } else if has_numbers && likeness::of_values(values) != Some(Likeness::SeveralDates) {
        Judgement::CouldBe(Likeness::Outcome)
    } else {
        Judgement::Unknown
    }
}
