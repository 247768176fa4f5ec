//! Why an input has no parse. Each cause is a change that would give it one, or a count that fails.

mod balance;
mod candidates;
mod clash;
mod edits;
mod halves;
mod matching;
mod repair;
mod repair_note;
mod slips;
mod stretches;

use std::sync::Arc;
use std::time::Duration;

use serde::Serialize;

use crate::base::clock::Instant;
use crate::base::limits::{Limit, Limits, Meter};
use crate::base::text::{Diagnostic, Place, Remedy, Severity};
use crate::language::frame::Frame;
use crate::lexicon::{Category, Lexicon, Origin, Weight};
use crate::search::displacement;
use crate::search::lattice::{Choice, Lattice};
use crate::search::net::{Calculus, Net, Structure, Subtype};
use crate::search::parse::Parse;
use crate::search::table::{self, Memo};

/// The kinds of [`Reason`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cause {
    /// No entry covers a part of the sentence.
    UnknownWord,
    /// There is a proof in L*.
    EmptyAntecedent,
    /// There is a parse if `B\A` is read as in CCG.
    CcgOrder,
    /// The atoms pair off, features included, but not in this order.
    WordOrder,
    /// There is a parse if features are ignored.
    FeatureClash,
    /// Nothing supplies an atom that is needed.
    MissingAtom,
    /// Nothing takes an atom that is supplied.
    LeftOverAtom,
    /// There is a parse if a word is left out, put in or replaced.
    Repair,
    /// A longest part that does parse.
    Stretch,
    /// The search for causes ran out of time. There is still no parse.
    OutOfBudget,
    /// The whole is a constituent of a context-free grammar, but not its start symbol.
    OtherSymbol,
    /// No sentence of a context-free grammar goes on with this word.
    MisplacedWord,
    /// The input is only the beginning of a sentence of a context-free grammar.
    EarlyEnd,
    /// The start symbol of a context-free grammar derives nothing.
    NoSentences,
    /// A split word, such as `rang … up`, has only one of its halves.
    MissingHalf,
}

/// One reason why an input has no parse.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Reason {
    /// Its kind.
    pub cause: Cause,
    /// What to tell the user, and where in the input.
    #[serde(flatten)]
    pub diagnostic: Diagnostic,
}

impl Reason {
    fn new(cause: Cause, message: String, place: Option<Place>) -> Self {
        let diagnostic = Diagnostic::new(Severity::Note, message);
        Self {
            cause,
            diagnostic: if let Some(place) = place { diagnostic.at(&place) } else { diagnostic },
        }
    }

    fn hint(self, hint: impl Into<Option<String>>) -> Self {
        Self { diagnostic: self.diagnostic.hint(hint), ..self }
    }

    fn remedy(self, remedy: Remedy) -> Self {
        Self { diagnostic: self.diagnostic.remedy(remedy), ..self }
    }
}

impl Parse {
    /// Why there is no net, the most useful cause first, as far as `budget` allows finding out.
    /// Empty if there is a net.
    ///
    /// ```
    /// use lambek::{Cause, Lexicon, Parser};
    ///
    /// let parse = Parser::new(Lexicon::bundled("letter")?).parse("太郎 が 書 く")?;
    /// let reasons = parse.why(std::time::Duration::from_secs(5));
    /// assert_eq!(reasons[0].cause, Cause::MissingAtom);
    /// assert_eq!(reasons[0].diagnostic.message, "`書` needs an `NP_o` that nothing supplies");
    /// # Ok::<(), lambek::Error>(())
    /// ```
    pub fn why(&self, budget: Duration) -> Vec<Reason> {
        let lattice = self.lattice();
        if !self.nets().is_zero() {
            return Vec::new();
        } else if !lattice.unknown.is_empty() {
            return lattice
                .unknown
                .iter()
                .take(MAX_UNKNOWN)
                .map(|place| unknown(place, self.lexicon()))
                .collect();
        }
        let limits = Limits { time: budget, size: MAX_SIZE, ..self.options().limits };
        let (mut reasons, stopped) = self.with_memo(|memo| {
            let (lexicon, calculus) = (self.lexicon(), self.options().calculus);
            let mut inquiry = Inquiry {
                lattice,
                lexicon,
                calculus,
                memo,
                limits,
                started: Instant::now(),
                meter: Meter::start(limits),
                reasons: Vec::new(),
                stopped: None,
            };
            inquiry.run();
            (inquiry.reasons, inquiry.stopped)
        });
        if let Some(limit) = stopped {
            let message =
                "there is no parse, and the search for why stopped at its budget".to_owned();
            let reason = Reason::new(Cause::OutOfBudget, message, None);
            reasons.push(match limit {
                Limit::Time(_) => reason.remedy(Remedy::MoreTimeForWhy),
                Limit::Cancelled => reason,
                _ => reason.hint("try a shorter part of the input".to_owned()),
            });
        }
        reasons
    }

    /// The same, where a budget of nothing means that only unknown words are wanted.
    pub(crate) fn why_if_asked(&self, budget: Duration) -> Vec<Reason> {
        let is_off = budget.is_zero() && self.lattice().unknown.is_empty();
        if is_off { Vec::new() } else { self.why(budget) }
    }
}

const MAX_UNKNOWN: usize = 10;
const MAX_SIZE: usize = 6_000_000;
/// By how much an entry may be heavier than its word's lightest, in thousandths, in each search.
const RARITIES: [i64; 2] = [500, 1_500];

fn unknown(place: &Place, lexicon: Option<&Lexicon>) -> Reason {
    let hint = lexicon.and_then(|lexicon| lexicon.near_words(place));
    Reason::new(Cause::UnknownWord, format!("unknown word `{}`", place.text()), Some(place.clone()))
        .hint(hint)
}

struct Inquiry<'i> {
    lattice: &'i Lattice,
    lexicon: Option<&'i Lexicon>,
    calculus: Calculus,
    memo: &'i mut Memo,
    limits: Limits,
    started: Instant,
    meter: Meter,
    reasons: Vec<Reason>,
    stopped: Option<Limit>,
}

impl Inquiry<'_> {
    fn run(&mut self) {
        self.reasons = halves::find(self);
        if !self.reasons.is_empty() {
            return;
        }
        if self.is_wide() { self.blame_sentence() } else { self.blame_types() }
    }

    fn is_wide(&self) -> bool {
        self.lexicon.is_some_and(|it| it.has_vocabulary() || !it.confusables.is_empty())
    }

    /// Among a wide lexicon's many entries, some nearly fit any sentence by chance. Only an edit
    /// that works is evidence.
    fn blame_sentence(&mut self) {
        let left = self.limits.time.saturating_sub(self.started.elapsed());
        // If the search for an edit runs out of time, some is kept for the stretches.
        self.meter = Meter::start(Limits { time: left - left / 4, ..self.limits });
        self.attempt(repair::find);
        if self.reasons.is_empty() {
            let time = self.limits.time.saturating_sub(self.started.elapsed());
            self.meter = Meter::start(Limits { time, ..self.limits });
            self.attempt(stretches::find);
        } else {
            self.stopped = None;
        }
    }

    /// With a few entries for each word, what is wrong with their types can be told.
    fn blame_types(&mut self) {
        self.attempt(Self::empty_antecedent);
        if !self.attempt(|inquiry| inquiry.ccg_order(false)) {
            self.attempt(|inquiry| inquiry.ccg_order(true));
        }
        if !self.reasons.is_empty() {
            return;
        }
        let clash = self.attempt(clash::find);
        let balance = self
            .attempt(|inquiry| balance::find(inquiry, clash.as_ref().map(|clash| clash.weight)));
        let in_wrong_order = balance.first().is_some_and(|reason| reason.cause == Cause::WordOrder);
        if in_wrong_order || clash.is_none() {
            self.reasons.extend(balance);
        }
        match clash {
            Some(clash) => self.reasons.extend(clash.reasons),
            None if in_wrong_order => {}
            None if self.reasons.is_empty() => self.blame_sentence(),
            None => self.attempt(stretches::find),
        }
    }

    /// A search that is too large finds nothing, and leaves the time to the others.
    fn attempt<T: Default>(&mut self, search: impl FnOnce(&mut Self) -> Result<T, Limit>) -> T {
        search(self).inspect_err(|limit| self.stopped = Some(*limit)).unwrap_or_default()
    }

    /// Searches the sentence with more and more of its rare entries, which make a search much
    /// larger, until something is found or the search is too large.
    fn with_usual_entries_first(
        &mut self,
        mut search: impl FnMut(&mut Self, &Lattice) -> Result<bool, Limit>,
    ) -> Result<bool, Limit> {
        let (whole, mut tried) = (self.lattice, 0);
        let narrowed = RARITIES.into_iter().map(|rarity| without_rare_entries(whole, rarity));
        for lattice in narrowed.chain([whole.clone()]) {
            if std::mem::replace(&mut tried, lattice.senses().count()) == tried {
                continue;
            }
            match search(self, &lattice) {
                Ok(false) => {}
                Err(limit @ Limit::Size(_)) => {
                    self.stopped = Some(limit);
                    break;
                }
                other => return other,
            }
        }
        Ok(false)
    }

    /// The best nets of a changed lattice.
    fn nets(
        &mut self,
        lattice: Lattice,
        calculus: Calculus,
    ) -> Result<impl Iterator<Item = Net> + use<>, Limit> {
        self.meter.check_time()?;
        let mut other = Memo::new(calculus);
        let memo = if calculus == self.calculus { &mut *self.memo } else { &mut other };
        let runs: Option<Box<dyn Iterator<Item = Structure>>> = if lattice.is_planar() {
            table::search(&lattice, memo, &mut self.meter)?.map(|(_, runs)| Box::new(runs) as _)
        } else {
            let proofs = displacement::Packed::new(&lattice, calculus, &mut self.meter)?;
            proofs.map(|it| Box::new(it.proofs_by_weight(self.limits).map_while(Result::ok)) as _)
        };
        let lattice = Arc::new(lattice);
        Ok(runs
            .into_iter()
            .flatten()
            .filter_map(move |structure| Net::checked(&lattice, calculus, &structure)))
    }

    fn empty_antecedent(&mut self) -> Result<(), Limit> {
        let mut frames = self.lattice.senses().flat_map(|sense| sense.frames.iter());
        if self.calculus == Calculus::WithEmpty || !frames.any(Frame::may_need_nothing) {
            return Ok(());
        }
        let Some(net) = self.nets(self.lattice.clone(), Calculus::WithEmpty)?.next() else {
            return Ok(());
        };
        let subtypes = (0..net.tokens.len()).flat_map(|token| {
            net.frame(token).nodes().map(move |(node, _)| Subtype { token, node })
        });
        let mut slashes = subtypes.filter(|&at| net.node(at).is_output_slash());
        let is_empty = |at: &Subtype| {
            let leaves = net.leaves_under(*at);
            leaves.clone().all(|leaf| leaves.contains(&net.partner(leaf)))
        };
        let wordless = || net.labelled()?.first_without_words().map(|layer| layer.at);
        if let Some(at) = if net.is_planar() { slashes.find(is_empty) } else { wordless() } {
            let (choice, wanted) = (net.tokens[at.token].choice, net.formula(at, Net::label));
            let message = format!(
                "a proof needs an empty antecedent: {} would take `{wanted}` from no words at all",
                name(self.lattice, choice)
            );
            self.reasons.push(
                Reason::new(Cause::EmptyAntecedent, message, place(self.lattice, choice))
                    .remedy(Remedy::AllowEmpty),
            );
        }
        Ok(())
    }

    /// Returns whether that is the cause.
    fn ccg_order(&mut self, chained: bool) -> Result<bool, Limit> {
        let Lattice { signature, relevance, .. } = self.lattice;
        // Whoever writes sets or arrows has read the notation.
        if self.lattice.senses().any(|it| it.entry.category.ty.has_set() || !it.is_planar()) {
            return Ok(false);
        }
        let turned = |category: &Category| {
            Category::new(
                category.id,
                category.ty.result_first(chained),
                category.polarity,
                signature,
            )
        };
        let lattice = self
            .lattice
            .with_frames(|sense| turned(&sense.entry.category).unfold(signature, relevance))?;
        let Some(net) = self.nets(lattice, self.calculus)?.next() else { return Ok(false) };
        let changed = (1..net.tokens.len()).chain([0]).find(|&token| {
            net.entry(token).category.text != turned(&net.entry(token).category).text
        });
        if let Some(token) = changed {
            let (choice, category) = (net.tokens[token].choice, &net.entry(token).category);
            let message = "the types seem to be in CCG's order, with the result first: read that way, they give a parse".to_owned();
            let hint = format!(
                "here `A\\B` takes an A on its left, so for {} write `{}`, not `{}`",
                name(self.lattice, choice),
                turned(category).text,
                category.text
            );
            self.reasons.push(
                Reason::new(Cause::CcgOrder, message, place(self.lattice, choice)).hint(hint),
            );
        }
        Ok(changed.is_some())
    }
}

fn without_rare_entries(lattice: &Lattice, rarity: i64) -> Lattice {
    let mut lattice = lattice.clone();
    for word in &mut lattice.words[1..] {
        let lightest = word.senses.iter().map(|sense| sense.entry.weight).min().unwrap_or_default();
        word.senses.retain(|sense| sense.entry.weight <= lightest + Weight::thousandths(rarity));
    }
    lattice
}

/// How a message speaks of a word.
fn name(lattice: &Lattice, choice: Choice) -> String {
    let entry = lattice.entry(choice);
    match entry.origin {
        _ if choice.word == 0 => "the goal".to_owned(),
        Origin::Given => format!("`{}` ({})", entry.category.text, entry.word),
        _ => format!("`{}`", entry.word),
    }
}

/// The goal of a sentence is nowhere in it.
fn place(lattice: &Lattice, choice: Choice) -> Option<Place> {
    let span = lattice.word(choice).span.clone();
    (!span.is_empty()).then(|| lattice.source.place(span))
}
