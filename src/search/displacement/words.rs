//! The lattice as the search sees it: each word's frames by their shape, and what a stretch holds.

use std::ops::Range;
use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::balance::Balance;
use super::row::Point;
use super::shape::{ShapeId, Shapes, Spine};
use crate::base::limits::{Limit, Meter};
use crate::language::frame::{Frame, NodeId, Polarity};
use crate::language::types::{Feature, Slot};
use crate::search::lattice::{Choice, Lattice};

/// The frames of one word that have one shape.
pub(super) struct Head {
    pub span: (Point, Point),
    pub shape: ShapeId,
    pub spine: Rc<Spine>,
    pub choices: Vec<Choice>,
}

/// Heads, in order of where they begin.
#[derive(Default)]
pub(super) struct Heads(pub Vec<Rc<Head>>);

impl Heads {
    /// Those that begin in a stretch.
    pub fn starting(&self, from: Point, to: Point) -> Range<usize> {
        let before = |point| self.0.partition_point(|head| head.span.0 < point);
        before(from)..before(to)
    }
}

pub(super) struct Words {
    /// Those that give an atom in the end, and those that give a product.
    pub atoms: Heads,
    pub products: Heads,
    /// Where the words begin that are on every path and are nothing but products.
    pub bare_products: Vec<Point>,
}

pub(super) struct Stretches {
    /// For each word, in order.
    words: Vec<((Point, Point), Balance)>,
    /// From each point that has been asked about, to it and each later one. None with no path.
    known: Vec<Vec<Option<Balance>>>,
    pub size: usize,
}

pub(super) fn survey(
    lattice: &Lattice,
    shapes: &mut Shapes,
    meter: &mut Meter,
) -> Result<(Words, Stretches), Limit> {
    let (mut atoms, mut products, mut balances) = (Heads::default(), Heads::default(), Vec::new());
    let (mut known, mut bare_products, mut reached) = (FxHashMap::default(), Vec::new(), 0);
    let viable = super::partners::viable(lattice, shapes, meter)?;
    for (index, word) in lattice.words.iter().enumerate().filter(|(_, it)| it.from.0 > 0) {
        let span = (word.from.0 as Point, word.to.0 as Point);
        let (mut heads, mut balance) = (FxHashMap::<_, Vec<_>>::default(), None::<Balance>);
        for choice in word.choices(index).filter(|choice| viable.contains(choice)) {
            let frame = lattice.frame(choice);
            let &mut (shape, own) = (known.entry(std::ptr::from_ref(frame)))
                .or_insert_with(|| (shapes.of(frame, NodeId::ROOT), balance_of(frame, shapes)));
            heads.entry(shape).or_default().push(choice);
            balance = Some(balance.map_or(own, |others| others.or(own)));
            meter.tick(frame.leaves.len())?;
        }
        // The second half of a split word has no frame.
        balances
            .extend(balance.or(word.senses.is_empty().then(Balance::default)).map(|it| (span, it)));
        let mut is_bare = !heads.is_empty()
            && reached <= word.from.0
            && lattice.words.get(index + 1).is_none_or(|next| next.from >= word.to);
        for (shape, choices) in heads.into_iter().sorted_by_key(|(shape, _)| *shape) {
            let (spine, gives_product) = (shapes.spine(shape), shapes[shape].gives_product);
            is_bare &= gives_product && spine.steps.is_empty();
            let list = if gives_product { &mut products } else { &mut atoms };
            list.0.push(Rc::new(Head { span, shape, spine, choices }));
        }
        bare_products.extend(is_bare.then_some(span.0));
        reached = reached.max(word.to.0);
    }
    let stretches =
        Stretches { words: balances, known: vec![Vec::new(); lattice.end.0 + 1], size: 0 };
    Ok((Words { atoms, products, bare_products }, stretches))
}

/// Closer than its shape's, as the two ends of a type variable cancel.
fn balance_of(frame: &Frame, shapes: &mut Shapes) -> Balance {
    let (mut balance, mut unnamed) = (Balance::default(), Vec::<(_, Polarity)>::new());
    for leaf in &frame.leaves {
        match (leaf.atom.name(), leaf.atom.slots.first()) {
            (None, Some(&(Feature::Name, Slot::Var(name)))) => {
                match unnamed.iter().position(|&other| other == (name, leaf.polarity.opposite())) {
                    Some(twin) => _ = unnamed.swap_remove(twin),
                    None => unnamed.push((name, leaf.polarity)),
                }
            }
            (name, _) => {
                balance = balance + Balance::of_leaf(name.map(|it| shapes.name(it)), leaf.polarity);
            }
        }
    }
    unnamed.into_iter().fold(balance, |sum, (_, polarity)| sum + Balance::of_leaf(None, polarity))
}

impl Stretches {
    /// None if no path joins the points.
    pub fn balance(&mut self, from: Point, to: Point) -> Option<Balance> {
        let points = self.known.len() - from as usize;
        let known = &mut self.known[from as usize];
        if known.is_empty() {
            known.resize(points, None);
            known[0] = Some(Balance::default());
            let first = self.words.partition_point(|(span, _)| span.0 < from);
            for &((start, end), word) in &self.words[first..] {
                if let Some(before) = known[(start - from) as usize] {
                    let (sum, slot) = (before + word, &mut known[(end - from) as usize]);
                    *slot = Some(slot.map_or(sum, |others| others.or(sum)));
                }
            }
            self.size += 3 * points;
        }
        known[(to - from) as usize]
    }
}
