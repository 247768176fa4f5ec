# Dates, durations and units.

# A date, a duration or a number of times counts nothing.
class measure(c) : Num\Word : c @ 0.5
class measure(c) : Num\NP_time : c
class measure(c) : Num\(NP_time/NP_time) : λk. compound(c(k)) @ 0.25
class measure(c) : Num\(Head/NP_compound) : λk. compound(c(k)) @ 1.5
class measure(c) : inner_after(Num, λk. amount(c(k))) @ 1

年                 : measure(nen)
年間               : measure(nenkan)
月                 : measure(gatsu)
ヶ月 | か月 | カ月 : measure(kagetsu)
日                 : measure(nichi)
時                 : measure(ji)
時間               : measure(jikan)
分                 : measure(fun)
歳 | 才            : measure(sai)
回                 : measure(kai)
度                 : measure(do)
円                 : measure(en)
"%"                : measure(paasento)
第                 : Word/Num : dai @ 1
第                 : (Head/NP_compound)/Num : λk. compound(dai(k)) @ 2
目                 : NP_phrase\Phrase : nth @ 3
