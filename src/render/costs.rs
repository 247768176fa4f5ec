//! Why a reading has its rank: the costs that it does not share with the first.

use itertools::{EitherOrBoth, Itertools};

use crate::lexicon::Weight;
use crate::net::Net;
use crate::rank::{Item, Judge, Order};

/// The first reading has no rival, and lists all of its own.
pub(super) fn rows(net: &Net, order: &Order) -> Vec<Vec<String>> {
    let is_other =
        |first: &&Net| first.partners != net.partners || !first.choices().eq(net.choices());
    let rival = order.first.get().filter(is_other);
    let row = |what: &str, judge: &str, own: String, other: String| {
        let cells = [what.to_owned(), judge.to_owned(), own, other];
        cells.into_iter().take(3 + usize::from(rival.is_some())).collect_vec()
    };
    let spelt =
        |cost: Option<Weight>| cost.map(|it| format!("{:.3}", it.value())).unwrap_or_default();
    let mut rows = vec![row("cost of", "from", "this".to_owned(), "first".to_owned())];
    let bills = order
        .bill(net)
        .into_iter()
        .merge_join_by(rival.iter().flat_map(|first| order.bill(first)), |(a, _), (b, _)| a.cmp(b));
    for pair in bills {
        let (own, other) = pair.as_ref().map_any(|it| it.1, |it| it.1).left_and_right();
        let (Item { what, judge, .. }, _) = EitherOrBoth::into_left(pair);
        if own.unwrap_or_default() != other.unwrap_or_default() {
            let judge = if judge == Judge::Model { "model" } else { "lexicon" };
            rows.push(row(&what, judge, spelt(own), spelt(other)));
        }
    }
    let (own, other) = (order.cost(net), rival.map(|first| order.cost(first)).unwrap_or_default());
    rows.push(row("total", "", spelt(Some(own.weight)), spelt(Some(other.weight))));
    rows.push(row("load, which breaks a tie", "", own.load.to_string(), other.load.to_string()));
    rows
}
