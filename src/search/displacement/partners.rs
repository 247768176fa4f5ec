//! Drops the frames that have a leaf which nothing could link to, such as a comma that is not there.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::pattern::Port;
use super::shape::{OutlineId, Shapes, Typed};
use crate::base::limits::{Limit, Meter};
use crate::language::frame::{NodeId, Polarity};
use crate::search::lattice::{Choice, Lattice, Vertex};

/// Each round may take away the partners of more frames, but the first few do nearly all.
const MAX_ROUNDS: usize = 4;

type Kind = (OutlineId, Polarity);

/// The earliest end and the latest start of some words.
type Reach = (Vertex, Vertex);

fn hull(a: Reach, b: Reach) -> Reach {
    (a.0.min(b.0), a.1.max(b.1))
}

/// The choices that may be in a net.
pub(super) fn viable(
    lattice: &Lattice,
    shapes: &mut Shapes,
    meter: &mut Meter,
) -> Result<FxHashSet<Choice>, Limit> {
    let choices = lattice.words.iter().enumerate().flat_map(|(index, word)| word.choices(index));
    let (mut choices, mut kinds) = (choices.collect_vec(), FxHashMap::<_, Vec<Kind>>::default());
    let key = |choice| std::ptr::from_ref(lattice.frame(choice));
    for &choice in &choices {
        let frame = lattice.frame(choice);
        meter.tick(frame.leaves.len())?;
        kinds.entry(key(choice)).or_insert_with(|| {
            let (shape, mut outlines) =
                (shapes.of(frame, NodeId::ROOT), vec![None; frame.leaves.len()]);
            shapes.outlines(Typed { shape, port: Port::outer(0) }, &mut outlines);
            outlines.into_iter().flatten().zip(frame.leaves.iter().map(|it| it.polarity)).collect()
        });
    }
    let links = |a: Kind, b: Kind| a.1 != b.1 && shapes.outline(a.0).may_link(shapes.outline(b.0));
    for _ in 0..MAX_ROUNDS {
        let places = choices.iter().flat_map(|&choice| {
            let word = lattice.word(choice);
            kinds[&key(choice)].iter().map(|&kind| (kind, (word.to, word.from)))
        });
        let places = places.into_grouping_map().reduce(|a, _, b| hull(a, b));
        let mut partners = FxHashMap::default();
        for &kind in places.keys() {
            meter.tick(places.len())?;
            let others = places.iter().filter(|(other, _)| links(kind, **other));
            partners.insert(kind, others.map(|(_, reach)| *reach).reduce(hull));
        }
        let before = choices.len();
        choices.retain(|&choice| {
            let (word, own) = (lattice.word(choice), &kinds[&key(choice)]);
            own.iter().all(|&kind| {
                partners[&kind].is_some_and(|(end, start)| end <= word.from || word.to <= start)
                    || own.iter().any(|&other| links(kind, other))
            })
        });
        if choices.len() == before {
            break;
        }
    }
    Ok(choices.into_iter().collect())
}
