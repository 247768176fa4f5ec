//! The command line: a file for each subcommand, over the library.

mod answer;
mod batch;
mod options;
mod parse;
mod reduce;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::Error;
use answer::Status;

/// A Lambek-calculus parser: sentences in, proof nets and λ-terms out.
#[derive(Parser)]
#[command(name = "lambek", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Example:
  lambek parse \"太郎が手紙を書く\"

Exit status:
  0  every input parsed
  1  some input has no parse, or a test failed
  2  malformed input or usage
  3  a limit was reached";

#[derive(Subcommand)]
enum Command {
    /// Parse sentences, and print their meanings
    #[command(
        after_help = "Examples:\n  lambek parse \"太郎が手紙を書く\"\n  lambek parse --lexicon english --show net \"everyone likes someone\""
    )]
    Parse(parse::ParseCommand),
    /// Prove sequents of the Lambek calculus
    #[command(after_help = "Example:\n  lambek prove --show derivation 'a => b/(a\\b)'")]
    Prove(parse::ProveCommand),
    /// Reduce λ-terms to normal form
    #[command(after_help = "Example:\n  lambek reduce --steps '(\\P. P(john))(\\x. walk(x))'")]
    Reduce(reduce::Reduce),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(lambek completions bash)")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// Runs the `lambek` command on the arguments of this process.
pub fn run() -> ExitCode {
    let outcome: Result<Status, Error> = match Cli::parse().command {
        Command::Parse(command) => command.run(),
        Command::Prove(command) => Ok(command.run()),
        Command::Reduce(command) => command.run(),
        Command::Completions { shell } => Ok(completions(shell)),
    };
    let status = outcome.unwrap_or_else(|error| {
        batch::once(|answer| {
            error.diagnostics().iter().for_each(|diagnostic| answer.diagnose(diagnostic));
            Status::from(&error)
        })
    });
    ExitCode::from(status as u8)
}

fn completions(shell: clap_complete::Shell) -> Status {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "lambek", &mut script);
    batch::once(|answer| {
        answer.write(&String::from_utf8_lossy(&script));
        Status::Success
    })
}
