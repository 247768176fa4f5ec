# Characters that mean something in SVG, HTML, DOT or LaTeX.
"<b>&\"_%$\\x" : NP_{a_b,%$&<^~} : "</svg>&\"_%$\\{}#^~"
runs : NP\S : λx_1' 人. run_fast(x_1', 人)
