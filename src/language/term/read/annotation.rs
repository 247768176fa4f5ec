//! The ways to write a type on a variable.

use nom::Parser;
use nom::branch::alt;

use super::tokens::{letter, name};
use crate::base::text::syntax::{Fault, Read, close, symbol};
use crate::language::term::denotation::{Denotation, Letters};

const OPENERS: [char; 4] = ['{', '⟨', '<', '('];

/// A name that ends in what could be a type, as `x_e`, `P_et` and `xₑ` do.
pub(super) struct Subscripted<'s> {
    pub base: &'s str,
    pub ty: Denotation,
    /// Whether it is one of the usual types, rather than an index like that of `x_j`.
    pub usual: bool,
}

pub(super) fn subscripted(name: &str) -> Option<Subscripted<'_>> {
    let lowered = || {
        let mut signs = [('ₑ', "e"), ('ₜ', "t"), ('ₛ', "s"), ('ᵉ', "e"), ('ᵗ', "t")].into_iter();
        signs.find_map(|(sign, ty)| Some((name.strip_suffix(sign)?, ty)))
    };
    let (base, subscript) = name.rsplit_once('_').or_else(lowered)?;
    let ty = Denotation::abbreviated(subscript).filter(|_| !base.is_empty())?;
    let usual = subscript.len() > 1 || matches!(subscript, "e" | "t" | "s" | "v");
    Some(Subscripted { base, ty, usual })
}

/// Splits the `x_e` off `x_eP` or `x_ey_e`.
pub(super) fn typed_letter(name: &str) -> Option<(&str, &str)> {
    let rest = letter(name)?.1.strip_prefix('_')?.strip_prefix(['e', 't', 's', 'v'])?;
    let is_next = rest.starts_with(|c: char| c.is_uppercase() || matches!(c, 'x'..='z'));
    is_next.then(|| name.split_at(name.len() - rest.len()))
}

/// What follows `_` or `^`: `e`, `⟨e,t⟩`, `(e→t)`, `{e→t}` or `{e,t}`.
pub(super) fn script(input: &str) -> Read<'_, Denotation> {
    let Ok((rest, open)) = symbol("{")(input) else {
        return Letters::Abbreviate.factor(input, 0);
    };
    let (rest, ty) = Letters::Abbreviate.listed(rest, 0)?;
    Ok((close(open, "}", rest)?.0, ty))
}

/// The type after a name that ends in `_`, as in `P_{⟨e,t⟩}`, and the name without the `_`.
pub(super) fn bracketed<'s>(
    name: &'s str,
    input: &'s str,
) -> Option<(&'s str, Read<'s, Denotation>)> {
    let base = name.strip_suffix('_').filter(|base| !base.is_empty())?;
    input.starts_with(OPENERS).then(|| (base, script(input)))
}

/// The type that follows a binder's variable, if one does, and the variable without any `_`.
pub(super) fn declared<'s>(
    variable: &'s str,
    input: &'s str,
) -> Read<'s, (&'s str, Option<Denotation>)> {
    let dotted =
        |read: &Read<'s, _>| read.as_ref().is_ok_and(|(rest, _)| symbol(".")(rest).is_ok());
    let (variable, read) = match bracketed(variable, input) {
        // In `λx_(f)`, the bracket is the body.
        Some((base, read)) if dotted(&read) || input.starts_with('{') => (base, read),
        Some((base, Ok((rest, ty)))) if !input.starts_with('(') && ty.is_conventional() => {
            (base, Ok((rest, ty)))
        }
        _ => match input.trim_start().chars().next() {
            Some('^') => (variable, script(&input.trim_start()[1..])),
            Some('∈') => (variable, domain(symbol("∈")(input)?.0)),
            Some(':') => (variable, after_colon(variable, input)),
            Some('⟨' | '<') if dotted(&script(input)) => (variable, script(input)),
            _ => return Ok((input, (variable, None))),
        },
    };
    read.map(|(rest, ty)| (rest, (variable, Some(ty))))
}

/// `: e → t`, or Heim and Kratzer's `: x ∈ D_e`.
fn after_colon<'s>(variable: &'s str, input: &'s str) -> Read<'s, Denotation> {
    let (after, colon) = symbol(":")(input)?;
    if let Ok((rest, (again, _))) = (name, symbol("∈")).parse(after)
        && again == variable
    {
        return domain(rest);
    }
    let (rest, ty) = Letters::Abbreviate.function(after, 0)?;
    if rest.starts_with('(') && (!ty.is_conventional() || after.starts_with(' ')) {
        let fault = Fault::new(colon, "a colon after a variable gives its type");
        return Err(fault.hint(format!("for the body, write a dot: `{variable}.`")).into());
    }
    Ok((rest, ty))
}

/// `D_e`, `De` or `D⟨e,t⟩`. `D` alone is the individuals.
fn domain(input: &str) -> Read<'_, Denotation> {
    let no_domain = || {
        let hint = "to restrict a variable, use the body: `∀x. man(x) → …`".to_owned();
        Fault::expected("a domain, such as `D_e`", input).hint(hint)
    };
    let (rest, _) = alt((symbol("D"), symbol("𝐷"))).parse(input).map_err(|_| no_domain())?;
    if let Some(rest) = rest.strip_prefix('_') {
        return script(rest);
    }
    if rest.starts_with(['{', '⟨', '<']) {
        return script(rest);
    }
    let (after, whole) = name(input)?;
    let ty = match &whole[input.trim_start().len() - rest.len()..] {
        "" => Denotation::abbreviated("e"),
        letters => Denotation::abbreviated(letters).or_else(|| Some(subscripted(whole)?.ty)),
    };
    Ok((after, ty.ok_or_else(no_domain)?))
}
