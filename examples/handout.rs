//! Writes a LaTeX handout with the net and the derivation of each reading of a sentence.
//!
//! `cargo run --example handout > handout.tex && xelatex handout.tex`

use lambek::{Error, Lexicon, Parser, View, latex_document};

fn main() -> Result<(), Error> {
    let parser = Parser::new(Lexicon::bundled("english")?);
    let mut body = String::new();
    for reading in parser.parse("everyone likes someone")?.readings() {
        let reading = reading?;
        body += &format!("\\section*{{${}$}}\n", reading.term().to_latex());
        body += &reading.to_latex(View::Net)?;
        body += &reading.to_latex(View::Derivation)?;
    }
    print!("{}", latex_document(&body));
    Ok(())
}
