//! The views of dependencies and of costs.

use itertools::Itertools;
use lambek::{Lexicon, Parser, Reading, Style, View};

use crate::common::{assert_has, parser};

const LEXICON: &str = "old : N/N : old\nman : N : man\nman : N : crew @ 1.5\nthe : NP/N : the @ -0.25\n\
                       sees : (NP\\S)/NP : see\nher : NP : her";

fn readings(parser: &Parser, sentence: &str) -> Vec<Reading> {
    parser.parse(sentence).unwrap().readings().take(2).try_collect().unwrap()
}

fn text(reading: &Reading, view: View, width: usize) -> String {
    let mut style = Style::default();
    style.width = Some(width);
    reading.to_text(view, style).unwrap()
}

#[test]
fn the_tree_is_drawn_narrower_or_left_out_but_never_broken() {
    let reading = &readings(&parser(LEXICON), "the old man sees her")[0];
    insta::assert_snapshot!([80, 25].map(|it| text(reading, View::Dependencies, it)).join("\n"));
    let reading = &readings(&parser(LEXICON), "the old old old old old old man sees her")[0];
    assert_has(&text(reading, View::Dependencies, 24), "\n9   sees  root\n");
}

#[test]
fn a_long_tree_is_cut_into_panels_that_keep_every_arc() {
    let sentence = format!("the {}man sees her", "old ".repeat(60));
    let svg = readings(&parser(LEXICON), &sentence)[0].to_svg(View::Dependencies).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(document.root_element().attribute("width").unwrap().parse::<u32>().unwrap() <= 1_040);
    let styled = document.descendants().filter(|node| node.has_attribute("font-style"));
    let letters = styled.filter_map(|node| node.text()).counts();
    assert!(!letters.is_empty() && letters.values().all(|&count| count == 2));
    // An arrow for each word, and one more for each arc that is cut.
    let heads = document.descendants().filter_map(|node| node.attribute("d"));
    assert_eq!(heads.filter(|path| path.ends_with('Z')).count(), 64 + letters.len());
}

#[test]
fn costs_are_listed_where_they_differ_from_the_first_reading() {
    let readings = readings(&parser(LEXICON), "the old man sees her");
    insta::assert_snapshot!(readings.iter().map(|it| text(it, View::Costs, 80)).join("\n"));
    assert_has(
        &readings[1].to_latex(View::Costs).unwrap(),
        "\\hline\n  total &  & 1.250 & $-0.250$",
    );
    assert_has(&readings[1].to_html(View::Costs).unwrap(), "<td class=\"number\">−0.250</td>");
}

#[test]
fn the_rows_of_costs_add_up_to_the_total() {
    let parser = Parser::new(Lexicon::bundled("japanese").unwrap());
    for reading in readings(&parser, "太郎が公園で花子が書いた手紙を読んだ") {
        let shown = text(&reading, View::Costs, 200);
        let last = |line: &str| line.rsplit(' ').next().unwrap().parse::<f64>().unwrap();
        let numbers = shown.lines().skip(1).map(last).collect_vec();
        let [items @ .., total, _load] = &numbers[..] else { panic!("{shown}") };
        assert!((items.iter().sum::<f64>() - total).abs() < 1e-6, "{shown}");
    }
}
