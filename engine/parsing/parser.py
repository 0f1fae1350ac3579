"""The probabilistic incremental parser of Kato, Matsubara and Inagaki (2004), "Stochastically Evaluating the Validity
of Partial Parse Trees in Incremental Parsing".
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from engine.parsing.analysis import Analysis
from engine.parsing.beam import Spine, close_all, extend
from engine.parsing.beliefs import Beliefs, analyse, revise
from engine.parsing.gate import validities
from engine.parsing.grammar import Forecast, Grammar
from engine.parsing.lattice import Hypothesis
from engine.parsing.network import load_network
from engine.parsing.spine import Node
from engine.tree import Span

EVIDENCE = 0.6  # a forecast of the next word is noisy; taken at face value, it makes validity overconfident


class ParseState:
    """The parse of a prefix. It never changes, so a caller rolls back by keeping an earlier one."""

    def __init__(
        self,
        parser: Parser,
        context: Any,
        beam: Sequence[Spine],
        log_probability: float = 0.0,
        previous: ParseState | None = None,
        finished: bool = False,
    ) -> None:
        self.context, self.beam, self.finished = context, beam, finished
        self.length: int = previous.length + (not finished) if previous else 0
        self.log_probability = log_probability  # of the tokens so far, in nats
        weights = np.array([spine.weight for spine in beam])
        self.weights = weights / weights.sum()
        self._grammar, self._theta = parser.grammar, parser.theta
        # The gate runs only when it is asked, so trial states cost nothing; until then a state holds on to its past.
        self._previous = previous
        self._beliefs = Beliefs()
        self._analysis: Analysis | None = None
        self._forecast: Forecast | None = None

    @property
    def forecast(self) -> Forecast:
        if self._forecast is None:
            self._forecast = self._grammar.forecast(self.context, [spine.state for spine in self.beam])
        return self._forecast

    @property
    def ending(self) -> float:
        """The probability that the sentence ends after this token."""
        return 1.0 if self.finished else float(self.weights @ self.forecast.ending())

    @property
    def foreseen(self) -> dict[Span, float]:
        """The validity of phrases that would end with this token, such as a pronoun's, before the next has shown it."""
        if self.finished:
            return {}
        ends = (self.weights * self.forecast.closing()).tolist()
        rivals = [
            ([Span(spine.state.label, spine.state.start, self.length)] if spine.state.parent else [], weight)
            for spine, weight in zip(self.beam, ends, strict=True)
        ]
        return validities([*rivals, ([], 1 - sum(ends))])

    @property
    def analysis(self) -> Analysis:
        if self._analysis is None:
            unjudged, state = [], self
            while state._previous:
                unjudged.append((state, state._previous))
                state = state._previous
            for state, previous in reversed(unjudged):
                state._beliefs = revise(previous._beliefs, state.beam, state.foreseen, state._theta)
                state._previous = None
            self._analysis = analyse(self._beliefs, self.beam, self._grammar)
        return self._analysis


class Parser:
    """Reads lower-case tokens. Unless it is given a grammar, it loads the learned one when it is first used."""

    def __init__(self, theta: float = 0.8, grammar: Grammar | None = None) -> None:
        self.theta = theta
        self._grammar = grammar

    @property
    def grammar(self) -> Grammar:
        return self._grammar or load_network()

    def start(self) -> ParseState:
        return ParseState(self, self.grammar.start(), [Hypothesis(Node())])

    def advance(self, state: ParseState, token: str) -> ParseState:
        """The token `*` is a word that a repair supplies. It stands for any word; the caller adds the repair's cost."""
        if state.finished:
            raise ValueError("the sentence has ended; start a new one")
        weights = state.weights * state.forecast.word(token)[0] ** EVIDENCE
        context = self.grammar.read(state.context, token)
        beam = extend(self.grammar, context, state.beam, (weights / weights.sum()).tolist(), token, state.length)
        return ParseState(self, context, beam, state.log_probability + self.word_log_probability(state, token), state)

    def finish(self, state: ParseState) -> ParseState:
        if state.finished:
            return state
        end = close_all(state.beam, (state.weights * state.forecast.ending() / state.ending).tolist(), state.length)
        return ParseState(self, state.context, [end], state.log_probability + math.log(state.ending), state, True)

    def word_log_probability(self, state: ParseState, token: str) -> float:
        """What `advance` would add to the log probability, without the work of parsing."""
        likelihoods, common = state.forecast.word(token)
        return math.log(state.weights @ likelihoods) + common

    def expected(self, state: ParseState) -> dict[str, float]:
        """The probability of each tag for the next token, if there is one."""
        return state.forecast.tags(state.weights)
