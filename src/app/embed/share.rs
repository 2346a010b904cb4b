//! The link to the set-up, and the snippet that embeds it.

use crate::app::page::id::Id;
use crate::app::page::look::{GROUPS, VIEWS};
use crate::app::page::screen::Screen;
use crate::app::page::stage::Dialog;
use crate::app::shell::showing::Showing;

/// Mail and chat programs cut links of about this many characters.
const LONG_LINK: usize = 8000;

pub(crate) fn show_link(page: &Showing, screen: &mut Screen) {
    let link = page.exports.link(&page.setup, page.document, page.address);
    screen.show(Id::LinkOffer, link.is_some());
    screen.show(Id::NoLink, link.is_none());
    let link = link.unwrap_or_default();
    let caution = if link.len() > LONG_LINK {
        "This link is long; some mail and chat programs will cut it. A file is safer."
    } else {
        ""
    };
    screen.show(Id::LessonScopeField, page.lessons.guided().is_some());
    screen.choose(Id::LessonScope, page.exports.lesson_scope());
    screen.check(Id::LinkAutoplay, page.exports.link_plays());
    screen.text(Id::LinkCopied, page.exports.copy_note(&link).unwrap_or(caution));
    screen.value(Id::Link, link);
}

pub(crate) fn show_embedding(page: &Showing, screen: &mut Screen) {
    if page.stage.dialog() != Some(Dialog::Embed) {
        return screen.html(Id::EmbedPreview, "");
    }
    for view in VIEWS {
        screen.check(Id::EmbedView(view), page.exports.frames_view(view));
    }
    for control in GROUPS {
        screen.check(Id::EmbedControl(control), page.exports.frames_control(control));
    }
    screen.check(Id::EmbedAutoplay, page.exports.frame_plays());
    let snippet = page.exports.snippet(&page.setup, page.document, page.address).unwrap_or_default();
    let is_on_the_web = page.address.single_file().starts_with("http");
    let caution = if is_on_the_web { "" } else { "Put paretour.html on a web server, and its address in the snippet." };
    let element = page.exports.element_snippet(&page.setup, page.document, page.address).unwrap_or_default();
    let copy_note = page.exports.copy_note(&snippet).or(page.exports.copy_note(&element));
    screen.text(Id::SnippetCopied, copy_note.unwrap_or(caution));
    screen.value(Id::ElementSnippet, element);
    screen.value(Id::Snippet, &snippet);
    screen.html(Id::EmbedPreview, snippet);
}
