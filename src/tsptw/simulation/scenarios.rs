//! Stored scenarios, laid out as the kernel reads them.

use super::model::{Model, Site};
use super::scalar::Scenario;
use super::traffic::Traffic;
use crate::Random;
use crate::distribution::sampler::stratify;
use crate::random::Lanes;
use crate::simd::each;
use std::sync::Arc;
use wide::f32x4;

/// Vectors, and scenarios, in a block.
pub(super) const VECTORS: usize = 8;
pub(super) const BLOCK: usize = 4 * VECTORS;

/// One place's draws in a block, as deviations from their mean.
pub(super) type Row = [f32x4; VECTORS];

/// A batch of service times, and of traffic.
#[derive(Clone, Debug, Default)]
pub struct Scenarios {
    pub(super) count: usize,
    /// Block after block, each with a row for every place. Copies of a run share them.
    pub(super) services: Arc<Vec<Row>>,
    /// The same for the drive that leads to each place. Empty without traffic.
    pub(super) traffic: Arc<Vec<Row>>,
}

#[inline(always)]
fn resized(rows: &mut Arc<Vec<Row>>, places: usize, count: usize) -> &mut [Row] {
    let rows = Arc::make_mut(rows);
    rows.resize(count.div_ceil(BLOCK) * places, [f32x4::ZERO; VECTORS]);
    rows
}

impl Scenarios {
    pub(crate) fn draw(&mut self, model: &Model, count: usize, random: &mut Random) {
        self.count = count;
        let rows = resized(&mut self.services, model.sites.len(), count);
        for (index, block) in rows.chunks_exact_mut(model.sites.len()).enumerate() {
            let vectors = (count - index * BLOCK).min(BLOCK).div_ceil(4);
            let (rows, sites) = (&mut block[1..], &model.sites[1..]);
            match vectors {
                _ if !model.all_uniform => {
                    rows.iter_mut()
                        .zip(sites)
                        .for_each(|(row, site)| site.sampler.fill(&mut random.lanes, &mut row[..vectors]));
                }
                0..=2 => draw_uniform::<2>(rows, sites, &mut random.lanes),
                3..=4 => draw_uniform::<4>(rows, sites, &mut random.lanes),
                _ => draw_uniform::<VECTORS>(rows, sites, &mut random.lanes),
            }
        }
        if let Some(traffic) = &model.traffic {
            for row in resized(&mut self.traffic, model.sites.len(), count) {
                *row = traffic.draw(random.lanes.one());
            }
        }
    }

    /// A Latin hypercube: each customer's times cover its quantiles evenly, in an order of its own. Where quantiles
    /// are dear, independent draws are scaled to have the true mean.
    pub(crate) fn draw_balanced(&mut self, model: &Model, count: usize, random: &mut Random) {
        self.count = count;
        let places = model.sites.len();
        let mut column = vec![f32x4::ZERO; count.div_ceil(4)];
        let store = |rows: &mut [Row], place: usize, column: &[f32x4]| {
            for (index, vector) in column.iter().enumerate() {
                rows[index / VECTORS * places + place][index % VECTORS] = *vector;
            }
        };
        let rows = resized(&mut self.services, places, count);
        for (place, site) in model.sites.iter().enumerate().skip(1) {
            balance_service(&mut column, count, site, random);
            store(rows, place, &column);
        }
        let Some(traffic) = &model.traffic else { return };
        let rows = resized(&mut self.traffic, places, count);
        for place in 0..places {
            balance_traffic(&mut column, count, traffic, random);
            store(rows, place, &column);
        }
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn one(&self, model: &Model, scenario: usize) -> Scenario {
        let places = model.sites.len();
        let deviation = |rows: &[Row], place: usize| {
            let row = rows.get(scenario / BLOCK * places + place);
            row.map_or(0.0, |row| f64::from(row[scenario % BLOCK / 4].to_array()[scenario % 4]))
        };
        Scenario {
            service: (0..places)
                .map(|place| (model.sites[place].service + deviation(&self.services, place)).max(0.0))
                .collect(),
            traffic: (0..places).map(|place| 1.0 + deviation(&self.traffic, place)).collect(),
        }
    }
}

fn balance_service(column: &mut [f32x4], count: usize, site: &Site, random: &mut Random) {
    if site.sampler.quantile(f32x4::ZERO).is_some() {
        return stratify(column, count, random, |shares| site.sampler.quantile(shares).unwrap_or_default());
    }
    site.sampler.fill(&mut random.lanes, column);
    let drawn = &mut bytemuck::cast_slice_mut::<_, f32>(column)[..count];
    let mean = site.service + drawn.iter().map(|&value| f64::from(value)).sum::<f64>() / count as f64;
    let factor = if mean > 0.5 * site.service { site.service / mean } else { 1.0 };
    drawn.iter_mut().for_each(|y| *y = ((f64::from(*y) + site.service) * factor - site.service) as f32);
}

fn balance_traffic(column: &mut [f32x4], count: usize, traffic: &Traffic, random: &mut Random) {
    stratify(column, count, random, |shares| f32x4::new(shares.to_array().map(|share| traffic.quantile(share))));
}

#[inline(always)]
fn draw_uniform<const W: usize>(rows: &mut [Row], sites: &[Site], lanes: &mut Lanes) {
    let mut in_registers = *lanes;
    for (row, site) in rows.iter_mut().zip(sites) {
        let draws = in_registers.centred::<W>(site.width);
        each!(w < W, row[w] = draws[w]);
    }
    *lanes = in_registers;
}
