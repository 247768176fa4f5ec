//! LaTeX text, fragments and documents.

use itertools::Itertools;

/// What a fragment needs. `\ja` marks text that may need another font.
pub(crate) const FRAGMENT_HEAD: &str = "\
% Needs \\usepackage{amsmath,amssymb,bussproofs,tikz}. Define \\ja to set the font of Japanese text.
\\providecommand{\\ja}[1]{#1}
";

pub(crate) const DOCUMENT_HEAD: &str = r"% Compile with xelatex.
\documentclass{article}
\usepackage[a4paper,landscape,margin=18mm]{geometry}
\usepackage{amsmath,amssymb,bussproofs,tikz,fontspec}
\IfFontExistsTF{IPAexGothic}{\newfontfamily\jafont{IPAexGothic}[Scale=0.92]}{%
\IfFontExistsTF{Noto Sans CJK JP}{\newfontfamily\jafont{Noto Sans CJK JP}[Scale=0.92]}{%
\IfFontExistsTF{Hiragino Sans}{\newfontfamily\jafont{Hiragino Sans}[Scale=0.92]}{%
\IfFontExistsTF{Yu Gothic}{\newfontfamily\jafont{Yu Gothic}[Scale=0.92]}{\let\jafont\relax}}}}
\newcommand{\ja}[1]{{\jafont\upshape #1}}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\begin{document}
";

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
    for (foreign, run) in &text.chars().chunk_by(|&c| c >= 'ɐ' && math_symbol(c).is_none()) {
        if foreign {
            escaped += &format!("\\ja{{{}}}", run.collect::<String>());
            continue;
        }
        for c in run {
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

/// Centred, and shrunk if it is wider than the line.
pub(crate) fn fitted(figure: &str) -> String {
    format!(
        "\\begin{{center}}\n\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n{figure}}}\n\\end{{center}}\n"
    )
}

pub(crate) fn heading(text: &str) -> String {
    format!("\\subsection*{{{}}}\n", escape(text))
}

/// The cells are text, and the first row is the heading. A long table is cut to fit on pages.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
    const ROWS_A_PAGE: usize = 32;
    let row = |cells: &Vec<String>| {
        format!("  {} \\\\\n", cells.iter().map(|cell| escape(cell)).join(" & "))
    };
    let Some((heading, body)) = rows.split_first() else { return String::new() };
    let page = |rows: &[Vec<String>]| {
        let (columns, rows) = ("l".repeat(heading.len()), rows.iter().map(row).join(""));
        fitted(&format!(
            "\\begin{{tabular}}{{{columns}}}\n{}  \\hline\n{rows}\\end{{tabular}}",
            row(heading)
        ))
    };
    body.chunks(ROWS_A_PAGE).map(page).collect()
}
