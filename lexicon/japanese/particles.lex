# Case, topic and focus particles, postpositions and の.

# --- Case ---

# A particle marks a noun phrase, or gives a quantifier its scope.
class case(B) : Bare\B : id
class case(B) : quantifying(Q_phrase, B, id)

が                 : case(NP_{ga,marked})
を                 : case(NP_o)
に                 : case(NP_ni)
へ                 : NP_phrase\NP_ni : id
に よって | により : NP_phrase\NP_niyotte : id
から               : NP_phrase\NP_niyotte : id @ 1.5

、 | "," : Marked_{case=?c,presence=?p,spoken}\Marked_{case=?c,presence=?p} : id
、 | "," : Comma : comma

# --- Topic ---

は                       : case(NP_{ga,unmarked})
は                       : Bare\NP_{o,unmarked} : id @ 1.25
は                       : NP_{ni|to,case=?c}\NP_{case=?c} : id
は                       : inner_after(PP, id)
は                       : inner_after(NP_time, id) @ -1.125
とは | というのは | って : NP_phrase\NP_{ga,unmarked} : id @ 1
とは                     : S_term\NP_ga : koto @ 1

# 象は鼻が長い: a topic with no role in the clause. Before an adjective or a noun, が can mark one too.
var Comment = S_{finite,overt}
class frame(f) : NP_phrase\((Comment/Comment)/{Comma?}) : λx _ p. f(x, p)
は : frame(topic) @ 2.5
も : frame(λx p. also(x, λy. topic(y, p))) @ 3
が : NP_phrase\(Clause_{adj|nominal,core,overt}/Clause) : topic @ 3

# --- Focus: also(x, P) says that P holds of x as well ---

class focus(f) : quantifying(Bare, Unmarked, f)
class focus(f) : quantifying(NP_{o|ni,case=?c}, NP_{case=?c}, f)
class focus(f) : inner_after(PP, λF p. f(F, λG. G(p))) @ 0.5

も                   : focus(also)
さえ | さえも | すら | でさえ | までも : focus(even)
でも | だって        : focus(even) @ 1
まで                 : focus(even) @ 1.5
こそ                 : focus(precisely)
だけ | のみ | ばかり : focus(only) @ 0.5

# These may be followed by another particle: 太郎だけが.
だけ | のみ | ばかり : NP_phrase\Q_phrase : only
こそ                 : NP_phrase\Q_phrase : precisely
さえ | まで          : NP_phrase\Q_phrase : even @ 1.5
だけ | のみ | ばかり : NP_phrase\Phrase : dake @ 1

# 花子にだけは, 日曜日にだけは
だけ は : quantifying(NP_ni, NP_ni, only) @ 0.5
だけ は : inner_after(PP, λF p. only(F, λG. G(p))) @ 1

# 読みはした, 読みもしない: する carries the endings of a verb in focus.
は | や : ending(Continuative, Suru) @ 0.5
も      : auxiliary(Continuative, Suru, also_do) @ 0.5
さえ    : auxiliary(Continuative, Suru, even_do) @ 0.5

# しか needs a negation, which then holds of everything else.
type Counted = NP_{ga|o,case=?c}*NP_amount
term except = λx P. ∀y. ¬(y = x) → P(y)
しか : scoping(NP_phrase, Unmarked, negated, except)
しか : scoping(NP_ni, NP_ni, negated, except)
しか : scoping(Counted, NP_{case=?c}, negated, λp. except(count(fst(p), snd(p))))
しか : NP_amount\(((Before\Clause_negated)/(NP_o\Before\Clause))/NP_{o,marked}) :
    λk n P y. except(count(n, k), λx. P(x, y)) @ -0.125
しか : PP\(Clause_negated/Clause) : λF p. shika(F, p)
しか : PP\((Before\Clause_negated)/(Before\Clause)) : λF P x. shika(F, P(x))

など | なんて | なんか | 等   : NP_phrase\Phrase : nado @ 0.5
など | なんて | なんか        : NP_phrase\Unmarked : nado @ 1
くらい | ぐらい | ほど | 程度 : NP_{phrase,case=?c}\NP_{case=?c} : about @ 1

# --- Postpositions: de(kouen, p) says where p happens ---

# One goes with a verb sooner than with an adjective on the way: 公園で白い猫を見た.
class adjunct(f, slot) : NP_phrase\((V_{verb,slot}/V)/{Comma?}) : λx _ P. lift_V(f(x), P)
class adjunct(f, slot) : NP_phrase\((V_{adj|nominal,slot}/V)/{Comma?}) : λx _ P. lift_V(f(x), P) @ 0.25

# A PP is one that is still to be followed by は, も or の.
class postposition(f) : adjunct(f, open | filled)
class postposition(f) : NP_phrase\PP : f
class postposition(f) : inner_after(Q, λq p. q(λx. f(x, p)))

で | にて                        : postposition(de)
へ                               : postposition(e) @ 0.25
と                               : postposition(to) @ 0.75
から                             : postposition(kara)
まで                             : postposition(made)
までに                           : postposition(madeni)
より | よりも                    : postposition(yori)
へと                             : postposition(e)
ほど | くらい | ぐらい           : postposition(hodo) @ 1
と 同じ くらい | と 同じ ぐらい  : postposition(as_much_as)
どころか                         : postposition(far_from)
にしては                         : postposition(nishiteha)
と して                          : postposition(toshite)
に つい て | につき              : postposition(nitsuite)
に とって                        : postposition(nitotte)
に 対して | に対し               : postposition(nitaishite)
に関して | に関し                : postposition(nikanshite)
において                         : postposition(nioite)
に よって | により               : postposition(niyotte) @ 0.5
によると | によれば              : postposition(niyoruto)
にわたって | にわたり            : postposition(niwatatte)
にかけて                         : postposition(nikakete)
に沿って                         : postposition(nisotte)
に向かって | に向けて            : postposition(nimukatte)
に比べて | に比べ | と比べて     : postposition(nikurabete)
を通して | を通じて              : postposition(wotsuujite)
をめぐって                       : postposition(womegutte)
をもって                         : postposition(womotte)
と 一緒 に | といっしょに | とともに | と共に : postposition(totomoni)
の ため に | のため              : postposition(notameni)
の よう に | みたいに            : postposition(like)
のせいで                         : postposition(noseide)
のおかげで                       : postposition(nookagede)
の代わりに | のかわりに          : postposition(nokawarini)
なしで | なしに                  : postposition(nashide)
ごとに                           : postposition(gotoni)
以来                             : postposition(irai)
以外                             : postposition(igai) @ 1
だけでなく | のみならず | ばかりでなく | だけではなく : postposition(besides)
ではなく | でなく                : postposition(instead) @ 0.5
なら                             : postposition(nara) @ 1
に も かかわら ず | にも関わらず : postposition(despite)

# に says when, or where, unless the verb is waiting for it.
に : adjunct(ni, filled) @ 0.05
に : inner_after(NP_time, ni)
に : Bare\PP : ni @ 0.25

# 東京までが遠い, 駅までだ
から | まで : NP_phrase\NP_phrase : upto @ 3

class adnominal_postposition(f) : NP_phrase\Modifier : λx _ n. f(x, n)

に対する           : adnominal_postposition(nitaishite)
に関する           : adnominal_postposition(nikanshite)
における           : adnominal_postposition(nioite)
による             : adnominal_postposition(niyotte)
と いう | といった : adnominal_postposition(named)

# --- の ---

の : NP_owner\Modifier : λx _ n. of(x, n) @ 0.5
の : PP\Modifier : λF _ n. F(n) @ 0.75

# これは私のだ
の : NP_owner\NP_phrase : λx. of(x, mono) @ 3

# 太郎の書いた本: in a clause before a noun, の can mark the subject.
の : NP_phrase\(Phrase/(NP_ga\Phrase)) : λx R. R(x) @ 1
の : NP_phrase\Genitive : id
