//! Ordinary files that are easy to misread. Each in `tests/inputs` stands for its kind, and is followed by others of that kind.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_costs, assert_near, assert_noted, assert_refused, fields, import, read_with, text};
use paretour::formats::{Rounding, TimeUnit, paper_instances};
use serde_json::json;

fn input(name: &str) -> String {
    text(&format!("tests/inputs/{name}"))
}

#[track_caller]
fn assert_warned(file: &str, parts: &[&str]) {
    let warnings: Vec<String> = import(file).warnings.iter().map(ToString::to_string).collect();
    assert!(
        warnings.iter().any(|warning| parts.iter().all(|part| warning.contains(part))),
        "{warnings:?} should name {parts:?}"
    );
}

/// The first customer of a table with these further titles, and these cells in its row.
fn customer(titles: &str, cells: &str) -> serde_json::Value {
    let blanks = ";".repeat(titles.matches(';').count());
    fields(format!("name;lat;lon;{titles}\nDepot;52.2;0.12;{blanks}\nA;52.25;0.15;{cells}"))["customers"][0].clone()
}

#[test]
fn each_file_gives_its_right_costs_without_a_warning() {
    let files = [
        ("matrix-seconds-title.csv", [33.0, 0.0]),
        ("duration-second-title.csv", [293.83, 0.0]),
        ("duration-mmss.csv", [293.83, 0.0]),
        ("duration-mmss-min-suffix.csv", [290.42, 0.0]),
        ("speed-mph.csv", [25.24, 0.0]),
        ("window-shared-pm-colon.csv", [321.58, 142.74]),
        ("midnight-stop-after-midnight.csv", [148.83, 0.0]),
        ("midnight-window-wraps.csv", [81.58, 0.0]),
        ("tw-min-suffix.csv", [238.83, 0.0]),
        ("matrix-one-based-columns.csv", [150.0, 0.0]),
        ("lkh-pickup-and-delivery-windows.vrp", [35.0, 20.0]),
        ("solomon-tabs-end-mark-999.txt", [20.0, 0.0]),
        ("open-routes.vrp", [10.0, 0.0]),
        ("duration-1h-30m.csv", [218.83, 0.0]),
        ("datetime-iso.csv", [298.83, 0.0]),
        ("service-time-min-column.csv", [293.83, 0.0]),
        ("service-type-business.csv", [30.46, 0.0]),
        ("matrix-named-square.csv", [15.0, 0.0]),
        ("matrix-bare.txt", [15.0, 0.0]),
        ("lkh-no-edge-weight-type.tsptw", [36.0, 0.0]),
        ("zero-based-explicit.vrp", [36.0, 0.0]),
        ("silva-hash-header.txt", [40.0, 0.0]),
        ("potvin-count-then-rows.txt", [30.0, 0.0]),
        ("comment-like-a-header.tsp", [20.0, 0.0]),
        ("three-dimensions.tsp", [28.0, 0.0]),
        ("li-lim.txt", [30.0, 0.0]),
        ("matrix-inf.csv", [15.0, 0.0]),
        ("matrix-null.json", [15.0, 0.0]),
    ];
    for (name, expected) in files {
        assert_costs(name, &import(input(name)), expected);
    }
    assert_costs("999 with commas", &import(input("solomon-tabs-end-mark-999.txt").replace('\t', ",")), [20.0, 0.0]);
    assert_costs("bare with commas", &import(input("matrix-bare.txt").replace(' ', ",")), [15.0, 0.0]);
}

#[test]
fn times_in_another_unit_get_a_warning_whose_mend_works() {
    let files = [
        ("excel-day-fractions.csv", "days", 288.83),
        ("decimal-hours.csv", "hours", 288.83),
        ("military-hhmm.csv", "hhmm", 318.83),
        ("seconds-since-midnight.csv", "seconds", 243.83),
    ];
    for (name, unit, effort) in files {
        assert_warned(&input(name), &["Line 2", &format!("--time-unit {unit}")]);
        assert_costs(name, &read_with(input(name), |options| options.time_unit = unit.parse().ok()), [effort, 0.0]);
        let as_minutes = read_with(input(name), |options| options.time_unit = Some(TimeUnit::Minutes));
        assert!(as_minutes.warnings.iter().all(|warning| !warning.to_string().contains("--time-unit")), "{name}");
    }
    assert_warned(&input("military-hhmm.csv").replace(",0800", ",800").replace(",0900", ",900"), &["hhmm"]);
    assert_warned(&input("duration-second-title.csv").replace(" (in seconds)", ""), &["Line 3", "--time-unit seconds"]);
    assert_warned(&input("midnight-no-depot-hours.csv"), &["night shift", "line 4"]);
    assert_warned("lat,lon,open,close\n52,0,8:00,\n52,0.1,1:00,3:00", &["Line 3", "closes before"]);
}

#[test]
fn unlikely_places_get_a_warning() {
    let in_degrees = input("degrees-in-x-y.csv");
    assert_warned(&in_degrees, &["--degrees"]);
    assert_costs("as degrees", &read_with(&in_degrees, |options| options.degrees = true), [298.83, 0.0]);
    for (position, words) in [("0,0", "Atlantic"), ("0.15,52.25", "swapped"), ("-52.25,0.15", "1,000 km")] {
        assert_warned(&input("null-island.csv").replace("0,0\n", &format!("{position}\n")), &["Line 3", words]);
    }
}

#[test]
fn no_built_in_day_gets_a_warning_as_a_table() {
    let others = ["instances/boiler-service.csv", "instances/mossford.json"].map(|file| import(text(file)).instance);
    for instance in paper_instances().iter().chain(&others) {
        assert_eq!(import(instance.to_csv()).warnings, [], "{}", instance.name());
    }
}

#[test]
fn a_duration_is_read_wherever_its_unit_is_written() {
    let ways = [
        ("service", "1.5 hours"),
        ("service", "PT1H30M"),
        ("service", "1h30"),
        ("service", "5400 s"),
        ("Duration", "1 hr 30 mins"),
        ("service", "1:30:00"),
        ("service_seconds", "5400"),
        ("Dwell time [h]", "1.5"),
        ("serviceTimeSec", "5400"),
        ("Time on site (minutes)", "90"),
        ("Visit duration in hours", "1.5"),
        ("duration (min)", "1.5h"),
        ("Duration (hh:mm)", "1:30"),
    ];
    for (title, cell) in ways {
        assert_eq!(customer(title, cell)["service"]["value"], 90, "{title}: {cell}");
    }
    let listed = fields(input("service-values-with-commas.csv"));
    assert_eq!(
        [0, 1].map(|row| listed["customers"][row]["service"]["values"].clone()),
        [json!([100, 120, 150]), json!([10, 20])]
    );
}

#[test]
fn a_window_is_read_however_it_is_titled_and_written() {
    let ways = [
        ("Opening hours", "11-1pm"),
        ("Delivery window", "11:00 to 1:00 PM"),
        ("slot", "11am–1pm"),
        ("Earliest arrival time;Latest start time", "11:00;13:00"),
        ("timeWindowBegin;timeWindowFinish", "11h;13h"),
        ("open (h);close (h)", "11;13"),
        ("tw_start_s;tw_end_s", "39600;46800"),
        ("from;until", "04/03/2025 11:00;04/03/2025 1:00 PM"),
        ("from;until", "2025-03-04T11:00:00.000Z;2025-03-04T13:00:00Z"),
        ("window", "2025-03-04 11:00 - 13:00"),
    ];
    for (titles, cells) in ways {
        assert_eq!(customer(titles, cells)["window"], json!([660, 780]), "{titles}: {cells}");
    }
    assert_eq!(customer("open;close", "2024-02-29 23:00;2024-03-01 01:00")["window"], json!([1380, 1500]));
    assert_refused("x,y,open,close\n0,0,,\n1,1,04/03/2025 23:00,05/03/2025 01:00", &["line 3", "date"]);
    assert_refused("x,y,open,close\n0,0,,\n1,1,9:00,5:00", &["line 3", "before it opens"]);
}

#[test]
fn a_column_that_looks_as_if_it_matters_is_never_just_ignored() {
    assert_warned(&input("two-windows-columns.csv"), &["Start 2", "one window a customer"]);
    assert_warned("x,y,Zeitfenster\n0,0,\n1,1,9:00-11:00", &["\"Zeitfenster\" was not read"]);
    assert_warned("x,y,service cost or time\n0,0,\n1,1,5", &["was not read"]);
    assert_warned(
        &input("open-routes.vrp").replace("EOF", "RELEASE_TIME_SECTION\n1 0\nEOF"),
        &["RELEASE_TIME_SECTION", "was not read"],
    );
}

#[test]
fn the_depot_and_the_coordinates_are_found() {
    let depots = [
        ("is-depot-flag.csv", "Main yard"),
        ("depot-name-in-longer-name.csv", "Central Depot"),
        ("start-and-end-roles.csv", "Home"),
    ];
    for (name, depot) in depots {
        assert_eq!(fields(input(name))["depot"]["name"], depot);
    }
    let with_end = fields(input("start-and-end-roles.csv"));
    assert_eq!((&with_end["end"]["name"], with_end["customers"].as_array().unwrap().len()), (&json!("Yard"), 2));
    assert_eq!(fields("name,x,y,service\nYard,0,0,\nHome Depot,1,1,10")["depot"]["name"], "Yard");
    let mut files = ["dms.csv", "stop-lat-stop-lon.csv", "latlon-one-column.csv"].map(input).to_vec();
    files.push("name,WKT\nDepot,POINT (0.12 52.2)\nA,POINT (0.15 52.25)".into());
    for file in files.iter().map(fields) {
        let found =
            [&file["depot"]["lat"], &file["depot"]["lon"], &file["customers"][0]["lat"], &file["customers"][0]["lon"]];
        found
            .iter()
            .zip([52.2, 0.12, 52.25, 0.15])
            .for_each(|(found, right)| assert_near(found.as_f64().unwrap(), right, 1e-9));
        assert_eq!(file["customers"][0]["name"], "A");
    }
}

#[test]
fn what_cannot_be_read_is_told_what_it_is() {
    let files = [
        ("two-windows-one-cell.csv", "one window a customer"),
        ("multi-window.json", "one window a customer"),
        ("cordeau.txt", "Cordeau"),
        ("points.geojson", "no customers"),
    ];
    for (name, words) in files {
        assert_refused(input(name), &[words]);
    }
    assert_refused("1 2\n3 4\n5 6", &["without titles"]);
    assert_refused("<?xml version=\"1.0\"?>\n<instance/>", &["XML"]);
}

#[test]
fn each_rounding_gives_its_own_matrix() {
    let file = input("dumas-coordinates-truncated.txt");
    assert_noted(&file, "--rounding dumas");
    assert_costs("dumas", &read_with(&file, |options| options.rounding = Some(Rounding::Dumas)), [12.0, 0.0]);
    // The legs are 3.606, 3.606 and 7.211.
    for (name, driving) in [("none", 14.422), ("nearest", 15.0), ("down", 13.0), ("tenths", 14.4)] {
        let instance = read_with(&file, |options| options.rounding = name.parse().ok()).instance;
        assert_near(instance.evaluate(&[1, 2]).unwrap().driving, driving, 0.001);
    }
}

#[test]
fn other_tools_files_come_in_as_minutes() {
    let osrm = fields(input("osrm-table.json"));
    assert_eq!((&osrm["travel_times"][0][1], &osrm["depot"]["x"]), (&json!(10), &json!(0.12)));
    let vroom = fields(input("vroom.json"));
    assert_eq!((&vroom["customers"][0]["service"]["value"], &vroom["customers"][0]["lat"]), (&json!(5), &json!(52.25)));

    let day = 20_000 * 86_400u64;
    let with_matrix = json!({
        "vehicles": [{"start_index": 2, "capacity": [4], "time_window": [day + 28_800, day + 61_200]}],
        "jobs": [{"id": 1, "location_index": 0, "time_windows": [[day + 32_400, day + 36_000], [day + 50_000, day + 60_000]]}],
        "matrices": {"car": {"durations": [[0, 60, 120], [180, 0, 240], [300, 360, 0]]}}
    }).to_string();
    let file = fields(&with_matrix);
    assert_eq!(
        [&file["travel_times"], &file["customers"][0]["window"], &file["return_to_depot"]],
        [&json!([[0, 5], [2, 0]]), &json!([540, 600]), &json!(false)]
    );
    assert_noted(&with_matrix, "Ignored keys: \"vehicles[0].capacity\"");
    assert_warned(&with_matrix, &["several windows"]);

    let elsewhere = fields(with_matrix.replace(r#""start_index":2"#, r#""start_index":2,"end_index":1"#));
    assert_eq!(elsewhere["travel_times"], json!([[0, 5, 6], [2, 0, 1], [4, 3, 0]]));
    assert_eq!(
        [&elsewhere["depot"]["window"], &elsewhere["end"]["window"]],
        [&json!([480, null]), &json!([null, 1020])]
    );

    let point = |name: &str, lat: f64| json!({"properties": {"name": name, "window": ["9:00", "11:00"]}, "geometry": {"type": "Point", "coordinates": [0.1, lat]}});
    let points = json!({"features": [point("A", 52.25), {"geometry": {"type": "LineString"}}, point("Depot", 52.2)]})
        .to_string();
    assert_eq!(fields(&points)["customers"], json!([{"name": "A", "lon": 0.1, "lat": 52.25, "window": [540, 660]}]));
    assert_noted(&points, "Ignored features: 2 (LineString)");
}
