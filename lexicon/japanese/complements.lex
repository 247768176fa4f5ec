# Clauses that serve as arguments: quotations and nominalised clauses.

# --- Quotations ---

type Quoted = S_{term|imp|pre|final}

と | って | とか : Quoted\NP_{to,fact} : id
と               : Na\NP_{to,fact} : id @ 0.5
と               : NP_{phrase,sort=?k}\NP_{to,sort=?k} : id @ 1.5
よう に | よう   : Plainly\NP_{to,fact} : you @ 0.25

# A topic can be the subject of both clauses: 太郎は行こうと思う, 太郎は読むのをやめた.
# The product hands the topic back, beside the complement. It weighs just less than a dropped subject.
type Topic = NP_{ga,unmarked|gap,presence=?p}
class controlled(A, R, f) : (Shared\A_overt)\Topic\(Topic*R) : λP x. ⟨x, f(P(x))⟩ @ 0.975

う と : controlled(S_{mod_u}, NP_{to,fact}, volition) @ -0.25

# An order has no subject of its own.
と : S_{imp,dropped}\NP_{to,fact} : id @ -0.5

# An argument may leave a quoted clause, to stand before the subject or to be a relative clause's gap:
# その本を太郎は花子が読んだと思う.
var Moved = NP_{o|ni}
と : (Moved\Quoted_overt)\(((NP_ga\Moved\Clause_{core,overt})/(NP_to\Shared\Clause))/{Comma?}) :
    λP _ V x y. V(P(y), x) @ 0.75

# A quotation that only goes with the action: 「さあ」と立った.
と : inner_after(Quoted, saying) @ 3

# 太郎を天才だと思う
と : (NP_ga\Quoted)\NP_o\NP_to : id @ 2

# --- Nominalisers, and nouns that take a clause ---

こと | 事 : Plainly\Phrase_fact : koto
の        : Plainly\NP_{clausal,fact} : koto @ 0.25
こと | 事 : controlled(Plainly, NP_{clausal,fact}, koto)
の        : controlled(Plainly, NP_{clausal,fact}, koto) @ 0.25

# 太郎が書いたのを読む
の : (Gap\Plainly)\NP_clausal : the @ 1.5

と いう | といった | との | っていう : Quoted\Modifier : λp _ n. content(n, p)
と いう こと | というの : Quoted\Phrase_fact : koto

class content_noun(c) : Plainly\Phrase : λp. content(c, p) @ 0.75

# These may as well fill a gap, 太郎が選んだ方法, though seldom as the subject of a verb: 走る方法.
class abstract_noun(c) : Plainly\Phrase_{thing|fact} : λp. content(c, p) @ 1.75
class abstract_noun(c) : Dictionary_dropped\Phrase_{thing|fact} : λp. content(c, p) @ -0.125
class abstract_noun(c) : noun_of(c, thing | fact) @ 0.25

# 魚を焼く匂い: what an action gives off does not do it.
class given_off(c) : (NP_o\Dictionary_dropped)\NP_{o,marked}\Phrase_thing : λP x. where(c, P(x)) @ -0.25
class given_off(c) : noun_of(c, thing)

匂い | におい : given_off(nioi)
音            : given_off(oto)
煙            : given_off(kemuri)

可能性        : abstract_noun(kanousei)
必要          : abstract_noun(hitsuyou)
予定          : abstract_noun(yotei)
理由          : abstract_noun(riyuu)
方法          : abstract_noun(houhou)
機会          : abstract_noun(kikai)
権利          : abstract_noun(kenri)
事実          : abstract_noun(jijitsu)
場合          : content_noun(baai)
様子          : abstract_noun(yousu)
状態          : abstract_noun(joutai)
状況          : abstract_noun(joukyou)
場面          : abstract_noun(bamen)
見込み        : abstract_noun(mikomi)
公算          : abstract_noun(kousan)
習慣          : abstract_noun(shuukan)
恐れ          : abstract_noun(osore)
つもり        : content_noun(tsumori) @ 0.5
ところ        : content_noun(tokoro)
ため          : content_noun(tame) @ 0.5
とき | 時     : content_noun(toki) @ 0.5
前            : content_noun(mae) @ 0.5
後 | あと     : content_noun(ato) @ 0.5
まで          : content_noun(made) @ 0.5
ほど | くらい : content_noun(hodo) @ 1
方 | ほう     : content_noun(hou) @ 0.5
頃 | ころ     : content_noun(koro) @ 0.5
ふり          : content_noun(furi)
気            : content_noun(ki)
