//! The menu of scripts, what is to be said of the one in the editor, its log, and the assignment.

use super::hand_in::HandIn;
use super::ids::LabId;
use crate::AnyInstance;
use crate::app::activities::layers::Layers;
use crate::app::document::storage::Storage;
use crate::app::page::activity::Activity;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::widgets::{self, joined};
use crate::app::run::fronts::Fronts;
use crate::app::run::scripts::starters::{Starter, title};
use crate::app::run::scripts::{Author, Isolation, Scripts};
use crate::run::Algorithm;
use crate::run::tape::Fault;
use crate::words::{Phrase, phrase, quoted, say, sentences};
use maud::html;
use strum::VariantArray;

/// What the workspace reads.
pub(super) struct Workspace<'a> {
    instance: &'a AnyInstance,
    fronts: Fronts<'a>,
    scripts: &'a Scripts,
    stage: &'a Stage,
    storage: &'a Storage,
    hand_in: &'a HandIn,
}

impl<'a> Workspace<'a> {
    pub fn new(layers: Layers<'a>, hand_in: &'a HandIn) -> Self {
        Self {
            instance: layers.documents.document.instance(),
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
    screen.show(LabId::LabNote, !note.is_nothing());
    screen.text(LabId::LabNote, note);
    screen.text(LabId::Fault, page.scripts.fault().map(Fault::phrase).unwrap_or_default());
    let lines = log(page);
    screen.show(LabId::Log, !lines.is_empty());
    screen.html(LabId::Log, html! { div { (widgets::paragraphs(&lines)) } });

    let report = page.hand_in.opened();
    let assignment = report.map(|report| &report.assignment).or(page.scripts.assignment());
    let terms = assignment.cloned().unwrap_or_default().in_words();
    let task = match assignment {
        Some(_) => phrase!("assignment-given", terms = terms),
        None => phrase!("assignment-for-practice", terms = terms),
    };
    let effect = if report.is_some() { Phrase::NOTHING } else { phrase!("report-hand-in-note") };
    screen.text(LabId::HandIn, if report.is_some() { phrase!("report-check") } else { phrase!("report-hand-in") });
    screen.show(LabId::HandingIn, assignment.is_some() || page.hand_in.is_practising());
    screen.show(LabId::Practise, assignment.is_none());
    screen.press(LabId::Practise, page.hand_in.is_practising());
    screen.show(LabId::Student, report.is_none());
    screen.value(LabId::Student, page.hand_in.student());
    screen.text(LabId::Assignment, sentences([task, effect]));
    screen.enable(LabId::HandIn, !matches!(page.scripts.isolation(), Isolation::Lacking(_)));
}

fn log(page: &Workspace) -> Vec<String> {
    let session = page.fronts.session;
    match (session.console(), session.earlier_log(page.scripts)) {
        (Some(console), _) => console.lines.clone(),
        (None, []) => Vec::new(),
        (None, earlier) => [earlier, &[say!("lab-earlier-log")]].concat(),
    }
}

fn show_menu(page: &Workspace, screen: &mut Screen) {
    let scripts = page.scripts;
    let (current, standing) = match scripts.author() {
        Author::Starter(starter) => (starter.into(), say!("lab-starter-note")),
        Author::Draft(key) => (key.as_str(), page.storage.store().standing(key).phrase().to_string()),
        Author::Stranger { .. } | Author::Unsaved => ("", say!("lab-unsaved-note")),
    };
    let drafts = scripts.drafts().all().iter().enumerate().rev();
    let drafts = drafts.map(|(index, draft)| {
        widgets::option(&draft.key, phrase!("lab-draft", number = index + 1, title = title(&draft.source)))
    });
    let starters = Starter::VARIANTS.iter().map(|starter| widgets::option(<&str>::from(starter), starter.title()));
    let menu = [
        if current.is_empty() {
            widgets::option("", title(scripts.source()))
        } else {
            html! {}
        },
        widgets::option_group(phrase!("lab-drafts"), joined(drafts)),
        widgets::option_group(phrase!("lab-starters"), joined(starters)),
    ];
    screen.html(LabId::Scripts, joined(menu));
    screen.value(LabId::Scripts, current);
    screen.text(LabId::DraftNote, standing);
    screen.show(LabId::ForgetDraft, matches!(scripts.author(), Author::Draft(_)));
}

fn note(page: &Workspace) -> Phrase {
    match (page.scripts.isolation(), page.hand_in.opened(), page.scripts.author()) {
        (Isolation::Lacking(reason), ..) => reason.clone(),
        (_, Some(report), _) => {
            let is_other = page.scripts.assignment().is_some_and(|assigned| *assigned != report.assignment);
            let caution = if is_other { phrase!("report-not-for-link") } else { Phrase::NOTHING };
            let origin = phrase!("report-opened", signature = report.signature(), student = quoted(&report.student));
            sentences([origin, caution])
        }
        (.., Author::Stranger { is_allowed: false }) => phrase!("lab-stranger-note"),
        _ if Algorithm::Script.check(page.instance).is_err() => phrase!("lab-tours-only"),
        _ => Phrase::NOTHING,
    }
}
