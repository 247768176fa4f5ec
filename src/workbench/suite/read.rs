//! The reader of suites.

use std::path::Path;
use std::sync::Arc;

use super::claim::Claim;
use super::{Expected, Section, Test};
use crate::base::error::Error;
use crate::base::text::syntax::{Fault, quoted, whole};
use crate::base::text::{Diagnostic, Encoding, Source};
use crate::language::term::read::{Origin, Remarks, term};

/// The sections, and the remarks on their terms.
pub(super) fn sections(
    source: &Arc<Source>,
    folder: &Path,
    encoding: Encoding,
) -> Result<(Vec<Section>, Vec<Diagnostic>), Error> {
    let remarks = Remarks::new(Origin::File);
    let mut reader =
        Reader { source, folder, encoding, sections: Vec::new(), indent: None, remarks };
    let lines = source.text().split('\n').enumerate().filter(|(_, line)| !line.trim().is_empty());
    let faults = lines.filter_map(|(number, line)| reader.line(number, line).err()).collect();
    Error::from_all(Fault::locate_all(faults, std::slice::from_ref(source)))?;
    if reader.sections.iter().all(|section| section.tests.is_empty()) {
        let hint = "write `lexicon NAME`, and then a sentence on each line".to_owned();
        return Err(Diagnostic::error(format!("{} has no tests", source.name())).hint(hint).into());
    }
    Ok((reader.sections, reader.remarks.located(source)))
}

struct Reader<'s> {
    source: &'s Arc<Source>,
    folder: &'s Path,
    encoding: Encoding,
    sections: Vec<Section>,
    /// That of the sentence that expectations may now follow.
    indent: Option<usize>,
    remarks: Remarks<'s>,
}

impl<'s> Reader<'s> {
    fn line(&mut self, number: usize, line: &'s str) -> Result<(), Fault<'s>> {
        let (text, indent) = (line.trim(), line.len() - line.trim_start().len());
        let place = |text| self.source.find(text).unwrap_or_else(|| self.source.place(0..0));
        if let Some(test) = self.sections.last_mut().and_then(|section| section.tests.last_mut())
            && self.indent.is_some_and(|outer| indent > outer)
        {
            if test.starred {
                return Err(Fault::new(text, "a starred sentence has no readings to expect"));
            }
            let claim =
                Claim::read(text, self.folder, self.encoding, &self.remarks)?.map(Expected::Claim);
            test.expected.push((number, claim.map_or_else(|| expected(text, &self.remarks), Ok)?));
            return Ok(());
        }
        self.indent = None;
        let (keyword, value) = text.split_once([' ', '\t', ':']).unwrap_or_default();
        let value = value.trim_start_matches([' ', '\t', ':']);
        if keyword == "lexicon" {
            self.sections.push(Section {
                lexicon: (unquoted(value), place(value)),
                goal: None,
                tests: Vec::new(),
            });
            return Ok(());
        }
        let Some(section) = self.sections.last_mut() else {
            self.sections.push(Section {
                lexicon: (String::new(), place(text)),
                goal: None,
                tests: Vec::new(),
            });
            let hint =
                "begin with a line such as `lexicon my.lex` or `lexicon japanese`".to_owned();
            return Err(Fault::new(text, "the suite names no lexicon").hint(hint));
        };
        if keyword == "goal" {
            let lexicon = section.lexicon.clone();
            self.sections.push(Section { lexicon, goal: Some(place(value)), tests: Vec::new() });
            return Ok(());
        }
        let sentence = text.strip_prefix('*').unwrap_or(text).trim_start();
        if sentence.is_empty() {
            return Err(Fault::expected("a sentence", sentence));
        }
        let starred = text.starts_with('*');
        section.tests.push(Test {
            line: number,
            place: place(sentence),
            sentence: unquoted(sentence),
            starred,
            expected: Vec::new(),
        });
        self.indent = Some(indent);
        Ok(())
    }
}

fn unquoted(text: &str) -> String {
    whole("text", text, quoted).unwrap_or_else(|_| text.to_owned())
}

fn expected<'s>(text: &'s str, remarks: &Remarks<'s>) -> Result<Expected, Fault<'s>> {
    if let Some(first) = text.strip_prefix("first:") {
        return term(first, remarks).map(Expected::First);
    }
    let count =
        text.split_once(' ').filter(|(digits, _)| digits.bytes().all(|byte| byte.is_ascii_digit()));
    Ok(match count.map(|(digits, unit)| (digits, unit.trim())) {
        Some((digits, "reading" | "readings")) => Expected::Readings(
            digits.parse().map_err(|_| Fault::new(digits, "too many readings to count"))?,
        ),
        Some((digits, "net" | "nets")) => Expected::Nets(
            digits[digits.find(|c| c != '0').unwrap_or(digits.len() - 1)..].to_owned(),
        ),
        _ if matches!(text, "..." | "…") => Expected::Others,
        _ => Expected::Reading(term(text, remarks)?),
    })
}
