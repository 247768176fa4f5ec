//! EDICT: many more words, which of them are common, and which verbs are transitive.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::Path;

use itertools::Itertools;

use crate::offer::{Dictionary, Form, Offer, Rules, is_hiragana, is_kanji, is_katakana};
use crate::{Outcome, read_text};

/// What stands for a cost of IPADIC's.
const COST: i32 = 9_000;

/// The marks of a sense that is no word of today's language.
const UNWANTED: [&str; 5] = ["exp", "arch", "obs", "obsc", "rare"];

/// The marks of an old or irregular spelling, which stand before all its senses.
const ODD_SPELLING: [&str; 5] = ["ok", "ik", "oK", "iK", "io"];

/// A verb that one of these translates may have a path, or a place that it leaves, with を.
const MOTION: &str = "advance approach ascend bend circle climb commute crawl creep cross cruise \
    dash depart descend detour dive drift drive escape fall flee float flow fly gallop get glide go \
    graduate hop hurry jog jump leap leave live march migrate move navigate pass patrol penetrate \
    proceed progress prowl quit race ramble resign retire retreat return revolve ride rise roam \
    roll rotate run rush sail secede skate ski slide slip soar spend sprint step stray stroll surf \
    swim tour travel trot tumble turn wade walk wander withdraw come face look loiter flutter dance";

/// All the senses of one spelling with one reading.
#[derive(Default)]
pub struct Word {
    parts: BTreeSet<String>,
    pub is_common: bool,
    pub is_usually_kana: bool,
    pub is_transitive: bool,
    pub is_intransitive: bool,
    pub is_motion: bool,
}

pub struct Edict {
    words: BTreeMap<Form, Word>,
    by_reading: HashMap<String, Vec<Form>>,
    /// What follows を at the end of an idiom.
    after_object: HashSet<String>,
}

impl Edict {
    /// A line is `焼ける [やける] /(v1,vi) (1) to burn/(v1,vi) (2) to be jealous/(P)/`.
    pub fn read(path: &Path) -> Outcome<Self> {
        let (mut words, mut after_object) = (BTreeMap::<Form, Word>::new(), HashSet::new());
        for line in read_text(path, encoding_rs::EUC_JP)?.lines().skip(1) {
            let Some((head, glosses)) = line.split_once(" /") else { continue };
            let (spelling, reading) =
                head.trim_end_matches(']').split_once(" [").unwrap_or((head, head));
            after_object.extend(spelling.rsplit_once('を').map(|(_, verb)| verb.to_owned()));
            words.entry(Form::new(spelling, reading)).or_default().add(glosses);
        }
        words.retain(|_, word| !word.parts.is_empty());
        let by_reading = words.keys().cloned().into_group_map_by(|form| form.reading.clone());
        Ok(Self { words, by_reading, after_object })
    }

    pub fn get(&self, form: &Form) -> Option<&Word> {
        self.words.get(form)
    }

    /// The word, or all those that it may spell in kana.
    pub fn words<'e>(&'e self, form: &'e Form) -> impl Iterator<Item = &'e Word> {
        let in_kanji = self.by_reading.get(&form.spelling).into_iter().flatten();
        [form].into_iter().chain(in_kanji).filter_map(|form| self.get(form))
    }

    pub fn has_idiom_with_object(&self, verb: &str) -> bool {
        self.after_object.contains(verb)
    }

    pub fn offers(&self, rules: &Rules) -> Vec<Offer> {
        let mut offers = Vec::new();
        for (form, word) in &self.words {
            // A verb that is written in kana has no line of its own.
            let in_kana = word.is_usually_kana.then(|| Form::new(&form.reading, &form.reading));
            for (form, part) in
                itertools::iproduct!([form].into_iter().chain(&in_kana), &word.parts)
            {
                let rule = rules.find(&format!("edict,{part},"));
                let rule = rule.filter(|_| word.is_worth_listing(&form.spelling, part));
                offers.extend(rule.and_then(|rule| {
                    Offer::new(Dictionary::Edict, rule, form.clone(), COST, None)
                }));
            }
        }
        offers
    }
}

impl Word {
    fn add(&mut self, glosses: &str) {
        let (mut is_wanted, mut is_first) = (true, self.parts.is_empty());
        for gloss in glosses.split('/') {
            let (mut marks, mut text) = (Vec::new(), gloss);
            while let Some((group, rest)) = text.strip_prefix('(').and_then(|t| t.split_once(')')) {
                marks.extend(group.split(','));
                text = rest.trim_start();
            }
            self.is_common |= marks == ["P"];
            let has = |mark| marks.contains(&mark);
            if marks.iter().any(|mark| ODD_SPELLING.contains(mark)) {
                return;
            } else if marks.iter().any(|mark| UNWANTED.contains(mark)) {
                is_wanted = false;
            } else if marks.iter().any(|mark| mark.starts_with(['v', 'n', 'a'])) {
                is_wanted = true;
                self.is_usually_kana |= std::mem::take(&mut is_first) && has("uk");
                self.is_transitive |= has("vt");
                self.is_intransitive |= has("vi");
                self.parts.extend(marks.iter().map(|&mark| mark.to_owned()));
            }
            let verb = text.trim_start_matches("to ").split(' ').next().unwrap_or_default();
            let is_form_of = |motion: &str| {
                verb == motion
                    || verb.starts_with(motion.trim_end_matches('e'))
                        && ["ing", "ion", "ure", "ment", "al"].iter().any(|end| verb.ends_with(end))
            };
            let is_verb = self.is_intransitive || self.parts.contains("vs");
            self.is_motion |= is_wanted && is_verb && MOTION.split(' ').any(is_form_of);
        }
    }

    /// EDICT also lists phrases, and compounds that the grammar builds from their parts.
    fn is_worth_listing(&self, spelling: &str, part: &str) -> bool {
        let length = spelling.chars().count();
        if is_katakana(spelling) {
            return self.is_common && matches!(part, "n" | "vs" | "adj-na");
        }
        if is_hiragana(spelling) {
            let shortest = match part {
                "on-mim" => 4,
                _ if self.is_common => 4,
                _ if part.starts_with("v5") || part == "v1" => 5,
                _ => return false,
            };
            return length >= shortest && !is_inflected(spelling);
        }
        let kanji = spelling.chars().filter(|&c| is_kanji(c)).count();
        let inside = spelling.chars().take(length - 1).skip(1);
        let is_phrase = inside.clone().any(|c| "のにとでてはも".contains(c))
            || spelling.contains(|c| !is_kanji(c) && !matches!(c, 'ぁ'..='ゖ'))
            || spelling.starts_with(['お', 'ご', '御'])
            || spelling.starts_with(|c| "一二三四五六七八九十百千万何数".contains(c))
            || is_inflected(spelling);
        match part {
            _ if is_phrase => false,
            "n" | "vs" | "adj-na" => kanji <= 2 && length <= 5 && spelling.starts_with(is_kanji),
            _ => kanji <= 3,
        }
    }
}

/// Whether it ends in something that the grammar adds itself.
fn is_inflected(spelling: &str) -> bool {
    let suffixes = "たち 達 さん さま 様 さ 的 ない たい られる らしい て で た に と は も";
    suffixes.split(' ').any(|suffix| spelling.ends_with(suffix))
}

#[cfg(test)]
mod tests {
    use super::Word;

    fn word(glosses: &str) -> Word {
        let mut word = Word::default();
        word.add(glosses);
        word
    }

    #[test]
    fn the_marks_of_a_verb_give_its_valency() {
        let walk = word("(v5k,vi) to walk/(P)/");
        assert!(walk.is_intransitive && walk.is_motion && walk.is_common && !walk.is_transitive);
        let burn = word("(v1,vi) (1) to burn/(v1,vt) (2) (arch) to envy/");
        assert!(burn.is_intransitive && !burn.is_transitive && !burn.is_motion);
    }

    #[test]
    fn phrases_and_what_the_grammar_builds_are_not_listed() {
        let listed = ["手紙", "天の川", "子供達", "三角"]
            .map(|spelling| word("(n) x/").is_worth_listing(spelling, "n"));
        assert_eq!(listed, [true, false, false, false]);
    }
}
