//! What a suite says of a sentence's first reading: its value in a model, and what follows from it.

use std::path::{Path, PathBuf};

use super::Expected;
use crate::base::error::Error;
use crate::base::text::syntax::{Fault, quoted, whole};
use crate::base::text::{Encoding, Source};
use crate::language::term::Term;
use crate::language::term::read::{Remarks, term};
use crate::meaning::logic::{Answer, Model, Reasoner, Value, is_no_parse};

pub(super) enum Claim {
    /// A further premise, for the claims below it.
    Given(String),
    Answer(Answer, String),
    /// A truth value, or none for undefined, in the model of this file.
    Value(Option<bool>, PathBuf, Encoding),
    Formula(Term),
}

impl Claim {
    /// Each has a colon, which keeps it apart from a term.
    pub fn read<'s>(
        line: &'s str,
        folder: &Path,
        encoding: Encoding,
        remarks: &Remarks<'s>,
    ) -> Result<Option<Self>, Fault<'s>> {
        let Some((keyword, rest)) = line.split_once(':') else { return Ok(None) };
        let text = whole("text", rest, quoted).unwrap_or_else(|_| rest.trim().to_owned());
        let (file, is_blank) = (folder.join(text.replace('\\', "/")), text.is_empty());
        let claim = match keyword.split_whitespace().collect::<Vec<_>>()[..] {
            ["given"] => Self::Given(text),
            ["entails"] => Self::Answer(Answer::Yes, text),
            ["contradicts"] => Self::Answer(Answer::No, text),
            ["leaves", "open"] => Self::Answer(Answer::Unknown, text),
            ["true", "in"] => Self::Value(Some(true), file, encoding),
            ["false", "in"] => Self::Value(Some(false), file, encoding),
            ["undefined", "in"] => Self::Value(None, file, encoding),
            ["logic"] => Self::Formula(term(rest, remarks)?),
            _ => return Ok(None),
        };
        let wanted = if matches!(claim, Self::Value(..)) { "a model's file" } else { "a sentence" };
        if is_blank { Err(Fault::expected(wanted, rest)) } else { Ok(Some(claim)) }
    }

    /// How it fails, if it does.
    fn fault(&self, premises: &[&str], reasoner: &Reasoner<'_>) -> Result<Option<String>, Error> {
        let first = || reasoner.statements(premises[0], 1).map(|mut all| all.swap_remove(0));
        Ok(match self {
            Self::Given(_) => None,
            Self::Formula(wanted) => {
                let formula = first()?.formula;
                let is_same = formula.means_the_same(wanted, reasoner.limits())?;
                (!is_same).then(|| format!("the logical form is `{formula}`, not `{wanted}`"))
            }
            Self::Value(wanted, file, encoding) => {
                let value = reasoner.evaluate(&first()?, &Model::open_as(file, *encoding)?)?;
                let is_undefined = matches!(value, Value::Undefined(_));
                let fits = wanted.map_or(is_undefined, |wanted| value.truth() == Some(wanted));
                (!fits).then(|| format!("in {} it is {value}", file.display()))
            }
            Self::Answer(wanted, hypothesis) => {
                let decision = reasoner.entails(premises, hypothesis)?;
                match decision.remark {
                    Some(why) if decision.answer == Answer::Undecided => return Err(why.into()),
                    _ => (decision.answer != *wanted).then(|| {
                        format!(
                            "for `{hypothesis}` the answer is {}, not {wanted}",
                            decision.answer
                        )
                    }),
                }
            }
        })
    }
}

/// How the claims among these expectations fail. Only a limit is an error.
pub(super) fn faults(
    sentence: &str,
    expected: &[(usize, Expected)],
    reasoner: &Reasoner<'_>,
) -> Result<Vec<String>, Error> {
    let (mut premises, mut faults) = (vec![sentence], Vec::new());
    for (_, expected) in expected {
        let Expected::Claim(claim) = expected else { continue };
        if let Claim::Given(premise) = claim {
            premises.push(premise);
        }
        match claim.fault(&premises, reasoner) {
            Ok(fault) => faults.extend(fault),
            Err(error) if error.is_limit() => return Err(error),
            Err(error) if is_no_parse(&error) => {
                faults.push(error.diagnostics()[0].message.clone())
            }
            Err(error) => faults.extend(error.diagnostics().iter().map(|it| match &it.location {
                Some(at) if at.file != Source::INPUT => {
                    format!("{}:{}: {}", at.file, at.line, it.message)
                }
                _ => it.message.clone(),
            })),
        }
    }
    Ok(faults)
}
