//! Rewrites a suite's expectations from today's results, and nothing else in it.

use std::io::Write;
use std::ops::Range;

use super::run::Found;
use super::{Expected, Report, Suite, Test, Verdict};
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::{Diagnostic, Edit, blank_comments, counted, fold};
use crate::language::term::Term;

/// Past this many readings, a sentence that expects nothing gets only its first written down.
const MAX_LISTED: usize = 12;

impl Suite {
    /// Saves the results in `report`, which this suite gave, as what is expected. A sentence with
    /// no expectations gets its readings. Returns how many tests changed.
    ///
    /// The file is replaced in one step, so that it is never left half written.
    ///
    /// # Errors
    /// If the file cannot be written, has changed since it was read, or is in an encoding that
    /// cannot hold a reading.
    pub fn update(&self, report: &Report) -> Result<usize, Error> {
        let text = &self.file.text;
        let newline =
            ["\r\n", "\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        let mut editor =
            Editor { suite: self, lines: lines_with_ends(text), newline, edits: Vec::new() };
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
            editor.rewrite(test, found);
            changed += 1;
        }
        if changed > 0 {
            editor.edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
            self.save(&editor.edits)?;
        }
        Ok(changed)
    }

    fn save(&self, edits: &[Edit]) -> Result<(), Diagnostic> {
        let name = self.path.display();
        if let Some(c) = edits.iter().find_map(|edit| self.file.lacks(&edit.text)) {
            let encoding = self.file.encoding_name();
            let message = format!(
                "{name} is left as it is: a reading has `{c}`, which {encoding} cannot hold"
            );
            return Err(Diagnostic::error(message).hint("save the suite as UTF-8".to_owned()));
        }
        if std::fs::read(&self.path).is_ok_and(|bytes| bytes != self.file.bytes) {
            let message = format!("{name} changed while it was run, and is left as it is");
            return Err(Diagnostic::error(message));
        }
        let bytes = self.file.edited(edits);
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
        replace().map_err(|error| Diagnostic::error(format!("cannot write {name}: {error}")))
    }
}

fn lines_with_ends(text: &str) -> Vec<Range<usize>> {
    let breaks =
        text.match_indices(['\n', '\r']).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
    let ends = breaks.map(|(at, _)| at + 1).chain([text.len()]);
    ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end)).collect()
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

/// Collects the least changes that make the tests pass.
struct Editor<'e> {
    suite: &'e Suite,
    lines: Vec<Range<usize>>,
    newline: &'e str,
    edits: Vec<Edit>,
}

impl<'e> Editor<'e> {
    fn line(&self, number: usize) -> &'e str {
        &self.suite.file.text[self.lines[number].clone()]
    }

    fn rewrite(&mut self, test: &Test, found: &Found) {
        let (indent, sentence, _) = parts(self.line(test.line));
        let inner = test
            .expected
            .first()
            .map_or(format!("{indent}    "), |(line, _)| parts(self.line(*line)).0.to_owned());
        let sentence = if test.starred {
            sentence.trim_start_matches(['*', '＊']).trim_start()
        } else {
            sentence
        };
        if found.nets.is_zero() {
            test.expected.iter().for_each(|(line, _)| self.replace(*line, ""));
            return self.replace(test.line, &format!("* {sentence}"));
        }
        self.replace(test.line, sentence);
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
        self.add_after(last_listed.unwrap_or(test.line), &inner, &added);
    }

    fn add_after(&mut self, number: usize, indent: &str, lines: &[String]) {
        let span = self.lines[number].clone();
        let is_gone = self.edits.iter().rev().any(|edit| edit.span == span && edit.text.is_empty());
        let is_open = !lines.is_empty() && !is_gone && !self.line(number).ends_with(['\n', '\r']);
        let mut text = if is_open { self.newline } else { "" }.to_owned();
        lines.iter().for_each(|line| text.extend([indent, line, self.newline]));
        self.edits.push(Edit { span: span.end..span.end, text });
    }

    /// Changes a line's text. A line that is emptied goes, unless it has a comment.
    fn replace(&mut self, number: usize, text: &str) {
        let (line, (indent, old, rest)) = (self.lines[number].clone(), parts(self.line(number)));
        let start = line.start + indent.len();
        let (span, text) = match (text, rest.trim_start()) {
            ("", "") => (line, ""),
            ("", comment) => (start..line.end - comment.len(), ""),
            // A sentence stays as it is behind a star that comes or goes.
            _ if text.ends_with(old) => (start..start, &text[..text.len() - old.len()]),
            _ if old.ends_with(text) => (start..start + old.len() - text.len(), ""),
            _ => (start..start + old.len(), text),
        };
        self.edits.push(Edit { span, text: text.to_owned() });
    }

    /// In ASCII where the file's encoding lacks a symbol.
    fn spelt(&self, term: &Term) -> String {
        let text = term.to_string();
        if self.suite.file.lacks(&text).is_some() { term.to_ascii() } else { text }
    }
}
