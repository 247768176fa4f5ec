# Numerals and classifiers. 三人の学生 is count(gakusei, nin(3)), wherever the numeral stands.

class number_of(c, u) : Num_u : c @ 0.5
class number_of(c, u) : Word_{thing,topical|additive} : c @ 2.5
class number_of(c, u) : Head/NP_{compound,unit} : compound(c) @ 4
class number(c)       : number_of(c, topical | additive | particleless)
guess number : number

# One is never "as many as": 一人も needs a negation (see polarity.lex).
一 | 1 : number_of(1, topical | particleless)

何 | 数 | 幾             : Num : several @ 1
約 | およそ              : Num/Num : about @ 0.5
もう | あと              : Num/Num : more @ 0.5
少なくとも | 最低 | 最低でも : Num/Num : at_least @ 0.5
多くとも | 多くても | せいぜい | 最大 | 最大で | 最大でも | 高々 | たかだか : Num/Num : at_most @ 0.5
ちょうど | たった | たったの | わずか : Num/Num : exactly @ 0.5

# --- Where an amount can stand ---

# A floating numeral modifies the verb, and counts the argument that is nearest: 学生が昨日三人来た.
# It can pass a subject to reach a scrambled object, 本を学生が三冊買った, but not an object to reach the subject.
var Host    = NP_{ga,spoken,distant} | NP_{o,distant}
var Counter = S_core | Marked\S_core | Marked\Marked\S_core
type Hosted = Host_{sort=?k}

class floats(A, f) : A\(((Hosted\Counter)/(Host\Counter))/{Comma?}) : λk _ P x. P(count(x, f(k))) @ 0.75
class floats(A, f) : A\((Before_{ga|ni}\Hosted_o\Counter)/(Before\Host\Counter)) :
    λk P y x. P(y, count(x, f(k))) @ 1
class floats(A, f) : A\((Before_ni\Hosted_ga\Counter)/(Before\Host\Counter)) :
    λk P y x. P(y, count(x, f(k))) @ 1

# Speakers differ on one that counts a に argument: 学生に三人会った.
class floats(A, f) : A\((NP_{ni,spoken,sort=?k}\Counter)/(NP_{ni,distant}\Counter)) : λk P x. P(count(x, f(k))) @ 2

# What it counts may go unsaid: 三冊買った, 三人来た.
class floats(A, f) : A\(Counter/(NP_{o,unmarked,distant,sort=?k}\Counter)) : λk P. P(count(pro, f(k))) @ 2
class floats(A, f) : A\(Clause_core/(NP_{ga,unmarked,sort=?k}\Clause)) : λk P. P(count(pro, f(k))) @ 3.125

# f makes an amount of an A, which tells the sorts that it counts. The amount is a noun phrase,
# floats, follows its noun (学生三人) or stands right before it.
class counts(A, f) : A_{use=?u}\NP_{amount|phrase,sort=?k,use=?u,topical|additive} : f @ 0.5
class counts(A, f) : floats(A, f)
class counts(A, f) : A\NP_{compound,sort=?k}\Phrase_{sort=?k} : λk n. count(n, f(k)) @ 1
class counts(A, f) : A\(Phrase_{sort=?k}/Phrase_{sort=?k}) : λk n. count(n, f(k)) @ 2

の : NP_{amount,sort=?k}\Modifier : λk _ n. count(n, k)

# 学生の(うち)三人
の うち | の うち の | の 内 | の 中 の | の : NP_{phrase,sort=?k}\(Phrase_{sort=?k}/NP_{amount,sort=?k}) : count

# 二人の家 may be theirs.
の : NP_{amount,human}\Modifier : λx _ n. of(x, n) @ 1

# リンゴを二つとバナナを三本
と : NP_amount\NP_{ga|o,case=?c}\(((NP_{case=?c}/NP_amount)/NP_{case=?c})/{Comma?}) :
    λk n _ m j. count(n, k) ∧ count(m, j)

# --- Classifiers ---

class classifier_of(c, s) : counts(Num_{sort=?k,s}, c)
class classifier(c)       : classifier_of(c, determinate)

人   : classifier_of(nin, human)
名   : classifier_of(mei, human)
匹   : classifier_of(hiki, animal)
頭   : classifier_of(tou, animal)
羽   : classifier_of(wa, animal)
つ   : classifier_of(tsu, inanimate)
個   : classifier_of(ko, inanimate)
本   : classifier_of(hon, inanimate)
枚   : classifier_of(mai, goods | place)
杯   : classifier_of(hai, food | thing)
切れ : classifier_of(kire, food)
粒   : classifier_of(tsubu, food | thing)
冊   : classifier_of(satsu, print)
通   : classifier_of(tsuu, print)
着   : classifier_of(chaku, clothing | machine)
足   : classifier_of(soku, clothing | machine)
曲   : classifier_of(kyoku, fact)
件   : classifier_of(ken, thing | fact)
台   : classifier_of(dai, vehicle | machine)
隻   : classifier_of(seki, vehicle)
機   : classifier_of(ki, vehicle | machine)
両   : classifier_of(ryou, vehicle)
軒   : classifier_of(ken, place)
校   : classifier_of(kou, place)
社   : classifier_of(sha, place | thing)
箇所 | か所 | カ所 | ヶ所 : classifier_of(kasho, place | thing)
組   : classifier(kumi)
対   : classifier(tsui)
種類 : classifier(shurui)

# These are never nouns or suffixes, which would count anything.
exclude 匹 | 冊 | 枚 | 個 | 三人 | 数人 | 一個 | 一つ

# These are nouns too, but not after a number.
class counter_noun(c, s) : Word_{s,topical|additive|particleless} : c @ 1
class counter_noun(c, s) : Stem : compound(c) @ 3

exclude 台 | 羽 | 頭 | 軒 | 一 | 一円
人 : counter_noun(hito, human)
回 : counter_noun(kai, thing | moment)
本 : counter_noun(hon, thing | print)
台 : counter_noun(dai, thing | place | machine)
羽 : counter_noun(hane, thing)
頭 : counter_noun(atama, thing | place)
軒 : counter_noun(noki, thing | place)

# Nor are these suffixes after a number.
class counter_suffix(c) : NP_{simple,unit}\Word : λn. compound(n, c) @ 1.375
class counter_suffix(c) : NP_{simple,unit}\Stem : λn. compound(compound(n, c)) @ 2.375

人 : counter_suffix(jin)
回 : counter_suffix(kai) @ 0.5

# ひとり, ふたつ, いくつ
ひと : Native : 1 @ 0.5
ふた : Native : 2 @ 0.5
いく : Native : several @ 0.5
り   : counts(Native_{sort=?k,human}, nin)
つ   : counts(Native_{sort=?k,inanimate}, tsu)

# --- 三人以上, 何人か ---

class floating(f) : counts(NP_{amount,sort=?k}, f)

以上                   : floating(at_least)
以下 | 以内            : floating(at_most)
未満 | 足らず          : floating(less_than)
ずつ                   : floating(each)
ほど | くらい | ぐらい | ばかり | 程度 | 前後 | 近く | 余り : floating(about)
だけ | のみ            : floats(NP_{amount,sort=?k}, exactly)
は                     : floats(NP_{amount,sort=?k}, at_least) @ 0.5
も                     : counts(NP_{amount,additive,sort=?k}, as_many_as)
も                     : NP_{amount,additive,sort=?k}\NP_{ga,unmarked,sort=?k} : as_many_as @ -0.125
か                     : floating(id)
とも | 共              : NP_amount\NP_{ga|o,case=?c}\NP_{case=?c} : λk n. all(count(n, k)) @ 0.25
とも | 共              : NP_amount\NP_{ga,unmarked} : all @ 1
