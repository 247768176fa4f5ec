//! Writes the readings of one input for people to read, in any format.

use std::num::NonZeroUsize;

use super::answer::{Answer, MAX_PICTURES};
use super::output::Format;
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::wanted::Wanted;
use crate::lexicon::Origin;
use crate::search::parse::{Listed, Reading, Readings};
use crate::views::figure::terminal::{Colour, Style};
use crate::views::figure::{Picture, html, latex};
use crate::views::render::View;

const HTML_VIEWS: [View; 6] =
    [View::Net, View::Words, View::Steps, View::Derivation, View::Sequent, View::Profile];

pub(super) struct ReadingWriter<'w> {
    format: Format,
    style: Style,
    views: &'w [View],
    all_features: bool,
    types: bool,
    pictures: Vec<Picture>,
    guessed: Vec<String>,
    written: usize,
}

/// As much of a reading as is needed. It is made on the thread that built the reading.
enum Prepared {
    Line(String),
    Whole(Box<Reading>),
}

impl<'w> ReadingWriter<'w> {
    pub fn new(format: Format, style: Style, views: &'w [View], all_features: bool) -> Self {
        Self {
            format,
            style,
            views,
            all_features,
            types: false,
            pictures: Vec::new(),
            guessed: Vec::new(),
            written: 0,
        }
    }

    pub fn with_types(self, types: bool) -> Self {
        Self { types, ..self }
    }

    pub fn write_all(
        mut self,
        readings: Readings,
        wanted: Wanted,
        threads: NonZeroUsize,
        answer: &mut Answer<'_>,
    ) -> Listed {
        let (style, terms_only) =
            (self.style, self.format == Format::Text && self.views.is_empty());
        let types = self.types;
        let prepare = |reading: Reading| {
            let reading = if types { reading.with_types() } else { reading };
            let guessed = reading.net.entries().filter(|entry| entry.origin == Origin::Guessed);
            let guessed: Vec<_> = guessed.map(|entry| entry.word.to_string()).collect();
            if terms_only {
                (Prepared::Line(reading.term().styled(style)), guessed)
            } else {
                (Prepared::Whole(Box::new(reading)), guessed)
            }
        };
        let listed = readings.list(wanted, threads, prepare, |rank, (prepared, guessed)| {
            match prepared {
                Prepared::Line(term) => answer.line(&term),
                Prepared::Whole(reading) if self.all_features => {
                    self.write(rank, &reading.with_all_features(), answer)?
                }
                Prepared::Whole(reading) => self.write(rank, &reading, answer)?,
            }
            self.written += 1;
            for word in guessed {
                if !self.guessed.contains(&word) {
                    self.guessed.push(word);
                }
            }
            Ok(())
        });
        self.finish(answer);
        listed
    }

    /// `number` is the reading's rank, from 1.
    fn write(
        &mut self,
        number: usize,
        reading: &Reading,
        answer: &mut Answer<'_>,
    ) -> Result<(), Error> {
        match self.format {
            Format::Text | Format::Json => self.text(reading, answer)?,
            Format::Svg if self.pictures.len() >= MAX_PICTURES => {
                return Err(Limit::Pictures(MAX_PICTURES).into());
            }
            Format::Svg => self.pictures.extend(reading.pictures(self.views)?),
            Format::Latex => self.latex(number, reading, answer)?,
            Format::Html => self.html(number, reading, answer)?,
            Format::Dot => answer.write(&reading.to_dot()?),
            Format::Conllu => {
                answer.write(&format!("# reading = {number}\n{}", reading.to_conllu()))
            }
        }
        Ok(())
    }

    fn finish(self, answer: &mut Answer<'_>) {
        answer.draw(self.pictures);
        if !self.guessed.is_empty() {
            answer
                .remark_here(&format!("note: guessed from the form: {}", self.guessed.join(", ")));
        }
    }

    fn text(&self, reading: &Reading, answer: &mut Answer<'_>) -> Result<(), Error> {
        let term = reading.term().styled(self.style);
        answer.write(if self.written > 0 { "\n" } else { "" });
        answer.line(&self.style.fit(&self.style.paint(&term, Colour::Bold)));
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
