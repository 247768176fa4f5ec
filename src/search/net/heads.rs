//! The tree of dependencies that a net gives to its words.
//!
//! Follow an output leaf's link, and on by [twins](crate::language::valency), to the word that heads its
//! phrase. That word depends on the leaf's word, unless the leaf is what a modifier modifies: then
//! it is the other way round. A hypothesis is no word, and depends on nothing.
//!
//! A displaced phrase, such as a quantifier in place, modifies the whole clause that is its scope. It
//! depends instead on the word that takes the hypothesis which stands for it.

use std::ops::Range;

use super::Net;
use crate::language::frame::Polarity;
use crate::language::valency::{Heads, Part, Valency};

impl Net {
    /// For each word, the index of the word that it depends on. Just one has none.
    pub fn heads(&self) -> Vec<Option<usize>> {
        let (tokens, rule) = (0..self.tokens.len(), self.lattice.heads);
        let valencies: Vec<_> =
            tokens.clone().map(|token| Valency::of(self.frame(token), rule)).collect();
        let mut tree = Tree { heads: vec![None; self.tokens.len()] };
        let mut root = None;
        // What a product gives to two takers depends on the later one.
        for token in tokens.clone().rev() {
            for (leaf, &part) in self.leaves_of(token).zip(&valencies[token].parts).rev() {
                if self.leaf(leaf).polarity == Polarity::Input || part == Part::PassedArgument {
                    continue;
                }
                match (part, self.supplier(leaf, &valencies)) {
                    (_, (0, _)) => {}
                    (Part::Modified, (head, _)) => {
                        tree.attach(token, self.taker(token, &valencies).unwrap_or(head))
                    }
                    (_, (_, Part::Gap | Part::Raised)) => {}
                    (_, (word, _)) if token == 0 => tree.attach(word, *root.get_or_insert(word)),
                    (_, (word, _)) => tree.attach(word, token),
                }
            }
        }
        // Where the goal's own hypothesis is the head, the words have none in common.
        let root = tree.top(root.unwrap_or(self.tokens.len() - 1));
        tokens.clone().skip(1).for_each(|token| tree.attach(token, root));
        if rule == Heads::Final {
            tokens.skip(1).for_each(|token| tree.look_right(token));
        }
        tree.heads[1..].iter().map(|head| head.map(|token| token - 1)).collect()
    }

    /// Where each word is, in characters of the input. A split word is where its first half is.
    pub fn spans(&self) -> impl Iterator<Item = Range<usize>> {
        self.choices().skip(1).map(|it| self.lattice.source.characters(&self.lattice.word(it).span))
    }

    /// The other word that takes the hypothesis which a displaced token stands for.
    fn taker(&self, token: usize, valencies: &[Valency]) -> Option<usize> {
        let frame = Some(self.frame(token)).filter(|frame| !frame.is_planar)?;
        let stands_for_it = |&leaf: &usize| {
            let parent = frame[frame.leaves[leaf].node].parent;
            valencies[token].parts[leaf] == Part::Raised
                && parent.is_some_and(|parent| frame[parent].polarity == Polarity::Output)
        };
        let mut input =
            self.leaves_of(token).start + (0..frame.leaves.len()).find(stands_for_it)?;
        loop {
            let output = self.partner(input);
            let taker = self.token_of(output);
            let first = self.leaves_of(taker).start;
            match valencies[taker].twins.iter().position(|&twin| twin == Some(output - first)) {
                Some(twin) => input = first + twin,
                None => return Some(taker).filter(|&taker| taker != 0 && taker != token),
            }
        }
    }

    /// The token that heads the phrase which an output leaf is given, and the part that gives it.
    fn supplier(&self, mut output: usize, valencies: &[Valency]) -> (usize, Part) {
        loop {
            let input = self.partner(output);
            let token = self.token_of(input);
            let first = self.tokens[token].first_leaf as usize;
            match valencies[token].twins[input - first] {
                Some(twin) => output = first + twin,
                None => return (token, valencies[token].parts[input - first]),
            }
        }
    }
}

/// A forest of tokens, which never has a cycle.
struct Tree {
    heads: Vec<Option<usize>>,
}

impl Tree {
    fn above(&self, token: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(token), |&token| self.heads[token])
    }

    fn top(&self, token: usize) -> usize {
        self.above(token).last().unwrap_or(token)
    }

    fn attach(&mut self, token: usize, head: usize) {
        if self.heads[token].is_none() && self.top(head) != token {
            self.heads[token] = Some(head);
        }
    }

    /// What a modifier takes on its right, on the way to its head, shares that head.
    fn look_right(&mut self, token: usize) {
        let later = self.above(token).find(|&head| head > token);
        self.heads[token] = later.or(self.heads[token]);
    }
}
