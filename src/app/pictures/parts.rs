//! The parts of this layer, and the messages that they take.

use super::axes::Axes;
use super::cloud::Cloud;
use super::pointer::Pointer;
use super::portfolio::brushing::Brushing;
use super::portfolio::pointing::Pointing;
use super::portfolio::ranges::GoalRanges;
use super::portfolio::sources::Sources;
use super::walking_ants::WalkingAnts;
use crate::app::document::current::Document;
use crate::app::page::message::Delivery;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::run::choice::Choice;
use crate::app::run::decision::Decision;
use crate::app::run::fronts::Fronts;
use crate::app::run::session::Session;

/// What this layer reads of those below it.
#[derive(Clone, Copy)]
pub(crate) struct PictureContext<'a> {
    pub stage: &'a Stage,
    pub document: &'a Document,
    pub fronts: Fronts<'a>,
    pub choice: &'a Choice,
    pub decision: &'a Decision,
}

#[derive(Default)]
pub(crate) struct PictureParts {
    pub ants: WalkingAnts,
    pub cloud: Cloud,
    pub axes: Axes,
    pub pointer: Pointer,
    pub ranges: GoalRanges,
    pub brushing: Brushing,
}

impl PictureParts {
    pub fn handle(&mut self, delivery: &mut Delivery, context: PictureContext, turn: &mut Turn) {
        let PictureContext { stage, document, fronts, choice, decision } = context;
        let portfolio = Sources::new(stage, document, fronts, decision);
        if let Some(message) = delivery.take() {
            self.axes.update(message, choice);
        }
        if let Some(message) = delivery.take() {
            if let Some(page) = portfolio {
                let Self { pointer, brushing, ranges, .. } = self;
                Pointing { pointer, brushing, ranges, page }.update(message, turn);
            } else if let Some(document) = document.of_tours() {
                self.pointer.update(message, document, fronts, choice, stage, turn);
            }
        }
        if let Some((message, page)) = delivery.take().zip(portfolio) {
            self.brushing.update(message, &self.ranges.scales(page), page, turn);
        }
    }

    pub fn follow(&mut self, document: &Document, session: &Session) {
        self.ants.follow(session);
        self.axes.follow(document);
        self.pointer.follow(document);
    }

    pub fn begin_frame(&mut self, context: PictureContext, turn: &mut Turn) {
        let PictureContext { stage, document, fronts, choice, decision } = context;
        if let Some(page) = Sources::new(stage, document, fronts, decision).filter(|_| !self.pointer.is_dragging()) {
            self.ranges.fit(page, turn.now());
        }
        let Some(document) = document.of_tours() else { return };
        self.ants.begin_frame(document, fronts.session, stage, turn);
        self.cloud.begin_frame(document, stage, turn);
        self.axes.fit_front(document, fronts, choice, &self.cloud, stage, turn.now());
        if !self.pointer.is_dragging() {
            self.axes.fit_map_and_times(document, choice, stage.is_editing());
        }
    }
}
