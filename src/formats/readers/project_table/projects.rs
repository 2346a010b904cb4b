//! Which rows are projects, and one row to one project.

use super::cells::Cells;
use super::columns::Columns;
use super::outcomes::Outcome;
use super::rows::{Table, cell, row_name};
use crate::Error;
use crate::distribution::{Distribution, KINDS};
use crate::error::Noun;
use crate::formats::cells::records::Record;
use crate::formats::context::account::Kind;
use crate::formats::context::lists::listed_lines;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::amounts::Amount;
use crate::formats::meaning::likeness::{Judgement, Likeness};
use crate::formats::meaning::numbers::is_blank;
use crate::formats::meaning::project_titles::ProjectColumn;
use crate::formats::meaning::project_words::{Label, needs_apostrophe, starts_like_sum};
use crate::portfolio::instance::checks::check_project_count;
use crate::portfolio::{Payoff, Project};
use crate::remedy::Remedy;
use crate::text::unguarded;
use crate::words::{Phrase, listed, phrase, quoted, with_commas};

/// A total may be off by this share, since the numbers above it are shown rounded.
const ROUNDING: f64 = 0.005;
const FIELDS: [(ProjectColumn, &str); 6] = [
    (ProjectColumn::Outcome, "value"),
    (ProjectColumn::OutcomeMin, "min"),
    (ProjectColumn::OutcomeMode, "mode"),
    (ProjectColumn::OutcomeMax, "max"),
    (ProjectColumn::OutcomeMean, "mean"),
    (ProjectColumn::OutcomeSd, "sd"),
];

/// Takes out the rows of totals and of notes, and those that are hidden or not wanted.
pub(super) fn keep_projects(
    table: &mut Table,
    columns: &Columns,
    hidden: &[usize],
    options: &Options,
    remarks: &mut Remarks,
) -> Result<(), Error> {
    leave_out_other_rows(table, columns, remarks);
    let is_hidden = |line: &usize| !options.hidden_rows && hidden.binary_search(line).is_ok();
    let lines: Vec<usize> = table.rows.iter().map(|row| row.line).filter(is_hidden).collect();
    if !lines.is_empty() {
        table.rows.retain(|row| !is_hidden(&row.line));
        let name = phrase!("table-row-hidden", lines = listed_lines(&lines));
        remarks.leave_out(Kind::Row, name, Judgement::CouldBe(Likeness::Project), Remedy::HiddenRows);
    }
    check_project_count(table.rows.len())
}

fn leave_out_other_rows(table: &mut Table, columns: &Columns, remarks: &mut Remarks) {
    let cost_column = columns.position(ProjectColumn::Cost);
    let name_column = columns.name_position();
    let numeric: Vec<usize> = columns.outcomes.iter().flat_map(Outcome::indices).chain(cost_column).collect();
    let mut kept: Vec<Record> = Vec::new();
    for row in std::mem::take(&mut table.rows) {
        let name = name_column.map_or("", |index| cell(&row, index));
        let label = Label::of(name).or_else(|| Label::of(cell(&row, 0)).filter(|_| name.is_empty()));
        let has_numbers = numeric.iter().any(|&index| !is_blank(cell(&row, index)));
        let is_sum = || cost_column.is_some_and(|index| is_sum_of(&kept, &row, index));
        let is_only_unnamed = || name_column.is_some_and(|index| kept.iter().all(|row| !cell(row, index).is_empty()));
        let judgement = match label {
            _ if !has_numbers && name.is_empty() && holds_settings(&row, columns) => continue,
            Some(Label::Comment | Label::Statistic | Label::Sum) if !has_numbers => Judgement::Harmless,
            Some(Label::Comment) if row.cells.len() < table.titles.cells.len() => Judgement::Harmless,
            Some(Label::Statistic) => Judgement::Harmless,
            Some(Label::Sum) if is_sum() => Judgement::Harmless,
            Some(Label::Sum) => Judgement::CouldBe(Likeness::Project),
            _ if !has_numbers => Judgement::CouldBe(Likeness::Project),
            _ if (starts_like_sum(name) || (name.is_empty() && is_only_unnamed())) && is_sum() => Judgement::Harmless,
            _ => {
                if kept.len() > 2 && numeric.iter().all(|&index| is_sum_of(&kept, &row, index)) {
                    remarks
                        .warn(phrase!("projects-row-like-sum", line = row.line), phrase!("projects-row-like-sum-mend"));
                }
                kept.push(row);
                continue;
            }
        };
        remarks.leave_out(Kind::Row, row_name(row.line), judgement, phrase!("projects-unread-row-mend"));
    }
    table.rows = kept;
}

/// There may be more goals than projects.
fn holds_settings(row: &Record, columns: &Columns) -> bool {
    let settings = [ProjectColumn::Goal, ProjectColumn::Budget].into_iter();
    settings.filter_map(|setting| columns.position(setting)).any(|index| !cell(row, index).is_empty())
}

/// The decimal mark is not known yet, so either will do.
fn is_sum_of(rows: &[Record], total: &Record, index: usize) -> bool {
    let is_sum_with = |mark: char| {
        let value = |row| Amount::of(cell(row, index))?.value(Some(mark)).ok();
        let is_near = |total: f64| (rows.iter().filter_map(value).sum::<f64>() - total).abs() <= ROUNDING * total.abs();
        value(total).is_some_and(is_near)
    };
    rows.len() > 1 && (is_sum_with('.') || is_sum_with(','))
}

pub(super) fn read(table: &Table, cells: &Cells, remarks: &mut Remarks) -> Result<Vec<Project>, Error> {
    let projects = table.rows.iter().map(|row| project(row, cells, remarks)).collect::<Result<Vec<_>, _>>()?;
    for outcome in &cells.columns.outcomes {
        let lacking =
            projects.iter().zip(&table.rows).filter(|(project, _)| !project.outcomes.contains_key(&outcome.name));
        let lines: Vec<usize> = lacking.map(|(_, row)| row.line).collect();
        remarks.note_lines(phrase!("projects-blank-is-zero", outcome = quoted(&outcome.name)), &lines);
    }
    let is_repeat = |&index: &usize| !projects[index].name.is_empty() && projects[..index].contains(&projects[index]);
    let repeats: Vec<usize> = (0..projects.len()).filter(is_repeat).map(|index| table.rows[index].line).collect();
    if !repeats.is_empty() {
        remarks.warn(phrase!("projects-repeated", lines = listed_lines(&repeats)), phrase!("projects-repeated-mend"));
    }
    Ok(projects)
}

fn project(row: &Record, cells: &Cells, remarks: &mut Remarks) -> Result<Project, Error> {
    let written =
        cells.columns.name_position().and_then(|index| row.cells.get(index)).map_or("", |cell| unguarded(cell));
    let name = written.strip_prefix('\'').filter(|name| needs_apostrophe(name)).unwrap_or(written);
    let cost = cells.parse(row, cells.columns.position(ProjectColumn::Cost), |cell| cells.amount(cell))?;
    let missing = || {
        Error::missing(phrase!("projects-cost-missing")).on_line(row.line).mend(phrase!("projects-cost-missing-mend"))
    };
    let mut project = Project::new(name, cost.ok_or_else(missing)?);
    for outcome in &cells.columns.outcomes {
        if let Some(amount) = distribution(row, outcome, cells, remarks)? {
            let chance = chance(row, outcome, cells)?;
            project.outcomes.insert(outcome.name.clone(), Payoff::new(amount).with_chance(chance));
        }
    }
    project.validate().map_err(|error| error.on_line(row.line))?;
    Ok(project)
}

fn chance(row: &Record, outcome: &Outcome, cells: &Cells) -> Result<f64, Error> {
    let Some(&(part, index)) = outcome.parts.iter().find(|(part, _)| part.is_chance()) else { return Ok(1.0) };
    let chance = cells.parse(row, Some(index), |cell| cells.chance(cell, index))?;
    Ok(chance.map_or(1.0, |chance| if part == ProjectColumn::OutcomeFailure { 1.0 - chance } else { chance }))
}

/// `None` if all its cells are blank.
fn distribution(
    row: &Record,
    outcome: &Outcome,
    cells: &Cells,
    remarks: &mut Remarks,
) -> Result<Option<Distribution>, Error> {
    let mut given: Vec<&str> = Vec::new();
    let mut numbers: Vec<f64> = Vec::new();
    for (part, field) in FIELDS {
        if let Some(number) = cells.parse(row, outcome.position(part), |cell| cells.amount(cell))? {
            given.push(field);
            numbers.push(number);
        }
    }
    if let Some(values) = cells.parse(row, outcome.position(ProjectColumn::OutcomeValues), |cell| cells.list(cell))? {
        given.push("values");
        numbers.extend(values);
    }
    let type_column = outcome.position(ProjectColumn::OutcomeType);
    let named = cells.parse(row, type_column, kind_named)?;
    let name = quoted(&outcome.name);
    let (fields, numbers): (&[&str], _) = match (&given[..], &numbers[..]) {
        ([], _) if named.is_none() => return Ok(None),
        (["mode" | "mean"], _) => (&["value"], numbers),
        (["value", "sd"], _) => (&["mean", "sd"], numbers),
        (["value", "min", "max"], &[mode, min, max]) | (["min", "max", "mean"], &[min, max, mode]) => {
            remarks.note(phrase!("projects-read-as-likeliest", outcome = name));
            (&["min", "mode", "max"], vec![min, mode, max])
        }
        _ => (&given, numbers),
    };
    let fits = |kind: &usize| KINDS[*kind].1 == fields;
    let kind = named.map_or_else(|| (0..KINDS.len()).find(fits), |kind| Some(kind).filter(fits));
    let kind = kind.ok_or_else(|| unfit(name.clone(), &given, named).on_line(row.line))?;
    if named.is_none() && fields == ["mean", "sd"] {
        remarks.note(phrase!("projects-read-as-lognormal", outcome = name));
    }
    Distribution::from_numbers(kind, &numbers).map(Some)
}

fn kind_named(cell: &str) -> Result<usize, Error> {
    let names = KINDS.map(|(name, _)| name);
    let found = names.iter().position(|name| name.eq_ignore_ascii_case(cell));
    found.ok_or_else(|| Error::unknown(Noun::Distribution, cell, &names))
}

/// The `given` fields make no distribution, or none of the kind that is `named`.
fn unfit(outcome: Phrase, given: &[&str], named: Option<usize>) -> Error {
    let cause = match given {
        [] => phrase!("projects-outcome-empty", outcome = outcome),
        _ => phrase!("projects-outcome-unfit", outcome = outcome, fields = listed(given)),
    };
    let mend = match named.map(|kind| KINDS[kind]) {
        Some((kind, fields)) => phrase!("projects-outcome-kind-mend", kind = kind, fields = with_commas(fields)),
        None => phrase!("projects-outcome-unfit-mend"),
    };
    Error::missing(cause).mend(mend)
}
