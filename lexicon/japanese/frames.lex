# Case frames. verbs.lex, transitives.lex and the vocabulary give them to verbs.
# An entry is the stem alone. The term takes the を argument, then the に argument, then the subject.
# A line with `dropping` lets the argument next to the verb do without its particle (see conversation.lex).

class intransitive(c, R) : subject(R_{core,without_o|alone}, c) @ 1
class intransitive(c, R) : dropping_ga(R_{core,without_o}, c) @ 1

class takes(B, c, R) : allows(B, R_{core,with_o|alone}, c) @ 1
class takes(B, c, R) : dropping(Particleless, R_{core,with_o}, c) @ 1

class transitive(c, R) : takes(NP_o, c, R)

# These verbs choose their に adjuncts: `slot` with an object said, and `without` with none.
class choosing(B, slot, without, c, R) : needs(B, R_{core,with_o|alone,slot}, c) @ 1
class choosing(B, slot, without, c, R) : dropping(Particleless, R_{core,with_o,slot}, c) @ 1
class choosing(B, slot, without, c, R) : objectless(R_{core,with_o,without}, c) @ 1

# Nobody receives anything from these, so 花子に殴る has no parse. Nor has 水に飲む, though おやつに水を飲む has.
class affecting(c, R) : choosing(NP_o, impersonal, open | setting, c, R)
class acting(c, R)    : intransitive(c, R_impersonal)

# These may be done for someone: 子供に読む, but not 本に読む.
class providing(c, R) : choosing(NP_o, impersonal | recipient, open | recipient | setting, c, R)

# The object of these is no fact either, which makes 林檎があったのを食べた a relative clause.
class handling(c, R) : choosing(NP_{o,concrete|indeterminate}, impersonal, open | setting, c, R)

class dative(c, R) : allows_ni(R_{core,without_o|alone}, c) @ 1
class dative(c, R) : dropping(Particleless, R_{core,without_o}, c) @ 1

class ditransitive(c, R) : allows_with_ni(NP_o, R_{core,with_o|alone}, c) @ 1
class ditransitive(c, R) : dropping_o(R_{core,with_o}, c) @ 1

# With or without an object: 歌う, 歌を歌う.
class with_object(c, R)    : needs(NP_o, R_{core,with_o|alone}, c) @ 1
class with_object(c, R)    : dropping(Particleless, R_{core,with_o}, c) @ 1
class ambitransitive(c, R) : intransitive(c, R)
class ambitransitive(c, R) : with_object(c, R) @ 0.125

# With or without a place: 座る, 椅子に座る. As a gap, it must be a place indeed: 太郎が住む町, but not 来た日.
type Destination = NP_{ni,relativised,place|vehicle|machine}
class locative(c, R) : intransitive(c, R_open)
class locative(c, R) : needs_ni(NP_{ni,spoken}, R_{core,without_o}, c) @ 1
class locative(c, R) : NP_ga\Destination\R_{core,overt,without_o,impersonal} : λx y. c(y, x) @ 0.875
class locative(c, R) : Destination\R_{core,dropped,without_o,impersonal} : λy. c(y, pro) @ 2.125
class locative(c, R) : dropping(Particleless_{place|indeterminate}, R_{core,without_o}, c) @ -0.25

# With these, a place that is the gap is the goal even if no subject is said: 昨日行った店.
class visiting(c, R) : Destination_place\R_{core,dropped,without_o,impersonal} : λy. c(y, pro) @ 0.875

# With or without a path: 歩く, 道を歩く. A goal may come too: 山に登る.
type Path = NP_{o,marked,place|thing|vehicle|moment|indeterminate}
class along(c, R)  : needs(Path, R_{core,with_o}, λx y. via(x, c(y))) @ 1.125
class moving(c, R) : intransitive(c, R)
class moving(c, R) : along(c, R)
class motion(c, R) : locative(c, R)
class motion(c, R) : along(c, R)

# いる and ある need their subject or their place said, which keeps them apart from ている and てある.
class existing(c, R) : NP_{ga,spoken}\R_{core,overt,without_o|alone,open} : c @ 1
class existing(c, R) : needs(NP_{ni,spoken,inanimate|indeterminate}, R_{core,without_o}, c) @ 1
class existing(c, R) : {NP_{ni,spoken,animate}, NP_{ga,spoken}}\R_{core,overt,without_o} : c @ 1

# With no particle to go by, the subject must be of the verb's own sorts s: 猫いる, 時間ある.
class existing_bare(c, R, s) : Particleless_s\R_{core,overt,without_o,open} : c @ 4.5
class existing_bare(c, R, s) : Particleless_s\NP_{ni,spoken}\R_{core,overt,without_o} : λx y. c(y, x) @ 4.5

# What is said or thought is a clause with と, or a noun phrase with を.
class thinking(c, R) : takes(NP_{o|to}, c, R)
class saying(c, R)   : allows_with_ni(NP_{o|to}, R_{core,with_o|alone}, c) @ 1
class saying(c, R)   : dropping_o(R_{core,with_o}, c) @ 1

# 英語が分かる. A lone phrase is the object, unless it is a person.
class knowing(c, R) : NP_{ga|o|to}\NP_{ga|ni}\R_{core,overt} : c @ 1
class knowing(c, R) : NP_{ga|o|to,animal|inanimate|indeterminate}\R_{core,overt} : λx. c(x, pro) @ 1
class knowing(c, R) : NP_{ga,human}\R_{core,overt} : λx. c(x, pro) @ 1.625
class knowing(c, R) : allows(NP_{o|to}, R_core, c) @ 1.5
class knowing(c, R) : NP_{ni,animate}\NP_ga\R_{core,overt} : λx y. c(y, x) @ 1.25
class knowing(c, R) : dropping(Particleless, R_core, c) @ 1

# A clause with と before such a verb is likelier a condition than a quotation.
class perhaps_with_to(c, R) : needs(NP_{to,concrete|indeterminate}, R_{core,without_o}, c) @ 1
class perhaps_with_to(c, R) : needs(NP_{to,fact}, R_{core,without_o}, c) @ 2.5

# The default, for a verb whose frames are not known.
class any_verb(c, R) : ambitransitive(c, R)
class any_verb(c, R) : perhaps_with_to(c, R) @ 0.25
