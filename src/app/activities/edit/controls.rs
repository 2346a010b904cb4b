//! The controls for changing the instance.

use super::columns::Tool;
use super::editor::{Editor, EditorMessage};
use super::ids::EditId;
use crate::Error;
use crate::app::document::tour_document::TourDocument;
use crate::app::document::verbs::DocumentVerb;
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{self, button, number_input, plain_button};
use crate::error::Noun;
use crate::text::named;
use crate::words::numbers::percent;
use crate::words::phrase;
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
    let tools = [
        (Tool::Move, phrase!("edit-tool-move")),
        (Tool::Add, phrase!("edit-tool-add")),
        (Tool::Remove, phrase!("edit-tool-remove")),
    ];
    html! {
        span.segments role="group" aria-label=(phrase!("edit-tools")) {
            @for (tool, label) in tools {
                (button(EditId::Tool(tool), EditVerb::Tool.on(tool), label))
            }
        }
        label.slider {
            (phrase!("edit-traffic")) " "
            input type="range" id=(EditId::Traffic) data-set=(EditVerb::Traffic) min="0" max="1" step="0.05" value="0";
            span id=(EditId::TrafficValue) aria-hidden="true" {}
        }
        (plain_button(PageVerb::Panel.on(Panel::Edit), phrase!("edit-open-table")))
        (button(EditId::Undo, DocumentVerb::Undo, phrase!("edit-undo")))
        (button(EditId::Redo, DocumentVerb::Redo, phrase!("edit-redo")))
    }
}

pub(super) fn panel() -> Markup {
    let name = html! { input.long type="text" id=(EditId::EditName) data-set=(EditVerb::DayName); };
    let ending = html! {
        select id=(EditId::EditEnd) data-set=(EditVerb::DayEnd) {
            (widgets::option("depot", phrase!("edit-ending-depot")))
            (widgets::option("last-visit", phrase!("edit-ending-last-visit")))
            (widgets::option("elsewhere", phrase!("edit-ending-elsewhere")))
        }
    };
    let content = html! {
        h2 { (phrase!("edit-title")) }
        p { (phrase!("edit-how-to-add-window")) " " span id=(EditId::SavedNote) {} }
        div.scroll tabindex="0" role="group" aria-label=(phrase!("edit-title")) {
            table.sheet { thead id=(EditId::EditHead) {} tbody id=(EditId::EditRows) {} }
        }
        div.row { (button(EditId::AddCustomer, EditVerb::AddCustomer, phrase!("edit-new-row"))) }
        div.field id=(EditId::PageField) {
            label for=(EditId::TablePage) { (phrase!("edit-rows")) }
            select id=(EditId::TablePage) data-set=(EditVerb::TablePage) {}
        }
        (widgets::field(EditId::EditName, phrase!("edit-name"), name))
        div.field id=(EditId::SpeedField) {
            label for=(EditId::EditSpeed) { (phrase!("edit-speed")) }
            (number_input(EditId::EditSpeed, EditVerb::DaySpeed))
        }
        (widgets::field(EditId::EditEnd, phrase!("edit-ending"), ending))
        div.row {
            label.tick {
                input type="checkbox" id=(EditId::EditClock) data-set=(EditVerb::DayClock);
                " " (phrase!("edit-clock"))
            }
        }
    };
    widgets::panel(Panel::Edit, content)
}

pub(super) fn show(editor: &Editor, document: TourDocument, screen: &mut Screen) {
    for &tool in Tool::VARIANTS {
        screen.press(EditId::Tool(tool), editor.tool() == tool);
    }
    screen.enable(EditId::Undo, document.can_undo());
    screen.offer(EditId::Redo, document.can_redo(), EditId::Undo);
    let traffic = document.instance().traffic;
    let in_words = if traffic > 0.0 {
        phrase!("edit-traffic-spread", spread = percent(traffic))
    } else {
        phrase!("edit-traffic-none")
    };
    screen.value(EditId::Traffic, traffic);
    screen.attribute(EditId::Traffic, "aria-valuetext", &in_words);
    screen.text(EditId::TrafficValue, in_words);
}
