//! Who would like which language, and who comes first.

use super::shelf::is_built_in;
use super::tag::Tag;
use crate::app::document::entry::{read_entry, write_entry};

/// Each of a browser's languages may cost a request, and some browsers name dozens.
const MOST_FROM_AROUND: usize = 4;

#[derive(Clone, Debug, Default)]
pub(crate) struct Wishes {
    /// That of a file that was dropped on the page. No link can name it.
    pub tried: Option<Tag>,
    /// By the link.
    pub asked: Option<Tag>,
    /// In the menu, on this visit or an earlier one.
    pub chosen: Option<Tag>,
    /// The browser's, or for a figure its host page's.
    pub around: Vec<Tag>,
}

impl Wishes {
    /// The languages to look for, the best first.
    pub fn in_order(&self) -> Vec<Tag> {
        let named = self.tried.iter().chain(&self.asked).chain(&self.chosen).flat_map(Tag::and_wider);
        // A browser's `en-GB` or `de-AT` is not worth a request that would nearly always fail.
        let likely = |tag: &Tag| if is_built_in(&tag.widest()) { vec![tag.widest()] } else { tag.and_wider() };
        named.chain(self.around.iter().take(MOST_FROM_AROUND).flat_map(likely)).chain([Tag::english()]).collect()
    }
}

/// The visitor's choice, from its entry in the browser's storage.
pub(crate) fn read_choice(entry: &str) -> Option<Tag> {
    read_entry(entry)?["language"].as_str()?.parse().ok()
}

pub(crate) fn write_choice(tag: &Tag) -> String {
    write_entry([("language", tag.to_string().into())])
}
