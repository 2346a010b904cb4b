//! The lesson that is open, over whichever activity its step sets up; and the list of lessons.

mod controls;
pub(crate) mod ids;
mod list;
pub(crate) mod quiz;
mod solve;
mod step;
mod work;

use crate::Error;
use crate::app::activities::descriptor::Part;
use crate::app::activities::layers::Layers;
use crate::app::embed::course::catalogue::LessonMessage;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::message::{Delivery, Message};
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::turn::Turn;
use crate::app::page::verb::Verb;
use crate::app::page::way::Way;
use controls::LessonVerb;
use quiz::{Quiz, QuizMessage};
use work::Work;

#[derive(Default)]
pub(super) struct Lessons {
    quiz: Quiz,
}

impl Part for Lessons {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        LessonVerb::interpret(operation)
    }

    fn key_message(&self, press: &KeyPress, layers: Layers) -> Option<Message> {
        if press.key == "enter" && press.focus == Focus::Answer {
            return Some(QuizMessage::Check.into());
        }
        let open_lesson = layers.embed.lessons.guided().filter(|_| layers.stage().is_presenting())?;
        // Past either end nothing happens, so that one click too many does not end the show.
        let position = match clicker_way(press, open_lesson.lesson.is_talk())? {
            Way::Back => open_lesson.position.checked_sub(1),
            Way::Forward => Some(open_lesson.position + 1),
        };
        Some(position.map_or(Message::all(Vec::new()), |position| LessonMessage::GoTo(position).into()))
    }

    fn handle(&mut self, delivery: &mut Delivery, layers: Layers, turn: &mut Turn) -> Result<(), Error> {
        if let Some(message) = delivery.take() {
            self.quiz.update(message, Work::new(layers), &layers.embed.progress, turn);
        }
        Ok(())
    }

    fn follow(&mut self, layers: Layers, turn: &mut Turn) {
        self.quiz.follow(layers.embed.lessons.open(), Work::new(layers), &layers.embed.progress, turn);
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        step::show(&step::OpenStep::new(layers, &self.quiz), screen);
        if layers.stage().panel() == Some(Panel::Lessons) {
            list::show(&list::Listing::new(layers), screen);
        }
    }
}

/// A clicker sends the page keys or the arrows. In a lesson with questions, the arrows are needed to pick a tour.
fn clicker_way(press: &KeyPress, is_talk: bool) -> Option<Way> {
    let arrows_turn = is_talk && !press.shift && !press.focus.is_typing();
    match press.key.as_str() {
        _ if press.command || press.focus == Focus::Code => None,
        "pagedown" => Some(Way::Forward),
        "pageup" => Some(Way::Back),
        "arrowright" if arrows_turn => Some(Way::Forward),
        "arrowleft" if arrows_turn => Some(Way::Back),
        _ => None,
    }
}
