//! The paper's Table 1 as we repeated it, which Compare opens on. Its figures stand once, in the manual.

use crate::app::run::studies::{PAPER_EVALUATIONS, PAPER_RUNS};
use crate::formats::examples::shown_name;
use crate::run::Algorithm;
use crate::views::palette::Palette;
use crate::words::numbers::{brief, percent};
use crate::words::{phrase, say};
use maud::{Markup, html};

const MANUAL_PAGE: &str = include_str!("../../../docs/table-1.md");
/// The manual's columns before the first solver's.
const LEADING_COLUMNS: usize = 2;

/// Each solver's mean share of the true front, on one instance or on all.
struct Row {
    name: String,
    shares: Vec<f64>,
}

pub(crate) struct PaperTable {
    solvers: Vec<Algorithm>,
    instances: Vec<Row>,
    mean: Row,
}

impl PaperTable {
    /// `None` if the manual's first table is not in the shape that a test holds it to.
    pub fn read() -> Option<Self> {
        let is_row = |line: &&str| line.starts_with('|');
        let mut lines = MANUAL_PAGE.lines().skip_while(|line| !is_row(line)).take_while(is_row).map(cells);
        let solver = |title: &&str| Algorithm::searches().find(|algorithm| algorithm.label().in_english() == *title);
        let solvers: Vec<Algorithm> = lines.next()?.iter().skip(LEADING_COLUMNS).map_while(solver).collect();
        let row = |cells: Vec<&str>| {
            let shares = cells.iter().skip(LEADING_COLUMNS).take(solvers.len()).map(|cell| cell.parse().ok());
            Some(Row { name: shown_name(cells.first()?), shares: shares.collect::<Option<_>>()? })
        };
        // The first line is the rule under the titles.
        let mut instances: Vec<Row> = lines.skip(1).map(row).collect::<Option<_>>()?;
        let mean = Row { name: say!("chart-paper-mean"), ..instances.pop()? };
        Some(Self { solvers, instances, mean })
    }

    /// Its means, as a sentence.
    pub fn finding(&self) -> String {
        let mean_of = |wanted: Algorithm| {
            let column = self.solvers.iter().position(|&solver| solver == wanted);
            percent(column.map_or(0.0, |column| self.mean.shares[column]))
        };
        let [ants, annealing, random] = [Algorithm::SpAco, Algorithm::Spsa, Algorithm::Random].map(mean_of);
        say!("chart-paper-finding", ants = ants, annealing = annealing, random = random)
    }

    pub fn markup(&self, palette: &Palette) -> Markup {
        html! {
            h2 { (phrase!("chart-paper-title")) }
            p { (phrase!("chart-paper-explanation", runs = PAPER_RUNS, evaluations = brief(PAPER_EVALUATIONS as f64))) }
            table.shares {
                thead {
                    tr {
                        th scope="col" { (phrase!("chart-paper-instance")) }
                        @for descriptor in self.solvers.iter().map(|solver| solver.descriptor()) {
                            th scope="col" {
                                (descriptor.nickname.clone().capitalised()) " " small { "(" (descriptor.label) ")" }
                            }
                        }
                    }
                }
                tbody { @for row in &self.instances { (self.bars(row, palette)) } }
                tfoot { (self.bars(&self.mean, palette)) }
            }
        }
    }

    fn bars(&self, row: &Row, palette: &Palette) -> Markup {
        html! {
            tr {
                th scope="row" { (row.name) }
                @for (solver, share) in self.solvers.iter().zip(&row.shares) {
                    @let colour = palette.hue(solver.descriptor().hue).css();
                    td { span style={ "--share:" (share) ";--colour:" (colour) } { (percent(*share)) } }
                }
            }
        }
    }
}

fn cells(line: &str) -> Vec<&str> {
    line.trim_matches('|').split('|').map(|cell| cell.trim_matches([' ', '*'])).collect()
}

#[cfg(test)]
#[test]
fn the_manuals_table_is_read_whole_and_is_of_the_preset() {
    use crate::app::run::studies::papers_algorithms;

    let table = PaperTable::read().unwrap();
    assert_eq!(table.solvers, papers_algorithms());
    assert_eq!(table.instances.len(), crate::formats::paper_instances().len());
    for (solver, stated) in table.mean.shares.iter().enumerate() {
        let sum: f64 = table.instances.iter().map(|row| row.shares[solver]).sum();
        assert!((sum / table.instances.len() as f64 - stated).abs() < 0.001);
    }
    assert!(MANUAL_PAGE.contains(&format!("Mean Q1 of {PAPER_RUNS} runs")));
    assert!(MANUAL_PAGE.contains(&format!("budget is {} million evaluations", PAPER_EVALUATIONS / 1_000_000)));
}
