# The te-form and the continuative, which join a clause to the next.

term and = λp q. p ∧ q
term if  = λp q. p → q

type Manner      = (NP_ga\Clause_core)/(Shared\Clause)
type MannerAfter = (Before\NP_ga\Clause_core)/(Before\Shared\Clause)

# The first clause is a manner, inside the tense and aspect of the second, or a conjunct beside it.
class manner(A, f) : (Shared\A_overt)\Manner : λP Q x. f(P(x), Q(x))
class manner(A, f) : (Shared\A_overt)\MannerAfter : λP Q y x. f(P(x), Q(y, x)) @ 0.5

class linking(A, f) : beside(A, finite, f) @ 0.25
class linking(A, f) : beside(A, core, f) @ 1.25
class linking(A, f) : sharing(A, NP_ga, finite, f) @ 0.25
class linking(A, f) : manner(A_{core|bare|finite}, f)
class linking(A, f) : manner(A_{middle|negated}, f) @ 0.5
class linking(A, f) : (Shared\A_overt)\(Manner/Comma) : λP _ Q x. f(P(x), Q(x)) @ 1
class linking(A, f) : (Shared\A_overt)\(MannerAfter/Comma) : λP _ Q y x. f(P(x), Q(y, x)) @ 1.5

て                : linking(S_{verb,euph_t}, and) @ 0.5
て                : linking(S_{adj,cont}, and) @ 0.5
で                : linking(S_{euph_d}, and) @ 0.5
な い で          : linking(S_neg, λp q. ¬p ∧ q)
ず に             : linking(S_{neg_l}, λp q. ¬p ∧ q)
ことなく | こと なし に : linking(Plainly, λp q. ¬p ∧ q)
まま | ままで     : linking(Plainly, mama)
ながら | つつ     : linking(Continuative, nagara)
ながらも | つつも : subordinate(Continuative, although)

# 会っての話, 食べかけの魚
の       : S_te\Modifier : λp _ n. where(n, p) @ 1.5
から の  : S_te\Modifier : λp _ n. after(p, n) @ 1
ながらの : Continuative\Modifier : λp _ n. nagara(p, n)
かけ の  : (Gap\Continuative)\Modifier : λP _ n. such(n, λx. kakeru(P(x)))
たて の  : (Gap\Continuative)\Modifier : λP _ n. such(n, λx. tate(P(x)))

# The copula's で with no comma after it: 学生で花子の友達だ.
で : manner(Na_core, and) @ 0.75
で : Na_overt\(Clause_finite/Clause) : and @ 1.5
で : NP_phrase\((NP_{ga,unmarked|gap}\Clause_core)/(Shared\Clause)) : λn Q x. n(x) ∧ Q(x) @ 2
で : NP_phrase\NP_ga\(Clause_{nominal,core,overt}/Clause) : λn x q. n(x) ∧ q @ 1.5
で : NP_phrase\NP_{ga,unmarked}\(Clause_{verb|adj,core,overt}/Clause) : λn x q. n(x) ∧ q @ 3.25

# 美しく優しい
く : (Shared\I_{core,overt})\((NP_ga\Clause_{adj|nominal,core})/(Shared\Clause)) : λP Q x. P(x) ∧ Q(x) @ 0.125

# 窓を開け本を読む: an ichidan continuative has no ending, so its object's particle is the conjunction.
# The next clause must begin with an object too, or 魚を食べない would be two clauses.
type Objectless = NP_o\Shared\Clause_{core,overt}
を : NP_phrase\((((NP_ga\Clause)/Objectless)/NP_o)/(NP_o\Shared\S_{one,cont,core})) :
    λy P z Q x. P(y, x) ∧ Q(z, x) @ 1.5

# After a bare continuative, or the copula's で, the comma is the conjunction. No second comma follows it.
class chain(L, f) : S_{cont,overt}\(Reach_L/Reach) : λp P. lift_Reach(f(p), P) @ 0.25
class chain(L, f) : S_{cont,dropped}\(Clause_L/Clause) : f @ -0.25
class chain(L, f) : (Shared\S_{cont,overt})\((NP_ga\Clause_L)/(Shared\Clause)) : λP Q x. f(P(x), Q(x))

class chaining(f) : chain(finite, f)
class chaining(f) : chain(core, f) @ 0.5

、 | "," : chaining(and) @ 0.5
、 または | 、 又は | 、 あるいは | 、 もしくは | 、 ないし | または | 又は | あるいは | もしくは : chaining(λp q. p ∨ q) @ 0.5
、 および | 、 及び | かつ : chaining(and) @ 1

# 本を買い、読む: the two may share their object too.
、 | "," : (Gap_o\S_{cont,dropped})\((NP_o\Clause_{core,dropped})/(NP_o\Clause)) :
    λP Q y. P(y) ∧ Q(y) @ 0.25
、 | "," : (Gap_o\Shared\S_{cont,overt})\((NP_o\NP_ga\Clause_core)/(NP_o\Shared\Clause)) :
    λP Q y x. P(y, x) ∧ Q(y, x) @ 0.75

ず : linking(S_{neg_l}, λp q. ¬p ∧ q) @ 0.75

# 山に登り湖を見る, 東京を経由し大阪へ行く: with no comma, the ending is the conjunction.
class unpunctuated(A) : (Shared\A_overt)\Manner : λP Q x. P(x) ∧ Q(x) @ 2.25
class unpunctuated(A) : A\(Clause_core/Clause) : and @ 2.75

し : unpunctuated(Suru)

# 映画を見に行く
に : (Shared\S_{verb,cont|sstem,overt})\Manner : λP Q x. purpose(P(x), Q(x)) @ 0.375
に : (Shared\S_{verb,cont|sstem,overt})\MannerAfter : λP Q y x. purpose(P(x), Q(y, x)) @ 0.375
に : S_{verb,cont|sstem,dropped}\(V_dropped/V) : λp P. lift_V(purpose(p), P) @ -0.25

# 読んだり書いたりする
class alternating(A) : beside(A, core | finite, (∨)) @ 0.25
class alternating(A) : sharing(A, NP_ga, core, (∨))
class alternating(A) : sharing(A, NP_ga, finite, (∨)) @ 0.25

たり : alternating(S_{euph_t})
だり : alternating(S_{euph_d})
たり : ending(S_{euph_t}, Suru)
だり : ending(S_{euph_d}, Suru)
