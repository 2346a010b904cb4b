//! The command line's grammar.

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use paretour::formats::{ColumnChoice, Rounding, Swap, TimeUnit, read_speed};
use paretour::portfolio::{Goal, Selection};
use paretour::run::{Algorithm, Budget};
use std::path::PathBuf;

/// Which tours, or which choices of projects, are the best trade-offs when outcomes are uncertain?
#[derive(Parser)]
#[command(name = "paretour", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Search for the Pareto front of an instance
    Solve(Solve),
    /// Work out the true values of a tour or of a choice of projects, and what to expect of it
    Evaluate(Evaluate),
    /// Write a random day by the paper's recipe, or a random portfolio
    Generate(Generate),
    /// Compare algorithms over many runs, on all cores
    Study(Study),
    /// Write any readable instance as JSON or CSV
    Convert(Convert),
    /// List every algorithm's parameters
    Parameters,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Solve {
    /// An instance or a saved result, in any supported format; - for standard input
    pub file: PathBuf,
    #[arg(long, help = format!("One of {} [default: pls]", names(|_| true)))]
    pub algorithm: Option<Algorithm>,
    /// The same seed and evaluations give the same front [default: 1]
    #[arg(long, value_name = "N")]
    pub seed: Option<u32>,
    /// Budget in solutions simulated on one scenario each [default: 45e6]
    #[arg(long, value_name = "N", value_parser = evaluations, conflicts_with = "seconds")]
    pub evaluations: Option<u64>,
    /// Budget in seconds of searching
    #[arg(long, value_name = "S")]
    pub seconds: Option<f64>,
    /// Set a parameter; `paretour parameters` lists them
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = assignment)]
    pub parameters: Vec<(String, f64)>,
    /// Write the result file
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    /// Write the front as CSV
    #[arg(long)]
    pub csv: bool,
    #[command(flatten)]
    pub import: Import,
}

#[derive(Args)]
#[command(group = ArgGroup::new("solution").required(true))]
pub struct Evaluate {
    /// An instance, in any supported format; - for standard input
    pub file: PathBuf,
    /// Customers in visiting order, from 1 and without the depot, such as 3,1,2
    #[arg(long, value_delimiter = ',', group = "solution", value_parser = customer)]
    pub tour: Option<Vec<u16>>,
    /// For a portfolio: the chosen projects, from 1, such as 1,4,5; or none
    #[arg(long, group = "solution", value_parser = selection)]
    pub projects: Option<Selection>,
    /// Write JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub import: Import,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Generate {
    /// The problem that the instance is of
    #[arg(long, default_value = "tours")]
    pub problem: Problem,
    /// The same seed gives the same instance
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u32,
    /// From 1 to 1000 [default: 9]
    #[arg(long, value_name = "N", help_heading = "Tours")]
    pub customers: Option<usize>,
    /// The chance that a customer has a time window [default: 0.2]
    #[arg(long, value_name = "P", help_heading = "Tours")]
    pub window_probability: Option<f64>,
    /// The shortest service time [default: 0]
    #[arg(long, value_name = "TIME", help_heading = "Tours")]
    pub service_min: Option<f64>,
    /// The longest service time [default: 40]
    #[arg(long, value_name = "TIME", help_heading = "Tours")]
    pub service_max: Option<f64>,
    /// From 1 to 1000 [default: 16]
    #[arg(long, value_name = "N", help_heading = "Portfolio")]
    pub projects: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Problem {
    Tours,
    Portfolio,
}

#[derive(Args)]
pub struct Study {
    /// Instances [default: the twelve built-in ones]
    pub files: Vec<PathBuf>,
    #[arg(help = format!("Any of {}", names(|algorithm| !algorithm.enumerates())))]
    #[arg(long, value_delimiter = ',', default_value = "sp-aco,spsa,random")]
    pub algorithms: Vec<Algorithm>,
    /// Runs of each algorithm on each instance
    #[arg(long, value_name = "N", default_value_t = 10)]
    pub runs: usize,
    /// The budget of each run
    #[arg(long, value_name = "N", value_parser = evaluations, default_value = "45e6")]
    pub evaluations: u64,
    /// Every run's seed is derived from this one
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u32,
    /// Write every score, test and curve as JSON
    #[arg(long, group = "format")]
    pub json: bool,
    /// Write one CSV row a run
    #[arg(long, group = "format")]
    pub csv: bool,
    /// Write the tables as Markdown
    #[arg(long, group = "format")]
    pub markdown: bool,
    /// Write the tables as LaTeX
    #[arg(long, group = "format")]
    pub latex: bool,
    #[command(flatten)]
    pub import: Import,
}

#[derive(Args)]
pub struct Convert {
    /// An instance, in any supported format; - for standard input
    pub file: PathBuf,
    /// Write a table instead of JSON
    #[arg(long)]
    pub csv: bool,
    #[command(flatten)]
    pub import: Import,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the file")]
pub struct Import {
    /// Speed between latitudes and longitudes, in km/h or like 25mph [default: 40]
    #[arg(long, value_name = "KM/H", value_parser = read_speed, allow_negative_numbers = true)]
    pub speed: Option<f64>,
    /// Keep only the first N customers
    #[arg(long, value_name = "N")]
    pub keep_first: Option<usize>,
    /// Make fixed service times lognormal, with sd = RATIO × mean
    #[arg(long, value_name = "RATIO", allow_negative_numbers = true)]
    pub uncertainty: Option<f64>,
    /// Make every drive vary, with sd = RATIO × its time; from 0 to 1
    #[arg(long, value_name = "RATIO", allow_negative_numbers = true)]
    pub traffic: Option<f64>,
    /// The code page of a file that is not Unicode, such as shift_jis [default: windows-1252]
    #[arg(long)]
    pub encoding: Option<String>,
    /// A table's decimal mark, for numbers like 1,234
    #[arg(long)]
    pub decimal: Option<Decimal>,
    /// What plain numbers in a table's times are: minutes, seconds, hours, days or hhmm
    #[arg(long, value_name = "UNIT")]
    pub time_unit: Option<TimeUnit>,
    /// Read a table's column as name, x, y, lat, lon, open, close, service, ignore, …; like Dauer=service:seconds
    #[arg(long = "column", value_name = "TITLE=ROLE[:UNIT]")]
    pub columns: Vec<ColumnChoice>,
    /// A table's x and y are longitude and latitude
    #[arg(long)]
    pub degrees: bool,
    /// x and y are metres, driven at --speed
    #[arg(long)]
    pub metres: bool,
    /// Swap latitude and longitude: in all of a table's rows, or only for the strays that lie far from the rest
    #[arg(long, value_name = "all|strays")]
    pub swap: Option<Swap>,
    /// A matrix with zeros for one of its triangles has the same times both ways
    #[arg(long)]
    pub mirror: bool,
    /// Read a workbook's hidden rows too
    #[arg(long)]
    pub hidden_rows: bool,
    /// Say what became of every column, row, sheet, key and feature
    #[arg(long)]
    pub explain: bool,
    /// Round straight-line distances: none, nearest, down, tenths or dumas
    #[arg(long, value_name = "RULE")]
    pub rounding: Option<Rounding>,
    /// A portfolio's goal, like most:profit or excess:hours:1200; give it two to four times. The other measures are least,
    /// shortfall, chance_over and chance_under
    #[arg(long = "goal", value_name = "MEASURE:OUTCOME[:LIMIT]")]
    pub goals: Vec<Goal>,
    /// The most that a portfolio's chosen projects may cost, in place of the file's own budget
    #[arg(long, value_name = "AMOUNT", allow_negative_numbers = true)]
    pub budget: Option<f64>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Decimal {
    Point,
    Comma,
}

/// The names of the algorithms that are `wanted`, for the help.
fn names(wanted: fn(Algorithm) -> bool) -> String {
    let algorithms = Algorithm::ALL.iter().copied().filter(|&algorithm| wanted(algorithm));
    algorithms.map(Algorithm::name).collect::<Vec<_>>().join(", ")
}

fn evaluations(text: &str) -> Result<u64, String> {
    let count: f64 = text.replace('_', "").parse().map_err(|_| "write a number such as 45000000 or 45e6")?;
    Budget::evaluations(count).map(|_| count as u64).map_err(|error| error.to_string())
}

fn customer(text: &str) -> Result<u16, &'static str> {
    text.trim().parse().map_err(|_| "write the customers' numbers with commas between, such as 3,1,2")
}

/// The numbers may come in any order.
fn selection(text: &str) -> Result<Selection, &'static str> {
    if matches!(text.trim(), "" | "none") {
        return Ok(Selection::new());
    }
    let numbers: Result<Selection, _> = text.split(',').map(|number| number.trim().parse()).collect();
    let mut selection =
        numbers.map_err(|_| "write the projects' numbers with commas between, such as 1,4,5, or none")?;
    selection.sort_unstable();
    Ok(selection)
}

fn assignment(text: &str) -> Result<(String, f64), &'static str> {
    let parsed = text
        .split_once('=')
        .and_then(|(name, value)| Some((name.trim().replace('-', "_"), value.trim().parse().ok()?)));
    parsed.ok_or("write a name and a number, such as ants_per_round=50")
}
