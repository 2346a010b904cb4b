//! Costs whose number is known only at run time, for the code that serves every problem.

use super::indicators;
use serde::{Deserialize, Serialize};
use std::ops::Deref;

/// The most goals that an instance may have. The least is two.
pub(crate) const MOST_GOALS: usize = 4;

/// One cost for each of two to four goals, all minimised. It reads like a slice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Costs {
    /// Those beyond the last goal are zero, so they decide no comparison.
    values: [f64; MOST_GOALS],
    goals: u8,
}

impl Costs {
    /// The first `R` of them.
    pub fn array<const R: usize>(self) -> [f64; R] {
        std::array::from_fn(|goal| self.values[goal])
    }

    /// Those of two goals, for a chart.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn of_goals(self, goals: [usize; 2]) -> [f64; 2] {
        goals.map(|goal| self.values[goal])
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub fn dominates(self, other: Self) -> bool {
        super::covers(&self.values, &other.values) && self != other
    }
}

impl<const R: usize> From<[f64; R]> for Costs {
    fn from(costs: [f64; R]) -> Self {
        costs.into_iter().collect()
    }
}

/// Any beyond [`MOST_GOALS`] are left out.
impl FromIterator<f64> for Costs {
    fn from_iter<I: IntoIterator<Item = f64>>(costs: I) -> Self {
        let mut all = Self::default();
        for (place, cost) in all.values.iter_mut().zip(costs) {
            *place = cost;
            all.goals += 1;
        }
        all
    }
}

impl Deref for Costs {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.values[..usize::from(self.goals)]
    }
}

/// Evaluates `$work` with the constant `$count` set to a number of goals that is known only at run time.
macro_rules! with_goal_count {
    ($goals:expr, $count:ident => $work:expr) => {
        match $goals {
            ..=2 => {
                const $count: usize = 2;
                $work
            }
            3 => {
                const $count: usize = 3;
                $work
            }
            _ => {
                const $count: usize = 4;
                $work
            }
        }
    };
}
pub(crate) use with_goal_count;

pub(crate) fn arrays<const R: usize>(points: &[Costs]) -> Vec<[f64; R]> {
    points.iter().map(|point| point.array()).collect()
}

fn goals_of(points: &[Costs]) -> usize {
    points.first().map_or(0, |point| point.len())
}

// Each of these is the function of the same name in the folder above.

pub(crate) fn nondominated(points: &[Costs], tolerance: f64) -> Vec<usize> {
    with_goal_count!(goals_of(points), R => super::nondominated(&arrays::<R>(points), tolerance))
}

pub(crate) fn front_of(points: &[Costs], tolerance: f64) -> Vec<Costs> {
    nondominated(points, tolerance).into_iter().map(|index| points[index]).collect()
}

#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn bounds(points: &[Costs]) -> (Costs, Costs) {
    with_goal_count!(goals_of(points), R => {
        let (least, greatest) = indicators::bounds(&arrays::<R>(points));
        (least.into(), greatest.into())
    })
}

pub(crate) fn q1(found: &[Costs], reference: &[Costs], tolerance: f64) -> f64 {
    with_goal_count!(goals_of(reference), R => indicators::q1(&arrays::<R>(found), &arrays(reference), tolerance))
}

pub(crate) fn hypervolume(points: &[Costs], corner: Costs) -> f64 {
    with_goal_count!(corner.len(), R => indicators::hypervolume(&arrays::<R>(points), &corner.array()))
}

pub(crate) fn reference_point(front: &[Costs]) -> Costs {
    with_goal_count!(goals_of(front), R => indicators::reference_point(&arrays::<R>(front)).into())
}

pub(crate) fn igd_plus(found: &[Costs], reference: &[Costs]) -> f64 {
    with_goal_count!(goals_of(reference), R => indicators::igd_plus(&arrays::<R>(found), &arrays(reference)))
}

pub(crate) fn additive_epsilon(found: &[Costs], reference: &[Costs]) -> f64 {
    with_goal_count!(goals_of(reference), R => indicators::additive_epsilon(&arrays::<R>(found), &arrays(reference)))
}
