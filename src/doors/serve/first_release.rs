//! `POST /api/parse`, in the form that the first release gave it. The page now asks `/api/ask`.

use serde::Deserialize;
use serde_json::{Value, json};

use crate::doors::playground::{Reply, Request, Task};

const VIEWS: [&str; 5] = ["derivation", "sequent", "steps", "words", "profile"];

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Query {
    lexicon: String,
    sentence: String,
    allow_empty: bool,
    reading: usize,
}

impl From<Query> for Request {
    fn from(query: Query) -> Self {
        Self {
            task: Task::Parse,
            input: query.sentence,
            lexicon: query.lexicon,
            allow_empty: query.allow_empty,
            chosen: query.reading,
            views: VIEWS.map(str::to_owned).into(),
            ..Self::default()
        }
    }
}

pub(super) fn reshape(reply: Reply) -> Value {
    let (result, shown) = (Value::Object(reply.result.0), &reply.shown);
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let stopped = result.get("stopped").map(|why| json!({"severity": "limit", "message": why}));
    let remarks = list(result.get("why").unwrap_or(&result["diagnostics"]));
    let view = |name: &str| {
        let view = list(&shown["views"]).into_iter().find(|view| view["name"] == name)?;
        Some(json!([view["title"], view["html"]]))
    };
    let (run, trip) = (&shown["stories"]["run"], &shown["stories"]["trip"]);
    json!({
        "problems": reply.problems,
        "remarks": remarks.into_iter().chain(stopped).collect::<Value>(),
        "nets": result["nets"],
        "complete": result["complete"] == true,
        "readings": list(&result["readings"]).iter().map(|one| one["html"].clone()).collect::<Value>(),
        "shown": shown.is_object().then(|| json!({
            "reading": shown["index"],
            "net": shown["svg"],
            "net_with_trip": trip["svg"],
            "latex": shown["latex"],
            "run": run,
            "trip": trip,
            "views": VIEWS.map(view),
        })),
    })
}
