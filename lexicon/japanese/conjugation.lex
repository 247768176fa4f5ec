# The endings of verbs and i-adjectives, tense, negation and politeness.

# A finite ending of a kind that what follows can ask for. Only a verb's dictionary form takes べき.
feature class += ta
type Dictionary = S_{verb,attr}
class finite_as(A, kind, f) : suffix(A, S_{kind,term|attr,finite}, f)
class finite_as(A, kind, f) : relative(A, f)

# --- Godan verbs: 書 + か, き, く, け, こ ---

# An ending that still shows whether the verb has an object.
class valent_ending(A, R) : ending(A_{object=?o}, R_{object=?o})

class a_row(row) : valent_ending(S_{row,stem}, S_{row,neg|neg_l|vo_r|vo_s})
class i_row(row) : ending(S_{row,stem}, S_{row,cont})
class i_row(row) : sharing(S_{row,stem}, NP_ga, finite, λp q. p ∧ q) @ 2.5
class u_row(row) : finite_as(S_{row,stem}, row, id)
class u_row(row) : genitive_relative(S_{row,stem}, id)
class e_row(row) : ending(S_{row,stem}, S_{hyp})
class e_row(row) : imperative(S_{row,stem})
class e_row(row) : potential(S_{row,stem})
class o_row(row) : ending(S_{row,stem}, S_{mod_u})

class imperative(A) : suffix(A, S_{imp,finite}, imperative) @ 0.5

か : a_row(k | iku)
き : i_row(k | iku)
く : u_row(k | iku)
け : e_row(k | iku)
こ : o_row(k | iku)

が : a_row(g)
ぎ : i_row(g)
ぐ : u_row(g)
げ : e_row(g)
ご : o_row(g)

さ : a_row(s)
し : i_row(s)
す : u_row(s)
せ : e_row(s)
そ : o_row(s)

た : a_row(t)
ち : i_row(t)
つ : u_row(t)
て : e_row(t)
と : o_row(t)

な : a_row(n)
に : i_row(n)
ぬ : u_row(n)
ね : e_row(n)
の : o_row(n)

ば : a_row(b)
び : i_row(b)
ぶ : u_row(b)
べ : e_row(b)
ぼ : o_row(b)

ま : a_row(m)
み : i_row(m)
む : u_row(m)
め : e_row(m)
も : o_row(m)

# ある has no あらない, and なさる has なさいます and なさい.
ら : a_row(r | nasaru)
ら : ending(Aru, S_{neg_l})
り : i_row(r | aru)
い : ending(Nasaru, S_{nasaru,cont})
い : imperative(Nasaru)
る : u_row(r | aru | nasaru | one | kuru | suru)
れ : e_row(r | aru | nasaru)
ろ : o_row(r | aru | nasaru)

わ : a_row(w | tou)
い : i_row(w | tou)
う : u_row(w | tou)
え : e_row(w | tou)
お : o_row(w | tou)

# The euphonic forms, before た and て.
い : valent_ending(Ku, S_{k,euph_t})
い : valent_ending(Gu, S_{g,euph_d})
し : valent_ending(Su, S_{s,euph_t})
っ : valent_ending(S_{t|r|w|iku|aru|nasaru,stem}, S_{r,euph_t})
ん : valent_ending(S_{n|b|m,stem}, S_{m,euph_d})
う : valent_ending(Tou, S_{tou,euph_t})

# --- Ichidan verbs, 来る and する ---

れ      : ending(S_{one|kuru|suru,stem}, S_hyp)
ろ | よ : imperative(S_{one,stem})
よ      : ending(S_{one|kuru|suru,neg}, S_{mod_u})
ら      : valent_ending(S_{one|kuru,neg}, S_{one,vo_r})
さ      : valent_ending(S_{one|kuru,neg}, S_{one,vo_s})
い      : imperative(S_{kuru,neg})
ろ      : imperative(S_{suru,neg})
よ      : imperative(S_{suru,neg_l})

# The stems of 来る and する change their vowel. In kanji, one spelling is all of them.
type Ko   = S_{kuru,neg|neg_l}
type Ki   = S_{kuru,cont|euph_t}
type Kuru = S_{kuru,stem}
type Rai  = S_{kuru,stem|neg|neg_l|cont|euph_t}
type Sa   = S_{suru,vo_r|vo_s}
type Shi  = S_{suru,neg|cont|euph_t}
type Sur  = S_{suru,stem}
type Se   = S_{suru,neg_l}

# する after a verbal noun. verbs.lex has it as a verb of its own.
さ : valent_ending(Suru, Sa)
し : valent_ending(Suru, Shi)
す : valent_ending(Suru, Sur)
せ : ending(Suru, Se)

# 信ずる. Its other forms are those of the ichidan 信じる.
ず : ending(Zuru, Sur)
ぜ : ending(Zuru, Se)

# --- i-adjectives: 高 + い, く, かっ, けれ ---

い   : finite_as(I, adj, id)
く   : ending(I, S_{adj,cont|link|adv})
かっ : ending(I, S_{adj,euph_t})
けれ : ending(I, S_hyp)
かろ : ending(I, S_{mod_u})
さ   : (NP_ga\S_{adj|nominal,stem|nstem,core})\Head : degree @ 1

# いい has the one form, and よい the rest.
いい : subject(S_{adj,term|attr|polite,core|finite}, yoi) @ 1
いい : Modifier : λ_ n. such(n, yoi) @ 1

# --- Tense and the te-form ---

た : finite_as(S_{euph_t}, ta, past)
だ : finite_as(S_{euph_d}, ta, past)
た : genitive_relative(S_{euph_t}, past)
だ : genitive_relative(S_{euph_d}, past)

# clauses.lex has て as a conjunction.
て : ending(S_{verb,euph_t}, S_te)
で : ending(S_{euph_d}, S_te)

# --- Negation ---

term not = λp. ¬p

# ない is an adjective, and follows 高く and 静かで as well as verbs.
な       : suffix(S_{neg|link}, I_negated, not)
ぬ | ん  : suffix(S_{neg_l}, S_{adj,term|attr,negated|finite}, not) @ 1
ぬ       : relative(S_{neg_l}, not) @ 1
ず       : suffix(S_{neg_l}, S_{adj,cont,negated}, not)
な い で : suffix(S_neg, S_{te,negated}, not)
ね       : suffix(S_{neg_l}, S_{hyp,negated}, not)
ざる     : relative(S_{neg_l}, not) @ 1

# --- Politeness, which adds nothing to the meaning ---

type Continuative = S_{verb,cont}

ます         : suffix(Continuative, S_{term,finite}, id)
まし         : ending(Continuative, S_{s,euph_t})
ましょ       : ending(Continuative, S_{mod_u})
ませ ん      : suffix(Continuative, S_{term,negated|finite}, not)
ませ ん でし : suffix(Continuative, S_{nominal,euph_t,negated}, not)

# 高いです, 高かったです. A verb's plain form takes no です.
い   : ending(I, S_polite)
た   : auxiliary(S_{adj,euph_t}, S_polite, past)
です : suffix(S_polite, S_{term,finite}, id)

# いただけますでしょうか
ます でしょ う : suffix(Continuative, S_{pre,finite}, darou)
