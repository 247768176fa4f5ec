//! The reader of rules: `f(PATTERN, …) if CONDITION = TERM`, and the lines that declare things.

use rustc_hash::{FxHashMap, FxHashSet};

use super::files::Files;
use super::{Code, Definition, Function, FunctionId, PRIMITIVES, Pattern, Rule, Rules};
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::text::syntax::Fault;
use crate::base::text::{Place, Source, counted, did_you_mean, unquoted};
use crate::language::term::read::{Origin, Remarks, is_name_char, term};
use crate::language::term::{Index, Name, Op, Shape, Term};
use crate::lexicon::lines::split_at;
use crate::lexicon::postulate::Postulate;

/// Passes over a rule recurse.
const MAX_SIZE: usize = 1_000;

pub(super) fn rules(files: Files<'_>) -> Result<Rules, Error> {
    let Files { sources, lines, facts, mut problems, .. } = files;
    let mut reader = Reader::default();
    for (name, arity, primitive) in PRIMITIVES {
        reader.declare(name, arity, Definition::Primitive(primitive));
    }
    let (mut faults, mut drafts) = (Vec::new(), Vec::new());
    for (file, span) in lines {
        let (line, place) = (&sources[file].text()[span.clone()], sources[file].place(span));
        match reader.line(line, place) {
            Ok(draft) => drafts.extend(draft),
            Err(fault) => faults.push(fault),
        }
    }
    faults.extend(drafts.into_iter().filter_map(|draft| reader.rule(draft).err()));
    problems.extend(Fault::locate_all(faults, &sources));
    for (name, text) in &facts {
        if let Err(line) = add_facts(text, &mut reader.rules.facts) {
            let source = Source::new(name, text);
            let at = source.text().lines().nth(line).unwrap_or_default();
            problems
                .push(Fault::new(at, "expected a word, a relation and a word").locate([&source]));
        }
    }
    Error::from_all(problems).map(|()| reader.rules)
}

/// An error is the number of a malformed line, from 0.
fn add_facts(text: &str, facts: &mut FxHashMap<Name, Vec<(Name, Name)>>) -> Result<(), usize> {
    for (number, line) in text.lines().flat_map(|line| line.split('\r')).enumerate() {
        let mut fields = line.split_whitespace().take_while(|field| !field.starts_with('#'));
        match [(); 4].map(|()| fields.next()) {
            [None, ..] => {}
            [Some(first), Some(relation), Some(second), None] => {
                facts.entry(first.into()).or_default().push((relation.into(), second.into()));
            }
            _ => return Err(number),
        }
    }
    Ok(())
}

/// A rule whose names are not resolved yet, since it may use functions that come after it.
struct Draft<'s> {
    line: &'s str,
    place: Place,
    function: FunctionId,
    patterns: Vec<Term>,
    condition: Option<Term>,
    body: Term,
}

#[derive(Default)]
struct Reader {
    rules: Rules,
    variables: FxHashSet<Name>,
}

fn names(text: &str) -> Result<Vec<Name>, Fault<'_>> {
    let is_name = |name: &str| !name.is_empty() && name.chars().all(is_name_char);
    let each = text.split(['|', ',']).map(str::trim);
    each.map(
        |name| if is_name(name) { Ok(name.into()) } else { Err(Fault::expected("one name", name)) },
    )
    .collect()
}

fn small(text: &str) -> Result<Term, Fault<'_>> {
    let term = term(text, &Remarks::new(Origin::File))?;
    if term.size() > MAX_SIZE {
        Err(Fault::of(text.trim(), Limit::TermSize(MAX_SIZE)))
    } else {
        Ok(term)
    }
}

impl Reader {
    fn declare(&mut self, name: &str, arity: usize, definition: Definition) -> FunctionId {
        let Rules { functions, by_name, .. } = &mut self.rules;
        *by_name.entry(name.into()).or_insert_with(|| {
            functions.push(Function { name: name.into(), arity, definition });
            FunctionId(functions.len() - 1)
        })
    }

    fn line<'s>(&mut self, line: &'s str, place: Place) -> Result<Option<Draft<'s>>, Fault<'s>> {
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or_default();
        let sides = |text, form| {
            split_at(text, '=').ok_or_else(|| Fault::new(line, format!("expected `{form}`")))
        };
        match keyword {
            "var" => self.variables.extend(names(rest)?),
            "postulate" => self.rules.postulates.push(Postulate::read(
                rest,
                &Remarks::new(Origin::File),
                Some(place),
            )?),
            "set" => {
                let (name, members) = sides(rest, "set NAME = WORD | …")?;
                self.rules.sets.entry(name.trim().into()).or_default().extend(names(members)?);
            }
            "lemma" => {
                let (lemma, constants) = sides(rest, "lemma LEMMA = CONSTANT | …")?;
                for constant in names(constants)? {
                    self.rules.lemmas.entry(constant).or_insert_with(|| lemma.trim().into());
                }
            }
            _ => {
                let (left, body) = sides(line, "FUNCTION(PATTERN, …) = TERM")?;
                return self.draft(line, place, left, body).map(Some);
            }
        }
        Ok(None)
    }

    fn draft<'s>(
        &mut self,
        line: &'s str,
        place: Place,
        left: &'s str,
        body: &'s str,
    ) -> Result<Draft<'s>, Fault<'s>> {
        let is_if =
            |&(at, _, depth): &(usize, char, usize)| depth == 0 && left[at..].starts_with(" if ");
        let (call, condition) = match unquoted(left).find(is_if) {
            Some((at, ..)) => (&left[..at], Some(small(&left[at + " if ".len()..])?)),
            None => (left, None),
        };
        let call_term = small(call)?;
        let (head, patterns) = call_term.spine();
        let (Shape::Const(name), 1..) = (head.shape(), patterns.len()) else {
            return Err(Fault::new(call.trim(), "a rule begins with a function and its patterns"));
        };
        let function = self.declare(name, patterns.len(), Definition::Rules(Vec::new()));
        let Function { arity, definition, .. } = &self.rules.functions[function.0];
        if matches!(definition, Definition::Primitive(_)) {
            return Err(Fault::new(call.trim(), format!("`{name}` is built in")));
        } else if *arity != patterns.len() {
            let has = counted(arity, "argument");
            return Err(Fault::new(call.trim(), format!("`{name}` has {has} in an earlier rule")));
        }
        let patterns = patterns.into_iter().cloned().collect();
        Ok(Draft { line, place, function, patterns, condition, body: small(body)? })
    }

    fn rule<'s>(&mut self, draft: Draft<'s>) -> Result<(), Fault<'s>> {
        let Draft { line, place, function, patterns, condition, body } = draft;
        let mut bound = Vec::new();
        let patterns = patterns.iter().map(|pattern| self.pattern(pattern, &mut bound, line));
        let patterns = patterns.collect::<Result<_, _>>()?;
        let condition = condition.map(|term| self.code(&term, &bound, 0, line)).transpose()?;
        let body = self.code(&body, &bound, 0, line)?;
        if let Definition::Rules(rules) = &mut self.rules.functions[function.0].definition {
            rules.push(Rule { patterns, condition, body, place: Some(place) });
        }
        Ok(())
    }

    fn pattern<'s>(
        &self,
        term: &Term,
        bound: &mut Vec<Name>,
        line: &'s str,
    ) -> Result<Pattern, Fault<'s>> {
        Ok(match term.shape() {
            Shape::Const(name) if name == "_" => Pattern::Anything,
            Shape::Const(name) if bound.contains(name) => {
                return Err(Fault::new(
                    token(line, name),
                    format!("`{name}` comes twice in the patterns"),
                ));
            }
            Shape::Const(name) if self.variables.contains(name) => {
                bound.push(name.clone());
                Pattern::Variable
            }
            Shape::Const(name) if self.rules.by_name.contains_key(name) => {
                let message = format!("`{name}` has rules of its own, so no pattern can hold it");
                return Err(Fault::new(token(line, name), message));
            }
            Shape::Const(name) => Pattern::Constant(name.clone()),
            Shape::Op(op) => Pattern::Op(*op),
            Shape::App(function, argument) => Pattern::Apply(Box::new([
                self.pattern(function, bound, line)?,
                self.pattern(argument, bound, line)?,
            ])),
            Shape::Lam(_, body) => match body.shape() {
                Shape::Const(name) if name == "_" => Pattern::Function,
                Shape::App(function, argument)
                    if matches!(argument.shape(), Shape::Var(Index(0))) =>
                {
                    self.pattern(function, bound, line)?
                }
                _ => {
                    return Err(Fault::new(line, "in a pattern, a binder's body is `P(x)` or `_`"));
                }
            },
            _ => {
                return Err(Fault::new(
                    line,
                    "a pattern is made of names, operators and applications",
                ));
            }
        })
    }

    fn code<'s>(
        &self,
        term: &Term,
        bound: &[Name],
        binders: usize,
        line: &'s str,
    ) -> Result<Code, Fault<'s>> {
        Ok(match term.shape() {
            Shape::Var(Index(index)) => Code::Variable(*index as usize),
            Shape::Const(name) => match bound.iter().rev().position(|own| own == name) {
                Some(index) => Code::Variable(binders + index),
                None if self.variables.contains(name) => {
                    let hint = did_you_mean(name, bound.iter().map(Name::as_str));
                    return Err(Fault::new(
                        token(line, name),
                        format!("no pattern binds `{name}`"),
                    )
                    .hint(hint));
                }
                None => self
                    .rules
                    .by_name
                    .get(name)
                    .map_or(Code::Constant(name.clone()), |id| Code::Function(*id)),
            },
            Shape::Op(Op::Id) => Code::Lambda("x".into(), Box::new(Code::Variable(0))),
            Shape::Op(op) => Code::Op(*op),
            Shape::Lam(binder, body) => Code::Lambda(
                binder.name.clone(),
                Box::new(self.code(body, bound, binders + 1, line)?),
            ),
            Shape::App(function, argument) => Code::Apply(Box::new([
                self.code(function, bound, binders, line)?,
                self.code(argument, bound, binders, line)?,
            ])),
            _ => {
                return Err(Fault::new(
                    line,
                    "a rule can make no pair; use a constant, as in `pair(a, b)`",
                ));
            }
        })
    }
}

/// The last place in the line where the name stands.
fn token<'s>(line: &'s str, name: &str) -> &'s str {
    line.rsplit(|c| !is_name_char(c)).find(|token| *token == name).unwrap_or(line)
}
