"""Passive arcs: finished substructures with their head word and total distance (Furuse and Iida 1996, 4.2 and 5.2)."""

from __future__ import annotations

from dataclasses import dataclass

from engine.transfer.pattern import Pattern


@dataclass(slots=True, eq=False)
class Arc:
    start: int
    end: int
    level: str
    features: frozenset[str]
    head: str
    category: str  # of the head in the thesaurus; empty for a function word
    cost: float
    pattern: Pattern | None = None  # None for a number, an unknown word and the gap
    children: tuple[Arc, ...] = ()
    words: int = 0  # a bit for each token that the pattern itself matched
    form: str = ""  # of the pattern's own inflected word
    subject: Arc | None = None
    text: str = ""  # the Japanese, where there is no pattern

    def has(self, traits: frozenset[str]) -> bool:
        """Whether it has one of them as a feature or as its head. A credit card is a card."""
        if self.head in traits or not traits.isdisjoint(self.features):
            return True
        return " " in self.head and self.category == "noun" and self.head.rpartition(" ")[2] in traits


EMPTY = Arc(0, 0, "np", frozenset(), "", "", 0.0)  # stands for the object that moved away


def bits(start: int, end: int) -> int:
    return (1 << end) - (1 << start)
