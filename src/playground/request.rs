//! What the page asks.

use serde::Deserialize;

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Task {
    /// List what is bundled.
    #[default]
    Catalogue,
    Parse,
    Reduce,
    Cfg,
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
