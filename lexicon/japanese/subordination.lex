# Subordinate clauses: because(p, q) gives p as the reason for q.

# --- Condition ---

ば                                       : subordinate(S_hyp, if)
たら                                     : subordinate(S_{euph_t}, if)
だら                                     : subordinate(S_{euph_d}, if)
と                                       : subordinate(S_{verb|adj|nominal,term}, if) @ 1
と 、                                    : subordinate(S_{verb,term}, if) @ -0.375
は                                       : subordinate(S_te, whenever) @ 1
なら | ならば | のなら | んなら | とすれば | としたら | とすると : subordinate(S_{term|attr|nstem}, if)
場合でも | 場合も | ときでも | 時でも    : subordinate(Plainly, even_if)
場合 | 場合は | 場合には | 場合に        : subordinate(Plainly, if)
限り | かぎり | 以上 | 以上は | からには : subordinate(Plainly, as_long_as)

# --- Concession and contrast ---

も                                           : subordinate(S_te, even_if)
ても                                         : subordinate(S_{adj,cont}, even_if)
でも                                         : subordinate(Na, even_if)
う が | う と | う と も                     : subordinate(S_{mod_u}, even_if) @ 1.5
まい が | まい と                            : subordinate(S_{attr|neg}, λp. even_if(¬p)) @ 0.5
たって                                       : subordinate(S_{euph_t}, even_if) @ 1.5
としても | にしても | にせよ | にしろ | からといって : subordinate(S_term, even_if)
が | けど | けれど | けれども | けども       : subordinate(Statement, but) @ 0.5
のに | ものの | に も かかわら ず | にも関わらず | くせに | くせして : subordinate(Plainly, although)
とはいえ | といっても | と言っても           : subordinate(S_term, although)
わりに | 割に | わりには | 割には | にしては : subordinate(Plainly, considering)
一方 | 一方で | 反面 | 半面 | のに対して | のに対し | かたわら | 傍ら : subordinate(Plainly, whereas)
ながら | ながらも                            : subordinate(S_{adj,attr}, although) @ 0.5
ながら | ながらも                            : subordinate(Na, although) @ 0.5
ながら | ながらも                            : inner_after(NP_phrase, despite) @ 1.5
どころか                                     : subordinate(S_{attr|nstem}, far_from)
のではなく | のでなく | んじゃなくて         : subordinate(Plainly, λp q. ¬p ∧ q)
代わりに | かわりに                          : subordinate(Plainly, instead_of)
より | よりも | よりは | というより | というよりも | というよりは : subordinate(Plainly, rather_than)
くらいなら | ぐらいなら                      : subordinate(Plainly, rather_than)

# --- Reason and purpose ---

から | からこそ : subordinate(Statement, because)
とかで          : subordinate(S_term, λp. because(hearsay(p))) @ 0.5
ので | んで | ため | ため に | 為 | 為に | せいで | せいか | おかげで | がゆえに | ゆえに | ゆえ | だけに | あまり |
    ことで | ことから | ことにより | ことによって : subordinate(Plainly, because)

ため に | 為に                            : sharing(Dictionary, NP_ga, finite, purpose) @ -0.125
ため | 為 | ためには | には | のに | べく : sharing(Plainly, NP_ga, finite, purpose) @ 0.25
ため | ため に | 為に | べく | のに | よう に : sharing(Plainly, NP_ga, core, purpose) @ 0.5
べく                                      : sharing(Sur, NP_ga, core, purpose) @ 0.5
べく                                      : beside(Sur, core, purpose) @ 0.5
ため に | ためには | ためにも | には | のに | べく : inner_after(Plainly_dropped, purpose) @ 0.25
よう に | よう                            : subordinate(Plainly, so_that) @ 0.5

# 今日は休日のため, 相手が子供の場合: の is the copula here, so the noun has a subject.
class after_nominal(f) : NP_phrase\NP_{ga,spoken}\((Reach_core/Reach)/{Comma?}) : λn x _ P. lift_Reach(f(n(x)), P)

の ため | の ため に | の 為 | に つき : after_nominal(because) @ 1.5
の 場合 | の 場合 は | の 場合 に | の 場合 に は : after_nominal(if) @ 1
の とき | の とき は | の とき に | の 時 | の 時 は | の 時 に : after_nominal(when) @ 1.5
なら | ならば                          : after_nominal(if) @ 1

# 学生のくせに: the noun is said of the next clause's subject.
の くせに | の くせして : NP_phrase\(((NP_ga\Clause_finite)/(Shared\Clause))/{Comma?}) : λn _ Q x. although(n(x), Q(x))

# --- Time ---

とき | 時 | とき に | 時に | ときは | 時は | ときには | 時には | 際 | 際に | 際は | 際には | 頃 | ころ | ところ | ところを |
    たび | たびに | 度に | ごとに | 途端 | とたん | 瞬間 | にあたって | にあたり | に当たって | に当たり | 際も | ときも | 時も | に際して | に際し : subordinate(Plainly, when)
間 | 間に | あいだ | うち | うちに | 最中に | 中 | なか : subordinate(Plainly, while)
なり | や いなや | や 否や : subordinate(Plainly, as_soon_as) @ 1
次第                       : subordinate(Continuative, as_soon_as)
前 に | 前                 : subordinate(Plainly, before)
から | からは | からも     : subordinate(S_te, after)
後 | 後に | 後 で | のち | のちに | あと | あとで | 上で | うえで | 上 | うえ | 後 は | あと は | 結果 | 末 | 末に |
    あげく | あげくに | 挙げ句 | 挙げ句に | 挙句 | 挙句に : subordinate(Plainly, after)
以来 | 以降 | 以後         : subordinate(S_te, since)
たきり | たっきり          : subordinate(S_{euph_t}, λp. since(past(p)))
だきり | だっきり          : subordinate(S_{euph_d}, λp. since(past(p)))
たきり | たっきり          : auxiliary(S_{euph_t}, Na, λp. kiri(past(p)))
だきり | だっきり          : auxiliary(S_{euph_d}, Na, λp. kiri(past(p)))
まで | までに              : subordinate(Plainly, until)

# --- Addition, manner and degree ---

し : subordinate(Statement, and) @ 0.5
だけでなく | だけではなく | ばかりでなく | ばかりではなく | ばかりか | のみならず | 上に | うえに | ほか | 他 | ほかに | 他に |
    ほかにも | 他にも | のに加え | のに加えて : subordinate(Plainly, and)
上 | うえ : subordinate(Plainly, and) @ 0.25
につれて | につれ | に伴って | に伴い | にしたがって | に従って | に従い | とともに | と共に | と同時に |
    通り | とおり | 通りに | とおりに : subordinate(Plainly, as)
ほど | くらい | ぐらい | だけ   : inner_after(Plainly, hodo) @ 1
よう に | みたいに | かのように : inner_after(Plainly, like) @ 1
ような | かのような | みたいな  : Plainly\Modifier : λp _ n. like(p, n) @ 1.5
まま に                         : subordinate(Plainly, mama)
