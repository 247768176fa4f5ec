//! The criterion of Danos and Regnier: whichever one premise each par keeps, the net is a tree.

use petgraph::algo::{connected_components, is_cyclic_undirected};
use petgraph::graph::{NodeIndex, UnGraph};

use super::{Sequent, Type};

#[derive(Default)]
struct Structure {
    graph: UnGraph<(), ()>,
    /// In the order of the frame, with whether each is an input.
    leaves: Vec<(NodeIndex, bool)>,
    pars: Vec<(NodeIndex, [NodeIndex; 2])>,
}

impl Structure {
    fn unfold(&mut self, ty: &Type, input: bool) -> NodeIndex {
        let node = self.graph.add_node(());
        let (mut parts, is_par) = match ty {
            Type::Atom(..) => {
                self.leaves.push((node, input));
                return node;
            }
            Type::Under(a, b) => ([(a, !input), (b, input)], !input),
            Type::Over(b, a) => ([(b, input), (a, !input)], !input),
            Type::Product(a, b) => ([(a, input), (b, input)], input),
        };
        if !input {
            parts.reverse();
        }
        let parts = parts.map(|(part, input)| self.unfold(part, input));
        if is_par {
            self.pars.push((node, parts));
        } else {
            self.graph.extend_with_edges(parts.map(|part| (node, part)));
        }
        node
    }
}

pub fn is_proof_net(sequent: &Sequent, links: &[(usize, usize)]) -> bool {
    let mut net = Structure::default();
    net.unfold(&sequent.goal, false);
    sequent.antecedent.iter().for_each(|(ty, _)| _ = net.unfold(ty, true));
    net.graph.extend_with_edges(links.iter().map(|&(a, b)| (net.leaves[a].0, net.leaves[b].0)));
    let planar =
        itertools::iproduct!(links, links).all(|(a, b)| !(a.0 < b.0 && b.0 < a.1 && a.1 < b.1));
    let polarised = links.iter().all(|&(a, b)| net.leaves[a].1 != net.leaves[b].1);
    let is_tree = |switching: usize| {
        let mut graph = net.graph.clone();
        graph.extend_with_edges(
            net.pars
                .iter()
                .enumerate()
                .map(|(index, (par, parts))| (*par, parts[switching >> index & 1])),
        );
        connected_components(&graph) == 1 && !is_cyclic_undirected(&graph)
    };
    planar
        && polarised
        && 2 * links.len() == net.leaves.len()
        && (0..1 << net.pars.len()).all(is_tree)
}

#[test]
fn a_linking_that_is_no_proof_is_refused() {
    let [a, b] = [0, 1].map(Type::atom);
    let raised = Type::over(b.clone(), Type::under(a.clone(), b));
    let raising = Sequent { goal: raised.clone(), antecedent: vec![(a.clone(), String::new())] };
    assert!(is_proof_net(&raising, &[(0, 3), (1, 2)]) ^ is_proof_net(&raising, &[(0, 2), (1, 3)]));
    let lowering = Sequent { goal: a, antecedent: vec![(raised, String::new())] };
    assert!(!is_proof_net(&lowering, &[(0, 3), (1, 2)]));
}
