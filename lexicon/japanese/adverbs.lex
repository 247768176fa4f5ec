# Adverbs, connectives and interjections.
# An adverb may stand anywhere before its verb, and is applied to the clause: yukkuri(aruku(x)).

class adverb(c) : inner_to(verb, c) @ 1
class adverb(c) : inner_to(adj | nominal, c) @ 1.125
class adverb(c) : PP : c @ 1

# A degree goes with an adjective sooner than with a verb.
class degree_adverb(c) : inner_to(adj | nominal, c) @ 0.875
class degree_adverb(c) : inner_to(verb, c) @ 1.125
class degree_adverb(c) : PP : c @ 1

# ゆっくりと, すぐに
と : inner_after(PP, id) @ 0.5
に : inner_after(PP, id) @ 1

# びっくりする, のんびりする
class mimetic(c) : adverb(c)
class mimetic(c) : subject(Suru_core, c) @ 1.25

# These take tense and negation in their scope.
class sentence_adverb(c) : outer(c) @ 1

ゆっくり            : mimetic(yukkuri)
すぐ                : adverb(sugu)
よく                : adverb(yoku) @ -0.25
もう                : adverb(mou)
そう                : adverb(sou) @ 0.5
こう                : adverb(kou) @ 0.5
どう                : adverb(dou) @ 0.5
どのように | どうやって : adverb(dou)
このように          : adverb(kou)
そのように          : adverb(sou)
一緒に | いっしょに : adverb(isshoni)
互いに | お互いに   : adverb(tagaini)
十分                : adverb(juubun) @ -0.5
十分に              : adverb(juubun) @ -1.25
絶対に              : adverb(zettai) @ -0.75
今に | 今にも       : adverb(imani) @ -0.75
初めて | はじめて   : adverb(hajimete) @ -0.25
ここ最近            : adverb(saikin)
ここしばらく        : adverb(shibaraku)
割と                : adverb(warito) @ -0.75
急いで              : adverb(isoide) @ -0.25
いかにも            : adverb(ikanimo) @ -0.5
たくさん            : adverb(takusan)

とても : degree_adverb(totemo)
かなり : degree_adverb(kanari)
もっと : degree_adverb(motto)
最も   : degree_adverb(mottomo)
一番   : degree_adverb(ichiban)
非常に : degree_adverb(hijouni)
大変   : degree_adverb(taihen)
結構 | けっこう : degree_adverb(kekkou) @ -0.25
すごく : degree_adverb(sugoku)
やや   : degree_adverb(yaya)
より   : degree_adverb(yori) @ 1
それほど : degree_adverb(sorehodo) @ -0.5
比較的 : degree_adverb(hikakuteki)
極めて : degree_adverb(kiwamete)

おそらく | 恐らく               : sentence_adverb(osoraku)
たぶん | 多分                   : sentence_adverb(tabun)
きっと                          : sentence_adverb(kitto)
もしかしたら | もしかすると     : sentence_adverb(moshikashitara)
ひょっとしたら | ひょっとすると : sentence_adverb(hyottoshitara)
間違いなく                      : sentence_adverb(machigainaku)
どうやら                        : sentence_adverb(douyara)
もちろん                        : sentence_adverb(mochiron)
実は                            : sentence_adverb(jitsuha)
なぜ | どうして                 : sentence_adverb(naze)

# These also pick out a noun phrase: 主に東京の学生, ほぼ中央.
class focusing_adverb(c) : adverb(c)
class focusing_adverb(c) : Modifier : λ_. c @ 2

主に | おもに | 主として       : focusing_adverb(omoni)
特に | とくに | とりわけ       : focusing_adverb(tokuni)
単に                           : focusing_adverb(tanni)
例えば | たとえば              : focusing_adverb(tatoeba)
ほぼ                           : focusing_adverb(hobo)
おおむね | 概ね | おおよそ     : focusing_adverb(oomune)
ちょうど                       : focusing_adverb(choudo)
わずか | たった                : focusing_adverb(wazuka)
ただ                           : focusing_adverb(tada)
ごく                           : focusing_adverb(goku)
さらに | さらには | 更に       : focusing_adverb(sarani)
同じく                         : focusing_adverb(onajiku)
すぐ                           : Modifier : λ_. sugu @ 2
最も                           : Modifier : λ_. mottomo @ 2
一番                           : Modifier : λ_. ichiban @ 2
少し                           : Modifier : λ_. sukoshi @ 2.5
やや                           : Modifier : λ_. yaya @ 2

# もし only announces a condition.
もし | もしも | たとえ | 仮に : inner(id) @ 1

# しかし, そして
class connective(c) : outer(c) @ 1.5
class connective(c) : (Reach_core/Reach)/{Comma?} : λ_ P. lift_Reach(c, P) @ 2.5

しかし                     : connective(shikashi)
そして                     : connective(soshite)
また | 又                  : connective(mata)
ただし | 但し              : connective(tadashi)
なお                       : connective(nao)
一方 | 一方で              : connective(ippou)
したがって | 従って        : connective(shitagatte)
すなわち | 即ち            : connective(sunawachi)
つまり                     : connective(tsumari)
でも | だが | けど         : connective(demo) @ 1
だから | ですから | なので : connective(dakara)
そのため | このため        : connective(sonotame)
その他 | そのほか | このほか | この他 : connective(sonohoka)
または | 又は | もしくは   : connective(mataha) @ 1
あるいは                   : connective(aruiha) @ 1
および | 及び | ならびに   : connective(oyobi) @ 1
かつ                       : connective(katsu) @ 1

# An interjection is a sentence, or stands before one.
class interjection(c) : S_{final,closed} : c @ 2
class interjection(c) : (Clause_{term|pre|imp|final}/Clause)/Comma : λ_. c @ 2

はい                     : interjection(hai)
いいえ                   : interjection(iie)
うん                     : interjection(un)
ううん                   : interjection(uun)
ああ | あぁ              : interjection(aa)
おい | おーい            : interjection(oi)
おや | あら              : interjection(oya)
やあ | よう              : interjection(yaa) @ 1
なんだ | なあんだ        : interjection(nanda) @ 1
ねえ | ねぇ | ねー       : interjection(nee)
あの | あのう | あのね   : interjection(anou)
えっと | ええと | えーと : interjection(eeto)
じゃあ | じゃ | では     : interjection(jaa)
