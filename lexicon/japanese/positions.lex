# Nouns that place a thing in space, in time or on a scale, and so take a standard or a field.

# --- 川より北, 正午より前 ---

より | より も : NP_phrase\Than : id

class relative_noun(c) : Than\Head : λx. yori(x, c) @ 0.75

前 | 以前 : relative_noun(mae)
後 | あと : relative_noun(ato)
先        : relative_noun(saki)
上        : relative_noun(ue)
下        : relative_noun(shita)
奥        : relative_noun(oku)
手前      : relative_noun(temae)
内側      : relative_noun(uchigawa)
外側      : relative_noun(sotogawa)
北 | 北側 : relative_noun(kita)
南 | 南側 : relative_noun(minami)
東 | 東側 : relative_noun(higashi)
西 | 西側 : relative_noun(nishi)

# 駅の北5kmに
class bearing(c) : (Phrase/Phrase)\(Phrase/NP_time) : λM d. amount(d, M(c)) @ 1.5

北 | 北方 : bearing(kita)
南 | 南方 : bearing(minami)
東 | 東方 : bearing(higashi)
西 | 西方 : bearing(nishi)
北東      : bearing(hokutou)
北西      : bearing(hokusei)
南東      : bearing(nantou)
南西      : bearing(nansei)
沖 | 沖合 : bearing(oki)
上空      : bearing(joukuu)

# --- 日本で最大の湖, 床に垂直の線 ---

# These are predicates that take の before a noun, and so have modifiers and a subject as a verb does.
feature form += nostem
type No = S_{nominal,nostem,core,overt,without_o}

の : (Shared\No)\Modifier : λP _ n. such(n, P)
の : No\Modifier : λp _ n. where(n, p) @ 1.5

class no_adjective(c) : NP_ga\No : c @ 2

最大   : no_adjective(saidai)
最小   : no_adjective(saishou)
最高   : no_adjective(saikou)
最低   : no_adjective(saitei)
最古   : no_adjective(saiko)
最新   : no_adjective(saishin)
最多   : no_adjective(saita)
最長   : no_adjective(saichou)
最初   : no_adjective(saisho)
最後   : no_adjective(saigo)
最大級 | 最大規模 : no_adjective(saidaikyuu)
初 | 初めて | はじめて : no_adjective(hatsu)
唯一   : no_adjective(yuiitsu)
一番   : no_adjective(ichiban)
首位   : no_adjective(shui)
上位   : no_adjective(joui)
下位   : no_adjective(kai)
有数   : no_adjective(yuusuu)
屈指   : no_adjective(kusshi)
別     : no_adjective(betsu)
同様   : no_adjective(douyou)
同一   : no_adjective(douitsu)
同等   : no_adjective(doutou)
類似   : no_adjective(ruiji)
共通   : no_adjective(kyoutsuu)
特有   : no_adjective(tokuyuu)
固有   : no_adjective(koyuu)
独自   : no_adjective(dokuji)
逆     : no_adjective(gyaku)
反対   : no_adjective(hantai)
垂直   : no_adjective(suichoku)
人気   : no_adjective(ninki)
話題   : no_adjective(wadai)
必須   : no_adjective(hissu)
最適   : no_adjective(saiteki)
ぴったり | ピッタリ : no_adjective(pittari)
おすすめ | お勧め | オススメ : no_adjective(osusume)
お馴染み | おなじみ : no_adjective(onajimi)

# 県内で最南端の駅, 国内で3番目の規模, 人口が100万人以上の都市
最         : (NP_ga\No)/NP_simple : λn x. mottomo(n(x)) @ 2
番目       : Num\NP_ga\No : banme @ 1.5
位         : Num\NP_ga\No : i @ 1.5
以上       : NP_{amount|time}\NP_ga\No : at_least @ 1.5
以下 | 以内 : NP_{amount|time}\NP_ga\No : at_most @ 1.5
未満       : NP_{amount|time}\NP_ga\No : less_than @ 1.5

# 長さが3メートルの板
の : NP_time\NP_{ga,marked,fact}\Modifier : λk x _ n. where(n, k(x)) @ 2

# 4月に発売の新作, 駅前で営業中の店
の       : (Gap\Suru_core)\Modifier : λP _ n. such(n, P) @ 3.5
中 の    : (Gap\Suru_core)\Modifier : λP _ n. such(n, λx. teiru(P(x))) @ 1.5
予定 の  : (Gap\Suru_core)\Modifier : λP _ n. such(n, λx. yotei(P(x))) @ 1.5
済み の  : (Gap\Suru_core)\Modifier : λP _ n. such(n, λx. past(P(x))) @ 1.5

# 世界で2番目に高い
番目 に : Num\((Few_{adj|nominal}/Few)/{Comma?}) : λk _ P. lift_Few(banme(k), P) @ 0.25
