//! Derivations of the displacement calculus. A hole is `…`, as it is in a split entry.

use itertools::Itertools;

use super::{Builder, Line, Tree};
use crate::base::limits::{Limit, deep};
use crate::language::term::print::Token;
use crate::search::net::strings::{Half, Layer, Symbol};
use crate::views::proof::{Hypotheses, RuleName, WrappingDeduction, WrappingProof};
use crate::views::render::View;
use crate::views::render::markup::Markup;

impl Builder<'_> {
    pub(super) fn wrapping(&mut self, view: View) -> Result<Tree, Limit> {
        let net = self.net;
        if view == View::Sequent {
            return Ok(self.wrapping_sequents(&WrappingProof::of(net)));
        }
        let (deduction, hypotheses) = WrappingDeduction::of(net, |token| net.word_term(token))?;
        self.hypotheses = hypotheses.values().map(|(name, _)| name.clone()).collect();
        Ok(self.wrapping_deduction(&deduction, &hypotheses))
    }

    fn layer(&self, markup: &dyn Markup, layer: Layer) -> String {
        markup.formula(&layer.within(self.net.linked_formula(layer.at)))
    }

    fn rule(&self, (symbol, letter): RuleName, mark: Option<usize>) -> Line {
        self.line(|markup| {
            let mark = mark.map(|mark| markup.superscript(mark)).unwrap_or_default();
            markup.symbols(symbol) + &markup.words(letter) + &mark
        })
    }

    /// A type with a hole is followed by what fills it, in braces.
    fn antecedent(&self, markup: &dyn Markup, symbols: &[Symbol]) -> String {
        let (mut text, mut follows) = (String::new(), false);
        for &symbol in symbols {
            if follows && !matches!(symbol, Symbol::Of(_, Half::Second)) {
                text += ", ";
            }
            text += &match symbol {
                Symbol::Hole => markup.symbols("…"),
                Symbol::Of(layer, Half::Whole) => self.layer(markup, layer),
                Symbol::Of(layer, Half::First) => {
                    format!("({}){}", self.layer(markup, layer), markup.words("{"))
                }
                Symbol::Of(_, Half::Second) => markup.words("}"),
            };
            follows = !matches!(symbol, Symbol::Of(_, Half::First));
        }
        text
    }

    fn wrapping_sequents(&mut self, proof: &WrappingProof) -> Tree {
        let conclusion = self.line(|markup| {
            let arrow = markup.symbols(if proof.antecedent.is_empty() { "⇒ " } else { " ⇒ " });
            [self.antecedent(markup, &proof.antecedent), arrow, self.layer(markup, proof.succedent)]
                .concat()
        });
        let Some(rule) = proof.rule else { return Tree::leaf(conclusion) };
        let premises =
            proof.premises.iter().map(|it| deep(|| self.wrapping_sequents(it))).collect();
        self.infer(conclusion, self.rule(rule, None), premises)
    }

    /// The halves of a hypothesis `P` are `P.1` and `P.2`.
    fn string(&self, markup: &dyn Markup, symbols: &[Symbol], hypotheses: &Hypotheses) -> String {
        let spelt = |&symbol: &Symbol| {
            let Symbol::Of(layer, half) = symbol else { return markup.symbols("…") };
            let index = usize::from(half == Half::Second);
            let Some((name, _)) = hypotheses.get(&layer) else {
                let entry = self.net.entry(layer.at.token);
                return markup.words(entry.halves().map_or(&entry.word, |halves| halves[index]));
            };
            let mut text = String::new();
            markup.token(Token::Variable(name), &mut text);
            text + if half == Half::Whole { "" } else { [".1", ".2"][index] }
        };
        if symbols.is_empty() {
            return markup.symbols("ε");
        }
        symbols.iter().map(spelt).join(&markup.words(" "))
    }

    fn wrapping_deduction(&mut self, step: &WrappingDeduction, hypotheses: &Hypotheses) -> Tree {
        let conclusion = self.line(|markup| {
            let judgement = format!(
                "{}{}{} : {}",
                self.string(markup, &step.text, hypotheses),
                markup.symbols(" ⊢ "),
                markup.term(&step.term, None, &self.hypotheses),
                self.layer(markup, step.formula)
            );
            match (step.rule, step.mark) {
                (None, Some(mark)) => format!("[{judgement}]{}", markup.superscript(mark)),
                _ => judgement,
            }
        });
        let Some(rule) = step.rule else { return Tree::leaf(conclusion) };
        let premises = step.premises.iter();
        let premises =
            premises.map(|it| deep(|| self.wrapping_deduction(it, hypotheses))).collect();
        self.infer(conclusion, self.rule(rule, step.mark), premises)
    }
}
