//! A table's cells as numbers. Their decimal mark and their units are settled from all rows together.

use super::columns::Columns;
use super::outcomes::Outcome;
use super::rows::{Table, cell};
use crate::Error;
use crate::formats::cells::records::Record;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::amounts::{Amount, is_currency, without_currency};
use crate::formats::meaning::numbers::{Evidence, evidence, is_blank, number};
use crate::formats::meaning::project_titles::ProjectColumn;
use crate::remedy::Remedy;
use crate::text::unguarded;
use crate::words::{Phrase, phrase, quoted};

pub(super) struct Cells<'a> {
    pub columns: &'a Columns,
    decimal: Option<char>,
    /// For each column, its title's or its cells'. It may be empty.
    units: Vec<String>,
    /// The columns of chances in which a plain 80 is 80%.
    in_percent: Vec<usize>,
}

impl<'a> Cells<'a> {
    pub fn new(table: &Table, columns: &'a Columns, options: &Options, remarks: &mut Remarks) -> Result<Self, Error> {
        let decimal = options.decimal.or_else(|| decimal_mark(table, columns, remarks));
        let units = columns.headings.iter().map(|heading| heading.unit.clone()).collect();
        let mut cells = Self { columns, decimal, units, in_percent: Vec::new() };
        cells.settle_unit(table, columns.position(ProjectColumn::Cost).into_iter().collect())?;
        for outcome in &columns.outcomes {
            cells.settle_unit(table, outcome.amounts().collect())?;
            for &(_, index) in outcome.parts.iter().filter(|(part, _)| part.is_chance()) {
                cells.settle_percent(table, index, remarks)?;
            }
        }
        Ok(cells)
    }

    /// Nothing is converted, so all that stands in these columns must be in one unit.
    fn settle_unit(&mut self, table: &Table, indices: Vec<usize>) -> Result<(), Error> {
        let titled = indices.iter().map(|&index| (&table.titles, index, self.units[index].clone()));
        let titled: Vec<_> = titled.filter(|(_, _, unit)| !unit.is_empty()).collect();
        let places = table.rows.iter().flat_map(|row| indices.iter().map(move |&index| (row, index)));
        let written = places.filter_map(|(row, index)| Some((row, index, Amount::of(cell(row, index))?.unit)));
        let written: Vec<_> = written.collect();
        let Some((first_row, first_index, unit)) = titled.iter().chain(&written).find(|it| !it.2.is_empty()) else {
            return Ok(());
        };
        // A unit may be left off where a title has it, and a plain currency anywhere.
        let is_titled = !titled.is_empty();
        let agrees = |own: &str| match own {
            "" => is_titled || is_currency(unit),
            _ if is_currency(own) && is_titled => unit.contains(own) || without_currency(unit).is_empty(),
            _ => same_letters(own, unit) || (is_titled && without_currency(own) == without_currency(unit)),
        };
        let in_cells = || written.iter().filter(|it| !it.2.is_empty());
        let is_consistent = in_cells().all(|it| in_cells().next().is_some_and(|first| same_letters(&first.2, &it.2)));
        // A title may spell out what every cell abbreviates, like "hours" above "12 h".
        let is_short_for_title = |own: &str| is_titled && is_consistent && !own.is_empty() && unit.starts_with(own);
        if let Some((row, index, _)) =
            titled.iter().chain(&written).find(|it| !agrees(&it.2) && !is_short_for_title(&it.2))
        {
            let [this, other] = [cell(row, *index), cell(first_row, *first_index)].map(quoted);
            let error =
                Error::ambiguous(phrase!("projects-units-differ", cell = this, other = other, line = first_row.line));
            return Err(self.locate(error.mend(phrase!("projects-units-differ-mend")), row, *index));
        }
        indices.iter().for_each(|&index| self.units[index].clone_from(unit));
        Ok(())
    }

    /// A workbook keeps 80% as 0.8, whatever the title says. So the numbers decide.
    fn settle_percent(&mut self, table: &Table, index: usize, remarks: &mut Remarks) -> Result<(), Error> {
        let plain = |row| Amount::of(cell(row, index)).filter(|it| it.unit.is_empty())?.value(self.decimal).ok();
        let first = |is_so: fn(f64) -> bool| table.rows.iter().find(|row| plain(row).is_some_and(is_so));
        let is_titled = self.units[index].contains('%');
        let column = self.columns.title(index);
        match (first(|value| value > 1.0), first(|value| value > 0.0 && value < 1.0)) {
            (Some(large), Some(small)) if !is_titled => {
                let [cell, other] = [large, small].map(|row| quoted(cell(row, index)));
                let cause = phrase!("projects-chances-differ", cell = cell, other = other, line = small.line);
                return Err(self.locate(Error::ambiguous(cause).mend(phrase!("projects-chance-mend")), large, index));
            }
            (Some(_), _) => {
                self.in_percent.push(index);
                if !is_titled {
                    remarks.note(phrase!("projects-read-as-percent", column = column));
                }
            }
            (None, Some(_)) if is_titled => remarks.note(phrase!("projects-read-as-shares", column = column)),
            (None, _) => {}
        }
        Ok(())
    }

    pub fn unit(&self, index: usize) -> &str {
        &self.units[index]
    }

    pub fn unit_of(&self, outcome: &Outcome) -> &str {
        outcome.amounts().next().map_or("", |index| self.unit(index))
    }

    pub fn locate(&self, error: Error, row: &Record, index: usize) -> Error {
        error.at(phrase!("table-place-column", column = self.columns.title(index))).on_line(row.line)
    }

    /// Reads the cell at `index` with `parse`, unless it is blank, and says where if that fails.
    pub fn parse<T>(
        &self,
        row: &Record,
        index: Option<usize>,
        parse: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let Some(index) = index.filter(|&index| !is_blank(cell(row, index))) else { return Ok(None) };
        parse(unguarded(&row.cells[index])).map(Some).map_err(|error| self.locate(error, row, index))
    }

    pub fn amount(&self, cell: &str) -> Result<f64, Error> {
        Amount::of(cell).map_or_else(|| number(cell, self.decimal), |amount| amount.value(self.decimal))
    }

    /// Spaces, semicolons or bars stand between the values; or else commas, unless the one comma is a decimal mark.
    pub fn list(&self, cell: &str) -> Result<Vec<f64>, Error> {
        let cell = cell.trim_matches(['[', ']']);
        let is_one_number = self.decimal == Some(',') && cell.matches(',').count() == 1;
        let by_commas = !cell.contains([' ', ';', '|']) && !is_one_number;
        let values = cell.split(|c| [' ', ';', '|'].contains(&c) || (by_commas && c == ','));
        values
            .filter(|value| !value.is_empty())
            .map(|value| number(value.trim_end_matches(','), self.decimal))
            .collect()
    }

    /// From 0 to 1.
    pub fn chance(&self, cell: &str, index: usize) -> Result<f64, Error> {
        let unit = Amount::of(cell).map(|amount| amount.unit).unwrap_or_default();
        let is_percent = unit == "%" || self.in_percent.contains(&index);
        let chance = self.amount(cell)? / if is_percent { 100.0 } else { 1.0 };
        if !(0.0..=1.0).contains(&chance) || !["", "%"].contains(&unit.as_str()) {
            let error = Error::out_of_range(phrase!("projects-not-a-chance", cell = quoted(cell)));
            return Err(error.mend(phrase!("projects-chance-mend")));
        }
        Ok(chance)
    }
}

fn same_letters(first: &str, second: &str) -> bool {
    let letters = |unit: &str| {
        let mut letters: Vec<char> = unit.to_ascii_lowercase().chars().filter(|c| !c.is_whitespace()).collect();
        letters.sort_unstable();
        letters
    };
    letters(first) == letters(second)
}

/// `None` if a number like 1,234 could be either. Sums of money seldom have three decimals, and often end in a zero.
fn decimal_mark(table: &Table, columns: &Columns, remarks: &mut Remarks) -> Option<char> {
    let of_outcomes = columns.outcomes.iter().flat_map(|outcome| &outcome.parts);
    let single = of_outcomes.filter(|(part, _)| *part != ProjectColumn::OutcomeValues).map(|(_, index)| *index);
    let indices =
        single.chain([ProjectColumn::Cost, ProjectColumn::Budget].into_iter().filter_map(|it| columns.position(it)));
    let cells = indices.flat_map(|index| table.filled(index)).chain(table.budgets.iter().map(|budget| &*budget.amount));
    let amounts: Vec<Amount> = cells.filter_map(Amount::of).collect();
    let with = |wanted: Evidence| amounts.iter().filter(move |amount| evidence(amount.digits) == wanted);
    let [point, comma] = ['.', ','].map(|mark| with(Evidence::Decimal(mark)).next().is_some());
    let [maybe_point, maybe_comma] = ['.', ','].map(|mark| with(Evidence::Either(mark)).next().is_some());
    let (grouping, decimal, remedy) = match (point, comma, maybe_point, maybe_comma) {
        (true, false, ..) | (false, false, false, false) => return Some('.'),
        (false, true, ..) => return Some(','),
        (false, false, true, false) if table.delimiter == b',' => return Some('.'),
        (false, false, true, false) => ('.', ',', Remedy::DecimalPoint),
        (false, false, false, true) => (',', '.', Remedy::DecimalComma),
        _ => return None,
    };
    let doubtful = || with(Evidence::Either(grouping));
    let example = Phrase::verbatim(doubtful().next()?.digits);
    if doubtful().any(|amount| is_currency(&amount.unit)) {
        remarks.note(phrase!("with-full-stop", words = phrase!("projects-read-as-thousands", example = example)));
    } else if doubtful().all(|amount| amount.digits.ends_with('0')) {
        remarks.warn(phrase!("projects-read-as-thousands", example = example), remedy);
    } else {
        return None;
    }
    Some(decimal)
}
