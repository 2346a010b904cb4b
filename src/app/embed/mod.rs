//! The page's ways to the outside: links, files, the page API, slide decks and course systems.

pub(crate) mod address;
pub(crate) mod calls;
pub(crate) mod clip;
pub(crate) mod course;
pub(crate) mod day_plan;
pub(crate) mod deck;
pub(crate) mod exports;
pub(crate) mod host_events;
pub(crate) mod lesson;
pub(crate) mod link;
pub(crate) mod parts;
pub(crate) mod portfolio_plan;
pub(crate) mod share;
pub(crate) mod surroundings;
pub(crate) mod verbs;
