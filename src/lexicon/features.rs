//! Reads the `feature` lines, and tells whose feature a name or a value means.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::layers::{Layer, Layers, primed};
use super::lines::split_at;
use crate::base::text::did_you_mean;
use crate::base::text::syntax::{Fault, run, whole};
use crate::language::term::Name;
use crate::language::term::read::is_name_char;
use crate::language::types::read::alternatives;
use crate::language::types::{Feature, Signature};

/// Which layer declared each feature and value. It is empty if there is only one layer.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Owners(Vec<Owned<Name>>);

#[derive(Clone, Serialize, Deserialize)]
struct Owned<N> {
    name: N,
    layer: Layer,
    is_open: bool,
    values: Vec<(N, Layer)>,
}

pub(super) fn read<'s>(
    lines: impl Iterator<Item = &'s str>,
    layers: &Layers<'_>,
    faults: &mut Vec<Fault<'s>>,
) -> (Signature, Owners) {
    let mut features = Vec::new();
    let lines = lines.sorted_by_key(|line| (line.contains("+="), layers.of(line)));
    faults.extend(lines.filter_map(|line| add(&mut features, line, layers).err()));
    let plain = |feature: &Owned<&'s str>| {
        (feature.name, feature.values.iter().map(|&(value, _)| value).unique().collect())
    };
    let before = faults.len();
    let mut signature = Signature::new(&features.iter().map(plain).collect_vec(), faults);
    if !layers.are_two() || faults.len() > before {
        return (signature, Owners::default());
    }
    let owned = |Owned { name, layer, is_open, values }: Owned<&str>| {
        let values = values.into_iter().map(|(value, layer)| (value.into(), layer)).collect();
        Owned { name: name.into(), layer, is_open, values }
    };
    let owners = Owners(features.into_iter().map(owned).collect());
    for (feature, Owned { name, .. }) in owners.features() {
        if owners.named(name, Layer::Own) != Some(feature) {
            signature.rename(feature, primed(name));
        }
    }
    (signature, owners)
}

/// `case = ga | o`, or `case += ni`
fn add<'s>(
    features: &mut Vec<Owned<&'s str>>,
    line: &'s str,
    layers: &Layers<'_>,
) -> Result<(), Fault<'s>> {
    let (name, values) = split_at(line, '=')
        .ok_or_else(|| Fault::expected("`=` and the values", &line[line.len()..]))?;
    let (extends, layer) = (name.ends_with('+'), layers.of(line));
    let is_letter = |c| is_name_char(c) || c == '-';
    let name = whole("the name of a feature", name.trim_end_matches('+'), run(is_letter))?;
    let values = whole("a feature value", values, alternatives)?.into_iter().unique();
    let (values, is_open) =
        (values.map(|value| (value, layer)).collect_vec(), layers.is_open(name));
    let in_layer = |layer| features.iter().position(|it| (it.name, it.layer) == (name, layer));
    let known = in_layer(layer).or_else(|| in_layer(layer.other()).filter(|_| extends || is_open));
    match (known.map(|index| &mut features[index]), extends) {
        (None, false) => features.push(Owned { name, layer, is_open, values }),
        (None, true) => {
            let hint = did_you_mean(name, features.iter().map(|known| known.name));
            return Err(Fault::new(name, format!("undeclared feature `{name}`")).hint(hint));
        }
        (Some(known), true) => known.values.extend(values),
        (Some(known), false) => {
            // A bundled feature may have gained values since its line was copied.
            let is_copy =
                known.layer != layer && values.iter().all(|(value, _)| known.has(value, layer));
            if !is_copy && known.values != values {
                let fault = Fault::new(name, format!("the feature `{name}` is declared twice"));
                return Err(fault.hint(format!("to add values, write `feature {name} += …`")));
            }
        }
    }
    Ok(())
}

impl<N: AsRef<str>> Owned<N> {
    /// Whether it has the value, as far as a layer can see.
    fn has(&self, value: &str, seen_from: Layer) -> bool {
        self.values.iter().any(|(known, layer)| known.as_ref() == value && *layer <= seen_from)
    }

    fn declares(&self, value: &str, by: Layer) -> bool {
        self.values.iter().any(|(known, layer)| known.as_ref() == value && *layer == by)
    }
}

impl Owners {
    fn features(&self) -> impl Iterator<Item = (Feature, &Owned<Name>)> {
        (0..).map(Feature::Declared).zip(&self.0)
    }

    /// The feature that a layer has declared by this name.
    pub fn named(&self, name: &str, layer: Layer) -> Option<Feature> {
        let named = self.features().filter(|(_, known)| known.name == name);
        named.min_by_key(|(_, known)| known.layer != layer).map(|(feature, _)| feature)
    }

    /// The feature that a layer means by these values: its own, or else an open one.
    pub fn of_values(&self, values: &[&str], layer: Layer) -> Option<Feature> {
        let fitting =
            self.features().filter(|(_, it)| values.iter().all(|value| it.has(value, layer)));
        let nearest = fitting.max_set_by_key(|(_, it)| {
            let is_own = values.iter().any(|value| it.declares(value, layer));
            (is_own, !is_own && it.is_open)
        });
        nearest.into_iter().exactly_one().ok().map(|(feature, _)| feature)
    }

    pub fn declares_value(&self, value: &str, layer: Layer) -> bool {
        self.0.iter().any(|feature| feature.declares(value, layer))
    }

    pub fn declares_any(&self, layer: Layer) -> bool {
        self.0.iter().any(|feature| feature.layer == layer)
    }
}
