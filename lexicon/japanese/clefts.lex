# Clefts, and relative clauses with their head inside. Both end in の.

# --- Clefts: each has the term of the plain sentence ---

# 太郎が書いたのは手紙だ. The copula fills the gap (see `predicative`).
の は | のが : (Gap_{sort=?k}\Plainly)\NP_{cleft,sort=?k} : id @ -0.25

# 酒を飲むのは危険だ is no cleft. It says something of drinking, whoever does it.
の は | のが : Dictionary_dropped\NP_{ga,unmarked,fact} : koto @ -0.875

# 太郎が会ったのは公園でだ: what is missing is a modifier of the verb.
の は | のが : ((S_core/S_core)\Plainly)\(Cleft/{Comma?}) : λP _. P @ -0.25

# So every form of the copula has these entries too. A place or a time may leave out its particle.
class predicative(R, f) : NP_{o|ni,marked,topical}\NP_cleft\R_overt : λn P. f(P(n)) @ 0.5
class predicative(R, f) : PP\Cleft\R_overt : λF P. f(P(F)) @ 0.5
class predicative(R, f) : NP_time\Cleft\R_overt : λt P. f(P(ni(t))) @ 0.625
class predicative(R, f) : NP_{phrase,place}\Cleft\R_overt : λn P. f(P(de(n))) @ 0.625

# 走るのは、寒いからだ
の は : Plainly\(Explained/{Comma?}) : λp _. p
から  : Statement\Explained\Na_{core,overt} : because
ため  : Plainly\Explained\Na_{core,overt} : because

# --- Internally headed relatives ---

# 林檎が机の上にあったのを食べた means what 机の上にあった林檎を食べた does.
# The head is the clause's subject, or the object after it.
class head_inside(B) : (Shared\Plainly_overt)\NP_{ga,marked,sort=?k}\B_{sort=?k} : λP n. such(n, P) @ 1
class head_inside(B) : (Gap_o\Before_{ga,marked}\Plainly)\NP_{o,marked,sort=?k}\Before\B_{sort=?k} :
    λP n y. such(n, λx. P(x, y)) @ 0.875
class head_inside(B) : (Gap_o\Plainly_dropped)\NP_{o,marked,sort=?k}\B_{sort=?k} : λP n. such(n, P) @ 1

の を             : head_inside(NP_{o,marked})
ところ を         : head_inside(NP_{o,marked}) @ -1
の が             : head_inside(NP_{ga,marked}) @ 0.5
の に             : head_inside(NP_{ni,marked}) @ 0.5
