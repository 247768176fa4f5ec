# Comparison. 太郎は次郎より高い is more(takai, jiro, taro): the property, the standard, and what is compared.
# より is also a postposition, "from", and so is each of these where nothing is compared.

type Graded = Clause_{adj|nominal,core}

# C is the predicate, and g makes a property of it. The standard stands after the subject or before it.
class compares(C, g, f) : Bare\(((NP_ga\Graded)/C)/{Comma?}) : λy _ P x. f(g(P), y, x)
class compares(C, g, f) : Bare\(((Graded/C)/NP_{ga,spoken})/{Comma?}) : λy _ x P. f(g(P), y, x) @ 0.125

# 太郎は次郎より背が高い: to have a great height is to be the topic of 背が高い.
term having = λp x. topic(x, p)

class comparison(f) : compares(Shared\Clause, id, f)
class comparison(f) : compares(Clause_overt, having, f) @ 0.25
class comparison(f) : Bare\(Graded/(Shared\Clause)) : λy P. f(P, y, pro) @ 1.25

# 太郎は犬より猫が好きだ, 肉より魚を食べる: the standard stands for an object of its own sort.
var Rival = NP_{ga|o|ni,marked}
class comparison(f) : Bare_{sort=?k}\(((NP_ga\Graded)/(Rival\Shared\Clause))/Rival_{sort=?k}) :
    λy z P x. f(λw. P(w, x), y, z) @ -0.125

より | より も | よりは        : comparison(more) @ -0.25
と 同じ くらい | と 同じ ぐらい : comparison(as_much) @ -0.25
ほど | くらい | ぐらい         : comparison(as_much) @ 0.5

# 思ったより高い: a clause gives the standard as a degree.
より | より も : Plainly\(((NP_ga\Graded)/(Shared\Clause))/{Comma?}) : λp _ P x. more(P, degree(p), x) @ -1.125
より | より も : Plainly\(Graded/(Shared\Clause)) : λp P. more(P, degree(p), pro)

# With a verb, the standard must be something that acts or is eaten, or より says where from.
type Standard = Bare_{animate|vehicle|food,sort=?k}
type Acts     = Clause_{verb,core}
class outdoing(f) : Standard\(((NP_{ga,sort=?k}\Acts)/(Shared\Clause))/{Comma?}) : λy _ P x. f(P, y, x)
class outdoing(f) : Standard\(((NP_ga\Acts)/(Rival\Shared\Clause))/Rival_{sort=?k}) :
    λy z P x. f(λw. P(w, x), y, z) @ -0.125

より | より も                 : outdoing(more) @ -0.625
と 同じ くらい | と 同じ ぐらい : outdoing(as_much) @ -0.625

# --- 太郎の方が(次郎より)高い ---

class preferring(C, g) : Bare\(Clause_core/C) : λx P. more(g(P), pro, x)
class outranking(C, g) : Bare\Preferred\(Clause_core/C) : λy x P. more(g(P), y, x)
class outranking(C, g) : Bare\(((Clause_core/C)/Preferred)/{Comma?}) : λy _ x P. more(g(P), y, x)

の 方 が | の ほう が : Bare\Preferred : id
の 方 が | の ほう が : preferring(Shared\Clause, id) @ 0.5
の 方 が | の ほう が : preferring(Clause_{adj|nominal,overt}, having) @ 0.75
より | より も        : outranking(Shared\Clause, id) @ -0.25
より | より も        : outranking(Clause_{adj|nominal,overt}, having)

# 太郎は犬より猫の方が好きだ
より | より も : Bare\(((NP_ga\Graded)/(NP_ga\Shared\Clause))/Preferred) : λy z P x. more(λw. P(w, x), y, z) @ -0.25
