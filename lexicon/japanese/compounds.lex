# Prefixes, suffixes and the other ways to make one word of several.
# Two nouns make a compound by their own class, in nouns.lex.

# What makes a compound of the noun that follows, and keeps that noun's sort.
type Stem = Head_{sort=?k}/NP_{compound,sort=?k}

class prefix(c)      : Word_{sort=?k}/NP_{simple,sort=?k} : compound(c) @ 1.5
class prefix(c)      : Stem/NP_simple : λn. compound(compound(c, n)) @ 2.5
class noun_suffix(c) : NP_simple\Word : λn. compound(n, c) @ 1.25
class noun_suffix(c) : NP_simple\Stem : λn. compound(compound(n, c)) @ 2.25

# --- Nouns ---

たち | 達 | ら | ども | 方                 : NP_{compound,sort=?k}\Phrase_{sort=?k} : plural @ 0.5
さん | くん | 君 | ちゃん | 様 | さま | 氏 : NP_compound\Head_human : id @ 1.25
自身 | 自体 | そのもの                     : NP_{compound,sort=?k}\Phrase_{sort=?k} : jishin @ 0.5
同士 | どうし                              : NP_{compound,sort=?k}\Phrase_{sort=?k} : doushi @ 0.5
お | ご | 御                               : Stem : id @ 1
だらけ | まみれ                            : NP_compound\Phrase : full_of @ 1
用                                         : NP_compound\Phrase : use @ 1.25
製                                         : NP_compound\Phrase : made_of @ 1.25
色                                         : NP_compound\Word : colour @ 1.25
ごと | 毎                                  : NP_compound\Phrase : each @ 1.25
的                                         : NP_simple\Stem : λn. compound(teki(n)) @ 1.5

# These come of verbs, and need a noun before them: 子供向け, 川沿い.
向け | 向き      : noun_suffix(muke)
沿い             : noun_suffix(zoi)
越え | 超え      : noun_suffix(koe)
付き | 付 | つき : noun_suffix(tsuki)
込み | 込        : noun_suffix(komi)
入り             : noun_suffix(iri)
なし | 無し      : noun_suffix(nashi) @ 0.5
抜き             : noun_suffix(nuki)
済み             : noun_suffix(zumi)
行き             : noun_suffix(yuki)
生まれ           : noun_suffix(umare)
育ち             : noun_suffix(sodachi)
作り | づくり    : noun_suffix(zukuri)
選び             : noun_suffix(erabi)
探し             : noun_suffix(sagashi)
巡り | めぐり    : noun_suffix(meguri)
建て | 建        : noun_suffix(date)
仕立て           : noun_suffix(jitate)
離れ             : noun_suffix(banare)
あたり | 当たり  : noun_suffix(atari) @ 1

# 学生以外が
以外 : NP_phrase\Phrase : other_than @ 1.5

# 太郎さん一家, 学生ら三人
さん | 氏 : NP_compound\Stem : compound @ 3
ら | たち : NP_compound\Modifier : λx _ n. such_as(x, n) @ 2

# The parts of a name or a code: レオナルド・ダ・ヴィンチ, ISO-9001.
"・" | "=" | "-" | "/" | ":" | "." | "&" | "+" | "×" | "'" | "_" : NP_compound\Stem : compound @ 1

# An abbreviation keeps its last stop: D.C., Inc.
"." : NP_compound\((Word/Stop)/NP_compound) : λx y _. compound(x, y) @ 1
"." : Stop : stop
"." : NP_simple\NP_{compound|phrase|owner,topical} : id @ 4

# A colour, a material or a use describes the next noun, and takes no modifier of its own.
class attribute(c) : Modifier : λ_. of(c) @ 1

色の          : NP_compound\Modifier : λn _. of(colour(n)) @ 0.75
製の          : NP_compound\Modifier : λn _. of(made_of(n)) @ 0.75
用の          : NP_compound\Modifier : λn _. of(use(n)) @ 0.75
茶色の        : attribute(chairo) @ -0.5
黄色の        : attribute(kiiro) @ -0.5
灰色の        : attribute(haiiro) @ -0.5
緑の | 緑色の : attribute(midori) @ -0.5
木製の        : attribute(mokusei)

# --- Nouns made from verbs: 支え合い is koto(sasaeau(pro)) ---

# The verb comes without its object. The noun takes only a case particle or の, or else every
# continuative that is out of place would be one.
class deverbal(row) : S_{row,stem,core,dropped,without_o}\NP_{clausal|owner} : koto @ 2.5
class deverbal(row) : (Gap_o\S_{row,stem,core,dropped})\NP_{clausal|owner} : λP. koto(P(pro)) @ 2.5

き : deverbal(k)
ぎ : deverbal(g)
し : deverbal(s)
ち : deverbal(t)
び : deverbal(b)
み : deverbal(m)
り : deverbal(r)
い : deverbal(w)

# --- Adjectives: 国際的な, 利用可能な ---

class adjective_suffix(c) : NP_compound\NP_ga\Na_{core,overt} : c @ 1
class adjective_suffix(c) : NP_compound\Na_{core,dropped} : λn. c(n, pro) @ 2

的   : adjective_suffix(teki)
好き : adjective_suffix(suki) @ 1.5
風   : adjective_suffix(fuu) @ 1
っぽ : NP_simple\NP_ga\I_{core,overt} : ppoi @ 1

# These are adjectives by themselves too.
class compounding_adjective(c) : adjective_suffix(c) @ 0.5
class compounding_adjective(c) : na_adjective(c)

可能                              : compounding_adjective(kanou)
不可能 | 不能                     : compounding_adjective(fukanou)
困難                              : compounding_adjective(konnan)
不要                              : compounding_adjective(fuyou)
豊か                              : compounding_adjective(yutaka)
豊富                              : compounding_adjective(houfu)
自在                              : compounding_adjective(jizai)
十分                              : compounding_adjective(juubun)
たっぷり | いっぱい | 満点 | 抜群 : adjective_suffix(full_of) @ 1

# 大規模な, 高品質な: a prefix of degree makes an adjective of a noun.
class grading(c) : (NP_ga\Na_{core,overt,without_o})/NP_simple : λn x. compound(c, n, x) @ 2

大 : grading(dai)
小 : grading(shou)
高 : grading(kou)
低 : grading(tei)
多 : grading(ta)
好 : grading(kou)
無 : grading(mu)
不 : grading(fu)
未 : grading(mi)

# 非効率な, 最重要だ
class adjective_prefix(f) : (NP_ga\Clause_{nominal,nstem,core})/(NP_ga\Clause) : λP x. f(P(x)) @ 1.5

非 | 不 | 無 : adjective_prefix(λp. ¬p)
最           : adjective_prefix(mottomo)
超           : adjective_prefix(chou)

# --- Verbs: 大量生産する is manner(tairyou, seisan(y, x)) ---

class action(c) : NP_compound\{NP_o?, NP_ga}\Suru_{core,overt} : λn y x. manner(n, c(y, x)) @ 3
class action(c) : NP_compound\{NP_o?}\Suru_{core,dropped} : λn y. manner(n, c(y, pro)) @ 4

再 : inner_to(sstem, again) @ 1
初 : inner_to(sstem, hatsu) @ 1.5
