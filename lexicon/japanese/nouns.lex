# Nouns, pronouns and determiners.
# A bare noun is a constant: a kind, or a name.

# Compounds branch to the right: 日本語教育学会 is compound(nihongo, compound(kyouiku, gakkai)).
class noun(c) : Word : c @ 1
class noun(c) : Stem : compound(c) @ 2

# One character is more often a piece of something than the start of a compound.
class short_noun(c) : Word : c @ 1
class short_noun(c) : Stem : compound(c) @ 3

class pronoun(c) : Head : c @ 1

# 今日 is a noun and an adverb.
class adverbial_noun(c) : noun(c)
class adverbial_noun(c) : adverb(c)
class adverbial_noun(c) : NP_time : c @ 1
class adverbial_noun(c) : NP_{time|period}/NP_time : compound(c) @ 1
class adverbial_noun(c) : time_head(c)

# 勉強 is a noun, and a verb before する.
class verbal_noun(c) : noun(c)
class verbal_noun(c) : any_verb(c, Suru)
class verbal_noun(c) : action(c)

class determiner(c) : Modifier : λ_. c @ 1

この   : determiner(kono)
その   : determiner(sono)
あの   : determiner(ano)
どの   : determiner(dono) @ 0.5
こんな : determiner(konna)
そんな : determiner(sonna)
あんな : determiner(anna)
どんな : determiner(donna)
もう   : determiner(another) @ 2

私 | わたし     : pronoun(watashi)
僕 | ぼく       : pronoun(boku)
俺              : pronoun(ore)
我々 | われわれ : pronoun(wareware)
あなた          : pronoun(anata)
君 | きみ       : pronoun(kimi)
彼              : pronoun(kare)
彼女            : pronoun(kanojo)
自分            : pronoun(jibun)
互い | お互い   : pronoun(tagai)
これ            : pronoun(kore)
それ            : pronoun(sore)
あれ            : pronoun(are)
どれ            : pronoun(dore)
ここ            : pronoun(koko)
そこ            : pronoun(soko)
あそこ          : pronoun(asoko)
どこ            : pronoun(doko)
誰 | だれ       : pronoun(dare)
何 | なに       : pronoun(nani)
いつ            : adverbial_noun(itsu)
うち            : pronoun(uchi) @ 0.5
もの | 物       : pronoun(mono)
こと | 事       : pronoun(koto) @ 0.5
ところ          : pronoun(tokoro) @ 0.5
とき            : pronoun(toki) @ 0.5
ため            : pronoun(tame) @ 1.5
ほう | 方       : pronoun(hou) @ 0.5
そば            : pronoun(soba)
ほか            : pronoun(hoka)
あと            : pronoun(ato)
頃 | ころ       : adverbial_noun(koro)

太郎   : noun(taro)
次郎   : noun(jiro)
花子   : noun(hanako)
日本   : noun(nihon)
日本人 : noun(nihonjin)
日本語 : noun(nihongo)
東京   : noun(tokyo)
学生   : noun(gakusei)
先生   : noun(sensei)
子供   : noun(kodomo)
大人   : noun(otona)
手紙   : noun(tegami)
公園   : noun(kouen)
学校   : noun(gakkou)
電車   : noun(densha)
人     : short_noun(hito)
猫     : short_noun(neko)
犬     : short_noun(inu)
魚     : short_noun(sakana)
本     : short_noun(hon)
水     : short_noun(mizu)
雨     : short_noun(ame)
窓     : short_noun(mado)
家     : short_noun(ie)
象     : short_noun(zou)
鼻     : short_noun(hana)
上     : short_noun(ue)
下     : short_noun(shita)
中     : short_noun(naka)
前     : short_noun(mae)
間     : short_noun(aida)
外     : short_noun(soto)
側     : short_noun(gawa)
鶏肉   : noun(toriniku)
昨日   : adverbial_noun(kinou)
今日   : adverbial_noun(kyou)
明日   : adverbial_noun(ashita)
今     : adverbial_noun(ima)
勉強   : verbal_noun(benkyou)
散歩   : verbal_noun(sanpo)
