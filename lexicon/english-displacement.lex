# English with links that cross, after Morrill, Valentín and Fadda (2011).
# Try: john gave every book to mary
# Try: everyone thinks someone left
# Try: john read the book that mary gave to bill
# Try: john rang everyone up
# Try: john studies logic and mary poetry
goal S

denote NP, PP = e
denote S      = t
denote N      = e → t

type VP = NP\S
type TV = VP/NP

class intransitive(c) : VP : c
class transitive(c)   : TV : λx y. c(y, x)

john   : NP : j
mary   : NP : m
bill   : NP : b
logic  : NP : logic
poetry : NP : poetry

man     : N : man
woman   : N : woman
student : N : student
teacher : N : teacher
book    : N : book
dog     : N : dog
author  : N/PP_of : λy x. author(x, y)
picture : N/PP_of : λy x. picture(x, y)

old : N/N  : λP x. old(x) ∧ P(x)
the : NP/N : λP. ιx. P(x)

to : PP_to/NP : id
of : PP_of/NP : id
in : (N\N)/NP : λy P x. P(x) ∧ in(x, y)

left    : intransitive(leave)
slept   : intransitive(sleep)
saw     : transitive(see)
read    : transitive(read)
likes   : transitive(like)
praised : transitive(praise)
studies : transitive(study)
gave    : (VP/PP_to)/NP : λx y z. give(z, x, y)
showed  : (VP/NP)/NP    : λx y z. show(z, y, x)
thinks  : VP/S          : λp x. think(x, p)
said    : VP/S          : λp x. say(x, p)

today     : VP\VP : λP x. today(P(x))
yesterday : VP\VP : λP x. yesterday(P(x))

# --- Quantifiers ---

# One type serves in every position. The phrase stands where an NP would, and takes scope at any
# clause round it.
everyone : NP⇑S     : λP. ∀x. P(x)
someone  : NP⇑S     : λP. ∃x. P(x)
nobody   : NP⇑S     : λP. ¬∃x. P(x)
every    : (NP⇑S)/N : λP Q. ∀x. P(x) → Q(x)
a | some : (NP⇑S)/N : λP Q. ∃x. P(x) ∧ Q(x)
no       : (NP⇑S)/N : λP Q. ¬∃x. P(x) ∧ Q(x)

# --- Relative clauses ---

# The gap may be anywhere in the clause: the book that mary gave _ to bill.
type Relative = (N\N)/^(S↑NP)
that : Relative : λP Q x. Q(x) ∧ P(x)

# Pied-piping. The pronoun stands in a larger phrase, which goes in the gap: the book the author of
# which john likes. The phrase may be the pronoun alone.
which | who | whom : q(NP, NP, Relative)          : λf P Q x. Q(x) ∧ P(f(x))
which | whom       : q(NP, PP_to, (N\N)/^(S↑PP_to)) : λf P Q x. Q(x) ∧ P(f(x))
whose              : q(NP, NP, Relative)/N        : λR f P Q x. Q(x) ∧ P(f(ιy. R(y) ∧ of(y, x)))

# --- Reflexives ---

# The pronoun stands anywhere in a verb phrase, and is its subject again.
himself | herself : NP⇑VP : λR x. R(x, x)

# --- Particle verbs and idioms ---

# The object goes in the hole. Where it may also follow the particle, that is a word of two parts.
class particle_verb(c) : VP↑NP : λx y. c(y, x)

rang … up                : particle_verb(phone)
looked … up              : particle_verb(look_up)
gave … the cold shoulder : particle_verb(snub)
rang up                  : transitive(phone)
looked up                : transitive(look_up)

# --- Parentheticals ---

# The clause is split anywhere, and the adverb goes in the hole.
luckily  : ˇS↓S : lucky
probably : ˇS↓S : probable

# --- Coordination and gapping ---

and : (S\S)/S    : λq p. p ∧ q
and : (VP\VP)/VP : λQ P x. P(x) ∧ Q(x)

# The first conjunct has a hole, which its verb fills. The second has the same hole, left empty.
# The labels keep a gapped coordination from being taken for the verb of another.
type Verb = (NP\S_simple)/NP
and : ((S↑Verb)\(S_gapped↑Verb))/^(S↑Verb) : λQ P R. P(R) ∧ Q(R)
