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
