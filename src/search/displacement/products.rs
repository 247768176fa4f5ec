//! Heads that give a product, such as `A\(B•C)` or `^A`.
//!
//! Such a head takes its arguments, and its piece of the row gives way to the product's parts. That
//! can be done at many points of a proof with the same links, so one is fixed: as early as it can
//! be, and of several that can be, the leftmost first. Opening a product sooner never loses a proof.
//!
//! So a product is opened only if its piece holds something *new*: the words at the very start, and
//! later the hypotheses that the goal has just added. And once a head further right has been opened,
//! it has been *passed*, and needs something newer still.
//!
//! Two things can bring a product within reach though nothing is new. A `ˇ` closes a hole, so after
//! it everything counts as new. And a *loose* head, which takes an argument with a hole by a slash,
//! may have a half with no words, which could stand anywhere; with one in the input, everything is
//! always new. In both cases a linking may then be found twice, and the proofs say so.

use std::rc::Rc;

use super::chart::{Slack, States};
use super::row::{self, Cell, Item, Time};
use super::sequent::Search;
use super::shape::{Spine, Typed};
use crate::base::limits::Limit;

impl Search<'_> {
    pub fn may_open_product(&self, row: &[Cell]) -> bool {
        row::newest(row) > Time::OLD
            && row.iter().any(|cell| match cell.item {
                Item::Words(from, to) => !self.words.products.starting(from, to).is_empty(),
                Item::Hypothesis(typed, _) => self.shapes[typed.shape].gives_product,
                Item::Hole => false,
            })
    }

    /// Opens each product that may come next, or none.
    pub fn open_products(
        &mut self,
        row: &[Cell],
        goal: Typed,
        proofs: &mut States,
    ) -> Result<(), Limit> {
        let (words, now, is_loose) = (Rc::clone(&self.words), row::newest(row), self.is_loose);
        // A word that is a product as it stands can be opened now or never.
        let needs_opening = |cell: &Cell| match cell.item {
            Item::Words(from, to) => words.bare_products.iter().any(|at| (from..to).contains(at)),
            _ => false,
        };
        if !row.iter().any(needs_opening) {
            let as_it_is = row.iter().map(|cell| Cell::new(cell.item, Time::OLD)).collect();
            if let Some(premise) = self.look_up(as_it_is, goal)? {
                let start = self.start_without_word(None);
                self.conclude(&[start], &[premise], proofs)?;
            }
        }
        let gives_product = |search: &Self, spine: &Spine| search.shapes.is_product(spine.result);
        self.for_each_head(row, &words.products, &gives_product, &mut |search, head| {
            let (result, passed) = (head.spine.result, head.cell.passed);
            let product = Typed { port: result.port.after(head.port), ..result };
            for (mut rest, heads) in search.grow(head)? {
                if rest.newest <= passed || rest.left.iter().any(needs_opening) {
                    continue;
                }
                if !is_loose {
                    rest.left.iter_mut().for_each(|cell| cell.passed = now);
                }
                let born = if is_loose { Time::NEW } else { Time(now.0.saturating_add(1)) };
                let parts = row::filled(&search.assume(product, born), &rest.middle);
                let row = row::joined(&[&rest.left, &parts, &rest.right]);
                if let Some(premise) = search.look_up(row, goal)? {
                    let slack = Slack { forgets: is_loose, chooses: true };
                    search.conclude(&heads, &[premise.with(slack)], proofs)?;
                }
            }
            Ok(())
        })
    }
}
