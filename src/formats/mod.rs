//! Files in and out. [`read_any`] tells every format by its content, for the page and the command line alike. [`read`]
//! does the same for those who want only tours.
//!
//! ```
//! let table = "name,x,y,open,close\nDepot,0,0,,\nBakery,3,4,10,20\n";
//! let import = paretour::formats::read(table.as_bytes(), &Default::default())?;
//! assert_eq!(import.instance.travel_time(0, 1), Some(5.0));
//! assert!(import.warnings.is_empty());
//! # Ok::<(), paretour::Error>(())
//! ```

// A file goes from `cells` or `json` through `meaning`, `readers` or `own`, and `adjust` to `checks`. Each layer uses only
// those before it, and from the readers on they share a `context`.
mod adjust;
pub(crate) mod cells;
mod checks;
mod context;
pub(crate) mod examples;
pub(crate) mod import;
pub(crate) mod json;
pub(crate) mod meaning;
mod own;
mod readers;
#[cfg(any(test, feature = "web"))]
pub(crate) mod webm;
mod writers;

pub use crate::remedy::{Swap, TimeUnit};
pub use context::options::Options;
pub use context::rounding::Rounding;
pub use examples::paper_instances;
pub use import::{AnyImport, Import, MOST_BYTES, read, read_any};
pub use meaning::geography::read_speed;
pub use meaning::roles::ColumnChoice;
#[cfg(all(target_arch = "wasm32", feature = "web"))]
pub(crate) use own::instance_json;
#[cfg(any(test, feature = "web"))]
pub(crate) use own::{any_json, compact, result_json};
