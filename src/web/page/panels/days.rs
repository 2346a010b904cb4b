//! Playing the chosen tour on drawn days.

use crate::Error;
use crate::text::{amount, counted};
use crate::tsptw::day::{Day, Days};
use crate::tsptw::{Point, Tour};
use crate::web::glue::now;
use crate::web::page::choice::Rule;
use crate::web::page::controls::Handled;
use crate::web::page::{App, dom};
use crate::web::views::histogram::Histogram;
use crate::web::views::scene::Scene;

/// The seconds that one day takes on screen.
const DAY_LENGTH: f64 = 8.0;
const BATCH: usize = 1000;
const MOST_DAYS: usize = 100_000;

pub(in crate::web::page) struct DayPlay {
    tour: Tour,
    source: Days,
    expected: Option<Point>,
    planned: Point,
    /// Each objective on every finished day.
    costs: [Vec<f64>; 2],
    /// The day on screen, when it began, and whether it has been counted.
    current: Option<(Day, f64, bool)>,
    /// Days that are still to be added to the pile.
    owed: usize,
}

impl DayPlay {
    fn count(&mut self, costs: Point) {
        self.costs
            .iter_mut()
            .zip(costs)
            .filter(|(pile, _)| pile.len() < MOST_DAYS)
            .for_each(|(pile, cost)| pile.push(cost));
    }
}

impl App {
    pub(in crate::web::page) fn act_on_days(&mut self, verb: &str, _: &str, _: &str) -> Handled {
        match verb {
            "play-day" | "many-days" => {
                self.setup.days = true;
                self.follow_chosen_tour();
                let play = self.days.as_mut().ok_or_else(|| {
                    Error::new("there is no tour to play yet").mend("Press Run, or choose a point on the front.")
                })?;
                if let Some((day, _, false)) = play.current.take() {
                    play.count(day.costs);
                }
                match verb {
                    "play-day" => {
                        play.current =
                            Some((play.source.draw(), if self.stage.calm { f64::NEG_INFINITY } else { now() }, false))
                    }
                    _ => play.owed += BATCH,
                }
                // A run that goes on must not take the tour away.
                if self.choice.rule != Rule::ByHand {
                    self.choice.rule = Rule::Picked(play.tour.clone());
                }
            }
            "clear-days" => self.days = None,
            _ => return Ok(None),
        }
        Ok(Some(()))
    }

    /// Starts a new pile when another tour is chosen.
    fn follow_chosen_tour(&mut self) {
        let tour = self.chosen().to_vec();
        if self.days.as_ref().is_none_or(|play| play.tour != tour) {
            self.days = (tour.len() == self.setup.instance.customers()).then(|| {
                let mut source = Days::new(&self.setup.instance, &tour, self.setup.settings.seed);
                DayPlay {
                    planned: source.average().costs,
                    tour,
                    source,
                    expected: None,
                    costs: Default::default(),
                    current: None,
                    owed: 0,
                }
            });
        }
    }

    /// Returns whether anything is still moving.
    pub(in crate::web::page) fn advance_days(&mut self) -> bool {
        if !self.setup.days {
            return false;
        }
        self.follow_chosen_tour();
        let Some(play) = &mut self.days else { return false };
        play.expected = self
            .choice
            .shown()
            .filter(|profile| profile.tour == play.tour)
            .map(|profile| profile.objectives)
            .or(play.expected);
        // The pile grows by a few per cent a frame, so the mean can be seen to settle.
        let most = 20_000 / self.setup.instance.customers();
        for _ in 0..play.owed.min(if self.stage.calm { most } else { most.min(1 + play.costs[0].len() / 20) }) {
            let costs = play.source.draw().costs;
            play.count(costs);
            play.owed -= 1;
        }
        if let Some((day, began, counted @ false)) = &mut play.current {
            *counted = now() - *began >= DAY_LENGTH;
            if let (costs, true) = (day.costs, *counted) {
                play.count(costs);
            }
            return true;
        }
        play.owed > 0
    }

    /// The day on screen and the time in it, if it belongs to the tour on screen.
    pub(in crate::web::page) fn playing_day(&self) -> Option<(&Day, f64)> {
        let play =
            self.days.as_ref().filter(|play| self.choice.shown().is_some_and(|profile| profile.tour == play.tour))?;
        let (day, began, _) = play.current.as_ref()?;
        let (start, end) = (day.visits.first()?.leave, day.visits.last()?.arrive);
        Some((day, if now() - began < DAY_LENGTH { start + (end - start) * (now() - began) / DAY_LENGTH } else { end }))
    }

    pub(in crate::web::page) fn draw_histogram(&self, scene: &mut Scene) {
        let objective = usize::from(dom::value("day-objective") == "1");
        match self.days.as_ref().and_then(|play| Some((play, play.expected?))) {
            Some((play, expected)) => {
                let title = ["Driving + waiting", "Lateness"][objective];
                Histogram {
                    title,
                    values: &play.costs[objective],
                    expected: expected[objective],
                    planned: play.planned[objective],
                }
                .draw(scene);
            }
            None => scene.placeholder("Choose a tour to play"),
        }
    }

    pub(super) fn render_days(&self) {
        let report = |play: &DayPlay| {
            let last = play.current.as_ref().filter(|(.., counted)| *counted).map(|(day, ..)| day.costs.map(amount));
            let last = last
                .map(|[effort, lateness]| format!(" That one had {effort} driving and waiting, and {lateness} late."));
            format!("{} played.{}", counted(play.costs[0].len(), "day"), last.unwrap_or_default())
        };
        if self.days.as_ref().is_none_or(|play| play.owed == 0) {
            dom::text(
                "day-report",
                &self.days.as_ref().map_or("Press Run, or choose a point on the front.".into(), report),
            );
        }
    }
}
