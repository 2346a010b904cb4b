//! Cells to meaning: numbers, times, places and titles as people write them. The page's own table uses these too.

pub(crate) mod amounts;
pub(crate) mod geography;
pub(crate) mod goals;
pub(crate) mod header;
pub(crate) mod likeness;
pub(crate) mod numbers;
pub(crate) mod project_titles;
pub(crate) mod project_words;
pub(crate) mod roles;
pub(crate) mod times;
pub(crate) mod titles;
pub(crate) mod units;
