//! Parses with a lexicon of one's own, and says why when there is no parse.
//!
//! `cargo run --example parse`

use std::time::Duration;

use lambek::{Error, Lexicon, Parser};

const LEXICON: &str = r"
    太郎 : NP_nc : taro
    手紙 : NP_nc : tegami
    が   : NP_nc\NP_ga : id
    を   : NP_nc\NP_o : id
    書く : {NP_o, NP_ga}\S : λx y. kaku(x, y)
";

fn main() -> Result<(), Error> {
    let parser = Parser::new(Lexicon::from_text(LEXICON)?);
    for sentence in ["太郎が手紙を書く", "手紙を太郎が書く", "太郎が書く"] {
        let parse = parser.parse(sentence)?;
        println!("{sentence}");
        for reason in parse.why(Duration::from_secs(1)) {
            println!("  no parse: {}", reason.diagnostic.message);
        }
        for reading in parse.readings() {
            let reading = reading?;
            println!("  {}, with the profile {:?}", reading.term(), reading.profile());
        }
    }
    Ok(())
}
