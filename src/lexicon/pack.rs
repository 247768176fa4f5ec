//! A lexicon's files as one string of bytes, for a process that cannot read them.
//!
//! The bytes are a line of JSON and then the ranking model, if that is a file. What is bundled goes
//! by its name. They are for sending and not for keeping: only the same version reads them.

use std::borrow::Cow;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::files::{Files, Root, bundled_text};
use super::lines::{self, Keyword};
use super::model::{Model, ModelFile};
use super::rules::{self, RuleFile, Texts};
use super::{Lexicon, ccg, load};
use crate::base::error::Error;
use crate::base::text::{Diagnostic, Encoding, Place, Source, blank_comments};

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Serialize, Deserialize)]
struct Contents {
    version: String,
    /// Each with its name, and with its text unless it is bundled.
    sources: Vec<(String, Option<String>)>,
    model: Option<ModelFile>,
    /// Each `logic` line, in order: its file, and the index of its source and its span there.
    logic: Vec<(RuleFile, usize, Range<usize>)>,
    rules: Texts,
}

/// The text that a source with this name has, if it is a bundled one.
fn bundled(name: &str) -> Option<&'static str> {
    bundled_text(name.strip_prefix('<')?.strip_suffix('>')?)
}

impl Lexicon {
    /// The file that a user means by `name`: one of that name, or else none if it is the name of a
    /// bundled lexicon, or else the one with `.lex` added.
    pub fn file_named(name: &str) -> Option<PathBuf> {
        match Root::named(name, Path::new(""), Encoding::default()) {
            Root::File(path, _) => Some(path),
            _ => None,
        }
    }

    /// Reads a file and whatever it includes into bytes, from which [`Lexicon::unpack`] loads it on
    /// any machine that has this version of the library.
    ///
    /// # Errors
    /// If a file is unreadable or empty. Other faults may be found only by `unpack`.
    pub fn pack(path: impl AsRef<Path>) -> Result<Vec<u8>, Error> {
        let root = Root::File(path.as_ref().to_owned(), Encoding::default());
        let Files { sources, lines, model, logic, problems, .. } = Files::gather(&root);
        if lines.is_empty() || !problems.is_empty() {
            // This has the faults in the lines too.
            Self::load(&root)?;
            Error::from_all(problems)?;
        }
        let source = |source: &Arc<Source>| {
            let text = Some(source.original()).filter(|&text| bundled(source.name()) != Some(text));
            (source.name().to_owned(), text.map(str::to_owned))
        };
        let (file, model) = model.unzip();
        let weights = model.filter(|_| matches!(file, Some(ModelFile::At(_))));
        let roots = logic.into_iter().sorted_by_key(|it| it.0).map(|it| it.1).collect_vec();
        let rules = rules::texts(&roots)?;
        let line = |(file, Place { source, span })| {
            Some((file, sources.iter().position(|it| Arc::ptr_eq(it, &source))?, span))
        };
        let logic = roots.into_iter().filter_map(line).collect();
        let sources = sources.iter().map(source).collect();
        let mut bytes = serde_json::to_vec(&Contents {
            version: VERSION.to_owned(),
            sources,
            model: file,
            logic,
            rules,
        })
        .map_err(|error| Diagnostic::error(format!("cannot pack the lexicon: {error}")))?;
        bytes.push(b'\n');
        bytes.extend(weights.as_deref().map_or(&[][..], Model::bytes));
        Ok(bytes)
    }

    /// Loads what [`Lexicon::pack`] gave. It reads no file.
    ///
    /// # Errors
    /// With everything that is malformed, or if another version packed it.
    pub fn unpack(bytes: &[u8]) -> Result<Self, Error> {
        let damaged = || Diagnostic::error("these bytes are no packed lexicon");
        let end = bytes.iter().position(|&byte| byte == b'\n').ok_or_else(damaged)?;
        let Contents { version, sources, model, logic, rules } =
            serde_json::from_slice(&bytes[..end]).map_err(|_| damaged())?;
        if version != VERSION {
            let message = format!("lambek {version} packed this lexicon, and this is {VERSION}");
            return Err(Diagnostic::error(message).into());
        }
        let mut files = Files::default();
        for (index, (name, text)) in sources.iter().enumerate() {
            let text = text.as_deref().or_else(|| bundled(name)).ok_or_else(damaged)?;
            let source = Source::edited(name, text, blank_comments);
            let source = ccg::in_usual_notation(source, &mut files.remarks)?;
            for span in lines::logical_lines(source.text()) {
                let keyword = lines::keyword(&source.text()[span.clone()]);
                if !matches!(keyword, Some((Keyword::Include | Keyword::Logic | Keyword::Model, _)))
                {
                    files.lines.push((index, span));
                }
            }
            files.sources.push(source);
        }
        for (file, index, span) in logic {
            let source =
                files.sources.get(index).filter(|source| source.text().get(span.clone()).is_some());
            files.logic.push((0, (file, source.ok_or_else(damaged)?.place(span))));
        }
        files.carried = Some(rules);
        if let Some(file) = model {
            let model = match file {
                ModelFile::Bundled(_) => file.open()?,
                ModelFile::At(_) => {
                    Model::read(Cow::Owned(bytes[end + 1..].to_vec())).ok_or_else(damaged)?
                }
            };
            files.model = Some((file, Arc::new(model)));
        }
        let (lexicon, problems) = load::assemble(files);
        Error::from_all(problems).map(|()| lexicon)
    }
}
