//! The Lab: the menu of scripts, what is to be said of the one in the editor, its log, and the assignment.

pub(crate) mod engine;
pub(crate) mod hand_in;
pub(crate) mod report_check;
pub(crate) mod submission;

use crate::app::page::activity::Activity;
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::run::scripts::starters::{Starter, title};
use crate::app::run::scripts::{Author, Isolation};
use crate::app::shell::saving::in_words;
use crate::app::shell::showing::Showing;
use strum::VariantArray;

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let is_open = page.stage.activity() == Activity::Lab;
    screen.show(Id::Lab, is_open);
    screen.show(Id::Reference, is_open && page.stage.panel().is_none());
    if !is_open {
        return;
    }
    show_menu(page, screen);
    let note = note(page);
    screen.show(Id::LabNote, !note.is_empty());
    screen.text(Id::LabNote, note);
    screen.text(Id::Fault, page.lab.fault().map(ToString::to_string).unwrap_or_default());
    let lines = log(page);
    screen.show(Id::Log, !lines.is_empty());
    screen.html(Id::Log, format!("<div>{}</div>", html::paragraphs(&lines)));

    let report = page.hand_in.opened();
    let assignment = report.map(|report| &report.assignment).or(page.hand_in.assigned());
    let lead = if assignment.is_some() { "Assignment: " } else { "Practice assignment: " };
    let effect = if report.is_some() { "" } else { " Hand in runs it and saves a file, as often as you like." };
    screen.text(Id::HandIn, if report.is_some() { "Check the report" } else { "Hand in" });
    screen.show(Id::Student, report.is_none());
    screen.value(Id::Student, page.hand_in.student());
    screen.text(Id::Assignment, format!("{lead}{}.{effect}", assignment.cloned().unwrap_or_default().in_words()));
    screen.enable(Id::HandIn, !matches!(page.lab.isolation(), Isolation::Lacking(_)));
}

fn log(page: &Showing) -> Vec<String> {
    let session = page.fronts.session;
    match (session.console(), session.earlier_log(page.lab)) {
        (Some(console), _) => console.lines.clone(),
        (None, []) => Vec::new(),
        (None, earlier) => [earlier, &["(This log is from before your edits.)".into()]].concat(),
    }
}

fn show_menu(page: &Showing, screen: &mut Screen) {
    let lab = page.lab;
    let (current, standing) = match lab.author() {
        Author::Starter(starter) => (starter.into(), "Edit it to make a draft of your own"),
        Author::Draft(key) => (key.as_str(), in_words(page.storage.store().standing(key))),
        Author::Stranger { .. } | Author::Unsaved => ("", "Not saved until you edit it"),
    };
    let drafts = lab.drafts().all().iter().enumerate().rev();
    let drafts = drafts
        .map(|(index, draft)| html::option(&draft.key, &format!("Draft {}: {}", index + 1, title(&draft.source))));
    let starters =
        Starter::VARIANTS.iter().map(|starter| html::option(<&str>::from(starter), &title(starter.source())));
    let menu = [
        if current.is_empty() { html::option("", &title(lab.source())) } else { String::new() },
        html::option_group("Your drafts", drafts.collect()),
        html::option_group("Starters", starters.collect()),
    ];
    screen.html(Id::Scripts, menu.concat());
    screen.value(Id::Scripts, current);
    screen.text(Id::DraftNote, standing);
    screen.show(Id::ForgetDraft, matches!(lab.author(), Author::Draft(_)));
}

fn note(page: &Showing) -> String {
    match (page.lab.isolation(), page.hand_in.opened(), page.lab.author()) {
        (Isolation::Lacking(reason), ..) => reason.clone(),
        (_, Some(report), _) => {
            let is_other = page.hand_in.assigned().is_some_and(|assigned| *assigned != report.assignment);
            let caution = if is_other { " It is not for the assignment in your link." } else { "" };
            let title = report.title();
            format!("This script is from {title}. Read it, then press Check the report to run it again.{caution}")
        }
        (.., Author::Stranger { is_allowed: false }) => {
            "This script came from a link or a file, and has not been run. Read it, then press Run.".into()
        }
        _ => String::new(),
    }
}
