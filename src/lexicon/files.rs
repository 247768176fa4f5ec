//! Finds the files of a lexicon, following its includes.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use itertools::Itertools;

use super::Lexicon;
use super::ccg;
use super::lines::{self, Keyword};
use super::model::{Model, ModelFile};
use super::rules::{RuleFile, Texts};
pub(crate) use crate::assets::LEXICONS as BUNDLED;
use crate::base::limits::Limit;
use crate::base::text::syntax::{quoted, whole};
use crate::base::text::{
    Diagnostic, Encoding, Place, Source, blank_comments, did_you_mean, read_file,
};

const MAX_INCLUDE_DEPTH: usize = 64;

pub(crate) fn bundled_text(name: &str) -> Option<&'static str> {
    BUNDLED.iter().find(|(known, _)| *known == name).map(|(_, text)| *text)
}

/// The bundled file that messages call by this name, such as `<japanese/verbs>`.
pub(super) fn bundled_source(name: &str) -> Option<Arc<Source>> {
    let text = bundled_text(name.strip_prefix('<')?.strip_suffix('>')?)?;
    Some(Source::keeping(name, text.into(), blank_comments))
}

/// Where a lexicon, or a part of one, comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Root<'a> {
    /// The files that it includes have its encoding.
    File(PathBuf, Encoding),
    Bundled(&'a str),
    Text(&'a str),
}

impl<'a> Root<'a> {
    /// A file in `folder` if there is one, and else a bundled lexicon, and else the file
    /// with `.lex` added.
    pub fn named(name: &'a str, folder: &Path, encoding: Encoding) -> Self {
        let path = folder.join(name);
        let is_file = path.exists() && !path.is_dir();
        let extended = folder.join(format!("{name}.lex"));
        if !is_file && bundled_text(name).is_none() && extended.is_file() {
            return Self::File(extended, encoding);
        }
        let like_a_path = name.contains(['.', '/', '\\']) && bundled_text(name).is_none();
        if is_file || like_a_path { Self::File(path, encoding) } else { Self::Bundled(name) }
    }

    fn read(&self, remarks: &mut Vec<Diagnostic>) -> Result<Arc<Source>, Diagnostic> {
        let source = |name: &str, text: &str| Source::edited(name, text, blank_comments);
        match self {
            Self::File(path, encoding) => {
                let file = read_file(path, *encoding)?;
                remarks.extend(file.doubt);
                Ok(source(&path.display().to_string(), &file.text))
            }
            Self::Text(text) => Ok(source("lexicon", text)),
            Self::Bundled(name) => {
                bundled_source(&format!("<{name}>")).ok_or_else(|| Self::unknown(name))
            }
        }
    }

    pub fn unknown(name: &str) -> Diagnostic {
        let list = || format!("the bundled lexicons are {}", Lexicon::bundled_names().join(", "));
        let hint = did_you_mean(name, BUNDLED.iter().map(|(name, _)| *name)).unwrap_or_else(list);
        Diagnostic::error(format!("there is no file or bundled lexicon named `{name}`")).hint(hint)
    }

    /// What `include target` means in this file.
    fn resolve(&self, target: &str, is_quoted: bool) -> Result<Root<'static>, Diagnostic> {
        let bundled = |name: &str| {
            BUNDLED.iter().find(|(known, _)| *known == name).map(|(name, _)| Root::Bundled(name))
        };
        let unknown = || Self::unknown(target);
        match self {
            _ if !is_quoted && !target.contains('.') => bundled(target).ok_or_else(unknown),
            Self::File(path, encoding) => {
                Ok(Root::File(path.with_file_name("").join(target.replace('\\', "/")), *encoding))
            }
            Self::Bundled(name) => {
                let folder = &name[..name.rfind('/').map_or(0, |slash| slash + 1)];
                bundled(&format!("{folder}{}", target.trim_end_matches(".lex"))).ok_or_else(unknown)
            }
            Self::Text(_) => {
                bundled(target.trim_end_matches(".lex")).ok_or_else(|| no_files(target))
            }
        }
    }

    /// What `logic target` means in this file.
    fn resolve_logic(&self, target: &str) -> RuleFile {
        match self {
            Self::File(path, _) => RuleFile::At(path.clone()).beside(target),
            Self::Bundled(name) => RuleFile::Bundled((*name).to_owned()).beside(target),
            Self::Text(_) => RuleFile::Bundled(target.to_owned()),
        }
    }

    /// What `model target` means in this file.
    fn resolve_model(&self, target: &str, is_quoted: bool) -> ModelFile {
        match self {
            Self::File(path, _) if is_quoted || target.contains('.') => {
                let path = path.with_file_name("").join(target.replace('\\', "/"));
                ModelFile::At(path.canonicalize().unwrap_or(path))
            }
            _ => {
                let name = target.trim_start_matches("models/").trim_end_matches(".model");
                ModelFile::Bundled(name.to_owned())
            }
        }
    }

    /// The same for every way to name one file.
    fn identity(&self) -> Self {
        match self {
            Self::File(path, encoding) => {
                Self::File(path.canonicalize().unwrap_or_else(|_| path.clone()), *encoding)
            }
            other => other.clone(),
        }
    }
}

fn no_files(target: &str) -> Diagnostic {
    Diagnostic::error(format!(
        "cannot include `{target}`: this lexicon is no file, and may read none"
    ))
    .hint("a bundled lexicon can be included by name, as in `include english`".to_owned())
}

#[derive(Default)]
pub(super) struct Files<'a> {
    pub sources: Vec<Arc<Source>>,
    /// Every line that names no file: the index of its source, and its span there.
    pub lines: Vec<(usize, Range<usize>)>,
    pub model: Option<(ModelFile, Arc<Model>)>,
    /// The files of rules, each with its line and how deep that is in the includes.
    pub logic: Vec<(usize, (RuleFile, Place))>,
    /// If it was unpacked, the texts of those files, since none may be read.
    pub carried: Option<Texts>,
    pub problems: Vec<Diagnostic>,
    pub remarks: Vec<Diagnostic>,
    read: Vec<Root<'a>>,
    /// The files that are being read, as indices.
    open: Vec<usize>,
}

impl<'a> Files<'a> {
    pub fn gather(root: &Root<'a>) -> Self {
        let mut files = Self::default();
        if let Err(problem) = files.include(root) {
            files.problems.push(problem);
        }
        files
    }

    /// A later line wins, so that a lexicon can replace the model of one that it includes.
    fn add_model(&mut self, file: ModelFile) -> Result<(), Diagnostic> {
        if self.model.as_ref().is_none_or(|(known, _)| *known != file) {
            let model = Arc::new(file.open()?);
            self.model = Some((file, model));
        }
        Ok(())
    }

    fn include(&mut self, root: &Root<'a>) -> Result<(), Diagnostic> {
        let identity = root.identity();
        if let Some(index) = self.read.iter().position(|known| *known == identity) {
            let cycle = self.open.iter().skip_while(|&&open| open != index).collect_vec();
            let names = cycle
                .iter()
                .chain(cycle.first())
                .map(|&&file| self.sources[file].name())
                .join(" → ");
            return if cycle.is_empty() {
                Ok(())
            } else {
                Err(Diagnostic::error(format!("include cycle: {names}")))
            };
        }
        if self.open.len() >= MAX_INCLUDE_DEPTH {
            return Err(Limit::Nesting(MAX_INCLUDE_DEPTH).into());
        }
        let source = match ccg::in_usual_notation(root.read(&mut self.remarks)?, &mut self.remarks)
        {
            Ok(source) => source,
            Err(error) => {
                self.problems.extend_from_slice(error.diagnostics());
                return Ok(());
            }
        };
        let index = self.sources.len();
        self.sources.push(Arc::clone(&source));
        self.read.push(identity);
        self.open.push(index);
        for span in lines::logical_lines(source.text()) {
            let Some((keyword @ (Keyword::Include | Keyword::Logic | Keyword::Model), target)) =
                lines::keyword(&source.text()[span.clone()])
            else {
                self.lines.push((index, span));
                continue;
            };
            let is_quoted = target.contains('"') || target.trim().is_empty();
            let name = if is_quoted {
                whole("a file name in quotes", target, quoted)
            } else {
                Ok(target.trim().to_owned())
            };
            let included =
                name.map_err(|fault| fault.locate([&source])).and_then(|name| match keyword {
                    Keyword::Logic => {
                        let line = (root.resolve_logic(&name), source.place(span.clone()));
                        self.logic.push((self.open.len(), line));
                        Ok(())
                    }
                    Keyword::Model => self.add_model(root.resolve_model(&name, is_quoted)),
                    _ => self.include(&root.resolve(&name, is_quoted)?),
                });
            if let Err(problem) = included {
                self.problems.push(if problem.location.is_some() {
                    problem
                } else {
                    problem.at(&source.place(span))
                });
            }
        }
        self.open.pop();
        Ok(())
    }
}
