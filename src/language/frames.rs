//! The frames of one type, one for each instance.
//!
//! A set of eight optional members has 109,601 orders, and a sentence uses one or two of them. So
//! where a large set is *plain*, an order is unfolded only when it is asked for. Plain means that
//! its members are atoms with no variables, and that the type has no par and no other choice. A
//! leaf then looks the same in every order, but for being first or last, and the table can lay out
//! the orders from a few short frames.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use smallvec::SmallVec;

use crate::base::limits::Limit;
use crate::language::frame::{Frame, Gap, Polarity};
use crate::language::types::{
    ArgumentOrder, Connective, Constraint, Member, Relevance, Signature, Type,
};

/// Fewer orders are unfolded at once.
const MANY: usize = 300;

/// Cloning is cheap. To use it as a slice unfolds every frame.
#[derive(Clone, Debug, Default)]
pub(crate) struct Frames(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    all: OnceLock<Box<[Frame]>>,
    set: Option<PlainSet>,
}

/// The indices of the members that are taken, in turn.
pub(crate) type Order = SmallVec<[u8; 8]>;

#[derive(Debug)]
pub(crate) struct PlainSet {
    pub slash: Connective,
    pub members: Vec<Member>,
    result: Arc<Type>,
    signature: Signature,
    relevance: Relevance,
    /// By the index of the frame.
    pub orders: Vec<Order>,
    unfolded: Vec<OnceLock<Box<Frame>>>,
}

impl Frames {
    pub fn of(
        ty: &Type,
        polarity: Polarity,
        signature: &Signature,
        relevance: &Relevance,
    ) -> Result<Self, Limit> {
        ty.check_instance_count()?;
        if let Some(set) =
            PlainSet::of(ty, signature, relevance).filter(|_| polarity == Polarity::Input)
        {
            return Ok(Self(Arc::new(Shared { all: OnceLock::new(), set: Some(set) })));
        }
        let instances = ty.instances(signature, relevance)?;
        Ok(instances.into_iter().map(|instance| Frame::unfold(instance, polarity)).collect())
    }

    pub fn plain_set(&self) -> Option<&PlainSet> {
        self.0.set.as_ref()
    }

    pub fn len(&self) -> usize {
        self.plain_set().map_or_else(|| self.deref().len(), |set| set.orders.len())
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn frame(&self, index: usize) -> &Frame {
        match self.plain_set() {
            Some(set) => {
                set.unfolded[index].get_or_init(|| Box::new(set.unfold(&set.orders[index])))
            }
            None => &self.deref()[index],
        }
    }

    pub fn is_planar(&self) -> bool {
        self.plain_set().is_some() || self.iter().all(|frame| frame.is_planar)
    }

    /// Over all the frames.
    pub fn leaves(&self) -> usize {
        let Some(set) = self.plain_set() else {
            return self.iter().map(|it| it.leaves.len()).sum();
        };
        let rest = self.frame(0).leaves.len() - set.orders[0].len();
        set.orders.iter().map(|order| order.len() + rest).sum()
    }

    /// What tells it from all others, for as long as a clone is kept.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }
}

impl Deref for Frames {
    type Target = [Frame];

    fn deref(&self) -> &[Frame] {
        let sets = self.0.set.iter();
        let unfold = || sets.flat_map(|set| set.orders.iter().map(|it| set.unfold(it))).collect();
        self.0.all.get_or_init(unfold)
    }
}

impl FromIterator<Frame> for Frames {
    fn from_iter<I: IntoIterator<Item = Frame>>(frames: I) -> Self {
        Self(Arc::new(Shared { all: Box::from_iter(frames).into(), set: None }))
    }
}

impl PlainSet {
    fn of(ty: &Type, signature: &Signature, relevance: &Relevance) -> Option<Self> {
        let Type::Set(slash, members, result) = ty else { return None };
        if ty.instance_count() < MANY || result.instance_count() > 1 || result.has_set() {
            return None;
        }
        let mut set = Self {
            slash: *slash,
            members: members.clone(),
            result: Arc::clone(result),
            signature: signature.clone(),
            relevance: relevance.clone(),
            orders: Vec::new(),
            unfolded: Vec::new(),
        };
        let is_atom = |member: &Member| matches!(&member.ty, Type::Atom(_, items) if items.iter().all(|it| matches!(it, Constraint::Is(..))));
        let is_plain =
            |it: Frame| it.is_planar && it.leaves.iter().all(|leaf| leaf.gap != Gap::Par);
        let whole = (0..members.len() as u8).collect_vec();
        if !members.iter().all(is_atom) || !set.try_unfold(&whole).is_some_and(is_plain) {
            return None;
        }
        let choices = whole.iter().map(|&member| match members[usize::from(member)].optional {
            true => vec![Some(member), None],
            false => vec![Some(member)],
        });
        for taken in choices.multi_cartesian_product() {
            let mut waiting = taken.into_iter().flatten().collect();
            add_orders(&mut Order::new(), &mut waiting, &mut set.orders);
        }
        set.unfolded.resize_with(set.orders.len(), OnceLock::new);
        Some(set)
    }

    /// The frame that takes these members, which may be any, and may repeat.
    pub fn unfold(&self, order: &[u8]) -> Frame {
        self.try_unfold(order).expect("what unfolds with every member unfolds with some")
    }

    fn try_unfold(&self, order: &[u8]) -> Option<Frame> {
        let ty = order.iter().rfold(Arc::clone(&self.result), |result, &member| {
            let argument = Arc::new(self.members[usize::from(member)].ty.clone());
            Arc::new(match self.slash {
                Connective::Over => Type::Binary(self.slash, result, argument),
                _ => Type::Binary(self.slash, argument, result),
            })
        });
        let mut instance = ty.instances(&self.signature, &self.relevance).ok()?.pop()?;
        let written = 0..self.members.len() as u8;
        let turns = written.clone().map(|member| order.iter().position(|&it| it == member));
        instance.order =
            (!written.eq(order.iter().copied())).then(|| ArgumentOrder(turns.collect()));
        Some(Frame::unfold(instance, Polarity::Input))
    }
}

/// Every way to go on from `order` with all that are waiting.
fn add_orders(order: &mut Order, waiting: &mut Order, orders: &mut Vec<Order>) {
    if waiting.is_empty() {
        orders.push(order.clone());
    }
    for index in 0..waiting.len() {
        order.push(waiting.remove(index));
        add_orders(order, waiting, orders);
        waiting.insert_many(index, order.pop());
    }
}
