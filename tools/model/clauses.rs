//! Makes short sentences from the clauses of a treebank's long ones.
//!
//! A textbook's sentences are a few bunsetsu long, and in conversation an object is a topic as
//! readily as a subject is. In an encyclopedia a topic is nearly always the subject, which would
//! teach a model that 鍵は見つけた says what the key did.

use std::ops::RangeInclusive;

use lambek::train::{Role, SentenceKind};

use crate::knp::{Block, Bunsetsu, Morpheme};

/// In bunsetsu.
const SHORT: RangeInclusive<usize> = 3..=6;

pub fn derived(block: &Block) -> Vec<Block> {
    let (all, mut made) = (&block.bunsetsu, Vec::new());
    for (at, verb) in all.iter().enumerate() {
        let Some(plain) = plain_verb(verb) else { continue };
        let argument = |wanted: Role| {
            let &(noun, _) = verb.arguments.iter().find(|(_, role)| *role == wanted)?;
            Some((topic(&all[noun])?, wanted))
        };
        // Taking both or neither keeps the two roles equally likely.
        for (topic, role) in
            argument(Role::Subject).zip(argument(Role::Object)).into_iter().flat_map(<[_; 2]>::from)
        {
            made.push(vec![topic, Bunsetsu { arguments: vec![(0, role)], ..plain.clone() }]);
        }
        made.extend(clause(all, at, plain).filter(|_| at + 1 < all.len()));
    }
    let block =
        |bunsetsu| Block { bunsetsu, document: block.document, kind: SentenceKind::Derived };
    made.into_iter().map(block).collect()
}

/// In its dictionary form, if it is an active verb.
fn plain_verb(bunsetsu: &Bunsetsu) -> Option<Bunsetsu> {
    let words = &bunsetsu.morphemes;
    let verb = words.iter().position(|word| word.part == "動詞")?;
    let is_voice = |it: &Morpheme| matches!(&*it.lemma, "れる" | "られる" | "せる" | "させる");
    let is_plain = words[..verb].iter().all(|word| word.subpart == "サ変名詞")
        && !words[verb + 1..].iter().any(|word| is_voice(word) || word.part == "動詞");
    let mut morphemes = words[..=verb].to_vec();
    (morphemes[verb].spelling, morphemes[verb].form) = (words[verb].lemma.clone(), "基本形".into());
    is_plain.then_some(Bunsetsu { morphemes, head: None, arguments: Vec::new() })
}

/// Its last noun, with は, as the first of two bunsetsu.
fn topic(bunsetsu: &Bunsetsu) -> Option<Bunsetsu> {
    let is_content = |it: &&Morpheme| !matches!(&*it.part, "助詞" | "特殊" | "判定詞");
    let noun = bunsetsu.morphemes.iter().rfind(is_content)?;
    let is_noun = noun.part == "名詞" && !matches!(&*noun.subpart, "形式名詞" | "副詞的名詞");
    let morphemes = vec![noun.clone(), Morpheme::new("は", "助詞", "副助詞", "*")];
    is_noun.then_some(Bunsetsu { morphemes, head: Some(1), arguments: Vec::new() })
}

/// The verb at `last` with all that depends on it, if that is short.
fn clause(all: &[Bunsetsu], last: usize, verb: Bunsetsu) -> Option<Vec<Bunsetsu>> {
    let is_inside = |&at: &usize| all[at].head.is_some_and(|head| head <= last);
    let first = (0..last).rev().take_while(is_inside).last()?;
    let moved = |it: &Bunsetsu| {
        let inside = it.arguments.iter().filter(|(at, _)| (first..=last).contains(at));
        Bunsetsu {
            morphemes: it.morphemes.clone(),
            head: it.head.and_then(|head| head.checked_sub(first)),
            arguments: inside.map(|&(at, role)| (at - first, role)).collect(),
        }
    };
    let mut clause: Vec<_> = all[first..last].iter().map(moved).collect();
    clause.push(Bunsetsu { arguments: moved(&all[last]).arguments, ..verb });
    // A clause that was a relative has a gap where its noun would be, so only some stand alone.
    let has_subject = clause[last - first].arguments.iter().any(|(_, role)| *role == Role::Subject);
    (SHORT.contains(&clause.len()) && has_subject).then_some(clause)
}
