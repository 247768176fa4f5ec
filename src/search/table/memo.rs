//! What one search works out that the next can use. No result depends on what it holds.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::automaton::{Automaton, Label};
use super::outline::{Outline, Outlines};
use super::summary::Summaries;
use crate::base::limits::{Limit, Meter};
use crate::language::frame::Frame;
use crate::language::frames::{Frames, Order, PlainSet};
use crate::language::types::{Connective, Signature};
use crate::language::valency::Heads;
use crate::search::lattice::Word;
use crate::search::net::Calculus;

/// Frames are known by their address, which stays theirs since a clone is kept with the key.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Address(usize);

/// Frames, and the leaves of each.
type Rows = (Frames, Vec<Vec<Label>>);

pub(crate) struct Memo {
    calculus: Calculus,
    /// Leaves that differ only in their parts are kept apart just where a model will ask.
    heads: Option<Heads>,
    rows: FxHashMap<Address, Rows>,
    automata: FxHashMap<Vec<Address>, Arc<Automaton>>,
    size: usize,
    pub(super) summaries: Summaries,
    pub(super) outlines: Outlines,
}

impl Memo {
    pub fn new(calculus: Calculus) -> Self {
        Self {
            calculus,
            heads: None,
            rows: FxHashMap::default(),
            automata: FxHashMap::default(),
            size: 0,
            summaries: Summaries::default(),
            outlines: Outlines::default(),
        }
    }

    /// One whose links know what they do in the tree of dependencies.
    pub fn with_parts(calculus: Calculus, heads: Heads) -> Self {
        Self { heads: Some(heads), ..Self::new(calculus) }
    }

    /// Whether it is better to start afresh than to keep it.
    pub fn is_overgrown(&self) -> bool {
        self.summaries.size() + self.size > 2_000_000
    }

    pub(super) fn automaton(
        &mut self,
        word: &Word,
        signature: &Signature,
        meter: &mut Meter,
    ) -> Result<Arc<Automaton>, Limit> {
        let key = word.senses.iter().map(|sense| Address(sense.frames.address())).collect_vec();
        if let Some(known) = self.automata.get(&key) {
            return Ok(Arc::clone(known));
        }
        for (sense, address) in word.senses.iter().zip(&key) {
            if !self.rows.contains_key(address) {
                let rows = match sense.frames.plain_set() {
                    Some(set) => self.rows_of_set(set, signature, meter)?,
                    None => sense
                        .frames
                        .iter()
                        .map(|it| self.row(it, signature, meter))
                        .try_collect()?,
                };
                self.rows.insert(*address, (sense.frames.clone(), rows));
            }
        }
        let rows = key.iter().map(|address| &self.rows[address].1[..]);
        let automaton = Arc::new(Automaton::new(rows));
        self.size += automaton.size();
        self.automata.insert(key, Arc::clone(&automaton));
        Ok(automaton)
    }

    /// The rows that its frames would give, pieced together from frames of up to three members.
    fn rows_of_set(
        &mut self,
        set: &PlainSet,
        signature: &Signature,
        meter: &mut Meter,
    ) -> Result<Vec<Vec<Label>>, Limit> {
        // Under `/` the leaves run from the result to the member that is taken first.
        let turned = |mut row: Vec<Label>| {
            if set.slash == Connective::Over {
                row.reverse();
            }
            row
        };
        let mut sample = |order: &[u8]| self.row(&set.unfold(order), signature, meter).map(turned);
        let none = sample(&[])?;
        let samples =
            (0..set.members.len() as u8).map(|it| Ok([sample(&[it])?, sample(&[it; 3])?]));
        let samples: Vec<_> = samples.try_collect::<_, _, Limit>()?;
        let [alone, thrice] = [0, 1].map(|it| {
            let samples = &samples;
            move |member: &u8| &samples[usize::from(*member)][it]
        });
        let row = |order: &Order| match &order[..] {
            [] => none.clone(),
            [only] => alone(only).clone(),
            [first, middle @ .., last] => {
                let middle = middle.iter().map(|member| &thrice(member)[1]);
                thrice(first)[..1].iter().chain(middle).chain(&thrice(last)[2..]).copied().collect()
            }
        };
        self.size += 3 * set.orders.len();
        Ok(set.orders.iter().map(row).map(turned).collect())
    }

    fn row(
        &mut self,
        frame: &Frame,
        signature: &Signature,
        meter: &mut Meter,
    ) -> Result<Vec<Label>, Limit> {
        meter.tick(16 * frame.leaves.len())?;
        self.size += frame.leaves.len();
        let leaves = self.summaries.add_leaves(frame, signature, self.calculus);
        let outlines =
            Outline::all_of(frame, self.heads).into_iter().map(|it| self.outlines.add(it));
        Ok(leaves
            .into_iter()
            .zip(outlines)
            .map(|(leaf, outline)| Label { leaf, outline })
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::limits::Limits;
    use crate::language::frame::Polarity;
    use crate::language::types::{Relevance, read};

    #[test]
    fn a_plain_set_has_the_rows_of_its_frames() {
        let (signature, relevance) = (Signature::default(), Relevance::default());
        let mut meter = Meter::start(Limits::default());
        for text in [r"{a?, b?, c?, d_x?, s?}\s", r"(f\s)/{a?, b, c?, d?, e?, s}"] {
            let ty = read::ty(text, &signature).ok().unwrap();
            let frames = Frames::of(&ty, Polarity::Input, &signature, &relevance).unwrap();
            let instances = ty.instances(&signature, &relevance).unwrap().into_iter();
            let unfolded = instances.map(|it| Frame::unfold(it, Polarity::Input)).collect_vec();
            assert_eq!(format!("{unfolded:?}"), format!("{:?}", &frames[..]));
            for heads in [Heads::ByShape, Heads::Final] {
                let mut memo = Memo::with_parts(Calculus::Lambek, heads);
                let pieced = memo.rows_of_set(frames.plain_set().unwrap(), &signature, &mut meter);
                let rows = unfolded.iter().map(|it| memo.row(it, &signature, &mut meter));
                assert_eq!(pieced, rows.collect());
            }
        }
    }
}
