//! Runs the library without the GIL, so that other threads go on and Ctrl-C is heard.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use lambek::{Cancel, Error};
use pyo3::prelude::*;

use crate::failure::exception;

/// Python runs a signal's handler only when asked, and asking may mean a wait for the GIL.
const BETWEEN_CHECKS: Duration = Duration::from_millis(50);

struct Watch {
    checked: Instant,
    raised: Option<PyErr>,
}

impl Watch {
    fn is_interrupted(&mut self) -> bool {
        if self.checked.elapsed() >= BETWEEN_CHECKS {
            self.raised = Python::try_attach(|py| py.check_signals().err()).flatten();
            self.checked = Instant::now();
        }
        self.raised.is_some()
    }
}

/// What `task` gives. If a signal's handler raises an exception meanwhile, it is that instead.
pub fn work<T: Send>(
    py: Python<'_>,
    task: impl FnOnce() -> Result<T, Error> + Send,
) -> PyResult<T> {
    let watch = Arc::new(Mutex::new(Watch { checked: Instant::now(), raised: None }));
    let watched = Arc::clone(&watch);
    let cancel = Cancel::when(move || lock(&watched).is_interrupted());
    let outcome = py.detach(|| cancel.watch(task));
    let raised = lock(&watch).raised.take();
    raised.map_or_else(|| outcome.map_err(|error| exception(py, &error)), Err)
}

/// Only within `work`, if the holder may be slow: it may want the GIL before it lets go.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
