//! Regression suites: sentences, with what is expected of each.

mod claim;
mod read;
mod run;
mod update;

use std::path::{Path, PathBuf};

use crate::base::error::Error;
use crate::base::text::{Decoded, Diagnostic, Encoding, Place, Source, blank_comments, read_file};
use crate::language::term::Term;

pub use run::{Outcome, Report, UnusedEntry, Verdict};

/// A suite file that has been read.
///
/// ```no_run
/// let report = lambek::Suite::open("verbs.suite")?.run(&Default::default())?;
/// assert!(report.passed());
/// # Ok::<(), lambek::Error>(())
/// ```
pub struct Suite {
    path: PathBuf,
    /// Its lexicons have it too.
    encoding: Encoding,
    file: Decoded,
    sections: Vec<Section>,
    remarks: Vec<Diagnostic>,
}

/// The tests that share a lexicon and a goal.
struct Section {
    lexicon: (String, Place),
    goal: Option<Place>,
    tests: Vec<Test>,
}

struct Test {
    /// Counted from 0.
    line: usize,
    place: Place,
    sentence: String,
    starred: bool,
    /// With their lines.
    expected: Vec<(usize, Expected)>,
}

enum Expected {
    Reading(Term),
    /// `...`: there may be readings that are not listed.
    Others,
    First(Term),
    Readings(usize),
    /// In decimal.
    Nets(String),
    Claim(claim::Claim),
}

impl Suite {
    /// Reads a suite. Its lexicon is found from the suite's folder.
    ///
    /// # Errors
    /// With every line that is malformed.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_as(path, Encoding::default())
    }

    /// The same, for a suite and lexicons whose encoding is not to be guessed.
    ///
    /// # Errors
    /// As for [`Self::open`].
    pub fn open_as(path: impl AsRef<Path>, encoding: Encoding) -> Result<Self, Error> {
        let path = path.as_ref().to_owned();
        let file = read_file(&path, encoding)?;
        let (sections, mut remarks) = read::sections(
            &Source::edited(&path.display().to_string(), &file.text, blank_comments),
            path.parent().unwrap_or(Path::new("")),
            encoding,
        )?;
        remarks.extend(file.doubt.clone());
        Ok(Self { path, encoding, file, sections, remarks })
    }
}

impl std::fmt::Debug for Suite {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Suite").field("path", &self.path).finish_non_exhaustive()
    }
}
