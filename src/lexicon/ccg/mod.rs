//! NLTK's CCG lexicons, which are read by writing each line again as a line of a lexicon.
//!
//! ```text
//! :- S, NP, N                     goal S
//! Det :: NP/N
//! the => Det                      "the" : NP/N : the
//! runs => S\NP[sg] {\x.run(x)}    "runs" : NP[sg]\S : λx. run(x)
//! ```

mod category;
mod semantics;

use std::sync::Arc;

use itertools::Itertools;
use nom::Parser;
use nom::multi::separated_list1;

use crate::base::error::Error;
use crate::base::text::syntax::{Fault, expect, quote, symbol, whole};
use crate::base::text::{Diagnostic, Severity, Source};
use crate::language::term::Term;
use crate::language::term::read::{Origin, Remarks, term};
use category::{Category, Reader, VARIABLE, atom_name};

/// With the ten default shapes, these fit in a range.
const MAX_EXTRA_SHAPES: usize = 240;

/// Whether it has a line that only a CCG lexicon has. In any other, `:-` or `=>` may be a word.
fn is_ccg(source: &Source) -> bool {
    let mut lines = source.text().lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
    let is_entry = |line: &&str| line.contains("=>") && !line.contains([':', '"']);
    let has_primitives = |line: &str| line.strip_prefix(":-").is_some_and(|it| !it.contains(':'));
    lines.peek().is_some_and(is_entry) || source.text().contains(":-") && lines.any(has_primitives)
}

/// The file itself or, if it is a CCG lexicon, a translation whose places are still the file's.
pub(super) fn in_usual_notation(
    file: Arc<Source>,
    remarks: &mut Vec<Diagnostic>,
) -> Result<Arc<Source>, Error> {
    if !is_ccg(&file) {
        return Ok(file);
    }
    let source = Source::edited(file.name(), file.original(), respelt);
    let mut lexicon = Translator {
        reader: Reader::default(),
        goal: None,
        entries: Vec::new(),
        remarks: Vec::new(),
        term_remarks: Remarks::new(Origin::File),
    };
    let lines = source.text().lines().map(str::trim).filter(|line| !line.is_empty()).collect_vec();
    if let Some(first) = lines.first().filter(|_| !lines.iter().any(|it| it.starts_with(":-"))) {
        let fault = Fault::new(first, "this looks like a CCG lexicon, but it has no `:-` line");
        let hint = "begin with its primitive categories, the goal first: `:- S, NP, N`".to_owned();
        return Err(fault.hint(hint).locate([&source]).into());
    }
    let faults = lines.into_iter().filter_map(|line| lexicon.line(line).err()).collect();
    Error::from_all(Fault::locate_all(faults, std::slice::from_ref(&source)))?;
    lexicon.remark_on_differences();
    let translated = source.translated(&lexicon.lines());
    remarks.extend(Fault::locate_all(lexicon.remarks, std::slice::from_ref(&source)));
    remarks.extend(lexicon.term_remarks.located(&source));
    Ok(translated)
}

/// Without comments, with the usual signs in terms, and with one backslash where a Python string
/// has two. Every offset stays.
fn respelt(text: &str) -> String {
    let line = |line: &str| {
        let code = line.split('#').next().unwrap_or_default();
        let arrow = arrow_in(code).map_or(code.len(), |(_, end)| end);
        let right = code[arrow..].replace("\\\\", " \\");
        let (category, meaning) = right.split_at(right.find('{').unwrap_or(right.len()));
        let meaning = meaning.split_inclusive(['{', '}']).map(|part| {
            let inner = part.trim_end_matches(['{', '}']);
            semantics::respelt(inner) + &part[inner.len()..]
        });
        let comment = " ".repeat(line.len() - code.len());
        [&code[..arrow], category, &meaning.collect::<String>(), &comment].concat()
    };
    text.split('\n').map(line).join("\n")
}

/// The start and the end of the first `::`, `=>` or `->` that something comes before.
fn arrow_in(line: &str) -> Option<(usize, usize)> {
    let (first, c) = line.char_indices().find(|(_, c)| !c.is_whitespace())?;
    let from = first + c.len_utf8();
    let family = line[from..].find("::").map(|at| (from + at, from + at + 2));
    let word = line[from..].match_indices('>').find_map(|(at, _)| {
        let shaft = line[from..from + at].trim_end_matches(['-', '=']).len();
        (shaft < at).then_some((from + shaft, from + at + 1))
    });
    family.into_iter().chain(word).min()
}

struct Entry<'s> {
    line: &'s str,
    word: &'s str,
    category: Arc<Category<'s>>,
    term: Term,
}

struct Translator<'s> {
    reader: Reader<'s>,
    /// The first line of primitives.
    goal: Option<&'s str>,
    entries: Vec<Entry<'s>>,
    remarks: Vec<Fault<'s>>,
    term_remarks: Remarks<'s>,
}

impl<'s> Translator<'s> {
    fn line(&mut self, line: &'s str) -> Result<(), Fault<'s>> {
        if let Some(list) = line.strip_prefix(":-").filter(|_| arrow_in(line).is_none()) {
            let mut names = separated_list1(symbol(","), expect("a category", category::name));
            let list = whole("a category", list.trim_end_matches(','), |it| names.parse(it))?;
            self.reader.primitives.extend(list);
            self.goal.get_or_insert(line);
            return Ok(());
        }
        let (start, end) = arrow_in(line).ok_or_else(|| {
            let hint = "a line is `word => CATEGORY {TERM}`, `Family :: CATEGORY` or `:- S, NP`";
            Fault::new(line, "this line of a CCG lexicon has no `=>`").hint(hint.to_owned())
        })?;
        let (word, right) = (line[..start].trim(), &line[end..]);
        let (category, meaning) = right.split_at(right.find('{').unwrap_or(right.len()));
        let category = self.reader.category(category)?;
        if &line[start..end] == "::" {
            self.reader.families.insert(word, category);
            return Ok(());
        }
        let term = match meaning.strip_prefix('{').map(|inner| inner.strip_suffix('}')) {
            None => Term::constant(word),
            Some(Some(text)) => {
                self.remarks.extend(semantics::narrow_scope(text));
                term(text, &self.term_remarks)?
            }
            Some(None) => {
                return Err(Fault::new(&meaning[..1], "this `{` does not end the line with `}`"));
            }
        };
        self.entries.push(Entry { line, word, category, term });
        Ok(())
    }

    fn remark_on_differences(&mut self) {
        let note = |at, message: &str| Fault::of(at, Diagnostic::new(Severity::Note, message));
        let calculus = "this CCG lexicon is read in the Lambek calculus, which writes `S\\NP` as \
            `NP\\S`, always has type raising and composition, and has no crossed composition or \
            substitution";
        self.remarks.extend(self.goal.map(|at| note(at, calculus)));
        let modality = "the marks `.` and `,` on a slash are ignored, so they rule nothing out";
        self.remarks.extend(self.reader.modality.map(|at| note(at, modality)));
        let on_family = || Diagnostic::warning("features on a family are ignored, as in NLTK");
        self.remarks.extend(self.reader.ignored.iter().map(|at| Fault::of(at, on_family())));
        let looser = self.looser_match().map(|(line, message)| note(line, &message));
        self.remarks.extend(looser);
    }

    /// The first entry that demands a feature which NLTK would miss on an atom that matches here.
    fn looser_match(&self) -> Option<(&'s str, String)> {
        let atoms = |wanted: bool| {
            let mut atoms = Vec::new();
            for entry in &self.entries {
                entry.category.visit(false, &mut |part, is_demanded| {
                    if let (Category::Atom { name, features }, true) = (part, is_demanded == wanted)
                    {
                        atoms.push((entry.line, part, *name, features));
                    }
                });
            }
            atoms.into_iter().unique_by(|atom| atom.1).take(1_000).collect_vec()
        };
        let supplied = atoms(false);
        atoms(true).into_iter().find_map(|(line, demanded, name, wanted)| {
            let (_, lacking, ..) = supplied.iter().find(|(.., other, has)| {
                *other == name
                    && has.iter().all(|feature| wanted.contains(feature))
                    && !wanted.iter().all(|feature| has.contains(feature))
            })?;
            Some((
                line,
                format!("`{lacking}` will do where `{demanded}` is wanted, which NLTK refuses"),
            ))
        })
    }

    /// NLTK's variable stands for any category. Here it has the default shapes, and the other
    /// categories that occur in the lexicon.
    fn range(&self) -> String {
        let mut extra = Vec::new();
        for entry in &self.entries {
            entry.category.visit(false, &mut |part, _| {
                extra.extend((!part.is_in_default_range() && !part.has_variable()).then_some(part));
            });
        }
        let extra = extra.into_iter().unique().take(MAX_EXTRA_SHAPES).map(Category::to_string);
        ["T".to_owned()].into_iter().chain(extra).join(" | ")
    }

    /// Each new line, after the line that it stands for.
    fn lines(&self) -> Vec<(&'s str, String)> {
        let mut lines = Vec::new();
        if let Some((line, goal)) = self.goal.zip(self.reader.primitives.first()) {
            lines.push((line, format!("goal {}", atom_name(goal))));
            if self.entries.iter().any(|entry| entry.category.has_variable()) {
                lines.push((line, format!("var {VARIABLE} = {}", self.range())));
            }
        }
        lines.extend(self.entries.iter().map(|Entry { line, word, category, term }| {
            (*line, format!("{} : {category} : {}", quote(word), term.with_types()))
        }));
        lines
    }
}
