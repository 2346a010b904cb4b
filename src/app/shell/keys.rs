//! The keyboard. `index.html` lists the keys under `?`.

use crate::app::activities::Activities;
use crate::app::activities::layers::Layers;
use crate::app::document::current::DocumentMessage;
use crate::app::embed::deck::{Deck, DeckMessage};
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::panel::{Dialog, Panel};
use crate::app::page::stage::{Stage, StageMessage};
use crate::app::page::view::View;
use crate::app::page::way::Way;
use crate::app::pictures::axes::{AxesMessage, ZOOM_STEP};
use crate::app::pictures::pointer::PointerMessage;
use crate::app::pictures::portfolio::brushing::{BrushMessage, End};
use crate::app::pictures::verbs::zoom;
use crate::app::run::choice::ChoiceMessage;
use crate::app::run::days::DaysMessage;
use crate::app::run::decision::{DecisionMessage, MANY_YEARS};
use crate::app::run::next_run::NextRunMessage;
use crate::app::run::parts::PinResult;
use crate::app::run::session::SessionMessage;
use crate::app::run::verbs::step;
use enumset::EnumSet;

pub(crate) struct KeyMeaning {
    pub message: Message,
    /// Whether the browser should leave the key alone.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub is_used_up: bool,
}

pub(super) fn meaning(press: &KeyPress, layers: Layers, activities: &Activities) -> Option<KeyMeaning> {
    let has_dialog = layers.stage().dialog().is_some();
    let of_activity = || activities.parts_for(layers.problem()).find_map(|part| part.key_message(press, layers));
    if !has_dialog
        && !press.alt
        && let Some(message) = of_activity()
    {
        return Some(KeyMeaning { message, is_used_up: true });
    }
    let deck = &layers.embed.deck;
    if let Some(way) = slide_turn(press, deck) {
        return Some(KeyMeaning { message: DeckMessage::Turn(way).into(), is_used_up: deck.has_spoken() });
    }
    let singles = layers.single_controls();
    let end = if press.shift { End::Better } else { End::Worse };
    let message = match (press.key.as_str(), press.focus) {
        ("escape", _) if has_dialog => StageMessage::CloseDialog.into(),
        _ if has_dialog || press.alt => return None,
        ("escape", _) => StageMessage::Escape.into(),
        _ if press.focus.is_typing() => return None,
        _ if press.command && singles.is_some() => return None,
        ("z", _) if press.command && press.shift => DocumentMessage::Redo.into(),
        ("z", _) if press.command => DocumentMessage::Undo.into(),
        ("y", _) if press.command => DocumentMessage::Redo.into(),
        _ if press.command => return None,
        (" ", Focus::Button) => return None,
        ("arrowleft" | "arrowup" | "arrowright" | "arrowdown", Focus::Slider) => return None,
        ("arrowup" | "arrowleft", Focus::Places) => PointerMessage::Light(Way::Back).into(),
        ("arrowdown" | "arrowright", Focus::Places) => PointerMessage::Light(Way::Forward).into(),
        ("enter", Focus::Places) => PointerMessage::VisitLit.into(),
        ("arrowleft", Focus::Brushes) => BrushMessage::Beside(Way::Back).into(),
        ("arrowright", Focus::Brushes) => BrushMessage::Beside(Way::Forward).into(),
        ("arrowup", Focus::Brushes) => BrushMessage::Move(end, Way::Back).into(),
        ("arrowdown", Focus::Brushes) => BrushMessage::Move(end, Way::Forward).into(),
        ("delete" | "backspace", Focus::Brushes) => BrushMessage::Clear.into(),
        (key, _) if singles.is_some_and(|controls| !goes_with(key, controls)) => return None,
        (key, _) => {
            match activities.descriptors(layers.problem()).find(|(_, descriptor)| descriptor.navigation().key == key) {
                Some((activity, _)) => StageMessage::Go(activity).into(),
                None => shortcut(key, layers.stage())?,
            }
        }
    };
    Some(KeyMeaning { message, is_used_up: true })
}

/// A focused frame swallows the clicker's keys, so they are passed on to the deck.
fn slide_turn(press: &KeyPress, deck: &Deck) -> Option<Way> {
    let arrows_turn = deck.has_spoken() && !matches!(press.focus, Focus::Text | Focus::Answer | Focus::Slider);
    match press.key.as_str() {
        _ if !deck.is_possible() || press.focus == Focus::Code => None,
        "pagedown" => Some(Way::Forward),
        "pageup" => Some(Way::Back),
        "arrowright" if arrows_turn => Some(Way::Forward),
        "arrowleft" if arrows_turn => Some(Way::Back),
        _ => None,
    }
}

/// Whether a shortcut stays within what a page with these few controls offers.
fn goes_with(key: &str, controls: EnumSet<Control>) -> bool {
    let needs: &[Control] = match key {
        "arrowleft" | "arrowright" | "[" | "]" | "+" | "=" | "-" | "0" | "p" | "t" | "l" | "x" | "?" => return true,
        " " | "f" => &[Control::Run, Control::Transport],
        "s" => &[Control::Step, Control::Transport],
        "b" | "r" => &[Control::Transport],
        "n" => &[Control::Seed],
        "d" | "m" => &[Control::Days],
        _ => &[],
    };
    needs.iter().any(|&control| controls.contains(control))
}

/// Of a tour's message and a portfolio's, only the one for the open instance has any effect.
fn beside(way: Way) -> Message {
    Message::all(vec![ChoiceMessage::Beside(way).into(), DecisionMessage::Beside(way).into()])
}

fn shortcut(key: &str, stage: &Stage) -> Option<Message> {
    Some(match key {
        "arrowleft" | "[" => beside(Way::Back),
        "arrowright" | "]" => beside(Way::Forward),
        " " => SessionMessage::RunOrPause.into(),
        "s" => step(),
        "b" => SessionMessage::Back.into(),
        "+" | "=" => zoom(ZOOM_STEP),
        "-" => zoom(1.0 / ZOOM_STEP),
        "r" => SessionMessage::StartOver.into(),
        "k" => PinResult.into(),
        "f" => NextRunMessage::ToggleFullSpeed.into(),
        "a" => NextRunMessage::NextAlgorithm.into(),
        "n" => NextRunMessage::NewSeed.into(),
        "d" => Message::all(vec![DaysMessage::PlayOne.into(), DecisionMessage::AddYears(1).into()]),
        "m" => Message::all(vec![DaysMessage::AddMany.into(), DecisionMessage::AddYears(MANY_YEARS).into()]),
        "g" => StageMessage::ToggleGap.into(),
        "p" => StageMessage::TogglePresenting.into(),
        "t" => StageMessage::ToggleTheme.into(),
        "1" => StageMessage::Enlarge(Some(View::Map)).into(),
        "2" => StageMessage::Enlarge(Some(View::Front)).into(),
        "3" => StageMessage::Enlarge(Some(View::Timeline)).into(),
        "4" if stage.look().days => StageMessage::Enlarge(Some(View::Histogram)).into(),
        "4" => StageMessage::Enlarge(Some(View::Progress)).into(),
        "0" => Message::all(vec![StageMessage::Enlarge(None).into(), AxesMessage::Fit.into()]),
        "l" => StageMessage::TogglePanel(Panel::Lessons).into(),
        "i" => StageMessage::ToggleInside.into(),
        "o" => StageMessage::TogglePanel(Panel::Instance).into(),
        "," => StageMessage::TogglePanel(Panel::Settings).into(),
        "x" => StageMessage::TogglePanel(Panel::Share).into(),
        "?" => StageMessage::OpenDialog(Dialog::Help).into(),
        _ => return None,
    })
}
