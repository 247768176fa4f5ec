//! Atoms that can never be linked, because nothing of the other polarity matches them.

use itertools::Itertools;

use super::Warnings;
use crate::base::text::did_you_mean;
use crate::language::frame::Polarity;
use crate::language::types::{Constraint, Type, Values};
use crate::lexicon::Entry;
use crate::lexicon::Lexicon;

struct Occurrence<'l> {
    entry: &'l Entry,
    /// An atom, or a variable with the default range.
    leaf: &'l Type,
    polarity: Polarity,
}

impl Occurrence<'_> {
    fn name(&self) -> Option<&str> {
        match self.leaf {
            Type::Atom(name, _) => Some(name),
            _ => None,
        }
    }

    fn may_have_name_of(&self, other: &Self) -> bool {
        self.polarity != other.polarity && self.name().zip(other.name()).is_none_or(|(a, b)| a == b)
    }

    fn matches(&self, other: &Self) -> bool {
        self.may_have_name_of(other)
            && self.leaf.constraints().iter().cartesian_product(other.leaf.constraints()).all(
                |pair| match pair {
                    (Constraint::Is(f, a), Constraint::Is(g, b)) => f != g || a.meet(b).is_some(),
                    _ => true,
                },
            )
    }

    fn labels(&self) -> impl Iterator<Item = &str> {
        self.leaf
            .constraints()
            .iter()
            .flat_map(|item| match item {
                Constraint::Is(_, Values::Labels(chain)) => &chain[..],
                _ => &[],
            })
            .flat_map(|labels| labels.iter().map(|label| label.as_str()))
    }
}

/// Unless the lexicon is `whole`, only an atom that is near to another's spelling is reported.
pub(super) fn check(lexicon: &Lexicon, whole: bool, warnings: &mut Warnings) {
    let mut all = Vec::new();
    let entries = lexicon.senses().chain(lexicon.goals.iter().map(|goal| &**goal));
    for entry in entries.unique_by(|entry| entry.category.id) {
        collect(entry, &entry.category.ty, entry.category.polarity, &mut all);
    }
    let shown =
        |occurrence: &Occurrence<'_>| occurrence.leaf.labelled(&lexicon.signature).to_string();
    let distinct =
        all.iter().unique_by(|occurrence| (shown(occurrence), occurrence.polarity)).collect_vec();
    // An atom may match one of its own name, or a variable.
    let by_name = distinct.iter().copied().into_group_map_by(|one| one.name());
    let rivals = |name| [name, None].into_iter().filter_map(|name| by_name.get(&name)).flatten();
    let unmatched = distinct
        .iter()
        .filter(|one| one.name().is_some() && !rivals(one.name()).any(|other| one.matches(other)));
    for one in unmatched.take(Warnings::MOST + 1) {
        let Some(name) = one.name() else { continue };
        let (is, is_not) = if one.polarity == Polarity::Input {
            ("supplied", "demands")
        } else {
            ("demanded", "supplies")
        };
        let namesakes =
            rivals(one.name()).filter(|other| one.may_have_name_of(other)).collect_vec();
        let (atom, hint) = if namesakes.is_empty() {
            (name.to_owned(), did_you_mean(name, distinct.iter().filter_map(|other| other.name())))
        } else {
            let labels = namesakes.iter().flat_map(|other| other.labels()).collect_vec();
            (
                shown(one),
                one.labels()
                    .filter(|label| !labels.contains(label))
                    .find_map(|label| did_you_mean(label, labels.iter().copied())),
            )
        };
        if whole || hint.is_some() || namesakes.is_empty() {
            warnings.add(
                one.entry,
                format!("`{atom}` is only ever {is}: nothing {is_not} it"),
                hint,
            );
        }
    }
    for (atom, _, place) in lexicon
        .denotations
        .iter()
        .filter(|(atom, ..)| whole && all.iter().all(|one| one.name() != Some(atom)))
    {
        let hint = did_you_mean(atom, distinct.iter().filter_map(|other| other.name()));
        warnings.0.push((
            Some(place.clone()),
            crate::base::text::Diagnostic::warning(format!("no type has the atom `{atom}`"))
                .hint(hint),
        ));
    }
}

fn collect<'l>(entry: &'l Entry, ty: &'l Type, polarity: Polarity, all: &mut Vec<Occurrence<'l>>) {
    let mut leaves = Vec::new();
    ty.for_each_leaf(false, &mut |leaf, flipped| {
        leaves.push((leaf, if flipped { polarity.opposite() } else { polarity }))
    });
    for &(leaf, polarity) in &leaves {
        let Type::Variable(variable, constraints) = leaf else {
            all.push(Occurrence { entry, leaf, polarity });
            continue;
        };
        // A variable on both sides only hands on what it is given.
        let hands_on = leaves.iter().any(|&(other, side)| {
            side != polarity && matches!(other, Type::Variable(v, _) if v.name == variable.name)
        });
        match &variable.range {
            _ if hands_on && constraints.is_empty() => {}
            Some(range) if !hands_on => {
                range.iter().for_each(|ty| collect(entry, ty, polarity, all))
            }
            _ => all.push(Occurrence { entry, leaf, polarity }),
        }
    }
}
