//! The words of markup that no app writes.
//!
//! An element with `data-say="id"` is given that message as its text, and with `data-say-title="id"` as its `title`, and so
//! on for any attribute. A child with `data-part="name"` is put where the message has `{ $name }`. So a message can move a
//! link or a formula, but can make no markup of its own.

use super::dom;
use crate::words::Phrase;
use web_sys::Element;

const FOR_TEXT: &str = "data-say";
const FOR_ATTRIBUTE: &str = "data-say-";
const PART: &str = "data-part";
/// It stands on both sides of a part's name while a message is put into words.
const MARK: char = '\u{e000}';

/// Fills in all under `root`, in the language that is being spoken. `plain` knows messages that the catalogue may lack.
pub(super) fn fill(root: &Element, plain: &dyn Fn(&str) -> Option<String>) {
    let say = |id: &str| plain(id).unwrap_or_else(|| Phrase::named_by_markup(id, []).to_string());
    for name in root.get_attribute_names().iter().filter_map(|name| name.as_string()) {
        let id = || root.get_attribute(&name).unwrap_or_default();
        if let Some(attribute) = name.strip_prefix(FOR_ATTRIBUTE) {
            dom::set_attribute(root, attribute, Some(&say(&id())));
        } else if name == FOR_TEXT && root.child_element_count() == 0 {
            root.set_text_content(Some(&say(&id())));
        } else if name == FOR_TEXT {
            fill_around_parts(root, &id());
        }
    }
    for child in children(root) {
        fill(&child, plain);
    }
}

fn children(element: &Element) -> Vec<Element> {
    std::iter::successors(element.first_element_child(), Element::next_element_sibling).collect()
}

fn fill_around_parts(element: &Element, id: &str) {
    let named = |child: Element| Some((child.get_attribute(PART)?, child));
    let parts: Vec<(String, Element)> = children(element).into_iter().filter_map(named).collect();
    let marked = parts.iter().map(|(name, _)| (name.clone(), format!("{MARK}{name}{MARK}")));
    let text = Phrase::named_by_markup(id, marked).to_string();
    element.set_text_content(None);
    // A part that this language leaves out must still be there for the next.
    for (_, part) in &parts {
        dom::set_attribute(part, "hidden", Some(""));
        let _ = element.append_with_node_1(part);
    }
    for (position, piece) in text.split(MARK).enumerate() {
        let is_name = position % 2 == 1;
        let _ = match parts.iter().find(|(name, _)| is_name && name == piece) {
            Some((_, part)) => {
                dom::set_attribute(part, "hidden", None);
                element.append_with_node_1(part)
            }
            None => element.append_with_str_1(piece),
        };
    }
}
