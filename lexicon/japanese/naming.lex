# Verbs that call or count one thing as another: AをBと呼ぶ is yobu(A, B, subject).

class naming(c, R) : {NP_o?, NP_to, NP_ga}\R_{core,overt,with_o} : c @ 1
class naming(c, R) : {NP_o, NP_to}\R_{core,dropped,with_o} : λx y. c(x, y, pro) @ 1.875

# The plain frames of these verbs are in verbs.lex or the vocabulary.
呼               : naming(yobu, Bu)
言 | い          : naming(iu, U) @ 0.25
称               : naming(shousuru, Suru)
みな | 見な | 見做 : naming(minasu, Su)
名付け | 名づけ  : naming(nazukeru, Ichidan)
位置付け | 位置づけ : naming(ichizukeru, Ichidan)
定義             : naming(teigi, Suru)
総称             : naming(soushou, Suru)
命名             : naming(meimei, Suru)

# 東京を首都とする. With no subject, it is a frame of する in verbs.lex.
class taking_as(R) : NP_phrase\{NP_o?, NP_ga}\R_{core,overt,with_o} : λy x z. suru(x, y, z) @ 1.5

と さ : taking_as(Sa)
と し : taking_as(Shi)
と す : taking_as(Sur)

# 東京を中心に: some nouns say the same with no verb.
class verbless(c) : NP_o\((Reach_core/Reach)/{Comma?}) : λx _ P. lift_Reach(λp. suru(x, c, pro) ∧ p, P) @ 1

中心 に                   : verbless(chuushin)
もと に | 基 に | 元 に   : verbless(moto)
対象 に                   : verbless(taishou)
目的 に                   : verbless(mokuteki)
目標 に                   : verbless(mokuhyou)
背景 に                   : verbless(haikei)
前提 に                   : verbless(zentei)
基準 に                   : verbless(kijun)
基盤 に                   : verbless(kiban)
条件 に                   : verbless(jouken)
理由 に                   : verbless(riyuu)
契機 に | 機 に           : verbless(keiki)
きっかけ に               : verbless(kikkake)
皮切り に                 : verbless(kawakiri)
最後 に                   : verbless(saigo)
境 に                     : verbless(sakai)
舞台 に                   : verbless(butai)
題材 に                   : verbless(daizai)
テーマ に                 : verbless(teema)
モデル に                 : verbless(moderu)
参考 に                   : verbless(sankou)
手 に | 片手 に           : verbless(te)
背 に                     : verbless(se)
前 に                     : verbless(mae)
