//! What every part uses: text and its places, errors, limits and cancelling.

pub(crate) mod cancel;
pub(crate) mod clock;
pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod text;
pub(crate) mod wanted;
