"""Whole sentences through transfer alone, for trying knowledge: parse once, translate many times."""

from engine.english.token import Token
from engine.english.tokeniser import tokenise
from engine.parsing.analysis import Analysis
from engine.parsing.parser import Parser
from engine.transfer.choice import Situation
from engine.transfer.knowledge import Knowledge
from engine.transfer.rendering import Rendering
from engine.transfer.segment import Segment

Parsed = tuple[list[Token], Analysis]


def analyse(english: str) -> Parsed:
    tokens = [token for index, word in enumerate(english.split()) for token in tokenise(word, index)]
    parser = Parser()
    state = parser.start()
    for token in tokens:
        state = parser.advance(state, token.text)
    return tokens, parser.finish(state).analysis


def translate(parsed: Parsed, knowledge: Knowledge) -> Rendering:
    segment = Segment(knowledge, 0, Situation())
    segment.chart.update(*parsed, exact=True)
    return segment.close()
