//! Mouse, pen, touch and keys on the canvases: pointing, choosing and dragging.

use super::axes::{AxesMessage, ZOOM_STEP};
use super::geometry::Geometry;
use crate::app::document::current::Document;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::message::Sendable;
use crate::app::page::notice::NoticeMessage;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::page::way::Way;
use crate::app::run::choice::{Choice, ChoiceMessage};
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::tsptw::Tour;
use crate::views::chart::Chart;
use crate::views::geometry::{Spot, distance};
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase};

/// In pixels: how near the pointer must be to a thing, and how far it must move to start a drag.
pub(crate) const REACH: f64 = 22.0;
pub(crate) const SLOP: f64 = 3.0;

/// A spot on a canvas comes with the geometry of the picture that the user sees there.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PointerMessage {
    Moved(Spot, Geometry),
    Pressed(Spot, Geometry),
    /// The wheel has turned by so many notches, towards the user.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Wheeled(Spot, Geometry, f64),
    Released,
    Left,
    Light(Way),
    VisitLit,
    /// Tells a screen reader about what is lit.
    DescribeLit,
    /// The press has taken hold of something, so the moves that follow are a drag.
    Hold(Hold),
}

impl Sendable for PointerMessage {}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Hold {
    Place,
    Brush,
    /// A row of the timeline, with the tour that is there. Its rows must not change places under the hand.
    Row(Tour),
}

/// News: a press on the map or the timeline while the instance is being edited.
#[derive(Clone, Debug)]
pub(crate) struct PressedToEdit {
    pub at: Spot,
    pub geometry: Geometry,
    pub place: Option<usize>,
}

impl Sendable for PressedToEdit {}

/// News: the pointer has moved while it holds something.
#[derive(Clone, Debug)]
pub(crate) struct Dragged {
    pub at: Spot,
    pub geometry: Geometry,
}

impl Sendable for Dragged {}

#[derive(Default)]
pub(crate) struct Pointer {
    /// The place, or the number of the project, that is lit in every view.
    lit: Option<usize>,
    hold: Option<Hold>,
    /// Where the front was taken hold of, and how it lay then.
    pan: Option<(Spot, Chart)>,
    lineage: u64,
}

impl Pointer {
    pub fn lit(&self) -> Option<usize> {
        self.lit
    }

    pub fn is_dragging(&self) -> bool {
        self.hold.is_some() || self.pan.is_some()
    }

    pub(super) fn light(&mut self, lit: Option<usize>) {
        self.lit = lit;
    }

    pub(super) fn set_hold(&mut self, hold: Option<Hold>) {
        self.hold = hold;
    }

    pub fn held_tour(&self) -> Option<&[u16]> {
        if let Some(Hold::Row(tour)) = &self.hold { Some(tour) } else { None }
    }

    pub fn follow(&mut self, document: &Document) {
        if self.lineage != document.stamp().lineage {
            *self = Self { lineage: document.stamp().lineage, ..Self::default() };
        }
    }

    pub fn update(
        &mut self,
        message: PointerMessage,
        document: TourDocument,
        fronts: Fronts,
        choice: &Choice,
        stage: &Stage,
        turn: &mut Turn,
    ) {
        match message {
            PointerMessage::Moved(at, _) if self.pan.is_some() => self.pan_to(at, turn),
            PointerMessage::Moved(at, geometry) if self.is_dragging() => turn.send(Dragged { at, geometry }),
            PointerMessage::Wheeled(at, Geometry::Front(frame), notches) => {
                let factor = libm::pow(ZOOM_STEP, -notches.clamp(-1.0, 1.0) / 2.0);
                turn.send(AxesMessage::Zoom { factor, about: Some(frame.point(at)) });
            }
            PointerMessage::Wheeled(..) => turn.keep_quiet(),
            PointerMessage::Moved(at, geometry) => {
                let lit = place_at(at, &geometry, document);
                let tour = tour_at(at, &geometry, fronts, choice);
                if lit == self.lit && tour.as_ref() == choice.preview() {
                    turn.keep_quiet();
                }
                self.lit = lit;
                turn.send(ChoiceMessage::Preview(tour));
            }
            PointerMessage::Pressed(at, geometry) => {
                self.lit = place_at(at, &geometry, document);
                match (tour_at(at, &geometry, fronts, choice), &geometry) {
                    (Some(tour), _) => turn.send(match choice.tries().iter().position(|own| *own == tour) {
                        Some(index) => ChoiceMessage::Reopen(index),
                        None => ChoiceMessage::Pick(tour),
                    }),
                    (None, Geometry::Front(frame)) => self.pan = Some((at, *frame)),
                    (None, _) if stage.is_editing() => turn.send(PressedToEdit { at, geometry, place: self.lit }),
                    (None, _) => turn.send(PointerMessage::VisitLit),
                }
            }
            PointerMessage::Released => {
                self.hold = None;
                self.pan = None;
            }
            PointerMessage::Left => {
                self.lit = None;
                turn.send(ChoiceMessage::Preview(None));
            }
            PointerMessage::Light(way) => {
                let count = document.instance().nodes();
                let offset = if way == Way::Forward { 1 } else { count - 1 };
                self.lit = Some((self.lit.unwrap_or(0) + offset) % count);
                turn.send(PointerMessage::DescribeLit);
            }
            PointerMessage::DescribeLit => {
                if let Some(place) = self.lit {
                    turn.send(NoticeMessage::Announce(describe(place, document, choice).to_string()));
                }
            }
            PointerMessage::VisitLit => {
                if let Some(place) = self.lit {
                    turn.send(ChoiceMessage::Visit(place));
                }
            }
            PointerMessage::Hold(hold) => self.hold = Some(hold),
        }
    }

    fn pan_to(&self, at: Spot, turn: &mut Turn) {
        let Some((pressed_at, frame)) = self.pan.filter(|(pressed_at, _)| distance(*pressed_at, at) >= 2.0 * SLOP)
        else {
            return;
        };
        let shift = |axis: usize| frame.point(pressed_at)[axis] - frame.point(at)[axis];
        turn.send(AxesMessage::Show([0, 1].map(|axis| frame.ranges[axis].map(|edge| edge + shift(axis)))));
    }
}

fn nearest(spots: impl Iterator<Item = Spot>, at: Spot) -> Option<usize> {
    let within_reach = spots.map(|spot| distance(spot, at)).enumerate().filter(|(_, gap)| *gap <= REACH);
    within_reach.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

fn place_at(at: Spot, geometry: &Geometry, document: TourDocument) -> Option<usize> {
    let place = match geometry {
        Geometry::Map(map) => nearest(map.spots.iter().copied(), at),
        Geometry::Timeline(timeline) => timeline.place_at(at),
        _ => None,
    };
    // The picture may be of the instance before.
    place.filter(|&place| place < document.instance().nodes())
}

fn tour_at(at: Spot, geometry: &Geometry, fronts: Fronts, choice: &Choice) -> Option<Tour> {
    let Geometry::Front(frame) = geometry else { return None };
    let found = fronts.lanes().iter().flat_map(Lane::found);
    let tours: Vec<_> = found.chain(fronts.truth.shown()).chain(choice.attempts()).collect();
    let index = nearest(tours.iter().map(|found| frame.spot(found.point())), at)?;
    Some(tours[index].solution.clone())
}

fn describe(place: usize, document: TourDocument, choice: &Choice) -> Phrase {
    let instance = document.instance();
    let name = instance.label(place);
    let hours = instance.window_text(place);
    let mut stops = choice.shown().into_iter().flat_map(|profile| &profile.stops);
    let Some(stop) = stops.find(|stop| usize::from(stop.customer) == place) else {
        return phrase!("chart-place", name = name, hours = hours);
    };
    let time = instance.time(stop.expected_arrival);
    phrase!("chart-place-on-tour", name = name, hours = hours, time = time, share = percent(stop.late_probability))
}
