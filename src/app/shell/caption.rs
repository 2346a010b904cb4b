//! The one or two sentences above the views.

use crate::app::activities::Activities;
use crate::app::activities::layers::Layers;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use crate::app::page::screen::Screen;
use crate::app::run::days::Pile;
use crate::app::run::session::Phase;

pub(super) fn show(layers: Layers, activities: &Activities, screen: &mut Screen) {
    let words = words(layers, activities);
    let is_changing =
        layers.runs.session.phase() == Phase::Running || layers.runs.days.pile().is_some_and(Pile::is_growing);
    screen.show(Id::Caption, !words.is_empty());
    screen.attribute(Id::Caption, "aria-live", if is_changing { "off" } else { "polite" });
    screen.text(Id::Caption, words);
}

fn words(layers: Layers, activities: &Activities) -> String {
    let is_asked_for = layers.has_single(Control::Caption);
    if layers.single_controls().is_some() && !is_asked_for {
        return String::new();
    }
    if let Some(words) =
        activities.descriptors(layers.problem()).find_map(|(_, descriptor)| descriptor.overriding_caption(layers))
    {
        return words;
    }
    // A lesson's words are its caption, but a talk has only a heading.
    let has_words = layers.embed.lessons.open().is_some() && !layers.is_giving_talk();
    let is_wanted = is_asked_for || (layers.stages_activity() && !has_words);
    if is_wanted { activities.open(layers).caption(layers) } else { String::new() }
}
