"""The wait-k policy (Ma and others 2019) on tsuyaku's own parser and transfer, as a baseline for the validity gate."""

from collections.abc import Iterator, Sequence

from engine.english.token import Token
from engine.english.tokeniser import tokenise
from engine.parsing.analysis import Analysis
from engine.parsing.parser import Parser
from engine.transfer.choice import Situation
from engine.transfer.knowledge import load_knowledge
from engine.transfer.segment import Segment

Timed = tuple[int, str]  # the number of words read, and the Japanese then committed
Prefix = tuple[list[Token], Analysis]


def prefixes(words: Sequence[str]) -> list[Prefix]:
    """The parse after each word; after the last, as a finished sentence."""
    parser = Parser()
    state = parser.start()
    tokens: list[Token] = []
    found = []
    for index, word in enumerate(words):
        for token in tokenise(word, index):
            tokens.append(token)
            state = parser.advance(state, token.text)
        found.append((tokens.copy(), state.analysis))
    return [*found[:-1], (tokens, parser.finish(state).analysis)]


def wait_k(parses: Sequence[Prefix], k: int) -> Iterator[Timed]:
    """From word k on, say the next phrases of the translation so far, sure or not, to stay k words behind."""
    segment = Segment(load_knowledge(), 0, Situation())
    for read, (tokens, analysis) in enumerate(parses[:-1], 1):
        segment.chart.update(tokens, analysis, exact=False)
        for part in segment.render().parts:
            if len(tokens) - segment.said.bit_count() < k:
                break
            if part.words and not part.words & segment.said:
                segment.say(part)
                yield read, str(part)
    segment.chart.update(*parses[-1], exact=True)
    yield len(parses), segment.close().text(segment.said)
