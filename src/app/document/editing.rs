//! What the editors of both problems share.

use super::current::{Document, DocumentMessage};
use super::storage::Storage;
use super::storage::store::{Access, Standing};
use crate::distribution::{Distribution, KINDS, kind_named};
use crate::text::power_of_ten;
use crate::words::{Phrase, phrase};
use crate::{AnyInstance, Error};
use std::ops::Range;

pub(crate) const ROWS_PER_PAGE: usize = 25;
/// A new distribution's numbers are rounded to about this share of its mean.
const PRECISION: f64 = 1.0 / 30.0;
/// The standard deviation that a fixed amount gets when it is made random, as a share of itself.
const NEW_SPREAD: f64 = 0.3;

/// The rows on each page of a table that has `count`.
pub(crate) fn pages(count: usize) -> Vec<Range<usize>> {
    (0..count).step_by(ROWS_PER_PAGE).map(|first| first..count.min(first + ROWS_PER_PAGE)).collect()
}

/// Whether changes to the instance are kept.
pub(crate) fn saved_note(document: &Document, storage: &Storage) -> Phrase {
    match document.version().key().map(|key| storage.standing_of(key)) {
        _ if storage.store().access() != Access::Everything => phrase!("edit-not-kept"),
        Some(Standing::NoRoom) => phrase!("edit-no-room"),
        _ => phrase!("edit-kept"),
    }
}

/// Several small changes of one kind in a row are one step to undo.
pub(crate) struct SmallEdits<Change> {
    /// The latest, and the revision that it made.
    latest: Option<(Change, u64)>,
}

impl<Change> Default for SmallEdits<Change> {
    fn default() -> Self {
        Self { latest: None }
    }
}

impl<Change: Copy + PartialEq> SmallEdits<Change> {
    pub fn message(&mut self, change: Change, instance: AnyInstance, document: &Document) -> DocumentMessage {
        let revision = document.stamp().revision;
        let goes_on = self.latest == Some((change, revision));
        self.latest = Some((change, revision + 1));
        if goes_on { DocumentMessage::ContinueEdit(instance) } else { DocumentMessage::Edit(instance) }
    }
}

/// `value` with no more digits than tell apart two that are `precision` apart.
pub(crate) fn rounded(value: f64, precision: f64) -> f64 {
    let steps = power_of_ten(-libm::log10(precision).floor().min(0.0)).round();
    (value * steps).round() / steps
}

/// A distribution of the kind called `name`, with about the same mean and spread. It goes below zero only if this one does.
pub(crate) fn converted(present: &Distribution, name: &str) -> Result<Distribution, Error> {
    let mean = present.mean();
    let sd = if present.is_fixed() { NEW_SPREAD * mean.abs() } else { present.sd() };
    let widest = if present.range()[0] < 0.0 { f64::INFINITY } else { mean };
    // Each kind's half width is a multiple of its standard deviation: the root of this number.
    let around = |squared_multiple: f64| {
        let half = (squared_multiple.sqrt() * sd).min(widest);
        [mean - half, mean + half]
    };
    let kind = kind_named(name)?;
    let template = Distribution::from_numbers(kind, &vec![0.0; KINDS[kind].1.len()])?;
    let numbers = match template {
        Distribution::Fixed(_) => vec![mean],
        Distribution::Uniform { .. } => around(3.0).to_vec(),
        Distribution::Triangular { .. } => vec![around(6.0)[0], mean, around(6.0)[1]],
        Distribution::Lognormal { .. } | Distribution::Gamma { .. } => vec![mean, sd],
        Distribution::Empirical(_) => vec![around(1.5)[0], mean, around(1.5)[1]],
    };
    let precision = PRECISION * mean.abs().max(1e-6);
    Distribution::from_numbers(kind, &numbers.into_iter().map(|value| rounded(value, precision)).collect::<Vec<_>>())
}
