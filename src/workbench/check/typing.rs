//! Infers a simple type for each term, and holds it against what the entry's type denotes.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{Warnings, line_of};
use crate::base::limits::deep;
use crate::language::frame::{Frame, NodeId};
use crate::language::term::typing::{Inference, MAX_TERM_SIZE, Node, Rigour, TypeId, Types};
use crate::language::term::{Name, Term};
use crate::language::types::{Feature, Slot};
use crate::lexicon::Entry;
use crate::lexicon::Lexicon;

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
            let rigour =
                if lexicon.denotations.is_empty() { Rigour::Untyped } else { Rigour::Strict };
            let inference = Inference::new(&mut types, rigour);
            let mut typing = Typing { lexicon, inference, free: FxHashMap::default() };
            if let Err(message) = typing.entry(entry, frame, &term) {
                warnings.add(entry, message, None);
                break;
            }
            // In an entry with type variables, a constant may have a type for each instance.
            let shared =
                !lexicon.denotations.is_empty() && frame.types.is_empty() && entry.is_written();
            for (name, ty) in
                std::mem::take(&mut typing.inference.constants).into_iter().filter(|_| shared)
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

/// The typing of one entry.
struct Typing<'i> {
    lexicon: &'i Lexicon,
    inference: Inference<'i>,
    /// The atoms of unknown denotation.
    free: FxHashMap<Option<Slot>, TypeId>,
}

impl Typing<'_> {
    fn entry(&mut self, entry: &Entry, frame: &Frame, term: &Term) -> Result<(), String> {
        let found = self.inference.infer(term).map_err(|clash| {
            let cause = if clash.is_circular {
                "something is applied to itself".to_owned()
            } else {
                format!("a `{}` is applied to a `{}`", clash.function, clash.argument)
            };
            format!("the term `{}` has no simple type: {cause}", entry.term)
        })?;
        if self.lexicon.denotations.is_empty() {
            return Ok(());
        }
        let wanted = self.subtype(frame, NodeId::ROOT);
        let (has, denotes) = (self.inference.types.show(found), self.inference.types.show(wanted));
        if self.inference.types.unify(found, wanted) {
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
                Some((_, denotation, _)) => self.inference.types.denoted(denotation),
                None if slot.is_none() => self.inference.types.unknown(),
                None => *self.free.entry(slot).or_insert_with(|| self.inference.types.unknown()),
            };
        };
        let [left, right] = parts.map(|part| deep(|| self.subtype(frame, part)));
        self.inference.types.add(match connective.function([left, right]) {
            Some((argument, result)) => Node::Function(argument, result),
            None => Node::Pair(left, right),
        })
    }
}
