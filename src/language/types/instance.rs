//! The instances of a type: one for each order of its sets and each choice from its ranges.
//!
//! An instance is built by one walk that asks an odometer at every choice, so running the walk
//! until the odometer turns over gives them all. The walk gives every feature a variable. Then
//! the variables that no two leaves share, or that are settled, are folded into their leaves.

use smallvec::SmallVec;

use super::{
    Atom, Bindings, Connective, Constraint, Feature, Formula, MAX_ATOMS, Member, Relevance,
    Signature, Slot, Type, Values, VarId, Variable,
};
use crate::base::limits::{Limit, deep};
use crate::language::term::Name;

const MAX_INSTANCES: usize = 120_000;
/// Over all the instances of one type.
const MAX_TOTAL_ATOMS: usize = 1_500_000;

/// The default range: how many atoms are taken on the left and on the right.
const SHAPES: [(usize, usize); 10] =
    [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2), (3, 0), (2, 1), (1, 2), (0, 3)];

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    /// Each atom with the index in `types` of the variable that it comes from.
    pub formula: Formula<(Atom, Option<usize>)>,
    /// The starting values of the variables that the atoms share.
    pub variables: Vec<Option<Values>>,
    /// The variables that were written as `?name`.
    pub named: Vec<(Name, Feature, VarId)>,
    pub types: Vec<TypeInstance>,
    /// None where the arguments come as they are written.
    pub order: Option<ArgumentOrder>,
}

/// What a type variable stands for.
#[derive(Clone, Debug)]
pub(crate) struct TypeInstance {
    pub variable: Name,
    pub arity: usize,
    pub atoms: usize,
}

/// For each argument as it is written, its turn in the instance, or None if it is left out.
#[derive(Clone, Debug, Default)]
pub(crate) struct ArgumentOrder(pub Vec<Option<usize>>);

impl ArgumentOrder {
    pub fn taken(&self) -> usize {
        self.0.iter().flatten().count()
    }
}

impl Type {
    /// How many instances there are at most, without making them.
    pub fn instance_count(&self) -> usize {
        let ranges = self.variables().into_iter().map(Variable::range_size);
        let spine = std::iter::successors(Some(self), |ty| ty.result());
        let orders = spine.map(|ty| match ty {
            Self::Set(_, members, _) => order_count(members),
            _ => 1,
        });
        ranges.chain(orders).fold(1, usize::saturating_mul)
    }

    pub fn check_instance_count(&self) -> Result<(), Limit> {
        if self.instance_count() > MAX_INSTANCES {
            Err(Limit::Instances(MAX_INSTANCES))
        } else {
            Ok(())
        }
    }

    /// Every instance whose features do not contradict each other.
    pub fn instances(
        &self,
        signature: &Signature,
        relevance: &Relevance,
    ) -> Result<Vec<Instance>, Limit> {
        self.check_instance_count()?;
        let mut odometer = Odometer::default();
        let (mut instances, mut total) = (Vec::new(), 0);
        loop {
            let bindings = Bindings::default();
            let mut walk = Walk {
                signature,
                relevance,
                odometer: &mut odometer,
                bindings,
                atoms: 0,
                consistent: true,
            };
            let (mut scope, mut order) = (Scope::default(), ArgumentOrder::default());
            let formula = walk.spine(self, &mut scope, &mut order)?;
            total += walk.atoms;
            if total > MAX_TOTAL_ATOMS {
                return Err(Limit::Instances(instances.len()));
            }
            if walk.consistent {
                instances.push(finish(&formula, &walk.bindings, scope, order));
            }
            if !odometer.advance() {
                return Ok(instances);
            }
        }
    }
}

impl Variable {
    pub fn range_size(&self) -> usize {
        let sum = |range: &Vec<Type>| {
            range.iter().map(Type::instance_count).fold(0, usize::saturating_add)
        };
        self.range.as_ref().map_or(SHAPES.len(), sum)
    }
}

fn order_count(members: &[Member]) -> usize {
    let optional = members.iter().filter(|member| member.optional).count();
    let required = members.len() - optional;
    let choose = |k: usize| (0..k).fold(1, |ways, i| ways * (optional - i) / (i + 1));
    (0..=optional).map(|k| choose(k) * (1..=required + k).product::<usize>()).sum()
}

/// The choices of one walk: each with how many there were to choose from.
#[derive(Default)]
struct Odometer {
    wheels: Vec<(usize, usize)>,
    next: usize,
}

impl Odometer {
    fn choose(&mut self, among: usize) -> usize {
        if self.next == self.wheels.len() {
            self.wheels.push((0, among));
        }
        self.next += 1;
        self.wheels[self.next - 1].0
    }

    /// Sets up the next walk, if there is one.
    fn advance(&mut self) -> bool {
        self.next = 0;
        while self.wheels.pop_if(|(choice, among)| *choice + 1 == *among).is_some() {}
        self.wheels.last_mut().map(|(choice, _)| *choice += 1).is_some()
    }
}

#[derive(Clone, Default)]
struct Pattern {
    slots: SmallVec<[(Feature, VarId); 6]>,
    from_variable: Option<usize>,
}

/// The variables of an entry, or of one choice from a range.
#[derive(Default)]
struct Scope {
    features: Vec<(Name, Feature, VarId)>,
    types: Vec<(Name, Formula<Pattern>)>,
    /// In a range, where atoms are copied to every occurrence.
    in_range: bool,
}

struct Walk<'w> {
    signature: &'w Signature,
    relevance: &'w Relevance,
    odometer: &'w mut Odometer,
    bindings: Bindings,
    atoms: usize,
    consistent: bool,
}

impl Walk<'_> {
    /// The entry's own arguments, down to the last set.
    fn spine(
        &mut self,
        ty: &Type,
        scope: &mut Scope,
        order: &mut ArgumentOrder,
    ) -> Result<Formula<Pattern>, Limit> {
        let (slash, members, result): (_, Vec<(&Type, bool)>, _) = match ty {
            Type::Set(slash, members, result) => {
                (*slash, members.iter().map(|m| (&m.ty, m.optional)).collect(), result)
            }
            Type::Binary(slash, left, right)
                if let Some((argument, result)) = slash.function([left, right])
                    && result.has_set() =>
            {
                (*slash, vec![(argument, false)], result)
            }
            _ => return self.formula(ty, scope),
        };
        let mut waiting = Vec::new();
        for (member, optional) in members {
            if !optional || self.odometer.choose(2) == 0 {
                waiting.push((order.0.len(), self.formula(member, scope)?));
            }
            order.0.push(None);
        }
        let mut arguments = Vec::new();
        while !waiting.is_empty() {
            let (written, formula) = waiting.remove(self.odometer.choose(waiting.len()));
            order.0[written] = Some(order.taken());
            arguments.push(formula);
        }
        let result = deep(|| self.spine(result, scope, order))?;
        Ok(arguments
            .into_iter()
            .rfold(result, |result, argument| Formula::function(slash, argument, result)))
    }

    fn formula(&mut self, ty: &Type, scope: &mut Scope) -> Result<Formula<Pattern>, Limit> {
        let formula = match ty {
            Type::Binary(connective, left, right) => {
                return deep(|| {
                    Ok(Formula::binary(
                        *connective,
                        self.formula(left, scope)?,
                        self.formula(right, scope)?,
                    ))
                });
            }
            Type::Unary(unary, part) => {
                return deep(|| Ok(Formula::Unary(*unary, self.formula(part, scope)?.into())));
            }
            Type::Set(..) => {
                unreachable!("the reader allows a set only among an entry's own arguments")
            }
            Type::Atom(name, constraints) => {
                let mut pattern = self.pattern(Some(name), scope.in_range);
                for feature in constraints.iter().map(Constraint::feature) {
                    if pattern.slots.iter().all(|(known, _)| *known != feature) {
                        pattern.slots.push((feature, self.bindings.fresh([None])));
                    }
                }
                pattern.slots.sort_unstable();
                self.constrain(&pattern, constraints, scope);
                Formula::Atom(pattern)
            }
            Type::Variable(variable, constraints) => {
                let formula = self.variable(variable, scope)?;
                match formula.final_result() {
                    Formula::Atom(result) => self.constrain(result, constraints, scope),
                    _ => self.consistent &= constraints.is_empty(),
                }
                formula
            }
        };
        formula.for_each_atom(&mut |_| self.atoms += 1);
        if self.atoms > MAX_ATOMS { Err(Limit::TypeSize(MAX_ATOMS)) } else { Ok(formula) }
    }

    fn pattern(&mut self, name: Option<&Name>, shared: bool) -> Pattern {
        let mut pattern = Pattern::default();
        pattern.slots.push((Feature::Name, self.bindings.fresh([name.cloned().map(Values::Name)])));
        if shared {
            let features = self.relevance.features(name).into_iter();
            pattern.slots.extend(features.map(|feature| (feature, self.bindings.fresh([None]))));
        }
        pattern
    }

    fn constrain(&mut self, pattern: &Pattern, constraints: &[Constraint], scope: &mut Scope) {
        for &(feature, own) in &pattern.slots {
            for constraint in constraints.iter().filter(|item| item.feature() == feature) {
                self.consistent &= match constraint {
                    Constraint::Is(_, values) => self.bindings.narrow(own, values),
                    Constraint::Shared(_, name) => {
                        let known = scope.features.iter().find(|(known, ..)| known == name);
                        let first = known.map(|&(.., first)| first).unwrap_or_else(|| {
                            scope.features.push((name.clone(), feature, own));
                            own
                        });
                        let domain = self.signature.domain(feature);
                        self.bindings.join(first, own)
                            && domain.is_none_or(|all| self.bindings.narrow(own, &all))
                    }
                };
            }
        }
    }

    fn variable(
        &mut self,
        variable: &Variable,
        scope: &mut Scope,
    ) -> Result<Formula<Pattern>, Limit> {
        if let Some((_, formula)) = scope.types.iter().find(|(name, _)| *name == variable.name) {
            return Ok(formula.clone());
        }
        let formula = match &variable.range {
            Some(range) => {
                let choice = &range[self.odometer.choose(range.len())];
                deep(|| self.formula(choice, &mut Scope { in_range: true, ..Scope::default() }))?
            }
            None => {
                let (left, right) = SHAPES[self.odometer.choose(SHAPES.len())];
                let slashes = [Connective::Under]
                    .repeat(left)
                    .into_iter()
                    .chain([Connective::Over].repeat(right));
                let mut atom = || Formula::Atom(self.pattern(None, true));
                let result = atom();
                slashes.fold(result, |result, slash| Formula::function(slash, atom(), result))
            }
        };
        let from_variable = Some(scope.types.len());
        let formula = formula.map(&mut |pattern| Pattern { from_variable, ..pattern.clone() });
        scope.types.push((variable.name.clone(), formula.clone()));
        Ok(formula)
    }
}

fn finish(
    formula: &Formula<Pattern>,
    bindings: &Bindings,
    scope: Scope,
    order: ArgumentOrder,
) -> Instance {
    let mut uses = vec![0; bindings.count()];
    formula.for_each_atom(&mut |pattern| {
        pattern
            .slots
            .iter()
            .for_each(|&(_, variable)| uses[bindings.find(variable).0.index()] += 1);
    });
    let mut renamed: Vec<Option<VarId>> = vec![None; bindings.count()];
    let mut variables = Vec::new();
    let mut slot = |variable| {
        let (root, values) = bindings.find(variable);
        if uses[root.index()] == 1 || values.is_some_and(Values::is_settled) {
            return values.cloned().map(Slot::Fixed);
        }
        Some(Slot::Var(*renamed[root.index()].get_or_insert_with(|| {
            variables.push(values.cloned());
            VarId(variables.len() as u32 - 1)
        })))
    };
    let formula = formula.map(&mut |pattern| {
        let slots = pattern
            .slots
            .iter()
            .filter_map(|&(feature, variable)| Some((feature, slot(variable)?)));
        (Atom { slots: slots.collect() }, pattern.from_variable)
    });
    let named = scope.features.into_iter().filter_map(|(name, feature, variable)| {
        Some((name, feature, renamed[bindings.find(variable).0.index()]?))
    });
    let types = scope.types.into_iter().map(|(variable, formula)| {
        let mut atoms = 0;
        formula.for_each_atom(&mut |_| atoms += 1);
        TypeInstance { variable, arity: formula.arity(), atoms }
    });
    let as_written = order.0.iter().enumerate().all(|(written, turn)| *turn == Some(written));
    Instance {
        formula,
        variables,
        named: named.collect(),
        types: types.collect(),
        order: (!as_written).then_some(order),
    }
}
