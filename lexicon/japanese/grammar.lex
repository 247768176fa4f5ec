# The whole grammar, with a few hundred common words but without the wide vocabulary.
#
# An entry with spaces in it, such as か も しれ な, is found with or without them.
include "features.lex"
include "open.lex"
include "writing.lex"
include "patterns.lex"
include "conjugation.lex"
include "copula.lex"
include "auxiliaries.lex"
include "voice.lex"
include "modals.lex"
include "compound_verbs.lex"
include "honorifics.lex"
include "particles.lex"
include "postpositions.lex"
include "genitive.lex"
include "positions.lex"
include "nouns.lex"
include "compounds.lex"
include "apposition.lex"
include "naming.lex"
include "adverbs.lex"
include "complements.lex"
include "control.lex"
include "clefts.lex"
include "questions.lex"
include "reflexives.lex"
include "comparatives.lex"
include "clauses.lex"
include "subordination.lex"
include "run_on.lex"
include "coordination.lex"
include "gapping.lex"
include "quantifiers.lex"
include "numerals.lex"
include "polarity.lex"
include "measures.lex"
include "times.lex"
include "punctuation.lex"
include "notices.lex"
include "conversation.lex"
include "formulas.lex"
include "frames.lex"
include "verbs.lex"
include "slips.lex"

# The rules that make formulas of these terms, for `--show logic`, `eval` and `entails`.
logic "logic/main.rules"

# For the tree of dependencies: a word that looks to the right depends on what it finds there.
heads final

goal S_{term|imp|pre|final}
