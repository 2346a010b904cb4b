//! The parts of this layer, and the messages that they take.

use super::axes::Axes;
use super::cloud::Cloud;
use super::pointer::Pointer;
use super::walking_ants::WalkingAnts;
use crate::app::document::current::Document;
use crate::app::page::message::Delivery;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::app::run::session::Session;

/// What this layer reads of those below it.
#[derive(Clone, Copy)]
pub(crate) struct PictureContext<'a> {
    pub stage: &'a Stage,
    pub document: &'a Document,
    pub fronts: Fronts<'a>,
    pub choice: &'a Choice,
}

#[derive(Default)]
pub(crate) struct PictureParts {
    pub ants: WalkingAnts,
    pub cloud: Cloud,
    pub axes: Axes,
    pub pointer: Pointer,
}

impl PictureParts {
    pub fn handle(&mut self, delivery: &mut Delivery, context: PictureContext, turn: &mut Turn) {
        let PictureContext { stage, document, fronts, choice } = context;
        if let Some(message) = delivery.take() {
            self.axes.update(message, choice);
        }
        if let Some((message, document)) = delivery.take().zip(document.of_tours()) {
            self.pointer.update(message, document, fronts, choice, stage, turn);
        }
    }

    pub fn follow(&mut self, document: &Document, session: &Session) {
        self.ants.follow(session);
        self.axes.follow(document);
        self.pointer.follow(document);
    }

    pub fn begin_frame(&mut self, context: PictureContext, turn: &mut Turn) {
        let PictureContext { stage, document, fronts, choice } = context;
        let Some(document) = document.of_tours() else { return };
        self.ants.begin_frame(document, fronts.session, stage, turn);
        self.cloud.begin_frame(document, stage, turn);
        self.axes.fit_front(document, fronts, choice, &self.cloud, stage, turn.now());
        if !self.pointer.is_dragging() {
            self.axes.fit_map_and_times(document, choice, stage.is_editing());
        }
    }
}
