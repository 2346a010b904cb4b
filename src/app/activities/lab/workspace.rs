//! The menu of scripts, what is to be said of the one in the editor, its log, and the assignment.

use super::hand_in::HandIn;
use super::ids::LabId;
use crate::app::activities::layers::Layers;
use crate::app::document::storage::Storage;
use crate::app::page::activity::Activity;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::widgets::{self, joined};
use crate::app::run::fronts::Fronts;
use crate::app::run::scripts::starters::{Starter, title};
use crate::app::run::scripts::{Author, Isolation, Scripts};
use maud::html;
use strum::VariantArray;

/// What the workspace reads.
pub(super) struct Workspace<'a> {
    fronts: Fronts<'a>,
    scripts: &'a Scripts,
    stage: &'a Stage,
    storage: &'a Storage,
    hand_in: &'a HandIn,
}

impl<'a> Workspace<'a> {
    pub fn new(layers: Layers<'a>, hand_in: &'a HandIn) -> Self {
        Self {
            fronts: layers.runs.fronts(),
            scripts: &layers.runs.scripts,
            stage: &layers.page.stage,
            storage: &layers.documents.storage,
            hand_in,
        }
    }
}

pub(super) fn show(page: &Workspace, screen: &mut Screen) {
    let is_open = page.stage.activity() == Activity::Lab;
    screen.show(LabId::Lab, is_open);
    screen.show(LabId::Reference, is_open && page.stage.panel().is_none());
    if !is_open {
        return;
    }
    show_menu(page, screen);
    let note = note(page);
    screen.show(LabId::LabNote, !note.is_empty());
    screen.text(LabId::LabNote, note);
    screen.text(LabId::Fault, page.scripts.fault().map(ToString::to_string).unwrap_or_default());
    let lines = log(page);
    screen.show(LabId::Log, !lines.is_empty());
    screen.html(LabId::Log, html! { div { (widgets::paragraphs(&lines)) } });

    let report = page.hand_in.opened();
    let assignment = report.map(|report| &report.assignment).or(page.scripts.assignment());
    let lead = if assignment.is_some() { "Assignment: " } else { "Practice assignment: " };
    let effect = if report.is_some() { "" } else { " Hand in runs it and saves a file, as often as you like." };
    screen.text(LabId::HandIn, if report.is_some() { "Check the report" } else { "Hand in" });
    screen.show(LabId::HandingIn, assignment.is_some() || page.hand_in.is_practising());
    screen.show(LabId::Practise, assignment.is_none());
    screen.press(LabId::Practise, page.hand_in.is_practising());
    screen.show(LabId::Student, report.is_none());
    screen.value(LabId::Student, page.hand_in.student());
    screen.text(LabId::Assignment, format!("{lead}{}.{effect}", assignment.cloned().unwrap_or_default().in_words()));
    screen.enable(LabId::HandIn, !matches!(page.scripts.isolation(), Isolation::Lacking(_)));
}

fn log(page: &Workspace) -> Vec<String> {
    let session = page.fronts.session;
    match (session.console(), session.earlier_log(page.scripts)) {
        (Some(console), _) => console.lines.clone(),
        (None, []) => Vec::new(),
        (None, earlier) => [earlier, &["(This log is from before your edits.)".into()]].concat(),
    }
}

fn show_menu(page: &Workspace, screen: &mut Screen) {
    let scripts = page.scripts;
    let (current, standing) = match scripts.author() {
        Author::Starter(starter) => (starter.into(), "Edit it to make a draft of your own"),
        Author::Draft(key) => (key.as_str(), page.storage.store().standing(key).in_words()),
        Author::Stranger { .. } | Author::Unsaved => ("", "Not saved until you edit it"),
    };
    let drafts = scripts.drafts().all().iter().enumerate().rev();
    let drafts = drafts
        .map(|(index, draft)| widgets::option(&draft.key, &format!("Draft {}: {}", index + 1, title(&draft.source))));
    let starters =
        Starter::VARIANTS.iter().map(|starter| widgets::option(<&str>::from(starter), &title(starter.source())));
    let menu = [
        if current.is_empty() {
            widgets::option("", &title(scripts.source()))
        } else {
            html! {}
        },
        widgets::option_group("Your drafts", joined(drafts)),
        widgets::option_group("Starters", joined(starters)),
    ];
    screen.html(LabId::Scripts, joined(menu));
    screen.value(LabId::Scripts, current);
    screen.text(LabId::DraftNote, standing);
    screen.show(LabId::ForgetDraft, matches!(scripts.author(), Author::Draft(_)));
}

fn note(page: &Workspace) -> String {
    match (page.scripts.isolation(), page.hand_in.opened(), page.scripts.author()) {
        (Isolation::Lacking(reason), ..) => reason.clone(),
        (_, Some(report), _) => {
            let is_other = page.scripts.assignment().is_some_and(|assigned| *assigned != report.assignment);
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
