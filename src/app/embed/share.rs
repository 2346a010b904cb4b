//! The link to the set-up, and the snippet that embeds it.

use super::address::Address;
use super::course::catalogue::Catalogue;
use super::exports::Exports;
use super::link::Setup;
use crate::app::document::current::Document;
use crate::app::page::id::Id;
use crate::app::page::look::{GROUPS, VIEWS};
use crate::app::page::screen::Screen;
use crate::words::{Phrase, phrase};

/// Mail and chat programs cut links of about this many characters.
const LONG_LINK: usize = 8000;

/// What Share reads.
pub(crate) struct Sharing<'a> {
    pub address: &'a Address,
    pub document: &'a Document,
    pub exports: &'a Exports,
    pub lessons: &'a Catalogue,
    pub setup: Setup,
}

pub(crate) fn show_link(page: &Sharing, screen: &mut Screen) {
    let link = page.exports.link(&page.setup, page.document, page.address);
    screen.show(Id::LinkOffer, link.is_some());
    screen.show(Id::NoLink, link.is_none());
    let link = link.unwrap_or_default();
    let caution = if link.len() > LONG_LINK { phrase!("sharing-long-link") } else { Phrase::NOTHING };
    screen.show(Id::LessonScopeField, page.lessons.guided().is_some());
    screen.choose(Id::LessonScope, page.exports.lesson_scope());
    screen.check(Id::LinkAutoplay, page.exports.link_plays());
    screen.text(Id::LinkCopied, page.exports.copy_note(&link).unwrap_or(caution));
    screen.value(Id::Link, link);
}

pub(crate) fn show_embedding(page: &Sharing, screen: &mut Screen) {
    for view in VIEWS {
        screen.check(Id::EmbedView(view), page.exports.frames_view(view));
    }
    for control in GROUPS {
        screen.check(Id::EmbedControl(control), page.exports.frames_control(control));
    }
    screen.check(Id::EmbedAutoplay, page.exports.frame_plays());
    let snippet = page.exports.snippet(&page.setup, page.document, page.address).unwrap_or_default();
    let is_on_the_web = page.address.single_file().starts_with("http");
    let caution = if is_on_the_web { Phrase::NOTHING } else { phrase!("sharing-needs-server") };
    let element = page.exports.element_snippet(&page.setup, page.document, page.address).unwrap_or_default();
    let copy_note = page.exports.copy_note(&snippet.0).or(page.exports.copy_note(&element));
    screen.text(Id::SnippetCopied, copy_note.unwrap_or(caution));
    screen.value(Id::ElementSnippet, element);
    screen.value(Id::Snippet, &snippet.0);
    screen.html(Id::EmbedPreview, snippet);
}
