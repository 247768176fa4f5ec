//! The inside of a tree, for callers.

use super::tree::{Role, Tree};

/// A phrase or a word of a [`Tree`].
///
/// ```
/// use lambek::cfg::Grammar;
///
/// let grammar = Grammar::from_text("S -> NP 'walks'\nNP -> 'john'")?;
/// let tree = grammar.parse("john walks", &Default::default())?.trees().next().unwrap()?;
/// let parts: Vec<_> = tree.root().children().map(|part| (part.label(), part.is_word())).collect();
/// assert_eq!(parts, [("NP", false), ("walks", true)]);
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Subtree<'t> {
    tree: &'t Tree,
    index: usize,
}

impl Tree {
    /// The phrase of the start symbol.
    pub fn root(&self) -> Subtree<'_> {
        Subtree { tree: self, index: 0 }
    }
}

impl<'t> Subtree<'t> {
    /// The symbol or the word, with nothing escaped.
    pub fn label(self) -> &'t str {
        &self.tree.nodes[self.index].label
    }

    /// Whether it is a word. An empty phrase has no children either.
    pub fn is_word(self) -> bool {
        self.tree.nodes[self.index].role != Role::Phrase
    }

    /// From left to right.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator {
        self.tree.nodes[self.index].children.iter().map(move |&index| Self { index, ..self })
    }
}
