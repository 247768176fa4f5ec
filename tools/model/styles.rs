//! Ends some of a treebank's sentences as a textbook or a conversation would.
//!
//! An encyclopedia has no ます, です or ね, and hardly a past tense at the end of a sentence. The
//! words and heads before the last predicate stay as they were annotated.

use crate::knp::{Block, Morpheme};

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

/// The number of the block decides, so that every run does the same.
pub fn vary(block: &mut Block, number: usize) {
    let Some(last) = block.bunsetsu.last_mut().filter(|_| block.is_whole) else { return };
    let words = &mut last.morphemes;
    let stop = words.pop_if(|word| word.subpart == "句点");
    if number.is_multiple_of(3) && restyle(words, number / 3) && number.is_multiple_of(7) {
        words.push(word(PARTICLES[number % PARTICLES.len()], "助詞", "終助詞", "*"));
    }
    words.extend(stop.filter(|_| number % 11 < 6 || words.is_empty()));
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
    words.push(word(spelling, "接尾辞", subpart, form));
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

fn word(spelling: &str, part: &str, subpart: &str, form: &str) -> Morpheme {
    let conjugation = if form == "*" { "*" } else { "変化" };
    let [spelling, part, subpart, conjugation, form] =
        [spelling, part, subpart, conjugation, form].map(str::to_owned);
    Morpheme { spelling, part, subpart, conjugation, form }
}
