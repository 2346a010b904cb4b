//! A video clip, painted frame by frame on a canvas of its own and encoded by the browser.

use super::mount::Mount;
use super::paint::paint;
use super::{dom, events, files, glue};
use crate::formats::webm;
use crate::views::scene::Scene;
use js_sys::Uint8Array;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::{Blob, BlobEvent, HtmlCanvasElement, MediaRecorder, MediaRecorderOptions};

/// Media types and their endings. Slide programs know the first best.
const FORMATS: [(&str, &str); 3] = [("video/mp4;codecs=avc1", "mp4"), ("video/webm", "webm"), ("video/mp4", "mp4")];
/// Pixels to one of the scene's, which makes a clip 1280 by 720.
const DENSITY: f64 = 4.0 / 3.0;
const FRAMES_PER_SECOND: f64 = 30.0;
const BITS_PER_SECOND: u32 = 5_000_000;

pub(super) struct Recorder {
    canvas: HtmlCanvasElement,
    encoder: MediaRecorder,
    painted_at: f64,
}

impl Recorder {
    pub fn start(mount: &Rc<Mount>, first: &Scene, stem: &str) -> Result<Self, JsValue> {
        let canvas: HtmlCanvasElement = dom::create("canvas");
        paint(first, &canvas, DENSITY)?;
        let stream = canvas.capture_stream()?;
        let attempt = |&(media_type, ending): &(&str, &'static str)| {
            let options = MediaRecorderOptions::new();
            options.set_mime_type(media_type);
            options.set_video_bits_per_second(BITS_PER_SECOND);
            Some((MediaRecorder::new_with_media_stream_and_media_recorder_options(&stream, &options).ok()?, ending))
        };
        let (encoder, ending) = FORMATS.iter().find_map(attempt).ok_or(JsValue::NULL)?;
        let name = format!("{stem}.{ending}");
        let save = events::handler(mount, move |mount, event: BlobEvent| {
            match event.data().filter(|clip| clip.size() > 0.0) {
                Some(clip) if ending == "webm" => save_webm(mount.clone(), clip, name.clone()),
                clip => files::download_blob(mount, clip, &name),
            }
        });
        encoder.set_ondataavailable(Some(&save));
        encoder.start()?;
        Ok(Self { canvas, encoder, painted_at: f64::NEG_INFINITY })
    }

    /// Takes the next picture, if one is due. One that cannot be painted leaves the last in its place.
    pub fn film(&mut self, picture: impl FnOnce() -> Option<Scene>) {
        let now = glue::now();
        if now - self.painted_at >= 1.0 / FRAMES_PER_SECOND
            && let Some(scene) = picture()
        {
            self.painted_at = now;
            let _ = paint(&scene, &self.canvas, DENSITY);
        }
    }

    /// The browser then hands over the clip. If it has stopped by itself, it has done so already.
    pub fn stop(self) {
        let _ = self.encoder.stop();
    }

    /// Ends the recording without a clip.
    pub fn discard(self) {
        self.encoder.set_ondataavailable(None);
        self.stop();
    }
}

/// Without its duration, a slide program could not seek in the clip. One that cannot be given it is saved as it is.
fn save_webm(mount: Rc<Mount>, clip: Blob, name: String) {
    glue::when_settled(clip.array_buffer(), move |buffer| {
        let bytes = buffer.ok().and_then(|buffer| webm::with_duration(&Uint8Array::new(&buffer).to_vec()));
        let timed = bytes.and_then(|bytes| files::blob_of(&bytes, &clip.type_()));
        files::download_blob(&mount, timed.or(Some(clip)), &name);
    });
}
