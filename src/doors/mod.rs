//! The thin ways in. Nothing else prints.

#[cfg(feature = "cli")]
pub(crate) mod cli;
pub mod json;
pub(crate) mod playground;
#[cfg(feature = "serve")]
pub(crate) mod serve;
