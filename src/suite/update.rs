//! Rewrites a suite's expectations from today's results, and nothing else in it.

use std::io::Write;

use encoding_rs::{UTF_16BE, UTF_16LE};

use super::run::Found;
use super::{Expected, Report, Suite, Test, Verdict};
use crate::text::{blank_comments, counted, fold};
use crate::{Diagnostic, Error, Limits, Term};

/// Past this many readings, a sentence that expects nothing gets only its first written down.
const MAX_LISTED: usize = 12;

impl Suite {
    /// Saves the results in `report`, which this suite gave, as what is expected. A sentence with
    /// no expectations gets its readings. Returns how many tests changed.
    ///
    /// The file is replaced in one step, so that it is never left half written.
    ///
    /// # Errors
    /// If the file cannot be written, or has changed since it was read.
    pub fn update(&self, report: &Report) -> Result<usize, Error> {
        let text = &self.file.text;
        let newline =
            ["\r\n", "\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        let mut lines = lines_with_ends(text);
        let mut changed = 0;
        for (test, outcome) in
            self.sections.iter().flat_map(|section| &section.tests).zip(&report.outcomes)
        {
            let Some(found) = outcome.found.as_ref().filter(|found| {
                outcome.verdict == Verdict::Failed && !found.is_as_written
                    || test.expected.is_empty()
            }) else {
                continue;
            };
            if (test.starred || outcome.has_false_claim) && found.nets.is_zero() {
                continue;
            }
            Edit { suite: self, lines: &mut lines, newline }.rewrite(test, found);
            changed += 1;
        }
        if changed > 0 {
            self.save(&lines.concat())?;
        }
        Ok(changed)
    }

    fn save(&self, text: &str) -> Result<(), Diagnostic> {
        if crate::text::read_file(&self.path)?.text != self.file.text {
            return Err(Diagnostic::error(format!(
                "{} changed while it was run, and is left as it is",
                self.path.display()
            )));
        }
        let marked = if self.file.bom { format!("\u{FEFF}{text}") } else { text.to_owned() };
        let bytes: Vec<u8> = match self.file.encoding {
            encoding if encoding == UTF_16LE => {
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            encoding if encoding == UTF_16BE => {
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect()
            }
            encoding => match encoding.encode(&marked) {
                (bytes, _, false) => bytes.into_owned(),
                // UTF-8 loses nothing.
                _ => marked.into_bytes(),
            },
        };
        let replace = || -> std::io::Result<()> {
            let path = self.path.canonicalize()?;
            let permissions = path.metadata()?.permissions();
            if permissions.readonly() {
                return Err(std::io::ErrorKind::PermissionDenied.into());
            }
            let mut file = tempfile::NamedTempFile::new_in(path.with_file_name(""))?;
            file.write_all(&bytes)?;
            file.as_file().set_permissions(permissions)?;
            file.as_file().sync_all()?;
            file.persist(path).map(drop).map_err(|failure| failure.error)
        };
        replace().map_err(|error| {
            Diagnostic::error(format!("cannot write {}: {error}", self.path.display()))
        })
    }
}

fn lines_with_ends(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in text.split_inclusive(['\n', '\r']) {
        match lines.last_mut() {
            Some(last) if piece == "\n" && last.ends_with('\r') => last.push('\n'),
            _ => lines.push(piece.to_owned()),
        }
    }
    lines
}

/// A line's indent, its text, and the rest: spaces, comment and line end.
fn parts(line: &str) -> (&str, &str, &str) {
    let is_comment = |&(at, c): &(usize, char)| {
        let folded = fold(&line[..at + c.len_utf8()]);
        folded.ends_with('#') && !blank_comments(&folded).ends_with('#')
    };
    let end = line[..line.char_indices().find(is_comment).map_or(line.len(), |(at, _)| at)]
        .trim_end()
        .len();
    let start = end - line[..end].trim_start().len();
    (&line[..start], &line[start..end], &line[end..])
}

/// A line keeps its number: what is added goes into the string of the line before.
struct Edit<'e> {
    suite: &'e Suite,
    lines: &'e mut [String],
    newline: &'e str,
}

impl Edit<'_> {
    fn rewrite(&mut self, test: &Test, found: &Found) {
        let (indent, sentence, _) = parts(&self.lines[test.line]);
        let inner = test
            .expected
            .first()
            .map_or(format!("{indent}    "), |(line, _)| parts(&self.lines[*line]).0.to_owned());
        let sentence = if test.starred {
            sentence.trim_start_matches(['*', '＊']).trim_start()
        } else {
            sentence
        }
        .to_owned();
        if found.nets.is_zero() {
            test.expected.iter().for_each(|(line, _)| self.replace(*line, ""));
            return self.replace(test.line, &format!("* {sentence}"));
        }
        self.replace(test.line, &sentence);
        let (mut listed, mut last_listed, mut open) = (Vec::new(), None, false);
        for (line, expected) in &test.expected {
            let meaning = |term: &Term| term.meaning(Limits::default().steps).ok();
            match expected {
                Expected::Reading(term) => {
                    last_listed = Some(*line);
                    match meaning(term).filter(|meaning| found.has(meaning)) {
                        Some(meaning) => listed.push(meaning),
                        None => self.replace(*line, ""),
                    }
                }
                Expected::Others => open = true,
                Expected::Claim(_) => {}
                Expected::First(term) if meaning(term).as_ref() == Some(&found.readings[0].0) => {}
                Expected::First(_) => {
                    self.replace(*line, &format!("first: {}", self.spelt(&found.readings[0].1)))
                }
                Expected::Readings(_) => {
                    self.replace(*line, &counted(found.readings.len(), "reading"))
                }
                Expected::Nets(_) => self.replace(*line, &counted(&found.nets, "net")),
            }
        }
        let unlisted = found
            .readings
            .iter()
            .filter(|(meaning, _)| !listed.contains(meaning))
            .map(|(_, term)| self.spelt(term));
        let added: Vec<String> = match last_listed {
            Some(_) if open => unlisted.take(usize::from(listed.is_empty())).collect(),
            Some(_) => unlisted.collect(),
            None if !test.expected.is_empty() => Vec::new(),
            None if found.complete && found.readings.len() <= MAX_LISTED => unlisted.collect(),
            None => unlisted.take(1).map(|first| format!("first: {first}")).collect(),
        };
        let after = &mut self.lines[last_listed.unwrap_or(test.line)];
        for text in added {
            if !after.is_empty() && !after.ends_with(['\n', '\r']) {
                after.push_str(self.newline);
            }
            after.extend([&inner, &text, self.newline]);
        }
    }

    /// Changes a line's text. A line that is emptied goes, unless it has a comment.
    fn replace(&mut self, line: usize, text: &str) {
        let (indent, _, rest) = parts(&self.lines[line]);
        self.lines[line] = match (text, rest.trim_start()) {
            ("", "") => String::new(),
            ("", comment) => format!("{indent}{comment}"),
            _ => format!("{indent}{text}{rest}"),
        };
    }

    /// In ASCII where the file's encoding lacks a symbol.
    fn spelt(&self, term: &Term) -> String {
        let text = term.to_string();
        if self.suite.file.encoding.encode(&text).2 { term.to_ascii() } else { text }
    }
}
