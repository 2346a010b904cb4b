//! A study's charts: the overview of all instances, and for one instance box plots, convergence and median attainment.

mod attainment;
mod boxes;
mod convergence;
mod overview;
mod view;

pub(crate) use view::StudyView;
