//! Simple types, with unknowns that unification fills in.

use crate::base::limits::Limit;
use crate::base::text::counted;
use crate::language::term::denotation::Denotation;

/// Types can double in size with each variable.
const MAX_WORK: usize = 5_000_000;
const MAX_TYPE_DEPTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TypeId(usize);

#[derive(Clone, Copy, Debug)]
pub(super) enum Type {
    /// Once the term is typed, this is an individual.
    Unknown,
    Same(TypeId),
    Individual,
    Truth,
    Function(TypeId, TypeId),
    Pair(TypeId, TypeId),
}

pub(super) struct Types {
    all: Vec<Type>,
    work: usize,
}

impl Types {
    pub const INDIVIDUAL: TypeId = TypeId(0);
    pub const TRUTH: TypeId = TypeId(1);

    pub fn new() -> Self {
        Self { all: vec![Type::Individual, Type::Truth], work: 0 }
    }

    /// Fails if a type is too large for what walks them later.
    pub fn check_sizes(&mut self) -> Result<(), Limit> {
        let anything = self.fresh();
        (0..anything.0).try_for_each(|id| self.occurs(anything, TypeId(id), 0).map(drop))
    }

    pub fn find(&self, mut id: TypeId) -> TypeId {
        while let Type::Same(next) = self.all[id.0] {
            id = next;
        }
        id
    }

    pub fn get(&self, id: TypeId) -> Type {
        self.all[self.find(id).0]
    }

    /// The types of all that it takes, and of what it then gives.
    pub fn uncurried(&self, mut id: TypeId) -> (Vec<TypeId>, TypeId) {
        let mut arguments = Vec::new();
        while let Type::Function(argument, result) = self.get(id) {
            arguments.push(argument);
            id = result;
        }
        (arguments, id)
    }

    pub fn add(&mut self, ty: Type) -> TypeId {
        self.all.push(ty);
        TypeId(self.all.len() - 1)
    }

    pub fn describe(&self, id: TypeId) -> String {
        let (arguments, result) = self.uncurried(id);
        match (arguments.len(), self.get(result)) {
            (0, Type::Truth) => "a formula".to_owned(),
            (0, Type::Pair(..)) => "a pair".to_owned(),
            (0, _) => "an individual".to_owned(),
            (count, Type::Truth) => format!("a predicate of {}", counted(count, "argument")),
            _ => "a function".to_owned(),
        }
    }

    pub fn fresh(&mut self) -> TypeId {
        self.add(Type::Unknown)
    }

    pub fn spend(&mut self, depth: usize) -> Result<(), Limit> {
        self.work += 1;
        match () {
            () if depth > MAX_TYPE_DEPTH => Err(Limit::Nesting(MAX_TYPE_DEPTH)),
            () if self.work > MAX_WORK => Err(Limit::TermSize(MAX_WORK)),
            () => Ok(()),
        }
    }

    fn occurs(&mut self, unknown: TypeId, id: TypeId, depth: usize) -> Result<bool, Limit> {
        self.spend(depth)?;
        Ok(match self.get(id) {
            Type::Function(a, b) | Type::Pair(a, b) => {
                self.occurs(unknown, a, depth + 1)? || self.occurs(unknown, b, depth + 1)?
            }
            _ => self.find(id) == unknown,
        })
    }

    pub fn unify(&mut self, left: TypeId, right: TypeId, depth: usize) -> Result<bool, Limit> {
        self.spend(depth)?;
        let (left, right) = (self.find(left), self.find(right));
        Ok(match (self.get(left), self.get(right)) {
            _ if left == right => true,
            (_, Type::Unknown) => {
                let fits = !self.occurs(right, left, depth)?;
                if fits {
                    self.all[right.0] = Type::Same(left);
                }
                fits
            }
            (Type::Unknown, _) => self.unify(right, left, depth)?,
            (Type::Function(a, b), Type::Function(c, d)) | (Type::Pair(a, b), Type::Pair(c, d)) => {
                self.unify(a, c, depth + 1)? && self.unify(b, d, depth + 1)?
            }
            _ => false,
        })
    }

    pub fn annotated(&mut self, ty: &Denotation) -> TypeId {
        let mut both = |parts: &[Denotation; 2]| parts.each_ref().map(|part| self.annotated(part));
        let ty = match ty {
            Denotation::Basic(name) if name == "t" => return Self::TRUTH,
            Denotation::Basic(_) => return Self::INDIVIDUAL,
            Denotation::Function(parts) => both(parts),
            Denotation::Pair(parts) => {
                let [first, second] = both(parts);
                return self.add(Type::Pair(first, second));
            }
        };
        self.add(Type::Function(ty[0], ty[1]))
    }
}
