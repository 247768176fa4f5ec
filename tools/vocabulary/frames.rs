//! The case frames of a verb. A frame is left out only on good evidence, and one that is merely
//! unlikely is marked `rare`.

use std::collections::HashMap;
use std::sync::LazyLock;

use itertools::Itertools;

use crate::Sources;
use crate::corpus::Cases;
use crate::offer::{Form, Offer};

/// So many uses with no object show that a verb has none.
const ENOUGH: u32 = 15;

/// The frames in frames.tsv, by word.
static LABELLED: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    let lines = include_str!("frames.tsv").lines().filter(|line| !line.starts_with('#'));
    let lines = lines.filter_map(|line| line.split_once('\t'));
    lines.flat_map(|(frames, words)| words.split(' ').map(move |word| (word, frames))).collect()
});

/// What the sources say of all the words that one row stands for.
#[derive(Default)]
struct Evidence {
    transitive: bool,
    intransitive: bool,
    /// Some word of the row is marked neither way.
    unmarked: bool,
    motion: bool,
    /// An idiom has an object before it.
    idiom: bool,
    quotes: bool,
    cases: Cases,
}

/// Empty if nothing is known.
pub fn frames(offers: &[Offer], sources: &Sources) -> Vec<&'static str> {
    let labelled = LABELLED.get(offers[0].word.as_str());
    if let Some(frames) = labelled.filter(|_| !offers[0].is_verb()) {
        return frames.split(' ').collect();
    }
    let Evidence { transitive, intransitive, unmarked, motion, idiom, quotes, cases } =
        evidence(offers, sources);
    let often = |count: u32| count >= 3 && count * 10 >= cases.uses * 3;
    let mostly_object = cases.uses >= 3 && cases.o * 10 >= cases.uses * 8;
    let seldom_object = cases.uses >= 4 && cases.o * 10 <= cases.uses;
    let quotes = quotes || often(cases.to);
    let alone = if often(cases.ni) { "vi_ni" } else { "vi" };
    let mut frames = if !intransitive && (transitive || mostly_object) {
        vec![match (often(cases.ni), quotes) {
            (false, false) => "vt",
            (true, false) => "vt_ni",
            (false, true) => return vec!["vt_to"],
            (true, true) => return vec!["vt_ni_to"],
        }]
    } else if !transitive && (intransitive || seldom_object) {
        let is_sure = intransitive && !unmarked || cases.uses >= ENOUGH;
        match cases.o {
            _ if motion && intransitive => vec![alone, "path"],
            0 if is_sure && !idiom && !motion => vec![alone],
            _ => vec![alone, if often(cases.o) { "o" } else { "rare_o" }],
        }
    } else if often(cases.ni) || quotes {
        vec![alone, "o"]
    } else {
        return Vec::new();
    };
    // Any verb may come with a quotation: 「やった」と跳び上がる.
    frames.push(if quotes { "to" } else { "rare_to" });
    frames
}

fn evidence(offers: &[Offer], sources: &Sources) -> Evidence {
    let Sources { juman, edict, corpus } = sources;
    let mut evidence = Evidence::default();
    let mut forms: Vec<&Form> = Vec::new();
    for offer in offers {
        let words = juman.words(offer).collect_vec();
        let own = words.iter().map(|word| &word.standard).chain([&offer.form]).collect_vec();
        let (mut transitive, mut intransitive) = (false, false);
        for word in words {
            // The note names the other verb of a pair.
            transitive |= word.note("自他動詞:自").is_some();
            intransitive |= word.note("自他動詞:他").is_some();
            evidence.quotes |= word.note("補文ト").is_some();
        }
        for word in own.iter().flat_map(|form| edict.words(form)) {
            transitive |= word.is_transitive;
            intransitive |= word.is_intransitive;
            evidence.motion |= word.is_motion;
        }
        evidence.transitive |= transitive;
        evidence.intransitive |= intransitive;
        evidence.unmarked |= !transitive && !intransitive;
        forms.extend(own);
    }
    let spellings = || forms.iter().map(|form| form.spelling.as_str());
    evidence.idiom = spellings().any(|verb| edict.has_idiom_with_object(verb));
    evidence.cases = corpus.cases(spellings());
    evidence
}
