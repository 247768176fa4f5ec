# What a lexicon that includes this grammar shares with it.
# Any other class or feature that such a lexicon declares is its own, even if the grammar has one of that name.

# Its line for one of these features is the same feature.
open case, class, dative, form, layer, object, presence, subject

# Its lines for one of these classes give entries to all the words of that class.
open a_row, adjectival_noun, adjective, adjunct, adnominal_postposition, adverb, adverbial_noun, adverbial_suffix,
    after_cont, after_te, allows, allows_ni, allows_with_ni, along, ambitransitive, any_verb, attempt, attribute,
    auxiliary, both, case, causative, classifier, conjunction, connective, content_noun, controlled, copula, dative,
    deciding, degree_adverb, derives, derives_with, derives_with_two, determiner, ditransitive, do, e_row,
    embedded_question, ending, existing, favour, final_copula, finite, floating, focus, frame, genitive_relative,
    godan_b, godan_g, godan_iku, godan_k, godan_m, godan_n, godan_r, godan_s, godan_t, godan_w, i_row, ichidan,
    imperative, inner, inner_after, inner_to, interjection, intransitive, joining, knowing, linking, loan_word,
    locative, make, manner, measure, mimetic, modal, motion, moving, na_adjective, needs, negative_adverb,
    negative_float, nominal_modal, nominative_object, noun, noun_suffix, number, o_row, of_a_part, outer, outer_after,
    postposition, potential, predicative, prefix, pronoun, quantifying, quantifying_word, question, receive,
    relational, relative, saying, scoping, scoping_word, second_verb, sentence_adverb, sharing, short_adjectival_noun,
    short_adverbial_noun, short_noun, short_verbal_noun, stative, subject, subordinate, suffix, suru_verb, thinking,
    tough, transitive, u_row, valent_ending, verbal_noun, verbal_suffix, wanting, zuru_verb
