import doctest
import itertools
import json
import math
import subprocess
import sys
from pathlib import Path

import lambek
import pytest
from lambek import Lexicon, Limits, Parser, Term

SMALL = "john : NP : j\nwalks : NP\\S : walk\n"


def attachments(modifiers):
    """A sequent with the Catalan number of readings."""
    return ", ".join(["n"] + ["(n\\n)/n", "n"] * modifiers) + " => n"


def test_the_docstrings_hold():
    modules = [module for name, module in sys.modules.items() if name.split(".")[0] == "lambek"]
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) >= 8


def test_the_manual_holds(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")
    examples = doctest.DocTestParser().get_doctest(text.replace("```", ""), {}, "manual", None, 0)
    result = doctest.DocTestRunner().run(examples)
    assert (result.failed, result.attempted > 10) == (0, True)


def test_japanese_is_the_default():
    sentence = "太郎が手紙を書く"
    reading = lambek.parse(sentence).best
    assert reading.term == Term("kaku(tegami, taro)")
    assert "".join(sentence[slice(*word.span)] for word in reading.words) == sentence
    assert [word.head for word in reading.words].count(None) == 1


def test_a_reading_has_the_fields_of_the_command():
    arguments = ["parse", "--lexicon", "english", "--format", "json", "everyone likes someone"]
    printed = subprocess.check_output([sys.executable, "-m", "lambek", *arguments])
    readings = lambek.parse(arguments[-1], "english")
    assert [reading.to_dict() for reading in readings] == json.loads(printed)["readings"]


def test_a_sentence_may_be_a_list_of_words():
    assert lambek.parse(["john", "walks"], "english").best.term == Term("walk(j)")


def test_a_reading_has_its_net():
    reading = lambek.prove("a, a\\b => b")[0]
    assert (reading.links, reading.profile, reading.weight) == ([(0, 3), (1, 2)], [1, 2, 0], 0)
    assert [word.type for word in reading.words] == ["a", "a\\b"]


def test_counts_are_exact_and_readings_are_lazy():
    parse = lambek.prove(attachments(40))
    assert parse.nets == math.comb(80, 40) // 41 > 2**64
    first = list(itertools.islice(parse, 5))
    assert len({reading.term for reading in first}) == 5
    assert parse[:5] == first
    assert parse[3] is first[3]


def test_readings_are_indexed_as_a_list_is():
    parse = lambek.prove(attachments(3))
    readings = list(parse)
    assert len(readings) == 5
    assert (parse[-1], parse[1:4:2], parse[::-1]) == (readings[-1], readings[1:4:2], readings[::-1])
    with pytest.raises(IndexError, match="has 5 readings"):
        parse[5]


def test_no_parse_is_an_answer_with_reasons():
    parse = lambek.parse("walks john", "english")
    assert (bool(parse), parse.nets, list(parse), parse.best) == (False, 0, [], None)
    assert parse.why()[0].cause == "word-order"
    (unknown,) = lambek.parse("john wlaks", "english").why()
    assert (unknown.cause, unknown.location.column) == ("unknown-word", 6)
    assert "walks" in unknown.hint


def test_options_reach_the_engine():
    assert "allow_empty=True" in lambek.prove("b/(a/a) => b").why()[0].hint
    assert lambek.prove("b/(a/a) => b", allow_empty=True).nets == 1
    assert lambek.prove(attachments(4), table=False).nets == 14
    assert str(Parser(Lexicon.from_text(SMALL), goal="NP").parse("john")[0]) == "j"


def test_malformed_text_is_an_exception_with_its_place():
    with pytest.raises(lambek.InputError) as caught:
        Lexicon.from_text(SMALL + "runs : NP\\S : (run\n")
    location = caught.value.diagnostics[0].location
    assert (location.line, location.column) == (3, 15)
    assert "^" in str(caught.value)
    assert isinstance(caught.value, ValueError)
    with pytest.raises(lambek.InputError, match="english"):
        Lexicon("englsh")
    with pytest.raises(lambek.InputError, match="missing"):
        Lexicon(Path("missing.lex"))
    with pytest.raises(ValueError, match="from_text"):
        Lexicon(SMALL)


def test_a_limit_is_an_exception_and_never_no_parse():
    with pytest.raises(lambek.LimitError, match=r"Limits\(size=") as caught:
        lambek.prove(attachments(30), limits=Limits(size=100))
    assert caught.value.limit == lambek.Limit("size", 100)


def test_readings_that_stop_at_a_limit_never_seem_to_have_ended():
    lexicon = Lexicon.from_text("goal n\nx : n : c\nof : (n\\n)/n : λa b. c")
    parse = Parser(lexicon, limits=Limits(budget=3)).parse("x" + " of x" * 5)
    for _ in range(2):
        with pytest.raises(lambek.LimitError, match="budget"):
            list(parse)
    assert str(parse[0]) == "c"


@pytest.mark.parametrize("wrong", [{"seconds": 0}, {"seconds": math.nan}, {"size": -1}])
def test_limits_are_checked(wrong):
    with pytest.raises(ValueError, match="must be"):
        Limits(**wrong)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "shift_jis", "euc-jp"])
def test_files_are_read_as_the_command_reads_them(tmp_path, monkeypatch, encoding):
    monkeypatch.chdir(tmp_path)
    text = "太郎 : NP : taro\r\n走る : NP\\S : hashiru\r\n"
    Path("語彙.lex").write_bytes(text.encode(encoding))
    assert str(lambek.parse("太郎 走る", "語彙")[0]) == "hashiru(taro)"
    assert lambek.read_text("語彙.lex").split() == text.split()


def test_a_file_is_read_again_after_an_edit(tmp_path):
    path = tmp_path / "small.lex"
    path.write_text(SMALL)
    before = Parser(path)
    path.write_text(SMALL.replace(": j", ": john"))
    assert str(lambek.parse("john walks", path)[0]) == "walk(john)"
    assert str(before.parse("john walks")[0]) == "walk(j)"


def test_entries_and_checks():
    (entry,) = Lexicon.from_text(SMALL).look_up("walks")
    assert (entry.type, entry.term, entry.location.line) == ("NP\\S", Term("walk"), 2)
    check = lambek.Check.of_text(SMALL + "runs : NP\\S : (run\n")
    assert (check.entries, check.problems[0].severity) == (2, "error")


def test_the_command_is_installed():
    command = Path(sys.executable).with_name("lambek")
    run = {"input": "john walks\nwalks john\n", "capture_output": True, "encoding": "utf-8"}
    done = subprocess.run([command, "parse", "--lexicon", "english"], **run)
    assert (done.returncode, "walk(j)" in done.stdout) == (1, True)
    assert subprocess.run([command, "--no-such-flag"], **run).returncode == 2
    assert lambek.__version__ in subprocess.run([command, "--version"], **run).stdout
