# Clauses that run on into the next with no conjunction, as they do in writing.
# clauses.lex has the continuative with its comma.

# 春に始まり秋まで続いた, 丘にあり海に面する町
class i_row(row) : S_{row,stem}\(Clause_{core,dropped}/Clause) : and @ 3
class i_row(row) : (Shared\S_{row,stem,overt})\Manner : λP Q x. P(x) ∧ Q(x) @ 2.75

# An ichidan continuative has no ending, so the auxiliary or a particle is the conjunction.
# The next clause must begin with a complement, or 食べられない would be two clauses.
class running(A, f) : A\(((NP_ga\Clause_{core,overt})/(Complement\Shared\Clause))/Complement) :
    λP y Q x. f(P, x) ∧ Q(y, x)
class running(A, f) : A\((Clause_{core,dropped}/(Complement\Clause))/Complement) : λP y Q. f(P, pro) ∧ Q(y)

# 町に指定され今も残る. A verbal noun or a modifier is a safe beginning too.
class running(A, f) : A\((NP_ga\Clause_{sstem,core,overt})/(Shared\Clause)) : λP Q x. f(P, x) ∧ Q(x)
class running(A, f) : A\(((NP_ga\Clause_{core,overt})/(Shared\Clause))/PP) : λP F Q x. f(P, x) ∧ F(Q(x))
class running(A, f) : A\((Clause_{core,dropped}/Clause)/PP) : λP F q. f(P, pro) ∧ F(q)

れ : running(Gap_o\Shared\Passive, λP x. P(x, pro)) @ 2.5
れ : running(Gap_o\S_{vo_r,dropped}, λP x. P(x)) @ 2.75
せ : running(Shared\Causative, λP x. cause(P(pro), x)) @ 2.75

# 記号と呼ばれ国が定める
れ : S_{vo_r,dropped}\((Clause_{core,overt}/(NP_ga\Clause))/NP_{ga,spoken}) : λp x Q. p ∧ Q(x) @ 3

# 資格が認められ主体となる
れ : (Gap_o\Shared\Passive)\NP_{ga,spoken}\((Clause_core/(Complement\Clause))/Complement) :
    λP x y Q. P(x, pro) ∧ Q(y) @ 2.75

# 窓を開け外に出る
type Transitive = NP_o\Shared\S_{one,cont,core}
を : NP_phrase\((((NP_ga\Clause_{core,overt})/(NP_{ni|to}\Shared\Clause))/NP_{ni|to,spoken})/Transitive) :
    λy P z Q x. P(y, x) ∧ Q(z, x) @ 2
を : NP_phrase\(((Clause_{core,dropped}/(Complement\Clause))/Complement)/Transitive) :
    λy P z Q. P(y, pro) ∧ Q(z) @ 3

# 計画を作成し実行する: the two share their object.
し : (Gap_o\Suru_dropped)\((NP_o\Clause_{sstem,core,dropped})/(NP_o\Clause)) : λP Q y. P(y) ∧ Q(y) @ 1.75
し : (Gap_o\Shared\Suru_overt)\((NP_o\NP_ga\Clause_{sstem,core})/(NP_o\Shared\Clause)) :
    λP Q y x. P(y, x) ∧ Q(y, x) @ 2

# 東京を拠点とし海外に進出する
と し : NP_phrase\NP_o\(Reach_core/Reach) : λy x P. lift_Reach(and(suru(x, y, pro)), P) @ 2.5

に し : NP_phrase\NP_{o,spoken}\(Reach_core/Reach) : λy x P. lift_Reach(and(suru(x, y, pro)), P) @ 3

# 東京で創業、翌年に上場した: a comma stands for し.
、 | "," : Suru_core\(Clause_finite/Clause) : and @ 2.5
、 | "," : (Shared\Suru_{core,overt})\((NP_ga\Clause_finite)/(Shared\Clause)) : λP Q x. P(x) ∧ Q(x) @ 2.5
