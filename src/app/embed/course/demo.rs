//! The demo for speakers.

use crate::app::embed::lesson::{Lesson, Origin};
use crate::app::embed::link::lesson_file::lesson_in;
use std::rc::Rc;

/// Its name in links.
const NAME: &str = "talk";
const FILE: &str = include_str!("../../../../www/examples/talk.json");

pub(super) fn read() -> Option<Rc<Lesson>> {
    let lesson = lesson_in(FILE).ok()?;
    Some(Rc::new(Lesson { id: NAME.into(), origin: Origin::Demo, ..lesson }))
}
