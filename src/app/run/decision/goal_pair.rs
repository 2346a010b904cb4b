//! The menu of the two goals that the chart shows, for instances with more.

use super::DecisionMessage;
use super::state::DecisionState;
use crate::Error;
use crate::any_instance::ShownGoal;
use crate::app::page::id::Element;
use crate::app::page::message::Message;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::widgets::{self, joined};
use crate::words::phrase;
use maud::{Markup, html};

#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum GoalPairVerb {
    GoalPair,
}

impl Verb for GoalPairVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        let (level, upright) = input.value.split_once(',').unwrap_or_default();
        Ok(DecisionMessage::ShowGoals([index(level)?, index(upright)?]).into())
    }
}

pub(crate) fn menu(id: impl Element) -> Markup {
    html! { select id=(id) data-set=(GoalPairVerb::GoalPair) aria-label=(phrase!("goal-pair-menu")) {} }
}

pub(crate) fn show(id: impl Element, goals: &[ShownGoal], state: &DecisionState, screen: &mut Screen) {
    let shown = state.goals;
    let value = |[level, upright]: [usize; 2]| format!("{level},{upright}");
    let pairs = (0..goals.len()).flat_map(|level| (level + 1..goals.len()).map(move |upright| [level, upright]));
    let option = |pair: [usize; 2]| {
        // A link can turn the chart on its side.
        let pair = if pair == [shown[1], shown[0]] { shown } else { pair };
        let [level, upright] = pair.map(|goal| goals[goal].name.clone());
        widgets::option(value(pair), phrase!("goal-pair", level = level, upright = upright))
    };
    screen.show(id, goals.len() > 2);
    screen.html(id, joined(pairs.map(option)));
    screen.value(id, value(shown));
}
