//! Telling a file's format by its content, and taking it through the layers.

use super::adjust::adjust;
use super::cells::workbook::{self, Workbook};
use super::cells::{decode, words};
use super::context::account::{Entry, Fate, Kind};
use super::context::options::Options;
use super::context::remarks::Remarks;
use super::meaning::header::{blank_header, find_header, guess_header};
use super::meaning::roles::ColumnReading;
use super::own::{instance_json, result_json};
use super::readers::{geojson, knapsack, matrix, osrm, project_table, solomon, table, tsplib, vroom};
use super::{checks, json};
use crate::remedy::{self, Remedy};
use crate::run::{AnyOutcome, Outcome};
use crate::tsptw::Instance;
use crate::words::{Phrase, phrase, quoted};
use crate::{AnyInstance, Error, Warning};

/// The largest file that is read, in bytes.
pub const MOST_BYTES: usize = 20 * 1024 * 1024;

/// What a file of any problem held.
pub type AnyImport = Import<AnyInstance, AnyOutcome>;

/// What a file held.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Import<I = Instance, O = Outcome> {
    /// The instance.
    pub instance: I,
    /// The result, if the file was a saved one and the options left its instance as it was.
    pub outcome: Option<O>,
    /// What was ignored, assumed or changed. Show these to the user.
    pub notes: Vec<String>,
    /// Why the instance may not be what was meant. Show these too.
    pub warnings: Vec<Warning>,
    /// The notes in any language, with no flag in their text.
    pub(crate) note_phrases: Vec<Phrase>,
    account: Vec<Entry>,
}

impl<I, O> Import<I, O> {
    /// One line for each column, row, sheet, key and feature, on what became of it.
    pub fn account(&self) -> Vec<String> {
        self.account_phrases().iter().map(Phrase::in_english).collect()
    }

    /// The same in any language.
    pub(crate) fn account_phrases(&self) -> Vec<Phrase> {
        self.account.iter().map(Entry::phrase).collect()
    }
}

impl AnyImport {
    fn into_tours(self) -> Result<Import, Error> {
        let Self { instance, outcome, notes, warnings, note_phrases, account } = self;
        let AnyInstance::Tours(instance) = instance else { return Err(instance_json::not_tours()) };
        Ok(Import { instance, outcome: outcome.map(AnyOutcome::of_tours), notes, warnings, note_phrases, account })
    }
}

/// What there is to read.
#[derive(Clone, Copy)]
pub(crate) enum Content<'a> {
    Text(&'a [u8]),
    Workbook(&'a Workbook),
}

/// Reads an instance of tours, or a saved result for one, in any supported format. See also [`read_any`].
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, Error> {
    read_any(bytes, options)?.into_tours()
}

/// Reads an instance or a saved result of any problem, in any supported format.
pub fn read_any(bytes: &[u8], options: &Options) -> Result<AnyImport, Error> {
    check_size(bytes.len())?;
    if workbook::looks_like(bytes) {
        return read_any_with_columns(Content::Workbook(&workbook::unpack(bytes)?), options).0;
    }
    read_any_with_columns(Content::Text(bytes), options).0
}

/// Also tells how the columns of a table were understood, even if it could not be read.
pub(crate) fn read_any_with_columns(
    content: Content,
    options: &Options,
) -> (Result<AnyImport, Error>, Vec<ColumnReading>) {
    let mut remarks = Remarks::default();
    let found = options.check().and_then(|()| read_content(content, options, &mut remarks));
    let import = found.and_then(|(instance, outcome)| finish(instance, outcome, options, &mut remarks));
    // What was warned of on the way, such as hidden rows, may be why the file is refused.
    (import.map_err(|error| error.with_remedies(remedies_of(&remarks.warnings))), remarks.columns)
}

pub(crate) fn remedies_of(warnings: &[Warning]) -> Vec<Remedy> {
    remedy::distinct(warnings.iter().flat_map(Warning::remedies).copied())
}

fn read_content(
    content: Content,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<(AnyInstance, Option<AnyOutcome>), Error> {
    let bytes = match content {
        Content::Workbook(book) => return Ok((read_workbook(book, options, remarks)?, None)),
        Content::Text(bytes) => bytes,
    };
    check_size(bytes.len())?;
    let mut notes = Vec::new();
    let text = decode::decode(bytes, options.encoding.as_deref(), &mut notes)?;
    notes.into_iter().for_each(|note| remarks.note(note));
    if !json::looks_like(&text) {
        return Ok((read_text(&text, options, remarks)?, None));
    }
    let file = json::parse(&text)?;
    let root = json::Field::root(&file);
    let instance = if geojson::looks_like(&root) {
        geojson::read(&root, options, remarks)?
    } else if vroom::looks_like(&root) {
        vroom::read(&root, options.extent(), remarks)?
    } else if osrm::looks_like(&root) {
        osrm::read(&root, options.extent(), remarks)?
    } else {
        // Paretour's own files are refused if they have a key that is not known.
        let own = result_json::read_any(&file, options.extent())?;
        for key in root.keys()? {
            remarks.enter(Kind::Key, quoted(key), Fate::UsedAsNameSays);
        }
        return Ok(own);
    };
    Ok((instance.into(), None))
}

fn finish(
    mut instance: AnyInstance,
    outcome: Option<AnyOutcome>,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<AnyImport, Error> {
    let unchanged = outcome.is_some().then(|| instance.clone());
    remarks.note_what_was_passed_over();
    match &mut instance {
        AnyInstance::Tours(day) => {
            if options.budget.is_some() || !options.goals.is_empty() {
                remarks.note(phrase!("projects-options-ignored"));
            }
            adjust(day, options, remarks);
        }
        AnyInstance::Portfolio(portfolio) => {
            note_options_for_tours(options, remarks);
            // A table's reader has heeded them already.
            if remarks.columns.is_empty() {
                options.replace_aims(portfolio);
            }
        }
    }
    if instance.name().is_empty() && unchanged.is_none() {
        instance.name_mut().clone_from(&options.name);
    }
    instance.validate()?;
    match &instance {
        AnyInstance::Tours(day) => checks::check(day, remarks),
        AnyInstance::Portfolio(portfolio) => checks::portfolio::check(portfolio, remarks),
    }
    Ok(Import {
        outcome: outcome.filter(|_| unchanged.as_ref() == Some(&instance)),
        instance,
        notes: remarks.notes.iter().map(Phrase::in_english).collect(),
        note_phrases: remarks.notes.iter().map(Phrase::without_flags).collect(),
        warnings: std::mem::take(&mut remarks.warnings),
        account: std::mem::take(&mut remarks.account),
    })
}

/// Says which of the options that were given mean nothing for a portfolio.
fn note_options_for_tours(options: &Options, remarks: &mut Remarks) {
    let all = [
        ("--speed", options.speed.is_some()),
        ("--keep-first", options.keep_first.is_some()),
        ("--uncertainty", options.uncertainty.is_some()),
        ("--traffic", options.traffic.is_some()),
        ("--time-unit", options.time_unit.is_some()),
        ("--degrees", options.degrees),
        ("--metres", options.metres),
        ("--swap", options.swap.is_some()),
        ("--mirror", options.mirror),
        ("--rounding", options.rounding.is_some()),
    ];
    let given: Vec<&str> = all.into_iter().filter_map(|(flag, is_given)| is_given.then_some(flag)).collect();
    if !given.is_empty() {
        remarks.note(phrase!("portfolio-options-for-tours", flags = Phrase::flag(given.join(", "))));
    }
}

fn note_options_for_tables(options: &Options, remarks: &mut Remarks) {
    if options.time_unit.is_some() || options.degrees || !options.columns.is_empty() {
        remarks.note(phrase!("file-options-only-for-tables"));
    }
}

fn read_workbook(book: &Workbook, options: &Options, remarks: &mut Remarks) -> Result<AnyInstance, Error> {
    match project_table::find_sheet(book, options) {
        Some(found) => project_table::read_sheet(book, found, options, remarks).map(AnyInstance::from),
        None => table::read_sheets(book, options, remarks).map(AnyInstance::from),
    }
}

fn read_text(text: &str, options: &Options, remarks: &mut Remarks) -> Result<AnyInstance, Error> {
    if knapsack::looks_like(text) {
        note_options_for_tables(options, remarks);
        return knapsack::read(text, remarks).map(AnyInstance::from);
    }
    if let Some(header) = project_table::looks_like(text, options).filter(|_| !tsplib::looks_like(text)) {
        return project_table::read(text, &header, options, remarks).map(AnyInstance::from);
    }
    read_day(text, options, remarks).map(AnyInstance::from)
}

/// The formats with the strictest marks are tried first, since a line of theirs can pass for a table's header.
fn read_day(text: &str, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let mut read_other = |read: &dyn Fn(&mut Remarks) -> Result<Instance, Error>| {
        note_options_for_tables(options, remarks);
        read(remarks)
    };
    if tsplib::looks_like(text) {
        read_other(&|remarks| tsplib::read(text, options, remarks))
    } else if matrix::is_bare(text) {
        read_other(&|remarks| matrix::read_bare(text, options.extent(), remarks))
    } else if let Some(heading) = solomon::heading(text) {
        read_other(&|remarks| solomon::read(text, heading, options, remarks))
    } else if let Some(header) = find_header(text).or_else(|| blank_header(text)) {
        table::read(text, &header, options, remarks)
    } else if let Some(error) = unreadable(text) {
        Err(error)
    } else if matrix::looks_like(text) {
        read_other(&|remarks| matrix::read(text, options.extent(), remarks))
    } else if let Some(header) = guess_header(text) {
        table::read(text, &header, options, remarks)
    } else {
        Err(Error::unsupported(phrase!("file-unknown-format")).on_line(1).mend(phrase!("file-unknown-format-mend")))
    }
}

/// What a file seems to be that none of the readers is for.
fn unreadable(text: &str) -> Option<Error> {
    let mut lines = words::data_lines(text, 1);
    let (line, first) = lines.next()?;
    let counts = [Some(first), lines.next().map(|(_, second)| second)].map(|line| solomon::numbers_in(line?));
    let as_table = phrase!("file-give-table");
    let (cause, mend) = match counts {
        [Some(4), Some(2)] => (phrase!("file-cordeau"), as_table),
        [Some(first), Some(second)]
            if first == second && first > 1 && lines.all(|(_, line)| solomon::numbers_in(line) == Some(first)) =>
        {
            (phrase!("file-untitled-numbers"), as_table)
        }
        _ if first.starts_with('<') => (phrase!("file-markup"), as_table),
        // Not for translation: how a file of solutions begins.
        _ if first.starts_with("Route") => (phrase!("file-solution"), phrase!("file-solution-mend")),
        _ if ["customers", "outcomes", "jobs", "features", "durations"]
            .iter()
            .any(|key| text.contains(&format!("\"{key}\""))) =>
        {
            (phrase!("file-text-before-json"), phrase!("file-text-before-json-mend"))
        }
        _ => return None,
    };
    Some(Error::unsupported(cause).on_line(line).mend(mend))
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    Err(Error::too_large(phrase!("file-too-large")).mend(phrase!("file-too-large-mend")))
}
