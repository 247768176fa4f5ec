//! Each cause of "no parse".

use std::time::Duration;

use lambek::{Cause, Lexicon, Parse, Parser, Reason};

use crate::common::{assert_has, case, parser};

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
