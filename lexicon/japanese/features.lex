# The features, and names for the types that recur.

# --- Noun phrases ---

# A phrase with no particle lists what it may still do: take a suffix (simple), head a compound
# (compound), take any particle (phrase) or just a case particle (clausal), own something (owner),
# count something (amount) or say when (time).
feature case = simple | compound | phrase | clausal | owner | amount | time |
    ga | o | ni | to | niyotte | cleft | infinitive

# An argument is said with its case particle, or has は or も in its place, or is not said at all:
# a gap, as a shared subject is. That of a relative clause is relativised too.
feature presence = marked | unmarked | gap | relativised
values spoken = marked | unmarked

# What a noun stands for, which classifiers and some verbs select. A noun may have several sorts, and one
# that says none has them all. A nominalised clause is a fact, and 誰 and 何 are indeterminate.
feature sort = human | animal | food | vehicle | place | thing | print | machine | clothing | moment | fact |
    indeterminate
values animate     = human | animal
values goods       = food | thing | print | machine | clothing
values inanimate   = goods | vehicle | place | moment | fact
values concrete    = animate | goods | vehicle | place | moment
values determinate = animate | inanimate

# What can act is likelier as a subject or an agent than what cannot.
values active = animate | vehicle | indeterminate
values inert  = goods | place | moment | fact

# What a phrase may do: take は (topical) or も (additive), drop its particle (particleless), do so only if it
# is tangible (short), make a compound with a number (unit), or have a modifier between it and what takes it
# (distant). Most may do all of these.
feature use = topical | additive | particleless | short | unit | distant

type Word     = NP_{simple|compound|phrase|owner}
type Head     = NP_{compound|phrase|owner}
type Phrase   = NP_{phrase|owner}
type Marked   = NP_{ga|o|ni|to|niyotte|cleft|infinitive,distant}
type Unmarked = NP_{ga|o,unmarked}
type Bare     = NP_{phrase|clausal}
type Gap      = NP_{ga|o|ni,gap|relativised,distant}
type Shared   = NP_{ga,gap,distant}

# A comma that may follow is an optional argument. Terms call it _ and drop it.
type Modifier = (Phrase_{sort=?k}/Phrase_{sort=?k})/{Comma?}

# --- Clauses ---

# How the last stem conjugates: the godan rows, the irregular godan verbs, ichidan, 来る, する, ずる,
# i-adjectives, and whatever takes the copula.
feature class = k | g | s | t | n | b | m | r | w | iku | aru | nasaru | tou |
    one | kuru | suru | zuru | adj | nominal
values verb = k | g | s | t | n | b | m | r | w | iku | aru | nasaru | tou | one | kuru | suru | zuru

# What may come next. The names follow Bekki's.
feature form =
    stem |              # an ending
    nstem |             # the copula: 静か, はず
    sstem |             # する: 勉強
    neg | neg_l |       # ない; ず and ぬ
    cont |              # ます, たい
    euph_t | euph_d |   # た and て; だ and で
    hyp | mod_u |       # ば; う
    vo_r | vo_s |       # passive れ; causative せ
    te | link | adv |   # いる after 書いて; ない after 高く and 静かで; なる after 高く and 静かに
    honorific |         # になる after お書き
    polite |            # です after 高い
    term | attr |       # the end of the sentence; a noun
    imp | pre | final   # the end of the sentence, after 書け, 書こう, 書くか

# Where a modifier attaches. Most go to the verb with its arguments (core), inside tense, aspect
# and negation. Sentence adverbs and subordinate clauses go to a finite clause, and 誰も to a negation.
# A bare ending has added nothing to the core yet, and an auxiliary has (middle).
feature layer = core | bare | middle | negated | finite | closed

# A relative clause with no gap, and a topic with no role, need a clause that has its own subject.
feature subject = overt | dropped

# A causative gives を to the causee only if the verb has none. An auxiliary counts as having one.
# A verb is also `alone` until a modifier or a に argument joins it: 母の作る料理, but 家の前で作る料理.
feature object = with_o | without_o | alone
values accompanied = with_o | without_o

# While a verb's own に is left out, a phrase with に is that argument, and no adjunct.
# Otherwise any に may come (filled), or only a person, a thing, or a time, a place or a cause.
feature dative = open | filled | recipient | target | setting
values impersonal = open | target | setting

# Drawings show a particle's case and a clause's form. They leave these out, unless asked.
bookkeeping presence, sort, use, class, layer, subject, object, dative
bookkeeping case = simple | compound | phrase | clausal | owner

# The stem of a verb or an adjective, named after its dictionary ending.
type Ku     = S_{k,stem}
type Gu     = S_{g,stem}
type Su     = S_{s,stem}
type Tsu    = S_{t,stem}
type Nu     = S_{n,stem}
type Bu     = S_{b,stem}
type Mu     = S_{m,stem}
type Ru     = S_{r,stem}
type U      = S_{w,stem}
type Iku    = S_{iku,stem}
type Aru    = S_{aru,stem}
type Nasaru = S_{nasaru,stem}
type Tou    = S_{tou,stem}
type I      = S_{adj,stem}
type Na     = S_{nominal,nstem}
type Suru   = S_{suru,sstem}
type Zuru   = S_{zuru,sstem}

# An ichidan stem is several forms at once, so it needs no empty ending.
type Ichidan = S_{one,stem|neg|neg_l|cont|euph_t}

# The rest of a clause, lacking the arguments that stand before the modifier. So an entry V/V
# can go anywhere among a verb's arguments.
type Core = S_{core,accompanied}

# Three arguments have three different cases, and saying so keeps the table small.
type Ga     = NP_{ga,distant}
type Direct = NP_{o|to|niyotte|infinitive,distant}
type Third  = NP_{ni|to,distant}
var Few     = Core | Marked\Core | Marked\Marked\Core
var Three   = Direct\Third\Ga\Core | Third\Direct\Ga\Core | Direct\Ga\Third\Core |
    Third\Ga\Direct\Core | Ga\Direct\Third\Core | Ga\Third\Direct\Core

var V = Few | Three
var W = S_finite | Marked\S_finite | Marked\Marked\S_finite

# The same, piece by piece, for entries that treat one argument apart.
var Clause          = S
var Before, Further = Marked

type Inner = (V/V)/{Comma?}
type Outer = (W/W)/{Comma?}
