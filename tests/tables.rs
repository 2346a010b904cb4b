//! Tables as people save them.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_near, assert_noted, assert_refused, fields, import, instance};
use paretour::formats::{Options, read};
use serde_json::json;

const CLEAN: &str =
    "name,x,y,open,close,service_min,service_max\nDepot,5,5,0,480,,\nCafé,1.5,2,30,60,0,20\nMill,8,3.25,,1200,5,10\n";

#[test]
fn the_plain_table_means_what_the_json_does() {
    let service = |min: u32, max: u32| json!({"type": "uniform", "min": min, "max": max});
    let expected = json!({"version": 1, "depot": {"name": "Depot", "x": 5, "y": 5, "window": [0, 480]}, "customers": [
        {"name": "Café", "x": 1.5, "y": 2, "window": [30, 60], "service": service(0, 20)},
        {"name": "Mill", "x": 8, "y": 3.25, "window": [null, 1200], "service": service(5, 10)}]});
    assert_eq!((fields(CLEAN), import(CLEAN).notes), (expected, vec![]));
}

#[test]
fn every_way_of_saving_it_gives_the_same_instance() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{CLEAN}");
    let binary = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.chars().map(|c| c as u8).collect(),
    ];
    let texts = [
        marked.clone(),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.trim_end().into(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace(',', ";").replace('.', ","),
        CLEAN.replace(',', ";").replace('.', ",").replace("1200", "1.200"),
        CLEAN.replace("1200", "\"1,200\""),
        CLEAN.replace("1.5", " \"1,5\"").replace("3.25", "\"3,25\""),
        format!("sep=;\n{}", CLEAN.replace(',', ";")),
        format!("Visits on \"Monday\", week 3\n,,,\n\n{}", CLEAN.replace('\n', ",,\n\n,,,,\n")),
        CLEAN.replace("name,x,y,open,close,service_min,service_max", "Customer Name, X ,Y-Coord,Ready Time,DUE DATE,Service (min),Service (max)"),
        "Close,service max,y,ID,name,Open,x,Min. service\n60,20,2,7,Café,30,1.5,0\n480,,5,8,Depot,0,5,\n1200,10,3.25,9,Mill,n/a,8,5".into(),
    ];
    for (index, file) in binary.into_iter().chain(texts.map(String::into_bytes)).enumerate() {
        assert_eq!(instance(file), instance(CLEAN), "variant {index}");
    }
}

#[test]
fn clock_times_are_minutes_and_departure_is_in_time_for_the_first_window() {
    let table = "name,lat,lon,open,close,service\nYard,0,0,,,\nA,0,1,9:30,2:15 PM,0:45\nB,1° S,0,12:00 am,09:30:30,20 min\nC,0,0,8h15,12pm,";
    let file = fields(table);
    let windows = [0, 1, 2].map(|customer| file["customers"][customer]["window"].clone());
    assert_eq!(windows, [json!([570, 855]), json!([0, 570.5]), json!([495, 720])]);
    assert_eq!(
        (&file["clock"], &file["customers"][1]["lat"], &file["customers"][0]["service"]["value"]),
        (&json!(true), &json!(-1), &json!(45))
    );
    assert_noted(table.replace("12:00 am,09:30:30", "9:00,13:00"), "8:15");
    assert_noted(table.replace("12:00 am", "9:00"), "departure is at 6:13, for the first window");
    assert_eq!(fields("x,y,window\n0,0,\n1,1,9:00 - 11:30")["customers"][0]["window"], json!([540, 690]));
}

#[test]
fn a_degree_of_the_equator_is_111_kilometres() {
    let mut options = Options::default();
    for (speed, minutes) in [(None, 166.79), (Some(60.0), 111.195)] {
        options.speed = speed;
        let there_and_back =
            read(b"lat,lng\n0,179.5\n0,-179.5", &options).unwrap().instance.evaluate(&[1]).unwrap().driving;
        assert_near(there_and_back / 2.0, minutes, 0.01);
    }
}

#[test]
fn nothing_is_ignored_or_assumed_in_silence() {
    let misspelt = "x,y,demand,opne\n0,0,1,2\n1,1,1,2";
    assert_noted(misspelt, "Ignored columns: \"demand\".");
    let warning = import(misspelt).warnings[0].to_string();
    assert!(warning.contains("\"opne\"") && warning.contains("\"open\""), "{warning}");
    assert_noted(",x,y\n0,0,0\n1,1,1", "Ignored columns: number 1");
    assert_noted(format!("Title\n{CLEAN}# later\n"), "Ignored rows: on line 1");
    assert_noted(format!("{CLEAN}# later\n"), "Ignored rows: on line 5");
    assert_noted("name,x,y\nA,0,0\nB,1,1", "first is the depot: line 2, \"A\"");
    assert_noted("x,y,type\n0,0,a\n1,1,b", "Ignored the column \"type\"");
    assert_noted("x,y,close\n0,0,5\n1,1", "Shorter than the header");
    assert_noted("x,y,service\n0,0,5\n1,1,5", "depot's service");
    assert_noted("to_0,to_1,to_2\n0,1,inf\n1,0,1\n1,1,0", "no road for 1 leg");
    assert_noted("x;y\n0;0\n1,234;1", "read as decimals");
    assert_noted(b"name,x,y\nA,0,0\nZo\xeb,1,1", "Windows-1252");
    assert_eq!(fields("x,y,service (h)\n0,0,\n1,1,1.5")["customers"][0]["service"]["value"], 90);
}

fn warnings_about(table: &str) -> String {
    import(table).warnings.iter().map(|warning| warning.to_string()).collect()
}

#[test]
fn a_window_may_have_one_end_and_a_service_time_two() {
    let day = fields("x,y,window,service\n0,0,after 8 AM,\n1,1,before noon,20-40 min\n2,1,11:00-noon,1 to 2 h");
    assert_eq!(day["depot"]["window"], json!([480, null]));
    assert_eq!(day["customers"][0]["window"], json!([null, 720]));
    assert_eq!(day["customers"][1]["window"], json!([660, 720]));
    assert_eq!(day["customers"][0]["service"], json!({"type": "uniform", "min": 20, "max": 40}));
    assert_eq!(day["customers"][1]["service"], json!({"type": "uniform", "min": 60, "max": 120}));
    assert_eq!(fields("x,y,service\n0,0,\n1,1,5e-1")["customers"][0]["service"]["value"], 0.5);
}

#[test]
fn half_past_written_with_a_point_is_not_taken_for_decimal_hours() {
    let table = "lat;lon;open;close\n60,1;24,9;;\n60,2;24,9;8.30;11.00";
    assert!(import(table).warnings[0].to_string().contains("--time-unit hhmm"));
    assert!(import(table.replace("8.30", "8.25")).warnings[0].to_string().contains("--time-unit hours"));
    let mut options = Options::default();
    options.time_unit = Some("hhmm".parse().unwrap());
    let day = read(table.as_bytes(), &options).unwrap().instance;
    assert_eq!(day.places()[1].window(), [Some(510.0), Some(660.0)]);
}

#[test]
fn an_afternoon_without_its_pm_gets_a_warning() {
    let with =
        |windows: [&str; 2]| warnings_about(&format!("x,y,window\n0,0,\n1,1,{}\n2,2,{}", windows[0], windows[1]));
    assert!(with(["9:00-11:00 AM", "1:00-3:00"]).starts_with("Line 4: the window was read as before dawn"));
    assert!(with(["9:00-11:00", "1:00-3:00"]).starts_with("Line 4: the window was read as before dawn"));
    for meant in [
        ["9:00-11:00", "01:00-03:00"],
        ["9:00-14:00", "1:00-3:00"],
        ["9:00-11:00", "1-3 AM"],
        ["2:00-4:00", "1:00-3:00"],
    ] {
        assert_eq!(with(meant), "", "{meant:?}");
    }
}

#[test]
fn a_list_of_visits_without_a_depot_gets_warnings() {
    let warnings = warnings_about("name,x,y,window,Minutes\nAnn,0,0,9:00-11:00,45\nBo,1,1,13:00-15:00,30");
    assert!(warnings.contains("\"Minutes\" was not read"), "{warnings}");
    assert!(warnings.contains("Line 2: the depot closes before the window opens on line 3"), "{warnings}");
}

#[test]
fn what_is_ambiguous_or_wrong_is_refused_with_its_place() {
    assert_refused("x\ty\n0\t0\n1,234\t1", &["line 3", "column \"x\"", "could be 1.234 or 1234", "--decimal"]);
    assert_refused("x,y,open,close\n0,0,8:00,\n1,1,9,11", &["line 3", "line 2 has clock times"]);
    assert_refused("x,y,open\r\n\r\n0,0,\r\n1,1,9:75", &["line 4", "\"9:75\" is not a clock time"]);
    assert_refused(CLEAN.replace("1.5", "1,5"), &["line 3", "8 cells"]);
    assert_refused(CLEAN.replace("1.5", "1,5").replace('\n', ",\n").replace("20,\n", "20\n"), &["line 3"]);
    assert_refused(CLEAN.replace("Café", "\"Café"), &["line 3", "quote"]);
    assert_refused(CLEAN.replace("30,60", "60,30"), &["line 3", "closes at 30, before it opens at 60"]);
    assert_refused(CLEAN.replace("0,20", "0,"), &["line 3", "service time has min"]);
    assert_refused(CLEAN.replace("Mill", "DEPOT"), &["line 4", "second depot"]);
    assert_refused(format!("{CLEAN}Total,,,,,,"), &["line 5", "coordinate is missing"]);
    assert_refused(format!("{CLEAN}Total,14.5,10.25,30,1740,5,30"), &["line 5", "sum of the others"]);
    assert_eq!(instance(format!("{CLEAN}Total Garage,4,1,,,,")).customers(), 3);
    assert_refused([CLEAN.as_bytes(), b"Zo\xc3\xab\xff,1,1,,,,"].concat(), &["line 5", "not valid UTF-8"]);
    assert_refused("x,y,open,earliest\n0,0,,\n1,1,,", &["line 1", "\"open\" and \"earliest\""]);
    assert_refused("name,x,open\nA,1,2", &["line 1", "x and y"]);
    assert_refused("lat,lon\n0,0\n120,40", &["line 3", "swapped"]);
    assert_refused("x,y\n0,0\nNaN,1", &["line 3", "not a number"]);
    assert_refused("x,y\n0,0", &["no customers"]);
}

#[test]
fn options_answer_what_a_file_leaves_open() {
    let mut options = Options::default();
    options.decimal = Some('.');
    options.encoding = Some("cp1250".into());
    options.keep_first = Some(1);
    options.uncertainty = Some(0.25);
    let file = read(b"name\tx\ty\tservice\nA\t0\t0\t\n\xa3\xf3d\x9f\t1,234\t1\t8\nC\t2\t2\t8", &options).unwrap();
    let expected = json!([{"name": "Łódź", "x": 1234, "y": 1, "service": {"type": "lognormal", "mean": 8, "sd": 2}}]);
    assert_eq!(fields(file.instance.to_json())["customers"], expected);
    assert!(file.notes.iter().any(|note| note == "Kept the first 1 of 2 customers."));
}

#[test]
fn a_row_of_totals_is_named_even_where_its_sums_are_off_the_earth() {
    let table = "name,lat,lon\nDepot,52,1\nA,53,2\nTotal,105,3\n";
    let error = paretour::formats::read(table.as_bytes(), &Default::default()).unwrap_err();
    assert_eq!(error.to_string(), "line 4: this row is the sum of the others, not a customer. Delete it.");
}
