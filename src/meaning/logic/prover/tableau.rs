//! The closed formulas and terms met so far, and the uses of rules that join them.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::{SmallVec, smallvec};

use crate::base::limits::deep;
use crate::meaning::logic::formula::{Bound, Form, Formula, Individual, Level};
use crate::meaning::logic::sat::{Lit, Sat, signed};
use crate::meaning::logic::structure::{Kind, Signature, SymbolId};

/// What a formula or a clause costs to add, in steps.
const ENTRY: usize = 12;

/// A closed term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct ThingId(pub u32);
pub(super) type Things = SmallVec<[ThingId; 4]>;

/// How many instances, one upon another, it took to reach something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Generation(pub u32);

pub(super) struct Thing {
    pub origin: Origin,
    pub generation: Generation,
}

pub(super) enum Origin {
    Applied(SymbolId, Things),
    /// A witness of this existential literal.
    Witness(Lit),
    /// The domain is never empty.
    Anything,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Atom {
    Holds(SymbolId, Things),
    /// In order.
    Equal([ThingId; 2]),
}

/// A closed formula that is no negation. Its number is that of its variable in the solver.
pub(super) struct Sentence {
    pub formula: Formula,
    /// For the formula's free variables.
    pub values: Things,
    pub atom: Option<Atom>,
    generation: Generation,
    /// The clauses that take it apart when it is false, and when it is true.
    uses: [Option<Vec<usize>>; 2],
}

pub(super) enum Ground {
    Given(usize),
    Connective,
    Instance(Things),
    Witness(Things),
    Identity,
}

/// A use of a rule. If it takes a formula apart, the first literal is that formula's negation.
pub(super) struct Clause {
    pub ground: Ground,
    pub literals: SmallVec<[Lit; 4]>,
}

pub(super) struct Tableau<'s> {
    pub signature: &'s Signature,
    pub sat: Sat,
    pub givens: Vec<(Formula, Lit)>,
    pub names: Vec<ThingId>,
    pub clauses: Vec<Clause>,
    pub sentences: Vec<Sentence>,
    pub things: Vec<Thing>,
    applied: FxHashMap<(SymbolId, Things), ThingId>,
    atoms: FxHashMap<Atom, Lit>,
    compounds: FxHashMap<(Formula, Things), Lit>,
    instances: FxHashSet<(Lit, Things)>,
    /// The formula in hand: its variables' values by level, and its generation.
    values: Vec<ThingId>,
    generation: Generation,
    steps: usize,
}

impl<'s> Tableau<'s> {
    pub const ANYTHING: ThingId = ThingId(0);

    pub fn new(formulas: &[Formula], signature: &'s Signature) -> Self {
        let mut tableau = Self {
            signature,
            sat: Sat::logging(),
            givens: Vec::new(),
            names: Vec::new(),
            clauses: Vec::new(),
            sentences: Vec::new(),
            things: Vec::new(),
            applied: FxHashMap::default(),
            atoms: FxHashMap::default(),
            compounds: FxHashMap::default(),
            instances: FxHashSet::default(),
            values: Vec::new(),
            generation: Generation(0),
            steps: 0,
        };
        tableau.new_thing(Origin::Anything);
        tableau.names = signature.names().map(|name| tableau.apply(name, Things::new())).collect();
        for (index, formula) in formulas.iter().enumerate() {
            let literal = tableau.literal(formula, true);
            tableau.add(Ground::Given(index), smallvec![literal]);
            tableau.givens.push((formula.clone(), literal));
        }
        tableau
    }

    pub fn thing(&self, id: ThingId) -> &Thing {
        &self.things[id.0 as usize]
    }

    pub fn sentence(&self, literal: Lit) -> &Sentence {
        &self.sentences[literal.var().idx() as usize]
    }

    /// The clauses that take the literal apart.
    pub fn uses(&self, literal: Lit) -> &[usize] {
        self.sentence(literal).uses[usize::from(literal.sign())].as_deref().unwrap_or_default()
    }

    fn uses_mut(&mut self, literal: Lit) -> &mut Option<Vec<usize>> {
        &mut self.sentences[literal.var().idx() as usize].uses[usize::from(literal.sign())]
    }

    /// The work done since this was last asked.
    pub fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }

    pub fn add_identity(&mut self, law: Vec<Lit>) {
        self.add(Ground::Identity, law.into());
    }

    pub fn has_instance(&self, universal: Lit, things: &Things) -> bool {
        self.instances.contains(&(universal, things.clone()))
    }

    /// Says whether the instance is new.
    pub fn add_instance(&mut self, universal: Lit, things: Things) -> bool {
        let Sentence { formula, values, generation, .. } = self.sentence(universal);
        let (formula, values) = (formula.clone(), values.clone());
        let newest = things.iter().map(|&thing| self.thing(thing).generation);
        self.generation = Generation(newest.fold(*generation, Ord::max).0 + 1);
        let Form::Quantified(_, bound, body) = formula.form() else { return false };
        if !self.instances.insert((universal, things.clone())) {
            return false;
        }
        formula.free().iter().zip(values).for_each(|(level, thing)| self.assign(*level, thing));
        let instance = self.body(bound, &things, body, universal.sign());
        self.take_apart(universal, Ground::Instance(things), [instance]);
        true
    }

    fn add(&mut self, ground: Ground, literals: SmallVec<[Lit; 4]>) {
        self.steps += ENTRY;
        self.sat.add(literals.iter().copied());
        self.clauses.push(Clause { ground, literals });
    }

    /// Records that where `whole` is true, one of the `cases` is.
    fn take_apart(&mut self, whole: Lit, ground: Ground, cases: impl IntoIterator<Item = Lit>) {
        let index = self.clauses.len();
        self.uses_mut(whole).get_or_insert_default().push(index);
        self.add(ground, std::iter::once(!whole).chain(cases).collect());
    }

    fn assign(&mut self, Level(level): Level, thing: ThingId) {
        if self.values.len() <= level {
            self.values.resize(level + 1, Self::ANYTHING);
        }
        self.values[level] = thing;
    }

    fn body(&mut self, bound: &[Bound], things: &Things, body: &Formula, truth: bool) -> Lit {
        bound.iter().zip(things).for_each(|(variable, &thing)| self.assign(variable.level, thing));
        self.literal(body, truth)
    }

    fn new_thing(&mut self, origin: Origin) -> ThingId {
        self.things.push(Thing { origin, generation: self.generation });
        ThingId(self.things.len() as u32 - 1)
    }

    fn apply(&mut self, function: SymbolId, arguments: Things) -> ThingId {
        let key = (function, arguments);
        self.applied.get(&key).copied().unwrap_or_else(|| {
            let thing = self.new_thing(Origin::Applied(function, key.1.clone()));
            self.applied.insert(key, thing);
            thing
        })
    }

    fn denotation(&mut self, individual: &Individual) -> ThingId {
        match individual {
            Individual::Variable(Level(level)) => self.values[*level],
            Individual::Applied(symbol, arguments) => {
                let function = self.signature.id(symbol, Kind::Function, arguments.len());
                let arguments = arguments.iter().map(|each| self.denotation(each)).collect();
                self.apply(function, arguments)
            }
        }
    }

    /// The literal that says that the formula has this value. It is taken apart down to its
    /// universal parts.
    fn literal(&mut self, formula: &Formula, truth: bool) -> Lit {
        let (formula, truth) = formula.unsigned(truth);
        let literal = signed(self.variable(formula, truth), truth);
        if self.uses_mut(literal).is_none() {
            *self.uses_mut(literal) = Some(Vec::new());
            deep(|| self.expand(formula, literal));
        }
        literal
    }

    fn variable(&mut self, formula: &Formula, truth: bool) -> Lit {
        self.steps += ENTRY;
        let values: Things = formula.free().iter().map(|level| self.values[level.0]).collect();
        let atom = match formula.form() {
            Form::Atom(symbol, arguments) => Some(Atom::Holds(
                self.signature.id(symbol, Kind::Predicate, arguments.len()),
                arguments.iter().map(|argument| self.denotation(argument)).collect(),
            )),
            Form::Equal(sides) => {
                let [left, right] = sides.each_ref().map(|side| self.denotation(side));
                Some(Atom::Equal([left.min(right), left.max(right)]))
            }
            _ => None,
        };
        // The solver leaves an atom false, and a compound idle, unless it is forced.
        let sat = &mut self.sat;
        let variable = *match atom.clone() {
            Some(atom) => self.atoms.entry(atom).or_insert_with(|| sat.variable(Some(false))),
            None => (self.compounds.entry((formula.clone(), values.clone())))
                .or_insert_with(|| sat.variable(Some(!truth))),
        };
        if variable.var().idx() as usize == self.sentences.len() {
            let is_trivial = matches!(atom, Some(Atom::Equal([left, right])) if left == right);
            let (formula, generation) = (formula.clone(), self.generation);
            self.sentences.push(Sentence { formula, values, atom, generation, uses: [None, None] });
            if is_trivial {
                self.add_identity(vec![variable]);
            }
        }
        variable
    }

    fn expand(&mut self, formula: &Formula, whole: Lit) {
        let truth = whole.sign();
        let mut one_of = |cases: &mut dyn Iterator<Item = (&Formula, bool)>| {
            let cases: Vec<Lit> = cases.map(|(case, truth)| self.literal(case, truth)).collect();
            self.take_apart(whole, Ground::Connective, cases);
        };
        match (formula.form(), truth) {
            (Form::And(parts), true) | (Form::Or(parts), false) => {
                parts.iter().for_each(|part| one_of(&mut [(part, truth)].into_iter()));
            }
            (Form::And(parts) | Form::Or(parts), _) => {
                one_of(&mut parts.iter().map(|part| (part, truth)));
            }
            (Form::Implies([left, right]), true) => {
                one_of(&mut [(left, false), (right, true)].into_iter());
            }
            (Form::Implies([left, right]), false) => {
                one_of(&mut [(left, true)].into_iter());
                one_of(&mut [(right, false)].into_iter());
            }
            (Form::Iff([left, right]), _) => {
                one_of(&mut [(left, false), (right, truth)].into_iter());
                one_of(&mut [(left, true), (right, !truth)].into_iter());
            }
            (Form::Quantified(quantifier, bound, body), _) if !quantifier.is_universal(truth) => {
                let things = bound.iter().map(|_| self.new_thing(Origin::Witness(whole))).collect();
                let instance = self.body(bound, &things, body, truth);
                self.take_apart(whole, Ground::Witness(things), [instance]);
            }
            _ => {}
        }
    }
}
