//! Python's arguments as the library's options. Python has checked their ranges.

use std::time::Duration;

use lambek::{Calculus, Ranking, Search, Style, View};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

#[derive(FromPyObject)]
pub struct Limits {
    seconds: f64,
    size: usize,
    steps: usize,
    budget: usize,
}

pub fn default_limits() -> (f64, usize, usize, usize) {
    let limits = lambek::Limits::default();
    (limits.time.as_secs_f64(), limits.size, limits.steps, limits.budget)
}

pub fn duration(seconds: f64) -> Duration {
    Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)
}

impl From<Limits> for lambek::Limits {
    fn from(Limits { seconds, size, steps, budget }: Limits) -> Self {
        let mut limits = Self::default();
        (limits.time, limits.size) = (duration(seconds), size);
        (limits.steps, limits.budget) = (steps, budget);
        limits
    }
}

#[derive(FromPyObject)]
pub struct Options {
    allow_empty: bool,
    table: bool,
    ranking_model: bool,
    limits: Limits,
}

impl From<Options> for lambek::Options {
    fn from(given: Options) -> Self {
        let mut options = Self::default();
        options.calculus = if given.allow_empty { Calculus::WithEmpty } else { Calculus::Lambek };
        options.search = if given.table { Search::Table } else { Search::Backtracking };
        options.ranking = if given.ranking_model { Ranking::Model } else { Ranking::Weights };
        options.limits = given.limits.into();
        options
    }
}

pub fn view(name: &str) -> PyResult<View> {
    View::ALL.iter().copied().find(|view| view.name() == name).ok_or_else(|| {
        let names: Vec<_> = View::ALL.iter().map(|view| view.name()).collect();
        PyValueError::new_err(format!("there is no view `{name}`; there are {}", names.join(", ")))
    })
}

pub fn style(ascii: bool, width: Option<usize>) -> Style {
    let mut style = Style::default();
    (style.ascii, style.width) = (ascii, width);
    style
}
