//! Counts the atoms. If they pair off, the order is wrong; if they do not, one is missing or over.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::matching::{Matching, Row};
use super::{Cause, Inquiry, Reason, name, place};
use crate::base::limits::{Limit, Meter};
use crate::language::frame::{Frame, Polarity};
use crate::language::types::Connective;
use crate::lexicon::Weight;
use crate::search::lattice::{Choice, Lattice, Vertex};

/// The search is a beam: so many tallies at a vertex, and so many paths with each.
const TALLIES: usize = 64;
const PATHS: usize = 12;
const ROWS_TRIED: usize = 150;
const MAX_LEAVES: usize = 300;
/// With more atoms over than this, naming them is no help.
const MAX_UNMATCHED: usize = 2;

/// Entries heavier than `heaviest` in all are not to be blamed.
pub(super) fn find(
    inquiry: &mut Inquiry<'_>,
    heaviest: Option<Weight>,
) -> Result<Vec<Reason>, Limit> {
    let lattice = inquiry.lattice;
    let mut best: Option<(Row<'_>, Matching)> = None;
    let paths = likely_paths(lattice, &mut inquiry.meter)?.into_iter();
    for (_, choices) in
        paths.filter(|(weight, _)| heaviest.is_none_or(|most| *weight <= most)).take(ROWS_TRIED)
    {
        inquiry.meter.check_time()?;
        let row = Row::new(lattice, choices);
        let most =
            best.as_ref().map_or(MAX_UNMATCHED, |(_, best)| best.unmatched.len().saturating_sub(1));
        if let Some(found) = (row.leaves.len() <= MAX_LEAVES).then(|| row.pair_off(most)).flatten()
        {
            let balanced = found.unmatched.is_empty();
            best = Some((row, found));
            if balanced {
                break;
            }
        }
    }
    Ok(match &best {
        Some((row, matching)) if matching.unmatched.is_empty() => {
            vec![word_order(lattice, row, matching)]
        }
        Some((row, matching)) => matching
            .unmatched
            .iter()
            .rev()
            .map(|&leaf| unmatched(lattice, row, matching, leaf))
            .collect(),
        None => Vec::new(),
    })
}

/// For each name, how many more are supplied than demanded.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Tally<'l> {
    surplus: BTreeMap<Option<&'l str>, isize>,
    /// Atoms of unknown name, which may make up for any.
    open: usize,
    /// The second halves of split words that are still to come.
    awaited: usize,
}

impl<'l> Tally<'l> {
    fn with(&self, frame: &'l Frame) -> Self {
        let mut tally = self.clone();
        for leaf in &frame.leaves {
            *tally.surplus.entry(leaf.atom.name()).or_default() +=
                if leaf.polarity == Polarity::Input { 1 } else { -1 };
            tally.open += usize::from(leaf.atom.name().is_none());
        }
        tally.surplus.retain(|_, surplus| *surplus != 0);
        tally
    }

    /// At least this many leaves cannot be linked.
    fn unmatched(&self) -> usize {
        let named = self
            .surplus
            .iter()
            .filter(|(name, _)| name.is_some())
            .map(|(_, surplus)| surplus.unsigned_abs());
        named
            .sum::<usize>()
            .saturating_sub(self.open)
            .max(self.surplus.values().sum::<isize>().unsigned_abs())
    }
}

type Path = (Weight, Vec<Choice>);

/// Choices of frames, the best balanced and lightest first.
fn likely_paths(lattice: &Lattice, meter: &mut Meter) -> Result<Vec<Path>, Limit> {
    let mut beams = vec![BTreeMap::<Tally<'_>, Vec<Path>>::new(); lattice.end.0 + 1];
    beams[0].insert(Tally::default(), vec![Path::default()]);
    for from in 0..lattice.end.0 {
        let beam = std::mem::take(&mut beams[from]).into_iter();
        for (tally, paths) in beam.k_smallest_by_key(TALLIES, |(tally, paths)| {
            (paths[0].0, tally.open, tally.unmatched())
        }) {
            for (number, half) in lattice.second_halves().filter(|(_, it)| it.from.0 == from) {
                let Some(awaited) = tally.awaited.checked_sub(1) else { break };
                let fits =
                    |path: &&Path| path.1.iter().any(|&it| lattice.is_whole(it, Some(number)));
                for path in paths.iter().filter(fits) {
                    let known =
                        beams[half.to.0].entry(Tally { awaited, ..tally.clone() }).or_default();
                    known.insert(known.partition_point(|other| other.0 <= path.0), path.clone());
                }
            }
            // The other orders of a set have the same atoms.
            let in_order = |choice: &Choice| {
                lattice
                    .frame(*choice)
                    .order
                    .as_ref()
                    .is_none_or(|order| order.0.iter().flatten().is_sorted())
            };
            for choice in lattice.choices(Vertex(from)).filter(in_order) {
                meter.tick(16 + from)?;
                let awaited = tally.awaited + usize::from(!lattice.is_whole(choice, None));
                let next = Tally { awaited, ..tally.with(lattice.frame(choice)) };
                let known = beams[lattice.word(choice).to.0].entry(next).or_default();
                for (weight, choices) in &paths {
                    let weight = *weight + lattice.entry(choice).weight;
                    let rank = known.partition_point(|path| path.0 <= weight);
                    if rank < PATHS {
                        known.insert(rank, (weight, [choices, &[choice][..]].concat()));
                        known.truncate(PATHS);
                    }
                }
            }
        }
    }
    let ends = beams
        .pop()
        .into_iter()
        .flatten()
        .filter(|(tally, _)| tally.awaited == 0 && tally.unmatched() <= MAX_UNMATCHED);
    let paths = ends.flat_map(|(tally, paths)| {
        paths.into_iter().map(move |path| ((path.0, tally.unmatched(), tally.open), path))
    });
    Ok(paths.sorted_by_key(|(rank, _)| *rank).map(|(_, path)| path).collect())
}

fn unmatched(lattice: &Lattice, row: &Row<'_>, matching: &Matching, leaf: usize) -> Reason {
    let choice = row.choice(leaf);
    let (word, label) =
        (name(lattice, choice), matching.bindings.label(&[row.atom(leaf)], &lattice.signature));
    let atom = match label.name.chars().next() {
        Some('_') => "an argument".to_owned(),
        // The names of these letters begin with a vowel.
        Some(first) if "AEFHILMNORSX".contains(first.to_ascii_uppercase()) => {
            format!("an `{label}`")
        }
        _ => format!("a `{label}`"),
    };
    let (cause, message) = match row.leaves[leaf].polarity {
        Polarity::Output => {
            (Cause::MissingAtom, format!("{word} needs {atom} that nothing supplies"))
        }
        Polarity::Input => (
            Cause::LeftOverAtom,
            format!("{word} gives {atom} that is left over: nothing takes it"),
        ),
    };
    Reason::new(cause, message, place(lattice, choice))
}

fn word_order(lattice: &Lattice, row: &Row<'_>, matching: &Matching) -> Reason {
    let word = |leaf| name(lattice, row.choice(leaf));
    let label = |(giver, taker)| {
        matching.bindings.label(&[row.atom(giver), row.atom(taker)], &lattice.signature)
    };
    let reason = |detail: String, leaf| {
        Reason::new(
            Cause::WordOrder,
            format!("word order: the atoms balance, but {detail}"),
            place(lattice, row.choice(leaf)),
        )
    };
    let is_planar = |leaf: usize| lattice.frame(row.choice(leaf)).is_planar;
    // What is displaced may stand anywhere, and its links may cross.
    let in_place = matching.links.iter().filter(|link| is_planar(link.0) && is_planar(link.1));
    for &(giver, taker) in in_place.sorted() {
        let (frame, leaf) = (lattice.frame(row.choice(taker)), row.leaves[taker]);
        let parent = frame[leaf.node]
            .parent
            .map(|parent| &frame[parent])
            .filter(|parent| parent.polarity == Polarity::Input);
        let (wanted, found) = match parent.and_then(|parent| parent.split) {
            Some((Connective::Under, _)) if giver > taker => ("left", "right"),
            Some((Connective::Over, _)) if giver < taker => ("right", "left"),
            _ => continue,
        };
        let (taking, atom, giving) = (word(taker), label((giver, taker)), word(giver));
        return reason(
            format!("{taking} looks for `{atom}` on its {wanted}, and {giving} is on its {found}"),
            giver,
        );
    }
    if let Some(leaf) = (0..row.leaves.len()).rev().find(|&leaf| !is_planar(leaf)) {
        let detail =
            format!("no linking of them is a proof, even with what {} displaces", word(leaf));
        return reason(detail, leaf);
    }
    let Some(&[a, b]) =
        matching.crossings.iter().min_by_key(|[a, b]| (row.choice(a.1) != row.choice(b.1), *a))
    else {
        return reason("no linking of them is a proof".to_owned(), 0);
    };
    let link = |link: (usize, usize)| {
        format!("`{}` from {} to {}", label(link), word(link.0), word(link.1))
    };
    let hint = (row.choice(a.1) == row.choice(b.1) && row.choice(a.1).word > 0).then(|| {
        format!(
            "if this order is good too, put the arguments of {} in a set, as in `{{A, B}}\\S`",
            word(a.1)
        )
    });
    reason(format!("two links would cross: {}, and {}", link(a), link(b)), a.0).hint(hint)
}
