//! Editing the instance: adding and removing customers, and every field of the table.

use crate::Error;
use crate::formats::table::cells;
use crate::pareto::bounds;
use crate::tsptw::Instance;
use crate::tsptw::instance::{Place, Travel};
use crate::tsptw::service::{Service, kind_named};
use crate::web::page::controls::Handled;
use crate::web::page::pointer::rounded;
use crate::web::page::{App, dom};
use std::sync::Arc;

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::web::page) enum Tool {
    #[default]
    Move,
    Add,
    Remove,
}

#[derive(Default)]
pub(in crate::web::page) struct Editor {
    pub tool: Tool,
    /// The page of the table.
    pub page: usize,
    /// Whether the table's values must be written again.
    pub stale: bool,
}

fn number(text: &str) -> Result<f64, Error> {
    cells::number(text.trim(), Some(if text.contains(',') && !text.contains('.') { ',' } else { '.' }))
}

fn numbers(text: &str) -> Result<Vec<f64>, Error> {
    text.split([' ', ';']).map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty()).map(number).collect()
}

impl App {
    pub(in crate::web::page) fn act_on_editor(&mut self, verb: &str, object: &str, value: &str) -> Handled {
        match verb {
            "undo" | "redo" => self.travel_in_time(verb == "undo"),
            "tool" => self.editor.tool = [Tool::Move, Tool::Add, Tool::Remove][(number(object)? as usize).min(2)],
            "table-page" => (self.editor.page, self.editor.stale) = (number(value)? as usize, true),
            "add-customer" => self.add_customer(None)?,
            "remove-customer" => {
                self.remove_customer(number(object)? as usize)?;
                dom::focus("add-customer");
            }
            "remove-lit" => self.remove_customer(self.pointer.lit.unwrap_or(0))?,
            "whole" => self.edit(true, &mut |instance| set_whole(instance, object, value))?,
            "cell" => {
                let (field, place) = object.split_once(' ').unwrap_or_default();
                let place = (number(place)? as usize).min(self.setup.instance.customers());
                self.edit(true, &mut |instance| set_cell(instance, place, field, value))?;
            }
            _ => return Ok(None),
        }
        Ok(Some(()))
    }

    /// Adds a customer like the last one: at a `point` of the map, or else near its middle.
    pub(in crate::web::page) fn add_customer(&mut self, point: Option<[f64; 2]>) -> Result<(), Error> {
        let (layout, count) = (&self.derived.layout, self.setup.instance.places.len());
        let (low, high) = bounds(&layout.points);
        let reach = (high[0] - low[0]).max(high[1] - low[1]).max(1e-3);
        let turn = [libm::cos(2.4 * count as f64), libm::sin(2.4 * count as f64)];
        let point = point.unwrap_or([0, 1].map(|axis| (low[axis] + high[axis]) / 2.0 + 0.2 * reach * turn[axis]));
        let position = (!layout.invented).then(|| layout.position(point).map(|value| rounded(value, reach / 300.0)));
        self.edit(true, &mut |instance| {
            let service = instance.places[count - 1].service.clone();
            // Selecting the depot twice gives the newcomer a row and a column of the matrix, if there is one.
            instance.select(&(0..count).chain([0]).collect::<Vec<_>>());
            instance.places[count] = Place { position, service, ..Place::default() };
            Ok(())
        })?;
        if matches!(self.setup.instance.travel, Travel::Matrix(_)) {
            self.notify(&["The new customer has the depot's travel times. Change them in the table.".into()], false);
        }
        self.editor.page = usize::MAX;
        Ok(())
    }

    pub(in crate::web::page) fn remove_customer(&mut self, place: usize) -> Result<(), Error> {
        if place == 0 {
            return Err(Error::new("the depot cannot be removed").mend("Choose a customer."));
        }
        dom::clear_problems();
        self.edit(true, &mut |instance| {
            instance.select(&(0..instance.places.len()).filter(|&other| other != place).collect::<Vec<_>>());
            Ok(())
        })
    }
}

fn set_whole(instance: &mut Instance, field: &str, value: &str) -> Result<(), Error> {
    match (field, &mut instance.travel) {
        ("name", _) => instance.name = value.into(),
        ("return", _) => instance.return_to_depot = !value.is_empty(),
        ("clock", _) => instance.clock = !value.is_empty(),
        ("speed", Travel::Geographic { speed }) => *speed = number(value)?,
        _ => {}
    }
    Ok(())
}

fn set_cell(instance: &mut Instance, index: usize, field: &str, value: &str) -> Result<(), Error> {
    let (count, clock, place) = (instance.places.len(), instance.clock, &mut instance.places[index]);
    let time = || match cells::clock(value) {
        _ if value.trim().is_empty() => Ok(None),
        Some(minutes) => minutes.map(Some),
        None if clock => Err(Error::new("this instance has clock times").mend("Write it like 9:30.")),
        None => number(value).map(Some),
    };
    match field {
        "name" => place.name = value.into(),
        "x" | "y" => place.position.get_or_insert_default()[usize::from(field == "y")] = number(value)?,
        "open" => place.open = time()?,
        "close" => place.close = time()?,
        "kind" => place.service = converted(&place.service, kind_named(value)?)?,
        "numbers" => place.service = Service::from_numbers(place.service.to_numbers().0, &numbers(value)?)?,
        _ => {
            let mut row = numbers(value)?;
            if row.len() != count {
                return Err(Error::new(format!("there are {} travel times", row.len()))
                    .mend(format!("Give {count}: to the depot, then to each customer.")));
            }
            row[index] = 0.0;
            if let Travel::Matrix(times) = &mut instance.travel {
                Arc::make_mut(times)[index * count..][..count].copy_from_slice(&row);
            }
        }
    }
    Ok(())
}

/// A distribution of another kind with about the same mean and spread.
fn converted(service: &Service, kind: usize) -> Result<Service, Error> {
    let (mean, sd) = (service.mean(), if service.is_fixed() { 0.3 * service.mean() } else { service.sd() });
    let half = |widths: f64| (widths.sqrt() * sd).min(mean);
    let numbers = match kind {
        0 => vec![mean],
        1 => vec![mean - half(3.0), mean + half(3.0)],
        2 => vec![mean - half(6.0), mean, mean + half(6.0)],
        3 | 4 => vec![mean, sd],
        _ => vec![mean - half(1.5), mean, mean + half(1.5)],
    };
    Service::from_numbers(
        kind,
        &numbers.into_iter().map(|value| rounded(value, mean.max(1e-6) / 30.0)).collect::<Vec<_>>(),
    )
}
