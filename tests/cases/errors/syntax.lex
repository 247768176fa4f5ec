# Each bad line is under a comment with the text that is underlined, and the message.
feature case = nc | ga | o
feature form = stem | term
feature mood = term | imp

#! \ :: `\` after `/` is ambiguous, and needs brackets
a : S/NP\S : a
#! ( :: this `(` is never closed
b : (NP\S : b
#! gaa :: undeclared feature value `gaa` :: did you mean `ga`?
c : NP_gaa : c
#! cas :: undeclared feature `cas` :: did you mean `case`?
d : NP_{cas=?c} : d
#! stem :: `stem` is not a value of `case`
e : NP_{case=stem} : e
#! term :: `term` could be a value of `form` or of `mood`
f : S_term : f
#! ga|stem :: `ga|stem` mixes the values of different features
g : NP_{ga|stem} : g
#! ?c :: a variable needs the name of its feature
h : NP_{?c} : h
#! NP_{case=?x}\S_{form=?x} :: `?x` is used for `case` and `form`, which have no value in common
i : NP_{case=?x}\S_{form=?x} : i
#! ({NP, NP}\S) :: an argument set can only be one of an entry's own arguments
j : S/({NP, NP}\S) : j
#! {NP} :: an argument set must be the argument of a slash
k : {NP} : k
#!  :: the entry has no term
l : NP\S
#! ) :: expected a term, found `)`
m : NP : f(a, )
#! ⊓ :: `⊓` lifts over the entry's only type variable, but it has 0
n : (S\S)/S : λp q. q ⊓ p
#! lift_T2 :: `T2` is not a type variable of this entry
o : T1/T1 : λP. lift_T2(o, P)
#! heavy :: expected a weight after `@`
p : NP : p @ heavy
#! gaol S :: this line is neither an entry nor a declaration :: did you mean `goal`?
gaol S
class verb(c) : NP\S : c
#! vreb :: undeclared class `vreb` :: did you mean `verb`?
q : vreb(q)
#! verb :: the class `verb(c)` takes 1, but is given 2
r : verb(r, s)
#! loop :: the class `loop` is defined by itself: loop → loop
class loop(c) : loop(c)
s : loop(s)
#! A :: `A` is defined by itself: A → A
type A = A/NP
#! case :: the feature `case` is declared twice
feature case = ni
#! ipadik :: there is no vocabulary `ipadik`
vocabulary ipadik
#! caes :: `caes` is neither a feature nor a value
bookkeeping caes
#! wo :: `wo` is not a value of `case`
bookkeeping case = wo
#! (S↑N)↑N :: this type would have two holes
holes : (S↑N)↑N : a
#! S↓N :: `↓` fills a hole, but the type on its left has none
unholed : S↓N : a
#! ^S :: `^` leaves a hole empty, but this type has none
bridged : ^S : a
#! ↓ :: `↓` after `↑` is ambiguous, and needs brackets
arrows : S↑N↓S : a
#! {ˇN, N} :: a member of an argument set cannot have a hole
members : {ˇN, N}\S : a
#! rang :: the type `S↑N` has a hole, but `rang` marks none
rang : S↑N : a
#! … up :: `… up` needs a word on each side of its hole
… up : S↑N : a
#! a … b … c :: `a … b … c` marks more than one hole
a … b … c : S↑N : a
#! S↑N :: a goal cannot have a hole
goal S↑N
