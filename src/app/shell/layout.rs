//! Which views are on the stage, and in what pattern. The first is the subject.

use super::showing::Showing;
use crate::app::page::activity::Activity;
use crate::app::page::id::View;
use crate::app::page::look::{Control, VIEWS};
use crate::app::page::stage::{Format, Panel};
use crate::run::Algorithm;
use crate::run::algorithms::Mechanism;

/// The style sheet has a grid for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Pattern {
    Single,
    /// The subject, and one companion beside it or under it.
    Pair,
    Stack,
    /// The subject, and a low strip under it.
    Footed,
    /// Two side by side, of about equal weight.
    Even,
    /// All in one column.
    Column,
    /// Two above, and a wide one below.
    Trio,
    /// The subject, and two beside it; in a strip, the second of those is low.
    Side,
    Strip,
    Quad,
}

pub(crate) struct Layout {
    pub pattern: Pattern,
    pub shown: Vec<View>,
    /// The views that can take the last place, if there is a choice.
    pub offered: Vec<View>,
}

impl Pattern {
    fn places(self) -> usize {
        match self {
            Self::Single => 1,
            Self::Pair | Self::Stack | Self::Footed | Self::Even => 2,
            Self::Trio | Self::Side | Self::Strip => 3,
            Self::Quad | Self::Column => 4,
        }
    }
}

pub(crate) fn layout(page: &Showing) -> Layout {
    let stage = page.stage;
    let look = stage.look();
    if page.lessons.open().is_some_and(|reading| !reading.step().table.is_empty()) {
        return Layout { pattern: Pattern::Single, shown: Vec::new(), offered: Vec::new() };
    }
    if let Some(view) = stage.enlarged() {
        return Layout { pattern: Pattern::Single, shown: vec![view], offered: Vec::new() };
    }
    let is_chosen_by_link = look.views.is_some() || (look.embed && look.activity.is_none());
    let (roomy_pattern, views) = if is_chosen_by_link { of_link(page) } else { of_activity(page) };
    let has_wide_drawer = matches!(stage.panel(), Some(Panel::Edit | Panel::Results));
    let pattern = match stage.format() {
        _ if views.len() == 1 => Pattern::Single,
        Format::Laptop if has_wide_drawer => Pattern::Stack,
        Format::Laptop => roomy_pattern,
        Format::Hall | Format::Phone if stage.panel().is_some() => Pattern::Single,
        _ if roomy_pattern == Pattern::Footed => roomy_pattern,
        Format::Hall if page.single_controls().is_some() => roomy_pattern,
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
    Layout { pattern, shown, offered }
}

/// The pattern on a laptop, and the views by falling importance.
fn of_activity(page: &Showing) -> (Pattern, Vec<View>) {
    use View::*;
    let look = page.stage.look();
    let has_run = !page.fronts.lanes().is_empty() && !page.choice.is_building(page.document);
    let (pattern, views): (Pattern, &[View]) = match page.stage.activity() {
        Activity::Try if has_run && page.stage.format() == Format::Hall => (Pattern::Trio, &[Front, Map, Timeline]),
        Activity::Try => (Pattern::Trio, &[Map, Front, Timeline]),
        Activity::Watch if look.inside => match page.watched_algorithm().descriptor().mechanism {
            Mechanism::Pheromone => (Pattern::Even, &[Map, Front, Timeline, Progress]),
            Mechanism::Annealing => (Pattern::Strip, &[Front, Map, Temperature, Timeline, Progress]),
            Mechanism::Tours => (Pattern::Pair, &[Front, Map, Timeline, Progress]),
        },
        Activity::Watch => (Pattern::Side, &[Front, Map, Timeline, Progress]),
        Activity::Race => (Pattern::Pair, &[Progress, Lanes, Front, Map]),
        Activity::Choose if look.days && page.stage.format() == Format::Laptop => {
            (Pattern::Quad, &[Map, Front, Timeline, Histogram])
        }
        Activity::Choose if look.days && page.days.pile().is_some_and(|pile| pile.is_playing()) => {
            (Pattern::Quad, &[Timeline, Map, Histogram, Front])
        }
        Activity::Choose if look.days => (Pattern::Quad, &[Histogram, Front, Timeline, Map]),
        Activity::Choose => (Pattern::Side, &[Front, Map, Timeline]),
        Activity::Lab => (Pattern::Single, &[Front]),
        Activity::Day => (Pattern::Side, &[Map, Front, Timeline]),
        Activity::Study if page.studies.report().is_none() => (Pattern::Single, &[Overview]),
        Activity::Study => (Pattern::Pair, &[Overview, Boxes, Convergence, Attainment]),
    };
    (pattern, views.to_vec())
}

fn of_link(page: &Showing) -> (Pattern, Vec<View>) {
    let look = page.stage.look();
    let mut views: Vec<View> = look.views.map_or(VIEWS.to_vec(), |views| views.iter().collect());
    if look.days && !views.contains(&View::Histogram) {
        views.retain(|view| *view != View::Progress);
        // Where only two views fit, it is one of them.
        let place = if page.stage.format() == Format::Laptop { views.len() } else { views.len().min(1) };
        views.insert(place, View::Histogram);
    }
    let pattern = match views[..] {
        [_, View::Temperature] => Pattern::Footed,
        [_, View::Timeline] | [View::Timeline, _] => Pattern::Stack,
        // Beside a lesson's text there is no room for two abreast.
        [_, _] if page.lessons.guided().is_some() && page.address.is_own() => Pattern::Stack,
        [_, _] => Pattern::Even,
        [_, _, View::Timeline] => Pattern::Trio,
        [_, _, _] => Pattern::Side,
        _ => Pattern::Quad,
    };
    (pattern, views)
}

impl Showing<'_> {
    /// That of the run on the page, or else of the next one.
    pub fn watched_algorithm(&self) -> Algorithm {
        self.fronts.session.lanes().first().map_or(&self.plan.settings, |lane| lane.settings()).algorithm
    }

    /// Whether the activity's caption and controls are on the page. A plain frame has neither.
    pub fn stages_activity(&self) -> bool {
        let look = self.stage.look();
        self.single_controls().is_none() && (look.activity.is_some() || look.has_control(Control::Tools))
    }
}
