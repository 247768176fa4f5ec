//! The settings that a message can advise changing.

/// A change of settings that would help. A command has a flag for it, a page a control and a
/// program an argument, so each words it for itself: see [`Diagnostic::reworded`].
///
/// [`Diagnostic::reworded`]: crate::Diagnostic::reworded
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Raise [`Limits::time`](crate::Limits::time).
    MoreTime,
    /// Raise [`Limits::size`](crate::Limits::size).
    MoreSize,
    /// Raise [`Limits::steps`](crate::Limits::steps).
    MoreSteps,
    /// Raise [`Limits::budget`](crate::Limits::budget).
    MoreBudget,
    /// Give [`Parse::why`](crate::Parse::why) longer.
    MoreTimeForWhy,
    /// Ask for fewer results.
    FewerResults,
    /// Use [`Calculus::WithEmpty`](crate::Calculus::WithEmpty).
    AllowEmpty,
    /// Use [`Search::Backtracking`](crate::Search::Backtracking).
    NoTable,
    /// Set [`cfg::Options::guess`](crate::workbench::cfg::Options::guess).
    Guess,
    /// Give an [`Encoding`](crate::Encoding).
    NameEncoding,
    /// Use [`Grammar::with_start`](crate::workbench::cfg::Grammar::with_start).
    OtherStart,
}

impl Remedy {
    /// In words that suit any caller.
    pub(super) fn hint(self) -> &'static str {
        match self {
            Self::MoreTime => "raise the limit on time",
            Self::MoreSize => "raise the limit on size",
            Self::MoreSteps => "it may never stop; if it does, raise the limit on steps",
            Self::MoreBudget => "raise the budget",
            Self::MoreTimeForWhy => "give that search more time",
            Self::FewerResults => "ask for fewer",
            Self::AllowEmpty => "the calculus L forbids that; allowing empty antecedents gives L*",
            Self::NoTable => "this is a bug in lambek; the backtracking search needs no table",
            Self::OtherStart => "another start symbol can be chosen",
            Self::NameEncoding => "save the text as UTF-8, or name its encoding",
            Self::Guess => "guessing would give it tags by its form",
        }
    }
}
