//! Prints a term as a linguist writes it, as tokens that each output format spells in its own way.

use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use smol_str::format_smolstr;

use super::read::{could_be_misread, is_plain_name};
use super::{Binder, Index, Name, Op, Shape, Term};
use crate::base::text::syntax::quote;

#[derive(Clone, Copy)]
pub(crate) enum Token<'t> {
    Variable(&'t str),
    /// The type of the variable before it, in angle brackets.
    Type(&'t str),
    Constant(&'t str),
    /// An operator that is not between its operands.
    Op(Op),
    Infix(Op),
    Lambda,
    Lift(&'t str),
    OpenPair,
    ClosePair,
    /// Brackets, commas, dots and spaces.
    Punctuation(&'static str),
    StartMark,
    EndMark,
}

/// The characters that terms are written with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Spelling {
    #[default]
    Unicode,
    Ascii,
}

impl Spelling {
    #[inline(always)]
    pub fn write(self, token: Token<'_>, out: &mut String) {
        let mut either =
            |unicode, ascii| out.push_str(if self == Self::Ascii { ascii } else { unicode });
        match token {
            Token::Lambda => either("λ", "\\"),
            Token::OpenPair => either("⟨", "<"),
            Token::ClosePair => either("⟩", ">"),
            Token::Op(op) => either(op.spellings()[0], op.spellings()[1]),
            Token::Infix(op) => {
                either(" ", " ");
                either(op.spellings()[0], op.spellings()[1]);
                either(" ", " ");
            }
            Token::Constant(name) if !is_plain_name(name) => out.push_str(&quote(name)),
            Token::Variable(text) | Token::Constant(text) | Token::Punctuation(text) => {
                out.push_str(text)
            }
            Token::Type(ty) if ty.len() == 1 && ty.starts_with(['e', 't', 's', 'v']) => {
                out.extend(["_", ty])
            }
            Token::Type(ty) if self == Self::Ascii => {
                out.extend(["_{", &ty.replace('⟨', "<").replace('⟩', ">").replace('×', "*"), "}"])
            }
            Token::Type(ty) => out.extend(["_{", ty, "}"]),
            Token::Lift(variable) => out.extend(["lift_", variable]),
            Token::StartMark | Token::EndMark => {}
        }
    }
}

impl Op {
    /// In Unicode and in ASCII.
    pub(super) fn spellings(self) -> [&'static str; 2] {
        match self {
            Self::Not => ["¬", "~"],
            Self::Equals => ["=", "="],
            Self::And => ["∧", "&"],
            Self::Or => ["∨", "|"],
            Self::Implies => ["→", "->"],
            Self::Iff => ["↔", "<->"],
            Self::Forall => ["∀", "forall "],
            Self::Exists => ["∃", "exists "],
            Self::Fst => ["fst", "fst"],
            Self::Snd => ["snd", "snd"],
            Self::Id => ["id", "id"],
            Self::Iota => ["ι", "iota "],
        }
    }
}

impl Term {
    /// The term with ASCII for every symbol: `\x. forall y.(p(x) -> q(y))`.
    pub fn to_ascii(&self) -> String {
        self.spelt(Spelling::Ascii)
    }

    /// The same term, to be printed with the types that were written on its variables.
    ///
    /// ```
    /// let term: lambek::Term = "λP:e→t x:e. P(x)".parse()?;
    /// assert_eq!(term.to_string(), "λP x. P(x)");
    /// assert_eq!(term.with_types().to_string(), "λP_{⟨e,t⟩} x_e. P(x)");
    /// # Ok::<(), lambek::Error>(())
    /// ```
    #[must_use]
    pub fn with_types(&self) -> Self {
        match self.shape() {
            _ if !self.0.has.constructor => self.clone(),
            Shape::Lam(binder, body) => Self::lambda(
                Binder { shows_type: true, ..binder.clone() },
                self.descend(|| body.with_types()),
            ),
            _ => self.map_parts(|part, _| part.with_types()),
        }
    }

    pub(crate) fn spelt(&self, spelling: Spelling) -> String {
        let mut text = String::with_capacity(4 * self.size().min(1024));
        self.tokens(None, &mut |token| spelling.write(token, &mut text));
        text
    }

    /// Sends the tokens to `emit`, with marks round the first occurrence of the subterm `marked`.
    pub(crate) fn tokens(&self, marked: Option<&Self>, emit: &mut impl FnMut(Token<'_>)) {
        let mut taken = FxHashSet::default();
        if self.0.has.constructor {
            self.visit(&mut |shape| {
                if let Shape::Const(name) = shape {
                    taken.insert(name.clone());
                }
            });
        }
        Printer { emit, marked, taken, scope: Vec::new(), may_shadow: self.0.has.redex }
            .term(self, Slot::FREE);
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.spelt(Spelling::Unicode))
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The first of the usual letters for a variable like `hint` that is not `taken`.
pub(crate) fn fresh_name(hint: &str, taken: &FxHashSet<Name>) -> Name {
    names_like(hint, taken.len()).find(|name| !taken.contains(name)).unwrap_or_default()
}

/// The names to try for a variable, where so many are taken.
pub(super) fn names_like(hint: &str, taken: usize) -> impl Iterator<Item = Name> {
    let letters: &[&str] = match hint.chars().next() {
        Some('p' | 'q' | 'r') => &["p", "q", "r"],
        Some('f' | 'g' | 'h') => &["f", "g", "h"],
        Some(first) if first.is_uppercase() => &["P", "Q", "R"],
        _ => &["x", "y", "z", "u", "v", "w"],
    };
    let usual =
        Some(hint).filter(|hint| is_plain_name(hint)).into_iter().chain(letters.iter().copied());
    // Starting high keeps a term with thousands of binders from taking quadratic time.
    let numbered =
        (1..10).chain(taken.max(10)..).map(move |n| format_smolstr!("{}{n}", letters[0]));
    usual.map(Name::from).chain(numbered)
}

/// What may stand in a place without brackets.
#[derive(Clone, Copy)]
struct Slot {
    /// The loosest operator that may.
    precedence: u8,
    /// Whether something follows that a binder would swallow.
    followed: bool,
}

impl Slot {
    const FREE: Self = Self { precedence: 0, followed: false };
    const TIGHT: u8 = u8::MAX;
}

struct Printer<'p, E> {
    emit: &'p mut E,
    marked: Option<&'p Term>,
    /// The term's constants, and the variables in scope.
    taken: FxHashSet<Name>,
    /// Each with whether it hides an outer variable of its name.
    scope: Vec<(Name, bool)>,
    /// On the way to a normal form, a variable keeps its name from step to step unless it would
    /// capture another. In the normal form, none hides another.
    may_shadow: bool,
}

/// A term in the form in which it is written.
enum Form<'t> {
    Lambda,
    Quantified(Op, &'t Binder, &'t Term),
    Negated(&'t Term),
    Infix(Op, &'t Term, &'t Term),
    Applied,
}

fn form(term: &Term) -> Form<'_> {
    match term.shape() {
        Shape::Lam(..) => Form::Lambda,
        Shape::App(function, last) => match (function.shape(), last.shape()) {
            (Shape::Op(op), Shape::Lam(x, body)) if op.is_quantifier() => {
                Form::Quantified(*op, x, body)
            }
            (Shape::Op(Op::Not), _) => Form::Negated(last),
            (Shape::App(op, first), _) => match op.shape() {
                Shape::Op(op) if op.precedence().is_some() => Form::Infix(*op, first, last),
                _ => Form::Applied,
            },
            _ => Form::Applied,
        },
        _ => Form::Applied,
    }
}

impl<E: FnMut(Token<'_>)> Printer<'_, E> {
    #[inline(always)]
    fn put(&mut self, text: &'static str) {
        (self.emit)(Token::Punctuation(text));
    }

    fn bracket(&mut self, needed: bool, inner: impl FnOnce(&mut Self)) {
        if needed {
            self.put("(");
        }
        inner(self);
        if needed {
            self.put(")");
        }
    }

    fn term(&mut self, term: &Term, slot: Slot) {
        term.descend(|| match form(term) {
            Form::Applied => self.application(term),
            Form::Lambda => self.bracket(slot.precedence > 0, |this| this.lambda(term)),
            Form::Quantified(op, hint, body) => self.bracket(slot.followed, |this| {
                (this.emit)(Token::Op(op));
                this.bind(hint, body);
                this.put(".");
                this.term(body, Slot { precedence: Slot::TIGHT, followed: false });
                this.unbind(1);
            }),
            Form::Negated(operand) => {
                (self.emit)(Token::Op(Op::Not));
                self.term(operand, Slot { precedence: Slot::TIGHT, ..slot });
            }
            Form::Infix(op, left, right) => self.infix(op, left, right, slot),
        });
    }

    fn infix(&mut self, op: Op, left: &Term, right: &Term, slot: Slot) {
        let own = op.precedence().unwrap_or(Slot::TIGHT);
        // Few readers know how ∧ and ∨ rank, or how = and the arrows group, so those get brackets.
        let tighter = if op == Op::Or { own + 2 } else { own + 1 };
        let chained =
            matches!(op, Op::And | Op::Or) && matches!(form(left), Form::Infix(o, ..) if o == op);
        let needed = own < slot.precedence;
        self.bracket(needed, |this| {
            this.term(
                left,
                Slot { precedence: if chained { own } else { tighter }, followed: true },
            );
            (this.emit)(Token::Infix(op));
            this.term(right, Slot { precedence: tighter, followed: slot.followed && !needed });
        });
    }

    fn lambda(&mut self, mut term: &Term) {
        (self.emit)(Token::Lambda);
        let mut count = 0;
        while let Shape::Lam(hint, body) = term.shape() {
            if count > 0 {
                self.put(" ");
            }
            self.bind(hint, body);
            (term, count) = (body, count + 1);
        }
        self.put(". ");
        self.term(term, Slot::FREE);
        self.unbind(count);
    }

    fn bind(&mut self, binder: &Binder, body: &Term) {
        let taken = |name: &str| self.taken.contains(name);
        let misread = could_be_misread(&binder.name, taken, || body.uses(Index(0)));
        let initial = || binder.name.get(..1).filter(|it| it.starts_with(char::is_alphabetic));
        let hint = if misread { &initial().unwrap_or("x").into() } else { &binder.name };
        let outer = || self.scope.iter().rev().position(|(name, _)| name == hint);
        let shadows =
            self.may_shadow && outer().is_some_and(|index| !body.uses(Index(index as u32 + 1)));
        let mut name = if shadows { hint.clone() } else { fresh_name(hint, &self.taken) };
        let ty = binder.ty.as_ref().filter(|_| binder.shows_type);
        // Under `λx_e`, a constant `x_e` would be read as the variable.
        if let Some(short) = ty.and_then(|ty| ty.abbreviation())
            && self.taken.contains(&format_smolstr!("{name}_{short}"))
        {
            let stems = self.taken.iter().map(|name| name.split('_').next().unwrap_or_default());
            name = fresh_name(hint, &stems.map(Name::from).collect());
        }
        let shadows = shadows && name == *hint;
        (self.emit)(Token::Variable(&name));
        if let Some(ty) = ty {
            (self.emit)(Token::Type(&format!("{ty:#}")));
        }
        self.taken.insert(name.clone());
        self.scope.push((name, shadows));
    }

    fn unbind(&mut self, count: usize) {
        for (name, _) in
            self.scope.drain(self.scope.len() - count..).filter(|(_, shadows)| !shadows)
        {
            self.taken.remove(&name);
        }
    }

    fn application(&mut self, term: &Term) {
        // The applications from the outermost in, and then the head.
        let mut spine: SmallVec<[&Term; 8]> = SmallVec::new();
        let mut head = term;
        while let (Shape::App(function, _), Form::Applied) = (head.shape(), form(head)) {
            spine.push(head);
            head = function;
        }
        let parts = || spine.iter().copied().chain([head]);
        let marked =
            self.marked.and_then(|marked| parts().position(|part| Arc::ptr_eq(&marked.0, &part.0)));
        if marked.is_some() {
            self.marked = None;
            (self.emit)(Token::StartMark);
        }
        self.head(head);
        if marked == Some(spine.len()) {
            (self.emit)(Token::EndMark);
        }
        // Under `λu`, `u_(v)` could be the variable with a type.
        if let Shape::Const(name) = head.shape()
            && let Some(base) = name.strip_suffix('_')
            && !spine.is_empty()
            && self.scope.iter().any(|(variable, _)| &**variable == base)
        {
            self.put(" ");
        }
        // A name takes its arguments in one bracket; anything else one by one, to show its redexes.
        let listed = matches!(head.shape(), Shape::Var(_) | Shape::Const(_));
        for (outer, part) in spine.iter().enumerate().rev() {
            let Shape::App(_, argument) = part.shape() else { continue };
            self.put(if listed && outer + 1 < spine.len() { ", " } else { "(" });
            self.term(argument, Slot::FREE);
            if !listed || outer == 0 {
                self.put(")");
            }
            if marked == Some(outer) {
                (self.emit)(Token::EndMark);
            }
        }
    }

    fn head(&mut self, head: &Term) {
        match head.shape() {
            Shape::Var(Index(index)) => {
                let (name, _) = &self.scope[self.scope.len() - 1 - *index as usize];
                (self.emit)(Token::Variable(name));
            }
            Shape::Const(name) => (self.emit)(Token::Constant(name)),
            // `(ι)` would be a constant.
            Shape::Op(Op::Iota) => self.put("(℩)"),
            Shape::Op(op) => {
                let symbolic = !matches!(op, Op::Fst | Op::Snd | Op::Id);
                self.bracket(symbolic, |this| (this.emit)(Token::Op(*op)));
            }
            Shape::Pair(first, second) => {
                (self.emit)(Token::OpenPair);
                self.list([first, second]);
                (self.emit)(Token::ClosePair);
            }
            Shape::Lift(lift) => {
                (self.emit)(Token::Lift(&lift.0));
                self.bracket(true, |this| this.list(&lift.1));
            }
            Shape::Lam(..) | Shape::App(..) => {
                self.bracket(true, |this| this.term(head, Slot::FREE))
            }
        }
    }

    fn list<'t>(&mut self, terms: impl IntoIterator<Item = &'t Term>) {
        for (index, term) in terms.into_iter().enumerate() {
            if index > 0 {
                self.put(", ");
            }
            self.term(term, Slot::FREE);
        }
    }
}
