//! Which controls stand under the views: the open activity's, or only those that a link or a lesson names.

use super::toolbar;
use crate::app::activities::Activities;
use crate::app::activities::descriptor::{ActivityDescriptor, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::Activity;
use crate::app::page::id::{ElementId, Id};
use crate::app::page::look::{Control, GROUPS};
use crate::app::page::screen::Screen;
use enumset::EnumSet;
use std::collections::BTreeMap;
use strum::VariantArray;

pub(super) fn show(layers: Layers, activities: &Activities, screen: &mut Screen) {
    let stage = layers.stage();
    let singles = layers.single_controls();
    screen.flag(Id::Root, "data-singles", singles.is_some());
    screen.flag(Id::Root, "data-more", stage.shows_more());
    screen.attribute(Id::More, "aria-expanded", stage.shows_more());
    for &activity in Activity::VARIANTS {
        let is_staged = activity == stage.activity() && layers.stages_activity();
        screen.show(Id::Bar(activity), is_staged || singles.is_some());
        screen.show(Id::Extras(activity), is_staged);
    }
    let invitation = match singles {
        Some(controls) => {
            show_singles(controls, layers, activities, screen);
            None
        }
        None => show_groups(layers, activities.open(layers), screen),
    };
    toolbar::show_run_button(&layers.runs.session, invitation, screen);
}

fn may_change_settings(layers: Layers) -> bool {
    layers.stage().look().has_control(Control::Tools) || layers.embed.lessons.open().is_some()
}

/// The groups that several activities share. A link can switch each of them off. Returns the words that the activity
/// has for the Run button.
fn show_groups(layers: Layers, descriptor: &dyn ActivityDescriptor, screen: &mut Screen) -> Option<String> {
    let look = layers.stage().look();
    let is_study = layers.stage().needs().shows_study;
    let has_transport = look.has_transport() || (layers.embed.clip.is_on() && !is_study);
    let run_button = if has_transport { RunButton::Plain } else { descriptor.run_button(layers) };
    let has_solver = run_button == RunButton::Plain && look.has_control(Control::Algorithm);
    // Whoever wrote the link for a frame has decided on the menu.
    let is_link_in_charge = look.embed || look.controls.is_some();
    // On a large instance the first tours are some time coming.
    let is_slow = !layers.runs.truth.can_answer() && layers.runs.session.is_under_way();
    for control in GROUPS {
        let is_needed = match control {
            Control::Instance => !(is_study && look.embed),
            Control::Transport => run_button != RunButton::Absent,
            Control::Algorithm => has_solver && (is_link_in_charge || !descriptor.picks_solver(layers)),
            Control::Pace => has_transport,
            Control::Status => has_transport || is_slow,
            _ => true,
        };
        screen.show(Id::Controls(control), is_needed && look.has_control(control));
    }
    screen.show(Id::OpenSettings, has_solver && may_change_settings(layers));
    screen.flag(Id::Root, "data-transport", has_transport);
    if let RunButton::Inviting(words) = run_button { Some(words) } else { None }
}

/// The buttons for a run, each with a control that asks for it.
const TRANSPORT: [(Control, Id); 8] = [
    (Control::Transport, Id::Run),
    (Control::Transport, Id::Back),
    (Control::Transport, Id::Step),
    (Control::Transport, Id::Reset),
    (Control::Transport, Id::Progress),
    (Control::Run, Id::Run),
    (Control::Step, Id::Step),
    (Control::Position, Id::Progress),
];

/// The style sheet hides all elements that are not marked as wanted.
fn show_singles(controls: EnumSet<Control>, layers: Layers, activities: &Activities, screen: &mut Screen) {
    let of_activities =
        activities.descriptors(layers.problem()).flat_map(|(_, descriptor)| descriptor.single_controls());
    let mut wanted: BTreeMap<ElementId, bool> = BTreeMap::new();
    for (control, id) in of_activities.chain(TRANSPORT.map(|(control, id)| (control, id.into()))) {
        *wanted.entry(id).or_default() |= controls.contains(control);
    }
    for (id, is_wanted) in wanted {
        screen.flag(id, "data-wanted", is_wanted);
    }
    let has_transport = TRANSPORT.iter().any(|(control, _)| controls.contains(*control));
    for group in GROUPS {
        let is_shown = match group {
            Control::Transport => has_transport,
            Control::Tools => layers.stage().look().has_control(Control::Tools),
            _ => controls.contains(group),
        };
        screen.show(Id::Controls(group), is_shown);
    }
    screen.show(Id::OpenSettings, controls.contains(Control::Algorithm) && may_change_settings(layers));
    screen.flag(Id::Root, "data-transport", has_transport);
}
