//! Which data goes into each view.

use super::axes::Axes;
use super::cloud::Cloud;
use super::geometry::Geometry;
use super::pointer::Pointer;
use super::tries::{self, Tries};
use super::walking_ants::WalkingAnts;
use crate::app::document::current::{Document, is_knowable};
use crate::app::page::activity::PlacePress;
use crate::app::page::stage::Stage;
use crate::app::page::view::View;
use crate::app::run::choice::{Choice, Rule};
use crate::app::run::days::{Days, Objective};
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::{Lane, label, long_label};
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::session::Phase;
use crate::app::run::studies::Studies;
use crate::app::run::traced_ant::TracedAnt;
use crate::formats::examples::shown_name;
use crate::run::{Budget, Settings};
use crate::text::{percent, power_of_ten};
use crate::tsptw::{Evaluation, Point};
use crate::views::annealing;
use crate::views::badge::{Badge, badges};
use crate::views::front::{FrontView, Series};
use crate::views::histogram::Histogram;
use crate::views::lanes::{LanesView, SmallFront};
use crate::views::progress::{Curve, ProgressView, Spacing};
use crate::views::scene::Scene;
use crate::views::study::StudyView;
use crate::views::tours::map::MapView;
use crate::views::tours::timeline::TimelineView;
use crate::worker::protocol::costs;

/// Without a budget of evaluations, the score's axis reaches at least this far.
const LEAST_EVALUATIONS: u64 = 1_000_000;

/// What the views read.
pub(crate) struct Drawing<'a> {
    pub ants: &'a WalkingAnts,
    pub axes: &'a Axes,
    pub choice: &'a Choice,
    pub cloud: &'a Cloud,
    pub days: &'a Days,
    pub document: &'a Document,
    pub fronts: Fronts<'a>,
    pub next_run: &'a NextRun,
    pub pointer: &'a Pointer,
    pub scores: &'a Scores,
    pub stage: &'a Stage,
    pub studies: &'a Studies,
    pub traced_ant: &'a TracedAnt,
}

impl<'a> Drawing<'a> {
    fn tries(&self) -> Tries<'a> {
        Tries { choice: self.choice, document: self.document, fronts: self.fronts }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Picture {
    pub scene: Scene,
    pub geometry: Geometry,
}

pub(crate) fn draw(page: &Drawing, view: View, size: [f64; 2], now: f64) -> Picture {
    let mut scene = Scene::new(size, page.stage.palette());
    let mut geometry = Geometry::Plain;
    match view {
        View::Map => geometry = Geometry::Map(map(page, now).draw(&mut scene)),
        View::Front => geometry = Geometry::Front(front(page, now).draw(&mut scene)),
        View::Timeline => geometry = Geometry::Timeline(timeline(page, now).draw(&mut scene)),
        View::Progress => draw_progress(page, &mut scene),
        View::Lanes => lanes(page).draw(&mut scene),
        View::Overview => draw_overview(page, &mut scene),
        View::Histogram => draw_histogram(page, &mut scene),
        View::Temperature => draw_temperature(page, &mut scene),
        View::Boxes => draw_study(page, &mut scene, StudyView::draw_boxes),
        View::Convergence => draw_study(page, &mut scene, StudyView::draw_convergence),
        View::Attainment => draw_study(page, &mut scene, StudyView::draw_attainment),
    }
    Picture { scene, geometry }
}

/// A lane as it is drawn. Before a run there is one for each that is planned.
struct Entrant<'a> {
    settings: Settings,
    badge: Badge,
    lane: Option<&'a Lane>,
}

fn entrants<'a>(page: &Drawing, lanes: &'a [Lane]) -> Vec<Entrant<'a>> {
    let settings =
        if lanes.is_empty() { page.next_run.lanes() } else { lanes.iter().map(Lane::settings).cloned().collect() };
    let badges = badges(&settings.iter().map(|settings| settings.algorithm).collect::<Vec<_>>());
    let entrant = |(index, (settings, badge))| Entrant { settings, badge, lane: lanes.get(index) };
    settings.into_iter().zip(badges).enumerate().map(entrant).collect()
}

impl<'a> Entrant<'a> {
    fn series(&self) -> Series<'a> {
        Series { label: label(&self.settings), badge: self.badge, tours: self.lane.map_or(&[], Lane::tours) }
    }
}

fn target_name(page: &Drawing) -> &'static str {
    if is_knowable(page.document.instance()) { "Best possible (true front)" } else { "Quick PLS search" }
}

fn is_still(page: &Drawing) -> bool {
    matches!(page.fronts.session.phase(), Phase::Paused | Phase::Stepping)
}

fn map<'a>(page: &Drawing<'a>, now: f64) -> MapView<'a> {
    let choice = page.choice;
    let insight = page.fronts.session.insight();
    let bare = MapView::new(page.document.instance(), page.document.layout(), page.axes.map());
    let bare = MapView { lit: page.pointer.lit(), ..bare };
    let pheromone = insight.and_then(|insight| insight.pheromone.as_ref()).map(|all| (all, page.stage.layer()));
    let annealing = insight.filter(|_| is_still(page)).and_then(|insight| insight.annealing.as_ref());
    let tried_move = annealing.and_then(|annealing| annealing.last.as_ref());
    // The mechanism has the map to itself, until the user points at a tour.
    if choice.preview().is_none() && (pheromone.is_some() || tried_move.is_some()) {
        let walk = page.traced_ant.walk().filter(|_| page.fronts.session.phase() != Phase::Finished);
        let walk_progress = page.traced_ant.progress(page.fronts.session, now);
        return MapView { pheromone, walk, walk_progress, tried_move, ..bare };
    }
    let steps_tour = insight.filter(|_| is_still(page)).map(|insight| (&insight.tour[..], "This step's tour"));
    let profile = choice.shown().or(choice.beginning());
    MapView {
        tour: profile.map_or(&[], |profile| &profile.tour),
        other: Some(steps_tour.unwrap_or((choice.kept_tour(), "Tour B"))).filter(|(tour, _)| !tour.is_empty()),
        profile,
        day: page.days.playing(choice, now),
        ants: page.ants.at(now),
        ..bare
    }
}

fn timeline<'a>(page: &Drawing<'a>, now: f64) -> TimelineView<'a> {
    TimelineView {
        instance: page.document.instance(),
        profile: page.choice.shown().or(page.choice.beginning()),
        span: page.axes.times(),
        lit: page.pointer.lit(),
        day: page.days.playing(page.choice, now),
    }
}

fn front<'a>(page: &Drawing<'a>, now: f64) -> FrontView<'a> {
    let session = page.fronts.session;
    let choice = page.choice;
    let lanes = page.fronts.lanes();
    let activity = page.stage.activity();
    let series = |entrant: &Entrant<'a>| {
        let mut series = entrant.series();
        if session.lanes().is_empty() {
            series.label = if is_knowable(page.document.instance()) { "Best tours" } else { "Quick PLS search" }.into();
        } else if let Some(score) =
            entrant.lane.filter(|_| lanes.len() > 1).and_then(|lane| page.scores.of(lane.front()))
        {
            series.label += &format!(" {}", percent(score));
        }
        series
    };
    // Until a large run is scored, its tours stand at their estimates, and so must the mark on the chosen one.
    let standing = |profile: &Evaluation| {
        let found = lanes.iter().flat_map(Lane::tours).find(|found| found.tour == profile.tour);
        found.map_or(profile.objectives, |found| found.costs)
    };
    let shows_own = page.stage.is_trying_tours() || *choice.rule() == Rule::ByHand;
    let is_answered = session.lanes().is_empty() && !lanes.is_empty();
    let insight = session.insight();
    let price = if let Rule::Price(price) = *choice.rule() { Some([1.0, price]) } else { None };
    let is_blank =
        lanes.is_empty() && !page.stage.look().cloud && choice.shown().is_none() && !page.fronts.truth.is_answer();
    let (ghost, ghost_name) = match session.ghosts().first() {
        _ if page.stage.is_editing() => (page.fronts.truth.before_edits(), "Before your edits"),
        Some(last) if activity.is_about_a_run() => (last.front(), "Last run"),
        _ => (&[][..], ""),
    };
    let is_awaited = session.is_moving() && lanes.iter().all(|lane| lane.tours().is_empty());
    let hint = match page.stage.needs().places {
        _ if is_awaited && page.axes.front().is_none() => {
            format!(
                "Searching: {} of the budget is spent. The first tours will appear here.",
                percent(session.progress())
            )
        }
        PlacePress::Visit if is_blank && choice.attempts().is_empty() => {
            "Each tour that you finish lands here as a dot".into()
        }
        _ if is_blank && activity.is_about_a_run() && !page.stage.needs().shows_script => {
            "Press Run to search for the best trade-offs".into()
        }
        _ => String::new(),
    };
    FrontView {
        ranges: page.axes.front(),
        target: if is_answered { &[] } else { page.fronts.truth.shown() },
        target_name: target_name(page),
        lanes: entrants(page, lanes).iter().filter(|entrant| entrant.lane.is_some()).map(series).collect(),
        pinned: session.pinned().map(|pinned| (pinned.label.as_str(), pinned.front.as_slice())),
        outdated: costs(page.fronts.truth.outdated()),
        ghost,
        ghost_name,
        candidates: session.candidates(now),
        cloud: page.cloud.points(),
        trade: trade(page).filter(|_| page.stage.look().price),
        is_searching: session.is_under_way(),
        chosen: choice.shown().map(standing).filter(|_| insight.is_none() || choice.preview().is_some()),
        tour_b: choice.kept().map(|profile| profile.objectives),
        attempts: if shows_own { costs(choice.attempts()) } else { Vec::new() },
        verdict: tries::verdict(&page.tries()).filter(|_| shows_own),
        cap: if let Rule::Cap(cap) = *choice.rule() { Some(cap) } else { None },
        weights: insight.and_then(|insight| insight.weights).or(price),
        gap: page.stage.look().gap,
        insight,
        is_still: is_still(page),
        hint,
    }
}

/// The chosen tour, and the next more punctual one on the front.
fn trade(page: &Drawing) -> Option<[Point; 2]> {
    let shown = page.choice.shown()?;
    let tours = if page.fronts.lead().is_some() { page.fronts.tours() } else { page.fronts.truth.shown() };
    let pair = tours.windows(2).find(|pair| pair[0].tour == shown.tour)?;
    Some([pair[0].costs, pair[1].costs])
}

fn lanes<'a>(page: &Drawing<'a>) -> LanesView<'a> {
    let session = page.fronts.session;
    let small_front = |(index, entrant): (usize, &Entrant<'a>)| SmallFront {
        series: Series { label: long_label(&entrant.settings), ..entrant.series() },
        short_name: entrant.settings.algorithm.label(),
        ghost: session.ghosts().get(index).map_or(&[], Lane::front),
    };
    LanesView {
        ranges: page.axes.front(),
        target: costs(page.fronts.truth.shown()),
        target_name: target_name(page),
        lanes: entrants(page, session.lanes()).iter().enumerate().map(small_front).collect(),
    }
}

fn draw_progress(page: &Drawing, scene: &mut Scene) {
    let session = page.fronts.session;
    let entrants = entrants(page, session.lanes());
    let lead = &entrants[0].settings;
    let (last, spacing) = match lead.budget {
        Budget::Evaluations(count) if !lead.algorithm.enumerates() => (count as f64, Spacing::Even),
        // Lanes of different speeds end far apart.
        _ => {
            let spent = session.lanes().iter().map(Lane::evaluations).fold(LEAST_EVALUATIONS, u64::max);
            (power_of_ten(libm::log10(spent as f64).ceil()), Spacing::Logarithmic)
        }
    };
    let curve = |(index, entrant): (usize, &Entrant)| {
        let descriptor = entrant.settings.algorithm.descriptor();
        let points = entrant.lane.map(|lane| page.scores.curve(index, lane)).unwrap_or_default();
        let is_flat = points.first().zip(points.last()).is_some_and(|(first, last)| last[1] <= first[1]);
        let excuse = if is_flat { descriptor.slow_start } else { "" };
        Curve {
            name: long_label(&entrant.settings),
            short_name: descriptor.label,
            badge: entrant.badge,
            points,
            excuse,
        }
    };
    let (titles, measure): (&[&str], &[&str]) = if is_knowable(page.document.instance()) {
        (&["Share of the best possible tours found", "Best tours found"], &["Share found", "Found"])
    } else {
        (&["Score against a quick PLS search", "Against quick PLS"], &["Area beaten (hypervolume)", "Area"])
    };
    let ghost =
        |(index, entrant): (usize, Entrant)| Some((entrant.badge, page.scores.ghost_curve(index, entrant.lane?)));
    let ghosts = self::entrants(page, session.ghosts()).into_iter().enumerate().filter_map(ghost);
    let curves = entrants.iter().enumerate().map(curve).collect();
    ProgressView { titles, measure, curves, ghosts: ghosts.collect(), last, spacing }.draw(scene);
}

fn draw_histogram(page: &Drawing, scene: &mut Scene) {
    let objective = page.days.objective();
    let Some((pile, expected)) = page.days.pile().and_then(|pile| Some((pile, pile.expected?))) else {
        return scene.placeholder("Choose a tour to play");
    };
    let histogram = Histogram {
        title: if objective == Objective::Effort { "Driving + waiting" } else { "Lateness" },
        values: &pile.costs.iter().map(|&costs| objective.of(costs)).collect::<Vec<_>>(),
        expected: objective.of(expected),
        planned: objective.of(pile.planned),
    };
    histogram.draw(scene);
}

fn draw_temperature(page: &Drawing, scene: &mut Scene) {
    match page.fronts.session.insight().and_then(|insight| insight.annealing.as_ref()) {
        Some(state) => annealing::draw_temperature(scene, state),
        None => scene.placeholder("The temperature appears once a run has begun"),
    }
}

fn study_view<'a>(page: &Drawing<'a>) -> Option<StudyView<'a>> {
    let report = page.studies.report()?;
    let instance = report.instances.get(page.studies.charted())?;
    Some(StudyView {
        report,
        entrants: Vec::new(),
        instance,
        name: shown_name(&instance.name),
        indicator: page.studies.indicator(),
    })
}

fn draw_overview(page: &Drawing, scene: &mut Scene) {
    match study_view(page) {
        Some(view) => view.draw_overview(scene),
        None => scene.placeholder("The results appear here as the runs finish"),
    }
}

fn draw_study<'a>(page: &Drawing<'a>, scene: &mut Scene, chart: fn(&StudyView<'a>, &mut Scene)) {
    match study_view(page).filter(|view| view.instance.scores.iter().any(|scores| scores.runs() > 0)) {
        Some(view) => chart(&view, scene),
        None => scene.placeholder("No run on this instance has finished"),
    }
}
