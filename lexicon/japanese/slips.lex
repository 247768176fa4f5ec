# The words that a learner writes for each other.
# When a sentence has no parse, these are left out, put in, or exchanged within a line, to find where
# it goes wrong. An exchange is likelier in a short line, and for an early word of it.

# Particles
confusable の | を | が | に | は | で | と | も | から | へ

# The wrong form of a verb
confusable く | き | い | か | け | こ
confusable ぐ | ぎ | い | が | げ | ご
confusable す | し | さ | せ | そ
confusable つ | ち | っ | た | て | と
confusable ぬ | に | ん | な | ね | の
confusable ぶ | び | ん | ば | べ | ぼ
confusable む | み | ん | ま | め | も
confusable る | り | っ | ら | れ | ろ | よ
confusable う | い | っ | わ | え | お

# The right form, of the wrong class
confusable る | う | す | く | む | つ | ぶ | ぐ | ぬ | っ | い | ん
confusable っ | い | ん | し | り | き | み | ち | び | ぎ | に
confusable ら | わ | さ | か | ま | ば
confusable れ | え | せ | け | め | べ | げ
confusable ろ | お | そ | こ | ぼ | ご | よ

# Adjectives and the copula
confusable い | な | く | だ | かっ | だっ | けれ

# A word of a line of two may change along with the word before it: 読みた for 読んだ.
confusable た | だ
confusable て | で

# These may be one too many.
confusable ます | です
