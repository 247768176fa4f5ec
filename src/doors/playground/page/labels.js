// The page's words, in English and in Japanese. The engine's messages are in English.

/** @type {Record<string, [string, string] | undefined>} */
const LABELS = {
  tasks: ["Task", "作業"],
  parse: ["Parse", "構文解析"],
  reduce: ["Reduce", "簡約"],
  cfg: ["CFG", "文脈自由文法"],
  eval: ["Model", "モデル"],
  entails: ["Entailment", "含意"],
  language: ["Language", "言語"],
  credits: ["Sources and terms of the bundled data", "同梱データの出典と利用条件"],

  share: ["Copy link", "リンクをコピー"],
  linkIs: ["A link to this exercise:", "この課題へのリンク:"],
  linkCopied: ["The link is on the clipboard.", "リンクをコピーしました。"],
  badLink: ["This link is damaged, or was cut short. Your own work is shown.", "リンクが壊れているか、途中で切れています。自分の作業を表示します。"],
  visiting: ["You are working on a link. Your own work is kept apart.", "リンクの内容を開いています。自分の作業は別に保存されています。"],
  leave: ["Back to my own work", "自分の作業に戻る"],
  unsaved: ["This browser is not keeping your edits.", "このブラウザーには編集内容が保存されません。"],

  work: ["Input and results", "入力と結果"],
  parsePrompt: ["Sentence or sequent", "文またはシーケント"],
  reducePrompt: ["λ-term", "λ項"],
  cfgPrompt: ["Sentence", "文"],
  evalPrompt: ["Sentence to evaluate", "評価する文"],
  entailsPrompt: ["Hypothesis", "仮説"],
  premises: ["Premises, one a line", "前提（1行に1つ）"],
  examples: ["Examples…", "例…"],
  allowEmpty: ["allow empty antecedents", "空の前件を許す"],
  guess: ["guess unknown words", "未知語を推測する"],
  formulas: ["formulas, not sentences", "文ではなく論理式"],
  every: ["every reading", "すべての読み"],
  features: ["all features", "すべての素性"],
  symbols: ["Symbols", "記号"],

  editors: ["Lexicon, grammar and model", "語彙・文法・モデル"],
  lexicon: ["Lexicon", "語彙"],
  bundled: ["Bundled lexicons", "同梱の語彙"],
  grammar: ["Grammar", "文法"],
  grammars: ["Example grammars", "文法の例"],
  model: ["Model", "モデル"],
  reset: ["Reset", "元に戻す"],
  undoReset: ["Undo reset", "編集を復元"],
  line: ["line $1: ", "$1行目: "],
  elsewhere: [" ($1, line $2)", "（$1、$2行目）"],
  limit: ["limit reached: ", "上限に達しました: "],

  loading: ["Loading: $1 of $2 MB", "読み込み中: $1 / $2 MB"],
  working: ["Working…", "処理中…"],
  broken: ["There are errors to mend first.", "先に誤りを直してください。"],
  noParse: ["No parse.", "解析できません。"],
  reading: ["1 reading", "1通りの読み"],
  readings: ["$1 readings", "$1通りの読み"],
  net: ["1 net", "1個の証明網"],
  nets: ["$1 nets", "$1個の証明網"],
  tree: ["1 tree", "1個の構文木"],
  trees: ["$1 trees", "$1個の構文木"],
  infinite: ["infinitely many trees", "無限個の構文木"],
  step: ["1 step", "1ステップ"],
  steps: ["$1 steps", "$1ステップ"],
  allReadings: ["$1 from $2.", "$2から$1。"],
  bestReadings: ["The best $1 from $2; there may be more.", "$2から上位$1。ほかにもあるかもしれません。"],
  allTrees: ["$1.", "$1。"],
  bestTrees: ["The best $1 of $2.", "$2のうち上位$1個。"],
  normalForm: ["The normal form, after $1.", "$1で正規形になります。"],
  guessed: ["guessed: $1", "推測: $1"],
  logprob: ["log probability $1", "対数確率 $1"],
  true: ["true", "真"],
  false: ["false", "偽"],
  "answer.yes": ["Yes: the hypothesis follows.", "はい: 仮説は前提から導かれます。"],
  "answer.no": ["No: its negation follows.", "いいえ: 仮説の否定が導かれます。"],
  "answer.unknown": ["Unknown: the premises leave it open.", "不明: 前提からはどちらとも言えません。"],
  "answer.inconsistent": ["The premises contradict each other.", "前提が矛盾しています。"],
  "answer.undecided": ["Undecided: no answer was found.", "判定できませんでした。"],
  "short.yes": ["yes", "はい"],
  "short.no": ["no", "いいえ"],
  "short.unknown": ["unknown", "不明"],
  "short.inconsistent": ["inconsistent", "矛盾"],
  "short.undecided": ["undecided", "未判定"],

  results: ["Results", "結果"],
  more: ["Show more", "さらに表示"],
  picture: ["Picture", "図"],
  story: ["What to step through", "順にたどる対象"],
  stepNumber: ["Step", "ステップ"],
  stepOf: ["$1 of $2", "$1 / $2"],
  back: ["← Back", "← 戻る"],
  forward: ["Forward →", "進む →"],
  copy: ["Copy LaTeX", "LaTeXをコピー"],
  copied: ["The LaTeX is on the clipboard.", "LaTeXをコピーしました。"],
  notCopied: ["The browser would not let it be copied.", "ブラウザーがコピーを許可しませんでした。"],
  save: ["Save SVG", "SVGを保存"],

  noServer: ["the server does not answer: is `lambek serve` running?", "サーバーが応答しません。`lambek serve` は動いていますか。"],
  tooLarge: ["the text is over the playground's limit of 256 kB", "テキストが上限の256 kBを超えています"],
  noDownload: ["a download failed: check the connection, and press Enter to try again", "読み込みに失敗しました。接続を確かめて、Enterキーで再試行してください"],
  tooDeep: ["limit reached: this is nested more deeply than a browser allows; the lambek command can go deeper", "上限に達しました: 入れ子がブラウザーの限界を超えています。lambekコマンドを使ってください"],
  crashed: ["the engine stopped, perhaps for lack of memory; the lambek command may manage it", "エンジンが停止しました。メモリ不足かもしれません。lambekコマンドを使ってください"],
};

/** The engine's titles and headings. One that is not here stays in English. @type {Record<string, string | undefined>} */
const TITLES = {
  "Words": "語",
  "Proof net": "証明網",
  "The machine's run": "機械の動作",
  "Semantic trip": "意味の巡回",
  "Reduction": "簡約",
  "Natural deduction": "自然演繹",
  "Sequent calculus": "シーケント計算",
  "Complexity profile": "複雑さの推移",
  "Dependencies": "係り受け",
  "Costs": "コスト",
  "Logical form": "論理形式",
  "Witnesses and counterexamples": "証拠と反例",
  "A model where it is true": "仮説が真になるモデル",
  "A model where it is false": "仮説が偽になるモデル",
  "For a TPTP prover": "TPTP形式",
  "For an SMT solver": "SMT-LIB形式",
  "Formulas": "論理式",
  "Proof": "証明",
  "CYK chart": "CYK表",
  "Posteriors": "事後確率",
  "Chomsky normal form": "チョムスキー標準形",
  "word": "語",
  "type": "型",
  "term": "項",
  "sentence": "文",
  "reading": "読み",
  "formula": "論理式",
  "posterior": "事後確率",
  "symbol": "記号",
  "span": "範囲",
  "words": "語",
  "cost of": "項目",
  "from": "出所",
  "this": "この読み",
  "move": "操作",
  "words left": "残りの語",
  "link": "リンク",
  "bound": "束縛",
  "at": "位置",
  "step": "ステップ",
  "term so far": "ここまでの項",
};

const isJapanese = () => document.documentElement.lang === "ja";

/**
 * A label, with values in place of $1 and $2. Text that is no label's key stands for itself.
 * @type {(key: string, ...values: (string | number)[]) => string}
 */
export function say(key, ...values) {
  const text = Object.hasOwn(LABELS, key) ? LABELS[key]?.[Number(isJapanese())] : undefined;
  return text?.replace(/\$(\d)/g, (_, number) => String(values[number - 1])) ?? key;
}

/** @type {(count: string | number, unit: string) => string} */
export const counted = (count, unit) => (String(count) === "1" ? say(unit) : say(`${unit}s`, count));

/** @type {(english: string) => string} */
export const title = (english) => (isJapanese() && Object.hasOwn(TITLES, english) ? TITLES[english] : undefined) ?? english;

/** @param {string} language */
export function relabel(language) {
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-label]")) element.textContent = say(element.getAttribute("data-label") ?? "");
  for (const element of document.querySelectorAll("[data-name]")) element.ariaLabel = say(element.getAttribute("data-name") ?? "");
}
