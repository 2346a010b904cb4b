//! Files in and out. [`read`] tells every format by its content, for the page and the command line alike.
//!
//! ```
//! let table = "name,x,y,open,close\nDepot,0,0,,\nBakery,3,4,10,20\n";
//! let import = paretour::formats::read(table.as_bytes(), &Default::default())?;
//! assert_eq!(import.instance.travel_time(0, 1), Some(5.0));
//! assert!(import.warnings.is_empty());
//! # Ok::<(), paretour::Error>(())
//! ```

// A file goes through four layers, and each uses only those before it: `cells`, `meaning`, `readers` and `checks`.
mod account;
mod adjust;
pub(crate) mod cells;
mod checks;
pub(crate) mod compact;
pub(crate) mod examples;
mod extent;
pub(crate) mod import;
pub(crate) mod instance_json;
pub(crate) mod json;
pub(crate) mod meaning;
mod options;
mod readers;
mod remarks;
pub(crate) mod result_json;
mod rounding;
#[cfg(any(test, feature = "web"))]
pub(crate) mod webm;
mod writers;

pub use crate::remedy::{Swap, TimeUnit};
pub use examples::paper_instances;
pub use import::{Import, MOST_BYTES, read};
pub use meaning::geography::read_speed;
pub use meaning::roles::ColumnChoice;
pub use options::Options;
pub use rounding::Rounding;
