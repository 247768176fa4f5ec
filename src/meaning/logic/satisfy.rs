//! Runs a query in a structure.

use std::ops::ControlFlow;

use super::effort::{Effort, Stop};
use super::query::{Argument, Exists, Plan, Query};
use super::structure::{Element, Structure, Tuple};
use crate::base::limits::deep;

pub(super) struct Run<'r> {
    structure: &'r Structure,
    effort: &'r mut Effort,
    /// By slot.
    values: Vec<Element>,
}

type Visit<'v> = dyn FnMut(&[Element]) -> ControlFlow<()> + 'v;

impl<'r> Run<'r> {
    /// `free` gives the values of the plan's free variables.
    pub fn new(plan: &Plan, free: &[Element], of: &'r Structure, effort: &'r mut Effort) -> Self {
        let mut values = free.to_vec();
        values.resize(plan.slots, 0);
        Self { structure: of, effort, values }
    }

    fn value(&self, argument: &Argument) -> Element {
        match argument {
            Argument::Slot(slot) => self.values[*slot],
            Argument::Applied(id, arguments) => self.structure.value(*id, &self.tuple(arguments)),
        }
    }

    fn tuple(&self, arguments: &[Argument]) -> Tuple {
        arguments.iter().map(|argument| self.value(argument)).collect()
    }

    /// Whether it holds when the variables under no negation take values below `horizon`.
    pub fn holds(&mut self, query: &Query, horizon: Element) -> Result<bool, Stop> {
        let size = self.structure.size;
        Ok(match query {
            Query::Holds(id, arguments) => self.structure.holds(*id, &self.tuple(arguments)),
            Query::Equal([left, right]) => self.value(left) == self.value(right),
            Query::Not(inner) => !self.holds(inner, size)?,
            Query::Iff(sides) => self.holds(&sides[0], size)? == self.holds(&sides[1], size)?,
            Query::All(parts) => {
                self.effort.note(parts.len() / 4);
                for part in parts {
                    if !self.holds(part, horizon)? {
                        return Ok(false);
                    }
                }
                true
            }
            Query::Exists(exists) => {
                let wanted = exists.members.len();
                deep(|| self.fitting(exists, wanted, horizon))?.len() == wanted
            }
        })
    }

    /// The first things that fit the first member, up to `most`.
    fn fitting(&mut self, exists: &Exists, most: usize, horizon: Element) -> Result<Tuple, Stop> {
        let (slot, body) = &exists.members[0];
        let mut found = Tuple::new();
        for element in 0..horizon {
            self.effort.spend(1)?;
            self.values[*slot] = element;
            if self.holds(body, horizon)? {
                found.push(element);
                if found.len() == most {
                    break;
                }
            }
        }
        Ok(found)
    }

    /// Shows `visit` values below `horizon` that make the query true, until it has had enough.
    /// A group of variables that are counted together is given only its first values.
    pub fn solutions(
        &mut self,
        query: &Query,
        horizon: Element,
        visit: &mut Visit<'_>,
    ) -> Result<(), Stop> {
        if self.holds(query, horizon)? {
            let _ = self.complete(vec![query], horizon, visit)?;
        }
        Ok(())
    }

    /// Every goal is known to hold, so no choice is a dead end.
    fn complete(
        &mut self,
        mut goals: Vec<&Query>,
        horizon: Element,
        visit: &mut Visit<'_>,
    ) -> Result<ControlFlow<()>, Stop> {
        while let Some(goal) = goals.pop() {
            match goal {
                Query::All(parts) => goals.extend(parts),
                Query::Exists(exists) if exists.members.len() > 1 => {
                    let found = self.fitting(exists, exists.members.len(), horizon)?;
                    for ((slot, body), element) in exists.members.iter().zip(found) {
                        self.values[*slot] = element;
                        goals.push(body);
                    }
                }
                Query::Exists(exists) => {
                    let (slot, body) = &exists.members[0];
                    goals.push(body);
                    for element in self.fitting(exists, usize::MAX, horizon)? {
                        self.values[*slot] = element;
                        if deep(|| self.complete(goals.clone(), horizon, visit))?.is_break() {
                            return Ok(ControlFlow::Break(()));
                        }
                    }
                    return Ok(ControlFlow::Continue(()));
                }
                _ => {}
            }
        }
        Ok(visit(&self.values))
    }
}
