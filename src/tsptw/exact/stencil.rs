//! The distributions of service times and drives on a grid, and convolution with them.
//!
//! Each cell's probability is shared among three neighbouring grid points so that mass, mean and variance are kept
//! exactly. The usual sharing between two points would add a little variance at every stop.

use super::fourier::Fourier;
use crate::tsptw::Instance;
use crate::tsptw::instance::service::Service;
use crate::tsptw::simulation::model::ROUNDING;
use crate::tsptw::simulation::traffic::drive_time;
use std::collections::BTreeMap;
use wide::f64x2;

/// Cells kept past the last time that matters, because a cut edge disturbs its neighbours.
pub(super) const MARGIN: usize = 12;
/// So many drives' distributions are kept, which is every leg among 32 places.
const MOST_DRIVES: usize = 1024;
/// Above this standard deviation, as a share of the mean, a gamma's density jumps or spikes near zero.
const SKEWED: f64 = 0.6;
/// Cells for a drive are this share of the width at which the error would be about one tolerance.
const DRIVE_SAFETY: f64 = 0.4;

/// The grid that an instance's expectations are worked out on.
pub(crate) struct Grid {
    /// The width of a cell at level 0. Each level doubles it.
    finest: f64,
    /// A distribution that would need more cells than this moves up a level.
    pub(super) most_cells: usize,
    /// Times this close are the same time.
    pub(super) slack: f64,
    kinds: Vec<Kind>,
    kind_of_place: Vec<usize>,
    /// The level that resolves all but the first drives. Finer ones serve only until the first random visit.
    pub(super) usual_level: u32,
    traffic: f64,
    tolerance: f64,
    refinement: f64,
    /// The drives come after the service times among the kinds. They are found by the bits of their means.
    service_kinds: usize,
    kind_of_drive: BTreeMap<u64, usize>,
    fourier: Fourier,
}

/// Names one of the grid's [`Kind`]s. That of a drive holds until another drive is asked for.
#[derive(Clone, Copy)]
pub(super) struct KindId(usize);

/// A distribution that one or more customers or drives have.
pub(super) struct Kind {
    service: Service,
    pub mean: f64,
    pub range: [f64; 2],
    /// Each distinct value of an empirical distribution, with its probability.
    pub atoms: Vec<(f64, f64)>,
    by_level: Vec<Option<Stencil>>,
}

impl Grid {
    pub fn new(instance: &Instance) -> Self {
        Self::refined(instance, 1)
    }

    /// A grid `refinement` times finer than usual, against which the usual one's error is measured.
    pub fn refined(instance: &Instance, refinement: usize) -> Self {
        let mut kinds: Vec<Kind> = Vec::new();
        let mut kind_of = |service: &Service| {
            kinds.iter().position(|kind| kind.service == *service).unwrap_or_else(|| {
                kinds.push(Kind::new(service));
                kinds.len() - 1
            })
        };
        let kind_of_place = instance.places.iter().map(|place| kind_of(&place.service)).collect();
        let scale = instance.scale();
        let random = || kinds.iter().map(|kind| &kind.service).filter(|service| !service.is_fixed());
        let tolerance = instance.tolerance();
        let narrowest = |places: &mut dyn Iterator<Item = usize>| {
            places.map(|from| narrowest_drive_cell(instance, from, tolerance)).fold(scale, f64::min)
        };
        let mut after_exact_times =
            (1..instance.places.len()).filter(|&from| instance.places[from].service.has_atoms());
        let usual = random().map(cell_width).fold(narrowest(&mut after_exact_times), f64::min).max(1e-7 * scale);
        let usual_level = libm::log2(usual / narrowest(&mut (0..1))).ceil().max(0.0) as u32;
        let cheap = !instance.has_traffic()
            && random().all(|service| matches!(service, Service::Uniform { .. } | Service::Triangular { .. }));
        Self {
            finest: libm::scalbn(usual, -(usual_level as i32)) / refinement as f64,
            most_cells: refinement * if cheap { 4096 } else { 2048 },
            slack: ROUNDING * scale,
            service_kinds: kinds.len(),
            kinds,
            kind_of_place,
            usual_level,
            traffic: if instance.has_traffic() { instance.traffic } else { 0.0 },
            tolerance,
            refinement: refinement as f64,
            kind_of_drive: BTreeMap::new(),
            fourier: Fourier::default(),
        }
    }

    pub(super) fn step(&self, level: u32) -> f64 {
        libm::scalbn(self.finest, level as i32)
    }

    pub(super) fn kind(&self, id: KindId) -> &Kind {
        &self.kinds[id.0]
    }

    pub(super) fn service_at(&self, place: usize) -> KindId {
        KindId(self.kind_of_place[place])
    }

    /// The distribution of a drive whose mean is `time`, and the level that resolves it. `None` if it does not vary.
    pub(super) fn drive(&mut self, time: f64) -> Option<(KindId, u32)> {
        if self.traffic * time <= self.slack {
            return None;
        }
        if self.kind_of_drive.len() >= MOST_DRIVES {
            self.kind_of_drive.clear();
            self.kinds.truncate(self.service_kinds);
        }
        let index = *self.kind_of_drive.entry(time.to_bits()).or_insert(self.kinds.len());
        if index == self.kinds.len() {
            self.kinds.push(Kind::new(&drive_time(time, self.traffic)));
        }
        let width = drive_cell(time, self.traffic, self.tolerance) / self.refinement;
        let level = libm::log2(width / self.finest).floor().max(0.0) as u32;
        Some((KindId(index), level.min(self.usual_level)))
    }

    /// Convolves `cells` with a distribution, keeping at most `needed`. Returns whether that cut any off.
    pub(super) fn convolve(&mut self, cells: &mut Vec<f64>, id: KindId, level: u32, needed: usize) -> bool {
        let (step, most_cells) = (self.step(level), self.most_cells + 4 * MARGIN);
        let Kind { by_level, service, range, atoms, .. } = &mut self.kinds[id.0];
        if by_level.len() <= level as usize {
            by_level.resize_with(level as usize + 1, || None);
        }
        let build = || Stencil::new(&weights(service, *range, atoms, step, most_cells));
        let stencil = by_level[level as usize].get_or_insert_with(build);
        let whole = cells.len() + stencil.length - 1;
        *cells = stencil.apply(cells, whole.min(needed), &mut self.fourier);
        needed <= whole
    }
}

/// The cell width that resolves `service`: finer where its density jumps or spikes.
fn cell_width(service: &Service) -> f64 {
    match *service {
        Service::Lognormal { mean, sd } | Service::Gamma { mean, sd } if sd > SKEWED * mean => mean.min(sd) / 150.0,
        Service::Lognormal { sd, .. } | Service::Gamma { sd, .. } => sd / 24.0,
        Service::Empirical(_) => service.sd() / 128.0,
        _ => service.sd() / 40.0,
    }
}

/// The same for a drive. Drives may be far shorter than anything else, so here the error is what counts. It falls with the
/// fourth power of the width under a smooth density, and with the square where that jumps. It is below a tenth of the
/// width in any case.
fn drive_cell(time: f64, traffic: f64, tolerance: f64) -> f64 {
    let sd = traffic * time;
    let width = if traffic > SKEWED { (tolerance * sd).sqrt() } else { (tolerance * sd * sd * sd).sqrt().sqrt() };
    (DRIVE_SAFETY * width).max(2.0 * tolerance)
}

fn narrowest_drive_cell(instance: &Instance, from: usize, tolerance: f64) -> f64 {
    if !instance.has_traffic() {
        return f64::INFINITY;
    }
    let drives = (0..instance.places.len()).filter(|&to| to != from).map(|to| instance.drive(from, to));
    drive_cell(drives.filter(|&time| time > 0.0).fold(f64::INFINITY, f64::min), instance.traffic, tolerance)
}

impl Kind {
    fn new(service: &Service) -> Self {
        let mut atoms = Vec::new();
        if let Service::Empirical(values) = service {
            let sorted = crate::pareto::sorted(values);
            atoms.extend(sorted.chunk_by(|a, b| a == b).map(|same| (same[0], same.len() as f64 / values.len() as f64)));
        }
        Self { service: service.clone(), mean: service.mean(), range: service.range(), atoms, by_level: Vec::new() }
    }
}

/// Adds a piece of probability with the given `moments` about point `index`, in cells, to that point and its neighbours.
#[inline]
pub(super) fn share(cells: &mut [f64], index: usize, [mass, first, second]: [f64; 3]) {
    cells[index - 1] += (second - first) / 2.0;
    cells[index] += mass - second;
    cells[index + 1] += (second + first) / 2.0;
}

/// Adds `mass` at `position`, which is counted in cells and at least half a cell from either end.
#[inline]
pub(super) fn share_point(cells: &mut [f64], position: f64, mass: f64) {
    let index = ((position + 0.5) as usize).clamp(1, cells.len() - 2);
    let offset = position - index as f64;
    share(cells, index, [mass, mass * offset, mass * offset * offset]);
}

/// The distribution on grid points from one step below its shortest time, cut off after `most_cells`.
fn weights(service: &Service, [min, max]: [f64; 2], atoms: &[(f64, f64)], step: f64, most_cells: usize) -> Vec<f64> {
    let count = (((max - min) / step + 0.5) as usize).min(most_cells) + 1;
    let mut weights = vec![0.0; count + 2];
    for &(time, mass) in atoms.iter().filter(|(time, _)| (time - min) / step < count as f64) {
        share_point(&mut weights, (time - min) / step + 1.0, mass);
    }
    for index in (0..count).filter(|_| atoms.is_empty()) {
        let edge = |offset: f64| min + (index as f64 + offset) * step;
        let [mass, first, second] = service.moments(edge(-0.5), edge(0.5), edge(0.0));
        share(&mut weights, index + 1, [mass, first / step, second / (step * step)]);
    }
    weights
}

/// Weights to convolve with, stored as whichever of their differences has the fewest terms. A uniform distribution's
/// first differences are nearly all zero, and a triangular one's second, so those convolve in linear time.
struct Stencil {
    length: usize,
    taps: Vec<(usize, f64)>,
    differences: usize,
}

impl Stencil {
    fn new(weights: &[f64]) -> Self {
        let noise = 1e-12 * weights.iter().fold(0.0, |peak: f64, &weight| peak.max(weight));
        let taps_of = |values: &[f64]| -> Vec<(usize, f64)> {
            values.iter().copied().enumerate().filter(|(_, value)| value.abs() > noise).collect()
        };
        let mut best = Self { length: weights.len(), taps: taps_of(weights), differences: 0 };
        let mut values = weights.to_vec();
        for differences in 1..=2 {
            values.push(0.0);
            (1..values.len()).rev().for_each(|index| values[index] -= values[index - 1]);
            let taps = taps_of(&values);
            if taps.len() <= 16 && taps.len() + 4 < best.taps.len() {
                best.taps = taps;
                best.differences = differences;
            }
        }
        best
    }

    /// The first `length` terms of the convolution with `cells`.
    fn apply(&self, cells: &[f64], length: usize, fourier: &mut Fourier) -> Vec<f64> {
        let (cells, taps) =
            (&cells[..cells.len().min(length)], &self.taps[..self.taps.partition_point(|tap| tap.0 < length)]);
        let reach = taps.last().map_or(0, |tap| tap.0);
        if self.differences == 0
            && taps.len() * cells.len().min(length - reach / 2) > Fourier::cost(cells.len() + reach)
        {
            return fourier.convolve(cells, taps, length);
        }
        let mut result = vec![0.0; length];
        for &(offset, weight) in taps {
            let count = cells.len().min(length - offset);
            add_scaled(&mut result[offset..offset + count], &cells[..count], weight);
        }
        for _ in 0..self.differences {
            let mut sum = 0.0;
            for value in &mut result {
                sum += *value;
                *value = sum;
            }
        }
        result
    }
}

#[inline]
fn add_scaled(sums: &mut [f64], terms: &[f64], factor: f64) {
    let ((sums, last_sums), (terms, last_terms)) = (sums.as_chunks_mut::<4>(), terms.as_chunks::<4>());
    let factors = f64x2::new([factor, factor]);
    for (sum, term) in sums.iter_mut().zip(terms) {
        let ([a, b], [x, y]): ([f64x2; 2], [f64x2; 2]) = (bytemuck::cast(*sum), bytemuck::cast(*term));
        *sum = bytemuck::cast([a + x * factors, b + y * factors]);
    }
    last_sums.iter_mut().zip(last_terms).for_each(|(sum, term)| *sum += term * factor);
}
