//! Runs the machine with no table, trying every move. This takes exponential time.

use std::sync::Arc;

use super::{Calculus, Machine, Move, Net, Structure};
use crate::base::limits::{Limit, Meter};
use crate::search::lattice::{Lattice, Vertex};

/// Every net, cheapest first.
pub(crate) fn all_runs(
    lattice: &Arc<Lattice>,
    calculus: Calculus,
    meter: &mut Meter,
) -> Result<Vec<Structure>, Limit> {
    let most_leaves = most_leaves_after(lattice);
    let mut runs = Vec::new();
    let mut size = 0;
    // Each choice point is a state, and the moves from it that are still to be tried.
    let mut points = vec![(
        Machine::new(lattice, calculus),
        lattice.choices(Vertex::START).map(Move::Start).collect::<Vec<_>>(),
    )];
    while let Some((state, untried)) = points.last_mut() {
        meter.tick(16)?;
        let next = untried.pop();
        let state = if untried.is_empty() {
            points.pop().map(|(state, _)| state)
        } else {
            Some(state.clone())
        };
        let (Some(next), Some(mut state)) = (next, state) else { continue };
        if !state.make(next)
            || state.main.len() > state.auxiliary.len() + most_leaves[state.vertex.0]
        {
            continue;
        }
        let moves = match next {
            Move::End => {
                let net: Net = state.into_net(lattice);
                let moves = net.moves();
                size += moves.len();
                meter.check_size(size)?;
                runs.push((net.cost(), Structure::of_run(&moves)));
                continue;
            }
            _ if state.may_reduce() => vec![Move::Shift, Move::Reduce],
            _ if !state.auxiliary.is_empty() => vec![Move::Shift],
            _ if state.vertex == lattice.end => vec![Move::End],
            _ => lattice.choices(state.vertex).map(Move::Lex).collect(),
        };
        points.push((state, moves));
    }
    runs.sort_by_key(|(cost, _)| *cost);
    Ok(runs.into_iter().map(|(_, structure)| structure).collect())
}

/// For each vertex, the most leaves that the words after it can bring.
fn most_leaves_after(lattice: &Lattice) -> Vec<usize> {
    let mut most = vec![0; lattice.end.0 + 1];
    for word in lattice.words.iter().rev() {
        let longest = word
            .senses
            .iter()
            .flat_map(|sense| sense.frames.iter())
            .map(|frame| frame.leaves.len())
            .max();
        most[word.from.0] = most[word.from.0].max(longest.unwrap_or(0) + most[word.to.0]);
    }
    most
}
