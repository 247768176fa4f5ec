//! What a part of a proof asks of the variables outside it.
//!
//! A sequent is solved knowing only the [outlines](Outline) of its goal and its hypotheses. Their
//! leaves are its *ports*, and a pattern says what each is linked to: an atom of some word inside,
//! or another port. Whoever has the variables unifies them afterwards. So every use of `V/V` shares
//! one solution, and proofs with the same pattern are packed together.

use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::language::frame::Frame;
use crate::language::types::{Atom, Bindings, Feature, Slot, Values, VarId};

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

/// A leaf with each variable at the values that it starts with.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Outline {
    atom: Atom,
    /// The features that it has variables for. Of the others, a link need only pass or fail.
    open: Vec<Feature>,
}

impl Outline {
    pub fn of(atom: &Atom, frame: &Frame) -> Self {
        let open = atom.slots.iter().filter(|(_, slot)| matches!(slot, Slot::Var(_)));
        let open = open.map(|(feature, _)| *feature).collect();
        Self { atom: atom.with_values(&frame.variables), open }
    }

    pub fn may_link(&self, other: &Self) -> bool {
        let none = VarId::default();
        Bindings::<Vec<_>>::default().unify((&self.atom, none), (&other.atom, none))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct AtomId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum End<A> {
    /// An own port's atom, or the one that an outer port is linked to.
    Atom(A),
    Port(Port),
}

#[derive(Debug, Default, PartialEq, Eq, Hash)]
struct Pattern {
    /// In order.
    ports: Vec<(Port, End<AtomId>)>,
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
    atoms: Interner<Atom>,
    wirings: Interner<[Port]>,
    joined: FxHashMap<(PatternId, PatternId, WiringId), Option<PatternId>>,
    /// Of all the patterns.
    size: usize,
}

/// Each atom with the first variable of the pattern that it comes from.
type Ends = SmallVec<[(Port, End<(AtomId, VarId)>); 8]>;

impl Patterns {
    /// Roughly, the memory that they take, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        self.joined.len() + self.size + 20 * self.atoms.count() + 4 * self.wirings.count()
    }

    fn intern(&mut self, pattern: Pattern) -> PatternId {
        let size = 4 + pattern.ports.len() / 2 + 2 * pattern.variables.len();
        let (known, number) = (self.patterns.count(), self.patterns.number(pattern));
        self.size += if number as usize == known { size } else { 0 };
        PatternId(number)
    }

    fn atom(&self, (AtomId(atom), first): (AtomId, VarId)) -> (&Atom, VarId) {
        (self.atoms.get(atom), first)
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
        let ends = frame.leaves.iter().enumerate().map(|(index, leaf)| {
            let port = if Some(index) == result { Port::outer(0) } else { Port::own(index as u32) };
            (port, End::Atom((AtomId(self.atoms.number(leaf.atom.clone())), first)))
        });
        let ends = ends.collect();
        self.canonical(ends, &bindings)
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
        let unified = self.unify(a, b, self.ports(wiring));
        let joined = unified.map(|(ends, bindings)| self.canonical(ends, &bindings));
        self.joined.insert((head, premise, wiring), joined);
        joined
    }

    /// A finished proof's pattern, checked against its ports and cut down to their open features.
    pub fn fitted(&mut self, PatternId(id): PatternId, ports: &[&Outline]) -> Option<PatternId> {
        let (pattern, mut bindings) = (Rc::clone(self.patterns.get(id)), Bindings::default());
        let first = bindings.fresh(pattern.variables.iter().cloned());
        let mut ends = Ends::new();
        for &(port, end) in &pattern.ports {
            let outline = ports[port.leaf()];
            let end = match end {
                End::Port(twin) => {
                    outline.may_link(ports[twin.leaf()]).then_some(End::Port(twin))?
                }
                End::Atom(atom) => {
                    let (atom, _) = self.atom((atom, first));
                    bindings.unify((atom, first), (&outline.atom, first)).then_some(())?;
                    let open =
                        atom.slots.iter().filter(|(feature, _)| outline.open.contains(feature));
                    let atom = Atom { slots: open.cloned().collect() };
                    End::Atom((AtomId(self.atoms.number(atom)), first))
                }
            };
            ends.push((port, end));
        }
        Some(self.canonical(ends, &bindings))
    }

    /// The ports that are left open, and what has become of the variables.
    fn unify(
        &self,
        head: &Pattern,
        premise: &Pattern,
        wiring: &[Port],
    ) -> Option<(Ends, Bindings)> {
        let mut bindings = Bindings::default();
        let [ours, theirs] = [head, premise].map(|it| bindings.fresh(it.variables.iter().cloned()));
        // What stands at a port of the conclusion, as the premise sees it.
        let outside = |port: Port| {
            let port = wiring[port.leaf()];
            match head.ports.binary_search_by_key(&port, |it| it.0).map(|at| head.ports[at]) {
                Ok((_, End::Atom(atom))) => End::Atom((atom, ours)),
                _ => End::Port(port),
            }
        };
        let mut ends = Ends::new();
        for &(port, end) in &premise.ports {
            let other = match end {
                End::Atom(atom) => End::Atom((atom, theirs)),
                End::Port(twin) => outside(twin),
            };
            match (outside(port), other) {
                (End::Atom(a), End::Atom(b)) => {
                    bindings.unify(self.atom(a), self.atom(b)).then_some(())?
                }
                (End::Port(port), other) => ends.push((port, other)),
                (End::Atom(_), End::Port(_)) => {}
            }
        }
        let waiting = head.ports.iter().filter(|(port, _)| !wiring.contains(port));
        ends.extend(waiting.map(|&(port, end)| match end {
            End::Atom(atom) => (port, End::Atom((atom, ours))),
            End::Port(twin) => (port, End::Port(twin)),
        }));
        Some((ends, bindings))
    }

    /// Keeps the variables that are still shared and open, and numbers them as they come.
    fn canonical(&mut self, mut ends: Ends, bindings: &Bindings) -> PatternId {
        ends.sort_by_key(|(port, _)| *port);
        let mut uses = vec![0; bindings.count()];
        for &(_, end) in &ends {
            let End::Atom(atom) = end else { continue };
            let (atom, first) = self.atom(atom);
            atom.variables().for_each(|it| uses[bindings.find(it.after(first)).0.index()] += 1);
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
            End::Atom(it) if self.atom(it).0.variables().next().is_none() => {
                (port, End::Atom(it.0))
            }
            End::Atom(it) => {
                let (atom, first) = self.atom(it);
                let slots =
                    atom.slots.iter().filter_map(|(name, it)| Some((*name, slot(it, first)?)));
                let atom = Atom { slots: slots.collect() };
                (port, End::Atom(AtomId(self.atoms.number(atom))))
            }
        });
        let ports = ports.collect();
        self.intern(Pattern { ports, variables })
    }
}
