//! The ways of picking a tour, and of playing days with it.

use crate::Error;
use crate::app::embed::verbs::EmbedVerb;
use crate::app::page::id::Element;
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::way::Way;
use crate::app::page::widgets::{self, button, plain_button};
use crate::app::run::choice::{Choice, ChoiceMessage, Rule};
use crate::app::run::days::DaysMessage;
use crate::app::run::verbs::RunVerb;
use crate::error::Noun;
use crate::text::{named, power_of_ten, short};
use maud::{Markup, html};

/// The slider for the price goes this many powers of ten to either side of 1.
const PRICE_DECADES: f64 = 2.0;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum ChooseId {
    Knee,
    Neighbours,
    PriceField,
    Price,
    PlayDay,
    ManyDays,
    ClearDays,
    Cap,
    CapNote,
    Details,
    Comparison,
    Keep,
    Stops,
    DayObjective,
    Hand,
    HandNote,
    Unvisit,
    NoFront,
    FrontTable,
    FrontRows,
}

impl Element for ChooseId {}

/// What only this activity can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum ChooseVerb {
    Knee,
    Price,
    Cap,
    Pick,
    Keep,
    Hand,
    Shorter,
    MorePunctual,
    PlayDay,
    ManyDays,
    ClearDays,
    DayObjective,
}

impl Verb for ChooseVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Knee => ChoiceMessage::Knee.into(),
            Self::Price => {
                ChoiceMessage::Price(power_of_ten(input.number()?.clamp(-PRICE_DECADES, PRICE_DECADES))).into()
            }
            Self::Cap if input.value.trim().is_empty() => ChoiceMessage::Knee.into(),
            Self::Cap => ChoiceMessage::Cap(input.number()?).into(),
            Self::Pick => ChoiceMessage::PickRow(index(input.object)?).into(),
            Self::Keep => ChoiceMessage::ToggleKept.into(),
            Self::Hand => ChoiceMessage::TypeTour(input.text()).into(),
            Self::Shorter => ChoiceMessage::Beside(Way::Back).into(),
            Self::MorePunctual => ChoiceMessage::Beside(Way::Forward).into(),
            Self::PlayDay => DaysMessage::PlayOne.into(),
            Self::ManyDays => DaysMessage::AddMany.into(),
            Self::ClearDays => DaysMessage::Clear.into(),
            Self::DayObjective => DaysMessage::PileUp(named(Noun::Choice, input.value)?).into(),
        })
    }
}

pub(super) fn row() -> Markup {
    html! {
        (button(ChooseId::Knee, ChooseVerb::Knee, "Best compromise"))
        span.single id=(ChooseId::Neighbours) role="group" aria-label="Go along the front" {
            button type="button" data-do=(ChooseVerb::Shorter) { span aria-hidden="true" { "←" } " Shorter" }
            button type="button" data-do=(ChooseVerb::MorePunctual)
                { "More punctual " span aria-hidden="true" { "→" } }
        }
        label.slider id=(ChooseId::PriceField) {
            "Price of lateness "
            input type="range" id=(ChooseId::Price) data-set=(ChooseVerb::Price) min=(-PRICE_DECADES)
                max=(PRICE_DECADES) step="0.05" value="0";
        }
        (button(ChooseId::PlayDay, ChooseVerb::PlayDay, "Play one day"))
        (button(ChooseId::ManyDays, ChooseVerb::ManyDays, "Add 1,000 days"))
        (button(ChooseId::ClearDays, ChooseVerb::ClearDays, "Clear"))
        (plain_button(PageVerb::Panel.on(Panel::Choose), "Details…"))
    }
}

pub(super) fn panel() -> Markup {
    let cap = html! {
        input type="text" inputmode="decimal" id=(ChooseId::Cap) data-set=(ChooseVerb::Cap) placeholder="any";
        small id=(ChooseId::CapNote) {}
    };
    let objective = html! {
        select id=(ChooseId::DayObjective) data-set=(ChooseVerb::DayObjective) {
            (widgets::option("lateness", "Lateness"))
            (widgets::option("effort", "Driving + waiting"))
        }
    };
    let content = html! {
        h2 { "Choose a tour" }
        (widgets::field(ChooseId::Cap, "Expected lateness at most (min)", cap))
        div id=(ChooseId::Details) {
            table id=(ChooseId::Comparison) aria-label="The chosen tour" {}
            div.row {
                (button(ChooseId::Keep, ChooseVerb::Keep, "Keep as tour B, to compare"))
                button type="button" id="print" data-do=(EmbedVerb::Print) { "Print plan" }
            }
            table id=(ChooseId::Stops) aria-label="Each stop of the chosen tour" {}
        }
        (widgets::field(ChooseId::DayObjective, "When playing days, pile up", objective))
        h2 { "Your own tour" }
        div.field.wide {
            input type="text" id=(ChooseId::Hand) data-set=(ChooseVerb::Hand)
                aria-label="Your tour" placeholder="3, 1, 2";
            small id=(ChooseId::HandNote) aria-live="polite" {}
        }
        div.row {
            (plain_button(RunVerb::Build, "Pick on the map"))
            (button(ChooseId::Unvisit, RunVerb::Unvisit, "Take back a stop"))
        }
        h2 { "The front" }
        p id=(ChooseId::NoFront) { "Press Run to fill this table." }
        table id=(ChooseId::FrontTable) aria-label="The front" {
            thead {
                tr { @for title in ["Tour", "Driving + waiting (min)", "Lateness (min)"] { th scope="col" { (title) } } }
            }
            tbody id=(ChooseId::FrontRows) {}
        }
    };
    widgets::panel(Panel::Choose, content)
}

pub(super) fn show(choice: &Choice, stage: &Stage, screen: &mut Screen) {
    screen.press(ChooseId::Knee, *choice.rule() == Rule::Knee);
    let price = short(choice.price(), 2);
    screen.value(ChooseId::Price, short(libm::log10(choice.price()), 2));
    screen.attribute(ChooseId::Price, "aria-valuetext", format!("as much as {price} min of driving or waiting"));
    screen.show(ChooseId::ClearDays, stage.look().days);
}
