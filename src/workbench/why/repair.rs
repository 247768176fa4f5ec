//! Finds the cheapest edits that give a sentence a parse. Each is checked on the edited text.

use std::ops::Range;

use itertools::Itertools;

use super::Inquiry;
use super::candidates::Candidates;
use super::edits::{Edit, Kind};
use super::repair_note::{Repair, note};
use super::slips::{self, Slips};
use crate::base::limits::Limit;
use crate::lexicon::{Lexicon, Weight};
use crate::search::lattice::{Lattice, Sense, Vertex};

/// Another edit is given too, if it is dearer than the best by no more than this, in thousandths.
const RIVAL: i64 = 1_250;
/// The most notes, and the most words that one of them offers.
const MAX_PLACES: usize = 3;
const MAX_OFFERS: usize = 3;
/// The most candidates of one search that are checked.
const MAX_CHECKS: usize = 12;

/// Tries the likelier and cheaper searches first, and stops at one that finds something.
pub(super) fn find(inquiry: &mut Inquiry<'_>) -> Result<(), Limit> {
    let (Some(lexicon), whole) = (inquiry.lexicon, inquiry.lattice) else { return Ok(()) };
    let mut works = |edits: &[Edit]| {
        inquiry
            .with_usual_entries_first(|inquiry, sentence| round(inquiry, lexicon, sentence, edits))
    };
    if !works(&slips::doubles(whole))? && !works(&Slips::in_sentence(whole, lexicon)?.likely()?)? {
        works(&Slips::all(whole, lexicon)?.insertions())?;
    }
    Ok(())
}

/// Adds a note for each of the best places, and returns whether there is one.
fn round(
    inquiry: &mut Inquiry<'_>,
    lexicon: &Lexicon,
    sentence: &Lattice,
    edits: &[Edit],
) -> Result<bool, Limit> {
    if edits.is_empty() {
        return Ok(false);
    }
    let mut places = Vec::new();
    let searched = gather(inquiry, lexicon, sentence, edits, &mut places);
    let notes = places.iter().map(|repairs| note(repairs, inquiry.lattice, lexicon));
    inquiry.reasons.extend(notes);
    if places.is_empty() { searched.map(|()| false) } else { Ok(true) }
}

/// Fills `places` with the repairs at each, the best first.
fn gather(
    inquiry: &mut Inquiry<'_>,
    lexicon: &Lexicon,
    sentence: &Lattice,
    edits: &[Edit],
    places: &mut Vec<Vec<Repair>>,
) -> Result<(), Limit> {
    let candidates = Candidates::new(inquiry, sentence, edits)?;
    let (mut dearest, mut checks) = (None, 0);
    for candidate in candidates.in_order() {
        if checks == MAX_CHECKS || dearest.is_some_and(|dearest| candidate.weight > dearest) {
            break;
        }
        let edit = &edits[candidate.edit];
        let span = edit.span(sentence);
        let touches = |other: &Range<usize>| span.start <= other.end && other.start <= span.end;
        let place = places.iter().position(|repairs| touches(&repairs[0].span));
        let has_room = place.map_or(places.len() < MAX_PLACES, |place| {
            let Repair { kind, span: known, .. } = &places[place][0];
            let is_alike = *kind == edit.kind && *kind != Kind::Delete && *known == span;
            is_alike && places[place].len() < MAX_OFFERS
        });
        if !has_room {
            continue;
        }
        checks += 1;
        let Some((net, sources)) = candidates.net(inquiry, candidate)? else { continue };
        let repair = Repair::new(net, &sources, edits, sentence);
        let is_known = |place: usize| places[place].iter().any(|known| known.text == repair.text);
        if place.is_some_and(is_known) || !holds(&repair, inquiry, lexicon)? {
            continue;
        }
        dearest.get_or_insert(candidate.weight + Weight::thousandths(RIVAL));
        match place {
            Some(place) => places[place].push(repair),
            None => places.push(vec![repair]),
        }
    }
    Ok(())
}

/// Whether the edited text has the net's words. Other words may overrule them there.
fn holds(repair: &Repair, inquiry: &mut Inquiry<'_>, lexicon: &Lexicon) -> Result<bool, Limit> {
    let text = repair.sentence(inquiry.lattice, usize::MAX);
    let Ok(mut lattice) = Lattice::of_sentence(&text, lexicon) else { return Ok(false) };
    let used = repair.net.entries().map(|entry| (entry.category.id, &entry.word)).collect_vec();
    lattice.words.retain_mut(|word| {
        let is_kept_whole = word.from == Vertex::START || word.senses.is_empty();
        let is_used = |sense: &Sense| used.contains(&(sense.entry.category.id, &sense.entry.word));
        word.senses.retain(|sense| is_kept_whole || is_used(sense));
        is_kept_whole || !word.senses.is_empty()
    });
    Ok(lattice.unknown.is_empty() && inquiry.nets(lattice, inquiry.calculus)?.next().is_some())
}
