# Set phrases: adjectives made with ない, and greetings.

# --- 仕方ない, 仕方がない, 仕方ありません ---

# The first half needs no particle, and a negation must follow. So each is written without it.
class lacking(c) : subject(Lack, c) @ 0.5

仕方 | しかた | 仕方 が | しかたが | しょうが | しようが : lacking(shikatanai)
申し訳 | 申しわけ | もうしわけ                           : lacking(moushiwakenai)
間違い | まちがい                                        : lacking(machigainai)
問題                                                     : lacking(mondainai)
関係                                                     : lacking(kankeinai)
とんでも                                                 : lacking(tondemonai)

な                                          : suffix(Lack, I_{core,without_o}, id)
あり ませ ん | ござい ませ ん               : suffix(Lack, S_{adj,term,core|finite}, id)
あり ませ ん でし | ござい ませ ん でし     : suffix(Lack, S_{nominal,euph_t,core}, id)

# --- Greetings ---

# 田中さん、おはよう
class addressed(c, R) : Comma\NP_{phrase,human}\R_dropped : λ_ x. ni(x, c) @ 1.5

# One is a sentence, or stands before one. Some go on as a predicate does: すみませんでした, すみませんが.
class greeting(c) : S_{term,core|finite,dropped} : c @ 1
class greeting(c) : (Clause_finite/Clause)/Comma : λ_ p. c ∧ p @ 1.5
class greeting(c) : addressed(c, S_{term,finite})

class thanks(c) : greeting(c)
class thanks(c) : S_{nominal,link,core,dropped} : c @ 1
class thanks(c) : addressed(c, S_{nominal,link,core})

class apology(c) : greeting(c)
class apology(c) : S_{nominal,nstem,core,dropped} : c @ 1.5

ありがとう | 有難う | 有り難う    : thanks(arigatou)
おはよう | お早う                 : thanks(ohayou)
おめでとう                        : thanks(omedetou)
すみません | すいません           : apology(sumimasen)
お疲れ様 | お疲れさま | おつかれさま : apology(otsukaresama)
ご苦労様 | ご苦労さま             : apology(gokurousama)
ごちそうさま | ご馳走様           : apology(gochisousama)
ごめん | ごめんなさい             : greeting(gomen)
こんにちは                        : greeting(konnichiha)
こんばんは                        : greeting(konbanha)
さようなら | さよなら             : greeting(sayounara)
おやすみ | おやすみなさい         : greeting(oyasumi)
はじめまして | 初めまして         : greeting(hajimemashite)
よろしく                          : greeting(yoroshiku) @ 0.5
ただいま                          : greeting(tadaima)
おかえり | おかえりなさい | お帰りなさい : greeting(okaeri)
どういたしまして                  : greeting(douitashimashite)

# ご協力ありがとう, 誕生日おめでとう, 来てくれてありがとう
class occasioned(c) : NP_{phrase|o}\S_{nominal,term|link,core|finite,dropped} : c @ 1.5

ありがとう | 有難う | 有り難う : occasioned(arigatou)
おめでとう                     : occasioned(omedetou)
