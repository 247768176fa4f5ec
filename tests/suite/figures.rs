//! The views of a reading, in the terminal and for documents.

use itertools::Itertools;
use lambek::{Lexicon, Parser, Reading, Style, View};
use unicode_width::UnicodeWidthStr;

use crate::common::{Folder, assert_has, case, lambek};

fn reading(lexicon: &str, sentence: &str) -> Reading {
    Parser::new(Lexicon::bundled(lexicon).unwrap())
        .parse(sentence)
        .unwrap()
        .readings()
        .next()
        .unwrap()
        .unwrap()
}

#[test]
fn the_terminal_shows_every_view() {
    let views = "words,net,run,trip,steps,derivation,sequent,profile";
    insta::assert_snapshot!(
        lambek(&[
            "parse",
            "-l",
            &case("lexicons/raised.lex"),
            "-s",
            views,
            "太郎 と 次郎 が 走 る"
        ])
        .out
    );
    insta::assert_snapshot!(
        lambek(&["prove", "-s", "net,trip,derivation,sequent", r"(a*b)/c => (a*(d/(b\d)))/c"]).out
    );
}

#[test]
fn each_step_marks_its_redex() {
    let out = lambek(&["reduce", "--steps", "--ascii", "f((λx. x ∧ x)(id(a)))"]).out;
    let lines = [
        "   f((\\x. x & x)(id(a)))",
        "     ^^^^^^^^^^^^^^^^^^",
        "~> f(id(a) & id(a))",
        "     ^^^^^",
        "~> f(a & id(a))",
        "         ^^^^^",
        "~> f(a & a)",
    ];
    assert_eq!(out.lines().collect_vec(), lines);
}

#[test]
fn a_wide_net_is_cut_to_fit_the_window() {
    let reading = reading("english", "john thinks mary reads a book that bill likes");
    for width in [30, 50, 80] {
        let mut style = Style::default();
        style.width = Some(width);
        let text = reading.to_text(View::Net, style).unwrap();
        assert!(text.lines().all(|line| line.width() <= width), "{text}");
        assert_eq!(text.matches(['•', '°']).count(), 2 * reading.links().len());
    }
}

#[test]
fn colour_is_off_in_a_pipe_and_adds_nothing_but_colour() {
    assert!(!lambek(&["prove", "-s", "net,steps,profile", "a => a"]).out.contains('\x1b'));
    let (reading, mut style) = (reading("letter", "太郎が走る"), Style::default());
    style.colour = true;
    let coloured = reading.to_text(View::Net, style).unwrap();
    let plain = ["0", "1", "2", "31", "34"]
        .iter()
        .fold(coloured.clone(), |text, code| text.replace(&format!("\x1b[{code}m"), ""));
    assert!(coloured != plain && plain == reading.to_text(View::Net, Style::default()).unwrap());
}

#[test]
fn no_text_of_a_picture_overlaps_or_is_clipped() {
    let long =
        format!("{}everyone likes someone", "the very old man thinks ".repeat(5) + "john thinks ");
    for reading in [
        reading("letter", "太郎が走る"),
        reading("scrambling", "手紙をすぐ太郎が書く"),
        reading("english", &long),
    ] {
        let svg = reading.to_svg(View::Trip).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let number = |node: roxmltree::Node<'_, '_>, name| {
            node.attribute(name).map(|value| value.parse::<f64>().unwrap())
        };
        let boxes = document.descendants().filter(|node| node.has_tag_name("text")).map(|text| {
            // A cell is half an em in a typewriter's font, which is wider than most serifs.
            let size = |part: roxmltree::Node<'_, '_>| {
                part.ancestors().find_map(|node| number(node, "font-size")).unwrap()
            };
            let width: f64 = text
                .descendants()
                .filter(|part| part.is_text())
                .map(|part| part.text().unwrap().width() as f64 * size(part) * 0.45)
                .sum();
            let panel =
                text.ancestors().skip(1).find_map(|node| node.attribute("transform")).unwrap();
            let shift = panel.split(['(', ' ', ')']).filter_map(|n| n.parse::<f64>().ok());
            let (dx, dy) = shift.collect_tuple().unwrap();
            let (x, y) = (number(text, "x").unwrap() + dx, number(text, "y").unwrap() + dy);
            [x - width / 2.0, x + width / 2.0, y - 0.8 * size(text), y + 0.2 * size(text)]
        });
        let (boxes, [width, height]) = (
            boxes.collect_vec(),
            ["width", "height"].map(|name| number(document.root_element(), name).unwrap()),
        );
        assert!(
            boxes.iter().all(|b| b[0] >= 0.0 && b[1] <= width && b[2] >= 0.0 && b[3] <= height)
        );
        assert!(
            boxes
                .iter()
                .array_combinations()
                .all(|[a, b]| a[1] <= b[0] || b[1] <= a[0] || a[3] <= b[2] || b[3] <= a[2])
        );
    }
}

#[test]
fn a_picture_shows_the_order_that_a_set_was_taken_in() {
    let order = |sentence| {
        let svg = reading("scrambling", sentence).to_svg(View::Net).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let texts = document.descendants().filter(|node| node.has_tag_name("text"));
        texts
            .map(|text| {
                text.descendants()
                    .filter(|part| part.is_text())
                    .filter_map(|part| part.text())
                    .join("")
            })
            .find(|text| text.starts_with("order"))
    };
    assert_eq!(
        [order("太郎が手紙を書く").unwrap(), order("手紙を太郎が書く").unwrap()],
        ["order: NPga NPo 書く", "order: NPo NPga 書く"]
    );
}

#[test]
fn the_users_text_stays_text_in_every_format() {
    let word = r#"<b>&"_%$\x"#;
    let folder =
        Folder::with(&[("my.lex", &std::fs::read_to_string(case("awkward.lex")).unwrap())]);
    let output =
        |format| folder.run(&["parse", "-l", "my.lex", "-f", format, &format!("{word} runs")]).out;
    let svg = output("svg");
    assert!(
        roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .any(|node| node.is_text() && node.text() == Some(word))
    );
    assert!(
        !output("html").contains("<b>") && output("html").contains("&lt;b&gt;&amp;&quot;_%$\\x")
    );
    assert_has(&output("dot"), r#"label="<b>&amp;\"_%$\\x""#);
    assert_has(
        &output("latex"),
        r"\textless{}b\textgreater{}\&\textquotedbl{}\_\%\$\ensuremath{\backslash}x",
    );
}

#[test]
fn a_page_lists_every_reading_and_needs_nothing_else() {
    let page = lambek(&["parse", "-l", "english", "-f", "html", "everyone likes someone"]).out;
    assert_eq!((page.matches("<h2>").count(), page.matches("<html").count()), (2, 1));
    assert!(!page.contains("src=") && !page.contains("href=") && page.ends_with("</html>\n"));
}

#[test]
fn latex_is_a_fragment_or_a_document() {
    let latex = |more: &[&str]| {
        lambek(
            &[&["prove", "-f", "latex", "-s", "derivation,sequent,steps", r"a => b/(a\b)"], more]
                .concat(),
        )
        .out
    };
    insta::assert_snapshot!(latex(&[]));
    assert!(
        latex(&["--document"]).contains("\\documentclass")
            && latex(&["--document"]).ends_with("\\end{document}\n")
    );
}
