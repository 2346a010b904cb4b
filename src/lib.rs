//! Multiobjective optimisation under uncertainty, after Gutjahr (2005).
//!
//! For tours with time windows and random service times, start at [`run::solve`]:
//!
//! ```
//! use paretour::run::{Algorithm, Budget, Settings, solve};
//!
//! let instance = paretour::tsptw::Recipe::default().generate()?;
//! let settings = Settings::new(Algorithm::Pls).with_budget(Budget::Evaluations(100_000));
//! let outcome = solve(&instance, &settings)?;
//! assert_eq!(outcome.front[0].tour.len(), 9);
//! # Ok::<(), paretour::Error>(())
//! ```
//!
//! For a problem of your own, implement the traits in [`problem`] and hand it to one of the [`solvers`].

mod any_instance;
#[cfg(any(test, feature = "web"))]
mod app;
mod distribution;
mod error;
pub mod formats;
mod limits;
mod mend;
pub mod pareto;
pub mod portfolio;
pub mod problem;
mod random;
mod remedy;
pub mod run;
mod simd;
pub mod solvers;
pub mod study;
mod text;
pub mod tsptw;
#[cfg(all(target_arch = "wasm32", feature = "unpacker"))]
#[doc(hidden)]
pub mod unpacker;
#[cfg(any(test, feature = "web"))]
mod views;
mod warning;
#[cfg(all(target_arch = "wasm32", feature = "web"))]
#[doc(hidden)]
pub mod web;
mod words;
#[cfg(any(test, feature = "web"))]
mod worker;

pub use any_instance::AnyInstance;
pub use distribution::Distribution;
pub use error::{Error, ErrorKind};
pub use random::Random;
pub use remedy::Remedy;
pub use warning::Warning;

/// Has the example in the manual compiled and run with the tests.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;
