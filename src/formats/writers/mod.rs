//! Instances, results and evaluations as text.

mod table;

use super::json;
use super::own::{instance_json, result_json};
use crate::Error;
use crate::run::{FrontPoint, Outcome};
use crate::text::{self, amount, clock_time, columns, csv, csv_cell, fixed, percent};
use crate::tsptw::{Evaluation, Instance, Stop};

/// The decimals of a cost on a terminal, unless a front needs more.
const DECIMALS: usize = 4;

impl Instance {
    /// Reads an instance file. For other formats, see [`formats::read`](crate::formats::read).
    pub fn from_json(text: &str) -> Result<Self, Error> {
        instance_json::read(&json::Field::root(&json::parse(text)?))
    }

    /// The instance file.
    pub fn to_json(&self) -> String {
        json::pretty(&instance_json::write(self))
    }

    /// The instance as a table that reads back the same, but for the instance's own name.
    pub fn to_csv(&self) -> String {
        table::write(self)
    }

    /// A time of day, as a clock time if the instance has them.
    pub(crate) fn time(&self, time: f64) -> String {
        if self.clock { clock_time(time) } else { text::short(time, if time.abs() < 1.0 { 3 } else { 1 }) }
    }

    /// A place's window in a few characters. Empty if it has none.
    pub(crate) fn window_text(&self, place: usize) -> String {
        match self.place(place).window().map(|end| end.map(|time| self.time(time))) {
            [Some(open), Some(close)] => format!("{open}–{close}"),
            [Some(open), None] => format!("from {open}"),
            [None, Some(close)] => format!("by {close}"),
            [None, None] => String::new(),
        }
    }

    /// The order of the visits, by name.
    fn route(&self, tour: &[u16]) -> String {
        tour.iter().map(|&customer| self.label(customer.into())).collect::<Vec<_>>().join(" > ")
    }
}

impl Outcome {
    /// The result file. It holds `instance` and the settings, so it opens again by itself.
    pub fn to_json(&self, instance: &Instance) -> String {
        json::pretty(&result_json::write(self, instance))
    }

    /// The front at full precision, one tour a row.
    pub fn to_csv(&self, instance: &Instance) -> String {
        let header = "driving_and_waiting,lateness,estimated_driving_and_waiting,estimated_lateness,tour,route";
        let row = |point: &FrontPoint| {
            let estimates =
                [0, 1].map(|r| point.estimates.map(|estimates| estimates[r].to_string()).unwrap_or_default());
            let tours = [text::tour(&point.tour, " "), csv_cell(&instance.route(&point.tour))];
            [point.objectives.map(|value| value.to_string()), estimates, tours].concat()
        };
        csv(&[vec![header.into()]].into_iter().chain(self.front.iter().map(row)).collect::<Vec<_>>())
    }

    /// The front as a table for a terminal.
    pub fn to_text(&self) -> String {
        let line = |effort: &str, lateness: &str, tour: &str| format!("{effort:>17}  {lateness:>12}  {tour}\n");
        let decimals = [0, 1].map(|objective| {
            let column: Vec<f64> = self.front.iter().map(|point| point.objectives[objective]).collect();
            text::decimals_to_tell_apart(&column, |value| fixed(value, DECIMALS)).unwrap_or(DECIMALS)
        });
        let row = |point: &FrontPoint| {
            let [effort, lateness] = [0, 1].map(|objective| fixed(point.objectives[objective], decimals[objective]));
            line(&effort, &lateness, &text::tour(&point.tour, ","))
        };
        line("Driving + waiting", "Lateness", "Tour") + &self.front.iter().map(row).collect::<String>()
    }
}

impl Evaluation {
    /// The day plan: a header, a row for each stop, and one for the end of the day.
    pub(crate) fn rows(&self, instance: &Instance) -> Vec<[String; 7]> {
        let row = |stop: &Stop| {
            let place = usize::from(stop.customer);
            let (name, window) = match (place, instance.last_node()) {
                (0, Some(last)) => (
                    format!("{} at {}", if last == 0 { "Back" } else { "Ends" }, instance.label(last)),
                    instance.place(last).close.map(|close| format!("by {}", instance.time(close))),
                ),
                (0, None) => ("End of the day".into(), None),
                _ => (instance.label(place), Some(instance.window_text(place))),
            };
            let [early, .., late] = stop.arrival_quantiles.map(|time| instance.time(time));
            let [wait, lateness] = [stop.expected_wait, stop.expected_lateness].map(amount);
            let (arrival, range) =
                (instance.time(stop.expected_arrival), if early == late { early } else { format!("{early}–{late}") });
            [name, window.unwrap_or_default(), arrival, range, wait, lateness, percent(stop.late_probability)]
        };
        let header = ["Stop", "Window", "Arrival", "5–95%", "Wait", "Late by", "Chance late"].map(String::from);
        [header].into_iter().chain(self.stops.iter().chain([&self.end]).map(row)).collect()
    }

    /// The objectives and the day plan, for a terminal.
    pub fn to_text(&self, instance: &Instance) -> String {
        let [effort, lateness] = self.objectives.map(|value| fixed(value, DECIMALS));
        format!(
            "Expected driving + waiting: {effort}\nExpected lateness: {lateness}\n\n{}",
            columns(&self.rows(instance).into_iter().map(Vec::from).collect::<Vec<_>>())
        )
    }

    /// All fields as JSON.
    pub fn to_json(&self) -> String {
        json::pretty(&serde_json::json!(self))
    }
}
