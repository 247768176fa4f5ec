# Common verbs as they are written in kana, where the stem is one character. The vocabulary has the longer ones.
# One kana is in most sentences by chance, so these need an argument with its particle.

class kana_transitive(c, R)   : needs(NP_o, R_{core,with_o}, c) @ 2
class kana_transitive(c, R)   : NP_{ga,marked}\R_{core,overt,with_o} : c(pro) @ 3
class kana_intransitive(c, R) : NP_{ga,spoken}\R_{core,overt,without_o} : c @ 2.25
class kana_locative(c, R)     : kana_intransitive(c, R_open)
class kana_locative(c, R)     : needs(NP_{ni,spoken}, R_{core,without_o}, c) @ 2

も : kana_transitive(motsu, Tsu)
ま : kana_transitive(matsu, Tsu)
う : kana_transitive(utsu, Tsu)
お : kana_transitive(oku, Ku)
か : kana_transitive(kaku, Ku)
き : kana_transitive(kiku, Ku)
は : kana_transitive(haku, Ku)
ふ : kana_transitive(fuku, Ku)
や : kana_transitive(yaku, Ku)
つ : kana_transitive(tsugu, Gu)
ぬ : kana_transitive(nugu, Gu)
こ : kana_transitive(kogu, Gu)
な : kana_transitive(nasu, Su)
さ : kana_transitive(sasu, Su)
だ : kana_transitive(dasu, Su)
お : kana_transitive(osu, Su)
け : kana_transitive(kesu, Su)
よ : kana_transitive(yobu, Bu)
よ : kana_transitive(yomu, Mu)
の : kana_transitive(nomu, Mu)
か : kana_transitive(kamu, Mu)
ふ : kana_transitive(fumu, Mu)
く : kana_transitive(kumu, Mu)
か : kana_transitive(kau, U)
す : kana_transitive(suu, U)
う : kana_transitive(uru, Ru)
き : kana_transitive(kiru, Ru)
け : kana_transitive(keru, Ru)
ぬ : kana_transitive(nuru, Ru)
は : kana_transitive(haru, Ru)

な : kana_intransitive(naku, Ku)
さ : kana_intransitive(saku, Ku)
と : kana_intransitive(tobu, Bu)
ふ : kana_intransitive(furu, Ru)
ね : kana_intransitive(neru, Ichidan)

あ : kana_locative(au, U)
の : kana_locative(noru, Ru)
す : kana_locative(sumu, Mu)
た : kana_locative(tatsu, Tsu)
