//! What the build script has made of lexicon/.
//!
//! Word lists and models are *assets*, too large for every visitor of a web page to fetch. A native
//! build has them built in. In WebAssembly the host supplies them: work that lacks one fails and
//! notes the name, and the host fetches that and asks again.

use crate::base::text::Diagnostic;

/// The text of each lexicon file, by its path without the extension.
pub(crate) static LEXICONS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lexicons.rs"));

/// The name of each word list, and its classes.
pub(crate) static VOCABULARIES: &[(&str, &[u8])] =
    include!(concat!(env!("OUT_DIR"), "/vocabularies.rs"));

/// A whole lexicon, compiled. A part of one, such as `japanese/verbs`, has only its text.
pub(crate) fn compiled(name: &str) -> Option<&'static [u8]> {
    static COMPILED: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/compiled.rs"));
    // The page sends a lexicon's text, and these would add 400 kB to every visitor's download.
    if cfg!(all(target_family = "wasm", target_os = "unknown")) {
        return None;
    }
    COMPILED.iter().find(|(known, _)| *known == name).map(|(_, bytes)| *bytes)
}

/// The bytes of the asset with this name, such as `vocabulary/ipadic.tsv`. A failure may not last,
/// so it must not be cached.
pub(crate) fn bytes(name: &str) -> Result<&'static [u8], Diagnostic> {
    store::get(name).ok_or_else(|| Diagnostic::error(format!("the bundled `{name}` is missing")))
}

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub use store::{supply, take_missing};

#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
mod store {
    static BUILT_IN: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/assets.rs"));

    pub fn get(name: &str) -> Option<&'static [u8]> {
        BUILT_IN.iter().find(|(known, _)| *known == name).map(|(_, bytes)| *bytes)
    }
}

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod store {
    use std::cell::RefCell;
    use std::collections::{BTreeMap, BTreeSet};

    thread_local! {
        static SUPPLIED: RefCell<BTreeMap<String, &'static [u8]>> = RefCell::default();
        static MISSING: RefCell<BTreeSet<String>> = RefCell::default();
    }

    pub fn get(name: &str) -> Option<&'static [u8]> {
        let found = SUPPLIED.with_borrow(|supplied| supplied.get(name).copied());
        if found.is_none() {
            MISSING.with_borrow_mut(|missing| missing.insert(name.to_owned()));
        }
        found
    }

    /// Hands over an asset, which is kept for good.
    pub fn supply(name: String, bytes: Vec<u8>) {
        SUPPLIED
            .with_borrow_mut(|supplied| _ = supplied.entry(name).or_insert_with(|| bytes.leak()));
    }

    /// The names of the assets that work has lacked since this was last called.
    pub fn take_missing() -> Vec<String> {
        MISSING.take().into_iter().collect()
    }
}
