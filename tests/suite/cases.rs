//! The cases in tests/cases, whose answers come from an exhaustive sequent search.

use lambek::{Calculus, Lexicon, Limits, Options, Parser, Search, Term, prove};

use crate::common::{assert_meanings, case, options, readings, rows, terms};

const SEARCHES: [Search; 2] = [Search::Table, Search::Backtracking];

#[test]
fn terms_reduce() {
    for row in rows("terms.tsv") {
        let normal = row[0].parse::<Term>().unwrap().normalise(&Limits::default()).unwrap();
        assert_eq!(normal, row[1].parse().unwrap(), "{}", row[0]);
    }
}

#[test]
fn sequents_have_their_nets_and_terms() {
    for (row, search) in itertools::iproduct!(rows("sequents.tsv").iter(), SEARCHES) {
        let proof = prove(&row[0], &options(|o| o.search = search)).unwrap();
        assert_eq!(proof.nets().to_string(), row[1], "{}", row[0]);
        if row[1] == (row.len() - 3).to_string() {
            assert_meanings(&terms(proof), &row[3..], &row[0]);
        }
        let starred =
            prove(&row[0], &options(|o| (o.search, o.calculus) = (search, Calculus::WithEmpty)));
        assert_eq!(starred.unwrap().nets().to_string(), row[2], "{}", row[0]);
    }
}

#[test]
fn lexicons_give_their_nets_and_readings() {
    let names = [
        "clusters",
        "conjugation",
        "english",
        "letter",
        "raised",
        "random-1",
        "random-2",
        "scrambling",
    ];
    for (name, search) in itertools::iproduct!(names, SEARCHES) {
        let lexicon = Lexicon::open(case(&format!("lexicons/{name}.lex"))).unwrap();
        let parser = Parser::with_options(lexicon, options(|o| o.search = search));
        for row in rows(&format!("lexicons/{name}.tsv")) {
            let parse = parser.parse(&row[0]).unwrap();
            assert_eq!(parse.nets().to_string(), row[1], "{}", row[0]);
            assert_meanings(&terms(parse), &row[2..], &row[0]);
        }
    }
}

#[test]
fn large_sequents_are_counted_exactly_and_come_in_order_of_load() {
    for row in rows("large.tsv") {
        let proof = prove(&row[2], &Options::default()).unwrap();
        assert_eq!(proof.nets().to_string(), row[1], "{}", row[0]);
        let loads: Vec<usize> =
            proof.readings().take(10).map(|r| r.unwrap().profile().iter().sum()).collect();
        assert!(loads.is_sorted() && loads.is_empty() == (row[1] == "0"), "{}", row[0]);
    }
}

#[test]
fn the_founding_sentence_has_its_term_profile_and_links() {
    let parser = Parser::new(Lexicon::open(case("lexicons/letter.lex")).unwrap());
    let reading = parser.parse("太郎が手紙を書く。").unwrap().readings().next().unwrap().unwrap();
    assert_eq!(reading.term().to_string(), "kaku(tegami, taro)");
    assert_eq!(reading.unreduced().to_string(), "id((λx y. kaku(x, y))(id(tegami))(id(taro)))");
    assert_eq!(reading.profile(), [1, 2, 2, 3, 3, 2, 0]);
    assert_eq!(reading.links(), [(0, 11), (1, 2), (3, 8), (4, 5), (6, 7), (9, 10)]);
}

#[test]
fn the_subject_takes_wide_scope_first() {
    let parser = Parser::new(Lexicon::open(case("lexicons/english.lex")).unwrap());
    assert_eq!(
        readings(&parser, "everyone likes someone"),
        ["∀x.∃y.like(x, y)", "∃x.∀y.like(y, x)"]
    );
    let profiles: Vec<_> = parser
        .parse("everyone likes someone")
        .unwrap()
        .readings()
        .map(|r| r.unwrap().profile())
        .collect();
    assert_eq!(profiles, [[1, 2, 3, 0], [1, 4, 3, 0]]);
}

#[test]
fn leaves_that_pair_off_side_by_side_are_an_empty_antecedent() {
    for search in SEARCHES {
        let nets = |calculus| {
            prove(
                r"c/((a/(b\a))/b) => c",
                &options(|o| (o.search, o.calculus) = (search, calculus)),
            )
        };
        assert_eq!(nets(Calculus::Lambek).unwrap().nets().to_u64(), Some(0));
        assert_eq!(nets(Calculus::WithEmpty).unwrap().nets().to_u64(), Some(1));
    }
}

#[test]
fn many_readings_built_in_parallel_are_all_distinct_and_in_order() {
    let sequent = format!(r"n{} => n", r", (n\n)/n, n".repeat(9));
    let readings: Vec<_> =
        prove(&sequent, &Options::default()).unwrap().readings().map(Result::unwrap).collect();
    assert_eq!(readings.len(), 4862);
    assert!(readings.iter().map(|reading| reading.profile().iter().sum::<usize>()).is_sorted());
}
