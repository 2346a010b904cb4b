//! GeoJSON. Its points are the rows of a table, and their properties its columns.

use super::foreign_json::{Keys, as_cell, pair};
use super::table;
use crate::Error;
use crate::error::printable;
use crate::formats::context::account::Kind;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::json::Field;
use crate::formats::meaning::likeness::{Judgement, Likeness};
use crate::words::{Phrase, phrase, quoted};

use crate::tsptw::Instance;
use serde_json::Value;
use std::ops::RangeInclusive;

const MOST_COLUMNS: usize = 200;
const LONGEST_KIND: usize = 40;
const ROOT_KEYS: Keys = Keys {
    path: "",
    used: &["type", "features", "crs", "geometry", "geometries", "properties", "coordinates"],
    harmless: &["name", "id", "bbox", "generator", "copyright", "timestamp", "metadata"],
};
const FEATURE_KEYS: Keys =
    Keys { path: "features[].", used: &["type", "geometry", "properties"], harmless: &["id", "bbox"] };
/// EPSG's codes for longitude and latitude, and for common grids whose unit is a true metre.
const CODES_OF_DEGREES: [u32; 5] = [84, 4326, 4258, 4269, 4979];
const CODES_OF_METRES: [RangeInclusive<u32>; 13] = [
    2056..=2056,
    2154..=2154,
    2157..=2157,
    2193..=2193,
    3006..=3006,
    3035..=3035,
    25828..=25838,
    26901..=26923,
    27700..=27700,
    28992..=28992,
    31466..=31469,
    32601..=32660,
    32701..=32760,
];

// Not for translation: the format's own names.
pub(crate) fn looks_like(root: &Field) -> bool {
    root.get("features").is_some()
        || ["Feature", "MultiPoint", "GeometryCollection"].iter().any(|kind| root.value["type"] == *kind)
}

struct Points<'a> {
    titles: Vec<String>,
    rows: Vec<Vec<String>>,
    cells: usize,
    options: &'a Options,
}

pub(crate) fn read(root: &Field, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let axes = if is_in_metres(root)? { ["x (m)", "y (m)"] } else { ["lon", "lat"] };
    let mut points = Points { titles: axes.map(String::from).into(), rows: Vec::new(), cells: 0, options };
    match root.get("features") {
        Some(features) => {
            for (index, feature) in features.items()?.enumerate() {
                points.add_feature(&feature, index, remarks)?;
            }
            FEATURE_KEYS.account_for(
                features.items()?.map(|feature| feature.value),
                phrase!("geojson-unread-feature-key-mend"),
                remarks,
            );
        }
        None if root.get("geometry").is_some() => points.add_feature(root, 0, remarks)?,
        None => drop(points.add_geometry(root, &Value::Null, remarks)?),
    }
    ROOT_KEYS.account_for([root.value], phrase!("geojson-unread-key-mend"), remarks);
    remarks.used(Kind::Feature, phrase!("geojson-points", count = points.rows.len()), phrase!("account-role-places"));
    remarks.note(phrase!("geojson-read"));
    table::read_cells(points.titles, points.rows, options, remarks)
        .map_err(|error| error.at(phrase!("geojson-at-table")))
}

/// The standard has only degrees, but older files name a projection.
fn is_in_metres(root: &Field) -> Result<bool, Error> {
    let Some(name) = root.value["crs"]["properties"]["name"].as_str() else { return Ok(false) };
    match name.rsplit(|c: char| !c.is_ascii_digit()).next().and_then(|code| code.parse::<u32>().ok()) {
        Some(code) if CODES_OF_DEGREES.contains(&code) => Ok(false),
        Some(code) if CODES_OF_METRES.iter().any(|codes| codes.contains(&code)) => Ok(true),
        _ => Err(Error::unsupported(phrase!("geojson-unknown-projection", name = quoted(name)))
            .at_name("crs")
            .mend(phrase!("geojson-export-again"))),
    }
}

/// The file's word for a kind of geometry, which could be any text.
fn shortened(kind: &str) -> Phrase {
    Phrase::verbatim(printable(kind).take(LONGEST_KIND).collect::<String>())
}

impl Points<'_> {
    /// A line is a route or a road. An area, or a feature without a place, may well be a stop.
    fn add_feature(&mut self, feature: &Field, index: usize, remarks: &mut Remarks) -> Result<(), Error> {
        let properties = &feature.value["properties"];
        let geometry = feature.get("geometry");
        if geometry.map(|geometry| self.add_geometry(&geometry, properties, remarks)).transpose()? == Some(true) {
            return Ok(());
        }
        let kind = feature.value["geometry"]["type"].as_str();
        let is_line = kind.is_some_and(|kind| kind.ends_with("LineString"));
        let judgement = if is_line { Judgement::Harmless } else { Judgement::CouldBe(Likeness::Stop) };
        let name = properties["name"].as_str().map_or(Phrase::verbatim((index + 1).to_string()), quoted);
        let kind = kind.map_or(phrase!("geojson-no-geometry"), shortened);
        remarks.leave_out(
            Kind::Feature,
            phrase!("geojson-feature", name = name, geometry = kind),
            judgement,
            phrase!("geojson-unread-feature-mend"),
        );
        Ok(())
    }

    /// Returns whether it was nothing but points.
    fn add_geometry(&mut self, geometry: &Field, properties: &Value, remarks: &mut Remarks) -> Result<bool, Error> {
        match geometry.value["type"].as_str() {
            // Not for translation: the format's own name.
            Some("Point") => self.add(pair(&geometry.need("coordinates")?)?, properties, remarks)?,
            Some("MultiPoint") => {
                for point in geometry.need("coordinates")?.items()? {
                    self.add(pair(&point)?, properties, remarks)?;
                }
            }
            Some("GeometryCollection") => {
                let mut is_all_points = true;
                for member in geometry.need("geometries")?.items()? {
                    is_all_points &= self.add_geometry(&member, properties, remarks)?;
                }
                return Ok(is_all_points);
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn add(&mut self, position: [f64; 2], properties: &Value, remarks: &mut Remarks) -> Result<(), Error> {
        if remarks.is_cut_short {
            return Ok(());
        }
        if self.titles[0] == "lon" && position.iter().any(|degrees| degrees.abs() > 360.0) {
            let error = Error::out_of_range(phrase!("geojson-not-degrees", position = format!("{position:?}")));
            return Err(error.mend(phrase!("geojson-export-again")));
        }
        let mut row = position.map(|coordinate| coordinate.to_string()).to_vec();
        let properties = properties.as_object().into_iter().flatten();
        for (key, value) in properties.filter(|(key, _)| !table::is_coordinate(key)).take(MOST_COLUMNS) {
            if !self.titles.contains(key) && self.titles.len() < MOST_COLUMNS {
                self.titles.push(key.clone());
            }
            row.resize(self.titles.len(), String::new());
            if let Some(column) = self.titles.iter().position(|title| title == key) {
                row[column] = as_cell(value);
            }
        }
        self.cells += row.len();
        if self.options.extent().takes_row(self.rows.len() + 1, self.cells, remarks)? {
            self.rows.push(row);
        }
        Ok(())
    }
}
