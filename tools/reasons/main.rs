//! Measures how often the reason for "no parse" points at a fault that was put in a good sentence.
//! docs/reasons.md has the command.

mod breaks;
#[expect(dead_code, reason = "only the morphemes are needed")]
#[path = "../model/knp.rs"]
mod knp;

use std::error::Error;
use std::io::Read;
use std::ops::Range;
use std::time::{Duration, Instant};

use breaks::{Broken, Fault, spelt};
use itertools::Itertools;
use lambek::train::SentenceKind;
use lambek::{Cause, Lexicon, Parse, Parser, Reason};

const USAGE: &str = "usage: measure_reasons LEXICON tuning|held-out COUNT SECONDS < TREEBANK.knp";
/// In characters.
const SHORTEST: usize = 10;
/// A note that underlines more characters than this points at nothing.
const WIDEST: usize = 6;
/// Many faults leave a sentence that parses. So many are tried in each.
const TRIES: usize = 6;

struct Case {
    fault: Fault,
    length: usize,
    /// The number of the first note that points at the fault.
    right: Option<usize>,
    /// No note names a place.
    is_unknown: bool,
    time: Duration,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = std::env::args().skip(1).collect_vec();
    let [lexicon, half, count, seconds] = &arguments[..] else { return Err(USAGE.into()) };
    let half = ["tuning", "held-out"].iter().position(|name| name == half).ok_or(USAGE)?;
    let (count, budget) = (count.parse::<usize>()?, Duration::try_from_secs_f64(seconds.parse()?)?);
    let (parser, mut text) = (Parser::new(Lexicon::open(lexicon)?), String::new());
    std::io::stdin().read_to_string(&mut text)?;
    let blocks = knp::read(&text)?;
    let whole = (0..).zip(&blocks).filter(|(_, block)| block.kind == SentenceKind::Whole);
    let (mut cases, mut still_parse) = (Vec::new(), 0);
    for (number, block) in whole.skip(half).step_by(2).sorted_by_key(|(number, _)| mixed(*number)) {
        if cases.len() == count {
            break;
        }
        let words = block.bunsetsu.iter().flat_map(|phrase| &phrase.morphemes).collect_vec();
        let (good, fault) = (spelt(&words), Fault::ALL[cases.len() % Fault::ALL.len()]);
        let (length, ways) = (good.chars().count(), fault.in_sentence(&words));
        let parses = || parser.parse(&good).is_ok_and(|parse| !parse.nets().is_zero());
        if length < SHORTEST || ways.is_empty() || !parses() {
            continue;
        }
        let ways = (number << 16..).zip(ways).sorted_by_key(|(number, _)| mixed(*number));
        for (_, broken) in ways.take(TRIES) {
            let Ok(parse) = parser.parse(&broken.text) else { continue };
            if parse.nets().is_zero() {
                cases.push(judge(fault, &broken, &parse, budget));
                break;
            }
            still_parse += 1;
        }
    }
    report(&cases);
    println!("{still_parse} other broken sentences still parse, and so have no note");
    Ok(())
}

/// SplitMix64's mix, for an order that is the same on every run.
fn mixed(number: u64) -> u64 {
    let number = (number ^ (number >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let number = (number ^ (number >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    number ^ (number >> 31)
}

/// The characters that a note blames.
fn blamed(reason: &Reason) -> Option<Range<usize>> {
    let at = reason.diagnostic.location.as_ref().filter(|_| reason.cause != Cause::Stretch)?;
    Some(at.column - 1..at.column - 1 + at.length)
}

/// Prints the case, with the fault in brackets.
fn judge(fault: Fault, broken: &Broken, parse: &Parse, budget: Duration) -> Case {
    let (started, place) = (Instant::now(), &broken.place);
    let reasons = parse.why(budget);
    let time = started.elapsed();
    let points =
        |at: Range<usize>| at.len() <= WIDEST && at.start < place.end && place.start < at.end;
    let right = reasons.iter().position(|reason| blamed(reason).is_some_and(points));
    let letters = broken.text.chars().collect_vec();
    let [before, wrong, after] = [0..place.start, place.clone(), place.end..letters.len()]
        .map(|part| letters[part].iter().collect::<String>());
    let note = |reason: &Reason| match blamed(reason) {
        Some(at) => format!("{}: {}", at.start + 1, reason.diagnostic.message),
        None => reason.diagnostic.message.clone(),
    };
    let verdict = right.map_or("missed".to_owned(), |index| format!("note {}", index + 1));
    let notes = reasons.iter().map(note).join("\t");
    eprintln!("{verdict}\t{} ms\t{before}[{wrong}]{after}\t{notes}", time.as_millis());
    let is_unknown = reasons.iter().all(|reason| blamed(reason).is_none());
    Case { fault, length: letters.len(), right, is_unknown, time }
}

fn report(cases: &[Case]) {
    println!(
        "| sentences | cases | first note is right | a later one is | no place is named | median |"
    );
    println!("|---|---|---|---|---|---|");
    let row = |name: &str, is_wanted: &dyn Fn(&Case) -> bool| {
        let cases = cases.iter().filter(|case| is_wanted(case)).collect_vec();
        let first = cases.iter().filter(|case| case.right == Some(0)).count();
        let later = cases.iter().filter(|case| case.right > Some(0)).count();
        let unknown = cases.iter().filter(|case| case.is_unknown).count();
        let median = cases.iter().map(|case| case.time).sorted().nth(cases.len() / 2);
        let median = median.unwrap_or_default().as_millis();
        println!("| {name} | {} | {first} | {later} | {unknown} | {median} ms |", cases.len());
    };
    for fault in Fault::ALL {
        row(fault.name(), &|case| case.fault == fault);
    }
    row("40 characters or more", &|case| case.length >= 40);
    row("all", &|_| true);
}
