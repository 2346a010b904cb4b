//! A student's own solver, played from its [tape](crate::run::tape). Nothing on that is trusted.

use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method, Search, Stepper, Task, Wording};
use crate::Error;
use crate::pareto::Archive;
use crate::run::insight::{Insight, Line};
pub(crate) use crate::run::tape::Console;
use crate::run::tape::{Entry, Fault, MOST_KEPT, MOST_LOG_LINES, Tape, shortened, shortened_phrase};
use crate::solvers::{BudgetSpent, Evaluator, Solver};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::tsptw::{Instance, Model, Point, Tour};
use crate::words::{Phrase, phrase};

const STEP: Line = Line::new(0, phrase!("own-solver-line"));
/// Saved results take no larger cost.
const LARGEST_ESTIMATE: f64 = 1e29;

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "script",
    label: phrase!("own-solver-label"),
    nickname: phrase!("own-solver-nickname"),
    about: phrase!("own-solver-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Own,
    hue: Hue::Teal,
    parameters: || &[],
    grains: &[phrase!("own-solver-step")],
    pseudocode: &[STEP],
    most_customers: MOST_CUSTOMERS,
    most_projects: None,
    start,
    obstacle: |_, _| None,
};

struct Player {
    tape: Tape,
    instance: Instance,
    archive: Archive<Tour, 2>,
    console: Console,
    seconds: f64,
    steps: u64,
    /// Of the last step.
    cost: u64,
    sentence: Option<String>,
    kept: Option<(Tour, Point)>,
}

fn start(task: &Task) -> Result<Box<dyn Search>, Error> {
    let elsewhere = || {
        let error = Error::unsupported(phrase!("own-solver-only-on-page")).at_name(DESCRIPTOR.name);
        error.mend(phrase!("own-solver-only-on-page-mend"))
    };
    let day = task.day()?;
    let player = Player {
        tape: task.new_tape.ok_or_else(elsewhere)?(),
        instance: day.clone(),
        archive: Archive::default(),
        console: Console::default(),
        seconds: 0.0,
        steps: 0,
        cost: 0,
        sentence: None,
        kept: None,
    };
    Ok(task.search(player, Model::new(day)))
}

pub(crate) fn check_estimates(estimates: Point) -> Result<(), Error> {
    match estimates.iter().find(|cost| cost.is_nan() || cost.abs() > LARGEST_ESTIMATE) {
        Some(cost) => {
            let error = Error::out_of_range(phrase!("own-solver-not-a-cost", value = format!("{cost:e}")));
            Err(error.at_name("estimates").mend(phrase!("own-solver-not-a-cost-mend")))
        }
        None => Ok(()),
    }
}

pub(crate) fn check_room(archive: &Archive<Tour, 2>) -> Result<(), Error> {
    if archive.members().len() <= MOST_KEPT {
        return Ok(());
    }
    let error = Error::too_large(phrase!("own-solver-archive-full", most = MOST_KEPT));
    Err(error.mend(phrase!("own-solver-archive-full-mend")))
}

impl Player {
    /// Returns whether the entry ended a step.
    fn play(&mut self, entry: Entry, evaluator: &mut Evaluator<Model, 2>) -> Result<bool, Option<Fault>> {
        let refused = |error: Error| Some(Fault::new(phrase!("own-solver-refused", error = error)));
        match entry {
            Entry::Kept(tour, estimates) => {
                self.instance.check_tour(&tour).and(check_estimates(estimates)).map_err(refused)?;
                self.archive.offer(&tour, estimates);
                check_room(&self.archive).map_err(refused)?;
                self.kept = Some((tour, estimates));
            }
            Entry::Tried(estimates) => {
                check_estimates(estimates).map_err(refused)?;
                self.archive.note(estimates);
            }
            Entry::Cleared => self.archive.edit().clear(),
            Entry::Said(text) => self.sentence = Some(shortened(&text)),
            Entry::Logged(text) => {
                let lines = &mut self.console.lines;
                lines.push(shortened(&text));
                lines.drain(..lines.len().saturating_sub(MOST_LOG_LINES));
            }
            Entry::Took(seconds) if seconds.is_finite() => self.seconds += seconds.max(0.0),
            Entry::Took(_) | Entry::Steps { count: 0, .. } => {}
            Entry::Steps { cost, .. } => {
                let overspent = |BudgetSpent| refused(Error::new(phrase!("own-solver-overspent")));
                evaluator.charge(cost).map_err(overspent)?;
                self.cost = cost;
                self.steps += 1;
                return Ok(true);
            }
            Entry::End(fault) => {
                return Err(fault.map(|fault| Fault { message: shortened_phrase(&fault.message), ..fault }));
            }
        }
        Ok(false)
    }
}

impl Solver<Model, 2> for Player {
    fn step(&mut self, evaluator: &mut Evaluator<Model, 2>) -> Result<(), BudgetSpent> {
        self.sentence = None;
        self.kept = None;
        while let Some(entry) = self.tape.next() {
            match self.play(entry, evaluator) {
                Ok(false) => {}
                Ok(true) => break,
                Err(fault) => {
                    self.console.fault = fault;
                    return Err(BudgetSpent);
                }
            }
        }
        Ok(())
    }

    fn archive(&self) -> &Archive<Tour, 2> {
        &self.archive
    }
}

impl Method<Model, 2> for Player {
    fn insight(&self, _: &Model, _: &Wording) -> Insight {
        let sentence = match (&self.sentence, &self.kept) {
            (Some(own_words), _) => Phrase::verbatim(own_words),
            (None, Some(_)) => phrase!("own-solver-kept", step = self.steps, count = self.cost),
            (None, None) => phrase!("own-solver-kept-nothing", step = self.steps, count = self.cost),
        };
        let (tour, estimates) = self.kept.clone().unzip();
        Insight {
            solution: tour.unwrap_or_default(),
            marks: estimates.map(|estimates| (estimates.into(), phrase!("own-solver-mark"))).into_iter().collect(),
            ..Insight::saying(STEP, sentence)
        }
    }
}

impl Stepper for Player {
    fn steps_ready(&self) -> u64 {
        self.tape.steps_ready()
    }

    fn seconds_elsewhere(&self) -> f64 {
        self.seconds
    }

    fn console(&self) -> Option<&Console> {
        Some(&self.console)
    }
}
