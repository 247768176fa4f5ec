//! A model's costs for one sentence.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::alignment::{Alignment, Concern, Join};
use super::analysis::Analysis;
use super::features::Features;
use super::roles::Role;
use super::words::Text;
use crate::base::limits::{Limit, Meter};
use crate::language::valency::Valency;
use crate::lexicon::{Lexicon, Model, Weight};
use crate::search::lattice::Lattice;
use crate::search::net::Net;
use crate::search::table::End;

/// So much dislike of a kind of entry, in nats, is let pass: it is the treebank's style, and the
/// lexicon's own weights know better.
const MILD: f32 = 0.3;
/// Costs are rounded down to this, so that a near tie is left to the weights and the load.
const GRAIN: f32 = 0.05;

pub(crate) struct Scores {
    model: Arc<Model>,
    alignment: Alignment,
}

impl Scores {
    pub fn new(
        lattice: &Arc<Lattice>,
        lexicon: &Lexicon,
        model: &Arc<Model>,
        meter: &mut Meter,
    ) -> Result<Self, Limit> {
        let text = Text::new(lattice.source.text(), &model.header, lexicon);
        let alignment = Alignment::new(lattice, Analysis::new(text, model, meter)?, &model.header);
        Ok(Self { model: Arc::clone(model), alignment })
    }

    /// The lexicon's name for a role.
    pub fn name_of(&self, role: Role) -> &str {
        let mut names = Role::NAMED.into_iter().zip(&self.model.header.roles);
        names.find(|(named, _)| *named == role).map_or("none", |(_, name)| name)
    }

    /// The text of the phrase that the model finds a word to end in.
    pub fn phrase_of(&self, word: usize) -> String {
        let Analysis { text, phrases, .. } = &self.alignment.analysis;
        let spelt = |[_, last]: [usize; 2]| text.chars[phrases[last].span.clone()].iter().collect();
        self.alignment.phrases(word).map(spelt).unwrap_or_default()
    }

    pub fn is_between_phrases(&self, join: Join) -> bool {
        self.alignment.chance(join).is_some()
    }

    fn cost(&self, concern: Concern, features: &mut Features) -> Weight {
        features.of(concern, &self.alignment, &self.model.header);
        let [flags, measures] = features.sums(&self.model);
        let cost = ((flags - MILD).max(0.0) + measures) / self.model.header.unit;
        Weight::nearest((cost / GRAIN).floor().max(0.0) * GRAIN)
    }

    /// What a link costs. Many links have the same concerns, so the function remembers them.
    pub fn of_links(&self) -> impl FnMut(&[End<'_>; 2]) -> Weight {
        let (mut known, mut features) = (FxHashMap::default(), Features::default());
        move |ends| {
            let cost = |it| *known.entry(it).or_insert_with(|| self.cost(it, &mut features));
            self.alignment.concerns(ends).map(cost).sum()
        }
    }

    /// Each cost in a net.
    pub fn of_net(&self, net: &Net) -> Vec<(Concern, Weight)> {
        let leaves = (0..net.tokens.len()).flat_map(|token| {
            let frame = net.frame(token);
            let parts = Valency::of(frame, net.lattice.heads).parts;
            frame.leaves.iter().map(|leaf| leaf.atom.with_values(&frame.variables)).zip(parts)
        });
        let leaves: Vec<_> = leaves.collect();
        let end = |leaf: usize| {
            let (token, (atom, part)) = (net.tokens[net.token_of(leaf)], &leaves[leaf]);
            let sense = (leaf == token.first_leaf as usize).then_some(token.choice.sense as usize);
            End { word: token.choice.word as usize, sense, part: *part, atom }
        };
        let concerns = net.links().flat_map(|(a, b)| self.alignment.concerns(&[end(a), end(b)]));
        let mut features = Features::default();
        concerns.map(|concern| (concern, self.cost(concern, &mut features))).collect()
    }
}
