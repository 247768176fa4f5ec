//! Finds the files of rules and of facts.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::assets;
use crate::base::limits::Limit;
use crate::base::text::syntax::{quoted, whole};
use crate::base::text::{Diagnostic, Encoding, Place, Source, blank_comments, read_file};
use crate::lexicon::lines::logical_lines;

const MAX_INCLUDE_DEPTH: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::lexicon) enum RuleFile {
    At(PathBuf),
    /// By its path under lexicon/.
    Bundled(String),
}

/// The text of each file that is not bundled.
pub(in crate::lexicon) type Texts = Vec<(RuleFile, String)>;

impl RuleFile {
    pub fn beside(&self, name: &str) -> Self {
        match self {
            Self::At(path) => Self::At(path.with_file_name("").join(name.replace('\\', "/"))),
            Self::Bundled(own) => {
                Self::Bundled(format!("{}{name}", &own[..own.rfind('/').map_or(0, |at| at + 1)]))
            }
        }
    }

    fn identity(&self) -> Self {
        match self {
            Self::At(path) => Self::At(path.canonicalize().unwrap_or_else(|_| path.clone())),
            bundled => bundled.clone(),
        }
    }

    /// Its name and its text.
    fn read(&self, carried: Option<&Texts>) -> Result<(String, String), Diagnostic> {
        Ok(match self {
            Self::At(path) => {
                let name = path.display().to_string();
                match carried.map(|texts| texts.iter().find(|(file, _)| file == self)) {
                    None => (name, read_file(path, Encoding::default())?.text),
                    Some(Some((_, text))) => (name, text.clone()),
                    Some(None) => return Err(Diagnostic::error(format!("{name} was not packed"))),
                }
            }
            Self::Bundled(name) => {
                (format!("<{name}>"), String::from_utf8_lossy(assets::bytes(name)?).into_owned())
            }
        })
    }
}

#[derive(Default)]
pub(super) struct Files<'c> {
    carried: Option<&'c Texts>,
    pub texts: Texts,
    pub sources: Vec<Arc<Source>>,
    /// Every line that names no file: the index of its source, and its span there.
    pub lines: Vec<(usize, Range<usize>)>,
    /// The name and the text of each file of facts.
    pub facts: Vec<(String, String)>,
    pub problems: Vec<Diagnostic>,
    read: Vec<RuleFile>,
}

impl<'c> Files<'c> {
    pub fn gather(roots: &[(RuleFile, Place)], carried: Option<&'c Texts>) -> Self {
        let mut files = Self { carried, ..Self::default() };
        roots.iter().for_each(|(file, at)| files.include(file, at, 0));
        files
    }

    /// Reads a file of rules where it is first named, with those that it names.
    fn include(&mut self, file: &RuleFile, at: &Place, depth: usize) {
        if depth > MAX_INCLUDE_DEPTH {
            return self.problems.push(Diagnostic::from(Limit::Nesting(MAX_INCLUDE_DEPTH)).at(at));
        }
        let Some((name, text)) = self.once(file, at) else { return };
        let (source, index) = (Source::edited(&name, &text, blank_comments), self.sources.len());
        self.sources.push(Arc::clone(&source));
        for span in logical_lines(source.text()) {
            let line = &source.text()[span.clone()];
            let Some((keyword @ ("include" | "facts"), target)) =
                line.split_once(char::is_whitespace)
            else {
                self.lines.push((index, span));
                continue;
            };
            match whole("a file name in quotes", target, quoted).map(|name| file.beside(&name)) {
                Ok(file) if keyword == "include" => {
                    self.include(&file, &source.place(span), depth + 1)
                }
                Ok(file) => {
                    let facts = self.once(&file, &source.place(span));
                    self.facts.extend(facts);
                }
                Err(fault) => self.problems.push(fault.locate([&source])),
            }
        }
    }

    fn once(&mut self, file: &RuleFile, at: &Place) -> Option<(String, String)> {
        if self.read.contains(&file.identity()) {
            return None;
        }
        self.read.push(file.identity());
        let placed =
            |problem: Diagnostic| if problem.location.is_some() { problem } else { problem.at(at) };
        let (name, text) =
            file.read(self.carried).map_err(|problem| self.problems.push(placed(problem))).ok()?;
        self.texts.extend(matches!(file, RuleFile::At(_)).then(|| (file.clone(), text.clone())));
        Some((name, text))
    }
}
