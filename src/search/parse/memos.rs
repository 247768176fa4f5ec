//! What a parser's searches have worked out, kept for the next.

use std::sync::{Arc, Mutex, PoisonError};

use crate::search::table::Memo;

/// One memo for each thread that has searched at the same time as the others. Clones share them.
#[derive(Clone, Default)]
pub(crate) struct Memos(Arc<Mutex<Vec<Memo>>>);

impl Memos {
    /// Lends a memo that is kept, or else a `fresh` one.
    pub fn lend<T>(&self, fresh: impl FnOnce() -> Memo, work: impl FnOnce(&mut Memo) -> T) -> T {
        let memos = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = memos().pop();
        let mut memo = kept.unwrap_or_else(fresh);
        let result = work(&mut memo);
        if !memo.is_overgrown() {
            memos().push(memo);
        }
        result
    }
}

impl std::fmt::Debug for Memos {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Memos").finish_non_exhaustive()
    }
}
