//! Figures fit a page or a window, and leave out what only the grammar needs.

use itertools::Itertools;
use lambek::{Lexicon, Options, Parser, Reading, Style, View};
use unicode_width::UnicodeWidthStr;

use crate::common::{assert_has, case, lambek};

const HANDOUT: &str = "太郎が公園でゆっくり手紙を書いた";
const LONG: &str = "花子が書いた手紙を学生が公園でゆっくり読んでいなかったと太郎が言った";

fn best(lexicon: Lexicon, sentence: &str) -> Reading {
    Parser::new(lexicon).parse(sentence).unwrap().readings().next().unwrap().unwrap()
}

fn japanese(sentence: &str) -> Reading {
    best(Lexicon::bundled("japanese").unwrap(), sentence)
}

fn proof(sequent: &str) -> Reading {
    lambek::prove(sequent, &Options::default()).unwrap().readings().next().unwrap().unwrap()
}

fn text(reading: &Reading, view: View) -> String {
    reading.to_text(view, Style::default()).unwrap()
}

/// Every view, in every format that has it.
fn everything(reading: &Reading) -> Vec<String> {
    let formats = |view| {
        [text(reading, view), reading.to_latex(view).unwrap(), reading.to_html(view).unwrap()]
    };
    View::ALL.iter().copied().flat_map(formats).chain([reading.to_dot().unwrap()]).collect()
}

#[test]
fn bookkeeping_is_left_out_unless_asked_for() {
    let lexicon = "feature case = ga | bare | owner\nfeature layer = core | outer\n\
                   bookkeeping layer, case = bare | owner\n\
                   a : NP_{bare|owner} : a\nb : NP_bare\\NP_ga : id\nc : NP_ga\\S_core : c";
    let reading = best(Lexicon::from_text(lexicon).unwrap(), "a b c");
    assert!(
        everything(&reading).iter().all(|shown| !shown.contains("core") && !shown.contains("bare"))
    );
    assert_has(&text(&reading, View::Sequent), r"NP, NP\NP_ga, NP_ga\S ⇒ S");
    assert_has(
        &text(&reading.with_all_features(), View::Sequent),
        r"NP_bare, NP_bare\NP_ga, NP_ga\S_core ⇒ S_core",
    );
}

#[test]
fn a_choice_that_is_only_partly_bookkeeping_is_shown_whole() {
    let lexicon = "feature case = ga | bare | o\nbookkeeping bare\ngoal NP\na : NP_{ga|bare} : a";
    assert_has(&text(&best(Lexicon::from_text(lexicon).unwrap(), "a"), View::Net), "NP_{ga|bare}•");
}

#[test]
fn labels_can_be_bookkeeping_and_bookkeeping_can_be_a_word() {
    let lexicon = "bookkeeping v, 5\nbookkeeping | x=y : S_{v,5,term} : b";
    let reading = best(Lexicon::from_text(lexicon).unwrap(), "bookkeeping");
    assert_has(&text(&reading, View::Net), "S_term•");
}

#[test]
fn terms_are_shown_as_instantiated() {
    for sentence in [HANDOUT, "太郎が公園で、ゆっくり、手紙を書いた"] {
        for shown in everything(&japanese(sentence)) {
            assert!(
                ["lift", "λ_", " _ P", "overt"].iter().all(|part| !shown.contains(part)),
                "{shown}"
            );
        }
    }
    assert_has(&text(&japanese(HANDOUT), View::Derivation), "λP x. yukkuri(P(x)) :");
}

#[test]
fn nothing_is_assumed_only_to_be_withdrawn() {
    let assumed = |reading: &Reading| text(reading, View::Derivation).matches('[').count();
    assert_eq!(assumed(&japanese(HANDOUT)), 0);
    for (sequent, hypotheses) in [
        (r"a\b => a\b", 0),
        (r"a*b, (a*b)\c => c", 0),
        (r"((a\b)/(a\b))/c, c, a\b => a\b", 0),
        (r"a/b, b/c => a/c", 1),
        (r"a/b => c/((a/b)\c)", 1),
    ] {
        assert_eq!(assumed(&proof(sequent)), hypotheses, "{sequent}");
    }
    assert_eq!(text(&proof(r"a\b => a\b"), View::Sequent), "a\\b ⇒ a\\b\n");
}

#[test]
fn no_view_passes_the_width_and_none_loses_a_word() {
    let long_atom = "x".repeat(70);
    let readings = [
        japanese(HANDOUT),
        japanese(HANDOUT).with_all_features(),
        japanese(LONG),
        proof(r"(a*b)/c => (a*(d/(b\d)))/c"),
        proof(&format!(r"{long_atom}, {long_atom}\b => b")),
    ];
    for ((reading, view), width) in readings
        .iter()
        .cartesian_product(View::ALL.iter().copied())
        .cartesian_product([9, 24, 61, 120])
    {
        let mut style = Style::default();
        style.width = Some(width);
        let shown = reading.to_text(view, style).unwrap();
        assert!(shown.lines().all(|line| line.width() <= width), "{view:?} in {width}:\n{shown}");
        let whole = text(reading, view);
        let kanji = |text: &str| text.chars().filter(|&c| c > '一').sorted().collect_vec();
        assert!(view == View::Net || kanji(&shown) == kanji(&whole), "{view:?} in {width}");
        // A bar that had to be broken would leave its rule without it.
        let bars = |text: &str| {
            text.lines()
                .flat_map(|line| line.split(' '))
                .filter(|part| part.starts_with('─'))
                .count()
        };
        let is_tree = matches!(view, View::Derivation | View::Sequent);
        assert!(
            width < 24
                || !is_tree
                || bars(&shown) <= bars(&whole) + shown.matches("(D").count() / 2
        );
    }
}

#[test]
fn a_broken_line_keeps_its_colour_to_itself() {
    let mut style = Style::default();
    (style.width, style.colour) = (Some(30), true);
    let shown = japanese(HANDOUT).to_text(View::Steps, style).unwrap();
    assert!(
        shown
            .lines()
            .all(|line| line.matches("\x1b[31m").count() == line.matches("\x1b[0m").count())
    );
    assert!(
        shown.lines().all(|line| line.replace("\x1b[31m", "").replace("\x1b[0m", "").width() <= 30)
    );
}

#[test]
fn a_picture_is_legible_across_an_a4_page() {
    const LINE_IN_POINTS: f64 = 180.0 / 25.4 * 72.0;
    for (sentence, view) in [HANDOUT, LONG].into_iter().cartesian_product([
        View::Net,
        View::Trip,
        View::Profile,
        View::Dependencies,
    ]) {
        let reading = japanese(sentence);
        let svg = reading.to_svg(view).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let width: f64 = document.root_element().attribute("width").unwrap().parse().unwrap();
        assert!(15.0 * LINE_IN_POINTS / width > 7.0, "{view:?} of {sentence} is {width} wide");
        // A link that is cut is drawn in two panels, with a letter in each.
        let parts = document.descendants().filter_map(|node| node.attribute("data-part"));
        let counts = parts.filter(|part| part.starts_with("link")).counts();
        assert!(!matches!(view, View::Net | View::Trip) || counts.len() == reading.links().len());
        assert!(counts.values().all(|&count| count == 1 || count == 4));
    }
}

#[test]
fn no_two_links_of_a_graph_touch() {
    let reading = japanese(LONG);
    let route = |line: &str| {
        let points = line.split("pos=\"").nth(1).unwrap().split('"').next().unwrap().split(' ');
        let point =
            |point: &str| point.split(',').map(|n| n.parse().unwrap()).collect_array().unwrap();
        points.map(point).dedup().tuple_windows().collect::<Vec<([f64; 2], [f64; 2])>>()
    };
    let dot = reading.to_dot().unwrap();
    let links = dot.lines().filter(|line| line.contains("penwidth")).map(route).collect_vec();
    assert_eq!(links.len(), reading.links().len());
    for [one, other] in links.iter().array_combinations() {
        for ((a, b), (c, d)) in one.iter().cartesian_product(other) {
            let apart = |i: usize| {
                a[i].max(b[i]) + 4.0 < c[i].min(d[i]) || c[i].max(d[i]) + 4.0 < a[i].min(b[i])
            };
            assert!(apart(0) || apart(1), "{a:?}-{b:?} meets {c:?}-{d:?}");
        }
    }
}

#[test]
fn ipa_and_hangul_have_fonts_of_their_own() {
    let lexicon = Lexicon::from_text(include_str!("../cases/scripts.lex")).unwrap();
    let reading = best(lexicon, "철수가 ʃə̃ŋɡʷa 見る");
    let latex = reading.to_latex(View::Net).unwrap();
    for part in [r"\kotext{철수가}", r"\unitext{ʃə̃ŋɡʷa}", r"\ja{見る}", r"\providecommand{\kotext}"]
    {
        assert_has(&latex, part);
    }
    let svg = reading.to_svg(View::Net).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    for word in ["철수가", "ʃə̃ŋɡʷa"] {
        let node = document
            .descendants()
            .find(|node| node.is_text() && node.text() == Some(word))
            .unwrap();
        let fonts = node.ancestors().find_map(|node| node.attribute("font-family")).unwrap();
        assert!(!fonts.contains("JP") && !fonts.contains("Mincho"), "{fonts}");
    }
}

#[test]
fn the_flag_and_json_show_every_feature() {
    let shows = |more: &[&str]| {
        lambek(&[&["parse", "-n", "1", "-s", "net", "太郎が走る"], more].concat())
            .out
            .contains("marked")
    };
    assert!(!shows(&[]) && !shows(&["-f", "svg"]));
    assert!(
        shows(&["--all-features"])
            && shows(&["--all-features", "-f", "svg"])
            && shows(&["-f", "json"])
    );
}

#[test]
fn the_commands_keep_to_the_width_too() {
    let grammar = case("cfg/hiroshi.grammar");
    let commands: [&[&str]; 3] = [
        &["parse", "-n", "1", "-s", "net,steps", LONG],
        &["reduce", "--steps", "(λP. ∀x. person(x) → P(x))(λy. see(y, somebody))"],
        &[
            "cfg",
            "--grammar",
            &grammar,
            "--show",
            "chart,posteriors,tree",
            "ヒロシが病院でもらった薬を飲んだ",
        ],
    ];
    for command in commands {
        let out = lambek(&[command, &["--width", "30"]].concat()).out;
        let drawn = out.lines().filter(|line| !line.contains("(S ")).collect_vec();
        assert!(drawn.len() > 3 && drawn.iter().all(|line| line.width() <= 30), "{out}");
    }
}
