//! What a part has to hand while it handles a message: the time, fresh numbers, and ways to ask for things.

use super::effect::Effect;
use super::message::Message;
use super::notice::{Notice, NoticeMessage};
use crate::Random;
use crate::run::Clock;
use crate::worker::protocol::{JobId, Request};

/// The source of numbers that must not repeat.
pub(crate) struct Numbers {
    jobs: u32,
    random: Random,
    epoch: f64,
}

impl Numbers {
    pub fn new(entropy: u32, epoch: f64) -> Self {
        Self { jobs: 0, random: Random::new(entropy), epoch }
    }
}

pub(crate) struct Turn<'a> {
    /// In seconds.
    pub clock: Clock<'a>,
    numbers: &'a mut Numbers,
    effects: Vec<Effect>,
    follow_ups: Vec<Message>,
    is_quiet: bool,
}

impl<'a> Turn<'a> {
    pub fn new(clock: Clock<'a>, numbers: &'a mut Numbers) -> Self {
        Self { clock, numbers, effects: Vec::new(), follow_ups: Vec::new(), is_quiet: false }
    }

    pub fn now(&self) -> f64 {
        (self.clock)()
    }

    pub fn emit(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    /// Has `message` handled as soon as the present one is, before any that were already waiting.
    pub fn send(&mut self, message: impl Into<Message>) {
        self.follow_ups.push(message.into());
    }

    pub fn send_after(&mut self, seconds: f64, message: impl Into<Message>) {
        self.emit(Effect::After(seconds, message.into()));
    }

    pub fn notify(&mut self, notice: Notice) {
        self.send(NoticeMessage::Show(notice));
    }

    pub fn tell(&mut self, job: JobId, request: Request) {
        self.emit(Effect::Tell(job, request));
    }

    /// Hands the workers a new job.
    pub fn start_job(&mut self, request: Request) -> JobId {
        self.numbers.jobs += 1;
        let job = JobId(self.numbers.jobs);
        self.tell(job, request);
        job
    }

    pub fn random_below(&mut self, count: u32) -> u32 {
        self.numbers.random.below(count as usize) as u32
    }

    /// Since 1970.
    pub fn milliseconds(&self) -> u64 {
        (self.numbers.epoch + 1000.0 * self.now()) as u64
    }

    /// A name for something that is stored. Such names sort by age.
    pub fn new_id(&mut self) -> String {
        format!("{:012x}{:08x}", self.milliseconds(), self.random_below(u32::MAX))
    }

    /// Says that the message changed nothing that is drawn. Any other is followed by a frame.
    pub fn keep_quiet(&mut self) {
        self.is_quiet = true;
    }

    /// Whether a frame must follow, as things stand.
    pub fn wants_frame(&self) -> bool {
        !self.is_quiet || self.effects.contains(&Effect::Redraw)
    }

    pub fn take_follow_ups(&mut self) -> Vec<Message> {
        std::mem::take(&mut self.follow_ups)
    }

    pub fn into_effects(mut self, is_on_screen: bool) -> Vec<Effect> {
        let wants_frame = self.wants_frame();
        self.effects.retain(|effect| *effect != Effect::Redraw);
        if wants_frame && is_on_screen {
            self.effects.push(Effect::Redraw);
        }
        self.effects
    }
}
