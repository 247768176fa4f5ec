//! A problem as input for other provers.

use itertools::Itertools;

use super::formula::{Bound, Form, Formula, Individual, Level, Quantifier, Symbol};
use super::proof::Source;
use super::structure::{Kind, Signature, SymbolId};
use super::theory::Theory;

/// A language that other provers read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Syntax {
    /// TPTP, for E and Vampire: the hypothesis is the conjecture
    Tptp,
    /// SMT-LIB 2, for Z3 and cvc5: `unsat` means that the hypothesis follows
    #[cfg_attr(feature = "cli", value(alias = "smt-lib", alias = "smt2"))]
    Smtlib,
}

struct Writer<'w> {
    syntax: Syntax,
    signature: &'w Signature,
}

pub(super) fn write(theory: &Theory, syntax: Syntax) -> String {
    let writer = Writer { syntax, signature: &theory.signature };
    let mark = if syntax == Syntax::Tptp { '%' } else { ';' };
    let comment = |text: String| format!("{mark} {}", text.replace(char::is_control, " "));
    let mut lines = Vec::new();
    lines.extend(
        theory
            .gap
            .iter()
            .map(|gap| comment(format!("A proof holds, but a model may not: {}.", gap.message))),
    );
    if syntax == Syntax::Smtlib {
        lines.extend(["(set-logic UF)", "(declare-sort Entity 0)"].map(str::to_owned));
    }
    for (id, declaration) in theory.signature.iter() {
        let name = writer.name(id);
        if !is_plain(&declaration.symbol.name) {
            lines.push(comment(format!("{name} is {}", declaration.symbol.name)));
        }
        if syntax == Syntax::Smtlib {
            let result = if declaration.kind == Kind::Predicate { "Bool" } else { "Entity" };
            let arguments = vec!["Entity"; declaration.arity].join(" ");
            lines.push(format!("(declare-fun {name} ({arguments}) {result})"));
        }
    }
    for ((formula, source), number) in theory.assumed.iter().zip(&theory.sources).zip(1..) {
        let mut label = "premise";
        if let Source::Postulate(name) = source {
            label = "postulate";
            lines.push(comment(format!("postulate {name}")));
        }
        lines.push(match (syntax, writer.formula(formula)) {
            (Syntax::Tptp, text) => format!("fof({label}_{number}, axiom, {text})."),
            (Syntax::Smtlib, text) => format!("(assert {text})"),
        });
    }
    lines.push(match (syntax, writer.formula(&theory.hypothesis)) {
        (Syntax::Tptp, text) => format!("fof(hypothesis, conjecture, {text}).\n"),
        (Syntax::Smtlib, text) => format!("(assert (not {text}))\n(check-sat)\n"),
    });
    lines.join("\n")
}

fn is_plain(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

impl Writer<'_> {
    /// Numbered, so that no two symbols meet and none is a reserved word.
    fn name(&self, id: SymbolId) -> String {
        let name = &self.signature.declarations[id.0].symbol.name;
        match is_plain(name) {
            true if name.starts_with(|c: char| c.is_ascii_lowercase()) => {
                format!("{name}_{}", id.0)
            }
            true => format!("s{name}_{}", id.0),
            false => format!("s_{}", id.0),
        }
    }

    fn applied(&self, symbol: &Symbol, kind: Kind, arguments: &[Individual]) -> String {
        let name = self.name(self.signature.id(symbol, kind, arguments.len()));
        let mut parts = arguments.iter().map(|argument| self.individual(argument));
        match self.syntax {
            _ if arguments.is_empty() => name,
            Syntax::Tptp => format!("{name}({})", parts.join(", ")),
            Syntax::Smtlib => format!("({name} {})", parts.join(" ")),
        }
    }

    fn individual(&self, individual: &Individual) -> String {
        match individual {
            Individual::Variable(Level(level)) => format!("X{level}"),
            Individual::Applied(symbol, arguments) => {
                self.applied(symbol, Kind::Function, arguments)
            }
        }
    }

    fn either(&self, tptp: &'static str, smtlib: &'static str) -> &'static str {
        if self.syntax == Syntax::Tptp { tptp } else { smtlib }
    }

    fn joined(&self, sign: &str, parts: Vec<String>) -> String {
        match self.syntax {
            Syntax::Tptp => format!("({})", parts.join(&format!(" {sign} "))),
            Syntax::Smtlib => format!("({sign} {})", parts.join(" ")),
        }
    }

    fn formula(&self, formula: &Formula) -> String {
        let parts: Vec<String> = formula.form().parts().iter().map(|it| self.formula(it)).collect();
        match formula.form() {
            Form::Atom(symbol, arguments) => self.applied(symbol, Kind::Predicate, arguments),
            Form::Equal(sides) => {
                self.joined("=", sides.iter().map(|s| self.individual(s)).collect())
            }
            Form::Not(_) => format!("({} {})", self.either("~", "not"), parts[0]),
            Form::And(_) if parts.is_empty() => self.either("$true", "true").to_owned(),
            Form::Or(_) if parts.is_empty() => self.either("$false", "false").to_owned(),
            Form::And(_) => self.joined(self.either("&", "and"), parts),
            Form::Or(_) => self.joined(self.either("|", "or"), parts),
            Form::Implies(_) => self.joined("=>", parts),
            Form::Iff(_) => self.joined(self.either("<=>", "="), parts),
            Form::Quantified(quantifier, bound, _) => {
                self.quantified(*quantifier, bound, &parts[0])
            }
        }
    }

    fn quantified(&self, quantifier: Quantifier, bound: &[Bound], body: &str) -> String {
        let sign = match quantifier {
            Quantifier::Forall => self.either("!", "forall"),
            Quantifier::Exists => self.either("?", "exists"),
        };
        let mut variables = bound.iter().map(|it| self.individual(&Individual::Variable(it.level)));
        match self.syntax {
            Syntax::Tptp => format!("({sign} [{}] : {body})", variables.join(", ")),
            Syntax::Smtlib => {
                let mut sorted = variables.map(|variable| format!("({variable} Entity)"));
                format!("({sign} ({}) {body})", sorted.join(" "))
            }
        }
    }
}
