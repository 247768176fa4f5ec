//! The default lexicon. Its constructions are tested by the suites beside it.

use lambek::{Lexicon, Parser};

use crate::common::{assert_has, lambek, parser, readings, rows};

#[test]
fn the_founding_sentence_has_one_reading_with_no_set_up() {
    for sentence in ["太郎 が 手紙 を 書 く", "太郎が手紙を書く"] {
        let run = lambek(&["parse", sentence]);
        assert_eq!(
            (run.status, run.out.as_str(), run.err.as_str()),
            (0, "kaku(tegami, taro)\n", "")
        );
    }
}

#[test]
fn every_form_of_the_conjugation_table_parses() {
    let parser = Parser::new(Lexicon::bundled("japanese").unwrap());
    for row in rows("japanese/conjugation.tsv") {
        assert!(!parser.parse(&row[0]).unwrap().nets().is_zero(), "{}", row[0]);
    }
}

#[test]
fn a_guess_is_marked() {
    let answer =
        &lambek(&["parse", "-f", "json", "ポケポケがXYZを12個食べた"]).json()[0]["readings"][0];
    assert_eq!(answer["term"], "past(taberu(count(xyz, ko(12)), pokepoke))");
    assert_eq!(answer["guessed"], serde_json::json!(["ポケポケ", "XYZ", "12"]));
    assert_has(&lambek(&["parse", "ポケポケが走る"]).err, "guessed from the form: ポケポケ");
}

#[test]
fn a_lexicon_can_include_the_grammar_with_or_without_the_vocabulary() {
    let (narrow, wide) = (
        parser("include japanese/grammar\n圏論 : noun(kenron)"),
        parser("include japanese\n鉛筆 : noun(pencil)"),
    );
    assert_eq!(readings(&narrow, "太郎が圏論を学ぶ"), ["manabu(kenron, taro)"]);
    assert!(readings(&narrow, "太郎が鉛筆を買う").is_empty());
    // The written entry wins over the imported one.
    assert_eq!(readings(&wide, "太郎が鉛筆を買う"), ["kau(pencil, taro)"]);
}
