//! One frame: the state, written to the document and the canvases.

use super::canvases::FADE;
use super::session::Phase;
use super::{App, dom, quietly};
use crate::formats::examples::{FIELD_SERVICE, example_names};
use crate::run::Algorithm;
use crate::text::{amount, brief, counted, markup, percent, short};
use crate::web::glue::{self, call, get, now};
use crate::web::link::{CONTROLS, PANELS, THEMES};
use crate::web::protocol::Request;
use crate::web::views::palette::{DARK, LIGHT, Palette};

/// How the page is arranged, as opposed to what it shows.
pub(super) struct Stage {
    /// The open panel and the enlarged view, by name. Empty if there is none.
    pub panel: String,
    pub enlarged: String,
    pub presenting: bool,
    pub on_screen: bool,
    /// Whether a slide deck has spoken, and whether the link asked to play by itself.
    pub in_deck: bool,
    pub autoplay: bool,
    pub dark: bool,
    pub calm: bool,
    /// How much larger than usual type and lines are.
    pub zoom: f64,
    frame_requested: bool,
}

impl Default for Stage {
    fn default() -> Self {
        Self {
            panel: String::new(),
            enlarged: String::new(),
            presenting: false,
            // A frame learns that it is in view from its first observation.
            on_screen: !dom::is_framed(),
            in_deck: false,
            autoplay: false,
            dark: false,
            calm: false,
            zoom: 1.0,
            frame_requested: false,
        }
    }
}

impl Stage {
    pub fn palette(&self) -> &'static Palette {
        if self.dark { &DARK } else { &LIGHT }
    }
}

impl App {
    pub(super) fn invalidate(&mut self) {
        if self.stage.on_screen && !std::mem::replace(&mut self.stage.frame_requested, true) {
            let frame = wasm_bindgen::closure::Closure::once_into_js(|| {
                quietly(&mut |app| {
                    app.stage.frame_requested = false;
                    app.render();
                });
            });
            let _ = call(&dom::window(), "requestAnimationFrame", &[&frame]);
        }
    }

    pub(super) fn set_on_screen(&mut self, on_screen: bool) {
        if std::mem::replace(&mut self.stage.on_screen, on_screen) != on_screen {
            self.apply_pace();
            self.pace_truth();
        }
    }

    pub(super) fn present(&mut self, presenting: bool) {
        self.stage.presenting = presenting;
        let (document, ignore) = (dom::document(), |_| {});
        // Where full screen is forbidden, the page still fills its frame.
        if presenting {
            self.stage.panel.retain(|_| self.setup.inside);
            glue::when_settled(call(&get(&document, "documentElement"), "requestFullscreen", &[]), ignore);
        } else if get(&document, "fullscreenElement").is_truthy() {
            glue::when_settled(call(&document, "exitFullscreen", &[]), ignore);
        }
    }

    /// Shows notes, or an error, under the controls. None clears them.
    pub(super) fn notify(&self, notes: &[String], is_error: bool) {
        dom::show("notice", !notes.is_empty());
        dom::show("notice-options", false);
        dom::attribute(&dom::element("notice"), "data-error", if is_error { "true" } else { "" });
        dom::attribute(&dom::element("notice-text"), "role", if is_error { "alert" } else { "status" });
        dom::html("notice-text", &notes.iter().map(|note| format!("<p>{}</p>", markup(note))).collect::<String>());
    }

    pub(super) fn announce_lit(&self) {
        let (Some(place), instance) = (self.pointer.lit, &self.setup.instance) else { return };
        let stop = self
            .choice
            .shown()
            .and_then(|profile| profile.stops.iter().find(|stop| usize::from(stop.customer) == place));
        let arrival = stop.map(|stop| {
            format!(
                ", reached about {}, late on {} of days",
                instance.time(stop.expected_arrival),
                percent(stop.late_probability)
            )
        });
        dom::text(
            "announcer",
            &format!("{} {}{}", instance.label(place), instance.window_text(place), arrival.unwrap_or_default()),
        );
    }

    pub(super) fn render(&mut self) {
        self.arrange();
        self.seek_truth();
        self.apply_watching();
        self.score_lanes();
        self.session.candidates.retain(|(_, came)| !self.stage.calm && now() - came < FADE);
        let unfinished =
            [self.update_profiles(), self.advance_days(), self.update_study(), !self.session.candidates.is_empty()];
        self.render_toolbar();
        self.render_status();
        self.render_panels();
        self.draw_canvases();
        if std::mem::take(&mut self.session.unseen) {
            self.session.helper.tell(Request::Seen);
        }
        if unfinished.contains(&true) || self.truth.is_waiting() {
            self.invalidate();
        }
    }

    /// The attributes by which the style sheet lays the page out.
    fn arrange(&mut self) {
        let (stage, setup, root) = (&mut self.stage, &self.setup, dom::element("root"));
        stage.dark =
            THEMES[setup.theme] == "dark" || (setup.theme == 0 && dom::matches_media("(prefers-color-scheme: dark)"));
        stage.calm = dom::matches_media("(prefers-reduced-motion: reduce)");
        let [width, height] = ["innerWidth", "innerHeight"].map(|name| dom::number(&dom::window(), name));
        let fit = (width / 1280.0).min(height / 720.0);
        let boost = if !stage.presenting {
            1.0
        } else if stage.enlarged.is_empty() {
            1.2
        } else {
            1.6
        };
        stage.zoom =
            (if stage.presenting { fit * boost } else { 0.15 + 0.85 * fit }.clamp(1.0, 4.0) * 20.0).round() / 20.0;
        let flag = |on: bool| if on { "true" } else { "" };
        for (name, value) in [
            ("data-theme", if stage.dark { "dark" } else { "light" }),
            ("data-panel", &stage.panel),
            ("data-enlarged", &stage.enlarged),
            ("data-presenting", flag(stage.presenting)),
            ("data-embed", flag(setup.embed)),
            ("data-ready", "true"),
        ] {
            dom::attribute(&root, name, value);
        }
        glue::set(&get(&root, "style"), "fontSize", format!("{}%", 87.5 * stage.zoom));
        let [map, front, timeline, score] = setup.panels;
        let views = [map, front, timeline, score && !setup.days, setup.days];
        for (view, wanted) in PANELS.into_iter().chain(["histogram"]).zip(views) {
            dom::show(&format!("{view}-view"), if stage.enlarged.is_empty() { wanted } else { stage.enlarged == view });
            dom::attribute(
                &dom::element(&format!("{view}-enlarge")),
                "aria-pressed",
                if stage.enlarged == view { "true" } else { "false" },
            );
        }
        CONTROLS
            .iter()
            .zip(setup.shown_controls())
            .for_each(|(name, shown)| dom::show(&format!("{name}-controls"), shown));
        dom::show("open-settings", setup.shown_controls()[5] || setup.lesson.is_some());
        dom::text("present", if stage.presenting { "Leave" } else { "Present" });
        dom::show("lesson", setup.lesson.is_some());
        if let Some(lesson) = &setup.lesson {
            [("title", &lesson.title), ("text", &lesson.text), ("question", &lesson.question)]
                .into_iter()
                .for_each(|(part, text)| dom::text(&format!("lesson-{part}"), text));
        }
    }

    fn render_toolbar(&self) {
        let (setup, phase, customers) = (&self.setup, self.session.phase, self.setup.instance.customers());
        dom::text(
            "tagline",
            &format!(
                "One engineer, {}, uncertain visits: short route or punctual one?",
                counted(customers, "customer")
            ),
        );
        let named = |name: &str| {
            if name.is_empty() { "Unnamed instance".into() } else { name.chars().take(60).collect::<String>() }
        };
        let current =
            if setup.built_in { &setup.instance.name } else { self.storage.key.as_deref().unwrap_or("current") };
        let unlisted = (!setup.built_in && self.storage.days.iter().all(|(key, _)| key != current))
            .then(|| (current.into(), named(&setup.instance.name)));
        let own = dom::options(
            &mut unlisted.into_iter().chain(self.storage.days.iter().map(|(key, name)| (key.clone(), named(name)))),
        );
        let built_in = dom::options(
            &mut example_names()
                .map(|name| (name.into(), if name == FIELD_SERVICE { "Boiler service" } else { name }.into())),
        );
        let own = if own.is_empty() { own } else { format!("<optgroup label=\"Yours\">{own}</optgroup>") };
        dom::html(
            "instance",
            &format!(
                "{own}<optgroup label=\"Built in\">{built_in}</optgroup><option value=\"more\">Generate or paste…</option>"
            ),
        );
        dom::fill("instance", current);
        for algorithm in Algorithm::ALL.iter().filter(|algorithm| algorithm.enumerates()) {
            let (id, allowed) = (format!("option-{}", algorithm.name()), algorithm.check(customers).is_ok());
            let why_not = format!("too slow above {} customers; use PLS", algorithm.most_customers());
            let about = if !allowed {
                &why_not
            } else if *algorithm == Algorithm::Exact {
                "the true front"
            } else {
                "brute force"
            };
            dom::text(&id, &format!("{}: {about}", algorithm.label()));
            dom::enable(&id, allowed);
        }
        dom::fill("algorithm", setup.settings.algorithm.name());

        // The focus moves on before its button is switched off.
        let moving = matches!(phase, Phase::Running | Phase::Stepping);
        let (on, off) = if moving { ("pause", "run") } else { ("run", "pause") };
        dom::enable(on, true);
        if dom::focused() == off {
            dom::focus(on);
        }
        dom::enable(off, false);
        dom::fill("pace", &short(libm::log2(15.0 / setup.pace), 1));
        dom::attribute(&dom::element("pace"), "aria-valuetext", &format!("a run plays over {} seconds", setup.pace));
        dom::text("pace-value", &if setup.full_speed { "–".into() } else { format!("{} s", setup.pace) });
        dom::attribute(&dom::element("full-speed"), "aria-pressed", if setup.full_speed { "true" } else { "false" });
    }

    fn render_status(&self) {
        let (session, truth) = (&self.session, self.truth.exact().len());
        let progress = session.lanes.iter().map(|lane| lane.state.progress).reduce(f64::min).unwrap_or(0.0);
        glue::set(&dom::element("progress"), "value", progress);
        let status = match (session.lanes.first(), self.lead()) {
            (Some(lane), _) => {
                let found = lane.scores.last().filter(|_| truth > 0).map(|score| {
                    format!(" · {} of {truth} true points found ({})", (score * truth as f64).round(), percent(*score))
                });
                let left =
                    format!("About {} left", crate::text::roughly(lane.state.seconds * (1.0 - progress) / progress));
                let state = match session.phase {
                    Phase::Idle => "Stopped",
                    Phase::Finished => "Done",
                    Phase::Paused => "Paused",
                    _ if progress >= 1.0 => "Working out true values",
                    _ if lane.settings.algorithm == Algorithm::BruteForce && lane.state.seconds > 1.0 => &left,
                    _ => "Running",
                };
                let (tours, spent) = (counted(lane.tours.len(), "tour"), brief(lane.state.evaluations as f64));
                format!("{state} · {tours}{} · {spent}\u{a0}evaluations", found.unwrap_or_default())
            }
            (None, Some(answer)) => format!("Solved again as you edit · {}", counted(answer.tours.len(), "tour")),
            _ if truth > 0 => format!("Ready · the true front has {}", counted(truth, "point")),
            _ if self.knows_truth() && self.truth.is_stale() => "Ready · working out the true front".into(),
            _ => "Ready".into(),
        };
        dom::text("status", &status);
        dom::text("progress-title", if self.knows_truth() { "True front found" } else { "Share of the best so far" });
        // A screen reader hears how a run stands when it rests, not sixty times a second.
        if !matches!(session.phase, Phase::Running | Phase::Stepping) {
            let chosen = self
                .choice
                .shown()
                .filter(|_| self.choice.preview.is_none())
                .map(|profile| profile.objectives.map(amount));
            let chosen = chosen
                .map(|[effort, lateness]| format!(". Chosen tour: {effort} driving and waiting, {lateness} late."));
            dom::text("resting-status", &(status.replace(" ·", ",") + &chosen.unwrap_or_default()));
        }
    }
}
