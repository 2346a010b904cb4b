//! The verbs that open, undo and forget an instance.

use super::current::DocumentMessage;
use super::goal_edits::GoalEdit;
use super::import::ImportMessage;
use super::instance_key::InstanceKey;
use super::storage::StorageMessage;
use crate::Error;
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::stage::StageMessage;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::formats::meaning::roles::Role;

/// The entry of the instance menu that leads to more ways of getting one.
pub(crate) const MORE_INSTANCES: &str = "more";

/// The entry for an instance that is neither built in nor saved.
pub(crate) const CURRENT_INSTANCE: &str = "current";

/// Most belong to the panel that reads a file.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum DocumentVerb {
    Instance,
    Forget,
    Undo,
    Redo,
    ChooseFile,
    ReadPasted,
    ColumnRole,
    ColumnUnit,
    ImportOption,
    ImportBudget,
    ImportGoal,
    Remedy,
    ReadWithoutEdits,
    KeepEdits,
    Generate,
}

impl Verb for DocumentVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Instance => pick_instance(input.value),
            Self::Forget => StorageMessage::Forget.into(),
            Self::Undo => DocumentMessage::Undo.into(),
            Self::Redo => DocumentMessage::Redo.into(),
            Self::ChooseFile => ImportMessage::ChooseFile.into(),
            Self::ReadPasted => ImportMessage::ReadField.into(),
            Self::ColumnRole => ImportMessage::SetRole(index(input.object)?, Role::named(input.value)?).into(),
            Self::ColumnUnit => ImportMessage::SetUnit(index(input.object)?, input.text()).into(),
            Self::ImportOption => Message::all(vec![PageVerb::Form.message(input)?, ImportMessage::ReadAgain.into()]),
            Self::ImportBudget => ImportMessage::SetBudget(input.text()).into(),
            Self::ImportGoal => ImportMessage::EditGoals(GoalEdit::of(input)?).into(),
            Self::Remedy => ImportMessage::TakeRemedy(index(input.object)?).into(),
            Self::ReadWithoutEdits => ImportMessage::ReadWithoutEdits.into(),
            Self::KeepEdits => ImportMessage::KeepEdits.into(),
            Self::Generate => ImportMessage::Generate.into(),
        })
    }
}

fn pick_instance(value: &str) -> Message {
    match (value, InstanceKey::parse(value)) {
        (_, Some(key)) => StorageMessage::Open(key).into(),
        (MORE_INSTANCES, _) => StageMessage::OpenPanel(Panel::Instance).into(),
        (CURRENT_INSTANCE, _) => Message::all(Vec::new()),
        (name, _) => ImportMessage::OpenExample(name.into()).into(),
    }
}
