//! Files in and out.

use super::mount::Mount;
use super::paint::paint;
use super::{dom, glue};
use crate::Error;
use crate::app::document::import::ImportMessage;
use crate::app::embed::course::package;
use crate::app::page::effect::Download;
use crate::app::page::notice::{Notice, NoticeMessage};
use crate::app::page::view::PictureFormat;
use crate::formats::cells::workbook::sheet::Unreadable;
use crate::formats::cells::workbook::{self, Workbook};
use crate::formats::import::check_size;
use crate::views::scene::Scene;
use crate::views::svg::svg;
use crate::words::phrase;
use js_sys::{Array, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, HtmlCanvasElement, Url};

const SINGLE_FILE: &str = "paretour.html";
/// Seconds for which a download's address stays valid.
const DOWNLOAD_LIFE: f64 = 60.0;
/// A saved picture has this margin, and a PNG this many pixels to one of the page's where browsers allow.
const MARGIN: f64 = 12.0;
const PNG_DENSITY: f64 = 4.0;

pub(super) fn open(mount: &Rc<Mount>, file: &File) {
    let name = file.name();
    if let Err(error) = check_size(file.size() as usize) {
        return mount.send(ImportMessage::File { name, bytes: Err(error) });
    }
    let mount = mount.clone();
    glue::when_settled(file.array_buffer(), move |buffer| {
        let bytes = buffer.map(|buffer| Uint8Array::new(&buffer).to_vec());
        match bytes.map_err(|_| Error::new(phrase!("browser-cannot-read"))) {
            Ok(bytes) if workbook::looks_like(&bytes) => open_workbook(mount, name, &bytes),
            bytes => mount.send(ImportMessage::File { name, bytes }),
        }
    });
}

fn open_workbook(mount: Rc<Mount>, name: String, bytes: &[u8]) {
    mount.send(NoticeMessage::Show(Notice::note(phrase!("browser-opening", file = name))));
    glue::when_settled(mount.loader.unpack_workbook(&Uint8Array::from(bytes)), move |answer| {
        let book = match answer.map(|answer| Uint8Array::new(&answer).to_vec()) {
            Ok(answer) => {
                let book: Result<Workbook, Unreadable> =
                    postcard::from_bytes(&answer).expect("one build made both modules");
                book.map_err(Error::from)
            }
            Err(failure) => {
                let kind: String = failure.unchecked_into::<js_sys::Error>().message().into();
                let cause = match kind.as_str() {
                    "no-reader" => phrase!("browser-workbook-no-reader"),
                    "in-figure" => phrase!("browser-workbook-in-figure"),
                    _ => phrase!("browser-workbook-damaged"),
                };
                Err(Error::new(cause).mend(phrase!("browser-workbook-mend")))
            }
        };
        mount.send(ImportMessage::Workbook { name, book });
    });
}

fn download_from(url: &str, name: &str) {
    let anchor: HtmlAnchorElement = dom::create("a");
    anchor.set_href(url);
    anchor.set_download(name);
    anchor.click();
}

pub(super) fn blob_of(bytes: &[u8], media_type: &str) -> Option<Blob> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options).ok()
}

pub(super) fn download_blob(mount: &Rc<Mount>, blob: Option<Blob>, name: &str) {
    let Some(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob).ok()) else {
        let text = phrase!("browser-cannot-make", file = name);
        return mount.send(NoticeMessage::Show(Notice::error(text)));
    };
    download_from(&url, name);
    glue::after(DOWNLOAD_LIFE, move || Url::revoke_object_url(&url).unwrap_or_default());
}

pub(super) fn download(mount: &Rc<Mount>, Download { name, media_type, text }: Download) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    download_blob(mount, Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).ok(), &name);
}

/// Hands `action` the single file's text, with the languages that a teacher has added.
fn with_whole_app(mount: &Rc<Mount>, action: impl FnOnce(&Rc<Mount>, Result<String, Error>) + 'static) {
    let mount = mount.clone();
    glue::when_settled(mount.loader.whole_app(), move |page| {
        let missing = || Error::new(phrase!("browser-no-single-file")).mend(phrase!("browser-no-single-file-mend"));
        let page = page.ok().and_then(|page| page.as_string()).ok_or_else(missing);
        let languages: Vec<_> = mount.read(|page| page.layers.languages.shelf().own_files().cloned().collect());
        action(&mount, page.map(|page| package::with_languages(page, &languages)));
    });
}

pub(super) fn download_app(mount: &Rc<Mount>) {
    with_whole_app(mount, |mount, page| match page {
        Ok(text) => download(mount, Download { name: SINGLE_FILE.into(), media_type: "text/html", text }),
        Err(error) => mount.send(NoticeMessage::Show(Notice::error(error.phrase()))),
    });
}

pub(super) fn download_package(mount: &Rc<Mount>, lessons: String) {
    with_whole_app(mount, move |mount, page| match page.and_then(|page| package::build(&page, &lessons)) {
        Ok(bytes) => download_blob(mount, blob_of(&bytes, "application/zip"), package::FILE_NAME),
        Err(error) => mount.send(NoticeMessage::Show(Notice::error(phrase!("browser-no-package", error = error)))),
    });
}

pub(super) fn save_picture(mount: &Rc<Mount>, scene: &Scene, format: PictureFormat, name: String) {
    let scene = scene.with_margin(MARGIN);
    if format == PictureFormat::Svg {
        return download(mount, Download { name, media_type: "image/svg+xml", text: svg(&scene) });
    }
    let canvas: HtmlCanvasElement = dom::create("canvas");
    let save = glue::callback({
        let mount = mount.clone();
        let name = name.clone();
        move |blob: Blob| download_blob(&mount, Some(blob).filter(|blob| !blob.is_null()), &name)
    });
    if paint(&scene, &canvas, scene.density_within_limits(PNG_DENSITY)).and_then(|()| canvas.to_blob(&save)).is_err() {
        download_blob(mount, None, &name);
    }
}
