//! The command line: a file for each subcommand, over the library.

mod answer;
mod batch;
mod cfg;
mod check;
mod entails;
mod eval;
mod hints;
mod language;
mod options;
mod output;
mod parse;
mod printer;
mod reading;
mod reduce;
#[cfg(feature = "serve")]
mod serve;
mod test;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::base::error::Error;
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

const TEST_HELP: &str = "\
Example:
  lambek test my.suite

A suite names a lexicon and lists sentences, each over what is expected of it:
  lexicon english
  john walks
      walk(j)
  everyone likes someone
      2 readings
  * walks john";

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
    /// Parse sentences with a context-free grammar, by CKY
    #[command(
        after_help = "Example:\n  lambek cfg --grammar my.grammar --show chart,tree \"john walks\""
    )]
    Cfg(cfg::Cfg),
    /// Find the value of a sentence or a term in a model
    #[command(
        after_help = "Examples:\n  lambek eval --model class.model --lexicon english \"every student walks\"\n  lambek eval --model class.model --terms --show work 'exists x.(student(x) & walk(x))'"
    )]
    Eval(eval::Eval),
    /// Decide whether a hypothesis follows from premises, and show why
    #[command(
        after_help = "Examples:\n  lambek entails --lexicon english \"everyone walks\" \"john walks\"\n  lambek entails --terms 'all x.(man(x) -> mortal(x))' 'man(s)' 'mortal(s)'"
    )]
    Entails(entails::Entails),
    /// Run regression suites
    #[command(after_help = TEST_HELP)]
    Test(test::Test),
    /// Report everything that is wrong with a lexicon
    #[command(after_help = "Examples:\n  lambek check my.lex\n  lambek check japanese --word 書")]
    Check(check::CheckCommand),
    /// List the bundled lexicons, or print one
    #[command(after_help = "Example:\n  lambek lexicons english > my.lex")]
    Lexicons(check::Lexicons),
    /// Open a playground in the browser
    #[cfg(feature = "serve")]
    #[command(after_help = "Example:\n  lambek serve --port 8000")]
    Serve(serve::Serve),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(lambek completions bash)")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// Runs the `lambek` command on the arguments of this process.
pub fn run() -> ExitCode {
    ExitCode::from(run_with(std::env::args_os()))
}

/// Runs the `lambek` command on these arguments, of which the first is its name, and gives its exit
/// status. Like any command, it ends the process on wrong usage or if its output is closed.
pub fn run_with(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let outcome: Result<Status, Error> = match Cli::parse_from(arguments).command {
        Command::Parse(command) => command.run(),
        Command::Prove(command) => Ok(command.run()),
        Command::Reduce(command) => command.run(),
        Command::Cfg(command) => command.run(),
        Command::Eval(command) => command.run(),
        Command::Entails(command) => command.run(),
        #[cfg(feature = "serve")]
        Command::Serve(command) => command.run(),
        Command::Test(command) => Ok(command.run()),
        Command::Check(command) => command.run(),
        Command::Lexicons(command) => command.run(),
        Command::Completions { shell } => Ok(completions(shell)),
    };
    let status = outcome.unwrap_or_else(|error| {
        printer::once(|answer| {
            error.diagnostics().iter().for_each(|diagnostic| answer.diagnose(diagnostic));
            Status::from(&error)
        })
    });
    status as u8
}

fn completions(shell: clap_complete::Shell) -> Status {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "lambek", &mut script);
    printer::print(&String::from_utf8_lossy(&script));
    Status::Success
}
