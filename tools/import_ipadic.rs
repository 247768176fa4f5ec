//! Derives lexicon/vocabulary/ipadic.tsv from IPADIC, by the rules in tools/ipadic.tsv.
//!
//! `cargo run --release --example import_ipadic [FOLDER]`, where FOLDER has the CSV files of
//! Debian's package mecab-ipadic.

#[path = "../src/lexicon/romaji.rs"]
mod romaji;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::{env, fs};

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

const DEBIAN_FOLDER: &str = "/usr/share/mecab/dic/ipadic";
/// Short words in hiragana turn up by chance among particles and endings, so only the common stay.
const COMMON: i32 = 7_300;

/// What a name costs more than a common noun with the same spelling.
const NAME_COST: i32 = 5_500;

struct Rule {
    prefix: &'static str,
    family: &'static str,
    class: &'static str,
    short_class: &'static str,
    ending: usize,
    highest_cost: i32,
}

struct Row {
    class: &'static str,
    constant: String,
    cost: i32,
}

/// By word and family.
type Rows = BTreeMap<(String, &'static str), Row>;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::args().nth(1).unwrap_or_else(|| DEBIAN_FOLDER.to_owned());
    let rules: Vec<Rule> = include_str!("ipadic.tsv")
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(rule)
        .try_collect()?;
    let mut rows = Rows::new();
    let files = fs::read_dir(&folder).map_err(|error| format!("cannot read {folder}: {error}"))?;
    for path in files
        .flatten()
        .map(|file| file.path())
        .filter(|path| path.extension().is_some_and(|e| e == "csv"))
        .sorted()
    {
        for line in encoding_rs::EUC_JP.decode(&fs::read(path)?).0.lines() {
            let Some((key, row)) = read_row(line, &rules) else { continue };
            if rows.get(&key).is_none_or(|known| row.cost < known.cost) {
                rows.insert(key, row);
            }
        }
    }
    if rows.is_empty() {
        return Err(format!("{folder} has no rows of IPADIC").into());
    }
    let kept = rows.iter().filter(|((word, family), row)| !is_redundant(word, family, row, &rows));
    let lines = kept
        .map(|((word, _), row)| {
            format!("{word}\t{}\t{}\t{}\n", row.class, row.constant, weight(word, row, &rows))
        })
        .collect_vec();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("lexicon/vocabulary/ipadic.tsv");
    fs::write(&path, lines.concat())?;
    println!("{} rows in {}", lines.len(), path.display());
    Ok(())
}

fn rule(line: &'static str) -> Result<Rule, Box<dyn Error>> {
    let (prefix, family, class, short_class, ending, cost) =
        line.split('\t').collect_tuple().ok_or(format!("a rule needs six columns: {line}"))?;
    Ok(Rule {
        prefix,
        family,
        class,
        short_class,
        ending: ending.parse()?,
        highest_cost: cost.parse()?,
    })
}

fn read_row(line: &str, rules: &[Rule]) -> Option<((String, &'static str), Row)> {
    let fields = line.split(',').collect_vec();
    let &[surface, _, _, cost, _, kind, _, _, _, form, _, reading, sound] = &fields[..] else {
        return None;
    };
    let tags = fields[4..10].join(",").replace('－', "−");
    let (rule, cost) =
        (rules.iter().find(|rule| tags.starts_with(rule.prefix))?, cost.parse::<i32>().ok()?);
    let surface: String = surface.nfkc().collect();
    let length = surface.chars().count().checked_sub(rule.ending)?;
    let word: String = surface.chars().take(length).collect();
    let class = if length == 1 { rule.short_class } else { rule.class };
    let is_name = kind == "固有名詞";
    // IPADIC has many a loan word as a noun alone, which is an adjective or a verb too.
    let is_loan = class == "noun" && !is_name && word.chars().all(|c| matches!(c, 'ァ'..='ー'));
    let class = if is_loan { "loan_word" } else { class };
    let by_chance = word.chars().all(|c| matches!(c, 'ぁ'..='ゖ' | 'ー'))
        && (length < 2
            || is_name
            || length == 2
                && rule.ending == 0
                && (cost > COMMON && rule.family != "adverb" || rule.class == rule.short_class));
    let usable = matches!(form, "*" | "基本形") && cost <= rule.highest_cost && class != "-";
    let is_japanese =
        word.chars().all(char::is_alphanumeric) && !word.is_ascii() && !word.contains('を');
    // Names are spelt without their long vowels, as in Taro and Tokyo.
    let constant = romaji::romanise(&if is_name && reading != surface {
        sound.replace('ー', "")
    } else {
        reading.to_owned()
    });
    let row = Row { class, constant, cost: cost + if is_name { NAME_COST } else { 0 } };
    (usable && is_japanese && !by_chance && row.constant.is_ascii())
        .then_some(((word, rule.family), row))
}

/// A plain noun that is also in a class that has a noun's entries.
fn is_redundant(word: &str, family: &str, row: &Row, rows: &Rows) -> bool {
    let covers = |other| {
        rows.get(&(word.to_owned(), other))
            .is_some_and(|other| other.constant == row.constant || other.cost <= row.cost)
    };
    family == "noun" && ["verbal", "adjectival", "adverbial"].into_iter().any(covers)
}

/// From 0.1 for the commonest words to 0.9, and more for what the grammar builds better itself.
fn weight(word: &str, row: &Row, rows: &Rows) -> f64 {
    let godan = [
        ('け', "k"),
        ('げ', "g"),
        ('せ', "s"),
        ('て', "t"),
        ('ね', "n"),
        ('べ', "b"),
        ('め', "m"),
        ('れ', "r"),
        ('え', "w"),
    ];
    let is_potential = |(ending, family)| {
        word.strip_suffix(ending)
            .is_some_and(|stem: &str| rows.contains_key(&(stem.to_owned(), family)))
    };
    let penalty = if row.class == "ichidan"
        && word.chars().count() <= 2
        && godan.into_iter().any(is_potential)
    {
        2
    } else {
        0
    };
    f64::from((row.cost / 1_500).clamp(1, 9) + penalty) / 10.0
}
