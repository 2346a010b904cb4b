//! What each control does. In `index.html` a button names its action in `data-do`, and a field in `data-set`.

use super::session::Phase;
use super::{App, dom, storage};
use crate::Error;
use crate::formats::examples::example;
use crate::run::Algorithm;
use crate::web::glue::get;
use crate::web::link::{THEMES, capitalised, number};
use web_sys::Element;

/// What a group of controls made of an action: `None` if it is not one of theirs.
pub(super) type Handled = Result<Option<()>, Error>;

impl App {
    /// Carries out a control's action, and shows a problem beside it.
    pub(super) fn operate(&mut self, control: &Element, attribute: &str) {
        let action = control.get_attribute(attribute).unwrap_or_default();
        let value = match dom::string(control, "type").as_str() {
            "checkbox" => if get(control, "checked").is_truthy() { "on" } else { "" }.into(),
            _ => dom::string(control, "value"),
        };
        let message = self.act(&action, &value).err().map(|error| capitalised(&error.to_string())).unwrap_or_default();
        match control.closest("aside, dialog") {
            Ok(None) if !message.is_empty() => self.notify(&[message], true),
            _ => dom::problem(control, &message),
        }
        self.invalidate();
    }

    /// `action` is a verb, and perhaps a space and its object.
    pub(super) fn act(&mut self, action: &str, value: &str) -> Result<(), Error> {
        let (verb, object) = action.split_once(' ').unwrap_or((action, ""));
        let groups = [
            Self::act_on_run,
            Self::act_on_stage,
            Self::act_on_settings,
            Self::act_on_import,
            Self::act_on_editor,
            Self::act_on_inside,
            Self::act_on_race,
            Self::act_on_choice,
            Self::act_on_days,
            Self::act_on_share,
            Self::act_on_study,
        ];
        groups.into_iter().find_map(|group| group(self, verb, object, value).transpose()).unwrap_or(Ok(()))
    }

    fn act_on_run(&mut self, verb: &str, _: &str, value: &str) -> Handled {
        match verb {
            "play-or-pause" if self.session.phase == Phase::Running => self.pause(),
            "run" | "play-or-pause" => self.run(),
            "pause" => self.pause(),
            "step" => {
                if !self.setup.inside && !self.stage.presenting && self.setup.shown_controls()[5] {
                    self.stage.panel = "inside".into();
                }
                self.step();
            }
            "reset" => self.reset(),
            "pace" | "toggle-speed" => {
                match verb {
                    "pace" => {
                        (self.setup.pace, self.setup.full_speed) =
                            ((15.0 * libm::exp(-number(value)? * std::f64::consts::LN_2)).round(), false)
                    }
                    _ => self.setup.full_speed ^= true,
                }
                self.apply_pace();
                self.setup_changed();
            }
            "algorithm" => self.choose_algorithm(value.parse()?)?,
            "next-algorithm" => {
                self.choose_algorithm(Algorithm::ALL[(self.setup.settings.algorithm as usize + 1) % 5])?
            }
            "instance" if value.starts_with(storage::DAY) => {
                self.save();
                let instance = self.storage.day(value)?;
                self.notify(&[], false);
                self.replace_instance(instance, false, Some(value.into()));
            }
            "instance" => match example(value) {
                Some(instance) => {
                    self.notify(&[], false);
                    self.replace_instance(instance, true, None);
                }
                None => self.stage.panel = "instance".into(),
            },
            _ => return Ok(None),
        }
        Ok(Some(()))
    }

    fn choose_algorithm(&mut self, algorithm: Algorithm) -> Result<(), Error> {
        algorithm.check(self.setup.instance.customers())?;
        self.setup.settings = self.setup.settings.clone().with_algorithm(algorithm);
        dom::clear_problems();
        self.settings_changed();
        self.setup_changed();
        self.estimate_brute_force();
        Ok(())
    }

    fn act_on_stage(&mut self, verb: &str, object: &str, value: &str) -> Handled {
        let stage = &mut self.stage;
        match verb {
            "panel" if stage.panel == object => self.open_panel(""),
            "panel" | "tab" => self.open_panel(object),
            "tools" => {
                let panel = if stage.panel.is_empty() { "choose" } else { "" };
                self.open_panel(panel);
            }
            "enlarge" => stage.enlarged = if stage.enlarged == object { "" } else { object }.into(),
            "present" => self.present(!self.stage.presenting),
            "escape" if !stage.enlarged.is_empty() => stage.enlarged.clear(),
            "escape" if !stage.panel.is_empty() => self.open_panel(""),
            "escape" => self.present(false),
            "dialog" => self.open_dialog(object),
            "close" => dom::poke(&dom::element(&format!("{object}-dialog")), "close"),
            "dismiss" => self.notify(&[], false),
            "theme" | "next-theme" => {
                let next = if stage.dark { 1 } else { 2 };
                self.setup.theme = THEMES.iter().position(|theme| *theme == value).unwrap_or(next);
                self.setup_changed();
            }
            "light" => {
                let count = self.setup.instance.places.len();
                let offset = if object == "1" { 1 } else { count - 1 };
                self.pointer.lit = Some((self.pointer.lit.unwrap_or(0) + offset) % count);
                self.announce_lit();
            }
            "lesson" => match self.lessons.iter().find(|lesson| lesson.id == object).cloned() {
                Some(lesson) => self.open_lesson(&lesson),
                None => {
                    self.setup.lesson = None;
                    if !self.setup.embed {
                        self.setup.panels = [true; 4];
                    }
                    self.setup_changed();
                }
            },
            _ => return Ok(None),
        }
        Ok(Some(()))
    }
}
