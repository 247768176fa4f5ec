# Subordinate clauses: because(p, q) gives p as the reason for q.

# --- Condition ---

ば   : subordinate(S_hyp, if)
たら : subordinate(S_{euph_t}, if)
だら : subordinate(S_{euph_d}, if)
と   : subordinate(S_term, if) @ 1
は   : subordinate(S_te, whenever) @ 1
なら | ならば | のなら | んなら | とすれば | としたら | とすると : subordinate(S_{term|attr|nstem}, if)
場合 | 場合は | 場合には | 場合に      : subordinate(Plainly, if)
限り | かぎり | 以上 | 以上は | からには : subordinate(Plainly, as_long_as)

# --- Concession and contrast ---

も                       : subordinate(S_te, even_if)
ても                     : subordinate(S_{adj,cont}, even_if)
でも                     : subordinate(Na, even_if)
う が | う と | う と も : subordinate(S_{mod_u}, even_if) @ 1.5
まい が | まい と        : subordinate(S_{attr|neg}, λp. even_if(¬p)) @ 0.5
たって                   : subordinate(S_{euph_t}, even_if) @ 1.5
としても | にしても | にせよ | にしろ | からといって : subordinate(S_term, even_if)
が | けど | けれど | けれども | けども : subordinate(Statement, but) @ 0.5
のに | ものの | に も かかわら ず | にも関わらず | くせに : subordinate(Plainly, although)
とはいえ | といっても | と言っても : subordinate(S_term, although)
一方 | 一方で | 反面 | のに対して | のに対し : subordinate(Plainly, whereas)
どころか                   : subordinate(S_{attr|nstem}, far_from)
のではなく | のでなく | んじゃなくて : subordinate(Plainly, λp q. ¬p ∧ q)
代わりに | かわりに        : subordinate(Plainly, instead_of)
より | よりも | よりは | というより | というよりも | というよりは : subordinate(Plainly, rather_than)

# --- Reason and purpose ---

から | からこそ : subordinate(Statement, because)
ので | んで | ため | ため に | 為 | 為に | せいで | せいか | おかげで | がゆえに | ゆえに | ゆえ | だけに | あまり |
    ことで | ことから | ことにより | ことによって : subordinate(Plainly, because)
ますので | ますため : subordinate(Continuative, because)
ですので            : subordinate(Na, because)
ですので            : NP_phrase\NP_ga\((Clause_finite/Clause)/{Comma?}) : λn x _ q. because(n(x), q) @ 0.5

ため | ため に | 為 | 為に | ためには | には | のに | べく : sharing(Plainly, NP_ga, finite, purpose) @ 0.25
ため | ため に | 為に | べく | のに | よう に : sharing(Plainly, NP_ga, core, purpose) @ 0.5
ため に | ためには | ためにも | には | のに | べく : inner_after(Plainly_dropped, purpose) @ 0.25
よう に | よう : subordinate(Plainly, so_that) @ 0.5

# --- Time ---

とき | 時 | とき に | 時に | ときは | 時は | ときには | 時には | 際 | 際に | 際は | 際には | 頃 | ころ | ところ | ところを |
    たび | たびに | 度に | ごとに | 途端 | とたん | 瞬間 | にあたって | にあたり | に際して | に際し : subordinate(Plainly, when)
間 | 間に | あいだ | うち | うちに | 最中に | 中 | なか : subordinate(Plainly, while)
なり | や いなや | や 否や : subordinate(Plainly, as_soon_as) @ 1
次第                       : subordinate(Continuative, as_soon_as)
前 に | 前                 : subordinate(Plainly, before)
から | からは | からも     : subordinate(S_te, after)
後 | 後に | 後 で | のち | のちに | あと | あとで | 上で | うえで | 結果 | 末 | 末に | あげく : subordinate(Plainly, after)
以来 | 以降 | 以後         : subordinate(S_te, since)
たきり | たっきり          : subordinate(S_{euph_t}, λp. since(past(p)))
だきり | だっきり          : subordinate(S_{euph_d}, λp. since(past(p)))
たきり | たっきり          : auxiliary(S_{euph_t}, Na, λp. kiri(past(p)))
だきり | だっきり          : auxiliary(S_{euph_d}, Na, λp. kiri(past(p)))
まで | までに              : subordinate(Plainly, until)

# --- Addition, manner and degree ---

し : subordinate(Statement, and) @ 0.5
だけでなく | だけではなく | ばかりでなく | ばかりではなく | ばかりか | のみならず | 上 | うえ | 上に | うえに | ほか | 他 | ほかに | 他に :
    subordinate(Plainly, and)
につれて | につれ | に伴って | に伴い | にしたがって | に従って | に従い | とともに | と共に | と同時に |
    通り | とおり | 通りに | とおりに : subordinate(Plainly, as)
ほど | くらい | ぐらい | だけ : inner_after(Plainly, hodo) @ 1
よう に | みたいに | かのように : inner_after(Plainly, like) @ 1
ような | かのような | みたいな : Plainly\Modifier : λp _ n. like(p, n) @ 1.5
