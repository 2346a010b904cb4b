//! The keyboard. `index.html` lists the keys under `?`.

use super::controls;
use crate::app::activities::lessons::quiz::QuizMessage;
use crate::app::document::current::DocumentMessage;
use crate::app::embed::deck::{Deck, DeckMessage, Way};
use crate::app::page::activity::Activity;
use crate::app::page::id::{Id, View};
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::stage::{Dialog, Panel, Stage, StageMessage};
use crate::app::pictures::axes::{AxesMessage, ZOOM_STEP};
use crate::app::pictures::pointer::PointerMessage;
use crate::app::run::choice::ChoiceMessage;
use crate::app::run::days::DaysMessage;
use crate::app::run::plan::PlanMessage;
use crate::app::run::session::SessionMessage;
use enumset::EnumSet;

/// What has the focus, by the keys that it needs for itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray)]
pub(crate) enum Focus {
    /// A text field or a menu: all keys.
    Text,
    /// The field for a lesson's number: all keys, and Enter checks it.
    Answer,
    /// The Lab's editor: all keys. Escape leaves it, and Control with Enter runs.
    Code,
    /// A slider or a box that scrolls: the arrows.
    Slider,
    /// A button or a tick box: the space bar.
    Button,
    /// The map or the timeline, where the arrows go from place to place.
    Places,
    #[default]
    Elsewhere,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct KeyPress {
    /// The browser's name for it, in lower case.
    pub key: String,
    /// Control, or Command on a Mac.
    pub command: bool,
    pub shift: bool,
    pub alt: bool,
    pub focus: Focus,
}

pub(crate) struct KeyMeaning {
    pub message: Message,
    /// Whether the browser should leave the key alone.
    pub is_used_up: bool,
}

/// `singles` are the controls on the page, if it has only some that were named.
pub(crate) fn meaning(
    press: &KeyPress,
    stage: &Stage,
    deck: &Deck,
    singles: Option<EnumSet<Control>>,
) -> Option<KeyMeaning> {
    if let Some(way) = slide_turn(press, deck) {
        return Some(KeyMeaning { message: DeckMessage::Turn(way).into(), is_used_up: deck.has_spoken() });
    }
    let message = match (press.key.as_str(), press.focus) {
        ("escape", _) if stage.dialog().is_some() => StageMessage::CloseDialog.into(),
        _ if stage.dialog().is_some() || press.alt => return None,
        ("escape", Focus::Code) => StageMessage::Attend(Id::Reference).into(),
        ("enter", Focus::Code) if press.command => {
            Message::All(vec![SessionMessage::Reset.into(), SessionMessage::Run.into()])
        }
        ("escape", _) => StageMessage::Escape.into(),
        ("enter", Focus::Answer) => QuizMessage::Check.into(),
        (_, Focus::Text | Focus::Answer | Focus::Code) => return None,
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
        ("delete" | "backspace", Focus::Places) if stage.is_editing() => PointerMessage::RemoveLit.into(),
        ("backspace", _) if stage.activity() == Activity::Try => ChoiceMessage::TakeBack.into(),
        (key, _) if singles.is_some_and(|controls| !goes_with(key, controls)) => return None,
        (key, _) => shortcut(key, stage)?,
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

fn shortcut(key: &str, stage: &Stage) -> Option<Message> {
    Some(match key {
        "arrowleft" | "[" => ChoiceMessage::Beside(Way::Back).into(),
        "arrowright" | "]" => ChoiceMessage::Beside(Way::Forward).into(),
        " " => SessionMessage::RunOrPause.into(),
        "s" => controls::step(),
        "b" => SessionMessage::Back.into(),
        "+" | "=" => controls::zoom(ZOOM_STEP),
        "-" => controls::zoom(1.0 / ZOOM_STEP),
        "r" => SessionMessage::StartOver.into(),
        "k" => SessionMessage::Pin.into(),
        "f" => PlanMessage::ToggleFullSpeed.into(),
        "a" => PlanMessage::NextAlgorithm.into(),
        "n" => PlanMessage::NewSeed.into(),
        "d" => DaysMessage::PlayOne.into(),
        "m" => DaysMessage::AddMany.into(),
        "g" => StageMessage::ToggleGap.into(),
        "p" => StageMessage::TogglePresenting.into(),
        "t" => StageMessage::ToggleTheme.into(),
        "1" => StageMessage::Enlarge(Some(View::Map)).into(),
        "2" => StageMessage::Enlarge(Some(View::Front)).into(),
        "3" => StageMessage::Enlarge(Some(View::Timeline)).into(),
        "4" if stage.look().days => StageMessage::Enlarge(Some(View::Histogram)).into(),
        "4" => StageMessage::Enlarge(Some(View::Progress)).into(),
        "0" => Message::All(vec![StageMessage::Enlarge(None).into(), AxesMessage::Fit.into()]),
        "l" => StageMessage::TogglePanel(Panel::Lessons).into(),
        "h" => StageMessage::Go(Activity::Try).into(),
        "w" => StageMessage::Go(Activity::Watch).into(),
        "i" => StageMessage::ToggleInside.into(),
        "v" => StageMessage::Go(Activity::Race).into(),
        "c" => StageMessage::Go(Activity::Choose).into(),
        "e" => StageMessage::Go(Activity::Day).into(),
        "o" => StageMessage::TogglePanel(Panel::Instance).into(),
        "," => StageMessage::TogglePanel(Panel::Settings).into(),
        "x" => StageMessage::TogglePanel(Panel::Share).into(),
        "u" => StageMessage::Go(Activity::Study).into(),
        "j" => StageMessage::Go(Activity::Lab).into(),
        "?" => StageMessage::OpenDialog(Dialog::Help).into(),
        _ => return None,
    })
}
