//! Random sequents and lexicons of the displacement calculus, each built from a derivation.

use std::rc::Rc;

use itertools::Itertools;

use super::hypersequent::{Formula, Item, fill, occurrences, put, splice};
use super::{ANY, Cell};
use crate::common::Dice;

type Sequent = (Vec<Item>, Rc<Formula>);

fn atom(name: usize) -> Rc<Formula> {
    Formula::Atom([Cell { values: 1 << name, variable: None }, ANY, ANY], 0).into()
}

fn binary(a: &Rc<Formula>, sign: char, b: &Rc<Formula>) -> Rc<Formula> {
    Formula::Binary(a.clone(), sign, b.clone()).into()
}

fn unary(sign: char, a: &Rc<Formula>) -> Rc<Formula> {
    Formula::Unary(sign, a.clone()).into()
}

/// The conclusion of each rule that has this one premise.
fn from_one(dice: &mut Dice, (gamma, c): &Sequent) -> Vec<Sequent> {
    let (mut found, all) = (Vec::new(), occurrences(gamma));
    for (a, span, middle) in &all {
        let instead = |new: &[Item]| splice(gamma, span.clone(), new);
        if *middle == [Item::Hole] || !a.has_hole() {
            found.extend((span.start == 0).then(|| (instead(&[]), binary(a, '\\', c))));
            found.extend((span.end == gamma.len()).then(|| (instead(&[]), binary(c, '/', a))));
            if a.has_hole() == c.has_hole() {
                found.push((instead(&[Item::Hole]), binary(c, '↑', a)));
            }
        }
        if a.has_hole() && span.len() == gamma.len() {
            found.push((middle.clone(), binary(a, '↓', c)));
        }
        if a.has_hole() && middle.is_empty() {
            found.push((instead(&put(&unary('^', a), &[])), c.clone()));
        } else if !a.has_hole() && dice.roll(5) == 0 {
            found.push((instead(&put(&unary('ˇ', a), &[])), c.clone()));
        }
        for (b, next, inner) in &all {
            if next.start == span.end && !(a.has_hole() && b.has_hole()) {
                let product = put(&binary(a, '*', b), &[&middle[..], inner].concat());
                found.push((splice(gamma, span.start..next.end, &product), c.clone()));
            } else if next.start == span.start + 1 && next.end + 1 == span.end {
                found.push((instead(&put(&binary(a, '⊙', b), inner)), c.clone()));
            }
        }
    }
    if c.has_hole() {
        found.push((fill(gamma, &[]), unary('^', c)));
    } else if dice.roll(2) == 0 || found.is_empty() {
        let at = dice.roll(gamma.len() + 1);
        found.push((splice(gamma, at..at, &[Item::Hole]), unary('ˇ', c)));
    }
    found
}

fn from_two((gamma, c): &Sequent, (delta, a): &Sequent) -> Vec<Sequent> {
    let mut found = Vec::new();
    for (b, span, middle) in &occurrences(gamma) {
        let mut instead =
            |new: Vec<Item>| found.push((splice(gamma, span.clone(), &new), c.clone()));
        let argument = fill(delta, middle);
        if b.has_hole() || !a.has_hole() {
            instead([argument.clone(), put(&binary(a, '\\', b), middle)].concat());
            instead([put(&binary(b, '/', a), middle), argument.clone()].concat());
        }
        if a.has_hole() == b.has_hole() {
            instead(put(&binary(b, '↑', a), &argument));
        }
        if a.has_hole() {
            instead(fill(delta, &put(&binary(a, '↓', b), middle)));
        }
    }
    if !(c.has_hole() && a.has_hole()) {
        found.push(([&gamma[..], delta].concat(), binary(c, '*', a)));
    }
    found.extend(c.has_hole().then(|| (fill(gamma, delta), binary(c, '⊙', a))));
    found
}

fn derivable(dice: &mut Dice, steps: usize) -> Sequent {
    if steps == 0 {
        let atom = atom(dice.roll(5) / 4);
        return (put(&atom, &[]), atom);
    }
    let mut found = if dice.roll(2) == 0 {
        let premise = derivable(dice, steps - 1);
        from_one(dice, &premise)
    } else {
        let share = dice.roll(steps);
        from_two(&derivable(dice, share), &derivable(dice, steps - 1 - share))
    };
    found.swap_remove(dice.roll(found.len()))
}

/// With no bare hole. One in four has had two of its types swapped.
pub fn sequent(dice: &mut Dice, most_steps: usize) -> Sequent {
    let steps = 2 + dice.roll(most_steps - 1);
    let (gamma, goal) = derivable(dice, steps);
    let mut gamma = fill(&gamma, &[]);
    let whole = gamma.iter().positions(|item| matches!(item, Item::Whole(_))).collect_vec();
    if dice.roll(4) == 0 && !whole.is_empty() {
        gamma.swap(whole[dice.roll(whole.len())], whole[dice.roll(whole.len())]);
    }
    (gamma, if goal.has_hole() { unary('^', &goal) } else { goal })
}

pub struct Entry {
    word: &'static str,
    second_half: Option<&'static str>,
    formula: Rc<Formula>,
    weight: usize,
}

pub struct Grammar {
    pub goal: Rc<Formula>,
    entries: Vec<Entry>,
    pub sentence: String,
}

fn with_features(dice: &mut Dice, formula: &Formula) -> Rc<Formula> {
    formula.map(true, &mut |mut cells| {
        for (slot, cell) in cells.iter_mut().enumerate().skip(1) {
            cell.values = [7, 7, 7, 7, 7, 3, 6, 1, 5][dice.roll(9)];
            cell.variable = (dice.roll(3) == 0).then_some(slot);
        }
        Formula::Atom(cells, 0)
    })
}

impl Grammar {
    /// A word for each type, with no two spelt alike.
    pub fn of((gamma, goal): Sequent) -> Self {
        let mut words = "あ い う え お か き く け こ さ し す せ そ た ち つ て と な に ぬ ね の は ひ ふ へ ほ".split(' ');
        Self::spelt(&gamma, goal, || words.next().unwrap())
    }

    fn spelt(gamma: &[Item], goal: Rc<Formula>, word: impl FnMut() -> &'static str) -> Self {
        let words = std::iter::repeat_with(word).take(gamma.len()).collect_vec();
        let entries = occurrences(gamma).into_iter().map(|(formula, span, _)| {
            let second_half = formula.has_hole().then(|| words[span.end - 1]);
            Entry { word: words[span.start], second_half, formula, weight: 0 }
        });
        Self { goal, entries: entries.collect(), sentence: words.concat() }
    }

    /// With features, weights, homonyms and several segmentations.
    pub fn ambiguous(dice: &mut Dice) -> Self {
        const WORDS: [&str; 6] = ["あ", "い", "あい", "う", "いう", "え"];
        let (gamma, goal) = sequent(dice, 6);
        let goal = with_features(dice, &goal);
        let mut grammar = Self::spelt(&gamma, goal, || WORDS[dice.roll(WORDS.len())]);
        let (a, scope) = (atom(0), binary(&atom(0), '↑', &atom(0)));
        for formula in [binary(&a, '/', &a), binary(&a, '\\', &a), binary(&scope, '↓', &a), a] {
            let word = WORDS[dice.roll(WORDS.len())];
            grammar.entries.push(Entry { word, second_half: None, formula, weight: 0 });
        }
        for entry in &mut grammar.entries {
            (entry.formula, entry.weight) = (with_features(dice, &entry.formula), dice.roll(4) / 3);
        }
        grammar
    }

    pub fn text(&self) -> String {
        let lines = self.entries.iter().enumerate().map(|(index, entry)| {
            let half = entry.second_half.map(|half| format!(" … {half}")).unwrap_or_default();
            format!("{}{half} : {} : c{index} @ {}\n", entry.word, entry.formula, entry.weight)
        });
        let features = "feature f = p | q | r\nfeature g = u | v | w";
        format!("{features}\ngoal {}\n{}", self.goal, lines.collect::<String>())
    }

    /// Every choice of segmentation and entries for `text`, which must close these split words.
    pub fn antecedents(&self, text: &str, open: &[&str]) -> Vec<Vec<Item>> {
        let mut found = Vec::from_iter((text.is_empty() && open.is_empty()).then(Vec::new));
        let mut go_on = |item: Item, rest: Option<&str>, open: &[&str]| {
            let rests = rest.into_iter().flat_map(|rest| self.antecedents(rest, open));
            found.extend(rests.map(|rest| [vec![item.clone()], rest].concat()));
        };
        if let Some((half, outer)) = open.split_last() {
            go_on(Item::Close, text.strip_prefix(half), outer);
        }
        for Entry { word, second_half, formula, .. } in &self.entries {
            let open = [open, second_half.as_slice()].concat();
            go_on(put(formula, &[]).swap_remove(0), text.strip_prefix(word), &open);
        }
        found
    }
}
