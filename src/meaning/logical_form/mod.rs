//! The logical form of a reading: the formula that the lexicon's rules make of its term.
//!
//! The term is read off the net again, and this time each constant remembers its word (`words.rs`).
//! A phrase that the term has copied gets a variable (`sharing.rs`). The rules rewrite
//! `formula(TERM)` (`rewrite.rs`), and what they marked for the top is taken there (`tidy.rs`).

mod primitives;
mod rewrite;
mod sharing;
mod tidy;
mod words;

use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::language::term::{Name, Term};
use crate::lexicon::postulate::Postulate;
use crate::lexicon::rules::Rules;
use crate::search::parse::Reading;
use rewrite::Rewriter;

pub(crate) struct LogicalForm {
    pub formula: Term,
    /// What holds in any problem that the sentence is part of.
    pub assumptions: Vec<Postulate>,
    /// The constants that name different things.
    pub names: Vec<Name>,
    /// For each word, the constants that it may have brought.
    pub constants: Vec<Vec<Name>>,
}

impl Reading {
    /// The formula that `eval` and `entails` use. If the lexicon has no rules for logic, that is
    /// the term itself.
    ///
    /// ```
    /// let parser = lambek::Parser::new(lambek::Lexicon::bundled("japanese")?);
    /// let reading = parser.parse("太郎が走った")?.readings().next().unwrap()?;
    /// assert_eq!(reading.formula()?.to_string(), "∃e.(走る(e) ∧ ga(e, 太郎) ∧ past(e))");
    /// # Ok::<(), lambek::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the rules are malformed, none fits a part of the term, or they reach a limit.
    pub fn formula(&self) -> Result<Term, Error> {
        Ok(self.logical_form(&Limits::default())?.formula)
    }

    pub(crate) fn logical_form(&self, limits: &Limits) -> Result<LogicalForm, Error> {
        let Some(logic) = &self.net.lattice.logic else {
            let constants = self.net.entries().map(|entry| entry.term.constants()).collect();
            let (assumptions, names) = Default::default();
            return Ok(LogicalForm { formula: self.term().clone(), assumptions, names, constants });
        };
        let rules = logic.rules()?;
        let (term, words) = words::described(&self.net, logic, rules, limits)?;
        let term = sharing::with_copies_bound(&term, &words)?;
        let mut constants = vec![Vec::new(); self.net.entries().count()];
        words.iter().for_each(|word| constants[word.token - 1].push(word.lemma.clone()));
        let formula = Rewriter::rewrite(rules, &words, "formula", &[term], limits.steps)?;
        Ok(LogicalForm { constants, ..tidy::tidied(&formula) })
    }
}

/// What the rules make of a fact about two words.
pub(crate) fn postulate(
    rules: &Rules,
    [first, relation, second]: [&Name; 3],
    limits: &Limits,
) -> Result<Postulate, Error> {
    let arguments = [first, relation, second].map(|name| Term::constant(name.clone()));
    let term =
        tidy::tidied(&Rewriter::rewrite(rules, &[], "fact", &arguments, limits.steps)?).formula;
    Ok(Postulate { label: Some(format!("{first} {relation} {second}").into()), term, place: None })
}
