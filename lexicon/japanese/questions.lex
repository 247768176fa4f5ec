# Questions, and question words.
# 誰が来たか is question(which(hito, λx. past(kuru(x)))).

# --- The end of a question ---

# A clause with a question word in it is asking, and nothing but a question marker can follow it.
feature form += asking
type Asked = S_{term|pre|asking}
type Final = S_{final,closed}

class question(f) : Asked\Final : f
class question(f) : Na\Final : f
class question(f) : predicative(S_{nominal,final,core}, f) @ 0.5

か | かい | かしら | かな | かなあ | かなぁ | かね | かねえ : question(question)
の | のかい                                  : S_{attr|asking}\Final : question @ 0.5
っけ | っけな | っけか                       : S_{term|asking}\Final : question
だい                                         : question(question) @ 1
じゃないか | ではないか                      : question(id) @ 0.5

# A question mark asks by itself, or follows what has asked already.
"?" | "??" | "!?" | "?!" : question(question) @ -0.25
"?" | "??" | "!?" | "?!" : S_{final|imp}\Final : id @ -0.25

# 太郎は？ 東京から？ What is asked of the phrase goes unsaid.
"は ?" : NP_{phrase,determinate}\Final : λx. question(topic(x, pro)) @ 2
"も ?" : NP_{phrase,determinate}\Final : λx. question(also(x, pro)) @ 2
"?"    : NP_{ga|o|ni,marked,topical}\Final : λx. question(pro(x)) @ 3
"?"    : PP\Final : λF. question(F(pro)) @ 2

# 誰が来たか(を)知っている
class embedded_question(f) : Asked\NP_{clausal|owner,fact} : f @ 0.5
class embedded_question(f) : Asked\NP_{o|to,unmarked,fact} : f @ 0.5
class embedded_question(f) : controlled(Asked, NP_{o|to,unmarked,fact}, f) @ 0.5
class embedded_question(f) : Na\NP_{clausal|o|to,unmarked,fact} : f @ 0.5

か | か どう か | か否か : embedded_question(question)

# 問題は誰が来るかだ
か | か どう か : Asked\NP_{ga,unmarked}\Na_{core,overt} : λp x. content(x, question(p)) @ 1

# --- Question words ---

# The word stays in place, and takes the rest of the clause with an A missing at that place.
# What stands before it, arguments and modifiers alike, is handed on, so that all of it is in its scope.
type Asking = S_{asking,finite,subject=?s}
type Body   = S_{term|attr|pre|nstem|asking,subject=?s}
var Nearer, Earlier = Marked | S_core/S_core | (Marked\S_core)/(Marked\S_core)

class asks(A, q) : Asking/(A\Body) : q
class asks(A, q) : (Nearer\Asking)/(A\Nearer\Body) : λP y. q(λx. P(x, y))
class asks(A, q) : (Nearer\Earlier\Asking)/(A\Nearer\Earlier\Body) : λP y z. q(λx. P(x, y, z))

# It takes neither は nor も. With no marker in reach, it is a pronoun.
type Sought = NP_{phrase|owner,particleless|distant}
class question_word(c, kind, s) : asks(Sought_s, which(kind)) @ 0.75
class question_word(c, kind, s) : NP_{phrase|owner,indeterminate} : c @ 2

# あの人は誰？ 鍵どこ？
class question_word(c, kind, s) : subject(S_{nominal,asking,core|finite}, λx. which(kind, λy. y(x))) @ 1.25
class question_word(c, kind, s) : dropping_ga(S_{nominal,asking,core|finite}, λx. which(kind, λy. y(x))) @ 1.25

# 誰が来ても喜ぶ: with ても, the word is a universal over both clauses.
class question_word(c, kind, s) : (Clause_finite/Clause)/{Comma?}/Mo/(Sought_s\S_te) :
    λP _ _ q. every(kind, λx. even_if(P(x), q)) @ 0.75
class question_word(c, kind, s) : (((Before_{ga,marked}\(Clause_finite/Clause))/{Comma?})/Mo)/(Sought_s\Before\S_te) :
    λP _ _ y q. every(kind, λx. even_if(P(x, y), q)) @ 0.75
class question_word(c, kind, s) : ((NP_{ga,unmarked}\Clause_finite)/(Shared\Clause))/{Comma?}/Mo/(Sought_s\Shared\S_te) :
    λP _ _ Q y. every(kind, λx. even_if(P(x, y), Q(y))) @ 0.75

も : Mo : mo

exclude 誰 | だれ | 何 | なに | なん | どこ | 何処 | どれ | どちら | どっち | どなた | いつ | いくつ | いくら | 何人 | 何者 | 何時

誰 | だれ | どなた | 何者 : question_word(dare, hito, human)
何 | なに                 : question_word(nani, mono, goods | fact)
なん                      : question_word(nani, mono, goods | fact) @ 1
どこ | 何処               : question_word(doko, basho, place)
どれ                      : question_word(dore, mono, goods)
どちら | どっち           : question_word(dochira, hou, determinate)
いつ                      : question_word(itsu, toki, moment) @ 0.5
いくら                    : question_word(ikura, nedan, thing)

いつ   : asks(V/V, λP. which(toki, λx. P(λQ. lift_V(ni(x), Q)))) @ 0.75
いつ   : adverb(itsu) @ 1
いくら : adverb(ikura) @ 1

# 何人, 何時: the number is asked for.
何 | なん : asks(Num, which(kazu)) @ 0.5

# どの学生が来たか
class asks_which(f) : (Asking/(Sought\Body))/NP_phrase : λn. which(f(n))
class asks_which(f) : ((Nearer\Asking)/(Sought\Nearer\Body))/NP_phrase : λn P y. which(f(n), λx. P(x, y))
class asks_which(f) : ((Nearer\Earlier\Asking)/(Sought\Nearer\Earlier\Body))/NP_phrase :
    λn P y z. which(f(n), λx. P(x, y, z))

どの                          : asks_which(id) @ 0.75
どんな | どのような | どういう : asks_which(kind_of) @ 0.75
