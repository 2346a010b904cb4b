//! Which portfolio the page shows: one put together by hand, one picked from the front, or the best compromise among
//! those that the brushes leave.

pub(crate) mod goal_pair;
mod prospects;
mod state;
pub(crate) mod wording;
mod years;

pub(crate) use prospects::Prospect;
pub(crate) use state::{Brush, DecisionState};
pub(crate) use years::{MANY_YEARS, MOST_YEARS};

use super::fronts::Fronts;
use crate::Error;
use crate::app::document::current::{Document, Stamp};
use crate::app::page::activity::TruthRole;
use crate::app::page::limits;
use crate::app::page::message::Sendable;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::page::way::Way;
use crate::pareto::costs::bounds;
use crate::portfolio::{Portfolio, Selection};
use crate::run::any_outcome::Found;
use crate::words::numbers::short;
use crate::words::{phrase, quoted};
use prospects::Prospects;
use std::collections::BTreeMap;
use years::PlayedYears;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DecisionMessage {
    /// Puts a project into the user's own portfolio, or takes it out.
    Toggle(u16),
    /// Keeps the user's own portfolio among the tries, and begins another.
    NewTry,
    Pick(Selection),
    /// One of those that remain, by its place among them.
    PickRow(usize),
    /// Lets go of a picked portfolio.
    Compromise,
    /// The next of those that remain, by the first goal of the chart.
    Beside(Way),
    /// The portfolio under the pointer, shown instead of the chosen one.
    Preview(Option<Selection>),
    /// Sets or clears the brush of a goal.
    Brush(usize, Option<Brush>),
    ClearBrushes,
    /// The goals along the chart's level and upright axes.
    ShowGoals([usize; 2]),
    AddYears(usize),
    ClearYears,
    Adopt(DecisionState),
}

impl Sendable for DecisionMessage {}

#[derive(Default)]
pub(crate) struct Decision {
    state: DecisionState,
    /// The work on instances that undo can bring back, by their lineage.
    earlier_work: BTreeMap<u64, DecisionState>,
    preview: Option<Selection>,
    prospects: Prospects,
    years: PlayedYears,
    stamp: Stamp,
}

impl Decision {
    pub fn state(&self) -> &DecisionState {
        &self.state
    }

    pub fn preview(&self) -> Option<&Selection> {
        self.preview.as_ref()
    }

    /// What to expect of the previewed portfolio, or else of the chosen one.
    pub fn shown(&self) -> Option<&Prospect> {
        self.prospects.shown()
    }

    /// The user's tries that fit the budget, with their true costs.
    pub fn attempts(&self) -> &[Found] {
        self.prospects.attempts()
    }

    /// The user's own portfolio with its true costs, if it fits the budget.
    pub fn own(&self) -> Option<&Found> {
        self.prospects.own()
    }

    /// The years that the chosen portfolio has been played for, each with the total of every goal's outcome.
    pub fn years(&self) -> &[Vec<f64>] {
        self.years.totals()
    }

    /// The front that is chosen from: the run's, or else the best that the page knows and may show.
    pub fn front(fronts: Fronts<'_>) -> &[Found] {
        if fronts.lead().is_some() { fronts.found() } else { fronts.truth.shown() }
    }

    /// Those of the front that lie within every brush.
    pub fn remaining<'a>(&self, document: &Document, fronts: Fronts<'a>) -> Vec<&'a Found> {
        Self::front(fronts).iter().filter(|found| self.state.lets_through(found.costs, document.goals())).collect()
    }

    /// In Try it that is the user's own, unless they have picked another. In Watch none is chosen before a run.
    pub fn chosen<'a>(&'a self, document: &Document, fronts: Fronts<'a>, stage: &Stage) -> Option<&'a [u16]> {
        match &self.state.picked {
            Some(picked) => Some(picked),
            None if stage.is_trying_by_hand() => Some(&self.state.own),
            None if fronts.lead().is_none() && stage.needs().truth != TruthRole::Answer => None,
            None => compromise(&self.remaining(document, fronts)).map(|found| &found.solution[..]),
        }
    }

    pub fn update(
        &mut self,
        message: DecisionMessage,
        document: &Document,
        fronts: Fronts,
        stage: &Stage,
    ) -> Result<(), Error> {
        let Some(portfolio) = document.instance().as_portfolio() else { return Ok(()) };
        let goals = portfolio.goals().len();
        match message {
            DecisionMessage::Toggle(project) => self.toggle(project, portfolio)?,
            DecisionMessage::NewTry => {
                let own = std::mem::take(&mut self.state.own);
                self.keep_try(own);
                self.state.picked = None;
            }
            DecisionMessage::Pick(selection) => self.pick(selection),
            DecisionMessage::PickRow(row) => {
                if let Some(found) = self.remaining(document, fronts).get(row) {
                    self.pick(found.solution.clone());
                }
            }
            DecisionMessage::Compromise => self.state.picked = None,
            DecisionMessage::Beside(way) => self.pick_beside(way, document, fronts, stage),
            DecisionMessage::Preview(selection) => self.preview = selection,
            DecisionMessage::Brush(goal, brush) if goal < goals => {
                self.state.brushes[goal] = brush;
                self.state.picked = None;
            }
            DecisionMessage::ClearBrushes => self.state.brushes = Default::default(),
            DecisionMessage::ShowGoals(pair) if pair[0] != pair[1] && pair.iter().all(|&goal| goal < goals) => {
                self.state.goals = pair;
            }
            DecisionMessage::Brush(..) | DecisionMessage::ShowGoals(_) => {}
            DecisionMessage::AddYears(count) => self.state.years = (self.state.years + count).min(MOST_YEARS),
            DecisionMessage::ClearYears => self.state.years = 0,
            DecisionMessage::Adopt(state) => self.state = state,
        }
        Ok(())
    }

    /// A picked portfolio becomes the user's own when they change it.
    fn toggle(&mut self, project: u16, portfolio: &Portfolio) -> Result<(), Error> {
        if !(1..=portfolio.projects().len()).contains(&usize::from(project)) {
            return Ok(());
        }
        let mut own = self.state.picked.clone().unwrap_or_else(|| self.state.own.clone());
        match own.binary_search(&project) {
            Ok(position) => drop(own.remove(position)),
            Err(position) => {
                check_room(project, &own, portfolio)?;
                own.insert(position, project);
            }
        }
        let before = std::mem::replace(&mut self.state.own, own);
        if self.state.picked.take().is_some() {
            self.keep_try(before);
        }
        self.preview = None;
        Ok(())
    }

    fn keep_try(&mut self, selection: Selection) {
        let tries = &mut self.state.tries;
        if !selection.is_empty() && !tries.contains(&selection) {
            tries.push(selection);
            tries.drain(..tries.len().saturating_sub(limits::LINK_TRIES.most));
        }
    }

    fn pick(&mut self, selection: Selection) {
        self.state.picked = Some(selection);
        self.preview = None;
    }

    fn pick_beside(&mut self, way: Way, document: &Document, fronts: Fronts, stage: &Stage) {
        let level = self.state.goals[0];
        let value = |found: &Found| document.goals()[level].value(found.costs[level]);
        let mut remaining = self.remaining(document, fronts);
        remaining.sort_by(|a, b| value(a).total_cmp(&value(b)));
        let chosen = self.chosen(document, fronts, stage);
        let next = match (remaining.iter().position(|found| Some(&found.solution[..]) == chosen), way) {
            (None, _) => 0,
            (Some(here), Way::Back) => here.saturating_sub(1),
            (Some(here), Way::Forward) => (here + 1).min(remaining.len() - 1),
        };
        if let Some(found) = remaining.get(next) {
            self.pick(found.solution.clone());
        }
    }

    pub fn follow(&mut self, document: &Document) {
        if self.stamp == document.stamp() {
            return;
        }
        if self.stamp.lineage != document.stamp().lineage {
            self.earlier_work.insert(self.stamp.lineage, std::mem::take(&mut self.state));
            self.state = self.earlier_work.remove(&document.stamp().lineage).unwrap_or_default();
            self.earlier_work.retain(|&lineage, _| document.remembers(lineage));
        }
        if let Some(portfolio) = document.instance().as_portfolio() {
            self.state.fit(portfolio);
        }
        self.stamp = document.stamp();
        self.preview = None;
        self.prospects = Prospects::default();
        self.years = PlayedYears::default();
    }

    pub fn begin_frame(&mut self, document: &Document, fronts: Fronts, stage: &Stage, seed: u32, turn: &mut Turn) {
        let Some(portfolio) = document.instance().as_portfolio() else { return };
        let chosen = self.chosen(document, fronts, stage).map(<[u16]>::to_vec);
        self.prospects.work(portfolio, self.preview.as_ref().or(chosen.as_ref()), &self.state, turn);
        self.years.play(portfolio, chosen, seed, self.state.years, stage.is_calm(), turn);
    }
}

fn check_room(project: u16, own: &[u16], portfolio: &Portfolio) -> Result<(), Error> {
    let spent = portfolio.cost_of(own);
    let cost = portfolio.project(project).cost;
    if spent + cost <= portfolio.most_cost() {
        return Ok(());
    }
    let name = match portfolio.project(project).name.as_str() {
        "" => phrase!("decision-project-number", number = project),
        name => quoted(name),
    };
    let cause = phrase!("decision-no-room", name = name, cost = cost, left = short(portfolio.budget() - spent, 2));
    Err(Error::new(cause).mend(phrase!("decision-no-room-mend")))
}

/// The one nearest to being best at every goal, with each goal measured by its range.
fn compromise<'a>(front: &[&'a Found]) -> Option<&'a Found> {
    let (best, worst) = bounds(&front.iter().map(|found| found.costs).collect::<Vec<_>>());
    let distance = |found: &Found| {
        let share = |goal: usize| (found.costs[goal] - best[goal]) / (worst[goal] - best[goal]).max(f64::MIN_POSITIVE);
        (0..found.costs.len()).map(|goal| share(goal) * share(goal)).sum::<f64>()
    };
    front.iter().copied().min_by(|a, b| distance(a).total_cmp(&distance(b)))
}
