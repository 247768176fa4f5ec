# Every class, type, variable, term, feature and value that japanese/grammar offered.
include japanese/grammar

w : adverb(c)
w : degree_adverb(c)
w : mimetic(c)
w : sentence_adverb(c)
w : negative_adverb(c)
w : connective(c)
w : interjection(c)
w : after_te(Ru, c)
w : favour(Ru, c)
w : receive(Ru, c)
w : after_cont(Ru, c)
w : nominative_object(S_{verb,cont}, Ru, c)
w : tough(c)
w : wanting(Ru, c)
w : second_verb(Ru, c)
w : manner(S_{verb,cont}, c)
w : linking(S_{verb,cont}, c)
w : controlled(S_{verb,cont}, Ru, c)
w : embedded_question(c)
w : content_noun(c)
w : valent_ending(S_{verb,cont}, Ru)
w : a_row(k)
w : i_row(k)
w : u_row(k)
w : e_row(k)
w : o_row(k)
w : imperative(S_{verb,cont})
w : conjunction(Noun, c)
w : both(Bare, ga)
w : adjective(c)
w : na_adjective(c)
w : predicative(Ru, c)
w : copula(Ru, c)
w : final_copula(term, c)
w : make(Ru)
w : stative(c, Ru)
w : relational(c, Ru)
w : of_a_part(c)
w : modal(Ru, c)
w : nominal_modal(c)
w : deciding(Ru)
w : attempt(Ru)
w : question(c)
w : noun(c)
w : short_noun(c)
w : pronoun(c)
w : prefix(c)
w : noun_suffix(c)
w : adverbial_noun(c)
w : verbal_noun(c)
w : determiner(c)
w : attribute(c)
w : case(NP_o)
w : frame(c)
w : focus(c)
w : adjunct(c, open)
w : postposition(c)
w : adnominal_postposition(c)
w : subject(Ru, c)
w : needs(NP_o, Ru, c)
w : allows(NP_o, Ru, c)
w : allows_ni(Ru, c)
w : allows_with_ni(NP_o, Ru, c)
w : derives(S_{verb,cont}, Ru, c)
w : derives_with(S_{verb,cont}, NP_o, Ru, c)
w : derives_with_two(S_{verb,cont}, NP_o, NP_ni, Ru, c)
w : suffix(S_{verb,cont}, Ru, c)
w : auxiliary(S_{verb,cont}, Ru, c)
w : ending(S_{verb,cont}, Ru)
w : relative(S_{verb,cont}, c)
w : genitive_relative(S_{verb,cont}, c)
w : finite(S_{verb,cont}, c)
w : inner(c)
w : inner_to(verb, c)
w : outer(c)
w : inner_after(S_{verb,cont}, c)
w : outer_after(S_{verb,cont}, c)
w : sharing(S_{verb,cont}, NP_o, finite, c)
w : joining(S_{verb,cont}, NP_o, c)
w : subordinate(S_{verb,cont}, c)
w : scoping(S_{verb,cont}, NP_o, finite, c)
w : quantifying(S_{verb,cont}, NP_o, c)
w : scoping_word(NP_o, finite, c)
w : quantifying_word(NP_o, c)
w : negative_float(NP_o)
w : number(c)
w : classifier(c)
w : floating(c)
w : measure(c)
w : intransitive(c, Ru)
w : transitive(c, Ru)
w : dative(c, Ru)
w : ditransitive(c, Ru)
w : ambitransitive(c, Ru)
w : locative(c, Ru)
w : along(c, Ru)
w : moving(c, Ru)
w : motion(c, Ru)
w : existing(c, Ru)
w : thinking(c, Ru)
w : saying(c, Ru)
w : knowing(c, Ru)
w : any_verb(c, Ru)
w : do(Ru)
w : causative(Ru)
w : potential(S_{verb,cont})
w : Manner : c
w : MannerAfter : c
w : Objectless : c
w : Quoted : c
w : Topic : c
w : Ko : c
w : Ki : c
w : Kuru : c
w : Rai : c
w : Sa : c
w : Shi : c
w : Sur : c
w : Se : c
w : Continuative : c
w : Plain : c
w : Honoured : c
w : Linked : c
w : Word : c
w : Head : c
w : Phrase : c
w : Marked : c
w : Unmarked : c
w : Bare : c
w : Gap : c
w : Shared : c
w : Modifier : c
w : Ku : c
w : Gu : c
w : Su : c
w : Tsu : c
w : Nu : c
w : Bu : c
w : Mu : c
w : Ru : c
w : U : c
w : Iku : c
w : Aru : c
w : Nasaru : c
w : Tou : c
w : I : c
w : Na : c
w : Suru : c
w : Zuru : c
w : Ichidan : c
w : Inner : c
w : Outer : c
w : Plainly : c
w : Statement : c
w : Counted : c
w : Passive : c
w : Causative : c
w : Agent : c
w : Moved/Moved : id
w : Noun/Noun : id
w : Any/Any : id
w : First/First : id
w : Second/Second : id
w : Rest/Rest : id
w : V/V : id
w : W/W : id
w : Clause/Clause : id
w : Before/Before : id
w : Further/Further : id
w : Comment/Comment : id
w : S : and
w : S : if
w : S : not
w : S : except
w : S : every
w : S : some
w : S_{spoken} : c
w : S_{verb} : c
w : S_{case=simple} : c
w : S_{case=compound} : c
w : S_{case=phrase} : c
w : S_{case=clausal} : c
w : S_{case=owner} : c
w : S_{case=amount} : c
w : S_{case=time} : c
w : S_{case=ga} : c
w : S_{case=o} : c
w : S_{case=ni} : c
w : S_{case=to} : c
w : S_{case=niyotte} : c
w : S_{case=cleft} : c
w : S_{simple} : c
w : S_{compound} : c
w : S_{phrase} : c
w : S_{clausal} : c
w : S_{owner} : c
w : S_{amount} : c
w : S_{time} : c
w : S_{ga} : c
w : S_{o} : c
w : S_{ni} : c
w : S_{to} : c
w : S_{niyotte} : c
w : S_{cleft} : c
w : S_{presence=marked} : c
w : S_{presence=unmarked} : c
w : S_{presence=gap} : c
w : S_{marked} : c
w : S_{unmarked} : c
w : S_{gap} : c
w : S_{class=k} : c
w : S_{class=g} : c
w : S_{class=s} : c
w : S_{class=t} : c
w : S_{class=n} : c
w : S_{class=b} : c
w : S_{class=m} : c
w : S_{class=r} : c
w : S_{class=w} : c
w : S_{class=iku} : c
w : S_{class=aru} : c
w : S_{class=nasaru} : c
w : S_{class=tou} : c
w : S_{class=one} : c
w : S_{class=kuru} : c
w : S_{class=suru} : c
w : S_{class=zuru} : c
w : S_{class=adj} : c
w : S_{class=nominal} : c
w : S_{k} : c
w : S_{g} : c
w : S_{s} : c
w : S_{t} : c
w : S_{n} : c
w : S_{b} : c
w : S_{m} : c
w : S_{r} : c
w : S_{w} : c
w : S_{iku} : c
w : S_{aru} : c
w : S_{nasaru} : c
w : S_{tou} : c
w : S_{one} : c
w : S_{kuru} : c
w : S_{suru} : c
w : S_{zuru} : c
w : S_{adj} : c
w : S_{nominal} : c
w : S_{layer=core} : c
w : S_{layer=bare} : c
w : S_{layer=middle} : c
w : S_{layer=negated} : c
w : S_{layer=finite} : c
w : S_{layer=closed} : c
w : S_{core} : c
w : S_{bare} : c
w : S_{middle} : c
w : S_{negated} : c
w : S_{finite} : c
w : S_{closed} : c
w : S_{subject=overt} : c
w : S_{subject=dropped} : c
w : S_{overt} : c
w : S_{dropped} : c
w : S_{object=with_o} : c
w : S_{object=without_o} : c
w : S_{with_o} : c
w : S_{without_o} : c
w : S_{dative=open} : c
w : S_{dative=filled} : c
w : S_{open} : c
w : S_{filled} : c
