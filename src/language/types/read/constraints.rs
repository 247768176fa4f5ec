//! The reader of what stands between an atom's braces.

use std::sync::Arc;

use itertools::Itertools;
use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while1};
use nom::combinator::{consumed as with_text, opt, value};
use nom::multi::separated_list1;
use nom::sequence::{preceded, terminated};

use super::Declarations;
use crate::base::text::syntax::{Fault, Read, close, consumed, expect, run, symbol};
use crate::language::term::Name;
use crate::language::types::{Constraint, Feature, Type, Values};

/// Feature values between bars.
pub(crate) fn alternatives(input: &str) -> Read<'_, Vec<&str>> {
    separated_list1(symbol("|"), expect("a feature value", run(is_value_char))).parse(input)
}

fn is_value_char(c: char) -> bool {
    !c.is_whitespace() && !",|=?{}[]()\\/\"".contains(c)
}

/// `_ga`, `_{ga, term}` or `[ga]`, as often as they come.
pub(super) fn features<'s>(
    declared: &dyn Declarations<'s>,
    mut input: &'s str,
) -> Read<'s, Vec<Constraint>> {
    let mut constraints = Vec::new();
    let mut labels: Vec<&str> = Vec::new();
    loop {
        let mut bracket =
            with_text(alt((value("}", tag("_{")), value("]", tag("_[")), value("]", tag("[")))));
        let opened: Read<'s, _> = bracket.parse(input);
        if let Ok((rest, (open, closer))) = opened {
            let one = |input| item(declared, input, &mut constraints, &mut labels);
            let (rest, _) = separated_list1(symbol(","), one).parse(rest)?;
            input = close(open.trim_start_matches('_'), closer, rest)?.0;
        } else if let Some(rest) = input.strip_prefix('_') {
            let (rest, value) =
                expect("a feature value", take_while1(char::is_alphanumeric))(rest)?;
            item(declared, value, &mut constraints, &mut labels)?;
            input = rest;
        } else {
            break;
        }
    }
    if !labels.is_empty() {
        constraints.push(Constraint::Is(
            Feature::Labels,
            Values::labels(labels.into_iter().map(Name::from)),
        ));
    }
    Ok((input, constraints))
}

fn item<'s>(
    declared: &dyn Declarations<'s>,
    input: &'s str,
    constraints: &mut Vec<Constraint>,
    labels: &mut Vec<&'s str>,
) -> Read<'s, ()> {
    let signature = declared.signature();
    let (rest, feature) = opt(terminated(run(is_value_char), symbol("="))).parse(input)?;
    let (rest, variable) =
        opt(preceded(symbol("?"), expect("a name for the variable", run(is_value_char))))
            .parse(rest)?;
    let (rest, written) = if variable.is_some() { (rest, Vec::new()) } else { alternatives(rest)? };
    let at = consumed(input, rest);
    let values: Vec<&str> =
        written.into_iter().map(|name| declared.values(name)).flatten_ok().try_collect()?;
    if signature.uses_labels() {
        if feature.is_some() || values.len() != 1 {
            let hint = "declare it in a lexicon, as in `feature form = stem | term`".to_owned();
            return Err(Fault::new(at, format!("`{at}` needs a declared feature"))
                .hint(hint)
                .into());
        }
        labels.extend(values);
        return Ok((rest, ()));
    }
    constraints.push(match (feature.map(|name| declared.feature(name)).transpose()?, variable) {
        (Some(feature), Some(name)) => Constraint::Shared(feature, name.into()),
        (None, Some(_)) => {
            let fault = Fault::new(at, "a variable needs the name of its feature");
            return Err(fault.hint(format!("write `FEATURE={at}`")).into());
        }
        (feature, None) => {
            signature.one_of(feature.or_else(|| declared.feature_of(&values)), &values, at)?
        }
    });
    Ok((rest, ()))
}

/// The type with more constraints on its final result.
pub(super) fn narrowed<'s>(
    ty: &Type,
    more: Vec<Constraint>,
    at: &'s str,
) -> Result<Type, Fault<'s>> {
    let joined = |own: &[Constraint], more: Vec<Constraint>| match (own, &more[..]) {
        ([Constraint::Is(_, Values::Labels(a))], [Constraint::Is(_, Values::Labels(b))]) => {
            let labels = a.iter().chain(b.iter()).flat_map(|labels| labels.iter().cloned());
            vec![Constraint::Is(Feature::Labels, Values::labels(labels))]
        }
        _ => [own.to_vec(), more].concat(),
    };
    Ok(match ty {
        Type::Atom(name, own) => Type::Atom(name.clone(), joined(own, more)),
        Type::Variable(variable, own) => Type::Variable(Arc::clone(variable), joined(own, more)),
        Type::Set(slash, members, result) => {
            Type::Set(*slash, members.clone(), narrowed(result, more, at)?.into())
        }
        Type::Unary(unary, part) => Type::Unary(*unary, narrowed(part, more, at)?.into()),
        Type::Binary(connective, left, right) => {
            let Some((argument, result)) = connective.function([left, right]) else {
                let message = format!("`{at}` ends in a product, which has no features");
                return Err(Fault::new(at, message));
            };
            let result = narrowed(result, more, at)?.into();
            let [left, right] = connective.written(Arc::clone(argument), result);
            Type::Binary(*connective, left, right)
        }
    })
}
