# The wide vocabulary, and guesses for words that it lacks.
vocabulary ipadic
include "kana.lex"

# The grammar has these as function words, and as nouns or adverbs they would only add false readings.
exclude すべて | 全て | 全員 | みんな | みな | 皆 | ある | あらゆる | 各 | 誰か | 何か | 何も | 一人 | 二人 |
    わけ | はず | よう | せい | おかげ | みたい | らし | まま | ない | なし | いい | かも | しれ | では | でも |
    から | まで | など | だけ | ので | のに | なら | けれど | けれども | あるいは | もしくは | または | もし |
    たち | ます | です | ちがい | ちが | あり | あれ | いる | いた | いて | てい | れい | がい | がいい | かわら

# 強いる in kana would let 優しいた and 楽しいない through.
exclude しい

# Spellings that begin with kana where a particle would be: 一冊も本を読まない.
exclude も本 | も写 | も造 | が床 | が然 | が解 | と列 | と殺 | と絶 | と腹 | は種 | の太

# きたる is spelt 来る too, and would let 来った through.
exclude 来

# These names and idioms are far rarer than the phrases that they spell.
exclude 木の下 | 山の上 | 山の中 | 海の中 | 川の上 | 家の前 | 雲の上 | 雪の下 | 滝の上 | 目の下 | 腹の中 |
    尾の上 | 袖の下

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

# The list gives a verb its case frames. One that it marks as rare costs more.
class framed_godan_k(c, F)   : F(c, Ku)
class framed_godan_g(c, F)   : F(c, Gu)
class framed_godan_s(c, F)   : F(c, Su)
class framed_godan_t(c, F)   : F(c, Tsu)
class framed_godan_n(c, F)   : F(c, Nu)
class framed_godan_b(c, F)   : F(c, Bu)
class framed_godan_m(c, F)   : F(c, Mu)
class framed_godan_r(c, F)   : F(c, Ru)
class framed_godan_w(c, F)   : F(c, U)
class framed_godan_iku(c, F) : F(c, Iku)
class framed_ichidan(c, F)   : F(c, Ichidan)
class framed_suru_verb(c, F) : F(c, Suru)
class framed_zuru_verb(c, F) : F(c, Zuru)

class frame_unknown(c, R)  : any_verb(c, R)
class frame_vi(c, R)       : intransitive(c, R)
class frame_vi_ni(c, R)    : locative(c, R)
class frame_vt(c, R)       : transitive(c, R)
class frame_vt_ni(c, R)    : ditransitive(c, R)
class frame_vt_to(c, R)    : thinking(c, R)
class frame_vt_ni_to(c, R) : saying(c, R)
class frame_path(c, R)     : along(c, R)
class frame_o(c, R)        : with_object(c, R) @ 0.125
class frame_rare_o(c, R)   : frame_o(c, R) @ 1
class frame_to(c, R)       : needs(NP_to, R_{core,without_o}, c) @ 1
class frame_rare_to(c, R)  : perhaps_with_to(c, R) @ 0.5

# The list gives a noun its sorts, which are finer than the grammar's. An organisation acts as people do.
values sort_person, sort_person_name = human
values sort_organisation, sort_organisation_name = human | place | thing
values sort_place, sort_place_name = place
values sort_animal = animal
values sort_food, sort_plant, sort_plant_part = food | thing
values sort_vehicle = vehicle
values sort_artefact = thing | print | machine
values sort_natural, sort_body = food | place | thing
values sort_clothing = thing | clothing
values sort_money, sort_shape, sort_colour = thing
values sort_time = moment
values sort_abstract = thing | print | fact
values sort_quantity, sort_other_name, sort_unknown = determinate

class sorted_noun(c, k)              : noun_of(c, k)
class sorted_short_noun(c, k)        : chance_noun_of(c, k)
class sorted_pronoun(c, k)           : pronoun_of(c, k)
class sorted_verbal_noun(c, k)       : noun_of(c, k)
class sorted_verbal_noun(c, k)       : action(c)
class framed_verbal_noun(c, F)       : F(c, Suru)
class sorted_short_verbal_noun(c, k) : chance_noun_of(c, k)
class framed_short_verbal_noun(c, F) : F(c, Suru)

# 健康 is an adjective, and a noun as well.
class adjectival_noun(c) : na_adjective(c)
class adjectival_noun(c) : noun(c) @ 0.75

class short_verbal_noun(c) : chance_noun_of(c, thing | fact)
class short_verbal_noun(c) : any_verb(c, Suru)

class short_adverbial_noun(c) : short_noun(c)
class short_adverbial_noun(c) : adverb(c) @ 1
class short_adverbial_noun(c) : NP_time : c @ 1

class short_adjectival_noun(c) : na_adjective(c)
class short_adjectival_noun(c) : chance_noun_of(c, thing | fact) @ 0.75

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

class sorted_loan_word(c, k) : noun_of(c, k)
class sorted_loan_word(c, k) : any_verb(c, Suru) @ 0.5
class sorted_loan_word(c, k) : na_adjective(c) @ 1.5

# Any slip of the pen is a string of kanji or kana too, so these cost more than any listed word.
class unlisted(c)      : noun(c) @ 2.5
class unlisted_name(c) : Word : c @ 6

guess katakana    : loan_word
guess latin       : noun
guess latin_words : noun
guess kanji       : unlisted
guess symbols     : unlisted
guess hiragana    : unlisted_name
