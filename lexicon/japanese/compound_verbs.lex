# A verb after the continuative of another. A compound that is listed as one word comes first.

# --- The second verb says how the whole event goes: 読み始める is hajimeru(yomu(y, x)) ---

class second_verb(R, f) : after_cont(R, f) @ 1.5

始め | はじめ : second_verb(Ichidan, hajimeru)
続け | つづけ : second_verb(Ichidan, tsuzukeru)
終え          : second_verb(Ichidan, oeru)
終わ | おわ   : second_verb(Ru, owaru)
出 | だ       : second_verb(Su, dasu)
直 | なお     : second_verb(Su, naosu)
返            : second_verb(Su, kaesu)
尽く          : second_verb(Su, tsukusu)
切 | き       : second_verb(Ru, kiru)
込 | こ       : second_verb(Mu, komu)
合 | あ       : second_verb(U, au)
回            : second_verb(Ru, mawaru)
上が          : second_verb(Ru, agaru)
上げ          : second_verb(Ichidan, ageru)
抜            : second_verb(Ku, nuku)
かけ          : second_verb(Ichidan, kakeru)
かか          : second_verb(Ru, kakaru)
足り          : second_verb(Ichidan, tariru)
かね          : second_verb(Ichidan, kaneru)
得            : second_verb(Ichidan, eru)
え            : auxiliary(S_{k|g|s|t|n|b|m|r|w|aru|suru,cont}, Ichidan, eru) @ 1.5
う            : second_verb(S_{one,stem}, eru)
忘れ          : second_verb(Ichidan, wasureru)
慣れ          : second_verb(Ichidan, nareru)
飽き          : second_verb(Ichidan, akiru)
遅れ          : second_verb(Ichidan, okureru)
まく          : second_verb(Ru, makuru)
通            : second_verb(Su, toosu)
残            : second_verb(Su, nokosu)
間違え        : second_verb(Ichidan, machigaeru)
損ね | そびれ | 損じ : second_verb(Ichidan, sokoneru)
損な | そこな : second_verb(U, sokonau)
こな          : second_verb(Su, konasu)

# --- The first verb is the manner of the second: 机に跳び乗る is tobu(x) ∧ noru(tsukue, x) ---

type Moving = Shared\Continuative_{core|bare,overt}
type Doing  = Gap_o\Shared\Continuative_{core|bare,overt}

# The two share their subject, and a goal or a path belongs to the second.
class going(c, R) : derives(Moving, R_{without_o,open}, λP x. P(x) ∧ c(x)) @ 1.5
class going(c, R) : derives_needing(Moving, NP_{ni,spoken}, R_{without_o}, λP y x. P(x) ∧ c(y, x)) @ 1.375
class going(c, R) : derives_needing(Moving, Path, R_{with_o}, λP y x. P(x) ∧ via(y, c(x))) @ 1.5

乗          : going(noru, Ru)
出          : going(deru, Ichidan)
入          : going(hairu, Ru)
込          : going(komu, Mu) @ 1.25
降り | 下り : going(oriru, Ichidan)
上が        : going(agaru, Ru) @ -0.125
下が        : going(sagaru, Ru)
登 | 上     : going(noboru, Ru)
下          : going(kudaru, Ru)
落ち        : going(ochiru, Ichidan)
寄          : going(yoru, Ru)
戻          : going(modoru, Ru)
帰          : going(kaeru, Ru)
去          : going(saru, Ru)
抜け        : going(nukeru, Ichidan)
越え        : going(koeru, Ichidan)
過ぎ        : going(sugiru, Ichidan) @ 0.5
渡          : going(wataru, Ru)
移          : going(utsuru, Ru)
進          : going(susumu, Mu)
歩          : going(aruku, Ku)
着          : going(tsuku, Ku)
付 | つ     : going(tsuku, Ku) @ 0.5
立          : going(tatsu, Tsu)
起き        : going(okiru, Ichidan)
倒れ        : going(taoreru, Ichidan)
崩れ        : going(kuzureru, Ichidan)
散          : going(chiru, Ru)
広が        : going(hirogaru, Ru)
集ま        : going(atsumaru, Ru)
止ま        : going(tomaru, Ru)
疲れ        : going(tsukareru, Ichidan)
叫          : going(sakebu, Bu)
死          : going(shinu, Nu)

# These share their object too: 箱を叩き壊す is tataku(hako, x) ∧ kowasu(hako, x).
class resulting(c, R) : derives_needing(Doing, NP_o, R_{with_o}, λP y x. P(y, x) ∧ c(y, x)) @ 1.5
class resulting(c, R) : derives(Doing, R_{with_o}, λP x. P(pro, x) ∧ c(pro, x)) @ 2.5

壊          : resulting(kowasu, Su)
倒          : resulting(taosu, Su)
殺          : resulting(korosu, Su)
潰 | つぶ   : resulting(tsubusu, Su)
割          : resulting(waru, Ru)
破          : resulting(yaburu, Ru)
砕          : resulting(kudaku, Ku)
裂          : resulting(saku, Ku)
刻          : resulting(kizamu, Mu)
消          : resulting(kesu, Su)
落と        : resulting(otosu, Su)
下ろ | 降ろ : resulting(orosu, Su)
下げ        : resulting(sageru, Ichidan)
飛ば        : resulting(tobasu, Su)
回          : resulting(mawasu, Su)
戻          : resulting(modosu, Su)
起こ        : resulting(okosu, Su)
動か        : resulting(ugokasu, Su)
入れ        : resulting(ireru, Ichidan)
取          : resulting(toru, Ru)
外          : resulting(hazusu, Su)
捨て        : resulting(suteru, Ichidan)
開け        : resulting(akeru, Ichidan)
広げ        : resulting(hirogeru, Ichidan)
集め        : resulting(atsumeru, Ichidan)
分け        : resulting(wakeru, Ichidan)
寄せ        : resulting(yoseru, Ichidan)
止め        : resulting(tomeru, Ichidan)
比べ        : resulting(kuraberu, Ichidan)
替え | 換え : resulting(kaeru, Ichidan)
混ぜ        : resulting(mazeru, Ichidan)
合わせ      : resulting(awaseru, Ichidan)
付け | つけ : resulting(tsukeru, Ichidan)
