//! From a sentence to its readings.
//!
//! The words form a [`lattice`]. The [`table`] packs all its planar nets in a [`forest`], as the
//! [`displacement`] search does those whose links cross. A model may [`rank`] them. Each is checked
//! as a [`net`] and gives a term, and [`parse`] is what a caller sees of all this.

pub(crate) mod displacement;
pub(crate) mod forest;
pub(crate) mod lattice;
pub(crate) mod net;
pub(crate) mod parse;
pub(crate) mod rank;
pub(crate) mod table;
