//! Control characters in the user's text, which a terminal would obey.

use std::borrow::Cow;

/// The text with a picture for each control character but tabs and line ends.
pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    let is_control = |&(at, c): &(usize, char)| {
        c.is_control() && !matches!(c, '\t' | '\n') && !text[at..].starts_with("\r\n")
    };
    // Most text has no byte that could begin one.
    let could_be = |byte: u8| matches!(byte, 0..=8 | 0xB..=0x1F | 0x7F | 0xC2);
    if !text.bytes().any(could_be) {
        return text.into();
    }
    let shown = |(at, c): (usize, char)| match c {
        _ if !is_control(&(at, c)) => c,
        '\0'..='\x1F' => char::from_u32(0x2400 + u32::from(c)).unwrap_or('\u{FFFD}'),
        '\x7F' => '␡',
        _ => '\u{FFFD}',
    };
    text.char_indices().map(shown).collect()
}
