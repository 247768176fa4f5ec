//! HTML text and pages.

/// Shared by the pages that are written and by the playground.
pub(crate) const STYLE: &str = include_str!("page.css");

pub(crate) const PAGE_FOOT: &str = "</main>\n</body>\n</html>\n";

/// Text that stays text, in an element or an attribute of HTML or XML.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML has no way to write these.
            '\0'..='\x08' | '\x0B'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => escaped.push('\u{FFFD}'),
            _ => escaped.push(c),
        }
    }
    escaped
}

pub(crate) fn page_head(title: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<main class=\"page\">\n",
        escape(title)
    )
}

/// A part of a page that opens on request.
#[cfg(feature = "cli")]
pub(crate) fn folded(summary: &str, content: &str) -> String {
    format!(
        "<details><summary>{}</summary><div class=\"scroll\" tabindex=\"0\">{content}</div></details>\n",
        escape(summary)
    )
}

#[cfg(feature = "cli")]
pub(crate) fn figure(svg: &str) -> String {
    format!("<div class=\"scroll\" tabindex=\"0\">{svg}</div>\n")
}

/// The cells are text, and the first row is the heading.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
    let row = |(index, cells): (usize, &Vec<String>)| {
        let tag = if index == 0 { "th" } else { "td" };
        format!(
            "<tr>{}</tr>\n",
            cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect::<String>()
        )
    };
    format!("<table>\n{}</table>", rows.iter().enumerate().map(row).collect::<String>())
}
