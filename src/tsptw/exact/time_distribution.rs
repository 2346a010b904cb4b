//! The probability distribution of the time of day, carried along a tour.
//!
//! Exact times (the departure, an opening, sums of fixed and empirical services) are kept as atoms. Only what is
//! really continuous lives on the grid, whose origin moves with every drive, so neither is smeared. The mean is kept
//! exactly on the side. Since E(T − b)⁺ = E T − b + E(b − T)⁺, nothing after the last window needs storing at all.

use super::stencil::{Grid, KindId, MARGIN, share_point};
use crate::pareto::order_by;

/// An atom that an empirical service would split into pieces lighter than this joins the grid.
const LIGHTEST_ATOM: f64 = 1e-4;
/// Tails with less probability than this are dropped.
const NEGLIGIBLE: f64 = 1e-12;

#[derive(Clone, Debug)]
pub(super) struct TimeDistribution {
    pub mean: f64,
    earliest: f64,
    latest: f64,
    /// Times and their probabilities, earliest first.
    atoms: Vec<(f64, f64)>,
    /// Probabilities at `start`, `start + step`, ….
    cells: Vec<f64>,
    start: f64,
    step: f64,
    level: u32,
    /// Whether probability beyond a horizon has been left out.
    cut: bool,
}

impl TimeDistribution {
    /// One that is `time` for certain.
    pub fn at(time: f64) -> Self {
        let (atoms, cells) = (vec![(time, 1.0)], Vec::new());
        Self { mean: time, earliest: time, latest: time, atoms, cells, start: time, step: 1.0, level: 0, cut: false }
    }

    fn advance(&mut self, time: f64) {
        for value in [&mut self.mean, &mut self.earliest, &mut self.latest, &mut self.start] {
            *value += time;
        }
        self.atoms.iter_mut().for_each(|atom| atom.0 += time);
    }

    /// The first and the last time that is stored.
    fn extent(&self) -> [f64; 2] {
        let ends = [self.start, self.start + (self.cells.len() as f64 - 1.0) * self.step];
        let times = self.atoms.first().into_iter().chain(self.atoms.last()).map(|atom| atom.0);
        let times = times.chain(ends.into_iter().filter(|_| !self.cells.is_empty()));
        times.fold([f64::INFINITY, f64::NEG_INFINITY], |[first, last], time| [first.min(time), last.max(time)])
    }

    fn is_surely_before(&self, time: f64) -> bool {
        self.latest <= time || (!self.cut && self.extent()[1] <= time)
    }

    /// How many grid points are at or before `time`, and the Euler–Maclaurin term by which summing over them
    /// overstates E(time − T)⁺.
    fn split(&self, time: f64) -> (usize, f64) {
        let position = (time - self.start) / self.step;
        if position < 0.0 || position >= self.cells.len() as f64 - 1.0 {
            return (if position < 0.0 { 0 } else { self.cells.len() }, 0.0);
        }
        let (index, part) = (position as usize, position.fract());
        let mass = self.cells[index] * (1.0 - part) + self.cells[index + 1] * part;
        (index + 1, mass * self.step * (part * (1.0 - part) / 2.0 - 1.0 / 12.0))
    }

    /// E(time − T)⁺
    fn shortfall(&self, time: f64) -> f64 {
        if time <= self.earliest {
            return 0.0;
        }
        if self.is_surely_before(time) {
            return (time - self.mean).max(0.0);
        }
        let (count, excess) = self.split(time);
        // The sum of the running totals is Σ mass · (cells to go), without a multiplication in the loop.
        let (mass, moment) =
            self.cells[..count].iter().fold((0.0, 0.0), |(mass, moment), cell| (mass + cell, moment + mass));
        let gridded = moment * self.step + mass * (time - self.start - (count as f64 - 1.0) * self.step) - excess;
        let exact: f64 = self.atoms.iter().map(|(at, mass)| mass * (time - at).max(0.0)).sum();
        (gridded + exact).max(time - self.mean).max(0.0)
    }

    /// E(T − close)⁺
    pub fn lateness(&self, close: f64, slack: f64) -> f64 {
        if self.is_surely_before(close + slack) { 0.0 } else { (self.mean - close + self.shortfall(close)).max(0.0) }
    }

    /// P(T > close)
    pub fn late_chance(&self, close: f64, slack: f64) -> f64 {
        if self.is_surely_before(close + slack) {
            return 0.0;
        }
        if close + slack < self.earliest {
            return 1.0;
        }
        let position = (close - self.start) / self.step + 0.5;
        let gridded: f64 =
            self.cells.iter().enumerate().map(|(i, mass)| mass * (position - i as f64).clamp(0.0, 1.0)).sum();
        let exact: f64 = self.atoms.iter().filter(|atom| atom.0 <= close + slack).map(|atom| atom.1).sum();
        (1.0 - gridded - exact).clamp(0.0, 1.0)
    }

    /// For each of the rising `shares`, the time by which that share of days has got here.
    pub fn quantiles<const N: usize>(&self, shares: [f64; N]) -> [f64; N] {
        let (mut atom, mut cell, mut total) = (0, 0, 0.0);
        // The piece of probability that was counted last: where it ends, how wide it is, and its mass.
        let (mut end, mut width, mut mass) = (self.earliest, 0.0, 1.0);
        shares.map(|share| {
            while total < share {
                let next_cell = self.start + cell as f64 * self.step;
                match (self.atoms.get(atom), self.cells.get(cell)) {
                    (Some(&(time, weight)), next) if next.is_none() || time <= next_cell => {
                        end = time;
                        width = 0.0;
                        mass = weight;
                        atom += 1;
                    }
                    (_, Some(&weight)) => {
                        end = next_cell + self.step / 2.0;
                        width = self.step;
                        mass = weight;
                        cell += 1;
                    }
                    _ => return end,
                }
                total += mass;
            }
            (end - width * (total - share) / mass).max(self.earliest).min(self.latest)
        })
    }

    /// Waits for a window to open, and returns the expected wait.
    pub fn wait_until(&mut self, open: f64) -> f64 {
        if open <= self.earliest {
            return 0.0;
        }
        let wait = self.shortfall(open);
        if self.is_surely_before(open) {
            *self = Self::at(open);
            return wait;
        }
        let (count, excess) = self.split(open);
        let early_atoms = self.atoms.partition_point(|atom| atom.0 <= open);
        let mut early =
            self.cells.drain(..count).sum::<f64>() + self.atoms.drain(..early_atoms).map(|atom| atom.1).sum::<f64>();
        self.start += count as f64 * self.step;
        // Moving a sliver back to the opening gives the grid the corrected mean too.
        if let Some(cell) = self.cells.get_mut(1) {
            let sliver = excess / (self.start + self.step - open);
            *cell -= sliver;
            early += sliver;
        }
        if early.abs() > NEGLIGIBLE {
            self.atoms.insert(0, (open, early));
        }
        self.mean += wait;
        self.earliest = open;
        wait
    }

    /// Adds the service time of `place`. Only times up to `horizon` will be asked about afterwards.
    pub fn serve(&mut self, grid: &mut Grid, place: usize, horizon: f64) {
        self.add(grid, grid.service_at(place), grid.usual_level, horizon);
    }

    /// The same for a drive whose mean is `time`.
    pub fn drive(&mut self, grid: &mut Grid, time: f64, horizon: f64) {
        match grid.drive(time) {
            Some((kind, level)) => self.add(grid, kind, level, horizon),
            None => self.advance(time),
        }
    }

    /// Adds a random time, which needs no finer grid than that of `level`.
    fn add(&mut self, grid: &mut Grid, kind: KindId, level: u32, horizon: f64) {
        let ([shortest, longest], mean) = (grid.kind(kind).range, grid.kind(kind).mean);
        if shortest == longest {
            return self.advance(mean);
        }
        self.forget_after(horizon - shortest);
        let values = grid.kind(kind).atoms.len() as f64;
        let (exact, spilled): (Vec<_>, Vec<_>) =
            self.atoms.iter().partition(|atom| values > 0.0 && atom.1 >= LIGHTEST_ATOM * values);
        if !(self.cells.is_empty() && spilled.is_empty()) {
            let [first, last] = self.extent();
            self.fit(grid, level, (last + longest).min(horizon) - (first + shortest));
            self.spill(&spilled);
            self.start += shortest - self.step;
            let needed = self.cells_until(horizon);
            self.cut |= grid.convolve(&mut self.cells, kind, self.level, needed);
            self.trim();
        }
        self.atoms = sum_atoms(&exact, &grid.kind(kind).atoms, grid.slack);
        self.mean += mean;
        self.earliest += shortest;
        self.latest += longest;
    }

    fn cells_until(&self, horizon: f64) -> usize {
        ((horizon - self.start) / self.step + MARGIN as f64).clamp(0.0, 1e9) as usize
    }

    fn forget_after(&mut self, horizon: f64) {
        let cells = if self.earliest > horizon { 0 } else { self.cells_until(horizon) };
        let atoms = self.atoms.partition_point(|atom| atom.0 <= horizon);
        self.cut |= cells < self.cells.len() || atoms < self.atoms.len();
        self.cells.truncate(cells);
        self.atoms.truncate(atoms);
    }

    /// Coarsens the grid to `level`, and further until `span` fits.
    fn fit(&mut self, grid: &Grid, level: u32, span: f64) {
        if self.cells.is_empty() {
            self.level = level;
            self.step = grid.step(level);
        }
        while self.level < level || span > grid.most_cells as f64 * self.step {
            if !self.cells.is_empty() {
                let mut coarse = vec![0.0; self.cells.len() / 2 + 5];
                for (index, &mass) in self.cells.iter().enumerate() {
                    // A point halfway between two coarse ones is shared by cubic interpolation, which keeps three moments.
                    let shares = if index % 2 == 0 { [0.0, 1.0, 0.0, 0.0] } else { [-0.0625, 0.5625, 0.5625, -0.0625] };
                    coarse[index / 2..].iter_mut().zip(shares).for_each(|(cell, share)| *cell += mass * share);
                }
                self.cells = coarse;
                self.start -= 2.0 * self.step;
            }
            self.level += 1;
            self.step *= 2.0;
        }
    }

    /// Puts `atoms`, earliest first, on the grid.
    fn spill(&mut self, atoms: &[(f64, f64)]) {
        let (Some(&(first, _)), Some(&(last, _))) = (atoms.first(), atoms.last()) else { return };
        if self.cells.is_empty() {
            self.start = first;
        }
        let missing = ((self.start - first) / self.step + 1.0).ceil().max(0.0);
        self.cells.splice(..0, std::iter::repeat_n(0.0, missing as usize));
        self.start -= missing * self.step;
        self.cells.resize(self.cells.len().max(((last - self.start) / self.step) as usize + 3), 0.0);
        for &(time, mass) in atoms {
            share_point(&mut self.cells, (time - self.start) / self.step, mass);
        }
    }

    fn trim(&mut self) {
        let negligible = |total: &mut f64, mass: &f64| {
            *total += mass;
            (total.abs() < NEGLIGIBLE).then_some(())
        };
        if !self.cut {
            self.cells.truncate(self.cells.len() - self.cells.iter().rev().scan(0.0, negligible).count());
        }
        let leading = self.cells.iter().scan(0.0, negligible).count();
        self.cells.drain(..leading);
        self.start += leading as f64 * self.step;
    }
}

/// The atoms of the sum of two independent times, earliest first, with equal times joined.
fn sum_atoms(first: &[(f64, f64)], second: &[(f64, f64)], slack: f64) -> Vec<(f64, f64)> {
    let all: Vec<(f64, f64)> = first.iter().flat_map(|a| second.iter().map(move |b| (a.0 + b.0, a.1 * b.1))).collect();
    let mut joined: Vec<(f64, f64)> = Vec::new();
    for (time, mass) in order_by(all.len(), |index| all[index].0).into_iter().map(|index| all[index]) {
        match joined.last_mut() {
            Some(last) if time - last.0 <= slack => last.1 += mass,
            _ => joined.push((time, mass)),
        }
    }
    joined
}
