# Passive, causative and potential.
# Each takes the verb without some of its arguments, and gives a new verb whose arguments scramble.

type Passive   = S_{vo_r,overt}
type Causative = S_{vo_s,overt}
type Agent     = NP_{ni|niyotte}

# Like derives_with, but B must be said.
class derives_needing(A, B, R, f) : A\{B, NP_ga}\R_{core,overt} : f
class derives_needing(A, B, R, f) : A\B\R_{core,dropped} : λP x. f(P, x, pro) @ 1

# --- Passives ---

# The direct passive only swaps two arguments, so it has the meaning of the active.
type Promoting = NP_o\NP_ga\Passive
れ : derives_with(Promoting, Agent_active, Ichidan_{without_o}, λP y x. P(x, y))

# A に argument becomes the subject too, and sooner than an object does if it is a person: 花子が先生に聞かれた.
class addressed_by(s) : (NP_ni\NP_ga\Passive)\{Agent, NP_{ga,s}}\Ichidan_{core,overt,without_o} : λP y x. P(x, y) @ -0.125
class addressed_by(s) : (NP_ni\NP_ga\Passive)\NP_{ga,s}\Ichidan_{core,overt,without_o,open} : λP x. P(x, pro)

れ : addressed_by(active) @ -0.05
れ : addressed_by(inert) @ 0.125
れ : (NP_ni\NP_ga\Passive)\{Agent?}\Ichidan_{core,dropped,without_o} : λP y. P(pro, y) @ 1

# A place or a thing is less often the agent: 東京に建てられた.
れ : derives_needing(Promoting, NP_{ni,inert}, Ichidan_{without_o}, λP y x. P(x, y)) @ 0.25

# 花子に手紙が送られた
れ : derives_with_two(NP_o\NP_ni\NP_ga\Passive, NP_ni, NP_niyotte, Ichidan, λP z y x. P(x, z, y)) @ -0.25

# と言われている has no subject at all.
れ : S_{vo_r,dropped}\Ichidan_{core,dropped} : id @ 0.5

# The indirect passive adds someone who is affected: 雨に降られた.
れ : derives_needing(NP_ga\Passive, NP_ni, Ichidan, λP y x. affect(P(y), x)) @ 0.375
れ : derives(NP_ga\Passive, Ichidan_open, λP x. affect(P(pro), x)) @ 2.5

# The possessive passive makes that someone the owner of the object: 太郎が泥棒に財布を盗まれた.
# Food and animals are less often owned than a purse or a foot.
type Owning = NP_o\NP_ga\Passive
term deprived = λP z y x. affect(P(of(x, z), y), x)
class possessive(B) : Owning\{B, Agent, NP_ga}\Ichidan_{core,overt,with_o} : deprived
class possessive(B) : Owning\{B, Agent}\Ichidan_{core,dropped,with_o} : λP z y. deprived(P, z, y, pro) @ 1
class possessive(B) : derives_needing(Owning, B, Ichidan_{with_o,open}, λP z. deprived(P, z, pro)) @ 1.5

れ : possessive(NP_{o,marked,human|vehicle|thing}) @ 0.25
れ : possessive(NP_{o,marked,animal|food|place|moment|fact|indeterminate}) @ 0.5

# The honorific, like politeness, adds nothing: 先生が本を読まれた.
# A verb with a quotation is left out, or every と言われている would have its roles both ways round.
れ : auxiliary(Passive_{without_o}, Ichidan, id) @ 2.125
れ : derives_with(NP_o\NP_ga\Passive, NP_{o,marked}, Ichidan_{with_o}, id) @ 2.25

# --- Causatives ---

# The causee takes に, or を if the verb has no を of its own.
class causative(R) : derives_with(NP_ga\Causative_{without_o}, NP_{o|ni}, R_{with_o}, λP y x. cause(P(y), x))
class causative(R) : derives_with(NP_ga\Causative_{with_o}, NP_ni, R_{with_o}, λP y x. cause(P(y), x))
class causative(R) : derives_with_two(NP_o\NP_ga\Causative, NP_o, NP_ni, R_{with_o}, λP z y x. cause(P(z, y), x))

せ : causative(Ichidan)

# 書かされる, for 書かせられる
され : derives_with(NP_ga\S_{k|g|t|n|b|m|r|w|iku,vo_s,overt}, NP_ni, Ichidan, λP y x. cause(P(x), y)) @ 0.75

# --- Potentials ---

# 書ける, 食べられる or 食べれる, 勉強できる. The object may take が, and the subject に.
class potential(A) : auxiliary(A, Ichidan, can) @ 0.25
class potential(A) : nominative_object(A, Ichidan, can) @ 0.25
class potential(A) : dative_subject(A, Ichidan, can) @ 0.25

れ          : potential(S_{one,vo_r}) @ 0.25
れ          : potential(S_{one|kuru,neg,core}) @ 1
でき | 出来 : potential(Suru)
こと が でき | ことが出来 | ことはでき | こともでき : auxiliary(Dictionary, Ichidan, can)
