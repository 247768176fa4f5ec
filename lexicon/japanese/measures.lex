# Durations, units and ordinals. 3メートル is meetoru(3).
# A unit that is not listed here makes a compound with its number.

# A measure counts nothing. It is a noun, or says how long or how far: 三時間歩く.
class measuring(c) : Num\NP_time : c
class measuring(c) : Num\(NP_time/NP_time) : λk. compound(c(k)) @ 0.25
class measuring(c) : Num\Stem : λk. compound(c(k)) @ 1.5
class measuring(c) : inner_after(Num, λk. amount(c(k))) @ 1

class measure(c) : Num\Word : c @ 0.5
class measure(c) : measuring(c)

# 一度も needs a negation, as 一年も does not.
class frequency(c) : Num_{use=?u}\Word_{use=?u} : c @ 0.5
class frequency(c) : measuring(c)

年間                                    : measure(nenkan)
ヶ月 | か月 | カ月 | ヵ月 | ケ月 | 箇月 : measure(kagetsu)
週間                                    : measure(shuukan)
日間                                    : measure(nichikan)
時間                                    : measure(jikan)
分 | 分間                               : measure(fun)
秒 | 秒間                               : measure(byou)
歳 | 才                                 : measure(sai)
回                                      : frequency(kai)
度 | "°"                                : frequency(do)
"℃" | "°C"                              : measure(sesshi)
倍                                      : measure(bai)
割                                      : measure(wari)
"%" | パーセント                        : measure(paasento)
円                                      : frequency(en)
日分                                    : measure(nichibun)
泊                                      : measure(haku)
周年                                    : measure(shuunen)
点                                      : measure(ten)
歩                                      : measure(ho)
畳                                      : measure(jou)
坪                                      : measure(tsubo)
人前                                    : measure(ninmae)
m2 | "m²" | "㎡" | 平方メートル | 平米  : measure(heihoumeetoru)
km2 | "km²" | "㎢" | 平方キロメートル   : measure(heihoukiromeetoru)
m3 | "m³" | 立方メートル                : measure(rippoumeetoru)
"km/h"                                  : measure(jisoku)

# The name of a unit is a noun too: メートル法.
class unit(c) : measure(c)
class unit(c) : noun_of(c, thing) @ 1

ドル                         : unit(doru)
ユーロ                       : unit(yuuro)
mm | ミリ | ミリメートル     : unit(mirimeetoru)
cm | センチ | センチメートル : unit(senchimeetoru)
m | メートル                 : unit(meetoru)
km | キロメートル            : unit(kiromeetoru)
キロ                         : unit(kiro)
ha | ヘクタール              : unit(hekutaaru)
mg | ミリグラム              : unit(miriguramu)
g | グラム                   : unit(guramu)
kg | キログラム              : unit(kiroguramu)
トン                         : unit(ton)
ml | mL | cc | ミリリットル  : unit(miririttoru)
リットル                     : unit(rittoru)
kcal | キロカロリー          : unit(kirokarorii)
MB | メガバイト              : unit(megabaito)
GB | ギガバイト              : unit(gigabaito)
ポイント                     : unit(pointo)
ページ                       : unit(peeji)

# 週に2回, 1日3回: so many times in a period.
class rate(c) : Num\NP_ni\Inner : λk t _ P. lift_V(amount(per(t, c(k))), P) @ 0.25
class rate(c) : Num\NP_time\Inner : λk t _ P. lift_V(amount(per(t, c(k))), P) @ 0.25

回 : rate(kai)
度 : rate(do)

# ¥500
"$"  : Word/Num : doru @ 0.5
"\\" : Word/Num : en @ 0.5

# 三時間以上(歩く), 五メートルほど(の木)
class bound(f) : NP_time\NP_{compound|phrase|owner|time} : f @ 0.5
class bound(f) : inner_after(NP_time, λk. amount(f(k))) @ 1

以上                                        : bound(at_least)
以下 | 以内                                 : bound(at_most)
未満 | 足らず                               : bound(less_than)
余り | あまり | 超                          : bound(more_than)
前後 | 近く | 程度 | ほど | くらい | ぐらい : bound(about) @ 0.25
半                                          : bound(and_a_half)
強                                          : bound(just_over)
弱                                          : bound(just_under)
ずつ                                        : bound(each)

# 三分の一. With a stroke, 1/4 may be a date as well as a fraction.
"/"  : Num\(Num/Num) : stroke @ 0.5
分の : Num\(Num/Num) : λd n. fraction(n, d)
分の : Num\(Word/Num) : λd n. fraction(n, d) @ 1

# 第三, 第47位, 三回目
第 : Word/Num : dai @ 1
第 : Num/Num : dai @ 1
目 : NP_{amount|time}\NP_{simple|compound|phrase|owner|time} : nth @ 1
目 : NP_{amount|time}\Stem : λk. compound(nth(k)) @ 2

# These name a place in a series, and take any suffix or compound as a noun does.
class ordinal(c) : Num\Word : c @ 0.5
class ordinal(c) : Num\Stem : λk. compound(c(k)) @ 1.5

位   : ordinal(i)
番   : ordinal(ban)
番目 : ordinal(banme)
号   : ordinal(gou)
次   : ordinal(ji)
代   : ordinal(dai)
代目 : ordinal(daime)
世   : ordinal(sei)
期   : ordinal(ki)
条   : ordinal(jou)
項   : ordinal(kou)
章   : ordinal(shou)
級   : ordinal(kyuu)
階   : ordinal(kai)
丁目 : ordinal(choume)
