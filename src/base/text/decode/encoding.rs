//! The encoding that a caller names.

use std::fmt;
use std::str::FromStr;

use crate::base::text::Diagnostic;

pub(super) type Charset = &'static encoding_rs::Encoding;

/// The encoding of text that does not show itself to be UTF-8 or UTF-16. By default it is guessed.
///
/// ```
/// let korean: lambek::Encoding = "cp949".parse()?;
/// let mut lines = lambek::Lines::new("input", &b"\xB9\xE4\n"[..]).with_encoding(korean);
/// assert_eq!(lines.next(), Some(Ok("밥".to_owned())));
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Encoding(pub(super) Option<Charset>);

/// Python's and Windows' names, where the web has others.
const ALIASES: [(&str, &str); 12] = [
    ("cp932", "shift_jis"),
    ("shiftjis", "shift_jis"),
    ("eucjp", "euc-jp"),
    ("cp949", "euc-kr"),
    ("uhc", "euc-kr"),
    ("euckr", "euc-kr"),
    ("cp936", "gbk"),
    ("euccn", "gbk"),
    ("cp950", "big5"),
    ("macroman", "macintosh"),
    ("utf8sig", "utf-8"),
    ("utf16", "utf-16"),
];

/// Reads `auto`, or a name such as `latin-1`, `shift_jis`, `euc-kr`, `gbk` or `windows-1251`.
impl FromStr for Encoding {
    type Err = Diagnostic;

    fn from_str(name: &str) -> Result<Self, Diagnostic> {
        let bare = name.to_lowercase().replace(['-', '_', ' '], "");
        let alias = ALIASES.iter().find(|(known, _)| *known == bare).map_or("", |alias| alias.1);
        let charset = [name, &name.replace('_', "-"), &bare, alias]
            .into_iter()
            .find_map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()));
        if charset.is_none() && bare != "auto" {
            let hint = "some are utf-8, latin-1, shift_jis, euc-jp, euc-kr, gbk and big5";
            let error = Diagnostic::error(format!("there is no encoding named `{name}`"));
            return Err(error.hint(hint.to_owned()));
        }
        Ok(Self(charset))
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.map_or("auto", |charset| charset.name()))
    }
}
