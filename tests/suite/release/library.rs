//! The library's API at the first release. The compiler is the judge: each function is given the
//! type that it had, and each type is asked for its fields, variants and traits.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::process::ExitCode;
use std::str::FromStr;
use std::time::Duration;

use lambek::cfg::{self, Cell, Chart, Grammar, Posterior, Tree, Trees};
use lambek::{
    Calculus, Cause, Check, Count, Diagnostic, Error, Lexicon, Limits, Lines, Location, Options,
    Outcome, Parse, Parser, Reading, Readings, Reason, Reduction, Report, Search, Severity, Style,
    Suite, Term, UnusedEntry, Verdict, View, Word,
};
use serde::Serialize;

type Or<T> = Result<T, Error>;

macro_rules! functions {
    ($($function:expr => $signature:ty;)*) => { $(const _: $signature = $function;)* };
}

macro_rules! fields {
    ($($owner:ty { $($field:ident: $ty:ty),* })*) => {
        $($(const _: fn($owner) -> $ty = |owner| owner.$field;)*)*
    };
}

macro_rules! traits {
    ($([$($bound:tt)*]: $($ty:ty),*;)*) => {
        $(const _: () = {
            const fn has<T: $($bound)*>() {}
            $(has::<$ty>();)*
        };)*
    };
}

functions! {
    lambek::run_command_line => fn() -> ExitCode;
    lambek::prove => fn(&str, &Options) -> Or<Parse>;
    lambek::html_page => fn(&str, &str) -> String;
    lambek::latex_document => fn(&str) -> String;
    || Lexicon::bundled_names().collect() => fn() -> Vec<&'static str>;
    Lexicon::bundled => fn(&str) -> Or<Lexicon>;
    Lexicon::open => fn(String) -> Or<Lexicon>;
    Lexicon::from_text => fn(&str) -> Or<Lexicon>;
    Lexicon::with_goal => fn(Lexicon, &str) -> Or<Lexicon>;
    Lexicon::entry_count => fn(&Lexicon) -> usize;
    Parser::new => fn(Lexicon) -> Parser;
    Parser::with_options => fn(Lexicon, Options) -> Parser;
    Parser::lexicon => fn(&Parser) -> &Lexicon;
    Parser::parse => fn(&Parser, &str) -> Or<Parse>;
    Parse::nets => fn(&Parse) -> &Count;
    Parse::readings => fn(Parse) -> Readings;
    Parse::why => fn(&Parse, Duration) -> Vec<Reason>;
    Readings::is_complete => fn(&Readings) -> bool;
    Readings::ran_out_of_budget => fn(&Readings) -> bool;
    Reading::term => fn(&Reading) -> &Term;
    Reading::unreduced => fn(&Reading) -> &Term;
    Reading::words => fn(&Reading) -> Vec<Word>;
    Reading::profile => fn(&Reading) -> Vec<usize>;
    Reading::links => fn(&Reading) -> Vec<(usize, usize)>;
    Reading::weight => fn(&Reading) -> f64;
    Reading::to_text => fn(&Reading, View, Style) -> Or<String>;
    Reading::to_svg => fn(&Reading, View) -> Or<String>;
    Reading::to_latex => fn(&Reading, View) -> Or<String>;
    Reading::to_html => fn(&Reading, View) -> Or<String>;
    Reading::to_dot => fn(&Reading) -> Or<String>;
    Count::is_zero => fn(&Count) -> bool;
    Count::is_infinite => fn(&Count) -> bool;
    Count::to_u64 => fn(&Count) -> Option<u64>;
    Term::to_ascii => fn(&Term) -> String;
    Term::to_latex => fn(&Term) -> String;
    Term::normalise => fn(&Term, &Limits) -> Or<Term>;
    Term::means_the_same => fn(&Term, &Term, &Limits) -> Or<bool>;
    Term::reduction => fn(&Term) -> Or<Reduction>;
    |reduction| reduction.terms().collect() => fn(&Reduction) -> Vec<&Term>;
    Reduction::to_text => fn(&Reduction, Style) -> String;
    Reduction::to_latex => fn(&Reduction) -> String;
    Error::diagnostics => fn(&Error) -> &[Diagnostic];
    Error::is_limit => fn(&Error) -> bool;
    Diagnostic::render => fn(&Diagnostic, bool) -> String;
    Lines::new => fn(&str, std::io::Stdin) -> Lines<'static>;
    Check::of_file => fn(String) -> Check;
    Check::of_text => fn(&str) -> Check;
    Suite::open => fn(String) -> Or<Suite>;
    Suite::run => fn(&Suite, &Options) -> Or<Report>;
    Suite::update => fn(&Suite, &Report) -> Or<usize>;
    Report::passed => fn(&Report) -> bool;
    Report::merge => fn(&mut Report, Report);
    Report::unused_entries => fn(&Report) -> Vec<UnusedEntry>;
    Grammar::open => fn(String) -> Or<Grammar>;
    Grammar::from_text => fn(&str) -> Or<Grammar>;
    Grammar::with_start => fn(Grammar, &str) -> Or<Grammar>;
    Grammar::remarks => fn(&Grammar) -> &[Diagnostic];
    Grammar::has_probabilities => fn(&Grammar) -> bool;
    Grammar::to_cnf => fn(&Grammar, &Limits) -> Or<String>;
    Grammar::parse => fn(&Grammar, &str, &cfg::Options) -> Or<Chart>;
    Chart::count => fn(&Chart) -> &Count;
    Chart::unknown_words => fn(&Chart) -> Vec<Diagnostic>;
    Chart::guessed_words => fn(&Chart) -> Vec<&str>;
    Chart::columns => fn(&Chart) -> Vec<&str>;
    Chart::cells => fn(&Chart) -> Or<Vec<Cell>>;
    Chart::inside => fn(&Chart) -> Or<f64>;
    Chart::posteriors => fn(&Chart) -> Or<Vec<Posterior>>;
    Chart::trees => fn(Chart) -> Trees;
    Chart::to_text => fn(&Chart, Style) -> Or<String>;
    Tree::logprob => fn(&Tree) -> f64;
    Tree::to_text => fn(&Tree, Style) -> Or<String>;
    Tree::to_svg => fn(&Tree) -> Or<String>;
    Tree::to_latex => fn(&Tree) -> Or<String>;
    Tree::to_dot => fn(&Tree) -> String;
}

fields! {
    Options { calculus: Calculus, search: Search, limits: Limits }
    cfg::Options { guess: bool, limits: Limits }
    Limits { time: Duration, size: usize, steps: usize, budget: usize }
    Style { ascii: bool, colour: bool, width: Option<usize> }
    Word { text: String, category: String, term: Term, guessed: bool }
    Diagnostic { severity: Severity, message: String, hint: Option<String> }
    Diagnostic { location: Option<Box<Location>> }
    Location { file: String, line: usize, column: usize, length: usize }
    Reason { cause: Cause, diagnostic: Diagnostic }
    Check { entries: usize, problems: Vec<Diagnostic>, constants: BTreeMap<String, String> }
    Report { outcomes: Vec<Outcome> }
    Outcome { sentence: String, location: Location, verdict: Verdict, why: Vec<Reason> }
    Outcome { messages: Vec<String>, missing: Vec<String>, extra: Vec<String> }
    UnusedEntry { entry: String, location: Location }
    Cell { start: usize, end: usize, symbols: Vec<(String, Count)> }
    Posterior { symbol: String, start: usize, end: usize, text: String, posterior: f64 }
}

traits! {
    [Copy + Default + Debug]: Options, cfg::Options, Limits, Style, Calculus, Search;
    [Copy + Eq]: Options, Limits, Calculus, Search, Cause, Verdict;
    [Copy + Ord + Debug]: Severity, View;
    [Hash]: View;
    [Clone + Debug + Send + Sync]: Lexicon, Reading, Word, Term, Count, Grammar, Tree, Error, Report;
    [Debug + Send + Sync]: Parser, Suite;
    [Debug + Send]: Parse, Readings, Chart, Trees;
    [Clone + Eq + Display]: Term, Count, Diagnostic, Error;
    [Display]: Tree;
    [Default]: Count, Report;
    [From<u64>]: Count;
    [FromStr<Err = Error>]: Term;
    [std::error::Error + From<Diagnostic>]: Error;
    [Clone + Debug + Serialize]: Diagnostic, Location, Reason, Check, Outcome, UnusedEntry, Posterior;
    [Iterator<Item = Or<Reading>>]: Readings;
    [Iterator<Item = Or<Tree>>]: Trees;
    [Iterator<Item = Result<String, Diagnostic>>]: Lines<'static>;
}

const _: () = {
    use {Cause::*, View::*};
    let _ = [Calculus::Lambek, Calculus::WithEmpty];
    let _ = [Search::Table, Search::Backtracking];
    let _ = [Severity::Note, Severity::Warning, Severity::Error, Severity::Limit];
    let _ = [Verdict::Passed, Verdict::Failed, Verdict::Limit];
    let _ = [Words, Net, Run, Trip, Steps, Derivation, Sequent, Profile];
    let _ = [UnknownWord, EmptyAntecedent, CcgOrder, WordOrder, FeatureClash];
    let _ = [MissingAtom, LeftOverAtom, Stretch, OutOfBudget];
};
