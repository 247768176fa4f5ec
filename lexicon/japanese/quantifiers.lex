# Quantifiers, numerals and classifiers.

# A Q is a generalised quantifier, which its particle gives scope. A kind serves as its restrictor.
term every = λn P. ∀x. n(x) → P(x)
term some  = λn P. ∃x. n(x) ∧ P(x)

すべて の | 全て の | あらゆる | 各 | 各々 の | それぞれ の | 全部 の | 一人一人の : Q/NP_phrase : every @ 0.5
ある | とある | 或る             : Q/NP_phrase : some @ 0.5
何人 か の | いくつ か の | いくらかの : Q/NP_phrase : some @ 0.5
ほとんど の | 大半 の | 大部分の : Q/NP_phrase : most @ 0.5
多く の                          : Q/NP_phrase : many @ 0.5
全員 | すべて | 全て | の 全員 | の すべて | の全て : NP_phrase\Q : every @ 0.5
の何人か | のいくつか            : NP_phrase\Q : some @ 0.5
のほとんど | の大半              : NP_phrase\Q : most @ 0.5
の多く                           : NP_phrase\Q : many @ 0.5

# すべての学生の本
の : Q_owner\(Q/NP_phrase) : λq n P. q(λx. P(of(x, n))) @ 0.5

誰 も | だれも | みんな | 皆 | みな | 全員 : Q : every(hito) @ 0.5
すべて | 全て | 全部 : Q_phrase : λP. ∀x. P(x) @ 0.5
誰 か | だれか       : Q : some(hito) @ 0.5
何 か | なにか       : Q : λP. ∃x. P(x) @ 0.5
どこか               : Q : some(basho) @ 0.5

# Without a particle.
みんな | 皆 | 全員 | 誰でも : quantifying_word(NP_ga, every(hito)) @ 1
誰 か | だれか              : quantifying_word(Unmarked, some(hito)) @ 1
何 か | なにか              : quantifying_word(Unmarked, λP. ∃x. P(x)) @ 1
何でも                      : quantifying_word(Unmarked, λP. ∀x. P(x)) @ 1

# 学生はみな走る
みな | みんな | 皆 | 全員 | すべて | 全て | 全部 | どちらも | それぞれ : quantifying(NP_ga, NP_ga, every) @ 0.5
すべて | 全て | 全部 | みんな : quantifying(NP_o, NP_o, every) @ 0.5

# どの学生も
どの | どちらの | どんな | いずれの : Each/NP_phrase : id
も | でも : quantifying(Each, Unmarked, every)
にも      : quantifying(Each, NP_ni, every)

# These need a negation, which then holds of everything: 誰も来ない is ∀x.(hito(x) → ¬kuru(x)).
誰 も | だれも : scoping_word(Unmarked, negated, every(hito)) @ 0.5
誰にも         : scoping_word(NP_ni, negated, every(hito)) @ 0.5
何 も | なにも : scoping_word(Unmarked, negated, λP. ∀x. P(x)) @ 0.5
どこにも       : scoping_word(NP_ni, negated, every(basho)) @ 0.5
一 人 も | 1人も | ひとりも | 誰 も | 誰一人 | 一 匹 も | 一頭も | 一羽も | 一台も | 一つも | ひとつも | 一個も | 一本も | 一冊も :
    negative_float(NP_ga)
一 人 も | 一つも | ひとつも | 一個も | 一本も | 一冊も | 何 も : negative_float(NP_o)
class negative_float(B) : scoping(B, B, negated, every) @ 0.25
class negative_float(B) : (Clause_negated/(B\Clause))/B_marked : every @ 0.125
class negative_float(B) : ((Before\Clause_negated)/(B\Before\Clause))/B_marked :
    λn P y. every(n, λx. P(x, y)) @ 0.125

# --- Numerals: 三人の学生 is count(gakusei, nin(3)), wherever the numeral stands ---

class number(c) : Num : c @ 0.5
class number(c) : Word : c @ 2.5
class number(c) : Head/NP_compound : compound(c) @ 4
guess number : number

何 | 数     : Num : several @ 1
約 | およそ : Num/Num : about @ 0.5
もう | あと : Num/Num : more @ 0.5
少なくとも  : Num/Num : at_least @ 0.5

class classifier(c) : Num\NP_{amount|phrase} : c @ 0.5
class classifier(c) : Num\NP_{ga|o,case=?c}\NP_{case=?c} : λk n. count(n, c(k)) @ 0.75
class classifier(c) : Num\NP_compound\Phrase : λk n. count(n, c(k)) @ 1
class classifier(c) : Num\(Head/NP_compound) : λk n. count(n, c(k)) @ 2.5
class classifier(c) : inner_after(Num, λk. amount(c(k))) @ 1.5

ひとり : NP_{amount|phrase} : nin(1) @ 0.5
ふたり : NP_{amount|phrase} : nin(2) @ 0.5
ひとつ : NP_{amount|phrase} : tsu(1) @ 0.5

の          : NP_amount\Modifier : λk _ n. count(n, k)
以上        : NP_{amount|phrase,case=?c}\NP_{case=?c} : at_least @ 0.5
以下 | 以内 : NP_{amount|phrase,case=?c}\NP_{case=?c} : at_most @ 0.5
の うち | の うち の | の 内 | の 中 の : NP_phrase\(Phrase/NP_amount) : count
以上        : inner_after(NP_time, λk. amount(at_least(k))) @ 1
ずつ        : NP_{amount|phrase,case=?c}\NP_{case=?c} : each @ 0.5
とも        : NP_amount\NP_{ga|o,case=?c}\NP_{case=?c} : λk n. all(count(n, k)) @ 0.25

# 本を二冊以上読む, 友達が大勢いる
class floating(f) : NP_amount\NP_{ga|o,case=?c}\NP_{case=?c} : λk n. count(n, f(k)) @ 0.75

以上                   : floating(at_least)
以下 | 以内            : floating(at_most)
ずつ                   : floating(each)
も                     : floating(as_many_as)
ほど | くらい | ぐらい : floating(about)
大勢 | 多数            : quantifying(NP_{ga|o,case=?c}, NP_{case=?c}, many) @ 1

# リンゴを二つとバナナを三本
と : NP_amount\NP_{ga|o,case=?c}\(((NP_{case=?c}/NP_amount)/NP_{case=?c})/{Comma?}) :
    λk n _ m j. count(n, k) ∧ count(m, j)

人   : classifier(nin)
つ   : classifier(tsu)
個   : classifier(ko)
匹   : classifier(hiki)
頭   : classifier(tou)
羽   : classifier(wa)
本   : classifier(hon)
枚   : classifier(mai)
冊   : classifier(satsu)
台   : classifier(dai)
杯   : classifier(hai)
組   : classifier(kumi)
対   : classifier(tsui)
切れ : classifier(kire)
