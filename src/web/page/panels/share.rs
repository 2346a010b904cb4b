//! Taking things away: links, embedding, files, pictures and the printed plan.

use crate::Error;
use crate::text::{amount, markup};
use crate::web::glue;
use crate::web::link::{CONTROLS, PANELS, Setup};
use crate::web::page::address::{base, here};
use crate::web::page::controls::Handled;
use crate::web::page::{App, dom};

impl App {
    pub(in crate::web::page) fn act_on_share(&mut self, verb: &str, object: &str, _: &str) -> Handled {
        let instance = &self.setup.instance;
        let outcome =
            || self.outcome().ok_or_else(|| Error::new("there is no result yet").mend("Let a run finish first."));
        match (verb, object) {
            ("save-png" | "save-svg", view) => self.save_view(view, &verb[5..]),
            ("save", "instance-json") => {
                dom::download(&self.file_name(".json"), "application/json", &instance.to_json())
            }
            ("save", "instance-csv") => dom::download(&self.file_name(".csv"), "text/csv", &instance.to_csv()),
            ("save", "front-json") => {
                dom::download(&self.file_name("-result.json"), "application/json", &outcome()?.to_json(instance))
            }
            ("save", "front-csv") => {
                dom::download(&self.file_name("-front.csv"), "text/csv", &outcome()?.to_csv(instance))
            }
            ("save", "app") => match dom::string(&self.loader, "source").as_str() {
                "" => dom::download_url("paretour.html", "paretour.html"),
                source => dom::download("paretour.html", "text/html", source),
            },
            ("print", _) => {
                self.choice.shown().ok_or_else(|| {
                    Error::new("there is no tour to print").mend("Press Run, or choose a point on the front.")
                })?;
                self.fill_day_plan();
                glue::after(0.0, || dom::poke(&dom::window(), "print"));
            }
            ("copy", id) => dom::text(
                &format!("{id}-copied"),
                if dom::copy(id) { "Copied." } else { "Selected: now copy it with the keyboard." },
            ),
            ("embedding", _) => self.update_embedding(),
            _ => return Ok(None),
        }
        Ok(Some(()))
    }

    /// The instance's name, made safe for any file system, and an `ending`.
    pub(in crate::web::page) fn file_name(&self, ending: &str) -> String {
        let words = self.setup.instance.name.split(|c: char| !crate::text::is_wordy(c)).filter(|word| !word.is_empty());
        let name: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
        format!("{}{ending}", if name.is_empty() { "paretour" } else { &name })
    }

    pub(super) fn render_share(&mut self) {
        let autoplay = dom::is_checked("link-autoplay");
        let link = format!("{}#{}", here(), self.fragment(&|setup| setup.autoplay = autoplay));
        if dom::value("link") != link {
            dom::fill("link", &link);
            dom::text(
                "link-copied",
                if link.len() > 8000 {
                    "This link is long; some mail and chat programs will cut it. A file is safer."
                } else {
                    ""
                },
            );
        }
    }

    pub(super) fn update_embedding(&mut self) {
        let ticked = |name: &str| dom::is_checked(&format!("embed-{name}"));
        let panels =
            Some(PANELS.map(ticked)).filter(|panels| panels.contains(&true)).unwrap_or([false, true, false, false]);
        let fragment = self.fragment(&|setup| {
            *setup = Setup {
                embed: true,
                autoplay: ticked("autoplay"),
                panels,
                controls: Some(CONTROLS.map(ticked)),
                ..setup.clone()
            };
        });
        // A sandboxed frame cannot fetch the files beside it, so it is the single file that is framed.
        let is_single = !dom::string(&self.loader, "source").is_empty();
        let page = if is_single {
            here()
        } else {
            format!("{}/paretour.html", base().rsplit_once('/').map_or(".", |(folder, _)| folder))
        };
        let rows = usize::from(panels[0] || panels[1]) + usize::from(panels[2] || panels[3]);
        let snippet = format!(
            "<iframe src=\"{}\" title=\"Paretour: short route or punctual one?\" width=\"100%\" height=\"{}\" \
             sandbox=\"allow-scripts allow-downloads\" allow=\"fullscreen\" loading=\"lazy\" style=\"border:0\"></iframe>",
            markup(&format!("{page}#{fragment}")),
            200 + 220 * rows + 120 * usize::from(self.setup.lesson.is_some())
        );
        dom::fill("snippet", &snippet);
        dom::text(
            "snippet-copied",
            if page.starts_with("http") {
                ""
            } else {
                "Put paretour.html on a web server, and its address in the snippet."
            },
        );
        dom::html("embed-preview", &snippet);
    }

    /// Writes the chosen tour's plan into the part of the page that is printed.
    pub(in crate::web::page) fn fill_day_plan(&self) {
        let instance = &self.setup.instance;
        let plan = self.choice.shown().map(|profile| {
            let ([effort, lateness], start) = (profile.objectives.map(amount), instance.time(profile.departure));
            format!(
                "<h2>Day plan: {}</h2><p>Leave {} at {start}. Expect {effort} of driving and waiting, and {lateness} of lateness in all. \
                 Nine days in ten, an arrival falls in its 5–95% range.</p><table>{}</table>{}",
                markup(&instance.name),
                markup(&instance.label(0)),
                dom::table(&profile.rows(instance)),
                self.printed_map()
            )
        });
        dom::html("day-plan", &plan.unwrap_or_default());
    }
}
