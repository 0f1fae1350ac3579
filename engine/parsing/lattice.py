"""Hypotheses that share a future are one, with a weighted link to each of their histories.

Kato, Matsubara and Inagaki (2004, section 2.4) keep only the likeliest of them. Keeping a link to each lets validity
be a sum over all of them. Nothing here knows what a state or a move is, so any grammar can use it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

State = TypeVar("State")
Move = TypeVar("Move")

ALMOST_SURE = 1 - 1e-9


class Link(NamedTuple, Generic[State, Move]):
    """One way to reach a hypothesis. Its weight is the probability of all the histories that come this way."""

    previous: Hypothesis[State, Move]
    move: Move
    weight: float


class Hypothesis(Generic[State, Move]):
    """All the partial trees of a prefix that are in one state. Weights may be scaled by any factor at each word."""

    __slots__ = ("best", "best_share", "links", "state", "weight")

    def __init__(self, state: State, links: Sequence[Link[State, Move]] = ()) -> None:
        self.state = state
        self.links = links
        self.weight = sum(link.weight for link in links) if links else 1.0
        self.best: Link[State, Move] | None = None  # the last link of the likeliest history
        self.best_share = 1.0  # that history's share of the weight; exactly 1 only if it is the only one
        if links:
            self.best = best = max(links, key=lambda link: link.weight * link.previous.best_share)
            share = best.weight / self.weight * best.previous.best_share
            self.best_share = min(share, ALMOST_SURE) if len(links) > 1 else share

    def history(self) -> list[Move]:
        """The moves of the likeliest history, first to last."""
        moves, link = [], self.best
        while link:
            moves.append(link.move)
            link = link.previous.best
        return moves[::-1]


class Column(NamedTuple, Generic[State, Move]):
    """What is still alive at one word, with its probability given all the words since."""

    hypotheses: dict[Hypothesis[State, Move], float]
    moves: list[tuple[Move, float]]


def columns(beam: Sequence[Hypothesis[State, Move]]) -> Iterator[Column[State, Move]]:
    """The columns from the newest word back to the first."""
    total = sum(hypothesis.weight for hypothesis in beam)
    alive = {hypothesis: hypothesis.weight / total for hypothesis in beam}
    while True:
        earlier: dict[Hypothesis[State, Move], float] = {}
        moves = []
        for hypothesis, probability in alive.items():
            scale = probability / hypothesis.weight
            for previous, move, weight in hypothesis.links:
                moves.append((move, weight * scale))
                earlier[previous] = earlier.get(previous, 0.0) + weight * scale
        if not moves:
            return
        yield Column(alive, moves)
        alive = earlier
