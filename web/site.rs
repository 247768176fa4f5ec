//! Builds the static playground: `cargo playground [--debug] [FOLDER]`.
//!
//! The large files are compressed here and unpacked by the page, since a plain web host compresses
//! nothing. Their names carry a hash, so that no cache can pair a new engine with old data.

use std::error::Error;
use std::hash::{DefaultHasher, Hasher};
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::{env, fs, io};

use serde_json::{Map, Value, json};
use wasm_bindgen_cli_support::Bindgen;

type Outcome<T> = Result<T, Box<dyn Error>>;

const TARGET: &str = "wasm32-unknown-unknown";
const USAGE: &str = "usage: cargo playground [--debug] [FOLDER]";
/// Lists the large files. It also marks a folder as one that this program wrote.
const MANIFEST: &str = "lambek-site.json";

fn main() -> ExitCode {
    match run() {
        Ok(site) => {
            println!("The playground is in {}. Copy that folder to any web host.", site.display());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Outcome<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().ok_or("web/ has no parent")?;
    let (flags, folders): (Vec<_>, Vec<_>) = env::args().skip(1).partition(|a| a.starts_with('-'));
    if folders.len() > 1 || flags.iter().any(|flag| flag != "--debug") {
        return Err(USAGE.into());
    }
    let site = folders.first().map_or_else(|| root.join("target/playground"), PathBuf::from);
    if site.read_dir().is_ok_and(|mut files| files.next().is_some())
        && !site.join(MANIFEST).exists()
    {
        return Err(format!("{} has other files in it: name a new folder", site.display()).into());
    }
    let built = compile(root, if flags.is_empty() { "web" } else { "dev" })?;
    let mut bindgen = Bindgen::new();
    bindgen.input_path(&built.wasm).web(true)?.typescript(false).remove_name_section(true);
    let mut bound = bindgen.generate_output()?;

    fs::create_dir_all(site.join("data"))?;
    let earlier = listed_files(&site);
    let assets: Outcome<Map<_, _>> = files_under(&built.assets)?
        .into_iter()
        .map(|(name, path)| Ok((name.clone(), pack(&site, &name, &fs::read(path)?)?)))
        .collect();
    let manifest = json!({
        "bindings": store(&site, "bindings", "js", bound.js().as_bytes())?,
        "engine": pack(&site, "engine.wasm", &bound.wasm_mut().emit_wasm())?,
        "assets": assets?,
    });
    // The later folder's engine.js, which asks a worker, takes the place of the one that asks a server.
    for folder in ["src/doors/playground/page", "web/page"] {
        for (name, path) in files_under(&root.join(folder))? {
            fs::copy(path, site.join(name))?;
        }
    }
    fs::copy(root.join("src/views/figure/page.css"), site.join("page.css"))?;
    fs::copy(root.join("NOTICE"), site.join("NOTICE.txt"))?;
    fs::write(site.join(MANIFEST), manifest.to_string())?;
    let current = listed_files(&site);
    for stale in earlier.iter().filter(|file| !current.contains(file)) {
        fs::remove_file(stale).ok();
    }
    Ok(site)
}

struct Built {
    wasm: PathBuf,
    /// Where the library's build script gathered the bundled data.
    assets: PathBuf,
}

fn compile(root: &Path, profile: &str) -> Outcome<Built> {
    let output = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
        .args(["build", "--package", "lambek-web", "--target", TARGET, "--profile", profile])
        .arg("--message-format=json-render-diagnostics")
        .current_dir(root)
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err(
            format!("the engine did not compile; it needs `rustup target add {TARGET}`").into()
        );
    }
    let text = String::from_utf8(output.stdout)?;
    let messages: Vec<Value> = text.lines().flat_map(serde_json::from_str).collect();
    let path = |value: &Value| value.as_str().map(PathBuf::from);
    let engine = messages.iter().filter(|message| message["target"]["name"] == "lambek_web");
    let wasm = engine.filter_map(|message| path(&message["filenames"][0])).next_back();
    let outputs = messages.iter().filter_map(|message| path(&message["out_dir"]));
    let assets =
        outputs.filter(|out| out.join("lexicons.rs").exists()).map(|out| out.join("assets")).next();
    Ok(Built {
        wasm: wasm.ok_or("cargo named no WebAssembly file")?,
        assets: assets.ok_or("cargo named no folder of bundled data")?,
    })
}

/// Each file in `folder` or below it, with its path from there.
fn files_under(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            let inner = files_under(&entry.path())?.into_iter();
            found.extend(inner.map(|(inner, path)| (format!("{name}/{inner}"), path)));
        } else {
            found.push((name, entry.path()));
        }
    }
    found.sort();
    Ok(found)
}

/// The extension says nothing of gzip, or some hosts would unpack the file on its way.
fn pack(site: &Path, name: &str, bytes: &[u8]) -> Outcome<Value> {
    // Zopfli's gzip is a twentieth smaller than the usual one, and its later rounds add little.
    const ROUNDS: NonZeroU64 = NonZeroU64::new(3).unwrap();
    let options = zopfli::Options { iteration_count: ROUNDS, ..Default::default() };
    let mut packed = Vec::new();
    zopfli::compress(options, zopfli::Format::Gzip, bytes, &mut packed)?;
    store(site, &name.replace(['/', '.'], "-"), "bin", &packed)
}

fn store(site: &Path, name: &str, extension: &str, bytes: &[u8]) -> Outcome<Value> {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    let file = format!("data/{name}-{:016x}.{extension}", hasher.finish());
    fs::write(site.join(&file), bytes)?;
    Ok(json!({"file": file, "size": bytes.len()}))
}

/// The files in data/ that the manifest in `site` names.
fn listed_files(site: &Path) -> Vec<PathBuf> {
    let manifest = fs::read_to_string(site.join(MANIFEST)).unwrap_or_default();
    let files = files_under(&site.join("data")).unwrap_or_default().into_iter();
    files
        .filter(|(name, _)| manifest.contains(&format!("\"data/{name}\"")))
        .map(|(_, path)| path)
        .collect()
}
