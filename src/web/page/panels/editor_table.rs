//! The editor's table. Its markup changes only with its shape, so typing and clicking in it are never interrupted.

use crate::formats::table::cells::exact_clock;
use crate::text::{clock_time, markup};
use crate::tsptw::instance::Travel;
use crate::tsptw::service::KINDS;
use crate::web::page::{App, dom};
use crate::web::views::{density, scene::Scene, svg::svg};

const ROWS: usize = 25;

fn listed(numbers: &mut dyn Iterator<Item = f64>) -> String {
    numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

impl App {
    pub(super) fn render_editor(&mut self) {
        for tool in 0..3 {
            dom::press(&format!("tool-{tool}"), self.editor.tool as usize == tool);
        }
        dom::enable("undo", !self.history.undo.is_empty());
        dom::enable("redo", !self.history.redo.is_empty());
        dom::text(
            "saved-note",
            if self.storage.is_open() {
                "Your changes are kept in this browser."
            } else {
                "This browser keeps nothing: save a file under Share."
            },
        );
        if !std::mem::take(&mut self.editor.stale)
            && dom::element("edit-rows").get_attribute("data-dark").is_some() == self.stage.dark
        {
            return;
        }
        dom::flag(&dom::element("edit-rows"), "data-dark", self.stage.dark);
        let (instance, count) = (&self.setup.instance, self.setup.instance.places.len());
        dom::fill("edit-name", &instance.name);
        dom::check("edit-return", instance.return_to_depot);
        dom::check("edit-clock", instance.clock);
        let speed = if let Travel::Geographic { speed } = instance.travel { Some(speed) } else { None };
        dom::show("speed-field", speed.is_some());
        dom::fill("edit-speed", &speed.unwrap_or_default().to_string());

        let pages = count.div_ceil(ROWS);
        self.editor.page = self.editor.page.min(pages - 1);
        let places = |page: usize| page * ROWS..count.min((page + 1) * ROWS);
        dom::show("page-field", pages > 1);
        dom::html(
            "table-page",
            &dom::options(
                &mut (0..pages)
                    .map(|page| (page.to_string(), format!("{} to {}", places(page).start, places(page).end - 1))),
            ),
        );
        dom::fill("table-page", &self.editor.page.to_string());

        let where_fields: &[(&str, &str)] = match instance.travel {
            Travel::Euclidean => &[("x", "x"), ("y", "y")],
            Travel::Geographic { .. } => &[("y", "Lat"), ("x", "Lon")],
            Travel::Matrix(_) => &[("travel", "Travel times from here")],
        };
        let fields = [&[("name", "Name")], where_fields, &[("open", "Opens"), ("close", "Closes")]].concat();
        let titles: String = fields.iter().map(|(_, title)| format!("<th scope=\"col\">{title}</th>")).collect();
        let head = format!(
            "<tr><th scope=\"col\">No.</th>{titles}<th scope=\"colgroup\" colspan=\"4\">Service time</th></tr>"
        );
        dom::html("edit-head", &head);
        dom::html("edit-rows", &places(self.editor.page).map(|place| row_markup(place, &fields)).collect::<String>());
        let longest = instance
            .places
            .iter()
            .map(|place| (place.service.mean() + 3.0 * place.service.sd()).min(place.service.range()[1]))
            .fold(1e-9, f64::max);
        places(self.editor.page).for_each(|place| self.fill_row(place, 1.05 * longest));
    }

    fn fill_row(&self, index: usize, longest: f64) {
        let (instance, place) = (&self.setup.instance, &self.setup.instance.places[index]);
        let fill = |field: &str, value: &str| dom::fill(&format!("{field}-{index}"), value);
        let time = |time: Option<f64>| {
            time.map(|time| {
                if instance.clock { exact_clock(time).unwrap_or_else(|| clock_time(time)) } else { time.to_string() }
            })
        };
        fill("name", &place.name);
        fill("open", &time(place.open).unwrap_or_default());
        fill("close", &time(place.close).unwrap_or_default());
        match instance.travel {
            Travel::Matrix(_) => {
                fill("travel", &listed(&mut (0..instance.places.len()).map(|to| instance.distance(index, to))))
            }
            _ => ["x", "y"]
                .into_iter()
                .zip(place.position.unwrap_or_default())
                .for_each(|(axis, value)| fill(axis, &value.to_string())),
        }
        let (kind, numbers) = place.service.to_numbers();
        fill("kind", KINDS[kind].0);
        dom::text(&format!("hint-{index}"), &KINDS[kind].1.join(" "));
        fill("numbers", &listed(&mut numbers.into_iter()));
        let mut scene = Scene::new([56.0, 22.0], self.stage.palette());
        density::draw(&mut scene, &place.service, longest);
        dom::html(&format!("density-{index}"), &svg(&scene));
    }
}

fn row_markup(place: usize, fields: &[(&str, &str)]) -> String {
    let who = if place == 0 { "the depot".into() } else { format!("customer {place}") };
    let attributes = |field: &str, title: &str| {
        format!(
            "id=\"{field}-{place}\" class=\"cell-{field}\" data-set=\"cell {field} {place}\" aria-label=\"{} of {who}\"",
            markup(title)
        )
    };
    let input = |field: &str, title: &str| format!("<td><input type=\"text\" {}></td>", attributes(field, title));
    let mut row = format!("<tr><th scope=\"row\">{}</th>", if place == 0 { "Depot".into() } else { place.to_string() });
    row.extend(fields.iter().map(|(field, title)| input(field, title)));
    if place > 0 {
        let kinds = dom::options(&mut KINDS.iter().map(|(name, _)| (String::from(*name), String::from(*name))));
        row += &format!(
            "<td><select {}>{kinds}</select></td><td><input type=\"text\" {} aria-describedby=\"hint-{place}\"><small id=\"hint-{place}\"></small></td><td id=\"density-{place}\"></td>\
             <td><button type=\"button\" data-do=\"remove-customer {place}\" aria-label=\"Remove {who}\">×</button></td>",
            attributes("kind", "Service distribution"),
            attributes("numbers", "Service time")
        );
    }
    row + "</tr>"
}
