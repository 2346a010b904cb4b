//! Which tour the map and the timeline show, and what to expect of it.

mod hand;
mod profile;

use crate::Error;
use crate::app::document::current::{Document, Stamp};
use crate::app::document::tour_document::TourDocument;
use crate::app::page::activity::Activity;
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::notice::NoticeMessage;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::page::way::Way;
use crate::app::run::as_text::read_tour;
use crate::app::run::fronts::Fronts;
use crate::app::run::session::Session;
use crate::run::choice::{capped, knee, priced};
use crate::tsptw::{Evaluation, Grid, Tour};
use crate::words::phrase;
use crate::worker::protocol::{Found, costs};
use hand::HandMade;
use profile::Profile;
use std::collections::BTreeMap;

/// The seconds of each frame that may go on working out what to expect of tours.
const TIME_FOR_PROFILES: f64 = 0.004;
pub(crate) const USUAL_PRICE: f64 = 1.0;
/// A price at which nothing but lateness counts.
const PROHIBITIVE_PRICE: f64 = 1e12;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Rule {
    #[default]
    Knee,
    /// What a minute late costs, in minutes of driving.
    Price(f64),
    Cap(f64),
    Picked(Tour),
    /// The tour that the user is putting together, or has.
    ByHand,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ChoiceMessage {
    Knee,
    Price(f64),
    Cap(f64),
    Pick(Tour),
    PickRow(usize),
    /// Keeps the best compromise chosen, so that a run that goes on cannot take it away.
    Hold,
    /// The next tour along the front.
    Beside(Way),
    /// The tour under the pointer, shown instead of the chosen one.
    Preview(Option<Tour>),
    ToggleKept,
    Adopt(Box<Selection>),
    SetRule(Rule),
    /// Takes up an earlier try again, by its position among them.
    Reopen(usize),
    TypeTour(String),
    StartTour,
    Visit(usize),
    TakeBack,
}

impl Sendable for ChoiceMessage {}

/// The user's tours and way of choosing, as a link holds them. Any tour may be empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Selection {
    pub rule: Rule,
    pub price: Option<f64>,
    pub cap: Option<f64>,
    pub own: Tour,
    pub tries: Vec<Tour>,
    pub kept: Tour,
}

#[derive(Default)]
pub(crate) struct Choice {
    rule: Rule,
    /// The last price and cap, which their controls keep while another rule is in force.
    price: Option<f64>,
    cap: Option<f64>,
    preview: Option<Tour>,
    /// A tour to compare the chosen one with.
    kept: Tour,
    hand: HandMade,
    /// The work on instances that undo can bring back, by their lineage.
    earlier_work: BTreeMap<u64, HandMade>,
    /// The tries whose costs on the instance as it stands are known.
    attempts: Vec<Found>,
    shown_profile: Profile,
    kept_profile: Profile,
    own_profile: Profile,
    /// Of a tour that is not yet whole.
    beginning_profile: Profile,
    try_profile: Profile,
    activity: Activity,
    grid: Option<Grid>,
    stamp: Stamp,
    run: u64,
}

impl Choice {
    pub fn rule(&self) -> &Rule {
        &self.rule
    }

    pub fn price(&self) -> f64 {
        self.price.unwrap_or(USUAL_PRICE)
    }

    pub fn cap(&self) -> Option<f64> {
        self.cap
    }

    pub fn preview(&self) -> Option<&Tour> {
        self.preview.as_ref()
    }

    pub fn kept_tour(&self) -> &[u16] {
        &self.kept
    }

    pub fn own_tour(&self) -> &[u16] {
        self.hand.own()
    }

    pub fn tries(&self) -> &[Tour] {
        self.hand.tries()
    }

    pub fn can_take_back(&self) -> bool {
        self.hand.can_take_back()
    }

    pub fn shown(&self) -> Option<&Evaluation> {
        self.shown_profile.current(self.stamp.revision)
    }

    pub fn kept(&self) -> Option<&Evaluation> {
        self.kept_profile.current(self.stamp.revision).filter(|profile| profile.tour == self.kept)
    }

    pub fn own(&self) -> Option<&Evaluation> {
        self.own_profile.current(self.stamp.revision).filter(|profile| profile.tour == self.own_tour())
    }

    pub fn beginning(&self) -> Option<&Evaluation> {
        self.beginning_profile.current(self.stamp.revision)
    }

    pub fn attempts(&self) -> &[Found] {
        &self.attempts
    }

    pub fn is_building(&self, document: TourDocument) -> bool {
        self.rule == Rule::ByHand && self.own_tour().len() < document.customers()
    }

    pub fn selection(&self) -> Selection {
        Selection {
            rule: self.rule.clone(),
            price: self.price,
            cap: self.cap,
            own: self.own_tour().to_vec(),
            tries: self.tries().to_vec(),
            kept: self.kept.clone(),
        }
    }

    /// The tour that the rule picks. Empty if there is none.
    pub fn chosen<'a>(&'a self, fronts: Fronts<'a>) -> &'a [u16] {
        self.chosen_among(fronts.found())
    }

    fn chosen_among<'a>(&'a self, tours: &'a [Found]) -> &'a [u16] {
        let points = costs(tours);
        let index = match self.rule {
            Rule::Picked(ref tour) => return tour,
            Rule::ByHand => return self.own_tour(),
            Rule::Knee => knee(&points),
            Rule::Price(price) => priced(&points, price),
            Rule::Cap(cap) => capped(&points, cap).or_else(|| priced(&points, PROHIBITIVE_PRICE)),
        };
        index.map_or(&[], |index| &tours[index].solution)
    }

    pub fn update(
        &mut self,
        message: ChoiceMessage,
        document: TourDocument,
        fronts: Fronts,
        stage: &Stage,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        let customers = document.customers();
        match message {
            ChoiceMessage::Knee => {
                self.rule = Rule::Knee;
                self.cap = None;
            }
            ChoiceMessage::Price(price) => {
                self.rule = Rule::Price(price);
                self.price = Some(price);
            }
            ChoiceMessage::Cap(cap) if cap < 0.0 => {
                return Err(Error::new(phrase!("choose-limit-negative")).mend(phrase!("choose-limit-negative-mend")));
            }
            ChoiceMessage::Cap(cap) => {
                self.rule = Rule::Cap(cap);
                self.cap = Some(cap);
            }
            ChoiceMessage::Pick(tour) => self.pick(tour),
            ChoiceMessage::PickRow(row) => {
                if let Some(found) = fronts.found().get(row) {
                    self.pick(found.solution.clone());
                }
            }
            ChoiceMessage::Hold if self.rule == Rule::Knee && fronts.session.is_moving() => {
                self.pick(self.chosen(fronts).to_vec())
            }
            ChoiceMessage::Hold => {}
            ChoiceMessage::Beside(way) => self.pick_beside(way, fronts),
            ChoiceMessage::Preview(tour) => self.preview = tour,
            ChoiceMessage::ToggleKept if self.is_building(document) => self.kept.clear(),
            ChoiceMessage::ToggleKept if self.kept.is_empty() => self.kept = self.chosen(fronts).to_vec(),
            ChoiceMessage::ToggleKept => self.kept.clear(),
            ChoiceMessage::Adopt(selection) => self.adopt(*selection, customers),
            ChoiceMessage::SetRule(rule) => self.rule = rule,
            ChoiceMessage::Reopen(index) => {
                if let Some(tour) = self.tries().get(index) {
                    self.take_up(tour.clone(), customers);
                }
            }
            ChoiceMessage::TypeTour(text) if text.trim().is_empty() => {
                self.hand.take_up(Tour::new(), customers);
                self.leave_hand();
            }
            ChoiceMessage::TypeTour(text) => self.take_up(read_tour(&text, document.instance())?, customers),
            ChoiceMessage::StartTour => {
                self.take_up(Tour::new(), customers);
                turn.send(NoticeMessage::ClearProblems);
            }
            ChoiceMessage::Visit(place) if !(1..=customers).contains(&place) => {}
            ChoiceMessage::Visit(place) => self.visit(place as u16, document, stage)?,
            ChoiceMessage::TakeBack => {
                self.hand.take_back();
                self.rule = Rule::ByHand;
                turn.send(NoticeMessage::ClearProblems);
            }
        }
        Ok(())
    }

    fn adopt(&mut self, Selection { rule, price, cap, own, tries, kept }: Selection, customers: usize) {
        for tour in tries.into_iter().chain([own]) {
            self.hand.take_up(tour, customers);
        }
        self.rule = rule;
        self.price = price;
        self.cap = cap;
        self.kept = kept;
    }

    fn take_up(&mut self, tour: Tour, customers: usize) {
        self.hand.take_up(tour, customers);
        self.rule = Rule::ByHand;
        self.preview = None;
    }

    fn leave_hand(&mut self) {
        if self.rule == Rule::ByHand {
            self.rule = Rule::Knee;
        }
    }

    /// In Try it a click goes on with an unfinished tour, or else begins the next.
    fn visit(&mut self, customer: u16, document: TourDocument, stage: &Stage) -> Result<(), Error> {
        if stage.is_trying_by_hand() {
            self.rule = Rule::ByHand;
            if !self.is_building(document) {
                self.take_up(Tour::new(), document.customers());
            }
        }
        if self.is_building(document) && !self.own_tour().contains(&customer) {
            document.instance().check_roads(&[self.own_tour(), &[customer]].concat())?;
            self.hand.extend(customer, document.customers());
        }
        Ok(())
    }

    fn pick(&mut self, tour: Tour) {
        self.rule = Rule::Picked(tour);
        self.preview = None;
    }

    fn pick_beside(&mut self, way: Way, fronts: Fronts) {
        let tours = if fronts.lead().is_some() { fronts.found() } else { fronts.truth.shown() };
        let next = match (tours.iter().position(|found| found.solution == self.chosen(fronts)), way) {
            (None, _) => self.first_beside(way, tours),
            (Some(here), Way::Back) => here.saturating_sub(1),
            (Some(here), Way::Forward) => (here + 1).min(tours.len() - 1),
        };
        if let Some(found) = tours.get(next) {
            self.pick(found.solution.clone());
        }
    }

    /// From a tour that is not on the front: the first one that is shorter, or more punctual.
    fn first_beside(&self, way: Way, tours: &[Found]) -> usize {
        let Some([effort, lateness]) = self.shown().map(|shown| shown.objectives) else { return 0 };
        match way {
            Way::Back => tours.iter().rposition(|found| found.costs[0] < effort).unwrap_or(0),
            Way::Forward => {
                tours.iter().position(|found| found.costs[1] < lateness).unwrap_or(tours.len().saturating_sub(1))
            }
        }
    }

    pub fn follow(&mut self, document: &Document, session: &Session, stage: &Stage) {
        if self.stamp.lineage != document.stamp().lineage {
            self.change_lineage(document);
        }
        if self.stamp != document.stamp() {
            self.stamp = document.stamp();
            self.grid = None;
            self.attempts.clear();
        }
        if self.run != session.number() {
            self.run = session.number();
            self.preview = None;
            if matches!(self.rule, Rule::Picked(_)) {
                self.rule = Rule::Knee;
            }
            if self.own_tour().is_empty() {
                self.leave_hand();
            }
        }
        if self.activity != stage.activity() {
            self.activity = stage.activity();
            if stage.is_trying_by_hand() && !self.own_tour().is_empty() {
                self.rule = Rule::ByHand;
            } else if !stage.is_trying_by_hand() && !stage.look().days {
                self.leave_hand();
            }
        }
    }

    /// Puts the user's tours away with their instance, and takes out those of the present one.
    fn change_lineage(&mut self, document: &Document) {
        let mut earlier_work = std::mem::take(&mut self.earlier_work);
        earlier_work.insert(self.stamp.lineage, std::mem::take(&mut self.hand));
        let hand = earlier_work.remove(&document.stamp().lineage).unwrap_or_default();
        earlier_work.retain(|&lineage, _| document.remembers(lineage));
        *self = Self { hand, earlier_work, ..Self::default() };
    }

    /// The tour for the map and the timeline. While the front is an edit behind, the rule picks among its tours, so
    /// that the map does not blink during a drag. Their costs are worked out anew like any other's.
    fn wanted_in_view<'a>(&'a self, fronts: Fronts<'a>, stage: &Stage) -> &'a [u16] {
        let is_behind = stage.is_editing() && fronts.found().is_empty();
        let chosen = if is_behind { self.chosen_among(fronts.truth.outdated()) } else { self.chosen(fronts) };
        self.preview.as_deref().unwrap_or(chosen)
    }

    /// Works on the profiles for a few milliseconds. A `held` tour is shown whatever is chosen.
    pub fn begin_frame(
        &mut self,
        document: TourDocument,
        fronts: Fronts,
        stage: &Stage,
        held: Option<&[u16]>,
        turn: &mut Turn,
    ) {
        let instance = document.instance();
        let shown = held.unwrap_or(self.wanted_in_view(fronts, stage)).to_vec();
        let own = self.own_tour().to_vec();
        let is_beginning = self.is_building(document) && shown == own && instance.check_roads(&own).is_ok();
        let beginning = if is_beginning { own.clone() } else { Tour::new() };
        let is_whole = |tour: &[u16]| tour.len() == instance.customers() && instance.can_drive(tour);
        let whole = |tour: &[u16]| if is_whole(tour) { tour.to_vec() } else { Tour::new() };
        let grid = self.grid.get_or_insert_with(|| Grid::new(instance));
        let deadline = turn.now() + TIME_FOR_PROFILES;
        let wanted = [
            (&mut self.shown_profile, whole(&shown)),
            (&mut self.kept_profile, whole(&self.kept)),
            (&mut self.own_profile, whole(&own)),
            (&mut self.beginning_profile, beginning),
        ];
        let mut is_done = true;
        for (profile, tour) in wanted {
            if tour.is_empty() {
                *profile = Profile::default();
            } else {
                is_done &= profile.work(&tour, document, grid, || turn.now() < deadline).is_some();
            }
        }
        if !is_done || !self.score_tries(document, || turn.now() < deadline) {
            turn.emit(Effect::Redraw);
        }
    }

    /// Returns whether every try that can be driven has its costs.
    fn score_tries(&mut self, document: TourDocument, has_time: impl Fn() -> bool) -> bool {
        let tries = self.hand.tries();
        self.attempts.retain(|attempt| tries.contains(&attempt.solution));
        let grid = self.grid.get_or_insert_with(|| Grid::new(document.instance()));
        for tour in tries.iter().filter(|tour| document.instance().can_drive(tour)) {
            if self.attempts.iter().any(|attempt| attempt.solution == *tour) {
                continue;
            }
            let own = self.own_profile.current(self.stamp.revision).filter(|own| own.tour == *tour);
            let Some(profile) = own.or_else(|| self.try_profile.work(tour, document, grid, &has_time)) else {
                return false;
            };
            self.attempts.push(Found { solution: tour.clone(), costs: profile.objectives.into(), estimates: None });
        }
        true
    }
}
