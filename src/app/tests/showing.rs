//! The app's parts side by side, for tests to read.

use crate::Error;
use crate::app::activities::Activities;
use crate::app::document::current::Document;
use crate::app::document::storage::Storage;
use crate::app::document::storage::store::Store;
use crate::app::embed::address::Address;
use crate::app::embed::course::catalogue::Catalogue;
use crate::app::embed::course::progress::Progress;
use crate::app::embed::exports::Exports;
use crate::app::embed::link::Setup;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::stage::Stage;
use crate::app::pictures::axes::Axes;
use crate::app::pictures::cloud::Cloud;
use crate::app::pictures::pointer::Pointer;
use crate::app::run::choice::Choice;
use crate::app::run::days::Days;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Scripts;
use crate::app::run::studies::Studies;
use crate::app::run::traced_ant::TracedAnt;
use crate::app::shell::output::Output;

pub(crate) struct Showing<'a> {
    pub output: Output<'a>,
    pub setup: Setup,
    pub address: &'a Address,
    pub axes: &'a Axes,
    pub choice: &'a Choice,
    pub cloud: &'a Cloud,
    pub days: &'a Days,
    pub document: &'a Document,
    pub exports: &'a Exports,
    pub fronts: Fronts<'a>,
    pub scripts: &'a Scripts,
    pub lessons: &'a Catalogue,
    pub next_run: &'a NextRun,
    pub pointer: &'a Pointer,
    pub progress: &'a Progress,
    pub scores: &'a Scores,
    pub stage: &'a Stage,
    pub storage: &'a Storage,
    pub studies: &'a Studies,
    pub traced_ant: &'a TracedAnt,
}

impl<'a> Showing<'a> {
    pub fn new(output: Output<'a>) -> Self {
        let layers = output.layers;
        Self {
            output,
            setup: layers.setup_to_share(),
            address: &layers.embed.address,
            axes: &layers.pictures.axes,
            choice: &layers.runs.choice,
            cloud: &layers.pictures.cloud,
            days: &layers.runs.days,
            document: &layers.documents.document,
            exports: &layers.embed.exports,
            fronts: layers.runs.fronts(),
            scripts: &layers.runs.scripts,
            lessons: &layers.embed.lessons,
            next_run: &layers.runs.next_run,
            pointer: &layers.pictures.pointer,
            progress: &layers.embed.progress,
            scores: &layers.runs.scores,
            stage: &layers.page.stage,
            storage: &layers.documents.storage,
            studies: &layers.runs.studies,
            traced_ant: &layers.runs.traced_ant,
        }
    }
}

impl<'a> std::ops::Deref for Showing<'a> {
    type Target = Output<'a>;

    fn deref(&self) -> &Output<'a> {
        &self.output
    }
}

/// What an action would do with a value, in any app.
pub fn meaning(action: &str, value: &str) -> Result<Message, Error> {
    let operation = Operation { action: action.into(), value: value.into(), id: None };
    crate::app::shell::verbs::meaning(&operation, &Activities::new(&Store::default()))
}
