# Durations, units and ordinals. 3メートル is meetoru(3).
# A unit that is not listed here makes a compound with its number.

# A measure counts nothing. It is a noun, or says how long or how far: 三時間歩く.
class measure(c) : Num\Word : c @ 0.5
class measure(c) : Num\NP_time : c
class measure(c) : Num\(NP_time/NP_time) : λk. compound(c(k)) @ 0.25
class measure(c) : Num\Stem : λk. compound(c(k)) @ 1.5
class measure(c) : inner_after(Num, λk. amount(c(k))) @ 1

年間                                   : measure(nenkan)
ヶ月 | か月 | カ月 | ヵ月 | ケ月 | 箇月 : measure(kagetsu)
週間                                   : measure(shuukan)
日間                                   : measure(nichikan)
時間                                   : measure(jikan)
分 | 分間                              : measure(fun)
秒 | 秒間                              : measure(byou)
歳 | 才                                : measure(sai)
回                                     : measure(kai)
度 | "°"                               : measure(do)
"℃" | "°C"                             : measure(sesshi)
倍                                     : measure(bai)
割                                     : measure(wari)
"%" | パーセント                       : measure(paasento)
円                                     : measure(en)
ドル                                   : measure(doru)
ユーロ                                 : measure(yuuro)
mm | ミリ | ミリメートル               : measure(mirimeetoru)
cm | センチ | センチメートル           : measure(senchimeetoru)
m | メートル                           : measure(meetoru)
km | キロメートル                      : measure(kiromeetoru)
キロ                                   : measure(kiro)
m2 | "m²" | "㎡" | 平方メートル        : measure(heihoumeetoru)
km2 | "km²" | "㎢" | 平方キロメートル  : measure(heihoukiromeetoru)
g | グラム                             : measure(guramu)
kg | キログラム                        : measure(kiroguramu)
トン                                   : measure(ton)
リットル                               : measure(rittoru)

# 三時間以上(歩く), 五メートルほど(の木)
class bound(f) : NP_time\NP_{compound|phrase|owner|time} : f @ 0.5
class bound(f) : inner_after(NP_time, λk. amount(f(k))) @ 1

以上               : bound(at_least)
以下 | 以内        : bound(at_most)
未満 | 足らず      : bound(less_than)
余り | あまり | 超 : bound(more_than)
前後 | 近く | 程度 | ほど | くらい | ぐらい : bound(about) @ 0.25
半                 : bound(and_a_half)

# 三分の一
分の : Num\(Num/Num) : λd n. fraction(n, d)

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
