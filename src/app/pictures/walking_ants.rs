//! The ants on the map during a run. A real one takes microseconds, so these walk the tours that the colony keeps.

use crate::app::document::tour_document::TourDocument;
use crate::app::page::effect::Effect;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::run::lane::Lane;
use crate::app::run::session::{Phase, Session};
use crate::run::algorithms::Mechanism;
use crate::tsptw::Tour;
use crate::views::tours::map::WalkingAnt;

const ANTS: usize = 14;
/// In seconds: a round trip, and the time between two ants that set out.
const LAP: f64 = 7.0;
const HEADWAY: f64 = LAP / ANTS as f64;
/// On a larger map they would only be specks, and drawing it in every frame would be slow.
const MOST_CUSTOMERS: usize = 60;

struct Trip {
    tour: Tour,
    began: f64,
}

#[derive(Default)]
pub(crate) struct WalkingAnts {
    /// The latest last.
    trips: Vec<Trip>,
    /// How many have set out. They take the colony's tours in turn.
    departures: usize,
    /// The session's number for their run.
    run: u64,
}

impl WalkingAnts {
    pub fn are_out(&self) -> bool {
        !self.trips.is_empty()
    }

    pub fn at(&self, now: f64) -> Vec<WalkingAnt> {
        let ant = |trip: &Trip| WalkingAnt { tour: trip.tour.clone(), progress: ((now - trip.began) / LAP).min(1.0) };
        self.trips.iter().map(ant).collect()
    }

    /// They are gone as soon as their run rests or is replaced.
    pub fn follow(&mut self, session: &Session) {
        if self.run != session.number() || session.phase() != Phase::Running {
            *self = Self { run: session.number(), ..Self::default() };
        }
    }

    pub fn begin_frame(&mut self, document: TourDocument, session: &Session, stage: &Stage, turn: &mut Turn) {
        let is_wanted = session.phase() == Phase::Running && !stage.is_calm() && !stage.look().inside;
        let has_ants = |lane: &&Lane| lane.settings().algorithm.descriptor().mechanism == Mechanism::Pheromone;
        let colony = session.lanes().first().filter(has_ants);
        let tours = colony.filter(|_| is_wanted && document.customers() <= MOST_CUSTOMERS).map_or(&[][..], Lane::found);
        if tours.is_empty() {
            return self.trips.clear();
        }
        let now = turn.now();
        self.trips.retain(|trip| now - trip.began < LAP);
        if self.trips.last().is_none_or(|latest| now - latest.began >= HEADWAY) {
            self.trips.push(Trip { tour: tours[self.departures % tours.len()].solution.clone(), began: now });
            self.departures += 1;
        }
        turn.emit(Effect::Redraw);
    }
}
