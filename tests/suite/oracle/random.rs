//! Random sequents and lexicons. They start from a derivation, so that many are provable.

use itertools::Itertools;

use super::{ANY, Cell, Sequent, Type};
use crate::common::Dice;

fn derivable(dice: &mut Dice, steps: usize) -> (Vec<Type>, Type) {
    if steps == 0 {
        let atom = Type::atom(dice.roll(4) / 3);
        return (vec![atom.clone()], atom);
    }
    let (rule, share) = (dice.roll(10), dice.roll(steps));
    let (mut gamma, c) = derivable(dice, if rule < 6 { share } else { steps - 1 });
    let at = dice.roll(gamma.len().max(1));
    match rule {
        _ if gamma.is_empty() => (gamma, c),
        0..=5 => {
            let (delta, a) = derivable(dice, steps - 1 - share);
            let replacement = match rule {
                0..=1 => [vec![Type::over(gamma[at].clone(), a)], delta].concat(),
                2..=4 => [delta, vec![Type::under(a, gamma[at].clone())]].concat(),
                _ => return ([gamma, delta].concat(), Type::Product(c.into(), a.into())),
            };
            gamma.splice(at..=at, replacement);
            (gamma, c)
        }
        6 if at > 0 => {
            let second = gamma.remove(at);
            gamma[at - 1] = Type::Product(gamma[at - 1].clone().into(), second.into());
            (gamma, c)
        }
        6..=7 => (gamma[1..].to_vec(), Type::under(gamma[0].clone(), c)),
        _ => (gamma[..gamma.len() - 1].to_vec(), Type::over(c, gamma[gamma.len() - 1].clone())),
    }
}

pub fn sequent(dice: &mut Dice) -> Sequent {
    let steps = 2 + dice.roll(9);
    let (mut gamma, goal) = derivable(dice, steps);
    if dice.roll(4) == 0 && !gamma.is_empty() {
        let (a, b) = (dice.roll(gamma.len()), dice.roll(gamma.len()));
        gamma.swap(a, b);
    }
    Sequent {
        goal,
        antecedent: gamma.into_iter().zip(1..).map(|(ty, n)| (ty, format!("w{n}"))).collect(),
    }
}

/// An entry as it is written, and each instance with its term.
pub struct Entry {
    pub word: &'static str,
    pub line: String,
    pub instances: Vec<(Type, String)>,
}

pub struct Grammar {
    pub goal: Type,
    pub entries: Vec<Entry>,
    pub sentence: String,
}

/// Some overlap, so that a sentence has several segmentations.
const WORDS: [&str; 6] = ["あ", "い", "あい", "う", "いう", "え"];

fn with_features(dice: &mut Dice, mut ty: Type) -> Type {
    ty.leaves(true, &mut |cells, _, _| {
        for (slot, cell) in cells.iter_mut().enumerate().skip(1) {
            cell.values = [7, 7, 7, 7, 7, 3, 6, 1, 5][dice.roll(9)];
            cell.variable = (dice.roll(3) == 0).then_some(slot);
        }
    });
    ty
}

/// The default range, with a variable for the name and the features of each atom.
fn shapes() -> impl Iterator<Item = (Type, usize)> {
    let atom = |n: usize| Type::Atom([Cell { variable: Some(10 + n), ..ANY }; 3], 0);
    itertools::iproduct!(0..=3, 0..=3).filter(|(left, right)| left + right <= 3).map(
        move |(left, right)| {
            let inner = (1..=left).fold(atom(0), |result, n| Type::under(atom(n), result));
            ((1..=right).fold(inner, |result, n| Type::over(result, atom(left + n))), left + right)
        },
    )
}

fn entry(dice: &mut Dice, word: &'static str, ty: Option<Type>, c: &str) -> Entry {
    let (written, instances) = match ty.map(|ty| with_features(dice, ty)) {
        None => {
            let lifted = |(shape, arity): (Type, usize)| {
                let xs = (0..arity).map(|n| format!(" y{n}")).join("");
                (Type::over(shape.clone(), shape), format!("(λP{xs}. {c}(P{xs}))"))
            };
            (format!("T/T : λP. lift_T({c}, P)"), shapes().map(lifted).collect())
        }
        Some(Type::Under(a, rest)) if dice.roll(2) == 0 => {
            let b = with_features(dice, Type::atom(0));
            let orders = vec![
                (Type::under(*a.clone(), Type::under(b.clone(), *rest.clone())), c.to_owned()),
                (
                    Type::under(b.clone(), Type::under(*a.clone(), *rest.clone())),
                    format!("(λy z. {c}(z, y))"),
                ),
                (Type::Under(a.clone(), rest.clone()), format!("(λy. {c}(y, pro))")),
            ];
            (format!("{{{a}, {b}?}}\\{rest} : {c}"), orders)
        }
        Some(ty) => (format!("{ty} : {c}"), vec![(ty, c.to_owned())]),
    };
    Entry {
        word,
        line: format!("{word} : {written} @ {}", [0.0, 0.0, 0.5, 1.0][dice.roll(4)]),
        instances,
    }
}

pub fn grammar(dice: &mut Dice) -> Grammar {
    let steps = 1 + dice.roll(4);
    let (gamma, goal) = derivable(dice, steps);
    let mut types = gamma.into_iter().map(Some).collect_vec();
    if dice.roll(3) == 0 {
        types.insert(dice.roll(types.len() + 1), None);
    }
    let (mut entries, mut sentence) = (Vec::new(), String::new());
    for ty in types {
        let word = WORDS[dice.roll(WORDS.len())];
        sentence += word;
        entries.push(entry(dice, word, ty, &format!("c{}", entries.len())));
    }
    for ty in [
        Type::atom(0),
        Type::over(Type::atom(0), Type::atom(0)),
        Type::under(Type::atom(0), Type::atom(0)),
    ] {
        let word = WORDS[dice.roll(WORDS.len())];
        entries.push(entry(dice, word, Some(ty), &format!("c{}", entries.len())));
    }
    Grammar { goal: with_features(dice, goal), entries, sentence }
}

impl Grammar {
    pub fn lines(&self) -> Vec<String> {
        let head = [
            "feature f = p | q | r".to_owned(),
            "feature g = u | v | w".to_owned(),
            format!("goal {}", self.goal),
        ];
        head.into_iter().chain(self.entries.iter().map(|entry| entry.line.clone())).collect()
    }

    /// Every choice of segmentation, entries and instances for `text`.
    pub fn antecedents(&self, text: &str) -> Vec<Vec<(Type, String)>> {
        let mut found = if text.is_empty() { vec![Vec::new()] } else { Vec::new() };
        for (entry, rest) in
            self.entries.iter().filter_map(|entry| Some((entry, text.strip_prefix(entry.word)?)))
        {
            for (instance, after) in itertools::iproduct!(&entry.instances, &self.antecedents(rest))
            {
                found.push([std::slice::from_ref(instance), after].concat());
            }
        }
        found
    }
}
