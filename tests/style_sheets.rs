//! The style sheets work in the oldest browsers that the manual names.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use std::path::{Path, PathBuf};

/// Every file under `folder` that can hold styles.
fn styled_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(styled_files(&path));
        } else if path.extension().is_some_and(|ending| ending == "css" || ending == "html") {
            files.push(path);
        }
    }
    files
}

/// The declarations with `dvh` that do not come straight after the same one with `vh`.
fn lacking_fallback(sheet: &str) -> Vec<&str> {
    let declarations: Vec<&str> = sheet.split([';', '{', '}']).map(str::trim).collect();
    let lacks_it = |pair: &&[&str]| pair[1].contains("dvh") && pair[0] != pair[1].replace("dvh", "vh");
    declarations.windows(2).filter(lacks_it).map(|pair| pair[1]).collect()
}

#[test]
fn every_dvh_has_a_vh_before_it() {
    let sample = "a { height: 9vh; height: 9dvh } b { height: 9vh; min-height: 9dvh }";
    assert_eq!(lacking_fallback(sample), ["min-height: 9dvh"]);

    let mut files = styled_files(Path::new(&common::path("www")));
    assert!(files.iter().any(|file| file.ends_with("style.css")));
    files.push(common::path("index.html").into());
    for file in files {
        let sheet = std::fs::read_to_string(&file).unwrap();
        assert_eq!(lacking_fallback(&sheet), [""; 0], "{}", file.display());
    }
}
