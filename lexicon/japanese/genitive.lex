# の between two nouns, and as the mark of a subject.

の : NP_owner\Modifier : λx _ n. of(x, n) @ 0.5
の : PP\Modifier : λF _ n. F(n) @ 0.75

# これは私のだ
の : NP_owner\NP_phrase : λx. of(x, mono) @ 3

# 太郎の書いた本: in a clause before a noun, の can mark the subject.
の : NP_{phrase,active}\(Phrase/(NP_ga\Phrase)) : λx R. R(x) @ 1
の : NP_{phrase,inert}\(Phrase/(NP_ga\Phrase)) : λx R. R(x) @ 1.75
の : NP_phrase\Genitive : id

# 枝のない木, 背の高い人
い : (NP_ga\I_overt)\Genitive\Modifier : λP x _ n. where(n, P(x)) @ 2.75

# 時間の許す限り
限り | かぎり : (NP_ga\Plainly)\Genitive\((Reach_core/Reach)/{Comma?}) : λP x _ Q. lift_Reach(as_long_as(P(x)), Q) @ 1
