//! What a part of a proof asks of the features outside it.
//!
//! A sequent is solved without the features of its goal and its hypotheses. Their leaves are its
//! *ports*, and a pattern says what each is linked to: an atom of some word inside, or another
//! port. Whoever knows the features unifies them afterwards. So `NP_ga` and `NP_o` share one
//! solution, and proofs with the same pattern are packed together.

use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::frame::Frame;
use crate::types::{Atom, Bindings, Slot, Values, VarId};

/// A leaf of the sequent's goal or hypotheses, counted from the goal's first, or of the word that
/// is its head.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Port(u32);

impl Port {
    const OWN: u32 = 1 << 31;

    pub const fn outer(leaf: u32) -> Self {
        Self(leaf)
    }

    pub const fn own(leaf: u32) -> Self {
        Self(Self::OWN | leaf)
    }

    pub fn is_own(self) -> bool {
        self.0 & Self::OWN != 0
    }

    pub fn leaf(self) -> usize {
        (self.0 & !Self::OWN) as usize
    }

    pub fn plus(self, leaves: u32) -> Self {
        Self(self.0 + leaves)
    }

    /// This port, where leaves count from `first`.
    pub fn after(self, first: Self) -> Self {
        first.plus(self.0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum End<A> {
    /// An own port's atom, or the one that an outer port is linked to.
    Atom(A),
    Port(Port),
}

#[derive(Debug, Default, PartialEq, Eq, Hash)]
struct Pattern {
    /// In order.
    ports: Vec<(Port, End<Atom>)>,
    variables: Vec<Option<Values>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct PatternId(u32);

/// For each port of a premise, the port that it is in the conclusion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct WiringId(u32);

/// Numbers values as they are met.
pub(super) struct Interner<T: ?Sized> {
    values: Vec<Rc<T>>,
    numbers: FxHashMap<Rc<T>, u32>,
}

impl<T: ?Sized> Default for Interner<T> {
    fn default() -> Self {
        Self { values: Vec::new(), numbers: FxHashMap::default() }
    }
}

impl<T: ?Sized + Hash + Eq> Interner<T> {
    pub fn number<V: std::borrow::Borrow<T> + Into<Rc<T>>>(&mut self, value: V) -> u32 {
        if let Some(&known) = self.numbers.get(value.borrow()) {
            return known;
        }
        let (value, number): (Rc<T>, _) = (value.into(), self.values.len() as u32);
        self.values.push(Rc::clone(&value));
        self.numbers.insert(value, number);
        number
    }

    pub fn get(&self, number: u32) -> &Rc<T> {
        &self.values[number as usize]
    }

    pub fn count(&self) -> usize {
        self.values.len()
    }
}

#[derive(Default)]
pub(super) struct Patterns {
    patterns: Interner<Pattern>,
    wirings: Interner<[Port]>,
    joined: FxHashMap<(PatternId, PatternId, WiringId), Option<PatternId>>,
    /// The ports and slots of all the patterns.
    slots: usize,
}

type Ends<'p> = Vec<(Port, End<(&'p Atom, VarId)>)>;

impl Patterns {
    /// Roughly, the memory that they take, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        self.joined.len() + 3 * self.slots + 4 * self.wirings.count()
    }

    fn intern(&mut self, pattern: Pattern) -> PatternId {
        let slots = |(_, end): &(Port, End<Atom>)| match end {
            End::Atom(atom) => 2 + atom.slots.len(),
            End::Port(_) => 2,
        };
        let (size, known) = (pattern.ports.iter().map(slots).sum(), self.patterns.count());
        let number = self.patterns.number(pattern);
        self.slots += if number as usize == known { size } else { 0 };
        PatternId(number)
    }

    pub fn empty(&mut self) -> PatternId {
        self.intern(Pattern::default())
    }

    /// The goal's one leaf, linked to a hypothesis's.
    pub fn of_hypothesis(&mut self, leaf: Port) -> PatternId {
        let ports = vec![(Port::outer(0), End::Port(leaf)), (leaf, End::Port(Port::outer(0)))];
        self.intern(Pattern { ports, variables: Vec::new() })
    }

    /// A word that has no argument yet. Its `result` leaf is linked to the goal's.
    pub fn of_word(&mut self, frame: &Frame, result: Option<usize>) -> PatternId {
        let mut bindings = Bindings::default();
        let first = bindings.fresh(frame.variables.iter().cloned());
        let port =
            |leaf| if Some(leaf) == result { Port::outer(0) } else { Port::own(leaf as u32) };
        let leaves = frame.leaves.iter().enumerate();
        let ends = leaves.map(|(index, leaf)| (port(index), End::Atom((&leaf.atom, first))));
        self.intern(canonical(ends.collect(), &bindings))
    }

    pub fn wiring(&mut self, ports: &[Port]) -> WiringId {
        WiringId(self.wirings.number(ports))
    }

    pub fn ports(&self, WiringId(wiring): WiringId) -> &[Port] {
        self.wirings.get(wiring)
    }

    /// A head's pattern once it has a premise, or None if their features clash.
    pub fn join(
        &mut self,
        head: PatternId,
        premise: PatternId,
        wiring: WiringId,
    ) -> Option<PatternId> {
        if let Some(&known) = self.joined.get(&(head, premise, wiring)) {
            return known;
        }
        let [a, b] = [head, premise].map(|PatternId(id)| self.patterns.get(id));
        let joined = join(a, b, self.ports(wiring)).map(|pattern| self.intern(pattern));
        self.joined.insert((head, premise, wiring), joined);
        joined
    }
}

fn join(head: &Pattern, premise: &Pattern, wiring: &[Port]) -> Option<Pattern> {
    let mut bindings = Bindings::default();
    let [ours, theirs] = [head, premise].map(|it| bindings.fresh(it.variables.iter().cloned()));
    // What stands at a port of the conclusion, as the premise sees it.
    let outside = |port: Port| {
        let port = wiring[port.leaf()];
        match head.ports.binary_search_by_key(&port, |(port, _)| *port).map(|at| &head.ports[at]) {
            Ok((_, End::Atom(atom))) => End::Atom((atom, ours)),
            _ => End::Port(port),
        }
    };
    let mut ends = Ends::new();
    for (port, end) in &premise.ports {
        let other = match end {
            End::Atom(atom) => End::Atom((atom, theirs)),
            End::Port(twin) => outside(*twin),
        };
        match (outside(*port), other) {
            (End::Atom(a), End::Atom(b)) => bindings.unify(a, b).then_some(())?,
            (End::Port(port), other) => ends.push((port, other)),
            (End::Atom(_), End::Port(_)) => {}
        }
    }
    let waiting = head.ports.iter().filter(|(port, _)| !wiring.contains(port));
    ends.extend(waiting.map(|(port, end)| match end {
        End::Atom(atom) => (*port, End::Atom((atom, ours))),
        End::Port(twin) => (*port, End::Port(*twin)),
    }));
    Some(canonical(ends, &bindings))
}

/// Keeps the variables that are still shared and open, and numbers them as they come.
fn canonical(mut ends: Ends<'_>, bindings: &Bindings) -> Pattern {
    ends.sort_by_key(|(port, _)| *port);
    let mut uses = vec![0; bindings.count()];
    for (_, end) in &ends {
        if let End::Atom((atom, first)) = end {
            atom.variables().for_each(|it| uses[bindings.find(it.after(*first)).0.index()] += 1);
        }
    }
    let (mut renamed, mut variables) = (vec![None; bindings.count()], Vec::new());
    let mut slot = |slot: &Slot, first| {
        let Slot::Var(variable) = slot else { return Some(slot.clone()) };
        let (root, values) = bindings.find(variable.after(first));
        if uses[root.index()] == 1 || values.is_some_and(Values::is_settled) {
            return values.cloned().map(Slot::Fixed);
        }
        Some(Slot::Var(*renamed[root.index()].get_or_insert_with(|| {
            variables.push(values.cloned());
            VarId(variables.len() as u32 - 1)
        })))
    };
    let ports = ends.into_iter().map(|(port, end)| match end {
        End::Port(twin) => (port, End::Port(twin)),
        End::Atom((atom, first)) => {
            let slots = atom.slots.iter().filter_map(|(name, it)| Some((*name, slot(it, first)?)));
            (port, End::Atom(Atom { slots: slots.collect() }))
        }
    });
    Pattern { ports: ports.collect(), variables }
}
