//! Finding words, and a lexicon's own names beside those of a bundled one.

use std::collections::BTreeSet;

use lambek::{Lexicon, Parser};

use crate::common::{assert_has, parser, readings, root};

fn error(text: &str) -> String {
    Lexicon::from_text(text).unwrap_err().to_string()
}

#[test]
fn a_written_word_hides_its_pieces_only_as_a_compound() {
    let parser = parser(
        r"include japanese
          black      : determiner(black)
          black      : noun(black)
          bird       : noun(bird)
          black bird : noun(blackbird)",
    );
    let mut found = readings(&parser, "black birdが走る");
    found.sort();
    assert_eq!(found, ["hashiru(black(bird))", "hashiru(blackbird)"]);
}

#[test]
fn pieces_are_hidden_only_for_the_types_that_are_declared() {
    let entries = "goal N\n手 : N/N : hand\n紙 : N : paper\n手紙 : N : letter\n";
    assert_eq!(readings(&parser(entries), "手紙").len(), 2);
    assert_eq!(readings(&parser(&format!("{entries}compounding N/N")), "手紙"), ["letter"]);
}

#[test]
fn a_vocabulary_hides_compounds_with_no_declaration() {
    let rows = std::fs::read_to_string(root("lexicon/vocabulary/ipadic.tsv")).unwrap();
    let classes: BTreeSet<_> = rows.lines().filter_map(|row| row.split('\t').nth(1)).collect();
    let lines = |class| match class {
        "noun" | "short_noun" => format!("class {class}(c) : N : c\nclass {class}(c) : N/N : c\n"),
        _ => format!("class {class}(c) : X : c\n"),
    };
    let classes: String = classes.into_iter().map(lines).collect();
    let parser = parser(&format!("vocabulary ipadic\ngoal N\n{classes}"));
    assert_eq!(readings(&parser, "朝顔"), ["asagao"]);
    assert_eq!(readings(&parser, "手紙"), ["tegami"]);
    assert_eq!(readings(&parser, "猫靴"), ["neko(kutsu)"]);
}

#[test]
fn variants_and_final_marks_are_what_the_lexicon_declares() {
    let (plain, declared) =
        (parser("高 : S : high"), parser("高 : S : high\nvariants 高 = 髙\nfinal … | ①..⑨"));
    for sentence in ["髙", "高…", "高③…。"] {
        assert!(readings(&plain, sentence).is_empty(), "{sentence}");
        assert_eq!(readings(&declared, sentence), ["high"]);
    }
    assert_has(&error("final ⑨..①"), "ends before it begins");
    assert_has(&error("variants 高 = 髙髙"), "expected one character");
    assert_has(&error("script klingon"), "there is no script `klingon`");
    assert_has(&error("class n(c) : N : c\nguess range : n"), "of two parameters");
}

#[test]
fn the_keywords_of_writing_are_words_too() {
    for word in ["final", "final exam", "open", "open up", "script", "variants", "compounding"] {
        assert_eq!(readings(&parser(&format!("{word} : S : it")), word), ["it"]);
    }
}

/// The grammar has gained each of these names since its first release.
const OWN_NAMES: &str = r"
    include japanese/grammar
    feature sort    = big | small
    feature animacy = human | animate | fact
    values  place   = big | small
    var     Remark  = NP_ga | NP_o
    type    Stem    = NP_{phrase,sort=big,human}
    class takes(c)  : transitive(c, Ru)
    class prefix_of(c, F) : Remark\Remark : λx. lift_Remark(c, x)
    class ordinal(c, F)   : Stem_F : c
    圏論 : ordinal(kenron, place)
    ググ : takes(guguru)
    ぞえ : prefix_of(zoe, big)
    ぽち : NP_{phrase,animate} : pochi
";

#[test]
fn a_lexicon_keeps_the_names_that_the_grammar_has_gained() {
    let (own, plain) = (parser(OWN_NAMES), parser("include japanese/grammar"));
    assert_eq!(readings(&own, "ぽちがぞえ圏論をググる")[0], "guguru(kenron, zoe(pochi))");
    for sentence in
        ["太郎が手紙を書く", "東京(日本)が3位だ", "日本学校の学生が走る", "本が三人走る"]
    {
        assert_eq!(readings(&own, sentence), readings(&plain, sentence), "{sentence}");
    }
    let with_goal =
        |goal| Parser::new(Lexicon::from_text(OWN_NAMES).unwrap().with_goal(goal).unwrap());
    assert_eq!(readings(&with_goal("NP_{human,sort=big}"), "圏論"), ["kenron"]);
    assert!(readings(&with_goal("NP_fact"), "圏論").is_empty());
}

#[test]
fn a_lexicon_still_adds_to_what_is_open() {
    let parser = parser(
        r"include japanese/grammar
          feature subject = overt | dropped
          feature case += vocative
          class determiner(c) : NP_vocative : call(c)
          goal NP_vocative",
    );
    assert_eq!(readings(&parser, "この"), ["call(kono)"]);
    assert_has(&error("include japanese/grammar\nfeature case = dative"), "declared twice");
}
