//! Which tour the map and the timeline show, and what to expect of it.

use super::App;
use crate::run::choice::{capped, knee, priced};
use crate::tsptw::expectation::Walk;
use crate::tsptw::{Evaluation, Tour};
use crate::web::glue::now;
use crate::web::views::front::costs;

#[derive(Clone, Default, PartialEq)]
pub(super) enum Rule {
    #[default]
    Knee,
    /// What a minute late costs, in minutes of driving.
    Price(f64),
    Cap(f64),
    Picked(Tour),
    /// The tour that the user is putting together, or has.
    ByHand,
}

/// A tour's evaluation. For a large instance it takes several frames, so the last one stays in view meanwhile.
#[derive(Default)]
pub(super) struct Profile {
    pub ready: Option<Evaluation>,
    /// Whether `ready` is for the instance before its last edit.
    outdated: bool,
    walk: Option<Walk>,
}

#[derive(Default)]
pub(super) struct Choice {
    pub rule: Rule,
    /// The tour under the pointer, shown instead of the chosen one.
    pub preview: Option<Tour>,
    /// A tour to compare the chosen one with.
    pub kept: Tour,
    /// Those of the tour shown, the kept tour, and the tour by hand.
    pub profiles: [Profile; 3],
}

impl Choice {
    pub fn forget_pick(&mut self) {
        self.preview = None;
        if matches!(self.rule, Rule::Picked(_)) {
            self.rule = Rule::Knee;
        }
    }

    pub fn by_hand(&mut self, wanted: bool) {
        if wanted || self.rule == Rule::ByHand {
            self.rule = if wanted { Rule::ByHand } else { Rule::Knee };
        }
    }

    /// Tours stay meaningful as long as there are the `same_customers`.
    pub fn instance_changed(&mut self, same_customers: bool) {
        if !same_customers {
            *self = Self::default();
        }
        self.profiles.iter_mut().for_each(|profile| (profile.outdated, profile.walk) = (true, None));
    }

    pub fn shown(&self) -> Option<&Evaluation> {
        self.profiles[0].ready.as_ref()
    }
}

impl App {
    /// The tour that the rule picks. Empty if there is none.
    pub(super) fn chosen(&self) -> &[u16] {
        let tours = self.lead().map_or(&[][..], |lane| &lane.tours);
        let index = match &self.choice.rule {
            Rule::Picked(tour) => return tour,
            Rule::ByHand => return &self.setup.tour,
            Rule::Knee => knee(&costs(tours)),
            Rule::Price(price) => priced(&costs(tours), *price),
            Rule::Cap(cap) => capped(&costs(tours), *cap).or_else(|| priced(&costs(tours), 1e12)),
        };
        index.map_or(&[], |index| &tours[index].tour)
    }

    /// Chooses the tour so many places further along the front.
    pub(super) fn choose_beside(&mut self, offset: isize) {
        let tours = self.lead().map_or(self.truth.exact(), |lane| &lane.tours);
        let here = tours.iter().position(|found| found.tour == self.chosen());
        let next = here.map_or(0, |here| here.saturating_add_signed(offset).min(tours.len() - 1));
        if let Some(found) = tours.get(next) {
            (self.choice.rule, self.choice.preview) = (Rule::Picked(found.tour.clone()), None);
        }
    }

    /// Works on the profiles for a few milliseconds. Returns whether there is more to do.
    pub(super) fn update_profiles(&mut self) -> bool {
        let shown = self.pointer.held_tour().or(self.choice.preview.as_deref()).unwrap_or(self.chosen());
        let wanted = [shown.to_vec(), self.choice.kept.clone(), self.setup.tour.clone()];
        let (instance, deadline, mut unfinished) = (&self.setup.instance, now() + 0.004, false);
        for (profile, tour) in self.choice.profiles.iter_mut().zip(wanted) {
            if tour.len() != instance.customers() {
                *profile = Profile::default();
                continue;
            }
            let is_current =
                |profile: &Profile| !profile.outdated && profile.ready.as_ref().is_some_and(|ready| ready.tour == tour);
            if let Some(mut walk) =
                profile.walk.take().or_else(|| (!is_current(profile)).then(|| Walk::detailed(instance, &tour)))
            {
                let mut done = false;
                while !done && now() < deadline {
                    done = walk.advance(instance, &mut self.derived.grid);
                }
                if done {
                    (profile.ready, profile.outdated) = (Some(walk.evaluation), false)
                } else {
                    profile.walk = Some(walk)
                }
                unfinished |= !is_current(profile);
            }
        }
        unfinished
    }
}
