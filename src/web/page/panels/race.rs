//! Rivals on the same instance and budget, and a pinned run to compare with.

use crate::Error;
use crate::text::{markup, percent};
use crate::web::link::{MOST_RIVALS, read_rival, write_rival};
use crate::web::page::controls::Handled;
use crate::web::page::lane::label;
use crate::web::page::{App, dom};

impl App {
    pub(in crate::web::page) fn act_on_race(&mut self, verb: &str, object: &str, value: &str) -> Handled {
        let (rivals, index) = (&mut self.setup.rivals, object.parse().unwrap_or(usize::MAX));
        match verb {
            "add-rival" if rivals.len() < MOST_RIVALS => rivals.push(read_rival(&if object == "copy" {
                write_rival(&self.setup.settings)
            } else {
                dom::value("rival")
            })?),
            "rival" if index < rivals.len() => {
                rivals[index] = read_rival(&format!("{},{value}", rivals[index].algorithm.name()))?
            }
            "remove-rival" if index < rivals.len() => {
                rivals.remove(index);
                dom::focus("rival");
            }
            "pin" => {
                let outcome = self
                    .outcome()
                    .ok_or_else(|| Error::new("there is no finished run to pin").mend("Let one finish first."))?;
                self.session.pinned =
                    Some((format!("{}, seed {}", label(&outcome.settings), outcome.settings.seed), outcome.points()));
                return Ok(Some(()));
            }
            "unpin" => {
                self.session.pinned = None;
                return Ok(Some(()));
            }
            _ => return Ok(None),
        }
        self.settings_changed();
        self.setup_changed();
        Ok(Some(()))
    }

    pub(super) fn render_race(&self) {
        let setup = &self.setup;
        let rival = |(index, rival): (usize, &crate::run::Settings)| {
            let (name, changes) = (rival.algorithm.label(), write_rival(rival));
            let changes = markup(changes.split_once(',').map_or("", |(_, changes)| changes));
            let input = rival.algorithm.parameters().first().map_or("<span></span>".into(), |first| {
                format!(
                    "<input type=\"text\" id=\"rival-{index}\" data-set=\"rival {index}\" value=\"{changes}\" placeholder=\"{}:{}\" \
                     aria-label=\"Changed parameters of {name}\">",
                    first.name, first.default
                )
            });
            format!(
                "<li><div class=\"row\"><b>{name}</b>{input}<button type=\"button\" data-do=\"remove-rival {index}\" aria-label=\"Remove {name}\">×</button></div></li>"
            )
        };
        dom::html("rivals", &setup.rivals.iter().enumerate().map(rival).collect::<String>());
        let room = setup.rivals.len() < MOST_RIVALS && !setup.settings.algorithm.enumerates();
        ["add-rival", "copy-rival"].into_iter().for_each(|id| dom::enable(id, room));
        dom::enable("pin", self.outcome().is_some());
        dom::enable("unpin", self.session.pinned.is_some());

        let mut rows = vec![
            ["Algorithm", "Tours", if self.knows_truth() { "True front found" } else { "Hypervolume" }]
                .map(String::from)
                .to_vec(),
        ];
        for lane in &self.session.lanes {
            rows.push(vec![
                label(&lane.settings),
                lane.tours.len().to_string(),
                percent(lane.scores.last().copied().unwrap_or(0.0)),
            ]);
        }
        for (name, front) in self.session.pinned.iter() {
            rows.push(vec![
                format!("Pinned: {name}"),
                front.len().to_string(),
                percent(self.scores(&mut [front.as_slice()].into_iter())[0]),
            ]);
        }
        dom::show("standings", rows.len() > 1);
        dom::html("standings", &dom::table(&rows));
    }
}
