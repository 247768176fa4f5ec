//! NLTK's CCG lexicons.

use lambek::{Check, Lexicon, Severity};

use crate::common::{Folder, assert_has, parser, readings};

const PETS: &str = r"
# The goal comes first.
:- S, NP, N
Det :: NP/N
TV :: S\NP/NP   # (S\NP)/NP
the => Det {\P.the(P)}
cat => N {cat}
john -> NP {john}
saw => TV {\x y.see(y, x)}
that => (N\N)/(S/NP) {\P Q x.(Q(x) & P(x))}
slept=>S\\NP{\\x.sleep(x)}
";

fn remarks(text: &str) -> Vec<(Severity, usize, String)> {
    let lexicon = Lexicon::from_text(text).unwrap();
    let line = |remark: &lambek::Diagnostic| remark.location.as_ref().unwrap().line;
    lexicon.remarks().iter().map(|it| (it.severity, line(it), it.message.clone())).collect()
}

#[test]
fn the_slashes_are_turned_round_and_the_meanings_kept() {
    let parser = parser(PETS);
    assert_eq!(readings(&parser, "john saw the cat"), ["see(john, the(cat))"]);
    assert_eq!(
        readings(&parser, "the cat that john saw slept"),
        ["sleep(the(λx. cat(x) ∧ see(john, x)))"]
    );
    assert!(readings(&parser, "slept john").is_empty());
    assert_eq!(parser.lexicon().look_up("saw")[0].category, r"(NP\S)/NP");
}

#[test]
fn a_word_with_no_meaning_is_a_constant_and_any_name_is_a_category() {
    let parser = parser(":- T, NP\ngoal => NP\n, => NP\\NP\n: => NP\\NP\nid => T\\NP\n太郎 => NP");
    assert_eq!(readings(&parser, "goal , : id"), [r#""id"(":"(","(goal)))"#]);
    assert!(readings(&parser, "太郎").is_empty());
}

#[test]
fn the_variable_joins_any_category_of_the_lexicon() {
    let parser = parser(
        r":- S, NP
        and => var\.,var/.,var
        we => NP
        sing => S\NP
        will => (S\NP)/(S\NP)
        must => (S\NP)/(S\NP)",
    );
    assert!(readings(&parser, "we sing and sing").contains(&"and(sing, sing, we)".to_owned()));
    assert!(
        readings(&parser, "we will and must sing").contains(&"and(must, will, sing, we)".into())
    );
    assert!(readings(&parser, "we and sing").is_empty());
}

#[test]
fn the_words_of_nltks_logic_are_connectives() {
    let reading = |term| readings(&parser(&format!(":- S\na => S {{{term}}}")), "a").remove(0);
    assert_eq!(reading("some x.(not P(x) and (q or !r))"), "∃x.(¬P(x) ∧ (q ∨ ¬r))");
    assert_eq!(reading("(a == b) => (p ^ (a != band))"), reading("(a = b) -> (p & -(a = band))"));
    assert_eq!(reading("and"), "and");
}

#[test]
fn what_the_lambek_calculus_does_differently_is_remarked_on() {
    let found = remarks(PETS);
    assert_eq!((found.len(), found[0].0, found[0].1), (1, Severity::Note, 3));
    assert_has(&found[0].2, "no crossed composition");
    for (lines, message) in [
        (r"and => S\.,S/.,S", "`.` and `,` on a slash are ignored"),
        ("eat => S\\NP[pl]\nwe => NP", "`NP` will do where `NP[pl]` is wanted"),
        (r"a => S/NP {\P.exists x.P(x) & q}", "by NLTK as outside"),
        ("F :: NP\na => F[pl]", "features on a family are ignored"),
    ] {
        let found = remarks(&format!(":- S, NP\n{lines}"));
        assert_eq!(found.len(), 2, "{lines}");
        assert_has(&found[1].2, message);
    }
    let run = Folder::with(&[("pets.ccg", PETS)]).run(&["parse", "-l", "pets.ccg", "john slept"]);
    assert_eq!((run.status, run.out.as_str()), (0, "sleep(john)\n"));
    assert_has(&run.err, "pets.ccg:3: note: this CCG lexicon is read in the Lambek calculus");
}

#[test]
fn errors_and_warnings_are_placed_in_the_file_as_it_is_written() {
    let check =
        Check::of_text(":- S, NP\r\na => S\\NO\r\nb => (S\r\nc => S {f(}\r\nd S\r\ne => S {f");
    let place = |it: &lambek::Diagnostic| it.location.as_ref().map(|at| (at.line, at.column));
    let places: Vec<_> = check.problems.iter().filter_map(place).collect();
    assert_eq!(places, [(2, 8), (3, 6), (4, 11), (5, 1), (6, 8)]);
    let check = Check::of_text("# two\r:- S, NP\r\ra => S\r  b => S/NP # none\r");
    assert_has(&check.problems[1].to_string(), "5 |   b => S/NP # none\n  |   ^^^^^^^^^");
    assert_has(&Lexicon::from_text("a => S").unwrap_err().to_string(), "it has no `:-` line");
}

#[test]
fn a_lexicon_may_include_one_or_have_its_signs_as_words() {
    let own = ":- : NP : smile\n=> : NP : arrow\ninclude \"pets.ccg\"";
    let folder = Folder::with(&[("pets.ccg", PETS), ("my.lex", own)]);
    assert_eq!(folder.run(&["parse", "-l", "my.lex", ":- saw =>"]).out, "see(smile, arrow)\n");
    let unpacked = Lexicon::unpack(&Lexicon::pack(folder.path().join("my.lex")).unwrap()).unwrap();
    assert_eq!(readings(&lambek::Parser::new(unpacked), ":- slept"), ["sleep(smile)"]);
}
