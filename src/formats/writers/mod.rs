//! Instances, results and evaluations as text.

mod portfolio;
mod project_table;
mod table;

use super::json;
use super::own::{any_json, instance_json, result_json};
use crate::run::{AnyOutcome, FrontPoint, Outcome};
use crate::text::{self, clock_time, columns, csv, csv_cell};
use crate::tsptw::{Evaluation, Instance, Stop};
use crate::words::digits::{decimals_to_tell_apart, fixed};
use crate::words::numbers::{amount, percent, short};
use crate::words::{in_english, say};
use crate::{AnyInstance, Error};

/// The decimals of a cost on a terminal, unless a front needs more.
const DECIMALS: usize = 4;

impl AnyInstance {
    /// The instance file.
    pub fn to_json(&self) -> String {
        json::pretty(&any_json::write(self))
    }

    /// The instance as a table, with a row for each place or project.
    pub fn to_csv(&self) -> String {
        match self {
            Self::Tours(day) => day.to_csv(),
            Self::Portfolio(portfolio) => project_table::write(portfolio),
        }
    }
}

impl AnyOutcome {
    /// The result file. It holds `instance` and the settings, so it opens again by itself.
    pub fn to_json(&self, instance: &AnyInstance) -> String {
        json::pretty(&result_json::write_any(self, instance))
    }

    /// The front at full precision, one solution a row.
    pub fn to_csv(&self, instance: &AnyInstance) -> String {
        match instance {
            AnyInstance::Tours(day) => self.clone().of_tours().to_csv(day),
            AnyInstance::Portfolio(portfolio) => portfolio::front_as_csv(&self.front, portfolio),
        }
    }

    /// The front as a table for a terminal.
    pub fn to_text(&self, instance: &AnyInstance) -> String {
        match instance {
            AnyInstance::Tours(_) => self.clone().of_tours().to_text(),
            AnyInstance::Portfolio(portfolio) => portfolio::front_as_text(&self.front, portfolio),
        }
    }
}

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

    /// A time of day, as a clock time if the instance has them. It is in the language that is being spoken.
    pub(crate) fn time(&self, time: f64) -> String {
        if self.clock { clock_time(time) } else { short(time, if time.abs() < 1.0 { 3 } else { 1 }).to_string() }
    }

    /// A place's window in a few characters. Empty if it has none.
    pub(crate) fn window_text(&self, place: usize) -> String {
        match self.place(place).window().map(|end| end.map(|time| self.time(time))) {
            [Some(open), Some(close)] => format!("{open}–{close}"),
            [Some(open), None] => say!("window-from", time = open),
            [None, Some(close)] => say!("window-by", time = close),
            [None, None] => String::new(),
        }
    }

    /// The order of the visits, by name, for a file.
    fn route(&self, tour: &[u16]) -> String {
        tour.iter().map(|&customer| self.label_phrase(customer.into()).in_english()).collect::<Vec<_>>().join(" > ")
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
            decimals_to_tell_apart(&column, |value| fixed(value, DECIMALS)).unwrap_or(DECIMALS)
        });
        let row = |point: &FrontPoint| {
            let [effort, lateness] = [0, 1].map(|objective| fixed(point.objectives[objective], decimals[objective]));
            line(&effort, &lateness, &text::tour(&point.tour, ","))
        };
        // Not for translation: the command line is in English.
        let header = line("Driving + waiting", "Lateness", "Tour");
        header + &self.front.iter().map(row).collect::<String>()
    }
}

impl Evaluation {
    /// The day plan: a header, a row for each stop, and one for the end of the day, in the language that is being spoken.
    pub(crate) fn rows(&self, instance: &Instance) -> Vec<[String; 7]> {
        let row = |stop: &Stop| {
            let place = usize::from(stop.customer);
            let (name, window) = match (place, instance.last_node()) {
                (0, Some(last)) => (
                    match last {
                        0 => say!("day-plan-back-at", place = instance.label(last)),
                        _ => say!("day-plan-ends-at", place = instance.label(last)),
                    },
                    instance.place(last).close.map(|close| say!("window-by", time = instance.time(close))),
                ),
                (0, None) => (say!("day-plan-end"), None),
                _ => (instance.label(place), Some(instance.window_text(place))),
            };
            let [early, .., late] = stop.arrival_quantiles.map(|time| instance.time(time));
            let [wait, lateness] = [stop.expected_wait, stop.expected_lateness].map(|time| amount(time).to_string());
            let (arrival, range) =
                (instance.time(stop.expected_arrival), if early == late { early } else { format!("{early}–{late}") });
            [
                name,
                window.unwrap_or_default(),
                arrival,
                range,
                wait,
                lateness,
                percent(stop.late_probability).to_string(),
            ]
        };
        let header = [
            say!("day-plan-stop"),
            say!("day-plan-window"),
            say!("day-plan-arrival"),
            say!("day-plan-range"),
            say!("day-plan-wait"),
            say!("day-plan-late-by"),
            say!("day-plan-chance-late"),
        ];
        [header].into_iter().chain(self.stops.iter().chain([&self.end]).map(row)).collect()
    }

    /// The objectives and the day plan, for a terminal.
    pub fn to_text(&self, instance: &Instance) -> String {
        let [effort, lateness] = self.objectives.map(|value| fixed(value, DECIMALS));
        let rows = in_english(|| self.rows(instance));
        let plan = columns(&rows.into_iter().map(Vec::from).collect::<Vec<_>>());
        // Not for translation: the command line is in English.
        format!("Expected driving + waiting: {effort}\nExpected lateness: {lateness}\n\n{plan}")
    }

    /// All fields as JSON.
    pub fn to_json(&self) -> String {
        json::pretty(&serde_json::json!(self))
    }
}
