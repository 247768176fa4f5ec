# Clauses that modify or join another.
# Relative clauses come with the finite endings (see patterns.lex).

# --- The te-form and the continuative ---

term and = λp q. p ∧ q
term if  = λp q. p → q

type Manner      = (NP_ga\Clause_core)/(Shared\Clause)
type MannerAfter = (Before\NP_ga\Clause_core)/(Before\Shared\Clause)

# The first clause is a manner, inside the tense and aspect of the second, or a conjunct beside it.
class manner(A, f) : (Shared\A_overt)\Manner : λP Q x. f(P(x), Q(x))
class manner(A, f) : (Shared\A_overt)\MannerAfter : λP Q y x. f(P(x), Q(y, x)) @ 0.5

class linking(A, f) : joining(A, NP_ga, f) @ 0.25
class linking(A, f) : manner(A_{core|bare|finite}, f)
class linking(A, f) : manner(A_{middle|negated}, f) @ 0.5

て                : linking(S_{verb,euph_t}, and) @ 0.5
で                : linking(S_{euph_d}, and) @ 0.5
て                : linking(S_{adj,cont}, and) @ 0.5
で                : manner(Na_core, and) @ 0.75
で                : joining(Na_core, NP_ga, and) @ 1
で                : joining(Na_middle, NP_ga, and) @ 2
な い で          : linking(S_neg, λp q. ¬p ∧ q)
ず に             : linking(S_{neg_l}, λp q. ¬p ∧ q)
ことなく          : linking(Plainly, λp q. ¬p ∧ q)
まま | ままで     : linking(Plainly, mama)
ながら | つつ     : linking(Continuative, nagara)
ながら | つつ     : outer_after(Continuative_dropped, nagara) @ 1
ながらの          : Continuative\Modifier : λp _ n. nagara(p, n)
かけ の           : (Gap\Continuative)\Modifier : λP _ n. such(n, λx. kakeru(P(x)))
たて の           : (Gap\Continuative)\Modifier : λP _ n. such(n, λx. tate(P(x)))
ながらも | つつも : subordinate(Continuative, although)

# 学生で、
で : NP_phrase\(((NP_ga\Clause_finite)/(Shared\Clause))/Comma) : λn _ Q x. n(x) ∧ Q(x) @ 1
で : NP_phrase\NP_ga\((Clause_finite/Clause)/Comma) : λn x _ q. n(x) ∧ q @ 1
で : NP_phrase\NP_ga\(Clause_{nominal,core,overt}/Clause) : λn x q. n(x) ∧ q @ 1.5

# 美しく優しい
く : (Shared\I_{core,overt})\((NP_ga\Clause_{adj|nominal,core})/(Shared\Clause)) : λP Q x. P(x) ∧ Q(x) @ 0.125

# 窓を開け本を読む: an ichidan continuative has no ending, so its object's particle is the conjunction.
# The next clause must begin with an object too, or 魚を食べない would be two clauses.
type Objectless = NP_o\Shared\Clause_{core,overt}
を : NP_phrase\((((NP_ga\Clause)/Objectless)/NP_o)/(NP_o\Shared\S_{one,cont,core})) :
    λy P z Q x. P(y, x) ∧ Q(z, x) @ 1.5

# After a bare continuative, the comma is the conjunction.
、 | "," : joining(S_cont, NP_ga, and) @ 0.5
ず       : linking(S_{neg_l}, λp q. ¬p ∧ q) @ 0.75

# 映画を見に行く
に : (Shared\S_{verb,cont|sstem,overt})\Manner : λP Q x. purpose(P(x), Q(x)) @ 1
に : (Shared\S_{verb,cont|sstem,overt})\MannerAfter : λP Q y x. purpose(P(x), Q(y, x)) @ 1
に : S_{verb,cont|sstem,dropped}\(V_dropped/V) : λp P. lift_V(purpose(p), P) @ 0.5

# --- Subordinate clauses ---

ば                                   : subordinate(S_hyp, if)
たら                                 : subordinate(S_{euph_t}, if)
だら                                 : subordinate(S_{euph_d}, if)
と                                   : subordinate(Plainly, if) @ 1
と                                   : subordinate(S_{nominal,term}, if) @ 1
は                                   : subordinate(S_te, whenever) @ 1
なら | ならば | のなら | とすれば | としたら : subordinate(S_{term|attr|nstem}, if)
場合 | 場合は | 場合には | 場合に    : subordinate(Plainly, if)
も                                   : subordinate(S_te, even_if)
ても                                 : subordinate(S_{adj,cont}, even_if)
でも                                 : subordinate(Na, even_if)
う が | う と | う と も             : subordinate(S_{mod_u}, even_if) @ 1.5
まい が | まい と                    : subordinate(S_{attr|neg}, λp. even_if(¬p)) @ 0.5
たって                               : subordinate(S_{euph_t}, even_if) @ 1.5
としても | にしても | にせよ | からといって : subordinate(S_term, even_if)
から | からこそ                      : subordinate(Statement, because)
から                                 : subordinate(S_te, after)
以来 | 以降                          : subordinate(S_te, since)
ので | ため | ため に | せいで | おかげで | がゆえに | ゆえに | ことで | ことから | ことにより | ことによって :
    subordinate(Plainly, because)
ますので                             : subordinate(Continuative, because)
ため | ため に | ためには | には | のに | べく : sharing(Plainly, NP_ga, finite, purpose) @ 0.25
ためには | には                      : Plainly_dropped\Outer : λp _ P. lift_W(purpose(p), P) @ 0.25
ため に | よう に                    : sharing(Plainly, NP_ga, core, purpose) @ 0.5
よう に | よう                       : subordinate(Plainly, so_that) @ 0.5
が | けど | けれど | けれども        : subordinate(Statement, but) @ 0.5
のに | ものの | に も かかわら ず | にも関わらず | くせに : subordinate(Plainly, although)
し                                   : subordinate(Statement, and) @ 0.5
だけでなく | だけではなく | ばかりでなく | ばかりではなく | ばかりか | のみならず | 上に | うえに :
    subordinate(Plainly, and)
どころか                             : subordinate(S_{attr|nstem}, far_from)
のではなく | のでなく                : subordinate(Plainly, λp q. ¬p ∧ q)
一方 | 一方で | 反面 | のに対して | のに対し : subordinate(Plainly, whereas)
とき | 時 | とき に | 時に | ときは | 時は | ときには | 際 | 際に | 際は | 頃 | ころ | ところ | ところを | たびに | ごとに | 途端 | とたん | 瞬間 :
    subordinate(Plainly, when)
間 | 間に | あいだ | うちに | 最中に : subordinate(Plainly, while)
なり | や いなや | や 否や           : subordinate(Plainly, as_soon_as) @ 1
次第                                 : subordinate(Continuative, as_soon_as)
前 に                                : subordinate(Plainly, before)
後 | 後に | 後 で | あと | あとで | 上で | うえで | 結果 | 末に | あげく : subordinate(Plainly, after)
まで | までに                        : subordinate(Plainly, until)
限り | かぎり | 以上 | からには      : subordinate(Plainly, as_long_as)
につれて | につれ | に伴って | にしたがって | とともに | と同時に | 通り | とおり | 通りに : subordinate(Plainly, as)
代わりに | かわりに                  : subordinate(Plainly, instead_of)
より | よりも | よりは               : subordinate(Plainly, rather_than)
ほど | くらい | ぐらい               : inner_after(Plainly, hodo) @ 1
よう に | みたいに                   : inner_after(Plainly, like) @ 1

# 読んだり書いたりする
たり : joining(S_{euph_t}, NP_ga, λp q. p ∨ q) @ 0.25
だり : joining(S_{euph_d}, NP_ga, λp q. p ∨ q) @ 0.25
たり : sharing(S_{euph_t}, NP_ga, core, λp q. p ∨ q)
だり : sharing(S_{euph_d}, NP_ga, core, λp q. p ∨ q)
たり : ending(S_{euph_t}, Suru)
だり : ending(S_{euph_d}, Suru)
