//! Rules written `lhs⇥rhs⇥probability`.

use super::{Written, probability};
use crate::base::text::syntax::Fault;

/// A field, without the quotes that a spreadsheet may have put round it.
fn cell(field: &str) -> &str {
    match field.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(quote @ "\"\"") => &quote[..1],
        Some(inner) if !inner.is_empty() && !inner.contains('"') && inner.trim() == inner => inner,
        _ => field.trim(),
    }
}

pub(super) fn rule(line: &str) -> Result<Option<Written<'_>>, Fault<'_>> {
    let mut fields = line.trim_start().split('\t').map(cell);
    let (left, right) = (fields.next().unwrap_or_default(), fields.next());
    // `#` is a tag of the Penn Treebank, so only a line that is no rule of it is a comment.
    if left.starts_with('#') && (right.is_none() || left.contains(' ')) {
        return Ok(None);
    }
    let Some(right) = right.filter(|_| !left.contains(' ')) else {
        let hint = if right.is_none() && left.matches([',', ';']).count() > 1 {
            "this looks like CSV; save the sheet as text with tabs between its columns"
        } else {
            "write `S<TAB>NP VP<TAB>0.5` with tabs between the three, or `S -> NP VP [0.5]`"
        };
        return Err(
            Fault::new(left, "expected one symbol, a tab and a right side").hint(hint.to_owned())
        );
    };
    let mut rest =
        fields.filter(|field| !field.is_empty()).take_while(|field| !field.starts_with('#'));
    let probability = rest.next().map(probability).transpose()?;
    if let Some(extra) = rest.next() {
        return Err(Fault::expected("nothing after the probability", extra));
    }
    let right =
        right.split_whitespace().filter(|_| right != "ε").map(|symbol| (symbol, false)).collect();
    Ok(Some(Written { left, right, probability }))
}
