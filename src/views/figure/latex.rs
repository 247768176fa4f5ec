//! LaTeX text, fragments and documents.

use itertools::Itertools;

use super::fonts::{Font, runs};
use super::terminal::fitted_rows;

/// In characters, what the line of an A4 page holds without being shrunk too far.
pub(crate) const PAGE_COLUMNS: usize = 140;

/// The commands for Korean and for IPA and the like. A document need not define them.
const OPTIONAL_FONTS: [&str; 2] = [r"\kotext", r"\unitext"];

/// What a fragment needs. `\ja` marks text that needs a Japanese font.
pub(crate) const FRAGMENT_HEAD: &str = "\
% Needs \\usepackage{amsmath,amssymb,bussproofs,tikz}. Define \\ja to set the font of Japanese text.
\\providecommand{\\ja}[1]{#1}
";

pub(crate) const DOCUMENT_HEAD: &str = r#"% Compile with xelatex.
\documentclass{article}
\usepackage[a4paper,landscape,margin=18mm]{geometry}
\usepackage{amsmath,amssymb,bussproofs,tikz,fontspec}
\IfFontExistsTF{IPAexGothic}{\newfontfamily\jafont{IPAexGothic}[Scale=0.92]}{%
\IfFontExistsTF{Noto Sans CJK JP}{\newfontfamily\jafont{Noto Sans CJK JP}[Scale=0.92]}{%
\IfFontExistsTF{Hiragino Sans}{\newfontfamily\jafont{Hiragino Sans}[Scale=0.92]}{%
\IfFontExistsTF{Yu Gothic}{\newfontfamily\jafont{Yu Gothic}[Scale=0.92]}{\let\jafont\relax}}}}
\newcommand{\ja}[1]{{\jafont\upshape #1}}
\newcommand{\firstfont}[3]{\ifdefined#1\else\IfFontExistsTF{#2}{\newfontfamily#1{#2}[Scale=#3]}{}\fi}
\newcommand{\kotext}[1]{{\ifdefined\kofont\kofont\fi\upshape #1}}
\newcommand{\unitext}[1]{{\ifdefined\unifont\unifont\fi #1}}
\firstfont\kofont{Noto Sans CJK KR}{0.92}\firstfont\kofont{NanumGothic}{0.92}
\firstfont\kofont{Apple SD Gothic Neo}{0.92}\firstfont\kofont{Malgun Gothic}{0.92}
\firstfont\unifont{DejaVu Serif}{0.88}\firstfont\unifont{DejaVuSerif.ttf}{0.88}
\firstfont\unifont{Charis SIL}{0.95}\firstfont\unifont{Times New Roman}{1}
\XeTeXlinebreaklocale "ja"
\XeTeXlinebreakskip=0pt plus 1pt
\pagestyle{empty}
\setlength{\parindent}{0pt}
\begin{document}
"#;

pub(crate) const DOCUMENT_FOOT: &str = "\\end{document}\n";

/// The command for a character that math mode has.
pub(crate) fn math_symbol(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => r"\backslash",
        'λ' => r"\lambda",
        '¬' => r"\neg",
        '∧' => r"\wedge",
        '∨' => r"\vee",
        '→' => r"\rightarrow",
        '↔' => r"\leftrightarrow",
        '⇒' => r"\Rightarrow",
        '↑' => r"{\uparrow}",
        '↓' => r"{\downarrow}",
        '⊙' => r"\odot",
        'ˇ' => r"{}^\vee",
        '⊢' => r"\vdash",
        '∀' => r"\forall",
        '∃' => r"\exists",
        '⟨' => r"\langle",
        '⟩' => r"\rangle",
        '•' | '●' => r"\bullet",
        '○' => r"\circ",
        '°' => r"{}^\circ",
        'ε' => r"\varepsilon",
        '…' => r"\ldots",
        '′' => r"\prime",
        _ => return None,
    })
}

/// Text that prints as itself.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for (font, run) in runs(text, |c| math_symbol(c).is_some()) {
        let command = match font {
            Font::Main => None,
            Font::Korean => Some(OPTIONAL_FONTS[0]),
            Font::Extended => Some(OPTIONAL_FONTS[1]),
            Font::Japanese => Some(r"\ja"),
        };
        if let Some(command) = command {
            escaped += &format!("{command}{{{run}}}");
            continue;
        }
        for c in run.chars() {
            match (c, math_symbol(c)) {
                (_, Some(symbol)) => escaped += &format!("\\ensuremath{{{symbol}}}"),
                ('{' | '}' | '$' | '&' | '#' | '%' | '_', _) => escaped.extend(['\\', c]),
                ('^', _) => escaped += r"\textasciicircum{}",
                ('~', _) => escaped += r"\textasciitilde{}",
                ('<', _) => escaped += r"\textless{}",
                ('>', _) => escaped += r"\textgreater{}",
                ('|', _) => escaped += r"\textbar{}",
                ('"', _) => escaped += r"\textquotedbl{}",
                ('\'', _) => escaped += r"\textquotesingle{}",
                ('`', _) => escaped += r"\textasciigrave{}",
                // Two hyphens would be a dash, and a bracket an option of what comes before.
                ('-' | '[' | ']' | '*', _) => escaped.extend(['{', c, '}']),
                _ if c.is_control() => escaped.push(' '),
                _ => escaped.push(c),
            }
        }
    }
    escaped
}

/// The fragment, after a default for each optional font that it uses.
pub(crate) fn with_defaults(fragment: &str) -> String {
    let used = OPTIONAL_FONTS.iter().filter(|command| fragment.contains(**command));
    used.map(|command| format!("\\providecommand{{{command}}}{{}}")).join("") + fragment
}

/// Centred, and shrunk if it is wider than the line.
pub(crate) fn fitted(figure: &str) -> String {
    let figure = with_defaults(figure);
    format!(
        "\\begin{{center}}\n\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n{figure}}}\n\\end{{center}}\n"
    )
}

#[cfg(feature = "cli")]
pub(crate) fn heading(text: &str) -> String {
    format!("\\subsection*{{{}}}\n", escape(text))
}

/// The cells are text, and the first row is the heading. A long table is cut to fit on pages.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
    let columns = "l".repeat(rows.first().map_or(0, Vec::len));
    ruled_table(rows, &columns, 0, &|(_, cell)| escape(cell))
}

/// The same with a rule above the last `totals` rows. `cell` is given each with its column.
pub(super) fn ruled_table(
    rows: &[Vec<String>],
    columns: &str,
    totals: usize,
    cell: &dyn Fn((usize, &String)) -> String,
) -> String {
    const ROWS_A_PAGE: usize = 32;
    let row = |cells: &Vec<String>| {
        format!("  {} \\\\\n", cells.iter().enumerate().map(cell).join(" & "))
    };
    let Some((heading, body)) = rows.split_first() else { return String::new() };
    let body = fitted_rows(body, PAGE_COLUMNS).map_or_else(|| body.to_vec(), |rows| rows.concat());
    let mut lines = body.iter().map(row).collect_vec();
    if totals > 0 && totals < lines.len() {
        lines[body.len() - totals].insert_str(0, "  \\hline\n");
    }
    let page = |lines: &[String]| {
        let (heading, lines) = (row(heading), lines.concat());
        fitted(&format!(
            "\\begin{{tabular}}{{{columns}}}\n{heading}  \\hline\n{lines}\\end{{tabular}}"
        ))
    };
    lines.chunks(ROWS_A_PAGE).map(page).collect()
}
