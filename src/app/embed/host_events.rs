//! Tells the page that an element is in about each run that finishes there.

use crate::app::document::current::Document;
use crate::app::page::effect::{Effect, News};
use crate::app::page::hosting::Hosting;
use crate::app::page::turn::Turn;
use crate::app::run::session::{Phase, Session};
use crate::formats::result_json;

#[derive(Default)]
pub(crate) struct HostEvents {
    has_host: bool,
    /// The session's number for the run that was last told of.
    told: Option<u64>,
}

impl HostEvents {
    pub fn new(hosting: Hosting) -> Self {
        Self { has_host: hosting == Hosting::Element, told: None }
    }

    pub fn follow(&mut self, document: &Document, session: &Session, turn: &mut Turn) {
        let is_news = self.has_host && session.phase() == Phase::Finished && self.told != Some(session.number());
        if let Some(lead) = session.lanes().first().filter(|_| is_news) {
            self.told = Some(session.number());
            turn.emit(Effect::Announce(News::Result, result_json::write_any(&lead.outcome(), document.instance())));
        }
    }
}
