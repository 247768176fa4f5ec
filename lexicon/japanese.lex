# Japanese in the style of Bekki (2010), with a wide vocabulary.
# Try: 猫が魚を食べなかったらしい
# Try: 手紙を太郎が書く
# Try: すべての学生が本を読んだ
# Try: 花子が書いた手紙が太郎に読まれた
include "japanese/grammar.lex"
include "japanese/ipadic.lex"

# Learnt costs put the likeliest reading first. They add no reading and remove none.
model japanese

# Words of your own need one line each, such as:
#   ググ : transitive(guguru, Ru)
#   圏論 : noun(kenron)
