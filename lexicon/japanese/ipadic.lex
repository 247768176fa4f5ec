# The open classes of IPADIC, and guesses for words that it lacks.
# The word list has no case frames, so its verbs take the default ones.
vocabulary ipadic

# The grammar has these as function words, and as nouns or adverbs they would only add false readings.
exclude すべて | 全て | 全員 | みんな | みな | 皆 | ある | あらゆる | 各 | 誰か | 何か | 何も | 一人 | 二人 |
    わけ | はず | よう | せい | おかげ | みたい | らし | まま | ない | なし | いい | かも | しれ | では | でも |
    から | まで | など | だけ | ので | のに | なら | けれど | けれども | あるいは | もしくは | または | もし |
    たち | ます | です | ちがい | ちが | あり | あれ | いる | いた | いて | てい | れい | がい | がいい | かわら

# きたる is spelt 来る too, and would let 来った through.
exclude 来

# These names are far rarer than the phrases that they spell.
exclude 木の下 | 山の上 | 山の中 | 海の中 | 川の上 | 家の前

class godan_k(c)   : any_verb(c, Ku)
class godan_g(c)   : any_verb(c, Gu)
class godan_s(c)   : any_verb(c, Su)
class godan_t(c)   : any_verb(c, Tsu)
class godan_n(c)   : any_verb(c, Nu)
class godan_b(c)   : any_verb(c, Bu)
class godan_m(c)   : any_verb(c, Mu)
class godan_r(c)   : any_verb(c, Ru)
class godan_w(c)   : any_verb(c, U)
class godan_iku(c) : any_verb(c, Iku)
class ichidan(c)   : any_verb(c, Ichidan)
class suru_verb(c) : any_verb(c, Suru)
class zuru_verb(c) : any_verb(c, Zuru)

# 健康 is an adjective, and a noun as well.
class adjectival_noun(c) : na_adjective(c)
class adjectival_noun(c) : noun(c) @ 0.75

class short_verbal_noun(c) : short_noun(c)
class short_verbal_noun(c) : any_verb(c, Suru)

class short_adverbial_noun(c) : short_noun(c)
class short_adverbial_noun(c) : adverb(c) @ 1
class short_adverbial_noun(c) : NP_time : c @ 1

class short_adjectival_noun(c) : na_adjective(c)
class short_adjectival_noun(c) : short_noun(c) @ 0.75

# 午前中, 自動化
class adverbial_suffix(c) : noun_suffix(c)
class adverbial_suffix(c) : inner_after(NP_simple, c) @ 2
class verbal_suffix(c)    : noun_suffix(c)
class verbal_suffix(c)    : derives(NP_simple, Suru, c) @ 1.5
class verbal_suffix(c)    : derives_with(NP_simple, NP_o, Suru, c) @ 1.75

# A loan word can be a noun, a verb with する, or an adjective with な.
class loan_word(c) : noun(c)
class loan_word(c) : any_verb(c, Suru) @ 0.5
class loan_word(c) : na_adjective(c) @ 1.5

guess katakana : loan_word
guess latin    : noun
