"""The validity gate of Kato, Matsubara and Inagaki (2004), "Stochastically Evaluating the Validity of Partial
Parse Trees in Incremental Parsing".

A validity is exactly 1 only when every live history agrees, so θ = 1 is the guarantee of Kato and others (2000).
"""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

from engine.parsing.lattice import ALMOST_SURE, Column, Hypothesis, Move, State
from engine.tree import Span

Claim = TypeVar("Claim", bound=Hashable)


def validities(rivals: Sequence[tuple[Collection[Claim], float]]) -> dict[Claim, float]:
    """Equation 5: each claim's share of the probability of rivals, of which one is right. None repeats a claim."""
    sums: dict[Claim, float] = {}
    for claims, probability in rivals:
        for claim in claims:
            sums[claim] = sums.get(claim, 0.0) + probability
    for claim, total in sums.items():
        if total > ALMOST_SURE:
            sums[claim] = 1.0 if all(claim in claims for claims, _ in rivals) else ALMOST_SURE
    return sums


def likeliest(column: Column[State, Move]) -> tuple[Hypothesis[State, Move], float]:
    """The hypothesis whose best history is the column's most valid partial tree, and that tree's validity."""
    best = max(column.hypotheses, key=lambda hypothesis: column.hypotheses[hypothesis] * hypothesis.best_share)
    if len(column.hypotheses) == 1:
        return best, best.best_share
    return best, min(column.hypotheses[best] * best.best_share, ALMOST_SURE)


def longest_valid(columns: Iterable[Column[State, Move]], theta: float) -> Hypothesis[State, Move] | None:
    """Equation 6: the hypothesis whose best history is the longest partial tree with a validity of at least θ."""
    return next((best for best, validity in map(likeliest, columns) if validity >= theta), None)


def confirm(confirmed: Mapping[Span, float], closed: Mapping[Span, float], theta: float) -> Mapping[Span, float]:
    """Adds the phrases that reach θ. What is confirmed stands, so a phrase that crosses it is refused."""
    due = [span for span, validity in closed.items() if validity >= theta and span not in confirmed]
    if not due:
        return confirmed
    grown = dict(confirmed)
    for span in sorted(due, key=lambda span: (span.end, -span.start)):
        _, start, end = span
        if not any(left < start < right < end or start < left < end < right for _, left, right in grown):
            grown[span] = closed[span]
    return grown
