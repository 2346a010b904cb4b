//! The module's side of `www/problem.js`, in a script's sandbox.
//!
//! A script makes millions of calls, so tours and costs pass through a shared buffer in the module's memory, and a call returns
//! only a [`Verdict`].

use super::glue::{Port, now};
use crate::Error;
use crate::formats::instance_json;
use crate::formats::json::{self, numbers, object};
use crate::run::tape::{Chunk, Fault, cut_after};
use crate::tsptw::Point;
use crate::words::{Phrase, phrase};
use crate::worker::host::SLICE;
use crate::worker::protocol::{FromSandbox, ToSandbox};
use crate::worker::script_api::{Refusal, ScriptApi};
use js_sys::Float64Array;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

/// The first lines of the log are sent at once, in case the script hangs straight after.
const LINES_SENT_AT_ONCE: u32 = 50;
/// The clock is looked at less often while steps are quick, but at least once in this many.
const MOST_STEPS_UNTIMED: u32 = 16;
/// In characters, for a wrong argument that a message shows. The advice after it must still fit the line.
const LONGEST_VALUE: usize = 120;

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Verdict {
    No,
    Yes,
    /// The run has ended.
    Over,
    /// [`Workbench::mistake`] says what was wrong.
    Mistake,
}

/// A mistake that `www/problem.js` finds by itself, and names.
#[derive(Clone, Copy, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Misuse {
    NotTour,
    NotPlaces,
    NotSample,
    NotEstimates,
    NoSearch,
    NotGenerator,
}

/// What `www/problem.js` makes of an error that the script did not catch.
#[derive(Clone, Copy, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Diagnosis {
    /// Its own text says all that is known.
    Plain,
    MissingStar,
    UnclosedBrace,
}

/// Tells the page whether the sandbox is fit for a script. `flaw` names why not.
#[wasm_bindgen]
pub fn greet(port: Port, flaw: Option<String>) {
    port.send(&flaw.map_or(FromSandbox::Up, FromSandbox::Unfit));
}

/// One run of a script.
#[wasm_bindgen]
pub struct Workbench {
    port: Port,
    api: ScriptApi,
    source: String,
    /// Two costs, then a tour with room for one stop too many.
    shared_buffer: Box<[Cell<f64>]>,
    /// The latest.
    mistake: Phrase,
    is_over: bool,
    /// When the present chunk's work began.
    began: f64,
    steps_in_chunk: u32,
    lines: u32,
}

#[wasm_bindgen]
impl Workbench {
    /// From the first message that comes. Any later one asks for a chunk.
    pub fn start(port: Port, message: &[u8]) -> Option<Workbench> {
        let Ok(ToSandbox::Start { instance, settings, source }) = postcard::from_bytes(message) else { return None };
        let refuse = |error: &Error| port.send(&FromSandbox::Chunk(Chunk::ending(Fault::new(error.phrase()))));
        let api = ScriptApi::new(&instance, &settings).inspect_err(refuse).ok()?;
        let shared_buffer = vec![Cell::new(0.0); 2 + api.instance().customers() + 1].into();
        Some(Self {
            port,
            api,
            source,
            shared_buffer,
            mistake: Phrase::NOTHING,
            is_over: false,
            began: now(),
            steps_in_chunk: 0,
            lines: 0,
        })
    }

    /// A view of the shared buffer. It is empty once the module's memory has grown, and must then be asked for again.
    pub fn shared_buffer(&self) -> Float64Array {
        let memory: js_sys::WebAssembly::Memory = wasm_bindgen::memory().unchecked_into();
        Float64Array::new_with_byte_offset_and_length(
            &memory.buffer(),
            self.shared_buffer.as_ptr() as u32,
            self.shared_buffer.len() as u32,
        )
    }

    pub fn source(&self) -> String {
        self.source.clone()
    }

    pub fn instance(&self) -> String {
        json::compact(&instance_json::write(self.api.instance()))
    }

    pub fn drive(&self, from: usize, to: usize) -> Option<f64> {
        let instance = self.api.instance();
        (from.max(to) <= instance.customers()).then(|| instance.drive(from, to))
    }

    pub fn archive(&self) -> String {
        let members = self.api.archive().members().iter();
        let entries = members
            .map(|kept| object([("tour", kept.solution.clone().into()), ("estimates", numbers(&kept.estimates))]));
        json::compact(&entries.collect::<Vec<_>>())
    }

    /// Makes a [`Misuse`] the latest mistake. `value` is what the script gave.
    pub fn note_misuse(&mut self, misuse: &str, value: &str) {
        let value = cut_after(value, LONGEST_VALUE);
        let customers = self.api.instance().customers();
        self.mistake = match misuse.parse().expect("problem.js names a misuse") {
            Misuse::NotTour => phrase!("script-not-tour", value = value, customers = customers),
            Misuse::NotPlaces => phrase!("script-not-places", customers = customers),
            Misuse::NotSample => phrase!("script-not-sample", value = value),
            Misuse::NotEstimates => phrase!("script-not-estimates", value = value),
            Misuse::NoSearch => phrase!("script-no-search"),
            Misuse::NotGenerator => phrase!("script-not-generator"),
        };
    }

    /// The latest mistake as a script can catch it: in English, after the function that it was in a `call` of, if any.
    pub fn mistake(&self, call: Option<String>) -> String {
        after_names(call, &self.mistake).in_english()
    }

    pub fn left(&self) -> f64 {
        self.api.left()
    }

    pub fn progress(&self) -> f64 {
        self.api.progress()
    }

    pub fn random(&mut self) -> f64 {
        self.api.random()
    }

    pub fn random_tour(&mut self) {
        for (place, &stop) in self.shared_buffer[2..].iter().zip(self.api.random_tour()) {
            place.set(stop.into());
        }
    }

    pub fn below(&mut self, count: f64) -> Verdict {
        let drawn = self.api.below(count);
        self.answer(drawn.map(|drawn| [drawn as f64, 0.0]).map_err(Refusal::from))
    }

    pub fn draw(&mut self, scenarios: f64) -> Verdict {
        let seed = self.api.draw(scenarios);
        self.answer(seed.map(|seed| [seed.into(), 0.0]).map_err(Refusal::from))
    }

    pub fn estimate(&mut self, stops: usize, scenarios: f64) -> Verdict {
        let costs = self.take_tour(stops).and_then(|()| self.api.estimate(scenarios));
        self.answer(costs)
    }

    pub fn simulate(&mut self, stops: usize, seed: u32, scenarios: f64) -> Verdict {
        let costs = self.take_tour(stops).and_then(|()| self.api.simulate(seed, scenarios));
        self.answer(costs)
    }

    pub fn offer(&mut self, stops: usize, effort: f64, lateness: f64) -> Verdict {
        let is_kept = self.take_tour(stops).and_then(|()| Ok(self.api.offer([effort, lateness])?));
        self.verdict(is_kept)
    }

    pub fn clear(&mut self) -> Verdict {
        let cleared = self.api.clear();
        self.verdict(cleared.map(|()| true).map_err(Refusal::from))
    }

    pub fn say(&mut self, text: &str) -> Verdict {
        let said = self.api.say(text);
        self.verdict(said.map(|()| true).map_err(Refusal::from))
    }

    pub fn log(&mut self, text: &str) {
        self.api.log(text);
        self.lines += 1;
        if self.lines <= LINES_SENT_AT_ONCE && !self.is_over {
            self.port.send(&FromSandbox::Chunk(self.api.take_chunk(0.0, false)));
        }
    }

    /// Tells the page which line to name, should it have to stop the script.
    pub fn report_long_loop(&self, line: u32) {
        self.port.send(&FromSandbox::LongLoop(line));
    }

    /// Returns whether there is anything left to do.
    pub fn begin_chunk(&mut self) -> bool {
        self.began = now();
        self.steps_in_chunk = 0;
        !self.is_over
    }

    /// The script has yielded. Returns whether the chunk has time for another step; if not, it has been sent.
    ///
    /// `loop_line` is the line of the loop that it yielded in, or 0.
    pub fn end_step(&mut self, loop_line: u32) -> bool {
        if let Err(error) = self.api.end_step() {
            let line = (loop_line > 0).then_some(loop_line);
            self.end(Some(Fault { message: error.phrase().capitalised(), line }));
        }
        self.steps_in_chunk += 1;
        let is_timed =
            self.steps_in_chunk < MOST_STEPS_UNTIMED || self.steps_in_chunk.is_multiple_of(MOST_STEPS_UNTIMED);
        if self.is_over || !is_timed || now() - self.began < SLICE {
            return !self.is_over;
        }
        self.send();
        if self.api.left().is_infinite() && self.api.progress() >= 1.0 {
            self.finish();
        }
        false
    }

    /// Ends a run that went well.
    pub fn finish(&mut self) {
        self.end(None);
    }

    /// Ends the run with the text of an `error`, and a [`Diagnosis`] of it.
    pub fn fail(&mut self, diagnosis: &str, error: &str, line: Option<u32>) {
        let message = match diagnosis.parse().expect("problem.js names a diagnosis") {
            Diagnosis::Plain => Phrase::verbatim(error),
            Diagnosis::MissingStar => phrase!("script-missing-star", error = error),
            Diagnosis::UnclosedBrace => phrase!("script-unclosed-brace"),
        };
        self.end(Some(Fault { message, line }));
    }

    /// Ends the run with the latest mistake, which the script did not catch.
    pub fn fail_with_mistake(&mut self, call: Option<String>, line: Option<u32>) {
        // Not for translation: JavaScript's name for the error.
        let names = ["TypeError".to_owned()].into_iter().chain(call);
        self.end(Some(Fault { message: after_names(names, &self.mistake), line }));
    }
}

/// Like "TypeError: estimate: …".
fn after_names(names: impl IntoIterator<Item = String>, message: &Phrase) -> Phrase {
    let parts = names.into_iter().map(Phrase::verbatim).chain([message.clone()]);
    Phrase::joined(parts, Phrase::symbol(": "))
}

impl Workbench {
    /// Only the first call counts.
    fn end(&mut self, fault: Option<Fault>) {
        if !std::mem::replace(&mut self.is_over, true) {
            self.api.finish(fault);
            self.send();
        }
    }

    fn send(&mut self) {
        let ended = now();
        self.port.send(&FromSandbox::Chunk(self.api.take_chunk(ended - self.began, true)));
        self.began = ended;
    }

    fn take_tour(&mut self, stops: usize) -> Result<(), Refusal> {
        if self.is_over {
            return Err(Refusal::BudgetSpent);
        }
        Ok(self.api.set_tour(self.shared_buffer[2..].iter().take(stops).map(Cell::get))?)
    }

    /// Puts the answer in the shared buffer.
    fn answer(&mut self, answer: Result<Point, Refusal>) -> Verdict {
        for (place, &value) in self.shared_buffer.iter().zip(answer.iter().flatten()) {
            place.set(value);
        }
        self.verdict(answer.map(|_| true))
    }

    fn verdict(&mut self, outcome: Result<bool, Refusal>) -> Verdict {
        match outcome {
            Ok(true) => Verdict::Yes,
            Ok(false) => Verdict::No,
            Err(Refusal::BudgetSpent) => {
                self.finish();
                Verdict::Over
            }
            Err(Refusal::Mistake(error)) => {
                self.mistake = error.phrase();
                Verdict::Mistake
            }
        }
    }
}
