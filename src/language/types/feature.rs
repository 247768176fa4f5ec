//! Features and their values. An atom's name is treated as one more feature.

use std::sync::Arc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Constraint;
use crate::base::limits::Limit;
use crate::base::text::did_you_mean;
use crate::base::text::syntax::Fault;
use crate::language::term::Name;

const MAX_VALUES: usize = u128::BITS as usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Feature {
    /// Which atom it is.
    Name,
    /// All of its labels, where no features are declared.
    Labels,
    Declared(u16),
}

/// What is known about one feature of an atom.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Values {
    Name(Name),
    /// The values still possible, as bits.
    Set(u128),
    /// The labels of each atom linked so far, each list included in the next.
    Labels(Arc<[Arc<[Name]>]>),
}

impl Values {
    pub fn labels(labels: impl IntoIterator<Item = Name>) -> Self {
        Self::Labels(Arc::new([labels.into_iter().unique().collect()]))
    }

    /// What is known when both hold, or None if they cannot.
    pub fn meet(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Self::Set(a), Self::Set(b)) => (a & b != 0).then_some(Self::Set(a & b)),
            _ if self == other => Some(self.clone()),
            (Self::Labels(a), Self::Labels(b)) => {
                let chain = a.iter().merge_by(b.iter(), |x, y| x.len() <= y.len()).collect_vec();
                let nested =
                    chain.windows(2).all(|pair| pair[0].iter().all(|x| pair[1].contains(x)));
                let distinct = chain.into_iter().dedup_by(|x, y| x.len() == y.len());
                nested.then(|| Self::Labels(distinct.cloned().collect()))
            }
            _ => None,
        }
    }

    /// Whether no link can narrow it further.
    pub fn is_settled(&self) -> bool {
        match self {
            Self::Name(_) => true,
            Self::Set(bits) => bits.is_power_of_two(),
            Self::Labels(_) => false,
        }
    }
}

/// The declared features. With none, values are plain labels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Signature {
    features: Vec<Declared>,
    /// Features that share a value number their values together, so a variable can join them.
    families: Vec<Vec<Name>>,
    bookkeeping_labels: Vec<Name>,
    hides_bookkeeping: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Declared {
    name: Name,
    family: usize,
    all: u128,
    /// The values that drawings leave out.
    bookkeeping: u128,
}

impl Signature {
    /// Takes each feature's name and values. Those that do not fit are reported and left out.
    pub fn new<'s>(declared: &[(&'s str, Vec<&'s str>)], faults: &mut Vec<Fault<'s>>) -> Self {
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for (index, (name, values)) in declared.iter().enumerate() {
            if values.len() > MAX_VALUES || index > MAX_VALUES * 8 {
                faults.push(Fault::of(name, Limit::FeatureValues(MAX_VALUES)));
                continue;
            }
            let shares = |group: &mut Vec<usize>| {
                group.iter().any(|&other| declared[other].1.iter().any(|v| values.contains(v)))
            };
            let joined = groups.extract_if(.., shares).flatten().chain([index]).collect();
            groups.push(joined);
        }
        let mut features = Vec::new();
        let mut families = Vec::new();
        for group in groups {
            let family = group.iter().sorted().flat_map(|&i| &declared[i].1).unique().collect_vec();
            if family.len() > MAX_VALUES {
                faults.push(Fault::of(declared[group[0]].0, Limit::FeatureValues(MAX_VALUES)));
                continue;
            }
            for index in group {
                let (name, values) = &declared[index];
                let all = family.iter().positions(|v| values.contains(v)).map(|bit| 1 << bit).sum();
                features.push((
                    index,
                    Declared {
                        name: Name::from(*name),
                        family: families.len(),
                        all,
                        bookkeeping: 0,
                    },
                ));
            }
            families.push(family.into_iter().map(|value| Name::from(*value)).collect());
        }
        features.sort_by_key(|(index, _)| *index);
        let features = features.into_iter().map(|(_, feature)| feature).collect();
        Self { features, families, ..Self::default() }
    }

    /// What a `bookkeeping` line means by these values, written at `at`.
    pub fn bookkeeping_values<'s>(
        &self,
        feature: Option<Feature>,
        values: &[&'s str],
        at: &'s str,
    ) -> Result<(Feature, Values), Fault<'s>> {
        if self.uses_labels() {
            return Ok((Feature::Labels, Values::labels(values.iter().copied().map(Name::from))));
        }
        let near = || did_you_mean(at, self.features.iter().map(|known| known.name.as_str()));
        let is_value = self.features.iter().any(|declared| self.bit(declared, at).is_some());
        if feature.is_none() && values == [at] && !is_value {
            let message = format!("`{at}` is neither a feature nor a value");
            let values = self.families.iter().flatten().map(Name::as_str);
            return Err(Fault::new(at, message).hint(near().or_else(|| did_you_mean(at, values))));
        }
        match self.one_of(feature, values, at)? {
            Constraint::Is(feature, values) => Ok((feature, values)),
            Constraint::Shared(..) => unreachable!("values are no variable"),
        }
    }

    pub fn add_bookkeeping(&mut self, feature: Feature, values: &Values) {
        match (feature, values) {
            (Feature::Declared(index), Values::Set(bits)) => {
                self.features[usize::from(index)].bookkeeping |= bits
            }
            (_, Values::Labels(chain)) => {
                self.bookkeeping_labels.extend(chain.iter().flat_map(|list| list.iter().cloned()))
            }
            _ => {}
        }
    }

    /// The same features, for which `show` leaves out what is only bookkeeping.
    pub fn without_bookkeeping(&self) -> Self {
        Self { hides_bookkeeping: true, ..self.clone() }
    }

    pub fn rename(&mut self, feature: Feature, name: Name) {
        if let Feature::Declared(index) = feature {
            self.features[usize::from(index)].name = name;
        }
    }

    pub fn uses_labels(&self) -> bool {
        self.features.is_empty()
    }

    fn declared(&self, feature: Feature) -> Option<&Declared> {
        match feature {
            Feature::Declared(index) => self.features.get(usize::from(index)),
            _ => None,
        }
    }

    fn features(&self) -> impl Iterator<Item = (Feature, &Declared)> {
        self.features.iter().zip(0..).map(|(declared, index)| (Feature::Declared(index), declared))
    }

    fn bit(&self, feature: &Declared, value: &str) -> Option<u128> {
        let position = self.families[feature.family].iter().position(|known| known == value)?;
        Some(1 << position).filter(|bit| bit & feature.all != 0)
    }

    fn names(&self, feature: &Declared, bits: u128) -> impl Iterator<Item = &str> {
        let family = self.families[feature.family].iter().enumerate();
        family.filter(move |(bit, _)| bits >> bit & 1 == 1).map(|(_, name)| name.as_str())
    }

    /// Every value that the feature has.
    pub fn domain(&self, feature: Feature) -> Option<Values> {
        self.declared(feature).map(|declared| Values::Set(declared.all))
    }

    /// Whether one variable can stand for a value of both.
    pub fn comparable(&self, a: Feature, b: Feature) -> bool {
        self.declared(a).map(|a| a.family) == self.declared(b).map(|b| b.family)
    }

    /// A number that is the same for features that are comparable. An atom's name has 0.
    pub fn family(&self, feature: Feature) -> usize {
        self.declared(feature).map_or(usize::from(feature != Feature::Name), |it| it.family + 1)
    }

    pub fn feature_name(&self, feature: Feature) -> Option<&str> {
        self.declared(feature).map(|declared| declared.name.as_str())
    }

    pub fn feature<'s>(&self, name: &'s str) -> Result<Feature, Fault<'s>> {
        self.features().find(|(_, known)| known.name == name).map(|(id, _)| id).ok_or_else(|| {
            let hint = did_you_mean(name, self.features.iter().map(|known| known.name.as_str()));
            let declare = || format!("declare it: `feature {name} = … | …`");
            Fault::new(name, format!("undeclared feature `{name}`"))
                .hint(hint.unwrap_or_else(declare))
        })
    }

    /// The constraint that the feature has one of these values, written at `at`.
    pub fn one_of<'s>(
        &self,
        feature: Option<Feature>,
        values: &[&'s str],
        at: &'s str,
    ) -> Result<Constraint, Fault<'s>> {
        let meant = || self.features().filter(|(id, _)| feature.is_none_or(|named| named == *id));
        let bits =
            |declared| values.iter().try_fold(0, |bits, v| Some(bits | self.bit(declared, v)?));
        let fitting = meant().filter_map(|(id, declared)| Some((id, declared, bits(declared)?)));
        match fitting.collect_vec()[..] {
            [(id, _, bits)] => return Ok(Constraint::Is(id, Values::Set(bits))),
            [(_, a, _), (_, b, _), ..] => {
                let message = format!("`{at}` could be a value of `{}` or of `{}`", a.name, b.name);
                return Err(Fault::new(at, message).hint(format!("say which: `{}={at}`", a.name)));
            }
            [] => {}
        }
        let unknown =
            |value: &&&str| meant().all(|(_, declared)| self.bit(declared, value).is_none());
        let Some(value) = values.iter().find(unknown) else {
            let fault = Fault::new(at, format!("`{at}` mixes the values of different features"));
            return Err(
                fault.hint("`|` joins values of one feature, and `,` joins features".to_owned())
            );
        };
        let message = match feature.and_then(|id| self.feature_name(id)) {
            Some(name) => format!("`{value}` is not a value of `{name}`"),
            None => format!("undeclared feature value `{value}`"),
        };
        let hint = did_you_mean(value, meant().flat_map(|(_, known)| self.names(known, known.all)));
        Err(Fault::new(value, message)
            .hint(hint.unwrap_or_else(|| "add it to a `feature` line".into())))
    }

    /// The values as they would be written. Empty if they allow everything.
    pub fn show(&self, feature: Feature, values: &Values) -> Vec<String> {
        let hides = self.hides_bookkeeping;
        match (values, self.declared(feature)) {
            (Values::Set(bits), Some(declared))
                if hides && bits & declared.all & !declared.bookkeeping == 0 =>
            {
                Vec::new()
            }
            (Values::Set(bits), Some(declared)) if bits & declared.all != declared.all => {
                vec![self.show_set(declared, *bits)]
            }
            (Values::Set(_), _) => Vec::new(),
            (Values::Name(name), _) => vec![name.to_string()],
            (Values::Labels(chain), _) => {
                let labels = chain.last().into_iter().flat_map(|labels| labels.iter());
                let shown =
                    labels.filter(|label| !(hides && self.bookkeeping_labels.contains(label)));
                shown.map(Name::to_string).collect()
            }
        }
    }

    fn show_set(&self, declared: &Declared, bits: u128) -> String {
        let values = self.names(declared, bits & declared.all).join("|");
        let fits = |other: &&Declared| other.family == declared.family && other.all & bits == bits;
        if self.features.iter().filter(fits).count() > 1 {
            format!("{}={values}", declared.name)
        } else {
            values
        }
    }

    pub(super) fn show_constraint(&self, constraint: &Constraint) -> String {
        match (constraint, self.declared(constraint.feature())) {
            (Constraint::Shared(_, variable), Some(declared)) => {
                format!("{}=?{variable}", declared.name)
            }
            (Constraint::Is(_, Values::Set(bits)), Some(declared)) => {
                self.show_set(declared, *bits)
            }
            (Constraint::Is(feature, values), _) => self.show(*feature, values).join(","),
            (Constraint::Shared(_, variable), None) => format!("?{variable}"),
        }
    }
}
