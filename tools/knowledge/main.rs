//! Derives lexicon/japanese/logic/words.facts from JUMAN's dictionary and EDICT.
//!
//! `cargo run --release --example derive_facts [SHARE]`. SHARE, by default /usr/share, is where
//! Debian's packages juman-dic and edict have their files.
//!
//! A fact becomes a postulate, and a false one would make a false proof. So a spelling that stands
//! for several words, or a word with several senses, gets only what holds of them all.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use itertools::Itertools;

const HEAD: &str = "\
# A word, a relation and a word. knowledge.rules says what each relation means.
# Derived from JUMAN's dictionary and EDICT by `cargo run --release --example derive_facts`. See NOTICE.
";

/// JUMAN's classes of nouns, and the noun that each of their members falls under.
const CLASSES: [(&str, &str); 9] = [
    ("人", "人"),
    ("動物", "動物"),
    ("植物", "植物"),
    ("人工物-食べ物", "食べ物"),
    ("人工物-衣類", "衣類"),
    ("人工物-乗り物", "乗り物"),
    ("組織・団体", "組織"),
    ("場所", "場所"),
    ("色", "色"),
];

type Fact = (String, &'static str, String);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Noun,
    Verb,
    Adjective,
}

/// A word of JUMAN's.
struct Word {
    kind: Kind,
    lemma: String,
    reading: String,
    notes: Vec<String>,
}

/// What EDICT says of a word.
struct Senses {
    /// Empty if it has several senses.
    glosses: Vec<String>,
    is_common: bool,
    is_transitive: bool,
}

/// The spelling and the reading in `大きい/おおきい`. The vocabulary has 静か, and not 静かだ.
fn lemma(standard: &str) -> Option<(&str, &str)> {
    let (spelling, reading) = standard.rsplit(':').next()?.split_once('/')?;
    Some(spelling.strip_suffix('だ').zip(reading.strip_suffix('だ')).unwrap_or((spelling, reading)))
}

impl Word {
    fn read(line: &str) -> Option<Self> {
        let kind = match line.strip_prefix('(')?.split(' ').next()? {
            "名詞" => Kind::Noun,
            "動詞" => Kind::Verb,
            "形容詞" => Kind::Adjective,
            _ => return None,
        };
        let notes = line.split_once("(意味情報 \"")?.1.split_once('"')?.0.split(' ');
        let notes: Vec<String> = notes.map(str::to_owned).collect();
        let (lemma, reading) = lemma(notes.iter().find(|note| note.starts_with("代表表記:"))?)?;
        Some(Self { kind, lemma: lemma.to_owned(), reading: reading.to_owned(), notes })
    }

    /// The items of a note such as `反義:動詞:立つ/たつ;動詞:…`.
    fn note(&self, key: &str) -> impl Iterator<Item = &str> {
        let notes =
            self.notes.iter().filter_map(move |note| note.strip_prefix(key)?.strip_prefix(':'));
        notes.flat_map(|note| note.split(';'))
    }

    /// The lemmas that the items with this prefix name.
    fn related(&self, key: &str, prefix: &str) -> impl Iterator<Item = &str> {
        self.note(key)
            .filter(move |item| item.starts_with(prefix))
            .filter_map(|item| Some(lemma(item)?.0))
    }

    /// The class of each of its senses. A part of an animal is no animal.
    fn classes(&self) -> impl Iterator<Item = Option<&'static str>> {
        let class =
            |name: &str| CLASSES.iter().find(|(own, _)| *own == name).map(|(_, noun)| *noun);
        let known = self
            .note("カテゴリ")
            .map(move |name| class(if name.starts_with("場所") { "場所" } else { name }));
        known.pad_using(1, |_| None)
    }
}

fn read_edict(text: &str) -> BTreeMap<(&str, &str), Senses> {
    let mut words = BTreeMap::new();
    for (head, body) in text.lines().filter_map(|line| line.split_once(" /")) {
        let (spelling, reading) = head.split_once(" [").unwrap_or((head, head));
        let untagged = |mut gloss: &str| {
            while let Some((_, rest)) =
                gloss.strip_prefix('(').and_then(|rest| rest.split_once(") "))
            {
                gloss = rest;
            }
            gloss.to_owned()
        };
        let glosses =
            body.split('/').filter(|it| !matches!(*it, "" | "(P)") && !body.contains("(1) "));
        let senses = Senses {
            glosses: glosses.map(untagged).collect(),
            is_common: body.contains("/(P)"),
            is_transitive: body.contains(",vt"),
        };
        words.entry((spelling, reading.trim_end_matches(']'))).or_insert(senses);
    }
    words
}

fn facts<'w>(words: &'w [Word], edict: &BTreeMap<(&'w str, &'w str), Senses>) -> BTreeSet<Fact> {
    let senses = |word: &'w Word| {
        let keys = [(word.lemma.as_str(), word.reading.as_str()), (&word.lemma, &word.lemma)];
        keys.into_iter().find_map(|key| edict.get(&key))
    };
    let by_lemma = words.iter().into_group_map_by(|word| word.lemma.as_str());
    let is_intransitive = |lemma: &str| {
        let mut spelt = by_lemma.get(lemma).into_iter().flatten();
        spelt.any(|word| senses(word).is_some_and(|it| !it.is_transitive))
    };
    let mut facts = BTreeSet::new();
    let mut add = |first: &str, relation, second: &str| {
        facts.extend((first != second).then(|| (first.to_owned(), relation, second.to_owned())));
    };
    let mut by_gloss = BTreeMap::<_, Vec<&str>>::new();
    for (&lemma, spelt) in &by_lemma {
        // A kanji's Chinese reading is listed as a word, though it is only ever part of one.
        let spelt = spelt
            .iter()
            .filter(|word| spelt.len() == 1 || !word.note("漢字読み").contains(&"音"))
            .collect_vec();
        let class = spelt.iter().flat_map(|word| word.classes()).all_equal_value().ok().flatten();
        class.iter().for_each(|class| add(lemma, "is_a", class));
        for word in &spelt {
            for other in word.related("反義", "形容詞:").filter(|_| word.kind == Kind::Adjective)
            {
                add(lemma, "excludes", other);
                add(lemma, "reverses", other);
            }
            let undone = word.related("反義", "動詞:").filter(|_| word.kind == Kind::Verb);
            for other in undone.filter(|other| is_intransitive(lemma) && is_intransitive(other)) {
                add(lemma, "undoes", other);
            }
            word.related("自他動詞", "自:").for_each(|other| add(lemma, "causes", other));
            for other in word.related("同義", "") {
                add(lemma, "is_a", other);
                add(other, "is_a", lemma);
            }
        }
        if let [word] = spelt[..]
            && let Some(senses) = senses(word)
                .filter(|senses| senses.is_common && class.is_some() && !senses.glosses.is_empty())
        {
            by_gloss
                .entry((class, senses.glosses.iter().sorted().collect_vec()))
                .or_default()
                .push(lemma);
        }
    }
    // Common nouns are synonyms if they have one class, one sense and the very same glosses.
    for pair in by_gloss.values().flat_map(|alike| alike.iter().permutations(2)) {
        add(pair[0], "is_a", pair[1]);
    }
    facts
}

fn read_text(path: &Path, encoding: &'static encoding_rs::Encoding) -> Result<String, String> {
    let bytes =
        fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(encoding.decode(&bytes).0.into_owned())
}

fn main() -> Result<(), Box<dyn Error>> {
    let share = env::args_os().nth(1).map_or_else(|| "/usr/share".into(), PathBuf::from);
    let juman = read_text(&share.join("juman/dic/ContentW.dic"), encoding_rs::UTF_8)?;
    let edict = read_text(&share.join("edict/edict"), encoding_rs::EUC_JP)?;
    let facts = facts(&juman.lines().filter_map(Word::read).collect_vec(), &read_edict(&edict));
    let lines =
        facts.iter().map(|(first, relation, second)| format!("{first}\t{relation}\t{second}\n"));
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("lexicon/japanese/logic/words.facts");
    fs::write(&path, HEAD.to_owned() + &lines.collect::<String>())?;
    println!("{} facts in {}", facts.len(), path.display());
    Ok(())
}
