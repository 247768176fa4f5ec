// What each task starts with. The sentences to parse come with the lexicons.

export const TERMS = [
  "(λP Q. ∀x. P(x) → Q(x))(student)(λy. walk(y))",
  "(λP. P(john))(λx. walk(x))",
  "(λx y. like(x, y))(y)",
  "(λm n f x. m(f, n(f, x)))(λf x. f(x))(λf x. f(f(x)))",
  "fst(⟨a, b⟩)",
];

export const GRAMMARS = [
  {
    name: "stars",
    text: `S  -> NP VP [1.0]
VP -> V NP [0.7] | VP PP [0.3]
NP -> NP PP [0.2] | 'we' [0.3] | 'stars' [0.3] | 'telescopes' [0.2]
PP -> 'with' NP [1.0]
V  -> 'saw' [1.0]
`,
    examples: ["we saw stars with telescopes", "we saw stars"],
  },
  {
    name: "hiroshi",
    text: `S  -> PP VP
PP -> NP P
NP -> VP NP | '薬' | '病院' | 'ヒロシ'
VP -> PP VP | '飲んだ' | 'もらった'
P  -> 'が' | 'で' | 'を'
`,
    examples: ["ヒロシが病院でもらった薬を飲んだ"],
  },
];

/**
 * For the lexicons that have them: a model with sentences to evaluate in it, and problems, each of
 * which is premises and then a hypothesis.
 * @type {Record<string, {model: string, claims: string[], problems: string[][]} | undefined>}
 */
export const LOGIC = {
  english: {
    model: `j => john
m => mary
person => {john, mary}
student => {john, mary}
walk => {john}
like => {(john, mary), (mary, john)}
`,
    claims: ["everyone likes someone", "every student walks", "john likes mary"],
    problems: [
      ["every student walks", "a student likes mary", "someone walks"],
      ["john likes mary", "mary likes john"],
    ],
  },
  japanese: {
    model: `# A verb is true of events, and a case relates an event to a participant.
太郎 => t
花子 => h
学生 => {t, h}
走る => {e1}
ga => {(e1, t)}
nonpast => {e1}
`,
    claims: ["すべての学生が走る", "太郎が走る", "学生が走らない"],
    problems: [
      ["すべての学生が走る", "太郎は学生だ", "太郎が走る"],
      ["太郎が手紙を書いた", "太郎が手紙を読んだ"],
    ],
  },
};
