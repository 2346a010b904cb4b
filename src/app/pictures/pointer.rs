//! Mouse, pen, touch and keys on the canvases: pointing, choosing and dragging.

use super::axes::{AxesMessage, ZOOM_STEP};
use super::draw::Geometry;
use crate::app::activities::edit::editor::{EditorMessage, Tool, rounded};
use crate::app::document::current::{Document, DocumentMessage};
use crate::app::embed::deck::Way;
use crate::app::page::turn::Turn;
use crate::app::run::choice::{Choice, ChoiceMessage};
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::shell::notices::{Notice, NoticeMessage};
use crate::text::percent;
use crate::tsptw::instance::Travel;
use crate::tsptw::{Place, Tour};
use crate::views::chart::Chart;
use crate::views::geometry::{Spot, distance};
use crate::views::tours::timeline::TimelineGeometry;

/// In pixels: how near the pointer must be to a thing, and to a window's end, and how far it must move to start a drag.
const REACH: f64 = 22.0;
const REACH_OF_ENDS: f64 = 11.0;
const SLOP: f64 = 3.0;
/// The seconds within which a second press belongs to the first.
const DOUBLE_CLICK: f64 = 0.5;

/// A spot on a canvas comes with the geometry of the picture that the user sees there.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PointerMessage {
    Moved(Spot, Geometry),
    Pressed(Spot, Geometry),
    /// The wheel has turned by so many notches, towards the user.
    Wheeled(Spot, Geometry, f64),
    Released,
    Left,
    Light(Way),
    VisitLit,
    RemoveLit,
}

/// Which part of a window follows the pointer.
#[derive(Clone, Copy, PartialEq)]
enum Grip {
    Open,
    Close,
    Whole,
}

enum Handle {
    /// A place on the map, held at this offset from the pointer.
    Place { offset: [f64; 2] },
    /// A window as it was, and the time at which it was taken hold of.
    Window { open: Option<f64>, close: Option<f64>, grip: Grip, held_at: f64 },
}

struct Drag {
    handle: Handle,
    place: usize,
    pressed_at: Spot,
    has_edited: bool,
    /// The tour on the timeline when the drag began. Its rows must not change places under the hand.
    held_tour: Option<Tour>,
}

#[derive(Default)]
pub(crate) struct Pointer {
    /// The place that is lit in every view.
    lit: Option<usize>,
    drag: Option<Drag>,
    /// Where the front was taken hold of, and how it lay then.
    pan: Option<(Spot, Chart)>,
    lineage: u64,
    /// Where and when a press last removed a customer. The second press of a double click must not take a neighbour.
    removal: Option<(Spot, f64)>,
}

impl Pointer {
    pub fn lit(&self) -> Option<usize> {
        self.lit
    }

    pub fn is_dragging(&self) -> bool {
        self.drag.is_some() || self.pan.is_some()
    }

    pub fn held_tour(&self) -> Option<&[u16]> {
        self.drag.as_ref()?.held_tour.as_deref()
    }

    pub fn follow(&mut self, document: &Document) {
        if self.lineage != document.stamp().lineage {
            *self = Self { lineage: document.stamp().lineage, removal: self.removal, ..Self::default() };
        }
    }

    /// `tool` is the editor's, while it is open.
    pub fn update(
        &mut self,
        message: PointerMessage,
        document: &Document,
        fronts: Fronts,
        choice: &Choice,
        tool: Option<Tool>,
        turn: &mut Turn,
    ) {
        match message {
            PointerMessage::Moved(at, _) if self.pan.is_some() => self.pan_to(at, turn),
            PointerMessage::Moved(at, geometry) if self.is_dragging() => self.drag_to(at, &geometry, document, turn),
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
                match (tour_at(at, &geometry, fronts, choice), &geometry, tool) {
                    (Some(tour), ..) => turn.send(match choice.tries().iter().position(|own| *own == tour) {
                        Some(index) => ChoiceMessage::Reopen(index),
                        None => ChoiceMessage::Pick(tour),
                    }),
                    (None, Geometry::Front(frame), _) => self.pan = Some((at, *frame)),
                    (None, _, Some(tool)) => self.press_to_edit(at, &geometry, tool, document, choice, turn),
                    (None, _, None) => turn.send(PointerMessage::VisitLit),
                }
            }
            PointerMessage::Released => {
                self.drag = None;
                self.pan = None;
            }
            PointerMessage::Left => {
                self.lit = None;
                turn.send(ChoiceMessage::Preview(None));
            }
            PointerMessage::Light(way) => {
                let count = document.instance().nodes();
                let offset = if way == Way::Forward { 1 } else { count - 1 };
                let place = (self.lit.unwrap_or(0) + offset) % count;
                self.lit = Some(place);
                turn.send(NoticeMessage::Announce(describe(place, document, choice)));
            }
            PointerMessage::VisitLit => {
                if let Some(place) = self.lit {
                    turn.send(ChoiceMessage::Visit(place));
                }
            }
            PointerMessage::RemoveLit => turn.send(EditorMessage::Remove(self.lit.unwrap_or(0))),
        }
    }

    fn press_to_edit(
        &mut self,
        at: Spot,
        geometry: &Geometry,
        tool: Tool,
        document: &Document,
        choice: &Choice,
        turn: &mut Turn,
    ) {
        let drag =
            |handle, place, held_tour| Some(Drag { handle, place, pressed_at: at, has_edited: false, held_tour });
        match (geometry, self.lit, tool) {
            (Geometry::Map(map), None, Tool::Add) => turn.send(EditorMessage::Add(Some(map.point(at)))),
            (Geometry::Map(_), Some(place), Tool::Remove) => {
                let is_repeat =
                    |&(spot, time): &(Spot, f64)| distance(spot, at) < REACH && turn.now() - time < DOUBLE_CLICK;
                if self.removal.filter(is_repeat).is_none() {
                    self.removal = Some((at, turn.now()));
                    turn.send(EditorMessage::Remove(place));
                }
            }
            (Geometry::Map(_), Some(_), _) if matches!(document.instance().travel, Travel::Matrix(_)) => {
                turn.notify(Notice::note(
                    "Travel times here come from a matrix, not from the map. Change them in the table.",
                ));
            }
            (Geometry::Map(map), Some(place), _) => {
                let offset = [0, 1].map(|axis| document.layout().points[place][axis] - map.point(at)[axis]);
                self.drag = drag(Handle::Place { offset }, place, None);
            }
            (Geometry::Timeline(timeline), Some(place), _) => {
                let is_end_of_day = place == 0;
                let place = document.instance().destination(place).unwrap_or(0);
                let handle = window_handle(document.instance().place(place), is_end_of_day, at, timeline);
                let shown = choice.shown().map(|profile| profile.tour.clone());
                self.drag = drag(handle, place, Some(shown.unwrap_or_default()));
            }
            _ => {}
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

    fn drag_to(&mut self, at: Spot, geometry: &Geometry, document: &Document, turn: &mut Turn) {
        let Some(drag) = self.drag.as_mut().filter(|drag| drag.has_edited || distance(drag.pressed_at, at) >= SLOP)
        else {
            return;
        };
        let mut instance = document.instance().clone();
        let has_clock_times = instance.clock;
        let Some(place) = instance.place_mut(drag.place) else { return };
        match (&drag.handle, geometry) {
            (Handle::Place { offset }, Geometry::Map(map)) => {
                let position = document.layout().position([0, 1].map(|axis| map.point(at)[axis] + offset[axis]));
                place.position = Some(position.map(|value| rounded(value, 1.0 / map.scale)));
            }
            (&Handle::Window { open, close, grip, held_at }, Geometry::Timeline(timeline)) => {
                let precision = if has_clock_times { 1.0 } else { 2.0 * timeline.time_per_pixel() };
                let shift = timeline.time(at[0]) - held_at;
                let moved = |end: Option<f64>, shift: f64| end.map(|time| rounded(time + shift, precision));
                let is_new = open == close;
                place.open = match grip {
                    Grip::Close if is_new => moved(open, 0.0),
                    Grip::Close => open,
                    Grip::Open | Grip::Whole => moved(open, shift),
                };
                place.close = if grip == Grip::Open { close } else { moved(close, shift) };
                if (1..=document.customers()).contains(&drag.place) && place.close.is_some() && place.open > place.close
                {
                    std::mem::swap(&mut place.open, &mut place.close);
                }
            }
            _ => return,
        }
        // A position that is not allowed, such as one past the pole, is simply not followed.
        if instance.validate().is_ok() && instance != *document.instance() {
            let edit = if drag.has_edited { DocumentMessage::ContinueEdit } else { DocumentMessage::Edit };
            drag.has_edited = true;
            turn.send(edit(instance));
        }
    }
}

/// Takes hold of a window's end, of the whole window, or of a new one where there is none.
fn window_handle(place: &Place, is_end_of_day: bool, at: Spot, timeline: &TimelineGeometry) -> Handle {
    let held_at = timeline.time(at[0]);
    if is_end_of_day || !place.has_window() {
        let open = if is_end_of_day { place.open } else { Some(held_at) };
        return Handle::Window { open, close: Some(held_at), grip: Grip::Close, held_at };
    }
    let gap = |end: Option<f64>| end.map_or(f64::INFINITY, |time| (timeline.x(time) - at[0]).abs());
    let grip = if gap(place.open).min(gap(place.close)) > REACH_OF_ENDS {
        Grip::Whole
    } else if gap(place.open) < gap(place.close) {
        Grip::Open
    } else {
        Grip::Close
    };
    Handle::Window { open: place.open, close: place.close, grip, held_at }
}

fn nearest(spots: impl Iterator<Item = Spot>, at: Spot) -> Option<usize> {
    let within_reach = spots.map(|spot| distance(spot, at)).enumerate().filter(|(_, gap)| *gap <= REACH);
    within_reach.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

fn place_at(at: Spot, geometry: &Geometry, document: &Document) -> Option<usize> {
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
    let found = fronts.lanes().iter().flat_map(Lane::tours);
    let tours: Vec<_> = found.chain(fronts.truth.shown()).chain(choice.attempts()).collect();
    let index = nearest(tours.iter().map(|found| frame.spot(found.costs)), at)?;
    Some(tours[index].tour.clone())
}

fn describe(place: usize, document: &Document, choice: &Choice) -> String {
    let instance = document.instance();
    let mut words = format!("{} {}", instance.label(place), instance.window_text(place));
    let mut stops = choice.shown().into_iter().flat_map(|profile| &profile.stops);
    if let Some(stop) = stops.find(|stop| usize::from(stop.customer) == place) {
        let arrival = instance.time(stop.expected_arrival);
        words += &format!(", reached about {arrival}, late on {} of days", percent(stop.late_probability));
    }
    words
}
