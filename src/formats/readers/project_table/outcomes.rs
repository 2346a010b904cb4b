//! Which columns together are one outcome.

use super::rows::{Table, cell};
use crate::Error;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::amounts::Amount;
use crate::formats::meaning::project_titles::Heading;
use crate::formats::meaning::project_titles::ProjectColumn::{
    self, OutcomeMax, OutcomeMean, OutcomeMin, OutcomeMode, OutcomeValues,
};
use crate::formats::meaning::project_words::is_burden;
use crate::formats::meaning::roles::Role;
use crate::words::{phrase, quoted};

/// The name of an outcome whose titles give it none, like "low" and "high".
// Not for translation: the name is stored, and goes into files and links.
const UNNAMED: &str = "value";

#[derive(Clone)]
pub(super) struct Outcome {
    pub name: String,
    /// Each with its position in the table.
    pub parts: Vec<(ProjectColumn, usize)>,
}

impl Outcome {
    pub fn position(&self, part: ProjectColumn) -> Option<usize> {
        self.parts.iter().find(|(own, _)| *own == part).map(|(_, index)| *index)
    }

    pub fn indices(&self) -> impl Iterator<Item = usize> {
        self.parts.iter().map(|(_, index)| *index)
    }

    /// The columns that are in the outcome's own unit.
    pub fn amounts(&self) -> impl Iterator<Item = usize> {
        let is_amount = |part: ProjectColumn| !part.is_chance() && part != ProjectColumn::OutcomeType;
        self.parts.iter().filter(move |(part, _)| is_amount(*part)).map(|(_, index)| *index)
    }

    fn lacks(&self, part: ProjectColumn) -> bool {
        self.parts.iter().all(|(own, _)| *own != part && !(own.is_chance() && part.is_chance()))
    }
}

/// Sorts the columns into outcomes by their titles, and corrects the `roles` that turn out to be others.
pub(super) fn group(
    table: &Table,
    headings: &[Heading],
    roles: &mut [Role],
    chosen: &[usize],
    remarks: &mut Remarks,
) -> Result<Vec<Outcome>, Error> {
    let part_at = |(index, role): (usize, &Role)| role.part_of_outcome().map(|part| (part, index));
    let parts = roles.iter().enumerate().filter_map(part_at);
    let (chances, amounts): (Vec<_>, Vec<_>) = parts.partition(|(part, _)| part.is_chance());
    let mut grouping = Grouping { table, headings, chosen, outcomes: Vec::new() };
    for (part, index) in amounts {
        grouping.add_amount(part, index)?;
    }
    for (part, index) in chances {
        grouping.add_chance(part, index, remarks)?;
    }
    let mut outcomes = std::mem::take(&mut grouping.outcomes);
    for outcome in &mut outcomes {
        grouping.settle_lone_column(outcome);
        grouping.settle_worst_and_best(outcome);
        outcome.parts.iter().for_each(|&(part, index)| roles[index] = Role::Project(part));
    }
    Ok(outcomes)
}

struct Grouping<'a> {
    table: &'a Table,
    headings: &'a [Heading],
    chosen: &'a [usize],
    outcomes: Vec<Outcome>,
}

impl Grouping<'_> {
    fn named(&self, name: &str, index: usize) -> Option<usize> {
        let is_same = |own: &str| own == name || (!self.headings[index].is_explicit && own.eq_ignore_ascii_case(name));
        self.outcomes.iter().position(|outcome| is_same(&outcome.name))
    }

    /// A title like "best case" goes with the outcome before it.
    fn add_amount(&mut self, part: ProjectColumn, index: usize) -> Result<(), Error> {
        let stem = &self.headings[index].stem;
        if !stem.is_empty() {
            return self.add(stem, part, index);
        }
        let is_open = |last: &&Outcome| last.lacks(part) && last.indices().any(|own| own + 1 == index);
        let name = match self.outcomes.last().filter(is_open) {
            Some(last) if part != ProjectColumn::Outcome => last.name.clone(),
            _ if self.named(UNNAMED, index).is_none() => UNNAMED.into(),
            _ => format!("{UNNAMED} {}", index + 1),
        };
        self.add(&name, part, index)
    }

    /// A chance that names no outcome is that of the nearest gain. One that names something else is an outcome itself.
    fn add_chance(&mut self, part: ProjectColumn, index: usize, remarks: &mut Remarks) -> Result<(), Error> {
        let heading = &self.headings[index];
        if self.named(&heading.stem, index).is_some() {
            return self.add(&heading.stem, part, index);
        }
        let is_for_another = heading.stem.is_empty() || self.chosen.contains(&index);
        let distance = |outcome: &&Outcome| {
            let before = outcome.indices().filter_map(|own| index.checked_sub(own)).min();
            let is_first = outcome.indices().any(|own| self.outcomes[0].indices().next() == Some(own));
            (is_burden(&outcome.name), before != Some(1), !is_first)
        };
        let nearest = self.outcomes.iter().filter(|outcome| is_for_another && outcome.lacks(part)).min_by_key(distance);
        let Some(name) = nearest.map(|outcome| outcome.name.clone()) else {
            return self.add(&heading.text, ProjectColumn::Outcome, index);
        };
        if self.outcomes.len() > 1 && !self.chosen.contains(&index) {
            let cause = phrase!("projects-chance-of-one", column = quoted(&heading.text), outcome = quoted(&name));
            remarks.warn(cause, phrase!("projects-chance-of-one-mend"));
        }
        self.add(&name, part, index)
    }

    fn add(&mut self, name: &str, part: ProjectColumn, index: usize) -> Result<(), Error> {
        let Some(known) = self.named(name, index) else {
            self.outcomes.push(Outcome { name: name.into(), parts: vec![(part, index)] });
            return Ok(());
        };
        let outcome = &mut self.outcomes[known];
        if !outcome.lacks(part) {
            let other = outcome.position(part).or(outcome.indices().last()).unwrap_or(index);
            let [first, second] = [other, index].map(|index| quoted(cell(&self.table.titles, index)));
            let error = Error::ambiguous(phrase!("table-columns-alike", first = first, second = second));
            return Err(error.mend(phrase!("table-columns-alike-mend")));
        }
        outcome.parts.push((part, index));
        Ok(())
    }

    /// With no other column beside it, "Expected profit" or "Max speed" is just a number.
    fn settle_lone_column(&self, outcome: &mut Outcome) {
        let [index] = outcome.amounts().collect::<Vec<_>>()[..] else { return };
        let heading = &self.headings[index];
        let is_guessed = !heading.is_explicit && !self.chosen.contains(&index);
        let Some((part, _)) = outcome.parts.iter_mut().find(|(_, own)| *own == index).filter(|_| is_guessed) else {
            return;
        };
        if !matches!(part, ProjectColumn::Outcome | OutcomeMean | OutcomeMode | OutcomeValues) {
            outcome.name.clone_from(&heading.text);
        }
        if *part != OutcomeValues {
            *part = ProjectColumn::Outcome;
        }
    }

    /// The best case of hours is the fewest.
    fn settle_worst_and_best(&self, outcome: &mut Outcome) {
        let Some((worst, best)) = outcome.position(OutcomeMin).zip(outcome.position(OutcomeMax)) else { return };
        if [worst, best].iter().any(|index| !self.headings[*index].is_by_merit || self.chosen.contains(index)) {
            return;
        }
        let value = |row, index| Amount::of(cell(row, index))?.value(Some('.')).ok();
        let pairs = || self.table.rows.iter().filter_map(|row| value(row, worst).zip(value(row, best)));
        if pairs().filter(|(worst, best)| worst > best).count() > pairs().filter(|(worst, best)| worst < best).count() {
            outcome.parts.retain(|(_, index)| ![worst, best].contains(index));
            outcome.parts.extend([(OutcomeMin, best), (OutcomeMax, worst)]);
        }
    }
}
