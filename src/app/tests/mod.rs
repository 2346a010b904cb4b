//! Whole stories, driven through messages, with a fake clock, fake workers and a fake document.

mod activities;
mod browser;
mod chaos;
mod course_systems;
mod current;
mod editing_projects;
mod embedding;
mod fake_dom;
mod fake_sandbox;
mod first_minute;
mod keeping;
mod lab;
mod languages;
mod legibility;
mod lesson_claims;
mod lesson_files;
mod lesson_languages;
mod lesson_statements;
mod lesson_tasks;
mod lessons;
mod limits;
mod links;
mod long_labels;
mod mechanisms;
mod pictures;
mod plain_words;
mod portfolio_claims;
mod portfolio_lessons;
mod portfolio_pictures;
mod portfolio_words;
mod reading;
mod real_days;
mod reloading;
mod reports;
mod running;
mod saving;
mod showing;
mod singles;
mod time_travel;
mod translated;
mod yardstick;

fn project_file(file: &str) -> String {
    std::fs::read_to_string(format!("{}/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
