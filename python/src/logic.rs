//! Models, values and entailments.

use std::path::PathBuf;

use lambek::logic::{self, Postulates, Problem, Syntax, Value};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyFrozenSet, PyTuple};

use crate::failure::{described, json, object};
use crate::parse::Parser;
use crate::settings::Limits;
use crate::term::Term;
use crate::work::work;

#[pyclass(frozen, module = "lambek._native")]
pub struct Model(logic::Model);

#[pymethods]
impl Model {
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        work(py, || logic::Model::open(path)).map(Self)
    }

    #[staticmethod]
    fn from_text(py: Python<'_>, text: &str) -> PyResult<Self> {
        work(py, || logic::Model::from_text(text)).map(Self)
    }

    fn domain(&self) -> Vec<&str> {
        self.0.domain().collect()
    }

    fn to_text(&self) -> String {
        self.0.to_string()
    }

    fn to_svg(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || self.0.to_svg())
    }

    fn to_latex(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || self.0.to_latex())
    }

    fn to_dot(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || self.0.to_dot())
    }
}

#[pyclass(frozen, from_py_object, module = "lambek._native")]
#[derive(Clone)]
pub struct Statement(logic::Statement);

#[pymethods]
impl Statement {
    fn term(&self) -> Term {
        Term(self.0.term.clone())
    }

    fn formula(&self) -> Term {
        Term(self.0.formula.clone())
    }

    fn remarks(&self) -> String {
        json(described(&self.0.remarks))
    }
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Reasoner {
    parser: Option<Py<Parser>>,
    postulates: Postulates,
    limits: lambek::Limits,
}

/// As text, as HTML and as LaTeX.
type Shown = (String, String, String);

impl Reasoner {
    fn reasoner(&self) -> logic::Reasoner<'_> {
        let bare = match &self.parser {
            Some(parser) => logic::Reasoner::new(&parser.get().0),
            None => logic::Reasoner::for_terms(self.limits),
        };
        bare.with_postulates(&self.postulates)
    }
}

fn problem(premises: Vec<Statement>, hypothesis: Statement) -> Problem {
    Problem::new(premises.into_iter().map(|premise| premise.0).collect(), hypothesis.0)
}

#[pymethods]
impl Reasoner {
    #[new]
    fn new(
        py: Python<'_>,
        parser: Option<Py<Parser>>,
        postulates: &str,
        limits: Limits,
    ) -> PyResult<Self> {
        let postulates = work(py, || Postulates::from_text(postulates))?;
        Ok(Self { parser, postulates, limits: limits.into() })
    }

    /// The first readings of a sentence or, if `is_term`, the one statement of a term.
    fn statements(
        &self,
        py: Python<'_>,
        text: &str,
        is_term: bool,
        most: usize,
    ) -> PyResult<Vec<Statement>> {
        let reasoner =
            if is_term { logic::Reasoner::for_terms(self.limits) } else { self.reasoner() };
        Ok(work(py, || reasoner.statements(text, most))?.into_iter().map(Statement).collect())
    }

    fn evaluate(
        &self,
        py: Python<'_>,
        statement: &Statement,
        model: &Model,
    ) -> PyResult<Py<PyAny>> {
        converted(py, &work(py, || self.reasoner().evaluate(&statement.0, &model.0))?)
    }

    fn explain(
        &self,
        py: Python<'_>,
        statement: &Statement,
        model: &Model,
    ) -> PyResult<(String, String)> {
        let found = work(py, || self.reasoner().explain(&statement.0, &model.0))?;
        Ok((found.to_text(Default::default()), found.to_html()))
    }

    fn decide(
        &self,
        py: Python<'_>,
        premises: Vec<Statement>,
        hypothesis: Statement,
    ) -> PyResult<(String, String, Shown)> {
        let (problem, style) = (problem(premises, hypothesis), Default::default());
        let found = work(py, || Ok(self.reasoner().decide(&problem)))?;
        let fields = object(|object| lambek::json::decision(&problem, &found, style, object));
        let shown = (found.to_text(style), found.to_html(), found.to_latex());
        Ok((fields, json(described(&found.remark)), shown))
    }

    fn export(
        &self,
        py: Python<'_>,
        premises: Vec<Statement>,
        hypothesis: Statement,
        syntax: &str,
    ) -> PyResult<String> {
        let syntax = match syntax {
            "tptp" => Syntax::Tptp,
            "smtlib" => Syntax::Smtlib,
            _ => return Err(PyValueError::new_err("the syntax must be `tptp` or `smtlib`")),
        };
        work(py, || self.reasoner().export(&problem(premises, hypothesis), syntax))
    }
}

fn converted(py: Python<'_>, value: &Value) -> PyResult<Py<PyAny>> {
    let each =
        |parts: &[Value]| parts.iter().map(|it| converted(py, it)).collect::<PyResult<Vec<_>>>();
    match value {
        Value::Truth(truth) => truth.into_py_any(py),
        Value::Individual(name) => name.into_py_any(py),
        Value::Tuple(parts) => PyTuple::new(py, each(parts)?)?.into_py_any(py),
        Value::Set(members) => PyFrozenSet::new(py, each(members)?)?.into_py_any(py),
        Value::Undefined(why) => {
            Ok(py.import("lambek")?.call_method1("Undefined", (why,))?.unbind())
        }
        other => Err(PyValueError::new_err(format!("Python has no form for the value {other}"))),
    }
}
