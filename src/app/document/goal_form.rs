//! The fields for a portfolio's goals. The preview of a table has them, and so has the editor.

use super::goal_edits::{ADD, GoalField, REMOVE};
use crate::app::page::id::Element;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, button, joined};
use crate::pareto::costs::MOST_GOALS;
use crate::portfolio::{Goal, Measure};
use crate::words::numbers::for_field;
use crate::words::{Phrase, phrase};
use maud::{Markup, html};
use strum::VariantArray;

const FEWEST_GOALS: usize = 2;

/// Where the form stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Site {
    Reading,
    Edit,
}

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum GoalId {
    /// What the form is put into.
    #[strum(to_string = "{0}-goals")]
    Form(Site),
    #[strum(to_string = "{0}-goal-{1}-{2}")]
    Field(Site, GoalField, usize),
    #[strum(to_string = "{0}-goal-label-{1}-{2}")]
    Label(Site, GoalField, usize),
    #[strum(to_string = "{0}-goal-add")]
    Add(Site),
}

impl Element for GoalId {}

/// The markup changes only with the number of goals and the outcomes on offer, so typing in it is not interrupted.
pub(crate) fn show(site: Site, verb: impl Verb, goals: &[Goal], outcomes: &[&str], screen: &mut Screen) {
    let mut outcomes = outcomes.to_vec();
    for goal in goals {
        if !outcomes.contains(&goal.of.as_str()) {
            outcomes.push(&goal.of);
        }
    }
    let form = html! {
        @for index in 0..goals.len() {
            div.goal.row role="group" aria-label=(phrase!("goal-form-number", number = index + 1)) {
                @for &field in GoalField::VARIANTS { (labelled(site, verb, field, index, &outcomes)) }
                @if goals.len() > FEWEST_GOALS {
                    button type="button" data-do=(verb.on(format!("{REMOVE} {index}"))) data-once
                        aria-label=(phrase!("goal-form-remove", number = index + 1)) { "×" }
                }
            }
        }
        div.row { (button(GoalId::Add(site), verb.on(ADD), phrase!("goal-form-add"))) }
    };
    screen.html(GoalId::Form(site), form);
    let last = GoalId::Field(site, GoalField::Name, goals.len().saturating_sub(1));
    screen.offer(GoalId::Add(site), goals.len() < MOST_GOALS, last);
    for (index, goal) in goals.iter().enumerate() {
        let id = |field| GoalId::Field(site, field, index);
        screen.value(id(GoalField::Name), &goal.name);
        screen.value(id(GoalField::Outcome), &goal.of);
        screen.choose(id(GoalField::Measure), goal.measure);
        screen.value(id(GoalField::Limit), for_field(goal.limit));
        screen.value(id(GoalField::Unit), &goal.unit);
        screen.show(GoalId::Label(site, GoalField::Limit, index), goal.measure.has_limit());
        screen.show(GoalId::Label(site, GoalField::Unit, index), !goal.measure.is_chance());
    }
}

fn labelled(site: Site, verb: impl Verb, field: GoalField, index: usize, outcomes: &[&str]) -> Markup {
    let id = GoalId::Field(site, field, index);
    let action = verb.on(format!("{field} {index}"));
    let measure = |&measure: &Measure| {
        let name: &str = measure.into();
        widgets::option(name, phrase!("goal-form-measure-choice", measure = name))
    };
    let menu = |options: Markup| html! { select id=(id) data-set=(action) { (options) } };
    let control = match field {
        GoalField::Outcome => menu(joined(outcomes.iter().map(|outcome| widgets::option(outcome, outcome)))),
        GoalField::Measure => menu(joined(Measure::VARIANTS.iter().map(measure))),
        GoalField::Name | GoalField::Limit | GoalField::Unit => html! { input type="text" id=(id) data-set=(action); },
    };
    html! {
        div id=(GoalId::Label(site, field, index)) class={ "goal-" (field) } { label for=(id) { (title(field)) } (control) }
    }
}

fn title(field: GoalField) -> Phrase {
    match field {
        GoalField::Name => phrase!("edit-column-name"),
        GoalField::Outcome => phrase!("goal-form-outcome"),
        GoalField::Measure => phrase!("goal-form-measure"),
        GoalField::Limit => phrase!("goal-form-limit"),
        GoalField::Unit => phrase!("goal-form-unit"),
    }
}
