//! What `eval` and `entails` share: their inputs are sentences or terms.

use std::path::Path;

use clap::Args;

use super::answer::{Answer, Status};
use super::options::Engine;
use super::output::{Format, Output};
use super::printer;
use crate::base::error::Error;
use crate::base::text::Encoding;
use crate::doors::json;
use crate::lexicon::{Lexicon, Root};
use crate::meaning::logic::{Postulates, Reasoner, is_no_parse};
use crate::search::parse::Parser;

#[derive(Args)]
pub(super) struct Language {
    /// Take terms and formulas, not sentences
    #[arg(short, long)]
    pub terms: bool,
    /// A lexicon file, or the name of a bundled lexicon [default: japanese]
    #[arg(short, long, value_name = "FILE|NAME")]
    lexicon: Option<String>,
    /// The type that a sentence must have, in place of the lexicon's goals
    #[arg(short, long, value_name = "TYPE", conflicts_with = "terms")]
    goal: Option<String>,
    #[command(flatten)]
    engine: Engine,
}

impl Language {
    /// Loads what the flags name. Beside `--terms`, a lexicon gives only its postulates.
    pub fn with_reasoner<T>(
        &self,
        encoding: Encoding,
        work: impl FnOnce(Reasoner<'_>) -> T,
    ) -> Result<T, Error> {
        let options = self.engine.options();
        let named = self.lexicon.as_ref().map(|name| Root::named(name, Path::new(""), encoding));
        if self.terms {
            let lexicon = named.map(|root| Lexicon::load(&root)).transpose()?;
            lexicon.iter().for_each(|lexicon| printer::remark_on_lexicon(lexicon.remarks()));
            let postulates = lexicon.as_ref().map(Postulates::of).unwrap_or_default();
            return Ok(work(Reasoner::for_terms(options.limits).with_postulates(&postulates)));
        }
        let lexicon = Lexicon::load(&named.unwrap_or(Root::Bundled("japanese")))?;
        printer::remark_on_lexicon(lexicon.remarks());
        let lexicon =
            self.goal.iter().try_fold(lexicon, |lexicon, goal| lexicon.with_goal(goal))?;
        Ok(work(Reasoner::new(&Parser::with_options(lexicon, options))))
    }

    /// Reports a sentence with no parse, and passes any other error on.
    pub fn refuse(
        &self,
        error: Error,
        input: &str,
        output: &Output,
        answer: &mut Answer<'_>,
    ) -> Result<Status, Error> {
        if !is_no_parse(&error) {
            return Err(error);
        }
        if output.format == Format::Json {
            json::failure(error.diagnostics(), answer);
            return Ok(Status::Failure);
        }
        output.stand_in("no parse", answer);
        answer.remark_here(&error.diagnostics()[0].message);
        error.diagnostics()[1..].iter().for_each(|reason| answer.diagnose(reason));
        if input.contains(['(', '∀', '∃', '∧', '→', 'λ']) {
            answer.remark("note: for formulas, add `--terms`");
        } else if self.lexicon.is_none() && input.is_ascii() {
            answer.remark(
                "note: the default lexicon is Japanese; for English, add `--lexicon english`",
            );
        }
        Ok(Status::Failure)
    }
}
