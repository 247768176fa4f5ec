//! Finds a net that is right but for its features, and says where they clash.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::matching::Row;
use super::{Cause, Inquiry, Reason, name, place};
use crate::base::limits::Limit;
use crate::language::frame::{Frame, Polarity};
use crate::language::types::{Bindings, Constraint, Feature, Signature, Slot, Values};
use crate::lexicon::{Lexicon, Weight};
use crate::search::lattice::{Choice, Lattice};
use crate::search::net::Net;

const NETS_TRIED: usize = 100;
/// A net with more clashes than this is an accident, and explains nothing.
const MAX_CLASHES: usize = 3;

pub(super) struct Clash {
    pub weight: Weight,
    pub reasons: Vec<Reason>,
}

pub(super) fn find(inquiry: &mut Inquiry<'_>) -> Result<Option<Clash>, Limit> {
    let lattice = inquiry.lattice;
    let frames = lattice.senses().flat_map(|sense| sense.frames.iter());
    let slots = frames.flat_map(|frame| &frame.leaves).flat_map(|leaf| &leaf.atom.slots);
    let features: BTreeSet<Feature> =
        slots.map(|(feature, _)| *feature).filter(|feature| *feature != Feature::Name).collect();
    // With one feature ignored there are few nets, and the best is likely the one meant.
    let singly = features.iter().map(|&feature| BTreeSet::from([feature]));
    let mut best: Option<(usize, Clash)> = None;
    for ignored in singly.chain((features.len() > 1).then(|| features.clone())) {
        if ignored.len() > 1 && best.is_some() {
            break;
        }
        let blind = lattice.with_frames(|sense| {
            Ok(sense.frames.iter().map(|frame: &Frame| frame.ignoring(&ignored)).collect())
        })?;
        let nets = match inquiry.nets(blind, inquiry.calculus) {
            Err(_) if best.is_some() => break,
            nets => nets?,
        };
        for net in nets.take(NETS_TRIED) {
            let choices = net.tokens.iter().map(|token| token.choice).collect();
            let found = clashes(lattice, inquiry.lexicon, choices, &net).into_iter();
            let (reasons, weight) = (found.map(|link| link.reason).collect_vec(), net.weight());
            let count = reasons.len();
            if (1..=MAX_CLASHES).contains(&count)
                && best
                    .as_ref()
                    .is_none_or(|(fewest, known)| (weight, count) < (known.weight, *fewest))
            {
                best = Some((count, Clash { weight, reasons }));
            }
        }
    }
    Ok(best.map(|(_, clash)| clash))
}

/// A link whose atoms differ in one feature.
pub(super) struct BadLink {
    /// Those that give the two values.
    pub words: [Choice; 2],
    pub reason: Reason,
}

/// Makes the net's links again, on frames of the same shapes and other features.
pub(super) fn clashes(
    lattice: &Lattice,
    lexicon: Option<&Lexicon>,
    choices: Vec<Choice>,
    net: &Net,
) -> Vec<BadLink> {
    let row = Row::new(lattice, choices);
    let mut bindings = row.bindings.clone();
    let mut reasons = Vec::new();
    for (left, right) in net.links().sorted_by_key(|&(_, right)| right) {
        let (giver, taker) = if row.leaves[left].polarity == Polarity::Input {
            (left, right)
        } else {
            (right, left)
        };
        let ((a, a_first), (b, b_first)) = (row.atom(giver), row.atom(taker));
        for (feature, given, needed) in a.common(b) {
            let values = bindings
                .values(given, a_first)
                .cloned()
                .zip(bindings.values(needed, b_first).cloned());
            let Some((gives, needs)) = values.filter(|(gives, needs)| gives.meet(needs).is_none())
            else {
                bindings.unify_slots((given, a_first), (needed, b_first));
                continue;
            };
            let [giver, taker] = [(giver, &needs), (taker, &gives)].map(|(leaf, other)| {
                row.choice(source(&row, net, &bindings, leaf, feature, other))
            });
            let [gives, needs] =
                differences(&lattice.signature, lexicon, feature, [&gives, &needs]);
            let of = lattice
                .signature
                .feature_name(feature)
                .map(|name| format!(" in `{name}`"))
                .unwrap_or_default();
            let message = format!(
                "feature clash{of}: {} gives `{gives}` where {} needs `{needs}`",
                name(lattice, giver),
                name(lattice, taker)
            );
            let types = [giver, taker].map(|choice| {
                format!("{} : {}", lattice.entry(choice).word, lattice.entry(choice).category.text)
            });
            let at = place(lattice, giver).or_else(|| place(lattice, taker));
            let reason = Reason::new(Cause::FeatureClash, message, at).hint(types.join("\n"));
            reasons.push(BadLink { words: [giver, taker], reason });
        }
    }
    reasons
}

/// The leaf whose own value clashes with `other`, where `leaf` only hands that value on.
fn source(
    row: &Row<'_>,
    net: &Net,
    bindings: &Bindings,
    leaf: usize,
    feature: Feature,
    other: &Values,
) -> usize {
    let slot = |leaf: usize| {
        let (atom, first) = row.atom(leaf);
        atom.slots.iter().find(|(own, _)| *own == feature).map(|(_, slot)| (slot, first))
    };
    let class = |leaf| match slot(leaf)? {
        (Slot::Var(variable), first) => Some(bindings.find(variable.after(first)).0),
        (Slot::Fixed(_), _) => None,
    };
    let clashes = |&leaf: &usize| {
        slot(leaf)
            .and_then(|(slot, first)| row.bindings.values(slot, first))
            .is_some_and(|own| own.meet(other).is_none())
    };
    let joined = (0..row.leaves.len())
        .filter(|&other| other != leaf && class(other).is_some() && class(other) == class(leaf));
    [leaf]
        .into_iter()
        .chain(joined.flat_map(|other| [other, net.partner(other)]))
        .find(clashes)
        .unwrap_or(leaf)
}

/// The two values as written. Of labels, only those that the lexicon never has beside the other's.
fn differences(
    signature: &Signature,
    lexicon: Option<&Lexicon>,
    feature: Feature,
    values: [&Values; 2],
) -> [String; 2] {
    let [a, b] = values.map(|values| signature.show(feature, values));
    let mut lists = Vec::new();
    for entry in
        lexicon.filter(|_| feature == Feature::Labels).into_iter().flat_map(Lexicon::senses)
    {
        entry.category.ty.for_each_leaf(false, &mut |leaf, _| {
            if let [Constraint::Is(_, labels)] = leaf.constraints() {
                lists.push(signature.show(feature, labels));
            }
        });
    }
    [(&a, &b), (&b, &a)].map(|(own, other)| {
        let differing = own.iter().filter(|label| !other.contains(label)).collect_vec();
        let goes_with_other = |label| {
            lists
                .iter()
                .any(|list| list.contains(label) && other.iter().all(|one| list.contains(one)))
        };
        let clashing =
            differing.iter().copied().filter(|label| !goes_with_other(label)).collect_vec();
        [clashing, differing, own.iter().collect()]
            .into_iter()
            .find(|labels| !labels.is_empty())
            .into_iter()
            .flatten()
            .join(",")
    })
}
