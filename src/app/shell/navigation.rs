//! The activities in the heading, the switch within one, and the markup that they bring.

use crate::app::activities::Activities;
use crate::app::activities::descriptor::Navigation;
use crate::app::activities::layers::Layers;
use crate::app::page::activity::Activity;
use crate::app::page::id::{Id, Slot};
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{button, joined};
use maud::html;
use strum::VariantArray;

pub(super) fn show(layers: Layers, activities: &Activities, screen: &mut Screen) {
    for &slot in Slot::VARIANTS {
        let pieces = activities.descriptors(layers.problem()).map(|(activity, descriptor)| match slot {
            Slot::Row => html! { div.own id=(Id::Bar(activity)) { (descriptor.markup(slot)) } },
            Slot::More => html! { div.own id=(Id::Extras(activity)) { (descriptor.markup(slot)) } },
            Slot::Workspace | Slot::Drawer | Slot::UpperRow => descriptor.markup(slot),
        });
        screen.html(Id::Slot(slot), joined(pieces));
    }
    let navigations: Vec<_> = activities
        .descriptors(layers.problem())
        .map(|(activity, descriptor)| (activity, descriptor.navigation()))
        .collect();
    let open = activities.open(layers).navigation();
    show_tabs(&navigations, &open, screen);
    show_modes(&navigations, &open, screen);
    screen.show(Id::Activities, layers.has_navigation());
    screen.show(Id::Modes, layers.has_navigation() && open.mode.is_some());
}

/// A tab leads to the first of its activities.
fn show_tabs(navigations: &[(Activity, Navigation)], open: &Navigation, screen: &mut Screen) {
    let firsts = || navigations.chunk_by(|(_, a), (_, b)| a.tab == b.tab).map(|tab| (tab[0].0, &tab[0].1));
    let id = |activity, navigation: &Navigation| {
        if navigation.mode.is_some() { Id::Tab(activity) } else { Id::Activity(activity) }
    };
    let tab = |(activity, navigation)| button(id(activity, navigation), PageVerb::Go.on(activity), &navigation.tab);
    screen.html(Id::Activities, joined(firsts().map(tab)));
    for (activity, navigation) in firsts() {
        screen.optional_attribute(
            id(activity, navigation),
            "aria-current",
            (navigation.tab == open.tab).then_some("page"),
        );
    }
}

/// The sides of other tabs are only hidden, so that the focus can be sent to any activity at any time.
fn show_modes(navigations: &[(Activity, Navigation)], open: &Navigation, screen: &mut Screen) {
    let modes = || navigations.iter().filter(|(_, navigation)| navigation.mode.is_some());
    let side = |&(activity, ref navigation): &(Activity, Navigation)| {
        button(Id::Activity(activity), PageVerb::Go.on(activity), navigation.mode.clone().unwrap_or_default())
    };
    screen.html(Id::Modes, joined(modes().map(side)));
    for &(activity, ref navigation) in modes() {
        screen.show(Id::Activity(activity), navigation.tab == open.tab);
        screen.press(Id::Activity(activity), navigation == open);
    }
}
