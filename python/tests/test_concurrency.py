import math
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager

import lambek
import pytest
from dask.distributed import Client, LocalCluster
from lambek import Limits, Parser

SENTENCES = ["john walks", "walks john", "everyone likes someone", "john flies"] * 5
# Without the table, these 10^21 nets are counted one by one.
ENDLESS = ", ".join(["n"] + ["(n\\n)/n", "n"] * 40) + " => n"
PATIENT = Limits(seconds=math.inf, size=2**40, budget=2**60)


def meanings(parses):
    return [(parse.nets, [reading.term for reading in parse]) for parse in parses]


@pytest.fixture
def parser(tmp_path):
    """Its files are gone, as they would be on another machine."""
    files = {
        tmp_path / "main.lex": 'include english\ninclude "more.lex"\n',
        tmp_path / "more.lex": "flies : NP\\S : fly\n",
    }
    for path, text in files.items():
        path.write_text(text)
    parser = Parser(tmp_path / "main.lex")
    for path in files:
        path.unlink()
    return parser


@contextmanager
def interrupted():
    """Presses Ctrl-C from another thread, which cannot run unless the GIL is released."""
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):  # noqa: PT012
        timer.start()
        yield
    timer.join()


def test_other_threads_run_during_a_parse():
    ticks, done = [], threading.Event()

    def tick():
        while not done.wait(0.01):
            ticks.append(None)

    thread = threading.Thread(target=tick)
    thread.start()
    with pytest.raises(lambek.LimitError):
        lambek.prove(ENDLESS, table=False, limits=Limits(seconds=1, size=2**40))
    during = len(ticks)
    done.set()
    thread.join()
    assert during > 5


def test_ctrl_c_stops_a_proof():
    with interrupted():
        lambek.prove(ENDLESS, table=False, limits=PATIENT)


def test_readings_are_whole_after_ctrl_c():
    lexicon = lambek.Lexicon.from_text("goal n\nx : n : c\nof : (n\\n)/n : λa b. c")
    parse = Parser(lexicon, limits=PATIENT).parse("x" + " of x" * 30)
    for _ in range(2):
        with interrupted():
            list(parse)
    assert str(parse[0]) == "c"


def test_ctrl_c_stops_the_command():
    command = [sys.executable, "-m", "lambek", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            assert b"http://" in server.stdout.readline()
            server.send_signal(signal.SIGINT)
            assert server.wait(60) == -signal.SIGINT
        finally:
            server.kill()


def test_threads_share_a_parser_and_a_parse(parser):
    parse = lambek.prove(", ".join(["n"] + ["(n\\n)/n", "n"] * 7) + " => n")
    with ThreadPoolExecutor(4) as pool:
        assert meanings(pool.map(parser.parse, SENTENCES)) == meanings(map(parser.parse, SENTENCES))
        lists = list(pool.map(list, [parse] * 4))
    assert len(lists[0]) == 429
    assert lists == [lists[0]] * 4


def test_processes_need_no_files(parser):
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        assert meanings(pool.map(parser.parse, SENTENCES)) == meanings(map(parser.parse, SENTENCES))
        with pytest.raises(lambek.InputError) as caught:
            pool.submit(lambek.prove, "a, (b => c").result()
    assert caught.value.diagnostics[0].location.column == 7


def test_a_dask_cluster_parses_a_corpus(parser):
    def best(sentence, parser):
        return os.getpid(), parser.parse(sentence).best

    settings = {"n_workers": 2, "threads_per_worker": 2, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **settings) as cluster, Client(cluster) as client:
        found = client.gather(client.map(best, SENTENCES, parser=parser))
        japanese = client.submit(Parser().parse, "太郎が手紙を書く").result()
    assert os.getpid() not in {process for process, _ in found}
    assert [str(reading) for _, reading in found[:4]] == [
        "walk(j)",
        "None",
        "∀x.∃y.like(x, y)",
        "fly(j)",
    ]
    assert str(japanese[0]) == "kaku(tegami, taro)"


def test_a_pickled_reading_has_its_fields_and_can_be_drawn(parser):
    reading = parser.parse("everyone likes someone")[1]
    copy = pickle.loads(pickle.dumps(reading))
    assert (copy.term, copy.unreduced, copy.words) == (
        reading.term,
        reading.unreduced,
        reading.words,
    )
    assert copy.to_svg() == reading.to_svg()


def test_a_pickled_parser_keeps_its_options():
    parser = pickle.loads(pickle.dumps(Parser("english", goal="NP")))
    assert (parser.parse("john").nets, parser.parse("john walks").nets) == (1, 0)
