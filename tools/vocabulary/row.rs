//! Makes one row of the offers for one spelling and family.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use crate::offer::{Dictionary, Form, Offer, is_kanji, is_katakana};
use crate::weight::{is_basic, weight};
use crate::{Sources, frames, romaji};

/// What a name costs more than a common noun with the same spelling.
const NAME_COST: i32 = 5_500;

const NUMERALS: &str = "〇一二三四五六七八九十百千万";
const COUNTERS: &str = "つ 人 名 匹 頭 羽 本 枚 冊 個 台 軒 件 回 歳 年 月 日 時 分 円 倍 割 位 番";

/// By word and family, with the commonest first.
pub type Rows = BTreeMap<(String, &'static str), Vec<Offer>>;

pub fn lines(offers: Vec<Offer>, sources: &Sources) -> Vec<String> {
    let mut rows = Rows::new();
    for offer in offers.into_iter().filter(|offer| !is_only_a_number(offer, sources)) {
        rows.entry((offer.word.clone(), offer.family)).or_default().push(offer);
    }
    for offers in rows.values_mut() {
        offers.sort_by_cached_key(|offer| rank(offer, sources));
    }
    let kept = rows.values().filter(|offers| !is_redundant(&offers[0], &rows, sources));
    kept.filter_map(|offers| line(offers, &rows, sources)).collect()
}

/// The grammar reads 三月 and 十人 as it does 3月 and 10人, and a row would give them a second term.
/// 十分 and 七五三 are words of their own.
fn is_only_a_number(offer: &Offer, sources: &Sources) -> bool {
    let counter =
        offer.word.trim_start_matches(|c: char| c.is_ascii_digit() || NUMERALS.contains(c));
    let is_given_name = offer.name.as_ref().is_some_and(|name| name.sort == "person_name");
    counter != offer.word
        && offer.word.chars().count() > 1
        && matches!(offer.family, "noun" | "adverbial")
        && (counter.is_empty() && !is_given_name
            || COUNTERS.split(' ').any(|known| known == counter))
        && sources.juman.words(offer).next().is_none()
}

fn rank(offer: &Offer, sources: &Sources) -> impl Ord + use<> {
    // The other dictionaries speak of the word that stands alone.
    let is_free = !offer.is_affix();
    let is_common = is_free && sources.edict.get(&offer.form).is_some_and(|word| word.is_common);
    let is_basic = is_free && is_basic(offer, sources);
    let is_rare_name = offer.name.is_some() && sources.corpus.count(offer) < 5;
    let cost = offer.cost + if offer.name.is_some() { NAME_COST } else { 0 };
    (Reverse(is_basic), is_basic && is_rare_name, offer.dictionary, Reverse(is_common), cost)
}

/// A noun that is also in a class that has a noun's entries, or that only EDICT puts in such a class.
fn is_redundant(offer: &Offer, rows: &Rows, sources: &Sources) -> bool {
    let other = |family| rows.get(&(offer.word.clone(), family)).map(|offers| &offers[0]);
    let covers =
        |other: &Offer| other.form == offer.form || rank(other, sources) <= rank(offer, sources);
    match offer.family {
        "noun" => ["verbal", "adjectival", "adverbial"]
            .into_iter()
            .filter_map(other)
            .any(|other| covers(other) && !is_redundant(other, rows, sources)),
        // A loan word is a verb and an adjective already.
        "verbal" | "adjectival" if offer.dictionary == Dictionary::Edict => {
            other("noun").is_some_and(|noun| noun.class == "loan_word")
        }
        _ => false,
    }
}

/// EDICT says that しっかり takes する, which does not make it a noun.
fn is_verb_of_adverb(offer: &Offer, rows: &Rows) -> bool {
    let has = |family| rows.contains_key(&(offer.word.clone(), family));
    (offer.family, offer.dictionary) == ("verbal", Dictionary::Edict)
        && has("adverb")
        && !has("noun")
}

fn line(offers: &[Offer], rows: &Rows, sources: &Sources) -> Option<String> {
    let offer = &offers[0];
    let standard = standard(offer, rows, sources);
    let constant = romaji::romanise(match &offer.name {
        Some(name) if !is_katakana(&offer.word) => &name.sound,
        _ if is_katakana(&standard.spelling) => &standard.spelling,
        _ => &standard.reading,
    });
    let weight = f64::from(weight(offer, rows, sources)?) / 20.0;
    let lemma = if standard.spelling == offer.word { "" } else { &standard.spelling };
    let is_only_verb = is_verb_of_adverb(offer, rows);
    let sorts = if offer.is_noun() && !is_only_verb {
        sorts(offer, rows, sources)
    } else {
        BTreeSet::new()
    };
    let takes_cases = offer.is_verb() || offer.family == "verbal" || offer.class == "loan_word";
    let frames = if takes_cases { frames::frames(offers, sources) } else { Vec::new() };
    let (word, class) = (&offer.word, if is_only_verb { "suru_verb" } else { offer.class });
    let (sorts, frames) = (sorts.iter().join("|"), frames.join(" "));
    let line = format!("{word}\t{class}\t{constant}\t{weight}\t{lemma}\t{sorts}\t{frames}");
    constant.is_ascii().then(|| format!("{}\n", line.trim_end()))
}

/// JUMAN's standard spelling. 論ずる has that of 論じる, and 愛す that of 愛する.
fn standard(offer: &Offer, rows: &Rows, sources: &Sources) -> Form {
    let twin = |ending, family| {
        rows.get(&(format!("{}{ending}", offer.word), family))
            .map(|offers| &offers[0])
            .filter(|twin| twin.form.reading.chars().next() == offer.form.reading.chars().next())
    };
    let twin = match offer.family {
        "zuru" => twin("じ", "ichidan"),
        "s" => twin("", "suru").filter(|twin| is_basic(twin, sources)),
        "suru" if !is_basic(offer, sources) => twin("", "s"),
        _ => None,
    };
    let offer = twin.unwrap_or(offer);
    let standards = sources.juman.words(offer).map(|word| &word.standard);
    let commonest = standards.min_by_key(|form| {
        let listed = sources.edict.get(form);
        let is_kana = listed.is_some_and(|word| word.is_usually_kana);
        (
            form.spelling != offer.form.spelling,
            !is_kana,
            Reverse(sources.corpus.count_of_standard(form)),
        )
    });
    commonest.unwrap_or(&offer.form).clone()
}

/// The sorts of every noun with this spelling. A compound that JUMAN lacks has those of its head.
fn sorts(offer: &Offer, rows: &Rows, sources: &Sources) -> BTreeSet<&'static str> {
    let of = |spelling: &str| -> BTreeSet<&'static str> {
        sources.juman.spelt(spelling).flat_map(|word| word.sorts()).collect()
    };
    let mut sorts = of(&offer.word);
    let nouns = rows.get(&(offer.word.clone(), "noun")).map_or(&[][..], Vec::as_slice);
    if offer.name.is_some() {
        sorts.extend(nouns.iter().filter_map(|noun| Some(noun.name.as_ref()?.sort)));
    } else if sorts.is_empty() {
        let heads = offer.word.char_indices().skip(1).map(|(at, _)| &offer.word[at..]);
        let mut heads = heads.filter(|head| head.chars().count() > 1 && head.starts_with(is_kanji));
        sorts = heads.find_map(|head| Some(of(head)).filter(|s| !s.is_empty())).unwrap_or_default();
    }
    // 森 and 林 are surnames too, and can do what people do.
    let is_person = |noun: &Offer| {
        noun.name.as_ref().is_some_and(|name| name.sort == "person_name") && is_basic(noun, sources)
    };
    if !sorts.is_empty() && nouns.iter().any(is_person) {
        sorts.insert("person_name");
    }
    sorts
}
