from pathlib import Path
from xml.etree import ElementTree

import lambek
import nbclient
import nbformat
import pytest


@pytest.mark.parametrize("view", lambek.VIEWS)
def test_every_view_is_shown(view):
    reading = lambek.parse("john likes mary", "english")[0]
    figure = reading.show(view)
    assert repr(figure).strip() == reading.to_text(view).strip() != ""
    assert reading.to_html(view) in figure._repr_html_()


def test_a_wrong_view_is_told_the_right_ones():
    with pytest.raises(ValueError, match="derivation"):
        lambek.prove("a => a")[0].show("tree")


def test_words_stay_text():
    lexicon = lambek.Lexicon.from_text('"<b>x</b>" : S : "<b>"')
    parse = lambek.parse("<b>x</b>", lexicon)
    chart = lambek.cfg.Grammar.from_text("S -> '<b>'").parse("<b>")
    for value in (parse, parse[0], parse[0].term, lambek.parse("<b>y", lexicon), chart, chart[0]):
        assert "&lt;b&gt;" in value._repr_html_()
        assert "<b>" not in value._repr_html_()
    assert "<b>x</b>" in "".join(ElementTree.fromstring(parse[0].to_svg()).itertext())


def test_the_notebook_runs_and_draws():
    notebook = nbformat.read(Path(__file__).parents[1] / "examples/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    drawn = [output.get("data", {}).get("text/html", "") for output in outputs]
    assert sum("<svg" in html for html in drawn) >= 3
    assert any("∀<i>x</i>" in html for html in drawn)
    assert [output for output in outputs if output.get("name") == "stderr"] == []
