//! A formula arranged so that it is cheap to evaluate, and to ground, over a finite domain.
//!
//! Taken as written, `∃x.∃e.∃y.(dog(x) ∧ agent(e, x) ∧ theme(e, y) ∧ cat(y))` costs n³, and a
//! sentence with thirty variables is hopeless. So each variable in turn, the least connected first,
//! is closed over just the conjuncts that mention it:
//! `∃e.(∃x.(dog(x) ∧ agent(e, x)) ∧ ∃y.(cat(y) ∧ theme(e, y)))`, which costs n².
//!
//! Variables that are all different, and of which the same is said, are closed together. Such a
//! group is true if enough things fit its first member, so ten students cost n and not n¹⁰.

use smallvec::SmallVec;

use super::formula::{Form, Formula, Individual, Level};
use super::structure::{Kind, Signature, SymbolId};
use crate::base::limits::deep;

/// Where a variable's value is kept. No two variables of a plan share one.
pub(super) type Slot = usize;
type Slots = SmallVec<[Slot; 4]>;

#[derive(Debug)]
pub(super) enum Argument {
    Slot(Slot),
    Applied(SymbolId, Vec<Argument>),
}

#[derive(Debug)]
pub(super) enum Query {
    Holds(SymbolId, Vec<Argument>),
    Equal([Argument; 2]),
    Not(Box<Query>),
    All(Vec<Query>),
    Iff(Box<[Query; 2]>),
    Exists(Exists),
}

/// There are different things, one for each member.
#[derive(Debug)]
pub(super) struct Exists {
    /// At least one. Their bodies differ only in their slots.
    pub members: Vec<(Slot, Query)>,
    pub free: Slots,
}

/// The first slots are for the formula's free variables, and the next for its first quantifier's.
#[derive(Debug)]
pub(super) struct Plan {
    pub query: Query,
    pub slots: usize,
}

impl Plan {
    /// The plan that holds where the formula has the value `truth`.
    pub fn new(formula: &Formula, truth: bool, signature: &Signature) -> Self {
        let mut planner = Planner { signature, slot_of: Vec::new(), slots: 0 };
        for level in formula.free() {
            planner.bind(*level);
        }
        Self { query: planner.part(formula, truth).query, slots: planner.slots }
    }
}

/// A query, with the slots that it reads.
struct Part {
    query: Query,
    free: Slots,
}

fn union<'p>(parts: impl IntoIterator<Item = &'p Part>) -> Slots {
    let mut free: Slots = parts.into_iter().flat_map(|part| &part.free).copied().collect();
    free.sort_unstable();
    free.dedup();
    free
}

impl Part {
    fn all(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 {
            return parts.swap_remove(0);
        }
        // Tests come before searches.
        parts.sort_by_key(|part| !part.query.is_literal());
        let free = union(&parts);
        Self { query: Query::All(parts.into_iter().map(|part| part.query).collect()), free }
    }

    fn signed(self, truth: bool) -> Self {
        if truth { self } else { Self { query: Query::Not(Box::new(self.query)), ..self } }
    }

    /// If it says that `slot` differs from another variable, that variable.
    fn differs_from(&self, slot: Slot) -> Option<Slot> {
        let Query::Not(inner) = &self.query else { return None };
        match **inner {
            Query::Equal([Argument::Slot(a), Argument::Slot(b)]) if a != b => {
                (a == slot).then_some(b).or((b == slot).then_some(a))
            }
            _ => None,
        }
    }
}

struct Planner<'s> {
    signature: &'s Signature,
    /// By level.
    slot_of: Vec<Slot>,
    slots: usize,
}

impl Planner<'_> {
    fn bind(&mut self, Level(level): Level) -> Slot {
        if self.slot_of.len() <= level {
            self.slot_of.resize(level + 1, 0);
        }
        self.slot_of[level] = self.slots;
        self.slots += 1;
        self.slots - 1
    }

    fn part(&mut self, formula: &Formula, truth: bool) -> Part {
        let (mut open, mut parts) = (Vec::new(), Vec::new());
        deep(|| self.conjuncts(formula, truth, &mut open, &mut parts));
        while !open.is_empty() {
            let group = open.iter().find_map(|&slot| group(slot, &open, &parts));
            let closed = group.unwrap_or_else(|| vec![least_connected(&open, &parts, self.slots)]);
            open.retain(|slot| !closed.contains(slot));
            close(&closed, &mut parts);
        }
        Part::all(parts)
    }

    /// Adds the conjuncts, and the existential variables that can be brought out in front of them.
    fn conjuncts(&mut self, of: &Formula, truth: bool, open: &mut Vec<Slot>, to: &mut Vec<Part>) {
        let (formula, truth) = of.unsigned(truth);
        let mut free = Slots::new();
        match (formula.form(), truth) {
            (Form::And(parts), true) | (Form::Or(parts), false) => {
                parts.iter().for_each(|part| self.conjuncts(part, truth, open, to));
            }
            (Form::Implies([condition, consequence]), false) => {
                self.conjuncts(condition, true, open, to);
                self.conjuncts(consequence, false, open, to);
            }
            (Form::Quantified(quantifier, bound, body), _) if !quantifier.is_universal(truth) => {
                open.extend(bound.iter().map(|variable| self.bind(variable.level)));
                self.conjuncts(body, truth, open, to);
            }
            (Form::Atom(symbol, arguments), _) => {
                let id = self.signature.id(symbol, Kind::Predicate, arguments.len());
                let arguments = arguments.iter().map(|each| self.argument(each, &mut free));
                let query = Query::Holds(id, arguments.collect());
                to.push(Part { query, free }.signed(truth));
            }
            (Form::Equal(sides), _) => {
                let query = Query::Equal(sides.each_ref().map(|s| self.argument(s, &mut free)));
                to.push(Part { query, free }.signed(truth));
            }
            (Form::Iff([left, right]), _) => {
                let sides = [self.part(left, true), self.part(right, truth)];
                let free = union(&sides);
                to.push(Part { query: Query::Iff(Box::new(sides.map(|side| side.query))), free });
            }
            _ => to.push(self.part(formula, !truth).signed(false)),
        }
    }

    fn argument(&self, individual: &Individual, free: &mut Slots) -> Argument {
        match individual {
            Individual::Variable(Level(level)) => {
                let slot = self.slot_of[*level];
                if !free.contains(&slot) {
                    free.push(slot);
                }
                Argument::Slot(slot)
            }
            Individual::Applied(symbol, arguments) => Argument::Applied(
                self.signature.id(symbol, Kind::Function, arguments.len()),
                arguments.iter().map(|argument| self.argument(argument, free)).collect(),
            ),
        }
    }
}

fn least_connected(open: &[Slot], parts: &[Part], slots: usize) -> Slot {
    let mut neighbours: Vec<Option<usize>> = vec![None; slots];
    open.iter().for_each(|&slot| neighbours[slot] = Some(0));
    for part in parts.iter().filter(|part| part.free.len() > 1) {
        let together = part.free.iter().filter(|&&slot| neighbours[slot].is_some()).count();
        for &slot in &part.free {
            neighbours[slot] = neighbours[slot].map(|count| count + together - 1);
        }
    }
    open.iter().rev().copied().min_by_key(|&slot| neighbours[slot]).unwrap_or_default()
}

/// The open variables that differ from `first`, with it, if they can be counted together.
fn group(first: Slot, open: &[Slot], parts: &[Part]) -> Option<Vec<Slot>> {
    let others = parts.iter().filter_map(|part| part.differs_from(first));
    let mut group: Vec<Slot> = others.filter(|other| open.contains(other)).collect();
    if group.is_empty() {
        return None;
    }
    group.push(first);
    group.sort_unstable();
    group.dedup();
    let mut pairs = Vec::new();
    let mut said: Vec<Vec<&Query>> = vec![Vec::new(); group.len()];
    for part in parts {
        let members: Slots = part.free.iter().filter_map(|s| group.binary_search(s).ok()).collect();
        match members[..] {
            [] => {}
            [member] => said[member].push(&part.query),
            [a, b] if part.differs_from(group[a]).is_some() => pairs.push((a.min(b), a.max(b))),
            _ => return None,
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    let covers = |a: usize, b: usize| {
        let alike = |p: &Query, q: &Query| p.is_like(q, &mut vec![(group[a], group[b])]);
        said[a].iter().all(|p| said[b].iter().any(|q| alike(p, q)))
    };
    let all_differ = 2 * pairs.len() == group.len() * (group.len() - 1);
    (all_differ && (1..group.len()).all(|at| covers(0, at) && covers(at, 0))).then_some(group)
}

/// Puts one part in place of those that mention these variables.
fn close(group: &[Slot], parts: &mut Vec<Part>) {
    let members_in = |part: &Part| part.free.iter().filter(|slot| group.contains(slot)).count();
    if group.len() > 1 {
        parts.retain(|part| members_in(part) < 2);
    }
    let body = |slot: &Slot| Part::all(parts.extract_if(.., |p| p.free.contains(slot)).collect());
    let bodies: Vec<Part> = group.iter().map(body).collect();
    let mut free = union(&bodies);
    free.retain(|slot| !group.contains(slot));
    let members = group.iter().copied().zip(bodies.into_iter().map(|body| body.query)).collect();
    parts.push(Part { query: Query::Exists(Exists { members, free: free.clone() }), free });
}

/// Slots of one query, each with the slot that has its place in another.
type Renaming = Vec<(Slot, Slot)>;

impl Query {
    fn is_literal(&self) -> bool {
        match self {
            Self::Holds(..) | Self::Equal(_) => true,
            Self::Not(inner) => inner.is_literal(),
            _ => false,
        }
    }

    fn is_like(&self, other: &Self, renaming: &mut Renaming) -> bool {
        let mut all = |ours: &[Self], theirs: &[Self]| {
            ours.len() == theirs.len()
                && ours.iter().zip(theirs).all(|(p, q)| deep(|| p.is_like(q, renaming)))
        };
        match (self, other) {
            (Self::All(p), Self::All(q)) => all(p, q),
            (Self::Iff(p), Self::Iff(q)) => all(&p[..], &q[..]),
            (Self::Not(p), Self::Not(q)) => p.is_like(q, renaming),
            (Self::Holds(p, a), Self::Holds(q, b)) => p == q && are_alike(a, b, renaming),
            (Self::Equal(a), Self::Equal(b)) => are_alike(a, b, renaming),
            (Self::Exists(p), Self::Exists(q)) if p.members.len() == q.members.len() => {
                let ((a, p), (b, q)) = (&p.members[0], &q.members[0]);
                renaming.push((*a, *b));
                let alike = p.is_like(q, renaming);
                renaming.pop();
                alike
            }
            _ => false,
        }
    }
}

fn are_alike(ours: &[Argument], theirs: &[Argument], renaming: &Renaming) -> bool {
    ours.len() == theirs.len()
        && ours.iter().zip(theirs).all(|pair| match pair {
            (Argument::Slot(a), Argument::Slot(b)) => {
                let renamed = renaming.iter().find(|(from, to)| from == a || to == b);
                renamed.map_or(a == b, |pair| *pair == (*a, *b))
            }
            (Argument::Applied(f, a), Argument::Applied(g, b)) => {
                f == g && are_alike(a, b, renaming)
            }
            _ => false,
        })
}
