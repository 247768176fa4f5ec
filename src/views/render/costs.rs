//! Why a reading has its rank: the costs that it does not share with the first.

use itertools::Itertools;

use super::shown::{Detail, Shown};
use crate::lexicon::{Origin, Weight};
use crate::search::net::Net;
use crate::search::rank::{Item, Judge, Order, Subject};
use crate::views::figure::Ledger;
use crate::views::figure::terminal::Style;

/// The first reading has no rival, and lists all of its own.
pub(super) fn ledger(net: &Shown<'_>, order: &Order, style: Style) -> Ledger {
    let is_other =
        |first: &&Net| first.partners != net.partners || !first.choices().eq(net.choices());
    let rival = order.first.get().filter(is_other).map(|first| Shown::new(first, net.detail));
    let spelt = |cost: Weight| format!("{:.3}", cost.value());
    let weights = |own: Option<Weight>, other: Option<Weight>| {
        let more = own.unwrap_or_default() - other.unwrap_or_default();
        let sign = if more > Weight::ZERO { "+" } else { "" };
        let [own, other] = [own, other].map(|cost| cost.map(spelt).unwrap_or_default());
        [own, other, format!("{sign}{}", spelt(more))]
    };
    let numbers = if rival.is_some() { 3 } else { 1 };
    let row = |labels: [String; 2], costs: [String; 3]| {
        labels.into_iter().chain(costs.into_iter().take(numbers)).collect_vec()
    };
    let heading = ["this", "first", "more"].map(str::to_owned);
    let mut rows = vec![row(["cost of", "from"].map(str::to_owned), heading)];
    let others = rival.iter().flat_map(|first| order.bill(first));
    for pair in order.bill(net).into_iter().merge_join_by(others, |(a, _), (b, _)| a.cmp(b)) {
        let (own, other) = pair.as_ref().map_any(|it| it.1, |it| it.1).left_and_right();
        if own.unwrap_or_default() != other.unwrap_or_default() {
            let payer = rival.as_ref().filter(|_| own.is_none()).unwrap_or(net);
            rows.push(row(labels(&pair.into_left().0, payer, style), weights(own, other)));
        }
    }
    let (own, other) = (order.cost(net), rival.map(|it| order.cost(&it)).unwrap_or_default());
    let label = |text: &str| [text.to_owned(), String::new()];
    rows.push(row(label("total"), weights(Some(own.weight), Some(other.weight))));
    let more = match i128::from(own.load) - i128::from(other.load) {
        0 => "0".to_owned(),
        more => format!("{more:+}"),
    };
    rows.push(row(label("load, for a tie"), [own.load.to_string(), other.load.to_string(), more]));
    Ledger { rows, numbers, totals: 2 }
}

/// What a cost is for, and where it comes from.
fn labels(item: &Item, net: &Shown<'_>, style: Style) -> [String; 2] {
    let word = match &item.subject {
        Subject::Entry { word, .. } => *word,
        Subject::Other(what) => return [what.clone(), "model".to_owned()],
    };
    let token = net.tokens.iter().position(|token| token.choice.word as usize == word).unwrap_or(0);
    let entry = net.entry(token);
    let what = match net.detail {
        _ if token == 0 => "the goal".to_owned(),
        Detail::Brief => format!("{} : {}", entry.word, net.word_term(token).styled(style)),
        Detail::Full => format!("{} : {}", entry.word, entry.term.styled(style)),
    };
    let from = match entry.place.as_ref().filter(|_| entry.origin != Origin::Given) {
        _ if item.judge == Judge::Model => "model".to_owned(),
        Some(place) => format!("{}:{}", place.source.name(), place.locate().line),
        None => "lexicon".to_owned(),
    };
    [what, from]
}
