# The classes that tie a clause to a noun, or to another clause.
# In all of them A is the form of the clause, and f the meaning.

# --- Relative clauses ---

# Japanese has no word for "that", so the attributive ending does its work.
# The noun fills a gap or, as in 魚を焼く匂い, is merely related to the clause.
class relative(A, f) : (Gap_{sort=?k}\A)\Modifier : λP _ n. such(n, λx. f(P(x)))
class relative(A, f) : A_overt\Modifier : λp _ n. where(n, f(p)) @ 2

# 雪の積もった道, 母の作る料理: just before the verb, の is more likely its subject than an owner.
class genitive_relative(A, f) : (NP_ga\A_{verb,alone,overt})\Genitive\Modifier :
    λP x _ n. where(n, f(P(x))) @ 0.25
class genitive_relative(A, f) : (Gap_{o,sort=?k}\NP_ga\A_{verb,alone,overt})\Genitive\Modifier :
    λP x _ n. such(n, λy. f(P(y, x))) @ 0.125

# 魚を焼く匂い: a verb needs no subject for that.
class genitive_relative(A, f) : A_{verb,dropped}\Modifier : λp _ n. where(n, f(p)) @ 2

# --- One clause before another ---

# What the first clause modifies: the second, less at most one argument that stands before both.
var Reach      = S_accompanied | Marked\S_accompanied
var Complement = NP_{o|ni|to|niyotte}

# The first clause shares the subject B with the second, at layer L.
class sharing(A, B, L, f) : (Shared\A_overt)\(((B\Clause_L)/(Shared\Clause))/{Comma?}) :
    λP _ Q x. f(P(x), Q(x))

# It has its own subject, or has none and comes before the second one's.
class beside(A, L, f) : A_overt\((Reach_L/Reach)/{Comma?}) : λp _ P. lift_Reach(f(p), P) @ 0.25
class beside(A, L, f) : A_dropped\((Clause_L/Clause)/{Comma?}) : λp _ q. f(p, q) @ -0.25
class beside(A, L, f) : A_dropped\(((Complement\Clause_{L,dropped})/(Complement\Clause))/{Comma?}) :
    λp _ Q y. f(p, Q(y)) @ 0.25

# It goes outside the tense of the second or, less often, inside. Only there can it be part of a
# relative clause or a te-clause, or follow an adjunct of the second.
class joining(A, B, f) : beside(A, finite, f)
class joining(A, B, f) : sharing(A, B, finite, f)
class joining(A, B, f) : beside(A, core, f) @ 1.25
class joining(A, B, f) : sharing(A, B, core, f) @ 1.25

# After ので, ば and the like, only a topic is shared: 雨が降ったので帰った is not about the rain going home.
class subordinate(A, f) : joining(A, NP_{ga,unmarked|gap}, f)
