//! Indicators and tests against known values, and studies as a whole.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_near, instance};
use paretour::formats::paper_instances;
use paretour::pareto::{additive_epsilon, hypervolume, igd_plus, q1};
use paretour::run::Algorithm;
use paretour::study::{Indicator, Job, Report, Study, rank_sum_test};
use paretour::tsptw::{Instance, Recipe};
use serde_json::{Value, json};

#[test]
fn indicators_match_known_values() {
    assert_eq!(hypervolume(&[[5.0, 5.0], [4.0, 6.0], [2.0, 7.0], [7.0, 4.0]], &[10.0, 10.0]), 38.0);
    let found = [[3.5, 5.5], [3.6, 4.1], [4.1, 3.2], [5.5, 1.5]];
    let reference = [[1.0, 6.0], [2.0, 5.0], [3.0, 4.0], [4.0, 3.0], [5.0, 2.0], [6.0, 1.0]];
    assert_near(igd_plus(&found, &reference), 0.9855036468, 1e-10);
    assert_eq!(additive_epsilon(&found, &reference), 2.5);
    assert_eq!(q1(&[[2.0005, 5.0], [4.0, 1.5]], &reference, 1e-3), 0.5);
}

#[test]
fn indicators_work_for_three_objectives() {
    // Three boxes of 4, each pair sharing 2 and all sharing 1: 12 − 6 + 1. The others are dominated or outside.
    let points = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [1.0, 1.0, 1.0], [-5.0, 3.0, 0.0]];
    assert_eq!(hypervolume(&points, &[2.0; 3]), 7.0);
    let (found, reference) = ([[2.0, 3.0, 6.0]], [[0.0; 3], [2.0, 9.0, 9.0]]);
    assert_eq!(
        (igd_plus(&found, &reference), additive_epsilon(&found, &reference), q1(&found, &reference, 0.0)),
        (3.5, 6.0, 0.5)
    );
}

#[test]
fn p_values_match_scipy() {
    // scipy.stats.mannwhitneyu(a, b).pvalue: twice "exact", once with a full PermutationMethod, then "asymptotic".
    let thirty: Vec<f64> = (0..30).map(|step| 10.5 + f64::from(step)).collect();
    let cases: [(&[f64], &[f64], f64); 5] = [
        (&[19.0, 22.0, 16.0, 29.0, 24.0], &[20.0, 11.0, 17.0, 12.0], 0.1111111111111111),
        (&[3.0, 14.0, 25.0], &thirty, 0.11510263929618769),
        (&[1.0, 2.0, 2.0, 3.0, 3.0, 3.0], &[3.0, 3.0, 4.0, 4.0, 5.0, 5.0], 0.021645021645021644),
        (
            &[1.0, 2.0, 2.0, 3.0, 3.0, 3.0, 4.0, 4.0, 6.0, 7.0],
            &[3.0, 3.0, 4.0, 4.0, 5.0, 5.0, 6.0, 8.0, 8.0, 9.0, 9.0],
            0.02264190037587902,
        ),
        (&[1.0; 30], &[0.5; 30], 1.685298194892643e-14),
    ];
    for (a, b, p) in cases {
        assert_near(rank_sum_test(a, b) / p, 1.0, 1e-9);
        assert_eq!(rank_sum_test(a, b), rank_sum_test(b, a));
    }
    assert_eq!(
        [rank_sum_test(&[1.0; 9], &[1.0; 7]), rank_sum_test(&[], &[1.0]), rank_sum_test(&[1.0, 2.0], &[2.0, 1.0])],
        [1.0; 3]
    );
}

#[test]
fn few_runs_are_judged_by_counting_every_split() {
    // Two of the 20 ways to split six runs are this lopsided.
    assert_near(rank_sum_test(&[1.0; 3], &[0.5; 3]), 0.1, 1e-12);
    assert_near(rank_sum_test(&[4.0, 5.0, 6.0], &[1.0, 2.0, 3.0]), 0.1, 1e-12);
    // With ties and unequal sides the tails differ: only one of the 10 ways puts both ones together.
    assert_near(rank_sum_test(&[1.0; 2], &[0.0; 3]), 0.1, 1e-12);
    assert_near(rank_sum_test(&[1.0; 9], &[0.0; 9]), 2.0 / 48_620.0, 1e-15);
}

fn perform(study: &mut Study, jobs: &[Job]) -> Value {
    for job in jobs {
        let finding = study.perform(job).unwrap();
        study.record(job, finding);
    }
    serde_json::from_str(&study.report().to_json()).unwrap()
}

fn study(instances: Vec<Instance>, runs: usize) -> Study {
    Study::new(instances, &[Algorithm::Random, Algorithm::Pls], runs, 200_000, 3).unwrap()
}

#[test]
fn the_order_of_jobs_does_not_matter_and_a_part_is_a_valid_report() {
    let [mut first, mut second] = [(); 2].map(|()| study(paper_instances()[..2].to_vec(), 8));
    let mut jobs = first.jobs();
    let part = perform(&mut first, &jobs[..6]);
    assert_eq!((&part["complete"], part["instances"][1]["q1"]["pls"].as_array().unwrap().len()), (&false.into(), 1));
    assert_eq!(first.jobs(), jobs[6..]);
    let whole = perform(&mut first, &jobs[6..]);
    jobs.reverse();
    assert_eq!(whole, perform(&mut second, &jobs));

    let scored = &whole["instances"][1];
    assert_eq!(
        (&whole["complete"], &scored["front_size"], &scored["reference"]),
        (&true.into(), &17.into(), &"exact".into())
    );
    assert_eq!(scored["q1"]["pls"][0], part["instances"][1]["q1"]["pls"][0]);
    // PLS wins in all four indicators, whichever way each of them points.
    assert!(
        scored["tests"].as_array().unwrap().iter().all(|test| test["better"] == "pls" && test["mark"] == "s**"),
        "{}",
        scored["tests"]
    );
    assert!(
        scored["convergence"]["hypervolume"]["pls"][0].as_f64()
            < scored["convergence"]["hypervolume"]["pls"][9].as_f64()
    );
}

#[test]
fn the_median_attainment_of_one_run_is_its_front() {
    let mut study = Study::new(paper_instances()[..1].to_vec(), &[Algorithm::Pls], 1, 1_000_000, 1).unwrap();
    let jobs = study.jobs();
    let scored = &perform(&mut study, &jobs)["instances"][0];
    let curve: Vec<[f64; 2]> = serde_json::from_value(scored["median_attainment"]["pls"].clone()).unwrap();
    let truth =
        paretour::run::solve(&paper_instances()[0], &paretour::run::Settings::new(Algorithm::Exact)).unwrap().points();
    assert_eq!(Some(q1(&curve, &truth, 1e-3)), scored["q1"]["pls"][0].as_f64());
}

#[test]
fn above_the_cap_the_best_of_all_runs_is_the_reference_and_the_report_says_so() {
    let mut recipe = Recipe::default();
    recipe.customers = 20;
    let mut study = study(vec![recipe.generate().unwrap()], 2);
    let jobs = study.jobs();
    assert_eq!(perform(&mut study, &jobs)["instances"][0]["reference"], "best-found");
    assert!(study.report().to_text().contains("best found by all runs"));
}

#[test]
fn a_name_stays_text_in_every_export() {
    let named =
        instance(r#"{"name": "=A1 & <b>_50%|\\x", "depot": {"x": 0, "y": 0}, "customers": [{"x": 1, "y": 1}]}"#);
    let mut study = study(vec![named], 2);
    let jobs = study.jobs();
    assert_eq!(perform(&mut study, &jobs)["instances"][0]["tests"][0]["p"], 1);
    let report = study.report();
    assert!(
        report
            .to_latex()
            .contains(r"=A1 \& \textless{}b\textgreater{}\_50\%\textbar{}\textbackslash{}x & 1 & 1.000 & 1.000 & n \\")
    );
    assert!(report.to_markdown().contains(r"| =A1 \& \<b\>\_50%\|\\x | 1 |"));
    assert!(report.to_csv().contains("\n\"'=A1 & <b>_50%|\\x\",1,exact,random,1,1,1,0,0\n"));
}

#[test]
fn a_plan_that_cannot_work_is_refused() {
    let refusal = |algorithms: &[Algorithm], runs| {
        Study::new(paper_instances(), algorithms, runs, 1000, 1).err().unwrap().to_string()
    };
    assert!(refusal(&[Algorithm::Exact], 1).contains("no budget"));
    assert!(refusal(&[Algorithm::Pls, Algorithm::Pls], 1).contains("twice"));
    assert!(
        refusal(&[Algorithm::Pls], 0).starts_with("runs") && refusal(&[Algorithm::Pls], usize::MAX).starts_with("runs")
    );
}

#[test]
fn latex_keeps_the_non_joiner_that_persian_names_need() {
    let named = instance(r#"{"name": "a\u200cb", "depot": {"x": 0, "y": 0}, "customers": [{"x": 1, "y": 1}]}"#);
    assert!(study(vec![named], 1).report().to_latex().contains("a\u{200c}b &"));
}

#[test]
fn latex_joins_no_characters_and_keeps_its_tables_narrow() {
    let named = instance(r#"{"name": "a---\"b\" `c''", "depot": {"x": 0, "y": 0}, "customers": [{"x": 1, "y": 1}]}"#);
    let mut study = Study::new(vec![named], &Algorithm::ALL[..5], 1, 100, 1).unwrap();
    let latex = study.report().to_latex();
    assert!(latex.contains(r"a-{}-{}-\texttt{\char34}b\texttt{\char34} \textasciigrave{}c'{}' &"), "{latex}");
    // The front and five means, then the ten tests.
    let columns: Vec<&str> = latex.lines().filter_map(|line| line.strip_prefix(r"\begin{tabular}")).take(4).collect();
    assert_eq!(columns, ["{lrrrrrr}", "{lrrrr}", "{lrrrr}", "{lrr}"]);
}

const INDICATORS: [Indicator; 4] = [Indicator::Q1, Indicator::Hypervolume, Indicator::IgdPlus, Indicator::Epsilon];

fn finished(mut study: Study) -> (Report, Value) {
    let jobs = study.jobs();
    let json = perform(&mut study, &jobs);
    (study.report(), json)
}

fn day_without_a_tour() -> Instance {
    instance("to_0,to_1,to_2\n0,1,inf\n1,0,inf\n1,inf,0")
}

/// Twelve customers on a one-way ring, so that one order in 479 million can be driven.
fn day_with_one_tour() -> Instance {
    let places = 0..13;
    let cell = |from: usize, to: usize| match (to + 13 - from) % 13 {
        0 => "0",
        1 => "5",
        _ => "inf",
    };
    let row = |from| places.clone().map(|to| cell(from, to)).collect::<Vec<_>>().join(",");
    let header = places.clone().map(|to| format!("to_{to}")).collect::<Vec<_>>().join(",");
    instance([header].into_iter().chain(places.clone().map(row)).collect::<Vec<_>>().join("\n"))
}

#[test]
fn a_day_without_any_tour_has_no_scores_and_no_tests() {
    let (report, json) = finished(study(vec![day_without_a_tour()], 2));
    for indicator in INDICATORS {
        assert_eq!(report.scores(0, Algorithm::Pls, indicator), None);
        assert_eq!(report.mean(Algorithm::Pls, indicator), None);
        assert_eq!(report.p_value(0, [Algorithm::Random, Algorithm::Pls], indicator), None);
    }
    let scored = &json["instances"][0];
    for name in ["q1", "hypervolume", "igd_plus", "epsilon"] {
        assert_eq!(scored[name]["pls"], json!([null, null]));
    }
    assert_eq!(scored["tests"][2], json!({"a": "random", "b": "pls", "metric": "igd_plus", "p": null, "mark": null}));
    assert!(report.is_complete());
    assert!(report.to_csv().ends_with(",0,exact,pls,2,,,,\n"));
    assert_eq!(report.to_markdown().matches("| 0 | no value | no value | no test |").count(), 4);
    assert_eq!(report.to_markdown().matches("| Mean |  | no value | no value |").count(), 4);
    assert_eq!(report.to_latex().matches("& 0 & no value & no value & no test").count(), 4);
    assert!(matches!(&report.warnings()[..], [only] if only.to_string().contains("left out of the means")));
}

#[test]
fn a_day_without_any_tour_changes_no_mean() {
    let ordinary = || paper_instances().remove(0);
    let (alone, _) = finished(study(vec![ordinary()], 2));
    let (together, _) = finished(study(vec![ordinary(), day_without_a_tour()], 2));
    assert!(alone.warnings().is_empty() && alone.mean(Algorithm::Random, Indicator::IgdPlus) > Some(0.0));
    for indicator in INDICATORS {
        assert_eq!(together.mean(Algorithm::Random, indicator), alone.mean(Algorithm::Random, indicator));
    }
}

#[test]
fn a_run_that_finds_no_tour_where_there_is_one_comes_last_and_has_no_gap() {
    let (report, json) = finished(study(vec![day_with_one_tour()], 4));
    assert_eq!(report.mean(Algorithm::Random, Indicator::Q1), Some(0.0));
    assert_eq!(report.mean(Algorithm::Random, Indicator::IgdPlus), Some(f64::INFINITY));
    assert_eq!(report.mean(Algorithm::Pls, Indicator::IgdPlus), Some(0.0));
    let scored = &json["instances"][0];
    assert_eq!(scored["epsilon"]["random"], json!([null, null, null, null]));
    assert!(scored["tests"].as_array().unwrap().iter().all(|test| test["better"] == "pls"));
    assert!(report.to_csv().contains(",random,1,0,0,,\n"));
    assert_eq!(report.to_markdown().matches("| no value | 0.000 | PLS (s) |").count(), 2);
    assert!(matches!(&report.warnings()[..], [only] if only.to_string().starts_with("Random found no tour in 4 runs")));
}
