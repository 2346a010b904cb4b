//! Small helpers over the document. Markup lives in `index.html`; elements are found by id.

use crate::web::glue::{self, call, get, set};
use js_sys::{Array, Object};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;

#[inline(never)]
pub(super) fn window() -> JsValue {
    js_sys::global().into()
}

pub(super) fn document() -> web_sys::Document {
    get(&window(), "document").unchecked_into()
}

/// The element with this id. If there is none, a loose one, so that writing to it does nothing.
#[inline(never)]
pub(super) fn element(id: &str) -> Element {
    document().get_element_by_id(id).unwrap_or_else(|| create("span"))
}

pub(super) fn create(tag: &str) -> Element {
    call(&document(), "createElement", &[&tag.into()]).unwrap_or_default().unchecked_into()
}

pub(super) fn all(selector: &str) -> Vec<Element> {
    let list = call(&document(), "querySelectorAll", &[&selector.into()]).unwrap_or_else(|_| Array::new().into());
    Array::from(&list).iter().map(JsCast::unchecked_into).collect()
}

/// The nearest element round an event's target that matches `selector`.
pub(super) fn closest(event: &JsValue, selector: &str) -> Option<Element> {
    get(event, "target").dyn_into::<Element>().ok()?.closest(selector).ok()?
}

#[inline(never)]
pub(super) fn number(owner: &JsValue, name: &str) -> f64 {
    get(owner, name).as_f64().unwrap_or(0.0)
}

#[inline(never)]
pub(super) fn string(owner: &JsValue, name: &str) -> String {
    get(owner, name).as_string().unwrap_or_default()
}

pub(super) fn object(fields: &[(&str, &JsValue)]) -> JsValue {
    let object = Object::new();
    fields.iter().for_each(|(name, value)| set(&object, name, *value));
    object.into()
}

/// Calls a method that takes nothing, and whose failure does not matter.
#[inline(never)]
pub(super) fn poke(owner: &JsValue, method: &str) {
    let _ = call(owner, method, &[]);
}

/// Sets a property unless it already has the value: the browser lays the page out again for every write.
#[inline(never)]
fn update(id: &str, property: &str, value: JsValue) {
    let element = element(id);
    if get(&element, property) != value {
        set(&element, property, value);
    }
}

#[inline(never)]
pub(super) fn text(id: &str, text: &str) {
    update(id, "textContent", text.into());
}

#[inline(never)]
pub(super) fn show(id: &str, shown: bool) {
    update(id, "hidden", (!shown).into());
}

#[inline(never)]
pub(super) fn enable(id: &str, enabled: bool) {
    update(id, "disabled", (!enabled).into());
}

#[inline(never)]
pub(super) fn check(id: &str, checked: bool) {
    update(id, "checked", checked.into());
}

#[inline(never)]
pub(super) fn is_checked(id: &str) -> bool {
    get(&element(id), "checked").is_truthy()
}

#[inline(never)]
pub(super) fn value(id: &str) -> String {
    string(&element(id), "value")
}

/// Fills a control in, unless it holds something that the user has yet to finish or to mend.
#[inline(never)]
pub(super) fn fill(id: &str, value: &str) {
    if !element(id).matches("[aria-invalid], [data-typed]:focus").unwrap_or(false) {
        update(id, "value", value.into());
    }
}

/// Sets an attribute to `true`, or removes it.
#[inline(never)]
pub(super) fn flag(element: &Element, name: &str, on: bool) {
    attribute(element, name, if on { "true" } else { "" });
}

/// Shows a toggle button as pressed or not.
#[inline(never)]
pub(super) fn press(id: &str, pressed: bool) {
    attribute(&element(id), "aria-pressed", if pressed { "true" } else { "false" });
}

/// Sets an attribute, or removes it if `value` is empty.
#[inline(never)]
pub(super) fn attribute(element: &Element, name: &str, value: &str) {
    if element.get_attribute(name).unwrap_or_default() != value {
        let _ = if value.is_empty() { element.remove_attribute(name) } else { element.set_attribute(name, value) };
    }
}

pub(super) fn focused() -> String {
    document().active_element().map(|element| element.id()).unwrap_or_default()
}

#[inline(never)]
pub(super) fn focus(id: &str) {
    poke(&element(id), "focus");
}

/// Replaces an element's content if it differs, and keeps the focus. Users' text in `markup` must be escaped.
pub(super) fn html(id: &str, markup: &str) {
    let (container, markup) = (element(id), JsValue::from(markup));
    if get(&container, "source") != markup {
        let had_focus = focused();
        set(&container, "source", &markup);
        set(&container, "innerHTML", markup);
        if !had_focus.is_empty() && focused() != had_focus {
            focus(&had_focus);
        }
    }
}

/// `<option>`s from values and labels.
pub(super) fn options(entries: &mut dyn Iterator<Item = (String, String)>) -> String {
    entries
        .map(|(value, label)| {
            format!("<option value=\"{}\">{}</option>", crate::text::markup(&value), crate::text::markup(&label))
        })
        .collect()
}

/// A table's head and body from plain text. The first row and the first column are headings.
pub(super) fn table(rows: &[Vec<String>]) -> String {
    let row = |cells: &[String], scope: &str| {
        let cell = |(column, text): (usize, &String)| match (scope, column, crate::text::markup(text)) {
            ("col", _, text) | (_, 0, text) => format!("<th scope=\"{scope}\">{text}</th>"),
            (.., text) => format!("<td>{text}</td>"),
        };
        format!("<tr>{}</tr>", cells.iter().enumerate().map(cell).collect::<String>())
    };
    let Some((head, body)) = rows.split_first() else { return String::new() };
    format!(
        "<thead>{}</thead><tbody>{}</tbody>",
        row(head, "col"),
        body.iter().map(|cells| row(cells, "row")).collect::<String>()
    )
}

/// Shows a message beside a control, or clears it if `message` is empty.
pub(super) fn problem(control: &Element, message: &str) {
    let (id, holder) = (format!("{}-problem", control.id()), control.closest(".field, .scroll, .row").ok().flatten());
    element(&id).remove();
    attribute(control, "aria-errormessage", if message.is_empty() { "" } else { &id });
    let is_typed = matches!(string(control, "type").as_str(), "text" | "textarea");
    flag(control, "aria-invalid", is_typed && !message.is_empty());
    if !message.is_empty() {
        let note = create("p");
        note.set_id(&id);
        note.set_class_name("problem");
        attribute(&note, "role", "alert");
        note.set_text_content(Some(message));
        let _ = holder.as_ref().unwrap_or(control).insert_adjacent_element("afterend", &note);
        let _ = call(&note, "scrollIntoView", &[&object(&[("block", &"nearest".into())])]);
    }
}

pub(super) fn clear_problems() {
    all(".problem").iter().for_each(Element::remove);
    all("[aria-invalid]").iter().for_each(|control| problem(control, ""));
}

pub(super) fn matches_media(query: &str) -> bool {
    call(&window(), "matchMedia", &[&query.into()]).is_ok_and(|list| get(&list, "matches").is_truthy())
}

pub(super) fn is_framed() -> bool {
    get(&window(), "parent") != window()
}

pub(super) fn tell_parent(message: &JsValue) {
    if is_framed() {
        let _ = call(&get(&window(), "parent"), "postMessage", &[message, &"*".into()]);
    }
}

pub(super) fn download_url(name: &str, url: &str) {
    let anchor = create("a");
    attribute(&anchor, "href", url);
    attribute(&anchor, "download", name);
    poke(&anchor, "click");
}

pub(super) fn download(name: &str, kind: &str, text: &str) {
    let blob = web_sys::Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        object(&[("type", &kind.into())]).unchecked_ref(),
    );
    if let Ok(url) = blob.and_then(|blob| web_sys::Url::create_object_url_with_blob(&blob)) {
        download_url(name, &url);
        glue::after(60.0, move || drop(web_sys::Url::revoke_object_url(&url)));
    }
}

/// Copies a field's text. Selecting it first lets the user finish the job where the clipboard is closed.
pub(super) fn copy(id: &str) -> bool {
    poke(&element(id), "select");
    call(&document(), "execCommand", &[&"copy".into()]).is_ok_and(|copied| copied.is_truthy())
}
