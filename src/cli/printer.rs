//! Puts answers on the terminal.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::answer::{Answer, Piece, Status};
use crate::text::{Diagnostic, Severity, counted};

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

/// The first warnings in full and the first note in a line, since they come with every run.
pub(super) fn remark_on_lexicon(remarks: &[Diagnostic]) {
    const MOST_WARNINGS: usize = 3;
    let (notes, warnings): (Vec<_>, Vec<_>) =
        remarks.iter().partition(|remark| remark.severity == Severity::Note);
    once(|answer| {
        warnings.iter().take(MOST_WARNINGS).for_each(|warning| answer.diagnose(warning));
        if let Some(note) = notes.first() {
            let place = note.location.as_ref().map(|at| format!("{}:{}: ", at.file, at.line));
            answer.remark(&format!("{}note: {}", place.unwrap_or_default(), note.message));
        }
        let more = warnings.len().saturating_sub(MOST_WARNINGS) + notes.len().saturating_sub(1);
        if more > 0 {
            answer.remark(&format!("note: `lambek check` has {}", counted(more, "more remark")));
        }
        Status::Success
    });
}

pub(super) struct Printer {
    out: BufWriter<Stdout>,
    progress: Option<ProgressBar>,
}

impl Printer {
    pub fn new() -> Self {
        Self { out: BufWriter::new(io::stdout()), progress: None }
    }

    pub fn print_in_order(mut self, answers: &Receiver<Receiver<Piece>>) {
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
