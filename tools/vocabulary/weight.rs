//! How much a row weighs, in twentieths: about 2 for the commonest words, 16 for those that only
//! one dictionary has, and more for spellings that are mostly found by chance.

use crate::Sources;
use crate::juman::Headword;
use crate::offer::{Dictionary, Offer, is_hiragana, is_kanji};
use crate::row::Rows;

/// Less than any written word, so that the row comes before what the grammar builds from one.
const LEXICAL: i32 = -4;

/// By family, the kana of a godan verb before せる and れる, and before the potential's る.
const GODAN: [(&str, char, char); 9] = [
    ("k", 'か', 'け'),
    ("g", 'が', 'げ'),
    ("s", 'さ', 'せ'),
    ("t", 'た', 'て'),
    ("n", 'な', 'ね'),
    ("b", 'ば', 'べ'),
    ("m", 'ま', 'め'),
    ("r", 'ら', 'れ'),
    ("w", 'わ', 'え'),
];

/// None for a verb that is nothing but a regular form of another.
pub fn weight(offer: &Offer, rows: &Rows, sources: &Sources) -> Option<i32> {
    let own = by_frequency(offer, sources);
    let bases = lookalikes(offer).into_iter().filter_map(|key| rows.get(&key));
    let Some(base) = bases.map(|offers| &offers[0]).min_by_key(|base| by_frequency(base, sources))
    else {
        return Some(own);
    };
    let in_kana = sources.juman.words(offer).filter_map(|word| sources.edict.get(&word.standard));
    let is_listed =
        sources.edict.get(&offer.form).is_some() || in_kana.into_iter().any(|w| w.is_usually_kana);
    let is_own_verb =
        |word: &Headword| word.note("可能動詞").is_none() || word.note("自他動詞").is_some();
    // A compound in 合わせる is no causative of the one in 合う.
    let is_lexical = sources.juman.words(offer).any(is_own_verb) || offer.word.ends_with("合わせ");
    match (is_listed, is_lexical, is_basic(base, sources)) {
        (true, true, true) => Some(LEXICAL),
        (true, _, false) | (_, true, false) => Some(own.min(by_frequency(base, sources) - 4)),
        (false, false, _) if !is_hiragana(&offer.word) => None,
        _ => Some(own + 10),
    }
}

/// Whether JUMAN has the word, or EDICT calls it common.
pub fn is_basic(offer: &Offer, sources: &Sources) -> bool {
    sources.juman.words(offer).next().is_some()
        || offer.name.is_none() && sources.edict.get(&offer.form).is_some_and(|word| word.is_common)
}

fn by_frequency(offer: &Offer, sources: &Sources) -> i32 {
    let Sources { juman, edict, corpus } = sources;
    let count = corpus.count(offer);
    let standard = juman.words(offer).map(|word| &word.standard).next();
    let listed = edict.get(&offer.form).filter(|_| offer.name.is_none());
    let is_common = |word: &crate::edict::Word| word.is_common;
    let is_common = listed.is_some_and(is_common)
        || is_hiragana(&offer.word)
            && standard.and_then(|form| edict.get(form)).is_some_and(is_common);
    let unseen = match (standard.is_some(), is_common) {
        _ if !offer.is_noun() && !offer.is_verb() && offer.dictionary == Dictionary::Ipadic => {
            (offer.cost / 750).clamp(4, 18)
        }
        (true, true) => 8,
        (true, false) | (false, true) => 11,
        (false, false) if offer.dictionary == Dictionary::Edict => 17,
        (false, false) => (offer.cost / 1_500 + 10).clamp(12, 18),
    };
    let seen = (count + 1).ilog2() as i32 * 3 / 2;
    let length = offer.word.chars().count();
    let is_for_kanji = standard.is_none_or(|form| form.spelling.contains(is_kanji))
        && !standard.and_then(|form| edict.get(form)).is_some_and(|word| word.is_usually_kana)
        && (standard.is_some() || listed.is_none());
    let by_chance = match offer.name {
        Some(_) if length == 1 => 24,
        Some(_) => 3,
        None if length == 1 && offer.is_noun() => 3,
        None if count > 1 || !is_hiragana(&offer.word) || !is_for_kanji => 0,
        None if offer.is_noun() => 14,
        None => 8,
    };
    (unseen - seen).max(2) + by_chance
}

/// The rows from which the grammar builds the same letters: 焼け is also the potential of 焼く,
/// 混ぜ合わせ the causative of 混ぜ合う, and なくし is ない with する.
fn lookalikes(offer: &Offer) -> Vec<(String, &'static str)> {
    let mut keys = Vec::new();
    let mut add = |ending: &str, family| {
        keys.extend(offer.word.strip_suffix(ending).map(|stem| (stem.to_owned(), family)));
    };
    match offer.family {
        "ichidan" => {
            for (family, a, e) in GODAN {
                [format!("{e}"), format!("{a}せ"), format!("{a}れ")]
                    .iter()
                    .for_each(|ending| add(ending, family));
            }
            ["れ", "られ", "させ"].into_iter().for_each(|ending| add(ending, "ichidan"));
        }
        "s" if offer.word == "なく" => keys.push(("無".to_owned(), "adjective")),
        "s" => add("く", "adjective"),
        "r" => add("くな", "adjective"),
        _ => {}
    }
    keys
}
