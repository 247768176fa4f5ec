# The words that a learner writes for each other. When a sentence has no parse, these are left out,
# put in, or exchanged within their line, to find where it goes wrong. The earlier are tried first.

# Particles
confusable が | を | に | で | の | は | と | へ | も | から

# The endings of verbs and adjectives
confusable い | っ | ん | し | き | ぎ | ち | に | び | み | り | る | く | ぐ | す | つ | ぬ | ぶ | む | う |
    か | が | さ | た | な | ば | ま | ら | わ | け | げ | せ | て | ね | べ | め | れ | え |
    こ | ご | そ | と | の | ぼ | も | ろ | お | よ | かっ | けれ | だっ

# What follows them, and the copula
confusable た | だ | て | で | な | ます | です
