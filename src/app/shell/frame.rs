//! The page's frame: what the style sheet lays it out by, the views' corners, and the messages above the views.

use super::layout::layout;
use super::showing::Showing;
use crate::Warning;
use crate::app::document::import::preview;
use crate::app::page::activity::Activity;
use crate::app::page::html;
use crate::app::page::id::{Id, View};
use crate::app::page::look::Control;
use crate::app::page::screen::Screen;
use crate::run::warnings::no_tour_exists;
use strum::VariantArray;

const ENLARGE_ICON: &str = r#"<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5 9 7M2.5 13.5 7 9"/></svg>"#;

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let stage = page.stage;
    screen.attribute(Id::Root, "style", format!("--zoom:{}", stage.zoom()));
    screen.attribute(Id::Root, "data-theme", if stage.is_dark() { "dark" } else { "light" });
    screen.optional_attribute(Id::Root, "data-panel", stage.panel());
    screen.optional_attribute(Id::Root, "data-enlarged", stage.enlarged());
    screen.flag(Id::Root, "data-presenting", stage.is_presenting());
    screen.flag(Id::Root, "data-embed", stage.look().embed);
    screen.flag(Id::Root, "data-pointing", is_pointing(page));
    screen.attribute(Id::Root, "data-activity", stage.activity());
    screen.attribute(Id::Root, "data-format", stage.format());
    screen.flag(Id::Root, "data-ready", true);
    screen.flag(Id::Root, "aria-busy", stage.is_posing());

    screen.text(Id::Present, if stage.is_presenting() { "Leave" } else { "Present" });
    screen.show(Id::OpenSettings, stage.look().has_control(Control::Tools) || page.setup.lesson.is_some());
    screen.show(Id::OpenInFull, stage.look().embed && (page.address.is_own() || page.single_controls().is_none()));
    show_views(page, screen);
    show_messages(page, screen);
}

/// Whether a press would do something with what is under the pointer.
fn is_pointing(page: &Showing) -> bool {
    let places_respond =
        matches!(page.stage.activity(), Activity::Try | Activity::Day) || page.choice.is_building(page.document);
    page.choice.preview().is_some() || (page.pointer.lit().is_some() && places_respond)
}

fn show_views(page: &Showing, screen: &mut Screen) {
    let layout = layout(page);
    screen.attribute(Id::Views, "data-pattern", layout.pattern);
    for &view in View::VARIANTS {
        let place = layout.shown.iter().position(|shown| *shown == view);
        screen.html(Id::ViewTools(view), view_tools(view));
        screen.show(Id::View(view), place.is_some());
        screen.optional_attribute(Id::View(view), "data-place", place.map(|place| place + 1));
        screen.press(Id::Enlarge(view), page.stage.enlarged() == Some(view));
    }
    screen.show(Id::ZoomFit, page.axes.zoomed().is_some());

    let chip = |view: &View| {
        let is_shown = layout.shown.contains(view);
        format!(
            r#"<button type="button" id="beside-{view}" data-do="companion {view}" aria-pressed="{is_shown}">{}</button>"#,
            view.label()
        )
    };
    screen.show(Id::Companions, !layout.offered.is_empty());
    screen.html(Id::Companions, layout.offered.iter().map(chip).collect::<String>());
}

fn view_tools(view: View) -> String {
    let button = |id: &str, action: String, label: String, content: &str| {
        format!(
            r#"<button type="button" id="{view}-{id}" data-do="{action}" aria-label="{label}" title="{label}">{content}</button>"#
        )
    };
    let save = |format: &str, name: &str| {
        button(format, format!("save-picture {view} {format}"), format!("Save the {view} view as {name}"), name)
    };
    let enlarge = button("enlarge", format!("enlarge {view}"), format!("Enlarge the {view} view"), ENLARGE_ICON);
    [save("png", "PNG"), save("svg", "SVG"), enlarge].concat()
}

fn show_messages(page: &Showing, screen: &mut Screen) {
    // The Lab shows a script's fault beside its line.
    let fault = page.fronts.session.console().and_then(|console| console.fault.as_ref());
    let of_script =
        fault.filter(|_| page.stage.activity() != Activity::Lab).map(|fault| format!("Your solver failed. {fault}"));
    screen.show(Id::ScriptFailed, of_script.is_some());
    screen.text(Id::ScriptFailed, of_script.unwrap_or_default());
    let no_tour = page.fronts.truth.has_no_tour().then(no_tour_exists);
    screen.show(Id::NoTour, no_tour.is_some());
    screen.text(Id::NoTour, no_tour.map(|warning| warning.to_string()).unwrap_or_default());

    let notice = page.notices.notice();
    screen.show(Id::Notice, !notice.lines.is_empty());
    screen.flag(Id::Notice, "data-error", notice.is_error);
    screen.attribute(Id::NoticeText, "role", if notice.is_error { "alert" } else { "status" });
    screen.html(Id::NoticeText, html::paragraphs(&notice.lines));
    screen.show(Id::NoticeOptions, notice.offers_options && !page.stage.look().embed);
    screen.show(Id::NoticeUndo, notice.undo.is_some());
    screen.text(Id::Announcer, page.notices.announcement());

    let warnings = page.notices.doubts();
    let (for_refusal, for_warnings) = match page.importer.remedies() {
        remedies if page.importer.is_refused() => (remedies, &[][..]),
        remedies => (&[][..], remedies),
    };
    screen.show(Id::NoticeRemedies, notice.is_error && notice.offers_options && !for_refusal.is_empty());
    screen.html(Id::NoticeRemedies, preview::remedy_buttons(for_refusal));
    // The button stands for its own mend.
    let in_words = |warning: &Warning| {
        if for_warnings.iter().any(|button| warning.remedies().iter().any(|own| own.label() == button.label())) {
            format!("{}.", warning.cause)
        } else {
            warning.for_page().to_string()
        }
    };
    screen.show(Id::Doubts, !warnings.is_empty());
    screen.html(Id::DoubtsText, html::paragraphs(&warnings.iter().map(in_words).collect::<Vec<_>>()));
    screen.show(Id::Remedies, !for_warnings.is_empty());
    screen.html(Id::Remedies, preview::remedy_buttons(for_warnings));

    let warning = page.notices.warning(page.plan, page.document, page.fronts);
    screen.show(Id::Warning, warning.is_some());
    if let Some(warning) = warning {
        screen.text(Id::WarningText, format!("{}.", warning.cause));
        screen.text(Id::WarningMend, warning.mend.to_string());
    }
}
