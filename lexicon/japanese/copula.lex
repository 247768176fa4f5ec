# Adjectives, and the copula that follows na-adjectives and nouns.

class adjective(c)    : subject(I_{core,without_o}, c) @ 1
class na_adjective(c) : subject(Na_{core,without_o}, c) @ 1

# Each form follows a nominal stem, or makes a predicate of a noun phrase: 学生だ is gakusei(x).
class predicative(R, f) : NP_phrase\NP_ga\R_overt : λn x. f(n(x)) @ 0.5
class predicative(R, f) : NP_phrase\R_dropped : λn. f(n(pro)) @ 1.5
class predicative(R, f) : NP_{phrase,sort=?k}\NP_{cleft,sort=?k}\R_overt : λn P. f(P(n)) @ 0.5

class copula(R, f) : auxiliary(Na, R, f)
class copula(R, f) : predicative(R_core, f)

class final_copula(form, f) : suffix(Na, S_{form,finite}, f)
class final_copula(form, f) : predicative(S_{nominal,form,core|finite}, f)

だ | です                        : final_copula(term, id)
だっ | でし                      : copula(S_{nominal,euph_t}, id)
で                               : copula(S_{nominal,link|cont}, id)
じゃ                             : copula(S_{nominal,link}, id)
な                               : suffix(Na, S_{attr,finite}, id)
な                               : predicative(S_{nominal,attr,core|finite}, id) @ 1
な                               : relative(Na, id)
に                               : ending(Na, S_{nominal,adv})
だろ う | でしょ う | で あろ う : final_copula(pre, darou)

# 日本の首都は東京。 In writing, the full stop can stand for the copula, or for する: 1946年に昇格。
。      : final_copula(final, id) @ 0.5
。      : suffix(Suru, S_{final,finite}, id) @ 1.5
とも 。 : predicative(S_{nominal,final,core|finite}, id) @ 1

# With no full stop, only a topic makes a sentence of a noun phrase.
は | とは : NP_phrase\((S_{final,closed}/NP_phrase)/{Comma?}) : λx _ n. n(x) @ 3

# 首都たる東京, 堂々たる態度
たる | なる : NP_phrase\Modifier : λx _ n. such(n, x) @ 2

# である, でございます, ではありません, 高くはない
あ      : ending(S_link, Aru)
ござ    : ending(S_{nominal,link}, Nasaru)
は | も : S_{link,class=?c,subject=?s}\S_{link,middle,class=?c,subject=?s} : id

# 高くなる, 静かにする
な : derives(NP_ga\S_adv, Ru_{without_o}, λP x. naru(P(x)))
class make(R) : derives_with(NP_ga\S_adv, NP_o, R_{with_o}, λP y x. cause(P(y), x))
さ          : make(Sa)
し          : make(Shi)
す          : make(Sur)

# 花子を美しく思う has the term of 花子が美しいと思う.
class deeming(c, R) : derives_needing(Shared\S_{adv,overt}, NP_o, R_{with_o}, λP y. c(P(y))) @ 1

思   : deeming(omou, U)
感じ : deeming(kanjiru, Ichidan)

見え | みえ : derives(NP_ga\S_adv, Ichidan, λP x. mieru(P(x))) @ 1

# An adjective as an adverb says something of the event: 速く走る is hayai(hashiru(x)).
く : inner_after(NP_ga\I_core, id) @ 0.25
に : inner_after(NP_ga\Na_core, id) @ 0.25
く : (NP_ga\I_core)\PP : id @ 0.5
に : (NP_ga\Na_core)\PP : id @ 0.5

# 機嫌よく, 元気なく, 楽しそうに
く     : inner_after(I_{core,overt}, manner) @ 1.5
よく   : inner_after(NP_compound, λn. manner(yoi(n))) @ 1
なく   : inner_after(NP_compound, λn. manner(¬aru(n))) @ 1.5
そうに : inner_after(NP_ga\S_{adj|nominal,stem|nstem,core}, λP p. sou(P(p))) @ 0.25

# ない alone denies that something exists. It shares no subject, or 飲みない would be two clauses.
な | 無 : NP_{ga,spoken|relativised}\I_{core|negated,overt} : λx. ¬aru(x) @ 1.25
な | 無 : {NP_{ni,spoken,inanimate}, NP_{ga,spoken|relativised}}\I_{core|negated,overt} : λy x. ¬aru(y, x) @ 1.125
ない | 無い : Genitive\Modifier : λx _ n. where(n, ¬aru(x)) @ 1.5

# These take a second argument, with が or に.
class stative(c, R)    : NP_{ga|o}\{NP_ga?}\R_{core,overt} : c @ 1
class stative(c, R)    : allows(NP_o, R_core, c) @ 1.5
class skilled(c)       : stative(c, Na)
class skilled(c)       : NP_{ga,human}\Na_{core,overt} : c(pro) @ 0.875
class relational(c, R) : subject(R_{core,open}, c) @ 1
class relational(c, R) : needs(NP_ni, R_core, c) @ 1

好き        : stative(suki, Na)
大好き      : stative(daisuki, Na)
嫌い        : stative(kirai, Na)
大嫌い      : stative(daikirai, Na)
上手        : skilled(jouzu)
下手        : skilled(heta)
得意        : skilled(tokui)
苦手        : stative(nigate, Na)
欲し | ほし : stative(hoshii, I)
怖 | こわ   : stative(kowai, I)
羨まし | うらやまし : stative(urayamashii, I)
恋し        : stative(koishii, I)
近          : relational(chikai, I)
詳し        : relational(kuwashii, I)
優し        : relational(yasashii, I)
ふさわし    : relational(fusawashii, I)
必要        : relational(hitsuyou, Na)
親切        : relational(shinsetsu, Na)

高      : adjective(takai)
白      : adjective(shiroi)
赤      : adjective(akai)
長      : adjective(nagai)
速      : adjective(hayai)
大き    : adjective(ookii)
小さ    : adjective(chiisai)
寒      : adjective(samui)
良 | よ : adjective(yoi)
静か    : na_adjective(shizuka)
元気    : na_adjective(genki)
同じ    : na_adjective(onaji)

# 岩の多い山, 毛の長い犬: these mostly describe a part of the noun, whose の marks their subject.
class of_a_part(c) : Genitive\Modifier : λx _ n. where(n, c(x)) @ 1.25

多い        : of_a_part(ooi)
少ない      : of_a_part(sukunai)
長い        : of_a_part(nagai)
高い        : of_a_part(takai)
良い | いい : of_a_part(yoi)
悪い        : of_a_part(warui)

と 同じ : adnominal_postposition(same_as) @ 1
同じ   : Modifier : λ_ n. such(n, onaji) @ 1
大きな : Modifier : λ_ n. such(n, ookii) @ 1
小さな : Modifier : λ_ n. such(n, chiisai) @ 1
大きな : NP_ga\Modifier : λx _ n. where(n, ookii(x)) @ 3
小さな : NP_ga\Modifier : λx _ n. where(n, chiisai(x)) @ 3
