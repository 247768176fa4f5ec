//! The reader of types and sequents.

mod constraints;
mod displacement;

use std::sync::Arc;

use itertools::Itertools;
use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while1};
use nom::combinator::{consumed as with_text, opt};
use nom::multi::separated_list1;
use nom::sequence::{preceded, terminated};

use super::{Connective, Constraint, Feature, MAX_ATOMS, Member, Signature, Sort, Type, Variable};
use crate::base::limits::{Limit, deep};
use crate::base::text::syntax::{Fault, Read, close, consumed, expect, run, symbol, whole};
use crate::language::term::Name;
use constraints::{features, narrowed};
use displacement::{argument_for, infix, joined, needs_brackets, single, without_hole};

pub(crate) use constraints::alternatives;

const MAX_DEPTH: usize = 500;
const MAX_SET_SIZE: usize = 8;

/// What a lexicon declares.
pub(crate) trait Declarations<'s> {
    fn signature(&self) -> &Signature;

    fn feature(&self, name: &'s str) -> Result<Feature, Fault<'s>> {
        self.signature().feature(name)
    }

    /// The feature that these values belong to, if more than the signature is known of that.
    fn feature_of(&self, _values: &[&'s str]) -> Option<Feature> {
        None
    }

    /// The variable, abbreviation or class parameter of this name, if it is one.
    fn named_type(&self, _name: &str, _at: &'s str) -> Result<Option<Type>, Fault<'s>> {
        Ok(None)
    }

    /// The values that a name stands for: itself, unless it is an abbreviation or a parameter.
    fn values(&self, name: &'s str) -> Result<Vec<&'s str>, Fault<'s>> {
        Ok(vec![name])
    }
}

/// Outside a lexicon, only features are known.
impl Declarations<'_> for Signature {
    fn signature(&self) -> &Signature {
        self
    }
}

pub(crate) fn ty<'s>(text: &'s str, declared: &dyn Declarations<'s>) -> Result<Type, Fault<'s>> {
    whole("a type", text, |input| complete(input, declared))
}

/// A goal, which has no set and no hole.
pub(crate) fn plain<'s>(text: &'s str, declared: &dyn Declarations<'s>) -> Result<Type, Fault<'s>> {
    without_hole(without_set(ty(text, declared)?, text.trim())?, "a goal", text.trim())
}

/// Types between bars.
pub(crate) fn range<'s>(
    text: &'s str,
    declared: &dyn Declarations<'s>,
) -> Result<Vec<Type>, Fault<'s>> {
    let one = expect("a type", with_text(|input| complete(input, declared)));
    let mut all = separated_list1(symbol("|"), one);
    let types = whole("a type", text, |input| all.parse(input))?;
    if let Some((at, _)) = types.iter().find(|(_, ty)| ty.sort() != types[0].1.sort()) {
        let message = "the types of a range must all have a hole, or all have none";
        return Err(Fault::new(at.trim(), message));
    }
    types.into_iter().map(|(at, ty)| without_set(ty, at.trim())).collect()
}

/// The antecedents and then the succedent, each with its text.
pub(crate) fn sequent<'s>(
    text: &'s str,
    signature: &Signature,
) -> Result<Vec<(&'s str, Type)>, Fault<'s>> {
    let arrow = |input| {
        alt((symbol("=>"), symbol("⇒"), symbol("⊢"), symbol("|-"), symbol("→"), symbol("->")))
            .parse(input)
    };
    let one = |input| expect("a type", with_text(|input| complete(input, signature)))(input);
    whole("a sequent", text, |input| {
        let (rest, mut types) = match arrow(input) {
            Ok(_) => (input, Vec::new()),
            Err(_) => separated_list1(symbol(","), one).parse(input)?,
        };
        let (rest, (at, goal)) = preceded(expect("`,` or `=>`", arrow), one).parse(rest)?;
        types.push((at, without_set(goal, at.trim())?));
        let whole = |(at, ty): (&'s str, Type)| {
            without_hole(ty, "a type of a sequent", at.trim()).map(|ty| (at.trim(), ty))
        };
        Ok((rest, types.into_iter().map(whole).try_collect()?))
    })
}

/// The name of an atom or a variable. `T_1` and `T₁` are both `T1`.
pub(crate) fn name(input: &str) -> Read<'_, Name> {
    let (rest, name) = run(|c| c.is_alphanumeric() || matches!(c, '\'' | '′'))(input)?;
    let digits = || take_while1(|c: char| c.is_ascii_digit());
    let braced = terminated(preceded(tag("_{"), digits()), tag("}"));
    let index: Read<'_, &str> = alt((braced, preceded(tag("_"), digits()))).parse(rest);
    let lowered =
        |c| "₀₁₂₃₄₅₆₇₈₉".chars().zip('0'..).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    Ok(match index {
        Ok((rest, index)) if name == "T" => (rest, format!("T{index}").into()),
        _ if name.starts_with('T') && !name.is_ascii() => {
            let plain: Name = name.chars().map(lowered).collect();
            (rest, if is_default_variable(&plain) { plain } else { name.into() })
        }
        _ => (rest, name.into()),
    })
}

pub(crate) fn is_default_variable(name: &str) -> bool {
    name.strip_prefix('T').is_some_and(|index| index.bytes().all(|byte| byte.is_ascii_digit()))
}

fn without_set(ty: Type, at: &str) -> Result<Type, Fault<'_>> {
    if ty.has_set() {
        return Err(Fault::new(at, "an argument set can only be one of an entry's own arguments"));
    }
    Ok(ty)
}

/// One whole type, checked.
fn complete<'s>(input: &'s str, declared: &dyn Declarations<'s>) -> Read<'s, Type> {
    let (rest, ty) = Reader { declared, depth: 0, atoms: 0 }.slashes(input)?;
    let at = consumed(input, rest);
    if depth(&ty) > MAX_DEPTH {
        return Err(Fault::of(at, Limit::Nesting(MAX_DEPTH)).into());
    }
    ty.check_instance_count().map_err(|limit| Fault::of(at, limit))?;
    let mut shared: Vec<(&Name, Feature)> = Vec::new();
    ty.for_each_leaf(false, &mut |leaf, _| {
        let constraints = leaf.constraints();
        shared.extend(constraints.iter().filter_map(|item| match item {
            Constraint::Shared(feature, name) => Some((name, *feature)),
            Constraint::Is(..) => None,
        }));
    });
    shared.sort();
    let signature = declared.signature();
    match shared.iter().tuple_windows().find(|(a, b)| a.0 == b.0 && !signature.comparable(a.1, b.1))
    {
        Some((&(name, a), &(_, b))) => {
            let [a, b] = [a, b].map(|feature| signature.feature_name(feature).unwrap_or_default());
            let message =
                format!("`?{name}` is used for `{a}` and `{b}`, which have no value in common");
            Err(Fault::new(at, message)
                .hint("give each feature its own variable".to_owned())
                .into())
        }
        None => Ok((rest, ty)),
    }
}

fn depth(ty: &Type) -> usize {
    deep(|| match ty {
        Type::Atom(..) | Type::Variable(..) => 0,
        Type::Binary(_, left, right) => 1 + depth(left).max(depth(right)),
        Type::Unary(_, part) => 1 + depth(part),
        Type::Set(_, members, result) => {
            members.len()
                + members.iter().map(|member| depth(&member.ty)).fold(depth(result), usize::max)
        }
    })
}

/// What stands beside a slash, with its text.
enum Operand<'s> {
    Type(&'s str, Type),
    Set(&'s str, Vec<Member>),
}

impl<'s> Operand<'s> {
    fn into_type(self) -> Result<Type, Fault<'s>> {
        match self {
            Self::Type(_, ty) => Ok(ty),
            Self::Set(at, _) => {
                Err(Fault::new(at, "an argument set must be the argument of a slash")
                    .hint("write `{A, B}\\C` or `C/{A, B}`".to_owned()))
            }
        }
    }

    fn taken_by(self, slash: Connective, result: Type) -> Result<Type, Fault<'s>> {
        match self {
            Self::Type(at, ty) => {
                let argument = argument_for(&result, without_set(ty, at)?);
                joined(slash, slash.written(argument, result), at)
            }
            Self::Set(at, members) => {
                let member = |Member { ty, optional }| match argument_for(&result, ty) {
                    ty if ty.sort() == Sort::Whole => Ok(Member { ty, optional }),
                    _ => Err(Fault::new(at, "a member of an argument set cannot have a hole")),
                };
                let members = members.into_iter().map(member).try_collect()?;
                Ok(Type::Set(slash, members, Arc::new(result)))
            }
        }
    }
}

struct Reader<'s, 'd> {
    declared: &'d dyn Declarations<'s>,
    depth: usize,
    atoms: usize,
}

impl<'s> Reader<'s, '_> {
    fn inner(&mut self, input: &'s str) -> Read<'s, Type> {
        if self.depth >= MAX_DEPTH {
            return Err(Fault::of(&input[..0], Limit::Nesting(MAX_DEPTH)).into());
        }
        self.depth += 1;
        let result = deep(|| expect("a type", |input| self.slashes(input))(input));
        self.depth -= 1;
        result
    }

    /// `A\…\R/…/B`, which is `((A\(…\R))/…)/B`, or two operands round one infix.
    fn slashes(&mut self, input: &'s str) -> Read<'s, Type> {
        let (mut rest, mut result) = self.operand(input)?;
        if let Some(infix) = infix(rest) {
            return self.infixed(input, result.into_type()?, infix);
        }
        let (mut left, mut last_slash) = (Vec::new(), "\\");
        while let Some((after, _)) = single("\\", rest) {
            let (after, next) = expect("a type", |input| self.operand(input))(after)?;
            left.push(std::mem::replace(&mut result, next));
            rest = after;
        }
        let mut ty = result.into_type()?;
        for argument in left.into_iter().rev() {
            ty = argument.taken_by(Connective::Under, ty)?;
        }
        while let Some((after, slash)) = single("/", rest) {
            last_slash = slash;
            let (after, argument) = expect("a type", |input| self.operand(input))(after)?;
            (rest, ty) = (after, argument.taken_by(Connective::Over, ty)?);
        }
        let next = infix(rest).map(|(_, sign, _)| sign);
        match next.or_else(|| single("\\", rest).map(|(_, slash)| slash)) {
            Some(next) => Err(needs_brackets(last_slash, next).into()),
            None => Ok((rest, ty)),
        }
    }

    fn operand(&mut self, input: &'s str) -> Read<'s, Operand<'s>> {
        if let Ok((rest, open)) = symbol("{")(input) {
            let member = (with_text(|input| self.inner(input)), opt(symbol("?")));
            let (rest, members) = separated_list1(symbol(","), member).parse(rest)?;
            let (rest, ()) = close(open, "}", rest)?;
            let at = consumed(input, rest);
            if members.len() > MAX_SET_SIZE {
                return Err(Fault::of(at, Limit::SetSize(MAX_SET_SIZE)).into());
            }
            let members = members.into_iter().map(|((at, ty), mark)| {
                Ok::<_, Fault<'s>>(Member {
                    ty: without_set(ty, at.trim())?,
                    optional: mark.is_some(),
                })
            });
            return Ok((rest, Operand::Set(at, members.try_collect()?)));
        }
        let (mut rest, mut ty) = self.factor(input)?;
        while let Some((after, _)) =
            ["*", "•", "·", "∙", "⊗"].into_iter().find_map(|sign| single(sign, rest))
        {
            let (after, right) = expect("a type", |input| self.factor(input))(after)?;
            let at = consumed(input, after);
            let parts = [without_set(ty, at)?, without_set(right, at)?];
            (rest, ty) = (after, joined(Connective::Product, parts, at)?);
        }
        Ok((rest, Operand::Type(consumed(input, rest), ty)))
    }

    fn factor(&mut self, input: &'s str) -> Read<'s, Type> {
        if let Ok((rest, open)) = symbol("(")(input) {
            let (rest, ty) = self.inner(rest)?;
            return Ok((close(open, ")", rest)?.0, ty));
        }
        if let Some(read) = self.prefixed(input) {
            return read;
        }
        let (rest, name) = name(input)?;
        let at = consumed(input, rest);
        let ty = match self.declared.named_type(&name, at)? {
            Some(ty) => ty,
            None if is_default_variable(&name) => {
                Type::Variable(Arc::new(Variable { name, range: None }), Vec::new())
            }
            None => Type::Atom(name, Vec::new()),
        };
        self.count(&ty, at)?;
        let (rest, constraints) = features(self.declared, rest)?;
        Ok((rest, if constraints.is_empty() { ty } else { narrowed(&ty, constraints, at)? }))
    }

    /// Adds the atoms of a part to those of the whole.
    fn count(&mut self, part: &Type, at: &'s str) -> Result<(), Fault<'s>> {
        part.for_each_leaf(false, &mut |_, _| self.atoms += 1);
        if self.atoms > MAX_ATOMS { Err(Fault::of(at, Limit::TypeSize(MAX_ATOMS))) } else { Ok(()) }
    }
}
