//! Bytes to text: UTF-8, UTF-16, Shift_JIS and EUC-JP, from a file or line by line from a stream.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_JP, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{Diagnostic, Location, Severity};

const MAX_FILE_BYTES: usize = 64 << 20;
const MAX_LINE_BYTES: usize = 4 << 20;

/// A file's text, and what it takes to save it in the same form.
pub(crate) struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    pub bom: bool,
}

/// A file's text, in any encoding that a lexicon may have.
///
/// # Errors
/// If it is unreadable, too large or no text.
pub fn read_text(path: impl AsRef<Path>) -> Result<String, crate::error::Error> {
    Ok(read_file(path.as_ref())?.text)
}

pub(crate) fn read_file(path: &Path) -> Result<Decoded, Diagnostic> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(&name, &error))?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(too_long(&name, MAX_FILE_BYTES));
    }
    let (encoding, bom) = Encoding::for_bom(&bytes).unwrap_or_else(|| {
        let utf8 = || str::from_utf8(&bytes).is_ok().then_some(UTF_8);
        (bare_utf16(&bytes).or_else(utf8).or_else(|| legacy(&bytes)).unwrap_or(UTF_8), 0)
    });
    let text = decode(encoding, &bytes[bom..], &name, 1)?;
    Ok(Decoded { text, encoding, bom: bom > 0 })
}

fn decode(
    encoding: &'static Encoding,
    bytes: &[u8],
    name: &str,
    first_line: usize,
) -> Result<String, Diagnostic> {
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    let Some(at) = text.find('\u{FFFD}').filter(|_| malformed) else {
        return Ok(text.into_owned());
    };
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let quote = text[start..].lines().next().unwrap_or_default();
    let line = first_line + text[..at].matches('\n').count();
    let underline = at - start..at - start + '\u{FFFD}'.len_utf8();
    let mut error = Diagnostic::error(format!("these bytes are not {} text", encoding.name()))
        .hint("save the text as UTF-8; UTF-16, Shift_JIS and EUC-JP are read too".to_owned());
    error.location = Some(Box::new(Location::new(name, line, quote, underline)));
    Err(error)
}

/// UTF-16 without a mark shows itself by the zero bytes of its ASCII, which no other text has.
fn bare_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let spaces = |unit: fn(u8) -> [u8; 2]| {
        bytes.chunks_exact(2).filter(|&pair| pair == unit(b'\n') || pair == unit(b' ')).count()
    };
    let (little, big) = (spaces(|byte| [byte, 0]), spaces(|byte| [0, byte]));
    let zeros = bytes.iter().filter(|&&byte| byte == 0).count();
    // One stray NUL in UTF-8 can look like one such unit.
    let stray = zeros * 4 < bytes.len() && str::from_utf8(bytes).is_ok();
    (little + big > 0 && !stray).then_some(if little >= big { UTF_16LE } else { UTF_16BE })
}

/// The Japanese encoding of bytes that are not UTF-8, if there is good evidence for one.
fn legacy(bytes: &[u8]) -> Option<&'static Encoding> {
    // UTF-8 with a damaged byte must get an error, and not be misread as a whole.
    let lossy = String::from_utf8_lossy(bytes);
    let damaged = lossy.matches('\u{FFFD}').count();
    if lossy.chars().filter(|&c| c > '\u{2000}' && c != '\u{FFFD}').count() > 2 * damaged {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(Some(b"jp"), Utf8Detection::Deny);
    let japanese = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        text.is_some_and(|text| {
            // An accented Latin letter and its neighbour can pass for one kanji, but not for more.
            let wide: Vec<bool> = text.chars().map(|c| !c.is_ascii()).collect();
            text.contains(|c| matches!(c, '　'..='ヿ' | 'α'..='ω' | '！'..='～' | '←'..='⋿'))
                || wide.windows(2).any(|pair| pair == [true, true])
                || detector.guess(None, Utf8Detection::Deny) == *encoding
        })
    };
    let order = if guess == EUC_JP { [EUC_JP, SHIFT_JIS] } else { [SHIFT_JIS, EUC_JP] };
    order.into_iter().find(japanese)
}

fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    let cause = error.to_string();
    let cause = cause.split(" (os error").next().unwrap_or_default().to_lowercase();
    Diagnostic::error(format!("cannot read {name}: {cause}"))
}

fn too_long(what: &str, limit: usize) -> Diagnostic {
    Diagnostic::new(Severity::Limit, format!("{what} is over the limit of {} MB", limit >> 20))
}

/// The lines of a stream in UTF-8, UTF-16, Shift_JIS or EUC-JP, each as soon as it arrives.
///
/// A line that cannot be decoded is an error in its place, and the lines after it still come.
pub struct Lines<'r> {
    name: String,
    /// None once the stream has failed.
    stream: Option<BufReader<Box<dyn Read + Send + 'r>>>,
    /// Settled by the first line that is not ASCII.
    encoding: Option<&'static Encoding>,
    number: usize,
    after_cr: bool,
}

impl<'r> Lines<'r> {
    /// Reads `stream`, which is called `name` in messages. Waits for its first bytes.
    pub fn new(name: &str, stream: impl Read + Send + 'r) -> Self {
        let mut stream = BufReader::new(stream);
        // An error here comes again with the first line.
        let start = stream.fill_buf().unwrap_or_default();
        let marked = Encoding::for_bom(start).map(|(encoding, _)| encoding);
        let stream: Box<dyn Read + Send> = match marked.or_else(|| bare_utf16(start)) {
            Some(encoding) => {
                let mut decoder = DecodeReaderBytesBuilder::new();
                let utf16 = (encoding != UTF_8).then_some(encoding);
                Box::new(decoder.encoding(utf16).utf8_passthru(true).strip_bom(true).build(stream))
            }
            None => Box::new(stream),
        };
        let stream = Some(BufReader::new(stream));
        Self { name: name.to_owned(), stream, encoding: None, number: 0, after_cr: false }
    }

    /// The next line's bytes, cut just past the limit.
    fn next_bytes(&mut self) -> io::Result<Option<Vec<u8>>> {
        let Some(stream) = &mut self.stream else { return Ok(None) };
        let mut line = Vec::new();
        loop {
            let buffer = stream.fill_buf()?;
            if buffer.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            if std::mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                stream.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let taken = end.unwrap_or(buffer.len());
            line.extend(buffer[..taken].iter().take(MAX_LINE_BYTES + 1 - line.len()));
            self.after_cr = end.is_some_and(|end| buffer[end] == b'\r');
            stream.consume(taken + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }

    /// The encoding of the first line that is not ASCII, judged with the lines already buffered.
    fn detect(&self, line: &[u8]) -> Option<&'static Encoding> {
        let ahead = self.stream.as_ref().map_or(&[][..], BufReader::buffer);
        let ahead = &ahead[..ahead.iter().rposition(|&byte| byte == b'\n').unwrap_or(0)];
        if str::from_utf8(line).is_ok() {
            return Some(UTF_8);
        }
        legacy(&[line, b"\n", ahead].concat())
    }
}

impl Iterator for Lines<'_> {
    type Item = Result<String, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        let line = match self.next_bytes() {
            Ok(line) => line?,
            Err(error) => {
                self.stream = None;
                return Some(Err(unreadable(&self.name, &error)));
            }
        };
        self.number += 1;
        if line.len() > MAX_LINE_BYTES {
            return Some(Err(too_long(&format!("line {}", self.number), MAX_LINE_BYTES)));
        }
        if self.encoding.is_none() && !line.is_ascii() {
            self.encoding = self.detect(&line);
        }
        Some(decode(self.encoding.unwrap_or(UTF_8), &line, &self.name, self.number))
    }
}
