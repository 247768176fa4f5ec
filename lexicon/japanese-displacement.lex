# The Japanese grammar, with links that cross: long scrambling, deep gaps and inverse scope.
# Try: 誰もを誰かが愛している
# Try: 本を太郎が花子が読んだと思った
# Try: 太郎が花子が読んだと言った本を買った
# Try: 太郎は花子が何を買ったと思いましたか
#
# Each entry here weighs a little more than the default grammar's, whose readings so come first.
include japanese

# --- Inverse scope ---

# A quantifier stands where its noun phrase would, and takes scope at any finite clause round it.
class in_place(B) : Q_{phrase,sort=?k}\q(B_{sort=?k}, Clause_finite, Clause) : id @ 0.75

が      : in_place(NP_{ga,marked})
を      : in_place(NP_{o,marked})
に | へ : in_place(NP_{ni,marked})

# どの学生も
class each_in_place(B) : Each\q(B, Clause_finite, Clause) : every @ 0.75

も   : each_in_place(Unmarked)
にも : each_in_place(NP_ni)

# --- Question words ---

# One more line for the default grammar's class: the word may be at any depth below its か.
class asks(A, f) : q(A, Body, Asking) : f @ 0.25

# --- Relative clauses ---

# The gap may be anywhere. No clause is an island for it: 着ている服が汚れている紳士 (Kuno 1973).
class relative(A, f) : ^(A↑Gap)\Modifier : λP _ n. such(n, λx. f(P(x))) @ 0.75

# --- Long scrambling ---

# A phrase that leaves its clause leaves a trace there, which gives that clause the form `lacking`.
# Only a bridge, such as と, takes that form, and the clause above is then `crossed`. The phrase needs
# a crossed clause. A relative clause and an adverbial clause have no bridge, and so are islands.
feature form += lacking | crossed

type Bridging  = S_{term|attr,finite}
type Crossed = S_{crossed,finite}
type Lacking = S_{lacking|crossed}
type LeftClause  = S_{term|attr|imp|pre|lacking}
type Landed  = S_{term|attr|crossed,finite}

class scrambled(B) : Bare_{sort=?k}\((Landed/^(Crossed↑(S_lacking/(B_{sort=?k}\LeftClause))))/{Comma?}) :
    λx _ P. P(λQ. Q(x)) @ 1

を : scrambled(NP_{o,marked})
に : scrambled(NP_{ni,marked})
は : scrambled(NP_{o,unmarked}) @ 1.25

# The clause is a B in the one above, where up to two arguments or modifiers stand before it.
var Passed, PassedToo = Marked | S_core/S_core | (Marked\S_core)/(Marked\S_core)

class bridge(B, f) : Lacking\((Crossed/(B\Bridging))/{Comma?}) : λp _ P. P(f(p))
class bridge(B, f) : Lacking\(((Passed\Crossed)/(B\Passed\Bridging))/{Comma?}) : λp _ P. P(f(p))
class bridge(B, f) : Lacking\(((Passed\PassedToo\Crossed)/(B\Passed\PassedToo\Bridging))/{Comma?}) :
    λp _ P. P(f(p))

と | って : bridge(NP_{to,fact}, id)
よう に   : bridge(NP_{to,fact}, you) @ 0.25
こと | 事 : bridge(Phrase_fact, koto)
の        : bridge(NP_{clausal,fact}, koto) @ 0.25
