//! An edit that gives a parse, and what to say of it.

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

use super::edits::{Edit, Kind, Source};
use super::slips::is_doubled;
use super::{Cause, Reason, clash};
use crate::language::frame::Frame;
use crate::lexicon::Lexicon;
use crate::search::lattice::{Choice, Lattice, Word};
use crate::search::net::Net;

/// In a net of more words, a clash between two that are apart may be an accident of the repair.
const SHORT: usize = 8;
/// The characters shown on each side of an edit.
const CONTEXT: usize = 12;
/// The most rows of entries in which a clash is looked for.
const MAX_ROWS: usize = 100;

/// A net of the sentence with an edit.
pub(super) struct Repair {
    pub net: Net,
    pub kind: Kind,
    /// In the sentence.
    pub span: Range<usize>,
    /// What stands there instead.
    pub text: String,
    /// For each token.
    origins: Vec<Origin>,
    /// The first word of the sentence's lattice that is edited.
    word: usize,
}

/// What a token is to the words of the sentence's lattice.
#[derive(Clone, Copy)]
enum Origin {
    Kept(usize),
    Replaces(usize),
    New,
}

impl Repair {
    pub fn new(net: Net, sources: &[Source], edits: &[Edit], lattice: &Lattice) -> Self {
        let made = |(token, source): (usize, &Source)| Some((token, &edits[source.edit?]));
        let made = sources.iter().enumerate().filter_map(made).collect_vec();
        let (first, last) = (made[0].1, made[made.len() - 1].1);
        let put = made.iter().filter(|(_, edit)| edit.kind != Kind::Delete);
        let mut put = put.flat_map(|&(token, _)| net.entry(token).word.split(' '));
        let text = match &first.within {
            Some(within) => within.text.clone(),
            None => put.join(if is_spaced(lattice) { " " } else { "" }),
        };
        let origin = |source: &Source| match (source.word, source.edit.map(|index| &edits[index])) {
            (Some(word), _) => Origin::Kept(word),
            (_, Some(edit)) if edit.kind != Kind::Insert && edit.within.is_none() => {
                Origin::Replaces(edit.word)
            }
            _ => Origin::New,
        };
        let (span, origins) = (
            first.span(lattice).start..last.span(lattice).end,
            sources.iter().map(origin).collect(),
        );
        Self { net, kind: first.kind, span, text, origins, word: first.word }
    }

    /// The sentence with the edit made, and cut down to `context` characters on each side of it.
    pub fn sentence(&self, lattice: &Lattice, context: usize) -> String {
        let text = lattice.source.text();
        let (before, after) = (&text[..self.span.start], &text[self.span.end..]);
        let before = match before.char_indices().rev().nth(context) {
            Some((at, c)) => format!("…{}", &before[at + c.len_utf8()..]),
            None => before.to_owned(),
        };
        let after = match after.char_indices().nth(context) {
            Some((at, _)) => format!("{}…", &after[..at]),
            None => after.to_owned(),
        };
        let space = if self.kind == Kind::Insert && is_spaced(lattice) { " " } else { "" };
        [before.as_str(), &self.text, &after].join(space).split_whitespace().join(" ")
    }

    /// What is wrong with the words that were replaced, if the net would be right with them but
    /// for one feature. Where two confusable words clash side by side, both are to blame.
    fn clash(&self, lattice: &Lattice, lexicon: &Lexicon) -> Option<(String, Range<usize>)> {
        if matches!(self.kind, Kind::Delete | Kind::Insert) {
            return None;
        }
        let choices = |(token, origin): (usize, &Origin)| {
            let (Origin::Kept(word) | Origin::Replaces(word)) = *origin else { return Vec::new() };
            let (own, used) = (self.net.tokens[token].choice, self.net.entry(token));
            let fits = |choice: &Choice| match origin {
                Origin::Kept(_) => {
                    let entry = &lattice.word(*choice).senses[choice.sense as usize].entry;
                    std::ptr::eq(Arc::as_ptr(entry), used) && choice.frame == own.frame
                }
                _ => same_shape(lattice.frame(*choice), self.net.frame(token)),
            };
            lattice.words[word].choices(word).filter(fits).collect_vec()
        };
        let rows = self.origins.iter().enumerate().map(choices).multi_cartesian_product();
        rows.take(MAX_ROWS).find_map(|row| {
            let clashes = clash::clashes(lattice, Some(lexicon), row, &self.net);
            let clash = clashes.into_iter().exactly_one().ok()?;
            let [a, b] = clash.words.map(|choice| lattice.word(choice));
            let are_next = a.to == b.from || b.to == a.from;
            let is_confusable = |word: &&Word| {
                let text = &lattice.source.text()[word.span.clone()];
                lexicon.confusables.iter().flatten().any(|known| known == text)
            };
            let both = a.span.start.min(b.span.start)..a.span.end.max(b.span.end);
            let has_edit = both.start <= self.span.start && self.span.end <= both.end;
            let are_both = are_next && has_edit && [a, b].iter().all(is_confusable);
            let span = if are_both { both } else { self.span.clone() };
            let is_sure = are_next || self.net.tokens.len() <= 1 + SHORT;
            is_sure.then_some((clash.reason.diagnostic.message, span))
        })
    }

    /// The word before an insertion, and the word after it if there is one.
    fn sides(&self, lattice: &Lattice) -> (Option<Range<usize>>, Option<Range<usize>>) {
        let kept = self.origins[1..].iter().filter_map(|origin| match origin {
            Origin::Kept(word) => Some(lattice.words[*word].span.clone()),
            _ => None,
        });
        let (mut before, after): (Vec<_>, Vec<_>) = kept.partition(|it| it.end <= self.span.start);
        (before.pop(), after.into_iter().next())
    }
}

/// One note for repairs of one kind at one place, of which the first is the best.
pub(super) fn note(repairs: &[Repair], lattice: &Lattice, lexicon: &Lexicon) -> Reason {
    let (best, text) = (&repairs[0], lattice.source.text());
    let mut offers = repairs.iter().map(|repair| format!("`{}`", repair.text)).collect_vec();
    let last = offers.pop().unwrap_or_default();
    let new = if offers.is_empty() { last } else { format!("{} or {last}", offers.join(", ")) };
    let (old, mut span) = (&text[best.span.clone()], best.span.clone());
    let message = match best.kind {
        Kind::Delete if is_doubled(lattice, &lattice.words[best.word]) => {
            span.start = text[..span.start].rfind(old).unwrap_or(span.start);
            format!("`{old}` is doubled: there is a parse with just one")
        }
        Kind::Delete => format!("there is a parse without `{old}`"),
        Kind::Insert => {
            let (before, after) = best.sides(lattice);
            let side = if before.is_some() { "after" } else { "before" };
            let next = before.or(after.clone()).unwrap_or_default();
            span = next.start..after.map_or(next.end, |after| after.end);
            format!("there is a parse with {new} {side} `{}`", &text[next])
        }
        _ => format!("there is a parse with {new} in place of `{old}`"),
    };
    let (place, sentence) = (Some(lattice.source.place(span)), best.sentence(lattice, CONTEXT));
    // A clash speaks for one repair, and in a long sentence another may be the one that was meant.
    let is_clear = repairs.len() == 1 || best.net.tokens.len() <= 1 + SHORT;
    match is_clear.then(|| best.clash(lattice, lexicon)).flatten() {
        Some((clash, span)) => {
            Reason::new(Cause::FeatureClash, clash, Some(lattice.source.place(span)))
                .hint(format!("{message}: {sentence}"))
        }
        None => Reason::new(Cause::Repair, message, place).hint(format!("this parses: {sentence}")),
    }
}

/// Whether a word that is put in needs spaces round it.
fn is_spaced(lattice: &Lattice) -> bool {
    let text = lattice.source.text().trim();
    text.contains(' ') || text.chars().all(|c| c.is_lowercase() || c.is_uppercase() || c.is_ascii())
}

fn same_shape(a: &Frame, b: &Frame) -> bool {
    let same_atoms = || a.leaves.iter().zip(&b.leaves).all(|(a, b)| a.atom.name() == b.atom.name());
    a.nodes().map(|(_, node)| node.split).eq(b.nodes().map(|(_, node)| node.split)) && same_atoms()
}
