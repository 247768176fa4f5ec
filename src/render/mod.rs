//! Shows a reading: its net, the machine's run, the trip, the reduction and the derivations.

mod derivation;
mod graph;
mod markup;
mod net_picture;
mod net_text;
mod profile;
mod reduction;
pub(crate) mod story;

use crate::figure::terminal::Style;
use crate::figure::{Picture, html, latex};
use crate::limits::Limit;
use crate::{Error, Reading};
use markup::Markup;

/// Larger nets are no use to look at, and some views of them take quadratic space.
const MAX_LEAVES: usize = 1_000;

/// Something that can be shown of a [`Reading`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum View {
    /// The words, with the entries chosen for them
    Words,
    /// The proof net
    Net,
    /// The machine's run, a row for each move
    Run,
    /// The semantic trip
    Trip,
    /// Each β-step from the unreduced term
    Steps,
    /// The natural-deduction derivation, with terms
    Derivation,
    /// The Gentzen sequent derivation
    Sequent,
    /// The complexity profile, as a bar chart
    Profile,
}

impl View {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Words => "Words",
            Self::Net => "Proof net",
            Self::Run => "The machine's run",
            Self::Trip => "Semantic trip",
            Self::Steps => "Reduction",
            Self::Derivation => "Natural deduction",
            Self::Sequent => "Sequent calculus",
            Self::Profile => "Complexity profile",
        }
    }
}

/// Each of these fails only if the net or its reduction is too large to show.
///
/// ```
/// use lambek::{Style, View};
///
/// let reading = lambek::prove(r"a, a\b => b", &Default::default())?.readings().next().unwrap()?;
/// assert_eq!(reading.to_text(View::Sequent, Style::default())?, "\
/// a ⇒ a   b ⇒ b
/// ───────────── \\L
///  a, a\\b ⇒ b
/// ");
/// assert!(reading.to_svg(View::Net)?.starts_with("<svg"));
/// # Ok::<(), lambek::Error>(())
/// ```
impl Reading {
    /// For a terminal.
    pub fn to_text(&self, view: View, style: Style) -> Result<String, Error> {
        let net = self.drawable()?;
        Ok(match view {
            View::Words | View::Run | View::Trip => style.table(&self.rows(view, style)?),
            View::Net => net_text::draw(net, style),
            View::Steps => self.unreduced().reduction()?.to_text(style),
            View::Derivation | View::Sequent => derivation::text(net, view, style)?,
            View::Profile => profile::text(net, style),
        })
    }

    /// An SVG document of the net, of the net with the trip over it, or of the profile. The other
    /// views have no picture, and are errors.
    pub fn to_svg(&self, view: View) -> Result<String, Error> {
        Ok(Picture::stacked_svg(&self.pictures(&[view])?))
    }

    /// A LaTeX fragment, for a document that has the packages amsmath, amssymb, bussproofs and
    /// tikz, and a command `\ja` to set Japanese text. [`latex_document`] makes one.
    pub fn to_latex(&self, view: View) -> Result<String, Error> {
        let net = self.drawable()?;
        Ok(match view {
            View::Words | View::Run => latex::table(&self.rows(view, Style::default())?),
            View::Net | View::Trip => self.picture(view == View::Trip)?.to_tikz(),
            View::Steps => self.unreduced().reduction()?.to_latex(),
            View::Derivation | View::Sequent => derivation::latex(net, view)?,
            View::Profile => profile::picture(net).to_tikz(),
        })
    }

    /// An HTML fragment. [`html_page`] makes a page with the styles that it needs.
    pub fn to_html(&self, view: View) -> Result<String, Error> {
        let net = self.drawable()?;
        Ok(match view {
            View::Words | View::Run => html::table(&self.rows(view, Style::default())?),
            View::Net | View::Profile => self.to_svg(view)?,
            View::Trip => self.to_svg(view)? + &html::table(&self.rows(view, Style::default())?),
            View::Steps => self.unreduced().reduction()?.to_html(),
            View::Derivation | View::Sequent => derivation::html(net, view)?,
        })
    }

    /// The net as a graph for Graphviz.
    pub fn to_dot(&self) -> Result<String, Error> {
        Ok(graph::dot(self.drawable()?, self.term()))
    }

    /// For a view that nobody asked for: one that is too large does not cost the others.
    pub(crate) fn html_or_why_not(&self, view: View) -> String {
        self.to_html(view).unwrap_or_else(|limit| html::escape(&limit.diagnostics()[0].message))
    }

    /// The pictures among the views, or the net if there are no views.
    pub(crate) fn pictures(&self, views: &[View]) -> Result<Vec<Picture>, Error> {
        let picture = |&view: &View| match view {
            View::Net | View::Trip => self.picture(view == View::Trip),
            View::Profile => Ok(profile::picture(self.drawable()?)),
            _ => {
                let hint = "SVG shows the net, the trip and the profile; text, latex and html show every view".to_owned();
                Err(crate::Diagnostic::error(format!(
                    "there is no picture of this view: {}",
                    view.title()
                ))
                .hint(hint)
                .into())
            }
        };
        let overlaid = |view: &&View| **view == View::Net && views.contains(&View::Trip);
        if views.is_empty() { &[View::Net] } else { views }
            .iter()
            .filter(|view| !overlaid(view))
            .map(picture)
            .collect()
    }

    fn picture(&self, with_trip: bool) -> Result<Picture, Error> {
        Ok(net_picture::draw(self.drawable()?, self.term(), with_trip)?)
    }

    fn drawable(&self) -> Result<&crate::net::Net, Limit> {
        if self.net.partners.len() > MAX_LEAVES {
            Err(Limit::Drawing(MAX_LEAVES))
        } else {
            Ok(&self.net)
        }
    }

    fn rows(&self, view: View, style: Style) -> Result<Vec<Vec<String>>, Limit> {
        Ok(match view {
            View::Run => story::table(story::RUN_HEADINGS, story::run(&self.net)),
            View::Trip => story::table(story::TRIP_HEADINGS, story::trip(&self.net, style)?),
            _ => story::words(&self.net, style),
        })
    }
}

impl crate::Term {
    /// For math mode. It needs what [`Reading::to_latex`] needs.
    pub fn to_latex(&self) -> String {
        markup::Latex.term(self, None, &[])
    }

    pub(crate) fn to_html(&self) -> String {
        markup::Html.term(self, None, &[])
    }

    pub(crate) fn styled(&self, style: Style) -> String {
        self.spelt(markup::spelling(style))
    }

    /// The term alone, as a picture.
    pub(crate) fn picture(&self) -> Picture {
        Picture::of_lines(markup::term_lines(self, 16.0, 800.0), self.to_string())
    }
}

/// A whole document, for xelatex, round LaTeX fragments.
pub fn latex_document(fragments: &str) -> String {
    [latex::DOCUMENT_HEAD, fragments, latex::DOCUMENT_FOOT].concat()
}

/// A self-contained page round HTML fragments.
pub fn html_page(title: &str, fragments: &str) -> String {
    [&html::page_head(title), fragments, html::PAGE_FOOT].concat()
}
