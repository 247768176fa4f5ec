//! Derives lexicon/vocabulary/ipadic.tsv from three dictionaries and a treebank.
//!
//! `cargo run --release --example import_ipadic CORPUS [SHARE]`. CORPUS is the training split of
//! the Wikipedia Annotated Corpus as one file in KNP's format. SHARE, by default /usr/share, is
//! where Debian's packages mecab-ipadic, juman-dic and edict have their files.
//!
//! Each dictionary offers words, which rules.tsv puts in classes. Of the offers for one spelling
//! and family the commonest becomes the row, and every source then adds what it knows of it.

mod corpus;
mod edict;
mod frames;
mod ipadic;
mod juman;
mod offer;
#[path = "../../src/lexicon/script/japanese/romaji.rs"]
mod romaji;
mod row;
mod weight;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use corpus::Corpus;
use edict::Edict;
use juman::Juman;
use offer::Rules;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// What is known of words besides their class.
struct Sources {
    juman: Juman,
    edict: Edict,
    corpus: Corpus,
}

fn main() -> Outcome<()> {
    let mut arguments = env::args_os().skip(1).map(PathBuf::from);
    let corpus = arguments.next().ok_or("usage: import_ipadic CORPUS [SHARE]")?;
    let share = arguments.next().unwrap_or_else(|| "/usr/share".into());
    let rules = Rules::read(include_str!("rules.tsv"))?;
    let sources = Sources {
        juman: Juman::read(&share.join("juman/dic"))?,
        edict: Edict::read(&share.join("edict/edict"))?,
        corpus: Corpus::read(&corpus)?,
    };
    let mut offers = ipadic::offers(&share.join("mecab/dic/ipadic"), &rules)?;
    offers.extend(sources.juman.offers(&rules, &sources.edict));
    offers.extend(sources.edict.offers(&rules));
    let lines = row::lines(offers, &sources);
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("lexicon/vocabulary/ipadic.tsv");
    fs::write(&path, lines.concat())?;
    println!("{} rows in {}", lines.len(), path.display());
    Ok(())
}

fn read_text(path: &Path, encoding: &'static encoding_rs::Encoding) -> Outcome<String> {
    let bytes =
        fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(encoding.decode(&bytes).0.into_owned())
}
