//! Which linkings are proof nets when links may cross.
//!
//! The semantic trip reads a linking as a natural deduction. Here each step of it is labelled with
//! its string (Morrill, Valentín and Fadda 2011): an elimination joins or wraps two strings, and an
//! introduction must find its hypothesis where the connective says. The linking is a net if every
//! step can be made and the goal's string is the input.
//!
//! For `john saw everyone`, the verb and its arguments give `john saw x : S`. `↑I` makes that
//! `john saw _ : S↑N`, and `↓E` puts everyone in the hole.
//!
//! The parts of an input product are hypotheses. As soon as they stand together, they give way to
//! the product's string, as in Moot's (2016) contractions. Only `ˇI` has a choice, of where to make
//! its hole, so a subtype may have several strings; those with words out of order are dropped.
//!
//! This goes from the words to the goal and is led by the links. The search goes the other way, and
//! the two share no code.

use std::rc::Rc;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::strings::{Half, Layer, Outermost, Symbol, Text, beside, fill, joined, replace};
use super::{Calculus, Net, Structure, Subtype, Token};
use crate::base::limits::deep;
use crate::language::frame::Polarity;
use crate::language::types::{Bindings, Connective, Unary};
use crate::search::lattice::{Lattice, Vertex, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// A word or a hypothesis.
    Assumption,
    Introduction,
    /// The first premise has the connective. Then comes its argument, or what its parts prove.
    Elimination,
}

/// A deduction, with the string of each step.
#[derive(Debug)]
pub(crate) struct Labelled {
    pub text: Text,
    pub formula: Layer,
    pub step: Step,
    pub premises: Vec<Rc<Labelled>>,
}

impl Labelled {
    /// The outermost subtype that is proved from the empty string.
    pub fn first_without_words(&self) -> Option<Layer> {
        let inner = || self.premises.iter().find_map(|it| deep(|| it.first_without_words()));
        self.text.is_empty().then_some(self.formula).or_else(inner)
    }
}

/// One for each string that a subtype can have.
type Deductions = Vec<Rc<Labelled>>;

impl Net {
    /// The structure as a net, if it is one, whether or not its links cross.
    pub(super) fn by_strings(
        lattice: &Arc<Lattice>,
        calculus: Calculus,
        structure: &Structure,
    ) -> Option<Self> {
        let (mut bindings, mut tokens, mut leaves) = (Bindings::default(), Vec::new(), 0);
        for (index, &choice) in structure.choices.iter().enumerate() {
            let frame = lattice.frame(choice);
            let second_half = structure.second_halves.iter().find(|(token, _)| *token == index);
            let second_half = second_half.map(|&(_, word)| word);
            lattice.is_whole(choice, second_half).then_some(())?;
            let first_variable = bindings.fresh(frame.variables.iter().cloned());
            tokens.push(Token { choice, first_leaf: leaves as u32, first_variable, second_half });
            leaves += frame.leaves.len();
        }
        let partners = structure.partners.clone();
        let pairs_off = |(leaf, &other): (u32, &u32)| partners.get(other as usize) == Some(&leaf);
        (partners.len() == leaves && (0..).zip(&partners).all(pairs_off)).then_some(())?;
        let mut net = Self { lattice: Arc::clone(lattice), calculus, tokens, partners, bindings };
        let mut bindings = net.bindings.clone();
        let matches = |leaf| {
            let other = net.partner(leaf);
            net.leaf(leaf).polarity != net.leaf(other).polarity
                && (leaf > other || bindings.unify(net.atom(leaf), net.atom(other)))
        };
        (0..leaves).all(matches).then_some(())?;
        net.bindings = bindings;
        net.labelled().is_some().then_some(net)
    }

    /// The deduction whose conclusion is the input and the goal. Every net has one.
    pub fn labelled(&self) -> Option<Rc<Labelled>> {
        let mut prefixes = (0..self.tokens.len())
            .flat_map(|token| self.frame(token).nodes().flat_map(|(_, node)| &node.prefixes));
        let has_split = prefixes.contains(&Unary::Split);
        let mut labeller = Labeller { net: self, has_split, products: FxHashMap::default() };
        let goal = self.lattice.word(self.tokens.first()?.choice);
        let words = (1..self.tokens.len()).flat_map(|it| self.symbols(Subtype::root(it).into()));
        let length = words.filter(|symbol| *symbol != Symbol::Hole).count();
        let is_input = |deduction: &Rc<Labelled>| {
            let next = |at, symbol| self.word_of(symbol).filter(|it| it.from == at).map(|it| it.to);
            deduction.text.len() == length
                && deduction.text.iter().copied().try_fold(goal.to, next) == Some(self.lattice.end)
        };
        (goal.from == Vertex::START).then_some(())?;
        labeller.up(Subtype::root(0).into()).into_iter().find(is_input)
    }

    /// The word of the lattice that a symbol is, unless it is a hypothesis or a hole.
    pub fn word_of(&self, symbol: Symbol) -> Option<&Word> {
        let Symbol::Of(layer, half) = symbol else { return None };
        let token = self.tokens[layer.token()?];
        let word = if half == Half::Second { token.second_half? } else { token.choice.word };
        Some(&self.lattice.words[word as usize])
    }
}

struct Labeller<'n> {
    net: &'n Net,
    /// If so, a product's parts may have to wait for a hole between them to come and go.
    has_split: bool,
    /// What each input product is. It is empty while that is worked out, which cuts any cycle.
    products: FxHashMap<Layer, Deductions>,
}

impl Labeller<'_> {
    fn step(
        &self,
        step: Step,
        formula: Layer,
        premises: &[&Rc<Labelled>],
        text: Text,
    ) -> Option<Rc<Labelled>> {
        let words = text.iter().filter_map(|&symbol| self.net.word_of(symbol));
        let premises = premises.iter().copied().cloned().collect();
        (words.map(|word| word.from).is_sorted())
            .then(|| Rc::new(Labelled { text, formula, step, premises }))
    }

    /// The deductions of an output subtype.
    fn up(&mut self, goal: Layer) -> Deductions {
        let net = self.net;
        let found = deep(|| match net.outermost(goal) {
            Outermost::Atom => self.down(net.bare(net.across(goal.at))),
            Outermost::Unary(unary, part) => {
                let bodies = self.up(part);
                let made = bodies.iter().flat_map(|body| {
                    let texts = with_prefix(unary, &body.text).into_iter();
                    texts.filter_map(|text| self.step(Step::Introduction, goal, &[body], text))
                });
                made.collect()
            }
            Outermost::Binary(connective, parts) => match connective.function(parts) {
                Some((hypothesis, body)) => {
                    let (bodies, hypothesis) = (self.up(body), net.symbols(hypothesis));
                    let withdraw = |body: &Rc<Labelled>| {
                        let text = withdrawn(connective, &body.text, &hypothesis)?;
                        self.step(Step::Introduction, goal, &[body], text)
                    };
                    bodies.iter().filter_map(withdraw).collect()
                }
                None => {
                    let [firsts, seconds] = parts.map(|part| self.up(part));
                    let pair = |(a, b): (&Rc<Labelled>, &Rc<Labelled>)| {
                        let text = joined(connective, &a.text, &b.text);
                        self.step(Step::Introduction, goal, &[a, b], text)
                    };
                    firsts.iter().cartesian_product(&seconds).filter_map(pair).collect()
                }
            },
        });
        let mut found = self.close_products(goal, found);
        found.retain(|it| !it.text.is_empty() || net.calculus == Calculus::WithEmpty);
        found
    }

    /// The deductions of an input subtype.
    fn down(&mut self, formula: Layer) -> Deductions {
        let net = self.net;
        let function = net.enclosing(formula).filter(|&whole| {
            net.node(whole.at).polarity == Polarity::Input && !net.outermost(whole).is_product()
        });
        let Some(function) = function else {
            return Vec::from_iter(self.step(Step::Assumption, formula, &[], net.symbols(formula)));
        };
        let functions = deep(|| self.down(function));
        let Outermost::Binary(connective, parts) = net.outermost(function) else {
            let close = |it| self.step(Step::Elimination, formula, &[it], fill(&it.text, &[]));
            return functions.iter().filter_map(close).collect();
        };
        let arguments = self.up(parts[usize::from(parts[0] == formula)]);
        let apply = |(function, argument): (&Rc<Labelled>, &Rc<Labelled>)| {
            let [left, right] = connective.written(&argument.text, &function.text);
            let text = joined(connective, left, right);
            self.step(Step::Elimination, formula, &[function, argument], text)
        };
        let applied = functions.iter().cartesian_product(&arguments).filter_map(apply);
        applied.unique_by(|it| self.has_split.then(|| it.text.clone())).collect()
    }

    /// Eliminates each product whose parts stand together.
    fn close_products(&mut self, goal: Layer, mut pending: Deductions) -> Deductions {
        let (net, mut done, mut seen) = (self.net, Deductions::new(), FxHashSet::default());
        let product_of = |symbol: &Symbol| match *symbol {
            Symbol::Of(part, _) => {
                net.enclosing(part).filter(|&whole| net.outermost(whole).is_product())
            }
            Symbol::Hole => None,
        };
        pending.reverse();
        while let Some(body) = pending.pop() {
            if self.has_split && !seen.insert(body.text.clone()) {
                continue;
            }
            let is_ready = |&product: &Layer| {
                replace(&body.text, &net.symbols_of_parts(product), &[]).is_some()
            };
            let ready = body.text.iter().filter_map(product_of).dedup().filter(is_ready);
            let ready = ready.take(if self.has_split { usize::MAX } else { 1 }).collect_vec();
            for &product in &ready {
                let parts = net.symbols_of_parts(product);
                for whole in self.product(product) {
                    let text = replace(&body.text, &parts, &whole.text);
                    let premises = [&whole, &body];
                    pending.extend(
                        text.and_then(|it| self.step(Step::Elimination, goal, &premises, it)),
                    );
                }
            }
            done.extend((ready.is_empty() || self.has_split).then_some(body));
        }
        done
    }

    fn product(&mut self, product: Layer) -> Deductions {
        if let Some(known) = self.products.get(&product) {
            return known.clone();
        }
        self.products.insert(product, Deductions::new());
        let found = self.down(product);
        self.products.insert(product, found.clone());
        found
    }
}

/// What is left without the hypothesis, if that stands where the connective needs it.
fn withdrawn(connective: Connective, text: &[Symbol], hypothesis: &[Symbol]) -> Option<Text> {
    match connective {
        Connective::Under => text.strip_prefix(hypothesis).map(<[_]>::to_vec),
        Connective::Over => text.strip_suffix(hypothesis).map(<[_]>::to_vec),
        Connective::Up => beside(text, hypothesis)
            .map(|(before, after)| [before, &[Symbol::Hole], after].concat()),
        _ => text.strip_prefix(&hypothesis[..1])?.strip_suffix(&hypothesis[2..]).map(<[_]>::to_vec),
    }
}

/// The strings of `^A` or `ˇA`, from one of A.
fn with_prefix(unary: Unary, text: &[Symbol]) -> Vec<Text> {
    let holed = |at| [&text[..at], &[Symbol::Hole], &text[at..]].concat();
    match unary {
        Unary::Bridge => vec![fill(text, &[])],
        Unary::Split => (0..=text.len()).map(holed).collect(),
    }
}
