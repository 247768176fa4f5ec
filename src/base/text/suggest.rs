//! Near spellings.

/// The candidates that `typed` could be a slip for, nearest first and at most three.
fn near_spellings<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let length = typed.chars().count();
    let lower = typed.to_lowercase();
    let mut near: Vec<(usize, &str)> = candidates
        .into_iter()
        .filter_map(|candidate| {
            let other = candidate.chars().count();
            let allowed = (length.max(other) / 3).clamp(1, 3);
            if candidate == typed || length.abs_diff(other) > allowed {
                return None;
            }
            let distance = strsim::osa_distance(&lower, &candidate.to_lowercase());
            (distance <= allowed && distance < length.max(other)).then_some((distance, candidate))
        })
        .collect();
    near.sort_unstable();
    near.dedup();
    near.into_iter().take(3).map(|(_, candidate)| candidate).collect()
}

/// A hint that offers the near spellings, if there are any.
pub(crate) fn did_you_mean<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    let near = near_spellings(typed, candidates);
    (!near.is_empty()).then(|| format!("did you mean `{}`?", near.join("` or `")))
}

#[cfg(test)]
mod tests {
    use super::near_spellings;

    #[test]
    fn slips_are_near_and_other_words_are_not() {
        assert_eq!(near_spellings("wlaks", ["talks", "walks", "john"]), ["walks"]);
        assert_eq!(near_spellings("太朗", ["太郎", "手紙", "が"]), ["太郎"]);
        assert!(near_spellings("猫", ["が", "を"]).is_empty());
    }
}
