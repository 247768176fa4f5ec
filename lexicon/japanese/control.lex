# Control: the verb says who the unspoken subject of its complement is.
# 太郎が花子に来るように頼んだ is past(tanomu(you(kuru(hanako)), hanako, taro)).

# An infinitive is a clause that still lacks its subject. It scrambles like any other argument.
class infinitive(A, R, f) : (Shared\A_overt)\R_infinitive : λP x. f(P(x))

# Before a verb that selects it, ように is seldom an adjunct of purpose.
よう に | よう | ように と : infinitive(Plainly, NP_thing, you) @ -1.5
と | って                  : infinitive(S_imp, NP_thing, id)
こと を | の を            : infinitive(Plainly, NP_fact, koto)

# --- Object control ---

class object_control(B, c, R) : {NP_infinitive, B, NP_ga}\R_{core,overt,with_o} : λP y x. c(P(y), y, x) @ 0.625
class object_control(B, c, R) : {NP_infinitive, B}\R_{core,dropped,with_o} : λP y. c(P(y), y, pro) @ 1.625

# The one who is to act takes に, or with some verbs を.
class directing(c, R) : object_control(NP_ni, c, R)
class urging(c, R)    : object_control(NP_{o|ni}, c, R)

頼          : directing(tanomu, Mu)
命じ        : directing(meijiru, Ichidan)
勧め        : directing(susumeru, Ichidan)
求め        : directing(motomeru, Ichidan)
許          : directing(yurusu, Su)
禁じ        : directing(kinjiru, Ichidan)
強い        : directing(shiiru, Ichidan)
迫          : directing(semaru, Ru)
呼びかけ    : directing(yobikakeru, Ichidan)
命令        : directing(meirei, Suru)
指示        : directing(shiji, Suru)
依頼        : directing(irai, Suru)
要求        : directing(youkyuu, Suru)
要請        : directing(yousei, Suru)
強制        : directing(kyousei, Suru)
忠告        : directing(chuukoku, Suru)
助言        : directing(jogen, Suru)
お願い      : directing(onegai, Suru)
説得        : urging(settoku, Suru)
注意        : urging(chuui, Suru)
促          : urging(unagasu, Su)
誘          : urging(sasou, U)
励ま        : urging(hagemasu, Su)

# These order with ように or an imperative, and only report with こと.
class telling(c, R) : {NP_{infinitive,thing}, NP_ni, NP_ga}\R_{core,overt,with_o} : λP y x. c(P(y), y, x) @ 0.625
class telling(c, R) : {NP_{infinitive,thing}, NP_ni}\R_{core,dropped,with_o} : λP y. c(P(y), y, pro) @ 1.625

言 | い : telling(iu, U)
伝え    : telling(tsutaeru, Ichidan)
告げ    : telling(tsugeru, Ichidan)
教え    : telling(oshieru, Ichidan)

# --- Subject control: 太郎が本を読むのをやめた ---

class subject_control(c, R) : {NP_{infinitive,fact}, NP_ga}\R_{core,overt,with_o} : λP x. c(P(x), x) @ 0.875
class promising(c, R) : {NP_{infinitive,fact}, NP_ni?, NP_ga}\R_{core,overt,with_o} : λP y x. c(P(x), y, x) @ 0.875

忘れ        : subject_control(wasureru, Ichidan)
やめ | 止め : subject_control(yameru, Ichidan)
諦め        : subject_control(akirameru, Ichidan)
決め        : subject_control(kimeru, Ichidan)
試み        : subject_control(kokoromiru, Ichidan)
拒          : subject_control(kobamu, Mu)
決意        : subject_control(ketsui, Suru)
決心        : subject_control(kesshin, Suru)
約束        : promising(yakusoku, Suru)
誓          : promising(chikau, U)

# --- The plain frames of those that transitives.lex lacks, as an entry here overrules the vocabulary's ---

class instructing(c) : saying(c, Suru)
class instructing(c) : noun_of(c, thing | fact)
class resolving(c)   : thinking(c, Suru)
class resolving(c)   : noun_of(c, thing | fact)

禁じ     : ditransitive(kinjiru, Ichidan)
強い     : ditransitive(shiiru, Ichidan)
迫       : ditransitive(semaru, Ru)
迫       : locative(semaru, Ru)
促       : ditransitive(unagasu, Su)
呼びかけ : saying(yobikakeru, Ichidan)
誓       : saying(chikau, U)
試み     : transitive(kokoromiru, Ichidan)
拒       : transitive(kobamu, Mu)
命令     : instructing(meirei)
指示     : instructing(shiji)
依頼     : instructing(irai)
要請     : instructing(yousei)
強制     : instructing(kyousei)
忠告     : instructing(chuukoku)
助言     : instructing(jogen)
お願い   : instructing(onegai)
注意     : instructing(chuui)
説得     : resolving(settoku)
決意     : resolving(ketsui)
決心     : resolving(kesshin)
