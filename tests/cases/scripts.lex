# Hangul, IPA and Japanese, each of which needs a font of its own.
철수가 : NP : 철수
"ʃə̃ŋɡʷa" : NP : ʃəŋ
見る : NP\NP\S : λx y. miru(x, y)
