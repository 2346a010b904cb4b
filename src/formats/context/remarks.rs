//! What a reader has to say of a file: what became of each part, its notes and its warnings.

use super::account::{Entry, Fate, Kind};
use super::lists::{abridged, listed_lines};
use crate::Warning;
use crate::formats::meaning::likeness::Judgement;
use crate::formats::meaning::roles::ColumnReading;
use crate::mend::Mend;
use crate::words::{Phrase, phrase};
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

#[derive(Default)]
pub(crate) struct Remarks {
    pub account: Vec<Entry>,
    /// What was ignored, assumed or changed, in whole sentences. They may name a [flag](Phrase::flag).
    pub notes: Vec<Phrase>,
    pub warnings: Vec<Warning>,
    /// Empty unless the file is a table.
    pub columns: Vec<ColumnReading>,
    pub origin: Origin,
    /// Whether the end of a long file went unread.
    pub is_cut_short: bool,
}

impl Remarks {
    /// Each part is entered once. Returns whether it is new.
    pub fn enter(&mut self, kind: Kind, name: Phrase, fate: Fate) -> bool {
        let entry = Entry { kind, name, fate };
        let is_new = !self.account.contains(&entry);
        if is_new && self.account.len() < MOST_ENTRIES {
            self.account.push(entry);
        }
        is_new
    }

    pub fn used(&mut self, kind: Kind, name: Phrase, role: Phrase) {
        self.enter(kind, name, Fate::Used(role));
    }

    /// The one way for a reader to leave a part out. If it could matter, that is a warning.
    pub fn leave_out(&mut self, kind: Kind, name: Phrase, judgement: Judgement, mend: impl Into<Mend>) {
        if self.enter(kind, name.clone(), Fate::LeftOut(judgement))
            && let Judgement::CouldBe(likeness) = judgement
        {
            self.warn(phrase!("account-warning", kind = kind, name = name, likeness = likeness.phrase()), mend);
        }
    }

    /// Makes a note for each kind of part, of those that were left out without a warning.
    pub fn note_what_was_passed_over(&mut self) {
        for &kind in Kind::VARIANTS {
            let of_kind = self.account.iter().filter(|entry| entry.kind == kind && entry.is_passed_over());
            let names: Vec<&Phrase> = of_kind.map(|entry| &entry.name).collect();
            if !names.is_empty() {
                self.note(phrase!("account-passed-over", kind = kind, names = abridged(&names, MOST_NAMED)));
            }
        }
    }

    /// Each note is made once.
    pub fn note(&mut self, text: Phrase) {
        let note = text;
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// `what` is a sentence without its full stop. The lines follow it after a colon.
    pub fn note_lines(&mut self, what: Phrase, lines: &[usize]) {
        if !lines.is_empty() {
            self.note(phrase!("file-note-on-lines", note = what, lines = listed_lines(lines)));
        }
    }

    /// Each warning is given once.
    pub fn warn(&mut self, cause: Phrase, mend: impl Into<Mend>) {
        let cause = cause.capitalised();
        if self.warnings.len() == MOST_WARNINGS {
            return self.note(phrase!("file-too-many-warnings", most = MOST_WARNINGS));
        }
        if self.warnings.iter().all(|warning| warning.cause != cause) {
            self.warnings.push(Warning { cause, mend: mend.into() });
        }
    }
}
