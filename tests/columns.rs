//! Tables in other languages: their code pages, and columns whose roles the user chooses.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_near, assert_refused};
use paretour::formats::{ColumnChoice, Import, Options, read, read_speed};

const GERMAN: &str = "Tour 4\nKunde;Breite;Länge;Ab;Dauer;close\nLager;52,5;13,4;8;;\nA;52,6;13,4;9,5;600;3";

fn choosing(table: &str, choices: &[&str]) -> Result<Import, String> {
    let mut options = Options::default();
    options.columns = choices.iter().map(|choice| choice.parse().unwrap()).collect();
    read(table.as_bytes(), &options).map_err(|error| error.to_string())
}

#[test]
fn chosen_roles_and_units_open_a_table_whose_titles_are_unknown() {
    assert_refused(GERMAN, &["line 2", "--column"]);
    assert_refused("名前,東,北\n倉庫,0,0\n店,3,4", &["line 1", "--column"]);
    let read =
        choosing(GERMAN, &["breite=lat", "3=lon", "Ab=open:h", "Dauer=service:seconds", "close=ignore"]).unwrap();
    let customer = &read.instance.places()[1];
    assert_eq!(customer.position(), Some([13.4, 52.6]));
    assert_eq!((customer.window(), customer.service().mean()), ([Some(570.0), None], 10.0));
    assert_eq!(read.warnings, []);
}

#[test]
fn a_choice_overrules_a_title_and_holds_for_a_whole_matrix() {
    let day = choosing("x,y,east\n0,0,0\n1,4,3", &["east=x"]).unwrap().instance;
    assert_eq!(day.places()[1].position(), Some([3.0, 4.0]));
    let matrix = "x,y,to_0,to_1\n0,0,0,120\n3,4,60,0";
    let driving = |table, choices| choosing(table, choices).unwrap().instance.evaluate(&[1]).unwrap().driving;
    assert_eq!(driving(matrix, &["to_0=travel:seconds"]), 3.0);
    assert_eq!(driving(matrix, &["to_0=ignore"]), 10.0);
    assert_eq!(driving("nach A,nach B\n0,7\n2,0", &["2=travel", "1=travel"]), 9.0);
}

#[test]
fn the_labels_of_a_square_may_differ_in_case_but_not_in_spelling() {
    let day = choosing(",DEPOT,b,a\nDepot,0,6,5\nA,5,4,0\nB,7,0,4", &[]).unwrap().instance;
    assert_eq!(day.evaluate(&[1, 2]).unwrap().driving, 16.0);
    assert_refused(",Depot,Ann,Bo\nDepot,0,5,6\nAnne,5,0,4\nBo,6,4,0", &["line 3", "\"Anne\"", "\"Ann\""]);
}

#[test]
fn a_bad_angle_is_quoted_whole() {
    assert_refused("lat,lon\nNaN,0.1\n52,0", &["line 2", "\"NaN\" is not an angle"]);
}

#[test]
fn a_first_row_of_data_is_never_taken_for_titles() {
    let day = choosing("Lager,0,0\nA,3,4\nB,1,1", &["1=name", "2=x", "3=y"]).unwrap().instance;
    assert_eq!((day.places()[0].name(), day.customers()), ("Lager", 2));
}

#[test]
fn a_bad_choice_says_why() {
    let fault = |text: &str| text.parse::<ColumnChoice>().unwrap_err().to_string();
    assert!(fault("Ab").contains("no role"));
    assert!(fault("Ab=opne").contains("\"open\""));
    assert!(fault("Ab=open:mph").contains("hours"));
    assert!(choosing(GERMAN, &["Bis=close"]).unwrap_err().contains("no column is titled \"Bis\""));
}

#[test]
fn east_asian_code_pages_are_read_when_they_are_named() {
    let name_in = |encoding: &str, name: &[u8]| {
        let mut options = Options::default();
        options.encoding = Some(encoding.into());
        let day = read(&[b"name,x,y\nDepot,0,0\n", name, b",3,4"].concat(), &options);
        day.map_or_else(|error| error.to_string(), |day| day.instance.places()[1].name().to_owned())
    };
    assert_eq!(name_in("Shift-JIS", b"\x93\x8c\x8b\x9e"), "東京");
    assert_eq!(name_in("euc-jp", b"\xc5\xec\xb5\xfe"), "東京");
    assert_eq!(name_in("cp936", b"\xb1\xb1\xbe\xa9"), "北京");
    assert_eq!(name_in("big5", b"\xa5\x78\xa5\x5f"), "台北");
    assert_eq!(name_in("euc-kr", b"\xbc\xad\xbf\xef"), "서울");
    assert_eq!(name_in("cp850", b"M\x81ller"), "Müller");
    assert!(name_in("shift_jis", b"\x93").starts_with("line 3: the text is not valid shift_jis"));
}

#[test]
fn a_speed_may_have_its_unit() {
    assert_near(read_speed("25 MPH").unwrap(), 40.2336, 1e-9);
    assert_eq!([read_speed("10m/s"), read_speed("36")], [Ok(36.0), Ok(36.0)]);
    assert!(read_speed("3 knots").unwrap_err().to_string().contains("mph"));
}
