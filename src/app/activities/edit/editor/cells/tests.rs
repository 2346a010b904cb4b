use super::{Column, NO_ROAD, Service, Travel, set, shown};
use crate::app::document::typed::speed;
use crate::formats::examples::{WELCOME, example};
use crate::tsptw::{Instance, Place};
use crate::words::Language;
use crate::words::numbers::for_field;
use crate::{Error, ErrorKind};
use fluent_bundle::FluentResource;

const UNIFORM: Service = Service::Uniform { min: 1.0, max: 2.0 };
const GAMMA: Service = Service::Gamma { mean: 2.0, sd: 1.0 };

fn language(tag: &str, source: &str) -> Language {
    Language::translated(tag.parse().unwrap(), FluentResource::try_new(source.into()).unwrap())
}

fn german() -> Language {
    language("de", include_str!("../../../../../../locales/de/common.ftl"))
}

fn languages() -> [Language; 4] {
    let spanish = language("es", include_str!("../../../../../../locales/es/common.ftl"));
    [Language::english(), german(), spanish, language("ar", "number-decimal-mark = ٫")]
}

/// A depot and two customers, of whom the first has this service time.
fn instance_with(service: Service) -> Instance {
    let places = vec![Place::at(0.0, 0.0), Place { service, ..Place::at(1.0, 1.0) }, Place::at(2.0, 2.0)];
    Instance { places, travel: Travel::Euclidean, clock: false, ..example(WELCOME).unwrap() }
}

fn typed(service: Service, column: Column, text: &str) -> Result<Place, Error> {
    let mut instance = instance_with(service);
    set(&mut instance, 1, column, text)?;
    Ok(instance.places[1].clone())
}

/// What the first customer's cells show is typed into those of `other`, and makes it the same.
fn assert_copies(instance: &Instance, mut other: Instance, columns: &[Column]) {
    for &column in columns {
        set(&mut other, 1, column, &shown(instance, 1, column)).unwrap();
    }
    assert_eq!(other, *instance, "{:?}", Language::spoken());
}

#[test]
fn cells_show_the_decimal_mark_of_the_language() {
    let mut instance = instance_with(Service::Uniform { min: 1.125, max: 1234.5 });
    instance.places[1].position = Some([-0.5, 0.0]);
    instance.places[1].open = Some(7.25);
    let cells = || [Column::X, Column::Open, Column::Numbers].map(|column| shown(&instance, 1, column));
    assert_eq!(cells(), ["-0.5", "7.25", "1.125 1234.5"]);
    let _speaking = german().speak();
    assert_eq!(cells(), ["-0,5", "7,25", "1,125 1234,5"]);
}

#[test]
fn what_a_cell_shows_reads_as_the_same_value_in_every_language() {
    for language in languages() {
        let _speaking = language.speak();
        for value in [0.125, 1.234, 20.4, 52.205, 100.125, 1234.0, 1234.567, 1e-7, 0.1 + 0.2] {
            let more = value + 10.0;
            for (service, other) in [
                (Service::Fixed(value), Service::Fixed(9.0)),
                (Service::Uniform { min: value, max: more }, UNIFORM),
                (Service::Gamma { mean: more, sd: value }, GAMMA),
                (Service::Empirical([value, more, 3.0].into()), Service::Empirical([1.0].into())),
            ] {
                assert_copies(&instance_with(service), instance_with(other), &[Column::Numbers]);
            }
            for travel in [Travel::Euclidean, Travel::Geographic { speed: 40.0 }] {
                let other = Instance { travel, ..instance_with(UNIFORM) };
                let mut instance = other.clone();
                instance.places[1].position = Some([-value, value]);
                instance.places[1].open = Some(value);
                instance.places[1].close = Some(more);
                assert_copies(&instance, other, &[Column::X, Column::Y, Column::Open, Column::Close]);
            }
            let with_roads = |first, second| {
                let times = vec![0.0, 1.0, 1.0, first, 0.0, second, 1.0, 1.0, 0.0];
                Instance { travel: Travel::Matrix(times.into()), ..instance_with(UNIFORM) }
            };
            assert_copies(&with_roads(value, NO_ROAD), with_roads(9.0, 9.0), &[Column::Travel]);
            assert_eq!(speed(&for_field(value)), Ok(value));
        }
    }
}

#[test]
fn entering_a_cell_as_it_stands_changes_nothing() {
    let mut instance = Instance { clock: true, ..instance_with(Service::Empirical([20.4].into())) };
    instance.places[1].open = Some(540.123);
    for language in languages() {
        let _speaking = language.speak();
        assert_copies(&instance, instance.clone(), &[Column::Open, Column::Numbers]);
    }
}

#[test]
fn either_decimal_mark_can_be_typed_in_every_language() {
    for language in languages() {
        let _speaking = language.speak();
        for text in ["1234.5", "1234,5", "1.234,5", "1,234.5"] {
            assert_eq!(typed(UNIFORM, Column::X, text).unwrap().position, Some([1234.5, 1.0]), "{text}");
            assert_eq!(typed(UNIFORM, Column::Close, text).unwrap().close, Some(1234.5), "{text}");
            assert_eq!(speed(text), Ok(1234.5), "{text}");
        }
        for text in ["7.5 90", "7,5 90", "7,5, 90", "7.5, 90", "7,5; 1,5 h", "7,5-90", "7,5 min 90 min"] {
            let service = typed(UNIFORM, Column::Numbers, text).unwrap().service;
            assert_eq!(service, Service::Uniform { min: 7.5, max: 90.0 }, "{text}");
        }
        assert_eq!(typed(UNIFORM, Column::Numbers, "12,5").unwrap().service, Service::Fixed(12.5));
        assert_eq!(typed(Service::Fixed(1.0), Column::Numbers, "1,5 h").unwrap().service, Service::Fixed(90.0));
    }
}

#[test]
fn a_comma_that_could_separate_numbers_is_refused() {
    for language in languages() {
        let _speaking = language.speak();
        for (service, column, text) in [
            (UNIFORM, Column::Numbers, "20,40"),
            (UNIFORM, Column::Numbers, "100,200"),
            (GAMMA, Column::Numbers, "12,5 min"),
            (Service::Empirical([1.0].into()), Column::Numbers, "100,200,300"),
            (UNIFORM, Column::Open, "10,20,30"),
        ] {
            assert_eq!(typed(service, column, text).unwrap_err().kind(), ErrorKind::Ambiguous, "{text}");
        }
    }
}

#[test]
fn three_digits_after_another_languages_mark_are_refused() {
    let refusal = typed(UNIFORM, Column::X, "1,234").unwrap_err();
    assert_eq!(refusal.to_string(), "\"1,234\" could be 1.234 or 1234. Write the one that you mean.");
    let _speaking = german().speak();
    assert_eq!(typed(UNIFORM, Column::Numbers, "12.125 20").unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(typed(Service::Fixed(1.0), Column::Numbers, "1,125 h").unwrap().service, Service::Fixed(67.5));
}

#[test]
fn a_space_in_a_list_never_sets_thousands_apart() {
    let service = typed(UNIFORM, Column::Numbers, "60 120 min").unwrap().service;
    assert_eq!(service, Service::Uniform { min: 60.0, max: 120.0 });
}
