//! Simple types for terms, by unification.

use itertools::Itertools;

use super::denotation::Denotation;
use super::{Index, Name, Op, Shape, Term};
use crate::base::limits::deep;

/// Larger terms are not typed: their types can be exponentially larger still.
pub(crate) const MAX_TERM_SIZE: usize = 2_000;
const MAX_SHOWN: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TypeId(usize);

#[derive(Clone)]
pub(crate) enum Node {
    Unknown,
    Same(TypeId),
    Basic(Name),
    Function(TypeId, TypeId),
    Pair(TypeId, TypeId),
}

#[derive(Default)]
pub(crate) struct Types(Vec<Node>);

impl Types {
    pub fn add(&mut self, node: Node) -> TypeId {
        self.0.push(node);
        TypeId(self.0.len() - 1)
    }

    pub fn unknown(&mut self) -> TypeId {
        self.add(Node::Unknown)
    }

    fn function(&mut self, arguments: &[TypeId], result: TypeId) -> TypeId {
        arguments
            .iter()
            .rfold(result, |result, &argument| self.add(Node::Function(argument, result)))
    }

    pub fn denoted(&mut self, denotation: &Denotation) -> TypeId {
        let node = match denotation {
            Denotation::Basic(name) => Node::Basic(name.clone()),
            Denotation::Function(parts) => {
                Node::Function(self.denoted(&parts[0]), self.denoted(&parts[1]))
            }
            Denotation::Pair(parts) => Node::Pair(self.denoted(&parts[0]), self.denoted(&parts[1])),
        };
        self.add(node)
    }

    fn find(&self, mut ty: TypeId) -> (TypeId, Node) {
        while let Node::Same(other) = self.0[ty.0] {
            ty = other;
        }
        (ty, self.0[ty.0].clone())
    }

    fn occurs(&self, unknown: TypeId, ty: TypeId) -> bool {
        let (mut pending, mut seen) = (vec![ty], rustc_hash::FxHashSet::default());
        while let Some((ty, node)) = pending.pop().map(|ty| self.find(ty)) {
            if let (true, Node::Function(a, b) | Node::Pair(a, b)) = (seen.insert(ty), node) {
                pending.extend([a, b]);
            }
        }
        seen.contains(&unknown)
    }

    pub fn unify(&mut self, a: TypeId, b: TypeId) -> bool {
        let (from, to) = match (self.find(a), self.find(b)) {
            ((a, _), (b, _)) if a == b => return true,
            ((unknown, Node::Unknown), (ty, _)) | ((ty, _), (unknown, Node::Unknown))
                if !self.occurs(unknown, ty) =>
            {
                (unknown, ty)
            }
            ((_, Node::Basic(a)), (_, Node::Basic(b))) => return a == b,
            ((a, Node::Function(p, q)), (b, Node::Function(r, s)))
            | ((a, Node::Pair(p, q)), (b, Node::Pair(r, s))) => {
                if !deep(|| self.unify(p, r) && self.unify(q, s)) {
                    return false;
                }
                (a, b)
            }
            _ => return false,
        };
        self.0[from.0] = Node::Same(to);
        true
    }

    pub fn show(&self, ty: TypeId) -> String {
        self.named(ty, &mut Vec::new(), &mut 0).to_string()
    }

    /// With Greek letters for what is unknown, and cut short if it is vast.
    fn named(&self, ty: TypeId, unknowns: &mut Vec<TypeId>, size: &mut usize) -> Denotation {
        *size += 1;
        let too_large = *size > MAX_SHOWN;
        let mut parts = |a, b| Box::new([a, b].map(|part| self.named(part, unknowns, size)));
        match self.find(ty) {
            _ if too_large => Denotation::Basic("…".into()),
            (_, Node::Basic(name)) => Denotation::Basic(name),
            (_, Node::Function(a, b)) => Denotation::Function(parts(a, b)),
            (_, Node::Pair(a, b)) => Denotation::Pair(parts(a, b)),
            (unknown, _) => {
                unknowns.push(unknown);
                let index = unknowns
                    .iter()
                    .unique()
                    .position(|known| *known == unknown)
                    .unwrap_or_default();
                Denotation::Basic(('α'..='ω').cycle().skip(index).take(1).collect())
            }
        }
    }
}

/// How much is asked of a term, beyond that its applications fit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rigour {
    /// Nothing is known of truth values.
    Untyped,
    /// `taro ∧ jiro` is as good as `p ∧ q`.
    Lenient,
    /// Connectives join truth values, and a constant has one type throughout.
    Strict,
}

/// An application that cannot be typed.
pub(crate) struct Clash {
    pub application: Term,
    pub function: String,
    /// What the function takes, if it is one.
    pub takes: Option<String>,
    pub argument: String,
    /// Whether the argument's type would have to hold the function's.
    pub is_circular: bool,
}

pub(crate) struct Inference<'t> {
    pub types: &'t mut Types,
    /// The constants that have one type throughout.
    pub constants: Vec<(Name, TypeId)>,
    rigour: Rigour,
    truth: TypeId,
    scope: Vec<TypeId>,
}

impl<'t> Inference<'t> {
    pub fn new(types: &'t mut Types, rigour: Rigour) -> Self {
        let truth = types.add(if rigour == Rigour::Untyped {
            Node::Unknown
        } else {
            Node::Basic("t".into())
        });
        Self { types, constants: Vec::new(), rigour, truth, scope: Vec::new() }
    }

    pub fn infer(&mut self, term: &Term) -> Result<TypeId, Clash> {
        deep(|| match term.shape() {
            Shape::Var(Index(index)) => Ok(self.scope[self.scope.len() - 1 - *index as usize]),
            Shape::Op(op) => Ok(self.operator(*op)),
            Shape::Const(name) => Ok(self.constant(name)),
            Shape::Lift(lift) => {
                lift.1.iter().try_for_each(|part| self.infer(part).map(drop))?;
                Ok(self.types.unknown())
            }
            Shape::Lam(binder, body) => {
                let argument = match &binder.ty {
                    Some(written) => self.types.denoted(written),
                    None => self.types.unknown(),
                };
                self.scope.push(argument);
                let result = self.infer(body)?;
                self.scope.pop();
                Ok(self.types.function(&[argument], result))
            }
            Shape::Pair(first, second) => {
                let pair = Node::Pair(self.infer(first)?, self.infer(second)?);
                Ok(self.types.add(pair))
            }
            Shape::App(function, argument) => {
                let (function, argument, result) =
                    (self.infer(function)?, self.infer(argument)?, self.types.unknown());
                let wanted = self.types.function(&[argument], result);
                let fits = self.types.unify(function, wanted);
                if fits { Ok(result) } else { Err(self.clash(term, function, argument)) }
            }
        })
    }

    fn clash(&self, application: &Term, function: TypeId, argument: TypeId) -> Clash {
        let (function, node) = self.types.find(function);
        Clash {
            application: application.clone(),
            function: self.types.show(function),
            takes: match node {
                Node::Function(takes, _) => Some(self.types.show(takes)),
                _ => None,
            },
            argument: self.types.show(argument),
            is_circular: !matches!(node, Node::Basic(_)) && self.types.occurs(function, argument),
        }
    }

    fn constant(&mut self, name: &Name) -> TypeId {
        if let Some(&(_, ty)) = self.constants.iter().find(|(known, _)| known == name) {
            return ty;
        }
        let ty = self.types.unknown();
        self.constants.extend((self.rigour == Rigour::Strict).then(|| (name.clone(), ty)));
        ty
    }

    fn operator(&mut self, op: Op) -> TypeId {
        let (a, b, truth) = (self.types.unknown(), self.types.unknown(), self.truth);
        let joined = match (self.rigour, op) {
            (Rigour::Untyped, _) | (Rigour::Lenient, Op::And | Op::Or) => a,
            _ => truth,
        };
        let (property, pair) = (self.types.function(&[a], truth), self.types.add(Node::Pair(a, b)));
        match op {
            Op::Not => self.types.function(&[joined], joined),
            Op::And | Op::Or | Op::Implies | Op::Iff => {
                self.types.function(&[joined, joined], joined)
            }
            Op::Equals => self.types.function(&[a, a], truth),
            Op::Forall | Op::Exists => self.types.function(&[property], truth),
            Op::Iota => self.types.function(&[property], a),
            Op::Fst => self.types.function(&[pair], a),
            Op::Snd => self.types.function(&[pair], b),
            Op::Id => self.types.function(&[a], a),
        }
    }
}
