# Two phrases for one thing, examples, and ranges.

# 首都、東京 is the Tokyo that is a capital.
、 | "," : Item\(Phrase/Item) : λx y. such(y, x) @ 3
":"      : NP_phrase\(Phrase/NP_phrase) : λx y. such(y, x) @ 1.5

# 日本の首都東京: what modifies the title does not reach the name. Without a modifier, the two are a compound.
class title(c) : (Phrase/Head)\(Phrase/NP_compound) : λM y. such(y, M(c)) @ 2.25

首都      : title(shuto)
州都      : title(shuuto)
都市      : title(toshi)
国王 | 王 : title(ou)
皇帝      : title(koutei)
大統領    : title(daitouryou)
首相      : title(shushou)
指導者    : title(shidousha)
創業者    : title(sougyousha)
武将      : title(bushou)
作家      : title(sakka)
画家      : title(gaka)
詩人      : title(shijin)
歌手      : title(kashu)
俳優      : title(haiyuu)
女優      : title(joyuu)
作曲家    : title(sakkyokuka)
思想家    : title(shisouka)
哲学者    : title(tetsugakusha)
数学者    : title(suugakusha)
学者      : title(gakusha)
友人      : title(yuujin)
息子      : title(musuko)
娘        : title(musume)
長男      : title(chounan)
妻        : title(tsuma)
企業      : title(kigyou)
子会社    : title(kogaisha)

# ベネズエラ共和国、通称ベネズエラ. After a comma, it is the comma that joins the two.
class alias(f) : NP_phrase\Modifier : λx _ y. f(x, y) @ 1
class alias(f) : Alias/{Comma?} : λ_. f @ 1

、 | "," : NP_phrase\((Phrase/NP_phrase)/Alias) : λx f y. f(x, y)

すなわち | 即ち | つまり | いわゆる : alias(namely)
通称 | 略称 | 別名 | 愛称 | 略して | 正式には | こと : alias(alias) @ 0.5
のちの | 後の | 現在の | 現         : Alias : later @ 2
のち | のちに | 後に | 転じて       : Alias/{Comma?} : λ_. later @ 1.5
特に | とくに | とりわけ | 例えば | たとえば | 主に | 中でも : alias(notably) @ 1
時には | ときには | さらに | さらには | 更には | ひいては : Alias/{Comma?} : λ_. (∧) @ 1.5

# 数学、天文学など幅広い分野
など | 等 | といった | など と いった : NP_phrase\Modifier : λx _ n. such_as(x, n) @ 1
など | 等                             : Plainly\Phrase : λp. nado(koto(p)) @ 1
など | 等                             : Plainly\Modifier : λp _ n. such_as(koto(p), n) @ 1.5
など                                  : inner_after(Plainly, such_as) @ 1
など 、                               : NP_phrase\(Reach_core/Reach) : λx P. lift_Reach(such_as(x), P) @ 1.5
など                                  : ending(Plainly, Suru) @ 1
など | 等                             : NP_compound\Stem : λx. compound(nado(x)) @ 2.5

# 中世から近世(まで), 500~600名
から                              : NP_phrase\Modifier : λx _ y. range(x, y) @ 2
"~" | "-" | "–" | "—" | "―" | "→" : NP_phrase\Modifier : λx _ y. range(x, y) @ 1.25
から | "~" | "-" | "–" | ないし   : Num\(Num/Num) : range @ 0.5

# 東京から大阪までの道, 東京から大阪への道
から : NP_phrase\((PP/PP)/{Comma?}) : λx _ F p. kara(x, F(p)) @ -0.125
