//! Convolution by the fast Fourier transform, for distributions with many weights.
//!
//! The two real sequences are the parts of one complex polynomial a + ib, whose square has 2ab as its imaginary part.
//! A remainder modulo x²ᵐ − r² is split into those modulo xᵐ − r and xᵐ + r until two coefficients are left, which fill
//! one vector. Libraries choose their instructions by processor, and would not give the same bits everywhere.

use wide::f64x2;

/// The real parts of two neighbouring coefficients, and their imaginary parts.
type Pair = [f64x2; 2];

/// The roots r, in the order in which splitting meets them. A longer transform only adds to the list.
#[derive(Default)]
pub(super) struct Fourier {
    roots: Vec<[f64; 2]>,
}

impl Fourier {
    /// About how many multiplications of a plain convolution take as long as one with this many terms.
    pub fn cost(terms: usize) -> usize {
        let size = terms.next_power_of_two();
        5 * size * size.ilog2() as usize
    }

    /// The first `length` terms of the convolution of `cells` with `taps`, which are offsets and weights in order.
    pub fn convolve(&mut self, cells: &[f64], taps: &[(usize, f64)], length: usize) -> Vec<f64> {
        let terms = cells.len() + taps.last().map_or(0, |tap| tap.0);
        let mut pairs = vec![[f64x2::ZERO; 2]; terms.max(length).div_ceil(2).next_power_of_two()];
        let numbers: &mut [[f64; 4]] = bytemuck::cast_slice_mut(&mut pairs);
        cells.iter().enumerate().for_each(|(index, &mass)| numbers[index / 2][index % 2] = mass);
        taps.iter().for_each(|&(index, weight)| numbers[index / 2][2 + index % 2] = weight);
        for index in self.roots.len()..pairs.len() {
            let angle = f64::from((index as u32).reverse_bits()) * (std::f64::consts::PI / 4_294_967_296.0);
            self.roots.push([libm::cos(angle), libm::sin(angle)]);
        }

        let levels = pairs.len().ilog2();
        (0..levels).rev().for_each(|level| self.pass::<true>(&mut pairs, 1 << level));
        pairs.iter_mut().zip(&self.roots).for_each(|(pair, &root)| *pair = square(*pair, root));
        (0..levels).for_each(|level| self.pass::<false>(&mut pairs, 1 << level));

        let (scale, numbers) = (0.5 / pairs.len() as f64, bytemuck::cast_slice::<_, [f64; 4]>(&pairs));
        (0..length).map(|index| scale * numbers[index / 2][2 + index % 2]).collect()
    }

    /// Splits each remainder into two of `half` pairs; or joins them again, which doubles them.
    fn pass<const SPLIT: bool>(&self, pairs: &mut [Pair], half: usize) {
        for (block, &[cos, sin]) in pairs.chunks_exact_mut(2 * half).zip(&self.roots) {
            let ((lows, highs), cos, sin) = (block.split_at_mut(half), f64x2::new([cos, cos]), f64x2::new([sin, sin]));
            for index in 0..half {
                let ([a, b], [c, d]) = (lows[index], highs[index]);
                let (low, high) = if SPLIT {
                    let (c, d) = (c * cos - d * sin, c * sin + d * cos);
                    ([a + c, b + d], [a - c, b - d])
                } else {
                    let (e, f) = (a - c, b - d);
                    ([a + c, b + d], [e * cos + f * sin, f * cos - e * sin])
                };
                lows[index] = low;
                highs[index] = high;
            }
        }
    }
}

/// (u + vx)² = u² + (rv)² + 2uvx, modulo x² − r².
#[inline(always)]
fn square(pair: Pair, root: [f64; 2]) -> Pair {
    let times = |[a, b]: [f64; 2], [c, d]: [f64; 2]| [a * c - b * d, a * d + b * c];
    let [a, c, b, d]: [f64; 4] = bytemuck::cast(pair);
    let (u, v, turned) = ([a, b], [c, d], times(root, [c, d]));
    let (first, second, cross) = (times(u, u), times(turned, turned), times(u, v));
    bytemuck::cast([first[0] + second[0], 2.0 * cross[0], first[1] + second[1], 2.0 * cross[1]])
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::Fourier;
    use crate::Random;

    proptest::proptest! {
        #[test]
        fn the_fourier_transform_convolves(seed: u32, cells in 1..300usize, taps in 1..300usize, length in 1..700usize) {
            let mut random = Random::new(seed);
            let cells: Vec<f64> = (0..cells).map(|_| random.unit()).collect();
            let taps: Vec<(usize, f64)> = (0..taps).filter(|offset| offset % 7 != 3).map(|offset| (offset, random.unit())).collect();
            let fast = Fourier::default().convolve(&cells, &taps, length);
            assert_eq!(fast.len(), length);
            for (index, fast) in fast.into_iter().enumerate() {
                let plain: f64 = taps.iter().filter_map(|&(offset, weight)| Some(cells.get(index.checked_sub(offset)?)? * weight)).sum();
                assert!((fast - plain).abs() < 1e-11, "{fast} against {plain}");
            }
        }
    }
}
