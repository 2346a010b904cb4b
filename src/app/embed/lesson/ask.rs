//! What a step can ask, and how an answer is judged.

use super::step_passage::StepPassage;
use super::typed_number;
use crate::run::choice::capped;
use crate::tsptw::Point;
use crate::views::tours::map::Layer;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Ask {
    Choice(Vec<Alternative>),
    Number(Number),
    Tour(TourTask),
    Deed(Deed),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Alternative {
    pub text: String,
    pub is_right: bool,
    /// Why it is wrong.
    pub why: String,
    pub shows: Illustration,
}

/// How the picture is set to show a right answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Illustration {
    /// A tour or a portfolio.
    pub pick: Option<Vec<u16>>,
    /// How many customers the ant has visited.
    pub ant: Option<usize>,
    pub layer: Option<Layer>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Number {
    pub answer: f64,
    /// How far off an answer may be.
    pub within: f64,
    pub unit: String,
    pub slips: Vec<Slip>,
    pub too_low: String,
    pub too_high: String,
    pub shows: Illustration,
}

/// A wrong number that the teacher has foreseen.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slip {
    pub answer: f64,
    pub within: f64,
    pub why: String,
}

/// A tour is to be picked or built.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TourTask {
    pub goal: Goal,
    /// What to say of a tour that drives too long, and of one that is too late.
    pub too_long: String,
    pub too_late: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Goal {
    /// It must beat tour B.
    Beat,
    /// It must be the shortest with at most this expected lateness.
    Shortest(f64),
}

/// Something to do, which the page notices by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Deed {
    Build,
    Run,
    Days(usize),
    Study,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Judgement {
    Right,
    /// With the passage that explains why.
    Wrong(StepPassage),
}

impl Ask {
    pub fn can_be_wrong(&self) -> bool {
        !matches!(self, Self::Deed(_))
    }

    pub fn illustration(&self) -> Option<&Illustration> {
        match self {
            Self::Choice(alternatives) => alternatives.iter().find(|choice| choice.is_right).map(|right| &right.shows),
            Self::Number(number) => Some(&number.shows),
            Self::Tour(_) | Self::Deed(_) => None,
        }
    }
}

impl Alternative {
    /// `index` is its place among the step's choices.
    pub fn judge(&self, index: usize) -> Judgement {
        if self.is_right { Judgement::Right } else { Judgement::Wrong(StepPassage::WhyNotChoice(index)) }
    }
}

/// An answer on the very edge counts, although 0.4 − 0.3 is a little more than 0.1 to a computer.
fn is_near(given: f64, answer: f64, within: f64) -> bool {
    const ROUNDING: f64 = 1e-9;
    (given - answer).abs() <= within + ROUNDING * answer.abs()
}

impl Number {
    pub fn judge(&self, given: f64) -> Judgement {
        if is_near(given, self.answer, self.within) {
            return Judgement::Right;
        }
        let foreseen = self.slips.iter().position(|slip| is_near(given, slip.answer, slip.within));
        let general = if given < self.answer { StepPassage::TooLow } else { StepPassage::TooHigh };
        Judgement::Wrong(foreseen.map_or(general, StepPassage::Slip))
    }

    /// The number in what a student has typed. Where it can be read in two ways, the student is not marked down.
    pub fn typed(&self, text: &str) -> Option<f64> {
        let error = |reading: &f64| (reading - self.answer).abs();
        typed_number::readings(text, &self.unit).into_iter().min_by(|a, b| error(a).total_cmp(&error(b)))
    }
}

impl TourTask {
    /// `None` if there is nothing to judge yet: no tour B, no front, or a tour as good as B and no better.
    pub fn judge(&self, given: Point, tour_b: Option<Point>, front: &[Point], tolerance: f64) -> Option<Judgement> {
        let [longest, latest] = match self.goal {
            Goal::Beat => tour_b.filter(|b| (0..2).any(|goal| (b[goal] - given[goal]).abs() > tolerance))?,
            Goal::Shortest(cap) => [front[capped(front, cap)?][0], cap],
        };
        Some(if given[1] > latest + tolerance {
            Judgement::Wrong(StepPassage::TooLate)
        } else if given[0] > longest + tolerance {
            Judgement::Wrong(StepPassage::TooLong)
        } else {
            Judgement::Right
        })
    }
}
