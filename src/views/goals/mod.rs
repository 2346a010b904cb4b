//! Solutions by their two to four goals.

pub(crate) mod field;
pub(crate) mod parallel;
pub(crate) mod parallel_axes;
pub(crate) mod scale;
pub(crate) mod scatter;
