# Pairs of phrases that share one predicate. Each pair gives a conjunct.

var Rest = S_finite | NP_ga\S_finite

# The phrase before the comma must be said. It is topical, as those that the predicate is given are not,
# so one comma does not take another's pair.
type Opener = NP_{ga|o|ni,spoken,case=?c}
type Closer = NP_{ga|o|ni|to|phrase,spoken,topical}
type Given  = NP_{spoken,distant,case=?d}

# --- 太郎が本を、花子が手紙を書いた ---

type Paired = ((Rest/(Given\Opener\Rest))/Given_{ga|o|ni|to|phrase})/Opener

class gapped(B) : B\Opener\Paired : λb a c d P. lift_Rest((∧), P(b, a), P(d, c))

# With three pairs or more, the earlier ones are gathered in Pairs, which is told how to conjoin them.
class gapped(B) : B\Opener\Pairs_{case=?c}\Paired :
    λb a R c d P. lift_Rest(λp q r. p ∧ q ∧ r, R(λp q. lift_Rest((∧), p, q), P), P(b, a), P(d, c))

、 | "," : Closer\Opener\Pairs_{case=?c} : λb a _ P. P(b, a) @ 1.5
、 | "," : Closer\Opener\Pairs_{case=?c}\Pairs_{case=?c} : λb a R C P. C(R(C, P), P(b, a)) @ 1.5

、 | "," | 、 そして : gapped(Closer_{ga|o|ni|to,case=?d}) @ 1

# A pair may leave out its last particle or the copula: 北に山、南に海がある; 兄は医者、弟は学生だ.
、 | "," : gapped(Closer_phrase) @ 2

# --- 東京では雨、大阪では雪だ: each pair begins with a setting ---

は : PP\(Setting/{Comma?}) : λF _. F
で : NP_phrase\Setting : de @ 0.5
に : NP_phrase\Setting : ni @ 1

type Placed = ((Rest/(Given\Rest))/Given_{ga|o|ni|to|phrase})/Setting

、 | "," : Closer\Setting\Placed : λb F G d P. lift_Rest((∧), lift_Rest(F, P(b)), lift_Rest(G, P(d))) @ 0.75
、 | "," : Closer\Setting\Settings\Placed :
    λb F R G d P. lift_Rest(λp q r. p ∧ q ∧ r, R(λp q. lift_Rest((∧), p, q), λH x. lift_Rest(H, P(x))),
    lift_Rest(F, P(b)), lift_Rest(G, P(d))) @ 0.75
、 | "," : Closer\Setting\Settings : λb F _ K. K(F, b) @ 1
、 | "," : Closer\Setting\Settings\Settings : λb F R C K. C(R(C, K), K(F, b)) @ 1

# --- 兄は医者、弟は東京に住む: the comma stands for the copula's で ---

、 | "," : NP_phrase\NP_{ga,unmarked}\(Clause_{finite,overt}/Clause) : λn x q. n(x) ∧ q @ 2.25

# 春は桜、秋は紅葉と、景色が変わる: と sums them up.
と 、 : NP_phrase\NP_{ga,unmarked}\Pairs_ga\(Clause_finite/Clause) : λb a R q. R(and, id) ∧ b(a) ∧ q @ 1
