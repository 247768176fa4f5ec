//! λ-terms.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use lambek::{BoundVariable, Form, Subterm};
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;

use crate::settings::Limits;
use crate::work::work;

#[pyclass(frozen, eq, module = "lambek._native")]
#[derive(PartialEq)]
pub struct Term(pub lambek::Term);

/// The kind of a form, and then its names and its terms in the order in which they are written.
type Parts = (&'static str, Vec<String>, Vec<Term>);

#[pymethods]
impl Term {
    #[new]
    fn new(py: Python<'_>, text: &str) -> PyResult<Self> {
        work(py, || text.parse()).map(Self)
    }

    fn to_text(&self, ascii: bool) -> String {
        if ascii { self.0.to_ascii() } else { self.0.to_string() }
    }

    fn to_latex(&self) -> String {
        self.0.to_latex()
    }

    fn to_html(&self) -> String {
        self.0.to_html()
    }

    fn normalise(&self, py: Python<'_>, limits: Limits) -> PyResult<Self> {
        work(py, || self.0.normalise(&limits.into())).map(Self)
    }

    fn reduction(&self, py: Python<'_>) -> PyResult<Reduction> {
        work(py, || self.0.reduction()).map(Reduction)
    }

    /// The same for terms that are equal.
    fn digest(&self) -> isize {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(&self.0) as isize
    }

    fn form(&self) -> PyResult<Parts> {
        let bound = |symbol: &str, x: BoundVariable, body| {
            ("Quantified", vec![symbol.to_owned(), x.name], vec![body])
        };
        let infix = |symbol: &str, left, right| ("Infix", vec![symbol.into()], vec![left, right]);
        let (kind, names, terms) = match self.0.form() {
            Form::Variable(name) | Form::Constant(name) => ("Name", vec![name], vec![]),
            Form::Apply(function, last) => ("Application", vec![], spine(function, last)),
            Form::Lambda(x, body) => ("Lambda", vec![x.name], vec![body]),
            Form::Forall(x, body) => bound("∀", x, body),
            Form::Exists(x, body) => bound("∃", x, body),
            Form::Iota(x, body) => bound("ι", x, body),
            Form::Not(body) => ("Negation", vec![], vec![body]),
            Form::And(left, right) => infix("∧", left, right),
            Form::Or(left, right) => infix("∨", left, right),
            Form::Implies(left, right) => infix("→", left, right),
            Form::Iff(left, right) => infix("↔", left, right),
            Form::Equals(left, right) => infix("=", left, right),
            Form::Pair(first, second) => ("Pair", vec![], vec![first, second]),
            Form::First(pair) => ("Projection", vec!["fst".into()], vec![pair]),
            Form::Second(pair) => ("Projection", vec!["snd".into()], vec![pair]),
            other => return Err(PyNotImplementedError::new_err(format!("{other:?}"))),
        };
        Ok((kind, names, terms.iter().map(|part| Self(part.to_term())).collect()))
    }
}

/// The function and all its arguments.
fn spine(mut function: Subterm, last: Subterm) -> Vec<Subterm> {
    let mut parts = vec![last];
    while let Form::Apply(inner, argument) = function.form() {
        parts.push(argument);
        function = inner;
    }
    parts.push(function);
    parts.reverse();
    parts
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Reduction(lambek::Reduction);

#[pymethods]
impl Reduction {
    fn terms(&self) -> Vec<Term> {
        self.0.terms().cloned().map(Term).collect()
    }

    fn to_text(&self) -> String {
        self.0.to_text(Default::default())
    }

    fn to_latex(&self) -> String {
        self.0.to_latex()
    }

    fn to_html(&self) -> String {
        self.0.to_html()
    }
}
