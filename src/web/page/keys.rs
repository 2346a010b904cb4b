//! The keyboard. `index.html` lists the keys under `?`.

use super::{App, dom};
use crate::web::glue::get;
use wasm_bindgen::JsValue;

impl App {
    pub(super) fn on_key(&mut self, event: &JsValue) {
        let key = dom::string(event, "key").to_ascii_lowercase();
        let held = |name: &str| get(event, name).is_truthy();
        // A control that has just been hidden keeps the focus until the next frame, but no longer has a use for keys.
        let gone = dom::closest(event, "dialog:not([open]), [hidden]").is_some();
        let within = |selector: &str| !gone && dom::closest(event, selector).is_some();
        let (typing, steering) =
            (within("input[type=text], textarea, select"), within("input[type=range], input[type=radio], .scroll"));
        let on_places = within("#map-canvas, #timeline-canvas");
        let turns_slides = matches!(key.as_str(), "pageup" | "pagedown")
            || (self.stage.in_deck
                && !typing
                && !steering
                && key.starts_with("arrow")
                && !matches!(key.as_str(), "arrowup" | "arrowdown"));
        let action = match key.as_str() {
            _ if turns_slides && dom::is_framed() => {
                // A focused frame swallows the clicker, so its keys go on to the deck in the words that reveal.js knows.
                let method = if matches!(key.as_str(), "pagedown" | "arrowright") { "next" } else { "prev" };
                dom::tell_parent(&format!("{{\"method\":\"{method}\",\"args\":[]}}").into());
                if !self.stage.in_deck {
                    return;
                }
                "nothing"
            }
            _ if within("dialog[open]") || held("altKey") => return,
            "escape" => "escape",
            _ if typing => return,
            "z" if held("ctrlKey") || held("metaKey") => {
                if held("shiftKey") {
                    "redo"
                } else {
                    "undo"
                }
            }
            "y" if held("ctrlKey") => "redo",
            _ if held("ctrlKey") || held("metaKey") => return,
            " " if within("button, input, a, summary") => return,
            "arrowleft" | "arrowup" | "arrowright" | "arrowdown" if steering => return,
            "arrowup" | "arrowleft" if on_places => "light -1",
            "arrowdown" | "arrowright" if on_places => "light 1",
            "enter" if on_places => "visit",
            "delete" | "backspace" if on_places && self.stage.panel == "edit" => "remove-lit",
            "arrowleft" | "[" => "beside -1",
            "arrowright" | "]" => "beside 1",
            " " => "play-or-pause",
            "s" => "step",
            "r" => "reset",
            "f" => "toggle-speed",
            "a" => "next-algorithm",
            "n" => "new-seed",
            "g" => "toggle-gap",
            "k" => "pin",
            "d" => "play-day",
            "m" => "many-days",
            "p" => "present",
            "t" => "next-theme",
            "1" => "enlarge map",
            "2" => "enlarge front",
            "3" => "enlarge timeline",
            "4" => {
                if self.setup.days {
                    "enlarge histogram"
                } else {
                    "enlarge progress"
                }
            }
            "0" => "enlarge",
            "l" => "panel lessons",
            "i" => "panel inside",
            "v" => "panel race",
            "c" => "panel choose",
            "e" => "panel edit",
            "o" => "panel instance",
            "," => "panel settings",
            "x" => "panel share",
            "u" => "dialog study",
            "?" => "dialog help",
            _ => return,
        };
        dom::poke(event, "preventDefault");
        if let Err(error) = self.act(action, "") {
            self.notify(&[error.to_string()], true);
        }
        self.invalidate();
    }
}
