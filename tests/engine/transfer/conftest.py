"""A small knowledge of the paper's example, and analyses made to order, so that the parser plays no part."""

import pytest

from engine.english.token import Token
from engine.parsing.analysis import Analysis
from engine.transfer.choice import Situation
from engine.transfer.entries import read_entries
from engine.transfer.knowledge import Knowledge
from engine.transfer.library import Library, load_levels
from engine.transfer.pattern import Layer
from engine.transfer.segment import Segment
from engine.tree import Span, Tree

SMALL = """
[noun]
bus = バス
chinatown {+place} = チャイナタウン
medicine = 薬
pill = 錠剤
tram = 路面電車
book = 本
hour = 時間
[verb]
go = 行く
take X
    X に 乗る  (bus)
    X を 飲む  (medicine)
    X を 取る
[cn]
X:num a.m. {head a.m., like a.m.} = 午前 X 時
[np]
the X:cn = X
X at Y = Y の X (morning, a.m.)
X that Y:s[gap] {gap X} = Y.attr X
[pronoun]
he {+person} = 彼
[modifier]
X to Y = Y に X (go, city)
X at Y = Y に X (depart, a.m.)
[s]
X <noun-verb> Y:finite {head Y, subject X} = X+subject は Y
[sentence]
X:s = X.polite
X {+fragment} = X
"""


@pytest.fixture
def knowledge_of():
    def build(**layers):
        entries = [e for name, text in layers.items() for e in read_entries(text, name, Layer[name.upper()])]
        return Knowledge(Library(load_levels(), entries))

    return build


@pytest.fixture
def chart_for(knowledge_of):
    """From `the/DT bus/NN`, with the spans that the gate has confirmed."""

    def build(tagged, confirmed=(), knowledge=None, segment=None):
        pairs = [item.split("/") for item in tagged.split()]
        tokens = [Token(word, word, at) for at, (word, _) in enumerate(pairs)]
        spans = {Span(*span): 1.0 for span in confirmed}
        analysis = Analysis([{tag: 1.0} for _, tag in pairs], spans, {}, spans, Tree("S", ()), None)
        segment = segment or Segment(knowledge or knowledge_of(written=SMALL), 0, Situation())
        segment.chart.update(tokens, analysis, exact=True)
        return segment

    return build
