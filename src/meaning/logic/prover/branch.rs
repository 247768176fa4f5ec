//! The part of a solution that the given formulas need, and the structure that it describes.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::tableau::{Atom, Ground, Origin, Tableau, ThingId, Things};
use crate::meaning::logic::effort::Effort;
use crate::meaning::logic::formula::Form;
use crate::meaning::logic::sat::Lit;
use crate::meaning::logic::structure::{Element, Structure, SymbolId, Tuple};

pub(super) struct Branch {
    pub universals: Vec<Lit>,
    atoms: Vec<Lit>,
    things: Vec<ThingId>,
    /// By literal, and by thing.
    has_literal: Vec<bool>,
    has_thing: Vec<bool>,
}

pub(super) struct Candidate {
    pub structure: Structure,
    /// The oldest term for each element. Older elements come first.
    pub things: Vec<ThingId>,
    /// By thing.
    elements: Vec<Element>,
}

impl Candidate {
    pub fn element(&self, thing: ThingId) -> Element {
        self.elements[thing.0 as usize]
    }

    fn tuple(&self, things: &[ThingId]) -> Tuple {
        things.iter().map(|&thing| self.element(thing)).collect()
    }
}

impl Branch {
    pub fn of(tableau: &Tableau<'_>, effort: &mut Effort) -> Self {
        let mut branch = Self {
            universals: Vec::new(),
            atoms: Vec::new(),
            things: Vec::new(),
            has_literal: vec![false; 2 * tableau.sentences.len()],
            has_thing: vec![false; tableau.things.len()],
        };
        tableau.names.iter().for_each(|&name| branch.add_thing(name, tableau));
        let mut pending: Vec<Lit> = tableau.givens.iter().map(|(_, literal)| *literal).collect();
        // An instance counts once its terms are on the branch for some other reason.
        let mut waiting: Vec<(&Things, Lit)> = Vec::new();
        loop {
            while let Some(literal) = pending.pop() {
                if std::mem::replace(&mut branch.has_literal[literal.idx() as usize], true) {
                    continue;
                }
                effort.note(2 + tableau.uses(literal).len());
                branch.add_literal(literal, tableau);
                for clause in tableau.uses(literal).iter().map(|&index| &tableau.clauses[index]) {
                    let cases = &clause.literals[1..];
                    match &clause.ground {
                        Ground::Instance(things) => waiting.push((things, cases[0])),
                        Ground::Witness(things) => {
                            things.iter().for_each(|&thing| branch.add_thing(thing, tableau));
                            pending.push(cases[0]);
                        }
                        _ => pending.extend(branch.choose(cases, tableau)),
                    }
                }
            }
            if branch.things.is_empty() {
                branch.add_thing(Tableau::ANYTHING, tableau);
            }
            effort.note(waiting.len() / 2);
            let is_ready = |things: &Things| things.iter().all(|t| branch.has_thing[t.0 as usize]);
            let ready = waiting.extract_if(.., |(things, _)| is_ready(things));
            pending.extend(ready.map(|(_, instance)| instance));
            if pending.is_empty() {
                return branch;
            }
        }
    }

    /// The true case that commits the branch to least.
    fn choose(&self, cases: &[Lit], tableau: &Tableau<'_>) -> Option<Lit> {
        cases.iter().copied().filter(|&case| tableau.sat.is_true(case)).min_by_key(|&case| {
            let is_new = !self.has_literal[case.idx() as usize];
            (is_new, tableau.sentence(case).atom.is_none(), case.sign())
        })
    }

    fn add_literal(&mut self, literal: Lit, tableau: &Tableau<'_>) {
        let sentence = tableau.sentence(literal);
        let things: &[ThingId] = match (&sentence.atom, sentence.formula.form()) {
            (Some(Atom::Holds(_, things)), _) => things,
            (Some(Atom::Equal(sides)), _) => sides,
            (_, Form::Quantified(quantifier, ..)) if quantifier.is_universal(literal.sign()) => {
                return self.universals.push(literal);
            }
            _ => return,
        };
        things.iter().for_each(|&thing| self.add_thing(thing, tableau));
        self.atoms.push(literal);
    }

    fn add_thing(&mut self, thing: ThingId, tableau: &Tableau<'_>) {
        let mut pending = Things::from_elem(thing, 1);
        while let Some(thing) = pending.pop() {
            if !std::mem::replace(&mut self.has_thing[thing.0 as usize], true) {
                self.things.push(thing);
                pending.extend(application(thing, tableau).map_or(&[][..], |it| it.1).to_vec());
            }
        }
    }

    /// The structure, or clauses that are true by the laws of identity and false on this branch.
    pub fn candidate(
        &self,
        tableau: &Tableau<'_>,
        effort: &mut Effort,
    ) -> Result<Candidate, Vec<Vec<Lit>>> {
        let atoms = || {
            let atom = |&literal: &Lit| Some((literal, tableau.sentence(literal).atom.as_ref()?));
            self.atoms.iter().filter_map(atom)
        };
        let mut classes = Classes::new(tableau);
        for (literal, atom) in atoms() {
            if let (Atom::Equal([left, right]), true) = (atom, literal.sign()) {
                classes.merge(*left, *right, Some(literal));
            }
        }
        classes.close(&self.things, effort);
        let mut candidate = self.domain(&classes, tableau);
        effort.note(4 * (self.atoms.len() + self.things.len()) + tableau.things.len() / 4);

        let mut facts: FxHashMap<(SymbolId, Tuple), (Lit, &Things)> = FxHashMap::default();
        for (literal, atom) in atoms() {
            if let (Atom::Holds(predicate, things), true) = (atom, literal.sign()) {
                facts.insert((*predicate, candidate.tuple(things)), (literal, things));
            }
        }
        let denied = atoms().filter(|(literal, _)| !literal.sign());
        let broken = denied.filter_map(|(denial, atom)| match atom {
            Atom::Equal([left, right]) => (candidate.element(*left) == candidate.element(*right))
                .then(|| classes.law(vec![denial], vec![(*left, *right)])),
            Atom::Holds(predicate, things) => {
                let &(fact, others) = facts.get(&(*predicate, candidate.tuple(things)))?;
                let pairs = things.iter().copied().zip(others.iter().copied()).collect();
                Some(classes.law(vec![denial, fact], pairs))
            }
        });
        let laws: Vec<Vec<Lit>> = broken.take(64).collect();
        if !laws.is_empty() {
            effort.note(40 * laws.iter().map(Vec::len).sum::<usize>());
            return Err(laws);
        }
        for (predicate, tuple) in facts.into_keys() {
            candidate.structure.tables[predicate.0].insert(tuple, 0);
        }
        Ok(candidate)
    }

    /// An element for each class of things, and the tables of the functions.
    fn domain(&self, classes: &Classes<'_>, tableau: &Tableau<'_>) -> Candidate {
        let mut by_age = self.things.clone();
        by_age.sort_unstable_by_key(|&thing| (tableau.thing(thing).generation, thing));
        let mut of_class = FxHashMap::default();
        let (mut things, mut elements) = (Vec::new(), vec![0; tableau.things.len()]);
        for thing in by_age {
            elements[thing.0 as usize] = *of_class.entry(classes.of(thing)).or_insert_with(|| {
                things.push(thing);
                things.len() as Element - 1
            });
        }
        let structure = Structure::empty(things.len() as Element, tableau.signature);
        let mut candidate = Candidate { structure, things, elements };
        for &thing in &self.things {
            if let Some((function, arguments)) = application(thing, tableau) {
                let (arguments, value) = (candidate.tuple(arguments), candidate.element(thing));
                candidate.structure.tables[function.0].insert(arguments, value);
            }
        }
        candidate
    }
}

fn application<'t>(thing: ThingId, tableau: &'t Tableau<'_>) -> Option<(SymbolId, &'t [ThingId])> {
    match &tableau.thing(thing).origin {
        Origin::Applied(function, arguments) => Some((*function, arguments)),
        _ => None,
    }
}

/// A congruence closure that remembers its reasons.
struct Classes<'t> {
    tableau: &'t Tableau<'t>,
    sets: UnionFind<u32>,
    /// A forest. An edge has its equation, or none if it joins one function of equal arguments.
    edges: FxHashMap<ThingId, Vec<(ThingId, Option<Lit>)>>,
}

impl<'t> Classes<'t> {
    fn new(tableau: &'t Tableau<'t>) -> Self {
        Self { tableau, sets: UnionFind::new(tableau.things.len()), edges: FxHashMap::default() }
    }

    fn of(&self, thing: ThingId) -> u32 {
        self.sets.find(thing.0)
    }

    fn merge(&mut self, left: ThingId, right: ThingId, equation: Option<Lit>) -> bool {
        let merged = self.sets.union(left.0, right.0);
        if merged {
            self.edges.entry(left).or_default().push((right, equation));
            self.edges.entry(right).or_default().push((left, equation));
        }
        merged
    }

    fn close(&mut self, things: &[ThingId], effort: &mut Effort) {
        let mut changed = !self.edges.is_empty();
        while std::mem::take(&mut changed) {
            effort.note(2 * things.len());
            let mut seen: FxHashMap<(SymbolId, Tuple), ThingId> = FxHashMap::default();
            for &thing in things {
                if let Some((function, arguments)) = application(thing, self.tableau) {
                    let key = (function, arguments.iter().map(|&each| self.of(each)).collect());
                    changed |= self.merge(*seen.entry(key).or_insert(thing), thing, None);
                }
            }
        }
    }

    /// The clause against these literals together with the equations that join these pairs.
    fn law(&self, mut literals: Vec<Lit>, mut pairs: Vec<(ThingId, ThingId)>) -> Vec<Lit> {
        let arguments = |thing| application(thing, self.tableau).map_or(&[][..], |it| it.1).iter();
        let mut done = Vec::new();
        while let Some((start, mut end)) = pairs.pop() {
            if start == end || done.contains(&(start, end)) {
                continue;
            }
            done.push((start, end));
            let (mut towards_start, mut pending) = (FxHashMap::default(), vec![(start, start)]);
            while let Some((thing, parent)) = pending.pop() {
                for &(next, equation) in self.edges[&thing].iter().filter(|edge| edge.0 != parent) {
                    towards_start.insert(next, (thing, equation));
                    pending.push((next, thing));
                }
            }
            while let Some(&(next, equation)) = towards_start.get(&end) {
                match equation {
                    Some(equation) if literals.contains(&equation) => {}
                    Some(equation) => literals.push(equation),
                    None => pairs.extend(arguments(end).copied().zip(arguments(next).copied())),
                }
                end = next;
            }
        }
        literals.into_iter().map(|literal| !literal).collect()
    }
}
