# Respectful and humble forms. Like politeness, they add nothing to a term.
# The honorific れる is in voice.lex.

# --- お書きになる, ご説明いたします ---

# The prefix stands between a verb and its arguments, so it hands them on. There is a line for each number.
type Plain    = Continuative_{subject=?s}
type Honoured = S_{suru,honorific,core,subject=?s}
var Furthest  = Marked

class honouring(A) : Honoured/A : id
class honouring(A) : (Before\Honoured)/(Before\A) : id
class honouring(A) : (Before\Further\Honoured)/(Before\Further\A) : id
class honouring(A) : (Before\Further\Furthest\Honoured)/(Before\Further\Furthest\A) : id

お           : honouring(Plain)
お | ご | 御 : honouring(Suru_{subject=?s}) @ 0.25

に な           : ending(S_honorific, Ru) @ -0.25
なさ            : ending(S_honorific, Nasaru)
し              : ending(S_honorific, Shi)
す              : ending(S_honorific, Sur)
いた | 致       : ending(S_honorific, Su)
申し上げ        : ending(S_honorific, Ichidan)
でき | 出来     : auxiliary(S_honorific, Ichidan, can)
くださ | 下さ   : auxiliary(S_honorific, Nasaru, tekudasaru)
いただ | 頂     : derives_with(NP_ga\S_{honorific,overt}, NP_ni, Ku, λP y x. teitadaku(P(y), x))
願              : derives_with(NP_ga\S_{honorific,overt}, NP_ni, U, λP y x. negau(P(y), x))

# お待ちです, お探しの本
です | だ : suffix(S_honorific, S_{term,finite}, teiru) @ 0.25
でし      : auxiliary(S_honorific, S_{nominal,euph_t}, teiru) @ 0.25
でしょ う : suffix(S_honorific, S_{pre,finite}, λp. darou(teiru(p))) @ 0.25
の        : (Gap\S_honorific)\Modifier : λP _ n. such(n, λx. teiru(P(x))) @ 0.5

# 説明いたします, 説明なさる, 先生でいらっしゃる
いた | 致  : ending(Suru, Su)
なさ       : ending(Suru, Nasaru)
いらっしゃ : ending(S_{nominal,link}, Nasaru)

# お忙しい, ご親切だ
var Quality = S_{adj|nominal,stem|nstem,core} | Marked\S_{adj|nominal,stem|nstem,core} |
    Marked\Marked\S_{adj|nominal,stem|nstem,core}
お | ご : Quality/Quality : id @ 0.5

# --- Verbs that stand in for a plain one, and have its constant ---

exclude いらっしゃ | おっしゃ | 仰 | 召し上が | 召しあが | ご覧 | 御覧 | ご存じ | ご存知 | 差し上げ | さしあげ | 申し上げ

class coming(R) : locative(kuru, R)
class coming(R) : locative(iku, R) @ 0.125

いらっしゃ               : coming(Nasaru)
いらっしゃ               : existing(iru, Nasaru) @ -0.125
おいで | お出で          : coming(S_honorific)
おいで | お出で          : existing(iru, S_honorific) @ 0.125
お越し | お見え          : locative(kuru, S_honorific) @ -0.5
参 | まい                : coming(Ru)
お                       : existing(iru, Ru) @ 1
おっしゃ | 仰            : saying(iu, Nasaru)
申                       : saying(iu, Su)
申し上げ                 : saying(iu, Ichidan)
伺 | うかが              : saying(kiku, U)
伺 | うかが              : locative(iku, U)
なさ                     : transitive(suru, Nasaru)
いた | 致                : transitive(suru, Su) @ 1
召し上が | 召しあが      : transitive(taberu, Ru)
召し上が | 召しあが      : transitive(nomu, Ru) @ 0.125
いただ | 頂              : ditransitive(morau, Ku)
くださ | 下さ            : ditransitive(kureru, Nasaru) @ 0.25
差し上げ | さしあげ      : ditransitive(ageru, Ichidan)
差し上げ | さしあげ      : favour(Ichidan, teageru)
ご覧 | 御覧 | ごらん     : transitive(miru, S_honorific)
拝見                     : transitive(miru, Suru) @ -0.25
お目にかか               : dative(au, Ru)
存じ | 存じ上げ          : thinking(shiru, Ichidan) @ -0.25
ご存じ | ご存知 | 御存知 : thinking(shiru, S_honorific)
