# Aspect, giving and receiving, wanting, and the like.

# --- After the te-form ---

class after_te(R, f) : auxiliary(S_te, R, f)

い               : after_te(Ichidan, teiru)
お               : after_te(Ru, teiru)
いらっしゃ       : after_te(Nasaru, teiru)
ゆ               : after_te(Ku, teiku)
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
ほし | 欲し   : S_{te,overt}\{NP_ga?}\I_{core,overt} : tehoshii @ 1.5
くれ          : suffix(S_te, S_{imp,finite}, λp. imperative(tekureru(p)))

# --- After the continuative ---

class after_cont(R, f) : auxiliary(Continuative, R, f)

# With these, the object may take が: 水が飲みたい. A lone phrase with が is that object, unless it is a person.
type Lone = NP_{ga,marked}
class nominative_object(A, R, f) : (NP_o\NP_ga\A)\Lone\NP_ga\R_{core,overt} : λP y x. f(P(y, x)) @ 0.25
class nominative_object(A, R, f) : (NP_o\NP_ga\A)\Lone_{animal|inanimate}\R_{core,dropped} :
    λP y. f(P(y, pro)) @ -0.2
class nominative_object(A, R, f) : (NP_o\NP_ga\A)\Lone_{human|indeterminate}\R_{core,dropped} :
    λP y. f(P(y, pro)) @ 0.5

# The subject may then take に: 太郎には英語が話せる.
class dative_subject(A, R, f) : (NP_o\NP_ga\A)\{NP_ga?, NP_{ni,animate}}\R_{core,overt} :
    λP y x. f(P(y, x)) @ -0.2

class wanting(R, f) : after_cont(R, f)
class wanting(R, f) : nominative_object(Continuative, R, f)

class tough(f) : wanting(I, f) @ 0.75
class tough(f) : derives(NP_o\NP_ga\Continuative, I, λP x. f(P(x, pro)))
class tough(f) : dative_subject(Continuative, I, f)

た          : wanting(I, tai)
やす | 易   : tough(yasui)
にく | づら : tough(nikui)
がた | 難   : tough(gatai)
よ          : tough(yasui) @ 0.5
たが        : after_cont(Ru, tagaru)
が          : derives_with(NP_ga\I, NP_o, Ru, λP y x. garu(P(y), x)) @ 1
が          : derives_with(NP_o\NP_ga\I_overt, NP_o, Ru, λP y x. garu(P(y, x))) @ 0.25
っぱなし    : after_cont(Na, ppanashi)
がち        : after_cont(Na, gachi)
つつあ      : after_cont(Aru, tsutsuaru)
なさ        : after_cont(Nasaru, id)
すぎ | 過ぎ : after_cont(Ichidan, sugiru) @ 1
すぎ | 過ぎ : auxiliary(S_{adj|nominal,stem|nstem}, Ichidan, sugiru) @ 1

# 書き方
方 : (NP_ga\Continuative)\Head : manner @ 1
