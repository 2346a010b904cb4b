//! The values that have a chance of their own.

use super::level::Level;

/// Two sums are the same number if they differ by less than this share of the sizes of their terms.
const ROUNDING: f64 = 1e-13;

/// A sum that knows how far rounding may have moved it, so that 0.1 + 0.2 is neither above nor below 0.3.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rounded {
    pub value: f64,
    slack: f64,
}

impl Rounded {
    pub fn new(value: f64) -> Self {
        Self { value, slack: ROUNDING * value.abs() }
    }

    pub fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, slack: self.slack + other.slack }
    }

    pub fn minus(self, other: Self) -> Self {
        self.plus(Self { value: -other.value, ..other })
    }

    pub fn is_below(self, other: Self) -> bool {
        other.value - self.value > self.slack + other.slack
    }

    /// The same, but exactly 0 if only rounding keeps it from that.
    pub fn snapped(self) -> Self {
        if self.value.abs() <= self.slack { Self { value: 0.0, ..self } } else { self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Atom {
    pub at: Rounded,
    pub chance: f64,
}

/// Distinct atoms in rising order. Their chances add up to at most 1.
#[derive(Clone, Debug, Default)]
pub(super) struct Atoms {
    list: Vec<Atom>,
    /// The level at each atom, with the atom itself counted as below.
    levels: Vec<Level>,
}

impl Atoms {
    pub fn new(mut list: Vec<Atom>) -> Self {
        list.retain(|atom| atom.chance > 0.0);
        list.sort_by(|a, b| a.at.value.total_cmp(&b.at.value));
        list.dedup_by(|next, kept| {
            let is_same = !kept.at.is_below(next.at);
            if is_same {
                kept.chance += next.chance;
            }
            is_same
        });
        let mut levels = Vec::with_capacity(list.len());
        let mut level = Level::default();
        let mut last = 0.0;
        for atom in &list {
            level = level.further(atom.at.value - last);
            level.chance += atom.chance;
            last = atom.at.value;
            levels.push(level);
        }
        Self { list, levels }
    }

    pub fn list(&self) -> &[Atom] {
        &self.list
    }

    pub fn mass(&self) -> f64 {
        self.levels.last().map_or(0.0, |level| level.chance)
    }

    /// The lowest and the highest, if there is any.
    pub fn range(&self) -> Option<[f64; 2]> {
        Some([self.list.first()?.at.value, self.list.last()?.at.value])
    }

    /// The atoms of the sum of two independent amounts.
    pub fn plus(&self, other: &Self) -> Self {
        let mut sums = Vec::with_capacity(self.list.len() * other.list.len());
        for b in &other.list {
            sums.extend(self.list.iter().map(|a| Atom { at: a.at.plus(b.at), chance: a.chance * b.chance }));
        }
        Self::new(sums)
    }

    /// The lowest atom of that sum that is not below `point`.
    pub fn first_sum_from(&self, other: &Self, point: Rounded) -> Option<Rounded> {
        let first_with = |a: &Atom| {
            let below = other.list.partition_point(|b| a.at.plus(b.at).is_below(point));
            other.list.get(below).map(|b| a.at.plus(b.at))
        };
        self.list.iter().filter_map(first_with).min_by(|a, b| a.value.total_cmp(&b.value))
    }

    /// Those with less than this chance, and the others.
    pub fn split(&self, chance: f64) -> (Self, Self) {
        let (light, heavy) = self.list.iter().partition(|atom| atom.chance < chance);
        (Self::new(light), Self::new(heavy))
    }

    /// The level at `point`. An atom exactly there counts as below.
    pub fn level(&self, point: f64) -> Level {
        self.level_of_first(self.list.partition_point(|atom| atom.at.value <= point), point)
    }

    fn level_of_first(&self, count: usize, point: f64) -> Level {
        match count.checked_sub(1) {
            Some(last) => self.levels[last].further(point - self.list[last].at.value),
            None => Level::default(),
        }
    }

    /// For the sum of two independent amounts: its level at `limit`, and the chance that it is exactly there.
    pub fn level_of_sum(&self, other: &Self, limit: Rounded) -> (Level, f64) {
        let mut level = Level::default();
        let mut tie = 0.0;
        let mut below = other.list.len();
        for atom in &self.list {
            let rest = limit.minus(atom.at);
            while below > 0 && !other.list[below - 1].at.is_below(rest) {
                below -= 1;
            }
            level += other.level_of_first(below, rest.value) * atom.chance;
            for tied in other.list[below..].iter().take_while(|next| !rest.is_below(next.at)) {
                tie += atom.chance * tied.chance;
            }
        }
        (level, tie)
    }
}
