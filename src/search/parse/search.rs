//! Chooses the search for a lattice, and what ranks the nets that it finds.

use std::sync::Arc;

use super::readings::Found;
use super::{Options, Ranking, Search};
use crate::base::limits::{Limit, Meter};
use crate::lexicon::{Lexicon, Model};
use crate::search::displacement;
use crate::search::forest::Count;
use crate::search::lattice::Lattice;
use crate::search::net;
use crate::search::rank::{Order, Scores};
use crate::search::table::{Memo, Packed};

fn model(lexicon: &Lexicon, options: Options) -> Option<&Arc<Model>> {
    lexicon.model.as_ref().filter(|_| options.ranking == Ranking::Model)
}

/// A new memo for searches with this lexicon.
pub(super) fn memo(lexicon: &Lexicon, options: Options) -> Memo {
    match model(lexicon, options) {
        Some(_) => Memo::with_parts(options.calculus, lexicon.heads),
        None => Memo::new(options.calculus),
    }
}

/// A sequent has no lexicon.
pub(super) fn search(
    lattice: &Arc<Lattice>,
    lexicon: Option<&Lexicon>,
    options: Options,
    memo: &mut Memo,
    meter: &mut Meter,
) -> Result<Found, Limit> {
    let order = |nets: &Count, meter: &mut Meter| {
        let ranked = lexicon.filter(|_| nets.to_u64().is_none_or(|nets| nets > 1));
        let scores =
            ranked.and_then(|it| Some(Scores::new(lattice, it, model(it, options)?, meter)));
        Ok::<_, Limit>(Order { scores: scores.transpose()?, ..Order::default() })
    };
    Ok(match options.search {
        _ if !lattice.unknown.is_empty() => Found::default(),
        _ if !lattice.is_planar() => {
            let Some(packed) = displacement::Packed::new(lattice, options.calculus, meter)? else {
                return Ok(Found::default());
            };
            let order = order(&packed.proofs, meter)?;
            let costs = order.scores.as_ref().map(Scores::of_links);
            let (nets, runs) = packed.nets(costs, options.limits, meter)?;
            Found { nets, runs, order }
        }
        Search::Table => {
            let Some(packed) = Packed::new(lattice, memo, meter)? else {
                return Ok(Found::default());
            };
            let (nets, order) = (packed.count.clone(), order(&packed.count, meter)?);
            let costs = order.scores.as_ref().map(Scores::of_links).map(|mut cost| {
                packed.links(memo).map(|(link, ends)| (link, cost(&ends))).collect::<Vec<_>>()
            });
            Found { nets, runs: Box::new(packed.runs(costs.unwrap_or_default()).map(Ok)), order }
        }
        Search::Backtracking => {
            let mut runs = net::all_runs(lattice, options.calculus, meter)?;
            let nets = Count::from(runs.len() as u64);
            let order = order(&nets, meter)?;
            if order.scores.is_some() {
                let net = |run: &_| net::Net::checked(lattice, options.calculus, run);
                runs.sort_by_cached_key(|run| net(run).map(|net| order.cost(&net)));
            }
            Found { nets, runs: Box::new(runs.into_iter().map(Ok)), order }
        }
    })
}
