//! Checks a proof line by line, and a model formula by formula, before either is believed.
//!
//! The check of a proof shares only the type of formulas with the prover. A model is checked by
//! Tarski's definition as it stands. Only where that would take too long is the formula rearranged
//! first, as for the searches.

use rustc_hash::{FxHashMap, FxHashSet};

use super::effort::{Effort, Stop};
use super::formula::{Form, Formula, Individual, Level};
use super::proof::{Rule, Step};
use super::query::Plan;
use super::satisfy::Run;
use super::structure::{Element, Kind, Signature, Structure, Tuple, tuples};
use crate::base::limits::deep;

/// The most atoms that one formula may need looked up, to be evaluated as it stands.
const PLAIN: usize = 20_000;

/// Whether the steps show that the givens contradict each other.
pub(super) fn refutes(steps: &[Step], givens: &[Formula]) -> bool {
    let mut used: FxHashSet<&Individual> = FxHashSet::default();
    givens.iter().for_each(|given| note_names(given, &mut used));
    // Where the suppositions in force begin.
    let mut block: Option<usize> = None;
    for (at, step) in steps.iter().enumerate() {
        let begun = block;
        block = step.supposed.then(|| block.unwrap_or(at));
        let in_force = |&line: &usize| {
            line < at && (!steps[line].supposed || block.is_some_and(|start| start <= line))
        };
        if !step.formula.free().is_empty()
            || !matches!(step.rule, Rule::Reductio) && !step.from.iter().all(in_force)
        {
            return false;
        }
        let are_new = |names: &[Individual]| {
            let is_new = |(at, name): (usize, &Individual)| {
                is_name(name) && !used.contains(name) && !names[..at].contains(name)
            };
            names.iter().enumerate().all(is_new)
        };
        let follows = match (&step.rule, &step.from[..]) {
            (Rule::Given(index), _) => givens.get(*index) == Some(&step.formula),
            (Rule::Suppose, _) => step.supposed,
            (Rule::Reductio, _) => {
                !step.supposed && begun.is_some_and(|start| discharges(&steps[start..at], step))
            }
            (Rule::Witness(names), &[line]) => {
                are_new(names) && is_witnessed(&steps[line].formula, names, &step.formula)
            }
            (Rule::Choice(names), _) => match step.formula.form() {
                Form::Implies([whole, instance]) => {
                    let mut inside = FxHashSet::default();
                    note_names(whole, &mut inside);
                    are_new(names)
                        && !names.iter().any(|name| inside.contains(name))
                        && is_witnessed(whole, names, instance)
                }
                _ => false,
            },
            (Rule::Witness(_), _) => false,
            (rule, from) => {
                let cited = from.iter().map(|&line| steps[line].formula.unsigned(true));
                cannot_all_hold(
                    &cited.chain([step.formula.unsigned(false)]).collect::<Vec<_>>(),
                    rule,
                )
            }
        };
        if !follows {
            return false;
        }
        note_names(&step.formula, &mut used);
    }
    steps.last().is_some_and(|last| !last.supposed && last.formula.is_contradiction())
}

fn is_name(individual: &Individual) -> bool {
    matches!(individual, Individual::Applied(_, arguments) if arguments.is_empty())
}

fn note_names<'f>(formula: &'f Formula, names: &mut FxHashSet<&'f Individual>) {
    formula.visit_individuals(&mut |individual| {
        names.extend(is_name(individual).then_some(individual))
    });
}

/// A formula that is no negation, with a truth value.
type Claim<'f> = (&'f Formula, bool);

fn same(one: &Formula, other: &Formula) -> bool {
    match (one.form(), other.form()) {
        (Form::Equal([a, b]), Form::Equal([c, d])) => (a, b) == (c, d) || (a, b) == (d, c),
        _ => one == other,
    }
}

fn same_claim(one: Claim<'_>, other: Claim<'_>) -> bool {
    one.1 == other.1 && same(one.0, other.0)
}

/// Whether the step denies the suppositions of a block that ends in a contradiction.
fn discharges(block: &[Step], step: &Step) -> bool {
    let supposed = block.iter().filter(|step| matches!(step.rule, Rule::Suppose));
    let supposed: Vec<Formula> = supposed.map(|step| step.formula.clone()).collect();
    let denied = match &supposed[..] {
        [only] => only.clone(),
        _ => Form::And(supposed).into(),
    };
    block.last().is_some_and(|last| last.formula.is_contradiction())
        && same_claim(step.formula.unsigned(true), denied.unsigned(false))
}

/// What a claim that is universal, or is not, says of these things.
fn instance(claim: Claim<'_>, universal: bool, things: &[Individual]) -> Option<Formula> {
    let Form::Quantified(quantifier, bound, body) = claim.0.form() else { return None };
    let levels = bound.iter().map(|variable| variable.level);
    let values: Vec<(Level, Individual)> = levels.zip(things.iter().cloned()).collect();
    (quantifier.is_universal(claim.1) == universal && bound.len() == things.len())
        .then(|| body.substitute(&values).signed(claim.1))
}

fn is_witnessed(whole: &Formula, names: &[Individual], part: &Formula) -> bool {
    instance(whole.unsigned(true), false, names)
        .is_some_and(|instance| same_claim(instance.unsigned(true), part.unsigned(true)))
}

fn cannot_all_hold(claims: &[Claim<'_>], rule: &Rule) -> bool {
    let claimed = |formula: &Formula| {
        let (formula, truth) = formula.unsigned(true);
        claims.iter().find(|claim| same(claim.0, formula)).map(|claim| claim.1 == truth)
    };
    match rule {
        Rule::Identity => break_identity(claims),
        Rule::Instance(_, things) => claims.iter().any(|&claim| {
            instance(claim, true, things).is_some_and(|it| claimed(&it) == Some(false))
        }),
        _ => claims.iter().any(|&(formula, truth)| {
            let parts: Vec<Option<bool>> = formula.form().parts().iter().map(claimed).collect();
            claimed(formula) == Some(!truth) || truth_table(formula.form(), &parts) == Some(!truth)
        }),
    }
}

/// The value of a connective, if what is known of its parts settles it.
fn truth_table(form: &Form, parts: &[Option<bool>]) -> Option<bool> {
    let settled_by = |value: bool, parts: &[Option<bool>]| match parts.contains(&Some(value)) {
        true => Some(value),
        false => (!parts.contains(&None)).then_some(!value),
    };
    match form {
        Form::And(_) => settled_by(false, parts),
        Form::Or(_) => settled_by(true, parts),
        Form::Implies(_) => settled_by(true, &[parts[0].map(|value| !value), parts[1]]),
        Form::Iff(_) => Some(parts[0]? == parts[1]?),
        _ => None,
    }
}

/// Whether the equations among the claims, with equals put for equals, contradict the others.
fn break_identity(claims: &[Claim<'_>]) -> bool {
    type Classes<'f> = FxHashMap<&'f Individual, usize>;
    fn equal(classes: &Classes<'_>, ours: &[Individual], theirs: &[Individual]) -> bool {
        ours.iter().map(|each| classes[each]).eq(theirs.iter().map(|each| classes[each]))
    }
    fn merge(classes: &mut Classes<'_>, one: &Individual, other: &Individual) -> bool {
        let (old, new) = (classes[one], classes[other]);
        classes.values_mut().filter(|class| **class == old).for_each(|class| *class = new);
        old != new
    }
    let mut classes = Classes::default();
    for argument in claims.iter().flat_map(|claim| claim.0.form().arguments()) {
        argument.visit(&mut |individual| {
            let next = classes.len();
            classes.entry(individual).or_insert(next);
        });
    }
    for (formula, truth) in claims {
        if let (Form::Equal([left, right]), true) = (formula.form(), truth) {
            merge(&mut classes, left, right);
        }
    }
    let (terms, mut changed): (Vec<&Individual>, _) = (classes.keys().copied().collect(), true);
    while std::mem::take(&mut changed) {
        for (&one, &other) in itertools::iproduct!(&terms, &terms) {
            if let (Individual::Applied(f, ours), Individual::Applied(g, theirs)) = (one, other)
                && f == g
                && equal(&classes, ours, theirs)
            {
                changed |= merge(&mut classes, one, other);
            }
        }
    }
    claims.iter().filter(|claim| !claim.1).any(|denied| match denied.0.form() {
        Form::Equal([left, right]) => classes[left] == classes[right],
        Form::Atom(p, ours) => claims.iter().any(|(fact, truth)| {
            matches!(fact.form(), Form::Atom(q, theirs) if *truth && p == q && equal(&classes, ours, theirs))
        }),
        _ => false,
    })
}

/// Whether all the formulas are true in the structure.
pub(super) fn satisfies(
    structure: &Structure,
    formulas: &[Formula],
    signature: &Signature,
    effort: &mut Effort,
) -> Result<bool, Stop> {
    for formula in formulas {
        let holds = if cost(formula, structure.size as usize) <= PLAIN {
            Tarski { structure, signature, values: Vec::new() }.holds(formula)
        } else {
            let plan = Plan::new(formula, true, signature);
            Run::new(&plan, &[], structure, effort).holds(&plan.query, structure.size)?
        };
        if !holds {
            return Ok(false);
        }
    }
    Ok(true)
}

fn cost(formula: &Formula, size: usize) -> usize {
    let parts = formula.form().parts().iter().map(|part| cost(part, size));
    let parts = parts.fold(0, usize::saturating_add).max(1);
    match formula.form() {
        Form::Quantified(_, bound, _) => {
            size.saturating_pow(bound.len() as u32).saturating_mul(parts)
        }
        _ => parts,
    }
}

struct Tarski<'t> {
    structure: &'t Structure,
    signature: &'t Signature,
    values: Vec<(Level, Element)>,
}

impl Tarski<'_> {
    fn tuple(&self, individuals: &[Individual]) -> Tuple {
        let value = |individual: &Individual| match individual {
            Individual::Variable(level) => {
                self.values.iter().rfind(|(own, _)| own == level).map_or(0, |(_, value)| *value)
            }
            Individual::Applied(symbol, arguments) => {
                let function = self.signature.id(symbol, Kind::Function, arguments.len());
                self.structure.value(function, &self.tuple(arguments))
            }
        };
        individuals.iter().map(value).collect()
    }

    fn holds(&mut self, formula: &Formula) -> bool {
        match formula.form() {
            Form::Atom(symbol, arguments) => {
                let predicate = self.signature.id(symbol, Kind::Predicate, arguments.len());
                self.structure.holds(predicate, &self.tuple(arguments))
            }
            Form::Equal(sides) => matches!(self.tuple(sides)[..], [left, right] if left == right),
            Form::Not(inner) => !self.holds(inner),
            Form::And(parts) => parts.iter().all(|part| self.holds(part)),
            Form::Or(parts) => parts.iter().any(|part| self.holds(part)),
            Form::Implies([left, right]) => !self.holds(left) || self.holds(right),
            Form::Iff([left, right]) => self.holds(left) == self.holds(right),
            Form::Quantified(quantifier, bound, body) => {
                let (outer, universal) = (self.values.len(), quantifier.is_universal(true));
                let mut all = tuples(self.structure.size, bound.len());
                let settles = |tuple: Tuple| {
                    self.values.extend(bound.iter().map(|variable| variable.level).zip(tuple));
                    let holds = deep(|| self.holds(body));
                    self.values.truncate(outer);
                    holds != universal
                };
                all.any(settles) != universal
            }
        }
    }
}
