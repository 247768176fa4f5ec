//! Morrill's (2011) machine, which reads leaves from the left and links them as it goes.
//!
//! A leaf is either shifted onto the main stack, to be linked later, or linked at once to the top
//! of that stack. So links never cross, and each net is the work of exactly one run. The stacks
//! are persistent, which makes a choice point a cheap copy.

use std::sync::Arc;

use imbl::Vector;

use super::criterion::{Face, Faces, is_self_linked};
use super::{Calculus, Link, Net, Structure, Token};
use crate::language::frame::Leaf;
use crate::language::types::{Bindings, Cell, VarId};
use crate::search::lattice::{Choice, Lattice, Vertex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Start(Choice),
    Lex(Choice),
    Shift,
    Reduce,
    End,
}

/// A leaf of the frame that is not linked yet.
#[derive(Clone, Copy)]
pub(crate) struct Unlinked<'l> {
    pub number: u32,
    leaf: &'l Leaf,
    first_variable: VarId,
}

/// Every move returns whether it was allowed. After one that was not, the state is of no use.
#[derive(Clone)]
pub(crate) struct Machine<'l> {
    lattice: &'l Lattice,
    calculus: Calculus,
    /// G. Each leaf has the face to go back to when it is linked.
    pub main: Vector<(Unlinked<'l>, Face)>,
    /// Ls, with its top at the back.
    pub auxiliary: Vector<Unlinked<'l>>,
    /// The words left are those after this.
    pub vertex: Vertex,
    /// F.
    pub frame: Vector<Token>,
    /// X, in the order made.
    pub links: Vector<Link>,
    pub bindings: Bindings<Vector<Cell>>,
    faces: Faces,
    /// The token whose leaves are on Ls.
    current: Option<Token>,
}

impl<'l> Machine<'l> {
    pub fn new(lattice: &'l Lattice, calculus: Calculus) -> Self {
        Self {
            lattice,
            calculus,
            main: Vector::new(),
            auxiliary: Vector::new(),
            vertex: Vertex::START,
            frame: Vector::new(),
            links: Vector::new(),
            bindings: Bindings::default(),
            faces: Faces::default(),
            current: None,
        }
    }

    /// The net of the one run that could build this structure, if that run reaches END.
    pub fn replay(
        lattice: &'l Arc<Lattice>,
        calculus: Calculus,
        structure: &Structure,
    ) -> Option<Net> {
        let mut machine = Self::new(lattice, calculus);
        for &choice in &structure.choices {
            machine.lex(choice).then_some(())?;
            while let Some(&Unlinked { number, .. }) = machine.auxiliary.back() {
                let shifts = *structure.partners.get(number as usize)? > number;
                (if shifts { machine.shift() } else { machine.reduce() }).then_some(())?;
            }
        }
        machine
            .end()
            .then(|| machine.into_net(lattice))
            .filter(|net| net.partners == structure.partners)
    }

    pub fn make(&mut self, next: Move) -> bool {
        match next {
            Move::Start(goal) => self.start(goal),
            Move::Lex(choice) => self.lex(choice),
            Move::Shift => self.shift(),
            Move::Reduce => self.reduce(),
            Move::End => self.end(),
        }
    }

    /// START: the goal's leaves are the first to be read.
    fn start(&mut self, goal: Choice) -> bool {
        self.vertex == Vertex::START && self.lex(goal)
    }

    /// LEX: unfolds an entry of the next word into F and onto Ls, with fresh variables.
    fn lex(&mut self, choice: Choice) -> bool {
        let (word, frame) = (self.lattice.word(choice), self.lattice.frame(choice));
        if !self.auxiliary.is_empty() || word.from != self.vertex {
            return false;
        }
        let first_leaf = self.main.len() + 2 * self.links.len();
        let first_variable = self.bindings.fresh(frame.variables.iter().cloned());
        for (index, leaf) in frame.leaves.iter().enumerate().rev() {
            self.auxiliary.push_back(Unlinked {
                number: (first_leaf + index) as u32,
                leaf,
                first_variable,
            });
        }
        let token =
            Token { choice, first_leaf: first_leaf as u32, first_variable, second_half: None };
        self.frame.push_back(token);
        (self.current, self.vertex) = (Some(token), word.to);
        true
    }

    /// SHIFT: moves the top of Ls to G.
    fn shift(&mut self) -> bool {
        let Some(next) = self.read() else { return false };
        self.main.push_back((next, self.faces.open()));
        true
    }

    /// REDUCE: links the tops of G and Ls, if they match and the criterion allows it.
    fn reduce(&mut self) -> bool {
        let (Some(right), Some((left, outer))) = (self.read(), self.main.pop_back()) else {
            return false;
        };
        self.links.push_back(Link { left: left.number, right: right.number });
        let needs_empty = |&size: &u16| is_self_linked(&self.links, right.number, size);
        left.leaf.polarity != right.leaf.polarity
            && self.bindings.unify(
                (&left.leaf.atom, left.first_variable),
                (&right.leaf.atom, right.first_variable),
            )
            && self.faces.close(outer)
            && (self.calculus == Calculus::WithEmpty || !right.leaf.ends.iter().any(needs_empty))
    }

    /// END: accepts, when both stacks and the input are empty.
    fn end(&self) -> bool {
        self.main.is_empty() && self.auxiliary.is_empty() && self.vertex == self.lattice.end
    }

    /// Pops Ls, and puts the gap before that leaf in the open face.
    fn read(&mut self) -> Option<Unlinked<'l>> {
        let (next, token) = (self.auxiliary.pop_back()?, self.current?);
        let frame = || self.lattice.frame(token.choice);
        self.faces.enter(next.leaf.gap, next.number, token.first_leaf, frame).then_some(next)
    }

    /// A quick test that rules most REDUCE moves out before a choice point is made for them.
    pub fn may_reduce(&self) -> bool {
        self.main.back().zip(self.auxiliary.back()).is_some_and(|((left, _), right)| {
            let names = left.leaf.atom.name().zip(right.leaf.atom.name());
            left.leaf.polarity != right.leaf.polarity && names.is_none_or(|(a, b)| a == b)
        })
    }

    /// The net of a run that has reached END.
    pub fn into_net(self, lattice: &Arc<Lattice>) -> Net {
        let mut partners = vec![0; 2 * self.links.len()];
        for &Link { left, right } in &self.links {
            (partners[left as usize], partners[right as usize]) = (right, left);
        }
        let tokens = self.frame.iter().copied().collect();
        Net {
            lattice: Arc::clone(lattice),
            calculus: self.calculus,
            tokens,
            partners,
            bindings: self.bindings,
        }
    }
}
