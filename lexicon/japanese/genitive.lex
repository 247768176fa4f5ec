# の between two nouns, and as the mark of a subject.

の : NP_owner\Modifier : λx _ n. of(x, n) @ 0.5
の : PP\Modifier : λF _ n. F(n) @ 0.75

# これは私のだ
の : NP_owner\NP_phrase : λx. of(x, mono) @ 3

# 太郎の書いた本: in a clause before a noun, の can mark the subject.
の : NP_phrase\(Phrase/(NP_ga\Phrase)) : λx R. R(x) @ 1
の : NP_phrase\Genitive : id
