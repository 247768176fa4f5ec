//! Runs a suite, and compares what comes out with what is expected.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::time::Duration;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::{Expected, Section, Suite, Test, claim};
use crate::base::cancel::Cancel;
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::text::{Diagnostic, Location, Place, Severity};
use crate::language::term::Meaning;
use crate::language::term::Term;
use crate::lexicon::Lexicon;
use crate::lexicon::{Entry, Root};
use crate::meaning::logic::Reasoner;
use crate::search::forest::Count;
use crate::search::parse::{Options, Parser};
use crate::workbench::why::{Cause, Reason};

/// A test that lists or counts its readings has to see every net.
const MAX_NETS: u64 = 200_000;
/// The nets that are searched for the entries they use, where no more are needed.
const NETS_FOR_COVERAGE: u64 = 200;
const WHY_BUDGET: Duration = Duration::from_millis(300);

/// How a test came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// As expected.
    Passed,
    /// Not as expected.
    Failed,
    /// A limit was reached, so it is not known.
    Limit,
}

/// The result of one test.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The sentence.
    pub sentence: String,
    /// Where it stands in the suite.
    pub location: Location,
    /// How it came out.
    pub verdict: Verdict,
    /// What is wrong, or what to beware of in a test that passed.
    pub messages: Vec<String>,
    /// The readings that were expected and did not come.
    pub missing: Vec<String>,
    /// The readings that came and were not expected.
    pub extra: Vec<String>,
    /// Why there is no parse, where there should be one.
    pub why: Vec<Reason>,
    /// Whether a stated value or entailment fails, which no update mends.
    #[serde(skip)]
    pub has_false_claim: bool,
    #[serde(skip)]
    pub(super) found: Option<Found>,
}

/// What the sentence gives today.
#[derive(Clone, Debug, Default)]
pub(super) struct Found {
    pub nets: Count,
    pub readings: Vec<(Meaning, Term)>,
    pub complete: bool,
    /// Whether the readings are those that the suite expects.
    pub is_as_written: bool,
    used: BTreeSet<EntryKey>,
}

/// A line of a lexicon that no test uses.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct UnusedEntry {
    /// The entry, as it would be written.
    pub entry: String,
    /// Its line.
    pub location: Location,
}

/// The results of one or more suites.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// In the order of the files.
    pub outcomes: Vec<Outcome>,
    /// On spellings in the suites that could mean two things, and the warnings on their lexicons.
    pub remarks: Vec<Diagnostic>,
    /// Each entry of the lexicons, with whether a net of some test has it.
    entries: BTreeMap<EntryKey, (std::sync::Arc<Entry>, bool)>,
}

/// The same for an entry in every lexicon that includes its file.
type EntryKey = (String, usize, String);

fn key(entry: &Entry) -> Option<EntryKey> {
    let place = entry.place.as_ref().filter(|_| entry.is_written())?;
    Some((place.source.name().to_owned(), place.span.start, entry.to_string()))
}

impl Report {
    /// Whether every test passed.
    pub fn passed(&self) -> bool {
        self.outcomes.iter().all(|outcome| outcome.verdict == Verdict::Passed)
    }

    /// How many tests had this verdict.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.verdict == verdict).count()
    }

    /// Adds the results of another suite.
    pub fn merge(&mut self, other: Self) {
        self.outcomes.extend(other.outcomes);
        for remark in other.remarks {
            if !self.remarks.contains(&remark) {
                self.remarks.push(remark);
            }
        }
        for (key, (entry, used)) in other.entries {
            self.entries.entry(key).or_insert((entry, false)).1 |= used;
        }
    }

    /// The written entries that are in no net that the tests looked at.
    pub fn unused_entries(&self) -> Vec<UnusedEntry> {
        let unused = self.entries.values().filter(|(_, used)| !used);
        unused
            .filter_map(|(entry, _)| {
                Some(UnusedEntry {
                    entry: entry.to_string(),
                    location: entry.place.as_ref()?.locate(),
                })
            })
            .collect()
    }
}

impl Suite {
    /// Runs every test, on this thread. If that is one of a rayon pool, the pool shares the work.
    ///
    /// # Errors
    /// If a lexicon or a goal cannot be read.
    pub fn run(&self, options: &Options) -> Result<Report, Error> {
        let mut report = Report { remarks: self.remarks.clone(), ..Report::default() };
        let cancel = Cancel::current();
        for section in self.sections.iter().filter(|section| !section.tests.is_empty()) {
            let parser = Parser::with_options(self.lexicon(section)?, *options);
            let run = |test: &Test| cancel.watch(|| test.run(&parser, options));
            let outcomes: Vec<_> = match rayon::current_thread_index() {
                Some(_) => section.tests.par_iter().map(run).collect(),
                None => section.tests.iter().map(run).collect(),
            };
            let used: BTreeSet<_> = outcomes
                .iter()
                .flat_map(|outcome| &outcome.found)
                .flat_map(|found| &found.used)
                .collect();
            let keyed = parser
                .lexicon()
                .entries()
                .iter()
                .filter_map(|entry| Some((key(entry)?, entry.clone())));
            let entries =
                keyed.map(|(key, entry)| (key.clone(), (entry, used.contains(&key)))).collect();
            let remarks = parser.lexicon().remarks().iter();
            let remarks = remarks.filter(|it| it.severity > Severity::Note).cloned().collect();
            report.merge(Report { outcomes, remarks, entries });
        }
        Ok(report)
    }

    fn lexicon(&self, section: &Section) -> Result<Lexicon, Error> {
        let (name, place) = &section.lexicon;
        let lexicon = Lexicon::load(&Root::named(
            name,
            self.path.parent().unwrap_or(Path::new("")),
            self.encoding,
        ));
        let lexicon = lexicon.map_err(|error| error.placed(place, false))?;
        match &section.goal {
            Some(goal) => lexicon.with_goal(goal.text()).map_err(|error| error.placed(goal, true)),
            None => Ok(lexicon),
        }
    }
}

impl Error {
    /// Puts at `place` the diagnostics that have no place, or all of them.
    fn placed(&self, place: &Place, all: bool) -> Self {
        let moved = |d: &Diagnostic| {
            if all || d.location.is_none() { d.clone().at(place) } else { d.clone() }
        };
        Self::from_all(self.diagnostics().iter().map(moved).collect())
            .err()
            .unwrap_or_else(|| self.clone())
    }
}

impl Test {
    fn run(&self, parser: &Parser, options: &Options) -> Outcome {
        let mut outcome = Outcome {
            sentence: self.sentence.clone(),
            location: self.place.locate(),
            verdict: Verdict::Passed,
            messages: Vec::new(),
            missing: Vec::new(),
            extra: Vec::new(),
            why: Vec::new(),
            has_false_claim: false,
            found: None,
        };
        if let Err(error) = self.judge(parser, options, &mut outcome) {
            outcome.verdict = Verdict::Limit;
            outcome.messages =
                error.diagnostics().iter().map(|diagnostic| diagnostic.message.clone()).collect();
        }
        outcome
    }

    fn judge(
        &self,
        parser: &Parser,
        options: &Options,
        outcome: &mut Outcome,
    ) -> Result<(), Error> {
        let parse = parser.parse(&self.sentence)?;
        let may_fail = self.starred || self.expected.iter().any(|(_, expected)| expected.is_none());
        if parse.nets().is_zero() {
            if may_fail {
                let unknown = parse
                    .why(Duration::ZERO)
                    .into_iter()
                    .filter(|reason| reason.cause == Cause::UnknownWord);
                outcome.messages.extend(
                    unknown.map(|reason| {
                        format!("it fails only for an {}", reason.diagnostic.message)
                    }),
                );
            } else {
                (outcome.verdict, outcome.why) = (Verdict::Failed, parse.why(WHY_BUDGET));
                outcome.messages.push("no parse".to_owned());
                outcome.has_false_claim =
                    self.expected.iter().any(|it| matches!(it.1, Expected::Claim(_)));
                outcome.missing = self.listed().map(Term::to_string).collect();
            }
            outcome.found = Some(Found { complete: true, ..Found::default() });
            return Ok(());
        }
        let steps = options.limits.steps;
        let listed: Vec<_> = self
            .listed()
            .map(|term| term.meaning(steps).map(|meaning| (meaning, term)))
            .try_collect()?;
        let has =
            |test: fn(&Expected) -> bool| self.expected.iter().any(|(_, expected)| test(expected));
        let exact = !listed.is_empty() && !has(|expected| matches!(expected, Expected::Others));
        let needs_all = exact || has(|expected| matches!(expected, Expected::Readings(_)));
        let found = gather(parse, options, |found| {
            needs_all || listed.iter().any(|(meaning, _)| !found.has(meaning))
        })?;

        outcome.missing = listed
            .iter()
            .filter(|(meaning, _)| !found.has(meaning))
            .map(|(_, term)| term.to_string())
            .collect();
        let unlisted = found
            .readings
            .iter()
            .filter(|(meaning, _)| listed.iter().all(|(known, _)| known != meaning));
        outcome.extra =
            unlisted.filter(|_| exact || self.starred).map(|(_, term)| term.to_string()).collect();
        if self.starred {
            outcome.messages.push("it parses, but is starred".to_owned());
        } else if !(outcome.missing.is_empty() && outcome.extra.is_empty()) {
            outcome.messages.push("the readings differ".to_owned());
        }
        for (_, expected) in &self.expected {
            outcome.messages.extend(match expected {
                Expected::First(term) if term.meaning(steps)? != found.readings[0].0 => {
                    Some(format!("the first reading is `{}`, not `{term}`", found.readings[0].1))
                }
                Expected::Readings(count) if *count != found.readings.len() => {
                    Some(format!("the number of readings is {}, not {count}", found.readings.len()))
                }
                Expected::Nets(count) if *count != found.nets.to_string() => {
                    Some(format!("the number of nets is {}, not {count}", found.nets))
                }
                _ => None,
            });
        }
        // What is claimed of a meaning is the writer's judgement, so an update leaves it alone.
        let is_as_written = outcome.messages.is_empty();
        let faults = claim::faults(&self.sentence, &self.expected, &Reasoner::new(parser))?;
        outcome.has_false_claim = !faults.is_empty();
        outcome.messages.extend(faults);
        outcome.verdict =
            if outcome.messages.is_empty() { Verdict::Passed } else { Verdict::Failed };
        outcome.found = Some(Found { is_as_written, ..found });
        Ok(())
    }

    fn listed(&self) -> impl Iterator<Item = &Term> {
        self.expected.iter().filter_map(|(_, expected)| match expected {
            Expected::Reading(term) => Some(term),
            _ => None,
        })
    }
}

impl Expected {
    /// Whether it says that there is no parse.
    pub(super) fn is_none(&self) -> bool {
        matches!(self, Self::Readings(0)) || matches!(self, Self::Nets(count) if count == "0")
    }
}

impl Found {
    pub fn has(&self, meaning: &Meaning) -> bool {
        self.readings.iter().any(|(known, _)| known == meaning)
    }
}

/// Looks at the nets in order: a fair number, and more for as long as `wants_more`.
fn gather(
    parse: crate::search::parse::Parse,
    options: &Options,
    wants_more: impl Fn(&Found) -> bool,
) -> Result<Found, Error> {
    let mut found = Found { nets: parse.nets().clone(), ..Found::default() };
    let (mut nets, mut seen) = (parse.readings(), rustc_hash::FxHashSet::default());
    let (meter, mut used) = (crate::base::limits::Meter::start(options.limits), BTreeMap::new());
    for taken in 0.. {
        if nets.is_complete()
            || taken >= NETS_FOR_COVERAGE && taken % 64 == 0 && !wants_more(&found)
        {
            break;
        } else if taken >= MAX_NETS {
            return Err(Limit::NetsCompared(MAX_NETS).into());
        }
        meter.check_time()?;
        let Some((meaning, reading)) = nets.next_net().transpose()? else { break };
        for entry in reading.net.entries() {
            used.entry(std::ptr::from_ref(entry).addr()).or_insert_with(|| key(entry));
        }
        if seen.insert(meaning.clone()) {
            found.readings.push((meaning, reading.term().clone()));
        }
    }
    Ok(Found {
        complete: nets.is_complete(),
        used: used.into_values().flatten().collect(),
        ..found
    })
}
