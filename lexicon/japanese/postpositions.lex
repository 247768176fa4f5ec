# Postpositions: de(kouen, p) says where p happens.

# One goes with a verb sooner than with an adjective on the way: 公園で白い猫を見た.
# An adjective or a noun has at most two arguments, and the smaller range keeps the table small.
class adjunct_of(A, f, slot) : A\((V_{verb,slot}/V)/{Comma?}) : λx _ P. lift_V(f(x), P)
class adjunct_of(A, f, slot) : A\((Few_{adj|nominal,slot}/Few)/{Comma?}) : λx _ P. lift_Few(f(x), P) @ 0.5
class adjunct(f, slot)       : adjunct_of(NP_phrase, f, slot)

# A PP is one that is still to be followed by は, も or の.
class postposition(f) : adjunct(f, open | filled)
class postposition(f) : NP_{phrase,sort=?k}\PP_{sort=?k} : f
class postposition(f) : inner_after(Q, λq p. q(λx. f(x, p)))
class postposition(f) : Q\QP : λq K. q(λx. K(f(x)))

# A QP is the same after a quantifier: 各地では, すべての町からの手紙.
に      : Q\QP : λq K. q(λx. K(ni(x))) @ 0.5
は | も : inner_after(QP, λF p. F(λG. G(p))) @ 0.25
の      : QP\(Q/NP_phrase) : λF n P. F(λG. P(G(n))) @ 0.75

で | にて                        : postposition(de)
へ                               : postposition(e) @ 0.25
と                               : postposition(to) @ 0.75
から                             : postposition(kara)
まで                             : postposition(made)
までに                           : postposition(madeni)
より | よりも                    : postposition(yori)
へと                             : postposition(e)
ほど | くらい | ぐらい           : postposition(hodo) @ 1
と 同じ くらい | と 同じ ぐらい  : postposition(as_much_as) @ 0.5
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
にわたって | にわたり | に渡って | に渡り | に亘って | に亘り : postposition(niwatatte)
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

# Those of written Japanese.
に基づいて | に基づき | にもとづいて | にもとづき : postposition(nimotozuite)
に則って | に則り | にのっとって | にのっとり : postposition(ninottotte)
に即して | に即し                       : postposition(nisokushite)
とは別に                                : postposition(apart_from)
に応じて | に応じ                       : postposition(nioujite)
に従って | に従い | にしたがって        : postposition(nishitagatte)
に伴って | に伴い | にともない          : postposition(nitomonatte)
に次いで | に次ぎ | についで            : postposition(nitsuide)
に加えて | に加え                       : postposition(nikuwaete)
に代わって | に代わり | に代えて        : postposition(nikawatte)
に際して | に際し | にあたって          : postposition(nisaishite)
にかけ                                  : postposition(nikakete)
に向け                                  : postposition(nimukatte)
に至るまで | にいたるまで               : postposition(made)
に限らず | を問わず | によらず | にかかわらず | に関わらず : postposition(regardless)
を経て | を経                           : postposition(wohete)
を介して | を介し                       : postposition(wokaishite)
を通じ                                  : postposition(wotsuujite)
を含め | も含め                         : postposition(including)
をはじめ | を始め                       : postposition(wohajime)
と同時に                                : postposition(todoujini)
の とおり | の 通り | どおり | 通り | のとおりに | の通りに | どおりに | 通りに : postposition(as)
の ほか | の 他 | のほかに | の他に     : postposition(besides)
の 場合                                 : postposition(nobaai)
の 結果                                 : postposition(nokekka)
の もと | の下                          : postposition(nomoto) @ 1
の 上 | の うえ                         : postposition(after) @ 1.5
の まま                                 : postposition(mama)
の ごとく | の如く                      : postposition(like)
ゆえ | ゆえに | 故に | の為 | の為に    : postposition(notameni)
なく | なくして                         : postposition(nashide) @ 2
を除き | を除いて | を除くと            : postposition(igai) @ 0.5
と並び | と並んで | とならび            : postposition(tonarande) @ 0.5
と 同様 | と 同様 に | 同様 | と 同じく : postposition(like) @ 0.5
に先立ち | に先立って | に先駆けて      : postposition(nisakidatte)
に反して | に反し                       : postposition(nihanshite)
ぶりに | 振りに                         : postposition(burini)
おきに                                  : postposition(gotoni)
あたり | 当たり                         : postposition(per) @ 1
といえば | と言えば | というと | ならば : postposition(nara) @ 1

# 法律上、, 期間中、: a suffix that makes an adverb.
class adverb_suffix(f) : inner_after(NP_compound, f) @ 1
class adverb_suffix(f) : NP_compound\PP : f @ 1.5

上   : adverb_suffix(nioite)
史上 : adverb_suffix(shijou)
中   : adverb_suffix(during) @ 0.75

# に says when, where or for whom, unless the verb is waiting for it.
class dative_of_verb(s, slot) : NP_{phrase,s}\((Few_{verb,slot}/Few)/{Comma?}) : λx _ P. lift_Few(ni(x), P)

に : dative_of_verb(animate, filled | recipient) @ 0.05
に : dative_of_verb(goods | vehicle, filled | target) @ 0.05
に : dative_of_verb(place | moment | fact | indeterminate, filled | setting) @ 0.05
に : NP_phrase\((Three_{verb,filled}/Three)/{Comma?}) : λx _ P. lift_Three(ni(x), P) @ 0.05
に : NP_phrase\((Few_{adj|nominal,filled}/Few)/{Comma?}) : λx _ P. lift_Few(ni(x), P) @ 0.3
に : inner_after(Q, λq p. q(λx. ni(x, p))) @ 0.75
に : inner_after(NP_time, ni) @ -0.5
に : Bare_{sort=?k}\PP_{sort=?k} : ni @ 0.25

# 東京までが遠い, 駅までだ
から | まで | にかけて : NP_phrase\NP_clausal : upto @ 3
から | まで            : NP_phrase\NP_ga\Na_{core,overt} : upto @ 3

class adnominal_postposition(f) : NP_phrase\Modifier : λx _ n. f(x, n)
class adnominal_postposition(f) : Q\(Q/NP_phrase) : λq n P. q(λx. P(f(x, n))) @ 0.5

に対する                   : adnominal_postposition(nitaishite)
に関する                   : adnominal_postposition(nikanshite)
における                   : adnominal_postposition(nioite)
による                     : adnominal_postposition(niyotte)
の よう な | みたいな      : adnominal_postposition(like) @ 0.75
ならでは の                : adnominal_postposition(naradeha)
にわたる | に渡る | に亘る : adnominal_postposition(niwatatte)
とは別の | と別の          : adnominal_postposition(apart_from)
と いう | といった         : adnominal_postposition(named)

# 動物のうち、空を飛ぶもの
の うち | の 内 | の うち で : adnominal_postposition(among) @ 1
の うち | の 内              : postposition(among) @ 1
