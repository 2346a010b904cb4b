//! Helpers for code that works on four numbers at once.
//!
//! `all` and `each` keep hot code fast when the compiler optimises for size, as it does so that the page starts soon. It
//! then unrolls no loop, however short, and whatever a loop touches goes through memory. `ln` and `exp` are written out
//! because the library's may fuse operations, and then give other bits on other platforms.

use bytemuck::cast;
use wide::{f32x4, i32x4};

/// `value` in every lane. Use this, not `f32x4::splat` or an operator with a scalar: both hide a loop.
#[inline(always)]
pub(crate) fn all(value: f32) -> f32x4 {
    f32x4::new([value, value, value, value])
}

/// Repeats a statement for each index below a constant. The first sixteen are written out, so that short arrays stay in
/// registers.
macro_rules! each {
    ($index:ident < $count:tt, $body:expr) => {
        each!(@ $index, $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (@ $index:ident, $count:tt, $body:expr, $($value:literal)*) => {{
        $(let $index = std::convert::identity::<usize>($value); if $index < $count { $body })*
        for $index in std::convert::identity::<usize>(16)..$count { $body }
    }};
}
pub(crate) use each;

#[inline(always)]
pub(crate) fn polynomial<const N: usize>(x: f32x4, coefficients: [f32; N]) -> f32x4 {
    let mut sum = f32x4::ZERO;
    each!(k < N, sum = sum * x + all(coefficients[N - 1 - k]));
    sum
}

/// ln x for positive x: the exponent, plus 2·atanh(s) for a mantissa (1 + s) / (1 − s) between √½ and √2.
#[inline(always)]
pub(crate) fn ln(x: f32x4) -> f32x4 {
    let bits: i32x4 = cast(x);
    let exponent = (bits - const { i32x4::splat(std::f32::consts::FRAC_1_SQRT_2.to_bits() as i32) }) >> 23;
    let mantissa: f32x4 = cast(bits - (exponent << 23));
    let s = (mantissa - f32x4::ONE) / (mantissa + f32x4::ONE);
    let series = polynomial(s * s, [2.0, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0, 2.0 / 9.0]);
    f32x4::from_i32x4(exponent) * all(std::f32::consts::LN_2) + s * series
}

/// eˣ for x below 87: a power of two, times a Taylor series for the rest.
#[inline(always)]
pub(crate) fn exp(x: f32x4) -> f32x4 {
    // Adding 1.5 · 2²³ rounds to a whole number, which then stands in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let x = x.fast_max(all(-80.0));
    let shifted = x * all(std::f32::consts::LOG2_E) + all(ROUNDER);
    let rest = x - (shifted - all(ROUNDER)) * all(std::f32::consts::LN_2);
    let power: f32x4 = cast((cast::<_, i32x4>(shifted) + const { i32x4::splat(127) }) << 23);
    power * polynomial(rest, [1.0, 1.0, 0.5, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0])
}

#[cfg(test)]
mod tests {
    use super::{all, exp, ln};

    #[test]
    fn vector_logarithm_and_exponential_are_accurate() {
        for x in (1..2000).map(|step| step as f32 / 100.0) {
            assert!((ln(all(x * x * 1e-3)).to_array()[0] - (x * x * 1e-3).ln()).abs() < 4e-6);
            assert!((exp(all(x - 10.0)).to_array()[3] / (x - 10.0).exp() - 1.0).abs() < 2e-6);
        }
    }
}
