//! Builds the lexicons into the library, indexes the vocabularies so that start-up need not, and
//! gathers the large data for src/assets.rs.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=lexicon");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("lexicon");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let (mut lexicons, mut vocabularies) = (String::new(), String::new());
    let assets = out.join("assets");
    if assets.exists() {
        fs::remove_dir_all(&assets)?;
    }
    for folder in ["models", "vocabulary"] {
        fs::create_dir_all(assets.join(folder))?;
    }
    for path in files(&root)? {
        let within = path.strip_prefix(&root)?;
        let name = name_of(&within.with_extension(""));
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("lex") => writeln!(lexicons, "({name:?}, include_str!({path:?})),")?,
            _ if within.starts_with("models") => _ = fs::copy(&path, assets.join(within))?,
            Some("rules" | "facts") => {
                fs::create_dir_all(assets.join(within).with_file_name(""))?;
                fs::copy(&path, assets.join(within))?;
            }
            Some("tsv") => {
                let (name, rows) = (name.trim_start_matches("vocabulary/"), assets.join(within));
                let text = checked_rows(&path)?;
                fs::write(&rows, &text)?;
                let classes = write_index(&text, &rows.with_extension("fst"))?;
                writeln!(vocabularies, "Vocabulary {{ name: {name:?}, classes: &[{classes}] }},")?;
            }
            _ => {}
        }
    }
    let mut built_in = String::new();
    for path in files(&assets)? {
        writeln!(
            built_in,
            "({:?}, include_bytes!({path:?})),",
            name_of(path.strip_prefix(&assets)?)
        )?;
    }
    fs::write(out.join("assets.rs"), format!("&[{built_in}]"))?;
    fs::write(out.join("lexicons.rs"), format!("&[{lexicons}]"))?;
    fs::write(out.join("vocabularies.rs"), format!("&[{vocabularies}]"))?;
    Ok(())
}

fn name_of(path: &Path) -> String {
    path.to_string_lossy().replace('\\', "/")
}

fn files(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() { found.extend(files(&path)?) } else { found.push(path) }
    }
    found.sort();
    Ok(found)
}

/// A word list without what an editor or a spreadsheet may add: a byte-order mark, other line ends
/// and empty rows. A row that would be misread is an error at its line.
fn checked_rows(path: &Path) -> Result<String, Box<dyn Error>> {
    let text = fs::read_to_string(path)?.replace("\r\n", "\n");
    let (mut rows, mut previous) = (String::with_capacity(text.len()), "");
    let lines = text.trim_start_matches('\u{FEFF}').split(['\n', '\r']).map(str::trim_end);
    for (row, line) in lines.zip(1..).filter(|(row, _)| !row.is_empty()) {
        let is_name =
            |class: &str| class.bytes().all(|b| matches!(b, b'a'..=b'z' | b'0'..=b'9' | b'_'));
        let fault = match row.split('\t').collect::<Vec<_>>()[..] {
            [_] | [_, _] | [_, _, _] => "expected word, class, constant and weight, between tabs",
            [_, class, ..] if !is_name(class) => "a class has small letters, digits and `_`",
            [_, _, _, weight, ..] if weight.parse::<f64>().is_err() => "the weight is no number",
            [word, ..] if word < previous => "the words must be in the order of their bytes",
            _ => "",
        };
        if !fault.is_empty() {
            return Err(format!("{}:{line}: {fault}", path.display()).into());
        }
        previous = row.split('\t').next().unwrap_or_default();
        rows.extend([row, "\n"]);
    }
    Ok(rows)
}

/// The sets of sorts and the frames that the rows of a class have.
#[derive(Default)]
struct Class<'r> {
    sorts: BTreeSet<&'r str>,
    frames: BTreeSet<&'r str>,
}

/// Maps each word to the offset of its first row, and returns the rows' classes as Rust.
fn write_index(rows: &str, index: &Path) -> Result<String, Box<dyn Error>> {
    let mut builder = fst::MapBuilder::memory();
    let mut classes = BTreeMap::<&str, Class<'_>>::new();
    let (mut offset, mut previous) = (0, "");
    for row in rows.split_inclusive('\n') {
        let fields: Vec<&str> = row.trim_end().split('\t').collect();
        let [word, class, _constant, _weight, ..] = fields[..] else {
            return Err(format!("a vocabulary row needs four columns: {row}").into());
        };
        if word != previous {
            builder.insert(word, offset)?;
        }
        let class = classes.entry(class).or_default();
        class.sorts.insert(fields.get(5).unwrap_or(&""));
        class.frames.extend(fields.get(6).unwrap_or(&"").split(' '));
        (offset, previous) = (offset + row.len() as u64, word);
    }
    fs::write(index, builder.into_inner()?)?;
    let mut code = String::new();
    for (name, Class { sorts, frames }) in classes {
        let (sorts, frames) = (named(sorts, "sort"), named(frames, "frame"));
        write!(
            code,
            "Class {{ name: {name:?}, sorted: \"sorted_{name}\", framed: \"framed_{name}\", \
             sorts: &{sorts:?}, frames: &{frames:?} }},"
        )?;
    }
    Ok(code)
}

/// Each with its name in a lexicon: `food|plant` is `sort_food|sort_plant` there.
fn named<'r>(tags: BTreeSet<&'r str>, prefix: &str) -> Vec<(&'r str, String)> {
    let name = |tag: &str| format!("{prefix}_{}", if tag.is_empty() { "unknown" } else { tag });
    let names = |tags: &str| tags.split('|').map(name).collect::<Vec<_>>().join("|");
    tags.into_iter().map(|tags| (tags, names(tags))).collect()
}
