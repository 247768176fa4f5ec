//! The finder of finite models. For each size of domain in turn, it writes the formulas out as a
//! circuit, whose inputs are the tables of the symbols, and asks the SAT solver for inputs.
//!
//! It finds the models in which a chain of "for each there is another" bends back on itself. The
//! prover, which always takes a new thing, would follow that chain for ever.

use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::effort::{Effort, Stop};
use super::formula::Formula;
use super::query::{Argument, Exists, Plan, Query, Slot};
use super::sat::{Lit, Sat};
use super::structure::{Element, Signature, Structure, SymbolId, Tuple};
use crate::base::limits::deep;

/// What a wire of the circuit costs, in steps.
const WIRE: usize = 8;

pub(super) struct Finder<'s> {
    signature: &'s Signature,
    plans: Vec<Plan>,
    /// There is no smaller model.
    size: Element,
    /// The circuit for that size, once it is whole.
    circuit: Option<Circuit>,
}

impl<'s> Finder<'s> {
    pub fn new(formulas: &[Formula], signature: &'s Signature) -> Self {
        let plans = formulas.iter().map(|formula| Plan::new(formula, true, signature)).collect();
        Self { signature, plans, size: 1, circuit: None }
    }

    /// Goes on until it finds a model or is stopped.
    pub fn run(&mut self, effort: &mut Effort) -> Result<Structure, Stop> {
        loop {
            let circuit = match &mut self.circuit {
                Some(circuit) => circuit,
                empty => empty.insert(Circuit::of(&self.plans, self.size, self.signature, effort)?),
            };
            if circuit.sat.solve(effort)? {
                return Ok(circuit.structure(self.signature));
            }
            (self.size, self.circuit) = (self.size + 1, None);
        }
    }
}

/// For each element, the wire that says that a term denotes it.
type Choice = Rc<[Lit]>;

struct Circuit {
    sat: Sat,
    size: Element,
    yes: Lit,
    facts: FxHashMap<(SymbolId, Tuple), Lit>,
    functions: FxHashMap<(SymbolId, Tuple), Choice>,
    /// The plan in hand: its variables' values, and its quantifiers' wires for the values of theirs.
    values: Vec<Element>,
    known: FxHashMap<(Slot, Tuple), Lit>,
}

impl Circuit {
    fn of(
        plans: &[Plan],
        size: Element,
        signature: &Signature,
        effort: &mut Effort,
    ) -> Result<Self, Stop> {
        effort.spend(200)?;
        let mut sat = Sat::new();
        let yes = sat.variable(None);
        sat.add([yes]);
        let (facts, functions, known) = Default::default();
        let mut circuit = Self { sat, size, yes, facts, functions, values: Vec::new(), known };
        // Elements can be renumbered, so the k-th name need only try the first k.
        for (earlier, name) in signature.names().enumerate() {
            let choice = circuit.function(name, Tuple::new(), effort)?;
            choice.iter().skip(earlier + 1).for_each(|&wire| circuit.sat.add([!wire]));
        }
        for plan in plans {
            circuit.values = vec![0; plan.slots];
            circuit.known.clear();
            let wire = circuit.wire(&plan.query, effort)?;
            circuit.sat.add([wire]);
        }
        Ok(circuit)
    }

    fn structure(&self, signature: &Signature) -> Structure {
        let mut structure = Structure::empty(self.size, signature);
        for ((id, tuple), _) in self.facts.iter().filter(|(_, wire)| self.sat.is_true(**wire)) {
            structure.tables[id.0].insert(tuple.clone(), 0);
        }
        for ((id, tuple), choice) in &self.functions {
            let value = choice.iter().position(|&wire| self.sat.is_true(wire)).unwrap_or(0);
            structure.tables[id.0].insert(tuple.clone(), value as Element);
        }
        structure
    }

    fn and(&mut self, wires: impl IntoIterator<Item = Lit>) -> Lit {
        let wires: Vec<Lit> = wires.into_iter().filter(|&wire| wire != self.yes).collect();
        match wires[..] {
            _ if wires.contains(&!self.yes) => !self.yes,
            [] => self.yes,
            [only] => only,
            _ => {
                let gate = self.sat.variable(None);
                wires.iter().for_each(|&wire| self.sat.add([!gate, wire]));
                self.sat.add(wires.iter().map(|&wire| !wire).chain([gate]));
                gate
            }
        }
    }

    fn or(&mut self, wires: impl IntoIterator<Item = Lit>) -> Lit {
        !self.and(wires.into_iter().map(|wire| !wire))
    }

    fn wire(&mut self, query: &Query, effort: &mut Effort) -> Result<Lit, Stop> {
        effort.spend(WIRE)?;
        Ok(match query {
            Query::Holds(id, arguments) => {
                let mut ways = Vec::new();
                for (tuple, mut wires) in self.cases(arguments, effort)? {
                    let sat = &mut self.sat;
                    let fact = self.facts.entry((*id, tuple));
                    wires.push(*fact.or_insert_with(|| sat.variable(Some(false))));
                    ways.push(self.and(wires));
                }
                self.or(ways)
            }
            Query::Equal([left, right]) => {
                let (left, right) = (self.options(left, effort)?, self.options(right, effort)?);
                let pairs = left.iter().cartesian_product(&right).filter(|(a, b)| a.0 == b.0);
                let ways: Vec<Lit> = pairs.map(|(a, b)| self.and([a.1, b.1])).collect();
                self.or(ways)
            }
            Query::Not(inner) => !self.wire(inner, effort)?,
            Query::All(parts) => {
                let mut wires = Vec::new();
                for part in parts {
                    wires.push(self.wire(part, effort)?);
                    if wires.last() == Some(&!self.yes) {
                        break;
                    }
                }
                self.and(wires)
            }
            Query::Iff(sides) => {
                let (left, right) = (self.wire(&sides[0], effort)?, self.wire(&sides[1], effort)?);
                let ways = [self.and([left, right]), self.and([!left, !right])];
                self.or(ways)
            }
            Query::Exists(exists) => deep(|| self.exists(exists, effort))?,
        })
    }

    fn exists(&mut self, exists: &Exists, effort: &mut Effort) -> Result<Lit, Stop> {
        let (slot, body) = &exists.members[0];
        let key = (*slot, exists.free.iter().map(|&free| self.values[free]).collect());
        if let Some(&wire) = self.known.get(&key) {
            return Ok(wire);
        }
        let mut fits = Vec::new();
        for element in 0..self.size {
            self.values[*slot] = element;
            fits.push(self.wire(body, effort)?);
        }
        let wanted = exists.members.len();
        let wire = if wanted == 1 {
            self.or(fits)
        } else {
            effort.spend(2 * WIRE * wanted * fits.len())?;
            self.at_least(wanted, &fits)
        };
        self.known.insert(key, wire);
        Ok(wire)
    }

    /// A sequential counter.
    fn at_least(&mut self, wanted: usize, wires: &[Lit]) -> Lit {
        let mut reached = vec![!self.yes; wanted + 1];
        reached[0] = self.yes;
        for &wire in wires {
            for count in (1..=wanted).rev() {
                let now = self.and([reached[count - 1], wire]);
                reached[count] = self.or([reached[count], now]);
            }
        }
        reached[wanted]
    }

    /// The tuples that the arguments may denote, each with the wires that say so.
    fn cases(
        &mut self,
        arguments: &[Argument],
        effort: &mut Effort,
    ) -> Result<Vec<(Tuple, Vec<Lit>)>, Stop> {
        let mut cases = vec![(Tuple::new(), Vec::new())];
        for argument in arguments {
            if let Argument::Slot(slot) = argument {
                cases.iter_mut().for_each(|(tuple, _)| tuple.push(self.values[*slot]));
                continue;
            }
            let options = self.options(argument, effort)?;
            effort.spend(WIRE * cases.len() * options.len())?;
            let longer = cases.into_iter().cartesian_product(options).map(|(mut case, option)| {
                case.0.push(option.0);
                case.1.push(option.1);
                case
            });
            cases = longer.collect();
        }
        Ok(cases)
    }

    /// The elements that the argument may denote, each with the wire that says so.
    fn options(&mut self, of: &Argument, effort: &mut Effort) -> Result<Vec<(Element, Lit)>, Stop> {
        let (id, arguments) = match of {
            Argument::Slot(slot) => return Ok(vec![(self.values[*slot], self.yes)]),
            Argument::Applied(id, arguments) => (*id, arguments),
        };
        let mut ways = vec![Vec::new(); self.size as usize];
        for (tuple, wires) in self.cases(arguments, effort)? {
            effort.spend(WIRE * ways.len())?;
            let (chosen, choice) = (self.and(wires), self.function(id, tuple, effort)?);
            for (ways, &wire) in ways.iter_mut().zip(choice.iter()) {
                ways.push(self.and([chosen, wire]));
            }
        }
        Ok((0..).zip(ways).map(|(element, ways)| (element, self.or(ways))).collect())
    }

    fn function(&mut self, id: SymbolId, at: Tuple, effort: &mut Effort) -> Result<Choice, Stop> {
        let key = (id, at);
        if let Some(choice) = self.functions.get(&key) {
            return Ok(Rc::clone(choice));
        }
        effort.spend(WIRE * (self.size as usize).pow(2) / 2)?;
        let choice: Choice = (0..self.size).map(|_| self.sat.variable(None)).collect();
        self.sat.add(choice.iter().copied());
        for (at, &one) in choice.iter().enumerate() {
            choice[..at].iter().for_each(|&other| self.sat.add([!one, !other]));
        }
        self.functions.insert(key, Rc::clone(&choice));
        Ok(choice)
    }
}
