//! What the pictures and captions say of the solvers at work.

use super::browser::Browser;
use super::pictures::{finished, texts};
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::pictures::geometry::Geometry;
use crate::pareto::weigh;
use crate::views::front::equal_cost_line;
use crate::views::scene::Shape;
use crate::words::numbers::percent;
use crate::worker::protocol::costs;

fn paused(link: &str, share: &str) -> Browser {
    let mut browser = Browser::at(&format!("#show=inside&{link}"));
    browser.set("seek", share);
    browser.wait_for(Id::Status, "Paused");
    browser.wait(1.0);
    browser
}

fn words(browser: &Browser, view: View) -> Vec<String> {
    texts(&browser.picture(view).scene).iter().map(|(text, _)| text.to_string()).collect()
}

fn widest_line(browser: &Browser) -> f64 {
    let scene = browser.picture(View::Map).scene;
    let width = |shape: &Shape| match shape {
        Shape::Line { width, colour, .. } if colour.rgb == scene.palette.thought.rgb => *width,
        _ => 0.0,
    };
    scene.shapes.iter().map(width).fold(0.0, f64::max)
}

#[test]
fn an_ant_shows_its_chances_at_each_stop() {
    let mut browser = paused("instance=mossford&evaluations=2000000", "0.5");
    for stop in 0..8 {
        browser.set("ant-stop", &stop.to_string());
        let chances = browser.showing().traced_ant.walk().unwrap().fork.chances.clone();
        assert!(
            chances.len() == 9 - stop && (chances.iter().map(|(_, chance)| chance).sum::<f64>() - 1.0).abs() < 1e-9
        );
        let shown = words(&browser, View::Map)
            .into_iter()
            .filter(|word| chances.iter().any(|(_, chance)| percent(*chance).to_string() == *word));
        assert_eq!(shown.count(), chances.len());
    }
}

#[test]
fn a_round_of_pheromone_barely_shows_and_a_whole_run_does() {
    let mut browser = paused("evaluations=45000000", "0");
    let at_first = widest_line(&browser);
    browser.set("grain", "large");
    browser.click("step");
    browser.wait(2.0);
    assert!((widest_line(&browser) / at_first - 1.0).abs() < 0.01);
    assert!(widest_line(&finished("show=inside")) > 2.0 * at_first);
}

#[test]
fn the_line_of_equal_cost_touches_the_front_and_has_no_tour_below_it() {
    let browser = paused("evaluations=2000000", "0.5");
    let Geometry::Front(frame) = browser.picture(View::Front).geometry else { panic!() };
    let weights = browser.showing().fronts.session.insight().unwrap().weights.unwrap().array();
    let tours = costs(browser.showing().fronts.found());
    let cheapest = *tours.iter().min_by(|a, b| weigh(&weights, a).total_cmp(&weigh(&weights, b))).unwrap();
    let ends = equal_cost_line(&frame, weights, cheapest).unwrap();
    assert!(ends.iter().all(|end| (weigh(&weights, end) - weigh(&weights, &cheapest)).abs() < 1e-9));
    let is_it =
        |shape: &Shape| matches!(shape, Shape::Line { points, .. } if *points == ends.map(|end| frame.spot(end)));
    assert!(browser.picture(View::Front).scene.shapes.iter().any(is_it));
}

#[test]
fn annealing_numbers_its_points_and_its_chart_agrees_with_its_caption() {
    let mut browser = paused("algorithm=spsa&evaluations=2000000", "0.1");
    assert!(browser.text(Id::Caption).contains("until it has cooled"));
    for _ in 0..12 {
        browser.click("step");
        browser.wait(0.3);
        let chart = words(&browser, View::Front);
        let says_stays = chart.iter().any(|word| word.contains("stays:"));
        assert!(says_stays || chart.iter().any(|word| word.contains("moves:")), "{chart:?}");
        assert_eq!(says_stays, browser.text(Id::Caption).contains("stays"));
    }
    let at_the_end = words(&finished("algorithm=spsa&evaluations=2000000&show=inside"), View::Front);
    assert!((1..=10).all(|number| at_the_end.contains(&number.to_string())), "{at_the_end:?}");
}

#[test]
fn a_race_ends_with_a_sentence_on_every_lane_and_stays_as_a_ghost() {
    let mut browser = finished("race=spsa;pls&evaluations=300000");
    assert!(["PLS wins", "SP-ACO (", "SPSA ("].iter().all(|part| browser.text(Id::Caption).contains(part)));
    browser.click("new-seed");
    browser.click("run");
    browser.set("seek", "0.1");
    browser.wait_for(Id::Status, "Paused");
    browser.wait(1.0);
    let chart = words(&browser, View::Progress);
    assert!(["Last run", "keeps nothing until it has cooled"].iter().all(|part| chart.contains(&part.to_string())));
}
