//! Holds a term against the types that are written in it.

use std::sync::Arc;

use super::tree::{Node, NodeId};
use super::{Names, warning};
use crate::base::text::syntax::Fault;
use crate::language::term::Term;
use crate::language::term::typing::{Clash, Inference, MAX_TERM_SIZE, Rigour, Types};

const MAX_QUOTED: usize = 40;

/// `terms` has the term of each node. What only a strict reading forbids gets a remark.
pub(super) fn check<'s>(
    nodes: &[(Node, &'s str)],
    terms: &[Term],
    names: &dyn Names<'s>,
) -> Result<(), Fault<'s>> {
    let Some((whole, (_, at))) = terms.last().zip(nodes.last()) else { return Ok(()) };
    if whole.size() > MAX_TERM_SIZE {
        let message = format!("types are not checked in a term of over {MAX_TERM_SIZE} symbols");
        names.remark(warning(&at[..0], message, "check its parts one by one".to_owned()));
        return Ok(());
    }
    let infer = |rigour| {
        let mut types = Types::default();
        let mut inference = Inference::new(&mut types, rigour);
        for (node, name) in nodes {
            let Node::Name { ty: Some(written), .. } = node else { continue };
            let ty = inference.types.denoted(written);
            if let Some(&(_, known)) = inference.constants.iter().find(|(known, _)| known == name)
                && !inference.types.unify(ty, known)
            {
                let known = inference.types.show(known);
                let message =
                    format!("`{name}` is given the type `{written}` here, but it has `{known}`");
                return Err(Fault::new(name, message));
            }
            inference.constants.push(((*name).into(), ty));
        }
        inference.infer(whole).map(drop).map_err(|clash| explain(&clash, nodes, terms, at))
    };
    infer(Rigour::Lenient)?;
    if let Err(fault) = infer(Rigour::Strict) {
        let hint = "this holds if each constant has one type, and `∧` and `∨` join truth values";
        names.remark(fault.softened().hint(hint.to_owned()));
    }
    Ok(())
}

fn explain<'s>(
    clash: &Clash,
    nodes: &[(Node, &'s str)],
    terms: &[Term],
    all: &'s str,
) -> Fault<'s> {
    let Clash { function: has, argument: given, .. } = clash;
    let index = terms.iter().position(|term| Arc::ptr_eq(&term.0, &clash.application.0));
    // It may be inside an abbreviation.
    let Some(&(Node::Apply(function, argument), _)) = index.map(|index| &nodes[index]) else {
        return Fault::new(all, format!("something of type `{has}` is applied to a `{given}`"));
    };
    let (mut head, mut earlier) = (function, 0);
    while let Node::Apply(inner, _) = nodes[head.0].0 {
        (head, earlier) = (inner, earlier + 1);
    }
    let quoted = |NodeId(index)| {
        let text: &str = nodes[index].1;
        match text.char_indices().nth(MAX_QUOTED) {
            Some((end, _)) => format!("`{}…`", &text[..end]),
            None => format!("`{text}`"),
        }
    };
    let (name, other, at) = (quoted(head), quoted(argument), nodes[argument.0].1);
    let is_binder = std::ptr::eq(nodes[head.0].1, at);
    let message = match &clash.takes {
        _ if is_binder => format!("the body of {name} is no formula: it gives the type `{given}`"),
        _ if clash.is_circular => format!("{name} is applied to itself, which no type allows"),
        Some(takes) => {
            let place = if earlier == 0 { "" } else { " next" };
            format!(
                "{name} takes an argument of type `{takes}`{place}, but {other} has type `{given}`"
            )
        }
        None if earlier == 0 => {
            format!("{name} has type `{has}`, so it is no function and cannot take {other}")
        }
        None => {
            format!("{other} is an argument too many for {name}, which already gives a `{has}`")
        }
    };
    let reversed =
        given.starts_with(&format!("{has} →")) || given.starts_with(&format!("({has}) →"));
    let hint = (reversed && earlier == 0 && !is_binder)
        .then(|| format!("the other way round fits: apply {other} to {name}"));
    Fault::new(at, message).hint(hint)
}
