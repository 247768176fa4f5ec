# Words that need a negation: 誰も, しか, 決して.
# Each takes the negated clause in its scope, so 誰も来ない is ∀x.(hito(x) → ¬kuru(x)).

# The result counts as a core again, so that an adverb before the word has something to go with.
type Negated  = S_{negated,class=?c,form=?f,subject=?s}
type Licensed = S_{class=?c,form=?f,subject=?s}
values ongoing = stem | nstem | cont | te | hyp | euph_t
values ended   = term | attr | imp | pre

# 何も言わずに帰った: ずに negates and joins at once, so here the word brings the negation itself.
feature form += denied
type Undenied = S_{neg|neg_l,subject=?s}
type Denied   = S_{denied,core,subject=?s}

ず に | ない で | ず : linking(S_denied, λp q. p ∧ q)

# An A becomes the argument B of a clause N, and leaves a clause R. Compare `scoping`.
class licensing(A, B, N, R, f) : A\((R/(B\N))/{Comma?}) : λa _ P. f(a, P)
class licensing(A, B, N, R, f) : A\(((Before\R)/(B\Before\N))/{Comma?}) : λa _ P y. f(a, λx. P(x, y))
class licensing(A, B, N, R, f) : A\((Before\Further\R)/(B\Before\Further\N)) : λa P y z. f(a, λx. P(x, y, z))

class negative(A, B, f) : licensing(A, B, Negated_ongoing, Licensed_{core|negated}, f)
class negative(A, B, f) : licensing(A, B, Negated_ended, Licensed_{core|negated|finite}, f)
class negative(A, B, f) : licensing(A, B, Undenied, Denied, λa P. f(a, λx. ¬P(x)))

# The same for the object of a postposition g: 誰とも話さない.
class negative_adjunct(A, g, f) : negative(A, V/V, λa P. f(a, λx. P(λQ. lift_V(g(x), Q)))) @ 0.25

# --- 誰も, 何にも, 一人も ---

# A Polar is a universal that can do nothing but wait for も.
term anything = λP. ∀x. P(x)

誰 | だれ : Polar_human : every(hito) @ 0.5
何 | なに | なん | なんに | 何に : Polar_thing : anything @ 0.5
どこ      : Polar_place : every(basho) @ 0.5

class none(A) : negative(A, NP_ga, id)
class none(A) : negative(A, NP_o, id) @ 0.125

も                       : negative(Polar_human, NP_ga, id)
も                       : negative(Polar_human, NP_o, id) @ 1.125
も                       : negative(Polar_thing, NP_ga, id) @ 1.125
も                       : negative(Polar_thing, NP_o, id)
も | へも                : negative(Polar_place, NP_{ga|ni}, id) @ 0.25
一人 | ひとり | 一人として : none(Polar_human)
一つ | ひとつ | 一つとして : none(Polar_thing)
に も                    : negative(Polar, NP_{ni,active}, id)
に も                    : negative_adjunct(Polar, ni, id)
と も                    : negative_adjunct(Polar, to, id)
から も                  : negative(Polar_human, NP_niyotte, id)
から も                  : negative_adjunct(Polar, kara, id)

# Beside a noun, these say that none of its kind will do: 学生は一人も来ない, 一冊も本を読まない.
class before_host(B, N, R) : (R/(B\N))/B_marked : every
class before_host(B, N, R) : ((Before\R)/(B\Before\N))/B_marked : λn P y. every(n, λx. P(x, y))

class negative_float(B) : negative(B, B, every) @ 0.25
class negative_float(B) : before_host(B, Negated_ongoing, Licensed_{core|negated}) @ 0.375
class negative_float(B) : before_host(B, Negated_ended, Licensed_{core|negated|finite}) @ 0.375

class not_one(s) : negative_float(NP_{ga,spoken,s})
class not_one(s) : negative_float(NP_{o,s})

一 人 も | 1人も | ひとりも | 一名も | 1名も | 誰 も | だれも | 誰一人    : not_one(human)
一 匹 も | 1匹も | 一頭も | 1頭も | 一羽も | 1羽も      : not_one(animal)
一 台 も | 1台も | 一機も | 1機も | 一隻も | 1隻も      : not_one(vehicle | machine)
一 冊 も | 1冊も | 一通も | 1通も                       : not_one(print)
一軒も | 1軒も | 一校も | 1校も | 一社も | 1社も | 一箇所も : not_one(place)
一 つ も | 1つも | ひとつも | 一個も | 1個も | 何 も | 何一つ |
    一本も | 1本も | 一枚も | 1枚も | 一杯も | 1杯も | 一件も | 1件も | 一曲も | 1曲も |
    一着も | 一足も | 一粒も | 一切れも | 一滴も | 一円も | 1円も : not_one(inanimate)

# With no noun: 一人も来ない.
一 人 | 1人 | ひとり : Polar_human : every(hito) @ 1
一 匹 | 1匹 | 一頭 | 一羽 | 一 つ | 1つ | ひとつ | 一個 | 一本 | 一枚 | 一冊 | 一台 | 一言 |
    一円 | 1円 | 一滴 | 一杯 | 一通 | 一曲 : Polar_thing : anything @ 1

# --- しか: the negation holds of everything else ---

exclude しか

type Counted = NP_{ga|o,case=?k,sort=?t}*NP_{amount,sort=?t}
term except = λx P. ∀y. ¬(y = x) → P(y)

しか      : negative(Bare_{sort=?t}, NP_{ga,unmarked,sort=?t}, except)
しか      : negative(Bare_inanimate, NP_{o,unmarked}, except) @ -1.125
しか      : negative(Bare_animate, NP_{o,unmarked}, except) @ 0.125
しか      : negative(NP_{ni|to,case=?k}, NP_{case=?k}, except)
で しか   : negative_adjunct(NP_phrase, de, except)
に しか   : negative_adjunct(Bare, ni, except)
と しか   : negative_adjunct(NP_phrase, to, except)
から しか : negative_adjunct(NP_phrase, kara, except)
まで しか : negative_adjunct(NP_phrase, made, except)

# 学生は一人しか来ない, 三冊しか本を読まない
class only_so_many(N, R) : NP_{amount,sort=?t}\(((Before\R)/(NP_o\Before\N))/NP_{o,marked,sort=?t}) :
    λk n P y. except(count(n, k), λx. P(x, y))

しか : negative(Counted, NP_{case=?k}, λp. except(count(fst(p), snd(p)))) @ -1.25
しか : only_so_many(Negated_ongoing, Licensed_{core|negated}) @ -1.25
しか : only_so_many(Negated_ended, Licensed_{core|negated|finite}) @ -1.25

# 少ししか食べない, 三時間しか寝ない
しか : negative(PP, V/V, λF P. except(F, λG. P(λQ. lift_V(G, Q)))) @ 1
しか : negative_adjunct(NP_time, amount, except)

# --- Adverbs ---

class denying(N, R, f) : (R/N)/{Comma?} : λ_. f
class denying(N, R, f) : ((Before\R)/(Before\N))/{Comma?} : λ_ P x. f(P(x))
class denying(N, R, f) : (Before\Further\R)/(Before\Further\N) : λP x y. f(P(x, y))

class negative_adverb(c) : denying(Negated_ongoing, Licensed_{core|negated}, c) @ 1
class negative_adverb(c) : denying(Negated_ended, Licensed_{core|negated|finite}, c) @ 1
class negative_adverb(c) : denying(Undenied, Denied, λp. c(¬p)) @ 1

# The vocabulary would let them stand alone, some as a verb or an adjective with its ending.
exclude 決して | けっして | 決 | 決し | 全然 | ぜんぜん | 二度と | めった | 滅多 | めったに | 滅多に | ちっとも | ちっと |
    少しも | すこしも | ろく | ろくに | 到底 | とうてい | 必ずしも | かならずしも | さほど | 大して | たいして | 一向 | 一向に |
    まさか | あまり | あんまり | あま | 一切 | いっさい | さっぱり | 何一つ | 誰一人 | 一度 | 少し | すこし | 一睡 | 一回 | 一言

決して | けっして        : negative_adverb(kesshite)
全然 | ぜんぜん          : negative_adverb(zenzen)
二度と                   : negative_adverb(nidoto) @ -0.5
めったに | 滅多に        : negative_adverb(mettani)
一度も | 1度も | 一回も | 1回も : negative_adverb(ichidomo) @ -0.5
一歩も                   : negative_adverb(ippomo) @ -0.5
一日も | 1日も           : negative_adverb(ichinichimo) @ -0.5
一睡も                   : negative_adverb(issuimo)
一切 | いっさい          : negative_adverb(issai)
さっぱり                 : negative_adverb(sappari)
ちっとも                 : negative_adverb(chittomo)
少しも | すこしも        : negative_adverb(sukoshimo) @ -0.5
ろくに                   : negative_adverb(rokuni)
到底 | とうてい          : negative_adverb(toutei)
必ずしも | かならずしも  : negative_adverb(kanarazushimo)
さほど                   : negative_adverb(sahodo)
大して | たいして        : negative_adverb(taishite)
一向に                   : negative_adverb(ikkouni)
あまり | あんまり        : negative_adverb(amari)

# What those words can do without a negation.
決                       : needs(NP_{o,marked}, Suru_{core,with_o}, kessuru) @ 2
あまりに | あまりにも    : degree_adverb(amarini)
あまりの                 : determiner(amarino)
めったな | ろくな        : determiner(mettana)
まさか                   : sentence_adverb(masaka)
一切                     : NP_{clausal|owner,thing} : issai @ 2
の あまり                : postposition(notameni)
さっぱり                 : subject(S_{suru|nominal,sstem|nstem,core}, sappari) @ 1.25
あま                     : adjective(amai)
あまっ                   : subject(S_{r,euph_t,core}, amaru) @ 1
あまる                   : subject(S_{r,term|attr,core|finite}, amaru) @ 1

# These name the least amount, and so take も only as above.
class minimiser(c) : inner(c) @ 1
class minimiser(c) : PP_topical : c @ 1
class minimiser(c) : Word_{thing,topical} : c @ 2

少し | すこし : minimiser(sukoshi)
一度          : minimiser(ichido)
一言          : minimiser(hitokoto)
