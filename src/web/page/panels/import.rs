//! Getting an instance: opening, dropping, pasting and generating.

use crate::Error;
use crate::formats::examples::TEMPLATE;
use crate::formats::json::{self, Field};
use crate::formats::{self, Import, Options};
use crate::run::Settings;
use crate::text::counted;
use crate::tsptw::{Instance, Recipe};
use crate::web::glue::{self, call, get};
use crate::web::lesson::Lesson;
use crate::web::link::{Setup, capitalised, number};
use crate::web::page::controls::Handled;
use crate::web::page::{App, dom, storage, update};
use wasm_bindgen::JsValue;

/// The last file, kept so that it can be read again with other options.
#[derive(Default)]
pub(in crate::web::page) struct LastImport {
    name: String,
    bytes: Vec<u8>,
    /// What it last gave. While the page shows just that, reading again replaces it instead of adding another.
    instance: Option<Instance>,
}

/// The number in a field, or `None` if it is empty.
fn optional(id: &str, what: &str) -> Result<Option<f64>, Error> {
    Some(dom::value(id))
        .filter(|text| !text.trim().is_empty())
        .map(|text| number(&text).map_err(|error| error.at(what)))
        .transpose()
}

pub(super) fn required(id: &str, what: &str) -> Result<f64, Error> {
    optional(id, what)?.ok_or_else(|| Error::new("the field is empty").at(what).mend("Give a number."))
}

pub(super) fn whole(value: f64, what: &str) -> Result<usize, Error> {
    if value >= 0.0 && value.fract() == 0.0 {
        Ok(value as usize)
    } else {
        Err(Error::new(format!("{value} is not a count")).at(what).mend("Give a whole number."))
    }
}

impl App {
    pub(in crate::web::page) fn act_on_import(&mut self, verb: &str, _: &str, _: &str) -> Handled {
        match verb {
            "choose-file" => glue::after(0.0, || dom::poke(&dom::element("file"), "click")),
            "file" => {
                self.open_file(&get(&get(&dom::element("file"), "files"), "0"));
                dom::fill("file", "");
            }
            "read-pasted" => self.import("Pasted", dom::value("pasted").into_bytes())?,
            "import-option" if self.import.bytes.is_empty() => drop(options("")?),
            "import-option" => self.read_import()?,
            "template" => dom::download("paretour-template.csv", "text/csv", &format!("\u{feff}{TEMPLATE}")),
            "generate" => {
                let recipe = Recipe {
                    customers: whole(required("generate-customers", "customers")?, "customers")?,
                    window_probability: required("generate-windows", "window probability")?,
                    service_min: required("generate-min", "shortest service")?,
                    service_max: required("generate-max", "longest service")?,
                    seed: Settings::seed_from(required("generate-seed", "seed")?)?,
                };
                let instance = recipe.generate()?;
                self.notify(&[], false);
                self.keep(instance, None);
            }
            "forget" => {
                let key = self.storage.key.clone().unwrap_or_default();
                self.replace_instance(Setup::default().instance, true, None);
                self.storage.forget(&key);
                self.notify(&["Forgotten. Undo, under Edit, brings it back until the page is closed.".into()], false);
            }
            _ => return Ok(None),
        }
        Ok(Some(()))
    }

    /// Shows `instance` as the user's own: under `key`, or where the same one is saved, or under a new key.
    fn keep(&mut self, instance: Instance, key: Option<String>) {
        self.replace_instance(instance, false, None);
        let saved = || self.storage.find(self.derived.json(&self.setup.instance));
        self.storage.key = key.or_else(saved).or_else(|| Some(storage::new_key()));
    }

    /// A drop or a paste anywhere but in a field.
    pub(in crate::web::page) fn on_transfer(&mut self, event: &JsValue, property: &str) {
        let (transfer, in_field) = (get(event, property), dom::closest(event, "input[type=text], textarea").is_some());
        let file = get(&get(&transfer, "files"), "0");
        // A spreadsheet puts a picture on the clipboard too, so there the text comes first.
        let text = call(&transfer, "getData", &[&"text/plain".into()])
            .ok()
            .and_then(|text| text.as_string())
            .unwrap_or_default();
        if file.is_object() && (property == "dataTransfer" || text.is_empty()) {
            self.open_file(&file);
        } else if in_field || text.is_empty() {
            return;
        } else if let Err(error) = self.import("Pasted", text.into_bytes()) {
            self.refuse_import("The pasted text", &error);
        }
        dom::poke(event, "preventDefault");
        self.invalidate();
    }

    fn open_file(&mut self, file: &JsValue) {
        let name = dom::string(file, "name");
        if !file.is_object() {
            return;
        }
        if let Err(error) = formats::check_size(dom::number(file, "size") as usize) {
            return self.refuse_import(&name, &error);
        }
        glue::when_settled(call(file, "arrayBuffer", &[]), move |buffer| {
            update(&mut |app| {
                let bytes = buffer.as_ref().map(|buffer| js_sys::Uint8Array::new(buffer).to_vec());
                let stem = name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem);
                if let Err(error) = bytes
                    .map_err(|_| Error::new("the browser could not read it"))
                    .and_then(|bytes| app.import(stem, bytes))
                {
                    app.refuse_import(&name, &error);
                }
            });
        });
    }

    fn refuse_import(&self, name: &str, error: &Error) {
        self.notify(&[format!("{name} was not opened. {}", capitalised(&error.to_string()))], true);
        dom::show("notice-options", !self.setup.embed);
    }

    fn import(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), Error> {
        let small = std::str::from_utf8(&bytes).ok().filter(|text| text.len() < 1_000_000);
        if let Some(file) = small
            .and_then(|text| json::parse(text.trim_start_matches('\u{feff}')).ok())
            .filter(|file| file.get("link").is_some())
        {
            self.open_lesson(&Lesson::read("", &Field::root(&file))?);
            return Ok(());
        }
        self.import = LastImport { name: name.into(), bytes, instance: None };
        self.read_import()
    }

    fn read_import(&mut self) -> Result<(), Error> {
        let Import { instance, outcome, mut notes } = formats::read(&self.import.bytes, &options(&self.import.name)?)?;
        let offer = !notes.is_empty() || instance.is_deterministic() || instance.customers() > 15;
        let opened = format!(
            "Opened {}, with {}.",
            crate::error::quoted(&instance.name),
            counted(instance.customers(), "customer")
        );
        notes.insert(0, opened + if instance.is_deterministic() { " Nothing in it is random." } else { "" });
        self.notify(&notes, false);
        dom::show("notice-options", offer && !self.setup.embed);
        let again = self.import.instance.replace(instance.clone()).as_ref() == Some(&self.setup.instance);
        self.keep(instance, self.storage.key.clone().filter(|_| again));
        if let Some(outcome) = outcome.filter(|outcome| outcome.settings.check(&self.setup.instance).is_ok()) {
            (self.setup.settings, self.setup.rivals) = (outcome.settings.clone(), Vec::new());
            self.show_outcome(outcome);
        }
        Ok(())
    }
}

fn options(name: &str) -> Result<Options, Error> {
    Ok(Options {
        name: name.into(),
        speed: optional("import-speed", "speed")?,
        keep_first: optional("import-keep", "customers to keep")?
            .map(|count| whole(count, "customers to keep"))
            .transpose()?,
        uncertainty: optional("import-uncertainty", "uncertainty")?,
        encoding: Some(dom::value("import-encoding")).filter(|name| !name.is_empty()),
        decimal: dom::value("import-decimal").chars().next(),
    })
}
