# Two phrases for one thing, examples, and ranges.

# 首都、東京 is the Tokyo that is a capital.
、 | "," : Item\(Phrase/Item) : λx y. such(y, x) @ 3
":"      : NP_phrase\(Phrase/NP_phrase) : λx y. such(y, x) @ 1.5

# ベネズエラ共和国、通称ベネズエラ
class alias(f) : {Comma?}\NP_phrase\Modifier : λ_ x _ y. f(x, y) @ 1

すなわち | 即ち | つまり | いわゆる      : alias(namely)
通称 | 略称 | 別名 | 愛称 | 略して | こと : alias(alias) @ 0.5
特に | とくに | とりわけ | 例えば | たとえば | 主に : alias(notably) @ 1

# 数学、天文学など幅広い分野
など | 等 | といった : NP_phrase\Modifier : λx _ n. such_as(x, n) @ 1
など | 等            : Plainly\Phrase : λp. nado(koto(p)) @ 1
など | 等            : Plainly\Modifier : λp _ n. such_as(koto(p), n) @ 1.5
など                 : inner_after(Plainly, such_as) @ 1
など 、              : NP_phrase\(Reach_core/Reach) : λx P. lift_Reach(such_as(x), P) @ 1.5
など                 : ending(Plainly, Suru) @ 1
など | 等            : NP_compound\Stem : λx. compound(nado(x)) @ 2.5

# 中世から近世(まで), 500~600名
から            : NP_phrase\Modifier : λx _ y. range(x, y) @ 2
"~" | "-" | "–" | "—" | "―" | "→" : NP_phrase\Modifier : λx _ y. range(x, y) @ 1.25
から | "~" | "-" | "–" | ないし : Num\(Num/Num) : range @ 0.5

# 東京から大阪までの道, 東京から大阪への道
から : NP_phrase\((PP/PP)/{Comma?}) : λx _ F p. kara(x, F(p)) @ 1
