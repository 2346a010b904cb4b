//! What Run will do: the settings, the rivals in a race, and the pace.

use super::default_solver;
use super::fronts::Fronts;
use super::scores::far_behind;
use crate::Error;
use crate::app::document::current::Document;
use crate::app::embed::link::read_rival;
use crate::app::page::effect::Effect;
use crate::app::page::forms::{Field, Forms};
use crate::app::page::id::Id;
use crate::app::page::turn::Turn;
use crate::app::shell::notices::{Notice, NoticeMessage, Topic};
use crate::run::algorithms::Coverage;
use crate::run::warnings::Advice;
use crate::run::{Algorithm, Budget, Settings, brute_force_estimate};
use std::ops::RangeInclusive;

pub(crate) const MOST_RIVALS: usize = 3;
/// The seconds that a run plays over.
pub(crate) const USUAL_PACE: f64 = 15.0;
pub(crate) const PACES: RangeInclusive<f64> = 1.0..=600.0;
const USUAL_SECONDS: f64 = 2.0;
/// A new seed is short enough to read out.
const SEEDS: u32 = 1_000_000;

/// The pace at a position of its slider, where each step to the right halves the time.
pub(crate) fn pace_at(position: f64) -> f64 {
    (USUAL_PACE / libm::exp2(position)).round().clamp(*PACES.start(), *PACES.end())
}

pub(crate) fn slider_position(pace: f64) -> f64 {
    libm::log2(USUAL_PACE / pace)
}

#[derive(Clone, Copy, Debug, PartialEq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Unit {
    Evaluations,
    Seconds,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PlanMessage {
    Adopt(Plan),
    /// These settings, without rivals.
    RunAlone(Settings),
    SetAlgorithm(Algorithm),
    NextAlgorithm,
    /// Makes the Lab's script the algorithm, unless it is in the race already.
    UseScript,
    SetSeed(f64),
    NewSeed,
    SetBudget(f64),
    SetUnit(Unit),
    SetParameter(String, f64),
    RestoreDefaults,
    /// Takes the advice of the warning that is shown.
    Mend,
    /// Says how long brute force will take, if that is the algorithm.
    Estimate,
    SetPace(f64),
    ToggleFullSpeed,
    AddRival,
    CopyAsRival,
    SetRivals(Vec<Settings>),
    SetRivalParameter {
        rival: usize,
        name: String,
        value: f64,
    },
    RemoveRival(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plan {
    pub settings: Settings,
    /// The others in a race. They get the seed and the budget of `settings`.
    pub rivals: Vec<Settings>,
    /// The seconds that a run plays over, unless it goes at full speed.
    pub pace: f64,
    pub full_speed: bool,
}

impl Default for Plan {
    fn default() -> Self {
        Self { settings: Settings::new(Algorithm::SpAco), rivals: Vec::new(), pace: USUAL_PACE, full_speed: false }
    }
}

impl Plan {
    /// The settings of every lane: the main one, then the rivals.
    pub fn lanes(&self) -> Vec<Settings> {
        let rivals = self.rivals.iter().filter(|_| !self.settings.algorithm.enumerates());
        let matched = |rival: &Settings| rival.clone().with_seed(self.settings.seed).with_budget(self.settings.budget);
        [self.settings.clone()].into_iter().chain(rivals.map(matched)).collect()
    }

    pub fn has_script(&self) -> bool {
        self.lanes().iter().any(|lane| lane.algorithm.runs_script())
    }

    pub fn has_room_for_rival(&self) -> bool {
        self.rivals.len() < MOST_RIVALS && !self.settings.algorithm.enumerates()
    }

    /// The first lane whose solver cannot do its job, and why.
    pub fn advice(&self, document: &Document, fronts: Fronts) -> Option<(usize, Advice)> {
        let lanes = fronts.session.lanes();
        let about_settings = self.lanes().iter().enumerate().find_map(|(index, settings)| {
            let lane = lanes.get(index).filter(|lane| lane.settings() == settings);
            let in_hindsight = || Some(settings.advice_after(lane?.shortfall()?));
            Some((index, settings.advice(document.instance()).or_else(in_hindsight)?))
        });
        let is_current = lanes.first().is_some_and(|lead| *lead.settings() == self.settings);
        let about_lead = || if is_current { far_behind(fronts) } else { default_solver::advice(self, document) };
        about_settings.or_else(|| Some((0, about_lead()?)))
    }

    /// Moves to another algorithm when the instance has outgrown the one that is set.
    pub fn fit(&mut self, document: &Document, turn: &mut Turn) {
        if let Err(error) = self.settings.algorithm.check(document.instance()) {
            self.settings = self.settings.clone().with_algorithm(Algorithm::Pls);
            turn.send(NoticeMessage::AddAboutSolver(format!("Switched to PLS. {error}")));
        }
    }

    pub fn update(
        &mut self,
        message: PlanMessage,
        document: &Document,
        forms: &Forms,
        fronts: Fronts,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        match message {
            PlanMessage::Adopt(plan) => *self = plan,
            PlanMessage::RunAlone(settings) => {
                self.settings = settings;
                self.rivals.clear();
            }
            PlanMessage::SetAlgorithm(algorithm) => {
                algorithm.check(document.instance())?;
                change_places(&mut self.rivals, self.settings.algorithm, algorithm);
                self.replace_settings(self.settings.clone().with_algorithm(algorithm), turn);
            }
            PlanMessage::UseScript if self.has_script() => {}
            PlanMessage::UseScript => turn.send(PlanMessage::SetAlgorithm(Algorithm::Script)),
            PlanMessage::NextAlgorithm => {
                let later = Algorithm::searches().skip_while(|&algorithm| algorithm != self.settings.algorithm).nth(1);
                turn.send(PlanMessage::SetAlgorithm(later.unwrap_or(Algorithm::ALL[0])));
            }
            PlanMessage::SetSeed(seed) => self.settings.seed = Settings::seed_from(seed)?,
            PlanMessage::NewSeed => {
                let seed = turn.random_below(SEEDS);
                self.replace_settings(self.settings.clone().with_seed(seed), turn);
            }
            PlanMessage::SetBudget(amount) => {
                self.settings.budget = Budget::from_parts(self.settings.budget.parts().0, amount)?;
            }
            PlanMessage::SetUnit(unit) => {
                let budget = if unit == Unit::Seconds { Budget::Seconds(USUAL_SECONDS) } else { Budget::default() };
                self.replace_settings(self.settings.clone().with_budget(budget), turn);
            }
            PlanMessage::SetParameter(name, value) => {
                self.settings.set(&name, value).map_err(Error::with_place_in_words)?;
                turn.send(PlanMessage::Estimate);
            }
            PlanMessage::RestoreDefaults => self.replace_settings(self.settings.with_default_parameters(), turn),
            PlanMessage::Mend => self.mend(document, fronts),
            PlanMessage::Estimate => self.estimate(document, turn),
            PlanMessage::SetPace(seconds) => {
                self.pace = seconds;
                self.full_speed = false;
            }
            PlanMessage::ToggleFullSpeed => self.full_speed = !self.full_speed,
            PlanMessage::AddRival | PlanMessage::CopyAsRival if !self.has_room_for_rival() => {}
            PlanMessage::AddRival => self.rivals.push(read_rival(forms.text(Field::Rival))?),
            PlanMessage::CopyAsRival => self.rivals.push(as_rival(self.settings.clone())),
            PlanMessage::SetRivals(rivals) => self.rivals = rivals,
            PlanMessage::SetRivalParameter { rival, name, value } => {
                if let Some(rival) = self.rivals.get_mut(rival) {
                    rival.set(&name, value).map_err(Error::with_place_in_words)?;
                }
            }
            PlanMessage::RemoveRival(index) => {
                if index < self.rivals.len() {
                    self.rivals.remove(index);
                    turn.send(NoticeMessage::ClearProblems);
                    turn.emit(Effect::Focus(Id::Field(Field::Rival)));
                }
            }
        }
        Ok(())
    }

    /// A change that writes over the settings' fields, and so ends any problem with what was typed there.
    fn replace_settings(&mut self, settings: Settings, turn: &mut Turn) {
        self.settings = settings;
        turn.send(NoticeMessage::ClearProblems);
        turn.send(PlanMessage::Estimate);
    }

    fn mend(&mut self, document: &Document, fronts: Fronts) {
        match self.advice(document, fronts) {
            Some((0, advice)) => self.settings = advice.mended,
            Some((lane, advice)) => {
                self.settings.budget = advice.mended.budget;
                self.rivals[lane - 1] = as_rival(advice.mended);
            }
            None => {}
        }
    }

    fn estimate(&self, document: &Document, turn: &mut Turn) {
        if self.settings.algorithm.descriptor().coverage == Coverage::EveryTour
            && let Ok((_, sentence)) = brute_force_estimate(document.instance(), &self.settings, turn.clock)
        {
            let words =
                format!("{}: {sentence} The number of scenarios is under Settings.", self.settings.algorithm.label());
            turn.notify(Notice::note(words).about(Topic::Solver));
        }
    }
}

/// When a rival's algorithm takes the lead, the former lead takes its place, so that none races itself by accident.
pub(crate) fn change_places(rivals: &mut [Settings], former: Algorithm, lead: Algorithm) {
    if let Some(twin) = rivals.iter_mut().find(|rival| **rival == Settings::new(lead))
        && !former.enumerates()
    {
        *twin = Settings::new(former);
    }
}

/// A rival has no seed or budget of its own.
fn as_rival(settings: Settings) -> Settings {
    let blank = Settings::new(settings.algorithm);
    settings.with_seed(blank.seed).with_budget(blank.budget)
}
