//! A reading, drawn: as a [`proof`], and by [`render`] as each view, from the makings in [`figure`].

pub(crate) mod figure;
pub(crate) mod proof;
pub(crate) mod render;
