//! Infers a simple type for each term, and holds it against what the entry's type denotes.

use std::collections::BTreeMap;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Warnings, line_of};
use crate::Lexicon;
use crate::frame::{Frame, NodeId};
use crate::lexicon::Entry;
use crate::limits::deep;
use crate::term::denotation::Denotation;
use crate::term::{Index, Name, Op, Shape, Term};
use crate::types::{Feature, Slot};

/// Larger terms are not typed: their types can be exponentially larger still.
const MAX_TERM_SIZE: usize = 2_000;
const MAX_SHOWN: usize = 60;

/// Returns the constants' types, if the lexicon has `denote` lines.
pub(super) fn check(lexicon: &Lexicon, warnings: &mut Warnings) -> BTreeMap<String, String> {
    let mut types = Types::default();
    let mut constants: BTreeMap<Name, (TypeId, &Entry)> = BTreeMap::new();
    for entry in lexicon.senses() {
        let Ok(frames) = lexicon.frames(&entry.category) else { continue };
        for frame in frames.iter().filter(|frame| frame.order.is_none()) {
            let term = frame.meaning(&entry.term);
            if term.size() > MAX_TERM_SIZE {
                warnings.add(
                    entry,
                    format!(
                        "the term is not checked: it is over the limit of {MAX_TERM_SIZE} symbols"
                    ),
                    None,
                );
                break;
            }
            let mut inference = Inference {
                lexicon,
                types: &mut types,
                free: FxHashMap::default(),
                constants: Vec::new(),
                scope: Vec::new(),
            };
            if let Err(message) = inference.entry(entry, frame, &term) {
                warnings.add(entry, message, None);
                break;
            }
            // In an entry with type variables, a constant may have a type for each instance.
            let shared =
                !lexicon.denotations.is_empty() && frame.types.is_empty() && entry.is_written();
            for (name, ty) in
                std::mem::take(&mut inference.constants).into_iter().filter(|_| shared)
            {
                let (known, first) = *constants.entry(name.clone()).or_insert((ty, entry));
                let (here, there) = (types.show(ty), types.show(known));
                if !types.unify(ty, known) {
                    let message = format!(
                        "the constant `{name}` has type `{here}` here, but `{there}` at {}",
                        line_of(first)
                    );
                    warnings.add(entry, message, None);
                }
            }
        }
    }
    constants.into_iter().map(|(name, (ty, _))| (name.to_string(), types.show(ty))).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct TypeId(usize);

#[derive(Clone)]
enum Node {
    Unknown,
    Same(TypeId),
    Basic(Name),
    Function(TypeId, TypeId),
    Pair(TypeId, TypeId),
}

#[derive(Default)]
struct Types(Vec<Node>);

impl Types {
    fn add(&mut self, node: Node) -> TypeId {
        self.0.push(node);
        TypeId(self.0.len() - 1)
    }

    fn unknown(&mut self) -> TypeId {
        self.add(Node::Unknown)
    }

    fn function(&mut self, arguments: &[TypeId], result: TypeId) -> TypeId {
        arguments
            .iter()
            .rfold(result, |result, &argument| self.add(Node::Function(argument, result)))
    }

    fn denoted(&mut self, denotation: &Denotation) -> TypeId {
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

    fn unify(&mut self, a: TypeId, b: TypeId) -> bool {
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

    fn show(&self, ty: TypeId) -> String {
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

/// What an atom of unknown denotation is known by, within one entry.
#[derive(PartialEq, Eq, Hash)]
enum Free {
    Atom(Option<Slot>),
    Truth,
}

struct Inference<'i> {
    lexicon: &'i Lexicon,
    types: &'i mut Types,
    free: FxHashMap<Free, TypeId>,
    constants: Vec<(Name, TypeId)>,
    scope: Vec<TypeId>,
}

impl Inference<'_> {
    fn entry(&mut self, entry: &Entry, frame: &Frame, term: &Term) -> Result<(), String> {
        let found = self
            .infer(term)
            .map_err(|clash| format!("the term `{}` has no simple type: {clash}", entry.term))?;
        if self.lexicon.denotations.is_empty() {
            return Ok(());
        }
        let wanted = self.subtype(frame, NodeId::ROOT);
        let (has, denotes) = (self.types.show(found), self.types.show(wanted));
        if self.types.unify(found, wanted) {
            return Ok(());
        }
        let name = |leaf: usize| frame.leaves[leaf].atom.name().unwrap_or("_");
        let instance = if frame.types.is_empty() {
            String::new()
        } else {
            format!(", as `{}`,", frame.formula(NodeId::ROOT, &name))
        };
        Err(format!(
            "the term has type `{has}`, but `{}`{instance} denotes `{denotes}`",
            entry.category.text
        ))
    }

    fn subtype(&mut self, frame: &Frame, node: NodeId) -> TypeId {
        let Some((connective, parts)) = frame[node].split else {
            let atom = &frame.leaves[frame[node].leaves.start].atom;
            let slot = atom
                .slots
                .first()
                .filter(|(feature, _)| *feature == Feature::Name)
                .map(|(_, slot)| slot.clone());
            return match self
                .lexicon
                .denotations
                .iter()
                .find(|(name, ..)| Some(name.as_str()) == atom.name())
            {
                Some((_, denotation, _)) => self.types.denoted(denotation),
                None if slot.is_none() => self.types.unknown(),
                None => self.free(Free::Atom(slot)),
            };
        };
        let [left, right] = parts.map(|part| deep(|| self.subtype(frame, part)));
        self.types.add(match connective.function([left, right]) {
            Some((argument, result)) => Node::Function(argument, result),
            None => Node::Pair(left, right),
        })
    }

    fn free(&mut self, key: Free) -> TypeId {
        *self.free.entry(key).or_insert_with(|| self.types.unknown())
    }

    fn infer(&mut self, term: &Term) -> Result<TypeId, String> {
        deep(|| match term.shape() {
            Shape::Var(Index(index)) => Ok(self.scope[self.scope.len() - 1 - *index as usize]),
            Shape::Op(op) => Ok(self.operator(*op)),
            Shape::Const(name) if !self.lexicon.denotations.is_empty() => Ok(self
                .constants
                .iter()
                .find(|(known, _)| known == name)
                .map(|(_, ty)| *ty)
                .unwrap_or_else(|| {
                    let ty = self.types.unknown();
                    self.constants.push((name.clone(), ty));
                    ty
                })),
            Shape::Const(_) | Shape::Lift(_) => Ok(self.types.unknown()),
            Shape::Lam(_, body) => {
                let argument = self.types.unknown();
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
                match self.types.unify(function, wanted) {
                    true => Ok(result),
                    false if self.types.occurs(self.types.find(function).0, argument) => {
                        Err("something is applied to itself".to_owned())
                    }
                    false => Err(format!(
                        "a `{}` is applied to a `{}`",
                        self.types.show(function),
                        self.types.show(argument)
                    )),
                }
            }
        })
    }

    fn operator(&mut self, op: Op) -> TypeId {
        let (a, b) = (self.types.unknown(), self.types.unknown());
        let typed = !self.lexicon.denotations.is_empty();
        let truth =
            if typed { self.types.add(Node::Basic("t".into())) } else { self.free(Free::Truth) };
        // With nothing declared, `taro ∧ jiro` is as good as `p ∧ q`.
        let joined = if typed { truth } else { a };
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
