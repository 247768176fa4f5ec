//! Puts some of a treebank's sentences as a textbook or a conversation would.
//!
//! An encyclopedia has no ます, です or ね, hardly a past tense at the end of a sentence, and no
//! 昨日, 毎朝 or floating 三人. The other words and their heads stay as they were annotated.

use lambek::train::SentenceKind;

use crate::knp::{Block, Bunsetsu, Morpheme};

const PLAIN: &str = "うくぐすつぬぶむる";
const CONTINUATIVE: &str = "いきぎしちにびみり";

const POLITE: [(&str, &str); 6] = [
    ("ます", "基本形"),
    ("ました", "タ形"),
    ("ません", "基本形"),
    ("ませんでした", "タ形"),
    ("ましょう", "意志形"),
    ("たい", "基本形"),
];
const COPULAS: [(&str, &str); 6] = [
    ("です", "基本形"),
    ("だ", "基本形"),
    ("でした", "ダ列タ形"),
    ("だった", "ダ列タ形"),
    ("だろう", "基本形"),
    ("でしょう", "基本形"),
];
const PARTICLES: [&str; 5] = ["か", "ね", "よ", "よね", "かな"];
const TIMES: [&str; 23] = [
    "今", "今日", "昨日", "明日", "今朝", "今夜", "今晩", "昨夜", "毎日", "毎朝", "毎晩", "毎週",
    "毎月", "毎年", "先週", "今週", "来週", "先月", "今月", "来月", "去年", "今年", "来年",
];

/// Each as its morphemes, with their parts of speech.
const QUANTITIES: [&[(&str, &str, &str)]; 14] = [
    &[("全員", "名詞", "普通名詞")],
    &[("全部", "名詞", "普通名詞")],
    &[("大勢", "名詞", "普通名詞")],
    &[("多数", "名詞", "普通名詞")],
    &[("みな", "副詞", "*")],
    &[("みんな", "副詞", "*")],
    &[("すべて", "副詞", "*")],
    &[("それぞれ", "副詞", "*")],
    &[("たくさん", "副詞", "*")],
    &[("一", "名詞", "数詞"), ("人", "接尾辞", "名詞性名詞助数辞")],
    &[("三", "名詞", "数詞"), ("人", "接尾辞", "名詞性名詞助数辞")],
    &[("二", "名詞", "数詞"), ("匹", "接尾辞", "名詞性名詞助数辞")],
    &[("何", "名詞", "数詞"), ("人", "接尾辞", "名詞性名詞助数辞"), ("か", "助詞", "副助詞")],
    &[("誰", "名詞", "普通名詞"), ("か", "助詞", "副助詞")],
];

/// The number of the block decides, so that every run does the same.
pub fn vary(block: &mut Block, number: usize) {
    if block.kind == SentenceKind::Fragment {
        return;
    }
    let time = [(TIMES[number / 13 % TIMES.len()], "名詞", "時相名詞")];
    match number % 13 {
        0 | 1 => add_adjunct(&mut block.bunsetsu, &time),
        2 => add_adjunct(&mut block.bunsetsu, QUANTITIES[number / 13 % QUANTITIES.len()]),
        _ => {}
    }
    let Some(last) = block.bunsetsu.last_mut() else { return };
    let words = &mut last.morphemes;
    let stop = words.pop_if(|word| word.subpart == "句点");
    if number.is_multiple_of(3) && restyle(words, number / 3) && number.is_multiple_of(7) {
        words.push(Morpheme::new(PARTICLES[number % PARTICLES.len()], "助詞", "終助詞", "*"));
    }
    words.extend(stop.filter(|_| number % 11 < 6 || words.is_empty()));
}

/// Just before an argument of a verb that is a single bunsetsu.
fn add_adjunct(all: &mut Vec<Bunsetsu>, words: &[(&str, &str, &str)]) {
    let is_verb = |it: &Bunsetsu| it.morphemes.iter().any(|word| word.part == "動詞");
    let is_argument = |at: usize| {
        let ends_in_case = all[at].morphemes.last().is_some_and(|it| it.subpart == "格助詞");
        let is_single = all.iter().all(|other| other.head != Some(at));
        ends_in_case && is_single && all[at].head.and_then(|it| all.get(it)).is_some_and(is_verb)
    };
    let Some(at) = (0..all.len()).rfind(|&at| is_argument(at)) else { return };
    let morphemes = words.iter().map(|it| Morpheme::new(it.0, it.1, it.2, "*")).collect();
    all.insert(at, Bunsetsu { morphemes, head: all[at].head, arguments: Vec::new() });
    for bunsetsu in all {
        let numbers = bunsetsu.arguments.iter_mut().map(|it| &mut it.0).chain(&mut bunsetsu.head);
        numbers.for_each(|number| *number += usize::from(*number >= at));
    }
}

/// Whether the last word was one that it could change.
fn restyle(words: &mut Vec<Morpheme>, choice: usize) -> bool {
    let Some(last) = words.last_mut() else { return false };
    if last.part == "判定詞" && last.spelling == "である" {
        let (spelling, form) = COPULAS[choice % COPULAS.len()];
        (last.spelling, last.form) = (spelling.to_owned(), form.to_owned());
        return true;
    }
    let Some(stem) = continuative(last) else { return false };
    (last.spelling, last.form) = (stem, "基本連用形".to_owned());
    let (spelling, form) = POLITE[choice % POLITE.len()];
    let subpart =
        if spelling == "たい" { "形容詞性述語接尾辞" } else { "動詞性接尾辞" };
    words.push(Morpheme::new(spelling, "接尾辞", subpart, form));
    true
}

fn continuative(verb: &Morpheme) -> Option<String> {
    let mut stem = verb.spelling.clone();
    let ending = stem.pop().filter(|_| verb.form == "基本形")?;
    match verb.conjugation.as_str() {
        "母音動詞" => Some(stem),
        "サ変動詞" => Some(format!("{}し", stem.strip_suffix('す')?)),
        class if class.starts_with("子音動詞") => {
            let (_, vowel) =
                PLAIN.chars().zip(CONTINUATIVE.chars()).find(|(plain, _)| *plain == ending)?;
            Some(format!("{stem}{vowel}"))
        }
        _ => None,
    }
}
