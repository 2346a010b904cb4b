//! The controls for changing the instance.

use super::columns::Tool;
use super::editor::{Editor, EditorMessage};
use super::ids::EditId;
use crate::Error;
use crate::app::document::current::Document;
use crate::app::document::verbs::DocumentVerb;
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{self, button, number_input, plain_button};
use crate::error::Noun;
use crate::text::{named, percent};
use maud::{Markup, html};
use strum::VariantArray;

/// What only this activity can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum EditVerb {
    Tool,
    TablePage,
    AddCustomer,
    RemoveCustomer,
    DayName,
    DaySpeed,
    DayEnd,
    Traffic,
    DayClock,
    Cell,
}

impl Verb for EditVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Tool => EditorMessage::SetTool(named(Noun::Choice, input.object)?).into(),
            Self::TablePage => EditorMessage::TurnTo(index(input.value)?).into(),
            Self::AddCustomer => EditorMessage::Add(None).into(),
            Self::RemoveCustomer => EditorMessage::RemoveRow(index(input.object)?).into(),
            Self::DayName => EditorMessage::Rename(input.text()).into(),
            Self::DaySpeed => EditorMessage::SetSpeed(input.text()).into(),
            Self::DayEnd => EditorMessage::SetEnding(named(Noun::Choice, input.value)?).into(),
            Self::Traffic => EditorMessage::SetTraffic(input.number()?).into(),
            Self::DayClock => EditorMessage::SetClock(input.is_ticked()).into(),
            Self::Cell => {
                let (column, place) = input.objects();
                EditorMessage::SetCell {
                    column: named(Noun::Choice, column)?,
                    place: index(place)?,
                    text: input.text(),
                }
                .into()
            }
        })
    }
}

pub(super) fn row() -> Markup {
    html! {
        span.segments role="group" aria-label="What a press on the map does" {
            @for (tool, label) in [(Tool::Move, "Move"), (Tool::Add, "Add"), (Tool::Remove, "Remove")] {
                (button(EditId::Tool(tool), EditVerb::Tool.on(tool), label))
            }
        }
        label.slider {
            "Traffic "
            input type="range" id=(EditId::Traffic) data-set=(EditVerb::Traffic) min="0" max="1" step="0.05" value="0";
            span id=(EditId::TrafficValue) aria-hidden="true" {}
        }
        (plain_button(PageVerb::Panel.on(Panel::Edit), "Table…"))
        (button(EditId::Undo, DocumentVerb::Undo, "Undo"))
        (button(EditId::Redo, DocumentVerb::Redo, "Redo"))
    }
}

pub(super) fn panel() -> Markup {
    let name = html! { input.long type="text" id=(EditId::EditName) data-set=(EditVerb::DayName); };
    let ending = html! {
        select id=(EditId::EditEnd) data-set=(EditVerb::DayEnd) {
            (widgets::option("depot", "Back at the depot"))
            (widgets::option("last-visit", "With the last visit"))
            (widgets::option("elsewhere", "At another place"))
        }
    };
    let content = html! {
        h2 { "The instance as a table" }
        p { "On the timeline, drag along an empty row for new hours. " span id=(EditId::SavedNote) {} }
        div.scroll tabindex="0" role="group" aria-label="The instance as a table" {
            table.sheet { thead id=(EditId::EditHead) {} tbody id=(EditId::EditRows) {} }
        }
        div.row { (button(EditId::AddCustomer, EditVerb::AddCustomer, "New row")) }
        div.field id=(EditId::PageField) {
            label for=(EditId::TablePage) { "Rows" }
            select id=(EditId::TablePage) data-set=(EditVerb::TablePage) {}
        }
        (widgets::field(EditId::EditName, "Name of the instance", name))
        div.field id=(EditId::SpeedField) {
            label for=(EditId::EditSpeed) { "Speed in km/h" }
            (number_input(EditId::EditSpeed, EditVerb::DaySpeed))
        }
        (widgets::field(EditId::EditEnd, "The tour ends", ending))
        div.row {
            label.tick {
                input type="checkbox" id=(EditId::EditClock) data-set=(EditVerb::DayClock);
                " Show clock times"
            }
        }
    };
    widgets::panel(Panel::Edit, content)
}

pub(super) fn show(editor: &Editor, document: &Document, screen: &mut Screen) {
    for &tool in Tool::VARIANTS {
        screen.press(EditId::Tool(tool), editor.tool() == tool);
    }
    screen.enable(EditId::Undo, document.can_undo());
    screen.offer(EditId::Redo, document.can_redo(), EditId::Undo);
    let traffic = document.instance().traffic;
    let in_words = if traffic > 0.0 { format!("±{}", percent(traffic)) } else { "none".into() };
    screen.value(EditId::Traffic, traffic);
    screen.attribute(EditId::Traffic, "aria-valuetext", &in_words);
    screen.text(EditId::TrafficValue, in_words);
}
