//! The random draws that a script sees. A handed-in report is checked by running its script again, so these numbers must
//! never change: where a test here fails, mend the code.

use super::script_api::ScriptApi;
use crate::formats::compact;
use crate::tsptw::{Instance, InstanceBuilder, Place, Service};

/// Sizes below, at and above those that the kernel works in.
const SAMPLE_SIZES: [f64; 4] = [1.0, 7.0, 200.0, 5001.0];

/// A day with one customer for each of the `services`.
fn day_with(services: impl IntoIterator<Item = Service>) -> InstanceBuilder {
    let mut day = Instance::builder(Place::at(0.0, 0.0));
    for (number, service) in (1..).zip(services) {
        let place = Place::at(f64::from(number), f64::from(number % 3));
        let opening = f64::from(12 * number);
        day = day.customer(place.with_window(opening, opening + 3.0).with_service(service));
    }
    day
}

fn uniform_day() -> InstanceBuilder {
    day_with(vec![Service::Uniform { min: 2.0, max: 20.0 }; 6])
}

fn mixed_day() -> InstanceBuilder {
    day_with([
        Service::Uniform { min: 2.0, max: 20.0 },
        Service::Triangular { min: 1.0, mode: 9.0, max: 25.0 },
        Service::Lognormal { mean: 11.0, sd: 6.0 },
        Service::Gamma { mean: 10.0, sd: 4.0 },
        Service::Gamma { mean: 8.0, sd: 12.0 },
        Service::Empirical([4.0, 9.0, 21.0].into()),
        Service::Fixed(10.0),
    ])
}

fn days() -> [InstanceBuilder; 3] {
    [uniform_day(), mixed_day(), mixed_day().traffic(0.3)]
}

/// With the tour 1, 2, 3 and so on.
fn api(day: InstanceBuilder, seed: u32) -> ScriptApi {
    let day = day.build().unwrap();
    let settings = format!(r#"{{"algorithm": "script", "seed": {seed}, "evaluations": 1e6}}"#);
    let mut api = ScriptApi::new(&compact::write(&day), &settings).unwrap();
    api.set_tour((1..=day.customers() as u16).map(f64::from)).unwrap();
    api
}

#[test]
fn random_never_changes() {
    let draws = [0, 1, u32::MAX].map(|seed| {
        let mut api = api(uniform_day(), seed);
        [api.random(), api.random()]
    });
    assert_eq!(
        draws,
        [
            [0.6260700719003438, 0.11451006359192062],
            [0.5571331433884698, 0.47290342153152365],
            [0.08685662711532705, 0.14937923972205436]
        ]
    );
}

#[test]
fn below_never_changes() {
    let mut api = api(uniform_day(), 1);
    let draws = [1.0, 2.0, 9.0, 1000.0, 4_294_967_295.0].map(|count| api.below(count).unwrap());
    assert_eq!(draws, [0, 0, 8, 642, 1133773252]);
}

#[test]
fn random_tour_never_changes() {
    let mut api = api(mixed_day(), 1);
    let tours = [(); 2].map(|()| api.random_tour().to_vec());
    assert_eq!(tours, [[7, 2, 1, 6, 5, 3, 4], [4, 5, 1, 6, 7, 3, 2]]);
}

#[test]
fn draw_never_changes() {
    let mut api = api(uniform_day(), 1);
    let seeds = SAMPLE_SIZES.map(|size| api.draw(size).unwrap());
    assert_eq!(seeds, [2392868629, 2031104728, 4114121299, 2758467248]);
}

#[test]
fn estimate_never_changes() {
    let estimates = days().map(|day| {
        let mut api = api(day, 1);
        SAMPLE_SIZES.map(|size| api.estimate(size).unwrap())
    });
    assert_eq!(
        estimates,
        [
            [
                [28.38777732849121, 13.399784088134766],
                [35.4831249003625, 24.56764875139509],
                [32.83342593447243, 17.411218223571776],
                [31.965335465957246, 20.2317176030126]
            ],
            [
                [31.4766902923584, 21.358951568603516],
                [39.71667549195598, 25.577226911272323],
                [36.80164813512701, 27.126335754394532],
                [37.38583057564697, 27.3282146884832]
            ],
            [
                [32.715763092041016, 18.614383697509766],
                [37.624795783529635, 19.374771118164063],
                [37.45206233495612, 28.059630126953124],
                [37.66884685447129, 26.378498763137994]
            ]
        ]
    );
}

#[test]
fn simulate_never_changes() {
    let means = days().map(|day| {
        let mut api = api(day, 1);
        SAMPLE_SIZES.map(|size| api.simulate(2005, size).unwrap())
    });
    assert_eq!(
        means,
        [
            [
                [48.33013916015625, 0.0],
                [31.001358063378678, 20.243458339146205],
                [32.09260634676491, 20.397425994873046],
                [32.0017355772924, 20.257981637315115]
            ],
            [
                [29.200063705444336, 80.4256820678711],
                [38.18241951051067, 18.488582066127233],
                [37.27724872106452, 26.659863471984863],
                [37.32335428001254, 27.137878057933335]
            ],
            [
                [28.33432388305664, 74.23153686523438],
                [38.15266923149281, 19.181963239397323],
                [37.29405086034674, 27.115620040893553],
                [37.36110157979574, 27.19298615862765]
            ]
        ]
    );
}

#[test]
fn what_one_call_leaves_for_the_next_never_changes() {
    let last_draws = days().map(|day| {
        let mut api = api(day, 7);
        for size in SAMPLE_SIZES {
            api.random_tour();
            api.estimate(size).unwrap();
            api.below(size).unwrap();
            let seed = api.draw(size).unwrap();
            api.simulate(seed, size).unwrap();
            api.random();
        }
        (api.random(), api.estimate(10.0).unwrap())
    });
    assert_eq!(
        last_draws,
        [
            (0.29749060397462734, [64.96256791754877, 195.08741455078126]),
            (0.21964647825102213, [80.42952418580145, 309.598193359375]),
            (0.21964647825102213, [79.38531642212958, 281.0872802734375])
        ]
    );
}
