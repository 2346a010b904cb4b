//! Which views are on the stage, and in what pattern. The first is the subject.

use crate::app::activities::Activities;
use crate::app::activities::layers::Layers;
use crate::app::page::look::VIEWS;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::stage::Format;
use crate::app::page::view::View;

pub(crate) struct Arrangement {
    pub pattern: Pattern,
    pub shown: Vec<View>,
    /// The views that can take the last place, if there is a choice.
    pub offered: Vec<View>,
}

pub(crate) fn arrangement(layers: Layers, activities: &Activities) -> Arrangement {
    let stage = layers.stage();
    let look = stage.look();
    let has_table = layers.embed.lessons.open().is_some_and(|open_lesson| !open_lesson.step().table.is_empty());
    if has_table || activities.open(layers).opening(layers).is_some() {
        return Arrangement { pattern: Pattern::Single, shown: Vec::new(), offered: Vec::new() };
    }
    let problem = layers.problem();
    if let Some(view) = stage.enlarged().map(|view| view.for_problem(problem)) {
        return Arrangement { pattern: Pattern::Single, shown: vec![view], offered: Vec::new() };
    }
    let is_chosen_by_link = look.views.is_some() || (look.embed && look.activity.is_none());
    let (roomy_pattern, named) =
        if is_chosen_by_link { of_link(layers) } else { activities.open(layers).views(layers) };
    let mut views: Vec<View> = Vec::new();
    for view in named.into_iter().map(|view| view.for_problem(problem)) {
        if !views.contains(&view) {
            views.push(view);
        }
    }
    let has_wide_drawer = matches!(stage.panel(), Some(Panel::Edit | Panel::Results));
    let pattern = match stage.format() {
        _ if views.len() == 1 => Pattern::Single,
        Format::Laptop if has_wide_drawer => Pattern::Stack,
        Format::Laptop => roomy_pattern,
        Format::Hall | Format::Phone if stage.panel().is_some() => Pattern::Single,
        _ if roomy_pattern == Pattern::Footed => roomy_pattern,
        Format::Hall if layers.single_controls().is_some() => roomy_pattern,
        Format::Hall => Pattern::Pair,
        Format::Phone if look.embed && !stage.is_upright() => roomy_pattern,
        Format::Phone if look.embed && look.views.is_some() && views.len() > 2 => Pattern::Column,
        Format::Phone => Pattern::Stack,
    };
    let mut shown = views[..pattern.places().min(views.len())].to_vec();
    let last = shown.len() - 1;
    let has_choice = shown.len() < views.len() && last > 0;
    let offered = if has_choice { views[last..].to_vec() } else { Vec::new() };
    if let Some(companion) = stage.companion().filter(|view| offered.contains(view)) {
        shown[last] = companion;
    }
    Arrangement { pattern, shown, offered }
}

fn of_link(layers: Layers) -> (Pattern, Vec<View>) {
    let look = layers.stage().look();
    let mut views: Vec<View> = look.views.map_or(VIEWS.to_vec(), |views| views.iter().collect());
    if look.days && !views.contains(&View::Histogram) {
        views.retain(|view| *view != View::Progress);
        // Where only two views fit, it is one of them.
        let place = if layers.stage().format() == Format::Laptop { views.len() } else { views.len().min(1) };
        views.insert(place, View::Histogram);
    }
    let pattern = match views[..] {
        [_, View::Temperature] => Pattern::Footed,
        [_, View::Timeline] | [View::Timeline, _] => Pattern::Stack,
        // Beside a lesson's text there is no room for two abreast.
        [_, _]
            if layers.embed.lessons.guided().is_some() && !layers.is_giving_talk() && layers.embed.address.is_own() =>
        {
            Pattern::Stack
        }
        [_, _] => Pattern::Even,
        [_, _, View::Timeline] => Pattern::Trio,
        [_, _, _] => Pattern::Side,
        _ => Pattern::Quad,
    };
    (pattern, views)
}
