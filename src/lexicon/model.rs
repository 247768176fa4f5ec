//! A ranking model as it is stored: a few names, and hashed weights that are used where they lie.
//!
//! The file is [`MAGIC`], the length of the header and the header in JSON, the offsets of the
//! buckets, and the buckets. A bucket is a row of records: 16 bits of a key, a length, and so many
//! bytes. Those are pairs of an output and a weight or, if the length has [`DENSE`] set, a weight
//! for each output in turn. Numbers are little-endian.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::assets;
use crate::base::text::Diagnostic;

/// A change to the format, or to what any key means, needs a new number here.
const MAGIC: &[u8] = b"lambek model 1\n";
const KEYS_PER_BUCKET: usize = 6;
const DENSE: u8 = 0x80;
/// A stored weight is a whole number of these.
const STEP: f32 = 1.0 / 40.0;

/// A part of speech.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tag {
    /// In full, with the inflection.
    pub name: String,
    /// What it has in common with other tags, such as "verb".
    pub group: String,
    /// What its words do in a phrase.
    pub kind: TagKind,
    /// Whether its words inflect, so that a lexicon may cut them into stem and ending.
    pub inflects: bool,
}

/// What a word does in its phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum TagKind {
    /// It can be the head.
    Content,
    /// It follows the head, as a particle or an auxiliary does.
    Function,
    /// A comma, or another mark that is no bracket.
    Mark,
    /// An opening bracket.
    Open,
    /// A closing bracket.
    Close,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Header {
    pub credit: String,
    pub tags: Vec<Tag>,
    /// In order, the first character of each range that counts as one script.
    pub scripts: Vec<char>,
    /// The lexicon's feature values for a subject, an object and a third argument.
    pub roles: [String; 3],
    /// The words whose roles the treebank takes from their form, and so has no view on.
    pub markers: Vec<String>,
    /// What a cost of 1 is worth in the model's own units.
    pub unit: f32,
}

/// The name of a feature. Its hash is spelt out here, since stored models depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Key(pub u64);

impl Key {
    pub const fn of(text: &str) -> Self {
        let (mut hash, mut at) = (0xcbf2_9ce4_8422_2325_u64, 0);
        while at < text.len() {
            hash = (hash ^ text.as_bytes()[at] as u64).wrapping_mul(0x0100_0000_01b3);
            at += 1;
        }
        Self(hash)
    }

    pub fn and(self, other: impl Into<Self>) -> Self {
        let mixed = (self.0.rotate_left(23) ^ other.into().0).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Self((mixed ^ mixed >> 29).wrapping_add(1))
    }

    fn bucket(self, buckets: usize) -> usize {
        (((self.0 >> 32) * buckets as u64) >> 32) as usize
    }

    fn fingerprint(self) -> [u8; 2] {
        (self.0 as u16).to_le_bytes()
    }
}

impl From<usize> for Key {
    fn from(number: usize) -> Self {
        Self(number as u64)
    }
}

impl From<bool> for Key {
    fn from(truth: bool) -> Self {
        Self(truth.into())
    }
}

impl From<char> for Key {
    fn from(c: char) -> Self {
        Self(c.into())
    }
}

impl From<&str> for Key {
    fn from(text: &str) -> Self {
        Self::of(text)
    }
}

/// A feature's weight for each of its outputs.
pub(crate) type Record = (Key, Vec<(u8, f32)>);

#[derive(Debug)]
pub(crate) struct Model {
    pub header: Header,
    bytes: Cow<'static, [u8]>,
    /// Where the offsets begin, and how many buckets they bound.
    offsets: usize,
    buckets: usize,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum ModelFile {
    Bundled(String),
    At(PathBuf),
}

impl ModelFile {
    pub fn open(&self) -> Result<Model, Diagnostic> {
        let bytes = match self {
            Self::Bundled(name) => {
                Cow::Borrowed(assets::bytes(&format!("models/{name}.model")).map_err(|_| {
                    let hint = "a lexicon file can name a model's file in quotes".to_owned();
                    Diagnostic::error(format!("there is no bundled model named `{name}`"))
                        .hint(hint)
                })?)
            }
            Self::At(path) => {
                let failed = |cause: &dyn std::fmt::Display| {
                    Diagnostic::error(format!("cannot read {}: {cause}", path.display()))
                };
                if path.exists() && !path.is_file() {
                    return Err(failed(&"it is not a file"));
                }
                Cow::Owned(std::fs::read(path).map_err(|error| failed(&error))?)
            }
        };
        Model::read(bytes).ok_or_else(|| {
            let hint = "copy it again as a binary file, or train it again".to_owned();
            Diagnostic::error("this file is no ranking model, or it is damaged").hint(hint)
        })
    }
}

fn number_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

/// A record after its key, in the shorter form. None if every weight rounds to nothing.
fn packed(weights: &[(u8, f32)]) -> Option<Vec<u8>> {
    let rounded = weights.iter().map(|&(output, weight)| (output, (weight / STEP).round() as i8));
    let mut pairs: Vec<_> = rounded.filter(|&(_, steps)| steps != 0).collect();
    let outputs = usize::from(pairs.iter().map(|pair| pair.0).max()?) + 1;
    if outputs <= 2 * pairs.len() && outputs < DENSE.into() {
        let mut bytes = vec![0; 1 + outputs];
        bytes[0] = DENSE | outputs as u8;
        pairs.iter().for_each(|it| bytes[1 + usize::from(it.0)] = it.1.cast_unsigned());
        return Some(bytes);
    }
    // Where the length cannot hold them all, the lightest go.
    pairs.sort_by_key(|&(output, steps)| (Reverse(steps.unsigned_abs()), output));
    pairs.truncate(usize::from(DENSE - 1) / 2);
    let bytes = pairs.iter().flat_map(|&(output, steps)| [output, steps.cast_unsigned()]);
    Some([2 * pairs.len() as u8].into_iter().chain(bytes).collect())
}

impl Model {
    /// The whole file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// None if it is not a whole model of this version.
    pub fn read(bytes: Cow<'static, [u8]>) -> Option<Self> {
        let length = number_at(bytes.strip_prefix(MAGIC)?, 0)?;
        let header = bytes.get(MAGIC.len() + 4..)?.get(..length)?;
        let header: Header = serde_json::from_slice(header).ok()?;
        let offsets = MAGIC.len() + 4 + length;
        let buckets = (number_at(&bytes, offsets)?.checked_sub(offsets)? / 4).checked_sub(1)?;
        let is_whole = number_at(&bytes, offsets + 4 * buckets)? == bytes.len()
            && (1..=256).contains(&header.tags.len())
            && header.unit.is_normal();
        is_whole.then_some(Self { header, bytes, offsets, buckets })
    }

    pub fn write(header: &Header, records: &[Record]) -> Vec<u8> {
        let mut kept: Vec<_> =
            records.iter().filter_map(|(key, weights)| Some((*key, packed(weights)?))).collect();
        kept.sort();
        assert!(kept.is_sorted_by(|a, b| a.0 < b.0), "a feature has two records");
        let mut buckets = vec![Vec::new(); kept.len() / KEYS_PER_BUCKET + 1];
        let count = buckets.len();
        for (key, weights) in kept {
            let bucket = &mut buckets[key.bucket(count)];
            bucket.extend(key.fingerprint());
            bucket.extend(weights);
        }
        let json = serde_json::to_vec(header).expect("a header is plain data");
        let mut bytes = [MAGIC, &(json.len() as u32).to_le_bytes(), &json].concat();
        let mut offset = bytes.len() + 4 * (count + 1);
        for length in buckets.iter().map(Vec::len).chain([0]) {
            bytes.extend((offset as u32).to_le_bytes());
            offset += length;
        }
        bytes.extend(buckets.concat());
        bytes
    }

    /// Whether it is dense, and its bytes.
    fn record(&self, key: Key) -> Option<(bool, &[u8])> {
        let at = self.offsets + 4 * key.bucket(self.buckets);
        let mut rest =
            self.bytes.get(number_at(&self.bytes, at)?..number_at(&self.bytes, at + 4)?)?;
        loop {
            let (&[low, high, length], after) = rest.split_first_chunk()?;
            let (weights, after) = after.split_at_checked(usize::from(length & !DENSE))?;
            if [low, high] == key.fingerprint() {
                return Some((length & DENSE != 0, weights));
            }
            rest = after;
        }
    }

    /// Adds the features' weights to the sum for each output.
    pub fn add(&self, keys: &[Key], sums: &mut [f32]) {
        let value = |steps: u8| f32::from(steps.cast_signed()) * STEP;
        for (is_dense, bytes) in keys.iter().filter_map(|&key| self.record(key)) {
            if is_dense {
                sums.iter_mut().zip(bytes).for_each(|(sum, &steps)| *sum += value(steps));
                continue;
            }
            for &[output, steps] in bytes.as_chunks().0 {
                sums.get_mut(usize::from(output)).into_iter().for_each(|sum| *sum += value(steps));
            }
        }
    }

    /// The weight of features that have one output.
    pub fn sum(&self, keys: &[Key]) -> f32 {
        let mut sum = [0.0];
        self.add(keys, &mut sum);
        sum[0]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written() -> Vec<u8> {
        let (name, group) = ("noun".to_owned(), "noun".to_owned());
        let tags = vec![Tag { name, group, kind: TagKind::Content, inflects: false }];
        let roles = Default::default();
        let header = Header {
            credit: String::new(),
            tags,
            scripts: Vec::new(),
            roles,
            markers: Vec::new(),
            unit: 1.0,
        };
        let record = |n: usize| (Key::of("f").and(n), vec![(0, 0.5), (2, n as f32 / -40.0)]);
        Model::write(&header, &(0..100).map(record).collect::<Vec<_>>())
    }

    #[test]
    fn weights_read_back() {
        let (model, mut sums) = (Model::read(written().into()).unwrap(), [0.0; 3]);
        model.add(&[Key::of("f").and(40), Key::of("f").and(80), Key::of("g").and(1)], &mut sums);
        assert_eq!(sums, [1.0, 0.0, -3.0]);
    }

    #[test]
    fn a_record_takes_the_shorter_form() {
        assert_eq!(packed(&[(1, 0.1), (0, 0.05)]), Some(vec![DENSE | 2, 2, 4]));
        assert_eq!(packed(&[(9, 0.1)]), Some(vec![2, 9, 4]));
        assert_eq!(packed(&[(9, 0.001)]), None);
    }

    #[test]
    fn a_file_that_is_cut_short_is_refused() {
        let bytes = written();
        assert!((0..bytes.len()).all(|end| Model::read(bytes[..end].to_vec().into()).is_none()));
    }
}
