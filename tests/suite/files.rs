//! Files and sentences as people really save and type them.

use encoding_rs::{EUC_JP, SHIFT_JIS};

use crate::common::{Folder, assert_has, lambek_in, parser, readings};

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{text}");
    vec![
        ("UTF-8", text.into()),
        ("BOM", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no BOM", utf16(text, u16::to_le_bytes)),
        ("Shift_JIS", SHIFT_JIS.encode(text).0.into()),
        ("EUC-JP", EUC_JP.encode(text).0.into()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("blank lines", text.replace('\n', "\n\n \n").into()),
        ("no final newline", text.trim_end().into()),
        ("decomposed kana", text.replace('が', "か\u{3099}").into()),
    ]
}

const LEXICON: &str = "太郎 : NP : taro\nが : NP\\NP_ga : id\n走る : NP_ga\\S : λx. hashiru(x)\n";

#[test]
fn lexicons_suites_grammars_and_input_read_the_same_in_every_form() {
    let files = [
        ("my.lex", LEXICON),
        ("my.suite", "lexicon my.lex\n太郎が走る\n  hashiru(taro)\n* 走る太郎が\n"),
        ("my.cfg", "S\tNP VP\t1\nNP\t太郎 が\t1\nVP\t走る\t1\n"),
        ("input", "太郎が走る\n太郎 が 走る\n"),
    ];
    let folder = Folder::with(&files);
    for (name, text) in files {
        for (form, bytes) in forms(text) {
            folder.write(name, bytes);
            let run = |arguments| lambek_in(folder.path(), arguments, &folder.read("input")).out;
            let (found, wanted) = match name {
                "my.suite" => (run(&["test", "my.suite"]), "2 passed, 0 failed\n"),
                "my.cfg" => (run(&["cfg", "-g", "my.cfg", "-n", "0"]), "1\n\n1\n"),
                _ => (run(&["parse", "-l", "my.lex"]), "hashiru(taro)\n\nhashiru(taro)\n"),
            };
            assert_eq!(found, wanted, "{name} in {form}");
        }
    }
}

#[test]
fn full_width_characters_and_yen_signs_are_read_as_their_plain_forms() {
    let parser = parser(
        "太郎　：　ＮＰ　：　ｔａｒｏ\nが：NP¥NP_ga：id\nすぐ：（NP￥S）／（NP＼S）：sugu\n走る：NP＿ｇａ＼Ｓ：λｘ．ｆ１（ｘ）",
    );
    assert_eq!(readings(&parser, "太郎　が　すぐ走る"), ["sugu(f1, taro)"]);
}

#[test]
fn kana_and_rare_kanji_are_found_however_they_are_typed() {
    let parser = parser("𠮷田 : NP : yoshida\nが : NP\\NP : id\nダンス : NP\\S : dansu");
    assert_eq!(readings(&parser, "𠮷田か\u{3099}ﾀﾞﾝｽ｡"), ["dansu(yoshida)"]);
}

#[test]
fn a_capital_may_begin_a_sentence_but_nothing_else() {
    let parser = parser("the : NP/N : the\nman : N : man\nwalks : NP\\S : walk");
    assert_eq!(
        [readings(&parser, "The man walks."), readings(&parser, "the Man walks")],
        [vec!["walk(the(man))"], vec![]]
    );
}

#[test]
fn damaged_text_is_an_error_at_its_place() {
    let folder = Folder::with(&[]);
    folder.write("my.lex", [LEXICON.as_bytes(), b"x\xFF : NP : x"].concat());
    let run = folder.run(&["parse", "-l", "my.lex", "x"]);
    assert_eq!(run.status, 2);
    assert_has(&run.err, "my.lex:4:2");
}

#[test]
fn a_grammar_may_come_from_a_spreadsheet() {
    let folder =
        Folder::with(&[("g.tsv", "\"S\"\t\"A ,\"\t\"0,5\"\t\nS\tA\t0,5\nA\t\"\"\"\"\t1\n")]);
    assert_eq!(folder.run(&["cfg", "-g", "g.tsv", "\" ,"]).out, "(S (A \") ,)\t-0.693147\n");
}

#[test]
fn a_grammar_that_was_saved_as_csv_is_named_as_such() {
    for text in ["S,NP VP,1.0", "S;NP VP;1,0"] {
        assert_has(&lambek::cfg::Grammar::from_text(text).unwrap_err().to_string(), "like CSV");
    }
}

#[test]
fn an_empty_lexicon_is_named_as_such() {
    let run = Folder::with(&[("my.lex", "# nothing yet\n")]).run(&["parse", "-l", "my.lex", "a"]);
    assert_eq!((run.status, run.err.as_str()), (2, "error: my.lex has no entries\n"));
}
