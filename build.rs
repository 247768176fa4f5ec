//! Builds the lexicons into the library, and indexes the vocabularies so that start-up need not.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=lexicon");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("lexicon");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let (mut lexicons, mut vocabularies) = (String::new(), String::new());
    for path in files(&root)? {
        let name =
            path.strip_prefix(&root)?.with_extension("").to_string_lossy().replace('\\', "/");
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("lex") => writeln!(lexicons, "({name:?}, include_str!({path:?})),")?,
            Some("tsv") => {
                let name = name.trim_start_matches("vocabulary/");
                let index = out.join(format!("{name}.fst"));
                let classes = write_index(&fs::read_to_string(&path)?, &index)?;
                writeln!(
                    vocabularies,
                    "Vocabulary {{ name: {name:?}, classes: &{classes:?}, \
                     rows: include_str!({path:?}), index: include_bytes!({index:?}) }},"
                )?;
            }
            _ => {}
        }
    }
    fs::write(out.join("lexicons.rs"), format!("&[{lexicons}]"))?;
    fs::write(out.join("vocabularies.rs"), format!("&[{vocabularies}]"))?;
    Ok(())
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

/// Maps each word to the offset of its first row, and returns the classes that the rows use.
fn write_index(rows: &str, index: &Path) -> Result<Vec<String>, Box<dyn Error>> {
    let mut builder = fst::MapBuilder::memory();
    let mut classes = std::collections::BTreeSet::new();
    let (mut offset, mut previous) = (0, "");
    for row in rows.split_inclusive('\n') {
        let [word, class, _constant, _weight] = row.split('\t').collect::<Vec<_>>()[..] else {
            return Err(format!("a vocabulary row needs four columns: {row}").into());
        };
        if word != previous {
            builder.insert(word, offset)?;
        }
        classes.insert(class);
        (offset, previous) = (offset + row.len() as u64, word);
    }
    fs::write(index, builder.into_inner()?)?;
    Ok(classes.into_iter().map(str::to_owned).collect())
}
