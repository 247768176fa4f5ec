//! Model theory and proof theory for meanings: the value of a term in a [`Model`], and whether a
//! hypothesis follows from premises in first-order logic with equality. Start from [`Reasoner`].
//!
//! ```
//! use lambek::logic::{Answer, Reasoner};
//!
//! let reasoner = Reasoner::for_terms(Default::default());
//! let decision = reasoner.entails(&["∀x.(man(x) → mortal(x))", "man(s)"], "mortal(s)")?;
//! assert_eq!(decision.answer, Answer::Yes);
//! assert_eq!(decision.proof.unwrap().lines()[0].reason, "premise 1");
//! # Ok::<(), lambek::Error>(())
//! ```

mod check;
mod counting;
mod decide;
mod effort;
mod export;
mod finder;
mod formula;
mod knowledge;
mod model;
mod proof;
mod prover;
mod query;
mod reasoner;
mod relevance;
mod report;
mod sat;
mod satisfy;
mod schema;
mod statement;
mod structure;
mod theory;
mod translate;

pub use decide::{Answer, Decision};
pub use export::Syntax;
pub use model::{Explanation, Finding, Model, Value};
pub use proof::{Line, Proof};
pub use reasoner::{Problem, Reasoner, is_no_parse};
pub use statement::Statement;
pub use theory::Postulates;
