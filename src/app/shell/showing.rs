//! The state, turned into what the page shows: a [`Screen`] of text and settings, and a [`Picture`] for each canvas.
//! All of it only reads.

use super::fields::Fields;
use super::keys::{self, KeyMeaning, KeyPress};
use super::notices::Notices;
use super::{bar, caption, clip_frame, frame, panels, saving, toolbar};
use crate::app::activities::edit::editor::Editor;
use crate::app::activities::lab;
use crate::app::activities::lab::hand_in::HandIn;
use crate::app::activities::lessons::quiz::Quiz;
use crate::app::activities::lessons::step;
use crate::app::document::current::Document;
use crate::app::document::import::Importer;
use crate::app::document::storage::Storage;
use crate::app::embed::address::Address;
use crate::app::embed::clip::Clip;
use crate::app::embed::course::progress::Progress;
use crate::app::embed::course::shelf::Shelf;
use crate::app::embed::deck::Deck;
use crate::app::embed::exports::Exports;
use crate::app::embed::link::Setup;
use crate::app::page::forms::Forms;
use crate::app::page::id::View;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::pictures::axes::Axes;
use crate::app::pictures::cloud::Cloud;
use crate::app::pictures::draw::{self, Picture};
use crate::app::pictures::pointer::Pointer;
use crate::app::run::choice::Choice;
use crate::app::run::days::Days;
use crate::app::run::fronts::Fronts;
use crate::app::run::plan::Plan;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Lab;
use crate::app::run::studies::Studies;
use crate::app::run::walker::Walker;
use crate::views::scene::Scene;

pub(crate) struct Showing<'a> {
    pub address: &'a Address,
    pub axes: &'a Axes,
    pub choice: &'a Choice,
    pub clip: Clip,
    pub cloud: &'a Cloud,
    pub days: &'a Days,
    pub deck: &'a Deck,
    pub document: &'a Document,
    pub editor: &'a Editor,
    pub exports: &'a Exports,
    pub fields: &'a Fields,
    pub forms: &'a Forms,
    pub fronts: Fronts<'a>,
    pub hand_in: &'a HandIn,
    pub importer: &'a Importer,
    pub lab: &'a Lab,
    pub lessons: &'a Shelf,
    pub notices: &'a Notices,
    pub plan: &'a Plan,
    pub pointer: &'a Pointer,
    pub progress: &'a Progress,
    pub quiz: &'a Quiz,
    pub scores: &'a Scores,
    pub setup: Setup,
    pub stage: &'a Stage,
    pub storage: &'a Storage,
    pub studies: &'a Studies,
    pub walker: &'a Walker,
}

impl Showing<'_> {
    pub fn screen(&self, now: f64) -> Screen {
        let mut screen = Screen::new(self.fields.problems().clone());
        frame::show(self, &mut screen);
        step::show(self, &mut screen);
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
        draw::draw(self, view, size, now)
    }

    /// The picture for a video clip, while one is being recorded.
    pub fn clip_frame(&self, now: f64) -> Option<Scene> {
        self.clip.is_on().then(|| clip_frame::frame(self, now))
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
