//! Finds the cheapest edits that give a sentence a parse. Each is checked on the edited text.

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

use super::edits::{Edit, Kind, Source, edited};
use super::slips::Slips;
use super::{Cause, Inquiry, Reason, clash};
use crate::frame::Frame;
use crate::lattice::{Choice, Lattice};
use crate::lexicon::{Lexicon, Weight};
use crate::limits::Limit;
use crate::net::Net;
use crate::table::Packed;

/// An edit elsewhere is given too, if it is dearer than the best by no more than this, in thousandths.
const RIVAL: i64 = 1_500;
/// The searches in one round.
const MAX_SEARCHES: usize = 4;
/// In a net of more words, a clash between two that are apart may be an accident of the repair.
const SHORT: usize = 8;
/// The characters shown on each side of an edit.
const CONTEXT: usize = 12;

/// A net of the sentence with an edit.
struct Repair {
    net: Net,
    /// For each token.
    sources: Vec<Source>,
    kind: Kind,
    /// In the sentence.
    span: Range<usize>,
    /// What stands there instead.
    text: String,
}

/// Adds at most so many repairs, each at another place.
pub(super) fn find(inquiry: &mut Inquiry<'_>, most: usize) -> Result<(), Limit> {
    let Some(lexicon) = inquiry.lexicon else { return Ok(()) };
    let (slips, known) = (Slips::new(inquiry.lattice, lexicon)?, inquiry.reasons.len());
    round(inquiry, lexicon, &slips, slips.likely(), most)?;
    if inquiry.reasons.len() == known {
        round(inquiry, lexicon, &slips, [slips.pairs(), slips.insertions()].concat(), 1)?;
    }
    Ok(())
}

fn round(
    inquiry: &mut Inquiry<'_>,
    lexicon: &Lexicon,
    slips: &Slips<'_>,
    mut edits: Vec<Edit>,
    most: usize,
) -> Result<(), Limit> {
    let (lattice, mut found, mut dearest) = (inquiry.lattice, 0, None);
    for _ in 0..MAX_SEARCHES {
        let Some((repair, viable)) = cheapest(inquiry, &edits)? else { break };
        let weight = repair.net.weight();
        if dearest.is_some_and(|dearest| weight > dearest) {
            break;
        }
        let holds = repair.holds(inquiry, lexicon)?;
        if holds {
            inquiry.reasons.push(repair.reason(lattice, lexicon, slips, &edits));
            dearest.get_or_insert(weight + Weight::thousandths(RIVAL));
            found += 1;
        }
        let is_spent = |&index: &usize| {
            let span = edits[index].span(lattice);
            let is_near = span.start <= repair.span.end && repair.span.start <= span.end;
            holds && is_near || repair.sources.iter().any(|source| source.edit == Some(index))
        };
        edits = viable
            .into_iter()
            .filter(|index| !is_spent(index))
            .map(|index| edits[index].clone())
            .collect();
        if found == most {
            break;
        }
    }
    Ok(())
}

/// The best repair, and all the edits that are in some net.
fn cheapest(
    inquiry: &mut Inquiry<'_>,
    edits: &[Edit],
) -> Result<Option<(Repair, Vec<usize>)>, Limit> {
    if edits.is_empty() {
        return Ok(None);
    }
    inquiry.meter.check_time()?;
    let (lattice, sources) = edited(inquiry.lattice, edits);
    let Some(packed) = Packed::new(&lattice, inquiry.memo, &mut inquiry.meter)? else {
        return Ok(None);
    };
    let ends = packed.links(inquiry.memo).flat_map(|(_, ends)| ends);
    let viable = ends.filter_map(|end| sources[end.word].edit).unique().sorted().collect();
    let lattice = Arc::new(lattice);
    let best = packed.runs([]).next();
    let Some(net) = best.and_then(|structure| Net::checked(&lattice, inquiry.calculus, &structure))
    else {
        return Ok(None);
    };
    let sources = net.tokens.iter().map(|token| sources[token.choice.word as usize]).collect_vec();
    let made = sources
        .iter()
        .enumerate()
        .filter_map(|(token, source)| Some((token, &edits[source.edit?])));
    let made = made.collect_vec();
    let (first, last) = (made[0].1, made[made.len() - 1].1);
    let put = made.iter().filter(|(_, edit)| edit.kind != Kind::Delete);
    let space = if is_spaced(inquiry.lattice) { " " } else { "" };
    let text = put.flat_map(|&(token, _)| net.entry(token).word.split(' ')).join(space);
    let span = first.span(inquiry.lattice).start..last.span(inquiry.lattice).end;
    Ok(Some((Repair { kind: first.kind, net, sources, span, text }, viable)))
}

/// Whether a word that is put in needs spaces round it.
fn is_spaced(lattice: &Lattice) -> bool {
    let text = lattice.source.text().trim();
    text.contains(' ') || text.chars().all(|c| c.is_lowercase() || c.is_uppercase() || c.is_ascii())
}

impl Repair {
    /// The sentence with the edit made, and cut down to `context` characters on each side of it.
    fn sentence(&self, lattice: &Lattice, context: usize) -> String {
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

    /// Whether the edited text has the net's words. Other words may overrule them there.
    fn holds(&self, inquiry: &mut Inquiry<'_>, lexicon: &Lexicon) -> Result<bool, Limit> {
        let text = self.sentence(inquiry.lattice, usize::MAX);
        let Ok(mut lattice) = Lattice::of_sentence(&text, lexicon) else { return Ok(false) };
        for word in &mut lattice.words[1..] {
            word.senses.retain(|sense| {
                let mut entries = self.net.entries();
                entries.any(|used| {
                    used.category.id == sense.entry.category.id && used.word == sense.entry.word
                })
            });
        }
        lattice.words.retain(|word| !word.senses.is_empty());
        Ok(lattice.unknown.is_empty() && inquiry.nets(lattice, inquiry.calculus)?.next().is_some())
    }

    fn reason(
        &self,
        lattice: &Lattice,
        lexicon: &Lexicon,
        slips: &Slips<'_>,
        edits: &[Edit],
    ) -> Reason {
        let (old, new) = (&lattice.source.text()[self.span.clone()], &self.text);
        let edit = self.sources.iter().find_map(|source| source.edit).map(|index| &edits[index]);
        let word = &lattice.words[edit.map_or(0, |edit| edit.word)];
        let (mut span, sentence) = (self.span.clone(), self.sentence(lattice, CONTEXT));
        let message = match self.kind {
            Kind::Delete if slips.is_doubled(word) => {
                span.start = lattice.source.text()[..span.start].rfind(old).unwrap_or(span.start);
                format!("`{old}` is doubled: there is a parse with just one")
            }
            Kind::Delete => format!("there is a parse without `{old}`"),
            Kind::Insert => {
                // The words on each side of the gap.
                let mut tokens =
                    (1..self.net.tokens.len()).filter(|&token| self.sources[token].edit.is_none());
                let spans = tokens
                    .by_ref()
                    .map(|token| self.net.lattice.word(self.net.tokens[token].choice).span.clone());
                let (before, after): (Vec<_>, Vec<_>) =
                    spans.partition(|other| other.end <= span.start);
                let sides = before.last().into_iter().chain(after.first()).collect_vec();
                span = sides[0].start..sides[sides.len() - 1].end;
                let (side, next) =
                    if before.is_empty() { ("before", sides[0]) } else { ("after", sides[0]) };
                format!(
                    "there is a parse with `{new}` {side} `{}`",
                    &lattice.source.text()[next.clone()]
                )
            }
            _ => format!("there is a parse with `{new}` in place of `{old}`"),
        };
        let place = Some(lattice.source.place(span));
        match self.clash(lattice, lexicon, edits) {
            Some(clash) => Reason::new(Cause::FeatureClash, clash, place)
                .hint(format!("{message}: {sentence}")),
            None => {
                Reason::new(Cause::Repair, message, place).hint(format!("this parses: {sentence}"))
            }
        }
    }

    /// What is wrong with the words that were replaced, if the net would be right with them but
    /// for one feature.
    fn clash(&self, lattice: &Lattice, lexicon: &Lexicon, edits: &[Edit]) -> Option<String> {
        if matches!(self.kind, Kind::Delete | Kind::Insert) {
            return None;
        }
        let choices = |(token, source): (usize, &Source)| match (source.word, source.edit) {
            (None, Some(edit)) => {
                let word = edits[edit].word;
                let fits =
                    |choice: &Choice| same_shape(lattice.frame(*choice), self.net.frame(token));
                lattice.words[word].choices(word).filter(fits).collect_vec()
            }
            (word, _) => {
                vec![Choice { word: word.unwrap_or(0) as u32, ..self.net.tokens[token].choice }]
            }
        };
        let rows = self.sources.iter().enumerate().map(choices).multi_cartesian_product();
        rows.take(100).find_map(|row| {
            let clash = clash::clashes(lattice, Some(lexicon), row, &self.net)
                .into_iter()
                .exactly_one()
                .ok()?;
            let [a, b] = clash.words.map(|choice| lattice.word(choice));
            let is_sure = self.net.tokens.len() <= 1 + SHORT || a.to == b.from || b.to == a.from;
            is_sure.then_some(clash.reason.diagnostic.message)
        })
    }
}

fn same_shape(a: &Frame, b: &Frame) -> bool {
    let same_atoms = || a.leaves.iter().zip(&b.leaves).all(|(a, b)| a.atom.name() == b.atom.name());
    a.nodes().map(|(_, node)| node.split).eq(b.nodes().map(|(_, node)| node.split)) && same_atoms()
}
