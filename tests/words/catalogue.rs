//! The messages under `locales/`.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};

/// The translations of lessons start with this. Their English is in the lessons' own files, and their tests are there.
const LESSONS: &str = "lessons-";

#[derive(Default)]
pub struct Message {
    /// Without its folder and its ending.
    pub file: String,
    pub variables: BTreeSet<String>,
    /// The problems that it has words of their own for, such as `portfolio`.
    pub problems: Vec<String>,
    /// All its words, of every variant.
    pub text: String,
}

#[derive(Default)]
pub struct Catalogue {
    pub messages: BTreeMap<String, Message>,
    /// What is wrong with its files.
    pub faults: Vec<String>,
}

pub fn languages() -> Vec<String> {
    let folders = std::fs::read_dir("locales").unwrap().flatten().filter(|entry| entry.path().is_dir());
    folders.map(|folder| folder.file_name().into_string().unwrap()).collect()
}

impl Catalogue {
    pub fn of(language: &str) -> Self {
        let mut catalogue = Self::default();
        for entry in std::fs::read_dir(format!("locales/{language}")).unwrap().flatten() {
            let name = entry.path().file_stem().unwrap().to_string_lossy().into_owned();
            catalogue.add(&name, &std::fs::read_to_string(entry.path()).unwrap());
        }
        catalogue.faults.iter_mut().for_each(|fault| *fault = format!("locales/{language}/{fault}"));
        catalogue
    }

    pub fn add(&mut self, file: &str, source: &str) {
        let resource = fluent_syntax::parser::parse_runtime(source).unwrap_or_else(|(resource, errors)| {
            for error in errors {
                let line = 1 + source.bytes().take(error.pos.start).filter(|&byte| byte == b'\n').count();
                self.faults.push(format!("{file}.ftl:{line}: {error}"));
            }
            resource
        });
        for entry in resource.body {
            let Entry::Message(found) = entry else { continue };
            let id = found.id.name;
            let mut message = Message { file: file.into(), ..Message::default() };
            message.problems = found.attributes.iter().map(|attribute| attribute.id.name.into()).collect();
            let mut patterns = found.value.iter().chain(found.attributes.iter().map(|attribute| &attribute.value));
            let is_plain =
                patterns.all(|pattern| message.read(pattern)) && message.problems.iter().all(|it| it == "portfolio");
            if !is_plain {
                self.faults.push(format!("{file}.ftl: {id} has more than text, variables and variants"));
            }
            if !id.starts_with(LESSONS) && self.messages.insert(id.into(), message).is_some() {
                self.faults.push(format!("{file}.ftl: {id} stands twice"));
            }
        }
    }
}

impl Message {
    /// Returns whether it holds only text, variables and variants.
    fn read(&mut self, pattern: &Pattern<&str>) -> bool {
        pattern.elements.iter().all(|element| match element {
            PatternElement::TextElement { value } => {
                self.text += value;
                true
            }
            PatternElement::Placeable { expression: Expression::Inline(inline) } => self.read_inline(inline),
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                self.read_inline(selector) && variants.iter().all(|variant| self.read(&variant.value))
            }
        })
    }

    fn read_inline(&mut self, inline: &InlineExpression<&str>) -> bool {
        match inline {
            InlineExpression::VariableReference { id } => {
                self.variables.insert(id.name.into());
                true
            }
            InlineExpression::StringLiteral { .. } => true,
            _ => false,
        }
    }
}
