//! Every edit that gives a net, with the weight of its best one, from one search.
//!
//! A pass up the forest finds the lightest way to make each node, and a pass down the lightest way
//! to complete it. Their sum at a link is the weight of the best net that has the link.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Inquiry;
use super::edits::{Edit, Kind, Source, edited};
use crate::base::limits::Limit;
use crate::lexicon::Weight;
use crate::search::displacement;
use crate::search::forest::Edge;
use crate::search::lattice::{Choice, Lattice, Word};
use crate::search::net::Net;
use crate::search::table::{Memo, Packed, Step};

/// A sense of a word of the edited lattice.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct SenseId {
    word: usize,
    sense: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub edit: usize,
    /// Of its best net.
    pub weight: Weight,
    sense: SenseId,
}

pub(super) struct Candidates<'c> {
    edits: &'c [Edit],
    lattice: Lattice,
    sources: Vec<Source>,
    /// For each sense that some net has, the weight of the best.
    best: FxHashMap<SenseId, Weight>,
}

impl<'c> Candidates<'c> {
    pub fn new(
        inquiry: &mut Inquiry<'_>,
        sentence: &Lattice,
        edits: &'c [Edit],
    ) -> Result<Self, Limit> {
        inquiry.meter.check_time()?;
        let (lattice, sources) = edited(sentence, edits);
        // The table is much the quicker, so an edit that needs no displacement is looked for first.
        let planar = (!lattice.is_planar()).then(|| planar_part(&lattice));
        let packed =
            Packed::new(planar.as_ref().unwrap_or(&lattice), inquiry.memo, &mut inquiry.meter)?;
        let best = match packed {
            Some(packed) => Some(best_nets(&packed, &lattice, inquiry.memo)),
            None if planar.is_some() => best_crossing_nets(inquiry, &lattice)?,
            None => None,
        };
        Ok(Self { edits, lattice, sources, best: best.unwrap_or_default() })
    }

    fn edit_of(&self, word: usize) -> Option<(usize, &Edit)> {
        self.sources[word].edit.map(|index| (index, &self.edits[index]))
    }

    /// The lightest first. Of two replacements side by side, the first stands for both.
    pub fn in_order(&self) -> Vec<Candidate> {
        let candidate = |(&sense, &weight): (&SenseId, &Weight)| {
            let (edit, Edit { kind, .. }) = self.edit_of(sense.word)?;
            (*kind != Kind::ReplaceSecond).then_some(Candidate { edit, weight, sense })
        };
        let put_in = |it: &Candidate| {
            let entry = &self.lattice.words[it.sense.word].senses[it.sense.sense].entry;
            (it.edit, self.sources[it.sense.word].word.is_none().then_some(&entry.word))
        };
        let all = self.best.iter().filter_map(candidate);
        all.sorted_by_key(|it| (it.weight, it.sense)).unique_by(put_in).collect()
    }

    /// The best net of a candidate, and where each of its words comes from. It is searched for
    /// among just the senses that have a net as light, which are few.
    pub fn net(
        &self,
        inquiry: &mut Inquiry<'_>,
        candidate: Candidate,
    ) -> Result<Option<(Net, Vec<Source>)>, Limit> {
        let is_kept = |id: SenseId| match self.edit_of(id.word) {
            Some((_, edit)) if edit.kind != Kind::ReplaceSecond => id == candidate.sense,
            _ => self.best.get(&id).is_some_and(|weight| *weight <= candidate.weight),
        };
        let narrowed = |(index, word): (usize, &Word)| {
            let kept =
                (0..word.senses.len()).filter(|&sense| is_kept(SenseId { word: index, sense }));
            let senses = kept.map(|sense| word.senses[sense].clone()).collect_vec();
            let span = word.span.clone();
            (!senses.is_empty() || word.senses.is_empty())
                .then(|| (Word { senses, span, ..*word }, self.sources[index]))
        };
        let (words, sources): (Vec<_>, Vec<_>) =
            self.lattice.words.iter().enumerate().filter_map(narrowed).unzip();
        let lattice = Lattice { words, ..self.lattice.clone() };
        let with_sources = |net: Net| {
            let own = net.tokens.iter().map(|token| sources[token.choice.word as usize]).collect();
            (net, own)
        };
        Ok(inquiry.nets(lattice, inquiry.calculus)?.next().map(with_sources))
    }
}

/// The same words and senses, of which those that use displacement have no frames.
fn planar_part(lattice: &Lattice) -> Lattice {
    let mut planar = lattice.clone();
    let senses = planar.words.iter_mut().flat_map(|word| &mut word.senses);
    senses.filter(|sense| !sense.is_planar()).for_each(|sense| sense.frames = Default::default());
    planar
}

fn best_crossing_nets(
    inquiry: &mut Inquiry<'_>,
    lattice: &Lattice,
) -> Result<Option<FxHashMap<SenseId, Weight>>, Limit> {
    let sense = |(choice, weight): (Choice, Weight)| {
        (SenseId { word: choice.word as usize, sense: choice.sense as usize }, weight)
    };
    let packed = displacement::Packed::new(lattice, inquiry.calculus, &mut inquiry.meter)?;
    Ok(packed
        .map(|it| it.lightest_nets().map(sense).into_grouping_map().min().into_iter().collect()))
}

fn best_nets(packed: &Packed, lattice: &Lattice, memo: &Memo) -> FxHashMap<SenseId, Weight> {
    let Packed { forest, useful, .. } = packed;
    let mut links = Vec::new();
    for (link, ends) in packed.links(memo) {
        let senses = ends.map(|end| end.sense.map(|sense| SenseId { word: end.word, sense }));
        let weight = |id: &SenseId| lattice.words[id.word].senses[id.sense].entry.weight;
        links.resize(links.len().max(link.index() + 1), ([None; 2], Weight::ZERO));
        links[link.index()] = (senses, senses.iter().flatten().map(weight).sum());
    }
    let through = |edge: &Edge<Step>, inside: &[Weight]| {
        let own = edge.label.link().map_or(Weight::ZERO, |link| links[link.index()].1);
        own + edge.tails().iter().map(|tail| inside[tail.index()]).sum()
    };
    let mut inside = vec![Weight::ZERO; forest.node_count()];
    for &node in useful {
        let lightest = forest.edges(node).iter().map(|edge| through(edge, &inside)).min();
        inside[node.index()] = lightest.unwrap_or_default();
    }
    let lower = |slot: &mut Option<Weight>, weight: Weight| {
        *slot = Some(slot.map_or(weight, |known| known.min(weight)));
    };
    // For each node and each link, the weight of the best net that has it.
    let (mut by_node, mut by_link) = (vec![None; inside.len()], vec![None; links.len()]);
    for &node in useful.iter().rev() {
        let outside = by_node[node.index()].map_or(Weight::ZERO, |it| it - inside[node.index()]);
        for edge in forest.edges(node) {
            let weight = outside + through(edge, &inside);
            edge.tails().iter().for_each(|tail| lower(&mut by_node[tail.index()], weight));
            edge.label
                .link()
                .into_iter()
                .for_each(|link| lower(&mut by_link[link.index()], weight));
        }
    }
    let senses = links
        .iter()
        .zip(by_link)
        .flat_map(|((senses, _), weight)| senses.iter().filter_map(move |sense| sense.zip(weight)));
    senses.into_grouping_map().min().into_iter().collect()
}
