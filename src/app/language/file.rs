//! A language as one Fluent file.

use super::tag::Tag;
use crate::Error;
use crate::app::page::limits;
use crate::formats::cells::decode::decode;
use crate::words::outline::{Outline, outlines};
use crate::words::{Language, Phrase, english_source, phrase, quoted, with_commas};
use fluent_bundle::FluentResource;
use fluent_syntax::parser::{ErrorKind, ParserError};
use std::rc::Rc;

/// The ids of the lessons' words start with this. Their English is in the lessons' own files.
const OF_LESSONS: &str = "lessons-";
/// Fluent's parser calls itself for each open brace, and has no limit of its own.
const DEEPEST_BRACES: usize = 50;
const MOST_FLAWS_NAMED: usize = 5;
const LONGEST_NAME: usize = 30;

#[derive(Clone, Debug)]
pub(crate) struct LanguageFile {
    tag: Tag,
    source: Rc<str>,
    language: Language,
}

/// The file that a translator starts from. `lesson_messages` are the lessons' words.
pub(crate) fn template(lesson_messages: &str) -> String {
    [english_source().as_str(), lesson_messages].join("\n")
}

impl LanguageFile {
    pub fn read_bytes(tag: Tag, bytes: &[u8]) -> Result<Self, Error> {
        Self::read(tag, &decode(bytes, None, &mut Vec::<Phrase>::new())?)
    }

    /// It is refused only if it is not Fluent. A message that does not fit falls back on English, so that a file goes on
    /// working when Paretour changes.
    pub fn read(tag: Tag, source: &str) -> Result<Self, Error> {
        limits::LANGUAGE.check(source.len())?;
        // Fluent takes no lone CR for the end of a line, and no tab for indentation.
        let source = source.replace("\r\n", "\n").replace('\r', "\n").replace('\t', "    ");
        check_depth(&source)?;
        let messages =
            FluentResource::try_new(source.clone()).map_err(|(_, errors)| syntax_error(&errors[0], &source))?;
        if messages.entries().next().is_none() {
            return Err(Error::missing(phrase!("language-no-messages")).mend(phrase!("language-syntax-line")));
        }
        let language = Language::translated(tag.identifier().clone(), messages);
        Ok(Self { tag, source: source.into(), language })
    }

    pub fn tag(&self) -> &Tag {
        &self.tag
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn language(&self) -> &Language {
        &self.language
    }

    /// What it calls itself, unless that is still the template's name.
    pub fn name(&self) -> String {
        let english = phrase!("language-name");
        let own = english.id().and_then(|id| self.language.own_text(id)).filter(|name| *name != english.in_english());
        own.map_or_else(|| self.tag.to_string(), |name| name.chars().take(LONGEST_NAME).collect())
    }

    /// What its translator should know: how complete it is, how to publish it, and which messages are of no use.
    pub fn review(&self) -> Vec<Phrase> {
        let english_source = english_source();
        let english = outlines(&english_source);
        let mut own: Vec<_> =
            outlines(&self.source).into_iter().filter(|(id, _)| !id.starts_with(OF_LESSONS)).collect();
        own.sort_by_key(|(_, message)| message.position);
        let flaws: Vec<Phrase> =
            own.iter().filter_map(|(id, message)| self.flaw(id, message, english.get(id))).collect();
        let file = self.tag.file_name();
        let mut lines = vec![
            phrase!("language-trying", file = file, count = own.len() - flaws.len(), total = english.len()),
            phrase!("language-publish", file = file, tag = self.tag.to_string()),
        ];
        lines.extend(flaws.iter().take(MOST_FLAWS_NAMED).cloned());
        if flaws.len() > MOST_FLAWS_NAMED {
            lines.push(phrase!("language-more-flaws", count = flaws.len() - MOST_FLAWS_NAMED));
        }
        lines
    }

    fn flaw(&self, id: &str, message: &Outline, english: Option<&Outline>) -> Option<Phrase> {
        let line = line_at(message.position, &self.source);
        let Some(english) = english else {
            return Some(phrase!("language-unknown-message", line = line, id = quoted(id)));
        };
        let unknown = with_commas(message.variables.difference(&english.variables).map(|name| format!("${name}")));
        if !unknown.is_nothing() {
            return Some(phrase!("language-unknown-variable", line = line, id = quoted(id), variables = unknown));
        }
        let can_be_said = self.language.can_say(id, &english.variables);
        (!can_be_said).then(|| phrase!("language-unknown-reference", line = line, id = quoted(id)))
    }
}

fn line_at(position: usize, source: &str) -> usize {
    1 + source.bytes().take(position).filter(|&byte| byte == b'\n').count()
}

fn check_depth(source: &str) -> Result<(), Error> {
    let mut depth: usize = 0;
    for (position, byte) in source.bytes().enumerate() {
        match byte {
            b'{' => depth += 1,
            b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > DEEPEST_BRACES {
            let error = Error::malformed(phrase!("language-not-fluent")).on_line(line_at(position, source));
            return Err(error.mend(phrase!("language-syntax-braces")));
        }
    }
    Ok(())
}

fn syntax_error(error: &ParserError, source: &str) -> Error {
    let entry = error.slice.clone().unwrap_or(0..source.len());
    let text = source.get(entry.clone()).unwrap_or_default().trim_end();
    // The parser misses a closing brace only in the next message.
    let position = error.pos.start.min(entry.start + text.len());
    let mend = match error.kind {
        ErrorKind::MissingDefaultVariant | ErrorKind::MultipleDefaultVariants => phrase!("language-syntax-default"),
        ErrorKind::ExpectedToken('=') | ErrorKind::ExpectedMessageField { .. } => phrase!("language-syntax-line"),
        _ if text.contains(['{', '}']) => phrase!("language-syntax-braces"),
        _ => phrase!("language-syntax-line"),
    };
    Error::malformed(phrase!("language-not-fluent")).on_line(line_at(position, source)).mend(mend)
}
