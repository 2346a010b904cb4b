//! What is too long is refused by the name of its limit, and a long file gives its first customers.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_noted, assert_refused, import, instance};
use paretour::formats::{Import, Options, read};
use serde_json::{Value, json};

const KEPT: usize = 10;

fn first_few(file: &str) -> Result<Import, String> {
    let mut options = Options::default();
    options.keep_first = Some(KEPT);
    read(file.as_bytes(), &options).map_err(|error| error.to_string())
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

/// Files of every kind that lists its places. Place `n` is `n` away from the depot, or at the longitude `n / 10000`.
fn lists(places: usize) -> Vec<(&'static str, String)> {
    let all = |first: usize, place: &dyn Fn(usize) -> Value| (first..places).map(place).collect::<Value>();
    let on_earth = |n: usize| json!([n as f64 / 1e4, 50]);
    let solomon = lines(places, |n| format!("{n} {n} 0 0 0 500000 1"));
    let nodes = lines(places, |n| format!("{} {n} 0", n + 1));
    let points = all(0, &|n| json!({"geometry": {"type": "Point", "coordinates": on_earth(n)}}));
    let jobs = all(1, &|n| json!({"location": on_earth(n)}));
    vec![
        ("table", format!("x,y\n{}", lines(places, |n| format!("{n},0")))),
        ("counted Solomon", format!("{places}\n{solomon}")),
        ("Solomon", solomon),
        ("TSPLIB", format!("DIMENSION: {places}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n{nodes}")),
        ("JSON", json!({"depot": {"x": 0, "y": 0}, "customers": all(1, &|n| json!({"x": n, "y": 0}))}).to_string()),
        ("GeoJSON", json!({"features": points}).to_string()),
        ("VROOM", json!({"vehicles": [{"start": on_earth(0)}], "jobs": jobs}).to_string()),
    ]
}

fn square(places: usize) -> Vec<Vec<usize>> {
    (0..places).map(|from| (0..places).map(|to| from.abs_diff(to)).collect()).collect()
}

/// Files of every kind that has a matrix. Place `n` is `n` away from the depot.
fn matrices(places: usize) -> Vec<(&'static str, String)> {
    let minutes = square(places);
    let seconds: Vec<Vec<usize>> = minutes.iter().map(|row| row.iter().map(|time| 60 * time).collect()).collect();
    let rows = lines(places, |from| minutes[from].iter().map(usize::to_string).collect::<Vec<_>>().join(" "));
    let titles: Vec<String> = (0..places).map(|to| format!("to_{to}")).collect();
    let nodes = lines(places, |n| format!("{} 0 0 {n}", n + 1));
    let jobs: Vec<Value> = (1..places).map(|n| json!({"location_index": n})).collect();
    vec![
        ("table", format!("{}\n{}", titles.join(","), rows.replace(' ', ","))),
        ("TSPTW", format!("{places}\n{rows}{}", "0 9000\n".repeat(places))),
        ("TSPLIB", format!("DIMENSION: {places}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n{rows}")),
        ("TSPLIB in space", format!("DIMENSION: {places}\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n{nodes}")),
        ("JSON", json!({"depot": {}, "customers": vec![json!({}); places - 1], "travel_times": minutes}).to_string()),
        ("OSRM", json!({"durations": seconds}).to_string()),
        ("VROOM", json!({"vehicles": [{"start_index": 0}], "jobs": jobs, "matrix": seconds}).to_string()),
        ("plain", rows),
    ]
}

#[track_caller]
fn assert_first_few_are_kept(long: Vec<(&str, String)>, short: Vec<(&str, String)>) {
    for ((format, long), (_, short)) in long.into_iter().zip(short) {
        assert_refused(&long, &["1,000", "keep only the first"]);
        let kept = first_few(&long).unwrap_or_else(|error| panic!("{format}: {error}"));
        assert_eq!(kept.instance, instance(short), "{format}");
    }
}

#[test]
fn a_long_list_in_any_format_gives_its_first_customers() {
    assert_first_few_are_kept(lists(120_000), lists(1 + KEPT));
}

#[test]
fn a_large_matrix_in_any_format_gives_its_first_customers() {
    assert_first_few_are_kept(matrices(1100), matrices(1 + KEPT));
}

#[test]
fn a_table_that_was_not_read_to_its_end_says_so() {
    let notes = |rows: usize| first_few(&format!("x,y\n{}", "1,2\n".repeat(rows))).unwrap().notes.join(" ");
    assert!(notes(100_000).contains("Kept the first 10 of 99999 customers.") && !notes(100_000).contains("Read only"));
    assert!(notes(100_001).contains("Read only the first 100000 places") && !notes(100_001).contains("99999"));
}

#[test]
fn keeping_the_first_few_is_never_advised_to_one_who_does() {
    let too_many_values = format!(r#"{{"depot": {{}}, "customers": [{}0]}}"#, "0,".repeat(2_200_000));
    for (file, limit) in [
        ("DIMENSION: 1000002\nEDGE_WEIGHT_TYPE: EUC_2D", "1,000,000"),
        ("DIMENSION: 3002\nEDGE_WEIGHT_TYPE: EXPLICIT", "3,000"),
        ("3002\n0 1", "3,000"),
        (&too_many_values, "2,200,000"),
    ] {
        let refusal = first_few(file).unwrap_err();
        assert!(refusal.contains(limit) && !refusal.contains("keep only"), "{refusal}");
    }
}

#[test]
fn the_largest_matrix_opens_with_another_end() {
    let file =
        json!({"version": 2, "depot": {}, "customers": vec![json!({}); 1000], "end": {}, "travel_times": square(1002)});
    assert_eq!(instance(file.to_string()).travel_time(0, 1001), Some(1001.0));
}

/// A file for each place where a name can stand.
fn files_naming(name: &str) -> Vec<String> {
    let place = json!({"x": 1, "y": 1});
    let named = json!({"x": 1, "y": 1, "name": name});
    let point = json!({"geometry": {"type": "Point", "coordinates": [1, 1]}, "properties": {"name": name}});
    let source = json!({"location": [1, 1], "name": name});
    vec![
        json!({"name": name, "depot": place, "customers": [place]}).to_string(),
        json!({"depot": named, "customers": [place]}).to_string(),
        json!({"depot": place, "customers": [named]}).to_string(),
        json!({"version": 2, "depot": place, "customers": [place], "end": named}).to_string(),
        json!({"features": [point, point]}).to_string(),
        json!({"vehicles": [{"start": [1, 1]}], "jobs": [{"location": [1, 1], "description": name}]}).to_string(),
        json!({"durations": square(2), "sources": [source, source]}).to_string(),
        format!("name,x,y\nDepot,0,0\n{name},1,1"),
        format!("NAME: {name}\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1"),
        format!("{name}\nCUST XCOORD DUE\n0 0 0 0 0 9 0\n1 1 1 0 0 9 0"),
    ]
}

#[test]
fn a_name_may_have_a_thousand_characters() {
    let longest = "é".repeat(1000);
    for file in files_naming(&longest) {
        assert!(instance(file).to_json().contains(&longest));
    }
    for file in files_naming(&"é".repeat(1001)) {
        assert_refused(file, &["name is too long", "1,000 characters"]);
    }
}

#[test]
fn a_huge_name_is_refused_in_few_words() {
    for file in files_naming(&"a".repeat(5_000_000)) {
        let refusal = read(file.as_bytes(), &Options::default()).unwrap_err().to_string();
        assert!(refusal.contains("too long. The limit is") && refusal.len() < 200, "{refusal:.300}");
    }
}

#[test]
fn lists_of_service_times_have_limits() {
    let table = |customers: usize, values: usize| {
        format!("x,y,service_values\n0,0,\n{}", format!("1,1,{}\n", "5 ".repeat(values)).repeat(customers))
    };
    assert_eq!(instance(table(200, 10_000)).customers(), 200);
    assert_refused(table(1, 10_001), &["line 3", "10000"]);
    assert_refused(table(201, 10_000), &["line 203", "2,000,000"]);
    assert_refused(table(1, 250_001), &["line 3", "500 KB"]);

    let customer = json!({"x": 1, "y": 1, "service": {"type": "empirical", "values": vec![5; 10_000]}});
    assert_refused(json!({"depot": {"x": 0, "y": 0}, "customers": vec![customer; 201]}).to_string(), &["2,000,000"]);
}

#[test]
fn a_result_may_have_twenty_thousand_tours() {
    let result = |tours: usize| {
        let day = json!({"depot": {"x": 0, "y": 0}, "customers": [{"x": 1, "y": 0}]});
        let front = vec![json!({"tour": [1], "objectives": [2, 0]}); tours];
        json!({"evaluations": 1, "seconds": 1, "front": front, "instance": day}).to_string()
    };
    assert_eq!(import(result(20_000)).outcome.unwrap().front.len(), 20_000);
    assert_refused(result(20_001), &["front", "20,000"]);
}

#[test]
fn keys_and_levels_have_limits() {
    assert_refused(format!("DIMENSION: 2\n{}", "COMMENT: x\n".repeat(200)), &["line 201", "200 keys"]);
    assert_refused(format!(r#"{{"name": {}"#, "[".repeat(40)), &["32 levels"]);
}

#[test]
fn notes_and_warnings_do_not_grow_with_the_file() {
    let job =
        |n: usize| json!({"id": n, "location": [1, 1], "time_windows": [[0, 60], [90, 99]], format!("extra_{n}"): 1});
    let file = json!({"vehicles": [{"start": [1, 1]}], "jobs": (0..500).map(job).collect::<Value>()}).to_string();
    assert_eq!(import(&file).warnings.len(), 100);
    assert_noted(&file, "Only the first 100 warnings");
    let longest = import(&file).notes.iter().map(String::len).max().unwrap();
    assert!(longest < 1000, "{longest}");
    assert!(import(&file).account().len() <= 500);
}
