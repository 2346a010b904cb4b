//! In every view and state: legends are short, and labels lie on no mark.

use super::browser::Browser;
use super::pictures::{finished, texts};
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::views::geometry::Rect;
use crate::views::scene::{Scene, Shape};
use strum::VariantArray;

const PHONE: [f64; 2] = [360.0, 250.0];
const LAPTOP: [f64; 2] = [600.0, 490.0];
const FOUR_COLONIES: &str = "race=sp-aco,evaporation:0.002,best_deposit:0.02;sp-aco,evaporation:0.002,best_deposit:0.2;\
                             sp-aco,evaporation:0.002,best_deposit:0";

fn scene_of(browser: &Browser, view: View, size: [f64; 2]) -> Scene {
    browser.showing().picture(view, size, 0.0).scene
}

fn words_in(scene: &Scene) -> String {
    texts(scene).iter().map(|(text, _)| *text).collect::<Vec<_>>().join(" ")
}

/// Half-way through a second run, so that the first is there as a ghost.
fn run_again(link: &str) -> Browser {
    let mut browser = finished(&format!("instance=mossford&evaluations=600000&{link}"));
    browser.click("new-seed");
    browser.click("run");
    browser.set("seek", "0.5");
    browser.wait_for(Id::Status, "Paused");
    browser.wait(1.0);
    browser
}

pub fn crowded_states() -> Vec<(&'static str, Browser)> {
    let mut tried = Browser::at("#instance=mossford&activity=try&evaluations=300000&pace=0");
    for (action, value) in [("hand", "1,2,3,4,5,6,7,8,9"), ("hand", "8,7,6,5,4,3,2,1,9"), ("run", ""), ("reveal", "")] {
        tried.set(action, value);
        tried.settle();
    }
    let mut playing = Browser::at("#instance=mossford&activity=choose");
    playing.settle();
    playing.click("play-day");
    playing.tick();
    vec![
        ("ants", run_again("show=inside")),
        ("annealing", run_again("algorithm=spsa&show=inside")),
        ("race", run_again("race=spsa;random;nsga2&show=cloud,gap")),
        ("colonies", run_again(FOUR_COLONIES)),
        ("generated", finished("instance=n9-p30-s0-40-2&algorithm=pls&evaluations=300000&show=cloud,price")),
        ("tried", tried),
        ("playing", playing),
    ]
}

/// The box round a point's mark.
fn mark(shape: &Shape) -> Option<Rect> {
    match shape {
        Shape::Disc { centre, radius, .. } => Some(Rect::around(*centre, 0.9 * radius)),
        Shape::Area { points, .. } => {
            let (low, high) = crate::pareto::bounds(points);
            Some(Rect::spanning(low, high)).filter(|area| area.width() < 14.0 && points.len() == 4)
        }
        _ => None,
    }
}

#[test]
fn no_legend_has_more_than_four_entries_and_no_label_on_the_front_lies_over_a_point() {
    for (state, browser) in crowded_states() {
        for size in [PHONE, LAPTOP, [1100.0, 640.0]] {
            for &view in View::VARIANTS {
                let legend = scene_of(&browser, view, size).legend;
                assert!(legend.len() <= 4, "{state}: {legend:?}");
            }
            let front = scene_of(&browser, View::Front, size);
            let is_a_search_points_number = |text: &str| text.parse::<usize>().is_ok();
            for (text, area) in front.text_boxes().filter(|(text, _)| !is_a_search_points_number(text)) {
                let mut marks = front.shapes.iter().filter_map(mark);
                assert!(!marks.any(|mark| mark.overlaps(area)), "{state} at {size:?}: {text}");
            }
        }
    }
}

#[test]
fn what_the_legend_leaves_out_is_named_in_the_picture() {
    let front = scene_of(&run_again("show=inside"), View::Front, LAPTOP);
    for name in ["Equal cost", "Last run", "Worse than the tours found"] {
        assert!(words_in(&front).contains(name) && !front.legend.contains(&name.into()), "{name}");
    }
    let front = scene_of(&run_again("race=spsa;random;nsga2"), View::Front, LAPTOP);
    assert!(front.legend.len() == 4 && !front.legend.concat().contains("Best possible"));
    assert!(words_in(&front).contains("Best possible"));
}

#[test]
fn a_race_that_has_not_begun_shows_its_line_up_and_no_empty_score() {
    let mut browser = Browser::at("#race=spsa;random");
    browser.settle();
    for size in [PHONE, LAPTOP] {
        let scene = scene_of(&browser, View::Progress, size);
        assert!(["At the start", "SPSA", "Random"].iter().all(|words| words_in(&scene).contains(words)));
        assert!(texts(&scene).iter().all(|(text, _)| !text.ends_with(':')));
    }
}
