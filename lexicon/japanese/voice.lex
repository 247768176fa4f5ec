# Passive, causative and potential.
# Each takes the verb without some of its arguments, and gives a new verb whose arguments scramble.

type Passive   = S_{vo_r,overt}
type Causative = S_{vo_s,overt}
type Agent     = NP_{ni|niyotte}

# The direct passive only swaps two arguments, so it has the meaning of the active.
れ : derives_with(NP_{o|ni}\NP_ga\Passive, Agent, Ichidan_{without_o}, λP y x. P(x, y))

# 花子に手紙が送られた
れ : derives_with_two(NP_o\NP_ni\NP_ga\Passive, NP_ni, NP_niyotte, Ichidan, λP z y x. P(x, z, y)) @ -0.25

# と言われている has no subject at all.
れ : S_{vo_r,dropped}\Ichidan_{core,dropped} : id @ 0.5

# The indirect passive adds someone who is affected: 雨に降られた.
れ : derives_with(NP_ga\Passive, NP_ni, Ichidan, λP y x. affect(P(y), x)) @ 2

# The honorific, like politeness, adds nothing: 先生が本を読まれた.
# A verb with a quotation is left out, or every と言われている would have its roles both ways round.
れ : auxiliary(Passive_{without_o}, Ichidan, id) @ 2.125
れ : derives_with(NP_o\NP_ga\Passive, NP_{o,marked}, Ichidan_{with_o}, id) @ 2.25

# The causee takes に, or を if the verb has no を of its own.
class causative(R) : derives_with(NP_ga\Causative_{without_o}, NP_{o|ni}, R_{with_o}, λP y x. cause(P(y), x))
class causative(R) : derives_with(NP_ga\Causative_{with_o}, NP_ni, R_{with_o}, λP y x. cause(P(y), x))
class causative(R) : derives_with_two(NP_o\NP_ga\Causative, NP_o, NP_ni, R_{with_o}, λP z y x. cause(P(z, y), x))

せ : causative(Ichidan)

# 書かされる, for 書かせられる
され : derives_with(NP_ga\S_{k|g|t|n|b|m|r|w|iku,vo_s,overt}, NP_ni, Ichidan, λP y x. cause(P(x), y)) @ 0.75

# 書ける, 食べられる or 食べれる, 勉強できる. The object may take が.
class potential(A) : auxiliary(A, Ichidan, can) @ 0.25
class potential(A) : nominative_object(A, Ichidan, can) @ 0.25

れ          : potential(S_{one,vo_r}) @ 0.25
れ          : potential(S_{one|kuru,neg,core}) @ 1
でき | 出来 : potential(Suru)
こと が でき | ことが出来 | ことはでき | こともでき : auxiliary(S_attr, Ichidan, can)
