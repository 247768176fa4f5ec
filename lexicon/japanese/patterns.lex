# The classes that the other files are written in.
# In all of them f is the meaning.
include "linking.lex"

# --- Predicates ---

# The subject comes last in the term. One that is left out is pro, and costs a little.
# R is the result, and B and C are further arguments, which scramble with the subject.
class subject(R, f) : NP_ga\R_overt : f
class subject(R, f) : R_dropped : f(pro) @ 1

class needs(B, R, f) : {B, NP_ga}\R_overt : f
class needs(B, R, f) : B\R_dropped : λx. f(x, pro) @ 1

# Where the object is left out, a thing is seldom the subject: 鍵は見つけた, 昨日買った本.
class objectless(R, f) : NP_{ga,animate|indeterminate}\R_overt : f(pro)
class objectless(R, f) : NP_{ga,inanimate}\R_overt : f(pro) @ 1.875
class objectless(R, f) : R_dropped : f(pro, pro) @ 1

class allows(B, R, f) : needs(B, R, f)
class allows(B, R, f) : objectless(R, f)

# With its own に said, a verb takes no second person with に.
class needs_ni(B, R, f) : needs(B, R_{accompanied,impersonal}, f)

class allows_ni(R, f) : needs_ni(NP_ni, R, f)
class allows_ni(R, f) : subject(R_open, f(pro))

class allows_with_ni(B, R, f) : {B, NP_ni, NP_ga}\R_{overt,accompanied,impersonal} : f
class allows_with_ni(B, R, f) : {NP_ni, NP_{ga,animate|indeterminate}}\R_{overt,accompanied,impersonal} : f(pro)
class allows_with_ni(B, R, f) : {NP_ni, NP_{ga,inanimate}}\R_{overt,accompanied,impersonal} : f(pro) @ 1.875
class allows_with_ni(B, R, f) : {B?, NP_ni}\R_{dropped,accompanied,impersonal} : λx y. f(x, y, pro) @ 1
class allows_with_ni(B, R, f) : allows(B, R_open, λx. f(x, pro))

# The same, for a word that makes a new predicate of the A just before it.
class derives(A, R, f) : A\NP_ga\R_{core,overt} : f
class derives(A, R, f) : A\R_{core,dropped} : λP. f(P, pro) @ 1

class derives_with(A, B, R, f) : A\{B, NP_ga}\R_{core,overt} : f @ -0.125
class derives_with(A, B, R, f) : A\B\R_{core,dropped} : λP x. f(P, x, pro) @ 0.875
class derives_with(A, B, R, f) : derives(A, R_open, λP. f(P, pro))

class derives_with_two(A, B, C, R, f) : A\{B, C?, NP_ga}\R_{core,overt} : f @ -0.125
class derives_with_two(A, B, C, R, f) : A\{B, C?}\R_{core,dropped} : λP x y. f(P, x, y, pro) @ 1

# --- Endings and auxiliaries: from a clause in form A to one in form R ---

class suffix(A, R, f)    : A_{subject=?s}\R_{subject=?s} : f
class auxiliary(A, R, f) : suffix(A, R_{middle,with_o}, f)
class ending(A, R)       : suffix(A, R_bare, id)

class finite(A, f) : suffix(A, S_{term|attr,finite}, f)
class finite(A, f) : relative(A, f)

# --- Modifiers of a clause ---

class inner(f)          : Inner : λ_ P. lift_V(f, P)
class inner_to(kind, f) : (V_kind/V)/{Comma?} : λ_ P. lift_V(f, P)
class outer(f)          : Outer : λ_ P. lift_W(f, P)

class inner_after(A, f) : A\Inner : λa _ P. lift_V(f(a), P)
class outer_after(A, f) : A\Outer : λa _ P. lift_W(f(a), P)

# --- Quantifiers ---

# What makes an A into an argument B that takes scope at layer L, over the rest of its clause.
# f gives the generalised quantifier. There is a line for each number of arguments before it.
class scoping(A, B, L, f) : A\((Clause_L/(B\Clause))/{Comma?}) : λa _ P. f(a, P)
class scoping(A, B, L, f) : A\(((Before\Clause_L)/(B\Before\Clause))/{Comma?}) :
    λa _ P y. f(a, λx. P(x, y))
class scoping(A, B, L, f) : A\((Before\Further\Clause_L)/(B\Before\Further\Clause)) :
    λa P y z. f(a, λx. P(x, y, z))

class quantifying(A, B, f) : scoping(A, B, finite, f)
class quantifying(A, B, f) : scoping(A, B, core, f) @ 0.5

# The same for a word that is the whole argument.
class scoping_word(B, L, q) : (Clause_L/(B\Clause))/{Comma?} : λ_. q
class scoping_word(B, L, q) : ((Before\Clause_L)/(B\Before\Clause))/{Comma?} : λ_ P y. q(λx. P(x, y))

class quantifying_word(B, q) : scoping_word(B, finite, q)
class quantifying_word(B, q) : scoping_word(B, core, q) @ 0.5
