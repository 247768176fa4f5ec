//! Runs what the docs show.
//!
//! In a `console` block, a line after `$ ` is a command and the rest is its output. A block headed
//! `text NAME` is a file, and `text +NAME` is added to one. `UPDATE_DOCS=1` rewrites the outputs.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;

use crate::common::{Folder, lambek, root};

fn run(command: &str, folder: &Folder) -> String {
    let binaries = Path::new(env!("CARGO_BIN_EXE_lambek")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let script = format!("exec 2>&1; {}", command.replace("cargo run --release --", "lambek"));
    String::from_utf8(
        Command::new("sh")
            .args(["-c", &script])
            .env("PATH", path)
            .current_dir(folder.path())
            .output()
            .unwrap()
            .stdout,
    )
    .unwrap()
}

/// The page, with the outputs that its commands give today.
fn rerun(page: &str) -> String {
    let folder = Folder::with(&[]);
    let block =
        |(index, block): (usize, &str)| match block.split_once('\n').filter(|_| index % 2 == 1) {
            Some(("console", transcript)) => {
                let commands = transcript.lines().filter_map(|line| line.strip_prefix("$ "));
                format!(
                    "console\n{}",
                    commands
                        .map(|command| format!("$ {command}\n{}", run(command, &folder)))
                        .collect::<String>()
                )
            }
            Some((head, text)) => {
                match head.strip_prefix("text ").map(|name| (name, name.strip_prefix('+'))) {
                    Some((_, Some(name))) => {
                        folder.write(name, [folder.read(name), text.into()].concat())
                    }
                    Some((name, None)) => folder.write(name, text),
                    None => {}
                }
                block.to_owned()
            }
            None => block.to_owned(),
        };
    page.split("```").enumerate().map(block).collect::<Vec<_>>().join("```")
}

#[test]
fn the_commands_in_the_docs_print_what_is_shown() {
    let docs = root("docs")
        .read_dir()
        .unwrap()
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension().unwrap() == "md");
    for path in docs.chain([root("README.md"), root("README.ja.md")]) {
        let page = std::fs::read_to_string(&path).unwrap();
        let today = rerun(&page);
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, today).unwrap();
        } else {
            let difference = itertools::Itertools::zip_longest(page.lines(), today.lines())
                .find(|pair| pair.both().is_none_or(|(a, b)| a != b));
            assert_eq!(difference, None, "{}", path.display());
        }
    }
}

#[test]
fn the_picture_in_the_readme_is_what_the_product_draws() {
    let drawn =
        lambek(&["parse", "--lexicon", "letter", "--format", "svg", "太郎 が 手紙 を 書 く"]).out;
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(root("docs/net.svg"), &drawn).unwrap();
    }
    assert_eq!(std::fs::read_to_string(root("docs/net.svg")).unwrap(), drawn);
}

#[test]
fn the_examples_of_japanese_have_the_first_readings_that_are_shown() {
    let page = std::fs::read_to_string(root("docs/japanese.md")).unwrap();
    let rows = page
        .lines()
        .skip_while(|line| !line.starts_with("| construction"))
        .skip(2)
        .take_while(|line| !line.is_empty());
    let parser = crate::common::parser("include japanese");
    let check = |row: &str| {
        let cells: Vec<_> = row.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
        assert_eq!(
            parser.parse(cells[2]).unwrap().readings().next().unwrap().unwrap().term().to_string(),
            cells[3]
        );
    };
    assert!(rows.map(check).count() > 20);
}
