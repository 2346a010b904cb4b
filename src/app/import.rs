//! Getting an instance: picking, opening, dropping, pasting and generating.

use super::activity::Activity;
use super::display::Id;
use super::document::{Document, DocumentMessage, Source, Version};
use super::effect::Effect;
use super::forms::{Field, FormMessage, Forms};
use super::lab::hand_in::HandInMessage;
use super::lab::submission::Submission;
use super::lab::{self, LabMessage};
use super::lesson::shelf::LessonMessage;
use super::lesson::{self, Reading};
use super::limits;
use super::notices::{Doubts, Notice, NoticeMessage};
use super::plan::PlanMessage;
use super::session::SessionMessage;
use super::stage::{Panel, StageMessage};
use super::storage::{DayKey, Storage};
use super::truth::is_knowable;
use super::turn::Turn;
use crate::Error;
use crate::error::quoted;
use crate::formats::cells::decode::decode;
use crate::formats::cells::workbook::Workbook;
use crate::formats::examples::need_example;
use crate::formats::import::Content;
use crate::formats::meaning::roles::{ColumnReading, Role, Which};
use crate::formats::remarks::Remedy;
use crate::formats::{self, ColumnChoice, Import, Options, json};
use crate::run::Settings;
use crate::text::{capitalised, counted};
use crate::tsptw::{Instance, Recipe};
use serde::de::IgnoredAny;
use std::collections::BTreeMap;
use std::rc::Rc;

const PASTED: &str = "Pasted";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ImportMessage {
    OpenExample(String),
    ChooseFile,
    File {
        name: String,
        bytes: Result<Vec<u8>, Error>,
    },
    /// A file that the page's second module has unpacked.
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
    /// The same with the unit of this name, or with none.
    SetUnit(usize, String),
    Mend(Remedy),
    Generate,
}

enum File {
    Text(Vec<u8>),
    Workbook(Workbook),
}

/// The last file, kept so that it can be read again with other options.
#[derive(Default)]
pub(crate) struct Importer {
    name: String,
    file: Option<File>,
    /// What the user has said of its columns.
    choices: Vec<ColumnChoice>,
    /// How they were understood, if it is a table.
    columns: Vec<ColumnReading>,
    /// Why it could not be read the last time.
    fault: Option<Error>,
    /// What it last gave. While the page shows just that, reading again replaces it instead of adding another.
    gave: Option<Instance>,
}

/// How a table was read.
pub(crate) struct Preview<'a> {
    pub name: &'a str,
    pub columns: &'a [ColumnReading],
    pub day: Result<&'a Instance, &'a Error>,
}

/// Shows another instance at the user's wish. A lesson was about the one before, so it ends.
pub(super) fn show_instead(version: Version, notice: Notice, turn: &mut Turn) {
    turn.send(LessonMessage::Leave);
    turn.notify(notice);
    turn.send(DocumentMessage::Revisit(version));
}

/// `instance` as the user's own: under `key`, or where the same one is saved, or under a new key.
fn as_own(instance: Instance, key: Option<DayKey>, storage: &Storage, turn: &mut Turn) -> Version {
    let key = key.or_else(|| storage.find(&instance)).unwrap_or_else(|| turn.new_day_key());
    Version { instance, source: Source::Own(key) }
}

impl Importer {
    /// `None` unless the last file was a table.
    pub fn preview(&self) -> Option<Preview<'_>> {
        let day = match &self.fault {
            Some(fault) => Err(fault),
            None => Ok(self.gave.as_ref()?),
        };
        (!self.columns.is_empty()).then_some(Preview { name: &self.name, columns: &self.columns, day })
    }

    pub(super) fn update(
        &mut self,
        message: ImportMessage,
        forms: &Forms,
        document: &Document,
        storage: &Storage,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        let mut open = |name: &str, file: File, turn: &mut Turn| self.open(name, file, forms, document, storage, turn);
        match message {
            ImportMessage::OpenExample(name) => {
                let version = Version { instance: need_example(&name)?, source: Source::BuiltIn };
                show_instead(version, Notice::default(), turn);
            }
            ImportMessage::ChooseFile => turn.emit(Effect::ChooseFile),
            ImportMessage::File { name, bytes } => {
                if let Err(error) = bytes.and_then(|bytes| open(&name, File::Text(bytes), turn)) {
                    refuse(&name, &error, turn);
                }
            }
            ImportMessage::Workbook { name, book } => {
                if let Err(error) = book.and_then(|book| open(&name, File::Workbook(book), turn)) {
                    refuse(&name, &error, turn);
                }
            }
            ImportMessage::Pasted(text) => {
                if let Err(error) = open(PASTED, File::Text(text.into_bytes()), turn) {
                    refuse("The pasted text", &error, turn);
                }
            }
            ImportMessage::ReadField => open(PASTED, File::Text(forms.text(Field::Pasted).into()), turn)?,
            ImportMessage::Mend(remedy) => {
                turn.send(match remedy {
                    Remedy::TimeUnit(unit) => FormMessage(Field::ImportTimeUnit, <&str>::from(unit).into()),
                    Remedy::Degrees => FormMessage(Field::ImportDegrees, "degrees".into()),
                });
                turn.send(ImportMessage::ReadAgain);
            }
            ImportMessage::ReadAgain => self.read_again(forms, document, storage, turn)?,
            ImportMessage::SetRole(position, role) => {
                self.choose(ColumnChoice { column: Which::At(position), role, unit: None });
                self.read_again(forms, document, storage, turn)?;
            }
            ImportMessage::SetUnit(position, name) => {
                let Some(column) = self.columns.iter().find(|column| column.position == position) else {
                    return Ok(());
                };
                let unit = if name.is_empty() { None } else { Some(column.role.unit_named(&name)?) };
                self.choose(ColumnChoice { column: Which::At(position), role: column.role, unit });
                self.read_again(forms, document, storage, turn)?;
            }
            ImportMessage::Generate => {
                let version = as_own(recipe(forms)?.generate()?, None, storage, turn);
                show_instead(version, Notice::default(), turn);
            }
        }
        Ok(())
    }

    fn open(
        &mut self,
        name: &str,
        file: File,
        forms: &Forms,
        document: &Document,
        storage: &Storage,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        if let File::Text(bytes) = &file
            && open_other_than_day(name, bytes, forms, turn)?
        {
            return Ok(());
        }
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        *self = Self { name: stem.into(), file: Some(file), ..Self::default() };
        // These answer what one file left open, and would misread the next.
        for field in [Field::ImportTimeUnit, Field::ImportDegrees, Field::ImportRounding] {
            turn.send(FormMessage(field, String::new()));
        }
        let options = Options { time_unit: None, degrees: false, rounding: None, ..options(stem, forms)? };
        let result = self.read(options, document, storage, turn);
        if !self.columns.is_empty() {
            turn.send(StageMessage::OpenPanel(Panel::Instance));
            turn.emit(Effect::ScrollTo(Id::ReadingTitle));
        }
        result
    }

    /// It replaces what was said of that column before, and of any other column in that role.
    fn choose(&mut self, choice: ColumnChoice) {
        let is_rival = |other: &ColumnChoice| matches!(choice.role, Role::Column(_)) && other.role == choice.role;
        self.choices.retain(|other| other.column != choice.column && !is_rival(other));
        self.choices.push(choice);
    }

    /// A table is put right one choice at a time, so its faults are only steps on the way, which the preview shows.
    fn read_again(
        &mut self,
        forms: &Forms,
        document: &Document,
        storage: &Storage,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        let options = options(&self.name, forms)?;
        options.check()?;
        let result = self.read(options, document, storage, turn);
        if self.columns.is_empty() { result } else { Ok(()) }
    }

    fn read(&mut self, options: Options, document: &Document, storage: &Storage, turn: &mut Turn) -> Result<(), Error> {
        let content = match &self.file {
            Some(File::Text(bytes)) => Content::Text(bytes),
            Some(File::Workbook(book)) => Content::Workbook(book),
            None => return Ok(()),
        };
        let (import, columns) =
            formats::import::read_with_columns(content, &Options { columns: self.choices.clone(), ..options });
        if import.is_ok() || !columns.is_empty() {
            self.columns = columns;
        }
        self.fault = import.as_ref().err().cloned();
        let Import { instance, outcome, notes, warnings, remedy } = import?;
        let is_shown = self.gave.as_ref() == Some(document.instance());
        let key = document.version().key().filter(|_| is_shown).cloned();
        let outcome = outcome.filter(|outcome| outcome.settings.check(&instance).is_ok());
        let notice = opened(&instance, notes);
        self.gave = Some(instance.clone());
        show_instead(as_own(instance, key, storage, turn), notice, turn);
        turn.send(NoticeMessage::Doubt(Doubts { warnings, remedy }));
        if let Some(outcome) = outcome {
            turn.send(PlanMessage::RunAlone(outcome.settings.clone()));
            turn.send(StageMessage::MakeRoomForRun);
            turn.send(SessionMessage::Show(outcome));
        }
        Ok(())
    }
}

/// Opens a script, a report or a lesson. Returns whether the file was one of those.
fn open_other_than_day(name: &str, bytes: &[u8], forms: &Forms, turn: &mut Turn) -> Result<bool, Error> {
    if bytes.len() > formats::MOST_BYTES {
        return Ok(false);
    }
    let mut notes = Vec::new();
    let Ok(text) = decode(bytes, encoding(forms), &mut notes) else { return Ok(false) };
    let is_json = json::looks_like(&text);
    // The keys alone tell what it is, and so which limit it must keep before it is read.
    let keys: BTreeMap<String, IgnoredAny> = serde_json::from_str(&text).unwrap_or_default();
    let ending = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    if keys.contains_key("assignment") {
        limits::REPORT.check(text.len())?;
        turn.send(HandInMessage::Open(Submission::read(&json::parse(&text)?)?));
    } else if ["link", "steps", "title"].iter().any(|key| keys.contains_key(*key)) {
        limits::LESSON.check(text.len())?;
        let Some(lesson) = lesson::in_file(&json::parse(&text)?) else { return Ok(false) };
        turn.send(LessonMessage::Open(Reading::start(Rc::new(lesson?))));
    } else if !is_json && (["js", "mjs"].contains(&ending.as_str()) || text.contains("function* search")) {
        turn.send(LabMessage::Receive(lab::checked(&text)?));
        turn.send(LessonMessage::Close);
        turn.send(StageMessage::Go(Activity::Lab));
    } else {
        return Ok(false);
    }
    if !notes.is_empty() {
        turn.notify(Notice::notes(notes));
    }
    Ok(true)
}

fn encoding(forms: &Forms) -> Option<&str> {
    Some(forms.text(Field::ImportEncoding)).filter(|name| !name.is_empty())
}

fn opened(instance: &Instance, notes: Vec<String>) -> Notice {
    let mut notes: Vec<String> = notes.iter().map(|note| without_flags(note)).collect();
    let offers_options = !notes.is_empty() || instance.is_deterministic() || !is_knowable(instance);
    let size = counted(instance.customers(), "customer");
    let remark = if instance.is_deterministic() { " Nothing in the file is random." } else { "" };
    notes.insert(0, format!("Opened {}, with {size}.{remark}", quoted(&instance.name)));
    Notice { offers_options, ..Notice::notes(notes) }
}

/// A reader's message without the command line's flags, which stand in brackets.
pub(crate) fn without_flags(message: &str) -> String {
    match message.split_once(" (--").and_then(|(before, rest)| Some((before, rest.split_once(')')?.1))) {
        Some((before, after)) => format!("{before}{after}"),
        None => message.into(),
    }
}

fn refuse(name: &str, error: &Error, turn: &mut Turn) {
    let text = format!("{name} was not opened. {}", capitalised(&without_flags(&error.to_string())));
    turn.notify(Notice { offers_options: true, ..Notice::error(text) });
}

fn options(name: &str, forms: &Forms) -> Result<Options, Error> {
    let chosen = |field| Some(forms.text(field).trim()).filter(|name| !name.is_empty());
    let keeps_all = forms.text(Field::ImportKeep).trim().is_empty();
    Ok(Options {
        name: name.into(),
        speed: chosen(Field::ImportSpeed).map(formats::read_speed).transpose().map_err(|error| error.at("speed"))?,
        keep_first: if keeps_all { None } else { Some(forms.count(Field::ImportKeep, "customers to keep")?) },
        uncertainty: forms.optional_number(Field::ImportUncertainty, "uncertainty")?,
        traffic: None,
        columns: Vec::new(),
        encoding: encoding(forms).map(str::to_owned),
        decimal: forms.text(Field::ImportDecimal).chars().next(),
        time_unit: chosen(Field::ImportTimeUnit).map(str::parse).transpose()?,
        degrees: chosen(Field::ImportDegrees).is_some(),
        rounding: chosen(Field::ImportRounding).map(str::parse).transpose()?,
    })
}

fn recipe(forms: &Forms) -> Result<Recipe, Error> {
    Ok(Recipe {
        customers: forms.count(Field::GenerateCustomers, "customers")?,
        window_probability: forms.number(Field::GenerateWindows, "window probability")?,
        service_min: forms.number(Field::GenerateMin, "shortest service")?,
        service_max: forms.number(Field::GenerateMax, "longest service")?,
        seed: Settings::seed_from(forms.number(Field::GenerateSeed, "seed")?)?,
    })
}
