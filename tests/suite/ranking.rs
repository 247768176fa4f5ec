//! The ranking model, which may only order readings, and the dependencies that it scores.

use std::collections::BTreeSet;

use lambek::train::{self, Phrase, Role, Sentence, SentenceKind, Tag, TagKind, Treebank};
use lambek::{Lexicon, Options, Parser, Ranking, Reading, Search};

use crate::common::{Folder, assert_has, lambek, options, parser, readings, rows};

const AMBIGUOUS: [&str; 6] = [
    "鍵は見つけた",
    "太郎が公園で花子が書いた手紙を読んだ",
    "赤い屋根の家に住む人が昨日来た",
    "先生は学生に本を読ませた",
    "雨が降ったので、試合は中止になった。",
    "太郎が朝顔を洗う",
];

fn japanese(change: impl FnOnce(&mut Options)) -> Parser {
    Parser::with_options(Lexicon::bundled("japanese").unwrap(), options(change))
}

fn first(parser: &Parser, sentence: &str) -> Reading {
    parser.parse(sentence).unwrap().readings().next().expect(sentence).unwrap()
}

/// Each word that looks outside itself, with its head, both as the input spells them.
fn dependencies(parser: &Parser, sentence: &str) -> Vec<(String, String)> {
    let (reading, chars) = (first(parser, sentence), sentence.chars().collect::<Vec<_>>());
    let spelt = |word: usize| chars[reading.spans()[word].clone()].iter().collect::<String>();
    let heads = reading.heads().into_iter().enumerate();
    heads.filter_map(|(word, head)| Some((spelt(word), spelt(head?)))).collect()
}

#[test]
fn a_model_changes_no_count_and_no_reading() {
    let [with, without] =
        [Ranking::Model, Ranking::Weights].map(|ranking| japanese(|it| it.ranking = ranking));
    let judged = rows("ranking/judgements.tsv");
    let judged = judged.iter().map(|row| row[0].trim_start_matches('*'));
    for sentence in judged.chain(AMBIGUOUS) {
        let [a, b] = [&with, &without].map(|parser| parser.parse(sentence).unwrap().nets().clone());
        assert_eq!(a, b, "{sentence}");
    }
    for sentence in ["鍵は見つけた", "太郎が朝顔を洗う", "先生は読んだ"] {
        let [a, b] = [&with, &without].map(|it| BTreeSet::from_iter(readings(it, sentence)));
        assert!(a.len() > 1 && a == b, "{sentence}");
    }
}

#[test]
fn readings_come_in_order_of_cost_and_the_same_on_every_run() {
    for sentence in AMBIGUOUS {
        let run = || lambek(&["parse", "--format", "json", "--limit", "20", sentence]);
        let (once, again) = (run(), run());
        assert_eq!(once.out, again.out);
        let json = once.json();
        let costs = json[0]["readings"].as_array().unwrap().iter().map(|it| it["cost"].as_f64());
        assert!(costs.map(Option::unwrap).is_sorted(), "{sentence}");
    }
}

#[test]
fn what_was_parsed_before_has_no_bearing_on_the_order() {
    let (used, sentence) = (japanese(|_| {}), AMBIGUOUS[1]);
    AMBIGUOUS.iter().rev().for_each(|other| drop(first(&used, other)));
    let best = |parser: &Parser| -> Vec<_> {
        let readings = parser.parse(sentence).unwrap().readings().take(20);
        readings.map(|it| it.unwrap().term().to_string()).collect()
    };
    assert_eq!(best(&used), best(&japanese(|_| {})));
}

#[test]
fn the_machine_alone_finds_the_same_costs() {
    let [table, machine] =
        [Search::Table, Search::Backtracking].map(|search| japanese(|it| it.search = search));
    let costs = |parser: &Parser| -> Vec<_> {
        parser.parse("鍵は見た").unwrap().readings().map(|it| it.unwrap().cost()).collect()
    };
    assert_eq!(costs(&table), costs(&machine));
}

#[test]
fn paraphrases_have_one_first_reading() {
    let parser = japanese(|_| {});
    let differs =
        |row: &&Vec<String>| first(&parser, &row[0]).term() != first(&parser, &row[1]).term();
    let pairs = rows("ranking/paraphrases.tsv");
    let wrong: Vec<_> = pairs.iter().filter(differs).collect();
    assert!(wrong.len() * 20 <= pairs.len(), "{wrong:?}");
}

#[test]
fn a_topic_has_the_role_that_its_noun_can_have() {
    let parser = japanese(|_| {});
    let term = |sentence| first(&parser, sentence).term().to_string();
    assert_eq!(term("鍵は見つけた"), "past(mitsukeru(kagi, pro))");
    assert_eq!(term("先生は読んだ"), "past(yomu(pro, sensei))");
}

#[test]
fn a_users_weights_count_beside_the_model() {
    for (light, heavy) in [("bridge", "chopsticks"), ("chopsticks", "bridge")] {
        let lexicon = format!("include japanese\nハシ : noun({light})\nハシ : noun({heavy}) @ 0.5");
        assert_eq!(
            readings(&parser(&lexicon), "太郎がハシを見た")[0],
            format!("past(miru({light}, taro))")
        );
    }
    let own = parser("include japanese\nググ : transitive(guguru, Ru)\n圏論 : noun(kenron)");
    assert_eq!(readings(&own, "太郎は圏論をググった")[0], "past(guguru(kenron, taro))");
}

#[test]
fn a_phrase_depends_on_the_verb_that_the_term_gives_it_to() {
    let parser = japanese(|_| {});
    let sentence = "太郎が公園で花子が書いた手紙を読んだ";
    let chars: Vec<_> = sentence.chars().collect();
    let mut seen = BTreeSet::new();
    for reading in parser.parse(sentence).unwrap().readings().take(30).map(Result::unwrap) {
        let (spans, heads, term) = (reading.spans(), reading.heads(), reading.term().to_string());
        let chain = std::iter::successors(Some(0), |&word| heads[word]);
        let verb = chain.map(|word| chars[spans[word].start]).find(|c| "書読".contains(*c));
        for (subject_of, wanted) in [("kaku(", '書'), ("yomu(", '読')] {
            if last_argument(&term, subject_of) == Some("taro") {
                assert_eq!(verb, Some(wanted), "{term}");
                seen.insert(wanted);
            }
        }
    }
    assert!(seen.contains(&'読'));
}

fn last_argument<'t>(term: &'t str, opening: &str) -> Option<&'t str> {
    let (rest, mut depth) = (term.split_once(opening)?.1, 1);
    let end = rest.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    })?;
    rest[..end].rsplit(", ").next()
}

#[test]
fn the_words_form_a_tree_that_covers_the_input() {
    let (japanese, english) = (japanese(|_| {}), Parser::new(Lexicon::bundled("english").unwrap()));
    let sentences = AMBIGUOUS.map(|it| (&japanese, it));
    for (parser, sentence) in sentences.into_iter().chain([(&english, "everyone likes someone")]) {
        for reading in parser.parse(sentence).unwrap().readings().take(10).map(Result::unwrap) {
            let (heads, spans) = (reading.heads(), reading.spans());
            assert_eq!(heads.iter().filter(|head| head.is_none()).count(), 1, "{sentence}");
            let climbs = |word| std::iter::successors(Some(word), |&it| heads[it]).nth(heads.len());
            assert!((0..heads.len()).all(|word| climbs(word).is_none()), "{sentence}");
            assert!(spans[0].start == 0 && spans.windows(2).all(|it| it[0].end <= it[1].start));
        }
    }
}

#[test]
fn an_argument_passes_an_adjunct_to_reach_its_verb() {
    let found = dependencies(&japanese(|_| {}), "太郎が公園で歩く");
    for (word, head) in [("太郎", "が"), ("が", "歩"), ("公園", "で"), ("で", "歩")] {
        assert!(found.contains(&(word.to_owned(), head.to_owned())), "{word}: {found:?}");
    }
}

#[test]
fn spans_count_the_characters_of_the_input_as_it_was_typed() {
    let json = lambek(&["parse", "--format", "json", " ｶﾞﾗｽが　割れた"]).json();
    let spans = &json[0]["readings"][0]["spans"];
    assert_eq!(
        [&spans[0], &spans[1], &spans[2][0]],
        [&[1, 5].into(), &[5, 6].into(), &serde_json::json!(7)]
    );
}

#[test]
fn conllu_has_a_row_for_each_word() {
    let run = lambek(&["parse", "-l", "english", "--format", "conllu", "john likes mary"]);
    let rows = run.out.lines().filter(|line| !line.starts_with('#') && !line.is_empty());
    let rows: Vec<Vec<_>> = rows.map(|line| line.split('\t').collect()).collect();
    assert!(rows.iter().all(|row| row.len() == 10) && run.out.ends_with("\n\n"));
    let heads: Vec<_> = rows.iter().map(|row| (row[1], row[6])).collect();
    assert_eq!(heads, [("john", "2"), ("likes", "0"), ("mary", "2")]);
}

const TOY: &str =
    "heads final\n甲 : X/X : a @ 1\n甲 : S/S : a @ 1\n乙 : X : b @ 1\n丙 : X\\S : c @ 1\n";

/// A model of "a b c" where `a` goes with `head`, under a grammar that lets it go with either.
fn trained(head: usize) -> Vec<u8> {
    let (name, group) = ("word".to_owned(), "word".to_owned());
    let phrase = |word: &str, head| Phrase {
        words: vec![(word.to_owned(), 0)],
        head,
        arguments: Vec::<(usize, Role)>::new(),
    };
    let phrases = vec![phrase("甲", Some(head)), phrase("乙", Some(2)), phrase("丙", None)];
    let sentence =
        |document| Sentence { phrases: phrases.clone(), document, kind: SentenceKind::Whole };
    let treebank = Treebank {
        credit: String::new(),
        tags: vec![Tag { name, group, kind: TagKind::Content, inflects: false }],
        scripts: Vec::new(),
        roles: Default::default(),
        markers: Vec::new(),
        sentences: (0..40).map(sentence).collect(),
    };
    let learn = || train::learn(&treebank, &Lexicon::from_text(TOY).unwrap());
    let (model, fit) = learn();
    assert!(model == learn().0 && fit.errors == 0 && fit.parsed == 10);
    model
}

fn learnt(head: usize) -> String {
    let folder = Folder::with(&[("own.lex", &format!("{TOY}model \"own.model\"\n"))]);
    folder.write("own.model", trained(head));
    folder.run(&["parse", "--lexicon", "own.lex", "--limit", "1", "甲乙丙"]).out
}

#[test]
fn a_model_learns_the_attachments_of_its_treebank() {
    assert_eq!([learnt(1), learnt(2)], ["c(a(b))\n", "a(c(b))\n"]);
}

#[test]
fn a_later_model_line_replaces_an_included_one() {
    let folder = Folder::with(&[("own.lex", "include japanese\nmodel \"own.model\"\n")]);
    folder.write("own.model", trained(1));
    folder.write(
        "bare.lex",
        "include japanese/grammar\ninclude japanese/ipadic\nmodel \"own.model\"\n",
    );
    let costs =
        |lexicon| folder.run(&["parse", "-l", lexicon, "--show", "costs", "鍵は見つけた"]).out;
    assert_has(&costs("own.lex"), "total");
    assert_eq!(costs("own.lex"), costs("bare.lex"));
    assert_ne!(costs("own.lex"), costs("japanese"));
}

#[test]
fn a_model_that_cannot_be_read_is_an_error_at_its_line() {
    let folder = Folder::with(&[("a.lex", "a : S : a\nmodel \"a.model\"\n"), ("a.model", "text")]);
    let run = folder.run(&["parse", "--lexicon", "a.lex", "a"]);
    assert_eq!(run.status, 2);
    assert_has(&run.err, "no ranking model");
    assert_has(&run.err, "a.lex:2");
}
