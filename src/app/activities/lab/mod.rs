//! The Lab: writing a solver, and handing it in.

mod caption;
mod controls;
pub(crate) mod engine;
mod former_solver;
pub(crate) mod hand_in;
pub(crate) mod ids;
mod reference;
mod report_check;
pub(crate) mod submission;
mod workspace;

use crate::Error;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part};
use crate::app::activities::layers::Layers;
use crate::app::document::entry::Kind;
use crate::app::document::import::other_files::{FileKind, OtherFile};
use crate::app::document::storage::store::{Change, Store};
use crate::app::embed::course::catalogue::LessonMessage;
use crate::app::embed::link::LinkOpening;
use crate::app::page::activity::{Activity, Needs};
use crate::app::page::id::Slot;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::message::{Delivery, Message};
use crate::app::page::operation::Operation;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::stage::{Entered, Left, StageMessage};
use crate::app::page::turn::Turn;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::app::run::next_run::NextRunMessage;
use crate::app::run::scripts::{ScriptMessage, checked};
use crate::app::run::session::SessionMessage;
use crate::formats::json;
use crate::run::Algorithm;
use crate::words::phrase;
use former_solver::FormerSolver;
use hand_in::{HandIn, HandInMessage};
use ids::LabId;
use maud::{Markup, html};
use submission::Submission;

pub(super) struct LabActivity {
    hand_in: HandIn,
    former_solver: Option<FormerSolver>,
}

impl LabActivity {
    pub fn new(store: &Store) -> Self {
        Self { hand_in: HandIn::new(store), former_solver: None }
    }
}

impl Part for LabActivity {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::LabVerb::interpret(operation)
    }

    fn key_message(&self, press: &KeyPress, _: Layers) -> Option<Message> {
        match (press.key.as_str(), press.focus) {
            ("escape", Focus::Code) => Some(StageMessage::Attend(LabId::Reference.into()).into()),
            ("enter", Focus::Code) if press.command => {
                Some(Message::all(vec![SessionMessage::Reset.into(), SessionMessage::Run.into()]))
            }
            _ => None,
        }
    }

    fn handle(&mut self, delivery: &mut Delivery, layers: Layers, turn: &mut Turn) -> Result<(), Error> {
        if let Some(message) = delivery.take() {
            self.hand_in.update(message, &layers.runs.scripts, &layers.runs.studies, turn)?;
        }
        if let Some(Entered(Activity::Lab)) = delivery.hear()
            && Algorithm::Script.check(layers.documents.document.instance()).is_ok()
        {
            self.former_solver =
                self.former_solver.take().or_else(|| FormerSolver::of(&layers.runs.next_run, &layers.runs.scripts));
            turn.send(NextRunMessage::UseScript);
        }
        if let Some(Left(left)) = delivery.hear()
            && let Some(former) = self.former_solver.take()
            && left == Activity::Lab
        {
            former.restore(&layers.runs.next_run, turn);
        }
        if let Some(LinkOpening) = delivery.hear() {
            self.former_solver = None;
        }
        if let Some(change) = delivery.hear::<Change>().filter(|change| change.is_of(Kind::Student)) {
            turn.send(HandInMessage::Changed(change));
        }
        match delivery.hear::<OtherFile>() {
            Some(file) if file.kind == FileKind::Report => file.open_with(open_report, turn),
            Some(file) if file.kind == FileKind::Script => file.open_with(open_script, turn),
            _ => {}
        }
        Ok(())
    }

    fn follow(&mut self, layers: Layers, turn: &mut Turn) {
        self.former_solver.take_if(|former| former.is_superseded(&layers.runs.scripts, &layers.runs.session));
        self.hand_in.follow(&layers.runs.scripts, &layers.runs.studies, turn);
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        workspace::show(&workspace::Workspace::new(layers, &self.hand_in), screen);
    }
}

impl ActivityDescriptor for LabActivity {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-lab"), mode: None, key: "j" }
    }

    fn needs(&self) -> Needs {
        Needs { shows_script: true, ..Needs::default() }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Workspace => controls::workspace(),
            Slot::More => controls::more(),
            _ => html! {},
        }
    }

    fn caption(&self, layers: Layers) -> String {
        caption::caption(&caption::Scripting::new(layers))
    }

    fn views(&self, _: Layers) -> (Pattern, Vec<View>) {
        (Pattern::Single, vec![View::Front])
    }

    /// A link or a key may have set another solver, and the menu then leads back.
    fn picks_solver(&self, layers: Layers) -> bool {
        layers.runs.next_run.has_script()
    }
}

fn open_report(text: &str) -> Result<Message, Error> {
    Ok(HandInMessage::Open(Submission::read(&json::parse(text)?)?).into())
}

fn open_script(text: &str) -> Result<Message, Error> {
    let source = checked(text)?;
    Ok(Message::all(vec![
        ScriptMessage::Receive(source).into(),
        LessonMessage::Close.into(),
        StageMessage::Go(Activity::Lab).into(),
    ]))
}
