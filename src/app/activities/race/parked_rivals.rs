//! Where a race's rivals wait while the user does something else.

use crate::app::document::current::Document;
use crate::app::page::activity::Activity;
use crate::app::page::made_for::MadeFor;
use crate::app::page::turn::Turn;
use crate::app::run::assignment::Assignment;
use crate::app::run::next_run::{MOST_RIVALS, NextRun, NextRunMessage, change_places};
use crate::app::run::session::{Session, SessionMessage};
use crate::app::run::studies::papers_algorithms;
use crate::run::{Algorithm, Settings};

const USUAL_RIVALS: usize = 2;

#[derive(Default)]
pub(crate) struct ParkedRivals {
    rivals: Vec<Settings>,
    /// The algorithm that they were to race against.
    lead: Option<Algorithm>,
    /// The steps at which their race was left, for the instance's revision and the lead's settings at that time.
    moment: MadeFor<(u64, Settings), u64>,
}

/// The race as it stands.
#[derive(Clone, Copy)]
pub(crate) struct RaceContext<'a> {
    pub next_run: &'a NextRun,
    pub document: &'a Document,
    pub session: &'a Session,
    pub assignment: Option<&'a Assignment>,
}

impl ParkedRivals {
    /// The user has moved on to this activity.
    pub fn enter(
        &mut self,
        activity: Activity,
        RaceContext { next_run, document, session, assignment }: RaceContext,
        turn: &mut Turn,
    ) {
        let conditions = (document.stamp().revision, next_run.settings.clone());
        match activity {
            Activity::Race if next_run.rivals.is_empty() && next_run.has_room_for_rival() => {
                let mut waiting = std::mem::take(&mut self.rivals);
                if let Some(former) = self.lead {
                    change_places(&mut waiting, former, next_run.settings.algorithm);
                }
                turn.send(NextRunMessage::SetRivals(if waiting.is_empty() {
                    usual_rivals(next_run, assignment)
                } else {
                    waiting
                }));
                turn.send(match std::mem::take(&mut self.moment).current(&conditions) {
                    Some(&steps) => SessionMessage::Resume { steps, plays: false, earlier: None },
                    None => SessionMessage::Reset,
                });
            }
            // A study repeats the race, so the rivals stay.
            Activity::Race | Activity::Study => {}
            _ if !next_run.rivals.is_empty() => {
                self.lead = Some(next_run.settings.algorithm);
                self.rivals = next_run.rivals.clone();
                let steps = session.moment().filter(|_| session.earlier_settings().is_none());
                self.moment = steps.map(|steps| MadeFor::new(conditions, steps)).unwrap_or_default();
                turn.send(NextRunMessage::SetRivals(Vec::new()));
                turn.send(SessionMessage::Reset);
            }
            _ => {}
        }
    }
}

/// Those that Hand in will meet, or else the paper's.
fn usual_rivals(next_run: &NextRun, assignment: Option<&Assignment>) -> Vec<Settings> {
    let (algorithms, count) = match assignment.map(Assignment::rivals) {
        Some(rivals) => (rivals.to_vec(), MOST_RIVALS),
        None => (papers_algorithms(), USUAL_RIVALS),
    };
    let others = algorithms.into_iter().filter(|other| *other != next_run.settings.algorithm);
    others.take(count).map(Settings::new).collect()
}
