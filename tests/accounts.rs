//! What a reader does not understand gets a warning, and so does a day that makes no sense.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_costs, assert_refused, fields, import, path, read_with};
use paretour::formats::Swap;
use serde_json::{Value, json};

const STOPS: [&str; 3] = ["Depot,0,0,8:00,18:00", "A,3,4,9:00,11:00", "B,6,8,12:00,14:00"];

fn input(name: &str) -> Vec<u8> {
    std::fs::read(path(&format!("tests/inputs/{name}"))).unwrap()
}

#[track_caller]
fn assert_warned(file: impl AsRef<[u8]>, part: &str) {
    let warnings: Vec<String> = import(file).warnings.iter().map(ToString::to_string).collect();
    assert!(warnings.iter().any(|warning| warning.contains(part)), "{warnings:?} should name {part:?}");
}

/// A clean table with one more column.
fn with_column(title: &str, [first, second]: [&str; 2]) -> String {
    let [depot, a, b] = STOPS;
    format!("name,x,y,open,close,{title}\n{depot},\n{a},{first}\n{b},{second}\n")
}

#[test]
fn each_file_gives_its_right_costs_without_a_warning() {
    let like_the_clean_one = [
        "clean.csv",
        "cost-sheet-first.xlsx",
        "depot-on-own-sheet.xlsx",
        "depot-in-id-column.csv",
        "title-24h.csv",
        "unit-in-number-format.xlsx",
        "all-day-0000.csv",
        "pm-after-fraction.csv",
        "two-row-header.csv",
        "units-row.csv",
        "backslash-paths.xlsx",
        "date-only-deadline.csv",
    ];
    let others = [
        ("open-from-open-to.csv", [280.0, 3.0]),
        ("vroom-speed-factor.json", [290.0, 0.0]),
        ("vroom-vehicle-without-hours.json", [225.0, 0.0]),
        ("easting-northing.csv", [285.0, 0.0]),
        ("typed-mm-ss.xlsx", [302.5, 0.0]),
        ("solomon-end-mark-with-due-date.txt", [20.0, 0.0]),
        ("multipoint.geojson", [12.99, 0.0]),
        ("projected.geojson", [30.0, 0.0]),
    ];
    for (name, costs) in like_the_clean_one.map(|name| (name, [280.0, 0.0])).into_iter().chain(others) {
        assert_costs(name, &import(input(name)), costs);
    }
}

#[test]
fn what_is_left_out_and_could_matter_is_a_warning() {
    for (name, part) in [
        ("several-days.csv", "several days"),
        ("stop-as-polygon.geojson", "(Polygon) was not read, but could be a stop"),
        ("vroom-break.json", "breaks"),
        ("vroom-window-singular.json", "time_window\""),
        ("hidden-row.xlsx", "--hidden-rows"),
    ] {
        assert_warned(input(name), part);
    }
    assert_eq!(import(input("hidden-row.xlsx")).instance.customers(), 2);
    assert_eq!(read_with(input("hidden-row.xlsx"), |options| options.hidden_rows = true).instance.customers(), 3);
}

#[test]
fn a_column_is_judged_by_its_values_as_well_as_its_title() {
    for (title, cells, likeness) in [
        ("Aufwand", ["1h", "45 min"], "a duration"),
        ("Termin", ["9:15", "13:00"], "a time of day"),
        ("Tag", ["Monday", "Tuesday"], "several days"),
        ("Dauer", ["30", "45"], "a duration"),
    ] {
        assert_warned(with_column(title, cells), likeness);
    }
    for (title, cells) in [
        ("Phone", ["01223 555123", "+44 20 7946 0000"]),
        ("Capacity", ["30", "45"]),
        ("Colour", ["red", "blue"]),
        ("Date", ["2025-03-04", "2025-03-04"]),
        ("Comment", ["Ring twice", ""]),
    ] {
        assert_eq!(import(with_column(title, cells)).warnings, [], "{title}");
    }
}

#[test]
fn a_job_length_is_never_lost_in_silence() {
    let file = with_column("Job length", ["1h", "45 min"]);
    assert_warned(&file, "\"Job length\" was not read, but could be a duration");
    let mended = read_with(&file, |options| options.columns = vec!["6=service".parse().unwrap()]);
    assert_eq!(mended.instance.places()[1].service().mean(), 60.0);
}

#[test]
fn the_account_names_every_column() {
    let account = import(with_column("Phone", ["555 0100", "555 0199"])).account();
    assert_eq!(account.iter().filter(|line| line.starts_with("column")).count(), 6, "{account:?}");
    assert!(account.contains(&"column \"open\": used as open".into()), "{account:?}");
    assert!(account.contains(&"column \"Phone\": harmless, and left out".into()), "{account:?}");
}

#[test]
fn an_absurd_day_gets_a_warning_whose_mend_works() {
    let seconds = input("matrix-seconds-beside-clock.csv");
    assert_warned(&seconds, "52 hours, in a day of 10. The travel times may be seconds");
    let mended = read_with(&seconds, |options| options.columns = vec!["5=travel:seconds".parse().unwrap()]);
    assert_costs("seconds", &mended, [295.0, 0.0]);

    let triangle = input("zero-triangle.csv");
    assert_warned(&triangle, "--mirror");
    assert_costs("triangle", &read_with(&triangle, |options| options.mirror = true), [280.0, 0.0]);

    let metres = "name,x,y,open,close\nDepot,0,0,8:00,18:00\nA,3000,4000,9:00,11:00\nB,6000,8000,12:00,14:00";
    assert_warned(metres, "--metres");
    assert_costs("metres", &read_with(metres, |options| options.metres = true), [255.0, 0.0]);

    assert_warned(input("osrm-far-snap.json"), "412 km");
}

#[test]
fn the_checks_hold_for_every_format() {
    let customer = json!({"window": [0, 5]});
    let times = json!([[0, 60, 60], [60, 0, 60], [60, 60, 0]]);
    let own = json!({"depot": {}, "customers": [customer, customer], "travel_times": times});
    assert_warned(own.to_string(), "No customer can be reached");
    assert_warned("3\n0 60 60\n60 0 60\n60 60 0\n0 999\n0 5\n0 5", "No customer can be reached");
    assert_warned("0 5 7\n0 0 4\n0 0 0", "Half of the matrix is zeros");
    assert_warned(json!({"code": "Ok", "durations": [[0, 60, 90], [0, 0, 70], [0, 0, 0]]}).to_string(), "Half of");
}

#[test]
fn swapped_coordinates_can_be_swapped_back() {
    let right = "name,lat,lon\nDepot,52.2,0.12\nA,52.25,0.15\nB,52.21,0.1\nC,52.23,0.13";
    let one_swapped = right.replace("52.21,0.1", "0.1,52.21");
    assert_warned(&one_swapped, "--swap");
    let swap = |file: &str, swap| read_with(file, |options| options.swap = Some(swap)).instance;
    assert_eq!(swap(&one_swapped, Swap::Strays), import(right).instance);
    assert_eq!(swap(&right.replace("lat,lon", "lon,lat"), Swap::All), import(right).instance);
}

#[test]
fn what_cannot_be_read_is_refused_for_the_right_reason() {
    assert_refused(input("osrm-one-source.json"), &["from every place to every place"]);
    assert_refused(input("addresses-only.csv"), &["does not look addresses up", "lat and lon"]);
    for name in ["vroom-break.json", "multipoint.geojson", "osrm-far-snap.json"] {
        assert_refused([b"// mine\n", &input(name)[..]].concat(), &["in front of the JSON"]);
    }
}

#[test]
fn an_appointment_and_any_hours_are_read() {
    let day = fields("name,x,y,appointment\nDepot,0,0,8:00\nA,3,4,8:30\nB,6,8,any");
    assert_eq!(day["customers"][0]["window"], json!([510, 510]));
    assert_eq!(day["customers"][1]["window"], Value::Null);
}

fn vroom(vehicle: Value, jobs: [Value; 2]) -> String {
    let durations = json!([[0, 600, 1200], [600, 0, 600], [1200, 600, 0]]);
    json!({"vehicles": [vehicle], "jobs": jobs, "matrices": {"car": {"durations": durations}}}).to_string()
}

#[test]
fn vroom_times_are_those_that_vroom_would_spend() {
    let vehicle = json!({"id": 1, "start_index": 0, "end_index": 0, "type": "van"});
    let first = json!({"id": 1, "location_index": 1, "setup": 300, "service": 600});
    let second = json!({"id": 2, "location_index": 1, "setup": 300, "service": 60, "service_per_type": {"van": 120}});
    let file = vroom(vehicle, [first, second]);
    let visits: Vec<f64> = import(&file).instance.places()[1..].iter().map(|place| place.service().mean()).collect();
    assert_eq!(visits, [15.0, 2.0]);
    assert_warned(&file, "setup time was left out");

    let jobs = [1, 2].map(|place| json!({"id": place, "location_index": place}));
    assert_costs("only an end", &import(vroom(json!({"id": 1, "end_index": 0.0}), jobs.clone())), [30.0, 0.0]);

    let eight_o_clock = 1_741_075_200;
    let hours = json!({"id": 1, "start_index": 0, "time_window": [eight_o_clock, eight_o_clock + 36_000]});
    assert_eq!(fields(vroom(hours, jobs))["depot"]["window"], json!([480, 1080]));
}

#[test]
fn an_afternoon_without_its_pm_gets_a_warning() {
    let day = |window: &str| format!("name,x,y,window\nDepot,0,0,8:00-17:00\nA,3,4,{window}");
    for window in ["after 2:00", "1:00-16:00"] {
        assert_warned(day(window), "Line 3: the window was read as before dawn");
    }
    for window in ["after 02:00", "after 2:00 AM", "4:00-12:00", "1:00-3:00pm"] {
        assert_eq!(import(day(window)).warnings, [], "{window}");
    }
}

#[test]
fn visits_of_an_unlikely_length_get_a_warning() {
    for cells in [["0.5", "1.5"], ["45 min", "1.5"]] {
        let file = with_column("duration", cells);
        assert_warned(&file, "--column 6=service:hours");
        let mended = read_with(&file, |options| options.columns = vec!["6=service:hours".parse().unwrap()]);
        assert_eq!((mended.instance.places()[2].service().mean(), mended.warnings), (90.0, vec![]));
    }
    assert_warned(with_column("duration", ["45:00", "0:30"]), "Line 3: the visit is longer than the whole day");
    assert_eq!(import(with_column("duration", ["2", "3"])).warnings, []);
    assert_refused(with_column("duration", ["~20", "3"]), &["is not a duration", "1h 30m"]);
}

#[test]
fn a_squares_corner_may_name_its_unit() {
    let square = |corner: &str| format!("{corner},Depot,A,B\nDepot,0,300,420\nA,300,0,240\nB,420,240,0");
    assert_costs("seconds", &import(square("seconds")), [16.0, 0.0]);
    assert_costs("no unit", &import(square("from")), [960.0, 0.0]);
    assert_warned(square("km"), "distances were read as minutes");
}

#[test]
fn a_first_visit_does_not_become_the_depot_in_silence() {
    assert_warned("name,x,y,time,duration\nAnn,0,0,8:30,45\nBob,3,4,10:00,30", "\"Ann\" was taken for it");
}

#[test]
fn times_inside_a_nested_property_get_a_warning() {
    let properties = json!({"visit": {"from": "9:00", "to": "10:00"}});
    let point = |lat: f64| json!({"properties": properties, "geometry": {"type": "Point", "coordinates": [0.1, lat]}});
    assert_warned(json!({"features": [point(52.2), point(52.25)]}).to_string(), "\"visit\" was not read");
}
