//! Puts answers on the terminal.

use std::borrow::Cow;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::answer::{Answer, MAX_PICTURES, Piece, Status, colour};
use super::hints::with_flags;
use crate::base::limits::Limit;
use crate::base::text::{Diagnostic, Severity, counted, visible};
use crate::views::figure::Picture;

/// Prints one answer that belongs to no line of input.
pub(super) fn once(work: impl FnOnce(&mut Answer<'_>) -> Status) -> Status {
    let mut printer = Printer::new();
    let mut send = |piece| printer.print(piece);
    let mut answer = Answer::new(None, &mut send);
    let status = work(&mut answer);
    answer.finish();
    status.max(printer.finish())
}

pub(super) fn print(text: &str) {
    once(|answer| {
        answer.write(text);
        Status::Success
    });
}

/// The first warnings in full and the first notes in a line each, since they come with every run.
pub(super) fn remark_on_lexicon(remarks: &[Diagnostic]) {
    const MOST: usize = 3;
    let (notes, warnings): (Vec<_>, Vec<_>) =
        remarks.iter().partition(|remark| remark.severity == Severity::Note);
    once(|answer| {
        warnings.iter().take(MOST).for_each(|warning| answer.diagnose(warning));
        for note in notes.iter().take(MOST) {
            let place = note.location.as_ref().map(|at| format!("{}:{}: ", at.file, at.line));
            answer.remark(&format!("{}note: {}", place.unwrap_or_default(), note.message));
        }
        let more = warnings.len().saturating_sub(MOST) + notes.len().saturating_sub(MOST);
        if more > 0 {
            answer.remark(&format!("note: `lambek check` has {}", counted(more, "more remark")));
        }
        Status::Success
    });
}

pub(super) fn remark(remarks: &[Diagnostic]) {
    once(|answer| {
        remarks.iter().for_each(|remark| answer.diagnose(remark));
        Status::Success
    });
}

pub(super) struct Printer {
    out: BufWriter<Stdout>,
    progress: Option<ProgressBar>,
    /// Those of all the inputs, since a file holds one SVG document.
    pictures: Vec<Picture>,
    has_too_many_pictures: bool,
    /// Whether results, and remarks, may be in colour.
    colours: (bool, bool),
    on_terminal: bool,
}

impl Printer {
    pub fn new() -> Self {
        Self {
            out: BufWriter::new(io::stdout()),
            progress: None,
            pictures: Vec::new(),
            has_too_many_pictures: false,
            colours: (colour(&io::stdout()), colour(&io::stderr())),
            on_terminal: io::stdout().is_terminal(),
        }
    }

    pub fn print_in_order(mut self, answers: &Receiver<Receiver<Piece>>) -> Status {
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
        self.progress.take().inspect(ProgressBar::finish_and_clear);
        self.finish()
    }

    fn finish(mut self) -> Status {
        if !self.pictures.is_empty() {
            self.print(Piece::Result(Picture::stacked_svg(&self.pictures)));
        }
        self.flush();
        if !self.has_too_many_pictures {
            return Status::Success;
        }
        let limit = with_flags(&Limit::Pictures(MAX_PICTURES).into());
        self.print(Piece::Remark(limit.render(self.colours.1) + "\n"));
        Status::Limit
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
            Piece::Pictures(pictures) => {
                let room = MAX_PICTURES - self.pictures.len();
                self.has_too_many_pictures |= pictures.len() > room;
                self.pictures.extend(pictures.into_iter().take(room));
            }
            Piece::Result(text) => {
                // JSON escapes these itself, and a program that reads it must get the others.
                let is_safe = !self.on_terminal && text.bytes().all(|b| b >= b' ' || b == b'\n');
                let text = if is_safe { Cow::from(&text) } else { harmless(&text, self.colours.0) };
                stop_on_error(self.out.write_all(text.as_bytes()));
            }
            Piece::Remark(text) => {
                let text = harmless(&text, self.colours.1);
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

/// The text with its control characters made visible, but for those that set a colour.
fn harmless(text: &str, with_colour: bool) -> Cow<'_, str> {
    if !with_colour {
        return visible(text);
    }
    let mut parts = text.split('\x1b');
    let mut shown = visible(parts.next().unwrap_or_default()).into_owned();
    for part in parts {
        let code = part.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '[' | ';'));
        shown.push(if part.starts_with('[') && code.starts_with('m') { '\x1b' } else { '␛' });
        shown.push_str(&visible(part));
    }
    shown.into()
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
