//! What the tables and the pictures share: the names by which a row points at a part of a picture,
//! and the visits of the trip.

use crate::base::limits::Limit;
use crate::language::term::Term;
use crate::search::net::{Net, Subtype, Visit};

const MAX_VISITS: usize = 2_000;

pub(super) fn node_part(at: Subtype) -> String {
    format!("node-{}-{}", at.token, at.node)
}

pub(super) fn link_part(net: &Net, leaf: usize) -> String {
    format!("link-{}", leaf.min(net.partner(leaf)))
}

pub(super) fn word_part(token: usize) -> String {
    format!("word-{token}")
}

pub(super) fn visits(net: &Net) -> Result<Vec<(Visit, Subtype)>, Limit> {
    let mut visits = Vec::new();
    net.trip(
        |_| Term::constant("_"),
        |visit, at| {
            visits.push((visit, at));
            visits.len() <= MAX_VISITS
        },
    )?;
    if visits.len() > MAX_VISITS { Err(Limit::StepsShown(MAX_VISITS)) } else { Ok(visits) }
}
