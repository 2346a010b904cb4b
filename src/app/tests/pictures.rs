//! Each view's scene, as a story leaves it.

use super::browser::{Browser, SIZE};
use crate::app::activities::study::controls::StudyId;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::pictures::geometry::Geometry;
use crate::app::pictures::pointer::PointerMessage;
use crate::app::shell::redraw_schedule::RedrawSchedule;
use crate::views::geometry::Spot;
use crate::views::scene::{Scene, Shape};

pub fn texts(scene: &Scene) -> Vec<(&str, Spot)> {
    let shapes = scene.axes.iter().chain(&scene.shapes);
    shapes
        .filter_map(|shape| if let Shape::Text { text, at, .. } = shape { Some((text.as_str(), *at)) } else { None })
        .collect()
}

#[track_caller]
fn spot_of(scene: &Scene, words: &str) -> Spot {
    let texts = texts(scene);
    texts.iter().find(|(text, _)| text.contains(words)).unwrap_or_else(|| panic!("no {words:?} in {texts:?}")).1
}

pub fn finished(link: &str) -> Browser {
    let mut browser = Browser::at(&format!("#pace=0&autoplay=1&{link}"));
    browser.wait_for(Id::Status, "Done");
    browser.wait(1.0);
    browser
}

#[test]
fn the_map_has_north_up_and_a_drag_on_it_is_one_edit() {
    let mut browser = Browser::at("#algorithm=pls");
    browser.drop_file("day.csv", "x,y\n0,0\n10,0\n0,10");
    browser.click("go day");
    let picture = browser.picture(View::Map);
    let Geometry::Map(map) = &picture.geometry else { panic!() };
    let [depot, east, north] = map.spots[..] else { panic!() };
    assert!(east[0] > depot[0] && east[1] == depot[1] && north[1] < depot[1]);
    browser.send(PointerMessage::Pressed(east, picture.geometry.clone()));
    for spot in [north, [east[0], north[1]]] {
        browser.send(PointerMessage::Moved(spot, picture.geometry.clone()));
    }
    browser.send(PointerMessage::Released);
    assert_eq!(browser.instance().places[1].position, Some([10.0, 10.0]));
    browser.click("undo");
    assert_eq!(browser.instance().places[1].position, Some([10.0, 0.0]));
}

#[test]
fn the_front_has_a_mark_for_each_tour_and_a_press_on_one_picks_it() {
    let mut browser = finished("algorithm=exact");
    let picture = browser.picture(View::Front);
    let Geometry::Front(frame) = picture.geometry else { panic!() };
    let tours = browser.showing().fronts.found().to_vec();
    for found in &tours {
        let is_its_mark =
            |shape: &Shape| matches!(shape, Shape::Disc { centre, .. } if *centre == frame.spot(found.point()));
        assert!(frame.holds(found.point()) && picture.scene.shapes.iter().any(is_its_mark));
    }
    browser.send(PointerMessage::Pressed(frame.spot(tours[0].point()), picture.geometry));
    browser.wait(0.5);
    assert_eq!(browser.showing().choice.shown().unwrap().tour, tours[0].solution);
}

#[test]
fn the_timeline_lists_the_stops_in_the_order_of_the_tour() {
    let browser = finished("instance=boiler-service&algorithm=exact");
    let scene = browser.picture(View::Timeline).scene;
    let instance = browser.instance();
    let row = |&place: &u16| spot_of(&scene, &instance.label(place.into())[..6])[1];
    let levels: Vec<f64> = browser.showing().choice.shown().unwrap().tour.iter().map(row).collect();
    assert!(levels.is_sorted() && spot_of(&scene, "9:00")[0] < spot_of(&scene, "12:00")[0]);
}

#[test]
fn the_score_view_has_a_curve_for_each_lane() {
    let scene = finished("race=pls&evaluations=200000").picture(View::Progress).scene;
    let is_curve = |shape: &&Shape| matches!(shape, Shape::Line { points, .. } if points.len() > 20);
    assert_eq!(scene.shapes.iter().filter(is_curve).count(), 2);
}

#[test]
fn the_histogram_sets_the_mean_of_many_days_beside_the_plan() {
    let mut browser = Browser::at("#instance=n9-p20-s0-20-1&algorithm=exact&tour=1,8,2,7,4,6,5,9,3&show=days");
    browser.click("many-days");
    browser.wait_for(Id::Caption, "1000 days");
    let summary = browser.picture(View::Histogram).scene.summary;
    assert!(summary.contains("Mean of 1000 days") && summary.contains("Expected: 8.42"), "{summary}");
}

#[test]
fn the_temperature_passes_the_mark_where_the_archive_opens() {
    let mut browser = Browser::at("#algorithm=spsa&show=inside&evaluations=200000&pace=0");
    browser.click("step");
    browser.wait_for(Id::Status, "Paused");
    let hot = browser.picture(View::Temperature).scene;
    browser.click("run");
    browser.wait_for(Id::Status, "Done");
    let cold = browser.picture(View::Temperature).scene;
    let mark = spot_of(&hot, "archive opens")[0];
    assert!(spot_of(&hot, "T = ")[0] < mark && mark < spot_of(&cold, "T = ")[0]);
}

#[test]
fn the_studys_charts_name_each_algorithm() {
    let mut browser = Browser::at("");
    browser.click("go study");
    browser.set("study-instances", "current");
    browser.set("form study-evaluations", "30000");
    browser.click("study-start");
    browser.wait_for(StudyId::StudyStatus, "done");
    browser.wait(1.0);
    for view in [View::Boxes, View::Convergence, View::Attainment] {
        let scene = browser.picture(view).scene;
        for name in ["SP-ACO", "SPSA", "Random"] {
            let spot = spot_of(&scene, name);
            assert!((0..2).all(|axis| (0.0..=SIZE[axis]).contains(&spot[axis])), "{view}");
        }
    }
}

#[test]
fn no_canvas_is_larger_than_ios_allows() {
    for size in [[300.0, 200.0], [1300.0, 900.0], [3000.0, 100.0]] {
        let density = Scene::new(size, &crate::views::palette::LIGHT).density_within_limits(4.0);
        assert!(size[0] * size[1] * density * density <= 16_777_216.001 && size[0] * density <= 8192.0);
        assert_eq!(density == 4.0, size[0] == 300.0);
    }
}

#[test]
fn during_a_run_the_front_is_drawn_in_every_frame_and_the_others_take_turns() {
    let mut browser = Browser::at("");
    let mut redraw_schedule = RedrawSchedule::default();
    let visible = [View::Map, View::Front, View::Timeline];
    assert_eq!(redraw_schedule.take_views(browser.showing().layers, &visible, 0.0), visible);
    browser.click("run");
    let frames = [1.0, 1.01, 1.02].map(|now| redraw_schedule.take_views(browser.showing().layers, &visible, now));
    assert_eq!(frames, [vec![View::Front, View::Timeline], vec![View::Map, View::Front], vec![View::Front]]);
}
