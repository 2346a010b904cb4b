//! How much of a gap between two estimates chance can explain.
//!
//! Two solutions are simulated on the same N scenarios, which come in J batches. Let batch j have nⱼ scenarios and show
//! the gap dⱼ, and let d be the gap over all of them. With s the problem's cost scale and c the poorer one's mean cost,
//! d is taken to have the variance
//!
//! ```text
//! σ² = Σ nⱼ (dⱼ − d)² / ((J − 1) N)  +  α · s · min(|c|, s) / N  +  (β · s / N)²
//! ```
//!
//! The first term is measured. It is small for solutions that suffer alike, so they are told apart early. A few batches
//! can agree by luck, so the second term adds a share α of what is typical: in one scenario two solutions differ by about
//! s, and a cost below s comes from an event that costs s and has the chance c / s. The third term allows for an event
//! too rare to have happened yet. Both shares were chosen by trial on generated days of 9 and 12 customers.
//!
//! A cost that is either 0 or h in a scenario adds γ · c · (h − c) / N + (δ · h / N)², for the same two reasons. These shares
//! were chosen by trial on generated portfolios of 13 to 16 projects.

use super::tally::Standing;
use crate::pareto::covers;
use crate::problem::Neighbourhood;

/// Costs that differ by less than this share of the scale are equal. It is the precision of `f32`.
const ROUNDING: f64 = 1e-7;
/// α and β. With less, good solutions are lost to luck. With more, races take longer and the bank stays smaller.
const TYPICAL_SHARE: f64 = 0.1;
const UNSEEN_SHARE: f64 = 0.5;
/// γ and δ, which trade the same.
const JUMP_SHARE: f64 = 0.5;
const UNSEEN_JUMPS: f64 = 2.0;

#[derive(Clone, Copy)]
pub(super) struct Noise<const R: usize> {
    scale: f64,
    jumps: [f64; R],
    deterministic: bool,
}

impl<const R: usize> Noise<R> {
    pub fn of<P: Neighbourhood<R>>(problem: &P) -> Self {
        Self { scale: problem.cost_scale(), jumps: problem.cost_jumps(), deterministic: problem.is_deterministic() }
    }

    /// The largest gap that is only rounding.
    #[inline(always)]
    pub fn rounding(self) -> f64 {
        ROUNDING * self.scale
    }

    /// σ of the formula above, in objective `r`.
    fn deviation(self, own: &Standing<R>, other: &Standing<R>, r: usize) -> f64 {
        if self.deterministic {
            return 0.0;
        }
        let gap = own.mean[r] - other.mean[r];
        let mut scatter = 0.0;
        for (mine, theirs) in own.batches.iter().zip(other.batches) {
            let surprise = mine.costs[r] - theirs.costs[r] - gap;
            scatter += f64::from(mine.scenarios) * surprise * surprise;
        }
        let scenarios = f64::from(own.scenarios);
        let measured = scatter / (own.batches.len() - 1).max(1) as f64 / scenarios;
        let typical = self.scale * own.mean[r].abs().min(self.scale) / scenarios;
        let unseen = UNSEEN_SHARE * self.scale / scenarios;
        (measured + TYPICAL_SHARE * typical + unseen * unseen + self.variance_of_jumps(own, r)).sqrt()
    }

    /// What a cost that is all or nothing adds to σ². It is 0 for any other.
    fn variance_of_jumps(self, own: &Standing<R>, r: usize) -> f64 {
        let scenarios = f64::from(own.scenarios);
        let unseen = UNSEEN_JUMPS * self.jumps[r] / scenarios;
        JUMP_SHARE * self.spread_of_jumps(own, r) / scenarios + unseen * unseen
    }

    /// The variance of such a cost in one scenario.
    fn spread_of_jumps(self, own: &Standing<R>, r: usize) -> f64 {
        own.mean[r].max(0.0) * (self.jumps[r] - own.mean[r]).max(0.0)
    }

    /// How far `own` is behind `other`: the least of its real losses, in σ. It is zero if `own` is ahead anywhere, and
    /// infinite for a tie, since a second solution with the same costs is of no use.
    #[inline]
    pub fn lag(self, own: &Standing<R>, other: &Standing<R>) -> f64 {
        if !covers(&other.mean, &own.mean.map(|cost| cost + self.rounding())) {
            return 0.0;
        }
        let mut least = f64::INFINITY;
        for r in 0..R {
            let loss = own.mean[r] - other.mean[r];
            if loss > self.rounding() {
                least = least.min(loss / self.deviation(own, other, r));
            } else if self.spread_of_jumps(own, r) > 0.0 {
                // Two counts of jumps are often equal by luck.
                return 0.0;
            }
        }
        least
    }
}

#[cfg(test)]
mod tests {
    use super::super::tally::{Batch, Tally};
    use super::Noise;

    /// The lag behind a solution that costs 100 and 50 in each of four batches of 25.
    fn lag(effort: f64, lateness: [f64; 4]) -> f64 {
        let tally = |effort: f64, lateness: [f64; 4]| {
            let mut tally = Tally::default();
            tally.add_stage(lateness.map(|late| Batch { costs: [effort, late], scenarios: 25 }).to_vec());
            tally
        };
        let noise = Noise { scale: 20.0, jumps: [0.0; 2], deterministic: false };
        noise.lag(&tally(effort, lateness).after(0), &tally(100.0, [50.0; 4]).after(0))
    }

    #[test]
    fn a_lag_is_the_least_loss_in_standard_deviations() {
        // The three terms are 0, 0.4 and 0.01 for a steady gap. Surprises of ±3 make the first one 3.
        assert!((lag(160.0, [52.0; 4]) - 2.0 / 0.41_f64.sqrt()).abs() < 1e-12);
        assert!((lag(160.0, [49.0, 55.0, 49.0, 55.0]) - 2.0 / 3.41_f64.sqrt()).abs() < 1e-12);
        assert!((lag(101.0, [52.0; 4]) - 1.0 / 0.41_f64.sqrt()).abs() < 1e-12);
    }

    #[test]
    fn a_lead_anywhere_is_no_lag_and_a_tie_is_hopeless() {
        assert_eq!(lag(106.0, [49.0; 4]), 0.0);
        assert_eq!(lag(100.0, [50.0; 4]), f64::INFINITY);
    }

    #[test]
    fn equal_counts_of_jumps_decide_nothing_unless_they_are_all_or_none() {
        let noise = Noise { scale: 1.0, jumps: [0.0, 1.0], deterministic: false };
        let lag_at = |chance: f64| {
            let [own, other] = [2.0, 1.0].map(|cost| {
                let mut tally = Tally::default();
                tally.add_stage(vec![Batch { costs: [cost, chance], scenarios: 32 }; 4]);
                tally
            });
            noise.lag(&own.latest(), &other.latest())
        };
        assert_eq!(lag_at(0.25), 0.0);
        assert!(lag_at(0.0) > 10.0 && lag_at(1.0) > 10.0);
    }
}
