//! A named text, and places in it.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::Location;
use super::fold::{Shift, fold_with_shifts};

/// A file or an input line. Readers see the folded text; messages quote the original.
#[derive(Debug)]
pub(crate) struct Source {
    name: String,
    original: Cow<'static, str>,
    edit: fn(&str) -> String,
    /// It is made when first needed. The files of a compiled lexicon are mostly only named.
    folding: OnceLock<(String, Vec<Shift>)>,
}

impl Source {
    pub const INPUT: &str = "input";

    pub fn new(name: &str, text: &str) -> Arc<Self> {
        Self::edited(name, text, str::to_owned)
    }

    /// A source whose folded text is changed by `edit`, which must keep every offset.
    pub fn edited(name: &str, text: &str, edit: fn(&str) -> String) -> Arc<Self> {
        Self::keeping(name, text.to_owned().into(), edit)
    }

    /// The same, with no copy of the text.
    pub fn keeping(name: &str, original: Cow<'static, str>, edit: fn(&str) -> String) -> Arc<Self> {
        Arc::new(Self { name: name.to_owned(), original, edit, folding: OnceLock::new() })
    }

    fn folding(&self) -> &(String, Vec<Shift>) {
        self.folding.get_or_init(|| {
            let (folded, shifts) = fold_with_shifts(&self.original);
            ((self.edit)(&folded), shifts)
        })
    }

    /// A source of other lines, each of which is quoted in messages as the slice of this one that
    /// it comes with.
    pub fn translated(&self, lines: &[(&str, String)]) -> Arc<Self> {
        let (mut folded, mut shifts) = (String::new(), Vec::new());
        for (slice, line) in lines {
            let span = self.span_of(slice).unwrap_or_default();
            shifts.push(Shift { folded: folded.len(), original: self.original_offset(span.start) });
            folded.push_str(line);
            shifts.push(Shift { folded: folded.len(), original: self.original_offset(span.end) });
            folded.push('\n');
        }
        Arc::new(Self {
            name: self.name.clone(),
            original: self.original.clone(),
            edit: self.edit,
            folding: (folded, shifts).into(),
        })
    }

    /// A sentence, sequent or term that came from no file.
    pub fn input(text: &str) -> Arc<Self> {
        Self::new(Self::INPUT, text)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The folded text. Readers use slices of it as their spans.
    pub fn text(&self) -> &str {
        &self.folding().0
    }

    /// The text as it was given.
    pub fn original(&self) -> &str {
        &self.original
    }

    /// What was typed for a slice of [`Self::text`].
    pub fn as_typed<'s>(&'s self, slice: &'s str) -> &'s str {
        let original = |span: Range<usize>| {
            self.original.get(self.original_offset(span.start)..self.original_offset(span.end))
        };
        self.span_of(slice).and_then(original).unwrap_or(slice)
    }

    fn span_of(&self, slice: &str) -> Option<Range<usize>> {
        let start = slice.as_ptr().addr().checked_sub(self.text().as_ptr().addr())?;
        (start + slice.len() <= self.text().len()).then(|| start..start + slice.len())
    }

    /// From bytes of the folded text to characters of the original.
    pub fn characters(&self, span: &Range<usize>) -> Range<usize> {
        let count = |at| self.original[..self.original_offset(at)].chars().count();
        let start = count(span.start);
        // One character may fold to several words, and each then has the whole of it.
        start..count(span.end).max(start + usize::from(!span.is_empty()))
    }

    /// The place of `slice`, if it is a slice of [`Self::text`].
    pub fn find(self: &Arc<Self>, slice: &str) -> Option<Place> {
        self.span_of(slice).map(|span| self.place(span))
    }

    /// The place of a range of bytes in [`Self::text`].
    pub fn place(self: &Arc<Self>, span: Range<usize>) -> Place {
        Place { source: Arc::clone(self), span }
    }

    fn original_offset(&self, folded: usize) -> usize {
        let passed = self.folding().1.partition_point(|shift| shift.folded <= folded);
        let offset = self.folding().1[..passed]
            .last()
            .map_or(folded, |shift| shift.original + (folded - shift.folded));
        // A translated line may be longer than the one that it stands for.
        let next = self.folding().1.get(passed).map_or(offset, |shift| shift.original);
        self.original.floor_char_boundary(offset.min(next))
    }
}

/// A stretch of a source.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub source: Arc<Source>,
    pub span: Range<usize>,
}

impl Place {
    /// The folded text at this place.
    pub fn text(&self) -> &str {
        &self.source.text()[self.span.clone()]
    }

    pub fn locate(&self) -> Location {
        let source = &self.source;
        let start = source.original_offset(self.span.start);
        let before = &source.original[..start];
        // The folded text has no CR, so its line end maps to just after one.
        let start = if source.original[start..].starts_with('\n') {
            before.strip_suffix('\r').unwrap_or(before).len()
        } else {
            start
        };
        let (before, after) = source.original.split_at(start);
        let line_start = before.rfind(['\n', '\r']).map_or(0, |at| at + 1);
        let line_end = start + after.find(['\n', '\r']).unwrap_or(after.len());
        let end = source.original_offset(self.span.end).clamp(start, line_end);
        Location::new(
            &source.name,
            1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count(),
            &source.original[line_start..line_end],
            start - line_start..end - line_start,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::Source;

    #[test]
    fn a_place_counts_columns_in_the_text_as_typed() {
        let source = Source::new("f", "a\r\nｶﾞ　ｘ\r\n");
        let at = source.text().find('x').unwrap();
        let location = source.place(at..at + 1).locate();
        assert_eq!((location.line, location.column, location.length), (2, 4, 1));
        let location = source.place(1..1).locate();
        assert_eq!((location.line, location.column), (1, 2));
    }
}
