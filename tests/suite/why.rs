//! Each cause of "no parse".

use std::time::Duration;

use lambek::{Cause, Lexicon, Parse, Parser, Reason};

use crate::common::{assert_has, case, lambek, parser};

fn why(parse: Result<Parse, lambek::Error>) -> Vec<Reason> {
    parse.unwrap().why(Duration::from_secs(60))
}

fn with(lexicon: &str, sentence: &str) -> Vec<Reason> {
    why(Parser::new(Lexicon::open(case(&format!("lexicons/{lexicon}.lex"))).unwrap())
        .parse(sentence))
}

#[track_caller]
fn assert_first(reasons: &[Reason], cause: Cause, message: &str) {
    assert_eq!((reasons[0].cause, reasons[0].diagnostic.message.as_str()), (cause, message));
}

#[test]
fn an_unknown_word_is_underlined_with_near_spellings() {
    let reasons = with("letter", "太郎が手神を書く");
    assert_first(&reasons, Cause::UnknownWord, "unknown word `手神`");
    assert_has(&reasons[0].diagnostic.to_string(), "太郎が手神を書く\n  |       ^^^^\n");
    assert_eq!(reasons[0].diagnostic.hint.as_deref(), Some("did you mean `手紙`?"));
    assert_eq!(with("english", "jonh likes mray").len(), 2);
}

#[test]
fn a_feature_clash_names_both_words_and_both_values() {
    assert_first(
        &with("letter", "太郎 が 手紙 を 書"),
        Cause::FeatureClash,
        "feature clash: `書` gives `stem` where the goal needs `term`",
    );
    assert_first(
        &with("conjugation", "太郎 が 歩 む"),
        Cause::FeatureClash,
        "feature clash in `class`: `歩` gives `k` where `む` needs `m`",
    );
}

#[test]
fn a_clash_is_traced_through_a_word_that_hands_the_value_on() {
    let message = "feature clash in `animacy`: `本` gives `inanimate` where `歩` needs `animate`";
    assert_first(&with("conjugation", "本 が 歩 く"), Cause::FeatureClash, message);
}

#[test]
fn an_atom_is_missing_or_left_over() {
    assert_first(
        &with("letter", "太郎 が 書 く"),
        Cause::MissingAtom,
        "`書` needs an `NP_o` that nothing supplies",
    );
    assert_first(
        &with("english", "john walks mary"),
        Cause::LeftOverAtom,
        "`mary` gives an `NP` that is left over: nothing takes it",
    );
}

#[test]
fn word_order_comes_before_a_clash_that_would_also_explain_it() {
    let message = "word order: the atoms balance, but two links would cross: `NP_o` from `を` to `書`, and `NP_ga` from `が` to `書`";
    assert_first(&with("letter", "手紙 を 太郎 が 書 く"), Cause::WordOrder, message);
    let message = "word order: the atoms balance, but `walks` looks for `NP` on its left, and `john` is on its right";
    assert_first(&with("english", "walks john"), Cause::WordOrder, message);
}

#[test]
fn an_empty_antecedent_is_named() {
    let message = "a proof needs an empty antecedent: `very` would take `N/N` from no words at all";
    assert_first(&with("english", "the very man walks"), Cause::EmptyAntecedent, message);
}

#[test]
fn otherwise_the_longest_stretches_are_given() {
    let reasons = with("english", "john mary bill the old man man woman the woman");
    assert_first(&reasons, Cause::Stretch, "`the old man` parses, as `NP`");
    assert_eq!(reasons[1].diagnostic.message, "`the woman` parses, as `NP`");
    assert_first(
        &with("english", "john mary bill man woman"),
        Cause::Stretch,
        "no stretch of two or more words parses as a simple type",
    );
}

#[test]
fn a_lexicon_in_the_order_of_ccg_is_noticed() {
    let reasons = why(parser("john : NP : j\nlikes : (S\\NP)/NP : like").parse("john likes john"));
    assert_eq!(reasons[0].cause, Cause::CcgOrder);
    assert_has(
        reasons[0].diagnostic.hint.as_ref().unwrap(),
        r"for `likes` write `(NP\S)/NP`, not `(S\NP)/NP`",
    );
}

#[test]
fn so_is_a_chain_of_slashes_that_ccg_groups_to_the_left() {
    let reasons = why(parser("a : A : a\nb : B : b\nv : S\\A\\B : v").parse("a b v"));
    assert_has(reasons[0].diagnostic.hint.as_ref().unwrap(), r"for `v` write `B\(A\S)`");
}

#[test]
fn a_sequent_gets_its_reasons_too() {
    let reasons = why(lambek::prove(r"a\b => b", &Default::default()));
    assert_first(&reasons, Cause::MissingAtom, r"`a\b` (w1) needs an `a` that nothing supplies");
}

#[test]
fn the_search_has_a_budget_and_says_when_it_is_spent() {
    let parse = Parser::new(Lexicon::bundled("letter").unwrap()).parse("太郎 が 書 く").unwrap();
    assert_eq!(
        parse.why(Duration::ZERO).iter().map(|reason| reason.cause).collect::<Vec<_>>(),
        [Cause::OutOfBudget]
    );
}

#[test]
fn the_wide_grammar_explains_a_wrong_ending_and_a_doubled_object() {
    let parser = Parser::new(Lexicon::bundled("japanese").unwrap());
    assert_has(
        &why(parser.parse("太郎が泳ぎた"))[0].diagnostic.message,
        "`ぎ` gives `cont` where `た` needs `euph_t`",
    );
    assert_has(
        &why(parser.parse("猫を魚を食べた"))[0].diagnostic.message,
        "`を` gives `o` where `食べ` needs `ga`",
    );
}

fn japanese() -> Parser {
    Parser::new(Lexicon::bundled("japanese").unwrap())
}

/// The characters that a note underlines.
fn underlined(reason: &Reason) -> std::ops::Range<usize> {
    let at = reason.diagnostic.location.as_ref().unwrap();
    at.column - 1..at.column - 1 + at.length
}

#[test]
fn the_first_note_points_at_the_slip_and_offers_a_sentence_that_parses() {
    let parser = japanese();
    for (before, slip, after, mended) in [
        ("太郎が読", "みた", "", "読んだ"),
        ("太郎が書", "むた", "", "書いた"),
        ("静か", "い", "部屋で寝た", "静かな部屋"),
        ("花子が公園", "でで", "書いた手紙を太郎がゆっくり読んだ", "公園で書いた"),
        ("この学校は、毎年秋に大きな祭りを行", "わ", "学校として知られている", "行う学校"),
    ] {
        let reasons = why(parser.parse(&[before, slip, after].concat()));
        let (start, at) = (before.chars().count(), underlined(&reasons[0]));
        let end = start + slip.chars().count();
        assert!(at.start < end && start < at.end && at.len() <= 3, "{}", reasons[0].diagnostic);
        assert_has(reasons[0].diagnostic.hint.as_ref().unwrap(), mended);
        let hints = reasons.iter().filter_map(|reason| reason.diagnostic.hint.as_ref());
        for offered in hints.map(|hint| hint.rsplit(": ").next().unwrap()) {
            assert!(offered.contains('…') || !parser.parse(offered).unwrap().nets().is_zero());
        }
    }
}

#[test]
fn where_either_of_two_words_may_be_wrong_both_get_a_note() {
    let reasons = why(japanese().parse("猫を魚を食べた"));
    assert_eq!(reasons.iter().map(underlined).take(2).collect::<Vec<_>>(), [1..2, 3..4]);
}

#[test]
fn a_lexicon_says_which_words_are_written_for_each_other() {
    let parser = parser(
        "feature number = sg | pl\nconfusable is | are | was\nconfusable the | a\n\
         the | a : NP_{number=?n}/N_{number=?n} : the\ncat : N_sg : cat\nhere : A : here\n\
         is | was : (NP_sg\\S)/A : id\nare : (NP_pl\\S)/A : id\nconfusable : A : c",
    );
    let reasons = why(parser.parse("the cat are here"));
    assert_eq!(
        reasons[0].diagnostic.hint.as_deref(),
        Some("there is a parse with `is` or `was` in place of `are`: the cat is here")
    );
    for (sentence, message) in [
        ("the the cat is here", "`the` is doubled: there is a parse with just one"),
        ("the cat is a confusable", "there is a parse without `a`"),
        ("the cat is cat here", "`the cat` parses, as `NP_sg`"),
    ] {
        assert_eq!(why(parser.parse(sentence))[0].diagnostic.message, message);
    }
}

#[test]
fn an_edit_may_complete_a_longer_word() {
    let parser = parser(
        "confusable を | に\n日本 : N : j\nを | に : N\\NP : id\nおいて : V : v\n\
         において : N\\(S/S) : in\n降る : S : rain",
    );
    let reasons = why(parser.parse("日本をおいて降る"));
    assert_first(&reasons, Cause::Repair, "there is a parse with `に` in place of `を`");
}

#[test]
fn a_missing_word_is_put_in() {
    let parser = parser("confusable the\nthe : NP/N : the\ncat : N : c\nis : (NP\\S)/NP : is");
    let reasons = why(parser.parse("the cat is cat"));
    assert_first(&reasons, Cause::Repair, "there is a parse with `the` after `is`");
}

#[test]
fn with_no_edit_that_works_nothing_is_blamed() {
    let reasons = why(japanese().parse("太郎ががが手紙ををを書いた"));
    assert!(reasons.iter().all(|reason| reason.cause == Cause::Stretch), "{reasons:?}");
    assert!(reasons.iter().any(|it| it.diagnostic.message == "`太郎が` parses, as `NP_ga`"));
}

#[test]
fn no_seconds_turn_the_search_off() {
    let run = |more: &[&str]| lambek(&[&["parse", "太郎が書きた"], more].concat());
    assert_has(&run(&["--why-seconds", "60"]).err, "書いた");
    assert_eq!(run(&["--why-seconds", "0"]).err, "no parse\n");
    assert_has(&run(&["--why-seconds", "0", "-f", "json"]).out, r#""why":[]"#);
}

#[test]
fn a_confusable_word_needs_an_entry() {
    let error = Lexicon::from_text("a : S : a\nconfusable a | b | | a").unwrap_err();
    let messages: Vec<_> = error.diagnostics().iter().map(|it| it.message.as_str()).collect();
    assert_eq!(messages, ["`b` has no written entry", "expected a word"]);
}
