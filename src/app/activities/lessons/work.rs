//! What the student has done on the page, and how much of it was done in the step that is open.

use crate::AnyInstance;
use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::embed::lesson::ask::{Deed, Judgement, TourTask};
use crate::app::page::stage::Stage;
use crate::app::run::choice::Choice;
use crate::app::run::days::Days;
use crate::app::run::decision::Decision;
use crate::app::run::fronts::Fronts;
use crate::app::run::parts::RunParts;
use crate::app::run::session::Phase;
use crate::app::run::studies::Studies;
use crate::study::Report;
use crate::tsptw::{Point, Tour};
use crate::worker::protocol::{Found, costs};

#[derive(Clone, Copy)]
pub(crate) struct Work<'a> {
    pub document: &'a Document,
    pub choice: &'a Choice,
    pub fronts: Fronts<'a>,
    pub days: &'a Days,
    pub decision: &'a Decision,
    pub studies: &'a Studies,
    pub stage: &'a Stage,
}

/// The work that was on the page when a step opened. It does not count towards that step's task.
#[derive(Default)]
pub(crate) struct EarlierWork {
    /// The tour or portfolio that had been built, until the student changes it.
    solution: Vec<u16>,
    /// The number of a run that had finished, or was on its way to. One that was paused is the student's to finish.
    run: Option<u64>,
    days: usize,
    studies_started: u64,
}

impl<'a> Work<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        let RunParts { choice, days, decision, studies, .. } = layers.runs;
        Self {
            document: &layers.documents.document,
            choice,
            fronts: layers.runs.fronts(),
            days,
            decision,
            studies,
            stage: layers.stage(),
        }
    }

    pub fn judge_chosen_tour(self, task: &TourTask) -> Option<Judgement> {
        let given = self.document.instance().as_tours()?.evaluate(self.choice.chosen(self.fronts)).ok()?;
        self.judge(task, given.objectives)
    }

    /// A tour that meets the task, if the page knows one yet. Of several it is the middle one, as the plainest case.
    pub fn right_tour(self, task: &TourTask) -> Option<Tour> {
        let front = self.fronts.truth.target();
        let known = if front.is_empty() { self.fronts.found() } else { front };
        let is_right = |found: &&Found| self.judge(task, found.point()) == Some(Judgement::Right);
        let right: Vec<&Found> = known.iter().filter(is_right).collect();
        right.get(right.len() / 2).map(|found| found.solution.clone())
    }

    fn judge(self, task: &TourTask, given: Point) -> Option<Judgement> {
        let tour_b = self.choice.kept().map(|profile| profile.objectives);
        task.judge(given, tour_b, &costs(self.fronts.truth.target()), self.document.tolerance())
    }

    pub fn has_done(self, deed: Deed, earlier: &EarlierWork) -> bool {
        match deed {
            Deed::Build => self.has_whole_solution() && self.own_solution() != earlier.solution,
            Deed::Run => self.has_finished_run() && Some(self.fronts.session.number()) != earlier.run,
            Deed::Days(count) => self.days_played() >= earlier.days + count,
            Deed::Study => self.has_finished_study() && self.studies.started() > earlier.studies_started,
        }
    }

    fn own_solution(self) -> &'a [u16] {
        match self.document.instance() {
            AnyInstance::Tours(_) => self.choice.own_tour(),
            AnyInstance::Portfolio(_) => &self.decision.state().own,
        }
    }

    /// Whether nothing can be added to what the student has built.
    pub fn has_whole_solution(self) -> bool {
        self.next_addition(self.own_solution()).is_none()
    }

    /// The first customer or project that can still be added to `solution`.
    pub fn next_addition(self, solution: &[u16]) -> Option<u16> {
        let mut left_out = (1..=self.document.size() as u16).filter(|number| !solution.contains(number));
        match self.document.instance() {
            AnyInstance::Tours(_) => left_out.next(),
            AnyInstance::Portfolio(portfolio) => {
                let spent = portfolio.cost_of(solution);
                left_out.find(|&project| spent + portfolio.project(project).cost <= portfolio.most_cost())
            }
        }
    }

    pub fn has_finished_run(self) -> bool {
        self.fronts.session.phase() == Phase::Finished
    }

    pub fn has_finished_study(self) -> bool {
        self.studies.report().is_some_and(Report::is_complete)
    }

    /// A portfolio's days are years.
    fn days_played(self) -> usize {
        match self.document.instance() {
            AnyInstance::Tours(_) => self.days.pile().map_or(0, |pile| pile.costs.len()),
            AnyInstance::Portfolio(_) => self.decision.years().len(),
        }
    }

    /// Some of them may still be coming in.
    pub fn days_asked_for(self) -> usize {
        match self.document.instance() {
            AnyInstance::Tours(_) => self.days.played().count,
            AnyInstance::Portfolio(_) => self.decision.state().years,
        }
    }
}

impl EarlierWork {
    pub fn of(work: Work) -> Self {
        let session = work.fronts.session;
        Self {
            solution: work.own_solution().to_vec(),
            run: (session.is_moving() || work.has_finished_run()).then(|| session.number()),
            days: work.days_asked_for(),
            studies_started: work.studies.started(),
        }
    }

    /// Forgets what has gone from the page, so that doing the same again counts.
    pub fn follow(&mut self, work: Work) {
        if work.own_solution() != self.solution {
            self.solution.clear();
        }
        if work.days_asked_for() < self.days {
            self.days = 0;
        }
    }
}
