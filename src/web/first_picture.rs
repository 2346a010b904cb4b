//! The picture that the build puts into the page, to be seen until the module has arrived.

use crate::app::embed::surroundings::Surroundings;
use crate::app::page::stage::{StageMessage, Viewport};
use crate::app::page::view::View;
use crate::app::shell::app::App;
use crate::app::shell::events::ShellMessage;
use crate::views::svg::svg;
use wasm_bindgen::prelude::*;

/// The map that a first visit opens on, as SVG. It needs no browser.
#[wasm_bindgen]
pub fn opening_map(width: f64, height: f64, is_dark: bool) -> String {
    let size = [width, height];
    let now = 0.0;
    let viewport = Viewport { size, prefers_dark: is_dark, prefers_calm: true };
    let mut app = App::new(Surroundings { lessons: "{}".into(), ..Surroundings::default() });
    for message in [StageMessage::Measured(viewport).into(), ShellMessage::Started.into(), ShellMessage::Frame.into()] {
        app.update(message, &|| now);
    }
    svg(&app.output().picture(View::Map, size, now).scene)
}
