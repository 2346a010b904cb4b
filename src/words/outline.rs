//! What a Fluent file holds, and where.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use fluent_syntax::parser::parse_runtime;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// One message of a file.
#[derive(Default)]
pub(crate) struct Outline<'a> {
    /// Of its id, in bytes.
    pub position: usize,
    pub variables: BTreeSet<&'a str>,
    /// Its pieces of text, in every variant.
    texts: Vec<&'a str>,
}

/// The messages that can be read, by their ids.
pub(crate) fn outlines(source: &str) -> BTreeMap<&str, Outline<'_>> {
    let resource = parse_runtime(source).unwrap_or_else(|(readable, _)| readable);
    let outline = |entry| {
        let Entry::Message(message) = entry else { return None };
        let mut outline = Outline { position: place_of(message.id.name, source).start, ..Outline::default() };
        outline.add_pattern(&message.value?);
        message.attributes.iter().for_each(|attribute| outline.add_pattern(&attribute.value));
        Some((message.id.name, outline))
    };
    resource.body.into_iter().filter_map(outline).collect()
}

/// Where all the pieces of text stand, in order.
pub(super) fn texts(source: &str) -> Vec<Range<usize>> {
    let texts = outlines(source).into_values().flat_map(|outline| outline.texts);
    let mut places: Vec<_> = texts.map(|text| place_of(text, source)).collect();
    places.sort_by_key(|place| place.start);
    places
}

/// `part` is a slice of `source`.
fn place_of(part: &str, source: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - source.as_ptr().addr();
    start..start + part.len()
}

impl<'a> Outline<'a> {
    fn add_pattern(&mut self, pattern: &Pattern<&'a str>) {
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } => self.texts.push(value),
                PatternElement::Placeable { expression } => self.add_expression(expression),
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<&'a str>) {
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        if let InlineExpression::VariableReference { id } = inline {
            self.variables.insert(id.name);
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().for_each(|variant| self.add_pattern(&variant.value));
        }
    }
}
