//! The state, turned into what the page shows: a [`Screen`] of text and settings, and a [`Picture`] for each canvas.
//! All of it only reads.

use super::arrangement::arrangement;
use super::fields::Fields;
use super::keys::{self, KeyMeaning};
use super::notices::Notices;
use super::{bar, caption, clip_frame, frame, messages, navigation, panels, saving, status, toolbar};
use crate::app::activities::Activities;
use crate::app::activities::layers::Layers;
use crate::app::document::instance_menu;
use crate::app::document::parts::DocumentParts;
use crate::app::language::menu;
use crate::app::page::key_press::KeyPress;
use crate::app::page::screen::Screen;
use crate::app::page::view::View;
use crate::app::pictures::draw::{self, Drawing, Picture};
use crate::views::scene::Scene;
use crate::words::{Language, speak_of};

#[derive(Clone, Copy)]
pub(crate) struct Output<'a> {
    pub layers: Layers<'a>,
    pub activities: &'a Activities,
    pub notices: &'a Notices,
    pub fields: &'a Fields,
}

impl<'a> Output<'a> {
    pub fn screen(&self, now: f64) -> Screen {
        let Self { layers, activities, notices, fields } = *self;
        let _speaking = self.speak();
        let DocumentParts { document, storage, .. } = layers.documents;
        let mut screen = Screen::new(fields.problems().clone());
        // First, since it makes the activities' elements.
        navigation::show(layers, activities, &mut screen);
        frame::show(layers, &arrangement(layers, activities), &mut screen);
        frame::show_opening(activities.open(layers).opening(layers), &mut screen);
        menu::show(layers.languages, &mut screen);
        instance_menu::show(document, storage, &mut screen);
        messages::show(&messages::Messages::new(layers, notices), &mut screen);
        caption::show(layers, activities, &mut screen);
        bar::show(layers, activities, &mut screen);
        toolbar::show(&layers.runs.next_run, document, &mut screen);
        status::show(&status::RunStatus::new(layers), &mut screen);
        saving::show(&saving::Saving::new(layers, fields, activities), &mut screen);
        for part in activities.parts_for(layers.problem()) {
            part.show(layers, &mut screen, now);
        }
        panels::show(layers, &mut screen);
        screen
    }

    pub fn language(&self) -> &'a Language {
        self.layers.languages.current()
    }

    /// Has phrases print in the page's language, and in the words for its problem, until the result is dropped.
    pub fn speak(&self) -> impl Sized + use<> {
        (self.language().speak(), speak_of(self.layers.problem().into()))
    }

    /// A view at a size in CSS pixels, before zooming.
    pub fn picture(&self, view: View, size: [f64; 2], now: f64) -> Picture {
        let _speaking = self.speak();
        draw::draw(&self.drawing(), view, size, now)
    }

    /// The picture for a video clip, while one is being recorded.
    pub fn clip_frame(&self, now: f64) -> Option<Scene> {
        let _speaking = self.speak();
        self.layers.embed.clip.is_on().then(|| {
            let shown = arrangement(self.layers, self.activities).shown;
            clip_frame::frame(&self.drawing(), &shown, &status::RunStatus::new(self.layers), now)
        })
    }

    /// Whether the wheel zooms the front. In someone's page it scrolls that, unless the user holds Control.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn owns_wheel(&self) -> bool {
        !self.layers.stage().look().embed && self.layers.embed.address.is_own()
    }

    /// How much larger than usual type and lines are.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn zoom(&self) -> f64 {
        self.layers.stage().zoom()
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn is_dragging(&self) -> bool {
        self.layers.pictures.pointer.is_dragging()
    }

    pub fn meaning_of(&self, press: &KeyPress) -> Option<KeyMeaning> {
        keys::meaning(press, self.layers, self.activities)
    }

    fn drawing(&self) -> Drawing<'a> {
        let Layers { documents, runs, pictures, .. } = self.layers;
        Drawing { stage: self.layers.stage(), document: &documents.document, runs, pictures }
    }
}
