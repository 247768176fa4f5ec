//! What each leaf of a frame does in the tree of dependencies.
//!
//! An argument depends on the functor that takes it. A *modifier* is a functor that depends on its
//! argument instead, and whose other leaves only pass things through: in `(NP\S)/(NP\S)` the outer
//! `NP` and the inner one are *twins*, and so are the two `S`. A subject that links to such an
//! adverb goes on, by the twin, to the verb.

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::language::frame::{Frame, NodeId, Polarity};
use crate::language::types::{Bindings, Connective};

/// How a lexicon tells its modifiers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Heads {
    /// By their shape: `X/X` and `X\X`, or a raised `X/(B\X)` and `(X/B)\X`.
    #[default]
    ByShape,
    /// A head comes last, so whatever looks to the right modifies the last thing that it takes.
    Final,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    /// What the word gives, as the head of its phrase.
    Result,
    /// What depends on the word.
    Argument,
    /// The same, for the left argument that is taken last.
    LastArgument,
    /// What a modifier depends on.
    Modified,
    /// The twin of that, which hands its head on.
    PassedResult,
    /// What a modifier takes for the sake of its head.
    PassedArgument,
    /// The twin of that.
    PassedHypothesis,
    /// What a raised phrase stands for, in the head that it takes.
    Raised,
    /// Any other hypothesis.
    Gap,
}

pub(crate) struct Valency {
    /// For each leaf.
    pub parts: Vec<Part>,
    /// For each input leaf, the output leaf whose phrase it passes on.
    pub twins: Vec<Option<usize>>,
}

/// The arguments of a function in the order taken, and what is left when it has them all.
pub(crate) struct Spine {
    pub arguments: SmallVec<[(Connective, NodeId); 4]>,
    pub result: NodeId,
}

impl Spine {
    pub fn of(frame: &Frame, node: NodeId) -> Self {
        let mut spine = Self { arguments: SmallVec::new(), result: node };
        while let Some(((slash, _), (argument, result))) =
            frame[spine.result].split.zip(frame[spine.result].function())
        {
            spine.arguments.push((slash, argument));
            spine.result = result;
        }
        spine
    }
}

impl Valency {
    pub fn of(frame: &Frame, heads: Heads) -> Self {
        let spine = Spine::of(frame, NodeId::ROOT);
        let own = |(index, leaf): (usize, &crate::language::frame::Leaf)| match leaf.polarity {
            Polarity::Output => Part::Argument,
            Polarity::Input if frame[spine.result].leaves.contains(&index) => Part::Result,
            Polarity::Input => Part::Gap,
        };
        let parts = frame.leaves.iter().enumerate().map(own).collect();
        let mut valency = Self { parts, twins: vec![None; frame.leaves.len()] };
        if frame[NodeId::ROOT].polarity == Polarity::Output {
            return valency;
        }
        match modified(frame, &spine, heads) {
            Some(turn) => valency.pass_through(frame, &spine, turn),
            None => {
                if let Some(&(Connective::Under, last)) = spine.arguments.last()
                    && frame[last].split.is_none()
                {
                    valency.parts[frame[last].leaves.start] = Part::LastArgument;
                }
            }
        }
        valency
    }

    fn pass_through(&mut self, frame: &Frame, spine: &Spine, turn: usize) {
        let (_, argument) = spine.arguments[turn];
        let inner = Spine::of(frame, argument);
        for leaf in frame[argument].leaves.clone() {
            if self.parts[leaf] == Part::Gap {
                self.parts[leaf] = Part::Raised;
            }
        }
        let outer = spine.arguments[turn + 1..].iter().rev();
        for (&(_, outer), &(_, inner)) in outer
            .zip(inner.arguments.iter().rev())
            .take_while(|(a, b)| a.0 == b.0 && alike(frame, a.1, b.1, Likeness::Shape))
        {
            self.pair(frame, outer, inner);
        }
        if alike(frame, spine.result, inner.result, Likeness::Shape) {
            self.pair(frame, spine.result, inner.result);
        } else if frame[spine.result].split.is_none() {
            self.twins[frame[spine.result].leaves.start] = Some(frame[inner.result].leaves.start);
        }
        self.parts[frame[inner.result].leaves.start] = Part::Modified;
        if frame[spine.result].split.is_none() {
            self.parts[frame[spine.result].leaves.start] = Part::PassedResult;
        }
    }

    /// Two subtypes of one shape and opposite polarities have their leaves in opposite orders.
    fn pair(&mut self, frame: &Frame, a: NodeId, b: NodeId) {
        for (a, b) in frame[a].leaves.clone().zip(frame[b].leaves.clone().rev()) {
            let (input, output) =
                if frame.leaves[a].polarity == Polarity::Input { (a, b) } else { (b, a) };
            self.twins[input] = Some(output);
            (self.parts[input], self.parts[output]) =
                (Part::PassedHypothesis, Part::PassedArgument);
        }
    }
}

/// The turn of the argument that a modifier depends on.
fn modified(frame: &Frame, spine: &Spine, heads: Heads) -> Option<usize> {
    let looks_right = |&(slash, _): &(Connective, NodeId)| slash == Connective::Over;
    if heads == Heads::Final && (frame.is_planar || spine.arguments.iter().any(looks_right)) {
        return spine.arguments.iter().rposition(looks_right);
    }
    spine.arguments.iter().position(|&(_, argument)| {
        let result = frame[argument].parent.and_then(|function| frame[function].function());
        let lowered = frame[argument].function().map(|(_, result)| result);
        result.is_some_and(|(_, result)| {
            [Some(argument), lowered]
                .into_iter()
                .flatten()
                .any(|taken| alike(frame, taken, result, Likeness::Features))
        })
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Likeness {
    /// The same connectives.
    Shape,
    /// And atoms that could be linked.
    Features,
}

fn alike(frame: &Frame, a: NodeId, b: NodeId, likeness: Likeness) -> bool {
    match (frame[a].split, frame[b].split) {
        (Some((first, a)), Some((second, b))) => {
            first == second
                && crate::base::limits::deep(|| (0..2).all(|i| alike(frame, a[i], b[i], likeness)))
        }
        (None, None) if likeness == Likeness::Features => {
            let mut bindings = Bindings::<Vec<_>>::default();
            let first = bindings.fresh(frame.variables.iter().cloned());
            let atom = |node: NodeId| (&frame.leaves[frame[node].leaves.start].atom, first);
            bindings.unify(atom(a), atom(b))
        }
        (a, b) => a.is_none() && b.is_none(),
    }
}
