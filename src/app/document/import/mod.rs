//! Getting an instance: picking, opening, dropping, pasting and generating.

pub(super) mod generating;
pub(crate) mod other_files;
mod reading_options;

use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::{Document, Source, Version, is_knowable, show_instead};
use crate::app::document::goal_edits::GoalEdit;
use crate::app::document::instance_key::InstanceKey;
use crate::app::document::storage::Storage;
use crate::app::page::effect::Effect;
use crate::app::page::forms::{Field, Forms};
use crate::app::page::id::Id;
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, NoticeMessage};
use crate::app::page::panel::Panel;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::formats::cells::workbook::Workbook;
use crate::formats::examples::{name_after, name_phrase, need_any_example};
use crate::formats::import::{Content, read_any_with_columns, remedies_of};
use crate::formats::meaning::roles::{ColumnReading, Role};
use crate::formats::{ColumnChoice, Import};
use crate::portfolio::instance::checks::check_budget;
use crate::portfolio::{Goal, Portfolio};
use crate::remedy::Remedy;
use crate::run::AnyOutcome;
use crate::text::typed_number;
use crate::words::{Phrase, phrase, sentences};
use reading_options::ReadingOptions;

/// It stands in for the name of a file.
// Not for translation: the name is stored, and goes into files and links.
pub(super) const PASTED: &str = "Pasted";
/// How much of the first customer's or project's name goes into that of a pasted instance.
const MOST_CHARACTERS_OF_FIRST: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ImportMessage {
    OpenExample(String),
    ChooseFile,
    File {
        name: String,
        bytes: Result<Vec<u8>, Error>,
    },
    /// A file that the page's second module has unpacked.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Workbook {
        name: String,
        book: Result<Workbook, Error>,
    },
    Pasted(String),
    /// Reads what has been pasted into the field for it.
    ReadField,
    /// Reads the last file with the options as they now are.
    ReadAgain,
    /// Reads it again with another role for the column at this position.
    SetRole(usize, Role),
    /// The same with the unit or the outcome of this name, or with none.
    SetUnit(usize, String),
    /// The same with this budget, or with the table's own if it is blank.
    SetBudget(String),
    /// The same with other goals.
    EditGoals(GoalEdit),
    /// The same with one of the remedies that are on offer.
    TakeRemedy(usize),
    /// The two answers to the question whether to read again an instance that has been edited.
    ReadWithoutEdits,
    KeepEdits,
    Generate,
}

impl Sendable for ImportMessage {}

/// News: the file that was just opened holds this result for its instance.
#[derive(Clone, Debug)]
pub(crate) struct ResultOpened(pub AnyOutcome);

impl Sendable for ResultOpened {}

enum File {
    Text(Vec<u8>),
    Workbook(Workbook),
}

/// The last file, kept so that it can be read again with other options.
#[derive(Default)]
pub(crate) struct Importer {
    name: String,
    file: Option<File>,
    reading_options: ReadingOptions,
    /// Options that wait for the user's word, because the instance has been edited since it was read.
    waiting: Option<ReadingOptions>,
    /// How its columns were understood, if it is a table.
    columns: Vec<ColumnReading>,
    account: Vec<Phrase>,
    remedies: Vec<Remedy>,
    /// Why it could not be read the last time.
    fault: Option<Error>,
    /// What it last gave. While the page shows just that, reading again replaces it instead of adding another.
    gave: Option<Version>,
}

/// How a table was read.
pub(crate) struct Preview<'a> {
    pub name: &'a str,
    pub columns: &'a [ColumnReading],
    pub instance: Result<&'a AnyInstance, &'a Error>,
    /// For a table of projects: the user's, or else those that it last gave.
    pub goals: &'a [Goal],
    pub budget: Option<f64>,
}

/// What reading a file needs to know of the page.
#[derive(Clone, Copy)]
pub(crate) struct ImportContext<'a> {
    pub forms: &'a Forms,
    pub document: &'a Document,
    pub storage: &'a Storage,
}

/// `instance` as the user's own: under `key`, or where the same one is saved, or under a new key.
fn as_own(instance: AnyInstance, key: Option<InstanceKey>, storage: &Storage, turn: &mut Turn) -> Version {
    let key = key.or_else(|| storage.find(&instance)).unwrap_or_else(|| InstanceKey::new(turn));
    Version { instance, source: Source::Own(key) }
}

impl Importer {
    /// `None` unless the last file was a table.
    pub fn preview(&self) -> Option<Preview<'_>> {
        let instance = match &self.fault {
            Some(fault) => Err(fault),
            None => Ok(&self.gave.as_ref()?.instance),
        };
        let options = self.waiting.as_ref().unwrap_or(&self.reading_options);
        let goals = self.goals(options);
        let budget = options.budget.or(self.portfolio().map(Portfolio::budget));
        (!self.columns.is_empty()).then_some(Preview {
            name: &self.name,
            columns: &self.columns,
            instance,
            goals,
            budget,
        })
    }

    /// What the last file gave, if that is a portfolio.
    fn portfolio(&self) -> Option<&Portfolio> {
        self.gave.as_ref()?.instance.as_portfolio()
    }

    fn goals<'a>(&'a self, options: &'a ReadingOptions) -> &'a [Goal] {
        self.portfolio().filter(|_| options.goals.is_empty()).map_or(&options.goals, Portfolio::goals)
    }

    /// Whether the last file is one of projects, even if it could not be read.
    pub fn has_projects(&self) -> bool {
        match self.columns.is_empty() {
            true => self.portfolio().is_some(),
            false => self.columns.iter().any(|column| column.role.is_of_projects()),
        }
    }

    /// What became of each part of the last file.
    pub fn account(&self) -> &[Phrase] {
        &self.account
    }

    /// For its refusal, or else for its warnings.
    pub fn remedies(&self) -> &[Remedy] {
        &self.remedies
    }

    pub fn is_refused(&self) -> bool {
        self.fault.is_some()
    }

    pub fn is_asking(&self, document: &Document) -> bool {
        self.waiting.is_some() && self.is_edited(document)
    }

    fn is_edited(&self, document: &Document) -> bool {
        let shown = document.version();
        self.gave.as_ref().is_some_and(|gave| gave.source == shown.source && gave.instance != shown.instance)
    }

    pub fn update(&mut self, message: ImportMessage, context: ImportContext, turn: &mut Turn) -> Result<(), Error> {
        let mut reading_options = self.waiting.as_ref().unwrap_or(&self.reading_options).with_fields(context.forms);
        match message {
            ImportMessage::OpenExample(name) => {
                let version = Version { instance: need_any_example(&name)?, source: Source::BuiltIn };
                show_instead(version, Notice::default(), turn);
            }
            ImportMessage::ChooseFile => turn.emit(Effect::ChooseFile),
            ImportMessage::File { name, bytes } => {
                if let Err(error) = self.open(&name, bytes.map(File::Text), context, turn) {
                    refuse(&name, &error, turn);
                }
            }
            ImportMessage::Workbook { name, book } => {
                if let Err(error) = self.open(&name, book.map(File::Workbook), context, turn) {
                    refuse(&name, &error, turn);
                }
            }
            ImportMessage::Pasted(text) => {
                if let Err(error) = self.open(PASTED, Ok(File::Text(text.into_bytes())), context, turn) {
                    refuse(PASTED, &error, turn);
                }
            }
            ImportMessage::ReadField => turn.send(ImportMessage::Pasted(context.forms.text(Field::Pasted).into())),
            ImportMessage::ReadAgain => self.ask_or_read_again(reading_options, context, turn)?,
            ImportMessage::TakeRemedy(index) => {
                let Some(remedy) = self.remedies.get(index) else { return Ok(()) };
                reading_options.take(*remedy);
                reading_options.fill_in_fields(turn);
                self.ask_or_read_again(reading_options, context, turn)?;
            }
            ImportMessage::SetRole(position, role) => {
                reading_options.choose(ColumnChoice::at(position, role));
                self.ask_or_read_again(reading_options, context, turn)?;
            }
            ImportMessage::SetUnit(position, name) => {
                let Some(column) = self.columns.iter().find(|column| column.position == position) else {
                    return Ok(());
                };
                reading_options.choose(ColumnChoice::at(position, column.role).qualified(&name)?);
                self.ask_or_read_again(reading_options, context, turn)?;
            }
            ImportMessage::SetBudget(text) => {
                reading_options.budget = (!text.trim().is_empty()).then(|| typed_number(&text)).transpose()?;
                reading_options.budget.map_or(Ok(()), check_budget)?;
                self.ask_or_read_again(reading_options, context, turn)?;
            }
            ImportMessage::EditGoals(edit) => {
                let Some(portfolio) = self.portfolio() else { return Ok(()) };
                let mut goals = self.goals(&reading_options).to_vec();
                edit.apply(&mut goals, portfolio)?;
                reading_options.goals = goals;
                self.ask_or_read_again(reading_options, context, turn)?;
            }
            ImportMessage::ReadWithoutEdits => self.read_again(reading_options, context, turn)?,
            ImportMessage::KeepEdits => {
                self.waiting = None;
                self.reading_options.fill_in_fields(turn);
            }
            ImportMessage::Generate => {
                let version = as_own(generating::generate(context.forms)?, None, context.storage, turn);
                show_instead(version, Notice::default(), turn);
            }
        }
        Ok(())
    }

    /// Options belong to one file. Only those that were set while there was none apply to this one.
    fn open(
        &mut self,
        name: &str,
        file: Result<File, Error>,
        context: ImportContext,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        let before = std::mem::take(self);
        if before.file.is_none() {
            self.reading_options = self.reading_options.with_fields(context.forms);
        } else {
            self.reading_options.fill_in_fields(turn);
            turn.send(NoticeMessage::ClearProblems);
        }
        let file = file?;
        if let File::Text(bytes) = &file
            && other_files::open(name, bytes, self.reading_options.encoding(), turn)?
        {
            return Ok(());
        }
        self.name = name.rsplit_once('.').map_or(name, |(stem, _)| stem).into();
        self.file = Some(file);
        let result = self.read(context, turn);
        if !self.columns.is_empty() {
            turn.send(StageMessage::OpenPanel(Panel::Instance));
            turn.emit(Effect::ScrollTo(Id::ReadingTitle.into()));
        }
        result
    }

    fn ask_or_read_again(
        &mut self,
        reading_options: ReadingOptions,
        context: ImportContext,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        reading_options.options(&self.name)?;
        if !self.is_edited(context.document) {
            return self.read_again(reading_options, context, turn);
        }
        self.waiting = Some(reading_options);
        turn.send(StageMessage::OpenPanel(Panel::Instance));
        turn.emit(Effect::ScrollTo(Id::EditsQuestion.into()));
        Ok(())
    }

    /// A table is put right one choice at a time, so its faults are only steps on the way, which the preview shows.
    fn read_again(
        &mut self,
        reading_options: ReadingOptions,
        context: ImportContext,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        self.waiting = None;
        self.reading_options = reading_options;
        let result = self.read(context, turn);
        if self.columns.is_empty() { result } else { Ok(()) }
    }

    fn read(&mut self, ImportContext { document, storage, .. }: ImportContext, turn: &mut Turn) -> Result<(), Error> {
        let content = match &self.file {
            Some(File::Text(bytes)) => Content::Text(bytes),
            Some(File::Workbook(book)) => Content::Workbook(book),
            None => return Ok(()),
        };
        let (import, columns) = read_any_with_columns(content, &self.reading_options.options(&self.name)?);
        if import.is_ok() || !columns.is_empty() {
            self.columns = columns;
        }
        self.remedies = match &import {
            Ok(import) => remedies_of(&import.warnings),
            Err(error) => error.remedies().to_vec(),
        };
        self.fault = import.as_ref().err().cloned();
        self.account = import.as_ref().map(Import::account_phrases).unwrap_or_default();
        let Import { mut instance, outcome, note_phrases: notes, warnings, .. } = import?;
        if instance.name() == PASTED && outcome.is_none() {
            *instance.name_mut() = name_of_pasted(&instance);
        }
        let is_shown = self.gave.as_ref() == Some(document.version());
        let key = document.version().key().filter(|_| is_shown).cloned();
        let outcome = outcome.filter(|outcome| outcome.settings.check(&instance).is_ok());
        let notice = opened(&instance, notes);
        let version = as_own(instance, key, storage, turn);
        self.gave = Some(version.clone());
        show_instead(version, notice, turn);
        turn.send(NoticeMessage::Doubt(warnings));
        if let Some(outcome) = outcome {
            turn.send(ResultOpened(outcome));
        }
        Ok(())
    }
}

/// Like "Bakery and 4 more".
// Not for translation: the name is stored, and goes into files and links.
fn name_of_pasted(instance: &AnyInstance) -> String {
    let (first, noun) = match instance {
        AnyInstance::Tours(day) => (&day.places[1].name, "customer"),
        AnyInstance::Portfolio(portfolio) => (&portfolio.projects[0].name, "project"),
    };
    let first: String = first.chars().take(MOST_CHARACTERS_OF_FIRST).collect();
    match instance.size() - 1 {
        0 if first.trim().is_empty() => format!("{PASTED}, 1 {noun}"),
        _ if first.trim().is_empty() => format!("{PASTED}, {} {noun}s", instance.size()),
        0 => first,
        others => name_after(&first, others),
    }
}

fn opened(instance: &AnyInstance, mut notes: Vec<Phrase>) -> Notice {
    let offers_options = !notes.is_empty() || instance.is_deterministic() || !is_knowable(instance);
    let opened =
        phrase!("opening-done", name = phrase!("quoted", text = name_phrase(instance.name())), count = instance.size());
    let remark = if instance.is_deterministic() { phrase!("opening-nothing-random") } else { Phrase::NOTHING };
    notes.insert(0, sentences([opened, remark]));
    Notice { offers_options, ..Notice::notes(notes) }
}

fn refuse(name: &str, error: &Error, turn: &mut Turn) {
    turn.notify(Notice { offers_options: true, ..refusal(name, error) });
}

fn refusal(name: &str, error: &Error) -> Notice {
    let reason = error.phrase().capitalised();
    let text = match name {
        PASTED => phrase!("opening-pasted-refused", reason = reason),
        name => phrase!("opening-file-refused", name = name, reason = reason),
    };
    Notice::error(text)
}
