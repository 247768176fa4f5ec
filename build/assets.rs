//! What src/assets.rs is to the library, read from the disk.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs};

use crate::base::text::Diagnostic;

pub static LEXICONS: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    let text = |path| str::from_utf8(read(path)).expect("a bundled lexicon is in UTF-8");
    lexicon_files().into_iter().map(|(name, path)| (&*name.leak(), text(path))).collect()
});

/// It is not asked for until the word lists have been indexed.
pub static VOCABULARIES: LazyLock<Vec<(&str, &[u8])>> = LazyLock::new(|| {
    let files = named(&out().join("classes")).into_iter();
    files.map(|(name, path)| (&*name.leak(), read(path))).collect()
});

pub fn compiled(_name: &str) -> Option<&'static [u8]> {
    None
}

pub fn bytes(name: &str) -> Result<&'static [u8], Diagnostic> {
    let path = Some(out().join("assets").join(name)).filter(|path| path.is_file());
    path.map(read).ok_or_else(|| Diagnostic::error(format!("the bundled `{name}` is missing")))
}

pub fn root() -> PathBuf {
    PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets it")).join("lexicon")
}

pub fn out() -> PathBuf {
    env::var_os("OUT_DIR").expect("cargo sets it").into()
}

pub fn lexicon_files() -> Vec<(String, PathBuf)> {
    let lexicon = |(name, path): (String, _)| Some((name.strip_suffix(".lex")?.to_owned(), path));
    named(&root()).into_iter().filter_map(lexicon).collect()
}

/// The files under a folder, in order, each with its path from there.
pub fn named(folder: &Path) -> Vec<(String, PathBuf)> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).expect("the folder is readable").flatten() {
        let (name, path) = (entry.file_name().to_string_lossy().into_owned(), entry.path());
        if path.is_dir() {
            found.extend(
                named(&path).into_iter().map(|(rest, path)| (format!("{name}/{rest}"), path)),
            );
        } else {
            found.push((name, path));
        }
    }
    found.sort_by(|a, b| a.1.cmp(&b.1));
    found
}

fn read(path: PathBuf) -> &'static [u8] {
    fs::read(&path).unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display())).leak()
}
