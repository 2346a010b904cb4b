//! True values, and the true front.

mod bounds;
pub(crate) mod brute_force;
pub(crate) mod enumeration;
pub(crate) mod expectation;
mod fourier;
pub(super) mod stencil;
pub(super) mod time_distribution;
mod windowless;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod enumeration_tests;
