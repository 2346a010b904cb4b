//! A made-up language that can be read as English, but has accents on every letter and is 40% longer. Whatever stays
//! plain in it has bypassed the catalogue, and whatever is cut off would be so in some real language.

use super::outline::texts;

const GROWTH: f64 = 0.4;
// Not for translation: each letter, and what stands for it.
const PLAIN: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED: &str = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";

/// The Fluent `source` in that language.
pub(crate) fn lengthened(source: &str) -> String {
    let mut result = String::new();
    let mut copied = 0;
    for text in texts(source) {
        result += &source[copied..text.start];
        result += &lengthened_text(&source[text.clone()]);
        copied = text.end;
    }
    result + &source[copied..]
}

/// Letters are doubled at even distances, so that words grow as they do in German.
fn lengthened_text(text: &str) -> String {
    let letters = text.bytes().filter(u8::is_ascii_alphabetic).count();
    let extra = (GROWTH * text.chars().count() as f64).round().min(letters as f64) as usize;
    let mut result = String::new();
    let mut letters_seen = 0;
    for character in text.chars() {
        let Some(accented) = PLAIN.find(character).and_then(|position| ACCENTED.chars().nth(position)) else {
            result.push(character);
            continue;
        };
        let copies = 1 + extra * (letters_seen + 1) / letters - extra * letters_seen / letters;
        result.extend(std::iter::repeat_n(accented, copies));
        letters_seen += 1;
    }
    result
}

#[cfg(test)]
#[test]
fn only_the_words_change_and_they_grow_by_two_fifths() {
    let source = "# Plain\nrun = Start here\nfound =\n    { $count ->\n       *[other] { $count } tours\n    }\nmark = { \".\" }\n";
    assert_eq!(
        lengthened(source),
        "# Plain\nrun = Šţááŕţţ ĥééŕéé\nfound =\n    { $count ->\n       *[other] { $count } ţóúúŕšš\n    }\nmark = { \".\" }\n"
    );
}
