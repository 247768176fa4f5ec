//! JUMAN's dictionary: the basic words, each with a standard spelling and each noun with classes.

use std::collections::HashMap;
use std::path::Path;

use crate::edict::Edict;
use crate::offer::{Dictionary, Form, Name, Offer, Rules, is_hiragana, is_kanji};
use crate::{Outcome, read_text};

/// What stands for a cost of IPADIC's.
const COST: i32 = 7_000;

/// Our names for JUMAN's classes of nouns. The first that a class begins with counts.
const SORTS: [(&str, &str); 18] = [
    ("人工物-食べ物", "food"),
    ("人工物-衣類", "clothing"),
    ("人工物-乗り物", "vehicle"),
    ("人工物-金銭", "money"),
    ("人工物", "artefact"),
    ("人", "person"),
    ("動物-部位", "body"),
    ("動物", "animal"),
    ("植物-部位", "plant_part"),
    ("植物", "plant"),
    ("組織・団体", "organisation"),
    ("場所", "place"),
    ("自然物", "natural"),
    ("抽象物", "abstract"),
    ("形・模様", "shape"),
    ("色", "colour"),
    ("数量", "quantity"),
    ("時間", "time"),
];

/// One word, in one of its spellings.
pub struct Headword {
    form: Form,
    tags: String,
    /// Whether JUMAN gives this spelling no penalty.
    is_usual: bool,
    pub standard: Form,
    /// Notes such as `カテゴリ:人` and `可能動詞:書く/かく`.
    notes: Vec<String>,
}

pub struct Juman {
    words: Vec<Headword>,
    by_spelling: HashMap<String, Vec<usize>>,
}

impl Juman {
    pub fn read(folder: &Path) -> Outcome<Self> {
        let mut words = Vec::new();
        for file in ["ContentW.dic", "Noun.koyuu.dic"] {
            let text = read_text(&folder.join(file), encoding_rs::UTF_8)?;
            words.extend(text.lines().filter_map(headwords).flatten());
        }
        let mut by_spelling = HashMap::<_, Vec<_>>::new();
        for (index, word) in words.iter().enumerate() {
            by_spelling.entry(word.form.spelling.clone()).or_default().push(index);
        }
        Ok(Self { words, by_spelling })
    }

    pub fn spelt(&self, spelling: &str) -> impl Iterator<Item = &Headword> {
        self.by_spelling.get(spelling).into_iter().flatten().map(|&index| &self.words[index])
    }

    /// The words that an offer may be. There are several where kana hide the difference.
    pub fn words(&self, offer: &Offer) -> impl Iterator<Item = &Headword> {
        self.spelt(&offer.form.spelling).filter(|word| {
            word.form == offer.form
                && !offer.is_affix()
                && word.name().is_some() == offer.name.is_some()
                && word.tags.starts_with("juman,動詞") == offer.is_verb()
                && (!offer.is_verb() || word.tags.contains("母音") == (offer.family == "ichidan"))
        })
    }

    pub fn offers(&self, rules: &Rules, edict: &Edict) -> impl Iterator<Item = Offer> {
        self.words.iter().filter(|word| word.is_worth_listing(edict)).filter_map(|word| {
            let name = word.name().map(|sort| Name { sort, sound: short(&word.form.reading) });
            Offer::new(Dictionary::Juman, rules.find(&word.tags)?, word.form.clone(), COST, name)
        })
    }
}

impl Headword {
    pub fn note(&self, key: &str) -> Option<&str> {
        self.notes.iter().find_map(|note| note.strip_prefix(key))
    }

    pub fn sorts(&self) -> impl Iterator<Item = &'static str> {
        let sort = |class: &str| SORTS.iter().find(|(prefix, _)| class.starts_with(prefix));
        let classes = self.note("カテゴリ:").into_iter().flat_map(|classes| classes.split(';'));
        classes.filter_map(sort).map(|&(_, sort)| sort)
    }

    fn name(&self) -> Option<&'static str> {
        match self.tags.split(',').nth(2)? {
            "人名" => Some("person_name"),
            "地名" => Some("place_name"),
            "組織名" => Some("organisation_name"),
            "固有名詞" => Some("other_name"),
            _ => None,
        }
    }

    /// JUMAN spells every word in kana and in half kana too. Few are ever written so.
    fn is_worth_listing(&self, edict: &Edict) -> bool {
        let spelling = &self.form.spelling;
        if self.form == self.standard || !is_hiragana(spelling) {
            let is_reading_of_kanji = self.note("漢字読み:音").is_some();
            return (self.is_usual || spelling.chars().all(is_kanji)) && !is_reading_of_kanji;
        }
        let is_concrete =
            self.sorts().any(|sort| matches!(sort, "animal" | "plant" | "food" | "body"));
        edict.get(&self.standard).is_some_and(|word| {
            word.is_usually_kana || word.is_common && (is_concrete || spelling.chars().count() > 4)
        })
    }
}

/// A line is `(名詞 (普通名詞 ((読み こども)(見出し語 子供 (こども 1.6))(意味情報 "…"))))`.
fn headwords(line: &str) -> Option<Vec<Headword>> {
    let field = |name: &str, end: &str| Some(line.split_once(name)?.1.split_once(end)?.0);
    let parts = line.strip_prefix('(')?.split_once("((")?.0.replace('(', "");
    let conjugation = field("(活用型 ", ")");
    let parts: Vec<&str> = parts.split_whitespace().chain(conjugation).collect();
    let tags = format!("juman,{},", parts.join(","));
    let notes: Vec<String> = field("(意味情報 \"", "\"")?.split(' ').map(str::to_owned).collect();
    // The other dictionaries list 静か, and not 静かだ.
    let copula = if conjugation.is_some_and(|kind| kind.starts_with('ナ')) { "だ" } else { "" };
    let form = |spelling: &str, reading: &str| {
        Some(Form::new(spelling.strip_suffix(copula)?, reading.strip_suffix(copula)?))
    };
    let standard = notes.iter().find_map(|note| note.strip_prefix("代表表記:")?.split_once('/'));
    let standard = standard.and_then(|(spelling, reading)| form(spelling, reading));
    let reading = field("(読み ", ")")?;
    let spellings = field("(見出し語 ", ")(")?.split(' ').filter(|part| !part.ends_with(')'));
    let headword = |spelling: &str| {
        let form = form(spelling.trim_start_matches('('), reading)?;
        Some(Headword {
            standard: standard.clone().unwrap_or_else(|| form.clone()),
            form,
            tags: tags.clone(),
            is_usual: !spelling.starts_with('('),
            notes: notes.clone(),
        })
    };
    Some(spellings.filter_map(headword).collect())
}

/// A reading without the う that lengthens a vowel.
fn short(reading: &str) -> String {
    let lengthens = |c| "おこごそぞとどのほぼぽもよょろゆゅ".contains(c);
    let mut short = String::new();
    for c in reading.chars() {
        short.extend((c != 'う' || !short.ends_with(lengthens)).then_some(c));
    }
    short
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::headwords;

    #[test]
    fn the_spellings_of_a_line_share_its_standard_and_its_sorts() {
        let line = r#"(名詞 (普通名詞 ((読み こども)(見出し語 子供 (こども 1.6))(意味情報 "代表表記:子供/こども カテゴリ:人;動物-部位"))))"#;
        let words = headwords(line).unwrap();
        let spellings = words.iter().map(|word| (word.form.spelling.as_str(), word.is_usual));
        assert_eq!(spellings.collect_vec(), [("子供", true), ("こども", false)]);
        assert_eq!(words[1].standard.spelling, "子供");
        assert_eq!(words[1].sorts().collect_vec(), ["person", "body"]);
    }
}
