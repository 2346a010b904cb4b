//! The drawer's panels and the dialogs, one file each.

mod choose;
pub(super) mod days;
pub(super) mod editor;
mod editor_table;
pub(super) mod import;
mod inside;
mod race;
mod settings;
mod share;
pub(super) mod study;

use super::canvases::VIEWS;
use super::{App, dom};
use crate::formats::decode::ENCODINGS;
use crate::text::markup;
use crate::web::lesson::Lesson;
use crate::web::link::Setup;

const PANELS: [&str; 9] = ["lessons", "settings", "instance", "inside", "race", "choose", "days", "edit", "share"];

impl App {
    /// Adds the markup that is repeated, or comes from data.
    pub(super) fn furnish(&self) {
        for view in VIEWS {
            let button = |id: &str, action: &str, label: &str, text: &str| {
                format!(
                    "<button type=\"button\" id=\"{view}-{id}\" data-do=\"{action}\" aria-label=\"{label}\" title=\"{label}\">{text}</button>"
                )
            };
            let save = |format: &str, name: &str| {
                button(format, &format!("save-{format} {view}"), &format!("Save the {view} view as {name}"), name)
            };
            let icon = "<svg viewBox=\"0 0 16 16\" aria-hidden=\"true\"><path d=\"M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5 9 7M2.5 13.5 7 9\"/></svg>";
            let enlarge = VIEWS[..5]
                .contains(&view)
                .then(|| button("enlarge", &format!("enlarge {view}"), &format!("Enlarge the {view} view"), icon));
            dom::html(
                &format!("{view}-tools"),
                &(save("png", "PNG") + &save("svg", "SVG") + &enlarge.unwrap_or_default()),
            );
        }
        let entry = |lesson: &Lesson| {
            format!(
                "<li><button type=\"button\" data-do=\"lesson {}\">{}</button></li>",
                markup(&lesson.id),
                markup(&lesson.title)
            )
        };
        dom::html("lesson-list", &self.lessons.iter().map(entry).collect::<String>());
        let automatic = (String::new(), "Automatic".to_owned());
        dom::html(
            "import-encoding",
            &dom::options(&mut [automatic].into_iter().chain(ENCODINGS.map(|name| (name.into(), name.into())))),
        );
    }

    /// Opens a panel by name, or closes the drawer.
    pub(super) fn open_panel(&mut self, panel: &str) {
        let before = std::mem::replace(&mut self.stage.panel, panel.into());
        // What a panel adds to the views comes and goes with it.
        for (name, shown) in [("inside", &mut self.setup.inside), ("days", &mut self.setup.days)] {
            *shown = panel == name || (*shown && before != name);
        }
        self.days.take_if(|_| !self.setup.days);
        self.editor.stale = true;
        if panel == "edit" {
            self.truth.answer_from_now_on();
        } else if self.setup.built_in {
            self.truth.is_answer = false;
        }
        self.canvases.instance_changed();
        self.setup_changed();
        // The focus goes to a button only if it was on a control already, because there Space would press it.
        let on_control = !dom::all("#drawer :focus").is_empty();
        self.render_panels();
        match (before.is_empty(), panel.is_empty()) {
            (true, false) => dom::focus("drawer"),
            (false, true) if on_control => dom::focus("tools"),
            _ => {}
        }
    }

    pub(super) fn open_lesson(&mut self, lesson: &Lesson) {
        let mut notes = Vec::new();
        let setup = Setup {
            theme: self.setup.theme,
            embed: self.setup.embed,
            controls: self.setup.controls,
            ..Setup::of_lesson(lesson, &mut notes)
        };
        self.remember();
        self.stage.panel.clear();
        self.adopt(setup, None, &notes);
        self.render();
        dom::focus("lesson");
    }

    pub(super) fn open_dialog(&mut self, name: &str) {
        dom::poke(&dom::element(&format!("{name}-dialog")), "showModal");
        if name == "embed" {
            self.update_embedding();
        }
    }

    pub(super) fn on_dialog_closed(&mut self) {
        dom::html("embed-preview", "");
        self.invalidate();
    }

    pub(super) fn render_panels(&mut self) {
        let open = self.stage.panel.clone();
        dom::show("drawer", !open.is_empty());
        dom::attribute(&dom::element("tools"), "aria-expanded", if open.is_empty() { "false" } else { "true" });
        for panel in PANELS {
            dom::show(&format!("{panel}-panel"), open == panel);
            dom::flag(&dom::element(&format!("{panel}-tab")), "aria-current", open == panel);
        }
        self.render_inside();
        self.render_front_table();
        match open.as_str() {
            "settings" => self.render_settings(),
            "instance" => {
                dom::enable("forget", self.storage.days.iter().any(|(key, _)| Some(key) == self.storage.key.as_ref()))
            }
            "race" => self.render_race(),
            "choose" => self.render_choice(),
            "days" => self.render_days(),
            "edit" => self.render_editor(),
            "share" => self.render_share(),
            _ => {}
        }
    }
}
