//! Values in a model, and entailments.

use itertools::Itertools;
use serde_json::{Value, json};

use super::{Playground, Reply, Request, or_why_not, preformatted, with_field};
use crate::base::error::Error;
use crate::base::text::Diagnostic;
use crate::doors::json::{self, Object};
use crate::meaning::logic::{Decision, Model, Postulates, Problem, Reasoner, Statement, Syntax};
use crate::views::figure::html;
use crate::views::figure::terminal::Style;

impl Playground {
    /// Beside formulas, the lexicon gives only its postulates.
    fn reason(
        &self,
        request: &Request,
        reply: &mut Reply,
        work: impl FnOnce(&Reasoner<'_>, &mut Reply) -> Result<(), Error>,
    ) -> Result<(), Error> {
        json::input(&request.input, &mut reply.result);
        let Some(loaded) = self.load(request, reply).filter(|_| !request.is_blank()) else {
            return Ok(());
        };
        let reasoner = if request.formulas {
            Reasoner::for_terms(self.limits)
                .with_postulates(&Postulates::of(loaded.parser.lexicon()))
        } else {
            Reasoner::new(&loaded.parser)
        };
        work(&reasoner, reply)
    }

    pub(super) fn eval(&self, request: &Request, reply: &mut Reply) -> Result<(), Error> {
        let model = reply.unless_faulty(Model::from_text(&request.model));
        if let Some(model) = &model {
            // It stays in sight while the sentence is mended.
            reply.shown = json!({"index": 0, "views": [], "svg": model.to_svg().ok()});
        }
        self.reason(request, reply, |reasoner, reply| {
            model.map_or(Ok(()), |model| values(reasoner, &model, request, reply))
        })
    }

    pub(super) fn entails(&self, request: &Request, reply: &mut Reply) -> Result<(), Error> {
        self.reason(request, reply, |reasoner, reply| decisions(reasoner, request, reply))
    }
}

fn values(
    reasoner: &Reasoner<'_>,
    model: &Model,
    request: &Request,
    reply: &mut Reply,
) -> Result<(), Error> {
    let most = request.most();
    let mut statements = reasoner.statements(&request.input, most + 1)?;
    let is_complete = statements.len() <= most;
    statements.truncate(most);
    json::remarks(
        &statements.iter().flat_map(|it| it.remarks.clone()).collect_vec(),
        &mut reply.result,
    );
    reply.result.field("complete", is_complete);
    reply.result.list("readings");
    for statement in &statements {
        let value = reasoner.evaluate(statement, model)?;
        let mut item = json::value(statement, &value, Style::default());
        item.field("html", statement.formula.to_html());
        item.field("spelt", value.to_string());
        reply.result.item(item);
    }
    if let Some((index, statement)) = request.choose(&statements) {
        let work = reasoner.explain(statement, model);
        reply.shown["index"] = index.into();
        reply.shown["latex"] = json!(work.as_ref().ok().map(|work| work.to_latex()));
        let html = || or_why_not(work.map(|work| work.to_html()));
        reply.shown["views"] = json!([request.view("work", "Witnesses and counterexamples", html)]);
    }
    Ok(())
}

fn decisions(reasoner: &Reasoner<'_>, request: &Request, reply: &mut Reply) -> Result<(), Error> {
    let lines = request.premises.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
    let (premises, numbers): (Vec<&str>, Vec<usize>) = lines.unzip();
    let problems = if request.every {
        reasoner.problems(&premises, &request.input)
    } else {
        reasoner.problem(&premises, &request.input).map(|problem| vec![problem])
    };
    let mut problems = problems.or_else(|error| {
        // The error does not say which sentence it is about.
        for (premise, &line) in premises.iter().zip(&numbers) {
            if let Err(own) = reasoner.statements(premise, 1) {
                Error::from_all(
                    own.diagnostics().iter().map(|it| in_premises(it, line)).collect(),
                )?;
            }
        }
        Err(error)
    })?;
    let is_complete = problems.len() <= request.most();
    problems.truncate(request.most());
    let decided = problems.into_iter().map(|it| (reasoner.decide(&it), it)).collect_vec();
    let Some((index, (decision, problem))) = request.choose(&decided) else { return Ok(()) };

    json::decision(problem, decision, Style::default(), &mut reply.result);
    let own = problem.premises.iter().zip(numbers);
    let own = own.flat_map(|(it, line)| it.remarks.iter().map(move |it| in_premises(it, line)));
    let others = problem.hypothesis.remarks.iter().chain(&decision.remark).cloned();
    json::remarks(&own.chain(others).collect_vec(), &mut reply.result);
    if request.every {
        reply.result.field("complete", is_complete);
        reply.result.list("readings");
        for (decision, problem) in &decided {
            let premises = problem.premises.iter().map(|it| it.formula.to_html()).join("; ");
            let html = format!("{premises} ∴ {}", problem.hypothesis.formula.to_html());
            reply.result.item(with_field(json!({"answer": decision.answer}), "html", html));
        }
    }
    let views = views(reasoner, problem, decision, request);
    reply.shown = json!({"index": index, "latex": decision.to_latex(), "views": views});
    Ok(())
}

/// Each premise is read as an input of one line.
fn in_premises(diagnostic: &Diagnostic, line: usize) -> Diagnostic {
    let mut moved = diagnostic.clone();
    moved.move_to("premises", line);
    moved
}

fn views(
    reasoner: &Reasoner<'_>,
    problem: &Problem,
    decision: &Decision,
    request: &Request,
) -> Vec<Value> {
    let mut views = Vec::new();
    if !request.formulas {
        let row = |it: &Statement| {
            let rank = it.reading.unwrap_or(1).to_string();
            vec![it.input.trim().to_owned(), rank, it.formula.to_string()]
        };
        let heading = ["sentence", "reading", "formula"].map(str::to_owned).to_vec();
        let rows = [heading].into_iter().chain(problem.statements().map(row)).collect_vec();
        views.push(request.view("formulas", "Formulas", || html::table(&rows)));
    }
    if let Some(proof) = &decision.proof {
        views.push(request.view("proof", "Proof", || proof.to_html()));
    }
    for (name, title, model) in [
        ("model", "A model where it is true", &decision.model),
        ("countermodel", "A model where it is false", &decision.countermodel),
    ] {
        let draw = |model: &Model| or_why_not(model.to_svg()) + &preformatted(&model.to_string());
        views.extend(model.as_ref().map(|model| request.view(name, title, || draw(model))));
    }
    for (name, title, syntax) in [
        ("tptp", "For a TPTP prover", Syntax::Tptp),
        ("smtlib", "For an SMT solver", Syntax::Smtlib),
    ] {
        let text = || reasoner.export(problem, syntax).map(|text| preformatted(&text));
        views.push(request.view(name, title, || or_why_not(text())));
    }
    views
}
