//! Types without their variables, which is all that the search's memo is keyed by.

use std::ops::Index;
use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::balance::Balance;
use super::pattern::{Interner, Outline, Port};
use crate::base::limits::deep;
use crate::language::frame::{Frame, NodeId, Polarity};
use crate::language::term::Name;
use crate::language::types::{Connective, Sort, Unary};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct ShapeId(u32);

/// The name of an atom, numbered as it is met.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct NameId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct OutlineId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Form<Part> {
    /// With no name where that is left to unification.
    Atom(Option<NameId>, OutlineId),
    Binary(Connective, [Part; 2]),
    Unary(Unary, Part),
}

pub(super) struct Shape {
    form: Form<ShapeId>,
    polarity: Polarity,
    pub leaves: u32,
    pub sort: Sort,
    pub balance: Balance,
    /// Whether it is a product or a bridge, or gives one in the end.
    pub gives_product: bool,
}

/// A subtype of a sequent: its shape, and the port of its first leaf.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Typed {
    pub shape: ShapeId,
    pub port: Port,
}

/// Where a head finds an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
    Inside,
    Around,
}

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub side: Side,
    /// None for `ˇ`, which takes nothing into its hole. The port counts from the head's first.
    pub argument: Option<Typed>,
    /// Whether it must take all that is left on the left, and on the right.
    pub is_last: [bool; 2],
}

/// The way from an input type to its final result.
pub(super) struct Spine {
    pub steps: Vec<Step>,
    pub result: Typed,
    /// Whether anything may stand on the head's left, and on its right.
    pub reaches: [bool; 2],
}

#[derive(Default)]
pub(super) struct Shapes {
    shapes: Vec<Shape>,
    ids: FxHashMap<(Form<ShapeId>, Polarity), ShapeId>,
    names: FxHashMap<Name, NameId>,
    outlines: Interner<Outline>,
    spines: FxHashMap<ShapeId, Rc<Spine>>,
}

impl Index<ShapeId> for Shapes {
    type Output = Shape;

    fn index(&self, ShapeId(index): ShapeId) -> &Shape {
        &self.shapes[index as usize]
    }
}

impl Shapes {
    pub fn name(&mut self, name: &str) -> NameId {
        let next = NameId(self.names.len());
        *self.names.entry(name.into()).or_insert(next)
    }

    pub fn of(&mut self, frame: &Frame, id: NodeId) -> ShapeId {
        let node = &frame[id];
        let form = match node.split {
            Some((connective, parts)) => {
                Form::Binary(connective, parts.map(|part| deep(|| self.of(frame, part))))
            }
            None => {
                let atom = &frame.leaves[node.leaves.start].atom;
                let outline = OutlineId(self.outlines.number(Outline::of(atom, frame)));
                Form::Atom(atom.name().map(|name| self.name(name)), outline)
            }
        };
        let bare = self.intern(form, node.polarity);
        let prefixed = |part, &unary| self.intern(Form::Unary(unary, part), node.polarity);
        node.prefixes.iter().rfold(bare, prefixed)
    }

    fn intern(&mut self, form: Form<ShapeId>, polarity: Polarity) -> ShapeId {
        if let Some(&known) = self.ids.get(&(form, polarity)) {
            return known;
        }
        let (leaves, sort, balance, gives_product) = match form {
            Form::Atom(name, _) => (1, Ok(Sort::Whole), Balance::of_leaf(name, polarity), false),
            Form::Unary(unary, part) => {
                let Shape { leaves, sort, balance, gives_product, .. } = self[part];
                (leaves, unary.sort(sort), balance, gives_product || unary == Unary::Bridge)
            }
            Form::Binary(connective, parts) => {
                let [a, b] = parts.map(|part| &self[part]);
                let gives = connective.function([a, b]).is_none_or(|(_, it)| it.gives_product);
                let sort = connective.sort([a.sort, b.sort]);
                (a.leaves + b.leaves, sort, a.balance + b.balance, gives)
            }
        };
        let sort = sort.expect("the reader refuses an ill-sorted type");
        let id = ShapeId(self.shapes.len() as u32);
        self.shapes.push(Shape { form, polarity, leaves, sort, balance, gives_product });
        self.ids.insert((form, polarity), id);
        id
    }

    /// The outermost connective, and the parts in written order.
    pub fn form(&self, Typed { shape, port }: Typed) -> Form<Typed> {
        match self[shape].form {
            Form::Atom(name, outline) => Form::Atom(name, outline),
            Form::Unary(unary, shape) => Form::Unary(unary, Typed { shape, port }),
            Form::Binary(connective, [left, right]) => {
                let [first, second] = match self[shape].polarity {
                    Polarity::Input => [0, self[left].leaves],
                    Polarity::Output => [self[right].leaves, 0],
                };
                let part = |shape, offset| Typed { shape, port: port.plus(offset) };
                Form::Binary(connective, [part(left, first), part(right, second)])
            }
        }
    }

    pub fn outline(&self, OutlineId(outline): OutlineId) -> &Outline {
        self.outlines.get(outline)
    }

    /// Writes the outline of each leaf at its port.
    pub fn outlines(&self, typed: Typed, ports: &mut [Option<OutlineId>]) {
        match self.form(typed) {
            Form::Atom(_, outline) => ports[typed.port.leaf()] = Some(outline),
            Form::Unary(_, part) => deep(|| self.outlines(part, ports)),
            Form::Binary(_, parts) => {
                parts.into_iter().for_each(|it| deep(|| self.outlines(it, ports)))
            }
        }
    }

    pub fn has_hole(&self, typed: Typed) -> bool {
        self[typed.shape].sort == Sort::Holed
    }

    /// Whether a hypothesis of this type falls into its parts at once.
    pub fn is_product(&self, typed: Typed) -> bool {
        match self[typed.shape].form {
            Form::Binary(connective, _) => connective.is_product(),
            Form::Unary(unary, _) => unary == Unary::Bridge,
            Form::Atom(..) => false,
        }
    }

    /// Whether some head could give a product with nothing before, or after, its hole.
    pub fn has_loose_product(&mut self) -> bool {
        (0..self.shapes.len() as u32).map(ShapeId).any(|shape| {
            self[shape].polarity == Polarity::Input
                && self[shape].gives_product
                && self.spine(shape).steps.iter().any(|step| {
                    matches!(step.side, Side::Left | Side::Right)
                        && step.argument.is_some_and(|argument| self.has_hole(argument))
                })
        })
    }

    /// What a head takes on its left has no bearing on what it takes on its right, so the smaller
    /// argument goes first. It is the quicker to fail, and the other's hypotheses are then never made.
    fn easiest_first(&self, steps: &[Step]) -> Vec<Step> {
        let is_plain = |step: &Step| {
            matches!(step.side, Side::Left | Side::Right)
                && step.argument.is_some_and(|argument| !self.has_hole(argument))
        };
        let size = |step: &Step| step.argument.map(|argument| self[argument.shape].leaves);
        let runs = steps.chunk_by(|a, b| is_plain(a) && is_plain(b)).flat_map(|run| {
            let (left, others): (Vec<Step>, Vec<_>) =
                run.iter().partition(|it| it.side == Side::Left);
            left.into_iter().merge_by(others, |a, b| size(a) <= size(b))
        });
        runs.collect()
    }

    pub fn spine(&mut self, shape: ShapeId) -> Rc<Spine> {
        if let Some(known) = self.spines.get(&shape) {
            return Rc::clone(known);
        }
        let (mut steps, mut result) = (Vec::new(), Typed { shape, port: Port::outer(0) });
        loop {
            let (side, argument, next) = match self.form(result) {
                Form::Unary(Unary::Split, next) => (Side::Inside, None, next),
                Form::Binary(Connective::Under, [a, next]) => (Side::Left, Some(a), next),
                Form::Binary(Connective::Over, [next, a]) => (Side::Right, Some(a), next),
                Form::Binary(Connective::Up, [next, a]) => (Side::Inside, Some(a), next),
                Form::Binary(Connective::Down, [a, next]) => (Side::Around, Some(a), next),
                _ => break,
            };
            steps.push(Step { side, argument, is_last: [false; 2] });
            result = next;
        }
        let mut steps = self.easiest_first(&steps);
        // A product need not cover its row.
        let mut reaches = [self[shape].gives_product; 2];
        for step in steps.iter_mut().rev() {
            step.is_last = reaches.map(|later| !later);
            reaches[0] |= matches!(step.side, Side::Left | Side::Around);
            reaches[1] |= matches!(step.side, Side::Right | Side::Around);
        }
        Rc::clone(self.spines.entry(shape).or_insert(Rc::new(Spine { steps, result, reaches })))
    }
}
