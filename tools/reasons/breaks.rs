//! Breaks a sentence of a treebank at a known place, going by its morphemes alone.

use std::ops::Range;

use crate::knp::Morpheme;

const PARTICLES: [&str; 6] = ["が", "を", "に", "の", "で", "と"];
/// The endings of each consonant class, with its euphonic one.
const ROWS: [(&str, &str); 9] = [
    ("カ行", "かきくけこい"),
    ("ガ行", "がぎぐげごい"),
    ("サ行", "さしすせそ"),
    ("タ行", "たちつてとっ"),
    ("ナ行", "なにぬねのん"),
    ("バ行", "ばびぶべぼん"),
    ("マ行", "まみむめもん"),
    ("ラ行", "らりるれろっ"),
    ("ワ行", "わいうえおっ"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    WrongEnding,
    DoubledParticle,
    WrongParticle,
}

impl Fault {
    pub const ALL: [Self; 3] = [Self::WrongEnding, Self::DoubledParticle, Self::WrongParticle];

    pub fn name(self) -> &'static str {
        match self {
            Self::WrongEnding => "wrong ending",
            Self::DoubledParticle => "doubled particle",
            Self::WrongParticle => "wrong particle",
        }
    }

    /// What may stand for a word, each with the characters of it that are wrong.
    fn spellings(self, word: &Morpheme) -> Vec<(String, Range<usize>)> {
        let own = word.spelling.as_str();
        let is_particle = word.part == "助詞" && (own == "は" || PARTICLES.contains(&own));
        match self {
            Self::WrongEnding => wrong_endings(word),
            _ if !is_particle => Vec::new(),
            Self::DoubledParticle => vec![(own.repeat(2), 0..2)],
            Self::WrongParticle => {
                let others = PARTICLES.into_iter().filter(|other| *other != own);
                others.map(|other| (other.to_owned(), 0..1)).collect()
            }
        }
    }

    /// Every way to make it in a sentence.
    pub fn in_sentence(self, words: &[&Morpheme]) -> Vec<Broken> {
        let mut broken = Vec::new();
        for (index, word) in words.iter().enumerate() {
            let (before, after) = (spelt(&words[..index]), spelt(&words[index + 1..]));
            let start = before.chars().count();
            broken.extend(self.spellings(word).into_iter().map(|(wrong, at)| Broken {
                text: format!("{before}{wrong}{after}"),
                place: start + at.start..start + at.end,
            }));
        }
        broken
    }
}

pub struct Broken {
    pub text: String,
    /// In characters.
    pub place: Range<usize>,
}

pub fn spelt(words: &[&Morpheme]) -> String {
    words.iter().map(|word| word.spelling.as_str()).collect()
}

/// The treebank has た and て as a part of their verb. Its place takes them in.
fn wrong_endings(word: &Morpheme) -> Vec<(String, Range<usize>)> {
    let (class, letters) = (&word.conjugation, word.spelling.chars().collect::<Vec<_>>());
    let suffix = usize::from(matches!(word.form.as_str(), "タ形" | "タ系連用テ形"));
    let (end, is_verb) = (letters.len().saturating_sub(suffix), class.contains("動詞"));
    let row = ROWS.iter().find(|(name, _)| class.contains(name)).map(|(_, row)| *row);
    let (row, start) = match row {
        _ if class == "母音動詞" && suffix == 1 => ("るれろ", end),
        _ if end == 0 => return Vec::new(),
        _ if class == "母音動詞" && word.form == "基本形" => ("るれろ", end - 1),
        _ if class == "サ変動詞" => ("さしすせ", end - 1),
        _ if class.starts_with("イ形容詞") => ("いくな", end - 1),
        _ if class.starts_with('ナ') && word.form == "ダ列基本連体形" => {
            ("ないだ", end - 1)
        }
        Some(row) if is_verb => (row, end - 1),
        _ => return Vec::new(),
    };
    let own = &letters[start..end];
    if !own.iter().all(|&letter| row.contains(letter)) {
        return Vec::new();
    }
    let with = |other: char| {
        let wrong: String =
            letters[..start].iter().chain([&other]).chain(&letters[end..]).collect();
        (wrong, start..start + 1 + suffix)
    };
    row.chars().filter(|other| !own.contains(other)).map(with).collect()
}
