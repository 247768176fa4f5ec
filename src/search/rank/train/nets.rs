//! Learns the costs of entries and links, on the nets that the grammar gives to a treebank.
//!
//! A treebank has no nets, so the right one is not known. But each link can be charged for what it
//! gets wrong of the treebank's words, heads and roles. The nets that are *wanted* have few such
//! faults and, since a treebank cannot tell one entry from another, low weights in the lexicon. The
//! costs are moved so that they favour those. Both expectations are sums over the packed forest.

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::gold::{Gold, SentenceKind};
use super::weights::{Dice, Learning, Number, Numbering};
use crate::base::limits::{Limit, Limits, Meter};
use crate::lexicon::{Key, Lexicon, Model, Origin, Record, TagKind};
use crate::search::forest::{Forest, NodeId};
use crate::search::lattice::Lattice;
use crate::search::net::Calculus;
use crate::search::rank::alignment::{Alignment, Concern};
use crate::search::rank::analysis::Analysis;
use crate::search::rank::features::{FIRST_GUESSES, Features, ROLE};
use crate::search::rank::phrases::Phrase;
use crate::search::rank::roles::{Role, Roles};
use crate::search::rank::words::{Text, Word};
use crate::search::table::{End, Memo, Packed};

const EPOCHS: usize = 8;
const RATE: f32 = 0.08;
/// How hard each weight is drawn back to its first guess, whenever it is used.
const PULL: f32 = 0.1;
/// What a fault costs, in nats.
const FAULT: f64 = 12.0;
/// How much more the lexicon's weights count in the nets that are wanted.
const TRUST: f64 = 2.0;
/// Every forest is held at once, and the few larger ones would take most of the time and memory.
const MAX_EDGES: usize = 40_000;

/// How the sentences of the second stage fared. The first stage had not seen them.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Fit {
    /// How many there were.
    pub sentences: usize,
    /// How many of them have a forest, and not too large a one.
    pub parsed: usize,
    /// The phrases of those that have a head to choose.
    pub phrases: usize,
    /// How many of these the first stage alone would attach wrongly.
    pub analyser_errors: usize,
    /// How many the cheapest net does.
    pub errors: usize,
    /// Those that even the most faithful net attaches wrongly: work for the grammar's writer.
    pub missed: Vec<Missed>,
}

/// A dependency of the treebank that the grammar does not offer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Missed {
    /// The sentence.
    pub sentence: String,
    /// The phrase that depends.
    pub dependent: String,
    /// The phrase that it should depend on.
    pub head: String,
}

#[derive(Default)]
struct Link {
    /// The lexicon's own weights, in nats.
    fixed: f64,
    features: Vec<(Key, f32)>,
    numbered: Vec<(Number, f32)>,
    fault: f64,
    /// The treebank's phrase that it attaches wrongly.
    misplaces: Option<usize>,
}

struct Case<'g> {
    gold: &'g Gold,
    /// Labelled with indices of links.
    forest: Forest<Option<usize>>,
    links: Vec<Link>,
    analyser_errors: usize,
}

pub(super) fn learn<'g>(
    gold: &[&'g Gold],
    analyser: &Model,
    lexicon: &Lexicon,
) -> (Vec<Record>, Fit) {
    let some_cases = |gold: &[&'g Gold]| {
        let mut memo = Memo::with_parts(Calculus::Lambek, lexicon.heads);
        let case = |gold: &&'g Gold| {
            if memo.is_overgrown() {
                memo = Memo::with_parts(Calculus::Lambek, lexicon.heads);
            }
            Case::of(gold, analyser, lexicon, &mut memo)
        };
        gold.iter().filter_map(case).collect_vec()
    };
    let mut cases: Vec<_> = gold.par_chunks(256).flat_map_iter(some_cases).collect();
    let mut numbering = Numbering::default();
    numbering.all(|keys| keys.extend(FIRST_GUESSES.map(|(key, _)| key)));
    let mut first_guesses = FIRST_GUESSES.map(|(_, weight)| weight).to_vec();
    for link in cases.iter_mut().flat_map(|case| &mut case.links) {
        let features = std::mem::take(&mut link.features).into_iter();
        link.numbered = features.map(|(key, value)| (numbering.number(key), value)).collect();
    }
    first_guesses.resize(numbering.keys.len(), 0.0);
    let mut cells = first_guesses.iter().copied().map(Learning::from).collect_vec();
    let (mut dice, mut gradients) = (Dice(Key::of("nets")), vec![0.0; cells.len()]);
    for _ in 0..EPOCHS {
        for case in dice.order(cases.len()).into_iter().map(|index| &cases[index]) {
            let own = case.links.iter().map(|link| TRUST * link.fixed).collect_vec();
            let (wanted, favoured) = (case.uses(&own, FAULT), case.uses(&case.costs(&cells), 0.0));
            let mut moved = Vec::new();
            for (link, change) in
                case.links.iter().zip(wanted.iter().zip(favoured).map(|(a, b)| a - b))
            {
                for &(number, value) in link.numbered.iter().filter(|_| change.abs() > 1e-4) {
                    gradients[number as usize] += change as f32 * value;
                    moved.push(number as usize);
                }
            }
            for number in moved.into_iter().filter(|&it| numbering.keys[it] != ROLE) {
                let (gradient, cell) = (std::mem::take(&mut gradients[number]), &mut cells[number]);
                let pull = PULL * gradient.abs().min(1.0) * (cell.weight - first_guesses[number]);
                cell.descend(gradient + pull, RATE);
            }
        }
    }
    cases.retain(|case| case.gold.kind == SentenceKind::Whole);
    let sentences = gold.iter().filter(|gold| gold.kind == SentenceKind::Whole).count();
    let mut fit = Fit { sentences, parsed: cases.len(), ..Fit::default() };
    cases.iter().for_each(|case| case.judge(&cells, &mut fit));
    let weights = cells.iter().map(|cell| vec![(0, cell.weight)]);
    (numbering.keys.into_iter().zip(weights).collect(), fit)
}

impl<'g> Case<'g> {
    /// None if it has no net, or too many.
    fn of(gold: &'g Gold, analyser: &Model, lexicon: &Lexicon, memo: &mut Memo) -> Option<Self> {
        let lattice = Arc::new(Lattice::of_sentence(&gold.text, lexicon).ok()?);
        let mut meter = unhurried();
        let text = Text::new(lattice.source.text(), &analyser.header, lexicon);
        if !lattice.unknown.is_empty()
            || !lattice.is_planar()
            || text.chars != gold.analysis.text.chars
        {
            return None;
        }
        let packed = Packed::new(&lattice, memo, &mut meter).ok()??;
        if packed.useful.iter().map(|&it| packed.forest.edges(it).len()).sum::<usize>() > MAX_EDGES
        {
            return None;
        }
        let analysis = Analysis::new(text, analyser, &mut meter).ok()?;
        let [guess, truth] = [analysis, gold.analysis.clone()]
            .map(|it| Alignment::new(&lattice, it, &analyser.header));
        let (mut links, mut numbers) = (Vec::new(), FxHashMap::default());
        for (id, ends) in packed.links(memo) {
            numbers.insert(id.index(), links.len());
            links.push(Link::of(&ends, &guess, &truth, analyser));
        }
        let forest = packed
            .forest
            .copy_of(&packed.useful, |step| step.link().map(|id| numbers[&id.index()]));
        let own = &gold.analysis;
        let is_wrong = |(index, phrase): (usize, &Phrase)| {
            let guessed = guess.analysis.best_head(guess.analysis.phrase_at(phrase.bare_end - 1));
            let place = guessed.map(|head| guess.analysis.phrases[head].head.end - 1);
            gold.heads[index].is_some() && place.map(|at| own.phrase_at(at)) != gold.heads[index]
        };
        let analyser_errors = own.phrases.iter().enumerate().filter(|&it| is_wrong(it)).count();
        Some(Self { gold, forest, links, analyser_errors })
    }

    fn costs(&self, cells: &[Learning]) -> Vec<f64> {
        let learnt = |link: &Link| {
            link.numbered
                .iter()
                .map(|&(number, value)| cells[number as usize].weight * value)
                .sum::<f32>()
        };
        self.links.iter().map(|link| link.fixed + f64::from(learnt(link))).collect()
    }

    /// How often each link is expected to be used, when a fault has this price.
    fn uses(&self, costs: &[f64], price: f64) -> Vec<f64> {
        let logprob =
            |link: &Option<usize>| link.map_or(0.0, |it| -costs[it] - price * self.links[it].fault);
        let (mut uses, root) =
            (vec![0.0; self.links.len()], NodeId::new(self.forest.node_count() - 1));
        let count = |link: &Option<usize>, share| link.iter().for_each(|&link| uses[link] += share);
        let summed: Result<_, Limit> = self.forest.flow(root, logprob, count, &mut unhurried());
        summed.map_or_else(|_| vec![0.0; self.links.len()], |_| uses)
    }

    fn judge(&self, cells: &[Learning], fit: &mut Fit) {
        /// At this pitch, the cheapest net has nearly all the probability.
        const SHARP: f64 = 100.0;
        let costs = self.costs(cells).iter().map(|cost| cost * SHARP).collect_vec();
        let misplaced = |price: f64| {
            let used =
                self.links.iter().zip(self.uses(&costs, price)).filter(|(_, uses)| *uses > 0.5);
            used.filter_map(|(link, _)| link.misplaces).unique().collect_vec()
        };
        let Gold { text, analysis, heads, .. } = self.gold;
        let spelt = |index: usize| {
            analysis.text.chars[analysis.phrases[index].span.clone()].iter().collect()
        };
        let missed = |index: usize| {
            Some(Missed {
                sentence: text.clone(),
                dependent: spelt(index),
                head: spelt(heads[index]?),
            })
        };
        fit.phrases += heads.len() - 1;
        fit.analyser_errors += self.analyser_errors;
        fit.errors += misplaced(0.0).len();
        fit.missed.extend(misplaced(SHARP * SHARP).into_iter().filter_map(missed));
    }
}

/// A limit on time would make the model depend on the machine.
fn unhurried() -> Meter {
    Meter::start(Limits {
        time: std::time::Duration::MAX,
        size: 50 * MAX_EDGES,
        ..Limits::default()
    })
}

impl Link {
    fn of(ends: &[End<'_>; 2], guess: &Alignment, truth: &Alignment, analyser: &Model) -> Self {
        let (mut link, mut features) = (Self::default(), Features::default());
        for concern in guess.concerns(ends) {
            features.of(concern, guess, &analyser.header);
            link.features.extend(features.valued());
            link.fault += fault(concern, truth, analyser);
            if let Concern::Entry { word, sense } = concern {
                let weight = guess.lattice.words[word].senses[sense].entry.weight;
                link.fixed += weight.value() * f64::from(analyser.header.unit);
            }
            if let Concern::Link(join) = concern
                && truth.chance(join).is_some_and(|chance| chance < 0.5)
            {
                link.misplaces = truth.phrases(join.left).map(|[_, last]| last);
            }
        }
        link
    }
}

/// How far something goes against the treebank. To agree on a role counts for it, since a net can
/// do without roles altogether.
fn fault(concern: Concern, truth: &Alignment, analyser: &Model) -> f64 {
    let (analysis, tags) = (&truth.analysis, &analyser.header.tags);
    let agreement = |roles: &[Roles], word, role: Role| {
        truth.phrases(word).map_or(0.0, |[_, last]| f64::from(roles[last][role as usize]))
    };
    match concern {
        Concern::Link(join) => truth.chance(join).map_or(0.0, |chance| {
            // A phrase is cut in two if anything but its end looks outside it.
            let is_cut = !analysis.ends_phrase(&truth.spans[join.left]);
            1.0 - chance as f64 + 0.5 * f64::from(is_cut)
        }),
        Concern::Role { word, role } => 0.25 - 0.75 * agreement(&analysis.roles, word, role),
        Concern::Gap { word, role } => -0.5 * agreement(&analysis.gap_roles, word, role),
        Concern::Entry { word, sense } => {
            let Some([first, last]) = truth.phrases(word) else { return 0.0 };
            let (span, entry) =
                (&truth.spans[word], &truth.lattice.words[word].senses[sense].entry);
            let (under, at_end) = (analysis.word_at(span.start), analysis.word_at(span.end - 1));
            let is_function = |word: &Word| tags[word.tag].kind != TagKind::Content;
            let cuts_word = at_end.span.end != span.end && !tags[at_end.tag].inflects;
            // Only what is written can be an ending, a particle or a fixed phrase.
            let intrudes = entry.origin != Origin::Written
                && (first < last
                    || under.span.start < span.start
                    || is_function(at_end)
                        && !tags[at_end.tag].inflects
                        && under.span.end >= span.end);
            0.5 * f64::from(cuts_word) + 0.5 * f64::from(intrudes)
        }
    }
}
