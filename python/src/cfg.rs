//! Context-free grammars, charts and trees.

use std::path::PathBuf;
use std::sync::Mutex;

use lambek::cfg;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::failure::{described, json, reasons};
use crate::settings::{self, Limits};
use crate::work::{lock, work};

#[pyclass(frozen, module = "lambek._native")]
pub struct Grammar(cfg::Grammar);

#[pymethods]
impl Grammar {
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        work(py, || cfg::Grammar::open(path)).map(Self)
    }

    #[staticmethod]
    fn from_text(py: Python<'_>, text: &str) -> PyResult<Self> {
        work(py, || cfg::Grammar::from_text(text)).map(Self)
    }

    fn with_start(&self, py: Python<'_>, symbol: &str) -> PyResult<Self> {
        work(py, || self.0.clone().with_start(symbol)).map(Self)
    }

    fn remarks(&self) -> String {
        json(described(self.0.remarks()))
    }

    fn has_probabilities(&self) -> bool {
        self.0.has_probabilities()
    }

    fn to_cnf(&self, py: Python<'_>, limits: Limits) -> PyResult<String> {
        work(py, || self.0.to_cnf(&limits.into()))
    }

    fn parse(&self, py: Python<'_>, text: &str, guess: bool, limits: Limits) -> PyResult<Chart> {
        let mut options = cfg::Options::default();
        (options.guess, options.limits) = (guess, limits.into());
        let chart = work(py, || self.0.parse(text, &options))?;
        Ok(Chart {
            count: chart.count().to_string(),
            columns: chart.columns().into_iter().map(str::to_owned).collect(),
            guessed: chart.guessed_words().into_iter().map(str::to_owned).collect(),
            chart: Mutex::new(Some(chart)),
        })
    }
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Chart {
    /// In decimal, or `infinite`.
    #[pyo3(get)]
    count: String,
    #[pyo3(get)]
    columns: Vec<String>,
    #[pyo3(get)]
    guessed: Vec<String>,
    /// The search for trees takes it.
    chart: Mutex<Option<cfg::Chart>>,
}

type Cell = (usize, usize, Vec<(String, String)>);

impl Chart {
    fn with<T: Send>(
        &self,
        py: Python<'_>,
        task: impl FnOnce(&cfg::Chart) -> Result<T, lambek::Error> + Send,
    ) -> PyResult<T> {
        work(py, || lock(&self.chart).as_ref().map(task).transpose())?.ok_or_else(taken)
    }
}

fn taken() -> PyErr {
    PyRuntimeError::new_err("the chart has become its trees")
}

#[pymethods]
impl Chart {
    fn trees(&self, py: Python<'_>) -> PyResult<Trees> {
        let trees = work(py, || Ok(lock(&self.chart).take().map(cfg::Chart::trees)))?;
        Ok(Trees(Mutex::new(trees.ok_or_else(taken)?)))
    }

    fn cells(&self, py: Python<'_>) -> PyResult<Vec<Cell>> {
        let cell = |cell: cfg::Cell| {
            let symbols = cell.symbols.into_iter().map(|(name, ways)| (name, ways.to_string()));
            (cell.start, cell.end, symbols.collect())
        };
        Ok(self.with(py, cfg::Chart::cells)?.into_iter().map(cell).collect())
    }

    fn why(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |chart| Ok(reasons(&chart.why())))
    }

    fn inside(&self, py: Python<'_>) -> PyResult<f64> {
        self.with(py, cfg::Chart::inside)
    }

    fn posteriors(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, cfg::Chart::posteriors).map(json)
    }

    fn to_html(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, cfg::Chart::to_html)
    }

    fn to_latex(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, cfg::Chart::to_latex)
    }

    fn to_text(&self, py: Python<'_>, width: Option<usize>) -> PyResult<String> {
        self.with(py, |chart| chart.to_text(settings::style(false, width)))
    }
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Trees(Mutex<cfg::Trees>);

#[pymethods]
impl Trees {
    /// After an exception there are no more, though there might have been.
    fn next(&self, py: Python<'_>) -> PyResult<Option<Tree>> {
        Ok(work(py, || lock(&self.0).next().transpose())?.map(Tree))
    }
}

#[pyclass(frozen, module = "lambek._native")]
pub struct Tree(cfg::Tree);

#[pymethods]
impl Tree {
    fn brackets(&self) -> String {
        self.0.to_string()
    }

    fn logprob(&self) -> f64 {
        self.0.logprob()
    }

    /// In preorder, each label with its number of children. A word has no such number.
    fn nodes(&self) -> Vec<(String, Option<usize>)> {
        let (mut nodes, mut waiting) = (Vec::new(), vec![self.0.root()]);
        while let Some(node) = waiting.pop() {
            nodes.push((node.label().to_owned(), (!node.is_word()).then(|| node.children().len())));
            waiting.extend(node.children().rev());
        }
        nodes
    }

    fn to_text(&self, py: Python<'_>, width: Option<usize>) -> PyResult<String> {
        work(py, || self.0.to_text(settings::style(false, width)))
    }

    fn to_svg(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || self.0.to_svg())
    }

    fn to_latex(&self, py: Python<'_>) -> PyResult<String> {
        work(py, || self.0.to_latex())
    }

    fn to_dot(&self) -> String {
        self.0.to_dot()
    }
}
