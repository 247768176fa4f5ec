# Coordination. Each conjunction is one entry, for every type in its range.

var Noun = Phrase
var Any  = Phrase | Phrase/Phrase | S_finite | NP_ga\S_finite

class conjunction(C, f) : ({Comma?}\((C\C)/C))/{Comma?} : λ_ _ x y. lift_C(f, y, x)

と | や | とか | および | 及び | 並びに : conjunction(Noun, (∧))
そして | かつ : conjunction(Any, (∧))
か | または | 又は | あるいは | もしくは | それとも |
    か 、 あるいは | か 、 もしくは | か 、 または | か 、 それとも : conjunction(Any, (∨)) @ 1

# 太郎、次郎、花子
、 | "," : (Noun\Noun)/Noun : λx y. y ∧ x @ 2

# 太郎と次郎とが: the last conjunct may have its particle too.
と | とか | か : NP_phrase\NP_phrase : id @ 3

# 太郎も花子も走る says it of each, so with ない it denies it of each.
class both(A, kind) : A\((Both_kind/A)/{Comma?}) : λx _ y P. P(x) ∧ P(y)
class both(A, kind) : A\((Both_kind/Both_kind)/{Comma?}) : λx _ q P. P(x) ∧ q(P)

も : both(NP_phrase, phrase)
も : both(NP_ni, ni)
も : quantifying(Both_phrase, Unmarked, id)
も : quantifying(Both_ni, NP_ni, id)

# 医者でも先生でもない
type Linked = Shared\S_{link,overt}
も              : Linked\(((NP_ga\Pair)/Linked)/{Comma?}) : λP _ Q x. ⟨P(x), Q(x)⟩ @ -0.5
も あ           : Pair\Aru_{middle,overt} : λp. fst(p) ∧ snd(p)
も な           : Pair\I_{negated,overt} : λp. ¬fst(p) ∧ ¬snd(p)
も あり ませ ん : Pair\S_{term,finite,overt} : λp. ¬fst(p) ∧ ¬snd(p) @ -0.125

# 太郎が本を、花子が手紙を書いた: two pairs of arguments share what follows.
var First  = NP_{ga|o|ni,spoken}
var Second = NP_{ga|o|ni,spoken}
var Rest   = S_finite | NP_ga\S_finite

、 | "," | 、 そして : Second\First\(((Rest/(Second\First\Rest))/Second)/First) :
    λb a c d P. lift_Rest((∧), P(b, a), P(d, c)) @ 1
