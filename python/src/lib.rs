//! `lambek._native`: handles on the library's values, and their fields as the library's JSON.
//! The classes that users see are in python/lambek, and `_native.pyi` there has these signatures.

mod cfg;
mod failure;
mod logic;
mod parse;
mod settings;
mod term;
mod work;

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::prelude::*;

use work::work;

// Terms are many small allocations, which the system allocator is slow at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Runs the `lambek` command, and gives its exit status.
#[pyfunction]
fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| lambek::run_command_line_with(arguments))
}

/// A file's text, in whichever encoding it has.
#[pyfunction]
fn read_text(py: Python<'_>, path: PathBuf) -> PyResult<String> {
    work(py, || lambek::read_text(path))
}

/// A whole document, for xelatex, round LaTeX fragments.
#[pyfunction]
fn latex_document(fragments: &str) -> String {
    lambek::latex_document(fragments)
}

/// A self-contained page round HTML fragments.
#[pyfunction]
fn html_page(title: &str, fragments: &str) -> String {
    lambek::html_page(title, fragments)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("STYLE", include_str!("../../src/views/figure/page.css"))?;
    module.add("DEFAULT_LIMITS", settings::default_limits())?;
    module.add("VIEWS", lambek::View::ALL.iter().map(|view| view.name()).collect::<Vec<_>>())?;
    module.add("BUNDLED", lambek::Lexicon::bundled_names().collect::<Vec<_>>())?;
    module.add_function(wrap_pyfunction!(run_command, module)?)?;
    module.add_function(wrap_pyfunction!(read_text, module)?)?;
    module.add_function(wrap_pyfunction!(latex_document, module)?)?;
    module.add_function(wrap_pyfunction!(html_page, module)?)?;
    module.add_function(wrap_pyfunction!(parse::prove, module)?)?;
    module.add_function(wrap_pyfunction!(parse::check_file, module)?)?;
    module.add_function(wrap_pyfunction!(parse::check_text, module)?)?;
    module.add_class::<parse::Lexicon>()?;
    module.add_class::<parse::Parser>()?;
    module.add_class::<parse::Parse>()?;
    module.add_class::<parse::Reading>()?;
    module.add_class::<term::Term>()?;
    module.add_class::<term::Reduction>()?;
    module.add_class::<logic::Model>()?;
    module.add_class::<logic::Statement>()?;
    module.add_class::<logic::Reasoner>()?;
    module.add_class::<cfg::Grammar>()?;
    module.add_class::<cfg::Chart>()?;
    module.add_class::<cfg::Trees>()?;
    module.add_class::<cfg::Tree>()
}
