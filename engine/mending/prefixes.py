"""The parser's state after each token, kept so that a repair costs only the tokens after it."""

import math
from collections.abc import Sequence
from functools import cached_property

from engine.english.token import Token
from engine.parsing.parser import Parser, ParseState

_KEPT = 60


class Prefixes:
    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        self._next: dict[tuple[ParseState, str], ParseState] = {}

    @cached_property
    def _start(self) -> ParseState:
        return self.parser.start()

    def states(self, tokens: Sequence[Token]) -> list[ParseState]:
        """The state before each token, and after the last."""
        states = [self._start]
        for token in tokens:
            key = (states[-1], token.text)
            if key not in self._next:
                self._next[key] = self.parser.advance(*key)
            states.append(self._next[key])
        return states

    def narrow(self, tokens: Sequence[Token]) -> None:
        """Forgets the states that are not on the way through `tokens`."""
        kept, state = {}, self._start
        for token in tokens:
            key = (state, token.text)
            if key not in self._next:
                break
            state = kept[key] = self._next[key]
        self._next = kept

    def bound(self, tokens: Sequence[Token]) -> None:
        """Keeps memory bounded, however many repairs have been tried beside `tokens`."""
        if len(self._next) > len(tokens) + _KEPT:
            self.narrow(tokens)

    def state(self, tokens: Sequence[Token]) -> ParseState:
        return self.states(tokens)[-1]

    def log_probability(self, tokens: Sequence[Token], whole: bool = False) -> float:
        """Of the tokens as the start of a sentence, or as a `whole` one."""
        state = self.state(tokens)
        return state.log_probability + (math.log(state.ending) if whole else 0.0)

    def finished(self, tokens: Sequence[Token]) -> ParseState:
        return self.parser.finish(self.state(tokens))
