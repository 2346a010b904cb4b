//! Reading and writing links.

use super::project_file;
use crate::app::document::current::{Source, Version};
use crate::app::document::packing::pack;
use crate::app::embed::link::{Link, Location, Subject};
use crate::app::page::look::{Control, Look, Theme};
use crate::app::page::view::View;
use crate::formats::compact;
use crate::run::{Algorithm, Budget, Settings};
use crate::tsptw::Instance;
use crate::tsptw::tests::{ALL_KINDS, awkward, seeded};
use proptest::prelude::*;

pub fn read(fragment: &str) -> Link {
    let link = Link::read_fragment(Version::default(), fragment);
    assert_eq!(link.notes, []);
    link
}

#[test]
fn a_link_of_version_1_opens_whole() {
    let Link { version, setup, .. } = read(project_file("tests/stored/link-v1.txt").trim());
    assert_eq!(version.instance, Instance::from_json(&project_file("tests/stored/instance-v1.json")).unwrap().into());
    let mut settings = Settings::new(Algorithm::Spsa).with_seed(7).with_budget(Budget::Evaluations(200_000));
    settings.set("cooling", 0.8).unwrap();
    assert_eq!(setup.next_run.settings, settings);
    let rivals: Vec<_> =
        setup.next_run.rivals.iter().map(|rival| (rival.algorithm, rival.value("ants_per_round"))).collect();
    assert_eq!(rivals, [(Algorithm::SpAco, 50.0), (Algorithm::Pls, 0.0)]);
    assert_eq!((setup.tour, setup.next_run.pace, setup.autoplay), (vec![6, 5, 4, 3, 2, 1], 30.0, true));
    let look = Look {
        embed: true,
        views: Some([View::Map, View::Front].into()),
        controls: Some([Control::Transport, Control::Status].into()),
        theme: Theme::Dark,
        gap: true,
        inside: true,
        ..Look::default()
    };
    assert_eq!(setup.look, look);
    let reading = setup.lesson.unwrap();
    assert_eq!([&reading.lesson.title, &reading.step().text, &reading.step().question], ["A & B", "100% sure", "Why?"]);
}

#[test]
fn a_bad_value_gets_a_note_and_the_rest_applies() {
    let address = "?utm_source=x&seed=3&theme=dark#algorithm=spsa&seed=-1&cooling=7&sede=2&data=AAAA&v=2";
    let Link { version, setup, notes } = Link::read(&Location::parse(address), &[]);
    assert_eq!((setup.next_run.settings, setup.look.theme), (Settings::new(Algorithm::Spsa), Theme::Dark));
    assert_eq!(version, Version::default());
    let causes =
        ["later Paretour", "damaged or cut short", "-1 is not allowed", "7 is not allowed", "Did you mean \"seed\""];
    assert_eq!(notes.len(), causes.len());
    assert!(notes.iter().zip(causes).all(|(note, cause)| note.to_string().contains(cause)), "{notes:?}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn links_round_trip_and_survive_being_cut(seed: u32, name in "\\PC{0,20}", cut in 0.0..1.0f64) {
        let mut link = read(project_file("tests/stored/link-v1.txt").trim());
        link.version.instance = Instance { name: name.clone(), ..awkward(seed, 6, ALL_KINDS) }.into();
        link.setup.next_run.settings.seed = seed;
        let text = compact::write_any(&link.version.instance);
        prop_assert_eq!(&compact::name(&text), &name);
        std::rc::Rc::make_mut(&mut link.setup.lesson.as_mut().unwrap().lesson).steps[0].text = name;
        let fragment = link.setup.write(Subject::Packed(&pack(&text).unwrap()), 6);
        prop_assert_eq!(&read(&fragment), &link);
        let damaged = Link::read_fragment(Version::default(), &fragment[..(cut * (fragment.len() - 2) as f64) as usize]);
        prop_assert_eq!(damaged.version.source, Source::BuiltIn);
    }
}
