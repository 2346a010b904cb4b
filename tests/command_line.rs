//! The `paretour` command, as scripts use it.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::path;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

/// The exit code, standard output and standard error.
fn paretour(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_paretour"));
    command
        .args(arguments.split(' '))
        .current_dir(path(""))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn json(arguments: &str, input: &str) -> Value {
    let (code, output, errors) = paretour(arguments, input);
    assert_eq!(code, 0, "{errors}");
    serde_json::from_str(&output).unwrap()
}

#[test]
fn generate_solve_and_evaluate_fit_together() {
    let instance = json("generate --customers 7 --seed 4 --window-probability 0.5", "").to_string();
    let result = json("solve - --seed 3 --evaluations 1e5 --json", &instance);
    assert_eq!([&result["version"], &result["algorithm"], &result["seed"]], [&json!(1), &json!("pls"), &json!(3)]);
    assert!((90_000..=100_000).contains(&result["evaluations"].as_u64().unwrap()) && result["seconds"].is_number());
    let point = &result["front"][0];
    let evaluation =
        json(&format!("evaluate - --json --tour {}", point["tour"].to_string().trim_matches(['[', ']'])), &instance);
    assert_eq!((&evaluation["objectives"], evaluation["stops"].as_array().unwrap().len()), (&point["objectives"], 7));
    assert!(
        evaluation["stops"][0]["expected_wait"].is_number() && evaluation["stops"][0]["late_probability"].is_number()
    );
    assert_eq!(
        json("solve - --json", &result.to_string())["front"],
        result["front"],
        "a saved result brings its settings"
    );
}

#[test]
fn a_portfolio_is_generated_solved_evaluated_and_converted() {
    let instance = json("generate --problem portfolio --projects 8 --seed 2", "");
    assert_eq!(instance["projects"].as_array().unwrap().len(), 8);
    let result = json("solve - --evaluations 1e5 --json", &instance.to_string());
    let point = &result["front"][0];
    let chosen = point["projects"].to_string();
    let evaluate = format!("evaluate - --json --projects {}", chosen.trim_matches(['[', ']']));
    assert_eq!(json(&evaluate, &instance.to_string())["objectives"], point["objectives"]);
    assert_eq!(json("solve - --json", &result.to_string())["front"], result["front"]);
    assert_eq!(json("convert -", &result.to_string()), instance);
}

#[test]
fn projects_are_chosen_in_any_order_or_not_at_all() {
    let evaluate =
        |projects: &str| json(&format!("evaluate tests/stored/portfolio-v3.json --json --projects={projects}"), "");
    assert_eq!(evaluate("2,1"), evaluate("1,2"));
    assert_eq!(evaluate("none")["objectives"], json!([0, 0, 1]));
    assert_eq!(evaluate(""), evaluate("none"));
    let (_, output, _) = paretour("evaluate tests/stored/portfolio-v3.json --projects 1,2", "");
    assert!(output.contains("Web shop") && output.contains("Chance of a poor year"), "{output}");
}

#[test]
fn flags_give_a_table_of_projects_its_goals_and_budget() {
    let table = "project,cost,profit,hours\nShop,30,80,120\nStall,20,30,40\n";
    let result = json("solve - --algorithm exact --json --budget 30 --goal most:profit --goal excess:hours:100", table);
    let front = json!([{"projects": [1], "objectives": [80, 20]}, {"projects": [2], "objectives": [30, 0]}]);
    assert_eq!(result["front"], front);
    let (code, _, errors) = paretour("convert instances/mossford.json --budget 30", "");
    assert!(code == 0 && errors.starts_with("note: "), "{errors}");
}

#[test]
fn a_study_takes_a_portfolio() {
    let study = json("study instances/next-year.json --algorithms spsa,random --runs 2 --evaluations 20000 --json", "");
    let first = &study["instances"][0];
    assert_eq!([&first["name"], &first["reference"]], ["next-year", "exact"]);
    assert_eq!(first["q1"]["spsa"].as_array().unwrap().len(), 2);
}

#[test]
fn notes_go_to_standard_error_and_clock_times_come_back() {
    let (code, output, errors) =
        paretour("evaluate instances/boiler-service.csv --speed 30 --tour 1,2,3,4,5,6,7,8,9,10", "");
    assert!(
        code == 0 && output.contains("Quillfern Bakery") && output.contains("8:00–9:30") && !output.contains("note:")
    );
    assert!(errors.contains("30 km/h"));
    assert!(paretour("solve - --algorithm ce-bfs --set scenarios=5", "x,y\n0,0\n1,1").2.contains("will take about"));
}

#[test]
fn a_study_has_the_promised_fields() {
    let study = json("study --algorithms sp-aco,random --runs 2 --evaluations 20000 --json", "");
    let first = &study["instances"][0];
    assert_eq!(
        (study["instances"].as_array().unwrap().len(), &first["name"], &first["front_size"]),
        (12, &json!("n9-p20-s0-20-1"), &json!(11))
    );
    assert_eq!(first["q1"]["sp-aco"].as_array().unwrap().len(), 2);
    assert_eq!(
        [&first["tests"][0]["a"], &first["tests"][0]["b"], &first["tests"][0]["metric"]],
        ["sp-aco", "random", "q1"]
    );
}

#[test]
fn bad_input_exits_with_2_and_says_why() {
    let file = "instances/n9-p20-s0-20-1.json";
    for (arguments, cause) in [
        ("solve missing.json".to_owned(), "missing.json: cannot read"),
        ("solve Cargo.toml".into(), "not recognised"),
        (format!("solve {file} --algorithm spaco"), "Did you mean \"sp-aco\""),
        (format!("solve {file} --evaluations 0"), "from 1"),
        (format!("solve {file} --seconds -1"), "above 0"),
        (format!("solve {file} --seconds 1 --evaluations 5"), "cannot be used with"),
        (format!("solve {file} --seed 4294967296"), "--seed"),
        (format!("solve {file} --algorithm spsa --set coolling=0.5"), "Did you mean \"cooling\""),
        (format!("evaluate {file} --tour 1,2"), "customer 3 is missing"),
        ("generate --customers 1001".into(), "1,000"),
        (format!("evaluate {file}"), "--tour"),
        (format!("evaluate {file} --projects 1"), "Give --tour"),
        ("evaluate instances/next-year.json --tour 1".into(), "Give --projects"),
        ("evaluate instances/next-year.json --projects 1,2".into(), "cost 65, and the budget is 60"),
        ("evaluate instances/next-year.json --projects 12".into(), "no project 12"),
        ("evaluate instances/next-year.json --projects Terrace".into(), "such as 1,4,5"),
        ("generate --projects 5".into(), "Add --problem portfolio"),
        ("generate --problem portfolio --customers 5".into(), "--customers applies only to tours"),
        ("study --runs 0".into(), "runs"),
    ] {
        let (code, output, errors) = paretour(&arguments, "");
        assert!(code == 2 && output.is_empty() && errors.contains(cause), "{arguments}: {code} {errors}");
    }
}

#[test]
#[cfg(unix)]
fn a_study_tells_how_it_stands_and_when_interrupted_reports_what_it_has() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_paretour"));
    let mut child = command
        .args(["study", "--runs", "5000", "--json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut news = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let line = news.find(|line| line.contains("Random 0.")).unwrap();
    assert!(line.contains(" of 180000 runs. Mean Q1: SP-ACO 0.") && line.ends_with(" left."), "{line}");
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success());
    let output = child.wait_with_output().unwrap();
    let study: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(
        (output.status.code(), &study["complete"], &study["instances"][0]["front_size"]),
        (Some(130), &json!(false), &json!(11))
    );
}

#[test]
fn settings_that_stop_a_solver_from_working_get_a_warning_with_the_mend() {
    let warnings = |settings: &str| {
        let (code, _, errors) = paretour(&format!("solve instances/n9-p30-s0-40-2.json --algorithm {settings}"), "");
        assert_eq!(code, 0, "{errors}");
        errors.lines().filter(|line| line.starts_with("warning: ")).map(String::from).collect::<Vec<_>>()
    };
    let cases = [
        ("spsa --set end_temperature=0.2", "never cool below", "Set end_temperature back to 0.01."),
        ("spsa --set archive_temperature=0.01", "never cool below", "Set archive_temperature back to 0.1."),
        ("spsa --set sweeps_per_level=20000", "run out of budget", "Set sweeps_per_level back to 0."),
        ("spsa --set sweeps_per_level=1e9 --seconds 0.05", "ended before it was cold", "default parameters."),
        ("spsa --evaluations 4000", "placing its search points", "Raise the budget to 45M evaluations."),
        ("sp-aco --set periods=1", "only one weighting", "Set periods back to 0."),
        ("sp-aco --set best_deposit=0 --set round_deposit=0 --evaluations 1e5", "cannot learn", "back to 0.0005."),
        ("nsga2 --evaluations 5e4", "first population", "Raise the budget to 45M evaluations."),
        ("nsga2 --set crossover_chance=0 --set mutation_chance=0 --evaluations 1e5", "only copy", "back to 0.9."),
        ("random --evaluations 300", "only one tour", "Raise the budget to 45M evaluations."),
        ("pls --evaluations 300", "first quick tours", "Raise the budget to 45M evaluations."),
    ];
    for (settings, cause, mend) in cases {
        let found = warnings(settings);
        assert!(found.len() == 1 && found[0].contains(cause) && found[0].ends_with(mend), "{settings}: {found:?}");
    }
    for sound in ["spsa", "spsa --set sweeps_per_level=100", "sp-aco", "nsga2", "random", "pls", "exact"] {
        assert_eq!(warnings(&format!("{sound} --evaluations 1e6")), [""; 0], "{sound}");
    }
    let (_, _, errors) = paretour("study --runs 1 --evaluations 1e4 --algorithms sp-aco,random", "");
    assert_eq!(errors.matches("warning: ").count(), 1, "{errors}");
}

#[test]
fn the_help_lists_every_algorithm() {
    let [solve, study, parameters] = ["solve --help", "study --help", "parameters"].map(|words| paretour(words, "").1);
    for algorithm in paretour::run::Algorithm::ALL {
        assert!(solve.contains(algorithm.name()) && parameters.contains(algorithm.name()), "{algorithm:?}");
        assert_eq!(study.contains(algorithm.name()), !algorithm.enumerates(), "{algorithm:?}");
    }
}
