# Free word order in Japanese: argument sets, dropped arguments, and adverbs at any position.
# Try: 手紙を太郎が書く
# Try: 花子にすぐ手紙を送る
# Try: 太郎が書く手紙を花子に送る
feature case = nc | ga | o | ni
goal S

太郎 : NP_nc : taro
花子 : NP_nc : hanako
手紙 : NP_nc : tegami

が : NP_nc\NP_ga : id
を : NP_nc\NP_o  : id
に : NP_nc\NP_ni : id

# A set takes its members in any order. One that is marked ? may be left out, and then means pro.
書く : {NP_o, NP_ga}\S            : λx y. kaku(x, y)
送る : {NP_o?, NP_ni?, NP_ga?}\S : λx y z. okuru(x, y, z)

# In a relative clause, the noun is one of the verb's arguments.
書く : NP_ga\(NP_nc/NP_nc) : λy n. such(n, λx. kaku(x, y))

# V is the rest of the clause, however many arguments it still lacks.
var V = S | NP\S | NP\NP\S | NP\NP\NP\S
すぐ : V/V : λP. lift_V(sugu, P)
