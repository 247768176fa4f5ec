//! The library's advice, in terms of this command's flags.

use crate::base::text::{Diagnostic, Remedy};

pub(super) fn with_flags(diagnostic: &Diagnostic) -> Diagnostic {
    diagnostic.reworded(|remedy| Some(hint(remedy)))
}

pub(super) fn hint(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::MoreTime => "raise it with --max-seconds",
        Remedy::MoreSize => "raise it with --max-size",
        Remedy::MoreSteps => "it may never stop; if it does, raise --max-steps",
        Remedy::MoreBudget => "raise it with --budget",
        Remedy::MoreTimeForWhy => "raise it with --why-seconds",
        Remedy::FewerResults => "ask for fewer with --limit",
        Remedy::AllowEmpty => "the calculus L forbids that; --allow-empty gives L*",
        Remedy::NoTable => "this is a bug in lambek; `--no-table` does without the table",
        Remedy::OtherStart => "choose another with --start",
        Remedy::NameEncoding => "save the text as UTF-8, or name its encoding with --encoding",
        Remedy::Guess => "--guess gives it tags by its form",
    }
}
