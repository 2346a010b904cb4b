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
use crate::text::{named, power_of_ten};
use crate::words::{digits, numbers, phrase};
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
    PriceValue,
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
        (button(ChooseId::Knee, ChooseVerb::Knee, phrase!("choose-knee")))
        span.single id=(ChooseId::Neighbours) role="group" aria-label=(phrase!("choose-neighbours")) {
            button type="button" data-do=(ChooseVerb::Shorter)
                { span aria-hidden="true" { "←" } " " (phrase!("choose-shorter")) }
            button type="button" data-do=(ChooseVerb::MorePunctual)
                { (phrase!("choose-more-punctual")) " " span aria-hidden="true" { "→" } }
        }
        label.slider id=(ChooseId::PriceField) {
            (phrase!("choose-price")) " "
            input type="range" id=(ChooseId::Price) data-set=(ChooseVerb::Price) min=(-PRICE_DECADES)
                max=(PRICE_DECADES) step="0.05" value="0";
            span id=(ChooseId::PriceValue) aria-hidden="true" {}
        }
        (button(ChooseId::PlayDay, ChooseVerb::PlayDay, phrase!("days-play-one")))
        (button(ChooseId::ManyDays, ChooseVerb::ManyDays, phrase!("days-add-many")))
        (button(ChooseId::ClearDays, ChooseVerb::ClearDays, phrase!("days-clear")))
        (plain_button(PageVerb::Panel.on(Panel::Choose), phrase!("choose-open-details")))
    }
}

pub(super) fn panel() -> Markup {
    let cap = html! {
        input type="text" inputmode="decimal" id=(ChooseId::Cap) data-set=(ChooseVerb::Cap)
            placeholder=(phrase!("choose-limit-none"));
        small id=(ChooseId::CapNote) {}
    };
    let objective = html! {
        select id=(ChooseId::DayObjective) data-set=(ChooseVerb::DayObjective) {
            (widgets::option("lateness", phrase!("days-objective-lateness")))
            (widgets::option("effort", phrase!("days-objective-effort")))
        }
    };
    let front_titles = [phrase!("choose-tour"), phrase!("choose-effort"), phrase!("choose-lateness")];
    let content = html! {
        h2 { (phrase!("choose-title")) }
        (widgets::field(ChooseId::Cap, phrase!("choose-limit"), cap))
        div id=(ChooseId::Details) {
            table id=(ChooseId::Comparison) aria-label=(phrase!("choose-comparison")) {}
            div.row {
                (button(ChooseId::Keep, ChooseVerb::Keep, phrase!("choose-keep")))
                button type="button" id="print" data-do=(EmbedVerb::Print) { (phrase!("choose-print")) }
            }
            table id=(ChooseId::Stops) aria-label=(phrase!("choose-stops")) {}
        }
        (widgets::field(ChooseId::DayObjective, phrase!("days-objective"), objective))
        h2 { (phrase!("choose-own-title")) }
        div.field.wide {
            input type="text" id=(ChooseId::Hand) data-set=(ChooseVerb::Hand)
                aria-label=(phrase!("choose-own-field")) placeholder="3, 1, 2";
            small id=(ChooseId::HandNote) aria-live="polite" {}
        }
        div.row {
            (plain_button(RunVerb::Build, phrase!("choose-pick-on-map")))
            (button(ChooseId::Unvisit, RunVerb::Unvisit, phrase!("choose-take-back")))
        }
        h2 { (phrase!("choose-front")) }
        p id=(ChooseId::NoFront) { (phrase!("choose-front-empty")) }
        table id=(ChooseId::FrontTable) aria-label=(phrase!("choose-front")) {
            thead { tr { @for title in front_titles { th scope="col" { (title) } } } }
            tbody id=(ChooseId::FrontRows) {}
        }
    };
    widgets::panel(Panel::Choose, content)
}

pub(super) fn show(choice: &Choice, stage: &Stage, screen: &mut Screen) {
    screen.press(ChooseId::Knee, *choice.rule() == Rule::Knee);
    let price = numbers::short(choice.price(), 2);
    screen.value(ChooseId::Price, digits::short(libm::log10(choice.price()), 2));
    screen.attribute(ChooseId::Price, "aria-valuetext", phrase!("choose-price-spoken", price = price));
    screen.text(ChooseId::PriceValue, phrase!("choose-price-value", price = price));
    screen.show(ChooseId::ClearDays, stage.look().days);
}
