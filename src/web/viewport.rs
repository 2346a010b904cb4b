//! The room that an app has, whether it can be seen, and the colours around it.
//! Not for translation: its strings are selectors and queries.

use super::events::{handler, on};
use super::mount::Mount;
use super::{dom, languages};
use crate::app::embed::surroundings::is_dark_page;
use crate::app::language::LanguageMessage;
use crate::app::page::id::Id;
use crate::app::page::stage::{StageMessage, Viewport};
use crate::app::page::view::View;
use js_sys::Array;
use std::rc::Rc;
use strum::VariantArray;
use wasm_bindgen::JsCast;
use web_sys::{
    Element, Event, IntersectionObserver, IntersectionObserverEntry, MutationObserver, MutationObserverInit,
    ResizeObserver, ShadowRoot,
};

const DARK: &str = "(prefers-color-scheme: dark)";
const CALM: &str = "(prefers-reduced-motion: reduce)";

/// The element of someone's page that the app is in.
fn host(mount: &Mount) -> Option<Element> {
    mount.dom.scope().dyn_ref().map(ShadowRoot::host)
}

fn is_dark_around(host: &Element, system_is_dark: bool) -> bool {
    let style = dom::window().get_computed_style(host).ok().flatten();
    let property = |name| style.as_ref().and_then(|style| style.get_property_value(name).ok()).unwrap_or_default();
    is_dark_page(&property("color-scheme"), &property("color"), system_is_dark)
}

/// Hosts change their theme and their language by an attribute of some element above ours.
fn watch_host(mount: &Rc<Mount>, host: Element) {
    let on_change = handler(mount, |mount, _: Array| {
        measure(mount);
        mount.send(LanguageMessage::Surround(languages::around(mount.dom.root())));
    });
    let Ok(observer) = MutationObserver::new(&on_change) else { return };
    let options = MutationObserverInit::new();
    options.set_attributes(true);
    for ancestor in std::iter::successors(Some(host), |element| element.parent_element()) {
        let _ = observer.observe_with_options(&ancestor, &options);
    }
    mount.on_stop(move || observer.disconnect());
}

fn measure(mount: &Rc<Mount>) {
    let window = dom::window();
    let prefers = |query: &str| window.match_media(query).ok().flatten().is_some_and(|list| list.matches());
    let root = mount.dom.root();
    // Not the window's inner size, which on a phone grows with whatever overflows.
    let size = [root.client_width(), root.client_height()].map(f64::from);
    let prefers_dark = host(mount).map_or(prefers(DARK), |host| is_dark_around(&host, prefers(DARK)));
    mount.send(StageMessage::Measured(Viewport { size, prefers_dark, prefers_calm: prefers(CALM) }));
}

pub(super) fn watch(mount: &Rc<Mount>) {
    measure(mount);
    if let Some(host) = host(mount) {
        watch_host(mount, host);
    }
    on(mount, &dom::window(), "resize", |mount, _: Event| measure(mount));
    for list in [DARK, CALM].into_iter().filter_map(|query| dom::window().match_media(query).ok()?) {
        on(mount, &list, "change", |mount, _: Event| measure(mount));
    }
    if let Ok(observer) = ResizeObserver::new(&handler(mount, |mount, _: Array| measure(mount))) {
        observer.observe(mount.dom.root());
        View::VARIANTS.iter().for_each(|&view| observer.observe(&mount.dom.element(Id::Canvas(view))));
        mount.on_stop(move || observer.disconnect());
    }
    let in_view = handler(mount, |mount, entries: Array| {
        let latest: IntersectionObserverEntry = entries.get(entries.length() - 1).unchecked_into();
        mount.send(StageMessage::OnScreen(latest.is_intersecting()));
    });
    if let Ok(observer) = IntersectionObserver::new(&in_view) {
        observer.observe(mount.dom.root());
        mount.on_stop(move || observer.disconnect());
    }
    on(mount, &dom::document(), "fullscreenchange", |mount, _: Event| {
        if dom::document().fullscreen_element().is_none() {
            mount.send(StageMessage::LeftFullScreen);
        }
    });
}
