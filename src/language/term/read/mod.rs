//! The reader of terms.
//!
//! What a binder binds can depend on its body: `λxy` is two variables only if `xy` is never used.
//! So `grammar` first reads a `tree` in which names are unresolved. As each body ends, `variables`
//! lets its binder claim the names that are still free there. Then the tree becomes a term.

mod annotation;
mod binder;
mod grammar;
mod tokens;
mod tree;
mod type_check;
mod variables;

use std::cell::RefCell;
use std::str::FromStr;
use std::sync::Arc;

use super::{Name, Term};
use crate::base::error::Error;
use crate::base::text::syntax::{Fault, whole};
use crate::base::text::{Diagnostic, Severity, Source};

use grammar::Reader;
pub(crate) use tokens::{is_name_char, is_plain_name};
pub(super) use variables::could_be_misread;

/// The surroundings of a term: what its free names stand for, and who hears remarks on it.
pub(crate) trait Names<'s> {
    /// The abbreviation or class parameter of this name, if it is one.
    fn term(&self, _name: &'s str) -> Result<Option<Term>, Fault<'s>> {
        Ok(None)
    }

    /// The type variable that `lift_T` names or, given None, the only one there is.
    fn lifted_over(&self, _variable: Option<&'s str>, at: &'s str) -> Result<Name, Fault<'s>> {
        let message = format!("`{at}` lifts over a type variable, and there is none here");
        Err(Fault::new(at, message).hint("use it in an entry whose type has a variable".to_owned()))
    }

    /// Where the term stands.
    fn origin(&self) -> Origin {
        Origin::File
    }

    /// Hears of a spelling that could mean two things.
    fn remark(&self, _remark: Fault<'s>) {}
}

/// A file may have been written when `xs` and `P_e` were only ever names, and must keep its meaning.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Input,
    File,
}

/// Keeps the remarks on terms outside a lexicon, where every free name is a constant.
pub(crate) struct Remarks<'s> {
    origin: Origin,
    heard: RefCell<Vec<Fault<'s>>>,
}

impl<'s> Remarks<'s> {
    pub fn new(origin: Origin) -> Self {
        Self { origin, heard: RefCell::default() }
    }

    pub fn located(self, source: &Arc<Source>) -> Vec<Diagnostic> {
        Fault::locate_all(self.heard.into_inner(), std::slice::from_ref(source))
    }
}

impl<'s> Names<'s> for Remarks<'s> {
    fn origin(&self) -> Origin {
        self.origin
    }

    fn remark(&self, remark: Fault<'s>) {
        self.heard.borrow_mut().push(remark);
    }
}

impl Term {
    /// Reads a term as `str::parse` does, with a remark on each spelling that could mean two things.
    ///
    /// ```
    /// let (term, remarks) = lambek::Term::read("λxy. like(x, y)")?;
    /// assert_eq!(term.to_string(), "λx y. like(x, y)");
    /// assert_eq!(remarks[0].message, "`xy` is read as the variables `x` and `y`");
    /// # Ok::<(), lambek::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text is no term, or the term does not fit the types on its variables.
    pub fn read(text: &str) -> Result<(Self, Vec<Diagnostic>), Error> {
        const MOST_REMARKS: usize = 20;
        let source = Source::input(text);
        let remarks = Remarks::new(Origin::Input);
        let term = term(source.text(), &remarks).map_err(|fault| fault.locate([&source]))?;
        remarks.heard.borrow_mut().truncate(MOST_REMARKS);
        Ok((term, remarks.located(&source)))
    }
}

impl FromStr for Term {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self::read(text)?.0)
    }
}

pub(crate) fn term<'s>(text: &'s str, names: &dyn Names<'s>) -> Result<Term, Fault<'s>> {
    let mut reader = Reader::new(names);
    whole("a term", text, |input| reader.infix(input, 0))?;
    reader.remark_on_constants();
    reader.tree.into_term(names)
}

/// A remark on a reading that is most likely the one meant.
fn note<'s>(at: &'s str, message: String, hint: String) -> Fault<'s> {
    Fault::of(at, Diagnostic::new(Severity::Note, message).hint(hint))
}

/// A remark on a reading that may well not be.
fn warning<'s>(at: &'s str, message: String, hint: String) -> Fault<'s> {
    Fault::of(at, Diagnostic::warning(message).hint(hint))
}
