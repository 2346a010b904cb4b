use super::{AntAtFork, Layer, MapGeometry, MapView, WalkingAnt};
use crate::formats::examples::{example, example_names};
use crate::pareto::bounds;
use crate::run::insight::{Fork, Pheromone, Trail, TriedMove};
use crate::tsptw::instance::map_positions::MapPositions;
use crate::tsptw::{Instance, Place, Recipe};
use crate::views::geometry::{Rect, Spot, distance, segments};
use crate::views::palette::LIGHT;
use crate::views::scene::{Scene, Shape};
use crate::words::phrase;

const PHONE: [f64; 2] = [360.0, 250.0];
const LAPTOP: [f64; 2] = [700.0, 490.0];
const SIZES: [[f64; 2]; 4] = [PHONE, [460.0, 400.0], LAPTOP, [1100.0, 700.0]];

fn generated(customers: usize, seed: u32) -> Instance {
    Recipe { customers, seed, window_probability: 0.4, ..Recipe::default() }.generate().unwrap()
}

fn towns() -> impl Iterator<Item = Instance> {
    let built_in = example_names().filter_map(example);
    built_in
        .chain([1, 2, 5, 12, 20, 40].into_iter().flat_map(|customers| [1, 2].map(|seed| generated(customers, seed))))
}

/// Tours in no useful order, which cross the town again and again.
fn shuffled_tour(instance: &Instance, seed: u32) -> Vec<u16> {
    let mut tour: Vec<u16> = (1..=instance.customers() as u16).collect();
    tour.sort_by_key(|&customer| (u32::from(customer) + 31 * seed).wrapping_mul(0x9e37_79b1).wrapping_pow(3));
    tour
}

struct Town {
    instance: Instance,
    layout: MapPositions,
}

impl Town {
    fn new(instance: Instance) -> Self {
        Self { layout: MapPositions::new(&instance), instance }
    }

    fn mossford() -> Self {
        Self::new(example("mossford").unwrap())
    }

    fn view(&self) -> MapView<'_> {
        let (low, high) = bounds(&self.layout.points);
        MapView::new(&self.instance, &self.layout, [[low[0], high[0]], [low[1], high[1]]])
    }
}

fn drawn(view: &MapView, size: [f64; 2]) -> (Scene, MapGeometry) {
    let mut scene = Scene::new(size, &LIGHT);
    let map = view.draw(&mut scene);
    (scene, map)
}

/// Every text but the numbers on the houses.
fn labels(scene: &Scene) -> Vec<(&str, Rect)> {
    scene.text_boxes().filter(|(text, _)| text.parse::<usize>().is_err()).collect()
}

#[track_caller]
fn assert_nothing_crosses_a_label(view: &MapView, size: [f64; 2], tours: &[&[u16]]) {
    let (scene, map) = drawn(view, size);
    let labels = labels(&scene);
    for (index, &(text, area)) in labels.iter().enumerate() {
        let case = format!("{text:?} in {} at {size:?}", view.instance.name());
        assert!(Rect::spanning([0.0; 2], size).contains(area), "{case} is cut off");
        assert!(labels[..index].iter().all(|(_, other)| !other.overlaps(area.grown(-0.01))), "{case} is on a label");
        assert!(map.spots.iter().all(|&spot| !area.overlaps(Rect::around(spot, map.radius))), "{case} is on a house");
        for [from, to] in tours.iter().flat_map(|tour| segments(&view.path(tour, &map)).collect::<Vec<_>>()) {
            let mut along = (0..=400).map(|step| crate::views::geometry::between(from, to, f64::from(step) / 400.0));
            assert!(along.all(|spot| area.nearest_to(spot) != spot), "{case} is on a road");
        }
    }
}

#[test]
fn no_road_house_or_label_crosses_a_label() {
    for town in towns().map(Town::new) {
        for (size, seed) in SIZES.into_iter().flat_map(|size| (0..6).map(move |seed| (size, seed))) {
            let [tour, second] = [seed, seed + 100].map(|seed| shuffled_tour(&town.instance, seed));
            assert_nothing_crosses_a_label(&MapView { tour: &tour, ..town.view() }, size, &[&tour]);
            let begun = &tour[..tour.len() / 2];
            let view = MapView { tour: begun, other: Some((&second, phrase!("chart-tour-b"))), ..town.view() };
            assert_nothing_crosses_a_label(&view, size, &[begun, &second]);
        }
    }
}

#[test]
fn on_a_laptop_every_customer_of_mossford_keeps_its_name_and_hours_whatever_the_tour() {
    let town = Town::mossford();
    for seed in 0..200 {
        let tour = shuffled_tour(&town.instance, seed);
        let (scene, _) = drawn(&MapView { tour: &tour, ..town.view() }, LAPTOP);
        let words = labels(&scene).iter().map(|(text, _)| *text).collect::<Vec<_>>().join(" ");
        for place in 1..=9 {
            let sign = format!("{} {}", town.instance.label(place), town.instance.window_text(place));
            assert!(words.contains(sign.trim()), "{sign} is missing with {tour:?}");
        }
    }
}

#[test]
fn no_name_stands_right_by_a_house_that_is_not_its_own() {
    let town = Town::mossford();
    for (size, seed) in
        [[236.0, 370.0], PHONE, LAPTOP].into_iter().flat_map(|size| (0..30).map(move |seed| (size, seed)))
    {
        let tour = shuffled_tour(&town.instance, seed);
        let (scene, map) = drawn(&MapView { tour: &tour, ..town.view() }, size);
        for (text, area) in labels(&scene) {
            let Some(own) = (1..=9).find(|&place| town.instance.label(place) == text) else { continue };
            let gap = |place: usize| area.gap_to(Rect::around(map.spots[place], map.radius));
            let has_one_line = town.instance.window_text(own).is_empty();
            assert!(!has_one_line || (0..=9).all(|other| gap(other) >= gap(own).min(10.0) - 1.5), "{text} at {size:?}");
        }
    }
}

#[test]
fn both_axes_have_one_scale_and_a_house_moves_only_to_clear_another() {
    for town in towns().chain([generated(200, 1), generated(1000, 1)]).map(Town::new) {
        for size in SIZES {
            let (_, map) = drawn(&town.view(), size);
            let points = &town.layout.points;
            let gap = |a: usize, b: usize| map.scale * distance(points[a], points[b]);
            for (place, &spot) in map.spots.iter().enumerate() {
                let error = map.scale * distance(map.point(spot), points[place]);
                let is_crowded = map.has_numbers()
                    && (0..points.len()).any(|other| other != place && gap(place, other) < 4.0 * map.radius);
                assert!(
                    error < if is_crowded { 2.0 * map.radius } else { 1e-6 },
                    "{} at {size:?}: {error}",
                    town.instance.name()
                );
            }
            if !map.has_numbers() {
                assert!(
                    (1..points.len())
                        .all(|place| (distance(map.spots[0], map.spots[place]) - gap(0, place)).abs() < 1e-6)
                );
            }
        }
    }
}

/// The minutes that the scale names, and the length of its bar.
fn scale_bar(scene: &Scene) -> Option<(f64, f64)> {
    let index = scene
        .shapes
        .iter()
        .position(|shape| matches!(shape, Shape::Text { text, .. } if text.ends_with(" min drive")))?;
    let [Shape::Line { points, .. }, Shape::Text { text, .. }] = &scene.shapes[index - 1..=index] else { panic!() };
    Some((text.split(' ').next()?.parse().ok()?, points[3][0] - points[0][0]))
}

#[test]
fn the_scale_is_true_to_travel_times_and_a_table_that_disagrees_with_the_map_gets_none() {
    for name in ["mossford", "boiler-service"] {
        let town = Town::new(example(name).unwrap());
        let (scene, map) = drawn(&town.view(), LAPTOP);
        let (minutes, length) = scale_bar(&scene).unwrap();
        let read_off = minutes * distance(map.spots[2], map.spots[5]) / length;
        assert!((read_off / town.instance.distance(2, 5) - 1.0).abs() < 0.01, "{name}");
    }
    let times = [[0.0, 10.0, 30.0], [10.0, 0.0, 5.0], [30.0, 5.0, 0.0]].map(|row| row.map(Some).to_vec()).to_vec();
    let places = Instance::builder(Place::at(0.0, 0.0)).customer(Place::at(10.0, 0.0)).customer(Place::at(0.0, 10.0));
    let town = Town::new(places.travel_times(times).build().unwrap());
    assert_eq!(scale_bar(&drawn(&town.view(), LAPTOP).0), None);
}

#[test]
fn no_tree_stands_on_any_road_that_a_tour_could_take() {
    let mut trees = 0;
    for town in towns().map(Town::new) {
        let (scene, map) = drawn(&town.view(), LAPTOP);
        for shape in &scene.shapes {
            let Shape::Line { points, colour, .. } = shape else { continue };
            if *colour == LIGHT.town.trunk {
                trees += 1;
                assert!(map.pairs().all(|road| !Rect::around(points[0], 6.0).is_crossed_by(road)));
            }
        }
    }
    assert!(trees > 100);
}

#[test]
fn an_ant_is_as_far_round_its_tour_as_its_progress_says_and_moves_no_sign() {
    let town = Town::mossford();
    let tour = shuffled_tour(&town.instance, 1);
    let (bare, map) = drawn(&town.view(), LAPTOP);
    let path = town.view().path(&tour, &map);
    let lengths: Vec<f64> = segments(&path).map(|[from, to]| distance(from, to)).collect();
    for (road, [from, to]) in segments(&path).enumerate() {
        let progress = (lengths[..road].iter().sum::<f64>() + lengths[road] / 2.0) / lengths.iter().sum::<f64>();
        let (scene, _) =
            drawn(&MapView { ants: vec![WalkingAnt { tour: tour.clone(), progress }], ..town.view() }, LAPTOP);
        let head = |shape: &Shape| match shape {
            Shape::Disc { centre, .. } if !bare.shapes.contains(shape) => Some(*centre),
            _ => None,
        };
        let head: Spot = scene.shapes.iter().find_map(head).unwrap();
        assert!((distance(from, head) + distance(head, to) - lengths[road]).abs() < 1e-6);
        assert!((1.0..10.0).contains(&(distance(from, head) - lengths[road] / 2.0)));
        assert_eq!(labels(&scene), labels(&bare));
    }
}

#[test]
fn the_fullest_maps_explain_themselves_in_four_entries() {
    let town = Town::mossford();
    let trail = Trail { from: 0, to: 1, driving: 1.0, lateness: 0.5, blend: 0.7 };
    let pheromone = Pheromone { ceiling: 5.0, roads: vec![trail] };
    let fork = Fork { chances: vec![(1, 0.5), (2, 0.5)], taken: 1 };
    let walk = Some(AntAtFork { passed: &[], fork: &fork });
    let view = MapView { pheromone: Some((&pheromone, Layer::Difference)), walk, ..town.view() };
    assert_eq!(drawn(&view, LAPTOP).0.legend.last().unwrap(), "Has set hours");

    let [before, after] = [1, 2].map(|seed| shuffled_tour(&town.instance, seed));
    let tried = TriedMove {
        mover: 0,
        rival: None,
        from: [0.0; 2].into(),
        to: [0.0; 2].into(),
        before,
        tried: after,
        chance: 1.0,
        accepted: true,
    };
    let view = MapView { tried_move: Some(&tried), ..town.view() };
    assert_eq!(drawn(&view, PHONE).0.legend, ["New roads", "Dropped", "Kept", "Has set hours"]);
    assert_nothing_crosses_a_label(&view, LAPTOP, &[&tried.before, &tried.tried]);
}

#[test]
fn a_place_that_is_pointed_at_is_named_among_any_number() {
    for customers in [9, 40, 200, 1000] {
        let town = Town::new(generated(customers, 3));
        let tour = shuffled_tour(&town.instance, 1);
        for place in 1..=9 {
            let (scene, _) = drawn(&MapView { tour: &tour, lit: Some(place), ..town.view() }, LAPTOP);
            let words = labels(&scene).iter().map(|(text, _)| *text).collect::<Vec<_>>().join(" ");
            assert!(words.contains(&format!("Customer {place}")), "{place} of {customers}");
        }
    }
}

#[test]
fn a_thousand_customers_take_about_two_shapes_each() {
    let town = Town::new(generated(1000, 1));
    let tour = shuffled_tour(&town.instance, 1);
    assert!(drawn(&MapView { tour: &tour, ..town.view() }, LAPTOP).0.shapes.len() < 3000);
}

#[test]
fn places_on_one_spot_or_one_line_and_a_tiny_picture_are_drawn() {
    for [dx, dy] in [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]] {
        let places = (1..4).map(|step| Place::at(dx * f64::from(step), dy * f64::from(step)));
        let town = Town::new(
            places.fold(Instance::builder(Place::at(0.0, 0.0)), |town, place| town.customer(place)).build().unwrap(),
        );
        for size in [[20.0, 20.0], PHONE] {
            let (scene, _) = drawn(&MapView { tour: &[1, 2, 3], ..town.view() }, size);
            assert!(!crate::views::svg::svg(&scene).contains("NaN"));
        }
    }
}
