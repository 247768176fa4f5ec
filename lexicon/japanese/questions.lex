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

# 誰が来たか(を)知っている
class embedded_question(f) : Asked\NP_{clausal|owner,fact} : f @ 0.5
class embedded_question(f) : Asked\NP_{o|to,unmarked,fact} : f @ 0.5
class embedded_question(f) : controlled(Asked, NP_{o|to,unmarked,fact}, f) @ 0.5
class embedded_question(f) : Na\NP_{clausal|o|to,unmarked,fact} : f @ 0.5

か | か どう か | か否か : embedded_question(question)

# --- Question words ---

# The word stays in place, and takes the rest of the clause with an A missing at that place.
# What stands before it, arguments and modifiers alike, is handed on, so that all of it is in its scope.
type Asking = S_{asking,finite,subject=?s}
type Body   = S_{term|attr|pre|nstem|asking,subject=?s}
var Nearer, Earlier = Marked | S_core/S_core | (Marked\S_core)/(Marked\S_core)

class asks(A, q) : Asking/(A\Body) : q
class asks(A, q) : (Nearer\Asking)/(A\Nearer\Body) : λP y. q(λx. P(x, y))
class asks(A, q) : (Nearer\Earlier\Asking)/(A\Nearer\Earlier\Body) : λP y z. q(λx. P(x, y, z))

# With no marker in reach, it is a pronoun that takes neither は nor も.
class question_word(c, kind, s) : asks(NP_{phrase|owner,s}, which(kind)) @ 0.75
class question_word(c, kind, s) : NP_{phrase|owner,indeterminate} : c @ 2

exclude 誰 | だれ | 何 | なに | なん | どこ | 何処 | どれ | どちら | どっち | どなた | いつ | いくつ | いくら | 何人 | 何者

誰 | だれ | どなた | 何者 : question_word(dare, hito, human)
何 | なに                 : question_word(nani, mono, food | thing)
なん                      : question_word(nani, mono, food | thing) @ 1
どこ | 何処               : question_word(doko, basho, place)
どれ                      : question_word(dore, mono, thing)
どちら | どっち           : question_word(dochira, hou, determinate)
いつ                      : question_word(itsu, toki, thing) @ 0.5
いくら                    : question_word(ikura, nedan, thing)

いつ   : asks(V/V, λP. which(toki, λx. P(λQ. lift_V(ni(x), Q)))) @ 0.75
いつ   : adverb(itsu) @ 1
いくら : adverb(ikura) @ 1

# 何人, 何時: the number is asked for.
何 | なん : asks(Num, which(kazu)) @ 0.5

# どの学生が来たか
class asks_which(f) : (Asking/(Phrase\Body))/NP_phrase : λn. which(f(n))
class asks_which(f) : ((Nearer\Asking)/(Phrase\Nearer\Body))/NP_phrase : λn P y. which(f(n), λx. P(x, y))
class asks_which(f) : ((Nearer\Earlier\Asking)/(Phrase\Nearer\Earlier\Body))/NP_phrase :
    λn P y z. which(f(n), λx. P(x, y, z))

どの                          : asks_which(id) @ 0.75
どんな | どのような | どういう : asks_which(kind_of) @ 0.75
