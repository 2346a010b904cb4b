//! Each activity's own controls, under the views.

use super::caption::searcher;
use super::showing::Showing;
use super::singles;
use crate::app::activities::edit::table;
use crate::app::activities::{choose, study};
use crate::app::page::activity::Activity;
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::look::{Control, GROUPS};
use crate::app::page::screen::Screen;
use crate::app::pictures::tries;
use crate::app::run::session::Phase;
use crate::run::Grain;
use crate::run::algorithms::Mechanism;
use strum::VariantArray;

pub(crate) fn show(page: &Showing, screen: &mut Screen, now: f64) {
    screen.flag(Id::Root, "data-singles", page.single_controls().is_some());
    screen.flag(Id::Root, "data-more", page.stage.shows_more());
    screen.attribute(Id::More, "aria-expanded", page.stage.shows_more());
    screen.press(Id::Reveal, page.stage.reveals_truth());
    match page.single_controls() {
        Some(controls) => singles::show(page, controls, screen, now),
        None => show_activity(page, screen, now),
    }
}

fn show_activity(page: &Showing, screen: &mut Screen, now: f64) {
    let current = page.stage.activity();
    for &activity in Activity::VARIANTS {
        screen.optional_attribute(Id::Activity(activity), "aria-current", (activity == current).then_some("page"));
        screen.show(Id::Bar(activity), activity == current && page.stages_activity());
    }
    screen.show(Id::InsideControls, page.stage.look().inside && page.stages_activity());
    show_common(page, screen);
    match current {
        Activity::Try => show_trying(page, screen),
        Activity::Watch => show_watching(page, screen),
        Activity::Race | Activity::Lab => {}
        Activity::Choose => choose::show_rules(page, screen),
        Activity::Day => table::show_tools(page, screen),
        Activity::Study => study::show_controls(page, screen, now),
    }
}

/// The groups that several activities share. A link can switch each of them off.
fn show_common(page: &Showing, screen: &mut Screen) {
    let activity = page.stage.activity();
    let look = page.stage.look();
    let has_transport = look.has_transport() || (page.clip.is_on() && activity != Activity::Study);
    // A large day has no answer to choose from until a run has found one.
    let needs_run = match activity {
        Activity::Try => true,
        Activity::Choose | Activity::Day => !page.fronts.truth.can_answer() || page.fronts.session.is_under_way(),
        _ => false,
    };
    for control in GROUPS {
        let is_needed = match control {
            Control::Instance => activity != Activity::Study,
            Control::Transport => has_transport || needs_run,
            Control::Algorithm => has_transport || (needs_run && activity != Activity::Try),
            Control::Pace => has_transport,
            // On a large day the first tours are some time coming.
            Control::Status => has_transport || (!page.fronts.truth.can_answer() && page.fronts.session.is_under_way()),
            _ => true,
        };
        screen.show(Id::Controls(control), is_needed && look.has_control(control));
    }
    screen.show(Id::Activities, look.has_control(Control::Tools) && page.lessons.guided().is_none());
    screen.flag(Id::Root, "data-transport", has_transport);
    screen.show(Id::RunHint, activity == Activity::Try);
    screen.text(Id::RunHint, format!("Let {} try", searcher(page.plan.settings.algorithm)));

    let has_run = !page.fronts.session.lanes().is_empty();
    let can_reveal = page.fronts.session.phase() == Phase::Finished || page.stage.reveals_truth();
    screen.show(Id::Reveal, activity == Activity::Try && (has_run || can_reveal));
    screen.enable(Id::Reveal, can_reveal || page.fronts.session.phase() == Phase::Paused);
}

pub(crate) fn show_trying(page: &Showing, screen: &mut Screen) {
    let has_begun = !page.choice.own_tour().is_empty();
    screen.enable(Id::TakeBack, page.choice.can_take_back());
    screen.enable(Id::StartAgain, has_begun);
    tries::show_menu(page, screen);
}

pub(crate) fn show_watching(page: &Showing, screen: &mut Screen) {
    let is_inside = page.stage.look().inside;
    screen.press(Id::Inside, is_inside);
    let grains = Grain::VARIANTS.iter().zip(page.plan.settings.algorithm.descriptor().grains);
    let options = grains.map(|(grain, name)| html::option(<&str>::from(grain), &format!("Step: one {name}")));
    screen.html(Id::Grain, options.collect::<String>());
    screen.choose(Id::Grain, page.fronts.session.grain(page.plan));
    let has_ants = page.watched_algorithm().descriptor().mechanism == Mechanism::Pheromone;
    screen.show(Id::LayerField, has_ants);
    screen.choose(Id::Layer, page.stage.layer());
    screen.show(Id::AntField, has_ants);
    screen.enable(Id::AntStop, page.walker.walk().is_some());
    screen.attribute(Id::AntStop, "max", page.walker.last_stop().max(1));
    screen.value(Id::AntStop, page.walker.stop());
}
