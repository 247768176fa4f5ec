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

最大級 | 最大規模      : no_adjective(saidaikyuu)
初 | 初めて | はじめて : no_adjective(first)
唯一                   : no_adjective(yuiitsu)
一番                   : no_adjective(best)
首位                   : no_adjective(shui)
上位                   : no_adjective(joui)
下位                   : no_adjective(kai)
屈指                   : no_adjective(kusshi)
話題                   : no_adjective(wadai)
お馴染み | おなじみ    : no_adjective(onajimi)

# These take な as well, and make compounds: 必須条件, 日本固有の.
class no_or_na(c) : no_adjective(c)
class no_or_na(c) : na_adjective(c)
class no_or_na(c) : noun_of(c, thing | fact) @ 1.25

最大                : no_or_na(saidai)
最小                : no_or_na(saishou)
最古                : no_or_na(saiko)
最新                : no_or_na(saishin)
最多                : no_or_na(saita)
最長                : no_or_na(saichou)
最初                : no_or_na(saisho)
最後                : no_or_na(saigo)
有数                : no_or_na(yuusuu)
最高                : no_or_na(saikou)
最低                : no_or_na(saitei)
最適                : no_or_na(saiteki)
別                  : no_or_na(betsu)
逆                  : no_or_na(gyaku)
同様                : no_or_na(douyou)
同一                : no_or_na(douitsu)
同等                : no_or_na(doutou)
特有                : no_or_na(tokuyuu)
固有                : no_or_na(koyuu)
独自                : no_or_na(dokuji)
独特                : no_or_na(dokutoku)
垂直                : no_or_na(suichoku)
必須                : no_or_na(hissu)
人気                : no_or_na(ninki)
おすすめ | オススメ | お勧め : no_or_na(osusume)
おすすめ | オススメ : ditransitive(osusume, Suru)
ぴったり | ピッタリ : no_or_na(pittari)

# 県内で最南端の駅, 国内で3番目の規模, 人口が100万人以上の都市
最          : (NP_ga\No)/NP_simple : λn x. mottomo(n(x)) @ 2
番目        : Num\NP_ga\No : banme @ 1.5
位          : Num\NP_ga\No : i @ 1.5
以上        : NP_{amount|time}\NP_ga\No : at_least @ 1.5
以下 | 以内 : NP_{amount|time}\NP_ga\No : at_most @ 1.5
未満        : NP_{amount|time}\NP_ga\No : less_than @ 1.5

# 長さが3メートルの板
の : NP_time\NP_{ga,marked,fact}\Modifier : λk x _ n. where(n, k(x)) @ 2

# 4月に発売の新作, 駅前で営業中の店
の      : (Gap\Suru_core)\Modifier : λP _ n. such(n, P) @ 3.5
中 の   : (Gap\Suru_core)\Modifier : λP _ n. such(n, λx. teiru(P(x))) @ 1.5
予定 の : (Gap\Suru_core)\Modifier : λP _ n. such(n, λx. yotei(P(x))) @ 1.5
済み の : (Gap\Suru_core)\Modifier : λP _ n. such(n, λx. past(P(x))) @ 1.5

# 世界で2番目に高い
番目 に : Num\((Few_{adj|nominal}/Few)/{Comma?}) : λk _ P. lift_Few(banme(k), P) @ 0.25

# --- とても大きな家, ほぼ同じ形 ---

# These stand only before a noun, so they take what modifies them as an argument.
type Grade = S_{adj,core}/S_{adj,core}
class graded(c) : Grade\Modifier : λF _ n. such(n, λx. F(c(x))) @ 1

大きな : graded(ookii)
小さな : graded(chiisai)
同じ   : graded(onaji) @ 0.25
