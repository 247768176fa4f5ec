//! What a constant carries and does not print: its lemma, its sort, its frame and its word.

use smol_str::format_smolstr;

use crate::base::limits::{Limit, Limits, deep};
use crate::language::frame::NodeId;
use crate::language::term::{Name, Shape, Term};
use crate::lexicon::Origin;
use crate::lexicon::rules::{Logic, Rules};
use crate::search::net::{Net, Subtype};

/// One constant of one word.
pub(super) struct Word {
    pub token: usize,
    pub printed: Name,
    pub lemma: Name,
    /// Only the grammar's own constants answer to their printed names, so 絵 is never the `e` of へ.
    pub is_written: bool,
    /// What `has` asks about. docs/inference.md lists them.
    pub tags: Vec<Name>,
    /// How many arguments it has in its entry, once the entry has all of its own.
    pub arity: usize,
}

impl Word {
    pub fn is(&self, name: &str) -> bool {
        self.lemma == name || self.is_written && self.printed == name
    }

    /// The index of the word that a constant of [`described`] stands for.
    pub fn index(constant: &str) -> Option<usize> {
        constant.strip_prefix('\n')?.parse().ok()
    }
}

/// The reading's term, in which each constant stands for one of the words.
pub(super) fn described(
    net: &Net,
    logic: &Logic,
    rules: &Rules,
    limits: &Limits,
) -> Result<(Term, Vec<Word>), Limit> {
    let (mut words, mut terms) = (Vec::new(), vec![Term::constant("_")]);
    for token in 1..net.tokens.len() {
        let (entry, meaning, first) = (net.entry(token), net.meaning(token), words.len());
        let (mut tags, arguments) = frame(net, token);
        tags.extend(net.entries().nth(token).map(|next| format_smolstr!("before_{}", next.word)));
        let blank = |term: Term, _| term.apply(Term::constant("_"));
        let saturated = (0..arguments).fold(meaning.clone(), blank).normal_form(limits.steps)?;
        for printed in entry.term.constants() {
            let (row, mut tags) = (logic.row(entry, &printed), tags.clone());
            let sorts = row.iter().flat_map(|row| row.sorts.split_terminator('|'));
            tags.extend(sorts.map(|sort| format_smolstr!("sort_{sort}")));
            tags.extend(row.map(|row| row.class.into()));
            let (is_written, is_guessed) = (entry.is_written(), entry.origin == Origin::Guessed);
            let lemma = rules.lemmas.get(&printed).filter(|_| is_written && row.is_none()).cloned();
            let lemma = lemma.or(row.map(|row| row.lemma.into())).unwrap_or_else(|| {
                let is_own = is_guessed
                    && printed.parse::<u128>().is_err()
                    && !logic.is_of_a_class(&printed);
                if is_own { entry.word.clone() } else { printed.clone() }
            });
            tags.extend(is_guessed.then(|| "guessed".into()));
            tags.extend((is_guessed && entry.word.is_ascii()).then(|| "latin".into()));
            let arity = arity(&saturated, &printed).unwrap_or(0);
            words.push(Word { token, printed, lemma, is_written, tags, arity });
        }
        terms.push(meaning.replace_constants(&mut |name| {
            let at = words[first..].iter().position(|word| word.printed == *name)?;
            Some(Term::constant(format_smolstr!("\n{}", first + at)))
        }));
    }
    let term = net.trip(|token| terms[token].clone(), |_, _| true)?.normal_form(limits.steps)?;
    Ok((term, words))
}

/// The tags of a word's type, and how many arguments it takes.
fn frame(net: &Net, token: usize) -> (Vec<Name>, usize) {
    let tags_at = |node: NodeId| {
        let label = net.unified_label(net.first_leaf(Subtype { token, node }));
        let values = label
            .features
            .iter()
            .flat_map(|it| it.rsplit('=').take(1).flat_map(|it| it.split('|')));
        values.chain([label.name.as_str()]).map(Name::from).collect::<Vec<_>>()
    };
    let (frame, mut node, mut tags, mut arguments) =
        (net.frame(token), NodeId::ROOT, Vec::new(), 0);
    let mut looks_right = false;
    while let Some((argument, result)) = frame[node].function() {
        if frame[argument].split.is_none() {
            tags.extend(tags_at(argument).iter().map(|tag| format_smolstr!("takes_{tag}")));
        }
        looks_right |= frame[result].leaves.start < frame[argument].leaves.start;
        (node, arguments) = (result, arguments + 1);
    }
    tags.extend(looks_right.then(|| "modifier".into()));
    tags.extend(tags_at(node));
    (tags, arguments)
}

fn arity(term: &Term, constant: &Name) -> Option<usize> {
    let (head, arguments) = term.spine();
    match head.shape() {
        Shape::Const(name) if name == constant => Some(arguments.len()),
        Shape::Lam(_, body) => deep(|| arity(body, constant)),
        _ => arguments.iter().find_map(|argument| deep(|| arity(argument, constant))),
    }
}
