//! Applying a [`Screen`] to an app's elements. Nothing is written that is there already, since every write costs a layout.
//! Not for translation: its strings are selectors and queries.

use crate::app::page::id::ElementId;
use crate::app::page::screen::{ControlProblem, Property, Screen};
use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::JsCast;
use web_sys::{
    Document, Element, HtmlDialogElement, HtmlElement, HtmlInputElement, HtmlProgressElement, HtmlSelectElement,
    HtmlTextAreaElement, Node, ScrollIntoViewOptions, ScrollLogicalPosition, ShadowRoot, Window,
};

pub(super) fn window() -> Window {
    web_sys::window().expect("the page runs in a window")
}

pub(super) fn document() -> Document {
    window().document().expect("a window has a document")
}

pub(super) fn create<T: JsCast>(tag: &str) -> T {
    document().create_element(tag).expect("the tag is a standard one").unchecked_into()
}

/// Sets an attribute, or removes it.
pub(super) fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    if element.get_attribute(name).as_deref() != value {
        let written = value.map_or_else(|| element.remove_attribute(name), |value| element.set_attribute(name, value));
        written.expect("the attribute's name is valid");
    }
}

/// A control's value. A ticked box has one, and a box that is not has none.
pub(super) fn value(control: &Element) -> String {
    if let Some(input) = control.dyn_ref::<HtmlInputElement>() {
        return if input.type_() == "checkbox" && !input.checked() { String::new() } else { input.value() };
    }
    let menu = control.dyn_ref().map(HtmlSelectElement::value);
    menu.or_else(|| control.dyn_ref().map(HtmlTextAreaElement::value)).unwrap_or_default()
}

fn set_value(control: &Element, text: &str) {
    if let Some(bar) = control.dyn_ref::<HtmlProgressElement>() {
        return bar.set_value(text.parse().unwrap_or_default());
    }
    let is_users = control.matches("[aria-invalid], [data-typed]:focus").unwrap_or(false);
    if is_users || value(control) == text {
        return;
    }
    if let Some(input) = control.dyn_ref::<HtmlInputElement>() {
        input.set_value(text);
    } else if let Some(menu) = control.dyn_ref::<HtmlSelectElement>() {
        menu.set_value(text);
    } else if let Some(area) = control.dyn_ref::<HtmlTextAreaElement>() {
        area.set_value(text);
    }
}

pub(super) struct Dom {
    root: Element,
    /// The document, or the shadow root that keeps this app's ids apart from another's.
    scope: Node,
    /// The markup that each container was last given.
    markup: RefCell<BTreeMap<ElementId, (HtmlElement, String)>>,
    /// The note that stands beside each control with a problem.
    problems: RefCell<BTreeMap<String, Element>>,
}

impl Dom {
    pub fn new(root: Element) -> Self {
        Self { scope: root.get_root_node(), root, markup: RefCell::default(), problems: RefCell::default() }
    }

    pub fn root(&self) -> &Element {
        &self.root
    }

    pub fn scope(&self) -> &Node {
        &self.scope
    }

    fn find(&self, id: &str) -> Option<HtmlElement> {
        let found = match self.scope.dyn_ref::<ShadowRoot>() {
            Some(shadow) => shadow.get_element_by_id(id),
            None => document().get_element_by_id(id),
        };
        found.map(JsCast::unchecked_into)
    }

    pub fn element(&self, id: impl Into<ElementId>) -> HtmlElement {
        let id: ElementId = id.into();
        self.find(id.as_str()).unwrap_or_else(|| panic!("the page has no element #{}", id.as_str()))
    }

    pub fn focused(&self) -> Option<Element> {
        match self.scope.dyn_ref::<ShadowRoot>() {
            Some(shadow) => shadow.active_element(),
            None => document().active_element(),
        }
    }

    pub fn focus(&self, id: ElementId) {
        let _ = self.element(id).focus();
    }

    pub fn apply(&self, screen: Screen) {
        self.remove_problems_except(&screen.problems);
        // First, so that text with a problem is not written over; and again for controls that have just been made anew.
        self.show_problems(&screen.problems);
        for (id, property) in screen.properties {
            self.set(id, property);
        }
        self.show_problems(&screen.problems);
    }

    fn set(&self, id: ElementId, property: Property) {
        let element = self.element(id.clone());
        match property {
            Property::Text(text) if element.text_content().as_ref() == Some(&text) => {}
            Property::Text(text) => element.set_text_content(Some(&text)),
            Property::Html(markup) => self.set_markup(id, element, markup),
            Property::Shown(is_shown) => set_attribute(&element, "hidden", (!is_shown).then_some("")),
            Property::Enabled(is_enabled) => set_attribute(&element, "disabled", (!is_enabled).then_some("")),
            Property::Checked(is_checked) => element.unchecked_ref::<HtmlInputElement>().set_checked(is_checked),
            Property::Value(text) => set_value(&element, &text),
            Property::Attribute(name, value) => set_attribute(&element, name, value.as_deref()),
            Property::Open(is_open) => {
                let dialog: &HtmlDialogElement = element.unchecked_ref();
                if is_open && !dialog.open() {
                    let _ = dialog.show_modal();
                } else if !is_open {
                    dialog.close();
                }
            }
            Property::PassFocus(heir) if self.focused().as_ref() == Some(&element) => self.focus(heir),
            Property::PassFocus(_) => {}
        }
    }

    /// Replaces a container's content, and keeps the focus.
    fn set_markup(&self, id: ElementId, container: HtmlElement, markup: String) {
        if self.markup.borrow().get(&id).is_some_and(|(element, given)| *element == container && *given == markup) {
            return;
        }
        let had_focus = self.focused();
        container.set_inner_html(&markup);
        if let Some(successor) = had_focus.filter(|old| !old.is_connected()).and_then(|old| self.find(&old.id())) {
            let _ = successor.focus();
        }
        self.markup.borrow_mut().insert(id, (container, markup));
    }

    fn remove_problems_except(&self, problems: &BTreeMap<String, ControlProblem>) {
        self.problems.borrow_mut().retain(|id, note| {
            let stays = problems.get(id).map(|problem| problem.words.to_string()) == note.text_content();
            if !stays {
                note.remove();
                if let Some(control) = self.find(id) {
                    set_attribute(&control, "aria-errormessage", None);
                    set_attribute(&control, "aria-invalid", None);
                }
            }
            stays
        });
    }

    fn show_problems(&self, problems: &BTreeMap<String, ControlProblem>) {
        let mut notes = self.problems.borrow_mut();
        for (id, problem) in problems {
            let is_shown = notes.get(id).is_some_and(|note| note.is_connected());
            if let Some(control) = self.find(id).filter(|_| !is_shown) {
                notes.insert(id.clone(), put_problem_beside(&control, &problem.words.to_string()));
            }
        }
    }
}

fn put_problem_beside(control: &Element, text: &str) -> Element {
    let note: Element = create("p");
    note.set_id(&format!("{}-problem", control.id()));
    note.set_class_name("problem");
    note.set_text_content(Some(text));
    set_attribute(&note, "role", Some("alert"));
    set_attribute(control, "aria-errormessage", Some(&note.id()));
    if control.matches("[type=text], textarea").unwrap_or(false) {
        set_attribute(control, "aria-invalid", Some("true"));
    }
    let holder = control.closest(".field, .scroll, .row").ok().flatten();
    let _ = holder.as_ref().unwrap_or(control).insert_adjacent_element("afterend", &note);
    scroll_to(&note);
    note
}

pub(super) fn scroll_to(element: &Element) {
    let nearest = ScrollIntoViewOptions::new();
    nearest.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&nearest);
}
