//! What Run will do: the settings, the rivals in a race, and the pace.

use super::as_text::read_rival;
use crate::Error;
use crate::app::document::current::Document;
use crate::app::page::effect::Effect;
use crate::app::page::forms::{Field, Forms};
use crate::app::page::id::Id;
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, NoticeMessage, Topic};
use crate::app::page::turn::Turn;
use crate::run::algorithms::Coverage;
use crate::run::warnings::Advice;
use crate::run::{Algorithm, Budget, Settings, time_brute_force};
use crate::words::phrase;
use std::ops::RangeInclusive;

pub(crate) const MOST_RIVALS: usize = 3;
/// The seconds that a run plays over.
pub(crate) const USUAL_PACE: f64 = 15.0;
pub(crate) const PACES: RangeInclusive<f64> = 1.0..=600.0;
/// The paces on the slider, from left to right. One more notch, at the end, is full speed.
pub(crate) const NOTCHES: [f64; 7] = [120.0, 60.0, 30.0, USUAL_PACE, 8.0, 4.0, 2.0];
const USUAL_SECONDS: f64 = 2.0;
/// A new seed is short enough to read out.
const SEEDS: u32 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Unit {
    Evaluations,
    Seconds,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NextRunMessage {
    Adopt(NextRun),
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
    /// Says how long brute force will take, if that is the algorithm.
    Estimate,
    SetPace(f64),
    GoFullSpeed,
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

impl Sendable for NextRunMessage {}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct NextRun {
    pub settings: Settings,
    /// The others in a race. They get the seed and the budget of `settings`.
    pub rivals: Vec<Settings>,
    /// The seconds that a run plays over, unless it goes at full speed.
    pub pace: f64,
    pub full_speed: bool,
}

impl Default for NextRun {
    fn default() -> Self {
        Self { settings: Settings::new(Algorithm::SpAco), rivals: Vec::new(), pace: USUAL_PACE, full_speed: false }
    }
}

impl NextRun {
    /// The settings of every lane: the main one, then the rivals.
    pub fn lanes(&self) -> Vec<Settings> {
        let rivals = self.rivals.iter().filter(|_| !self.settings.algorithm.enumerates());
        let matched = |rival: &Settings| rival.clone().with_seed(self.settings.seed).with_budget(self.settings.budget);
        [self.settings.clone()].into_iter().chain(rivals.map(matched)).collect()
    }

    /// Where the slider for the pace stands. A link may name a pace between two notches.
    pub fn notch(&self) -> usize {
        if self.full_speed {
            return NOTCHES.len();
        }
        NOTCHES.iter().position(|&seconds| seconds <= self.pace).unwrap_or(NOTCHES.len() - 1)
    }

    pub fn has_script(&self) -> bool {
        self.lanes().iter().any(|lane| lane.algorithm.runs_script())
    }

    pub fn has_room_for_rival(&self) -> bool {
        self.rivals.len() < MOST_RIVALS && !self.settings.algorithm.enumerates()
    }

    /// Moves to another algorithm when the instance has outgrown the one that is set.
    pub fn fit(&mut self, document: &Document, turn: &mut Turn) {
        if let Err(error) = self.settings.algorithm.check(document.instance()) {
            self.settings = self.settings.clone().with_algorithm(Algorithm::Pls);
            turn.send(NoticeMessage::AddAboutSolver(phrase!("run-switched-to-pls", error = error)));
        }
    }

    pub fn update(
        &mut self,
        message: NextRunMessage,
        document: &Document,
        forms: &Forms,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        match message {
            NextRunMessage::Adopt(next_run) => *self = next_run,
            NextRunMessage::RunAlone(settings) => {
                self.settings = settings;
                self.rivals.clear();
            }
            NextRunMessage::SetAlgorithm(algorithm) => {
                algorithm.check(document.instance())?;
                change_places(&mut self.rivals, self.settings.algorithm, algorithm);
                self.replace_settings(self.settings.clone().with_algorithm(algorithm), turn);
            }
            NextRunMessage::UseScript if self.has_script() => {}
            NextRunMessage::UseScript => turn.send(NextRunMessage::SetAlgorithm(Algorithm::Script)),
            NextRunMessage::NextAlgorithm => {
                let later = Algorithm::searches().skip_while(|&algorithm| algorithm != self.settings.algorithm).nth(1);
                turn.send(NextRunMessage::SetAlgorithm(later.unwrap_or(Algorithm::ALL[0])));
            }
            NextRunMessage::SetSeed(seed) => {
                self.settings.seed =
                    Settings::seed_from(seed).map_err(|error| error.only_at(phrase!("run-field-seed")))?;
            }
            NextRunMessage::NewSeed => {
                let seed = turn.random_below(SEEDS);
                self.replace_settings(self.settings.clone().with_seed(seed), turn);
            }
            NextRunMessage::SetBudget(amount) => self.settings.budget = typed_budget(self.settings.budget, amount)?,
            NextRunMessage::SetUnit(unit) => {
                let budget = if unit == Unit::Seconds { Budget::Seconds(USUAL_SECONDS) } else { Budget::default() };
                self.replace_settings(self.settings.clone().with_budget(budget), turn);
            }
            NextRunMessage::SetParameter(name, value) => {
                set_typed_parameter(&mut self.settings, &name, value)?;
                turn.send(NextRunMessage::Estimate);
            }
            NextRunMessage::RestoreDefaults => self.replace_settings(self.settings.with_default_parameters(), turn),
            NextRunMessage::Estimate => self.estimate(document, turn),
            NextRunMessage::SetPace(seconds) => {
                self.pace = seconds;
                self.full_speed = false;
            }
            NextRunMessage::GoFullSpeed => self.full_speed = true,
            NextRunMessage::ToggleFullSpeed => self.full_speed = !self.full_speed,
            NextRunMessage::AddRival | NextRunMessage::CopyAsRival if !self.has_room_for_rival() => {}
            NextRunMessage::AddRival => self.rivals.push(read_rival(forms.text(Field::Rival))?),
            NextRunMessage::CopyAsRival => self.rivals.push(as_rival(self.settings.clone())),
            NextRunMessage::SetRivals(rivals) => self.rivals = rivals,
            NextRunMessage::SetRivalParameter { rival, name, value } => {
                if let Some(rival) = self.rivals.get_mut(rival) {
                    set_typed_parameter(rival, &name, value)?;
                }
            }
            NextRunMessage::RemoveRival(index) => {
                if index < self.rivals.len() {
                    self.rivals.remove(index);
                    turn.send(NoticeMessage::ClearProblems);
                    turn.emit(Effect::Focus(Id::Field(Field::Rival).into()));
                }
            }
        }
        Ok(())
    }

    /// A change that writes over the settings' fields, and so ends any problem with what was typed there.
    fn replace_settings(&mut self, settings: Settings, turn: &mut Turn) {
        self.settings = settings;
        turn.send(NoticeMessage::ClearProblems);
        turn.send(NextRunMessage::Estimate);
    }

    /// `lane` counts the main one, then the rivals.
    pub fn take_advice(&mut self, lane: usize, advice: Advice) {
        if lane == 0 {
            self.settings = advice.mended;
        } else {
            self.settings.budget = advice.mended.budget;
            self.rivals[lane - 1] = as_rival(advice.mended);
        }
    }

    fn estimate(&self, document: &Document, turn: &mut Turn) {
        if self.settings.algorithm.descriptor().coverage == Coverage::EveryTour
            && let Some(instance) = document.instance().as_tours()
            && let Ok((_, sentence)) = time_brute_force(instance, &self.settings, turn.clock)
        {
            let words = phrase!("run-brute-force-note", solver = self.settings.algorithm.label(), estimate = sentence);
            turn.notify(Notice::note(words).about(Topic::Solver));
        }
    }
}

/// Another amount in the same unit. An error calls the unit as the form does.
fn typed_budget(before: Budget, amount: f64) -> Result<Budget, Error> {
    let (budget, unit) = match before {
        Budget::Evaluations(_) => (Budget::evaluations(amount), phrase!("run-field-evaluations")),
        Budget::Seconds(_) => (Budget::seconds(amount), phrase!("run-field-seconds")),
    };
    budget.map_err(|error| error.only_at(unit))
}

/// An error calls the parameter as the form does.
fn set_typed_parameter(settings: &mut Settings, name: &str, value: f64) -> Result<(), Error> {
    let parameter = settings.algorithm.parameters().iter().find(|parameter| parameter.name == name);
    settings.set(name, value).map_err(|error| match parameter {
        Some(parameter) => error.only_at(parameter.name_in_words()),
        None => error,
    })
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
