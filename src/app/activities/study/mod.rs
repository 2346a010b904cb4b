//! The study's sentence, controls, form and table.

use crate::app::activities::lab::hand_in::Purpose;
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::run::studies::{RUNS_OF_PLAN, Sitting, Subjects};
use crate::app::shell::showing::Showing;
use crate::formats::examples::shown_name;
use crate::run::Algorithm;
use crate::study::Report;
use crate::study::report::Indicator;
use crate::text::{counted, markup, roughly};

/// The table's columns before the first algorithm's.
const LEADING_COLUMNS: usize = 2;
/// More names than this would not fit the caption.
const MOST_WINS_NAMED: usize = 2;

pub(crate) fn caption(page: &Showing) -> String {
    let under_way = match page.hand_in.purpose() {
        Some(Purpose::Report { .. }) => Some("Running the assignment. Your report is saved when all runs are done."),
        Some(Purpose::Check(_)) => Some("Running the report again, to see whether its numbers hold."),
        None => None,
    };
    if let Some(words) = under_way.filter(|_| page.studies.sitting().is_some_and(|sitting| sitting.workers() > 0)) {
        return words.into();
    }
    let found = page.studies.report().and_then(|report| finding(report, page.studies.indicator()));
    found.unwrap_or_else(|| {
        let days = match page.studies.subjects() {
            Subjects::Paper => "twelve test days, each with its own customers",
            Subjects::Current => "the day on the page",
            Subjects::Saved => "each day that you saved",
        };
        format!("One race can be luck. A study runs each method many times on {days}. Press Start.")
    })
}

fn finding(report: &Report, indicator: Indicator) -> Option<String> {
    if report.has_no_tour() {
        return Some("No run has found a tour, so there is nothing to score.".into());
    }
    let mut means: Vec<(usize, f64)> =
        (0..report.algorithms.len()).filter_map(|lane| Some((lane, report.overall(lane, indicator)?))).collect();
    means.sort_by(|(_, a), (_, b)| if indicator.more_is_better() { b.total_cmp(a) } else { a.total_cmp(b) });
    let (&(leader, best), others) = means.split_first()?;
    if !best.is_finite() {
        return Some("Each method had a run that found no tour, so the mean gaps have no value.".into());
    }
    let name = |lane: usize| report.algorithms[lane].label();
    let achievement = match indicator {
        Indicator::Q1 => format!("finds {} of the best tours", indicator.format(best)),
        Indicator::Hypervolume => format!("covers {} of the best front's area", indicator.format(best)),
        Indicator::IgdPlus | Indicator::Epsilon => format!("comes within {} of the best front", indicator.format(best)),
    };
    let mut words =
        format!("{} {} {achievement}", if report.is_complete() { "On average" } else { "So far" }, name(leader));
    if !others.is_empty() {
        let other = |&(lane, mean): &(usize, f64)| format!("{} for {}", indicator.format(mean), name(lane));
        let won = report.instances.iter().filter(|instance| instance.is_clearly_won_by(leader, indicator));
        let won: Vec<String> = won.map(|instance| shown_name(&instance.name)).collect();
        let wins = won.len();
        let days_scored = report.instances.iter().filter(|instance| !instance.has_no_tour()).count();
        words += &format!(
            ", against {}. It is clearly ahead on {wins} of {}",
            others.iter().map(other).collect::<Vec<_>>().join(" and "),
            counted(days_scored, "test day")
        );
        if (1..=MOST_WINS_NAMED).contains(&wins) && wins < days_scored {
            words += &format!(": {}", won.join(" and "));
        }
    }
    Some(words + ".")
}

pub(crate) fn show_controls(page: &Showing, screen: &mut Screen, now: f64) {
    let studies = page.studies;
    if let Some(sitting) = studies.sitting() {
        show_progress(sitting, screen, now);
        show_warnings(page, sitting, screen);
    }
    screen.text(Id::StudyPlan, format!("Run each {RUNS_OF_PLAN} times"));
    screen.enable(Id::OpenResults, studies.report().is_some());
    screen.show(Id::StudyCharts, studies.report().is_some());
    let Some(report) = studies.report() else { return };
    screen.choose(Id::StudyIndicator, studies.indicator());
    let options =
        report.instances.iter().enumerate().map(|(index, instance)| html::option(index, &shown_name(&instance.name)));
    screen.html(Id::StudyInstance, options.collect::<String>());
    screen.value(Id::StudyInstance, studies.charted());
}

pub(crate) fn show_form(page: &Showing, screen: &mut Screen) {
    screen.choose(Id::StudyInstances, page.studies.subjects());
    screen.html(Id::StudyAlgorithms, Algorithm::contestants().map(tick_box).collect::<String>());
    for algorithm in Algorithm::contestants() {
        screen.check(Id::StudyAlgorithm(algorithm.name()), page.studies.is_entered(algorithm));
    }
}

pub(crate) fn show_table(page: &Showing, screen: &mut Screen) {
    let Some(report) = page.studies.report() else { return };
    let indicator = page.studies.indicator();
    let mut rows = report.table(indicator);
    for (row, instance) in rows[1..].iter_mut().zip(&report.instances) {
        row[0] = shown_name(&instance.name);
    }
    let winners: Vec<Vec<usize>> = report.instances.iter().map(|instance| instance.winners(indicator)).collect();
    let cell = |row: usize, column: usize, text: &str| {
        let lane = column.checked_sub(LEADING_COLUMNS);
        let has_won = winners.get(row).zip(lane).is_some_and(|(winners, lane)| winners.contains(&lane));
        if has_won { format!("<mark>{}</mark>", markup(text)) } else { markup(text) }
    };
    screen.html(Id::StudyTable, html::table_with(&rows, cell));
    screen.text(Id::StudyCaption, format!("Each day's best mean is marked. {}", report.caption(indicator)));
}

fn tick_box(algorithm: Algorithm) -> String {
    format!(
        r#"<label class="tick"><input type="checkbox" id="{}" data-set="study-algorithm {}"> {}</label>"#,
        Id::StudyAlgorithm(algorithm.name()),
        algorithm.name(),
        algorithm.label()
    )
}

fn show_progress(sitting: &Sitting, screen: &mut Screen, now: f64) {
    let is_running = sitting.workers() > 0;
    let is_complete = sitting.finished() == sitting.total();
    let standing = match sitting.seconds_left(now) {
        _ if !is_running && is_complete => "done".into(),
        _ if !is_running => "stopped".into(),
        Some(seconds) => format!("about {} left, on {}", roughly(seconds), counted(sitting.workers(), "worker")),
        None => "starting".into(),
    };
    screen.text(Id::StudyStatus, format!("{} of {}: {standing}", sitting.finished(), counted(sitting.total(), "run")));
    screen.value(Id::StudyProgress, sitting.finished() as f64 / sitting.total() as f64);
    screen.text(Id::StudyStop, if is_running { "Stop" } else { "Carry on" });
    screen.enable(Id::StudyStop, is_running || !is_complete);
}

/// What was foreseen when the study began, and what its runs have shown since.
fn show_warnings(page: &Showing, sitting: &Sitting, screen: &mut Screen) {
    let found = page.studies.report().map(Report::warnings).unwrap_or_default();
    let warnings: Vec<String> = [sitting.caveats(page.document, page.lab), sitting.warnings(), found]
        .concat()
        .iter()
        .map(ToString::to_string)
        .collect();
    screen.show(Id::StudyWarning, !warnings.is_empty());
    screen.html(Id::StudyWarning, html::paragraphs(&warnings));
}
