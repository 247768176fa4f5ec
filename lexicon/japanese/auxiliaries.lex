# Aspect, giving and receiving, wanting, and the verbs that follow another.

# --- After the te-form ---

class after_te(R, f) : auxiliary(S_te, R, f)

い               : after_te(Ichidan, teiru)
お               : after_te(Ru, teiru)
いらっしゃ       : after_te(Nasaru, teiru)
あ               : after_te(Aru, tearu)
しま             : after_te(U, teshimau)
お               : after_te(Ku, teoku)
み | 見          : after_te(Ichidan, temiru)
みせ | 見せ      : after_te(Ichidan, temiseru)
い | 行          : after_te(Iku, teiku)
こ               : after_te(Ko, tekuru)
き               : after_te(Ki, tekuru)
く               : after_te(Kuru, tekuru)
来               : after_te(Rai, tekuru)
は | も | ばかり : S_{te,subject=?s}\S_{te,middle,subject=?s} : id @ 1

# 窓が開けてある: the object is the subject.
あ : derives(NP_o\NP_ga\S_te, Aru, λP x. tearu(P(x, pro))) @ -0.25

# 書いてる, 書いちゃう, 書いとく
て   : auxiliary(S_{verb,euph_t}, Ichidan, teiru) @ 2
で   : auxiliary(S_{euph_d}, Ichidan, teiru) @ 2
ちゃ : auxiliary(S_{verb,euph_t}, U, teshimau)
じゃ : auxiliary(S_{euph_d}, U, teshimau)
と   : auxiliary(S_{verb,euph_t}, Ku, teoku) @ 2
ど   : auxiliary(S_{euph_d}, Ku, teoku) @ 2

# Someone does a favour, or has one done.
class favour(R, f)  : after_te(R, f)
class favour(R, f)  : derives_with_two(NP_o\NP_ga\S_te, NP_ni, NP_o, R, λP z y x. f(ni(z, P(y, x)))) @ 1
class receive(R, f) : derives_with(NP_ga\S_te, NP_ni, R, λP y x. f(P(y), x))

あげ | 上げ   : favour(Ichidan, teageru)
や            : favour(Ru, teyaru)
くれ          : favour(Ichidan, tekureru)
くださ | 下さ : favour(Nasaru, tekudasaru)
もら | 貰     : receive(U, temorau)
いただ | 頂   : receive(Ku, teitadaku)
ほし | 欲し   : receive(I, tehoshii)
くれ          : suffix(S_te, S_{imp,finite}, λp. imperative(tekureru(p)))

# --- After the continuative ---

class after_cont(R, f) : auxiliary(Continuative, R, f)

# With these, the object may take が: 水が飲みたい.
class nominative_object(A, R, f) : (NP_o\NP_ga\A)\NP_ga\{NP_{ga|ni}?}\R_{core,overt} : λP y x. f(P(y, x)) @ 0.5
class tough(f)                   : wanting(I, f) @ 0.75
class tough(f)                   : derives(NP_o\NP_ga\Continuative, I, λP x. f(P(x, pro)))
class wanting(R, f)              : after_cont(R, f)
class wanting(R, f)              : nominative_object(Continuative, R, f)

た          : wanting(I, tai)
やす | 易   : tough(yasui)
にく | づら : tough(nikui)
がた | 難   : tough(gatai)
たが        : after_cont(Ru, tagaru)
が          : derives_with(NP_ga\I, NP_o, Ru, λP y x. garu(P(y), x)) @ 1
が          : derives_with(NP_o\NP_ga\I_overt, NP_o, Ru, λP y x. garu(P(y, x))) @ 0.25
っぱなし    : after_cont(Na, ppanashi)
がち        : after_cont(Na, gachi)
つつあ      : after_cont(Aru, tsutsuaru)
なさ        : after_cont(Nasaru, id)
すぎ | 過ぎ : after_cont(Ichidan, sugiru) @ 1
すぎ | 過ぎ : auxiliary(S_{adj|nominal,stem|nstem}, Ichidan, sugiru) @ 1

# The second half of a compound verb. A compound that is listed as one word comes first.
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
下ろ          : second_verb(Su, orosu)
下り | 降り   : second_verb(Ichidan, oriru)
抜け          : second_verb(Ichidan, nukeru)
越え          : second_verb(Ichidan, koeru)
入れ          : second_verb(Ichidan, ireru)
かけ          : second_verb(Ichidan, kakeru)
かか          : second_verb(Ru, kakaru)
足り          : second_verb(Ichidan, tariru)
かね          : second_verb(Ichidan, kaneru)
得 | え       : second_verb(Ichidan, eru)
う            : second_verb(S_{one,stem}, eru)
忘れ          : second_verb(Ichidan, wasureru)
まく          : second_verb(Ru, makuru)
通            : second_verb(Su, toosu)
去            : second_verb(Ru, saru)
残            : second_verb(Su, nokosu)
付 | つ       : second_verb(Ku, tsuku) @ 1
間違え        : second_verb(Ichidan, machigaeru)
損ね          : second_verb(Ichidan, sokoneru)

# 書き方
方 : (NP_ga\Continuative)\Head : manner @ 1
