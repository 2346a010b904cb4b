//! A portfolio's pictures have room for their words, and can be pointed at.

use super::activities::{key, press};
use super::browser::{Browser, PSEUDO};
use super::long_labels::{assert_no_text_is_cut_off_or_covered, language};
use super::pictures::{finished, texts};
use crate::any_instance::shown_goals;
use crate::app::page::id::Id;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::view::View;
use crate::app::pictures::geometry::Geometry;
use crate::app::pictures::pointer::PointerMessage;
use crate::app::run::decision::DecisionState;
use crate::formats::examples::{LARGE_PORTFOLIO, NEXT_YEAR, any_example};
use crate::pareto::costs::{Costs, bounds, nondominated};
use crate::portfolio::exact::TrueValues;
use crate::portfolio::{Measure, Portfolio, Selection};
use crate::run::Algorithm;
use crate::views::badge::badges;
use crate::views::geometry::{Spot, between};
use crate::views::goals::field::{Field, Group};
use crate::views::goals::parallel::Parallel;
use crate::views::goals::scale::Scale;
use crate::views::goals::scatter::Scatter;
use crate::views::palette::LIGHT;
use crate::views::portfolio::outcomes::{BadSide, Limit, OutcomeRow, draw_outcomes};
use crate::views::portfolio::projects::{Marking, ProjectsView};
use crate::views::portfolio::topics::topics;
use crate::views::scene::Scene;
use crate::words::{Language, phrase};

const SIZES: [[f64; 2]; 3] = [[340.0, 200.0], [340.0, 420.0], [700.0, 420.0]];

fn example(name: &str) -> Portfolio {
    any_example(name).unwrap().as_portfolio().unwrap().clone()
}

fn thousand_projects() -> Portfolio {
    let mut portfolio = example(LARGE_PORTFOLIO);
    portfolio.budget *= 1000.0 / portfolio.projects.len() as f64;
    portfolio.projects = portfolio.projects.iter().cycle().take(1000).cloned().collect();
    portfolio
}

/// One of many different selections that fit the budget.
fn selection(portfolio: &Portfolio, variant: u32) -> Selection {
    let mut selection = Vec::new();
    for number in (1..).take(portfolio.projects.len()) {
        selection.push(number);
        if (variant >> (number % 12)) & 1 == 0 || portfolio.cost_of(&selection) > portfolio.budget {
            selection.pop();
        }
    }
    selection
}

fn field(portfolio: &Portfolio) -> Field {
    let mut truth = TrueValues::new(portfolio);
    let all: Vec<Costs> =
        (0..1024).map(|variant| truth.costs(&selection(portfolio, 4 * variant + variant % 3))).collect();
    let front: Vec<Costs> = nondominated(&all, 0.0).into_iter().map(|index| all[index]).collect();
    let (best, worst) = bounds(&front);
    let at = |goal: usize, share: f64| best[goal] + share * (worst[goal] - best[goal]);
    let scale = |(index, goal)| Scale { goal, range: Some([at(index, -0.06), at(index, 1.06)]) };
    Field {
        scales: shown_goals(portfolio).into_iter().enumerate().map(scale).collect(),
        brushes: vec![Some([at(0, 0.0), at(0, 0.4)]), None, None],
        target_name: phrase!("goals-title-short"),
        chosen: Some(front[front.len() / 4]),
        own: Some(all[700]),
        lanes: vec![Group { label: "PLS".into(), badge: badges(Algorithm::ALL)[0], costs: front }],
        ..Field::default()
    }
}

fn draw_spreads(scene: &mut Scene, portfolio: &Portfolio, years: usize) {
    let mut truth = TrueValues::new(portfolio);
    let chosen = selection(portfolio, 0xf5a);
    let spreads: Vec<_> = (0..portfolio.goals.len()).map(|goal| truth.spread(&chosen, goal)).collect();
    let limit = |&goal: &usize| {
        let is_under = matches!(portfolio.goals[goal].measure, Measure::ChanceUnder | Measure::Shortfall);
        let bad_side = if is_under { BadSide::Under } else { BadSide::Over };
        Some(Limit { at: portfolio.goals[goal].limit, bad_side, chance: spreads[goal].chance_beyond_limit? })
    };
    let rows = topics(portfolio).into_iter().map(|topic| {
        let spread = &spreads[topic.goals[0]];
        let limits = topic.goals.iter().filter_map(limit).collect();
        let years = spread.quantiles.into_iter().cycle().take(years).collect();
        OutcomeRow { topic, bins: &spread.bins, mean: spread.mean, limits, landmarks: vec![0.0], years }
    });
    draw_outcomes(scene, &rows.collect::<Vec<_>>());
}

fn markings(portfolio: &Portfolio) -> [(&'static str, Marking); 4] {
    let indices = 0..portfolio.projects.len();
    [
        ("choice", Marking::Choice),
        ("shares", Marking::Shares { counts: indices.clone().map(|index| index * 3 % 5).collect(), total: 4 }),
        ("pheromone", Marking::Pheromone(indices.map(|index| (index * 7 % 10) as f64 / 9.0).collect())),
        ("move", Marking::Move { before: selection(portfolio, 0x0a6) }),
    ]
}

fn every_picture(field: &Field, size: [f64; 2]) -> Vec<(String, Scene)> {
    let mut pictures = Vec::new();
    let mut add = |name: String, draw: &dyn Fn(&mut Scene)| {
        let mut scene = Scene::new(size, &LIGHT);
        draw(&mut scene);
        pictures.push((name, scene));
    };
    let scatter =
        Scatter { field, pair: [0, 2], candidates: Vec::new(), insight: None, is_searching: false, is_still: true };
    add("scatter".into(), &|scene| _ = scatter.draw(scene));
    add("parallel".into(), &|scene| _ = Parallel { field, focus: Some(1) }.draw(scene));
    add("outcomes".into(), &|scene| draw_spreads(scene, &example(NEXT_YEAR), 0));
    add("years".into(), &|scene| draw_spreads(scene, &example(LARGE_PORTFOLIO), 9));
    for portfolio in [example(NEXT_YEAR), example(LARGE_PORTFOLIO), thousand_projects()] {
        let chosen = selection(&portfolio, 0x0aa);
        for (name, marking) in markings(&portfolio) {
            let is_choosing = matches!(marking, Marking::Choice);
            let view = ProjectsView { portfolio: &portfolio, chosen: &chosen, pointed: Some(2), marking, is_choosing };
            add(format!("{name}-{}", portfolio.projects.len()), &|scene| _ = view.draw(scene));
        }
    }
    pictures
}

#[test]
fn no_words_are_cut_off_or_covered_in_any_language() {
    let field = field(&example(NEXT_YEAR));
    for language in [Language::english(), language("de"), language("es"), language(PSEUDO)] {
        let _speaking = language.speak();
        for size in SIZES {
            for (name, scene) in every_picture(&field, size) {
                assert_no_text_is_cut_off_or_covered(&scene, &format!("{name} at {size:?}"));
                assert!(!scene.summary.is_empty(), "{name}");
            }
        }
    }
}

#[test]
fn values_rise_along_the_scatter_and_better_is_up_on_parallel_axes() {
    let portfolio = example(NEXT_YEAR);
    let field = field(&portfolio);
    assert!(field.scales[0].goal.is_higher_better());
    let (best, worst) = bounds(&field.lanes[0].costs);
    let scatter = Scatter {
        field: &field,
        pair: [0, 1],
        candidates: Vec::new(),
        insight: None,
        is_searching: false,
        is_still: true,
    };
    let geometry = scatter.draw(&mut Scene::new(SIZES[2], &LIGHT));
    assert!(geometry.spot(best)[0] > geometry.spot(worst)[0]);
    assert!(geometry.spot(best)[1] > geometry.spot(worst)[1]);

    let axes = Parallel { field: &field, focus: None }.draw(&mut Scene::new(SIZES[2], &LIGHT));
    assert!(axes.line(best).iter().zip(axes.line(worst)).all(|(best, worst)| best[1] < worst[1]));
}

fn state(browser: &Browser) -> DecisionState {
    browser.showing().layers.runs.decision.state().clone()
}

fn solved() -> Browser {
    finished(&format!("instance={NEXT_YEAR}&algorithm=exact"))
}

/// A press at the first spot, moves to the others, and a release.
fn drag(browser: &mut Browser, view: View, path: &[Spot]) {
    let geometry = browser.picture(view).geometry;
    browser.send(PointerMessage::Pressed(path[0], geometry.clone()));
    for &spot in &path[1..] {
        browser.send(PointerMessage::Moved(spot, geometry.clone()));
        assert!(browser.showing().layers.pictures.pointer.is_dragging());
    }
    browser.send(PointerMessage::Released);
    browser.wait(0.1);
}

#[test]
fn a_point_and_a_line_are_previewed_and_picked() {
    let mut browser = solved();
    let found = browser.showing().fronts.found().to_vec();
    let Geometry::Scatter(scatter) = browser.picture(View::Front).geometry else { panic!() };
    browser.send(PointerMessage::Moved(scatter.spot(found[0].costs), Geometry::Scatter(scatter)));
    assert_eq!(browser.showing().layers.runs.decision.preview(), Some(&found[0].solution));

    let Geometry::Parallel(axes) = browser.picture(View::Parallel).geometry else { panic!() };
    let line = axes.line(found[1].costs);
    drag(&mut browser, View::Parallel, &[between(line[0], line[1], 0.4)]);
    assert_eq!(state(&browser).picked.as_ref(), Some(&found[1].solution));
}

#[test]
fn a_drag_makes_moves_and_resizes_a_brush_and_a_tap_outside_clears_it() {
    let mut browser = solved();
    let Geometry::Parallel(axes) = browser.picture(View::Parallel).geometry else { panic!() };
    let at = |share: f64| between([axes.axes[0].x, axes.top], [axes.axes[0].x, axes.bottom], share);
    drag(&mut browser, View::Parallel, &[at(0.1), at(0.4)]);
    let [least, most] = state(&browser).brushes[0].unwrap();
    assert!(least < most && browser.picture(View::Parallel).scene.summary.contains("Portfolios left"));

    drag(&mut browser, View::Parallel, &[at(0.25), at(0.35)]);
    let moved = state(&browser).brushes[0].unwrap();
    assert!(moved[0] < least && moved[1] < most, "less profit is further down");

    drag(&mut browser, View::Parallel, &[at(0.52), at(0.62)]);
    let resized = state(&browser).brushes[0].unwrap();
    assert!(resized[0] < moved[0] && resized[1] == moved[1]);

    drag(&mut browser, View::Parallel, &[at(0.95)]);
    assert!(!state(&browser).has_brush());
}

#[test]
fn keys_work_the_brushes_and_the_projects_show_what_remains() {
    let mut browser = solved();
    let on_axes = |name, shift| KeyPress { shift, focus: Focus::Brushes, ..key(name) };
    for name in ["arrowright", "arrowright"].into_iter().chain(["arrowup"; 14]) {
        press(&mut browser, on_axes(name, false));
    }
    let [least, most] = state(&browser).brushes[1].unwrap();
    assert_eq!(least, 0.0);
    let page = browser.showing();
    let within = |costs: Costs| page.layers.documents.document.goals()[1].value(costs[1]) <= most;
    let count = page.fronts.found().iter().filter(|found| within(found.costs)).count();
    assert!((2..page.fronts.found().len()).contains(&count));
    assert!(browser.text(Id::Announcer).contains(&format!("Portfolios left: {count} of")));
    let projects = browser.picture(View::Projects).scene;
    assert!(texts(&projects).iter().any(|(text, _)| text.contains(&format!("the {count} portfolios left"))));

    press(&mut browser, on_axes("arrowdown", true));
    assert!(state(&browser).brushes[1].is_some_and(|brush| brush[0] > least && brush[1] == most));
    press(&mut browser, on_axes("delete", false));
    assert!(!state(&browser).has_brush());
}

#[test]
fn a_project_is_toggled_by_a_press_and_by_key() {
    let mut browser = Browser::at(&format!("#instance={NEXT_YEAR}&activity=try"));
    browser.wait(0.5);
    let name = format!("3\u{a0}{}", example(NEXT_YEAR).project(3).name);
    let card = texts(&browser.picture(View::Projects).scene).into_iter().find(|(text, _)| *text == name).unwrap().1;
    drag(&mut browser, View::Projects, &[card]);
    assert_eq!(state(&browser).own, [3]);
    for name in ["enter", "arrowright", "enter"] {
        press(&mut browser, KeyPress { focus: Focus::Places, ..key(name) });
    }
    assert_eq!(state(&browser).own, [4]);
    assert!(browser.text(Id::Announcer).contains("It is chosen."));
}
