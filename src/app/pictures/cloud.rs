//! Tours drawn at random, with their true values: the crowd that the front is the edge of.

use crate::Random;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::effect::Effect;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::run::scorer::Scorer;
use crate::tsptw::{Point, Tour};

/// The stops of all its tours together: a thousand tours at nine customers.
const STOPS: usize = 9000;
/// The seconds of each frame that it may take.
const TIME_FOR_SCORING: f64 = 0.005;
/// The axes are fitted to the first few, so that they hold still while the rest come.
const TOURS_FOR_AXES: usize = 40;
/// It is the same cloud for every student.
const SEED: u32 = 1;

struct Scoring {
    scorer: Scorer,
    /// The next one last.
    waiting: Vec<Tour>,
}

#[derive(Default)]
pub(crate) struct Cloud {
    points: Vec<Point>,
    scoring: Option<Scoring>,
    revision: u64,
}

impl Scoring {
    fn new(document: TourDocument) -> Self {
        let mut random = Random::new(SEED);
        let mut tour: Tour = (1..=document.customers() as u16).collect();
        let draw = |_| {
            random.shuffle(&mut tour);
            tour.clone()
        };
        Self {
            scorer: Scorer::new(&document.instance().clone().into()),
            waiting: (0..STOPS / document.customers()).map(draw).collect(),
        }
    }
}

impl Cloud {
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The points that the axes should hold.
    pub fn outline(&self) -> &[Point] {
        &self.points[..self.points.len().min(TOURS_FOR_AXES)]
    }

    pub fn begin_frame(&mut self, document: TourDocument, stage: &Stage, turn: &mut Turn) {
        if !stage.look().cloud || self.revision != document.stamp().revision {
            *self = Self { revision: document.stamp().revision, ..Self::default() };
        }
        if !stage.look().cloud {
            return;
        }
        let Scoring { scorer, waiting } = self.scoring.get_or_insert_with(|| Scoring::new(document));
        let deadline = turn.now() + TIME_FOR_SCORING;
        while let Some(tour) = waiting.last() {
            if turn.now() >= deadline || scorer.score(std::slice::from_ref(tour), deadline, turn.clock) == 0 {
                return turn.emit(Effect::Redraw);
            }
            self.points.extend(scorer.known(tour).map(|costs| costs.array()));
            waiting.pop();
        }
    }
}
