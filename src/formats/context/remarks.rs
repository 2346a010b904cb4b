//! What a reader has to say of a file: what became of each part, its notes and its warnings.

use super::account::{Entry, Fate, Kind};
use crate::Warning;
use crate::formats::meaning::likeness::Judgement;
use crate::formats::meaning::roles::ColumnReading;
use crate::mend::Mend;
use crate::words::Phrase;
use std::collections::BTreeSet;
use strum::VariantArray;

const MOST_WARNINGS: usize = 100;
const MOST_ENTRIES: usize = 500;
/// How many of the parts that were passed over a note names, of each kind.
const MOST_NAMED: usize = 20;

/// What a reader knows of a day that the instance does not say. The checks need it to name a likely cause.
#[derive(Default)]
pub(crate) struct Origin {
    /// Each place's line, if the file is a table.
    pub lines: Vec<usize>,
    /// Whether its times are known to be minutes, and not some abstract unit.
    pub counts_minutes: bool,
    pub is_in_metres: bool,
    /// Whether it has times of day, but none for setting out. That can be settled only once the drives are known.
    pub needs_departure: bool,
    pub unsaid: Unsaid,
}

/// What a table left unsaid. Other formats have their units by definition.
#[derive(Default)]
pub(crate) struct Unsaid {
    pub unit_of_positions: bool,
    pub unit_of_windows: bool,
    /// The lines whose service times are numbers without a unit.
    pub unit_of_service: BTreeSet<usize>,
    /// The column of service times, if there is just one.
    pub service_column: Option<usize>,
    /// The first column of travel times, if nothing gives their unit.
    pub unit_of_travel: Option<usize>,
    /// Whether a window is written like 0900.
    pub has_leading_zero: bool,
    /// Whether the windows are written like 9.00 and 9.30, and not like 9.5 or 9.25.
    pub has_minutes_after_point: bool,
}

/// Something that was ignored, assumed or changed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Note {
    /// A whole sentence or more.
    pub words: String,
    /// The command line's flag for having it otherwise.
    pub flag: Option<&'static str>,
}

impl Note {
    pub fn with_its_flag(&self) -> String {
        match self.flag {
            Some(flag) => format!("{} ({flag}).", self.words.trim_end_matches('.')),
            None => self.words.clone(),
        }
    }
}

#[derive(Default)]
pub(crate) struct Remarks {
    pub account: Vec<Entry>,
    pub notes: Vec<Note>,
    pub warnings: Vec<Warning>,
    /// Empty unless the file is a table.
    pub columns: Vec<ColumnReading>,
    pub origin: Origin,
    /// Whether the end of a long file went unread.
    pub is_cut_short: bool,
}

impl Remarks {
    /// Each part is entered once. Returns whether it is new.
    pub fn enter(&mut self, kind: Kind, name: impl Into<String>, fate: Fate) -> bool {
        let entry = Entry { kind, name: name.into(), fate };
        let is_new = !self.account.contains(&entry);
        if is_new && self.account.len() < MOST_ENTRIES {
            self.account.push(entry);
        }
        is_new
    }

    pub fn used(&mut self, kind: Kind, name: impl Into<String>, role: impl Into<String>) {
        self.enter(kind, name, Fate::Used(role.into()));
    }

    /// The one way for a reader to leave a part out. If it could matter, that is a warning.
    pub fn leave_out(&mut self, kind: Kind, name: impl Into<String>, judgement: Judgement, mend: impl Into<Mend>) {
        let name = name.into();
        if self.enter(kind, &name, Fate::LeftOut(judgement))
            && let Judgement::CouldBe(likeness) = judgement
        {
            self.warn(format!("The {kind} {name} was not read, but could be {}", likeness.in_words()), mend);
        }
    }

    /// Makes a note for each kind of part, of those that were left out without a warning.
    pub fn note_what_was_passed_over(&mut self) {
        for &kind in Kind::VARIANTS {
            let of_kind = self.account.iter().filter(|entry| entry.kind == kind && entry.is_passed_over());
            let names: Vec<&str> = of_kind.map(|entry| entry.name.as_str()).collect();
            if !names.is_empty() {
                self.note(format!("Ignored {kind}s: {}.", abridged(&names, MOST_NAMED)));
            }
        }
    }

    /// Each note is made once.
    pub fn note(&mut self, text: impl Into<String>) {
        let note = Note { words: text.into(), flag: None };
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn note_lines(&mut self, what: &str, lines: &[usize]) {
        if !lines.is_empty() {
            self.note(format!("{what}: {}.", listed(lines)));
        }
    }

    /// Each warning is given once.
    pub fn warn(&mut self, cause: impl Into<Phrase>, mend: impl Into<Mend>) {
        let cause = cause.into().capitalised();
        if self.warnings.len() == MOST_WARNINGS {
            return self.note("Only the first 100 warnings are shown.");
        }
        if self.warnings.iter().all(|warning| warning.cause != cause) {
            self.warnings.push(Warning { cause, mend: mend.into() });
        }
    }
}

pub(crate) fn abridged(names: &[impl AsRef<str>], most: usize) -> String {
    let shown: Vec<&str> = names.iter().take(most).map(AsRef::as_ref).collect();
    let more = if names.len() > most { format!(" and {} more", names.len() - most) } else { String::new() };
    shown.join(", ") + &more
}

/// Like "lines 3, 4".
pub(crate) fn listed(lines: &[usize]) -> String {
    const MOST_SHOWN: usize = 8;
    let numbers: Vec<String> = lines.iter().map(usize::to_string).collect();
    format!("line{} {}", if lines.len() == 1 { "" } else { "s" }, abridged(&numbers, MOST_SHOWN))
}
