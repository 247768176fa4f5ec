# The common verbs, with their case frames written (see frames.lex).
include "transitives.lex"

# --- Irregular verbs ---

# A bare noun before する is nearly always a verbal noun, so it is an object only in the shortest clauses: 宿題した.
class do(R) : allows(NP_o, R_{core,with_o|alone}, suru) @ 1
class do(R) : NP_{phrase,particleless,thing|indeterminate}\R_{core,dropped,with_o} : λx. suru(x, pro) @ 6
class do(R) : {NP_o?, NP_ni, NP_ga}\R_{core,overt,with_o} : suru @ 1.25
class do(R) : {NP_o?, NP_{ni|to}}\R_{core,dropped,with_o} : λx y. suru(x, y, pro) @ 2.25

さ            : do(Sa)
し            : do(Shi)
す            : do(Sur)
せ            : do(Se)
来            : locative(kuru, Rai)
こ            : locative(kuru, Ko)
き            : locative(kuru, Ki)
く            : locative(kuru, Kuru)
やって来      : locative(yattekuru, Rai)
やってこ      : locative(yattekuru, Ko)
やってき      : locative(yattekuru, Ki)
やってく      : locative(yattekuru, Kuru)
行 | い       : motion(iku, Iku)
あ | 有 | 在  : existing(aru, Aru)
あ            : existing_bare(aru, Aru, inanimate | indeterminate)
ござ          : existing(aru, Nasaru)
信            : thinking(shinjiru, Zuru)
問            : saying(tou, Tou)
な | 成       : needs(NP_ni, Ru_{core,without_o}, naru) @ 1
な | 成       : needs(NP_{to,concrete|indeterminate}, Ru_{core,without_o}, naru) @ 1

# --- Intransitive ---

死       : acting(shinu, Nu)
泣       : intransitive(naku, Ku)
鳴       : intransitive(naku, Ku)
眠       : acting(nemuru, Ru)
咲       : acting(saku, Ku)
降       : intransitive(furu, Ru)
光       : intransitive(hikaru, Ru)
輝       : intransitive(kagayaku, Ku)
動       : intransitive(ugoku, Ku)
働       : acting(hataraku, Ku)
困       : intransitive(komaru, Ru)
怒       : intransitive(okoru, Ru)
起こ     : intransitive(okoru, Ru)
始ま     : intransitive(hajimaru, Ru)
変わ     : intransitive(kawaru, Ru)
止ま     : intransitive(tomaru, Ru)
決ま     : intransitive(kimaru, Ru)
続       : intransitive(tsuzuku, Ku)
騒       : intransitive(sawagu, Gu)
転       : acting(korobu, Bu)
沈       : intransitive(shizumu, Mu)
育       : intransitive(sodatsu, Tsu)
役立     : intransitive(yakudatsu, Tsu)
違       : intransitive(chigau, U)
太       : acting(futoru, Ru)
壊れ     : acting(kowareru, Ichidan)
割れ     : acting(wareru, Ichidan)
切れ     : intransitive(kireru, Ichidan)
折れ     : acting(oreru, Ichidan)
消え     : intransitive(kieru, Ichidan)
生まれ   : intransitive(umareru, Ichidan)
起き     : intransitive(okiru, Ichidan)
疲れ     : intransitive(tsukareru, Ichidan)
倒れ     : acting(taoreru, Ichidan)
遅れ     : intransitive(okureru, Ichidan)
増え     : intransitive(fueru, Ichidan)
減       : intransitive(heru, Ru)
燃え     : intransitive(moeru, Ichidan)
汚れ     : intransitive(yogoreru, Ichidan)
揺れ     : intransitive(yureru, Ichidan)
生え     : intransitive(haeru, Ichidan)
生き     : intransitive(ikiru, Ichidan)
晴れ     : intransitive(hareru, Ichidan)
濡れ     : intransitive(nureru, Ichidan)
吠え     : intransitive(hoeru, Ichidan)
立ち上が : intransitive(tachiagaru, Ru)
閉ま     : intransitive(shimaru, Ru)
治       : intransitive(naoru, Ru)
目覚め   : acting(mezameru, Ichidan)
亡くな   : acting(nakunaru, Ru)
なくな   : acting(nakunaru, Ru)
分かれ   : intransitive(wakareru, Ichidan)
広が     : intransitive(hirogaru, Ru)
流行     : intransitive(hayaru, Ru)
す       : acting(suku, Ku) @ 0.5

# A change of state follows no path.
破れ : intransitive(yabureru, Ichidan)
裂け : intransitive(sakeru, Ichidan)
欠け : intransitive(kakeru, Ichidan)
崩れ : intransitive(kuzureru, Ichidan)
潰れ : intransitive(tsubureru, Ichidan)
溶け : intransitive(tokeru, Ichidan)
冷め : intransitive(sameru, Ichidan)
冷え : intransitive(hieru, Ichidan)
枯れ : intransitive(kareru, Ichidan)
伸び : intransitive(nobiru, Ichidan)
乾   : intransitive(kawaku, Ku)
沸   : intransitive(waku, Ku)
凍   : intransitive(kooru, Ru)
腐   : intransitive(kusaru, Ru)
縮   : intransitive(chijimu, Mu)
固ま : intransitive(katamaru, Ru)
温ま : intransitive(atatamaru, Ru)
助か : intransitive(tasukaru, Ru)

# --- With or without を ---

遊          : acting(asobu, Bu)
笑          : ambitransitive(warau, U)
歌          : ambitransitive(utau, U)
踊          : ambitransitive(odoru, Ru)
休          : ambitransitive(yasumu, Mu)
渡          : motion(wataru, Ru)
去          : ambitransitive(saru, Ru)
急          : ambitransitive(isogu, Gu)
吹          : ambitransitive(fuku, Ku)
開          : ambitransitive(hiraku, Ku)
終わ        : ambitransitive(owaru, Ru)
喜          : ambitransitive(yorokobu, Bu)
戦          : ambitransitive(tatakau, U)
しゃべ | 喋 : ambitransitive(shaberu, Ru)
過ご        : ambitransitive(sugosu, Su)
暮ら        : ambitransitive(kurasu, Su)
出          : ambitransitive(deru, Ichidan)
離れ        : ambitransitive(hanareru, Ichidan)
逃げ        : ambitransitive(nigeru, Ichidan)
降り        : ambitransitive(oriru, Ichidan) @ 0.25
過ぎ        : ambitransitive(sugiru, Ichidan)

# --- With or without に ---

い | 居         : existing(iru, Ichidan)
い              : existing_bare(iru, Ichidan, animate | indeterminate)
座              : locative(suwaru, Ru)
立              : locative(tatsu, Tsu)
横たわ          : locative(yokotawaru, Ru)
寝              : locative(neru, Ichidan)
住              : locative(sumu, Mu)
泊ま            : locative(tomaru, Ru)
残              : locative(nokoru, Ru)
集ま            : locative(atsumaru, Ru)
並              : locative(narabu, Bu)
浮か            : locative(ukabu, Bu)
着              : locative(tsuku, Ku)
届              : locative(todoku, Ku)
落ち            : locative(ochiru, Ichidan)
現れ            : locative(arawareru, Ichidan)
隠れ            : locative(kakureru, Ichidan)
見え            : locative(mieru, Ichidan)
聞こえ          : locative(kikoeru, Ichidan)
出かけ | 出掛け : locative(dekakeru, Ichidan)
微笑            : locative(hohoemu, Mu)
驚              : locative(odoroku, Ku)
勝              : locative(katsu, Tsu)
負け            : locative(makeru, Ichidan)
付 | つ         : locative(tsuku, Ku)
かか | 掛か     : locative(kakaru, Ru)
ぶら下が        : locative(burasagaru, Ru)
しゃが          : locative(shagamu, Mu)
積も            : locative(tsumoru, Ru)
効              : locative(kiku, Ku)
慣れ            : locative(nareru, Ichidan)
飽き            : locative(akiru, Ichidan)
足り            : locative(tariru, Ichidan)
合              : locative(au, U)
通              : locative(kayou, U)

# --- Motion ---

走              : moving(hashiru, Ru_impersonal)
歩              : moving(aruku, Ku_impersonal)
泳              : moving(oyogu, Gu_impersonal)
飛              : moving(tobu, Bu)
跳              : moving(tobu, Bu)
歩き回          : moving(arukimawaru, Ru)
走り回          : moving(hashirimawaru, Ru)
滑              : moving(suberu, Ru)
通              : moving(tooru, Ru)
回              : moving(mawaru, Ru)
曲が            : moving(magaru, Ru)
流れ            : moving(nagareru, Ichidan)
駆け            : moving(kakeru, Ichidan)
跳ね            : moving(haneru, Ichidan)
帰              : motion(kaeru, Ru)
戻              : motion(modoru, Ru)
入              : motion(hairu, Ru)
登 | 上         : motion(noboru, Ru)
上が            : motion(agaru, Ru)
下が            : motion(sagaru, Ru)
進              : motion(susumu, Mu)
向              : motion(muku, Ku)
飛び込 | 跳び込 : motion(tobikomu, Mu)

行   : visiting(iku, Iku)
住   : visiting(sumu, Mu)
泊ま : visiting(tomaru, Ru)
通   : visiting(kayou, U)
入   : visiting(hairu, Ru)
帰   : visiting(kaeru, Ru)

# --- With に ---

会              : dative(au, U)
乗              : dative(noru, Ru)
似              : dative(niru, Ichidan)
触れ            : dative(fureru, Ichidan)
答え            : dative(kotaeru, Ichidan)
向か            : dative(mukau, U)
従              : dative(shitagau, U)
当た            : dative(ataru, Ru)
頼              : dative(tayoru, Ru)
近づ            : dative(chikazuku, Ku)
追いつ          : dative(oitsuku, Ku)
抱きつ          : dative(dakitsuku, Ku)
噛みつ          : dative(kamitsuku, Ku)
しがみつ        : dative(shigamitsuku, Ku)
飛びつ | 跳びつ : dative(tobitsuku, Ku)
ぶつか          : dative(butsukaru, Ru)
駆け寄          : dative(kakeyoru, Ru)
寄りかか        : dative(yorikakaru, Ru)
飛びかか        : dative(tobikakaru, Ru)
つかみかか      : dative(tsukamikakaru, Ru)
話しかけ        : dative(hanashikakeru, Ichidan)
謝              : dative(ayamaru, Ru)
関わ            : dative(kakawaru, Ru)
間に合          : dative(maniau, U)
憧れ            : dative(akogareru, Ichidan)
逆ら            : dative(sakarau, U)
勤め            : dative(tsutomeru, Ichidan)
勤め            : with_object(tsutomeru, Ichidan)

# --- With a second が ---

分か | わか : knowing(wakaru, Ru)
でき | 出来 : knowing(dekiru, Ichidan)
要          : knowing(iru, Ru)

# 雨が降るのに気づく, 雨だと気づく
気づ | 気付 : dative(kizuku, Ku)
気づ | 気付 : needs(NP_to, Ku_{core,without_o}, kizuku) @ 1

# --- Spelt like a function word, which keeps the vocabulary's entries out ---

ある : moving(aruku, Ku) @ 1
あれ : acting(areru, Ichidan) @ 1
いた : acting(itamu, Mu) @ 1
いた : needs_ni(NP_ni, Ru_core, itaru) @ 1.5
いた : adjective(itai) @ 0.5
から : adjective(karai) @ 1
から : locative(karamu, Mu) @ 1
しか : affecting(shikaru, Ru) @ 1
なら : locative(narabu, Bu) @ 1
なら : transitive(narau, U) @ 1
なら : transitive(narasu, Su) @ 1
はず : acting(hazumu, Mu) @ 1
はず : transitive(hazusu, Su) @ 1
わけ : ditransitive(wakeru, Ichidan) @ 1
仰   : transitive(aogu, Gu) @ 0.5
来   : with_object(kitasu, Su) @ 1

# These are potentials first: ピアノが弾ける, 写真が撮れる.
弾け : intransitive(hajikeru, Ichidan) @ 0.5
撮れ : intransitive(toreru, Ichidan) @ 0.5
