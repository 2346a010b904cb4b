//! The drawer and the dialogs, and the panels that belong to no activity.

use crate::app::activities::layers::Layers;
use crate::app::document::import_preview;
use crate::app::document::parts::DocumentParts;
use crate::app::embed::parts::EmbedParts;
use crate::app::embed::share::{self, Sharing};
use crate::app::page::forms::{Field, Forms};
use crate::app::page::id::Id;
use crate::app::page::look::Look;
use crate::app::page::panel::{Dialog, Panel};
use crate::app::page::screen::{Property, Screen};
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined, parameter_field};
use crate::app::run::verbs::RunVerb;
use crate::formats::cells::code_page::CodePage;
use crate::run::{Parameter, Settings};
use crate::words::numbers::for_field;
use crate::words::phrase;
use maud::html;
use strum::VariantArray;

pub(super) fn show(layers: Layers, screen: &mut Screen) {
    let stage = layers.stage();
    let DocumentParts { document, importer, .. } = layers.documents;
    screen.show(Id::Drawer, stage.panel().is_some());
    for &panel in Panel::VARIANTS {
        screen.show(Id::Panel(panel), stage.panel() == Some(panel));
    }
    show_forms(&layers.page.forms, screen);
    match stage.panel() {
        Some(Panel::Settings) => show_settings(&layers.runs.next_run.settings, stage.look(), screen),
        Some(Panel::Instance) => {
            import_preview::show(importer, document, &layers.page.forms, screen);
            screen.enable(Id::Forget, document.version().key().is_some());
        }
        Some(Panel::Share) => share::show_link(&sharing(layers), screen),
        _ => {}
    }
    screen.html(Id::DayPlan, layers.embed.exports.plan().clone());
    if stage.dialog() == Some(Dialog::Embed) {
        share::show_embedding(&sharing(layers), screen);
    } else {
        screen.html(Id::EmbedPreview, html! {});
    }
    let manual = layers.embed.address.manual();
    screen.show(Id::Manual, manual.is_some());
    screen.optional_attribute(Id::Manual, "href", manual);
    let language = layers.languages.in_links().map(|tag| format!("#lang={tag}"));
    screen.attribute(Id::Article, "href", format!("course.html{}", language.unwrap_or_default()));
    for &dialog in Dialog::VARIANTS {
        screen.set(Id::Dialog(dialog), Property::Open(stage.dialog() == Some(dialog)));
    }
}

fn sharing(layers: Layers) -> Sharing {
    let EmbedParts { address, exports, lessons, .. } = layers.embed;
    Sharing { address, document: &layers.documents.document, exports, lessons, setup: layers.setup_to_share() }
}

fn show_forms(forms: &Forms, screen: &mut Screen) {
    let encodings = CodePage::VARIANTS.iter().map(|page| widgets::option(page.name(), page.label()));
    screen.html(
        Id::Field(Field::ImportEncoding),
        html! { (widgets::option("", phrase!("option-automatic"))) (joined(encodings)) },
    );
    for &field in Field::VARIANTS {
        screen.value(Id::Field(field), forms.shown(field));
    }
}

fn show_settings(settings: &Settings, look: &Look, screen: &mut Screen) {
    let descriptor = settings.algorithm.descriptor();
    screen.text(Id::AlgorithmName, &descriptor.label);
    screen.text(Id::AlgorithmAbout, &descriptor.about);
    let field = |own: &Parameter| parameter_field(own, Id::Parameter(own.name), RunVerb::Parameter.on(own.name));
    screen.html(Id::Parameters, joined(settings.algorithm.parameters().iter().map(field)));
    for (parameter, value) in settings.values() {
        screen.value(Id::Parameter(parameter.name), for_field(value));
    }
    screen.show(Id::Defaults, !settings.algorithm.parameters().is_empty());
    let (unit, amount) = settings.budget.parts();
    screen.value(Id::Seed, settings.seed);
    screen.value(Id::Budget, for_field(amount));
    screen.value(Id::BudgetUnit, unit);
    screen.choose(Id::Theme, look.theme);
    screen.check(Id::Gap, look.gap);
}
