//! Does at build time what would otherwise be done at every start: indexes the word lists and
//! compiles the bundled lexicons. src/assets.rs takes up what it writes.
//!
//! A lexicon is compiled by the library's own reader, whose modules are built in here too.

#![allow(
    dead_code,
    unused_imports,
    reason = "most of those modules' items serve the library alone"
)]

#[path = "../src/base/mod.rs"]
mod base;
#[path = "../src/language/mod.rs"]
mod language;
#[path = "../src/lexicon/mod.rs"]
mod lexicon;

mod assets;
mod index;

use std::fs;
use std::path::PathBuf;

use assets::{named, out, root};
use base::error::Error;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome<()> {
    println!("cargo::rerun-if-changed=lexicon");
    for folder in ["assets", "classes", "compiled"].map(|name| out().join(name)) {
        if folder.exists() {
            fs::remove_dir_all(&folder)?;
        }
        fs::create_dir(folder)?;
    }
    gather_assets()?;
    for name in lexicon::Lexicon::bundled_names() {
        match lexicon::compiled::compile(name) {
            Ok(bytes) => fs::write(out().join("compiled").join(name), bytes)?,
            // The build goes on, as it may be that of the tool that mends a word list or a model.
            Err(error) => {
                error.to_string().lines().for_each(|line| println!("cargo::warning={line}"))
            }
        }
    }
    write_table("lexicons", "include_str", assets::lexicon_files())?;
    for (table, folder) in
        [("assets", "assets"), ("vocabularies", "classes"), ("compiled", "compiled")]
    {
        write_table(table, "include_bytes", named(&out().join(folder)))?;
    }
    Ok(())
}

fn gather_assets() -> Outcome<()> {
    for (name, path) in named(&root()) {
        let copy = out().join("assets").join(&name);
        let list = name.strip_prefix("vocabulary/").and_then(|name| name.strip_suffix(".tsv"));
        let is_logic = name.ends_with(".rules") || name.ends_with(".facts");
        if list.is_some() || is_logic || name.starts_with("models/") {
            fs::create_dir_all(copy.with_file_name(""))?;
            fs::copy(&path, &copy)?;
        }
        if let Some(list) = list {
            let rows = index::checked_rows(&path)?;
            fs::write(&copy, &rows)?;
            fs::write(copy.with_extension("fst"), index::of_words(&rows)?)?;
            fs::write(out().join("classes").join(list), index::of_classes(&rows)?)?;
        }
    }
    Ok(())
}

/// A Rust slice of names and the contents of their files.
fn write_table(table: &str, include: &str, files: Vec<(String, PathBuf)>) -> Outcome<()> {
    let rows: String =
        files.iter().map(|(name, path)| format!("({name:?}, {include}!({path:?})),\n")).collect();
    Ok(fs::write(out().join(table).with_extension("rs"), format!("&[{rows}]"))?)
}
