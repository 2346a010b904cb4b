//! What is worked out for the instance: runs, studies, the true front, and the tour that is chosen.

pub(crate) mod advice;
pub(crate) mod as_text;
pub(crate) mod assignment;
pub(crate) mod choice;
pub(crate) mod days;
pub(crate) mod decision;
pub(crate) mod default_solver;
pub(crate) mod findings;
pub(crate) mod fronts;
pub(crate) mod job;
pub(crate) mod lane;
pub(crate) mod next_run;
pub(crate) mod parts;
pub(crate) mod scores;
pub(crate) mod scripts;
pub(crate) mod session;
pub(crate) mod solver_menu;
pub(crate) mod studies;
pub(crate) mod traced_ant;
pub(crate) mod truth;
pub(crate) mod verbs;
