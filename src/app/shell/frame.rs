//! The page's frame: what the style sheet lays it out by, and the views' places and corners.

use super::arrangement::Arrangement;
use crate::app::activities::layers::Layers;
use crate::app::embed::verbs::EmbedVerb;
use crate::app::page::activity::PlacePress;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::verbs::PageVerb;
use crate::app::page::view::{PictureFormat, View};
use crate::words::phrase;
use maud::{Markup, html};
use strum::VariantArray;

const ENLARGE_ICON: &str = "M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5 9 7M2.5 13.5 7 9";

pub(super) fn show(layers: Layers, arrangement: &Arrangement, screen: &mut Screen) {
    let stage = layers.stage();
    screen.attribute(Id::Root, "style", format!("--zoom:{}", stage.zoom()));
    screen.attribute(Id::Root, "data-theme", if stage.is_dark() { "dark" } else { "light" });
    screen.optional_attribute(Id::Root, "data-panel", stage.panel());
    screen.optional_attribute(Id::Root, "data-enlarged", stage.enlarged());
    screen.flag(Id::Root, "data-presenting", stage.is_presenting());
    screen.flag(Id::Root, "data-embed", stage.look().embed);
    screen.flag(Id::Root, "data-pointing", is_pointing(layers));
    screen.attribute(Id::Root, "data-activity", stage.activity());
    screen.attribute(Id::Root, "data-problem", layers.problem());
    screen.attribute(Id::Root, "data-format", stage.format());
    screen.flag(Id::Root, "data-ready", !layers.languages.is_starting());
    screen.flag(Id::Root, "aria-busy", stage.is_posing());

    screen.text(Id::Present, if stage.is_presenting() { phrase!("shell-leave") } else { phrase!("shell-present") });
    screen.show(
        Id::OpenInFull,
        stage.look().embed && (layers.embed.address.is_own() || layers.single_controls().is_none()),
    );
    show_views(layers, arrangement, screen);
}

pub(super) fn show_opening(opening: Option<Markup>, screen: &mut Screen) {
    screen.show(Id::Opening, opening.is_some());
    screen.html(Id::Opening, opening.unwrap_or_default());
}

/// Whether a press would do something with what is under the pointer.
fn is_pointing(layers: Layers) -> bool {
    let choice = &layers.runs.choice;
    let is_building = layers.documents.document.of_tours().is_some_and(|document| choice.is_building(document));
    let places_respond = layers.stage().needs().places != PlacePress::Light || is_building;
    let has_preview = choice.preview().is_some() || layers.runs.decision.preview().is_some();
    has_preview || (layers.pictures.pointer.lit().is_some() && places_respond)
}

fn show_views(layers: Layers, arrangement: &Arrangement, screen: &mut Screen) {
    screen.show(Id::Views, !arrangement.shown.is_empty());
    screen.attribute(Id::Views, "data-pattern", arrangement.pattern);
    for &view in View::VARIANTS {
        let place = arrangement.shown.iter().position(|shown| *shown == view);
        screen.html(Id::ViewTools(view), view_tools(view));
        screen.show(Id::View(view), place.is_some());
        screen.optional_attribute(Id::View(view), "data-place", place.map(|place| place + 1));
        screen.press(Id::Enlarge(view), layers.stage().enlarged() == Some(view));
    }
    screen.show(Id::ZoomFit, layers.pictures.axes.zoomed().is_some());

    let chips = html! {
        @for view in &arrangement.offered {
            button type="button" id={ "beside-" (view) } data-do=(PageVerb::Companion.on(view))
                aria-pressed=(arrangement.shown.contains(view)) { (view.label()) }
        }
    };
    screen.show(Id::Companions, !arrangement.offered.is_empty());
    screen.html(Id::Companions, chips);
}

fn view_tools(view: View) -> Markup {
    let enlarge = phrase!("view-enlarge", view = view.label());
    html! {
        @for (format, name) in [(PictureFormat::Png, "PNG"), (PictureFormat::Svg, "SVG")] {
            @let label = phrase!("view-save", view = view.label(), format = name);
            button type="button" id={ (view) "-" (format) }
                data-do=(EmbedVerb::SavePicture.on(format!("{view} {format}")))
                aria-label=(label) title=(label) { (name) }
        }
        button type="button" id=(Id::Enlarge(view)) data-do=(PageVerb::Enlarge.on(view))
            aria-label=(enlarge) title=(enlarge) {
            svg viewBox="0 0 16 16" aria-hidden="true" { path d=(ENLARGE_ICON) {} }
        }
    }
}
