//! The messages that the code names, and the text that it has of its own.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::BTreeSet;
use std::path::Path;

/// A comment with this exempts the item, statement, field or arm below it. As `//!` it exempts its file.
const EXEMPTION: &str = " Not for translation:";
/// What these are given is for developers alone.
const FOR_DEVELOPERS: [&str; 8] =
    ["expect", "panic", "unreachable", "assert", "assert_eq", "debug_assert", "debug_assert_eq", "include_str"];

pub struct Use {
    pub place: String,
    pub id: String,
    pub variables: BTreeSet<String>,
}

pub struct Literal {
    pub place: String,
    pub text: String,
    pub is_exempt: bool,
}

#[derive(Default)]
pub struct Code {
    pub uses: Vec<Use>,
    pub literals: Vec<Literal>,
}

/// Every file below `path` that has one of the `endings`, with its text.
pub fn files(path: &Path, endings: &[&str]) -> Vec<(String, String)> {
    if path.is_dir() {
        let entries = std::fs::read_dir(path).unwrap().flatten();
        return entries.flat_map(|entry| files(&entry.path(), endings)).collect();
    }
    let name = path.to_string_lossy().replace('\\', "/");
    let is_wanted = endings.iter().any(|ending| name.ends_with(ending));
    is_wanted.then(|| (name, std::fs::read_to_string(path).unwrap())).into_iter().collect()
}

impl Code {
    /// All of `src/`, without its tests.
    pub fn of_src() -> Self {
        let mut code = Self::default();
        for (name, source) in files(Path::new("src"), &[".rs"]) {
            if !name.contains("/tests/") && !name.ends_with("tests.rs") {
                code.add(&name, &source);
            }
        }
        code
    }

    pub fn add(&mut self, name: &str, source: &str) {
        let lines: Vec<&str> = source.lines().map(str::trim).collect();
        let is_exempt = source.contains(&format!("//!{EXEMPTION}"));
        Reader { code: self, name, lines }.read(source.parse().unwrap(), is_exempt);
    }
}

struct Reader<'a> {
    code: &'a mut Code,
    name: &'a str,
    lines: Vec<&'a str>,
}

impl Reader<'_> {
    fn read(&mut self, tokens: TokenStream, is_all_exempt: bool) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut rest = tokens.as_slice();
        let mut exempt_tokens: usize = 0;
        while let Some(first) = rest.first() {
            if self.is_below_exemption(first) {
                exempt_tokens = exempt_tokens.max(length_of_item(rest));
            }
            let taken = self.read_start(rest, is_all_exempt || exempt_tokens > 0);
            exempt_tokens = exempt_tokens.saturating_sub(taken);
            rest = &rest[taken..];
        }
    }

    /// Returns how many tokens it has dealt with.
    fn read_start(&mut self, tokens: &[TokenTree], is_exempt: bool) -> usize {
        use TokenTree::{Group, Ident, Literal as Lit, Punct};
        let is_for_developers = |name: &proc_macro2::Ident| FOR_DEVELOPERS.iter().any(|known| name == known);
        match tokens {
            [Punct(hash), Punct(_), Group(_), ..] if hash.as_char() == '#' => 3,
            [Punct(hash), Group(attribute), item @ ..] if hash.as_char() == '#' => {
                let is_test = attribute.stream().to_string().replace(' ', "") == "cfg(test)";
                2 + if is_test { length_of_item(item) } else { 0 }
            }
            [Ident(name), Group(_), ..] if is_for_developers(name) => 2,
            [Ident(name), Punct(_), Group(_), ..] if is_for_developers(name) => 3,
            [Ident(name), Punct(bang), Group(inside), ..]
                if bang.as_char() == '!' && (name == "phrase" || name == "say") =>
            {
                self.read_use(inside.stream(), is_exempt);
                3
            }
            [Group(group), ..] => {
                self.read(group.stream(), is_exempt);
                1
            }
            [token @ Lit(_), ..] => {
                let place = self.place(token);
                self.code.literals.extend(text_of(token).map(|text| Literal { place, text, is_exempt }));
                1
            }
            _ => 1,
        }
    }

    fn read_use(&mut self, inside: TokenStream, is_exempt: bool) {
        let tokens: Vec<TokenTree> = inside.into_iter().collect();
        // The macros' own definitions have no id.
        let Some(id) = tokens.first().and_then(text_of) else { return };
        let variables = tokens.windows(3).filter_map(|three| match three {
            [comma, TokenTree::Ident(name), equals] if is(comma, ',') && is(equals, '=') => Some(name.to_string()),
            _ => None,
        });
        self.code.uses.push(Use { place: self.place(&tokens[0]), id, variables: variables.collect() });
        self.read(tokens[1..].iter().cloned().collect(), is_exempt);
    }

    fn is_below_exemption(&self, token: &TokenTree) -> bool {
        let above = self.lines[..token.span().start().line - 1].iter().rev();
        let mut comments = above.take_while(|line| line.starts_with("//") || line.starts_with("#["));
        comments.any(|line| line.starts_with(&format!("//{EXEMPTION}")))
    }

    fn place(&self, token: &TokenTree) -> String {
        format!("{}:{}", self.name, token.span().start().line)
    }
}

fn is(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

fn text_of(token: &TokenTree) -> Option<String> {
    syn::parse2::<syn::LitStr>(token.clone().into()).ok().map(|literal| literal.value())
}

/// In tokens: up to a semicolon, or to a comma or a closing brace at the end of a line.
fn length_of_item(tokens: &[TokenTree]) -> usize {
    let is_end = |pair: &[TokenTree]| {
        let is_block = matches!(&pair[0], TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        let ends_line = pair[1].span().start().line > pair[0].span().end().line;
        is(&pair[0], ';') || (ends_line && (is_block || is(&pair[0], ',')))
    };
    tokens.windows(2).position(is_end).map_or(tokens.len(), |position| position + 1)
}

impl Literal {
    /// Whether it has a capitalised word, or a word with a space beside it. Ids, keys and symbols have neither.
    pub fn is_prose(&self) -> bool {
        let is_word = |piece: &str| piece.len() > 1 && piece.bytes().all(|byte| byte.is_ascii_alphabetic());
        let is_capitalised =
            |word: &str| word.starts_with(char::is_uppercase) && word.chars().skip(1).all(char::is_lowercase);
        let punctuation = ['.', ',', ':', ';', '!', '?', '…', '(', ')', '"'];
        let mut words =
            self.text.split(' ').map(|piece| piece.trim_matches(punctuation)).filter(|piece| is_word(piece));
        words.any(|word| is_capitalised(word) || (self.text.contains(' ') && word.contains(char::is_lowercase)))
    }
}
