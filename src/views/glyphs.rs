//! What is known of a character without a font: about how wide it is, and whether a line may break at it.

/// Spaces that hold two words together.
const NO_BREAK_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];
const ZERO_WIDTH_SPACE: char = '\u{200b}';
/// In scripts without spaces, no line starts with one of the first, or ends with one of the second.
// Not for translation: characters.
const CLOSING: &str = ",.:;!?)%…、。，．：；！？）」』】〉》・ー々ゃゅょっャュョッะาำๆ";
// Not for translation: characters.
const OPENING: &str = "(（「『【〈《เแโใไ";

/// In units of the font's size. It errs on the wide side.
pub(super) fn width(c: char) -> f64 {
    match c {
        _ if is_combining(c) || c == ZERO_WIDTH_SPACE => 0.0,
        ' ' | '\u{a0}' | '\u{202f}' | '.' | ',' | ':' | 'i' | 'l' | 'j' | '\'' => 0.31,
        'ì'..='ï' | 'ī' | 'į' | 'ı' | 'ĵ' | 'ĺ' | 'ļ' | 'ł' | '‘' | '’' | '‚' => 0.31,
        'f' | 'r' | 't' | '-' | '(' | ')' | '¡' | 'ƒ' | 'ŕ' | 'ř' | 'ţ' | 'ť' | 'ț' => 0.41,
        'm' | 'w' | 'M' | 'W' | '%' | 'ŵ' | 'Ŵ' | 'ɱ' | 'Ṁ' => 0.98,
        'A'..='Z' => 0.72,
        '\0'..='\u{7f}' | '–' | '„' | '“' | '”' | '«' | '»' | '¿' | '·' | '°' => 0.62,
        'Æ' | 'Œ' | 'œ' | 'Ж' | 'Ш' | 'Щ' | 'Ю' | 'Љ' | 'Њ' => 1.1,
        'æ' | 'Μ' | 'ω' | 'ώ' | 'М' | 'Ф' | 'Ъ' | 'Ы' | 'ж' | 'м' | 'ф' | 'ш' | 'щ' | 'ы' | 'ю' | 'љ' | 'њ' => {
            0.98
        }
        // The rest of Latin, Greek and Cyrillic.
        '\u{c0}'..='\u{52f}' | '\u{1e00}'..='\u{1fff}' if c.is_lowercase() => 0.66,
        '\u{c0}'..='\u{52f}' | '\u{1e00}'..='\u{1fff}' => 0.8,
        // Hebrew, Arabic, Thai and Lao.
        '\u{590}'..='\u{6ff}' | '\u{e00}'..='\u{eff}' => 0.72,
        // Emoji.
        '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1faff}' => 1.3,
        // Chinese, Japanese and Korean fill a square, and little else is wider.
        _ => 1.0,
    }
}

/// Whether it is drawn above or below the character before it.
fn is_combining(c: char) -> bool {
    let is_accent = matches!(c, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}' | '\u{fe00}'..='\u{fe0f}');
    let is_thai_mark = matches!(c, '\u{e31}' | '\u{e34}'..='\u{e3a}' | '\u{e47}'..='\u{e4e}');
    is_accent || is_thai_mark
}

/// Whether its script has no spaces between words: Thai, Chinese and Japanese.
fn is_unspaced(c: char) -> bool {
    matches!(c, '\u{e00}'..='\u{e7f}' | '\u{2e80}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}' | '\u{20000}'..='\u{3ffff}')
}

pub(super) fn is_breaking_space(c: char) -> bool {
    c == ZERO_WIDTH_SPACE || (c.is_whitespace() && !NO_BREAK_SPACES.contains(&c))
}

fn may_break_between(before: char, after: char) -> bool {
    if after.is_whitespace() || is_combining(after) {
        return false;
    }
    let hold_together = NO_BREAK_SPACES.contains(&before) || OPENING.contains(before) || CLOSING.contains(after);
    is_breaking_space(before) || ((is_unspaced(before) || is_unspaced(after)) && !hold_together)
}

/// `text` cut wherever a line may break. Each piece keeps the spaces after it.
pub(super) fn unbreakable_pieces(text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (before, (index, after)) in text.chars().zip(text.char_indices().skip(1)) {
        if may_break_between(before, after) {
            pieces.push(&text[start..index]);
            start = index;
        }
    }
    pieces.push(&text[start..]);
    pieces
}
