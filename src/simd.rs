//! Two helpers that keep hot code fast when the compiler optimises for size, as it does so that the page starts soon. It
//! then unrolls no loop, however short, and whatever a loop touches goes through memory.

use wide::f32x4;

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
