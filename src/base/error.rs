//! The library's one error type.

use std::fmt;

use itertools::Itertools;

use crate::base::limits::Limit;
use crate::base::text::{Diagnostic, Severity};

/// Malformed input, or a limit that was reached. "No parse" is an answer, and never an error.
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", .diagnostics.iter().join("\n\n"))]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
}

impl Error {
    /// An error made of all of these, if there are any.
    pub(crate) fn from_all(diagnostics: Vec<Diagnostic>) -> Result<(), Self> {
        if diagnostics.is_empty() { Ok(()) } else { Err(Self { diagnostics }) }
    }

    /// Everything that is wrong. There is at least one thing.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether nothing is malformed, but a limit was reached.
    pub fn is_limit(&self) -> bool {
        self.diagnostics.iter().all(|diagnostic| diagnostic.severity == Severity::Limit)
    }

    /// The first limit that was reached, if any was.
    ///
    /// ```
    /// let mut limits = lambek::Limits::default();
    /// limits.steps = 100;
    /// let endless: lambek::Term = "(λx. x(x))(λx. x(x))".parse()?;
    /// assert_eq!(endless.normalise(&limits).unwrap_err().limit(), Some(lambek::Limit::Steps(100)));
    /// # Ok::<(), lambek::Error>(())
    /// ```
    pub fn limit(&self) -> Option<Limit> {
        self.diagnostics.iter().find_map(|diagnostic| diagnostic.limit)
    }
}

/// The same as `Display`, so that `unwrap` and `?` in `main` show the caret.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostics: vec![diagnostic] }
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Self {
        Diagnostic::from(limit).into()
    }
}
