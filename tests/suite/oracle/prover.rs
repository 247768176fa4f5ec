//! Exhaustive cut-free search in the sequent calculus. Proofs with the same axioms are one net.
//! Features are looked at only when a proof is finished.

use std::collections::{BTreeMap, BTreeSet};

use super::{Cell, Sequent, Type};

pub type Links = BTreeSet<(usize, usize)>;

/// Each net, with its term.
pub fn prove(sequent: &Sequent, allow_empty: bool) -> BTreeMap<Links, String> {
    let (mut sequent, mut atoms) = (sequent.clone(), Vec::new());
    let types =
        [&mut sequent.goal].into_iter().chain(sequent.antecedent.iter_mut().map(|(ty, _)| ty));
    for (word, ty) in types.enumerate() {
        ty.leaves(word > 0, &mut |cells, number, _| {
            *number = atoms.len();
            atoms.push((word, *cells));
        });
    }
    let mut nets = search(&sequent.antecedent, &sequent.goal, allow_empty, 0);
    nets.retain(|links, _| (0..3).all(|slot| unifies(&atoms, links, slot)));
    nets
}

/// Spreads each restriction over links and shared variables until nothing changes.
pub fn unifies(atoms: &[(usize, [Cell; 3])], links: &Links, slot: usize) -> bool {
    let mut values: Vec<u8> = atoms.iter().map(|(_, cells)| cells[slot].values).collect();
    let variable = |leaf: usize| atoms[leaf].1[slot].variable.map(|name| (atoms[leaf].0, name));
    let pairs = itertools::iproduct!(0..atoms.len(), 0..atoms.len());
    let joined: Vec<_> = pairs
        .filter(|&(a, b)| {
            links.contains(&(a, b)) || variable(a).is_some() && variable(a) == variable(b)
        })
        .collect();
    while let Some(&(a, b)) = joined.iter().find(|&&(a, b)| values[a] != values[b]) {
        (values[a], values[b]) = (values[a] & values[b], values[a] & values[b]);
    }
    !values.contains(&0)
}

/// Inputs less outputs, which a provable sequent has the same on both sides.
fn balance(ty: &Type) -> i32 {
    match ty {
        Type::Atom(..) => 1,
        Type::Under(a, b) | Type::Over(b, a) => balance(b) - balance(a),
        Type::Product(a, b) => balance(a) + balance(b),
    }
}

fn search(
    gamma: &[(Type, String)],
    goal: &Type,
    allow_empty: bool,
    depth: usize,
) -> BTreeMap<Links, String> {
    let mut nets = BTreeMap::new();
    if gamma.is_empty() && !allow_empty
        || gamma.iter().map(|(ty, _)| balance(ty)).sum::<i32>() != balance(goal)
    {
        return nets;
    }
    let sub = |gamma: &[(Type, String)], goal: &Type| search(gamma, goal, allow_empty, depth + 1);
    let x = format!("x{depth}");
    let bind = |(links, body)| (links, format!("(λ{x}. {body})"));
    match goal {
        Type::Under(a, b) => {
            return sub(&[&[(*a.clone(), x.clone())], gamma].concat(), b)
                .into_iter()
                .map(bind)
                .collect();
        }
        Type::Over(b, a) => {
            return sub(&[gamma, &[(*a.clone(), x.clone())]].concat(), b)
                .into_iter()
                .map(bind)
                .collect();
        }
        Type::Product(a, b) => {
            for cut in 0..=gamma.len() {
                for ((left, first), (right, second)) in
                    itertools::iproduct!(&sub(&gamma[..cut], a), &sub(&gamma[cut..], b))
                {
                    nets.insert(left | right, format!("⟨{first}, {second}⟩"));
                }
            }
        }
        Type::Atom(wanted, to) => {
            if let [(Type::Atom(given, from), term)] = gamma
                && wanted[0].values & given[0].values != 0
            {
                nets.insert([(*from.min(to), *from.max(to))].into(), term.clone());
            }
        }
    }
    for (i, (ty, f)) in gamma.iter().enumerate() {
        let (a, b, spans): (_, _, Vec<_>) = match ty {
            Type::Atom(..) => continue,
            Type::Under(a, b) => (a, b, (0..=i).map(|start| start..i).collect()),
            Type::Over(b, a) => (a, b, (i + 1..=gamma.len()).map(|end| i + 1..end).collect()),
            Type::Product(a, b) => {
                let parts = [(*a.clone(), format!("fst({f})")), (*b.clone(), format!("snd({f})"))];
                return sub(&[&gamma[..i], &parts, &gamma[i + 1..]].concat(), goal);
            }
        };
        for span in spans {
            for (minor, argument) in sub(&gamma[span.clone()], a) {
                let rest = [
                    &gamma[..span.start.min(i)],
                    &[(*b.clone(), format!("{f}({argument})"))],
                    &gamma[span.end.max(i + 1)..],
                ]
                .concat();
                nets.extend(
                    sub(&rest, goal).into_iter().map(|(major, term)| (&minor | &major, term)),
                );
            }
        }
    }
    nets
}
