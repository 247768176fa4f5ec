# English for coursework: quantifier scope, relative clauses and coordination.
# Try: everyone likes someone
# Try: every student reads a book
# Try: john likes and mary hates bill
# Try: mary reads a book that john likes
# Try: mary sees a man with the telescope
goal S

denote NP, PP = e
denote S      = t
denote N      = e → t

class intransitive(c) : NP\S      : c
class transitive(c)   : (NP\S)/NP : λx y. c(y, x)

# A quantifier has one type for subjects and one for objects. With both in a sentence, either can
# take the other in its scope.
class quantifier(q) : S/(NP\S) : q
class quantifier(q) : (S/NP)\S : q
class determiner(d) : (S/(NP\S))/N : d
class determiner(d) : ((S/NP)\S)/N : d

john     : NP : j
mary     : NP : m
bill     : NP : b
New York : NP : ny

man       : N : man
woman     : N : woman
student   : N : student
book      : N : book
telescope : N : telescope

old  : N/N         : old
very : (N/N)/(N/N) : very
the  : NP/N        : the

everyone : quantifier(λP. ∀x. P(x))
someone  : quantifier(λP. ∃x. P(x))
nobody   : quantifier(λP. ¬∃x. P(x))
every    : determiner(λP Q. ∀x. P(x) → Q(x))
a | some : determiner(λP Q. ∃x. P(x) ∧ Q(x))
no       : determiner(λP Q. ¬∃x. P(x) ∧ Q(x))

walks  : intransitive(walk)
talks  : intransitive(talk)
likes  : transitive(like)
hates  : transitive(hate)
reads  : transitive(read)
sees   : transitive(see)
thinks : (NP\S)/S       : λp x. think(x, p)
gives  : (NP\S)/(NP*PP) : λp x. give(x, fst(p), snd(p))
to     : PP/NP          : id

slowly : (NP\S)\(NP\S)      : slowly
with   : (N\N)/NP           : λy P x. P(x) ∧ with(x, y)
with   : ((NP\S)\(NP\S))/NP : using

# The gap of a relative clause is at its left or its right edge.
that | who : (N\N)/(NP\S) : λP Q x. Q(x) ∧ P(x)
that | who : (N\N)/(S/NP) : λP Q x. Q(x) ∧ P(x)

# ⊓ and ⊔ are ∧ and ∨ at any type that ends in S.
var C = S | NP\S | S/NP | (NP\S)/NP | S/(NP\S) | (S/NP)\S
and : (C\C)/C : λx y. y ⊓ x
or  : (C\C)/C : λx y. y ⊔ x
and : (N\N)/N : λP Q x. Q(x) ∧ P(x)
or  : (N\N)/N : λP Q x. Q(x) ∨ P(x)

# A lexicon that includes this one may add lines to these classes.
open intransitive, transitive, quantifier, determiner
