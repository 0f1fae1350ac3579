"""The parser's state after each token, kept so that a repair costs only the tokens after it."""

from collections.abc import Sequence

from engine.english.token import Token
from engine.parsing.parser import Parser, ParseState

_KEPT = 400


class Prefixes:
    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        self._start = parser.start()
        self._next: dict[tuple[ParseState, str], ParseState] = {}

    def states(self, tokens: Sequence[Token]) -> list[ParseState]:
        """The state before each token, and after the last."""
        if len(self._next) > _KEPT:
            self._next.clear()
        states = [self._start]
        for token in tokens:
            key = (states[-1], token.text)
            if key not in self._next:
                self._next[key] = self.parser.advance(*key)
            states.append(self._next[key])
        return states

    def state(self, tokens: Sequence[Token]) -> ParseState:
        return self.states(tokens)[-1]

    def finished(self, tokens: Sequence[Token]) -> ParseState:
        return self.parser.finish(self.state(tokens))
