//! What goes into the views that the activities share, and pointing at them.

pub(crate) mod axes;
pub(crate) mod cloud;
pub(crate) mod draw;
mod entrants;
mod front_view;
pub(crate) mod geometry;
pub(crate) mod paper_table;
pub(crate) mod parts;
pub(crate) mod pointer;
pub(crate) mod portfolio;
mod race_views;
mod study_views;
mod tour_views;
pub(crate) mod tries;
pub(crate) mod verbs;
pub(crate) mod walking_ants;
