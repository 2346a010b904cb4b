//! The distribution of a sum of independent payoffs.

use super::atoms::{Atom, Atoms, Rounded};
use super::curve::Curve;
use super::level::Level;
use crate::distribution::special::regularised_gamma;
use crate::distribution::{Distribution, NARROWEST_GAMMA};
use crate::portfolio::instance::project::Payoff;

/// So many atoms are always kept, and so many more if they hold all the chance.
const FEW_ATOMS: f64 = 64.0;
const MANY_ATOMS: f64 = 4096.0;
/// Where there are more, those with less than this chance join the curve.
const LIGHT: f64 = 1e-4;
/// The most pairs of atoms that are added up. With more, the atoms below `LIGHT_IN_A_CROWD` first join the curves.
const MOST_PAIRS: usize = 1 << 20;
const LIGHT_IN_A_CROWD: f64 = 1e-3;
/// A gamma is narrow if its standard deviation is below this share of its mean.
const NARROW_GAMMA: f64 = 0.1;

/// Atoms and a curve, whose chances add up to 1.
#[derive(Clone, Debug)]
pub(super) struct Total {
    pub atoms: Atoms,
    curve: Curve,
    /// The greatest step that the curve smooths over. It leaves ripples, which later sums need not follow.
    roughness: f64,
}

impl Total {
    /// The sum of nothing.
    pub fn zero() -> Self {
        Self { atoms: Atoms::new(vec![atom(0.0, 1.0)]), curve: Curve::default(), roughness: 0.0 }
    }

    pub fn of(payoff: &Payoff) -> Self {
        let Payoff { amount, chance } = payoff;
        let mut atoms = vec![atom(0.0, 1.0 - chance)];
        let mut curve = Curve::default();
        match amount {
            Distribution::Empirical(values) => {
                atoms.extend(values.iter().map(|&value| atom(value, chance / values.len() as f64)));
            }
            _ if amount.has_atoms() => atoms.push(atom(amount.mean(), *chance)),
            _ => curve = curve_of(amount, *chance),
        }
        Self { atoms: Atoms::new(atoms), curve, roughness: 0.0 }.with_fewer_atoms()
    }

    /// How many atoms and pieces it has.
    pub fn size(&self) -> usize {
        self.atoms.list().len() + self.curve.piece_count()
    }

    /// The least and the greatest value.
    pub fn range(&self) -> [f64; 2] {
        hull([self.atoms.range(), self.curve.range()]).unwrap_or_default()
    }

    /// The sum with an independent total.
    pub fn plus(&self, other: &Self) -> Self {
        if self.atoms.list().len().saturating_mul(other.atoms.list().len()) > MOST_PAIRS {
            return self.without_atoms_below(LIGHT_IN_A_CROWD).plus(&other.without_atoms_below(LIGHT_IN_A_CROWD));
        }
        let add = |a: Option<[f64; 2]>, b: Option<[f64; 2]>| Some([a?[0] + b?[0], a?[1] + b?[1]]);
        let range = hull([add(self.curve.range(), Some(other.range())), add(self.atoms.range(), other.curve.range())]);
        let mass = self.curve.mass() + self.atoms.mass() * other.curve.mass();
        let level = |point| self.continuous_level_of_sum(other, point);
        let roughness = f64::max(self.roughness * other.atoms.mass(), other.roughness * self.atoms.mass());
        let curve = range.map(|range| Curve::fit(range, mass, roughness, level)).unwrap_or_default();
        Self { atoms: self.atoms.plus(&other.atoms), curve, roughness }.with_fewer_atoms()
    }

    /// For the sum with an independent total: its level at `limit`, and the chance that it is exactly there.
    pub fn level_of_sum(&self, other: &Self, limit: Rounded) -> (Level, f64) {
        let (of_atoms, tie) = self.atoms.level_of_sum(&other.atoms, limit);
        (of_atoms + self.continuous_level_of_sum(other, limit.value), tie)
    }

    /// The part of that level in which at least one of the two amounts is on its curve.
    fn continuous_level_of_sum(&self, other: &Self, point: f64) -> Level {
        let mut level = other.curve.level_of_sum(&self.curve, point);
        for (atoms, curve) in [(&self.atoms, &other.curve), (&other.atoms, &self.curve)] {
            if curve.piece_count() > 0 {
                for atom in atoms.list() {
                    level += curve.level(point - atom.at.value) * atom.chance;
                }
            }
        }
        level
    }

    fn with_fewer_atoms(self) -> Self {
        let is_crowded = self.atoms.list().len() as f64 > FEW_ATOMS + MANY_ATOMS * self.atoms.mass();
        if is_crowded { self.without_atoms_below(LIGHT) } else { self }
    }

    /// The same, with the atoms that have less than this chance smoothed into the curve.
    fn without_atoms_below(&self, chance: f64) -> Self {
        let (light, atoms) = self.atoms.split(chance);
        let roughness = light.list().iter().map(|atom| atom.chance).fold(self.roughness, f64::max);
        let mass = self.curve.mass() + light.mass();
        let level = |point| self.curve.level(point) + light.level(point);
        let range = hull([self.curve.range(), light.range()]);
        let curve = range.map(|range| Curve::fit(range, mass, roughness, level)).unwrap_or_default();
        Self { atoms, curve, roughness }
    }
}

fn atom(value: f64, chance: f64) -> Atom {
    Atom { at: Rounded::new(value), chance }
}

/// The curve of a continuous `amount` that is drawn with this `chance`.
fn curve_of(amount: &Distribution, chance: f64) -> Curve {
    let level = |point: f64| {
        let [below, distance, _] = amount.moments(f64::NEG_INFINITY, point, point);
        Level { chance: below, shortfall: -distance } * chance
    };
    match *amount {
        Distribution::Uniform { min, max } => Curve::through(&[min, max], level),
        Distribution::Triangular { min, mode, max } => Curve::through(&[min, mode, max], level),
        Distribution::Gamma { mean, sd } if sd > NARROWEST_GAMMA * mean && sd < NARROW_GAMMA * mean => {
            Curve::fit(amount.range(), chance, 0.0, |point| narrow_gamma_level(mean, sd, point) * chance)
        }
        _ => Curve::fit(amount.range(), chance, 0.0, level),
    }
}

/// From `moments`, a narrow gamma's shortfall would be a small difference of two large series, with few digits left.
/// This form loses its digits near 0 instead, where a narrow gamma never is.
fn narrow_gamma_level(mean: f64, sd: f64, point: f64) -> Level {
    let shape = (mean / sd) * (mean / sd);
    let x = point * shape / mean;
    let chance = regularised_gamma(shape, x);
    let first_term = libm::exp(shape * libm::log(x) - x - libm::lgamma(shape + 1.0));
    Level { chance, shortfall: (point - mean) * chance + mean * first_term }
}

/// The least range that holds those that there are.
fn hull(ranges: [Option<[f64; 2]>; 2]) -> Option<[f64; 2]> {
    ranges.into_iter().flatten().reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}
