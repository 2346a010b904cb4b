//! A report in the shape of the paper's Table 1, and run by run as CSV.

use super::indicator::{Indicator, NO_VALUE};
use super::report::{InstanceReport, Report, Test, pairs};
use super::statistics::{mark, mean};
use crate::text::{columns, csv, csv_cell, latex, markdown};
use crate::words::numbers::{brief, fixed};
use crate::words::{Phrase, in_english, phrase, say, sentences, speak_of, with_commas};
use strum::VariantArray;

impl Report {
    /// A header, a row for each instance, and the means. Cells are plain text, in the language that is being spoken.
    pub(crate) fn table(&self, indicator: Indicator) -> Vec<Vec<String>> {
        let count = self.algorithms.len();
        let label = |algorithm: usize| self.algorithms[algorithm].label().to_string();
        let mut header = vec![say!("study-table-instance"), say!("study-table-front")];
        header.extend((0..count).map(label).chain(pairs(count).map(|(a, b)| format!("{} : {}", label(a), label(b)))));
        let verdict = |test: &Test| match (test.p, test.better) {
            (None, _) => say!("study-table-no-test"),
            (Some(_), None) => "n".into(),
            (Some(p), Some(better)) => format!("{} ({})", label(better), mark(p)),
        };
        let row = |instance: &InstanceReport| {
            let tours = instance.reference.len();
            let front =
                if instance.exact { fixed(tours as f64, 0) } else { phrase!("study-table-best-found", tours = tours) };
            let mut row = vec![instance.name.clone(), front.to_string()];
            for scores in &instance.scores {
                row.push(if instance.has_no_tour() { NO_VALUE.to_string() } else { shown(mean(scores.of(indicator))) });
            }
            row.extend(instance.tests(indicator).iter().map(verdict));
            row
        };
        let mut means = vec![say!("study-table-mean"), String::new()];
        means.extend(
            (0..count)
                .map(|algorithm| self.shown_overall(algorithm, indicator))
                .chain(pairs(count).map(|_| String::new())),
        );
        [header].into_iter().chain(self.instances.iter().map(row)).chain([means]).collect()
    }

    /// The mean of an algorithm's means on the instances.
    pub(crate) fn overall(&self, algorithm: usize, indicator: Indicator) -> Option<f64> {
        mean(&self.means(algorithm, indicator))
    }

    fn shown_overall(&self, algorithm: usize, indicator: Indicator) -> String {
        if self.has_no_tour() { NO_VALUE.to_string() } else { shown(self.overall(algorithm, indicator)) }
    }

    /// Whether none of its instances has a tour.
    pub(crate) fn has_no_tour(&self) -> bool {
        self.instances.iter().all(InstanceReport::has_no_tour)
    }

    /// One line: how many runs have finished, and each algorithm's mean Q1 in them.
    pub fn to_summary(&self) -> String {
        let scores = self.instances.iter().flat_map(|instance| &instance.scores);
        let (finished, all) = (scores.clone().map(|scores| scores.runs()).sum::<usize>(), scores.count() * self.runs);
        let entry =
            |index: usize| format!("{} {}", self.algorithms[index].label(), self.shown_overall(index, Indicator::Q1));
        let means = in_english(|| with_commas((0..self.algorithms.len()).map(entry)));
        phrase!("study-summary", finished = finished, runs = all, means = means).in_english()
    }

    /// What a table shows, and how to read its marks.
    pub(crate) fn caption(&self, indicator: Indicator) -> Phrase {
        let mut parts = vec![self.what_is_shown(indicator), phrase!("study-table-tests")];
        if self.instances.iter().any(|instance| !instance.exact) {
            parts.push(phrase!("study-table-unknown-front"));
        }
        if self.instances.iter().any(InstanceReport::has_no_tour) {
            parts.push(phrase!("study-table-empty-front"));
        }
        let has_empty_runs = (0..self.algorithms.len()).any(|lane| self.empty_runs(lane) > 0);
        if has_empty_runs && !indicator.more_is_better() {
            parts.push(phrase!("study-table-empty-runs"));
        }
        sentences(parts)
    }

    fn what_is_shown(&self, indicator: Indicator) -> Phrase {
        let measure = match indicator {
            Indicator::Q1 => phrase!("study-table-of-q1"),
            Indicator::Hypervolume => phrase!("study-table-of-hypervolume"),
            Indicator::IgdPlus => phrase!("study-table-of-igd"),
            Indicator::Epsilon => phrase!("study-table-of-epsilon"),
        };
        let runs = self.runs;
        let evaluations = brief(self.evaluations as f64);
        let seed = self.seed.to_string();
        if self.is_complete() {
            phrase!("study-table-caption", measure = measure, runs = runs, evaluations = evaluations, seed = seed)
        } else {
            phrase!(
                "study-table-caption-unfinished",
                measure = measure,
                runs = runs,
                evaluations = evaluations,
                seed = seed
            )
        }
    }

    /// In English, since it is for a file or a terminal.
    fn each_table(&self, write: &dyn Fn(Vec<Vec<String>>, String) -> String) -> String {
        let _speaking = speak_of(self.problem.into());
        let table = |&indicator: &Indicator| write(self.table(indicator), self.caption(indicator).to_string());
        let tables: Vec<String> = in_english(|| Indicator::VARIANTS.iter().map(table).collect());
        tables.join("\n")
    }

    /// One table for each indicator, for a terminal.
    pub fn to_text(&self) -> String {
        self.each_table(&|rows, caption| format!("{caption}\n\n{}", columns(&rows)))
    }

    /// One table for each indicator.
    pub fn to_markdown(&self) -> String {
        self.each_table(&|rows, caption| {
            let mut lines: Vec<String> =
                rows.iter().map(|row| format!("| {} |\n", joined(row, markdown, " | "))).collect();
            lines.insert(1, format!("| --- |{}\n", " ---: |".repeat(rows[0].len() - 1)));
            format!("{}\n\n{}", markdown(&caption), lines.concat())
        })
    }

    /// One `table` environment for each indicator. They need no package, and fit the text width of an article.
    pub fn to_latex(&self) -> String {
        self.each_table(&|rows, caption| {
            // There is room for the paper's three algorithms. In a wider table the tests go below, a few at a time.
            let letters: usize = self.algorithms.iter().map(|algorithm| algorithm.label().to_string().len()).sum();
            let (width, first_test) = (rows[0].len(), 2 + self.algorithms.len());
            let first_end = if letters <= 16 { width } else { first_test };
            let mut parts = vec![tabular(&rows, 1..first_end)];
            for start in (first_end..width).step_by(4) {
                parts.push(tabular(&rows[..rows.len() - 1], start..width.min(start + 4)));
            }
            let (body, caption) = (parts.join("\\par\\medskip\n"), latex(&caption));
            let style = r"\centering\scriptsize\setlength{\tabcolsep}{3pt}";
            format!("\\begin{{table}}\n{style}\n{body}\\caption{{{caption}}}\n\\end{{table}}\n")
        })
    }

    /// One row for each run, with all indicators at full precision. A score that has no value is an empty cell.
    pub fn to_csv(&self) -> String {
        let mut rows =
            vec![vec!["instance,front_size,reference,algorithm,run,q1,hypervolume,igd_plus,epsilon".to_owned()]];
        for instance in &self.instances {
            let about = format!(
                "{},{},{}",
                csv_cell(&instance.name),
                instance.reference.len(),
                if instance.exact { "exact" } else { "best-found" }
            );
            for (algorithm, scores) in self.algorithms.iter().zip(&instance.scores) {
                for run in 0..scores.runs() {
                    let start = format!("{about},{},{}", algorithm.name(), run + 1);
                    let cell = |&indicator: &Indicator| {
                        let score = scores.of(indicator).get(run).filter(|score| score.is_finite());
                        score.map(f64::to_string).unwrap_or_default()
                    };
                    rows.push([start].into_iter().chain(Indicator::VARIANTS.iter().map(cell)).collect());
                }
            }
        }
        csv(&rows)
    }
}

/// The first column of `rows`, and some more `columns`. A test's title takes two lines.
fn tabular(rows: &[Vec<String>], columns: std::ops::Range<usize>) -> String {
    let title = |text: &str| match text.split_once(" : ") {
        Some((first, second)) => format!("\\shortstack[r]{{\\strut {first} :\\\\{second}}}"),
        None => text.into(),
    };
    let mut text = format!("\\begin{{tabular}}{{l{}}}\n", "r".repeat(columns.len()));
    for (index, row) in rows.iter().enumerate() {
        // Only the row of means has no front.
        let rule = if index < 2 || row[1].is_empty() { "\\hline\n" } else { "" };
        let cells = joined(&row[columns.clone()], if index == 0 { title } else { latex }, " & ");
        text += &format!("{rule}{} & {cells} \\\\\n", latex(&row[0]));
    }
    text + "\\hline\n\\end{tabular}\n"
}

/// A mean, which is `None` until a run has finished.
fn shown(mean: Option<f64>) -> String {
    match mean {
        None => "-".into(),
        Some(mean) if mean.is_finite() => fixed(mean, 3).to_string(),
        Some(_) => NO_VALUE.to_string(),
    }
}

fn joined(row: &[String], escape: fn(&str) -> String, between: &str) -> String {
    row.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(between)
}
