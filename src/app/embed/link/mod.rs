//! The whole set-up as the part of a link after `#`. Links are stored data: every version must go on opening.

mod decision;
mod keys;
pub(crate) mod lesson_file;
mod location;
pub(crate) mod means;
mod read;
mod values;
mod write;

pub(crate) use location::Location;
pub(crate) use write::LessonScope;
pub(crate) use write::Subject;

use crate::app::document::current::{DocumentMessage, Source, Version};
use crate::app::embed::lesson::OpenLesson;
use crate::app::language::tag::Tag;
use crate::app::page::activity::Activity;
use crate::app::page::look::{Control, Look};
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, NoticeMessage};
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::pictures::axes::AxesMessage;
use crate::app::run::assignment::Assignment;
use crate::app::run::choice::{ChoiceMessage, Rule, Selection, USUAL_PRICE};
use crate::app::run::days::{DaysMessage, Played};
use crate::app::run::decision::MANY_YEARS;
use crate::app::run::decision::{DecisionMessage, DecisionState};
use crate::app::run::next_run::{NextRun, NextRunMessage};
use crate::app::run::scripts::ScriptMessage;
use crate::app::run::session::{END_OF_RUN, SessionMessage};
use crate::app::run::studies::StudyMessage;
use crate::app::run::traced_ant::TracedAntMessage;
use crate::formats::examples::{WELCOME, any_example};
use crate::run::Settings;
use crate::tsptw::Tour;
use crate::views::chart::Ranges;
use crate::words::Phrase;
use enumset::EnumSet;
use std::rc::Rc;

/// Everything that a link can say, apart from the instance.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Setup {
    pub next_run: NextRun,
    pub look: Look,
    /// The tour that is being put together by hand, or has been; and every whole one so far.
    pub tour: Tour,
    pub tries: Vec<Tour>,
    /// Tour B.
    pub versus: Tour,
    pub rule: Rule,
    pub price: Option<f64>,
    pub cap: Option<f64>,
    pub played: Played,
    /// All that the fields above are to a tour, for a portfolio.
    pub decision: DecisionState,
    /// The steps after which the run rests, and its lanes if they are not those of the plan.
    pub moment: Option<u64>,
    pub earlier: Option<Vec<Settings>>,
    /// Where the ant stands in its walk, counted from 0.
    pub ant_stop: usize,
    pub zoom: Option<Ranges>,
    pub autoplay: bool,
    /// Only an address can set it, and not a lesson's step.
    pub language: Option<Tag>,
    pub lesson: Option<OpenLesson>,
    pub assignment: Option<Assignment>,
    /// The address bar has it only while it is no starter and no draft.
    pub script: Option<Rc<str>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Link {
    pub version: Version,
    pub setup: Setup,
    /// One for each thing in it that could not be used.
    pub notes: Vec<Phrase>,
}

/// News: a link is about to set the whole page up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LinkOpening;

impl Sendable for LinkOpening {}

/// News: the link that is being opened has this lesson, or none.
#[derive(Clone, Debug)]
pub(crate) struct LessonInLink(pub Option<OpenLesson>);

impl Sendable for LessonInLink {}

impl Setup {
    /// What a link that names no activity is about.
    pub fn implied_activity(&self) -> Activity {
        if self.look.inside {
            Activity::Watch
        } else if self.look.days || !self.tour.is_empty() || self.decision.has_brush() || self.decision.years > 0 {
            Activity::Choose
        } else if self.next_run.rivals.is_empty() {
            Activity::Watch
        } else {
            Activity::Race
        }
    }

    /// The controls that a lesson's step or the link names one by one, if either does.
    pub fn single_controls(&self) -> Option<EnumSet<Control>> {
        let of_step = self.lesson.as_ref().and_then(|open_lesson| open_lesson.step().controls);
        of_step.or(self.look.single_controls())
    }

    /// The same without the tours, days and run that belong to one instance.
    pub fn without_work(self) -> Self {
        let Self { next_run, look, autoplay, language, lesson, assignment, script, .. } = self;
        Self { next_run, look, autoplay, language, lesson, assignment, script, ..Self::default() }
    }

    /// Whether `at=end` presses the page's one button, and so cannot name the end of a run.
    fn end_is_a_press(&self) -> bool {
        self.single_controls()
            .is_some_and(|singles| singles.contains(Control::Days) || singles.contains(Control::Study))
    }

    fn selection(&self) -> Selection {
        // A page whose control is the price starts with one.
        let needs_price = self.single_controls().is_some_and(|singles| singles.contains(Control::Price));
        let takes_usual_price = needs_price && self.price.is_none();
        Selection {
            rule: if takes_usual_price && self.rule == Rule::Knee {
                Rule::Price(USUAL_PRICE)
            } else {
                self.rule.clone()
            },
            price: if takes_usual_price { Some(USUAL_PRICE) } else { self.price },
            cap: self.cap,
            own: self.tour.clone(),
            tries: self.tries.clone(),
            kept: self.versus.clone(),
        }
    }

    fn names_algorithm(&self) -> bool {
        self.look.has_transport() || self.next_run.settings.algorithm != NextRun::default().settings.algorithm
    }
}

impl Link {
    /// What a bare visit opens on.
    pub fn welcome() -> Self {
        let instance = any_example(WELCOME).expect("the welcome day is built in");
        let look = Look { activity: Some(Activity::Try), ..Look::default() };
        let version = Version { instance, source: Source::BuiltIn };
        Self { version, setup: Setup { look, ..Setup::default() }, notes: Vec::new() }
    }

    /// Sets the whole page up as the link says. `open` is the way to open its instance.
    pub fn adopt(self, open: fn(Version) -> DocumentMessage, turn: &mut Turn) {
        let Self { version, setup, notes } = self;
        let has_notes = !notes.is_empty();
        turn.notify(Notice::notes(notes));
        turn.send(NoticeMessage::ClearProblems);
        turn.send(LinkOpening);
        turn.send(NextRunMessage::Adopt(setup.next_run.clone()));
        turn.send(open(version));
        let implied = setup.implied_activity();
        turn.send(StageMessage::Adopt { look: setup.look.clone(), implied, autoplay: setup.autoplay });
        turn.send(ChoiceMessage::Adopt(Box::new(setup.selection())));
        turn.send(LessonInLink(setup.lesson.clone()));
        if let Some(assignment) = &setup.assignment {
            turn.send(ScriptMessage::Assign(assignment.clone()));
        }
        if let Some(source) = &setup.script {
            turn.send(ScriptMessage::Receive(source.clone()));
        }
        if !has_notes {
            turn.send(NextRunMessage::Estimate);
        }
        setup.restore_work(turn);
    }
}

impl Setup {
    fn restore_work(self, turn: &mut Turn) {
        let is_press = self.moment == Some(END_OF_RUN) && self.end_is_a_press();
        if let Some(steps) = self.moment.filter(|_| !is_press) {
            turn.send(SessionMessage::Resume { steps, plays: self.autoplay, earlier: self.earlier.clone() });
        }
        // A new run lets go of a picked tour.
        turn.send(ChoiceMessage::SetRule(self.selection().rule));
        turn.send(DaysMessage::Adopt(self.played));
        turn.send(DecisionMessage::Adopt(self.decision.clone()));
        turn.send(TracedAntMessage::Await(self.ant_stop));
        turn.send(self.zoom.map_or(AxesMessage::Fit, AxesMessage::Show));
        let has_days_button = self.single_controls().is_some_and(|singles| singles.contains(Control::Days));
        match self.moment {
            Some(_) if is_press && has_days_button => {
                turn.send(DaysMessage::AddMany);
                turn.send(DecisionMessage::AddYears(MANY_YEARS));
            }
            Some(_) if is_press => turn.send(StudyMessage::StartPlan),
            None if self.autoplay => turn.send(SessionMessage::Autoplay),
            Some(_) | None => {}
        }
    }
}
