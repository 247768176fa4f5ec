//! Reads a treebank in KNP's format.
//!
//! A line `* 3D` begins a bunsetsu that depends on number 3. A line `+` begins a basic phrase, and
//! has its arguments as `<rel>` tags, which count basic phrases. Other lines are morphemes.

use std::collections::HashMap;

use itertools::Itertools;
use lambek::train::{Phrase, Role, Sentence, SentenceKind, Tag, TagKind};

#[derive(Clone, Debug)]
pub struct Morpheme {
    pub spelling: String,
    pub lemma: String,
    pub part: String,
    pub subpart: String,
    pub conjugation: String,
    pub form: String,
}

impl Morpheme {
    /// One that is added to a sentence. A `form` of `*` is for what does not inflect.
    pub fn new(spelling: &str, part: &str, subpart: &str, form: &str) -> Self {
        let conjugation = if form == "*" { "*" } else { "変化" };
        let [spelling, part, subpart, conjugation, form] =
            [spelling, part, subpart, conjugation, form].map(str::to_owned);
        Self { lemma: spelling.clone(), spelling, part, subpart, conjugation, form }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Bunsetsu {
    pub morphemes: Vec<Morpheme>,
    pub head: Option<usize>,
    /// By the numbers of bunsetsu.
    pub arguments: Vec<(usize, Role)>,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub bunsetsu: Vec<Bunsetsu>,
    pub document: usize,
    pub kind: SentenceKind,
}

pub fn read(text: &str) -> Result<Vec<Block>, String> {
    let (mut documents, text) = (HashMap::new(), text.replace("\r\n", "\n"));
    let blocks = text.split("EOS\n").filter(|block| !block.trim().is_empty());
    let block = |block: &str| {
        let (header, lines) = block.split_once('\n').unwrap_or((block, ""));
        let id = header.strip_prefix("# S-ID:").and_then(|rest| rest.split(' ').next());
        let id = id.ok_or_else(|| format!("expected `# S-ID:`, and found: {header}"))?;
        let next = documents.len();
        let document = *documents.entry(id.split('-').next().map(str::to_owned)).or_insert(next);
        let bunsetsu =
            bunsetsu(id, lines).map_err(|line| format!("{id} has a bad line: {line}"))?;
        // This marks a parenthesis that was lifted out of its sentence.
        let is_fragment = header.contains("括弧始");
        let kind = if is_fragment { SentenceKind::Fragment } else { SentenceKind::Whole };
        Ok(Block { bunsetsu, document, kind })
    };
    let blocks: Vec<_> = blocks.map(block).try_collect::<_, _, String>()?;
    if blocks.is_empty() { Err("the treebank is empty".to_owned()) } else { Ok(blocks) }
}

/// The error is a line that cannot be read.
fn bunsetsu<'s>(id: &str, lines: &'s str) -> Result<Vec<Bunsetsu>, &'s str> {
    // For each basic phrase, its bunsetsu and its arguments.
    let (mut all, mut basic) = (Vec::<Bunsetsu>::new(), Vec::new());
    for line in lines.lines() {
        let fields = line.split(' ').collect_vec();
        let is_arc = |field: &str| field.ends_with(['D', 'P', 'A', 'I']) && field.len() > 1;
        match fields[..] {
            ["*", arc, ..] if is_arc(arc) => {
                all.push(Bunsetsu {
                    head: arc[..arc.len() - 1].parse().ok(),
                    ..Bunsetsu::default()
                });
            }
            ["+", arc, ..] if is_arc(arc) => {
                basic.push((all.len().checked_sub(1).ok_or(line)?, line))
            }
            [spelling, _, lemma, part, _, subpart, _, conjugation, _, form, ..] => {
                let [spelling, lemma, part, subpart, conjugation, form] =
                    [spelling, lemma, part, subpart, conjugation, form].map(str::to_owned);
                let morpheme = Morpheme { spelling, lemma, part, subpart, conjugation, form };
                all.last_mut().ok_or(line)?.morphemes.push(morpheme);
            }
            _ => return Err(line),
        }
    }
    // A bunsetsu stands for its last basic phrase.
    let is_last = |at: usize| basic.get(at + 1).is_none_or(|next| next.0 != basic[at].0);
    for (_, &(owner, line)) in basic.iter().enumerate().filter(|(at, _)| is_last(*at)) {
        let arguments = line.split("<rel ").filter_map(|tag| argument(tag, id));
        let arguments = arguments.filter(|&(at, _)| at < basic.len() && is_last(at));
        all[owner].arguments = arguments.map(|(at, role)| (basic[at].0, role)).collect();
    }
    Ok(all)
}

/// The number of a basic phrase of this sentence, and its role.
fn argument(tag: &str, id: &str) -> Option<(usize, Role)> {
    let value = |name: &str| Some(tag.split_once(&format!("{name}=\""))?.1.split_once('"')?.0);
    let role = match value("type")? {
        "ガ" => Role::Subject,
        "ヲ" => Role::Object,
        "ニ" => Role::Third,
        _ => return None,
    };
    (value(" sid")? == id).then_some((value(" id")?.parse().ok()?, role))
}

fn tag(word: &Morpheme, before: Option<&Morpheme>) -> Tag {
    let follows_noun =
        before.is_some_and(|it| it.part == "名詞" || it.subpart.starts_with("名詞性"));
    // する and できる only give a verbal noun its endings.
    let is_light = word.part == "動詞"
        && follows_noun
        && word.spelling.starts_with(['す', 'し', 'さ', 'せ', 'で']);
    let kind = match (word.part.as_str(), word.subpart.as_str()) {
        (_, "括弧始") => TagKind::Open,
        (_, "括弧終") => TagKind::Close,
        ("特殊", _) => TagKind::Mark,
        ("助詞" | "助動詞" | "判定詞", _) | (_, "動詞性接尾辞" | "形容詞性述語接尾辞") => {
            TagKind::Function
        }
        ("名詞", "形式名詞") if before.is_some() => TagKind::Function,
        _ if is_light => TagKind::Function,
        _ => TagKind::Content,
    };
    let group = match word.subpart.as_str() {
        "動詞性接尾辞" => "動詞",
        "形容詞性述語接尾辞" | "形容詞性名詞接尾辞" => "形容詞",
        other if other.starts_with("名詞性") => "名詞",
        _ => &word.part,
    };
    Tag {
        name: format!("{} {} {} {kind:?}", word.part, word.subpart, word.form),
        group: group.to_owned(),
        kind,
        inflects: word.conjugation != "*" && word.form != "語幹",
    }
}

pub fn tagged(blocks: &[Block]) -> (Vec<Tag>, Vec<Sentence>) {
    let mut tags = Vec::new();
    let mut phrase = |bunsetsu: &Bunsetsu| {
        let words = || bunsetsu.morphemes.iter().filter(|word| word.subpart != "空白");
        let word = |(word, before): (&Morpheme, Option<&Morpheme>)| {
            let tag = tag(word, before);
            let known = tags.iter().position(|other| *other == tag).unwrap_or_else(|| {
                tags.push(tag);
                tags.len() - 1
            });
            (word.spelling.clone(), known)
        };
        let words = words().zip([None].into_iter().chain(words().map(Some))).map(word).collect();
        Phrase { words, head: bunsetsu.head, arguments: bunsetsu.arguments.clone() }
    };
    let sentence = |block: &Block| {
        let phrases = block.bunsetsu.iter().map(&mut phrase).collect();
        Sentence { phrases, document: block.document, kind: block.kind }
    };
    let sentences = blocks.iter().map(sentence).collect();
    (tags, sentences)
}
