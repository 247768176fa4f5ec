//! Counts from a treebank in KNP's format: how often a word is used, and with which cases.

use std::collections::HashMap;
use std::path::Path;

use itertools::Itertools;

use crate::offer::{Form, Offer};
use crate::{Outcome, read_text};

/// How many uses of a predicate in the active voice there are, and how many have each case.
#[derive(Clone, Copy, Default)]
pub struct Cases {
    pub uses: u32,
    pub o: u32,
    pub ni: u32,
    pub to: u32,
}

#[derive(Default)]
pub struct Corpus {
    /// A word that conjugates has no reading here, since the corpus reads its forms.
    counts: HashMap<Form, u32>,
    cases: HashMap<String, Cases>,
}

impl Corpus {
    pub fn read(path: &Path) -> Outcome<Self> {
        let mut corpus = Self::default();
        for sentence in read_text(path, encoding_rs::UTF_8)?.split("EOS\n") {
            // A parenthesis mostly spells a name out in kana.
            if sentence.lines().next().is_some_and(|header| !header.contains("括弧始")) {
                sentence.split("\n+ ").skip(1).for_each(|phrase| corpus.add(phrase));
            }
        }
        if corpus.cases.is_empty() {
            return Err(format!("{} has no predicates in KNP's format", path.display()).into());
        }
        Ok(corpus)
    }

    /// A basic phrase: a line with its arguments, and a line for each morpheme.
    fn add(&mut self, phrase: &str) {
        let (arguments, morphemes) = phrase.split_once('\n').unwrap_or((phrase, ""));
        let morphemes: Vec<(&str, &str, &str, &str, &str, &str)> = morphemes
            .lines()
            .filter(|line| !line.starts_with("* "))
            .filter_map(|line| line.split(' ').next_tuple())
            .collect();
        for &(_, reading, lemma, part, ..) in &morphemes {
            let form = match part {
                "動詞" | "形容詞" => Form::new(lemma.trim_end_matches('だ'), ""),
                "名詞" | "副詞" => Form::new(lemma, reading),
                _ => continue,
            };
            *self.counts.entry(form).or_default() += 1;
        }
        let has = |lemmas: &[&str]| morphemes.iter().any(|word| lemmas.contains(&word.2));
        let predicate = morphemes.iter().find(|word| word.3 == "動詞" || word.5 == "サ変名詞");
        if let Some(&(_, _, lemma, part, ..)) = predicate
            && (part == "動詞" || has(&["する"]))
            && !has(&["れる", "られる", "せる", "させる", "もらう", "やすい", "にくい"])
        {
            let count = |case| u32::from(arguments.contains(&format!("<rel type=\"{case}\"")));
            let cases = self.cases.entry(lemma.to_owned()).or_default();
            cases.uses += 1;
            cases.o += count("ヲ");
            cases.ni += count("ニ");
            cases.to += count("ト");
        }
    }

    pub fn count(&self, offer: &Offer) -> u32 {
        let conjugates = offer.is_verb() || matches!(offer.family, "adjective" | "adjectival");
        let unread = conjugates.then(|| Form::new(&offer.form.spelling, ""));
        [&offer.form].into_iter().chain(&unread).filter_map(|form| self.counts.get(form)).sum()
    }

    pub fn count_of_standard(&self, form: &Form) -> u32 {
        let unread = Form::new(&form.spelling, "");
        [form, &unread].into_iter().filter_map(|form| self.counts.get(form)).sum()
    }

    pub fn cases<'s>(&self, spellings: impl Iterator<Item = &'s str>) -> Cases {
        let known = spellings.unique().filter_map(|spelling| self.cases.get(spelling));
        known.fold(Cases::default(), |sum, cases| Cases {
            uses: sum.uses + cases.uses,
            o: sum.o + cases.o,
            ni: sum.ni + cases.ni,
            to: sum.to + cases.to,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Corpus;

    #[test]
    fn cases_are_counted_in_the_active_voice_only() {
        let mut corpus = Corpus::default();
        corpus.add("-1D <rel type=\"ヲ\" target=\"本\"/>\n読む よむ 読む 動詞 2 * 0");
        corpus.add("-1D <rel type=\"ニ\" target=\"人\"/>\n読ま よま 読む 動詞 2 * 0\nれる れる れる 接尾辞 14 動詞性接尾辞 7");
        let cases = corpus.cases(["読む"].into_iter());
        assert_eq!((cases.uses, cases.o, cases.ni), (1, 1, 0));
    }
}
