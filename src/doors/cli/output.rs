//! What goes round the results in each format: documents, headings and remarks.

use std::io::{IsTerminal, stdout};
use std::num::NonZeroUsize;

use clap::{Args, ValueEnum};

use super::answer::{Answer, Status, colour};
use super::options::Files;
use super::printer;
use crate::base::text::Diagnostic;
use crate::views::figure::terminal::Style;
use crate::views::figure::{html, latex};

const MAX_THREADS: NonZeroUsize = NonZeroUsize::new(256).unwrap();

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    /// For the terminal
    Text,
    /// One object a line
    Json,
    /// A picture
    Svg,
    /// For a paper or a handout
    Latex,
    /// One self-contained page
    Html,
    /// A graph for Graphviz
    Dot,
    /// The dependencies of each reading, as CoNLL-U
    Conllu,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub(super) struct Output {
    /// The form of the results
    #[arg(short, long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
    /// Write LaTeX as a whole document for xelatex, not as a fragment
    #[arg(long)]
    document: bool,
    /// Spell terms in ASCII
    #[arg(long)]
    ascii: bool,
    /// The columns to fit drawings in [default: the terminal's]
    #[arg(long, value_name = "N")]
    width: Option<usize>,
    /// Print each line of standard input above its answer
    #[arg(long)]
    pub echo: bool,
    /// How many threads to work on: on lines of standard input, or on the readings of one [default: one a core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    pub files: Files,
}

impl Output {
    pub fn threads(&self) -> NonZeroUsize {
        let jobs = self.jobs.or_else(|| std::thread::available_parallelism().ok());
        jobs.unwrap_or(NonZeroUsize::MIN).min(MAX_THREADS)
    }

    /// This input's share of the threads.
    pub fn threads_for(&self, answer: &Answer<'_>) -> NonZeroUsize {
        let share = self.threads().get() / answer.inputs_at_once();
        NonZeroUsize::new(share).unwrap_or(NonZeroUsize::MIN)
    }

    pub fn style(&self) -> Style {
        let window = || {
            terminal_size::terminal_size()
                .filter(|_| stdout().is_terminal())
                .map(|(width, _)| usize::from(width.0))
        };
        Style {
            ascii: self.ascii,
            colour: self.format == Format::Text && colour(&stdout()),
            width: self.width.or_else(window),
        }
    }

    /// For the commands whose results have no words.
    pub fn refuse_conllu(&self) -> Result<(), Diagnostic> {
        let hint = "`--format conllu` is for parse and prove".to_owned();
        match self.format {
            Format::Conllu => {
                Err(Diagnostic::error("there are no dependencies to write").hint(hint))
            }
            _ => Ok(()),
        }
    }

    /// Puts what `body` prints into one document.
    pub fn framed(&self, title: Option<&str>, body: impl FnOnce() -> Status) -> Status {
        let (head, foot) = match self.format {
            Format::Html => (html::page_head(title.unwrap_or("lambek")), html::PAGE_FOOT),
            Format::Latex if self.document => {
                (latex::DOCUMENT_HEAD.to_owned(), latex::DOCUMENT_FOOT)
            }
            Format::Latex => (latex::FRAGMENT_HEAD.to_owned(), ""),
            _ => return body(),
        };
        printer::print(&head);
        let status = body();
        printer::print(foot);
        status
    }

    /// Names the input, in a document.
    pub fn heading(&self, input: &str, answer: &mut Answer<'_>) {
        match self.format {
            Format::Html => answer.line(&format!("<h1>{}</h1>", html::escape(input))),
            Format::Latex if self.document => answer.write(&latex::heading(input)),
            Format::Latex => answer.line(&format!("% {}", input.replace(char::is_control, " "))),
            _ => {}
        }
    }

    /// A line of prose, in a document.
    pub fn note(&self, text: &str, answer: &mut Answer<'_>) {
        match self.format {
            Format::Html => answer.line(&format!("<p class=\"remark\">{}</p>", html::escape(text))),
            Format::Latex => answer.line(&format!("\\par {}\\par", latex::escape(text))),
            _ => {}
        }
    }

    /// Keeps the place of an input that has no result.
    pub fn stand_in(&self, text: &str, answer: &mut Answer<'_>) {
        self.note(text, answer);
        if self.format == Format::Text && answer.is_in_batch() {
            answer.line(text);
        }
    }
}
