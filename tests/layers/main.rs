//! Imports point one way: down the lists in docs/development.md, and never in a circle between siblings.
#![cfg(not(target_arch = "wasm32"))]

mod imports;

use imports::{Import, Path};
use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;
use std::collections::{BTreeMap, BTreeSet};

/// A folder's modules, layer by layer from the top. A module may use its own layer and those below.
type Layers<'a> = &'a [&'a [&'a str]];

const CRATE: Layers = &[
    &["web", "unpacker"],
    &["app"],
    &["views"],
    &["worker"],
    &["study"],
    &["formats"],
    &["run"],
    &["any_instance"],
    &["tsptw", "portfolio"],
    &["distribution"],
    &["solvers"],
    &["problem"],
    &["pareto"],
    &["error", "limits", "mend", "random", "remedy", "simd", "text", "warning"],
    &["words"],
];
const FORMATS: Layers = &[
    &["examples", "import", "webm", "writers"],
    &["checks"],
    &["adjust"],
    &["readers"],
    &["own"],
    &["context"],
    &["meaning"],
    &["cells", "json"],
];
const TSPTW: Layers = &[&["exact"], &["search"], &["simulation"], &["instance"]];
const APP: Layers =
    &[&["shell"], &["activities"], &["embed"], &["pictures"], &["run"], &["language"], &["document"], &["page"]];

fn imports_of_src() -> BTreeSet<Import> {
    imports::read(&|module| {
        let stem = format!("{}/src/{}", env!("CARGO_MANIFEST_DIR"), module.join("/"));
        let files = [format!("{stem}.rs"), format!("{stem}/mod.rs"), format!("{stem}lib.rs")];
        let source = files.iter().find_map(|file| std::fs::read_to_string(file).ok());
        source.unwrap_or_else(|| panic!("{stem} has no file"))
    })
}

/// An import, seen from the deepest folder that holds both of its ends.
struct Crossing<'a> {
    folder: &'a [String],
    from: &'a str,
    to: &'a str,
    import: &'a Import,
}

impl Crossing<'_> {
    fn in_words(&self) -> String {
        format!("{} uses {}", self.import.user.join("/"), self.import.used.join("/"))
    }
}

/// The imports between siblings. Those between a module and one inside it are left out.
fn crossings(imports: &BTreeSet<Import>) -> impl Iterator<Item = Crossing<'_>> {
    imports.iter().filter_map(|import| {
        let Import { user, used } = import;
        let depth = user.iter().zip(used).position(|(ours, theirs)| ours != theirs)?;
        Some(Crossing { folder: &user[..depth], from: &user[depth], to: &used[depth], import })
    })
}

/// The imports that are part of a circle, in the folders that `is_checked`.
fn in_circles(imports: &BTreeSet<Import>, is_checked: impl Fn(&[String]) -> bool) -> Vec<String> {
    let mut by_folder: BTreeMap<&[String], Vec<Crossing>> = BTreeMap::new();
    for crossing in crossings(imports).filter(|crossing| is_checked(crossing.folder)) {
        by_folder.entry(crossing.folder).or_default().push(crossing);
    }
    let mut faults = Vec::new();
    for crossings in by_folder.values() {
        let graph = DiGraphMap::<&str, ()>::from_edges(crossings.iter().map(|crossing| (crossing.from, crossing.to)));
        for circle in tarjan_scc(&graph) {
            let is_inside = |crossing: &&Crossing| circle.contains(&crossing.from) && circle.contains(&crossing.to);
            faults.extend(crossings.iter().filter(is_inside).map(Crossing::in_words));
        }
    }
    faults
}

/// The imports that run up the `layers` of `folder`, or that touch a module that is in none of them.
fn upwards(imports: &BTreeSet<Import>, folder: &[&str], layers: Layers) -> Vec<String> {
    let depth_of = |name: &str| layers.iter().position(|layer| layer.contains(&name));
    let fault = |crossing: Crossing| match (depth_of(crossing.from), depth_of(crossing.to)) {
        (Some(from), Some(to)) => (to < from).then(|| crossing.in_words()),
        _ => Some(format!("{}, and one of them is in no layer", crossing.in_words())),
    };
    crossings(imports).filter(|crossing| crossing.folder == folder).filter_map(fault).collect()
}

fn is_in(top: &str, folder: &[String]) -> bool {
    folder.first().is_some_and(|first| first == top)
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn no_siblings_below_the_app_form_a_circle() {
    assert_none(&in_circles(&imports_of_src(), |folder| !is_in("app", folder) && !is_in("web", folder)));
}

#[test]
fn no_import_outside_the_app_runs_upwards() {
    let imports = imports_of_src();
    assert!(imports.iter().any(|import| import.user[0] == "web"), "the page's code was not read");
    assert_none(&upwards(&imports, &[], CRATE));
    assert_none(&upwards(&imports, &["formats"], FORMATS));
    assert_none(&upwards(&imports, &["tsptw"], TSPTW));
}

#[test]
fn the_app_has_no_circle_and_no_import_that_runs_upwards() {
    let imports = imports_of_src();
    assert_none(&in_circles(&imports, |folder| is_in("app", folder)));
    assert_none(&upwards(&imports, &["app"], APP));
}

#[test]
fn no_activity_uses_another() {
    let imports = imports_of_src();
    let among_activities: Vec<_> =
        crossings(&imports).filter(|crossing| crossing.folder == ["app", "activities"]).collect();
    assert!(!among_activities.is_empty(), "the activities were not read");
    let strays = among_activities.iter().filter(|crossing| !["descriptor", "layers"].contains(&crossing.to));
    assert_none(&strays.map(Crossing::in_words).collect::<Vec<_>>());
}

#[test]
fn the_shell_knows_the_activities_only_by_their_descriptors() {
    let is_inside_one = |used: &[String]| match used {
        [app, activities, name, ..] if app == "app" && activities == "activities" => {
            !["descriptor", "layers"].contains(&name.as_str())
        }
        _ => false,
    };
    let imports = imports_of_src();
    let strays =
        crossings(&imports).filter(|crossing| crossing.from == "shell" && is_inside_one(&crossing.import.used));
    assert_none(&strays.map(|crossing| crossing.in_words()).collect::<Vec<_>>());
}

#[test]
fn faults_are_found_however_the_import_is_written() {
    let with_low = |low: &str| {
        let root = "mod outer { pub use high::Thing; mod high { use super::low; pub struct Thing; } mod low; }";
        imports::read(&|module: &Path| if module.is_empty() { root.into() } else { low.into() })
    };
    let layers: Layers = &[&["high"], &["low"]];
    for low in [
        "use super::high::Thing;",
        "use crate::outer::{Thing as Other};",
        "use super::high::*;",
        "fn make() { crate::outer::Thing::new() }",
        "use crate::outer::{self}; fn make() -> Vec<outer::Thing> {}",
        r#"fn say() { format!("{}", [super::Thing::NAME]) }"#,
    ] {
        let imports = with_low(low);
        assert_eq!(in_circles(&imports, |_| true), ["outer/high uses outer/low", "outer/low uses outer/high"], "{low}");
        assert_eq!(upwards(&imports, &["outer"], layers), ["outer/low uses outer/high"], "{low}");
    }
    for low in ["#[cfg(test)] mod tests { use crate::outer::Thing; }", "/// See [`super::Thing`].\nuse std::fmt;"] {
        assert_none(&in_circles(&with_low(low), |_| true));
    }
}
