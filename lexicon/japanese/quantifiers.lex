# Quantifiers. Those that need a negation are in polarity.lex.

# A Q is a generalised quantifier, which its particle gives scope. A kind serves as its restrictor.
term every = λn P. ∀x. n(x) → P(x)
term some  = λn P. ∃x. n(x) ∧ P(x)

# A modifier before the quantifier restricts it too: 若いすべての学生.
class quantifier(R, q) : R_{sort=?k}/NP_{phrase,sort=?k} : q @ 0.5
class quantifier(R, q) : (Phrase/Phrase_{sort=?k})\(R_{sort=?k}/NP_{phrase,sort=?k}) : λM n. q(M(n)) @ 0.5

すべて の | 全て の | あらゆる | 各 | 各々 の | それぞれ の | 全部 の | 一人一人の : quantifier(Q, every)
全                               : quantifier(Q, every) @ 0.5
とある | 或る                    : quantifier(Q, some)
いくらかの | 一部 の             : quantifier(Q, some)
ほとんど の | 大半 の | 大部分の | たいていの | 大抵の : quantifier(Q, most)
多く の | 大勢 の | 多数 の | たくさん の | 沢山の     : quantifier(Q, many)

# Before a thing, ある may as well be the verb: 東京にある家.
ある : quantifier(Q_animate, some)
ある : quantifier(Q_inanimate, some) @ 0.75

# 学生の全員, 学生全員
class after_kind(q) : NP_{phrase,sort=?k}\Q_{sort=?k} : q @ 0.5

全員 | すべて | 全て | 全部 | みんな | の 全員 | の すべて | の全て | の全部 : after_kind(every)
それぞれ | の それぞれ | の各々 | の一人一人 | の両方                       : after_kind(every)
の 誰 か | の一部 | のどれか | のいずれか | のどちらか                      : after_kind(some)
のほとんど | の大半 | の大部分                                              : after_kind(most)
の多く                                                                      : after_kind(many)

# すべての学生の本 is every student's book, but すべての日本の学生 is every student of Japan.
class owning(s) : Q_{owner,s}\(Q/NP_phrase) : λq n P. q(λx. P(of(x, n)))

の : owning(animate) @ 0.375
の : owning(inanimate) @ 0.75

誰 も | だれも | みんな | 皆 | みな | 全員 : Q_human : every(hito) @ 0.5
すべて | 全て | 全部     : Q_phrase : λP. ∀x. P(x) @ 0.5
誰 か | だれか | 何者か  : Q_human : some(hito) @ 0.5
何 か | なにか           : Q_thing : λP. ∃x. P(x) @ 0.5
どこか                   : Q_place : some(basho) @ 0.5

# Without a particle.
みんな | 皆 | 全員 | 誰でも : quantifying_word(NP_ga, every(hito)) @ 1
誰でも                      : quantifying_word(NP_o, every(hito)) @ 1.25
誰 か | だれか              : quantifying_word(Unmarked, some(hito)) @ 1
何 か | なにか | なんか     : quantifying_word(NP_{ga,unmarked}, λP. ∃x. P(x)) @ 2.125
何 か | なにか | なんか     : quantifying_word(NP_{o,unmarked}, λP. ∃x. P(x)) @ 1
何でも | なんでも           : quantifying_word(NP_{ga,unmarked}, λP. ∀x. P(x)) @ 2.125
何でも | なんでも           : quantifying_word(NP_{o,unmarked}, λP. ∀x. P(x)) @ 1
すべて | 全て | 全部        : quantifying_word(NP_{o,unmarked}, λP. ∀x. P(x)) @ 0.375
どれも | どちらも | いずれも : quantifying_word(Unmarked, λP. ∀x. P(x)) @ 1.5
誰にでも                    : quantifying_word(NP_ni, every(hito)) @ 0.5
どこにでも | どこへでも     : quantifying_word(NP_ni, every(basho)) @ 0.5

# 学生はみな走る, 本を全部読む
class floated(q) : quantifying(NP_{ga,spoken}, NP_ga, q) @ 0.5
class floated(q) : quantifying(NP_{o,spoken,presence=?p}, NP_{o,presence=?p}, q) @ 0.5

みな | みんな | 皆 | 全員 | すべて | 全て | 全部 | それぞれ | 各々 | 一人一人 : floated(every)
どちらも | どれも | いずれも | 両方 | 両方とも                              : floated(every)
誰 か | だれか | どれか | どちらか                                          : floated(some)
大勢 | 多数                                                                 : floated(many)

# どの学生も
どの | どちらの | どんな | いずれの : quantifier(Each, id) @ -0.5
も | でも | だって : quantifying(Each, NP_{ga,unmarked}, every)
も | でも | だって : quantifying(Each, NP_{o,unmarked}, every) @ 0.125
にも | にでも      : quantifying(Each, NP_ni, every)
よりも             : inner_after(Each, λq p. every(q, λx. yori(x, p)))

# すべての学生が来たわけではない denies the whole, so the quantifier stays inside わけ first.
が | は   : Q_{phrase,sort=?k}\((Na_{middle,overt}/Wake)/(NP_{ga,spoken,sort=?k}\Plainly)) : λq P _. q(P) @ -0.25
わけ | 訳 : Wake : wake
