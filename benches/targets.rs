//! Times each piece of work, and prints the table in docs/performance.md.
//!
//! `cargo bench [-- FILTER]`. Each row runs in a process of its own, so that its peak memory is
//! its own. The rows on corpora need files that are not ours to ship, named by variables:
//! `JAPANESE_SENTENCES`, `WIKIPEDIA_SENTENCES`, `CFG_GRAMMAR` and `CFG_SENTENCES`, with a
//! sentence first on each line, and `JAPANESE_PROBLEMS`, with an answer, premises and a hypothesis.

use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use lambek::cfg::Grammar;
use lambek::logic::{Answer, Reasoner};
use lambek::{Lexicon, Options, Parse, Parser, prove};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A row's name, and what measures it. None means that its data is not there.
type Row = (&'static str, fn() -> Option<String>);

#[rustfmt::skip]
const ROWS: &[Row] = &[
    ("attachment-50", || sequent(&large("attachment-50"))),
    ("scope-25", || sequent(&large("scope-25"))),
    ("attachment-100", || sequent(&large("attachment-100"))),
    ("near-miss-100", || sequent(&large("near-miss-100"))),
    ("scope-50", || sequent(&large("scope-50"))),
    ("attachment-200", || sequent(&attachment(200))),
    ("attachment-12, all 208,012 readings printed", || process(&["prove", "--all", &attachment(12)])),
    ("100 prepositions with two entries each", prepositions),
    ("relatives, 1,000 words", || sequent(&relatives(199))),
    ("5,000 modifiers", || sequent(&format!("{}n => n", "n/n, ".repeat(5_000)))),
    ("a set of eight optional members", eight_members),
    ("the founding sentence, whole process", || process(&["parse", "太郎 が 手紙 を 書 く"])),
    ("the same on standard input", || piped("太郎 が 手紙 を 書 く\n")),
    ("a short sentence with no parse and its reason, whole process", || exiting(1, &["parse", "太郎が手紙を書きた"])),
    ("JSICK sentences, each", || each_sentence("japanese", &sentences("JAPANESE_SENTENCES")?)),
    ("Wikipedia sentences, each", || each_sentence("japanese", &sentences("WIKIPEDIA_SENTENCES")?)),
    ("displacement: quantifiers-4", || sequent(&crossing("quantifiers-4"))),
    ("displacement: quantifiers-8", || sequent(&crossing("quantifiers-8"))),
    ("displacement: embedded-4", || sequent(&crossing("embedded-4"))),
    ("displacement: embedded-7", || sequent(&crossing("embedded-7"))),
    ("displacement: linked-4", || sequent(&crossing("linked-4"))),
    ("displacement: linked-7", || sequent(&crossing("linked-7"))),
    ("displacement: gaps-3", || sequent(&crossing("gaps-3"))),
    ("displacement: gaps-6", || sequent(&crossing("gaps-6"))),
    ("displacement: attached-6", || sequent(&crossing("attached-6"))),
    ("displacement: attached-12", || sequent(&crossing("attached-12"))),
    ("displacement: twelve quantifiers", || sequent(&quantifiers(12))),
    ("displacement: Japanese textbook sentences, each", japanese_displacement),
    ("CKY, all the sentences", || cky(<[String]>::to_vec)),
    ("CKY, 66 words", || cky(sixty_six_words)),
    ("entailments between formulas, each", || formulas(include_str!("../tests/cases/logic/entailments.tsv"))),
    ("Pelletier's problems 1 to 46, each", || formulas(include_str!("../tests/cases/logic/pelletier.tsv"))),
    ("Japanese inference, each, with parsing", inference),
];

fn main() {
    if let Some((_, measure)) =
        env::var("ROW").ok().and_then(|name| ROWS.iter().find(|row| row.0 == name))
    {
        return print!("{}", measure().unwrap_or_else(|| "not run: no data |".to_owned()));
    }
    let filter =
        env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    println!("| work | time | peak memory |\n|---|---|---|");
    for (name, _) in ROWS.iter().filter(|row| row.0.contains(&filter)) {
        let output = Command::new(env::current_exe().unwrap())
            .env("ROW", name)
            .stderr(Stdio::inherit())
            .output()
            .unwrap();
        assert!(output.status.success(), "{name} failed");
        println!("| {name} | {} |", String::from_utf8_lossy(&output.stdout));
    }
}

fn time(work: impl FnOnce()) -> Duration {
    let started = Instant::now();
    work();
    started.elapsed()
}

/// Of at least five runs, and of as many as a second holds.
fn median(mut work: impl FnMut()) -> Duration {
    let (started, mut times) = (Instant::now(), Vec::new());
    while times.len() < 5 || started.elapsed() < Duration::from_secs(1) {
        times.push(time(&mut work));
    }
    times.sort();
    times[times.len() / 2]
}

/// Linux tells; elsewhere this is blank.
fn peak_memory() -> String {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes = status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<u64>().ok()
    });
    kilobytes.map(|kilobytes| format!("{} MB", kilobytes / 1024)).unwrap_or_default()
}

fn measured(work: impl FnMut()) -> Option<String> {
    Some(format!("{:.1?} | {}", median(work), peak_memory()))
}

fn count_and_ten_readings(parse: Parse) {
    count_and_readings(parse, 10);
}

fn count_and_readings(parse: Parse, readings: usize) {
    black_box(parse.nets().to_string());
    parse
        .readings()
        .take(readings)
        .flatten()
        .for_each(|reading| _ = black_box(reading.term().to_string()));
}

fn sequent(text: &str) -> Option<String> {
    measured(|| count_and_ten_readings(prove(text, &Options::default()).unwrap()))
}

fn process(arguments: &[&str]) -> Option<String> {
    exiting(0, arguments)
}

fn exiting(status: i32, arguments: &[&str]) -> Option<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lambek"));
    command.args(arguments).stdout(Stdio::null()).stderr(Stdio::null());
    Some(format!("{:.1?} |", median(|| assert_eq!(command.status().unwrap().code(), Some(status)))))
}

fn piped(input: &str) -> Option<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lambek"));
    command.arg("parse").stdin(Stdio::piped()).stdout(Stdio::null());
    let run = || {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        assert!(child.wait().unwrap().success());
    };
    Some(format!("{:.1?} |", median(run)))
}

fn named(table: &str, name: &str) -> String {
    let row = table.lines().find(|row| row.split('\t').next() == Some(name));
    row.unwrap().rsplit('\t').next().unwrap().to_owned()
}

fn large(name: &str) -> String {
    named(include_str!("../tests/cases/large.tsv"), name)
}

fn crossing(name: &str) -> String {
    named(include_str!("../tests/cases/displacement/large.tsv"), name)
}

fn quantifiers(count: usize) -> String {
    let objects = count - 1;
    format!(r"np⇑s, np\s{}{} => s", "/np".repeat(objects), ", np⇑s".repeat(objects))
}

fn attachment(phrases: usize) -> String {
    format!(r"np, (np\s)/np, np/n, n{} => s", r", (n\n)/np, np/n, n".repeat(phrases))
}

/// relatives-20, with its repeated part as often as asked.
fn relatives(clauses: usize) -> String {
    const CLAUSE: &str = r", (n\n)/(np\s), (np\s)/np, np/n, n, (np\s)\(np\s)";
    let twenty = large("relatives-20");
    assert_eq!(twenty.matches(CLAUSE).count(), 20);
    twenty.replace(&CLAUSE.repeat(20), &CLAUSE.repeat(clauses))
}

fn prepositions() -> Option<String> {
    let lexicon = "john : NP : j\nsaw : (NP\\S)/NP : see\nthe : NP/N : the\nman : N : man\n\
        with : (N\\N)/NP : having\nwith : ((NP\\S)\\(NP\\S))/NP : using";
    let sentence = format!("john saw the man{}", " with the man".repeat(100));
    measured(|| {
        count_and_ten_readings(
            Parser::new(Lexicon::from_text(lexicon).unwrap()).parse(&sentence).unwrap(),
        )
    })
}

fn sentences(variable: &str) -> Option<Vec<String>> {
    let text = fs::read_to_string(env::var_os(variable)?).unwrap();
    Some(
        text.lines()
            .filter(|line| !line.starts_with("# "))
            .filter_map(|line| line.split('\t').next())
            .map(str::to_owned)
            .collect(),
    )
}

/// Reading the lexicon is timed too.
fn eight_members() -> Option<String> {
    let nouns: String = ('a'..='h').map(|it| format!("{it} : NP_{it} : {it}\n")).collect();
    let members: Vec<_> = ('a'..='h').map(|it| format!("NP_{it}?")).collect();
    let lexicon = format!("{nouns}v : {{{}}}\\S : v", members.join(", "));
    measured(|| {
        let parser = Parser::new(Lexicon::from_text(&lexicon).unwrap());
        count_and_ten_readings(parser.parse("c h a f b g e d v").unwrap())
    })
}

/// The sentences of its suite.
fn japanese_displacement() -> Option<String> {
    let lines = include_str!("../lexicon/japanese-displacement.suite").lines();
    let sentences = lines.map(|line| line.trim_start_matches("* "));
    let sentences = sentences.filter(|line| line.starts_with(|c: char| !c.is_ascii()));
    each_sentence("japanese-displacement", &sentences.map(str::to_owned).collect::<Vec<_>>())
}

fn each_sentence(lexicon: &str, sentences: &[String]) -> Option<String> {
    let parser = Parser::new(Lexicon::bundled(lexicon).unwrap());
    let mut limited = 0;
    let mut answer = |sentence: &str| match parser.parse(sentence) {
        Ok(parse) => count_and_readings(parse, 1),
        Err(error) => limited += usize::from(error.limit().is_some()),
    };
    let mut times: Vec<_> = sentences.iter().map(|it| time(|| answer(it))).collect();
    times.sort();
    let limited = if limited > 0 { format!("; {limited} reach a limit") } else { String::new() };
    Some(format!(
        "median {:.1?}, mean {:.1?}, slowest {:.0?}{limited} | {}",
        times[times.len() / 2],
        times.iter().sum::<Duration>() / times.len() as u32,
        times[times.len() - 1],
        peak_memory()
    ))
}

/// Times each row of a table whose first column is a label, and whose last is the hypothesis.
fn problems(table: &str, decide: impl Fn(&[&str], &str)) -> Option<String> {
    let timed = |row: &str| {
        let cells: Vec<&str> = row.split('\t').skip(1).collect();
        let (hypothesis, premises) = cells.split_last().unwrap();
        time(|| decide(premises, hypothesis))
    };
    let mut times: Vec<_> = table.lines().filter(|row| !row.starts_with("# ")).map(timed).collect();
    times.sort();
    let (median, slowest) = (times[times.len() / 2], times[times.len() - 1]);
    Some(format!("median {median:.1?}, slowest {slowest:.1?} | {}", peak_memory()))
}

fn formulas(table: &str) -> Option<String> {
    let reasoner = Reasoner::for_terms(Default::default());
    problems(table, |premises, hypothesis| {
        assert_ne!(reasoner.entails(premises, hypothesis).unwrap().answer, Answer::Undecided);
    })
}

fn inference() -> Option<String> {
    let table = fs::read_to_string(env::var_os("JAPANESE_PROBLEMS")?).unwrap();
    let parser = Parser::new(Lexicon::bundled("japanese").unwrap());
    let reasoner = Reasoner::new(&parser);
    problems(&table, |premises, hypothesis| _ = black_box(reasoner.entails(premises, hypothesis)))
}

/// The first 66 words of the corpus, as one sentence.
fn sixty_six_words(sentences: &[String]) -> Vec<String> {
    let words = sentences
        .iter()
        .flat_map(|sentence| sentence.trim_end_matches(" .").split(' ').chain([","]));
    vec![words.take(65).chain(["."]).collect::<Vec<_>>().join(" ")]
}

/// Reading the grammar is timed too.
fn cky(choose: fn(&[String]) -> Vec<String>) -> Option<String> {
    let (path, sentences) = (env::var_os("CFG_GRAMMAR")?, choose(&sentences("CFG_SENTENCES")?));
    measured(|| {
        let grammar = Grammar::open(&path).unwrap();
        for sentence in &sentences {
            let chart = grammar.parse(sentence, &Default::default()).unwrap();
            black_box((
                chart.count().to_string(),
                chart.trees().next().map(|tree| tree.unwrap().to_string()),
            ));
        }
    })
}
