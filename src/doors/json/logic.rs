//! Values in a model, and entailments.

use serde_json::{Value, json};

use super::{Map, Object};
use crate::base::error::Error;
use crate::meaning::logic::{self, Decision, Finding, Line, Model, Problem, Reasoner, Statement};
use crate::views::figure::terminal::Style;

fn statement(statement: &Statement, style: Style) -> Value {
    json!({
        "input": statement.input,
        "reading": statement.reading,
        "term": statement.term.styled(style),
        "formula": statement.formula.styled(style),
    })
}

/// What [`values`] puts in. Start from `Evaluate::default()`, and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Evaluate {
    /// How many readings.
    pub most: usize,
    /// How terms are spelt.
    pub style: Style,
    /// Whether each value has its `work`.
    pub work: bool,
}

impl Default for Evaluate {
    fn default() -> Self {
        Self { most: 10, style: Style::default(), work: false }
    }
}

/// The value of each reading of the input in a model.
///
/// # Errors
/// As for [`Reasoner::statements`] and [`Reasoner::evaluate`].
pub fn values(
    reasoner: &Reasoner<'_>,
    model: &Model,
    input: &str,
    options: &Evaluate,
    object: &mut impl Object,
) -> Result<(), Error> {
    let Evaluate { most, style, work } = *options;
    let statements = reasoner.statements(input, most.saturating_add(1))?;
    object.field("complete", statements.len() <= most);
    object.list("readings");
    for statement in statements.iter().take(most) {
        let mut fields = value(statement, &reasoner.evaluate(statement, model)?, style);
        if work {
            let finding = |Finding { depth, case, term, value, reason }: Finding| {
                let term = term.styled(style);
                json!({ "depth": depth, "case": case, "term": term, "value": value, "reason": reason })
            };
            let explanation = reasoner.explain(statement, model)?;
            fields.field("work_complete", explanation.is_complete);
            fields.field("work", explanation.findings.into_iter().map(finding).collect::<Vec<_>>());
        }
        object.item(fields);
    }
    Ok(())
}

/// One of those readings.
pub(crate) fn value(statement: &Statement, value: &logic::Value, style: Style) -> Map {
    let mut fields = Map::new();
    fields.field("term", statement.term.styled(style));
    fields.field("formula", statement.formula.styled(style));
    fields.field("value", value);
    if let logic::Value::Undefined(why) = value {
        fields.field("undefined", why);
    }
    fields
}

/// A problem and its answer, with the proof or the models.
pub fn decision(problem: &Problem, decision: &Decision, style: Style, object: &mut impl Object) {
    object.field("answer", decision.answer);
    let premises: Vec<Value> = problem.premises.iter().map(|it| statement(it, style)).collect();
    object.field("premises", premises);
    object.field("hypothesis", statement(&problem.hypothesis, style));
    if let Some(proof) = &decision.proof {
        let line = |line: &Line| {
            json!({
                "number": line.number,
                "formula": line.styled(style),
                "rule": line.rule,
                "from": line.from,
                "reason": line.reason,
                "supposed": line.supposed,
            })
        };
        object.field("proof", proof.lines().iter().map(line).collect::<Vec<_>>());
        object.field("postulates", proof.postulates().collect::<Vec<_>>());
    }
    for (name, model) in [("model", &decision.model), ("countermodel", &decision.countermodel)] {
        if let Some(model) = model {
            object.field(name, model.to_string());
        }
    }
    if let Some(remark) = &decision.remark {
        object.field("remark", object.adapted(remark));
    }
}

/// The answer for the first readings, and under `readings` that for each choice of them.
pub fn decisions(all: &[(Problem, Decision)], style: Style, object: &mut impl Object) {
    if let Some((problem, first)) = all.first() {
        decision(problem, first, style, object);
    }
    object.list("readings");
    for (problem, each) in all {
        let mut fields = Map::new();
        decision(problem, each, style, &mut fields);
        if let Some(remark) = &each.remark {
            fields.field("remark", object.adapted(remark));
        }
        object.item(fields);
    }
}
