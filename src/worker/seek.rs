//! Taking a race to one of its moments. A moment is a step of the first lane; the others stand at the same share.

use super::lane::Lane;
use super::protocol::Moment;
use crate::Error;
use crate::run::{Clock, Grain, Until};

/// What is left to do. A seek can take many slices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Seek {
    ToStep(u64),
    ToShare(f64),
    /// Going through the steps after `from`, up to `last`, for the latest at which a `grain` ended.
    Scanning {
        grain: Grain,
        from: u64,
        last: u64,
        found: Option<u64>,
    },
    /// The first lane has arrived.
    Rivals,
}

pub(super) fn until(share: f64) -> Until {
    if share < 1.0 { Until::Share(share) } else { Until::End }
}

impl Seek {
    pub fn to(moment: Moment, lead: &mut Lane) -> Result<Self, Error> {
        let previous_step = lead.run.steps().saturating_sub(1);
        match moment {
            Moment::Step(steps) => lead.approach_step(steps).map(|()| Self::ToStep(steps)),
            Moment::Share(share) => lead.approach_share(share).map(|()| Self::ToShare(share)),
            Moment::Before(Grain::Small) => Self::to(Moment::Step(previous_step), lead),
            Moment::Before(grain) => Self::scan(grain, previous_step, lead),
        }
    }

    fn scan(grain: Grain, last: u64, lead: &mut Lane) -> Result<Self, Error> {
        lead.approach_step(last.saturating_sub(1))?;
        Ok(Self::Scanning { grain, from: lead.run.steps(), last, found: None })
    }

    /// Brings the rivals to where the first lane stands.
    pub fn align_rivals(lanes: &mut [Lane]) -> Result<Self, Error> {
        let share = lanes[0].run.progress();
        lanes[1..].iter_mut().try_for_each(|rival| rival.approach_share(share))?;
        Ok(Self::Rivals)
    }

    /// Goes on until the deadline at most. Returns what is left to do.
    pub fn advance(self, lanes: &mut [Lane], deadline: f64, clock: Clock) -> Result<Option<Self>, Error> {
        let lead = &mut lanes[0];
        let lead_has_arrived = match self {
            Self::ToStep(steps) => lead.search_up_to(steps, Until::End, deadline, clock),
            Self::ToShare(share) => lead.search(until(share), deadline, clock),
            Self::Scanning { grain, from, last, mut found } => {
                while lead.run.steps() < last && lead.run.is_searching() {
                    lead.search_up_to(last, Until::Next(grain), deadline, clock);
                    if lead.run.has_ended(grain) {
                        found = Some(lead.run.steps());
                    }
                    if clock() >= deadline {
                        return Ok(Some(Self::Scanning { grain, from, last, found }));
                    }
                }
                return match found {
                    None if from > 0 => Self::scan(grain, from, lead).map(Some),
                    _ => Self::to(Moment::Step(found.unwrap_or(0)), lead).map(Some),
                };
            }
            Self::Rivals => {
                let until = until(lead.run.progress());
                let have_arrived = lanes[1..].iter_mut().all(|rival| rival.search(until, deadline, clock));
                return Ok((!have_arrived).then_some(self));
            }
        };
        if lead_has_arrived { Self::align_rivals(lanes).map(Some) } else { Ok(Some(self)) }
    }
}
