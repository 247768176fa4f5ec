# Dates, and phrases that say when. With or without に, 三時 gives ni(ji(3), p).

# A period is a time that is no adverb, as 今日 is, and so needs a particle or a comma.
feature case += period
type When = NP_{time|period}

、 | "," : NP_period\(Reach_core/Reach) : λt P. lift_Reach(ni(t), P) @ 0.5

# 2005年4月1日 is compound(nen(2005), compound(gatsu(4), nichi(1))).
class date(c) : Num\Word : c @ 0.5
class date(c) : Num\When : c
class date(c) : Num\(When/NP_time) : λk. compound(c(k)) @ 0.25
class date(c) : Num\Stem : λk. compound(c(k)) @ 1.5
class date(c) : Num\(Reach_core/Reach) : λk P. lift_Reach(ni(c(k)), P) @ 1.5
class date(c) : Num\NP_period\(Reach_core/Reach) : λk t P. lift_Reach(ni(compound(t, c(k))), P) @ 1.25

世紀 : date(seiki)
年代 : date(nendai)
年度 : date(nendo)
年   : date(nen)
月   : date(gatsu)
日   : date(nichi)
時   : date(ji)

# 10:30
":" : Num\(NP_{phrase|owner|compound|time|period}/Num) : λh m. compound(ji(h), fun(m)) @ 0.5

# These two are durations too.
年 : inner_after(Num, λk. amount(nen(k))) @ 1
日 : inner_after(Num, λk. amount(nichi(k))) @ 1

class era(c) : When/NP_period : compound(c) @ 1

紀元前 : era(kigenzen)
西暦   : era(seireki)
明治   : era(meiji)
大正   : era(taishou)
昭和   : era(shouwa)
平成   : era(heisei)
令和   : era(reiwa)
同     : era(dou)
毎年   : era(maitoshi)
毎月   : era(maitsuki)
翌     : era(yoku)

# 三時ごろ(に)
class roughly(f) : NP_time\NP_{phrase|owner|time} : f @ 0.25
class roughly(f) : inner_after(NP_time, λt. ni(f(t))) @ 0.5

ごろ | 頃 | ころ : roughly(about)
過ぎ | すぎ      : roughly(just_after)
現在 | 時点      : roughly(as_of)
付 | 付け        : roughly(dated)
ぶり             : roughly(after_a_gap)

# A noun of time makes a time of the phrase that it ends: 19世紀末, 去年の夏, 太郎が来た日.
class time_head(c) : NP_phrase\When : λn. compound(n, c) @ 2.25
class time_head(c) : (Phrase/Phrase_moment)\When : λM. M(c) @ 1.25

# After these, no comma is needed.
class occasion(c) : time_head(c)
class occasion(c) : NP_phrase\(Reach_core/Reach) : λn P. lift_Reach(ni(compound(n, c)), P) @ 2.75
class occasion(c) : (Phrase/Phrase_moment)\(Reach_core/Reach) : λM P. lift_Reach(ni(M(c)), P) @ 2

後          : occasion(ato)
前          : occasion(mae)
間          : occasion(aida)
中          : occasion(naka) @ 0.5
時 | とき   : occasion(toki)
際          : occasion(sai)
日          : occasion(hi)
朝          : occasion(asa)
夜          : occasion(yoru)
以降        : occasion(ikou)
以後        : occasion(igo)
以前        : occasion(izen)
当時        : occasion(touji)
時代        : time_head(jidai)
期          : time_head(ki)
末          : time_head(matsu)
年          : time_head(toshi)
春          : time_head(haru)
夏          : time_head(natsu)
秋          : time_head(aki)
冬          : time_head(fuyu)
初頭 | 初め : time_head(hajime)
初期        : time_head(shoki)
中期        : time_head(chuuki)
後期        : time_head(kouki)
末期        : time_head(makki)
上旬        : time_head(joujun)
中旬        : time_head(chuujun)
下旬        : time_head(gejun)
半ば        : time_head(nakaba)
未明        : time_head(mimei)
前半        : time_head(zenhan)
後半        : time_head(kouhan)
