//! JSON, the benchmark formats, stored files, limits, and what damage does to any of them.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_noted, assert_refused, fields, import, instance, seeded, text};
use paretour::formats::{MOST_BYTES, Options, read};
use paretour::run::{Algorithm, Budget, Settings, solve};
use proptest::prelude::*;
use serde_json::json;

const MATRIX: &str = "# three nodes\n3\n7 1 2\n3 7 4\n5 6 7 # the diagonal is ignored\n0 100\n10 20\n0 13\n";
const SOLOMON: &str = "T1\n\nVEHICLE\nNUMBER CAPACITY\n 2 50\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\n0 0 0 0 0 99 0\n1 3 4 5 10 20 7\n2 1 1 5 0 50 7\n";
const VRPLIB: &str = "NAME : v\nTYPE : CVRPTW\nDIMENSION : 3\nCAPACITY : 9\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 10 12\n\
    DEMAND_SECTION\n1 1\n2 0\n3 1\nTIME_WINDOW_SECTION\n1 0 9\n2 0 90\n3 5 50\nSERVICE_TIME_SECTION\n1 2\n2 0\n3 4\nDEPOT_SECTION\n2\n-1\nEOF\n";

#[test]
fn a_mistake_in_json_is_named() {
    let file =
        |customer: &str| format!(r#"{{"depot": {{"x": 0, "y": 0}}, "customers": [{{"x": 1, "y": 1{customer}}}]}}"#);
    assert_refused(file(r#", "windows": [1, 2]"#), &["customers[0]", "\"windows\"", "Did you mean \"window\""]);
    assert_refused(file(r#", "window": [1]"#), &["customers[0].window", "[open, close]"]);
    assert_refused(file(r#", "window": ["9:00", 5]"#), &["customers[0].window[0]", "without quotes"]);
    assert_refused(file(r#", "window": [9, 5]"#), &["customer 1", "before it opens"]);
    assert_refused(file(r#", "x": 2"#), &["line 1", "\"x\" is given twice"]);
    assert_refused(file(r#", "service": {"type": "normal"}"#), &["service.type", "uniform"]);
    assert_refused(file(r#", "service": {"type": "uniform", "min": 0, "max": 1, "sd": 1}"#), &["\"sd\""]);
    assert_refused(file(r#", "service": {"type": "triangular", "min": 0, "mode": 3, "max": 1}"#), &["mode 3"]);
    assert_refused(file(r#", "service": {"type": "fixed", "value": -1}"#), &["negative"]);
    assert_refused(file(r#", "service": {"type": "empirical", "values": []}"#), &["0 values"]);
    assert_refused(file(r#", "service": {"type": "gamma", "mean": 0, "sd": 1}"#), &["sd 1"]);
    assert_refused(file(",\n"), &["line 2", "trailing comma"]);
    assert_refused(file("").replace("\"x\": 1", "\"x\": 1e300"), &["customer 1", "too large"]);
    assert_refused(r#"{"version": 4, "anything": 1}"#, &["version 4", "later"]);
    assert_refused(r#"{"depot": {}, "customers": [{}]}"#, &["depot", "x and y"]);
    assert_refused(
        r#"{"depot": {}, "customers": [{}], "travel_times": [[0, 1], [1]]}"#,
        &["travel_times[1]", "2 times"],
    );
    assert_refused(format!("// mine\n{}", file("")), &["in front of the JSON"]);
    assert_refused(r#"{"front": []}"#, &["without its instance"]);
}

#[test]
fn the_matrix_and_solomon_formats_are_read() {
    // Drive 1, wait 9, drive 4 (1 late), drive 5.
    assert_eq!(instance(MATRIX).evaluate(&[1, 2]).unwrap().objectives, [19.0, 1.0]);
    assert_refused(MATRIX.replace("0 13\n", ""), &["line 7", "ends within the windows"]);
    assert_refused(format!("{MATRIX}1 2"), &["line 9", "more after"]);
    assert_refused(MATRIX.replace("3 7 4", "3 7 4,5"), &["line 4", "\"4,5\""]);
    let expected = json!({"x": 3, "y": 4, "window": [10, 20], "service": {"type": "fixed", "value": 7}});
    assert_eq!((&fields(SOLOMON)["customers"][0], instance(SOLOMON).name()), (&expected, "T1"));
    assert_noted(SOLOMON, "capacity");
    assert_refused(SOLOMON.replace("0 50 7", "0 50"), &["line 12", "7 numbers"]);
}

#[test]
fn vrplib_names_its_depot_and_says_what_is_ignored() {
    let file = fields(VRPLIB);
    assert_eq!(
        (&file["depot"], &file["travel_times"]),
        (&json!({"x": 3, "y": 4, "window": [0, 90]}), &json!([[0, 5, 11], [5, 0, 16], [11, 16, 0]]))
    );
    assert_eq!(
        file["customers"][1],
        json!({"x": 10, "y": 12, "window": [5, 50], "service": {"type": "fixed", "value": 4}})
    );
    assert_noted(VRPLIB, "Ignored keys: CAPACITY, DEMAND_SECTION");
    assert_eq!(
        instance(
            format!("{}dimension:3", VRPLIB.replace("DIMENSION : 3\n", "").replace("EOF\n", "")).replace('\n', "\r")
        ),
        instance(VRPLIB)
    );
    assert_refused(VRPLIB.replace("3 10 12\n", ""), &["line 6", "no row for node 3"]);
    assert_refused(VRPLIB.replace("3 10 12", "2 10 12"), &["line 9", "twice"]);
    assert_refused(VRPLIB.replace("TIME_WINDOW_", "TIME_WINDOWS_"), &["line 14", "TIME_WINDOW_SECTION"]);
    assert_refused(VRPLIB.replace("EUC_2D", "XRAY1"), &["line 5", "not supported"]);
}

#[test]
fn each_metric_rounds_in_its_own_way() {
    // From (0, 0), the two points are 15.62 and 5.39 away. ATT divides the square by 10, and GEO reads degrees.
    let cases = [
        ("EUC_2D", [16.0, 5.0]),
        ("CEIL_2D", [16.0, 6.0]),
        ("FLOOR_2D", [15.0, 5.0]),
        ("FLOOR_2D\nSCALE: 10", [15.6, 5.3]),
        ("EXACT_2D\nSCALE: 10", [15.6, 5.4]),
        ("ATT", [5.0, 2.0]),
        ("GEO", [1734.0, 600.0]),
        ("MAN_2D", [22.0, 7.0]),
        ("MAX_2D", [12.0, 5.0]),
    ];
    for (metric, times) in cases {
        let file =
            fields(format!("DIMENSION: 3\nEDGE_WEIGHT_TYPE: {metric}\nNODE_COORD_SECTION\n1 0 0\n2 10 12\n3 2 5"));
        assert_eq!([1, 2].map(|to| file["travel_times"][0][to].as_f64().unwrap()), times, "{metric}");
    }
    let explicit = fields("DIMENSION: 2\nSCALE: 10\nEDGE_WEIGHT_SECTION\n0 1.26 1.24 0");
    assert_eq!(explicit["travel_times"], serde_json::json!([[0, 1.3], [1.2, 0]]));
}

#[test]
fn every_explicit_layout_gives_the_same_matrix() {
    let layouts = [
        ("FULL_MATRIX", "9 1 2 3 1 9 4 5 2 4 9 6 3 5 6 9"),
        ("UPPER_ROW LOWER_COL", "1 2 3\n4 5\n6"),
        ("LOWER_ROW UPPER_COL", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
    ];
    for (layout, numbers) in
        layouts.into_iter().flat_map(|(names, numbers)| names.split(' ').map(move |name| (name, numbers)))
    {
        let file = format!(
            "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{numbers}"
        );
        assert_eq!(
            fields(&file)["travel_times"],
            json!([[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]),
            "{layout}"
        );
        assert_refused(file + " 7", &["too many"]);
    }
}

#[test]
fn input_past_the_limits_is_refused() {
    assert_refused(vec![b' '; MOST_BYTES + 1], &["20 MB"]);
    assert_refused("999999999999\n1 2", &["line 1", "1,000"]);
    assert_refused("DIMENSION: 4000000000\nEDGE_WEIGHT_TYPE: EUC_2D", &["line 1", "1,000"]);
    assert_refused(format!(r#"{{"customers": [{}{{}}], "depot": {{}}}}"#, "{},".repeat(5000)), &["1,000"]);
    assert_refused(format!(r#"{{"name": {}"#, "[".repeat(100_000)), &["nested"]);
    let rows = |count: usize| format!("x,y\n{}", "1,2\n".repeat(count));
    assert_refused(rows(1002), &["line 1003", "1,000"]);
    assert_eq!(instance(rows(1001)).customers(), 1000);
    let mut options = Options::default();
    options.keep_first = Some(5);
    assert_eq!(read(rows(3000).as_bytes(), &options).unwrap().instance.customers(), 5);
    assert_refused(b"PK\x03\x04....", &["CSV"]);
    assert_refused("\n \n", &["empty"]);
}

#[test]
fn files_of_version_1_open_whole() {
    let stored = text("tests/stored/instance-v1.json");
    assert_eq!(fields(&stored), serde_json::from_str::<serde_json::Value>(&stored).unwrap());
    assert_eq!(instance(text("tests/stored/table-v1.csv")), instance(stored.replace("\"name\": \"Monday\",", "")));
    let saved = text("tests/stored/result-v1.json");
    let file = import(&saved);
    assert_eq!(
        (&file.instance, file.outcome.as_ref().unwrap().settings.algorithm()),
        (&instance(&stored), Algorithm::Spsa)
    );
    assert_eq!(file.outcome.unwrap().to_json(&file.instance), saved);
}

#[test]
fn files_of_version_2_open_whole() {
    let stored = text("tests/stored/instance-v2.json");
    assert_eq!(fields(&stored), serde_json::from_str::<serde_json::Value>(&stored).unwrap());
    let nameless = instance(stored.replace("\"name\": \"Tuesday\",", ""));
    assert_eq!(instance(text("tests/stored/table-v2.csv")), nameless);
    assert_eq!(instance(nameless.to_csv()), nameless);
}

#[test]
fn files_of_version_3_open_whole() {
    let stored = text("tests/stored/instance-v3.json");
    assert_eq!(fields(&stored), serde_json::from_str::<serde_json::Value>(&stored).unwrap());
    assert_eq!(fields(&stored)["customers"][0]["address"], "4 Mill Lane, Mossford");
    let nameless = instance(stored.replace("\"name\": \"Wednesday\",", ""));
    assert_eq!(instance(text("tests/stored/table-v3.csv")), nameless);
    assert_eq!(instance(nameless.to_csv()), nameless);
}

fn samples() -> Vec<String> {
    let stored = [
        "tests/stored/instance-v1.json",
        "tests/stored/result-v1.json",
        "tests/stored/table-v1.csv",
        "tests/stored/instance-v2.json",
        "tests/stored/table-v2.csv",
        "tests/stored/instance-v3.json",
        "tests/stored/table-v3.csv",
        "instances/boiler-service.csv",
    ];
    stored
        .map(text)
        .into_iter()
        .chain([MATRIX, SOLOMON, VRPLIB].map(String::from))
        .chain([instance(MATRIX).to_csv()])
        .collect()
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn damage_gives_an_error_or_an_instance_that_works(sample in 0..10usize, cut in 0.0..3.0f64, edits in prop::collection::vec((0.0..1.0f64, 0..3usize, 0..20usize), 0..4)) {
        const JUNK: [&[u8]; 20] = [b"", b"\n", b"\r", b",", b";", b"\"", b"-", b"0", b"9", b".", b":", b"e15", b"e-300", b"\xff", b"\0", b"{", b"]", b" ", b"99999999999", "é".as_bytes()];
        let mut bytes = samples().swap_remove(sample).into_bytes();
        for (place, length, junk) in edits {
            let start = (place * bytes.len() as f64) as usize;
            bytes.splice(start..(start + length).min(bytes.len()), JUNK[junk].iter().copied());
        }
        bytes.truncate((cut * bytes.len() as f64) as usize);
        match read(&bytes, &Options::default()) {
            Err(error) => prop_assert!(error.to_string().len() > 10),
            Ok(file) => {
                prop_assert_eq!(&paretour::tsptw::Instance::from_json(&file.instance.to_json()).unwrap(), &file.instance);
                let outcome = solve(&file.instance, &Settings::new(Algorithm::Random).with_budget(Budget::Evaluations(1))).unwrap();
                prop_assert!(!outcome.front.is_empty() || file.instance.to_csv().contains("inf"));
                prop_assert!(outcome.points().iter().flatten().all(|cost| cost.is_finite() && *cost >= 0.0));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn our_own_formats_round_trip_with_any_names(sample in 0..8usize, x in -80.0..80.0f64, name in prop_oneof![
        "\\PC{0,12}", "['=+@ \t\r\n\",;|#a-]{0,5}", Just("Depot".to_owned()), Just("=SUM(A1)".to_owned()), Just("<b>".to_owned())
    ]) {
        let mut file = fields(&samples()[sample]);
        file.as_object_mut().unwrap().remove("name");
        file["customers"][0]["name"] = name.clone().into();
        for axis in ["x", "lat"] {
            file["customers"][0].get_mut(axis).into_iter().for_each(|value| *value = x.into());
        }
        let original = instance(file.to_string());
        prop_assert_eq!(&instance(original.to_json()), &original);
        prop_assert_eq!(&instance(original.to_csv()), &original);
        if name.starts_with(['=', '+', '-', '@', '\t', '\r']) {
            let guarded = format!("\n\"'{}", &name[..1]);
            prop_assert!(original.to_csv().contains(&guarded));
        }
        let outcome = solve(&original, &Settings::new(Algorithm::Nsga2).with_budget(Budget::Evaluations(1000))).unwrap();
        let reopened = import(outcome.to_json(&original));
        prop_assert_eq!((reopened.instance, reopened.outcome), (original, Some(outcome)));
    }
}
