//! A stream, whose encoding has to be guessed from as much as has come.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use super::encoding::Charset;
use super::guess::{self, Guess, MAX_EVIDENCE};
use super::{Encoding, decode, doubt, of_valid_utf8, too_long, unicode_form, unreadable};
use crate::base::text::Diagnostic;

const MAX_LINE_BYTES: usize = 4 << 20;

/// The lines of a stream in any usual [`Encoding`], each as soon as it arrives.
///
/// A line that cannot be decoded is an error in its place, and the lines after it still come.
pub struct Lines<'r> {
    name: String,
    /// None once the stream has failed.
    stream: Option<BufReader<Box<dyn Read + Send + 'r>>>,
    given: Encoding,
    /// The form of Unicode that the stream's start shows.
    form: Option<Charset>,
    /// From the lines that are not UTF-8. It is made again for each, until it is decisive.
    guess: Option<Guess>,
    evidence: Vec<u8>,
    has_had_utf8: bool,
    /// The encoding that was last called doubtful, and the warning if it is still to be taken.
    doubted: Option<(Charset, Option<Diagnostic>)>,
    number: usize,
    after_cr: bool,
}

impl<'r> Lines<'r> {
    /// Reads `stream`, which is called `name` in messages.
    pub fn new(name: &str, stream: impl Read + Send + 'r) -> Self {
        Self {
            name: name.to_owned(),
            stream: Some(BufReader::new(Box::new(stream))),
            given: Encoding::default(),
            form: None,
            guess: None,
            evidence: Vec::new(),
            has_had_utf8: false,
            doubted: None,
            number: 0,
            after_cr: false,
        }
    }

    /// The same, with no guessing.
    #[must_use]
    pub fn with_encoding(self, encoding: Encoding) -> Self {
        Self { given: encoding, ..self }
    }

    /// A warning, if the encoding of the last line is a new guess that could well be wrong.
    pub fn take_remark(&mut self) -> Option<Diagnostic> {
        self.doubted.as_mut()?.1.take()
    }

    fn begin(&mut self) -> Result<(), Diagnostic> {
        let Some(stream) = &mut self.stream else { return Ok(()) };
        let start = stream.fill_buf().map_err(|error| unreadable(&self.name, &error))?;
        if let Some((charset, mark)) = unicode_form(start, self.given, &self.name)? {
            stream.consume(mark);
            self.form = Some(charset);
        }
        Ok(())
    }

    /// The next line's bytes, cut just past the limit.
    fn next_bytes(&mut self) -> io::Result<Option<Vec<u8>>> {
        let Some(stream) = &mut self.stream else { return Ok(None) };
        let (feed, carriage_return): (&[u8], &[u8]) = match self.form {
            Some(form) if form == UTF_16LE => (b"\n\0", b"\r\0"),
            Some(form) if form == UTF_16BE => (b"\0\n", b"\0\r"),
            _ => (b"\n", b"\r"),
        };
        let (mut line, mut unit) = (Vec::new(), Vec::new());
        for byte in stream.bytes() {
            unit.push(byte?);
            if unit.len() < feed.len() {
                continue;
            }
            let follows_cr = std::mem::replace(&mut self.after_cr, unit == carriage_return);
            if self.after_cr || unit == feed && !follows_cr {
                return Ok(Some(line));
            } else if unit != feed && line.len() <= MAX_LINE_BYTES {
                line.extend(&unit);
            }
            unit.clear();
        }
        line.extend(unit);
        Ok((!line.is_empty()).then_some(line))
    }

    /// The lines that are already buffered and are not UTF-8.
    fn legacy_ahead(&self) -> Vec<u8> {
        let buffer = self.stream.as_ref().map_or(&[][..], BufReader::buffer);
        let ends = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let lines = buffer.split_inclusive(ends).filter(|line| line.last().is_some_and(ends));
        lines.filter(|line| str::from_utf8(line).is_err()).flatten().copied().collect()
    }

    /// No one line settles it: an EUC-JP line may be valid UTF-8, and a Korean one good Japanese.
    fn encoding_of(&mut self, line: &[u8]) -> Guess {
        if let Some(form) = self.form {
            return Guess::certain(form);
        }
        let given = self.given.0.filter(|charset| !super::is_utf16(charset));
        if let Ok(text) = str::from_utf8(line) {
            let is_sure = !text.is_ascii() && guess::is_surely_utf8(text);
            let ahead = || {
                let could_help = !text.is_ascii() && !is_sure && !self.has_had_utf8;
                let ahead = could_help.then(|| self.legacy_ahead()).filter(|it| !it.is_empty())?;
                Some(guess::legacy(&ahead).charset)
            };
            let found =
                of_valid_utf8(text, given.or(self.guess.map(|it| it.charset)).or_else(ahead));
            self.has_had_utf8 |= is_sure && found.charset == UTF_8;
            return found;
        }
        if let Some(known) = given.map(Guess::certain).or(self.guess.filter(|it| it.is_decisive)) {
            return known;
        }
        let seen = [&self.evidence[..], line].concat();
        let mut found = guess::legacy(&[&seen[..], b"\n", &self.legacy_ahead()].concat());
        // In UTF-8, a stray byte is damage. Only clear evidence says that another text has begun.
        let is_weak = found.charset.is_single_byte() || found.rival.is_some() || seen.len() < 8;
        if found.charset == UTF_8 || self.has_had_utf8 && self.guess.is_none() && is_weak {
            return Guess::certain(UTF_8);
        }
        self.evidence.extend(guess::evidence(line));
        found.is_decisive |= self.evidence.len() >= MAX_EVIDENCE;
        self.guess = Some(found);
        found
    }

    fn next_line(&mut self) -> Result<Option<Vec<u8>>, Diagnostic> {
        if self.number == 0 {
            self.begin()?;
        }
        self.next_bytes().map_err(|error| unreadable(&self.name, &error))
    }
}

impl Iterator for Lines<'_> {
    type Item = Result<String, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        let line = match self.next_line() {
            Ok(line) => line?,
            Err(error) => {
                self.stream = None;
                return Some(Err(error));
            }
        };
        self.number += 1;
        if line.len() > MAX_LINE_BYTES {
            return Some(Err(too_long(&format!("line {}", self.number), MAX_LINE_BYTES)));
        }
        let found = self.encoding_of(&line);
        if found.rival.is_some() && self.doubted.as_ref().is_none_or(|it| it.0 != found.charset) {
            self.doubted = Some((found.charset, doubt(found, "the text")));
        }
        Some(decode(found.charset, &line, &self.name, self.number))
    }
}
