//! Bytes to text, from a file or line by line from a stream.

mod common;
mod encoding;
mod file;
mod guess;
mod lines;

use std::io;

use encoding_rs::{ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

use super::{Diagnostic, Location, Remedy, Severity};
use encoding::Charset;
use guess::Guess;

pub use encoding::Encoding;
pub use file::read_text;
pub(crate) use file::{Decoded, Edit, read_file};
pub use lines::Lines;

fn is_utf16(charset: Charset) -> bool {
    charset == UTF_16LE || charset == UTF_16BE
}

/// The form of Unicode that the start of a text shows, and the length of its byte-order mark.
fn unicode_form(
    start: &[u8],
    given: Encoding,
    name: &str,
) -> Result<Option<(Charset, usize)>, Diagnostic> {
    if start.starts_with(b"\xFF\xFE\0\0") || start.starts_with(b"\0\0\xFE\xFF") {
        let error = Diagnostic::error(format!("{name} is in UTF-32, which is not read"));
        return Err(error.hint("save it as UTF-8".to_owned()));
    }
    let is_plain =
        || !start.contains(&0) && start.contains(&b'\n') && str::from_utf8(start).is_ok();
    let unmarked = || guess::bare_utf16(start).or(given.0.filter(|it| is_utf16(it) && !is_plain()));
    Ok(encoding_rs::Encoding::for_bom(start).or_else(|| Some((unmarked()?, 0))))
}

/// The encoding of text that is valid UTF-8, where other text is or may be in `other`.
fn of_valid_utf8(text: &str, other: Option<Charset>) -> Guess {
    if text.is_ascii() {
        return Guess::certain(if text.contains("\x1b$B") { ISO_2022_JP } else { UTF_8 });
    }
    match other {
        Some(other) if guess::is_utf8_despite(text, other) => Guess::certain(UTF_8),
        Some(other) => Guess::certain(other),
        None => guess::utf8_by_chance(text).unwrap_or(Guess::certain(UTF_8)),
    }
}

fn decode(
    charset: Charset,
    bytes: &[u8],
    name: &str,
    first_line: usize,
) -> Result<String, Diagnostic> {
    let (text, malformed) = charset.decode_without_bom_handling(bytes);
    let malformed = text.find('\u{FFFD}').filter(|_| malformed);
    // A shell's `>>` may add UTF-16 to a file that is not.
    let is_mixed = |&(at, _): &(usize, &str)| text.as_bytes().get(at + 2) == Some(&0);
    let mixed = || text.match_indices('\0').find(is_mixed).map(|(at, _)| at);
    let Some(at) = malformed.or_else(mixed) else { return Ok(text.into_owned()) };
    let start = text[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
    let quote = text[start..].split(['\n', '\r']).next().unwrap_or_default();
    let line = first_line + text[..start].replace("\r\n", "\n").matches(['\n', '\r']).count();
    let underline = at - start..text.ceil_char_boundary(at + 1) - start;
    let error = Diagnostic::error(format!("these bytes are not {} text", charset.name()));
    let mut error = match malformed {
        _ if is_utf16(charset) => error.hint("the text is damaged or cut short".to_owned()),
        Some(_) => error.remedy(Remedy::NameEncoding),
        None => error.hint("their zeros suggest that this part is in UTF-16".to_owned()),
    };
    error.location = Some(Box::new(Location::new(name, line, quote, underline)));
    Err(error)
}

/// A warning, if the guess could well be wrong.
fn doubt(guess: Guess, name: &str) -> Option<Diagnostic> {
    let (chosen, rival) = (guess.charset.name(), guess.rival?.name());
    let message = format!("{name} is read as {chosen}, but it could be {rival}");
    Some(Diagnostic::warning(message).remedy(Remedy::NameEncoding))
}

fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    let cause = error.to_string();
    let cause = cause.split(" (os error").next().unwrap_or_default().to_lowercase();
    Diagnostic::error(format!("cannot read {name}: {cause}"))
}

fn too_long(what: &str, limit: usize) -> Diagnostic {
    Diagnostic::new(Severity::Limit, format!("{what} is over the limit of {} MB", limit >> 20))
}
