# Coordination. The first conjunct, with its conjunction, modifies the second.

var Noun = Phrase
var Any  = Phrase/Phrase | S_finite | NP_ga\S_finite

# 安全かつ迅速に, 製造・販売する: stems that share an ending.
var Stems = NP_ga\S_{nstem|sstem,core} | NP_o\NP_ga\S_{sstem,core} | NP_o\S_{sstem,core,dropped}

class conjunction(C, f) : {Comma?}\C\((C/C)/{Comma?}) : λ_ x _ y. lift_C(f, x, y)

class noun_conjunction(f) : NP_phrase\((Phrase/NP_phrase)/{Comma?}) : λx _ y. f(x, y)
class noun_conjunction(f) : NP_phrase\((Q/Q)/{Comma?}) : λx _ q P. f(P(x), q(P))

# These may follow a comma, and join more than nouns.
class free_conjunction(f) : {Comma?}\NP_phrase\((Phrase/NP_phrase)/{Comma?}) : λ_ x _ y. f(x, y)
class free_conjunction(f) : {Comma?}\NP_phrase\((Q/Q)/{Comma?}) : λ_ x _ q P. f(P(x), q(P))
class free_conjunction(f) : conjunction(Any, f)
class free_conjunction(f) : conjunction(Stems, f) @ 0.25
class free_conjunction(f) : conjunction(Before, f) @ 0.5

と | や | とか | やら        : noun_conjunction((∧))
だけで なく | だけでは なく | のみならず | ばかりで なく | はもちろん | はもとより : noun_conjunction((∧)) @ 0.25
の ほか | の 他 | を はじめ | を始め | に 加え | に 加えて : noun_conjunction((∧)) @ 1
で は な く | で な く | じゃなくて | ではなくて : NP_phrase\((Phrase/NP_phrase)/{Comma?}) : λx _ y. not_but(x, y) @ 0.25
にして | であり              : noun_conjunction((∧)) @ 2.5
"&" | "+"                    : noun_conjunction((∧)) @ 1.25
兼                           : noun_conjunction((∧)) @ 0.5
その他 | その他の | そのほか : {Comma?}\NP_phrase\Modifier : λ_ x _ y. x ∧ other(y) @ 1
対                           : noun_conjunction(versus) @ 1.5
か                           : noun_conjunction((∨)) @ 1
か                           : S_{term,finite}\((Clause_{finite,overt}/Clause)/{Comma?}) : λp _ q. p ∨ q @ 1.25
か                           : sharing(S_term, NP_ga, finite, (∨)) @ 1
か 、 あるいは | か 、 または | か 、 もしくは | か 、 それとも : S_{term,finite}\((Clause_{finite,overt}/Clause)/{Comma?}) :
    λp _ q. p ∨ q @ 1

および | 及び | 並びに | ならびに | そして | かつ | 且つ | 、 また | や 、 また : free_conjunction((∧))
または | 又は | あるいは | 或いは | もしくは | 若しくは | それとも | ないし | ないしは | 乃至 |
    か 、 あるいは | か 、 もしくは | か 、 または | か 、 それとも | か あるいは | か または | や 、 あるいは :
    free_conjunction((∨)) @ 1

# 太郎、次郎、花子. A list is no item of another, so it groups one way only: to the left.
feature presence += listed
type Item = NP_{phrase,spoken}

、 | ","   : NP_phrase\(Phrase_listed/Item) : (∧) @ 2
"・" | "/" : NP_phrase\(Phrase_listed/Item) : (∧) @ 1.5
"・"       : Stems\(Stems/Stems) : λx y. lift_Stems((∧), x, y) @ 0.5
、 | ","   : (NP_ga\S_{nstem|sstem,core})\((NP_ga\Clause_{nstem|sstem,core})/(NP_ga\Clause)) :
    λP Q x. P(x) ∧ Q(x) @ 2
、 | "," | や : (NP_o\NP_ga\Suru_core)\((NP_o\NP_ga\Clause_{sstem,core})/(NP_o\NP_ga\Clause)) :
    λP Q y x. P(y, x) ∧ Q(y, x) @ 1.5

# 傘、靴、など: a comma may end the list too.
、 など | 、 等 : NP_phrase\Phrase : nado @ 1

# 太郎と次郎とが: the last conjunct may have its particle too.
と | とか | か : NP_{phrase,sort=?k}\NP_{phrase,sort=?k,topical|additive} : id @ 3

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
