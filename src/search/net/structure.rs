//! What a search finds: frames and a linking. It is a net once it has been checked.

use super::Move;
use crate::search::lattice::Choice;

/// A proof structure: one frame for the goal and for each word, and a partner for each leaf.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Structure {
    /// The goal's, and then the words' in the order in which they begin.
    pub choices: Vec<Choice>,
    /// For each split entry, its index in `choices` and the lattice's word that is its second half.
    pub second_halves: Vec<(usize, u32)>,
    /// For each leaf, the leaf that it is linked to.
    pub partners: Vec<u32>,
}

impl Structure {
    /// What a run of the machine builds.
    pub fn of_run(moves: &[Move]) -> Self {
        let (mut structure, mut waiting) = (Self::default(), Vec::new());
        for &next in moves {
            let leaf = structure.partners.len() as u32;
            match next {
                Move::Start(choice) | Move::Lex(choice) => structure.choices.push(choice),
                Move::Shift => {
                    waiting.push(leaf);
                    structure.partners.push(leaf);
                }
                Move::Reduce => {
                    let left = waiting.pop().unwrap_or(leaf);
                    structure.partners.push(left);
                    structure.partners[left as usize] = leaf;
                }
                Move::End => {}
            }
        }
        structure
    }
}
