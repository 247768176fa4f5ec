//! Gives one input to a reader and to all that follows it. The fuzzer runs this, and so do the
//! tests, on what it has found.

use std::time::Duration;

use lambek::cfg::{self, Grammar};
use lambek::logic::{Model, Postulates, Reasoner, Syntax};
use lambek::{
    Check, Error, Lexicon, Limits, Lines, Options, Parse, Parser, Search, Style, Suite, Term, View,
};

const VIEWS: [View; 8] = [
    View::Words,
    View::Net,
    View::Run,
    View::Trip,
    View::Steps,
    View::Derivation,
    View::Sequent,
    View::Profile,
];

/// The first byte chooses the reader. For a lexicon (a CCG one too), a grammar, a model or
/// postulates, the first line is the input that they are used on.
pub fn exercise(bytes: &[u8]) {
    let Some((reader, bytes)) = bytes.split_first() else { return };
    let text = String::from_utf8_lossy(bytes);
    let (sentence, file) = text.split_once('\n').unwrap_or((&text, ""));
    let outcome = match reader.wrapping_sub(b'0') % 9 {
        0 => term(&text),
        1 => sequent(&text),
        2 => lexicon(file, sentence),
        3 => grammar(file, sentence),
        4 => suite(bytes),
        6 => model(file, sentence),
        7 => problem(file, sentence),
        8 => rules(file, sentence),
        _ => lines(bytes),
    };
    assert!(outcome.err().is_none_or(|error| !error.to_string().is_empty()));
}

fn options() -> Options {
    let (mut options, mut limits) = (Options::default(), Limits::default());
    (limits.time, limits.size, limits.steps, limits.budget) =
        (Duration::from_millis(50), 200_000, 5_000, 20);
    options.limits = limits;
    options
}

fn narrow() -> Style {
    let mut style = Style::default();
    style.width = Some(30);
    style
}

fn term(text: &str) -> Result<(), Error> {
    let (term, remarks) = Term::read(text)?;
    assert!(remarks.iter().all(|remark| !remark.to_string().is_empty()));
    assert_eq!(term.with_types().to_string().parse::<Term>().as_ref(), Ok(&term));
    drop(format!("{:?}", term.form()));
    for term in [term.clone(), term.normalise(&options().limits)?] {
        assert_eq!(term.to_string().parse::<Term>().as_ref(), Ok(&term));
        assert_eq!(term.to_ascii().parse::<Term>().as_ref(), Ok(&term));
    }
    term.reduction().map(|steps| drop((steps.to_text(narrow()), steps.to_latex())))
}

fn lines(bytes: &[u8]) -> Result<(), Error> {
    let named = ["utf-8", "utf-16be", "shift_jis", "euc-kr", "gb18030", "iso-2022-jp", "latin-1"];
    for name in ["auto", named[bytes.len() % named.len()]] {
        for error in Lines::new("input", bytes).with_encoding(name.parse()?).filter_map(Result::err)
        {
            assert!(!error.to_string().contains(|c: char| c.is_control() && c != '\n'));
        }
    }
    Ok(())
}

fn sequent(text: &str) -> Result<(), Error> {
    let (proof, mut backtracking) = (lambek::prove(text, &options())?, options());
    backtracking.search = Search::Backtracking;
    assert_eq!(proof.nets(), lambek::prove(text, &backtracking)?.nets());
    show(proof)
}

fn lexicon(text: &str, sentence: &str) -> Result<(), Error> {
    assert!(Check::of_text(text).problems.iter().all(|problem| !problem.to_string().is_empty()));
    show(Parser::with_options(Lexicon::from_text(text)?, options()).parse(sentence)?)
}

fn show(parse: Parse) -> Result<(), Error> {
    let reasons = parse.why(options().limits.time);
    assert_eq!(
        reasons.iter().filter(|reason| !reason.diagnostic.to_string().is_empty()).count() > 0,
        parse.nets().is_zero()
    );
    for reading in parse.readings().take(2) {
        let reading = reading.inspect_err(|error| assert!(error.is_limit(), "{error}"))?;
        for view in VIEWS {
            drop((reading.to_text(view, narrow())?, reading.to_latex(view)?, reading.to_dot()?));
        }
    }
    Ok(())
}

fn grammar(text: &str, sentence: &str) -> Result<(), Error> {
    let (grammar, mut guessing) = (Grammar::from_text(text)?, cfg::Options::default());
    (guessing.guess, guessing.limits) = (sentence.len().is_multiple_of(2), options().limits);
    let chart = grammar.parse(sentence, &guessing)?;
    drop((
        chart.unknown_words(),
        chart.to_text(narrow())?,
        chart.posteriors(),
        grammar.to_cnf(&guessing.limits),
    ));
    assert_eq!(chart.why().is_empty(), !chart.count().is_zero());
    let count = chart.count().to_u64().unwrap_or(u64::MAX).min(3);
    let trees = chart.trees().take(3).map(|tree| tree.and_then(|tree| tree.to_text(narrow())));
    assert_eq!(trees.collect::<Result<Vec<_>, _>>()?.len() as u64, count);
    Ok(())
}

fn model(text: &str, term: &str) -> Result<(), Error> {
    let (model, reasoner) = (Model::from_text(text)?, Reasoner::for_terms(options().limits));
    assert_eq!(Model::from_text(&model.to_string()).unwrap().to_string(), model.to_string());
    drop((model.to_svg(), model.to_latex(), model.to_dot()));
    let work = reasoner.explain(&reasoner.statements(term, 1)?[0], &model)?;
    drop((work.to_text(narrow()), work.to_html(), work.to_latex()));
    Ok(())
}

fn problem(postulates: &str, line: &str) -> Result<(), Error> {
    let reasoner =
        Reasoner::for_terms(options().limits).with_postulates(&Postulates::from_text(postulates)?);
    let mut premises: Vec<&str> = line.split('\t').collect();
    let hypothesis = premises.pop().unwrap_or_default();
    let problem = reasoner.problem(&premises, hypothesis)?;
    let decision = reasoner.decide(&problem);
    assert!(decision.remark.iter().all(|it| !it.message.contains("did not pass its check")));
    drop((decision.to_text(narrow()), decision.to_html(), decision.to_latex()));
    decision.models().for_each(|(_, model)| drop(Model::from_text(&model.to_string()).unwrap()));
    [Syntax::Tptp, Syntax::Smtlib]
        .into_iter()
        .try_for_each(|it| reasoner.export(&problem, it).map(drop))
}

/// Rules for the English lexicon. Without quotes they can name no other file.
fn rules(text: &str, sentence: &str) -> Result<(), Error> {
    let folder = std::env::temp_dir().join(format!("lambek-exercise-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("a.lex"), "include english\nlogic \"a.rules\"").unwrap();
    std::fs::write(folder.join("a.rules"), text.replace(['"', '＂', '“', '”'], "")).unwrap();
    let parser = Parser::with_options(Lexicon::open(folder.join("a.lex"))?, options());
    let decision = Reasoner::new(&parser).entails(&[sentence], "john walks");
    std::fs::remove_dir_all(folder).unwrap();
    decision.map(drop)
}

/// Reads a suite but does not run it, since it could name any file.
fn suite(bytes: &[u8]) -> Result<(), Error> {
    let path = std::env::temp_dir().join(format!("lambek-exercise-{}.suite", std::process::id()));
    std::fs::write(&path, bytes).unwrap();
    let suite = Suite::open(&path);
    std::fs::remove_file(path).unwrap();
    suite.map(drop)
}
