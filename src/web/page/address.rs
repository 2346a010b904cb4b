//! The address bar: reading a link into the page, and keeping it up to date.

use super::{App, dom, update};
use crate::tsptw::instance::Travel;
use crate::web::glue::{self, call, get};
use crate::web::link::{Setup, says_anything};
use wasm_bindgen::JsValue;

/// Safari limits how often the address may be replaced.
const DELAY: f64 = 0.4;
/// A matrix larger than this would make the address slow to write, so it is packed only for sharing.
const MOST_TRAVEL_TIMES: usize = 20_000;

#[derive(Default)]
pub(super) struct Address {
    /// Whether the user has changed anything since the link was opened.
    pub touched: bool,
    scheduled: bool,
}

fn location(part: &str) -> String {
    dom::string(&get(&dom::window(), "location"), part)
}

/// The page's own address, without query or fragment.
pub(super) fn base() -> String {
    location("href").split(['#', '?']).next().unwrap_or_default().into()
}

/// The same with the query, if that is the host's and not ours: it may be what grants access.
pub(super) fn here() -> String {
    base() + &Some(location("search")).filter(|query| !says_anything(query)).unwrap_or_default()
}

impl App {
    /// Sets the page up as its address says; or, at the `start` and without one, as it was left.
    pub(super) fn open_address(&mut self, start: bool, mut notes: Vec<String>) {
        let (query, fragment) = (location("search"), location("hash"));
        let (mut setup, mut more) = Setup::read(&query, &fragment, &self.lessons);
        if start && !setup.embed {
            self.storage.open();
        }
        let mut key = None;
        if !says_anything(&query) && !says_anything(&fragment) {
            if !start {
                return self.notify(&more, false);
            }
            if let Some((link, day)) = self.storage.last() {
                setup = Setup::read("", &link, &self.lessons).0;
                match day.map(|day| (self.storage.day(&day), day)) {
                    Some((Ok(instance), day)) => (setup, key) = (Setup::read_for(instance, &link), Some(day)),
                    Some((Err(error), _)) => more.push(format!("The last instance could not be opened: {error}")),
                    None => {}
                }
            }
        }
        if !start {
            self.remember();
        }
        notes.append(&mut more);
        self.adopt(setup, key, &notes);
        self.address.touched = false;
    }

    /// Replaces the whole set-up. `key` is where its instance is saved, if that is known.
    pub(super) fn adopt(&mut self, mut setup: Setup, key: Option<String>, notes: &[String]) {
        self.save();
        self.notify(notes, false);
        dom::clear_problems();
        let (autoplay, tour) = (std::mem::take(&mut setup.autoplay), std::mem::take(&mut setup.tour));
        let (instance, built_in) = (setup.instance.clone(), setup.built_in);
        self.setup = setup;
        self.storage.key = None;
        self.install((instance, built_in, None), false);
        let saved = || {
            (!built_in && self.storage.is_open()).then(|| self.storage.find(self.derived.json(&self.setup.instance)))?
        };
        self.storage.key = key.or_else(saved);
        self.choice.by_hand(!tour.is_empty());
        self.setup.tour = tour;
        if self.setup.inside && !self.setup.embed {
            self.stage.panel = "inside".into();
        } else if self.setup.days && !self.setup.embed {
            self.stage.panel = "days".into();
        }
        if notes.is_empty() {
            self.estimate_brute_force();
        }
        self.stage.autoplay = autoplay;
        if autoplay {
            self.run();
        }
    }

    /// Has the address and the saved work brought up to date shortly.
    pub(super) fn setup_changed(&mut self) {
        self.address.touched = true;
        if !std::mem::replace(&mut self.address.scheduled, true) {
            glue::after(DELAY, || update(&mut App::publish));
        }
    }

    fn publish(&mut self) {
        self.address.scheduled = false;
        self.save();
        if self.address.touched {
            let is_huge =
                matches!(&self.setup.instance.travel, Travel::Matrix(times) if times.len() > MOST_TRAVEL_TIMES);
            let address = if is_huge { here() } else { format!("{}#{}", here(), self.fragment(&|_| {})) };
            let _ =
                call(&get(&dom::window(), "history"), "replaceState", &[&JsValue::NULL, &"".into(), &address.into()]);
        }
    }

    /// The link to the set-up as it stands, after `adjust`.
    pub(super) fn fragment(&mut self, adjust: &dyn Fn(&mut Setup)) -> String {
        let mut setup = self.setup.clone();
        adjust(&mut setup);
        setup.write((!setup.built_in).then(|| self.derived.packed(&setup.instance)))
    }
}
