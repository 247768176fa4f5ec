//! What the tests share.

use std::path::{Path, PathBuf};

use lambek::{Lexicon, Limits, Options, Parse, Parser, Term};
use proptest::test_runner::{Config, RngSeed};

pub fn root(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn case(path: &str) -> String {
    root("tests/cases").join(path).display().to_string()
}

/// The rows of a file of cases.
pub fn rows(path: &str) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(case(path)).unwrap();
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with("# "));
    lines.map(|line| line.split('\t').map(str::to_owned).collect()).collect()
}

pub fn parser(lexicon: &str) -> Parser {
    Parser::new(Lexicon::from_text(lexicon).unwrap())
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn terms(parse: Parse) -> Vec<Term> {
    parse.readings().map(|reading| reading.unwrap().term().clone()).collect()
}

pub fn readings(parser: &Parser, sentence: &str) -> Vec<String> {
    terms(parser.parse(sentence).unwrap()).iter().map(Term::to_string).collect()
}

pub fn same(a: &Term, b: &Term) -> bool {
    a.means_the_same(b, &Limits::default()).unwrap()
}

/// Each of `wanted` is found, nothing else is, and nothing is found twice.
#[track_caller]
pub fn assert_meanings(found: &[Term], wanted: &[impl AsRef<str>], input: &str) {
    let wanted: Vec<Term> = wanted.iter().map(|text| text.as_ref().parse().unwrap()).collect();
    let once = |term: &Term| found.iter().filter(|other| same(term, other)).count() == 1;
    let expected = |term: &Term| wanted.iter().any(|other| same(term, other));
    assert!(
        wanted.iter().all(once) && found.iter().all(expected),
        "{input}: {found:?}, not {wanted:?}"
    );
}

pub fn seeded(cases: u32) -> Config {
    let (rng_seed, max_shrink_time) = (RngSeed::Fixed(1958), 20_000);
    Config { cases, rng_seed, max_shrink_time, failure_persistence: None, ..Config::default() }
}

/// Random choices that proptest can shrink.
pub struct Dice(pub std::vec::IntoIter<u8>);

impl Dice {
    pub fn roll(&mut self, sides: usize) -> usize {
        usize::from(self.0.next().unwrap_or(0)) % sides
    }
}

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Vec<serde_json::Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub fn lambek(arguments: &[&str]) -> Run {
    lambek_in(&root(""), arguments, b"")
}

pub fn lambek_in(folder: &Path, arguments: &[&str], input: &[u8]) -> Run {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_lambek"));
    let output = command.current_dir(folder).args(arguments).write_stdin(input).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), out, err }
}

/// A folder of files, which goes when it is dropped.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path().join(name)).unwrap()
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        lambek_in(self.path(), arguments, b"")
    }
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no `{part}` in:\n{text}");
}
