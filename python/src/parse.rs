//! Lexicons, parses and readings.

use std::path::PathBuf;
use std::sync::Mutex;

use lambek::{Check, Readings};
use pyo3::prelude::*;

use crate::failure::{checked, described, json, object, reasons};
use crate::settings::{self, Options};
use crate::term::Term;
use crate::work::{lock, work};

#[pyclass(frozen, module = "lambek._native")]
pub struct Lexicon(lambek::Lexicon);

#[pymethods]
impl Lexicon {
    #[staticmethod]
    fn bundled(py: Python<'_>, name: &str) -> PyResult<Self> {
        work(py, || lambek::Lexicon::bundled(name)).map(Self)
    }

    #[staticmethod]
    fn from_text(py: Python<'_>, text: &str) -> PyResult<Self> {
        work(py, || lambek::Lexicon::from_text(text)).map(Self)
    }

    #[staticmethod]
    fn find(name: &str) -> Option<PathBuf> {
        lambek::Lexicon::file_named(name)
    }

    #[staticmethod]
    fn pack(py: Python<'_>, path: PathBuf) -> PyResult<Vec<u8>> {
        work(py, || lambek::Lexicon::pack(path))
    }

    #[staticmethod]
    fn unpack(py: Python<'_>, packed: &[u8]) -> PyResult<Self> {
        work(py, || lambek::Lexicon::unpack(packed)).map(Self)
    }

    fn entry_count(&self) -> usize {
        self.0.entry_count()
    }

    fn remarks(&self) -> String {
        json(described(self.0.remarks()))
    }

    fn look_up(&self, py: Python<'_>, word: &str) -> (String, Vec<Term>) {
        let entries = py.detach(|| self.0.look_up(word));
        let fields = object(|object| lambek::json::entries(word, &entries, object));
        (fields, entries.into_iter().map(|entry| Term(entry.term)).collect())
    }

    fn parser(&self, py: Python<'_>, goal: Option<&str>, options: Options) -> PyResult<Parser> {
        work(py, || {
            let lexicon = goal.into_iter().try_fold(self.0.clone(), lambek::Lexicon::with_goal)?;
            Ok(Parser(lambek::Parser::with_options(lexicon, options.into())))
        })
    }
}

#[pyfunction]
pub fn check_file(py: Python<'_>, path: PathBuf) -> PyResult<String> {
    work(py, || Ok(checked(&Check::of_file(path))))
}

#[pyfunction]
pub fn check_text(py: Python<'_>, text: &str) -> PyResult<String> {
    work(py, || Ok(checked(&Check::of_text(text))))
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Parser(pub lambek::Parser);

#[pymethods]
impl Parser {
    fn parse(&self, py: Python<'_>, sentence: &str) -> PyResult<Parse> {
        work(py, || self.0.parse(sentence).map(Parse::new))
    }
}

#[pyfunction]
pub fn prove(py: Python<'_>, sequent: &str, options: Options) -> PyResult<Parse> {
    work(py, || lambek::prove(sequent, &options.into()).map(Parse::new))
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Parse {
    /// In decimal.
    #[pyo3(get)]
    nets: String,
    found: Found,
}

enum Found {
    Nothing(Box<lambek::Parse>),
    Readings(Box<Mutex<Readings>>),
}

impl Parse {
    fn new(parse: lambek::Parse) -> Self {
        let nets = parse.nets().to_string();
        let found = if parse.nets().is_zero() {
            Found::Nothing(Box::new(parse))
        } else {
            Found::Readings(Box::new(Mutex::new(parse.readings())))
        };
        Self { nets, found }
    }
}

#[pymethods]
impl Parse {
    /// After an exception there are no more, though there might have been.
    fn next(&self, py: Python<'_>) -> PyResult<Option<Reading>> {
        let Found::Readings(readings) = &self.found else { return Ok(None) };
        Ok(work(py, || lock(readings).next().transpose())?.map(Reading))
    }

    fn why(&self, py: Python<'_>, seconds: f64) -> PyResult<String> {
        let Found::Nothing(parse) = &self.found else { return Ok("[]".to_owned()) };
        work(py, || Ok(reasons(&parse.why(settings::duration(seconds)))))
    }
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Reading(pub lambek::Reading);

#[pymethods]
impl Reading {
    fn term(&self) -> Term {
        Term(self.0.term().clone())
    }

    fn unreduced(&self) -> Term {
        Term(self.0.unreduced().clone())
    }

    fn formula(&self, py: Python<'_>) -> PyResult<Term> {
        work(py, || self.0.formula()).map(Term)
    }

    fn fields(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || lambek::json::reading(&self.0, &Default::default()).map(json))
    }

    fn with_all_features(&self) -> Self {
        Self(self.0.clone().with_all_features())
    }

    fn to_text(
        &self,
        py: Python<'_>,
        view: &str,
        ascii: bool,
        width: Option<usize>,
    ) -> PyResult<String> {
        let view = settings::view(view)?;
        work(py, || self.0.to_text(view, settings::style(ascii, width)))
    }

    fn to_svg(&self, py: Python<'_>, view: &str) -> PyResult<String> {
        let view = settings::view(view)?;
        work(py, || self.0.to_svg(view))
    }

    fn to_latex(&self, py: Python<'_>, view: &str) -> PyResult<String> {
        let view = settings::view(view)?;
        work(py, || self.0.to_latex(view))
    }

    fn to_html(&self, py: Python<'_>, view: &str) -> PyResult<String> {
        let view = settings::view(view)?;
        work(py, || self.0.to_html(view))
    }

    fn to_dot(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || self.0.to_dot())
    }

    fn to_conllu(&self) -> String {
        self.0.to_conllu()
    }
}
