# The style of notices, shop pages and letters.

# --- A polite clause inside the sentence ---

# Before these, ます stands where a plain form would.
class politely(f) : subordinate(Continuative, f)
class politely_not(f) : subordinate(Continuative, λp. f(¬p))

ます ので | ます ため | ます 為 | ます ゆえ : politely(because)
ませ ん ので | ませ ん ため | ませ ん 為    : politely_not(because)
ます 場合 | ます 場合 は | ます 場合 に は  : politely(if)
ませ ん 場合 | ませ ん 場合 は | ませ ん 場合 に は : politely_not(if)
ます 際 | ます 際 は | ます 際 に | ます 際 に は : politely(when)
ます よう | ます よう に                    : politely(so_that) @ 0.5
ませ ん よう | ませ ん よう に              : politely_not(so_that) @ 0.5
ます のに                                   : politely(although)
ます こと                                   : Continuative\Phrase_fact : koto @ 0.5

です ので : subordinate(Na, because)
です ので : subordinate(S_polite, because)
です ので : NP_phrase\NP_ga\((Clause_finite/Clause)/{Comma?}) : λn x _ q. because(n(x), q) @ 0.5
です ので : NP_phrase\(((NP_{ga,unmarked}\Clause_finite)/(Shared\Clause))/{Comma?}) :
    λn _ Q x. because(n(x), Q(x)) @ 0.5
です ので : NP_phrase\((Reach_finite/Reach)/{Comma?}) : λn _ P. lift_Reach(because(n(pro)), P) @ 1.5

# お試しくださいませ
ませ : suffix(S_{nasaru,cont}, S_{imp,finite}, imperative)

# 晴れますように
ます よう に : Continuative\Final : wish @ 1

# --- Postpositions in their polite forms ---

に つきまして                   : postposition(nitsuite)
に 関しまして                   : postposition(nikanshite)
に 対しまして                   : postposition(nitaishite)
に おきまして | に おかれまして : postposition(nioite)
に よりまして                   : postposition(niyotte)
に あたりまして | に 際しまして : postposition(nisaishite)
に とりまして                   : postposition(nitotte)
と しまして | と いたしまして | と 致しまして : postposition(toshite)
を もちまして                   : postposition(womotte)

# --- Openings ---

おかげさまで | お陰様で | おかげ様で : connective(okagesamade)
ということで | というわけで | そんなわけで | そういうわけで : connective(dakara)
とはいえ | とは言え | とはいっても | それにしても : connective(tohaie)
それもそのはず : connective(naruhodo)
そういえば | そう言えば              : connective(souieba)
そのうち | その内 | うち             : connective(sonouchi) @ 1
その結果 | この結果                  : connective(sonokekka) @ 0.5
これに対し | これに対して | それに対し | それに対して : connective(ippou) @ 0.5

# 皆さん、こんにちは
class address(c) : pronoun_of(c, human)
class address(c) : (Clause_finite/Clause)/Comma : λ_. address(c) @ 2.5

皆さん | みなさん | 皆様 | 皆さま | みなさま : address(minasan)

どこでも                  : inner(λp. ∀x. basho(x) → de(x, p)) @ 1
どなたでも | どなた様でも : quantifying_word(NP_ga, every(hito)) @ 1

# --- Plans and prospects: 市は橋を架ける方針だ ---

方針                             : nominal_modal(houshin) @ 0.5
見通し                           : nominal_modal(mitooshi) @ 0.5
見込み                           : nominal_modal(mikomi) @ 0.5
予定                             : nominal_modal(yotei) @ 0.5
計画                             : nominal_modal(keikaku) @ 1
考え                             : nominal_modal(kangae) @ 1
構え                             : nominal_modal(kamae) @ 1
次第                             : nominal_modal(shidai) @ 1
所存                             : nominal_modal(shozon) @ 0.5
こと 間違い なし | こと 請け合い : nominal_modal(nichigainai)

# --- Sentences that end in a verbal noun ---

# 別紙を参照のこと, 新作が入荷！, ただいま営業中
の こと   : suffix(Suru, S_{imp,finite}, imperative) @ 1
中        : auxiliary(Suru_core, Na, teiru) @ 1.75
予定      : auxiliary(Suru_core, Na, yotei) @ 1.5
済み | 済 : auxiliary(Suru_core, Na, past) @ 1.75
可能 | 可 : auxiliary(Suru_core, Na, can) @ 1.75
不可      : auxiliary(Suru_core, Na, λp. ¬can(p)) @ 1.75

# 駐車場あり。, 変更はなし。
あり | 有り | 有 : NP_{phrase|ga}\Na_{core,overt} : aru @ 3
なし | 無し      : NP_{phrase|ga}\Na_{core,overt} : λx. ¬aru(x) @ 2

# 内容をご確認の上, 到着後すぐに
の 上 | の うえ | の 上 で | の うえ で | 後 | 後 に | 後 は | の 後 : subordinate(Suru_core, after) @ 1.25
の 上 | の うえ | の 上 で | の うえ で | の 後 : subordinate(S_honorific, after) @ 0.5
なら | でしたら | の 場合 | の 場合 は : subordinate(S_honorific, λp q. teiru(p) → q) @ 0.75
の 際 | の 際 は | の 際 に | の 際 に は : subordinate(S_honorific, when) @ 0.75
の 際 | の 際 は | の 際 に | の 際 に は | 時 | 時 に | 時 は : subordinate(Suru_core, when) @ 1.75
の 場合 | の 場合 は                      : subordinate(Suru_core, if) @ 1.5

# 詳しくはこちら。, ご予約はお電話で。, まずはご相談を。
。 | "!" : PP\NP_{ga,unmarked}\S_{nominal,final,core|finite,overt} : id @ 3
。 | "!" : NP_{o,marked}\S_{suru,final,core|finite,dropped} : λx. suru(x, pro) @ 4

# では、この辺で。, 雨が降りますので。 What would follow is left unsaid.
class trailing(A, f) : A\S_{nominal,final,core|finite,dropped} : λx. f(x, pro) @ 3.5

で 。                    : trailing(NP_phrase, de)
へ 。 | "へ !"           : trailing(NP_phrase, e)
ので                     : trailing(Plainly, because)
ます ので                : trailing(Continuative, because)
のに                     : trailing(Plainly, although)
ため に 。 | よう に 。  : trailing(Plainly, purpose)

# 応援よろしくお願いします
よろしく お願い | 宜しく お願い : NP_phrase\Suru_{core,dropped} : λx. yoroshiku(onegai(x, pro, pro)) @ 2.5

# 詳細は別紙をご覧ください: a topic with no role, where the subject is the writer or the reader.
var Subjectless = S_{term|imp|pre,finite,dropped}
は : NP_{phrase,inanimate,topical}\((Subjectless/Subjectless)/{Comma?}) : λx _ p. topic(x, p) @ 2.75
