//! The state, turned into what the page shows: a [`Screen`] of text and settings, and a [`Picture`] for each canvas.
//! All of it only reads.

mod bar;
mod caption;
mod choose;
mod clip;
pub(super) mod day_plan;
mod editor;
mod frame;
mod html;
mod id;
mod lab;
mod layout;
mod lesson;
mod lesson_list;
mod panels;
mod pictures;
mod race;
mod reading;
mod rota;
mod saving;
mod screen;
mod share;
mod singles;
mod study;
mod toolbar;
mod tries;

pub(crate) use id::{Id, View};
pub(crate) use pictures::{Geometry, Picture};
pub(crate) use rota::Rota;
pub(crate) use screen::{Property, Screen};

use super::address::Address;
use super::axes::Axes;
use super::choice::Choice;
use super::clip::Clip;
use super::cloud::Cloud;
use super::days::Days;
use super::deck::Deck;
use super::document::Document;
use super::editor::Editor;
use super::exports::Exports;
use super::fields::Fields;
use super::forms::Forms;
use super::fronts::Fronts;
use super::import::Importer;
use super::keys::{self, KeyMeaning, KeyPress};
use super::lab::Lab;
use super::lab::hand_in::HandIn;
use super::lesson::progress::Progress;
use super::lesson::quiz::Quiz;
use super::lesson::shelf::Shelf;
use super::link::Setup;
use super::notices::Notices;
use super::plan::Plan;
use super::pointer::Pointer;
use super::scores::Scores;
use super::stage::Stage;
use super::storage::Storage;
use super::study::Studies;
use super::walker::Walker;
use crate::views::scene::Scene;

pub(crate) struct Showing<'a> {
    pub(super) address: &'a Address,
    pub(super) axes: &'a Axes,
    pub(super) choice: &'a Choice,
    pub(super) clip: Clip,
    pub(super) cloud: &'a Cloud,
    pub(super) days: &'a Days,
    pub(super) deck: &'a Deck,
    pub(super) document: &'a Document,
    pub(super) editor: &'a Editor,
    pub(super) exports: &'a Exports,
    pub(super) fields: &'a Fields,
    pub(super) forms: &'a Forms,
    pub(super) fronts: Fronts<'a>,
    pub(super) hand_in: &'a HandIn,
    pub(super) importer: &'a Importer,
    pub(super) lab: &'a Lab,
    pub(super) lessons: &'a Shelf,
    pub(super) notices: &'a Notices,
    pub(super) plan: &'a Plan,
    pub(super) pointer: &'a Pointer,
    pub(super) progress: &'a Progress,
    pub(super) quiz: &'a Quiz,
    pub(super) scores: &'a Scores,
    pub(super) setup: Setup,
    pub(super) stage: &'a Stage,
    pub(super) storage: &'a Storage,
    pub(super) studies: &'a Studies,
    pub(super) walker: &'a Walker,
}

impl Showing<'_> {
    pub fn screen(&self, now: f64) -> Screen {
        let mut screen = Screen::new(self.fields.problems().clone());
        frame::show(self, &mut screen);
        lesson::show(self, &mut screen);
        lab::show(self, &mut screen);
        caption::show(self, &mut screen);
        toolbar::show(self, &mut screen);
        saving::show(self, &mut screen);
        bar::show(self, &mut screen, now);
        panels::show(self, &mut screen);
        screen
    }

    /// A view at a size in CSS pixels, before zooming.
    pub fn picture(&self, view: View, size: [f64; 2], now: f64) -> Picture {
        pictures::draw(self, view, size, now)
    }

    /// The picture for a video clip, while one is being recorded.
    pub fn clip_frame(&self, now: f64) -> Option<Scene> {
        self.clip.is_on().then(|| clip::frame(self, now))
    }

    /// Whether the wheel zooms the front. In someone's page it scrolls that, unless the user holds Control.
    pub fn owns_wheel(&self) -> bool {
        !self.stage.look().embed && self.address.is_own()
    }

    /// How much larger than usual type and lines are.
    pub fn zoom(&self) -> f64 {
        self.stage.zoom()
    }

    pub fn is_dragging(&self) -> bool {
        self.pointer.is_dragging()
    }

    pub fn meaning_of(&self, press: &KeyPress) -> Option<KeyMeaning> {
        keys::meaning(press, self.stage, self.deck, self.single_controls())
    }
}
