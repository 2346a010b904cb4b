//! Where the markup's words become messages. A button names its action in `data-do`, and a field in `data-set`.

use super::notices::NoticeMessage;
use crate::Error;
use crate::app::activities::edit::editor::EditorMessage;
use crate::app::activities::lab::hand_in::HandInMessage;
use crate::app::activities::lessons::quiz::QuizMessage;
use crate::app::document::current::DocumentMessage;
use crate::app::document::import::ImportMessage;
use crate::app::document::storage::{DayKey, StorageMessage};
use crate::app::embed::clip::ClipMessage;
use crate::app::embed::course::progress::ProgressMessage;
use crate::app::embed::course::shelf::LessonMessage;
use crate::app::embed::deck::Way;
use crate::app::embed::exports::ExportMessage;
use crate::app::page::forms::FormMessage;
use crate::app::page::message::Message;
use crate::app::page::stage::{Panel, StageMessage};
use crate::app::pictures::axes::{AxesMessage, ZOOM_STEP};
use crate::app::run::choice::ChoiceMessage;
use crate::app::run::days::DaysMessage;
use crate::app::run::plan::{PlanMessage, pace_at};
use crate::app::run::scripts::LabMessage;
use crate::app::run::session::SessionMessage;
use crate::app::run::studies::StudyMessage;
use crate::app::run::walker::WalkerMessage;
use crate::error::quoted;
use crate::formats::meaning::roles::Role;
use crate::text::{named, power_of_ten, typed_number};

/// The entry of the instance menu that leads to more ways of getting one.
pub(crate) const MORE_INSTANCES: &str = "more";
/// The entry for an instance that is neither built in nor saved.
pub(crate) const CURRENT_INSTANCE: &str = "current";

/// `action` is a verb, and perhaps a space and its object. `value` is the control's; a ticked box has one, and others none.
pub(crate) fn meaning(action: &str, value: &str) -> Result<Message, Error> {
    let (verb, object) = action.split_once(' ').unwrap_or((action, ""));
    let is_ticked = !value.is_empty();
    let text = || value.to_owned();
    Ok(match verb {
        "run" => allowing(SessionMessage::Run),
        "pause" => SessionMessage::Pause.into(),
        "step" => allowing(step()),
        "back" => SessionMessage::Back.into(),
        "seek" => SessionMessage::Seek(typed_number(value)?).into(),
        "ant-stop" => Message::All(vec![SessionMessage::Pause.into(), WalkerMessage::GoTo(index(value)?).into()]),
        "record" => ClipMessage::Record.into(),
        "zoom-in" => zoom(ZOOM_STEP),
        "zoom-out" => zoom(1.0 / ZOOM_STEP),
        "zoom-fit" => AxesMessage::Fit.into(),
        "reset" => SessionMessage::StartOver.into(),
        "grain" => SessionMessage::SetGrain(named("step", value)?).into(),
        "pin" => SessionMessage::Pin.into(),
        "unpin" => SessionMessage::Unpin.into(),

        "algorithm" => PlanMessage::SetAlgorithm(value.parse()?).into(),
        "seed" => PlanMessage::SetSeed(typed_number(value)?).into(),
        "new-seed" => PlanMessage::NewSeed.into(),
        "budget" => PlanMessage::SetBudget(typed_number(&value.replace([' ', '_'], ""))?).into(),
        "budget-unit" => PlanMessage::SetUnit(named("unit", value)?).into(),
        "parameter" => PlanMessage::SetParameter(object.into(), typed_number(value)?).into(),
        "defaults" => PlanMessage::RestoreDefaults.into(),
        "mend" => PlanMessage::Mend.into(),
        "pace" => PlanMessage::SetPace(pace_at(typed_number(value)?)).into(),
        "toggle-speed" => PlanMessage::ToggleFullSpeed.into(),
        "add-rival" => PlanMessage::AddRival.into(),
        "copy-rival" => PlanMessage::CopyAsRival.into(),
        "rival" => {
            let (rival, name) = object.split_once(' ').unwrap_or((object, ""));
            PlanMessage::SetRivalParameter { rival: index(rival)?, name: name.into(), value: typed_number(value)? }
                .into()
        }
        "remove-rival" => PlanMessage::RemoveRival(index(object)?).into(),

        "panel" => StageMessage::TogglePanel(named("panel", object)?).into(),
        "open-panel" => StageMessage::OpenPanel(named("panel", object)?).into(),
        "close-panel" => StageMessage::ClosePanel.into(),
        "go" => StageMessage::Go(named("activity", object)?).into(),
        "more" => StageMessage::ToggleMore.into(),
        "companion" => StageMessage::SetCompanion(named("view", object)?).into(),
        "inside" => StageMessage::ToggleInside.into(),
        "reveal" => StageMessage::ToggleTruth.into(),
        "dialog" => StageMessage::OpenDialog(named("dialog", object)?).into(),
        "close-dialog" => StageMessage::CloseDialog.into(),
        "enlarge" => StageMessage::Enlarge(Some(named("view", object)?)).into(),
        "present" => StageMessage::TogglePresenting.into(),
        "theme" => StageMessage::SetTheme(named("theme", value)?).into(),
        "toggle-gap" => StageMessage::ToggleGap.into(),
        "layer" => StageMessage::SetLayer(named("layer", value)?).into(),

        "instance" => pick_instance(value),
        "forget" => StorageMessage::Forget.into(),
        "choose-file" => ImportMessage::ChooseFile.into(),
        "read-pasted" => ImportMessage::ReadField.into(),
        "column-role" => ImportMessage::SetRole(index(object)?, Role::named(value)?).into(),
        "column-unit" => ImportMessage::SetUnit(index(object)?, text()).into(),
        "generate" => ImportMessage::Generate.into(),
        "form" => FormMessage(named("field", object)?, text()).into(),
        "import-option" => {
            Message::All(vec![FormMessage(named("field", object)?, text()).into(), ImportMessage::ReadAgain.into()])
        }

        "undo" => DocumentMessage::Undo.into(),
        "redo" => DocumentMessage::Redo.into(),
        "tool" => EditorMessage::SetTool(named("tool", object)?).into(),
        "table-page" => EditorMessage::TurnTo(index(value)?).into(),
        "add-customer" => EditorMessage::Add(None).into(),
        "remove-customer" => EditorMessage::RemoveRow(index(object)?).into(),
        "day-name" => EditorMessage::Rename(text()).into(),
        "day-speed" => EditorMessage::SetSpeed(text()).into(),
        "day-end" => EditorMessage::SetEnding(named("ending", value)?).into(),
        "traffic" => EditorMessage::SetTraffic(typed_number(value)?).into(),
        "day-clock" => EditorMessage::SetClock(is_ticked).into(),
        "cell" => {
            let (column, place) = object.split_once(' ').unwrap_or((object, ""));
            EditorMessage::SetCell { column: named("column", column)?, place: index(place)?, text: text() }.into()
        }

        "knee" => ChoiceMessage::Knee.into(),
        "price" => ChoiceMessage::Price(power_of_ten(typed_number(value)?)).into(),
        "cap" if value.trim().is_empty() => ChoiceMessage::Knee.into(),
        "cap" => ChoiceMessage::Cap(typed_number(value)?).into(),
        "pick" => ChoiceMessage::PickRow(index(object)?).into(),
        "keep" => ChoiceMessage::ToggleKept.into(),
        "hand" => ChoiceMessage::TypeTour(text()).into(),
        "build" => ChoiceMessage::StartTour.into(),
        "visit" => ChoiceMessage::Visit(index(object)?).into(),
        "reopen" => ChoiceMessage::Reopen(index(value)?).into(),
        "shorter" => ChoiceMessage::Beside(Way::Back).into(),
        "more-punctual" => ChoiceMessage::Beside(Way::Forward).into(),
        "unvisit" => ChoiceMessage::TakeBack.into(),

        "play-day" => DaysMessage::PlayOne.into(),
        "many-days" => DaysMessage::AddMany.into(),
        "clear-days" => DaysMessage::Clear.into(),
        "day-objective" => DaysMessage::PileUp(named("objective", value)?).into(),

        "lesson" => LessonMessage::OpenNamed(object.into()).into(),
        "close-lesson" => LessonMessage::Close.into(),
        "lesson-back" => LessonMessage::Back.into(),
        "lesson-next" => LessonMessage::Next.into(),
        "lesson-step" => LessonMessage::GoTo(index(object)?).into(),
        "include" => LessonMessage::Include(object.into(), is_ticked).into(),
        "remove-lesson" => LessonMessage::Remove(object.into()).into(),
        "save-package" => LessonMessage::SavePackage.into(),
        "forget-progress" => ProgressMessage::Forget.into(),
        "choose" => QuizMessage::Choose(index(object)?).into(),
        "answer" => QuizMessage::Type(text()).into(),
        "check" => QuizMessage::Check.into(),
        "hint" => QuizMessage::Hint.into(),
        "tell" => QuizMessage::Tell.into(),

        "script" => LabMessage::Open(text()).into(),
        "save-script" => LabMessage::Save.into(),
        "forget-draft" => LabMessage::Forget.into(),
        "student" => HandInMessage::Sign(text()).into(),
        "hand-in" => allowing(HandInMessage::Start),

        "dismiss" => NoticeMessage::Dismiss.into(),
        "undo-notice" => NoticeMessage::Undo.into(),
        "remedy" => ImportMessage::TakeRemedy(index(object)?).into(),
        "read-without-edits" => ImportMessage::ReadWithoutEdits.into(),
        "keep-edits" => ImportMessage::KeepEdits.into(),
        "dismiss-doubts" => NoticeMessage::DismissDoubts.into(),
        "dismiss-warning" => NoticeMessage::DismissWarning.into(),

        "save" => ExportMessage::Save(named("file", object)?).into(),
        "save-picture" => {
            let (view, format) = object.split_once(' ').unwrap_or((object, ""));
            ExportMessage::SavePicture(named("view", view)?, named("format", format)?).into()
        }
        "print" => ExportMessage::Print.into(),
        "copy" => ExportMessage::Copy(named("text", object)?).into(),
        "open-in-full" => ExportMessage::OpenInFull.into(),
        "link-autoplay" => ExportMessage::LinkPlays(is_ticked).into(),
        "lesson-scope" => ExportMessage::SetLessonScope(named("scope", value)?).into(),
        "embed-autoplay" => ExportMessage::FramePlays(is_ticked).into(),
        "embed-view" => ExportMessage::EmbedView(named("view", object)?, is_ticked).into(),
        "embed-control" => ExportMessage::EmbedControl(named("control", object)?, is_ticked).into(),

        "study-preset" => StudyMessage::Preset(named("preset", object)?).into(),
        "study-instances" => StudyMessage::SetSubjects(named("instances", value)?).into(),
        "study-algorithm" => StudyMessage::Enter(object.parse()?, is_ticked).into(),
        "study-start" => StudyMessage::Start.into(),
        "study-plan" => StudyMessage::StartPlan.into(),
        "study-stop" => StudyMessage::StopOrCarryOn.into(),
        "study-indicator" => StudyMessage::SetIndicator(named("indicator", value)?).into(),
        "study-instance" => StudyMessage::ChartInstance(index(value)?).into(),
        "study-save" => StudyMessage::Save(named("format", object)?).into(),

        _ => return Err(Error::new(format!("the page has no action {}", quoted(action)))),
    })
}

/// Only a press of a button lets someone else's script run: no link, key or slide deck can.
fn allowing(message: impl Into<Message>) -> Message {
    Message::All(vec![LabMessage::Allow.into(), message.into()])
}

/// A step is of use only with its explanation in view.
pub(crate) fn step() -> Message {
    Message::All(vec![StageMessage::LookInside.into(), SessionMessage::Step.into()])
}

pub(crate) fn zoom(factor: f64) -> Message {
    AxesMessage::Zoom { factor, about: None }.into()
}

fn pick_instance(value: &str) -> Message {
    match (value, DayKey::parse(value)) {
        (_, Some(key)) => StorageMessage::Open(key).into(),
        (MORE_INSTANCES, _) => StageMessage::OpenPanel(Panel::Instance).into(),
        (CURRENT_INSTANCE, _) => Message::All(Vec::new()),
        (name, _) => ImportMessage::OpenExample(name.into()).into(),
    }
}

fn index(text: &str) -> Result<usize, Error> {
    text.parse().map_err(|_| Error::new(format!("the page has no row {}", quoted(text))))
}
