//! Stopping work from outside.
//!
//! A token watches a stretch of one thread's work, and is not an argument of each function. So
//! every search that keeps to a time limit can be cancelled, with no more said.

use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

type Condition = dyn Fn() -> bool + Send + Sync;

/// Stops parses, proofs and the search for readings. Its clones are the same token.
///
/// ```
/// use lambek::{Cancel, Limit};
///
/// let cancel = Cancel::new();
/// let button = cancel.clone();
/// std::thread::spawn(move || button.cancel()).join().unwrap();
///
/// let stopped = cancel.watch(|| lambek::prove(r"a, a\b => b", &Default::default()));
/// assert_eq!(stopped.unwrap_err().limit(), Some(Limit::Cancelled));
/// ```
#[derive(Clone, Default)]
pub struct Cancel {
    cancelled: Arc<AtomicBool>,
    condition: Option<Arc<Condition>>,
}

thread_local! {
    /// The tokens that watch this thread, outermost first.
    static WATCHING: RefCell<Vec<Cancel>> = const { RefCell::new(Vec::new()) };
}

impl Cancel {
    /// A token that waits for [`Cancel::cancel`].
    pub fn new() -> Self {
        Self::default()
    }

    /// A token that also cancels itself once `condition` holds. That is asked whenever the work
    /// reads the clock, which is often, so it should be quick.
    pub fn when(condition: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { condition: Some(Arc::new(condition)), ..Self::default() }
    }

    /// Stops whatever it watches, now or later.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether it has been cancelled.
    pub fn is_cancelled(&self) -> bool {
        let flag = || self.cancelled.load(Ordering::Relaxed);
        if !flag() && self.condition.as_ref().is_some_and(|holds| holds()) {
            self.cancel();
        }
        flag()
    }

    /// Does `work` on this thread. Once the token is cancelled, the library's searches within it
    /// end with [`Limit::Cancelled`](crate::Limit::Cancelled). Readings and trees are worked out
    /// when they are asked for, so ask for them within `work` too.
    pub fn watch<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Unwatch;
        impl Drop for Unwatch {
            fn drop(&mut self) {
                WATCHING.with_borrow_mut(Vec::pop);
            }
        }
        WATCHING.with_borrow_mut(|tokens| tokens.push(self.clone()));
        let _until_the_end = Unwatch;
        work()
    }

    /// One token for all that watch this thread, to hand to another that does a part of its work.
    pub(crate) fn current() -> Self {
        let tokens = WATCHING.with_borrow(Vec::clone);
        Self::when(move || tokens.iter().any(Self::is_cancelled))
    }

    /// Whether a token that watches this thread has been cancelled.
    pub(crate) fn is_due() -> bool {
        // A condition may itself use the library, so the list is not borrowed while it runs.
        let token = |index: usize| WATCHING.with_borrow(|tokens| tokens.get(index).cloned());
        (0..).map_while(token).any(|token| token.is_cancelled())
    }
}

impl fmt::Debug for Cancel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cancel").field("cancelled", &self.cancelled).finish_non_exhaustive()
    }
}
