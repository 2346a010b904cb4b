//! The messages above the views.

use super::notices::Notices;
use crate::Warning;
use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::document::import::Importer;
use crate::app::document::import_preview;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::widgets;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::run::warnings::no_tour_exists;
use crate::words::{Phrase, phrase};
use maud::html;

/// What the messages read.
pub(super) struct Messages<'a> {
    document: &'a Document,
    fronts: Fronts<'a>,
    importer: &'a Importer,
    next_run: &'a NextRun,
    stage: &'a Stage,
    notices: &'a Notices,
}

impl<'a> Messages<'a> {
    pub fn new(layers: Layers<'a>, notices: &'a Notices) -> Self {
        Self {
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            importer: &layers.documents.importer,
            next_run: &layers.runs.next_run,
            stage: &layers.page.stage,
            notices,
        }
    }
}

pub(super) fn show(page: &Messages, screen: &mut Screen) {
    // The Lab shows a script's fault beside its line.
    let fault = page.fronts.session.console().and_then(|console| console.fault.as_ref());
    let of_script = fault
        .filter(|_| !page.stage.needs().shows_script)
        .map(|fault| phrase!("shell-script-failed", fault = fault.phrase()));
    screen.show(Id::ScriptFailed, of_script.is_some());
    screen.text(Id::ScriptFailed, of_script.unwrap_or_default());
    let no_tour = page.fronts.truth.has_no_tour().then(no_tour_exists);
    screen.show(Id::NoTour, no_tour.is_some());
    screen.text(Id::NoTour, no_tour.map(|warning| warning.phrase()).unwrap_or_default());

    let notice = page.notices.notice();
    screen.show(Id::Notice, !notice.lines.is_empty());
    screen.flag(Id::Notice, "data-error", notice.is_error);
    screen.attribute(Id::NoticeText, "role", if notice.is_error { "alert" } else { "status" });
    screen.html(Id::NoticeText, widgets::paragraphs(&notice.lines));
    screen.show(Id::NoticeOptions, notice.offers_options && !page.stage.look().embed);
    screen.show(Id::NoticeUndo, notice.undo.is_some());
    screen.text(Id::Announcer, page.notices.announcement());

    let warnings = page.notices.doubts();
    let (for_refusal, for_warnings) = match page.importer.remedies() {
        remedies if page.importer.is_refused() => (remedies, &[][..]),
        remedies => (&[][..], remedies),
    };
    screen.show(Id::NoticeRemedies, notice.is_error && notice.offers_options && !for_refusal.is_empty());
    screen.html(Id::NoticeRemedies, import_preview::remedy_buttons(for_refusal));
    // The button stands for its own mend.
    let in_words = |warning: &Warning| {
        if for_warnings.iter().any(|button| warning.remedies().iter().any(|own| own.phrase() == button.phrase())) {
            cause_of(warning)
        } else {
            warning.phrase()
        }
    };
    screen.show(Id::Doubts, !warnings.is_empty());
    let lead = phrase!("page-warning");
    screen.html(Id::DoubtsText, html! { @for warning in warnings { p data-lead=(lead) { (in_words(warning)) } } });
    screen.show(Id::Remedies, !for_warnings.is_empty());
    screen.html(Id::Remedies, import_preview::remedy_buttons(for_warnings));

    let warning = page.notices.warning(page.next_run, page.document, page.fronts);
    screen.show(Id::Warning, warning.is_some());
    if let Some(warning) = warning {
        screen.text(Id::WarningText, cause_of(&warning));
        screen.text(Id::WarningMend, &warning.mend.words);
    }
}

fn cause_of(warning: &Warning) -> Phrase {
    phrase!("with-full-stop", words = warning.cause.without_flags())
}
