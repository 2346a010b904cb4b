//! What a student's script has done, as a list that a run can play.
//!
//! The script runs in a sandbox, somewhat ahead, and writes a tape. The run plays that tape in a worker which the script
//! cannot reach, so everything on it is checked there, and true values are worked out there.

use crate::tsptw::{Point, Tour};
use crate::words::{Phrase, phrase};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub(crate) const MOST_KEPT: usize = 500;
pub(crate) const MOST_LOG_LINES: usize = 100;
/// In characters, for a line of the log, a step's sentence and an error.
pub(crate) const LONGEST_LINE: usize = 300;
/// How many chunks a script may be ahead of its run.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) const LEAD: u32 = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Entry {
    /// A tour has entered the archive.
    Kept(Tour, Point),
    /// One that was turned away, to be shown.
    Tried(Point),
    Cleared,
    Said(String),
    Logged(String),
    /// The step that the entries before belong to, and perhaps more like it without any. Each cost this many evaluations.
    Steps {
        count: u32,
        cost: u64,
    },
    /// The sandbox has worked for this many seconds more.
    Took(f64),
    End(Option<Fault>),
}

/// Why a script was stopped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fault {
    pub message: Phrase,
    /// Counted from 1.
    pub line: Option<u32>,
}

/// What a script has written to its console, and how it failed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Console {
    /// The latest lines.
    pub lines: Vec<String>,
    pub fault: Option<Fault>,
}

/// What a sandbox sends at a time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Chunk {
    pub entries: Vec<Entry>,
    /// Whether it answers a request for more. Others come in the middle of a step, so that a step which never ends
    /// still shows its log.
    pub is_answer: bool,
}

/// One of the tapes of a job. A lane that goes back in time gets a new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TapeId(pub usize);

#[derive(Default)]
pub(super) struct Buffer {
    pub entries: VecDeque<Entry>,
    /// The steps on it, counting the end as one.
    pub steps: u64,
    /// For each answer that has not been played to its end, the steps that are left up to there.
    pub answers: VecDeque<u64>,
}

/// The playing end of a tape.
pub(crate) struct Tape(pub(super) Arc<Mutex<Buffer>>);

pub(super) fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Words from a script, which may be of any length.
pub(crate) fn shortened(line: &str) -> String {
    cut_after(line, LONGEST_LINE)
}

/// None of our own messages is too long, so nothing that could be translated is lost.
pub(crate) fn shortened_phrase(phrase: &Phrase) -> Phrase {
    let whole = phrase.in_english();
    let cut = shortened(&whole);
    if cut == whole { phrase.clone() } else { Phrase::verbatim(cut) }
}

pub(crate) fn cut_after(text: &str, characters: usize) -> String {
    let more = text.chars().nth(characters).map(|_| '…');
    text.chars().take(characters).chain(more).collect()
}

impl Fault {
    pub fn new(message: Phrase) -> Self {
        Self { message, line: None }
    }

    /// The message, after its line if it has one.
    pub fn phrase(&self) -> Phrase {
        match self.line {
            Some(line) => phrase!("script-fault-on-line", line = line, message = self.message),
            None => self.message.clone(),
        }
    }
}

/// In English, like an error.
impl std::fmt::Display for Fault {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.phrase().in_english())
    }
}

impl Entry {
    pub fn steps(&self) -> u64 {
        match self {
            Self::Steps { count, .. } => (*count).into(),
            Self::End(_) => 1,
            _ => 0,
        }
    }
}

impl Chunk {
    pub fn ending(fault: Fault) -> Self {
        Self { entries: vec![Entry::End(Some(fault))], is_answer: false }
    }
}

impl Tape {
    pub fn steps_ready(&self) -> u64 {
        lock(&self.0).steps
    }

    /// The next entry. Steps come one at a time.
    pub fn next(&self) -> Option<Entry> {
        let mut buffer = lock(&self.0);
        let entry = match buffer.entries.front_mut()? {
            Entry::Steps { count: count @ 2.., cost } => {
                *count -= 1;
                Entry::Steps { count: 1, cost: *cost }
            }
            _ => buffer.entries.pop_front()?,
        };
        buffer.steps -= entry.steps();
        if let Some(left) = buffer.answers.iter_mut().find(|left| **left > 0) {
            *left -= entry.steps();
        }
        Some(entry)
    }
}
