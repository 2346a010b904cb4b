//! What several test files share.
#![allow(dead_code, reason = "each test file uses a part")]

use paretour::formats::{Import, Options, read};
use paretour::tsptw::Instance;
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2005), failure_persistence: None, ..Config::default() }
}

pub fn path(file: &str) -> String {
    format!("{}/{file}", env!("CARGO_MANIFEST_DIR"))
}

pub fn text(file: &str) -> String {
    std::fs::read_to_string(path(file)).unwrap()
}

pub fn import(file: impl AsRef<[u8]>) -> Import {
    read(file.as_ref(), &Options::default()).unwrap_or_else(|error| panic!("{error}"))
}

pub fn instance(file: impl AsRef<[u8]>) -> Instance {
    import(file).instance
}

/// The instance in `file`, as JSON to look into.
pub fn fields(file: impl AsRef<[u8]>) -> serde_json::Value {
    serde_json::from_str(&instance(file).to_json()).unwrap()
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, parts: &[&str]) {
    let message = read(file.as_ref(), &Options::default()).expect_err("it was accepted").to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message:?} should name {parts:?}");
}

#[track_caller]
pub fn assert_noted(file: impl AsRef<[u8]>, part: &str) {
    let notes = import(file).notes;
    assert!(notes.iter().any(|note| note.contains(part)), "{notes:?} should mention {part:?}");
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

pub fn read_with(file: impl AsRef<[u8]>, set: impl FnOnce(&mut Options)) -> Import {
    let mut options = Options::default();
    set(&mut options);
    read(file.as_ref(), &options).unwrap()
}

/// Those of the tour 1, 2, in a file that gets no warning.
#[track_caller]
pub fn assert_costs(name: &str, import: &Import, expected: [f64; 2]) {
    let found = import.instance.evaluate(&[1, 2]).unwrap().objectives;
    assert!((0..2).all(|goal| (found[goal] - expected[goal]).abs() < 0.006), "{name}: {found:?}");
    assert_eq!(import.warnings, [], "{name}");
}
