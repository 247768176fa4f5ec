//! The features of each cost in a net: mostly, how unlikely the analysis finds it.

use super::alignment::{Alignment, Claim, Concern, Join};
use super::roles::Role;
use super::{best, feature};
use crate::language::valency::Part;
use crate::lexicon::{Header, Key, Model};

/// No doubt costs more than this many nats, so that the grammar can always overrule the model.
const SUREST: f32 = 7.0;
/// A role is guessed from two words alone, so the rest of a sentence must be able to overrule it.
/// An object needs more help, since a verb that can do without one costs less so.
const SUREST_AGAINST_OBJECT: f32 = 0.75;
const SUREST_AGAINST_SUBJECT: f32 = 1.5;

const CLAIM: [Key; 2] = [Key::of("head surprise"), Key::of("shared head surprise")];
const DOUBT: [Key; 2] = [Key::of("head doubt"), Key::of("shared head doubt")];
const CLOSING: Key = Key::of("closing surprise");
const CUT: Key = Key::of("cut surprise");
const JOINED: Key = Key::of("joined surprise");
/// Its weight is given, not learnt. In an encyclopedia a topic is nearly always the subject, so
/// learning there would teach the model to ignore its own opinion of the noun and the verb.
pub(super) const ROLE: Key = Key::of("role surprise");
const GAP: Key = Key::of("gap doubt");

/// Where learning starts from. Every other weight starts from nothing.
pub(super) const FIRST_GUESSES: [(Key, f32); 8] = [
    (CLAIM[0], 0.6),
    (CLAIM[1], 0.6),
    (DOUBT[0], 0.5),
    (DOUBT[1], 0.5),
    (CUT, 1.0),
    (JOINED, 0.3),
    (ROLE, 3.5),
    (GAP, 1.0),
];

fn surprise(chance: f32) -> f32 {
    -chance.ln().max(-SUREST)
}

#[derive(Default)]
pub(super) struct Features {
    flags: Vec<Key>,
    measures: Vec<(Key, f32)>,
}

impl Features {
    /// The sum of the flags' weights, and that of the measures'.
    pub fn sums(&self, model: &Model) -> [f32; 2] {
        let measures = self.measures.iter().map(|&(key, value)| model.sum(&[key]) * value);
        [model.sum(&self.flags), measures.sum()]
    }

    /// Each with its value.
    pub fn valued(&self) -> impl Iterator<Item = (Key, f32)> {
        self.flags.iter().map(|&key| (key, 1.0)).chain(self.measures.iter().copied())
    }

    /// Becomes those of this concern.
    pub fn of(&mut self, concern: Concern, alignment: &Alignment, header: &Header) {
        self.flags.clear();
        self.measures.clear();
        let analysis = &alignment.analysis;
        match concern {
            Concern::Entry { word, sense } => self.entry(word, sense, alignment, header),
            Concern::Link(join) => self.link(join, alignment),
            Concern::Role { word, role } => {
                let Some([_, phrase]) = alignment.phrases(word) else { return };
                let chance = |role: Role| analysis.roles[phrase][role as usize] + 0.002;
                let likelier = chance(Role::Subject).max(chance(Role::Object));
                let most = match role {
                    Role::Object => SUREST_AGAINST_OBJECT,
                    _ => SUREST_AGAINST_SUBJECT,
                };
                self.measures.push((ROLE, surprise(chance(role) / likelier).min(most)));
            }
            Concern::Gap { word, role } => {
                let Some([_, phrase]) = alignment.phrases(word) else { return };
                let chance = |role: Role| analysis.gap_roles[phrase][role as usize];
                let likeliest = Role::NAMED.map(chance).into_iter().fold(0.0, f32::max);
                self.measures.push((GAP, 2.0 * (likeliest - chance(role))));
            }
        }
    }

    fn link(&mut self, join: Join, alignment: &Alignment) {
        let (Alignment { analysis, spans, .. }, Join { left, right, parts }) = (alignment, join);
        let (Some([_, from]), Some([to, _])) = (alignment.phrases(left), alignment.phrases(right))
        else {
            return;
        };
        if let Some(chance) = alignment.chance(join) {
            let kind = usize::from(join.claim() == Some(Claim::SharesHead));
            self.measures
                .extend([(CLAIM[kind], surprise(chance)), (DOUBT[kind], 3.0 * (1.0 - chance))]);
        }
        // What takes a modified phrase most often stands just after its head.
        if matches!(parts, [Part::PassedResult, Part::Argument | Part::LastArgument])
            && from < to
            && spans[right].start > analysis.phrases[to].span.start
        {
            self.measures.push((CLOSING, surprise(analysis.favour(from, to..=to) as f32)));
        }
    }

    fn entry(&mut self, word: usize, sense: usize, alignment: &Alignment, header: &Header) {
        let (Self { flags, measures }, analysis) = (self, &alignment.analysis);
        let Some([first, last]) = alignment.phrases(word) else { return };
        let (span, entry) =
            (&alignment.spans[word], &alignment.lattice.words[word].senses[sense].entry);
        let (origin, category) = (entry.origin as usize, Key::of(&entry.category.text));
        let (under, at_end) = (analysis.word_at(span.start), analysis.word_at(span.end - 1));
        let inside = &analysis.gaps[span.start + 1..span.end];
        let against = |chance: f32| surprise((chance / (1.0 - chance)).min(1.0));
        // A treebank leaves a stem with its ending, so it has no view on where that begins.
        let inflects = header.tags[at_end.tag].inflects;
        let joined = inside.iter().map(|&gap| against(1.0 - gap)).sum::<f32>();
        let cut = if inflects { 0.0 } else { against(analysis.gaps[span.end]) };
        measures.push((CUT, cut / 4.0));
        // What somebody wrote as one word is one, whatever a treebank would make of it.
        if !entry.is_written() {
            measures.extend([
                (JOINED, joined / 4.0),
                (Key::of("joined").and(origin), joined / 4.0),
                (Key::of("phrases joined").and(origin), (last - first) as f32),
            ]);
        }
        let place = Key::from(under.span.start == span.start).and(at_end.span.end == span.end);
        let shape = skeleton(&entry.category.text);
        let ends_phrase = analysis.ends_phrase(span);
        let head = analysis.best_head(last).filter(|_| ends_phrase);
        let head = head.map_or(Key::from(ends_phrase), |head| analysis.phrases[head].kind());
        feature!(flags, "entry origin", origin, under.tag, place);
        feature!(
            flags,
            "entry script",
            origin,
            analysis.text.script(span.start, 0),
            span.len().min(4)
        );
        feature!(flags, "entry shape", shape, under.tag, place);
        feature!(flags, "entry category", category, under.tag);
        feature!(flags, "entry head", category, head);
        feature!(
            flags,
            "entry start",
            shape,
            analysis.phrases[first].span.start == span.start,
            ends_phrase
        );
        if ends_phrase && analysis.phrases[last].predicate.is_some() {
            feature!(flags, "entry gap", category, best(&analysis.gap_roles[last]));
        }
        if entry.is_written() {
            feature!(flags, "entry word", category, entry.word.as_str(), under.tag);
        }
    }
}

/// A type without its features, which outlasts small changes to a grammar.
fn skeleton(category: &str) -> Key {
    let (mut in_features, mut braces) = (false, 0);
    category.chars().fold(Key(1), |key, c| {
        braces += i32::from(in_features && c == '{');
        in_features = braces > 0 || c == '_' || in_features && (c.is_alphanumeric() || c == '|');
        braces -= i32::from(braces > 0 && c == '}');
        if in_features { key } else { key.and(c) }
    })
}

#[cfg(test)]
mod tests {
    use super::skeleton;

    #[test]
    fn a_skeleton_has_no_features() {
        assert_eq!(skeleton(r"{NP_o?, NP_{ga,x}?}\S_{a|b,c}"), skeleton(r"{NP?, NP?}\S"));
        assert_ne!(skeleton(r"NP_o\S"), skeleton("S/NP_o"));
    }
}
