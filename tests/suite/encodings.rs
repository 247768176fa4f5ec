//! Legacy encodings, damaged text and control characters.

use std::io::Read;

use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, ISO_2022_JP, KOI8_R, SHIFT_JIS, UTF_8, WINDOWS_1250,
    WINDOWS_1251, WINDOWS_1252, WINDOWS_1253,
};
use lambek::Lines;
use unicode_normalization::UnicodeNormalization;

use crate::common::{Folder, assert_has, lambek_in, parser, readings, root};

/// Gives a line at a time, as a person at a terminal does.
struct Typed<'t>(&'t [u8]);

impl Read for Typed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let end = self.0.iter().position(|&byte| byte == b'\n').map_or(self.0.len(), |at| at + 1);
        let (line, rest) = self.0.split_at(end.min(buffer.len()));
        buffer[..line.len()].copy_from_slice(line);
        self.0 = rest;
        Ok(line.len())
    }
}

fn lines(stream: impl Read + Send) -> Vec<String> {
    Lines::new("input", stream).map(|line| line.unwrap_or_else(|error| error.message)).collect()
}

const JAPANESE: &str = "俗物\n太郎が手紙を書く\n太郎\n俗物\n東京大学\nﾀﾛｳｶﾞﾊｼﾙ\nλx. 猫";
const TEXTS: [(&Encoding, &str); 12] = [
    (SHIFT_JIS, JAPANESE),
    (EUC_JP, JAPANESE),
    (ISO_2022_JP, "太郎が走る\n猫"),
    (EUC_KR, "철수가 밥을 먹었다\n영희가 잔다\n나는 학생이다\n고양이"),
    (GBK, "我喜欢你\n张三看见了李四\n他是学生\n猫吃鱼"),
    (BIG5, "我喜歡你\n張三看見了李四\n他是學生"),
    (WINDOWS_1252, "café\nil a été à Noël\nGrüße\nniño\ndon’t\n© 2001\nÉcole\ncrème"),
    (WINDOWS_1250, "zażółć gęślą jaźń i łódź"),
    (WINDOWS_1251, "мальчик читает книгу"),
    (KOI8_R, "мальчик читает книгу"),
    (WINDOWS_1253, "το παιδί διαβάζει ένα βιβλίο"),
    (UTF_8, "ʃʊ\n¬¬p\nда\né\nθʊ\n¯\nαβ\n¬λx"),
];

#[test]
fn one_short_line_is_enough_to_tell_an_encoding() {
    for (encoding, text) in TEXTS {
        for line in text.lines() {
            assert_eq!(lines(&encoding.encode(line).0[..]), [line], "{}", encoding.name());
        }
        let (bytes, all) = (encoding.encode(text).0, Vec::from_iter(text.lines()));
        assert_eq!(lines(&bytes[..]), all, "{}", encoding.name());
        assert_eq!(lines(Typed(&bytes)), all, "{} line by line", encoding.name());
    }
}

#[test]
fn a_line_that_is_utf8_by_chance_settles_nothing() {
    // The first is also `é` in UTF-8, which only the lines after it can rule out.
    let bytes = EUC_JP.encode("辿\n太郎が走る\n辿\n").0;
    assert_eq!(lines(&bytes[..]), ["辿", "太郎が走る", "辿"]);
    assert_eq!(lines(Typed(&bytes)), ["é", "太郎が走る", "辿"]);
}

#[test]
fn damage_is_an_error_and_no_other_encoding() {
    for (encoding, good) in [(UTF_8, "太郎が走る"), (UTF_8, "λx. да"), (SHIFT_JIS, "太郎が走る")]
    {
        let line = encoding.encode(good).0;
        for damage in [&b"\xFF"[..], b"caf\xE9"] {
            let found = lines(&[&line, &b"\n"[..], &line, b" ", damage, b"\n", &line].concat()[..]);
            let error = format!("these bytes are not {} text", encoding.name());
            assert_eq!(found, [good, &error, good]);
        }
    }
    assert_eq!(lines(&b"\xCE\xBBx\ncaf\xE9"[..])[1], "these bytes are not UTF-8 text");
}

#[test]
fn broken_utf16_is_named_at_its_line() {
    let units = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let bytes =
        [units("\u{FEFF}john walks\r\nma"), vec![0, 0xD8], units("ry\r\n上\r\n"), vec![b'j']];
    let error = "these bytes are not UTF-16LE text";
    assert_eq!(lines(&bytes.concat()[..]), ["john walks", error, "上", error]);
    let run = lambek_in(&root(""), &["parse", "-l", "english"], &bytes.concat());
    assert_eq!(run.status, 2);
    assert_has(&run.err, "stdin:2:3");
    assert_has(&lines(&b"\xFF\xFE\0\0a\0\0\0"[..])[0], "UTF-32");
}

#[test]
fn a_file_may_be_latin1_korean_or_chinese() {
    let folder = Folder::with(&[]);
    folder.write("g.cfg", b"# by Ren\xE9\nS -> 'a'\n");
    let run = folder.run(&["cfg", "-g", "g.cfg", "a"]);
    assert_eq!((run.out.as_str(), run.err.as_str()), ("(S a)\n", ""));
    for (encoding, [noun, verb]) in
        [(EUC_KR, ["철수가", "잔다"]), (GBK, ["张三", "睡觉"]), (WINDOWS_1252, ["Zoé", "rêve"])]
    {
        folder.write("my.lex", encoding.encode(&format!("{noun} : NP : a\n{verb} : NP\\S : f")).0);
        let run = folder.run(&["parse", "-l", "my.lex", noun, verb]);
        assert_eq!((run.out.as_str(), run.err.as_str()), ("f(a)\n", ""));
    }
}

#[test]
fn a_close_call_is_named_and_the_flag_decides_it() {
    let folder = Folder::with(&[("utf8.lex", "밥 : S : λx. x")]);
    let korean = |text| EUC_KR.encode(text).0;
    let run = lambek_in(folder.path(), &["reduce"], &korean("밥"));
    assert_has(&run.err, "but it could be");
    assert_has(&run.err, "--encoding");
    folder.write("inner.lex", korean("뷁 : S : a"));
    folder.write("my.lex", "include \"inner.lex\"\ninclude \"utf8.lex\"");
    folder.write("my.suite", korean("lexicon my.lex\n뷁"));
    folder.write("my.cfg", korean("S -> '뷁' | '밥'"));
    for command in ["parse -l my.lex", "cfg -g my.cfg", "test my.suite", "check my.lex -w 뷁"] {
        let arguments: Vec<_> = command.split(' ').chain(["--encoding", "CP949"]).collect();
        let run = lambek_in(folder.path(), &arguments, &korean("뷁\n밥"));
        assert_eq!((run.status, run.err.as_str()), (0, ""), "{command}");
    }
    assert_eq!(lambek_in(folder.path(), &["reduce", "--encoding", "gbk"], b"\xC3\xA9").out, "茅\n");
    assert_eq!(lambek_in(folder.path(), &["reduce", "--encoding", "utf8"], b"\xE9").status, 2);
    assert_has(&folder.run(&["reduce", "--encoding", "klingon"]).err, "no encoding named");
}

#[test]
fn decomposed_hangul_matches_and_keeps_its_spans() {
    let (lexicon, sentence) = ("철수 : NP : c\n가 : NP\\NP : id\n간다 : NP\\S : go", "철수가 간다");
    let decomposed = |text: &str| text.nfd().collect::<String>();
    assert_eq!(readings(&parser(&decomposed(lexicon)), sentence), ["go(c)"]);
    let parse = parser(lexicon).parse(&decomposed(sentence)).unwrap();
    assert_eq!(parse.readings().next().unwrap().unwrap().spans(), [0..5, 5..7, 8..13]);
}

#[test]
fn an_update_keeps_every_byte_that_it_need_not_change() {
    // A second code for ≒, and a kanji of JIS X 0212.
    for (encoding, odd) in [(SHIFT_JIS, &b"\x87\x90"[..]), (EUC_JP, b"\x8F\xB0\xA1")] {
        let folder = Folder::with(&[("my.lex", "ねこです : S : 猫")]);
        let file = |text: &str| {
            text.split('%')
                .map(|part| encoding.encode(part).0.to_vec())
                .collect::<Vec<_>>()
                .join(odd)
        };
        let before = "# %\nlexicon my.lex\n* ねこです # %\nねこです\n  犬 # %\nねこです% # %";
        let after =
            "# %\nlexicon my.lex\nねこです # %\n    猫\nねこです\n  # %\n  猫\n* ねこです% # %";
        folder.write("my.suite", file(before));
        assert_eq!(folder.run(&["test", "--update", "my.suite"]).status, 0);
        assert_eq!(folder.read("my.suite"), file(after));
    }
}

#[test]
fn an_update_that_the_encoding_cannot_hold_changes_nothing() {
    let folder = Folder::with(&[("my.lex", "よしだ : S : 𠮷田")]);
    let suite = SHIFT_JIS.encode("lexicon my.lex\nよしだ\n").0;
    folder.write("my.suite", &suite);
    let run = folder.run(&["test", "--update", "my.suite"]);
    assert_eq!((run.status, folder.read("my.suite")), (2, suite.into()));
    assert_has(&run.err, "a reading has `𠮷`, which Shift_JIS cannot hold");
}

#[test]
fn no_control_character_is_printed() {
    let folder = Folder::with(&[
        ("my.lex", "walks\x1b : S : \"\x1b[2J\u{9b}\"\nrun\u{9b}s : S : a\nb : S : \"\x07\""),
        ("my.suite", "lexicon my.lex\nwalks\x1b\n  other"),
        ("my.cfg", "S -> 'walks\x1b'"),
    ]);
    for command in [
        "parse -l my.lex walks",
        "parse -l my.lex run\u{9b}",
        "parse -l my.lex --show words,net walks\x1b",
        "check my.lex -w b",
        "test my.suite",
        "cfg -g my.cfg walks",
        "cfg -g my.cfg --cnf",
    ] {
        let run = folder.run(&command.split(' ').collect::<Vec<_>>());
        let all = run.out + &run.err;
        assert!(!all.contains(|c: char| c.is_control() && c != '\n'), "{all:?}");
        assert!(all.contains(['␛', '␇', '\u{FFFD}']), "{all}");
    }
    let json = folder.run(&["parse", "-l", "my.lex", "-f", "json", "run\u{9b}s"]).json();
    assert_eq!(json[0]["readings"][0]["words"][0], "run\u{9b}s");
}

#[test]
fn several_inputs_make_one_svg_document() {
    let folder = Folder::with(&[("g.cfg", "S -> 'john' 'walks' | 'mary' 'walks'")]);
    let run = |command: &str, input: &str| {
        let arguments: Vec<_> = command.split(' ').chain(["--format", "svg"]).collect();
        lambek_in(folder.path(), &arguments, input.as_bytes())
    };
    for command in ["parse -l english", "cfg -g g.cfg", "reduce"] {
        let svg = run(command, "john walks\nwalks (\nmary walks").out;
        roxmltree::Document::parse(&svg).unwrap();
        assert!(svg.rfind("john").unwrap() < svg.rfind("mary").unwrap(), "{command}");
    }
    let many = run("reduce", &"a\n".repeat(1_001));
    assert_eq!(many.status, 3);
    roxmltree::Document::parse(&many.out).unwrap();
}
