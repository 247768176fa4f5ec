# Commas, stops and brackets.
# The comma as a conjunction is in clauses.lex and coordination.lex, and the full stop as a copula in copula.lex.

# A modifier takes its own comma, and this one follows an argument.
、 | "," : Marked_{case=?c,presence=?p,sort=?k,spoken}\Marked_{case=?c,presence=?p,sort=?k} : id
、 | "," : Comma : comma

# One sentence after another.
。 | "." : Quoted\(S_{final,closed}/Quoted) : and @ 1
。 | "." : Quoted\S_{final,closed} : id

# 入荷しました！お早めにどうぞ, 本日発売！ These do what the full stop does.
"!" | "!!" | "!!!"       : Quoted\(S_{final,closed}/Quoted) : and @ 1
"!" | "!!" | "!!!"       : Quoted\S_{final,closed} : id
"!" | "!!" | "!!!" | "." : final_copula(final, id) @ 0.5
"!" | "!!" | "!!!" | "." : suffix(Suru, S_{final,finite}, id) @ 1.5
"?"                      : S_final\(S_{final,closed}/Quoted) : and @ 1.5

# A bullet or a sign of a note, before a sentence.
※ | "*" | "・" | ● | ○ | ◎ | ■ | □ | ◆ | ◇ | ▼ | ▲ | ★ | ☆ | → | ⇒ : S_{final,closed}/Quoted : id @ 1

# --- Quotation marks ---

# The closing mark does the work, and asks for the opening one, which is an O.
class quoting(O, f) : Quoted\O\S_{final,closed} : λp _. f(p)
class quoting(O, f) : Quoted\O\Word : λp _. quote(f(p)) @ 2

class closing(O) : quoting(O, id)
class closing(O) : NP_{phrase,sort=?k}\O\Word_{sort=?k} : λx _. x
class closing(O) : NP_phrase\O\Stem : λx _. compound(x) @ 1
class closing(O) : Q\O\Q : λq _. q

# 「自由」な, 「走る」人, 「公園で」
var Enclosed = NP_ga\S_{nstem|sstem,core} | NP_o\NP_ga\S_{sstem,core} | Phrase/Phrase | Marked
class closing(O) : Enclosed\O\Enclosed : λx _. x @ 1
class closing(O) : PP\O\Word : λF _. quote(F) @ 2.5

「             : Corner : open
『             : DoubleCorner : open
"\"" | 〝      : DoubleQuote : open
"'"            : SingleQuote : open
"⟨" | 《 | "<" : Angle : open
"[" | 【 | 〔  : Square : open

」             : closing(Corner)
』             : closing(DoubleCorner)
"\"" | 〟 | 〞 : closing(DoubleQuote)
"'"            : closing(SingleQuote)
"⟩" | 》 | ">" : closing(Angle)
"]" | 】 | 〕  : closing(Square)

# 【重要】本日は休みです: a label in square brackets.
"]" | 】 : NP_phrase\Square\(S_{final,closed}/Quoted) : λx _. label(x) @ 1

# A quoted sentence may keep its own stop.
class stopped(O, f) : quoting(O, f)
class stopped(O, f) : NP_phrase\O\Word : λx _. x @ 0.5

"。 」" | "! 」" | "!! 」" | "… 」" | "…… 」" | "~ 」" : stopped(Corner, id)
"? 」" | "!? 」" | "?! 」" : stopped(Corner, question)
"。 』" | "! 』" | "… 』"  : stopped(DoubleCorner, id)
"? 』"                     : stopped(DoubleCorner, question)
"。 \"" | "! \"" | "… \""  : stopped(DoubleQuote, id)
"? \""                     : stopped(DoubleQuote, question)

# 「松」「竹」「梅」 is a list.
class listing(O) : NP_phrase\O\Cited : λx _. x
class listing(O) : NP_phrase\O\Cited\Cited : λy _ x. x ∧ y
class listing(O) : NP_phrase\O\Cited\Word_listed : λy _ x. x ∧ y

# 話題の映画『海』: a title stands beside what it is.
class listing(O) : NP_phrase\O\NP_phrase\Phrase : λy _ x. such(y, x) @ 1.25

」 : listing(Corner)
』 : listing(DoubleCorner)

# --- Parentheses: 東京（首都） is aside(tokyo, shuto) ---

var Remark = NP_{phrase|ga|o|ni|to} | S_{term|imp|pre|final} | PP

class aside(A, R, f) : Remark\Round\A\R : λr _ x. f(x, r)

"("          : Round : open
")" | "。 )" : aside(NP_{compound,sort=?k}, Phrase_{sort=?k}, aside)
")"          : aside(NP_compound, Stem, λx r. compound(aside(x, r))) @ 1.5
")"          : aside(NP_{amount|period,case=?c}, NP_{case=?c}, aside) @ 0.25
")"          : aside(NP_period, When/NP_time, λx r. compound(aside(x, r))) @ 0.5
")"          : aside(NP_amount, Phrase, aside) @ 0.5
")" | "。 )" : aside(Clause_{term|pre|imp|final|sstem|nstem|cont|te}, Clause, aside) @ 0.5

# 平（＝手のひら）, 古代の言語（→ラテン語）
"( =" | "( →" | "( ※" : Round : open

# Anywhere else, it goes with what follows.
")" | "。 )" : Remark\Round\(Phrase/NP_phrase) : λr _ x. aside(x, r) @ 2
")" | "。 )" : Remark\Round\Inner : λr _ _ P. lift_V(λp. aside(p, r), P) @ 2

# A whole sentence in parentheses, and a remark after the full stop.
")" | "。 )" : Quoted\Round\S_{final,closed} : λp _. p @ 1
")"          : NP_phrase\Round\S_{final,closed} : λn _. n(pro) @ 3
