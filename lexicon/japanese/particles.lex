# Case, topic and focus particles.

# --- Case ---

# A particle marks a noun phrase, or gives a quantifier its scope.
class case(B) : Bare_{sort=?k}\B_{sort=?k} : id
class case(B) : quantifying(Q_{phrase,sort=?k}, B_{sort=?k}, id)

が                 : case(NP_{ga,marked})
を                 : case(NP_o)
に                 : case(NP_{ni,marked})
へ                 : NP_{phrase,sort=?k}\NP_{ni,marked,sort=?k} : id
へ                 : quantifying(Q_phrase, NP_ni, id)

# The agent of a passive.
class agent(A) : A\NP_niyotte : id
class agent(A) : quantifying(Q_phrase, NP_niyotte, id)

に よって | により : agent(NP_phrase)
から               : agent(NP_{phrase,human|indeterminate}) @ 0.1

# --- Topic ---

# It is the subject first, and a thing is an object sooner than a person is: この本は太郎は読んだ.
type Topical = Bare_{topical,sort=?k}

は                       : Topical_determinate\NP_{ga,unmarked,sort=?k} : id
は                       : quantifying(Q_{phrase,determinate,sort=?k}, NP_{ga,unmarked,sort=?k}, id)
は                       : Topical_inanimate\NP_{o,unmarked,sort=?k} : id @ 0.625
は                       : Topical_animate\NP_{o,unmarked,sort=?k} : id @ 1.75
は                       : NP_{ni|to,topical,case=?c,sort=?k}\NP_{case=?c,spoken,sort=?k} : id
は                       : inner_after(PP, id)
は                       : inner_after(NP_time, id) @ -1.125
とは | というのは | って : NP_phrase\NP_{ga,unmarked} : id @ 1
とは                     : S_term\NP_ga : koto @ 1

# 象は鼻が長い: a topic with no role in the clause. Before an adjective or a noun, が can mark one too.
var Comment = S_{finite,overt}
class framing(u, f) : NP_{phrase,determinate,u}\((Comment/Comment)/{Comma?}) : λx _ p. f(x, p)
class frame(f)      : framing(topical, f)

は : frame(topic) @ 2.5
も : framing(additive, λx p. also(x, λy. topic(y, p))) @ 3
が : NP_phrase\(Clause_{adj|nominal,core,overt}/Clause) : topic @ 3

# --- Focus: also(x, P) says that P holds of x as well ---

# 誰も and 何も are another matter (see polarity.lex).
type Focused = Bare_{determinate,sort=?k}
class focusing(u, f) : quantifying(Focused_u, NP_{ga,unmarked,sort=?k}, f)
class focusing(u, f) : quantifying(Focused_u, NP_{o,unmarked,sort=?k}, f)
class focusing(u, f) : quantifying(NP_{o|ni,case=?c,determinate,u,sort=?k}, NP_{case=?c,sort=?k}, f)
class focusing(u, f) : inner_after(PP_{determinate,u}, λF p. f(F, λG. G(p))) @ 0.5
class focus(f)       : focusing(topical, f)

も                   : focusing(additive, also)
さえ | さえも | すら | でさえ | までも : focus(even)
でも | だって        : focus(even) @ 1
まで                 : focus(even) @ 1.5
こそ                 : focus(precisely)
だけ | のみ | ばかり : focus(only) @ 0.5

# These may be followed by another particle: 太郎だけが.
だけ | のみ | ばかり : NP_phrase\Q_phrase : only
こそ                 : NP_phrase\Q_phrase : precisely
さえ | まで          : NP_phrase\Q_phrase : even @ 1.5
だけ | のみ | ばかり : NP_phrase\Phrase : dake @ 1

# 花子にだけは, 日曜日にだけは
だけ は : quantifying(NP_ni, NP_ni, only) @ 0.5
だけ は : inner_after(PP, λF p. only(F, λG. G(p))) @ 1

# 読みはした, 読みもしない: する carries the endings of a verb in focus.
は | や : ending(Continuative, Suru) @ 0.5
も      : auxiliary(Continuative, Suru, also_do) @ 0.5
さえ    : auxiliary(Continuative, Suru, even_do) @ 0.5

など | なんて | なんか | 等   : NP_phrase\Phrase : nado @ 0.5
など | なんて | なんか        : NP_phrase\Unmarked : nado @ 1
くらい | ぐらい | ほど | 程度 : NP_{phrase,case=?c}\NP_{case=?c} : about @ 1
