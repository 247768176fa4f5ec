# Verbs that call or count one thing as another: AをBと呼ぶ is yobu(A, B, subject).

type Name = NP_{to,concrete|indeterminate}

class naming(c, R) : {NP_o?, Name, NP_ga}\R_{core,overt,with_o} : c @ 0.125
class naming(c, R) : {NP_o, Name}\R_{core,dropped,with_o} : λx y. c(x, y, pro) @ 1.125

# The plain frames of these two are in transitives.lex.
呼      : naming(yobu, Bu)
言 | い : naming(iu, U) @ 0.25

class calling(c, R) : naming(c, R)
class calling(c, R) : thinking(c, R)

称                  : calling(shousuru, Suru)
みな | 見な | 見做  : calling(minasu, Su)
名付け | 名づけ     : calling(nazukeru, Ichidan)
位置付け | 位置づけ : calling(ichizukeru, Ichidan)
略                  : calling(ryakusu, Su)
訳                  : calling(yakusu, Su)
呼称                : calling(koshou, Suru)
略称                : calling(ryakushou, Suru)
総称                : calling(soushou, Suru)
表記                : calling(hyouki, Suru)
定義                : calling(teigi, Suru)
命名                : calling(meimei, Suru)

# 東京を首都とする. With no subject, it is a frame of する in verbs.lex.
class taking_as(R) : NP_phrase\{NP_o?, NP_ga}\R_{core,overt,with_o} : λy x z. suru(x, y, z) @ 1.5

と さ : taking_as(Sa)
と し : taking_as(Shi)
と す : taking_as(Sur)

# 三つの島からなる
から な | から 成 | より な | より 成 : derives(NP_phrase, Ru_{without_o}, consist_of) @ 1

# 東京を中心に: some nouns say the same with no verb.
class verbless(c) : NP_o\((Reach_core/Reach)/{Comma?}) : λx _ P. lift_Reach(λp. suru(x, c, pro) ∧ p, P) @ 1

中心 に                 : verbless(chuushin)
もと に | 基 に | 元 に : verbless(moto)
対象 に                 : verbless(taishou)
目的 に                 : verbless(mokuteki)
目標 に                 : verbless(mokuhyou)
背景 に                 : verbless(haikei)
前提 に                 : verbless(zentei)
基準 に                 : verbless(kijun)
基盤 に                 : verbless(kiban)
条件 に                 : verbless(jouken)
理由 に                 : verbless(riyuu)
契機 に | 機 に         : verbless(keiki)
きっかけ に             : verbless(kikkake)
皮切り に               : verbless(kawakiri)
最後 に                 : verbless(saigo)
境 に                   : verbless(sakai)
舞台 に                 : verbless(butai)
題材 に                 : verbless(daizai)
テーマ に               : verbless(teema)
モデル に               : verbless(moderu)
参考 に                 : verbless(sankou)
手 に | 片手 に         : verbless(te) @ 0.75
背 に                   : verbless(se)
前 に                   : verbless(mae)

# Before a comma, any noun can: 古い町を主な舞台に、物語が進む.
に 、 : NP_phrase\NP_{o,marked}\(Reach_core/Reach) : λy x P. lift_Reach(λp. suru(x, y, pro) ∧ p, P) @ 3.5
