//! What a lexicon declares about how its language is written.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::lines::{self, split_at};
use super::script::Script;
use crate::base::text::segment::FinalMark;
use crate::base::text::syntax::Fault;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Writing {
    pub script: Option<&'static Script>,
    /// The usual character, by its variants.
    variants: FxHashMap<char, char>,
    final_marks: Vec<RangeInclusive<char>>,
}

impl Writing {
    /// `高 = 髙, 辺 = 邊 | 邉`
    pub fn add_variants<'s>(&mut self, text: &'s str) -> Result<(), Fault<'s>> {
        for group in text.split(',') {
            let malformed = || Fault::new(group.trim(), "expected `CHARACTER = VARIANT | …`");
            let (usual, variants) = split_at(group, '=').ok_or_else(malformed)?;
            let usual = lines::character(usual)?;
            for variant in variants.split('|') {
                if self
                    .variants
                    .insert(lines::character(variant)?, usual)
                    .is_some_and(|c| c != usual)
                {
                    let variant = variant.trim();
                    return Err(Fault::new(
                        variant,
                        format!("`{variant}` is already a variant of another character"),
                    ));
                }
            }
        }
        Ok(())
    }

    /// `。 | "!" | ★..♪`
    pub fn add_final_marks<'s>(&mut self, text: &'s str) -> Result<(), Fault<'s>> {
        for mark in text.split('|') {
            let (first, last) = mark.split_once("..").unwrap_or((mark, mark));
            let marks = lines::character(first)?..=lines::character(last)?;
            if marks.is_empty() {
                return Err(Fault::new(mark.trim(), "this range ends before it begins"));
            }
            self.final_marks.push(marks);
        }
        Ok(())
    }

    pub fn final_mark(&self, c: char) -> Option<FinalMark> {
        if self.final_marks.iter().any(|marks| marks.contains(&c)) {
            Some(FinalMark::Optional)
        } else {
            FinalMark::usual(c)
        }
    }

    pub fn respell(&self, before: Option<char>, c: char) -> char {
        let c = self.script.map_or(c, |script| (script.respell)(before, c));
        self.variants.get(&c).copied().unwrap_or(c)
    }
}
