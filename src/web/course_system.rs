//! A course system, spoken to through SCORM 1.2. It puts an object named `API` in a window above ours, or in our opener.

use super::dom;
use super::glue::{self, now};
use super::mount::Mount;
use crate::app::embed::course::progress::ProgressMessage;
use js_sys::Reflect;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Window;

/// The seconds between two searches for a system that has not appeared yet.
const SEARCH_INTERVAL: f64 = 0.5;

#[wasm_bindgen]
extern "C" {
    pub(super) type CourseSystem;
    #[wasm_bindgen(method, catch, js_name = LMSInitialize)]
    fn initialize(system: &CourseSystem, nothing: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSGetValue)]
    fn get_value(system: &CourseSystem, field: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSSetValue)]
    fn set_value(system: &CourseSystem, field: &str, value: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSCommit)]
    fn commit(system: &CourseSystem, nothing: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSFinish)]
    fn end(system: &CourseSystem, nothing: &str) -> Result<JsValue, JsValue>;
}

fn with_ancestors(window: Window) -> Vec<Window> {
    let parent = |window: &Window| window.parent().ok()?.filter(|parent| parent != window);
    std::iter::successors(Some(window), parent).collect()
}

/// The standard asks for the text `true`, and some systems give the value.
fn has_succeeded(answer: Result<JsValue, JsValue>) -> bool {
    answer.is_ok_and(|answer| answer == "true" || answer == true)
}

/// Tells the app of its course system, now or whenever that appears.
pub(super) fn look_for(mount: &Rc<Mount>) {
    let Some(system) = CourseSystem::connect() else {
        let mount = mount.clone();
        return glue::after(SEARCH_INTERVAL, move || look_for(&mount));
    };
    let student = system.text("cmi.core.student_id");
    let suspended = system.text("cmi.suspend_data");
    mount.course_system.get_or_init(|| system);
    mount.send(ProgressMessage::Connected { student, suspended });
}

impl CourseSystem {
    /// Starts a session, if there is a system. A window of another origin cannot be looked into, and is passed over.
    fn connect() -> Option<Self> {
        let above = with_ancestors(dom::window());
        let opener = |window: &Window| window.opener().ok().filter(JsValue::is_object).map(JsCast::unchecked_into);
        let beside: Vec<Window> = above.iter().filter_map(opener).flat_map(with_ancestors).collect();
        let api_of = |window: &Window| Reflect::get(window, &"API".into()).ok().filter(JsValue::is_object);
        let system: Self = above.iter().chain(&beside).find_map(api_of)?.unchecked_into();
        // After a reload of our frame alone, it refuses because it has been started already.
        system.initialize("").is_ok().then_some(system)
    }

    /// Empty if the system lacks the field. Some give a count as a number.
    fn text(&self, field: &str) -> String {
        let value = self.get_value(field).unwrap_or_default();
        value.as_string().or_else(|| Some(value.as_f64()?.to_string())).unwrap_or_default()
    }

    /// A system that keeps no interactions has no count of them.
    pub fn record_interaction(&self, fields: &[(&str, String)]) {
        let Ok(count) = self.text("cmi.interactions._count").parse::<usize>() else { return };
        for (field, value) in fields {
            let _ = self.set_value(&format!("cmi.interactions.{count}.{field}"), value);
        }
    }

    /// Returns whether they were saved. A field that is refused may be one that the standard leaves optional.
    pub fn report(&self, fields: &[(String, String)]) -> bool {
        for (field, value) in fields {
            let _ = self.set_value(field, value);
        }
        has_succeeded(self.commit(""))
    }

    pub fn finish(&self) {
        let seconds = now() as u64;
        let time = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
        self.report(&[("cmi.core.session_time".into(), time), ("cmi.core.exit".into(), "suspend".into())]);
        let _ = self.end("");
    }
}
