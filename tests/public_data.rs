//! Published values of public benchmark files. `PARETOUR_BENCHMARKS` names their folder; `scripts/test` then runs these.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_near, import, instance};
use paretour::run::{Algorithm, Budget, Settings, solve};
use paretour::tsptw::Instance;

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/{name}", std::env::var("PARETOUR_BENCHMARKS").expect("PARETOUR_BENCHMARKS is not set")))
        .unwrap()
}

/// The least first objective among the punctual tours that PLS finds.
fn best_punctual(instance: &Instance, evaluations: u64) -> Option<f64> {
    let front =
        solve(instance, &Settings::new(Algorithm::Pls).with_budget(Budget::Evaluations(evaluations))).unwrap().points();
    front.last().filter(|point| point[1] == 0.0).map(|point| point[0])
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn potvin_bengio_tours_have_their_published_makespans_and_pls_finds_them() {
    let (table, mut matched) = (String::from_utf8(file("potvin-bengio/best-known-makespan.txt")).unwrap(), 0);
    let rows: Vec<Vec<&str>> =
        table.lines().filter(|line| line.starts_with("rc_")).map(|line| line.split_whitespace().collect()).collect();
    assert_eq!(rows.len(), 30);
    for row in rows {
        let (instance, published) = (instance(file(&format!("potvin-bengio/{}", row[0]))), row[1].parse().unwrap());
        let tour: Vec<u16> = row[3..].iter().map(|word| word.parse().unwrap()).collect();
        let [makespan, lateness] = instance.evaluate(&tour).unwrap().objectives;
        assert_near(makespan, published, 0.0051);
        assert_eq!(lateness, 0.0, "{}", row[0]);
        matched += usize::from(best_punctual(&instance, 5_000_000).expect(row[0]) < published + 0.0051);
    }
    assert_eq!(matched, 30);
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn other_matrix_sets_get_a_punctual_tour() {
    assert_near(best_punctual(&instance(file("matrix-other/N20ft301.dat")), 1_000_000).unwrap(), 661.6, 0.005);
    for name in ["n20w20.001.txt", "rbg010a.tw", "n100w60.001.txt", "n200w120.001.txt"] {
        assert!(best_punctual(&instance(file(&format!("matrix-other/{name}"))), 5_000_000).is_some(), "{name}");
    }
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn tsplib_files_give_their_shortest_tours() {
    for (name, shortest) in [
        ("burma14.tsp", 3323.0),
        ("gr17.tsp", 2085.0),
        ("br17.atsp", 39.0),
        ("eil51.tsp", 426.0),
        ("att48.tsp", 10628.0),
    ] {
        assert_eq!(best_punctual(&instance(file(&format!("tsplib/{name}"))), 20_000_000), Some(shortest), "{name}");
    }
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn large_tsplib_files_come_within_two_percent() {
    for (name, shortest) in [("a280.tsp", 2579.0), ("pcb442.tsp", 50778.0), ("rat783.tsp", 8806.0)] {
        let found = best_punctual(&instance(file(&format!("tsplib/{name}"))), 200_000).unwrap();
        assert!((shortest..=1.02 * shortest).contains(&found), "{name}: {found}");
    }
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn the_hard_makespans_are_reached() {
    let table = String::from_utf8(file("makespan-hard/best-makespan.txt")).unwrap();
    let rows: Vec<(&str, &str)> = table.lines().filter_map(|line| line.split_once(' ')).collect();
    assert_eq!(rows.len(), 5);
    for (name, best) in rows {
        let found = best_punctual(&instance(file(&format!("makespan-hard/{name}"))), 5_000_000);
        assert_eq!(found, Some(best.parse().unwrap()), "{name}");
    }
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn solomon_and_vrplib_agree_on_c101_up_to_rounding() {
    let mut options = paretour::formats::Options::default();
    options.keep_first = Some(25);
    let (solomon, vrplib) =
        (paretour::formats::read(&file("solomon/C101.txt"), &options).unwrap(), import(file("vrplib/C101.25.3.vrptw")));
    let tour: Vec<u16> = (1..=25).collect();
    let [exact, floored] = [&solomon, &vrplib].map(|file| file.instance.evaluate(&tour).unwrap());
    assert!((0.0..2.6).contains(&(exact.driving - floored.driving)));
    assert_near(floored.objectives[1] / exact.objectives[1], 1.0, 0.001);
    assert!(vrplib.notes.iter().any(|note| note.contains("VEHICLES, CAPACITY, DEMAND_SECTION")));
    assert_eq!(instance(file("solomon/RC201.txt")).customers(), 100);
    assert_eq!(
        instance(file("vrplib/OkSmall.txt")).evaluate(&[1, 2, 3, 4]).unwrap().driving,
        1544.0 + 1992.0 + 621.0 + 818.0 + 1475.0
    );
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn no_public_file_gets_a_warning_nor_its_table() {
    let folder = std::env::var("PARETOUR_BENCHMARKS").unwrap();
    let mut checked = 0;
    for set in ["potvin-bengio", "matrix-other", "makespan-hard", "tsplib", "solomon", "vrplib"] {
        for entry in std::fs::read_dir(format!("{folder}/{set}")).unwrap().flatten() {
            let Ok(read) = paretour::formats::read(&std::fs::read(entry.path()).unwrap(), &Default::default()) else {
                continue;
            };
            assert_eq!(read.warnings, [], "{entry:?}");
            // A table's times are minutes, and this one's really are seconds since midnight.
            let in_seconds = entry.file_name() == "OkSmall.txt";
            let warnings = import(read.instance.to_csv()).warnings;
            assert_eq!(warnings.len(), usize::from(in_seconds), "{entry:?}: {warnings:?}");
            checked += 1;
        }
    }
    assert!(checked > 40, "{checked}");
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn no_tour_benchmark_gets_a_warning() {
    let mut count = 0;
    for folder in std::fs::read_dir(std::env::var("PARETOUR_BENCHMARKS").unwrap()).unwrap() {
        let Ok(files) = std::fs::read_dir(folder.unwrap().path()) else { continue };
        for path in files.map(|file| file.unwrap().path()) {
            // The folders also hold licences, tables of results and other problems.
            let Ok(import) = paretour::formats::read(&std::fs::read(&path).unwrap(), &Default::default()) else {
                continue;
            };
            assert_eq!(import.warnings, [], "{path:?}");
            count += 1;
        }
    }
    assert!(count >= 50, "only {count} were read");
}
