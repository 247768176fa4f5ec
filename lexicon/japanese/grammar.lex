# The whole grammar, with a few hundred common words but without the wide vocabulary.
#
# An entry with spaces in it, such as か も しれ な, is found with or without them.
include "features.lex"
include "patterns.lex"
include "conjugation.lex"
include "copula.lex"
include "auxiliaries.lex"
include "voice.lex"
include "modals.lex"
include "particles.lex"
include "postpositions.lex"
include "genitive.lex"
include "nouns.lex"
include "compounds.lex"
include "apposition.lex"
include "naming.lex"
include "adverbs.lex"
include "complements.lex"
include "clauses.lex"
include "subordination.lex"
include "coordination.lex"
include "quantifiers.lex"
include "measures.lex"
include "times.lex"
include "punctuation.lex"
include "verbs.lex"
include "slips.lex"

# For the tree of dependencies: a word that looks to the right depends on what it finds there.
heads final

goal S_{term|imp|pre|final}
