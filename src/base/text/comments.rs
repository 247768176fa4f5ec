//! Comments, and the quotes that hide them.

/// The characters outside quotes, with their offsets and how many brackets are open there.
pub(crate) fn unquoted(text: &str) -> impl Iterator<Item = (usize, char, usize)> {
    let (mut in_quotes, mut escaped, mut depth) = (false, false, 0usize);
    text.char_indices().filter_map(move |(at, c)| {
        let hidden = in_quotes;
        in_quotes ^= c == '"' && !escaped;
        escaped = hidden && c == '\\' && !escaped;
        match c {
            _ if hidden || in_quotes => return None,
            '(' | '[' | '{' | '⟨' => depth += 1,
            ')' | ']' | '}' | '⟩' => depth = depth.saturating_sub(1),
            _ => {}
        }
        Some((at, c, depth))
    })
}

/// Overwrites comments with spaces, so that every other offset stays.
pub(crate) fn blank_comments(text: &str) -> String {
    let mut blanked = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        // `C#` is a word, and `x#` after a colon is the end of a term.
        let opens = |at: usize| {
            line[..at].chars().next_back().is_none_or(char::is_whitespace)
                || line[..at].contains([':', '='])
        };
        let start = line
            .contains('#')
            .then(|| unquoted(line).find(|&(at, c, _)| c == '#' && opens(at)))
            .flatten();
        let end = line.trim_end_matches('\n').len();
        let start = start.map_or(end, |(at, ..)| at);
        blanked.push_str(&line[..start]);
        blanked.extend(std::iter::repeat_n(' ', end - start));
        blanked.push_str(&line[end..]);
    }
    blanked
}
