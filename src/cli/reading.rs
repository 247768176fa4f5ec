//! Writes the readings of one input, in any format.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Serialize;

use super::answer::Answer;
use super::output::{Format, MAX_PICTURES, Output};
use crate::figure::terminal::Colour;
use crate::figure::{Picture, html, latex};
use crate::lexicon::Origin;
use crate::{Error, Limit, Reading, Style, View};

const HTML_VIEWS: [View; 6] =
    [View::Net, View::Words, View::Steps, View::Derivation, View::Sequent, View::Profile];

pub(super) struct ReadingWriter<'w> {
    format: Format,
    style: Style,
    views: &'w [View],
    pictures: Vec<Picture>,
    guessed: Vec<String>,
    written: usize,
}

#[derive(Serialize)]
struct Json<'r> {
    term: String,
    unreduced: String,
    words: Vec<&'r str>,
    types: Vec<&'r str>,
    profile: Vec<usize>,
    links: Vec<(usize, usize)>,
    weight: f64,
    guessed: Vec<&'r str>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    views: BTreeMap<String, String>,
}

impl<'w> ReadingWriter<'w> {
    pub fn start(
        output: &Output,
        style: Style,
        views: &'w [View],
        answer: &mut Answer<'_>,
    ) -> Self {
        if output.format == Format::Json {
            answer.list("readings");
        }
        Self {
            format: output.format,
            style,
            views,
            pictures: Vec::new(),
            guessed: Vec::new(),
            written: 0,
        }
    }

    /// `number` is the reading's rank, from 1.
    pub fn write(
        &mut self,
        number: usize,
        reading: &Reading,
        answer: &mut Answer<'_>,
    ) -> Result<(), Error> {
        let entries = || reading.net.entries();
        let guessed = entries()
            .filter(|entry| entry.origin == Origin::Guessed)
            .map(|entry| entry.word.as_str())
            .collect_vec();
        match self.format {
            Format::Text => self.text(reading, answer)?,
            Format::Json => {
                let view = |&view: &View| {
                    Ok::<_, Error>((
                        format!("{view:?}").to_lowercase(),
                        reading.to_text(view, self.style)?,
                    ))
                };
                answer.item(Json {
                    term: reading.term().styled(self.style),
                    unreduced: reading.unreduced().styled(self.style),
                    words: entries().map(|entry| entry.word.as_str()).collect(),
                    types: entries().map(|entry| entry.category.text.as_str()).collect(),
                    profile: reading.profile(),
                    links: reading.links(),
                    weight: reading.weight(),
                    views: self.views.iter().map(view).try_collect()?,
                    guessed,
                });
                return Ok(());
            }
            Format::Svg if self.pictures.len() >= MAX_PICTURES => {
                return Err(Limit::Pictures(MAX_PICTURES).into());
            }
            Format::Svg => self.pictures.extend(reading.pictures(self.views)?),
            Format::Latex => self.latex(number, reading, answer)?,
            Format::Html => self.html(number, reading, answer)?,
            Format::Dot => answer.write(&reading.to_dot()?),
        }
        self.written += 1;
        for word in guessed {
            if !self.guessed.iter().any(|known| known == word) {
                self.guessed.push(word.to_owned());
            }
        }
        Ok(())
    }

    pub fn finish(self, answer: &mut Answer<'_>) {
        if !self.pictures.is_empty() {
            answer.write(&Picture::stacked_svg(&self.pictures));
        }
        if !self.guessed.is_empty() {
            answer
                .remark_here(&format!("note: guessed from the form: {}", self.guessed.join(", ")));
        }
    }

    fn text(&self, reading: &Reading, answer: &mut Answer<'_>) -> Result<(), Error> {
        let term = reading.term().styled(self.style);
        if self.views.is_empty() {
            answer.line(&term);
            return Ok(());
        }
        answer.write(if self.written > 0 { "\n" } else { "" });
        answer.line(&self.style.paint(&term, Colour::Bold));
        for &view in self.views {
            let text = reading.to_text(view, self.style)?;
            answer.line("");
            if self.views.len() > 1 {
                answer.line(&self.style.paint(&format!("{}:", view.title()), Colour::Dim));
            }
            answer.write(&text);
        }
        Ok(())
    }

    fn latex(
        &self,
        number: usize,
        reading: &Reading,
        answer: &mut Answer<'_>,
    ) -> Result<(), Error> {
        answer.line(&format!(
            "% Reading {number}\n{{\\par\\medskip\\raggedright ${}$\\par}}",
            reading.term().to_latex()
        ));
        for &view in if self.views.is_empty() {
            &[View::Net, View::Derivation, View::Sequent, View::Steps]
        } else {
            self.views
        } {
            answer.line(&format!("% {}\n{}", latex::escape(view.title()), reading.to_latex(view)?));
        }
        Ok(())
    }

    fn html(&self, number: usize, reading: &Reading, answer: &mut Answer<'_>) -> Result<(), Error> {
        answer.line(&format!("<h2>{number}. {}</h2>", reading.term().to_html()));
        if !self.views.is_empty() {
            return self.views.iter().try_for_each(|&view| {
                reading.to_html(view).map(|content| answer.write(&html::figure(&content)))
            });
        }
        for view in HTML_VIEWS {
            let content = reading.html_or_why_not(view);
            answer.write(&if view == View::Net {
                html::figure(&content)
            } else {
                html::folded(view.title(), &content)
            });
        }
        Ok(())
    }
}
