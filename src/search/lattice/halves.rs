//! Split words. The first half has the entry, and the second is a word with no entry at all.

use super::{Choice, Lattice, Sense, Word};

impl Sense {
    pub fn is_planar(&self) -> bool {
        self.frames.is_planar()
    }
}

impl Lattice {
    /// Whether its nets can be found by the table and the machine.
    pub fn is_planar(&self) -> bool {
        self.senses().all(Sense::is_planar)
    }

    /// Each with its index.
    pub fn second_halves(&self) -> impl Iterator<Item = (u32, &Word)> {
        (0..).zip(&self.words).filter(|(_, word)| word.senses.is_empty())
    }

    /// Whether an entry needs just this second half, or none.
    pub fn is_whole(&self, choice: Choice, second_half: Option<u32>) -> bool {
        match (self.entry(choice).halves(), second_half.map(|it| &self.words[it as usize])) {
            (Some([_, wanted]), Some(word)) => {
                let is_it = |(span, half): &(_, _)| *span == word.span && half == wanted;
                word.senses.is_empty() && self.halves.iter().any(is_it)
            }
            (halves, word) => halves.is_none() && word.is_none(),
        }
    }
}
