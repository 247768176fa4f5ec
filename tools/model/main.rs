//! Trains the ranking model of the Japanese grammar. docs/ranking.md has the command.

mod clauses;
mod knp;
mod styles;

use std::error::Error;
use std::io::Read;
use std::path::PathBuf;

use lambek::Lexicon;
use lambek::train::{Fit, Treebank, learn};

const USAGE: &str = "usage: train_model LEXICON MODEL [MISSED] < TREEBANK.knp";
const CREDIT: &str = "Learnt from the train split of the Wikipedia Annotated Corpus \
    (Kyoto University), under CC BY-SA 4.0, which is the licence of this model too.";
/// Controls, digits, Latin and signs; CJK marks, hiragana, katakana and what follows; kanji.
const SCRIPTS: [char; 16] = [
    '0', ':', 'A', '[', 'a', '{', 'À', '\u{2000}', '々', '〆', 'ぁ', 'ァ', '・', 'ー', '\u{3400}',
    '\u{a000}',
];

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [lexicon, model, missed @ ..] = &paths[..] else { return Err(USAGE.into()) };
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text)?;
    let mut blocks = knp::read(&text)?;
    let derived: Vec<_> = blocks.iter().flat_map(clauses::derived).collect();
    blocks.extend(derived);
    blocks.iter_mut().enumerate().for_each(|(number, block)| styles::vary(block, number));
    let (tags, sentences) = knp::tagged(&blocks);
    let roles = ["ga", "o", "ni"].map(str::to_owned);
    let markers = ["が", "を"].map(str::to_owned).into();
    let (credit, scripts) = (CREDIT.into(), SCRIPTS.into());
    let treebank = Treebank { credit, tags, scripts, roles, markers, sentences };
    let (bytes, fit) = learn(&treebank, &Lexicon::open(lexicon)?);
    std::fs::write(model, &bytes)?;
    report(&fit, bytes.len());
    if let Some(path) = missed.first() {
        let lines =
            fit.missed.iter().map(|it| format!("{}\t{}\t{}\n", it.dependent, it.head, it.sentence));
        std::fs::write(path, lines.collect::<String>())?;
    }
    Ok(())
}

fn report(fit: &Fit, bytes: usize) {
    let right = |errors: usize| 100.0 - 100.0 * errors as f64 / fit.phrases.max(1) as f64;
    println!("wrote {bytes} bytes");
    println!("the second stage had {} sentences, and learnt from {}", fit.sentences, fit.parsed);
    println!("of their {} phrases, these are attached rightly:", fit.phrases);
    println!("  {:.1}% by the analysis alone", right(fit.analyser_errors));
    println!("  {:.1}% by the cheapest net", right(fit.errors));
    println!("  {:.1}% by the most faithful net", right(fit.missed.len()));
}
