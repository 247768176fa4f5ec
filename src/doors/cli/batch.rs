//! Answers one argument, or the lines of standard input on all cores and in order.
//!
//! Each line gets a short channel for its answer, and the channels queue up for the printer. Both
//! are bounded, so a slow line or a slow reader holds the workers back instead of filling memory.

use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use super::answer::{Answer, Line, Piece, STDIN, Status};
use super::output::{Format, Output};
use super::printer::{Printer, once};
use crate::base::error::Error;
use crate::base::text::{Diagnostic, Encoding, Lines, fold};
use crate::doors::json;

const LINES_AHEAD: usize = 256;
const PIECES_AHEAD: usize = 4;

/// How the answers in a batch of text are set apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    OneLineEach,
    Paragraphs,
}

struct Job {
    number: usize,
    first: bool,
    line: Result<String, Diagnostic>,
    /// On its encoding.
    remark: Option<Diagnostic>,
    pieces: SyncSender<Piece>,
}

/// Answers `argument`, or else each line of standard input.
pub(super) fn run(
    argument: Option<&str>,
    output: &Output,
    layout: Layout,
    work: impl Fn(&str, &mut Answer<'_>) -> Result<Status, Error> + Sync,
) -> Status {
    let answer_one = |input: &Result<String, Diagnostic>, answer: &mut Answer<'_>| {
        let text = input.as_deref().unwrap_or_default();
        output.heading(text, answer);
        if output.format == Format::Json {
            json::input(text, answer);
        }
        let outcome = input
            .as_ref()
            .map_err(|unreadable| unreadable.clone().into())
            .and_then(|input| work(input, answer));
        outcome.unwrap_or_else(|error| fail(&error, output, answer))
    };
    output.framed(argument, || match argument {
        Some(input) => once(|answer| answer_one(&Ok(input.to_owned()), answer)),
        None => answer_lines(output, layout, answer_one),
    })
}

/// Reports a malformed input or a limit.
fn fail(error: &Error, output: &Output, answer: &mut Answer<'_>) -> Status {
    if output.format == Format::Json {
        json::failure(error.diagnostics(), answer);
    } else {
        let kind = if error.is_limit() { "limit reached" } else { "error" };
        output.stand_in(&format!("{kind}: {}", error.diagnostics()[0].message), answer);
        error.diagnostics().iter().for_each(|diagnostic| answer.diagnose(diagnostic));
    }
    Status::from(error)
}

fn answer_lines(
    output: &Output,
    layout: Layout,
    answer_one: impl Fn(&Result<String, Diagnostic>, &mut Answer<'_>) -> Status + Sync,
) -> Status {
    if io::stdin().is_terminal() {
        let _ = writeln!(io::stderr(), "Type one input a line, and Ctrl-D to finish.");
    }
    let piped_to_terminal = io::stdout().is_terminal() && !io::stdin().is_terminal();
    let echo = output.format == Format::Text && (output.echo || piped_to_terminal);
    let paragraphs = output.format == Format::Text && layout == Layout::Paragraphs;
    let (busy, threads) = (AtomicUsize::new(0), output.threads().get());
    let answer_job = |job: Job| {
        busy.fetch_add(1, Ordering::Relaxed);
        let mut send = |piece| drop(job.pieces.send(piece));
        let mut answer = Answer::new(Some(Line { number: job.number, busy: &busy }), &mut send);
        job.remark.iter().for_each(|remark| answer.diagnose(remark));
        if paragraphs && !job.first {
            answer.line("");
        }
        if echo {
            answer.line(&format!("# {}", job.line.as_deref().unwrap_or_default()));
        }
        let status = answer_one(&job.line, &mut answer);
        answer.finish();
        busy.fetch_sub(1, Ordering::Relaxed);
        status
    };

    let (job_sender, jobs) = sync_channel::<Job>(LINES_AHEAD);
    let (answer_sender, answers) = sync_channel(LINES_AHEAD);
    let jobs = Mutex::new(jobs);
    let next_job = || jobs.lock().ok()?.recv().ok();
    thread::scope(|scope| {
        scope.spawn(move || read_jobs(output.files.encoding, &job_sender, &answer_sender));
        let work = || std::iter::from_fn(next_job).map(answer_job).max();
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        let printed = Printer::new().print_in_order(&answers);
        let join = |worker: thread::ScopedJoinHandle<'_, Option<Status>>| {
            worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        workers.into_iter().filter_map(join).fold(printed, Status::max)
    })
}

fn read_jobs(encoding: Encoding, jobs: &SyncSender<Job>, answers: &SyncSender<Receiver<Piece>>) {
    let mut lines = Lines::new(STDIN, io::stdin()).with_encoding(encoding);
    let lines = std::iter::from_fn(|| Some((lines.next()?, lines.take_remark()))).zip(1..);
    let filled =
        lines.filter(|((line, _), _)| !line.as_ref().is_ok_and(|l| fold(l).trim().is_empty()));
    for (index, ((line, remark), number)) in filled.enumerate() {
        let (pieces, answer) = sync_channel(PIECES_AHEAD);
        let job = Job { number, first: index == 0, line, remark, pieces };
        if answers.send(answer).is_err() || jobs.send(job).is_err() {
            return;
        }
    }
}
