# Speech and chat: dropped particles, afterthoughts, sentence-final particles and contractions.

# --- Dropped particles: 私、その映画見た ---

# Only the argument next to the verb loses its case particle. The frames in frames.lex use these classes.
# A listed noun of one character must be tangible and no name, or 話すます would be 話(を)済ます.
var Particleless = NP_{phrase,spoken,particleless} | NP_{phrase,spoken,short,animal|food|vehicle|machine|clothing}

class dropping_ga(R, f) : Particleless\R_overt : f @ 3.5

class dropping(A, R, f) : A\NP_ga\R_overt : f @ 3.25
class dropping(A, R, f) : A\R_dropped : λx. f(x, pro) @ 4.25

class dropping_o(R, f) : Particleless\{NP_ni, NP_ga}\R_overt : f @ 3.25
class dropping_o(R, f) : Particleless\NP_ni\R_dropped : λx y. f(x, y, pro) @ 4.25
class dropping_o(R, f) : dropping(Particleless, R_open, λx. f(x, pro))

# お腹痛い, 時間ない, コーヒー好き？
class adjective(c)  : dropping_ga(I_{core,without_o}, c) @ 1
class stative(c, R) : dropping(Particleless, R_core, c) @ 1
な | 無             : Particleless\I_{core|negated,dropped} : λx. ¬aru(x) @ 4.75
な | 無             : Particleless\NP_{ga,unmarked}\I_{core|negated,overt} : λx y. topic(y, ¬aru(x)) @ 6

# Further from the verb, a comma stands for は.
、 | "," : NP_{phrase,animate,topical}\NP_{ga,unmarked,animate} : id @ 2.25
、 | "," : NP_{phrase,inanimate}\NP_{ga,unmarked,inanimate} : id @ 3.25
、 | "," : NP_phrase\NP_{o,unmarked} : id @ 2.125

# A pronoun needs not even that: 私これ好き.
class bare_pronoun(c, s) : NP_{ga,unmarked,s} : c @ 4
class bare_object(c)     : bare_pronoun(c, inanimate)
class bare_object(c)     : NP_{o,unmarked,inanimate} : c @ 3.875

私 | わたし | あたし : bare_pronoun(watashi, human)
僕 | ぼく            : bare_pronoun(boku, human)
俺                   : bare_pronoun(ore, human)
あなた               : bare_pronoun(anata, human)
君                   : bare_pronoun(kimi, human)
これ                 : bare_object(kore)
それ                 : bare_object(sore)
あれ                 : bare_object(are)
ここ                 : bare_pronoun(koko, place)

# --- Sentence-final particles, which add nothing to a term ---

class final_particle(f) : S_{term|pre|imp}\Final : f @ 0.5

# These also stand in for だ.
class after_noun(f) : final_particle(f)
class after_noun(f) : Na\Final : f @ 1
class after_noun(f) : predicative(S_{nominal,final,core}, f) @ 1.5

よ | ね | ねえ | ねぇ | ねー | よね | よねえ | よねー | よー | さ      : after_noun(id)
ぞ | ぜ | わ | わよ | わね | なあ | なぁ | なー | よな | よなあ | さあ | のよ | のね | もん | もんね | もの | ってば : final_particle(id)
な                                                                  : final_particle(id) @ 0.5
かよ                                                                : question(question)
が | けど | けれど | けどね | し | から | からね                    : S_term\Final : id @ 3
って | ってさ                                                       : S_term\Final : hearsay @ 1

# These leave だ out, and are never after it.
class clipped(f) : S_attr\Final : f @ 0.5
class clipped(f) : Na\Final : f @ 0.5
class clipped(f) : predicative(S_{nominal,final,core}, f) @ 0.5

じゃん | じゃんか | じゃんね | じゃない : clipped(id)
でしょ | だろ | っしょ                 : clipped(darou)
かも | かもね | かもよ                 : clipped(kamoshirenai)
っす                                   : clipped(id)

# 雨っぽい, 降ったっぽい
っぽ : auxiliary(Plainly, I, ppoi) @ 0.5
っぽ : NP_simple\I_{core,dropped} : λn. ppoi(n, pro) @ 2

# 太郎もだ: the predicate is that of an earlier sentence.
も だ | も です : NP_{phrase|ni,determinate,additive}\S_{nominal,term,finite} : λx. also(x, pro) @ 3

# そうです, どうですか
そう : subject(Na_core, sou) @ 1.5
こう : subject(Na_core, kou) @ 1.5
どう : subject(Na_core, dou) @ 1.5
まだ : subject(Na_core, mada) @ 1.5
まだ : dropping_ga(Na_core, mada) @ 1.5

# ちょっと待って, 行かないで
class request(A, f) : A_dropped\S_{imp,finite,dropped} : λp. imperative(f(p)) @ 2.5
class request(A, f) : (Shared\A_overt)\NP_{ga,unmarked,animate}\S_{imp,finite,overt} : λP x. imperative(f(P(x))) @ 2.5

て      : request(S_{verb,euph_t}, id)
で      : request(S_{euph_d}, id)
ない で : request(S_neg, not)

# 見てごらん, 水ちょうだい
ごらん | ごらんなさい : suffix(S_te, S_{imp,finite}, λp. imperative(temiru(p)))
ちょうだい | 頂戴     : suffix(S_te, S_{imp,finite}, λp. imperative(tekureru(p)))
ちょうだい | 頂戴     : NP_o\S_{imp,core|finite,dropped} : λx. imperative(kureru(x, pro, pro)) @ 2
ちょうだい | 頂戴     : Particleless\S_{imp,core|finite,dropped} : λx. imperative(kureru(x, pro, pro)) @ 4

# --- Afterthoughts: 来たよ、太郎が has the term of 太郎が来たよ ---

type Said = S_{term|pre|imp|final}
class afterthought(A, f) : (Before_{ga|o|ni|to,spoken}\A)\(Final/Before) : λP x. f(P(x))
class afterthought(A, f) : (NP_{ga|o,unmarked,sort=?k}\A)\(Final/Particleless_{sort=?k}) : λP x. f(P(x)) @ 1.5
class afterthought(A, f) : ((S_core/S_core)\A)\(Final/PP) : λP F. f(P(F)) @ 0.25

、 | ","            : afterthought(Said, id) @ 2
、 | ","            : afterthought(S_asking, question) @ 2
よ | ね | よね | ぞ : afterthought(S_{term|pre|imp}, id) @ 3
"?"                 : afterthought(Asked, question) @ 2

# --- Contractions ---

# One spelling follows 書い, and its voiced twin 読ん.
class after_t(R, f) : auxiliary(S_{verb,euph_t}, R, f)
class after_d(R, f) : auxiliary(S_{euph_d}, R, f)

て          : after_t(Ichidan, teiru) @ 1.5
で          : after_d(Ichidan, teiru) @ 1.5
てん        : after_t(Na, teiru) @ 1.5
でん        : after_d(Na, teiru) @ 1.5
てんの      : S_{verb,euph_t}\Final : λp. question(teiru(p)) @ 1.5
でんの      : S_{euph_d}\Final : λp. question(teiru(p)) @ 1.5
ちゃ | ちま : after_t(U, teshimau)
じゃ | じま : after_d(U, teshimau)
と          : after_t(Ku, teoku) @ 2
ど          : after_d(Ku, teoku) @ 2
て          : after_t(Iku, teiku) @ 2.5
で          : after_d(Iku, teiku) @ 2.5
たげ        : after_t(Ichidan, teageru) @ 1
だげ        : after_d(Ichidan, teageru) @ 1

# 分かんない, 知らねえ
ん な             : suffix(Ru, I_negated, not) @ 1
ねえ | ねぇ | ねー : suffix(S_{neg|link}, S_{adj,term|attr,negated|finite}, not) @ 1

# なきゃ is なければ, and ちゃ is ては.
なきゃ | なくちゃ | ないと : suffix(S_{neg|link}, Final, must) @ 0.5
なきゃ いけ な | なきゃ なら な | なくちゃ いけ な | なくちゃ なら な : auxiliary(S_{neg|link}, I, must)
なきゃ だめ | なきゃダメ | なくちゃだめ | ないとだめ | ないとダメ     : auxiliary(S_{neg|link}, Na, must)
なきゃ | なけりゃ          : subordinate(S_{neg|link}, λp q. ¬p → q) @ 0.5

class forbidding(A, R) : suffix(A, R_negated, λp. ¬may(p))

ちゃ いけ な                    : forbidding(S_{verb,euph_t}, I)
じゃ いけ な                    : forbidding(S_{euph_d}, I)
ちゃいけません                  : forbidding(S_{verb,euph_t}, S_term)
じゃいけません                  : forbidding(S_{euph_d}, S_term)
ちゃ だめ | ちゃダメ | ちゃ駄目 : forbidding(S_{verb,euph_t}, Na)
じゃ だめ | じゃダメ | じゃ駄目 : forbidding(S_{euph_d}, Na)
