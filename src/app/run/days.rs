//! Playing the chosen tour on drawn days.

use super::choice::{Choice, ChoiceMessage};
use super::fronts::Fronts;
use super::next_run::NextRun;
use crate::Error;
use crate::app::document::current::Document;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::stage::{Stage, StageMessage};
use crate::app::page::turn::Turn;
use crate::tsptw::simulation::day::{self, Day};
use crate::tsptw::{Point, Tour};
use crate::words::phrase;

/// The seconds that one day takes on screen.
const DAY_LENGTH: f64 = 8.0;
const BATCH: usize = 1000;
pub(crate) const MOST_DAYS: usize = 100_000;
/// A frame simulates at most this many stops. Within that, the pile grows by a twentieth, so the mean can be seen to settle.
const STOPS_PER_FRAME: usize = 20_000;
const GROWTH_DIVISOR: usize = 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Objective {
    Effort,
    #[default]
    Lateness,
}

impl Objective {
    pub fn of(self, point: Point) -> f64 {
        match self {
            Self::Effort => point[0],
            Self::Lateness => point[1],
        }
    }
}

/// The days that the user has asked for. They are played again for whichever tour is chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Played {
    pub count: usize,
    /// Whether the last of them is shown by itself, on the map and the timeline.
    pub shows_last: bool,
    pub objective: Objective,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DaysMessage {
    PlayOne,
    AddMany,
    Clear,
    PileUp(Objective),
    Adopt(Played),
}

impl Sendable for DaysMessage {}

/// All that decides a pile's days.
#[derive(PartialEq)]
struct Maker {
    revision: u64,
    seed: u32,
    tour: Tour,
}

/// The day on screen.
struct Playing {
    day: Day,
    began: f64,
    is_over: bool,
}

/// One tour's days.
pub(crate) struct Pile {
    maker: Maker,
    source: day::Days,
    pub expected: Option<Point>,
    /// The costs if every visit takes its mean time.
    pub planned: Point,
    pub costs: Vec<Point>,
    playing: Option<Playing>,
    /// Days that are still to be added.
    owed: usize,
}

#[derive(Default)]
pub(crate) struct Days {
    pile: Option<Pile>,
    played: Played,
    /// Whether the last day is to be seen passing, and not only at its end.
    is_live: bool,
    lineage: u64,
}

impl Pile {
    fn new(maker: Maker, document: TourDocument) -> Self {
        let mut source = day::Days::new(document.instance(), &maker.tour, maker.seed);
        let planned = source.average().costs;
        Self { maker, source, expected: None, planned, costs: Vec::new(), playing: None, owed: 0 }
    }

    pub fn is_growing(&self) -> bool {
        self.owed > 0
    }

    /// Whether a day is on screen, under way or over.
    pub fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    /// The costs of the day that has been played to its end.
    pub fn last_played(&self) -> Option<Point> {
        self.playing.as_ref().filter(|playing| playing.is_over).map(|playing| playing.day.costs)
    }

    fn finish_day(&mut self) {
        if let Some(playing) = self.playing.as_mut().filter(|playing| !playing.is_over) {
            playing.is_over = true;
            self.costs.push(playing.day.costs);
        }
    }

    fn drawn(&self) -> usize {
        self.costs.len() + usize::from(self.playing.as_ref().is_some_and(|playing| !playing.is_over))
    }

    /// Draws at most `batch` of the days that are missing.
    fn catch_up(&mut self, played: Played, batch: usize, now: f64) {
        if self.drawn() < played.count {
            self.finish_day();
            self.playing = None;
        }
        for _ in 0..(played.count - self.drawn()).min(batch) {
            let day = self.source.draw();
            if played.shows_last && self.costs.len() + 1 == played.count {
                self.playing = Some(Playing { day, began: now, is_over: false });
            } else {
                self.costs.push(day.costs);
            }
        }
        self.owed = played.count - self.drawn();
    }
}

impl Days {
    pub fn pile(&self) -> Option<&Pile> {
        self.pile.as_ref()
    }

    pub fn played(&self) -> Played {
        self.played
    }

    pub fn objective(&self) -> Objective {
        self.played.objective
    }

    /// The day on screen and the time in it, if it belongs to the tour on screen.
    pub fn playing(&self, choice: &Choice, now: f64) -> Option<(&Day, f64)> {
        let pile =
            self.pile.as_ref().filter(|pile| choice.shown().is_some_and(|shown| shown.tour == pile.maker.tour))?;
        let Playing { day, began, is_over } = pile.playing.as_ref()?;
        let start = day.visits.first()?.leave;
        let end = day.visits.last()?.arrive;
        let share = (now - began) / DAY_LENGTH;
        Some((day, if *is_over || share >= 1.0 { end } else { start + share * (end - start) }))
    }

    pub fn update(
        &mut self,
        message: DaysMessage,
        document: TourDocument,
        chosen: &[u16],
        stage: &Stage,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        match message {
            DaysMessage::PlayOne | DaysMessage::AddMany if !can_play(chosen, document) => {
                return Err(Error::new(phrase!("days-no-tour")).mend(phrase!("days-no-tour-mend")));
            }
            DaysMessage::PlayOne | DaysMessage::AddMany if self.played.count == MOST_DAYS => {
                return Err(Error::new(phrase!("days-full", most = MOST_DAYS)).mend(phrase!("days-full-mend")));
            }
            DaysMessage::PlayOne | DaysMessage::AddMany if !stage.look().days => {
                turn.send(StageMessage::ShowDays(true));
                turn.send(message);
            }
            DaysMessage::PlayOne => {
                self.ask_for(1, turn);
                self.played.shows_last = true;
                self.is_live = true;
            }
            DaysMessage::AddMany => {
                self.ask_for(BATCH, turn);
                self.played.shows_last = false;
            }
            DaysMessage::Clear => turn.send(StageMessage::ShowDays(false)),
            DaysMessage::PileUp(objective) => self.played.objective = objective,
            DaysMessage::Adopt(played) => *self = Self { played, lineage: self.lineage, ..Self::default() },
        }
        Ok(())
    }

    fn ask_for(&mut self, more: usize, turn: &mut Turn) {
        self.played.count = (self.played.count + more).min(MOST_DAYS);
        turn.send(ChoiceMessage::Hold);
    }

    fn clear(&mut self) {
        self.pile = None;
        self.played = Played { objective: self.played.objective, ..Played::default() };
    }

    pub fn follow(&mut self, document: &Document, next_run: &NextRun, stage: &Stage) {
        if self.lineage != document.stamp().lineage || !stage.look().days {
            self.lineage = document.stamp().lineage;
            self.clear();
        }
        let revision = document.stamp().revision;
        self.pile.take_if(|pile| pile.maker.revision != revision || pile.maker.seed != next_run.settings.seed);
    }

    pub fn begin_frame(
        &mut self,
        document: TourDocument,
        choice: &Choice,
        fronts: Fronts,
        next_run: &NextRun,
        stage: &Stage,
        turn: &mut Turn,
    ) {
        let tour = choice.chosen(fronts);
        if !stage.look().days || !can_play(tour, document) {
            self.pile = None;
            return;
        }
        let maker = Maker { revision: document.stamp().revision, seed: next_run.settings.seed, tour: tour.to_vec() };
        self.pile.take_if(|pile| pile.maker != maker);
        let pile = self.pile.get_or_insert_with(|| Pile::new(maker, document));
        if let Some(shown) = choice.shown().filter(|shown| shown.tour == tour) {
            pile.expected = Some(shown.objectives);
        }
        let most = STOPS_PER_FRAME / document.customers();
        let batch = if stage.is_calm() { most } else { most.min(1 + pile.costs.len() / GROWTH_DIVISOR) };
        pile.catch_up(self.played, batch, turn.now());
        let under_way = pile.playing.as_ref().filter(|playing| !playing.is_over);
        if pile.is_growing() || under_way.is_some() {
            turn.emit(Effect::Redraw);
        }
        let is_passing =
            |playing: &Playing| self.is_live && !stage.is_calm() && turn.now() - playing.began < DAY_LENGTH;
        if under_way.is_some_and(|playing| !is_passing(playing)) {
            pile.finish_day();
            self.is_live = false;
        }
    }
}

fn can_play(tour: &[u16], document: TourDocument) -> bool {
    tour.len() == document.customers() && document.instance().can_drive(tour)
}
