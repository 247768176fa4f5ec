# 自分 is bound by a subject: 太郎が自分を褒めた is past(homeru(taro, taro)).
# It takes the rest of the clause, with a noun phrase missing at its place, and puts the subject there.
# So it may be any argument, an owner, or the subject of a lower clause, and an object never binds it.

var Subject = NP_ga
type Self   = NP_{phrase|owner,animate}

class bound_nearby(f) : (Subject\Clause_core)/(Self\Subject\Clause) : λP x. P(f(x), x)

# What stands between may be the subject of a lower clause: 太郎は花子が自分を褒めたと思った.
class bound_across(B, f) : (B\Subject\Clause_core)/(Self\B\Subject\Clause) : λP y x. P(f(x), y, x)

class reflexive(f) : bound_nearby(f)
class reflexive(f) : bound_across(Before_{o|ni|to|niyotte}, f)

# 自分を太郎が褒めた: scrambling keeps the meaning.
class reflexive(f) : ((Clause_core/(Subject\Before\Clause))/Subject)/(Self\Before_{o|ni}) :
    λg x P. P(x, g(f(x))) @ 0.25

自分 | じぶん : reflexive(id) @ 0.75
自分 | じぶん : bound_across(Before_ga, id) @ 0.875
自分 | じぶん : (Before\Further\Subject\Clause_core)/(Self\Before\Further\Subject\Clause) :
    λP y z x. P(x, y, z, x) @ 0.875

# This one cannot look past a nearer subject.
自分 自身 : reflexive(id) @ 0.75

# Unbound, it is the speaker or someone whose view is taken.
自分 | じぶん | 自分 自身 : Head_human : jibun @ 2
