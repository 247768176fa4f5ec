# Modals, obligation, the volitional and commands.
# A modal takes the whole clause, with its tense and negation, in its scope.

type Plainly   = S_attr
type Statement = S_{term|pre}

# --- Those that follow a verb, an adjective or a bare noun alike ---

class modal(R, f) : auxiliary(Plainly, R, f)
class modal(R, f) : copula(R, f)

らし                             : modal(I, rashii)
みたい                           : modal(Na, mitai)
か も しれ な | か も 知れ な    : modal(I, kamoshirenai)
に ちがい な | に 違い な        : modal(I, nichigainai)
にすぎな | に過ぎな              : modal(I, nisuginai)
か も しれ ませ ん | かも知れません : modal(S_term, kamoshirenai)
にちがいありません | に違いありません : modal(S_term, nichigainai)
だろ う | でしょ う | で あろ う : suffix(Plainly, S_{pre,finite}, darou)

# --- Those that take the copula: はずだ, わけではない ---

class nominal_modal(f) : auxiliary(Plainly, Na, f)

はず | 筈   : nominal_modal(hazu)
よう        : nominal_modal(you)
つもり      : nominal_modal(tsumori)
模様        : nominal_modal(moyou)
ところ      : nominal_modal(tokoro) @ 1
最中        : nominal_modal(saichuu)
あと | 後   : nominal_modal(ato) @ 0.5
どころ      : nominal_modal(dokoro)
ばかり      : nominal_modal(bakari)
だけ | のみ : nominal_modal(dake)
もの | もん : nominal_modal(mono) @ 1
から        : auxiliary(S_term, Na, kara) @ 1
そう        : auxiliary(S_term, Na, hearsay)
とのこと | ということ : auxiliary(S_term, Na, hearsay)

# 走るべきだ, 勉強すべきだ. It follows no tense and no adjective.
class ought(A) : auxiliary(A, Na, beki)
class ought(A) : relative(A, beki)

べき : ought(Dictionary)
べき : ought(Sur)

# 読むはずの本: these take の before a noun, where the others take な.
はず の | 筈の : relative(Plainly, hazu) @ -0.25
つもり の      : relative(Plainly, tsumori) @ -0.25
ばかり の      : relative(Plainly, bakari) @ -0.25

# These only make room for negation or a question.
の | ん | わけ | 訳     : nominal_modal(id)
というわけ | というもの : auxiliary(S_term, Na, id)

# 降りそうだ, 高そうだ, 学生のようだ
そう   : auxiliary(Continuative, Na, sou)
そう   : auxiliary(S_{adj|nominal,stem|nstem}, Na, sou)
さそう : auxiliary(I, Na, sou) @ 1
のよう : predicative(Na_core, you)
のはず : predicative(Na_core, hazu)

そう も な | そう に な | そう に も な : suffix(Continuative, I_negated, λp. ¬sou(p))
はず が な | はずはな | わけがな : suffix(Plainly, I_negated, λp. ¬possible(p))
はずがありません | わけがありません : suffix(Plainly, S_{term,negated|finite}, λp. ¬possible(p))
とは限りません | とはかぎりません : suffix(S_term, S_{term,negated|finite}, λp. ¬necessary(p))
とは限らな | とはかぎらな        : suffix(S_term, I_negated, λp. ¬necessary(p))
まで も な                      : suffix(Dictionary, I_negated, λp. ¬must(p))
よう が な | よう も な         : suffix(Continuative, I_negated, λp. ¬can(p))
ことにな | こととな              : auxiliary(Plainly, Ru, kotoninaru)
ようにな                         : auxiliary(Plainly, Ru, younaru)

# 雨が降ったように思える
よう に 思 : auxiliary(Plainly, U, seem)
よう に 思え | よう に 見え | よう に 感じ られ : auxiliary(Plainly, Ichidan, seem)

# 走ることにする
class deciding(R) : auxiliary(Plainly, R, kotonisuru)
こと に し : deciding(Shi)
こと に す : deciding(Sur)

# 走るようにする
よう に し : auxiliary(Plainly, Shi, younisuru) @ -0.25
よう に す : auxiliary(Plainly, Sur, younisuru) @ -0.25

に 決ま っ て い | に きま っ て い : modal(Ichidan, nikimatteiru)
て たまら な | て 仕方 が な | て しかた が な : auxiliary(S_{adj,cont}, I, tetamaranai) @ -0.5

# --- Obligation and permission ---

な けれ ば なら な | な けれ ば いけ な | な く て は なら な | な く て は いけ な | ないといけな :
    auxiliary(S_{neg|link}, I, must)
なければなりません | なければいけません | なくてはなりません | なくてはいけません :
    suffix(S_{neg|link}, S_{term,finite}, must)
しか な | ほか な | より ほか な     : auxiliary(Dictionary, I, must)
しか あり ませ ん                    : suffix(Dictionary, S_{term,finite}, must)
ず に は い られ な                  : auxiliary(S_{neg_l}, I, cannot_help)
ねばならな | ざるを得な | ざるをえな : auxiliary(S_{neg_l}, I, must)

は いけ な | は なら な     : suffix(S_te, I_negated, λp. ¬may(p))
わけ に は いか な          : suffix(Plainly, I_negated, λp. ¬may(p))
はいけません | はなりません : suffix(S_te, S_{term,negated|finite}, λp. ¬may(p))
は だめ | はダメ | は駄目   : suffix(S_te, Na_negated, λp. ¬may(p))
もかまわな | も構わな       : auxiliary(S_te, I, may)
もかまいません | も構いません : suffix(S_te, S_{term,finite}, may)
もよろし | も宜し           : auxiliary(S_te, I, may)
もよ | も良 | よ | 良       : auxiliary(S_te, I, may)
も いい | いい              : suffix(S_te, S_{term|attr|polite,finite}, may)
ても よ | ても 良           : auxiliary(S_{adj,cont}, I, may)
ても いい | て いい         : suffix(S_{adj,cont}, S_{term|attr|polite,finite}, may)
ばよ | ば良                 : auxiliary(S_hyp, I, suffice)
ばいい                      : suffix(S_hyp, S_{term|attr|polite,finite}, suffice)
て す | て 済               : auxiliary(S_{adj,cont}, Mu, suffice)
ず に す | ず に 済         : auxiliary(S_{neg_l}, Mu, λp. suffice(¬p))
たら どう                   : auxiliary(S_{euph_t}, Na, how_about)
だら どう                   : auxiliary(S_{euph_d}, Na, how_about)
方がよ | 方が良 | ほうがよ  : auxiliary(Plainly, I, better)
方がまし | ほうがまし       : auxiliary(Plainly, Na, better)
方 が いい | ほうがいい     : suffix(Plainly, S_{term|attr|polite,finite}, better)

# --- Volition and commands ---

う   : suffix(S_{mod_u}, S_{pre,finite}, volition)
まい : suffix(Dictionary, S_{pre,negated|finite}, λp. volition(¬p))
まい : suffix(S_{one|kuru|suru,neg}, S_{pre,negated|finite}, λp. volition(¬p))
な   : suffix(Dictionary, S_{imp,negated|finite}, λp. imperative(¬p)) @ 0.75

class attempt(R) : auxiliary(S_{mod_u}, R, try)
うとし : attempt(Shi)
うとす : attempt(Sur)
