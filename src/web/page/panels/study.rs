//! The study: a pool of workers, and its table and charts as the findings come.

use super::import::{required, whole};
use crate::Error;
use crate::formats::paper_instances;
use crate::formats::result_json::settings_to_json;
use crate::run::{Algorithm, Budget, Settings};
use crate::study::{Finding, Job, Report, Study};
use crate::text::{counted, roughly};
use crate::web::glue::{self, get, now};
use crate::web::page::controls::Handled;
use crate::web::page::helper::{Helper, Role, fresh_id};
use crate::web::page::{App, dom};
use crate::web::protocol::Request;
use crate::web::views::scene::Scene;
use crate::web::views::study::StudyView;

const MOST_WORKERS: usize = 12;
/// A study gives up when this many of its workers have died.
const MOST_FAILURES: usize = 3;

#[derive(Default)]
pub(in crate::web::page) struct Seat {
    pub helper: Helper,
    job: Option<(u32, Job)>,
}

#[derive(Default)]
pub(in crate::web::page) struct StudyState {
    pub pool: Vec<Seat>,
    study: Option<Study>,
    /// The jobs to come, last first.
    queue: Vec<Job>,
    report: Option<Report>,
    /// Runs finished and in all, and when the first of this sitting began with how many finished.
    finished: usize,
    total: usize,
    began: (f64, usize),
    /// How many runs the report covers, and when it was made.
    reported: (usize, f64),
    failures: usize,
}

impl App {
    pub(in crate::web::page) fn act_on_study(&mut self, verb: &str, object: &str, _: &str) -> Handled {
        match verb {
            "study-preset" => {
                let (runs, evaluations) = if object == "paper" { ("100", "45000000") } else { ("10", "15000000") };
                [("instances", "paper"), ("runs", runs), ("evaluations", evaluations)]
                    .into_iter()
                    .for_each(|(id, value)| dom::fill(&format!("study-{id}"), value));
                Algorithm::ALL
                    .iter()
                    .enumerate()
                    .for_each(|(index, algorithm)| dom::check(&format!("study-{}", algorithm.name()), index < 3));
            }
            "study-start" => {
                let study = self.plan_study()?;
                self.stop_study();
                let total = study.jobs().iter().filter(|job| !job.settings.algorithm.enumerates()).count();
                self.study =
                    StudyState { study: Some(study), total, reported: (usize::MAX, 0.0), ..StudyState::default() };
                self.resume_study();
            }
            "study-stop" if self.study.pool.is_empty() => self.resume_study(),
            "study-stop" => self.stop_study(),
            "study-save" => {
                let report = self.study.study.as_mut().ok_or_else(|| Error::new("there is no study yet"))?.report();
                let (kind, text) = match object {
                    "csv" => ("text/csv", report.to_csv()),
                    "json" => ("application/json", report.to_json()),
                    "md" => ("text/markdown", report.to_markdown()),
                    _ => ("application/x-tex", report.to_latex()),
                };
                dom::download(&format!("paretour-study.{object}"), kind, &text);
            }
            _ => return Ok(None),
        }
        Ok(Some(()))
    }

    fn plan_study(&mut self) -> Result<Study, Error> {
        self.save();
        let instances = match dom::value("study-instances").as_str() {
            "paper" => paper_instances(),
            "current" => vec![self.setup.instance.clone()],
            _ => self.storage.days.iter().map(|(key, _)| self.storage.day(key)).collect::<Result<_, _>>()?,
        };
        let algorithms: Vec<Algorithm> = Algorithm::ALL
            .iter()
            .copied()
            .filter(|algorithm| dom::is_checked(&format!("study-{}", algorithm.name())))
            .collect();
        let evaluations = Budget::evaluations(required("study-evaluations", "evaluations")?)?.parts().1 as u64;
        let seed = Settings::seed_from(required("study-seed", "seed")?)?;
        Study::new(instances, &algorithms, whole(required("study-runs", "runs")?, "runs")?, evaluations, seed)
    }

    fn resume_study(&mut self) {
        let state = &mut self.study;
        state.queue = state.study.iter().flat_map(Study::jobs).rev().collect();
        (state.began, state.failures) = ((now(), state.finished), 0);
        let cores = dom::number(&get(&dom::window(), "navigator"), "hardwareConcurrency") as usize;
        state.pool.resize_with(cores.clamp(1, MOST_WORKERS).min(state.queue.len()), Seat::default);
        (0..state.pool.len()).for_each(|seat| self.hand_out(seat));
    }

    /// Ends the workers. What is finished stays.
    fn stop_study(&mut self) {
        self.study.pool.drain(..).for_each(|mut seat| seat.helper.dismiss());
    }

    fn hand_out(&mut self, index: usize) {
        let StudyState { pool, queue, study: Some(study), .. } = &mut self.study else { return };
        let seat = &mut pool[index];
        seat.job = queue.pop().map(|job| (fresh_id(), job));
        seat.helper.busy = seat.job.is_some();
        if let Some((id, job)) = &seat.job {
            seat.helper.wake(&self.loader, Role::Study(index));
            let instance = study.instances[job.instance].to_compact_json();
            seat.helper.tell(Request::Trial { id: *id, instance, settings: settings_to_json(&job.settings) });
        } else if pool.iter().all(|seat| seat.job.is_none()) {
            self.stop_study();
        }
    }

    pub(in crate::web::page) fn on_finding(&mut self, seat: usize, id: u32, finding: Finding) {
        let state = &mut self.study;
        if let Some(((_, job), study)) = state.pool[seat].job.take_if(|job| job.0 == id).zip(state.study.as_mut()) {
            study.record(&job, finding);
            state.finished += usize::from(!job.settings.algorithm.enumerates());
            self.hand_out(seat);
        }
    }

    pub(in crate::web::page) fn on_job_failed(&mut self, seat: usize, message: &str) {
        let state = &mut self.study;
        state.queue.extend(state.pool[seat].job.take().map(|(_, job)| job));
        state.failures += 1;
        let gave_up = state.failures >= MOST_FAILURES;
        dom::problem(
            &dom::element("study-start"),
            &format!("{message} {}", if gave_up { "The study has stopped." } else { "Its run starts again." }),
        );
        if gave_up { self.stop_study() } else { self.hand_out(seat) }
    }

    /// Brings the dialog up to date. Returns whether scoring needs another frame.
    pub(in crate::web::page) fn update_study(&mut self) -> bool {
        let state = &mut self.study;
        let Some(study) = state.study.as_mut().filter(|_| dom::element("study-dialog").has_attribute("open")) else {
            return false;
        };
        let (running, mut behind) = (!state.pool.is_empty(), state.reported.0 != state.finished);
        if behind && (!running || now() - state.reported.1 > 0.7) {
            // Scoring is spread over frames, unless findings come so fast that it would never catch up.
            let deadline = now() + if now() - state.reported.1 > 3.0 && running { 0.03 } else { 0.008 };
            while behind && now() < deadline {
                behind = study.score_next();
            }
            if !behind {
                (state.report, state.reported) = (Some(study.report()), (state.finished, now()));
            }
        }
        let rate = (state.finished - state.began.1) as f64 / (now() - state.began.0);
        let standing = match (running, state.finished == state.total) {
            (true, _) if rate > 0.0 => format!(
                "about {} left, on {}",
                roughly((state.total - state.finished) as f64 / rate),
                counted(state.pool.len(), "worker")
            ),
            (true, _) => "starting".into(),
            (false, true) => "done".into(),
            (false, false) => "stopped".into(),
        };
        dom::text("study-status", &format!("{} of {}: {standing}", state.finished, counted(state.total, "run")));
        glue::set(&dom::element("study-progress"), "value", state.finished as f64 / state.total as f64);
        dom::text("study-stop", if running { "Stop" } else { "Carry on" });
        dom::enable("study-stop", running || state.finished < state.total);
        dom::show("study-results", state.report.is_some());
        if let Some(report) = &state.report {
            dom::html("study-table", &dom::table(&report.table(choice("study-metric").min(3))));
            dom::text("study-caption", &report.caption(choice("study-metric").min(3)));
            dom::html(
                "study-instance",
                &dom::options(
                    &mut report
                        .instances
                        .iter()
                        .enumerate()
                        .map(|(index, instance)| (index.to_string(), instance.name.clone())),
                ),
            );
        }
        behind
    }

    pub(in crate::web::page) fn draw_study(&self, view: &str, scene: &mut Scene) {
        let shown = self
            .study
            .report
            .as_ref()
            .and_then(|report| Some((report, report.instances.get(choice("study-instance"))?)));
        let Some((report, instance)) =
            shown.filter(|(_, instance)| instance.scores.iter().any(|scores| !scores.values[0].is_empty()))
        else {
            return scene.placeholder("No run on this instance has finished");
        };
        let charts = StudyView { report, instance, metric: choice("study-metric").min(3) };
        match view {
            "boxes" => charts.draw_boxes(scene),
            "convergence" => charts.draw_convergence(scene),
            _ => charts.draw_attainment(scene),
        }
    }
}

fn choice(id: &str) -> usize {
    dom::value(id).parse().unwrap_or(0)
}
