//! Writes a refutation as a proof, with only the steps that its contradiction needs.
//!
//! A witness must be new where it is named, so it is named before any line mentions it. If its
//! existential formula is known by then, that is the usual rule. If not, the line says
//! `∃x.P(x) → P(c)`: c is such a thing, if there is one.

use rustc_hash::FxHashMap;
use smol_str::format_smolstr;

use super::replay::{ClauseId, Refutation};
use super::tableau::{Ground, Origin, Tableau, ThingId};
use crate::base::limits::deep;
use crate::language::term::Name;
use crate::meaning::logic::formula::{Form, Formula, Individual};
use crate::meaning::logic::proof::{Rule, Step};
use crate::meaning::logic::sat::Lit;

/// The index of a step.
type Line = usize;
type Lines = FxHashMap<Lit, Line>;

/// How far the witnesses of an existential literal have been named.
#[derive(Clone, Copy)]
enum Naming {
    /// The literal itself is being proved.
    Begun,
    Done(Line),
}

struct Writer<'w> {
    tableau: &'w Tableau<'w>,
    refutation: &'w Refutation,
    steps: Vec<Step>,
    /// What has been shown under no supposition.
    facts: Lines,
    lemmas: FxHashMap<ClauseId, Line>,
    namings: FxHashMap<Lit, Naming>,
    names: FxHashMap<ThingId, Name>,
    next_name: usize,
}

pub(super) fn write(tableau: &Tableau<'_>, refutation: &Refutation) -> Vec<Step> {
    let (steps, facts, lemmas, namings, names) = Default::default();
    let mut writer =
        Writer { tableau, refutation, steps, facts, lemmas, namings, names, next_name: 1 };
    writer.prepare(refutation.conflict, None, &|_| false);
    writer.conclude(refutation.conflict, None, &Lines::default());
    givens_first(writer.steps)
}

fn givens_first(steps: Vec<Step>) -> Vec<Step> {
    let mut steps: Vec<(Line, Step)> = steps.into_iter().enumerate().collect();
    steps.sort_by_key(|(_, step)| if let Rule::Given(at) = step.rule { at } else { usize::MAX });
    let moved: FxHashMap<Line, Line> = steps.iter().map(|(old, _)| *old).zip(0..).collect();
    let renumber = |(_, mut step): (Line, Step)| {
        step.from.iter_mut().for_each(|line| *line = moved[line]);
        step.from.sort_unstable();
        step.from.dedup();
        step
    };
    steps.into_iter().map(renumber).collect()
}

impl<'w> Writer<'w> {
    fn push(&mut self, formula: Formula, rule: Rule, from: Vec<Line>, supposed: bool) -> Line {
        self.steps.push(Step { formula, rule, from, supposed });
        self.steps.len() - 1
    }

    fn individual(&mut self, thing: ThingId) -> Individual {
        let tableau = self.tableau;
        if let Origin::Applied(function, arguments) = &tableau.thing(thing).origin {
            let symbol = tableau.signature.declarations[function.0].symbol.clone();
            return Individual::Applied(symbol, deep(|| self.individuals(arguments)));
        }
        let next = &mut self.next_name;
        let name = self.names.entry(thing).or_insert_with(|| {
            loop {
                let name = format_smolstr!("c{next}");
                *next += 1;
                if !tableau.signature.uses(&name) {
                    break name;
                }
            }
        });
        Individual::named(name.clone())
    }

    fn individuals(&mut self, things: &[ThingId]) -> Vec<Individual> {
        things.iter().map(|&thing| self.individual(thing)).collect()
    }

    fn formula(&mut self, literal: Lit) -> Formula {
        let sentence = self.tableau.sentence(literal);
        let levels = sentence.formula.free().iter().copied();
        let values: Vec<_> = levels.zip(self.individuals(&sentence.values)).collect();
        sentence.formula.substitute(&values).signed(literal.sign())
    }

    fn ground(&self, clause: ClauseId) -> Option<&'w Ground> {
        self.tableau.clauses.get(clause).map(|clause| &clause.ground)
    }

    /// The literals that make the clause give `conclusion`, or a contradiction.
    fn premises(&self, clause: ClauseId, conclusion: Option<Lit>) -> Vec<Lit> {
        let others = self.refutation.clauses[clause].iter().filter(|it| Some(**it) != conclusion);
        others.map(|&literal| !literal).collect()
    }

    /// Shows a literal that holds under no supposition.
    fn fact(&mut self, literal: Lit) {
        let Some(clause) = self.refutation.reasons[literal.idx() as usize] else { return };
        if !self.facts.contains_key(&literal) {
            deep(|| self.prepare(clause, Some(literal), &|_| false));
        }
        // Naming a witness may have shown it.
        if !self.facts.contains_key(&literal) {
            let line = self.conclude(clause, Some(literal), &Lines::default());
            self.facts.insert(literal, line);
        }
    }

    /// Writes all that a use of the clause needs, but for the literals that are `local`.
    fn prepare(&mut self, clause: ClauseId, conclusion: Option<Lit>, local: &dyn Fn(Lit) -> bool) {
        for premise in self.premises(clause, conclusion) {
            if !local(premise) {
                self.fact(premise);
            }
        }
        match self.ground(clause) {
            None => self.lemma(clause),
            Some(Ground::Instance(things) | Ground::Witness(things)) => self.name_all(things),
            _ => {}
        }
        if let Some(conclusion) = conclusion {
            self.name_all(&self.tableau.sentence(conclusion).values);
        }
    }

    fn name_all(&mut self, things: &[ThingId]) {
        for &thing in things {
            deep(|| match &self.tableau.thing(thing).origin {
                Origin::Applied(_, arguments) => self.name_all(arguments),
                Origin::Witness(existential) => self.name(*existential),
                Origin::Anything => {}
            });
        }
    }

    fn name(&mut self, existential: Lit) {
        let tableau = self.tableau;
        let is_done = |this: &Self| matches!(this.namings.get(&existential), Some(Naming::Done(_)));
        let clause = &tableau.clauses[tableau.uses(existential)[0]];
        let (Ground::Witness(things), false) = (&clause.ground, is_done(self)) else { return };
        if self.namings.insert(existential, Naming::Begun).is_none() {
            self.fact(existential);
        }
        self.name_all(&tableau.sentence(existential).values);
        if is_done(self) {
            return;
        }
        let (whole, names) = (self.formula(existential), self.individuals(things));
        let instance = self.formula(clause.literals[1]);
        let line = match self.facts.get(&existential) {
            Some(&known) => {
                let line = self.push(instance, Rule::Witness(names), vec![known], false);
                self.facts.insert(clause.literals[1], line);
                line
            }
            None => {
                let formula = Form::Implies([whole, instance]).into();
                self.push(formula, Rule::Choice(names), Vec::new(), false)
            }
        };
        self.namings.insert(existential, Naming::Done(line));
    }

    fn lemma(&mut self, id: ClauseId) {
        let lemma = &self.refutation.lemmas[id - self.tableau.clauses.len()];
        if self.lemmas.contains_key(&id) {
            return;
        }
        let is_local = |literal: Lit| {
            lemma.suppositions.contains(&literal) || lemma.steps.iter().any(|it| it.0 == literal)
        };
        let steps = lemma.steps.iter().map(|&(literal, clause)| (Some(literal), clause));
        let steps = steps.chain([(None, lemma.conflict)]);
        for &supposition in &lemma.suppositions {
            self.name_all(&self.tableau.sentence(supposition).values);
        }
        for (conclusion, clause) in steps.clone() {
            deep(|| self.prepare(clause, conclusion, &is_local));
        }
        if self.lemmas.contains_key(&id) {
            return;
        }
        let (first, mut local, mut supposed) = (self.steps.len(), Lines::default(), Vec::new());
        for &supposition in &lemma.suppositions {
            let formula = self.formula(supposition);
            local.insert(supposition, self.push(formula.clone(), Rule::Suppose, Vec::new(), true));
            supposed.push(formula);
        }
        for (conclusion, clause) in steps {
            let line = self.conclude(clause, conclusion, &local);
            local.extend(conclusion.map(|literal| (literal, line)));
        }
        let formula = match lemma.suppositions[..] {
            [only] => self.formula(!only),
            _ => Formula::from(Form::And(supposed)).signed(false),
        };
        let line = self.push(formula, Rule::Reductio, vec![first, self.steps.len() - 1], false);
        self.lemmas.insert(id, line);
    }

    /// Writes a use of a clause that has been prepared. `local` has the lines under a supposition.
    fn conclude(&mut self, clause: ClauseId, conclusion: Option<Lit>, local: &Lines) -> Line {
        let premises = self.premises(clause, conclusion);
        let line = |premise: &Lit| local.get(premise).or(self.facts.get(premise)).copied();
        let mut from: Vec<Line> = premises.iter().filter_map(line).collect();
        let first = self.refutation.clauses[clause][0];
        let rule = match self.ground(clause) {
            Some(&Ground::Given(index)) => {
                let given = self.tableau.givens[index].0.clone();
                from.push(self.push(given, Rule::Given(index), Vec::new(), false));
                Rule::Connective(None)
            }
            None => {
                from.push(self.lemmas[&clause]);
                Rule::Connective(None)
            }
            Some(Ground::Witness(_)) => {
                if let Some(&Naming::Done(line)) = self.namings.get(&!first) {
                    if !self.steps[line].from.is_empty() {
                        from.retain(|cited| !self.steps[line].from.contains(cited));
                    }
                    from.push(line);
                }
                Rule::Connective(None)
            }
            Some(Ground::Connective) => Rule::Connective(Some(self.formula(!first))),
            Some(Ground::Instance(things)) => {
                Rule::Instance(self.formula(!first), self.individuals(things))
            }
            Some(Ground::Identity) => Rule::Identity,
        };
        match (conclusion, &rule, &from[..]) {
            (Some(_), Rule::Connective(None), &[already]) => already,
            _ => {
                let formula = conclusion.map_or_else(Formula::contradiction, |it| self.formula(it));
                self.push(formula, rule, from, !local.is_empty())
            }
        }
    }
}
