//! Editing the instance: adding and removing customers, and every field of the table.

pub(super) mod cells;

use crate::Error;
use crate::app::activities::edit::columns::{Column, Tool};
use crate::app::activities::edit::ids::EditId;
use crate::app::document::current::DocumentMessage;
use crate::app::document::editing::{ROWS_PER_PAGE, SmallEdits, rounded};
use crate::app::document::tour_document::TourDocument;
use crate::app::document::typed;
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::notice::Notice;
use crate::app::page::turn::Turn;
use crate::pareto::bounds;
use crate::tsptw::instance::metric::Rule;
use crate::tsptw::instance::{Finish, Travel};
use crate::tsptw::{Instance, Place};
use crate::words::phrase;
use strum::{IntoStaticStr, VariantArray};

/// New customers spiral round the middle of the map, this far out as a share of its size, each a golden angle further.
const SPIRAL_RADIUS: f64 = 0.2;
const GOLDEN_ANGLE: f64 = 2.4;
/// A key moves a place by this share of the map's size.
const NUDGE: f64 = 1.0 / 50.0;
/// A new position is rounded to about this share of the map's size.
const POSITION_PRECISION: f64 = 1.0 / 300.0;

/// Where the day ends, as the menu offers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Ending {
    Depot,
    LastVisit,
    Elsewhere,
}

impl Ending {
    pub fn of(instance: &Instance) -> Self {
        match instance.finish {
            Finish::Depot => Self::Depot,
            Finish::LastVisit => Self::LastVisit,
            Finish::Elsewhere(_) => Self::Elsewhere,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum EditorMessage {
    SetTool(Tool),
    TurnTo(usize),
    /// Adds a customer like the last one: at a point of the map, or else near its middle.
    Add(Option<[f64; 2]>),
    Remove(usize),
    /// Moves a place one step in this direction on the map.
    Nudge(usize, [f64; 2]),
    /// The same from the table, where the button goes with its row.
    RemoveRow(usize),
    Rename(String),
    SetSpeed(String),
    SetEnding(Ending),
    SetTraffic(f64),
    SetClock(bool),
    SetCell {
        column: Column,
        place: usize,
        text: String,
    },
}

impl Sendable for EditorMessage {}

#[derive(Default)]
pub(crate) struct Editor {
    tool: Tool,
    page: usize,
    small_edits: SmallEdits<SmallChange>,
}

#[derive(Clone, Copy, PartialEq)]
enum SmallChange {
    Traffic,
    Nudge(usize),
}

impl Editor {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn page(&self, instance: &Instance) -> usize {
        self.page.min((instance.nodes() - 1) / ROWS_PER_PAGE)
    }

    pub fn update(&mut self, message: EditorMessage, document: TourDocument, turn: &mut Turn) -> Result<(), Error> {
        let mut instance = document.instance().clone();
        match message {
            EditorMessage::SetTool(tool) => self.tool = tool,
            EditorMessage::TurnTo(page) => self.page = page,
            EditorMessage::Add(point) => {
                add_customer(&mut instance, new_position(document, point), turn);
                self.page = instance.customers() / ROWS_PER_PAGE;
            }
            EditorMessage::Remove(place) => remove_customer(&mut instance, place)?,
            EditorMessage::RemoveRow(place) => {
                remove_customer(&mut instance, place)?;
                turn.emit(Effect::Focus(EditId::AddCustomer.into()));
            }
            EditorMessage::Rename(name) => instance.name = name,
            EditorMessage::SetSpeed(text) => {
                if let Travel::Geographic { speed } = &mut instance.travel {
                    *speed = typed::speed(&text)?;
                }
            }
            EditorMessage::SetEnding(ending) => set_ending(&mut instance, ending, document, turn),
            EditorMessage::SetTraffic(traffic) if traffic == instance.traffic => {}
            EditorMessage::SetTraffic(traffic) => {
                instance.traffic = traffic;
                turn.send(self.small_edits.message(SmallChange::Traffic, instance.into(), &document));
                return Ok(());
            }
            EditorMessage::Nudge(place, direction) => {
                nudge(&mut instance, place, direction, document)?;
                turn.send(self.small_edits.message(SmallChange::Nudge(place), instance.into(), &document));
                return Ok(());
            }
            EditorMessage::SetClock(clock) => instance.clock = clock,
            EditorMessage::SetCell { column, place, text } => cells::set(&mut instance, place, column, &text)?,
        }
        turn.send(DocumentMessage::Edit(instance.into()));
        Ok(())
    }
}

/// The longer side of the map.
fn map_size(document: TourDocument) -> f64 {
    let (low, high) = bounds(&document.layout().points);
    (high[0] - low[0]).max(high[1] - low[1]).max(1e-3)
}

/// Why no place can be moved where the travel times are a matrix.
pub(super) fn immovable() -> Error {
    Error::new(phrase!("edit-times-from-matrix")).mend(phrase!("edit-times-from-matrix-mend"))
}

fn nudge(instance: &mut Instance, place: usize, direction: [f64; 2], document: TourDocument) -> Result<(), Error> {
    if matches!(instance.travel, Travel::Matrix(_)) {
        return Err(immovable());
    }
    let layout = document.layout();
    let step = NUDGE * map_size(document);
    let point = [0, 1].map(|axis| layout.points[place][axis] + step * direction[axis]);
    let Some(Place { position: Some(position), .. }) = instance.place_mut(place) else { return Ok(()) };
    for (axis, moved) in layout.position(point).into_iter().enumerate().filter(|(axis, _)| direction[*axis] != 0.0) {
        position[axis] = rounded(moved, (moved - position[axis]).abs() / 2.0);
    }
    Ok(())
}

fn new_position(document: TourDocument, point: Option<[f64; 2]>) -> Option<[f64; 2]> {
    let layout = document.layout();
    if layout.invented {
        return None;
    }
    let (low, high) = bounds(&layout.points);
    let size = map_size(document);
    let angle = GOLDEN_ANGLE * layout.points.len() as f64;
    let direction = [libm::cos(angle), libm::sin(angle)];
    let near_middle = [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0 + SPIRAL_RADIUS * size * direction[axis]);
    Some(layout.position(point.unwrap_or(near_middle)).map(|value| rounded(value, POSITION_PRECISION * size)))
}

fn add_customer(instance: &mut Instance, position: Option<[f64; 2]>, turn: &mut Turn) {
    let count = instance.places.len();
    let rule = Rule::of(instance);
    let service = instance.places[count - 1].service.clone();
    // Selecting the depot twice gives the newcomer a row and a column of the matrix, if there is one.
    instance.select(&(0..count).chain([0]).collect::<Vec<_>>());
    instance.places[count] = Place { position, service, ..Place::default() };
    if let Some(rule) = rule {
        instance.travel = rule.travel(instance);
    } else if matches!(instance.travel, Travel::Matrix(_)) {
        turn.notify(Notice::note(phrase!("edit-new-customer-times")));
    }
}

fn set_ending(instance: &mut Instance, ending: Ending, document: TourDocument, turn: &mut Turn) {
    if ending == Ending::of(instance) {
        return;
    }
    let rule = Rule::of(instance);
    instance.set_finish(match ending {
        Ending::Depot => Finish::Depot,
        Ending::LastVisit => Finish::LastVisit,
        Ending::Elsewhere => {
            let close = instance.places[0].close;
            Finish::Elsewhere(Place { position: new_position(document, None), close, ..Place::default() })
        }
    });
    if let Some(rule) = rule {
        instance.travel = rule.travel(instance);
    } else if ending == Ending::Elsewhere && matches!(instance.travel, Travel::Matrix(_)) {
        turn.notify(Notice::note(phrase!("edit-new-end-times")));
    }
}

fn remove_customer(instance: &mut Instance, place: usize) -> Result<(), Error> {
    if place > instance.customers() {
        instance.set_finish(Finish::Depot);
        return Ok(());
    }
    if place == 0 {
        return Err(Error::new(phrase!("edit-depot-stays")).mend(phrase!("edit-depot-stays-mend")));
    }
    instance.select(&(0..instance.places.len()).filter(|&other| other != place).collect::<Vec<_>>());
    Ok(())
}
