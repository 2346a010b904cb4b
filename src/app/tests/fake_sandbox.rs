//! A sandbox without JavaScript. Whatever the source, it is random search, unless a word in it asks for mischief.

use crate::run::tape::{Chunk, Entry, Fault};
use crate::words::Phrase;
use crate::worker::protocol::ToSandbox;
use crate::worker::script_api::{Refusal, ScriptApi};

const STEPS_IN_CHUNK: usize = 300;

#[derive(Default)]
pub struct FakeSandbox(Option<(ScriptApi, String)>);

fn try_a_tour(api: &mut ScriptApi) -> Result<(), Refusal> {
    let tour = crate::text::tour(api.random_tour(), ",");
    let estimates = api.estimate(200.0)?;
    api.offer(estimates)?;
    api.say(&format!("Tried {tour}."))?;
    api.log(&tour);
    Ok(api.end_step()?)
}

impl FakeSandbox {
    pub fn hear(&mut self, message: ToSandbox) -> Option<Chunk> {
        if let ToSandbox::Start { instance, settings, source } = message {
            self.0 = Some((ScriptApi::new(&instance, &settings).unwrap(), source));
            return None;
        }
        let (api, source) = self.0.as_mut()?;
        let forged = |entry| Some(Chunk { entries: vec![entry, Entry::End(None)], is_answer: true });
        match source.as_str() {
            "hang" => return None,
            "throw" => return Some(Chunk::ending(Fault { message: Phrase::verbatim("Oops"), line: Some(7) })),
            "overspend" => return forged(Entry::Steps { count: 2, cost: u64::MAX }),
            "half a tour" => return forged(Entry::Kept(vec![1, 2], [0.0; 2])),
            "not a cost" => return forged(Entry::Tried([f64::NAN; 2])),
            "boast" => return forged(Entry::Kept((1..=9).collect(), [0.0; 2])),
            "nothing" => return forged(Entry::Cleared),
            _ => {}
        }
        if (0..STEPS_IN_CHUNK).any(|_| try_a_tour(api).is_err()) {
            api.finish(None);
        }
        Some(api.take_chunk(0.01, true))
    }
}
