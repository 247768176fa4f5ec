//! What the page asks.

use serde::Deserialize;

use crate::base::wanted::Wanted;

const MAX_RESULTS: usize = 200;

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Task {
    /// List what is bundled.
    #[default]
    Catalogue,
    Parse,
    Reduce,
    Cfg,
    Eval,
    Entails,
}

/// Each task looks at the fields that it needs.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Request {
    pub task: Task,
    /// A sentence, a term, or a sequent if it has an arrow.
    pub input: String,
    pub lexicon: String,
    pub grammar: String,
    pub model: String,
    /// One a line. The input is the hypothesis.
    pub premises: String,
    /// Whether the input and the premises are formulas, and no sentences.
    pub formulas: bool,
    /// Whether an entailment is decided for every choice of readings.
    pub every: bool,
    #[serde(rename = "empty")]
    pub allow_empty: bool,
    /// Whether drawings have the bookkeeping features too.
    pub features: bool,
    pub guess: bool,
    /// How many readings or trees to list.
    pub limit: Option<usize>,
    /// The one to draw, counted from 0.
    pub chosen: usize,
    /// The names of the views that are open. The others are only listed.
    pub views: Vec<String>,
}

impl Request {
    /// How many results to list.
    pub fn most(&self) -> usize {
        self.limit.map_or(Wanted::default().at_most(), |limit| limit.min(MAX_RESULTS))
    }

    pub fn is_blank(&self) -> bool {
        self.input.trim().is_empty()
    }

    /// The chosen one of `results` with its index, or else the first.
    pub fn choose<'r, T>(&self, results: &'r [T]) -> Option<(usize, &'r T)> {
        let index = if self.chosen < results.len() { self.chosen } else { 0 };
        Some((index, results.get(index)?))
    }

    /// A view, with its HTML if it is open.
    pub fn view(
        &self,
        name: &str,
        title: &str,
        html: impl FnOnce() -> String,
    ) -> serde_json::Value {
        let html = self.views.iter().any(|open| open == name).then(html);
        serde_json::json!({"name": name, "title": title, "html": html})
    }
}
