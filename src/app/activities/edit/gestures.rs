//! Changing the instance on the map and the timeline, by pointer and by key.

use super::columns::Tool;
use super::editor::{EditorMessage, immovable};
use crate::app::document::current::DocumentMessage;
use crate::app::document::editing::rounded;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::notice::Notice;
use crate::app::page::turn::Turn;
use crate::app::pictures::geometry::Geometry;
use crate::app::pictures::pointer::{Dragged, Hold, PointerMessage, PressedToEdit, REACH, SLOP};
use crate::app::run::choice::Choice;
use crate::tsptw::Place;
use crate::tsptw::instance::Travel;
use crate::views::geometry::{Spot, distance};
use crate::views::tours::timeline::TimelineGeometry;

/// In pixels: how near the pointer must be to a window's end to take hold of that alone.
const REACH_OF_ENDS: f64 = 11.0;
/// The seconds within which a second press belongs to the first.
const DOUBLE_CLICK: f64 = 0.5;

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
}

#[derive(Default)]
pub(crate) struct Gestures {
    drag: Option<Drag>,
    /// Where and when a press last removed a customer. The second press of a double click must not take a neighbour.
    removal: Option<(Spot, f64)>,
}

impl Gestures {
    pub fn press(
        &mut self,
        PressedToEdit { at, geometry, place }: PressedToEdit,
        tool: Tool,
        document: TourDocument,
        choice: &Choice,
        turn: &mut Turn,
    ) {
        let drag = |handle, place| Some(Drag { handle, place, pressed_at: at, has_edited: false });
        match (&geometry, place, tool) {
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
                turn.notify(Notice::note(immovable().phrase().capitalised()));
            }
            (Geometry::Map(map), Some(place), _) => {
                let offset = [0, 1].map(|axis| document.layout().points[place][axis] - map.point(at)[axis]);
                self.drag = drag(Handle::Place { offset }, place);
                turn.send(PointerMessage::Hold(Hold::Place));
            }
            (Geometry::Timeline(timeline), Some(place), _) => {
                let is_end_of_day = place == 0;
                let place = document.instance().destination(place).unwrap_or(0);
                let handle = window_handle(document.instance().place(place), is_end_of_day, at, timeline);
                let shown = choice.shown().map(|profile| profile.tour.clone());
                self.drag = drag(handle, place);
                turn.send(PointerMessage::Hold(Hold::Row(shown.unwrap_or_default())));
            }
            _ => {}
        }
    }

    pub fn drag(&mut self, Dragged { at, geometry }: Dragged, document: TourDocument, turn: &mut Turn) {
        let Some(drag) = self.drag.as_mut().filter(|drag| drag.has_edited || distance(drag.pressed_at, at) >= SLOP)
        else {
            return;
        };
        let mut instance = document.instance().clone();
        let has_clock_times = instance.clock;
        let Some(place) = instance.place_mut(drag.place) else { return };
        match (&drag.handle, &geometry) {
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
            turn.send(edit(instance.into()));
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
