//! An error's kind and its remedies, as a program sees them.
#![cfg(not(target_arch = "wasm32"))]

use paretour::formats::{Options, Swap, TimeUnit, read};
use paretour::run::{Algorithm, Budget, Settings, solve};
use paretour::tsptw::Recipe;
use paretour::{Error, ErrorKind, Remedy};

fn refusal(text: &str) -> Error {
    read(text.as_bytes(), &Options::default()).unwrap_err()
}

#[test]
fn a_refused_file_has_a_kind() {
    for (text, kind) in [
        (r#"{"depot": "#, ErrorKind::Malformed),
        ("name,x,y\nDepot,0,0\nBakery,three,4", ErrorKind::Malformed),
        ("name,x,y\nDepot,0,0", ErrorKind::Missing),
        (r#"{"depot": {"x": 0, "y": 0}, "customers": [{"x": 1, "y": 1, "windwo": 2}]}"#, ErrorKind::UnknownName),
        (r#"{"name": "a", "name": "b"}"#, ErrorKind::Ambiguous),
        ("name,lat,lon\nDepot,52,0\nBakery,500,500", ErrorKind::OutOfRange),
        ("<html></html>", ErrorKind::Unsupported),
        ("name,x,y,open,close\nDepot,0,0,,\nBakery,3,4,20,10", ErrorKind::Invalid),
    ] {
        let error = refusal(text);
        assert_eq!(error.kind(), kind, "{error}");
    }
}

#[test]
fn refused_settings_have_a_kind() {
    assert_eq!("spas".parse::<Algorithm>().unwrap_err().kind(), ErrorKind::UnknownName);
    let mut recipe = Recipe::default();
    recipe.customers = 40;
    let instance = recipe.generate().unwrap();
    let kind_of = |settings: Settings| solve(&instance, &settings).unwrap_err().kind();
    assert_eq!(kind_of(Settings::new(Algorithm::Exact)), ErrorKind::TooLarge);
    assert_eq!(kind_of(Settings::new(Algorithm::Pls).with_budget(Budget::Evaluations(0))), ErrorKind::OutOfRange);
}

#[test]
fn the_remedies_of_a_refusal_open_the_file() {
    for (text, remedies, flag) in [
        ("name,lat,lon\nDepot,139.7,35.6\nBakery,139.8,35.7", &[Remedy::Swap(Swap::All)][..], "(--swap all)."),
        (
            "name\tx\ty\nDepot\t0\t0\nBakery\t1,234\t4",
            &[Remedy::DecimalPoint, Remedy::DecimalComma],
            "(--decimal point or comma).",
        ),
    ] {
        let error = refusal(text);
        assert_eq!(error.remedies(), remedies);
        assert!(error.to_string().ends_with(flag), "{error}");
        for &remedy in remedies {
            let mut options = Options::default();
            options.apply(remedy);
            assert_eq!(read(text.as_bytes(), &options).unwrap().instance.customers(), 1);
        }
    }
}

#[test]
fn the_remedy_of_a_warning_ends_it() {
    let head = "name,lat,lon,open,close";
    for (text, remedy, flag) in [
        (
            format!("{head}\nDepot,52.2,0.1,28800,61200\nBakery,52.21,0.11,32400,36000"),
            Remedy::TimeUnit(TimeUnit::Seconds),
            "(--time-unit seconds).",
        ),
        (
            format!("{head},service\nDepot,52.2,0.1,8:00,17:00,\nBakery,52.21,0.11,9:00,10:00,0.5"),
            Remedy::ServiceInHours(5),
            "(--column 6=service:hours).",
        ),
    ] {
        let mut options = Options::default();
        let warnings = read(text.as_bytes(), &options).unwrap().warnings;
        assert_eq!(warnings[0].remedies(), [remedy]);
        assert!(warnings[0].to_string().ends_with(flag), "{}", warnings[0]);
        options.apply(remedy);
        assert_eq!(read(text.as_bytes(), &options).unwrap().warnings, []);
    }
}
