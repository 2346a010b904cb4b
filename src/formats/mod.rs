//! Files in and out. [`read`] tells every format by its content, for the page and the command line alike.
//!
//! ```
//! let table = "name,x,y,open,close\nDepot,0,0,,\nBakery,3,4,10,20\n";
//! let import = paretour::formats::read(table.as_bytes(), &Default::default())?;
//! assert_eq!(import.instance.travel_time(0, 1), Some(5.0));
//! assert!(import.warnings.is_empty());
//! # Ok::<(), paretour::Error>(())
//! ```

pub(crate) mod code_page;
pub(crate) mod compact;
pub(crate) mod decode;
pub(crate) mod examples;
mod extent;
pub(crate) mod instance_json;
pub(crate) mod json;
mod matrix;
pub(crate) mod remarks;
pub(crate) mod result_json;
mod rounding;
mod routers;
mod solomon;
pub(crate) mod table;
mod tsplib;
#[cfg(any(test, feature = "web"))]
pub(crate) mod webm;
pub(crate) mod words;
pub(crate) mod workbook;
mod writers;

pub use examples::paper_instances;
pub use rounding::Rounding;
pub use table::{ColumnChoice, TimeUnit, read_speed};

use crate::run::Outcome;
use crate::text::counted;
use crate::tsptw::Instance;
use crate::tsptw::instance::service::Service;
use crate::tsptw::instance::{MOST_CUSTOMERS, Travel, check_speed, check_traffic};
use crate::{Error, Warning};
use extent::Extent;
use remarks::{Remarks, Remedy};
use table::ColumnReading;
use workbook::Workbook;

/// The largest file that is read, in bytes.
pub const MOST_BYTES: usize = 20 * 1024 * 1024;

/// Answers to what a file may leave open, and changes to make on the way in.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The instance's name, if the file gives none.
    pub name: String,
    /// Kilometres an hour between latitudes and longitudes. Without it: the file's own, or 40.
    pub speed: Option<f64>,
    /// Keeps only this many customers, the first ones.
    pub keep_first: Option<usize>,
    /// Makes each fixed service time lognormal, with this ratio of standard deviation to mean.
    pub uncertainty: Option<f64>,
    /// The code page of a file that is not Unicode, such as `windows-1250`.
    pub encoding: Option<String>,
    /// A table's decimal mark, `.` or `,`.
    pub decimal: Option<char>,
    /// What the plain numbers in a table's times mean, where no title says.
    pub time_unit: Option<TimeUnit>,
    /// How to read some of a table's columns, whatever their titles say.
    pub columns: Vec<ColumnChoice>,
    /// Whether a table's x and y are longitude and latitude.
    pub degrees: bool,
    /// Replaces the file's own rounding of straight-line distances.
    pub rounding: Option<Rounding>,
    /// Replaces the file's own traffic: the standard deviation of a drive, as a share of its time.
    pub traffic: Option<f64>,
}

/// What a file held.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Import {
    /// The instance.
    pub instance: Instance,
    /// The result, if the file was a saved one and the options left its instance as it was.
    pub outcome: Option<Outcome>,
    /// What was ignored, assumed or changed. Show these to the user.
    pub notes: Vec<String>,
    /// Why the instance may not be what was meant. Show these too.
    pub warnings: Vec<Warning>,
    pub(crate) remedy: Option<Remedy>,
}

/// What there is to read.
#[derive(Clone, Copy)]
pub(crate) enum Content<'a> {
    Text(&'a [u8]),
    Workbook(&'a Workbook),
}

/// Reads an instance or a saved result in any supported format.
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, Error> {
    check_size(bytes.len())?;
    if workbook::looks_like(bytes) {
        return read_with_columns(Content::Workbook(&workbook::unpack(bytes)?), options).0;
    }
    read_with_columns(Content::Text(bytes), options).0
}

/// Also says how the columns of a table were understood, even if it could not be read.
pub(crate) fn read_with_columns(content: Content, options: &Options) -> (Result<Import, Error>, Vec<ColumnReading>) {
    let mut remarks = Remarks::default();
    let found = options.check().and_then(|()| read_content(content, options, &mut remarks));
    let columns = std::mem::take(&mut remarks.columns);
    (found.and_then(|(instance, outcome)| finish(instance, outcome, options, remarks)), columns)
}

fn read_content(
    content: Content,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<(Instance, Option<Outcome>), Error> {
    let bytes = match content {
        Content::Workbook(book) => return Ok((table::read_sheets(book, options, remarks)?, None)),
        Content::Text(bytes) => bytes,
    };
    check_size(bytes.len())?;
    let text = decode::decode(bytes, options.encoding.as_deref(), &mut remarks.notes)?;
    if !json::looks_like(&text) {
        return Ok((read_text(&text, options, remarks)?, None));
    }
    let file = json::parse(&text)?;
    match routers::read(&file, options, remarks) {
        Some(instance) => Ok((instance?, None)),
        None => result_json::read_any(&file, options.extent()),
    }
}

fn finish(
    mut instance: Instance,
    outcome: Option<Outcome>,
    options: &Options,
    mut remarks: Remarks,
) -> Result<Import, Error> {
    let unchanged = outcome.is_some().then(|| instance.clone());
    options.shorten(&mut instance, &mut remarks);
    let Remarks { mut notes, warnings, remedy, .. } = remarks;
    options.apply(&mut instance, &mut notes);
    if instance.name.is_empty() && unchanged.is_none() {
        instance.name.clone_from(&options.name);
    }
    instance.validate()?;
    let outcome = outcome.filter(|_| unchanged.as_ref() == Some(&instance));
    Ok(Import { instance, outcome, notes, warnings, remedy })
}

/// The formats with the strictest marks are tried first, since a line of theirs can pass for a table's header.
fn read_text(text: &str, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let mut read_other = |read: &dyn Fn(&mut Remarks) -> Result<Instance, Error>| {
        if options.time_unit.is_some() || options.degrees || !options.columns.is_empty() {
            remarks.note("The time unit, degrees and columns apply only to tables, and were not used.");
        }
        read(remarks)
    };
    if tsplib::looks_like(text) {
        read_other(&|remarks| tsplib::read(text, options, remarks))
    } else if matrix::is_bare(text) {
        read_other(&|remarks| matrix::read_bare(text, options.extent(), remarks))
    } else if let Some(layout) = solomon::layout(text) {
        read_other(&|remarks| solomon::read(text, layout, options, remarks))
    } else if let Some(header) = table::find_header(text) {
        table::read(text, &header, options, remarks)
    } else if let Some(error) = unreadable(text) {
        Err(error)
    } else if matrix::looks_like(text) {
        read_other(&|remarks| matrix::read(text, options.extent(), remarks))
    } else if let Some(header) = table::guess_header(text) {
        table::read(text, &header, options, remarks)
    } else {
        Err(Error::new("the format is not recognised").on_line(1).mend(
            "Give Paretour's JSON, a table with a header such as name,x,y,open,close,service, or a TSPTW matrix, Solomon, TSPLIB or VRPLIB file.",
        ))
    }
}

/// What a file seems to be that none of the readers is for.
fn unreadable(text: &str) -> Option<Error> {
    let mut lines = words::data_lines(text, 1);
    let (line, first) = lines.next()?;
    let counts = [Some(first), lines.next().map(|(_, second)| second)].map(|line| solomon::numbers_in(line?));
    let as_table = "Give a table with a header such as name,x,y,open,close,service.";
    let (cause, mend) = match counts {
        [Some(4), Some(2)] => {
            ("this seems to be one of Cordeau's files, with several days or depots, which cannot be read", as_table)
        }
        [Some(first), Some(second)]
            if first == second && first > 1 && lines.all(|(_, line)| solomon::numbers_in(line) == Some(first)) =>
        {
            ("these are rows of numbers without titles, and no square matrix", as_table)
        }
        _ if first.starts_with('<') => ("this seems to be XML or HTML, which cannot be read", as_table),
        _ if first.starts_with("Route") => {
            ("this seems to be a solution, not an instance", "Give the instance's file.")
        }
        _ if text.contains("\"customers\"") => (
            "there is something in front of the JSON, such as a comment",
            "Remove everything before the first { and after the last }.",
        ),
        _ => return None,
    };
    Some(Error::new(cause).on_line(line).mend(mend))
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    Err(Error::new("the file is larger than 20 MB")
        .mend("That is the limit: remove what is not needed, or round the numbers."))
}

impl Options {
    pub(crate) fn check(&self) -> Result<(), Error> {
        if self.keep_first.is_some_and(|count| !(1..=MOST_CUSTOMERS).contains(&count)) {
            return Err(Error::new("the number of customers to keep is out of range").mend("Keep from 1 to 1000."));
        }
        if let Some(ratio) = self.uncertainty.filter(|ratio| !(0.0..=10.0).contains(ratio)) {
            let error = Error::new(format!("{ratio} is not allowed")).at("uncertainty");
            return Err(error.mend("Give the standard deviation as a share of the mean, from 0 to 10, such as 0.3."));
        }
        if self.decimal.is_some_and(|mark| mark != '.' && mark != ',') {
            return Err(Error::new("the decimal mark is neither a point nor a comma"));
        }
        self.traffic.map_or(Ok(()), check_traffic)?;
        self.speed.map_or(Ok(()), check_speed)
    }

    fn extent(&self) -> Extent {
        if self.keep_first.is_some() { Extent::FirstFew } else { Extent::All }
    }

    fn shorten(&self, instance: &mut Instance, remarks: &mut Remarks) {
        if let Some(count) = self.keep_first.filter(|&count| count + 1 < instance.places.len()) {
            remarks.note(match remarks.is_cut_short {
                true => format!("Kept the first {}.", counted(count, "customer")),
                false => format!("Kept the first {count} of {} customers.", instance.customers()),
            });
            instance.select(&(0..=count).collect::<Vec<_>>());
        }
    }

    fn apply(&self, instance: &mut Instance, notes: &mut Vec<String>) {
        instance.traffic = self.traffic.unwrap_or(instance.traffic);
        match self.rounding {
            Some(rounding) if instance.travel == Travel::Euclidean && instance.validate().is_ok() => {
                instance.travel = rounding.travel(instance)
            }
            Some(_) => {
                notes.push("The rounding was ignored: it applies only to straight lines between x and y.".into())
            }
            None => {}
        }
        match (&mut instance.travel, self.speed) {
            (Travel::Geographic { speed }, Some(chosen)) => *speed = chosen,
            (_, Some(_)) => notes.push("The speed was ignored: it applies only to latitudes and longitudes.".into()),
            _ => {}
        }
        if let Some(ratio) = self.uncertainty.filter(|&ratio| ratio > 0.0) {
            let mut changed = 0;
            for service in instance.places.iter_mut().map(|place| &mut place.service) {
                if service.is_fixed() && service.mean() > 0.0 {
                    (*service, changed) =
                        (Service::Lognormal { mean: service.mean(), sd: ratio * service.mean() }, changed + 1);
                }
            }
            notes.push(match changed {
                0 => "No uncertainty was added: there are no fixed service times to add it to.".into(),
                _ => format!("Made {} lognormal, with sd {ratio} × the mean.", counted(changed, "fixed service time")),
            });
        }
    }
}
