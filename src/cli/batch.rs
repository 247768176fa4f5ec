//! Answers one argument, or the lines of standard input on all cores and in order.
//!
//! Each line gets a short channel for its answer, and the channels queue up for the printer. Both
//! are bounded, so a slow line or a slow reader holds the workers back instead of filling memory.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::answer::{Answer, Piece, Status};
use super::output::{Format, Output};
use crate::text::fold;
use crate::{Diagnostic, Error, Lines};

pub(super) const STDIN: &str = "stdin";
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
            answer.field("input", text);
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
        answer.error_fields(error.diagnostics());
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
    let answer_job = |job: Job| {
        let mut send = |piece| drop(job.pieces.send(piece));
        let mut answer = Answer::new(Some(job.number), &mut send);
        if paragraphs && !job.first {
            answer.line("");
        }
        if echo {
            answer.line(&format!("# {}", job.line.as_deref().unwrap_or_default()));
        }
        let status = answer_one(&job.line, &mut answer);
        answer.finish();
        status
    };

    let (job_sender, jobs) = sync_channel::<Job>(LINES_AHEAD);
    let (answer_sender, answers) = sync_channel(LINES_AHEAD);
    let jobs = Mutex::new(jobs);
    let next_job = || jobs.lock().ok()?.recv().ok();
    thread::scope(|scope| {
        scope.spawn(move || read_jobs(&job_sender, &answer_sender));
        let work = || std::iter::from_fn(next_job).map(answer_job).max();
        let workers: Vec<_> = (0..output.threads()).map(|_| scope.spawn(work)).collect();
        Printer::new().print_in_order(&answers);
        let join = |worker: thread::ScopedJoinHandle<'_, Option<Status>>| {
            worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        workers.into_iter().filter_map(join).max().unwrap_or_default()
    })
}

/// Prints one answer that belongs to no line of input.
pub(super) fn once(work: impl FnOnce(&mut Answer<'_>) -> Status) -> Status {
    let mut printer = Printer::new();
    let mut send = |piece| printer.print(piece);
    let mut answer = Answer::new(None, &mut send);
    let status = work(&mut answer);
    answer.finish();
    printer.flush();
    status
}

pub(super) fn print(text: &str) {
    once(|answer| {
        answer.write(text);
        Status::Success
    });
}

fn read_jobs(jobs: &SyncSender<Job>, answers: &SyncSender<Receiver<Piece>>) {
    let lines = Lines::new(STDIN, io::stdin()).zip(1..);
    let filled = lines.filter(|(line, _)| !line.as_ref().is_ok_and(|l| fold(l).trim().is_empty()));
    for (index, (line, number)) in filled.enumerate() {
        let (pieces, answer) = sync_channel(PIECES_AHEAD);
        let job = Job { number, first: index == 0, line, pieces };
        if answers.send(answer).is_err() || jobs.send(job).is_err() {
            return;
        }
    }
}

struct Printer {
    out: BufWriter<Stdout>,
    progress: Option<ProgressBar>,
}

impl Printer {
    fn new() -> Self {
        Self { out: BufWriter::new(io::stdout()), progress: None }
    }

    fn print_in_order(mut self, answers: &Receiver<Receiver<Piece>>) {
        let started = Instant::now();
        // Results that scroll by on the terminal are their own progress report.
        let watched = io::stderr().is_terminal() && !io::stdout().is_terminal();
        let mut done = 0;
        while let Some(answer) = self.wait_for(answers) {
            while let Some(piece) = self.wait_for(&answer) {
                self.print(piece);
            }
            done += 1;
            if watched && started.elapsed() > Duration::from_millis(500) {
                self.progress.get_or_insert_with(spinner).set_position(done);
            }
        }
        self.progress.inspect(ProgressBar::finish_and_clear);
    }

    /// Flushes before any wait, so that an answer shows as soon as it is ready.
    fn wait_for<T>(&mut self, channel: &Receiver<T>) -> Option<T> {
        channel.try_recv().ok().or_else(|| {
            self.flush();
            channel.recv().ok()
        })
    }

    fn print(&mut self, piece: Piece) {
        match piece {
            Piece::Result(text) => stop_on_error(self.out.write_all(text.as_bytes())),
            Piece::Remark(text) => {
                self.flush();
                // A remark that nobody can hear is no reason to stop.
                let say = || drop(io::stderr().write_all(text.as_bytes()));
                self.progress.as_ref().map_or_else(say, |bar| bar.suspend(say));
            }
        }
    }

    fn flush(&mut self) {
        stop_on_error(self.out.flush());
    }
}

fn spinner() -> ProgressBar {
    let style = ProgressStyle::with_template("{spinner} {human_pos} lines in {elapsed}");
    let bar = ProgressBar::new_spinner();
    bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
    bar.enable_steady_tick(Duration::from_millis(120));
    bar
}

/// Ends the process, since other threads may be blocked on input or deep in a search.
fn stop_on_error(written: io::Result<()>) {
    let Err(error) = written else { return };
    if error.kind() == io::ErrorKind::BrokenPipe {
        std::process::exit(Status::Success as i32);
    }
    let _ = writeln!(io::stderr(), "error: cannot write the results: {error}");
    std::process::exit(Status::Malformed as i32);
}
