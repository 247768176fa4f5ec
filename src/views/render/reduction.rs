//! A reduction, step by step, with each redex marked.

use super::markup::{Html, Latex, MARKS, Markup};
use crate::language::term::print::Token;
use crate::language::term::{Reduction, Term};
use crate::views::figure::latex::with_defaults;
use crate::views::figure::terminal::{Colour, Style, hanging, joined, width};

/// LaTeX cannot break a line inside an underline, so a longer redex is coloured instead.
const MAX_UNDERLINED: usize = 40;

impl Reduction {
    /// A term on each line, over a line that marks its redex.
    pub fn to_text(&self, style: Style) -> String {
        let mut text = String::new();
        let broken = |line: String| joined(hanging(&line, 5, style.columns()));
        for (index, (term, redex)) in self.steps.iter().enumerate() {
            let arrow = match (index, style.ascii) {
                (0, _) => "   ",
                (_, true) => "~> ",
                (_, false) => "⇝  ",
            };
            let (line, plain) = (style.term(term, redex.as_ref(), &[]), term.styled(style));
            // The marks are where the marked line departs from the plain one, whatever the constants hold.
            let same = |(a, b): &(char, char)| a == b;
            let start: usize =
                line.chars().zip(plain.chars()).take_while(same).map(|(c, _)| c.len_utf8()).sum();
            let tail: usize = line
                .chars()
                .rev()
                .zip(plain[start..].chars().rev())
                .take_while(same)
                .map(|(c, _)| c.len_utf8())
                .sum();
            let (before, rest) = plain.split_at(start);
            let (marked, after) = rest.split_at(rest.len() - tail);
            let painted = style.paint(marked, Colour::Red);
            text += &if marked.is_empty() {
                broken(format!("{arrow}{plain}"))
            } else if width(&plain) + 3 > style.columns() {
                // A mark under a broken line would go astray.
                let [open, close] = if style.ascii { ['{', '}'] } else { MARKS };
                broken(format!("{arrow}{before}{open}{painted}{close}{after}"))
            } else {
                let underline = if style.ascii { "^" } else { "‾" }.repeat(width(marked));
                format!(
                    "{arrow}{before}{painted}{after}\n{}{}\n",
                    " ".repeat(3 + width(before)),
                    style.paint(&underline, Colour::Red)
                )
            };
        }
        style.fit(&text)
    }

    /// A LaTeX fragment. It needs what [`Reading::to_latex`](crate::Reading::to_latex) needs.
    pub fn to_latex(&self) -> String {
        let step = |(index, (term, redex)): (usize, &(Term, Option<Term>))| {
            let mut math = String::new();
            let long = redex.as_ref().is_some_and(|redex| redex.size() > MAX_UNDERLINED);
            term.tokens(redex.as_ref(), &mut |token| match token {
                Token::StartMark if long => math += "\\begingroup\\color{red!65!black}",
                Token::EndMark if long => math += "\\endgroup ",
                _ => Latex.token(token, &mut math),
            });
            let arrow = if index == 0 { "" } else { "$\\rightsquigarrow$" };
            format!("\\item[{arrow}] ${math}$\n")
        };
        let steps: String = self.steps.iter().enumerate().map(step).collect();
        with_defaults(&format!(
            "\\begin{{list}}{{}}{{\\raggedright\\setlength{{\\itemsep}}{{0pt}}}}\n{steps}\\end{{list}}\n"
        ))
    }

    /// An HTML fragment, with each redex marked.
    pub fn to_html(&self) -> String {
        let steps = self
            .steps
            .iter()
            .map(|(term, redex)| format!("<li>{}</li>\n", Html.term(term, redex.as_ref(), &[])));
        format!("<ol class=\"steps\" start=\"0\">\n{}</ol>", steps.collect::<String>())
    }
}
