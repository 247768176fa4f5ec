# Pairs of phrases that share one predicate. Each pair gives a conjunct.

var First = NP_{ga|o|ni,spoken}
var Last  = NP_{ga|o|ni|to|phrase,spoken}
var Rest  = S_finite | NP_ga\S_finite

# --- 太郎が本を、花子が手紙を書いた ---

# A pair may leave out its last particle or the copula: 北に山、南に海がある; 兄は医者、弟は学生だ.
class gapped(B, L) : B\First\(((Rest/(L\First\Rest))/L)/First) :
    λb a c d P. lift_Rest((∧), P(b, a), P(d, c))

# With three pairs or more, the earlier ones are gathered in Pairs. It is told how to conjoin them.
class gapped(B, L) : B\First\Pairs\(((Rest/(L\First\Rest))/L)/First) :
    λb a R c d P. lift_Rest((∧), lift_Rest((∧), R(λp q. lift_Rest((∧), p, q), P), P(b, a)), P(d, c))

var Second = NP_{ga|o|ni|to,spoken}

、 | "," | 、 そして : gapped(Second, Second) @ 1
、 | ","             : gapped(NP_phrase, Last) @ 2
、 | ","             : Last\NP_{ga|o|ni,spoken}\Pairs : λb a _ P. P(b, a) @ 1.5
、 | ","             : Last\NP_{ga|o|ni,spoken}\Pairs\Pairs : λb a R C P. C(R(C, P), P(b, a)) @ 1.5

# --- 東京では雨、大阪では雪だ: each pair begins with a setting ---

は : PP\(Setting/{Comma?}) : λF _. F
で : NP_phrase\Setting : de @ 0.5
に : NP_phrase\Setting : ni @ 1

type Loose = NP_{ga|o|ni|to|phrase,spoken}

、 | "," : Loose\Setting\(((Rest/(Last\Rest))/Last)/Setting) :
    λb F G d P. lift_Rest((∧), lift_Rest(F, P(b)), lift_Rest(G, P(d))) @ 1.5
、 | "," : Loose\Setting\Settings\(((Rest/(Last\Rest))/Last)/Setting) :
    λb F R G d P. lift_Rest(λp q r. p ∧ q ∧ r, R(λp q. lift_Rest((∧), p, q), λH x. lift_Rest(H, P(x))),
    lift_Rest(F, P(b)), lift_Rest(G, P(d))) @ 1.5
、 | "," : Loose\Setting\Settings : λb F _ K. K(F, b) @ 1
、 | "," : Loose\Setting\Settings\Settings : λb F R C K. C(R(C, K), K(F, b)) @ 1

# --- 兄は医者、弟は東京に住む: the comma stands for the copula's で ---

、 | "," : NP_phrase\NP_{ga,unmarked}\(Clause_{finite,overt}/Clause) : λn x q. n(x) ∧ q @ 3
