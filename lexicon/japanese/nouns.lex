# Nouns, pronouns and determiners.
# A bare noun is a constant: a kind, or a name.

# Compounds branch to the right: 日本語教育学会 is compound(nihongo, compound(kyouiku, gakkai)).
# s is the noun's sorts.
class noun_of(c, s) : Word_s : c @ 1
class noun_of(c, s) : Stem : compound(c) @ 2
class noun(c)       : noun_of(c, determinate)

# One character is more often a piece of something than the start of a compound.
class short_noun_of(c, s) : Word_s : c @ 1
class short_noun_of(c, s) : Stem : compound(c) @ 3
class short_noun(c)       : short_noun_of(c, determinate)

# In a wide list, nearly any stem is such a noun by chance, so it drops its particle less freely.
class chance_noun_of(c, s) : Word_{s,topical|additive|unit|short} : c @ 1
class chance_noun_of(c, s) : Stem : compound(c) @ 3

class pronoun_of(c, s) : Head_s : c @ 1
class pronoun(c)       : pronoun_of(c, determinate)

# 今日 is a noun and an adverb.
class adverbial_noun(c) : noun_of(c, moment)
class adverbial_noun(c) : adverb(c)
class adverbial_noun(c) : NP_time : c @ 1
class adverbial_noun(c) : NP_{time|period}/NP_time : compound(c) @ 1
class adverbial_noun(c) : time_head(c)

# 勉強 is a noun, and a verb before する.
class verbal_noun(c) : noun_of(c, thing | fact)
class verbal_noun(c) : any_verb(c, Suru)
class verbal_noun(c) : action(c)

class determiner(c) : Modifier : λ_. c @ 1

この   : determiner(kono)
その   : determiner(sono)
あの   : determiner(ano)
どの   : Phrase_indeterminate/NP_phrase : dono @ 2
こんな : determiner(konna)
そんな : determiner(sonna)
あんな : determiner(anna)
どんな : determiner(donna) @ 1
もう   : determiner(another) @ 2

私 | わたし     : pronoun_of(watashi, human)
僕 | ぼく       : pronoun_of(boku, human)
俺              : pronoun_of(ore, human)
我々 | われわれ : pronoun_of(wareware, human)
あなた          : pronoun_of(anata, human)
君 | きみ       : pronoun_of(kimi, human)
彼              : pronoun_of(kare, human)
彼女            : pronoun_of(kanojo, human)
互い | お互い   : pronoun(tagai)
これ            : pronoun_of(kore, animal | inanimate)
それ            : pronoun_of(sore, animal | inanimate)
あれ            : pronoun_of(are, animal | inanimate)
ここ            : pronoun_of(koko, place)
そこ            : pronoun_of(soko, place)
あそこ          : pronoun_of(asoko, place)
うち            : pronoun(uchi) @ 0.5
もの | 物       : pronoun_of(mono, animal | inanimate)
こと | 事       : pronoun_of(koto, thing | fact) @ 0.75
ところ          : pronoun_of(tokoro, place | thing | fact) @ 0.5
とき            : pronoun_of(toki, moment) @ 1.25
ため            : pronoun(tame) @ 1.5
ほう | 方       : pronoun(hou) @ 0.5
そば            : pronoun_of(soba, place)
ほか            : pronoun(hoka)
わけ            : NP_{clausal,thing|fact} : wake @ 2
あと            : pronoun(ato)
頃 | ころ       : adverbial_noun(koro)

太郎   : noun_of(taro, human)
次郎   : noun_of(jiro, human)
花子   : noun_of(hanako, human)
日本   : noun_of(nihon, place)
日本人 : noun_of(nihonjin, human)
日本語 : noun_of(nihongo, thing)
東京   : noun_of(tokyo, place)
学生   : noun_of(gakusei, human)
先生   : noun_of(sensei, human)
子供   : noun_of(kodomo, human)
大人   : noun_of(otona, human)
手紙   : noun_of(tegami, thing | print)
公園   : noun_of(kouen, place)
学校   : noun_of(gakkou, place)
電車   : noun_of(densha, vehicle)
猫     : short_noun_of(neko, animal)
犬     : short_noun_of(inu, animal)
魚     : short_noun_of(sakana, animal | food)
水     : short_noun_of(mizu, food | thing)
雨     : short_noun_of(ame, thing)
窓     : short_noun_of(mado, thing)
家     : short_noun_of(ie, place)
象     : short_noun_of(zou, animal)
鼻     : short_noun_of(hana, thing)
上     : short_noun_of(ue, place)
下     : short_noun_of(shita, place)
中     : short_noun_of(naka, place)
前     : short_noun_of(mae, place)
間     : short_noun_of(aida, place)
外     : short_noun_of(soto, place)
側     : short_noun_of(gawa, place)
夢     : short_noun_of(yume, thing | fact)
嘘     : short_noun_of(uso, thing | fact)
熱     : short_noun_of(netsu, thing)
金     : short_noun_of(kane, thing)
母     : short_noun_of(haha, human)
父     : short_noun_of(chichi, human)
兄     : short_noun_of(ani, human)
姉     : short_noun_of(ane, human)
弟     : short_noun_of(otouto, human)
妹     : short_noun_of(imouto, human)
親     : short_noun_of(oya, human)
客     : short_noun_of(kyaku, human)
駅     : short_noun_of(eki, place)
店     : short_noun_of(mise, place)
海     : short_noun_of(umi, place)
山     : short_noun_of(yama, place)
席     : short_noun_of(seki, place)
鶏肉   : noun_of(toriniku, food)
昨日   : adverbial_noun(kinou)
今日   : adverbial_noun(kyou)
明日   : adverbial_noun(ashita)
今     : adverbial_noun(ima)
勉強   : verbal_noun(benkyou)
散歩   : verbal_noun(sanpo)
