//! Shows a reading: its net, the machine's run, the trip, the reduction and the derivations.

mod conllu;
mod costs;
mod dependencies;
mod derivation;
mod graph;
mod markup;
mod net_layout;
mod net_picture;
mod net_text;
mod parts;
mod profile;
mod reduction;
pub(crate) mod shown;
pub(crate) mod story;

use itertools::Itertools;

use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::text::Diagnostic;
use crate::language::term::{Reduction, Term};
use crate::search::parse::Reading;
use crate::views::figure::terminal::Style;
use crate::views::figure::{Picture, html, latex};
use markup::Markup;
use shown::{Detail, Shown};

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
    /// Which word depends on which
    Dependencies,
    /// The costs that rank it, where they differ from the first reading's
    Costs,
    /// The logical form, which eval and entails use
    Logic,
}

impl View {
    /// Every view.
    pub const ALL: &[Self] = &[
        Self::Words,
        Self::Net,
        Self::Run,
        Self::Trip,
        Self::Steps,
        Self::Derivation,
        Self::Sequent,
        Self::Profile,
        Self::Dependencies,
        Self::Costs,
        Self::Logic,
    ];

    /// The word that asks for it, such as `net`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Words => "words",
            Self::Net => "net",
            Self::Run => "run",
            Self::Trip => "trip",
            Self::Steps => "steps",
            Self::Derivation => "derivation",
            Self::Sequent => "sequent",
            Self::Profile => "profile",
            Self::Dependencies => "dependencies",
            Self::Costs => "costs",
            Self::Logic => "logic",
        }
    }

    /// Its heading, such as "Proof net".
    pub fn title(self) -> &'static str {
        match self {
            Self::Words => "Words",
            Self::Net => "Proof net",
            Self::Run => "The machine's run",
            Self::Trip => "Semantic trip",
            Self::Steps => "Reduction",
            Self::Derivation => "Natural deduction",
            Self::Sequent => "Sequent calculus",
            Self::Profile => "Complexity profile",
            Self::Dependencies => "Dependencies",
            Self::Costs => "Costs",
            Self::Logic => "Logical form",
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
    /// The same reading, whose views show the features that the lexicon calls bookkeeping too, and
    /// list the words' entries as they are written.
    #[must_use]
    pub fn with_all_features(mut self) -> Self {
        self.all_features = true;
        self
    }

    /// For a terminal. No line passes the style's width.
    pub fn to_text(&self, view: View, style: Style) -> Result<String, Error> {
        let net = &self.drawable()?;
        Ok(style.fit(&match view {
            View::Words | View::Run | View::Trip => style.table(&self.rows(view, style)?),
            View::Costs => costs::ledger(net, &self.order, style).to_text(style),
            View::Net => net_text::draw(net, style),
            View::Logic => format!("{}\n", self.formula()?.styled(style)),
            View::Steps => self.reduction()?.to_text(style),
            View::Derivation | View::Sequent => derivation::text(net, view, style)?,
            View::Profile => profile::text(net, style),
            View::Dependencies => dependencies::text(net, style),
        }))
    }

    /// An SVG document of the net, of the net with the trip over it, of the profile or of the
    /// dependencies. The other views have no picture, and are errors.
    pub fn to_svg(&self, view: View) -> Result<String, Error> {
        Ok(Picture::stacked_svg(&self.pictures(&[view])?))
    }

    /// A LaTeX fragment, for a document that has the packages amsmath, amssymb, bussproofs and
    /// tikz, and a command `\ja` to set Japanese text. [`latex_document`] makes one.
    pub fn to_latex(&self, view: View) -> Result<String, Error> {
        let net = &self.drawable()?;
        Ok(match view {
            View::Words | View::Run => latex::table(&self.rows(view, Style::default())?),
            View::Costs => costs::ledger(net, &self.order, Style::default()).to_latex(),
            View::Net | View::Trip | View::Profile | View::Dependencies => {
                self.pictures(&[view])?.iter().map(Picture::to_tikz).collect()
            }
            View::Logic => {
                format!("{{\\par\\raggedright ${}$\\par}}\n", self.formula()?.to_latex())
            }
            View::Steps => self.reduction()?.to_latex(),
            View::Derivation | View::Sequent => derivation::latex(net, view)?,
        })
    }

    /// An HTML fragment. [`html_page`] makes a page with the styles that it needs.
    pub fn to_html(&self, view: View) -> Result<String, Error> {
        let net = &self.drawable()?;
        Ok(match view {
            View::Words | View::Run => html::table(&self.rows(view, Style::default())?),
            View::Costs => costs::ledger(net, &self.order, Style::default()).to_html(),
            View::Net | View::Profile | View::Dependencies => self.to_svg(view)?,
            View::Trip => self.to_svg(view)? + &html::table(&self.rows(view, Style::default())?),
            View::Logic => format!("<p>{}</p>\n", self.formula()?.to_html()),
            View::Steps => self.reduction()?.to_html(),
            View::Derivation | View::Sequent => derivation::html(net, view)?,
        })
    }

    /// The net as a graph for Graphviz.
    pub fn to_dot(&self) -> Result<String, Error> {
        Ok(graph::dot(&self.drawable()?, self.term()))
    }

    /// The dependencies, as one sentence of CoNLL-U.
    pub fn to_conllu(&self) -> String {
        conllu::sentence(&self.net, self.term())
    }

    /// For a view that nobody asked for: one that is too large does not cost the others.
    pub(crate) fn html_or_why_not(&self, view: View) -> String {
        self.to_html(view).unwrap_or_else(|limit| html::escape(&limit.diagnostics()[0].message))
    }

    /// The pictures among the views, or the net if there are no views.
    pub(crate) fn pictures(&self, views: &[View]) -> Result<Vec<Picture>, Error> {
        let net = &self.drawable()?;
        let picture = |&view: &View| match view {
            View::Net | View::Trip => Ok(net_picture::draw(net, self.term(), view == View::Trip)?),
            View::Profile => Ok(profile::pictures(net)),
            View::Dependencies => Ok(dependencies::pictures(net)),
            _ => {
                let hint = "SVG shows the net, the trip, the profile and the dependencies; text, latex and html show every view".to_owned();
                Err(Diagnostic::error(format!(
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
            .flatten_ok()
            .collect()
    }

    /// The β-steps, from the words' terms as the other views show them.
    fn reduction(&self) -> Result<Reduction, Error> {
        let net = self.drawable()?;
        match net.detail {
            Detail::Brief => net.trip(|token| net.word_term(token), |_, _| true)?.reduction(),
            Detail::Full => self.unreduced().reduction(),
        }
    }

    pub(crate) fn drawable(&self) -> Result<Shown<'_>, Limit> {
        if self.net.partners.len() > MAX_LEAVES {
            Err(Limit::Drawing(MAX_LEAVES))
        } else {
            Ok(Shown::new(&self.net, if self.all_features { Detail::Full } else { Detail::Brief }))
        }
    }

    fn rows(&self, view: View, style: Style) -> Result<Vec<Vec<String>>, Limit> {
        let net = self.drawable()?;
        Ok(match view {
            View::Run => story::table(story::RUN_HEADINGS, story::run(net)),
            View::Trip => story::table(story::TRIP_HEADINGS, story::trip(net, style)?),
            _ => story::words(&net, style),
        })
    }
}

impl Term {
    /// For math mode. It needs what [`Reading::to_latex`] needs.
    pub fn to_latex(&self) -> String {
        latex::with_defaults(&markup::Latex.term(self, None, &[]))
    }

    /// An HTML fragment.
    pub fn to_html(&self) -> String {
        markup::Html.term(self, None, &[])
    }

    pub(crate) fn styled(&self, style: Style) -> String {
        self.spelt(markup::spelling(style))
    }

    /// The term alone, as a picture.
    #[cfg(feature = "cli")]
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
