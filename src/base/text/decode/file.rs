//! A whole file: reading it, and changing parts of it without touching the rest.

use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::Path;

use encoding_rs::{ISO_2022_JP, UTF_16BE, UTF_16LE};

use super::encoding::Charset;
use super::guess::{self, Guess};
use super::{Encoding, decode, doubt, is_utf16, of_valid_utf8, too_long, unicode_form, unreadable};
use crate::base::error::Error;
use crate::base::text::Diagnostic;

const MAX_FILE_BYTES: usize = 64 << 20;

/// A file's text, and what it takes to save it in the same form.
pub(crate) struct Decoded {
    pub text: String,
    pub bytes: Vec<u8>,
    /// A warning, if the encoding is a guess that could well be wrong.
    pub doubt: Option<Diagnostic>,
    charset: Charset,
    /// The length of the byte-order mark.
    mark: usize,
}

/// New text for a range of [`Decoded::text`].
pub(crate) struct Edit {
    pub span: Range<usize>,
    pub text: String,
}

/// A file's text, in any encoding that a lexicon may have.
///
/// # Errors
/// If it is unreadable, too large or no text.
pub fn read_text(path: impl AsRef<Path>) -> Result<String, Error> {
    Ok(read_file(path.as_ref(), Encoding::default())?.text)
}

pub(crate) fn read_file(path: &Path, given: Encoding) -> Result<Decoded, Diagnostic> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(&name, &error))?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(too_long(&name, MAX_FILE_BYTES));
    }
    let other = given.0.filter(|charset| !is_utf16(charset));
    let (guess, mark) = match (unicode_form(&bytes, given, &name)?, str::from_utf8(&bytes)) {
        (Some((charset, mark)), _) => (Guess::certain(charset), mark),
        (None, Ok(text)) => (of_valid_utf8(text, other), 0),
        (None, Err(_)) => (other.map_or_else(|| guess::legacy(&bytes), Guess::certain), 0),
    };
    let text = decode(guess.charset, &bytes[mark..], &name, 1)?;
    Ok(Decoded { text, bytes, doubt: doubt(guess, &name), charset: guess.charset, mark })
}

impl Decoded {
    pub fn encoding_name(&self) -> &'static str {
        self.charset.name()
    }

    /// The first character of `text` that the file's encoding cannot hold.
    pub fn lacks(&self, text: &str) -> Option<char> {
        let survives = |c: &char| {
            let bytes = self.encoded(c.encode_utf8(&mut [0; 4]));
            self.charset.decode_without_bom_handling(&bytes).0.chars().eq([*c])
        };
        text.chars().find(|c| !c.is_ascii() && !survives(c))
    }

    fn encoded(&self, text: &str) -> Vec<u8> {
        match self.charset {
            it if it == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            it if it == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            charset => charset.encode(text).0.into_owned(),
        }
    }

    /// The file with these edits, which are in order. The rest is copied and not encoded again,
    /// since Shift_JIS has two codes for some characters and EUC-JP some that are only read.
    pub fn edited(&self, edits: &[Edit]) -> Vec<u8> {
        if self.charset == ISO_2022_JP {
            // Its bytes depend on those before them, so they cannot be spliced.
            let mut text = self.text.clone();
            edits.iter().rev().for_each(|edit| text.replace_range(edit.span.clone(), &edit.text));
            return self.encoded(&text);
        }
        let mut decoder = self.charset.new_decoder_without_bom_handling();
        let (mut read, mut decoded) = (self.mark, 0);
        let mut byte_at = |offset: usize| {
            while decoded < offset && read < self.bytes.len() {
                decoded += decoder.decode_to_utf8(&self.bytes[read..=read], &mut [0; 32], false).2;
                read += 1;
            }
            read
        };
        let (mut bytes, mut copied) = (Vec::new(), 0);
        for edit in edits {
            bytes.extend(&self.bytes[copied..byte_at(edit.span.start)]);
            bytes.extend(self.encoded(&edit.text));
            copied = byte_at(edit.span.end);
        }
        bytes.extend(&self.bytes[copied..]);
        bytes
    }
}
