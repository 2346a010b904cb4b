//! What stands behind a script's `problem`, inside its sandbox: the simulator, the budget, the archive, and the tape.

use crate::formats::compact;
use crate::formats::result_json::settings_from_json;
use crate::pareto::Archive;
use crate::run::Budget;
use crate::run::algorithms::script::{check_estimates, check_room};
use crate::run::tape::{Chunk, Entry, Fault, MOST_LOG_LINES, shortened};
use crate::solvers::{BudgetSpent, Evaluator, Sample};
use crate::tsptw::{Instance, Model, Point, Tour};
use crate::words::phrase;
use crate::{Error, Random};

/// The most scenarios in one estimate, and the most service times in a drawn sample.
const LARGEST_ESTIMATE: f64 = 1e7;
const LARGEST_SAMPLE: usize = 4_000_000;
/// A sample is its seed and its size. The latest few stay drawn, and others are drawn again when they are used.
const SAMPLES_AT_HAND: usize = 4;
/// A script that goes this many steps without an evaluation would never end.
const MOST_IDLE_STEPS: u64 = 1_000_000;
const MOST_ENTRIES_IN_STEP: usize = 100_000;
/// Of the tours that are turned away, the page gets the first so many, and then one in so many.
const TRIES_ALL_SHOWN: u64 = 2000;
const TRIES_PER_SHOWN: u64 = 16;

/// Why a call of the script's has no answer.
#[derive(Debug, PartialEq)]
pub(crate) enum Refusal {
    BudgetSpent,
    Mistake(Error),
}

impl From<BudgetSpent> for Refusal {
    fn from(_: BudgetSpent) -> Self {
        Self::BudgetSpent
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Mistake(error)
    }
}

#[derive(Clone, Copy, PartialEq)]
struct SampleName {
    seed: u32,
    size: u32,
}

pub(crate) struct ScriptApi {
    instance: Instance,
    budget: Budget,
    evaluator: Evaluator<Model, 2>,
    archive: Archive<Tour, 2>,
    /// The one that was last used comes last.
    samples: Vec<(SampleName, Sample<Model, 2>)>,
    /// The tour of the present call, and whether it has passed its check.
    tour: Tour,
    is_checked: bool,
    entries: Vec<Entry>,
    seconds: f64,
    tries: u64,
    idle_steps: u64,
    step: StepTotals,
}

/// What the present step has done so far.
#[derive(Default)]
struct StepTotals {
    spent_before: u64,
    entries: usize,
    lines: usize,
}

fn whole_number(value: f64, what: &str, most: f64) -> Result<u32, Error> {
    if (1.0..=most).contains(&value) && value.fract() == 0.0 {
        return Ok(value as u32);
    }
    let found = if value.is_nan() {
        phrase!("script-count-missing")
    } else {
        phrase!("script-count-not-allowed", value = value.to_string())
    };
    Err(Error::out_of_range(found).at_name(what).mend(phrase!("script-count-mend", most = most)))
}

impl ScriptApi {
    pub fn new(instance: &str, settings: &str) -> Result<Self, Error> {
        let instance = compact::read(instance)?;
        let settings = settings_from_json(settings)?;
        let evaluations = if let Budget::Evaluations(count) = settings.budget { count } else { u64::MAX };
        Ok(Self {
            evaluator: Evaluator::new(Model::new(&instance), settings.seed, evaluations),
            instance,
            budget: settings.budget,
            archive: Archive::default(),
            samples: Vec::new(),
            tour: Tour::new(),
            is_checked: false,
            entries: Vec::new(),
            seconds: 0.0,
            tries: 0,
            idle_steps: 0,
            step: StepTotals::default(),
        })
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn archive(&self) -> &Archive<Tour, 2> {
        &self.archive
    }

    pub fn left(&self) -> f64 {
        match self.budget {
            Budget::Evaluations(count) => (count - self.evaluator.spent()) as f64,
            Budget::Seconds(_) => f64::INFINITY,
        }
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn progress(&self) -> f64 {
        match self.budget {
            Budget::Evaluations(_) => self.evaluator.progress(),
            Budget::Seconds(limit) => (self.seconds / limit).min(1.0),
        }
    }

    pub fn random(&mut self) -> f64 {
        self.evaluator.random.unit()
    }

    pub fn below(&mut self, count: f64) -> Result<usize, Error> {
        Ok(self.evaluator.random.below(whole_number(count, "n", u32::MAX.into())? as usize))
    }

    pub fn random_tour(&mut self) -> &[u16] {
        self.tour.clear();
        self.tour.extend(1..=self.instance.customers() as u16);
        self.evaluator.random.shuffle(&mut self.tour);
        self.is_checked = true;
        &self.tour
    }

    /// Takes the tour for the next call. What is not a number in the script is NaN here.
    pub fn set_tour(&mut self, stops: impl ExactSizeIterator<Item = f64> + Clone) -> Result<(), Error> {
        if self.is_checked && stops.clone().eq(self.tour.iter().map(|&stop| f64::from(stop))) {
            return Ok(());
        }
        self.is_checked = false;
        self.tour.clear();
        for (index, stop) in stops.enumerate() {
            if f64::from(stop as u16) != stop {
                let found = if stop.is_nan() {
                    phrase!("script-stop-not-number")
                } else {
                    phrase!("script-stop-not-customer", value = stop.to_string())
                };
                let mend = phrase!("script-stop-mend", customers = self.instance.customers());
                return Err(Error::new(found).at_name(format!("tour[{index}]")).mend(mend));
            }
            self.tour.push(stop as u16);
        }
        self.instance.check_tour(&self.tour)?;
        self.is_checked = true;
        Ok(())
    }

    pub fn estimate(&mut self, scenarios: f64) -> Result<Point, Refusal> {
        Ok(self.evaluator.estimate(&self.tour, whole_number(scenarios, "n", LARGEST_ESTIMATE)?)?)
    }

    fn sample_size(&self, scenarios: f64) -> Result<u32, Error> {
        whole_number(scenarios, "n", (LARGEST_SAMPLE / self.instance.customers()) as f64)
    }

    /// Returns the new sample's seed.
    pub fn draw(&mut self, scenarios: f64) -> Result<u32, Error> {
        self.sample_size(scenarios)?;
        Ok(self.evaluator.random.below(u32::MAX as usize) as u32)
    }

    pub fn simulate(&mut self, seed: u32, scenarios: f64) -> Result<Point, Refusal> {
        let name = SampleName { seed, size: self.sample_size(scenarios)? };
        let entry = match self.samples.iter().position(|(known, _)| *known == name) {
            Some(index) => self.samples.remove(index),
            None => (name, self.redraw(name)),
        };
        let costs = self.evaluator.simulate(&self.tour, &entry.1);
        self.samples.push(entry);
        Ok(costs?)
    }

    fn redraw(&mut self, name: SampleName) -> Sample<Model, 2> {
        let mut sample =
            if self.samples.len() < SAMPLES_AT_HAND { Sample::default() } else { self.samples.remove(0).1 };
        let of_run = std::mem::replace(&mut self.evaluator.random, Random::new(name.seed));
        self.evaluator.draw(name.size, &mut sample);
        self.evaluator.random = of_run;
        sample
    }

    pub fn offer(&mut self, estimates: Point) -> Result<bool, Error> {
        check_estimates(estimates)?;
        let is_kept = self.archive.offer(&self.tour, estimates);
        if let Err(error) = check_room(&self.archive) {
            self.archive.edit().pop();
            return Err(error);
        }
        self.tries += 1;
        if is_kept {
            self.record(Entry::Kept(self.tour.clone(), estimates))?;
        } else if self.tries <= TRIES_ALL_SHOWN || self.tries.is_multiple_of(TRIES_PER_SHOWN) {
            self.record(Entry::Tried(estimates))?;
        }
        Ok(is_kept)
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn clear(&mut self) -> Result<(), Error> {
        self.archive.edit().clear();
        self.record(Entry::Cleared)
    }

    pub fn say(&mut self, text: &str) -> Result<(), Error> {
        self.entries.pop_if(|entry| matches!(entry, Entry::Said(_)));
        self.record(Entry::Said(shortened(text)))
    }

    /// One step can fill the log once.
    pub fn log(&mut self, text: &str) {
        self.step.lines += 1;
        if self.step.lines <= MOST_LOG_LINES {
            self.entries.push(Entry::Logged(shortened(text)));
        }
    }

    fn record(&mut self, entry: Entry) -> Result<(), Error> {
        self.step.entries += 1;
        if self.step.entries > MOST_ENTRIES_IN_STEP {
            return Err(Error::too_large(phrase!("script-long-step")).mend(phrase!("script-long-step-mend")));
        }
        self.entries.push(entry);
        Ok(())
    }

    /// The script has yielded.
    pub fn end_step(&mut self) -> Result<(), Error> {
        let spent = self.evaluator.spent();
        let cost = spent - self.step.spent_before;
        self.step = StepTotals { spent_before: spent, ..StepTotals::default() };
        match self.entries.last_mut() {
            Some(Entry::Steps { count, cost: same }) if *same == cost => *count += 1,
            _ => self.entries.push(Entry::Steps { count: 1, cost }),
        }
        self.idle_steps = if cost == 0 { self.idle_steps + 1 } else { 0 };
        if self.idle_steps > MOST_IDLE_STEPS {
            let error = Error::new(phrase!("script-idle"));
            return Err(error.mend(phrase!("script-idle-mend")));
        }
        Ok(())
    }

    /// What has been recorded since the last chunk, which took so many `seconds`.
    pub fn take_chunk(&mut self, seconds: f64, is_answer: bool) -> Chunk {
        self.seconds += seconds;
        let entries = [Entry::Took(seconds)].into_iter().chain(self.entries.drain(..));
        Chunk { entries: entries.collect(), is_answer }
    }

    /// The search is over, in the middle of a step or not.
    pub fn finish(&mut self, fault: Option<Fault>) {
        let cost = self.evaluator.spent() - self.step.spent_before;
        self.entries.extend((cost > 0).then_some(Entry::Steps { count: 1, cost }));
        self.entries.push(Entry::End(fault));
    }
}
