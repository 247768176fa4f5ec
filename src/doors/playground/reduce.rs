//! λ-terms, step by step.

use serde_json::json;

use super::{Playground, Reply, Request};
use crate::base::error::Error;
use crate::doors::json::{self, Object};
use crate::language::term::Term;
use crate::views::figure::terminal::Style;

impl Playground {
    pub(super) fn reduce(&self, request: &Request, reply: &mut Reply) -> Result<(), Error> {
        json::input(&request.input, &mut reply.result);
        if request.is_blank() {
            return Ok(());
        }
        let (term, remarks) = Term::read(&request.input)?;
        json::remarks(&remarks, &mut reply.result);
        let (normal, steps) = (term.normalise(&self.limits)?, term.reduction());
        json::reduced(&normal, steps.as_ref().ok(), Style::default(), &mut reply.result);
        reply.result.field("html", normal.to_html());
        let steps = steps?;
        let view = request.view("steps", "Reduction", || steps.to_html());
        reply.shown = json!({"index": 0, "latex": steps.to_latex(), "views": [view]});
        Ok(())
    }
}
