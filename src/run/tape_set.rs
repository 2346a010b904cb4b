//! The [tapes](super::tape) of one job, and what they need of the sandboxes that write them.

use super::Settings;
use super::tape::{Buffer, Chunk, Entry, Fault, Tape, TapeId, lock};
use crate::words::phrase;
use std::sync::{Arc, Mutex, Weak};

/// An honest sandbox never has this many entries waiting.
const MOST_WAITING: usize = 2_000_000;

/// What a job needs of the sandbox for one of its tapes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Need {
    Start(Settings),
    More,
    Stop,
}

#[derive(Default)]
struct Tapes {
    /// By their ids. `None` once the sandbox has been told to stop.
    buffers: Vec<Option<Weak<Mutex<Buffer>>>>,
    starts: Vec<(TapeId, Need)>,
}

/// All the tapes of one job. Its copies share them.
#[derive(Clone, Default)]
pub(crate) struct TapeSet(Arc<Mutex<Tapes>>);

#[cfg_attr(not(feature = "web"), allow(dead_code))]
impl TapeSet {
    /// Asks for the script to be started anew.
    pub fn new_tape(&self, settings: &Settings) -> Tape {
        let mut tapes = lock(&self.0);
        let buffer = Arc::default();
        let id = TapeId(tapes.buffers.len());
        tapes.buffers.push(Some(Arc::downgrade(&buffer)));
        tapes.starts.push((id, Need::Start(settings.clone())));
        Tape(buffer)
    }

    /// A chunk for a tape that nobody plays any more is dropped.
    pub fn add(&self, id: TapeId, mut chunk: Chunk) {
        let Some(buffer) = lock(&self.0).buffers.get(id.0).and_then(|buffer| buffer.as_ref()?.upgrade()) else {
            return;
        };
        let mut buffer = lock(&buffer);
        if buffer.entries.len() > MOST_WAITING {
            chunk = Chunk::ending(Fault::new(phrase!("script-sends-too-much")));
            *buffer = Buffer::default();
        }
        buffer.steps += chunk.entries.iter().map(Entry::steps).sum::<u64>();
        buffer.entries.extend(chunk.entries);
        if chunk.is_answer {
            let steps = buffer.steps - buffer.answers.iter().sum::<u64>();
            buffer.answers.push_back(steps);
        }
    }

    /// Whether some tape has been played as far as it has come.
    pub fn is_waiting(&self) -> bool {
        lock(&self.0).buffers.iter().flatten().filter_map(Weak::upgrade).any(|buffer| lock(&buffer).steps == 0)
    }

    /// What has to be asked of the sandboxes since this was last called.
    pub fn take_needs(&self) -> Vec<(TapeId, Need)> {
        let mut tapes = lock(&self.0);
        let mut needs = std::mem::take(&mut tapes.starts);
        for (index, slot) in tapes.buffers.iter_mut().enumerate().filter(|(_, slot)| slot.is_some()) {
            let Some(buffer) = slot.as_ref().and_then(Weak::upgrade) else {
                *slot = None;
                needs.push((TapeId(index), Need::Stop));
                continue;
            };
            let mut buffer = lock(&buffer);
            while buffer.answers.front() == Some(&0) {
                buffer.answers.pop_front();
                needs.push((TapeId(index), Need::More));
            }
        }
        needs
    }
}
