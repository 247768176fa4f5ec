# Clauses inside clauses.
# Relative clauses come with the finite endings (see patterns.lex).

# --- Complements ---

type Quoted = S_{term|imp|pre|final}

と | って | とか : Quoted\NP_to : id
と               : Na\NP_to : id @ 0.5
と               : NP_phrase\NP_to : id @ 1.5
よう に | よう   : Plainly_overt\NP_to : you @ 0.25
よう に | よう   : Plainly_dropped\NP_to : you @ -0.75

# A quotation that only goes with the action: 「さあ」と立った.
と : inner_after(Quoted, saying) @ 3

# 太郎を天才だと思う
と : (NP_ga\Quoted)\NP_o\NP_to : id @ 2

「 | 『 : (S_{final,closed}/Close)/Quoted : λp _. p
"。 」" : Close : close

# 誰が来たか(を)知っている
class embedded_question(f) : Statement\NP_{phrase|owner} : f @ 0.5
class embedded_question(f) : Statement\NP_{o|to,unmarked} : f @ 0.5
class embedded_question(f) : Na\NP_{phrase|o|to,unmarked} : f @ 0.5

か | か どう か | か否か : embedded_question(question)

# --- Nominalisers, and nouns that take a clause ---

こと | 事 : Plainly\Phrase : koto
の        : Plainly\NP_clausal : koto @ 0.25

# 太郎が書いたのを読む; 太郎が書いたのは手紙だ
の           : (Gap\Plainly)\NP_clausal : the @ 1.5
の は | のが : (Gap\Plainly)\NP_cleft : id

と いう | といった | との | っていう : Quoted\Modifier : λp _ n. content(n, p)
と いう こと | というの : Quoted\Phrase : koto

class content_noun(c) : Plainly\Phrase : λp. content(c, p) @ 0.75

可能性    : content_noun(kanousei)
必要      : content_noun(hitsuyou)
予定      : content_noun(yotei)
理由      : content_noun(riyuu)
方法      : content_noun(houhou)
機会      : content_noun(kikai)
権利      : content_noun(kenri)
事実      : content_noun(jijitsu)
場合      : content_noun(baai)
様子      : content_noun(yousu)
恐れ      : content_noun(osore)
つもり    : content_noun(tsumori) @ 0.5
ところ    : content_noun(tokoro)
ため      : content_noun(tame) @ 0.5
とき | 時 : content_noun(toki) @ 0.5
前        : content_noun(mae) @ 0.5
後 | あと : content_noun(ato) @ 0.5
まで      : content_noun(made) @ 0.5
方 | ほう : content_noun(hou) @ 0.5
頃 | ころ : content_noun(koro) @ 0.5
ふり      : content_noun(furi)
気        : content_noun(ki)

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
ながらも | つつも : subordinate(Continuative, although)

# 学生で、
で : NP_phrase\(((NP_ga\Clause_finite)/(Shared\Clause))/Comma) : λn _ Q x. n(x) ∧ Q(x) @ 1
で : NP_phrase\NP_ga\((Clause_finite/Clause)/Comma) : λn x _ q. n(x) ∧ q @ 1

# After a bare continuative, the comma is the conjunction.
、 | "," : joining(S_cont, NP_ga, and) @ 0.5
ず       : linking(S_{neg_l}, λp q. ¬p ∧ q) @ 0.75

# 映画を見に行く
に : (Shared\S_{verb,cont|sstem,overt})\Manner : λP Q x. purpose(P(x), Q(x)) @ 1
に : (Shared\S_{verb,cont|sstem,overt})\MannerAfter : λP Q y x. purpose(P(x), Q(y, x)) @ 1

# --- Subordinate clauses ---

ば                                : subordinate(S_hyp, if)
たら                              : subordinate(S_{euph_t}, if)
だら                              : subordinate(S_{euph_d}, if)
と                                : subordinate(Plainly, if) @ 1
なら | ならば | のなら | とすれば | としたら : subordinate(S_{term|attr|nstem}, if)
場合 | 場合は | 場合には | 場合に : subordinate(Plainly, if)
も                                : subordinate(S_te, even_if)
ても                              : subordinate(S_{adj,cont}, even_if)
でも                              : subordinate(Na, even_if)
としても | にしても | にせよ | からといって : subordinate(S_term, even_if)
から | からこそ                   : subordinate(Statement, because)
から                              : subordinate(S_te, after)
以来 | 以降                       : subordinate(S_te, since)
ので | ため | ため に | せいで | おかげで | がゆえに | ゆえに | ことで | ことから | ことにより | ことによって :
    subordinate(Plainly, because)
ますので                      : subordinate(Continuative, because)
ため | ため に | ためには | には | のに | べく : sharing(Plainly, NP_ga, finite, purpose) @ 0.25
ためには | には               : Plainly_dropped\Outer : λp _ P. lift_W(purpose(p), P) @ 0.25
ため に | よう に             : sharing(Plainly, NP_ga, core, purpose) @ 0.5
よう に | よう                : subordinate(Plainly, so_that) @ 0.5
が | けど | けれど | けれども : subordinate(Statement, but) @ 0.5
のに | ものの | に も かかわら ず | にも関わらず | くせに : subordinate(Plainly, although)
し                            : subordinate(Statement, and) @ 0.5
だけでなく | だけではなく | ばかりでなく | ばかりではなく | ばかりか | のみならず | 上に | うえに :
    subordinate(Plainly, and)
のではなく | のでなく : subordinate(Plainly, λp q. ¬p ∧ q)
一方 | 一方で | 反面 | のに対して | のに対し : subordinate(Plainly, whereas)
とき | 時 | とき に | 時に | ときは | 時は | ときには | 際 | 際に | 際は | 頃 | ころ | ところ | ところを | たびに | ごとに | 途端 | とたん | 瞬間 :
    subordinate(Plainly, when)
間 | 間に | あいだ | うちに | 最中に : subordinate(Plainly, while)
前 に                           : subordinate(Plainly, before)
後 | 後に | 後 で | あと | あとで | 上で | うえで | 結果 | 末に | あげく : subordinate(Plainly, after)
まで | までに                   : subordinate(Plainly, until)
限り | かぎり | 以上 | からには : subordinate(Plainly, as_long_as)
につれて | につれ | に伴って | にしたがって | とともに | と同時に | 通り | とおり | 通りに : subordinate(Plainly, as)
代わりに | かわりに             : subordinate(Plainly, instead_of)
より | よりも | よりは          : subordinate(Plainly, rather_than)
ほど | くらい | ぐらい          : inner_after(Plainly, hodo) @ 1
よう に | みたいに              : inner_after(Plainly, like) @ 1

# 読んだり書いたりする
たり : joining(S_{euph_t}, NP_ga, λp q. p ∨ q)
だり : joining(S_{euph_d}, NP_ga, λp q. p ∨ q)
たり : sharing(S_{euph_t}, NP_ga, core, λp q. p ∨ q)
だり : sharing(S_{euph_d}, NP_ga, core, λp q. p ∨ q)
たり : ending(S_{euph_t}, Suru)
だり : ending(S_{euph_d}, Suru)
