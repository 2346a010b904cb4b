//! Whether every number and right answer in the lessons on tours is what the engine gives, and holds for most seeds.
//!
//! A translation must have the numbers of the English, passage by passage.

use super::browser::lessons;
use super::lesson_languages::{ids_in, language, language_from, translations};
use super::lesson_statements::{Statements, figures_in};
use super::project_file;
use crate::app::embed::course::template::english_messages;
use crate::app::embed::lesson::ask::{Ask, Judgement};
use crate::app::embed::link::Setup;
use crate::app::run::choice::Rule;
use crate::formats::examples::example;
use crate::pareto::{dominates, q1};
use crate::run::choice::{capped, priced};
use crate::run::insight::{Annealing, Insight};
use crate::run::{Algorithm, Grain, Outcome, Run, Settings, Until, solve};
use crate::study::Study;
use crate::tsptw::instance::service::Service;
use crate::tsptw::simulation::day::Days;
use crate::tsptw::{Instance, Point, Tour};
use crate::words::{Language, numbers};
use std::ops::Deref;

const OTHER_SEEDS: std::ops::Range<u32> = 11..16;

struct Claims {
    statements: Statements,
    day: Instance,
    truth: Outcome,
}

impl Deref for Claims {
    type Target = Statements;

    fn deref(&self) -> &Statements {
        &self.statements
    }
}

impl Claims {
    fn of(id: &str) -> Self {
        let day = example("mossford").unwrap();
        let truth = solve(&day, &Settings::new(Algorithm::Exact)).unwrap();
        Self { statements: Statements::of(id), day, truth }
    }

    /// Steps are counted from 1.
    fn picked(&self, step: usize) -> Vec<u16> {
        let Rule::Picked(tour) = self.setup(step).rule else { panic!("step {step} picks no tour") };
        tour
    }

    fn setup(&self, step: usize) -> Setup {
        let link = self.link(step);
        assert!(link.version.instance.as_tours() == Some(&self.day));
        link.setup
    }

    /// The tours of the front that a step's task accepts.
    fn solutions(&self, step: usize) -> Vec<Point> {
        let Some(Ask::Tour(task)) = &self.lesson.steps[step - 1].ask else { panic!("it asks no tour") };
        let tour_b = self.day.evaluate(&self.setup(step).versus).ok().map(|profile| profile.objectives);
        let front = self.truth.points();
        let is_right =
            |point: &Point| task.judge(*point, tour_b, &front, self.day.tolerance()) == Some(Judgement::Right);
        front.iter().copied().filter(is_right).collect()
    }

    fn costs(&self, tour: &[u16]) -> Point {
        self.day.evaluate(tour).unwrap().objectives
    }

    /// How many tours of the true front each lane finds.
    fn found(&self, step: usize, seed: Option<u32>) -> Vec<f64> {
        let mut plan = self.setup(step).next_run;
        plan.settings.seed = seed.unwrap_or(plan.settings.seed);
        let truth = self.truth.points();
        let share = |lane: &Settings| q1(&solve(&self.day, lane).unwrap().points(), &truth, self.day.tolerance());
        plan.lanes().iter().map(|lane| (share(lane) * truth.len() as f64).round()).collect()
    }

    /// The run as the step first shows it.
    fn run(&self, step: usize, seed: Option<u32>) -> Run {
        let Setup { next_run: plan, moment, .. } = self.setup(step);
        let seed = seed.unwrap_or(plan.settings.seed);
        let mut run = Run::new(&self.day, &plan.settings.with_seed(seed)).unwrap();
        while run.is_searching() && run.steps() < moment.unwrap_or(0) {
            run.search(Until::Next(Grain::Small), 1.0, &|| 0.0);
        }
        run
    }

    fn inside(&self, step: usize) -> Insight {
        self.run(step, None).insight()
    }
}

#[track_caller]
fn holds_for_most_seeds(claim: impl Fn(u32) -> bool) {
    let failures: Vec<u32> = OTHER_SEEDS.filter(|&seed| !claim(seed)).collect();
    assert!(failures.len() <= 1, "it fails for the seeds {failures:?}");
}

fn tenths<const N: usize>(values: [f64; N]) -> [String; N] {
    values.map(|value| format!("{value:.1}"))
}

#[test]
fn no_lesson_calls_a_mean_of_many_days_an_average_day() {
    assert!(!lessons().to_lowercase().contains("on an average day"));
}

/// How the language that is being spoken writes a figure of an English text.
fn rewritten(figure: &str) -> String {
    let decimals = figure.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    figure.replace(',', "").parse().map_or(figure.into(), |value| numbers::fixed(value, decimals).to_string())
}

/// The ids of the messages whose numbers are not the English ones, in their order and with the language's marks.
fn with_other_numbers(translation: &Language) -> Vec<String> {
    let source = english_messages(&lessons());
    let english = language_from("en", &source);
    let _speaking = translation.speak();
    let differs = |id: &&str| {
        let expected: Vec<String> = figures_in(&english.own_text(id).unwrap()).into_iter().map(rewritten).collect();
        translation.own_text(id).is_some_and(|text| figures_in(&text) != expected)
    };
    ids_in(&source).into_iter().filter(differs).map(String::from).collect()
}

#[test]
fn every_translation_has_the_numbers_of_the_english() {
    for tag in translations() {
        assert_eq!(with_other_numbers(&language(&tag)), [""; 0], "{tag}");
    }
}

#[test]
fn a_wrong_stray_or_missing_number_in_a_translation_is_found() {
    let common = project_file("locales/de/common.ftl");
    let is_found = |text: &str| {
        let source = format!("{common}\nlessons-trade-off-3-hint = {text}");
        !with_other_numbers(&language_from("de", &source)).is_empty()
    };
    assert!(!is_found("7,9 für 17,0."));
    for text in ["7,8 für 17,0.", "7.9 für 17.0.", "17,0 für 7,9.", "7,9 für 17,0 in 2.", "7,9."] {
        assert!(is_found(text), "{text}");
    }
}

#[test]
fn dominance() {
    let claims = Claims::of("dominance");
    let day = &claims.day;
    claims.says(1, &[day.time(day.departure())]);
    day.places[1..].iter().for_each(|place| claims.says_whole(1, &place.service.range()));
    assert_eq!((day.customers(), day.places[1..].iter().filter(|place| place.has_window()).count()), (9, 4));
    for (step, is_beaten, right) in [(2, true, "Tour B"), (3, false, "Neither")] {
        let [ringed, b] = [claims.picked(step), claims.setup(step).versus].map(|tour| claims.costs(&tour));
        claims.says_whole(step, &[ringed, b].concat());
        assert_eq!((dominates(&b, &ringed), dominates(&ringed, &b)), (is_beaten, false));
        claims.has_right(step, right);
    }
    let in_order = claims.costs(&claims.setup(4).versus);
    assert_eq!(claims.setup(4).versus, (1..=9).collect::<Tour>());
    claims.says_whole(4, &[in_order[0], in_order[1], 1.0, 9.0, 8.0, 7.0, 6.0]);
    assert!(dominates(&claims.costs(&[8, 7, 6, 5, 4, 3, 2, 9, 1]), &in_order));
    assert!([8, 7, 6].iter().all(|&early| day.window(early)[1] < day.window(3)[1]));
    claims.says_whole(5, &claims.costs(&claims.setup(5).versus));
    claims.says_whole(5, &[claims.solutions(5).len() as f64]);
}

#[test]
fn trade_off() {
    let claims = Claims::of("trade-off");
    let front = claims.truth.points();
    let last = front.len() - 1;
    claims.says_whole(1, &[(1..=9).product::<u32>().into(), 1000.0, front.len() as f64]);
    claims.has_right(1, "few dozen");
    claims.accepts(2, front[0][1]);
    claims.says_whole(2, &[front[0][0], front[0][1], front[last][0]]);
    assert!(front[last][1] < 0.005 && front[1][0] - front[0][0] < 0.25);

    let trade = |from: usize| [front[from + 1][0] - front[from][0], front[from][1] - front[from + 1][1]];
    let place = |step| claims.truth.front.iter().position(|point| point.tour == claims.picked(step)).unwrap();
    let [paid, saved] = trade(place(3));
    claims.says(3, &tenths([paid, saved]));
    claims.says(3, &[format!("{:.2}", paid / saved)]);
    claims.accepts(3, paid / saved);
    let [[paid_before, saved_before], [paid, saved]] = [last - 2, last - 1].map(trade);
    assert!(place(4) == last - 2 && (2.0..3.0).contains(&(paid_before / saved_before)));
    claims.says(4, &tenths([paid, saved]));
    claims.says_whole(4, &[1.0, 2.0, paid / saved]);
    claims.has_right(4, "About 20");

    let within_limit = capped(&front, 40.0).unwrap();
    assert_eq!(claims.solutions(5), [front[within_limit]]);
    claims.says_whole(5, &[40.0, front[within_limit][0], front[within_limit][1]]);
    assert_eq!(claims.setup(6).versus, claims.truth.front[within_limit].tour);
    assert!((1..100_000).all(|price| priced(&front, f64::from(price) / 1000.0) != Some(within_limit)));
    claims.has_right(6, "None");
}

#[test]
fn averages() {
    let claims = Claims::of("averages");
    let mut averaged = claims.day.clone();
    averaged.places.iter_mut().for_each(|place| place.service = Service::Fixed(place.service.mean()));
    let plan = solve(&averaged, &Settings::new(Algorithm::Exact)).unwrap().front.pop().unwrap();
    assert!(claims.setup(1).versus == plan.tour && (2..=4).all(|step| claims.picked(step) == plan.tour));
    let service = &claims.day.places[1].service;
    claims.says_whole(1, &[service.range()[0], service.range()[1], service.mean()]);
    claims.has_right(1, "Clearly late");

    let real = claims.day.evaluate(&plan.tour).unwrap();
    claims.says_whole(2, &[1000.0, plan.objectives[1], real.objectives[1]]);
    let stop = |name: &str| real.stops.iter().find(|stop| claims.day.label(stop.customer.into()) == name).unwrap();
    let [wick, pip, reed, lark] = ["Wick Library", "Pip Nursery", "Reed Garage", "Lark Dental"].map(stop);
    claims.says_whole(3, &[pip, reed, lark].map(|stop| 100.0 * stop.late_probability));
    claims.says(3, &[claims.day.time(lark.expected_arrival), claims.day.time(claims.day.places[3].close.unwrap())]);
    assert!(real.stops.iter().all(|other| other.late_probability <= lark.late_probability) && wick.expected_wait > 5.0);
    claims.has_right(3, "Lark");

    let better = claims.picked(5);
    let [effort, lateness] = claims.costs(&better);
    assert!(matches!(claims.solutions(4)[..], [only] if (only[0] - effort).abs() < 1e-3));
    claims.says_whole(4, &[real.objectives[0], real.objectives[1], effort]);
    claims.says(4, &tenths([lateness]));
    let on_average = Days::new(&claims.day, &better, 1).average().costs;
    assert!(on_average[0] > plan.objectives[0] && on_average[1] == 0.0);
    for seed in OTHER_SEEDS.chain([claims.setup(5).next_run.settings.seed]) {
        let mut days = Days::new(&claims.day, &better, seed);
        let played: Vec<f64> = (0..1000).map(|_| days.draw().costs[1]).collect();
        let share_beyond = |minutes: f64| played.iter().filter(|&&late| late > minutes).count() as f64 / 1000.0;
        claims.says_whole(5, &[10.0 * (1.0 - share_beyond(0.0)), 10.0, played.len() as f64, lateness]);
        assert!(share_beyond(lateness) < 0.25 && share_beyond(5.0 * lateness) > 0.02);
    }
    claims.says(5, &tenths([lateness]));
    claims.has_right(5, "not late at all");
}

#[test]
fn noise() {
    let claims = Claims::of("noise");
    let true_points = claims.truth.front.len() as f64;
    claims.says_whole(1, &[claims.costs(&claims.picked(1))[1]]);
    claims.has_right(1, "Far less");
    let sample = |step: usize, lane: usize| claims.setup(step).next_run.lanes()[lane].value("archive_sample");
    claims.says_whole(2, &[sample(2, 0), true_points, claims.found(2, None)[0]]);
    let fooled = solve(&claims.day, &claims.setup(3).next_run.settings).unwrap().front;
    assert!(fooled.iter().all(|point| point.estimates.unwrap()[1] < point.objectives[1]));
    let luckiest = fooled.last().unwrap();
    claims.says_whole(3, &[luckiest.objectives[1], luckiest.estimates.unwrap()[1]]);
    claims.has_right(3, "seemed just as punctual");
    claims.accepts(4, claims.found(4, None)[0]);
    claims.says_whole(4, &[sample(4, 0), sample(4, 0).sqrt()]);
    holds_for_most_seeds(|seed| claims.found(4, Some(seed))[0] >= 2.0 * claims.found(2, Some(seed))[0]);
    claims.says_whole(5, &[claims.found(5, None), vec![sample(5, 0), sample(5, 1)]].concat());
    holds_for_most_seeds(|seed| matches!(claims.found(5, Some(seed))[..], [many, few] if few > many + 2.0));
    claims.has_right(5, "10 days");
}

#[test]
fn ants() {
    let claims = Claims::of("ants");
    for (_, chance) in &claims.inside(1).forks[5].chances {
        claims.accepts(1, 100.0 * chance);
        claims.says_whole(1, &[100.0, 100.0 * chance]);
    }
    let [ours, papers] = [claims.setup(2).next_run.settings, Settings::new(Algorithm::SpAco)];
    let [fading, laying] = ["evaporation", "best_deposit"].map(|name| ours.value(name) / papers.value(name));
    claims.says_whole(2, &[ours.value("ants_per_round"), fading, laying]);
    assert_eq!(ours.value("rounds_per_period"), 10.0);

    let is_as_told = |seed| {
        let roads = claims.run(3, seed).insight().pheromone.unwrap().roads;
        let lean = |from, to| {
            let road = roads.iter().find(|road| (road.from, road.to) == (from, to)).unwrap();
            road.lateness - road.driving
        };
        let faded = roads.iter().filter(|road| road.driving + road.lateness < 1.0).count();
        lean(6, 3) > 1.0 && lean(0, 4) < -1.0 && lean(5, 6) < -1.0 && 2 * faded > roads.len()
    };
    assert!(is_as_told(None));
    holds_for_most_seeds(|seed| is_as_told(Some(seed)));
    assert_eq!(
        [6, 3, 4, 5].map(|place| claims.day.label(place)),
        ["Wick Library", "Lark Dental", "Mill Café", "Tansy Hotel"]
    );
    claims.says(3, &[claims.day.time(claims.day.places[3].close.unwrap())]);
    claims.has_right(3, "to Lark Dental");

    claims.says_whole(
        4,
        &[claims.found(4, None), vec![claims.setup(4).next_run.rivals[0].value("best_deposit")]].concat(),
    );
    holds_for_most_seeds(
        |seed| matches!(claims.found(4, Some(seed))[..], [with, blind] if (1.4..3.0).contains(&(with / blind))),
    );
    claims.has_right(4, "twice");
}

#[test]
fn annealing() {
    let claims = Claims::of("annealing");
    let hot = claims.inside(1).annealing.unwrap();
    let worse = hot.last.unwrap();
    assert!(hot.points.len() == 10 && worse.accepted && worse.chance < 0.5 && worse.from.dominates(worse.to));
    claims.says_whole(1, &[worse.mover as f64 + 1.0]);
    claims.has_right(1, "dead end");

    let [first, now] = [hot.temperatures.now, claims.inside(2).annealing.unwrap().temperatures.now];
    let chance = |temperature: f64| 100.0 * (-20.0 / temperature).exp();
    claims.says_whole(2, &[20.0, first, chance(first), now, chance(now), 20.0 / now, 1.0]);
    claims.says(2, &[format!("{:.2}", (-1.0f64).exp())]);
    claims.accepts(2, chance(now));
    let example = claims.inside(2).annealing.unwrap().last.unwrap();
    let worsening = -now * example.chance.ln();
    claims.says_whole(2, &[example.mover as f64 + 1.0, worsening, 100.0 * example.chance]);
    assert!(example.accepted && example.from.dominates(example.to));

    claims.says_whole(3, &[claims.setup(3).next_run.settings.value("archive_sample")]);
    holds_for_most_seeds(|seed| {
        let mut run = claims.run(3, Some(seed));
        let mut found_by = |share| {
            run.search(Until::Share(share), 1.0, &|| 0.0);
            run.score(1.0, &|| 0.0);
            q1(&run.outcome().of_tours().points(), &claims.truth.points(), claims.day.tolerance())
        };
        found_by(0.45) == 0.0 && found_by(0.6) > 0.2
    });
    claims.has_right(3, "halfway");

    let Annealing { points: cold, last, .. } = claims.inside(4).annealing.unwrap();
    assert!(last.is_some_and(|last| last.mover == 0 && !last.accepted));
    assert!(
        cold.iter().all(|other| other.position[1] <= cold[0].position[1] && other.position[0] >= cold[0].position[0])
    );
    claims.says_whole(4, &[1.0, 100.0 * cold[0].weights[0]]);
    let front = claims.truth.points();
    let longest = front[front.len() - 1][0];
    let bottom_right: Vec<_> = cold.iter().filter(|point| point.position[0] > longest).collect();
    assert!(bottom_right.len() > 1 && bottom_right.iter().all(|point| point.weights[1] > 0.9));
    let mut late_run = claims.run(4, None);
    late_run.score(1.0, &|| 0.0);
    assert!(q1(&late_run.outcome().of_tours().points(), &front, claims.day.tolerance()) > 0.8);
    claims.has_right(4, "only driving");
    holds_for_most_seeds(|seed| {
        let points = claims.run(4, Some(seed)).insight().annealing.unwrap().points;
        (0..2).all(|goal| points.iter().any(|point| point.weights[goal] > 0.9))
    });
}

#[test]
fn comparing() {
    let claims = Claims::of("comparing");
    let [first, second] = [1, 2].map(|step| claims.found(step, None));
    assert!(first[0] > first[1] && first == [second[1], second[0]]);
    claims.says_whole(1, &[first, vec![claims.truth.front.len() as f64]].concat());
    claims.has_right(2, "cannot tell");

    let plan = claims.setup(3).next_run;
    let algorithms: Vec<Algorithm> = plan.lanes().iter().map(|lane| lane.algorithm).collect();
    let mut study = Study::new(vec![claims.day.clone()], &algorithms, 20, 4_500_000, plan.settings.seed).unwrap();
    for job in study.jobs() {
        study.record(&job, study.perform(&job).unwrap());
    }
    let report: serde_json::Value = serde_json::from_str(&study.report().to_json()).unwrap();
    let [ants, annealing, random] = [0, 1, 2].map(|lane| {
        let runs: Vec<f64> =
            serde_json::from_value(report["instances"][0]["q1"][algorithms[lane].name()].clone()).unwrap();
        crate::pareto::sorted(&runs)
    });
    assert!(random[19] < ants[10].min(annealing[10]) && ants[19] > annealing[5] && annealing[19] > ants[5]);
    claims.says(3, &["0.05".into()]);
    assert!(annealing[10] > ants[10] && crate::study::rank_sum_test(&ants, &annealing) < 0.05);
    claims.has_right(3, "neither of them");

    claims.says_whole(4, &[Settings::new(Algorithm::Random).value("sample_size"), 1.0, 1000.0]);
    claims.has_right(4, "many days");

    let table = &claims.lesson.steps[4].table[1..];
    let wins = |name: &str| table.iter().filter(|row| row[5] == name).count() as f64;
    claims.accepts(5, wins("SPSA"));
    claims.says_whole(5, &[100.0, wins("SPSA"), wins("SP-ACO"), wins("neither")]);
    let manual = project_file("docs/table-1.md");
    assert!(table.len() == 12 && table.iter().all(|row| manual.contains(&row[2..5].join(", "))));
}
