//! A word as one dictionary offers it, and the rules that give it a class.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use crate::Outcome;

/// Short words in hiragana turn up by chance among particles and endings, so only those with a
/// lower cost stay.
const COMMON: i32 = 7_300;

pub struct Rule {
    prefix: &'static str,
    pub family: &'static str,
    class: &'static str,
    short_class: &'static str,
    pub ending: usize,
    highest_cost: i32,
}

pub struct Rules(Vec<Rule>);

impl Rules {
    pub fn read(text: &'static str) -> Outcome<Self> {
        let rule = |line: &'static str| -> Outcome<Rule> {
            let (prefix, family, class, short_class, ending, cost) = line
                .split('\t')
                .collect_tuple()
                .ok_or(format!("a rule needs six columns: {line}"))?;
            let (ending, highest_cost) = (ending.parse()?, cost.parse()?);
            Ok(Rule { prefix, family, class, short_class, ending, highest_cost })
        };
        Ok(Self(text.lines().filter(|line| !line.starts_with('#')).map(rule).try_collect()?))
    }

    pub fn find(&self, tags: &str) -> Option<&Rule> {
        self.0.iter().find(|rule| tags.starts_with(rule.prefix))
    }
}

/// In order of trust.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dictionary {
    Ipadic,
    Juman,
    Edict,
}

/// A word in its dictionary form. Together these tell homographs apart, and homophones.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Form {
    pub spelling: String,
    /// In hiragana.
    pub reading: String,
}

impl Form {
    pub fn new(spelling: &str, reading: &str) -> Self {
        Self { spelling: spelling.nfkc().collect(), reading: hiragana(reading) }
    }
}

#[derive(Clone)]
pub struct Offer {
    pub dictionary: Dictionary,
    pub form: Form,
    /// The spelling without its ending.
    pub word: String,
    pub family: &'static str,
    pub class: &'static str,
    /// On IPADIC's scale, where a common word has about 5,000.
    pub cost: i32,
    pub name: Option<Name>,
}

#[derive(Clone)]
pub struct Name {
    pub sort: &'static str,
    /// The reading without its long vowels, as in Taro and Tokyo.
    pub sound: String,
}

impl Offer {
    /// None if the word is too rare, is no Japanese, or would mostly be found by chance.
    pub fn new(
        dictionary: Dictionary,
        rule: &Rule,
        form: Form,
        cost: i32,
        name: Option<Name>,
    ) -> Option<Self> {
        let length = form.spelling.chars().count().checked_sub(rule.ending)?;
        let word: String = form.spelling.chars().take(length).collect();
        let class = match if length == 1 { rule.short_class } else { rule.class } {
            // The dictionaries have many a loan word as a noun alone, which is a verb too.
            "noun" if name.is_none() && is_katakana(&word) => "loan_word",
            class => class,
        };
        let is_rare = cost > COMMON && rule.family != "adverb" || rule.class == rule.short_class;
        let by_chance = is_hiragana(&word)
            && (length < 2
                || name.is_some()
                || length == 2
                    && (dictionary != Dictionary::Ipadic || rule.ending == 0 && is_rare));
        let is_japanese =
            word.chars().all(char::is_alphanumeric) && !word.is_ascii() && !word.contains('を');
        let is_usable = cost <= rule.highest_cost && class != "-" && is_hiragana(&form.reading);
        (is_usable && is_japanese && !by_chance).then_some(Self {
            dictionary,
            form,
            word,
            family: rule.family,
            class,
            cost,
            name,
        })
    }

    /// Whether it is a verb by itself, as a verbal noun is not.
    pub fn is_verb(&self) -> bool {
        self.class.starts_with("godan") || matches!(self.family, "ichidan" | "suru" | "zuru")
    }

    pub fn is_affix(&self) -> bool {
        matches!(self.family, "prefix" | "suffix" | "verbal_suffix" | "counter")
    }

    pub fn is_noun(&self) -> bool {
        matches!(self.family, "noun" | "verbal" | "adjectival" | "adverbial")
    }
}

pub fn is_hiragana(word: &str) -> bool {
    word.chars().all(|c| matches!(c, 'ぁ'..='ゖ' | 'ー'))
}

pub fn is_katakana(word: &str) -> bool {
    word.chars().all(|c| matches!(c, 'ァ'..='ー'))
}

pub fn is_kanji(c: char) -> bool {
    matches!(c, '一'..='鿿' | '々')
}

fn hiragana(kana: &str) -> String {
    let lowered = |c| match c {
        'ァ'..='ヶ' => char::from_u32(u32::from(c) - 0x60).unwrap_or(c),
        _ => c,
    };
    kana.chars().map(lowered).collect()
}
