//! Terms and formulas in each format.

use crate::language::term::print::{Spelling, Token};
use crate::language::term::{Name, Op, Term};
use crate::language::types::{Connective, Formula, Label, Piece};
use crate::views::figure::terminal::Style;
use crate::views::figure::{Ink, Script, Span, Text, html, latex};

/// In plain text, the marks round a redex.
pub(super) const MARKS: [char; 2] = ['⟦', '⟧'];

pub(super) trait Markup {
    fn token(&self, token: Token<'_>, out: &mut String);

    fn label(&self, label: &Label) -> String;

    /// Brackets, connectives, arrows and the like.
    fn symbols(&self, text: &str) -> String;

    /// The user's own words.
    fn words(&self, text: &str) -> String {
        self.symbols(text)
    }

    fn superscript(&self, number: usize) -> String;

    /// Whether marked-up text is shown as it is.
    fn is_plain(&self) -> bool {
        false
    }

    /// `variables` are the constants that stand for hypotheses.
    fn term(&self, term: &Term, marked: Option<&Term>, variables: &[Name]) -> String {
        let mut out = String::new();
        term.tokens(marked, &mut |token| match token {
            Token::Constant(name) if variables.iter().any(|known| known == name) => {
                self.token(Token::Variable(name), &mut out)
            }
            _ => self.token(token, &mut out),
        });
        out
    }

    fn formula(&self, formula: &Formula<Label>) -> String {
        let mut out = String::new();
        formula.pieces(&mut |piece| {
            out += &match piece {
                Piece::Atom(label) => self.label(label),
                Piece::Connective(connective) => self.symbols(connective.symbol()),
                Piece::Bracket(bracket) => self.symbols(bracket),
            }
        });
        out
    }
}

pub(super) fn spelling(style: Style) -> Spelling {
    if style.ascii { Spelling::Ascii } else { Spelling::Unicode }
}

impl Markup for Style {
    fn token(&self, token: Token<'_>, out: &mut String) {
        match token {
            Token::StartMark => out.push(MARKS[0]),
            Token::EndMark => out.push(MARKS[1]),
            _ => spelling(*self).write(token, out),
        }
    }

    fn label(&self, label: &Label) -> String {
        label.to_string()
    }

    fn is_plain(&self) -> bool {
        true
    }

    fn symbols(&self, text: &str) -> String {
        text.to_owned()
    }

    fn superscript(&self, number: usize) -> String {
        number
            .to_string()
            .bytes()
            .filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0')))
            .collect()
    }
}

fn spelt(token: Token<'_>) -> String {
    let mut text = String::new();
    Spelling::Unicode.write(token, &mut text);
    text
}

pub(super) struct Html;

impl Markup for Html {
    fn token(&self, token: Token<'_>, out: &mut String) {
        *out += &match token {
            Token::StartMark => "<mark>".to_owned(),
            Token::EndMark => "</mark>".to_owned(),
            Token::Type(ty) => format!("<sub>{}</sub>", html::escape(ty)),
            Token::Variable(name) => format!("<i>{}</i>", html::escape(name)),
            _ => html::escape(&spelt(token)),
        };
    }

    fn label(&self, Label { name, features }: &Label) -> String {
        let (name, features) = (html::escape(name), html::escape(&features.join(",")));
        if features.is_empty() { name } else { format!("{name}<sub>{features}</sub>") }
    }

    fn symbols(&self, text: &str) -> String {
        html::escape(text)
    }

    fn superscript(&self, number: usize) -> String {
        format!("<sup>{number}</sup>")
    }
}

/// Math mode.
pub(super) struct Latex;

impl Markup for Latex {
    fn token(&self, token: Token<'_>, out: &mut String) {
        *out += &match token {
            Token::StartMark => "\\underline{".to_owned(),
            Token::EndMark => "}".to_owned(),
            Token::Variable(name) => {
                let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
                match (
                    stem.len() == 1 && stem.starts_with(char::is_alphabetic),
                    &name[stem.len()..],
                ) {
                    (true, "") => name.to_owned(),
                    (true, index) => format!("{stem}_{{{index}}}"),
                    (false, _) => format!("\\textit{{{}}}", latex::escape(name)),
                }
            }
            Token::Constant(name) => format!("\\textsf{{{}}}", latex::escape(name)),
            Token::Type(ty) => format!("{{}}_{{{}}}", self.symbols(ty)),
            Token::Op(Op::Iota) => "\\iota ".to_owned(),
            Token::Op(Op::Fst) => "\\pi_1".to_owned(),
            Token::Op(Op::Snd) => "\\pi_2".to_owned(),
            Token::Op(Op::Id) | Token::Lift(_) => self.words(&spelt(token)),
            Token::Punctuation(" ") => "\\,".to_owned(),
            Token::Punctuation(". ") => ".\\,".to_owned(),
            Token::Punctuation(", ") => ",\\allowbreak ".to_owned(),
            _ => self.symbols(&spelt(token)),
        };
    }

    fn label(&self, Label { name, features }: &Label) -> String {
        if features.is_empty() {
            self.words(name)
        } else {
            format!("{}_{{{}}}", self.words(name), self.words(&features.join(",")))
        }
    }

    fn symbols(&self, text: &str) -> String {
        text.chars()
            .map(|c| {
                // In a word, `^` is only a character.
                let symbol = if c == '^' { Some(r"{}^\wedge") } else { latex::math_symbol(c) };
                symbol.map_or_else(|| c.to_string(), |symbol| format!("{symbol} "))
            })
            .collect()
    }

    fn words(&self, text: &str) -> String {
        format!("\\text{{{}}}", latex::escape(text))
    }

    fn superscript(&self, number: usize) -> String {
        format!("^{{{number}}}")
    }
}

/// A formula for a picture, with its features as subscripts.
pub(super) fn formula_spans(formula: &Formula<Label>) -> Vec<Span> {
    let mut spans = Vec::new();
    formula.pieces(&mut |piece| match piece {
        Piece::Atom(Label { name, features }) => {
            spans.push(Span(Script::Normal, name.clone()));
            spans.extend((!features.is_empty()).then(|| Span(Script::Sub, features.join(","))));
        }
        Piece::Connective(connective) => {
            spans.push(Span(Script::Normal, Connective::symbol(connective).to_owned()))
        }
        Piece::Bracket(bracket) => spans.push(Span(Script::Normal, bracket.to_owned())),
    });
    spans
}

/// A term for a picture, in lines no wider than `width` where it can be broken: after a space, or
/// after a bracket if there has been no space for long.
pub(super) fn term_lines(term: &Term, size: f64, width: f64) -> Vec<Text> {
    let empty = Text { spans: Vec::new(), size, ink: Ink::Black };
    let (mut chunks, mut chunk) = (Vec::new(), empty.clone());
    term.tokens(None, &mut |token| {
        let text = spelt(token);
        let breaks =
            text.ends_with(' ') || text.ends_with(['(', ')']) && chunk.width() > width / 2.0;
        let script =
            if matches!(token, Token::Variable(_)) { Script::Italic } else { Script::Normal };
        chunk.spans.push(Span(script, text));
        if breaks {
            chunks.push(std::mem::replace(&mut chunk, empty.clone()));
        }
    });
    let (mut lines, mut line) = (Vec::new(), empty.clone());
    for chunk in chunks.into_iter().chain([chunk]) {
        if !line.spans.is_empty() && !chunk.spans.is_empty() && line.width() + chunk.width() > width
        {
            lines.push(std::mem::replace(&mut line, empty.clone()));
        }
        for span in chunk.spans {
            match (line.spans.last_mut(), span) {
                (Some(Span(Script::Normal, last)), Span(Script::Normal, text)) => {
                    last.push_str(&text)
                }
                (_, span) => line.spans.push(span),
            }
        }
    }
    lines.push(line);
    lines
}
