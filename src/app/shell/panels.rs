//! The drawer and the dialogs, and those of their panels that are small.

use super::showing::Showing;
use crate::app::activities::edit::table;
use crate::app::activities::lessons::list;
use crate::app::activities::{choose, race, study};
use crate::app::document::import::preview;
use crate::app::embed::share;
use crate::app::page::forms::Field;
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::{Property, Screen};
use crate::app::page::stage::{Dialog, Panel};
use crate::formats::cells::code_page::CodePage;
use crate::run::{Algorithm, Parameter};
use crate::text::{capitalised, markup};
use strum::VariantArray;

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let open = page.stage.panel();
    screen.show(Id::Drawer, open.is_some());
    for &panel in Panel::VARIANTS {
        screen.show(Id::Panel(panel), open == Some(panel));
    }
    show_forms(page, screen);
    choose::show_front_table(page, screen);
    match open {
        Some(Panel::Lessons) => list::show(page, screen),
        Some(Panel::Settings) => show_settings(page, screen),
        Some(Panel::Instance) => {
            preview::show(page, screen);
            screen.enable(Id::Forget, page.document.version().key().is_some());
        }
        Some(Panel::Inside) => show_pseudocode(page, screen),
        Some(Panel::Race) => race::show_panel(page, screen),
        Some(Panel::Choose) => choose::show_panel(page, screen),
        Some(Panel::Edit) => table::show(page, screen),
        Some(Panel::Share) => share::show_link(page, screen),
        Some(Panel::Study) => study::show_form(page, screen),
        Some(Panel::Results) => study::show_table(page, screen),
        None => {}
    }
    screen.html(Id::DayPlan, page.exports.plan());
    share::show_embedding(page, screen);
    for &dialog in Dialog::VARIANTS {
        screen.set(Id::Dialog(dialog), Property::Open(page.stage.dialog() == Some(dialog)));
    }
}

fn show_forms(page: &Showing, screen: &mut Screen) {
    let encodings: String = CodePage::VARIANTS.iter().map(|page| html::option(page.name(), &page.label())).collect();
    screen.html(Id::Field(Field::ImportEncoding), html::option("", "Automatic") + &encodings);
    let rivals = Algorithm::contestants().map(|algorithm| html::option(algorithm.name(), algorithm.label()));
    screen.html(Id::Field(Field::Rival), rivals.collect::<String>());
    for &field in Field::VARIANTS {
        screen.value(Id::Field(field), page.forms.text(field));
    }
}

fn show_settings(page: &Showing, screen: &mut Screen) {
    let settings = &page.plan.settings;
    let descriptor = settings.algorithm.descriptor();
    screen.text(Id::AlgorithmName, descriptor.label);
    screen.text(Id::AlgorithmAbout, descriptor.about);
    let field = |own: &Parameter| parameter_field(own, Id::Parameter(own.name), &format!("parameter {}", own.name));
    screen.html(Id::Parameters, descriptor.parameters.iter().map(field).collect::<String>());
    for (parameter, value) in settings.values() {
        screen.value(Id::Parameter(parameter.name), value);
    }
    screen.show(Id::Defaults, !descriptor.parameters.is_empty());
    let (unit, amount) = settings.budget.parts();
    screen.value(Id::Seed, settings.seed);
    screen.value(Id::Budget, amount);
    screen.value(Id::BudgetUnit, unit);
    screen.choose(Id::Theme, page.stage.look().theme);
    screen.check(Id::Gap, page.stage.look().gap);
}

pub(crate) fn parameter_field(Parameter { name, symbol, help, .. }: &Parameter, id: Id, action: &str) -> String {
    let title = capitalised(&name.replace('_', " "));
    format!(
        r#"<div class="field"><label for="{id}">{title} <var>{symbol}</var></label>
        <input type="text" inputmode="decimal" id="{id}" data-set="{action}" aria-describedby="help-{id}">
        <small id="help-{id}">{help}</small></div>"#
    )
}

fn show_pseudocode(page: &Showing, screen: &mut Screen) {
    let algorithm = page.watched_algorithm();
    let line = |line: &&str| {
        let indent = line.len() - line.trim_start().len();
        let is_current = page.fronts.session.insight().is_some_and(|insight| insight.line == *line);
        let mark = if is_current { r#" aria-current="step""# } else { "" };
        format!(r#"<li class="indent-{indent}"{mark}>{}</li>"#, markup(line.trim_start()))
    };
    screen.text(Id::InsideTitle, format!("Inside {}", algorithm.label()));
    screen.html(Id::Pseudocode, algorithm.descriptor().pseudocode.iter().map(line).collect::<String>());
}
