//! Doing what an app asks for.

use super::mount::Mount;
use super::recorder::Recorder;
use super::{api, dom, files, glue, languages, storage, workers};
use crate::app::embed::clip::ClipMessage;
use crate::app::embed::exports::ExportMessage;
use crate::app::page::effect::Effect;
use crate::app::page::id::{ElementId, Id};
use crate::app::page::notice::{Notice, NoticeMessage};
use crate::words::phrase;
use crate::worker::protocol::Ticket;
use js_sys::{Function, Promise, Reflect};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlDocument, HtmlInputElement, HtmlTextAreaElement};

pub(super) fn perform(mount: &Rc<Mount>, effect: Effect) {
    match effect {
        Effect::Redraw => mount.request_frame(),
        Effect::After(seconds, message) => {
            let mount = mount.clone();
            glue::after(seconds, move || mount.send(message));
        }
        Effect::Tell(job, request) => workers::request(Ticket { app: mount.id, job }, request),
        Effect::Store { key, expected, text } => mount.send(storage::write(key, expected, text)),
        Effect::PersistStorage => storage::persist(),
        Effect::NoteForTab(note) => storage::note_for_tab(note.as_deref()),
        Effect::ShowCode(source) => mount.editor().set_text(&source),
        Effect::MarkLine(line) => mount.editor().mark_line(line),
        Effect::ReplaceAddress(address) => {
            // A sandbox may forbid it, and nothing depends on it.
            let _ = dom::window()
                .history()
                .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
        }
        Effect::Answer(call, answer) => mount.answers.give(call, answer),
        Effect::TellParent(message) => api::tell_parent(message),
        Effect::Announce(news, detail) => api::announce(mount, news, &detail),
        Effect::Report(fields) => {
            if mount.course_system.get().is_some_and(|system| !system.report(&fields)) {
                mount.send(NoticeMessage::Show(Notice::error(phrase!("browser-not-reported"))));
            }
        }
        Effect::RecordInteraction(fields) => {
            if let Some(system) = mount.course_system.get() {
                system.record_interaction(&fields);
            }
        }
        Effect::Focus(id) => focus(mount, id),
        Effect::ScrollTo(id) => {
            mount.write_text();
            dom::scroll_to(&mount.dom.element(id));
        }
        Effect::MoveFocus { from, to } => {
            let holder = mount.dom.element(from);
            if mount.dom.focused().is_some_and(|focused| focused != *holder && holder.contains(Some(&focused))) {
                focus(mount, to);
            }
        }
        Effect::FullScreen(true) => try_promise(mount.dom.root(), "requestFullscreen"),
        Effect::FullScreen(false) => try_promise(&dom::document(), "exitFullscreen"),
        Effect::ChooseFile => mount.dom.element(Id::File).click(),
        Effect::FetchLanguage(tag) => languages::fetch_for(mount, &tag),
        Effect::Download(download) => files::download(mount, download),
        Effect::DownloadApp => files::download_app(mount),
        Effect::DownloadPackage { lessons } => files::download_package(mount, lessons),
        Effect::SavePicture { view, format, name } => {
            if let Some(scene) = mount.canvases.borrow().scene(view) {
                files::save_picture(mount, scene, format, name);
            }
        }
        Effect::StartClip { stem } => {
            let first = mount.read(|page| page.clip_frame(glue::now()));
            match first.and_then(|first| Recorder::start(mount, &first, &stem).ok()) {
                Some(recorder) => *mount.recorder.borrow_mut() = Some(recorder),
                None => mount.send(ClipMessage::Refused),
            }
        }
        Effect::EndClip => mount.recorder.take().into_iter().for_each(Recorder::stop),
        Effect::Copy(id) => mount.send(copy(mount, id)),
        // Later, because the browser says at once that it is printing, and the app must be free to hear that.
        Effect::Print => glue::after(0.0, || dom::window().print().unwrap_or_default()),
        Effect::OpenTab(address, otherwise) => {
            if !matches!(dom::window().open_with_url_and_target(&address, "_blank"), Ok(Some(_))) {
                mount.send(otherwise);
            }
        }
    }
}

/// The element may only just have been shown.
fn focus(mount: &Mount, id: ElementId) {
    mount.write_text();
    mount.dom.focus(id);
}

/// Calls a method that a browser may lack or refuse. Without full screen, the page still fills its window or frame.
pub(super) fn try_promise(owner: &JsValue, method: &str) {
    let function = Reflect::get(owner, &method.into()).and_then(JsCast::dyn_into::<Function>);
    if let Ok(promise) = function.and_then(|function| function.call0(owner)).and_then(JsCast::dyn_into::<Promise>) {
        glue::when_settled(promise, drop);
    }
}

/// Selecting the text first lets the user finish the job where the clipboard is closed.
fn copy(mount: &Mount, id: ElementId) -> ExportMessage {
    let field = mount.dom.element(id);
    match field.dyn_ref::<HtmlTextAreaElement>() {
        Some(area) => area.select(),
        None => field.unchecked_ref::<HtmlInputElement>().select(),
    }
    let succeeded = dom::document().unchecked_ref::<HtmlDocument>().exec_command("copy").unwrap_or(false);
    ExportMessage::Copied { text: dom::value(&field), succeeded }
}
