//! Imports point one way.

use std::path::{Path, PathBuf};

use crate::common::root;

const LAYERS: [&str; 9] =
    ["base", "assets", "language", "lexicon", "search", "views", "meaning", "workbench", "doors"];

fn sources(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(files) => files.flat_map(|file| sources(&file.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(Some(path.with_extension("rs")).filter(|path| path.exists())),
    }
}

#[test]
fn each_layer_uses_only_those_before_it_and_nothing_through_the_root() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let files = sources(&root("src").join(layer));
        assert!(!files.is_empty(), "{layer}");
        for file in files {
            let text = std::fs::read_to_string(&file).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            for path in code.flat_map(|line| line.split("crate::").skip(1)) {
                let used = path.split(|c: char| !c.is_alphanumeric()).next().unwrap();
                assert!(LAYERS[..=index].contains(&used), "{}: crate::{path}", file.display());
            }
        }
    }
}
