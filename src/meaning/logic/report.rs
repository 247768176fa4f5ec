//! A decision in words, for each format.

use super::decide::{Answer, Decision};
use super::model::Model;
use super::reasoner::Problem;
use crate::views::figure::terminal::Style;
use crate::views::figure::{html, latex};

impl Decision {
    /// What the answer means, in a sentence.
    pub fn summary(&self) -> &'static str {
        match (self.answer, &self.model, &self.countermodel) {
            (Answer::Yes, ..) => "The hypothesis follows: denying it leads to a contradiction.",
            (Answer::No, ..) => "Its negation follows: the hypothesis leads to a contradiction.",
            (Answer::Unknown, ..) => "Neither the hypothesis nor its negation follows.",
            (Answer::Inconsistent, ..) => "The premises cannot all be true.",
            (_, Some(_), _) => "The negation does not follow. Whether the hypothesis does is open.",
            (_, _, Some(_)) => "The hypothesis does not follow. Whether its negation does is open.",
            _ => "Nothing was settled.",
        }
    }

    /// Its models, each with a caption.
    pub fn models(&self) -> impl Iterator<Item = (&'static str, &Model)> {
        let captioned = [
            ("The premises are true here, and so is the hypothesis", &self.model),
            ("The premises are true here, and the hypothesis is not", &self.countermodel),
        ];
        captioned.into_iter().filter_map(|(caption, model)| Some((caption, model.as_ref()?)))
    }

    /// The summary, and the proof or the models.
    pub fn to_text(&self, style: Style) -> String {
        let proof = self.proof.iter().map(|proof| format!("\n{}", proof.to_text(style)));
        let models = self.models().map(|(caption, model)| format!("\n# {caption}.\n{model}"));
        [format!("{}\n", self.summary())].into_iter().chain(proof).chain(models).collect()
    }

    /// The same for a web page.
    pub fn to_html(&self) -> String {
        let head = format!("<p><strong>{}.</strong> {}</p>\n", self.answer, self.summary());
        let models = self.models().map(|(caption, model)| {
            format!("<p>{caption}:</p>\n<pre>{}</pre>\n", html::escape(&model.to_string()))
        });
        [head].into_iter().chain(self.proof.iter().map(|it| it.to_html())).chain(models).collect()
    }

    /// The same for LaTeX.
    pub fn to_latex(&self) -> String {
        let head = format!("\\par\\textbf{{{}.}} {}\\par\n", self.answer, self.summary());
        let models = self.models().map(|(caption, model)| {
            let line = |line| format!("\\par\\noindent\\quad {}\\par\n", latex::escape(line));
            let lines: String = model.to_string().lines().map(line).collect();
            format!("\\par\\medskip {caption}:\\par\n{lines}")
        });
        [head].into_iter().chain(self.proof.iter().map(|it| it.to_latex())).chain(models).collect()
    }
}

impl Problem {
    /// For each sentence: its part in the problem, its text and reading, and its formula.
    pub fn rows(&self, style: Style) -> Vec<[String; 3]> {
        let roles = (1..=self.premises.len()).map(|number| format!("premise {number}"));
        let statements = roles.chain(["hypothesis".to_owned()]).zip(self.statements());
        let rows = statements.filter_map(|(role, statement)| {
            let reading = format!("{} (reading {})", statement.input.trim(), statement.reading?);
            Some([role, reading, statement.formula.styled(style)])
        });
        rows.collect()
    }
}
