"""What the parser asks of a probabilistic ITAG (Kato, Matsubara and Inagaki 2004, section 2.3)."""

from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np

from engine.parsing.spine import Elementary, Node

Site = tuple[Node, bool]  # a node, and whether the next tree is adjoined at it rather than substituted below it


class Forecast(Protocol):
    """What each spine of a beam expects next."""

    def word(self, word: str) -> tuple[np.ndarray, float]:
        """The word's probability after each spine, and the logarithm of a factor common to them all."""

    def ending(self) -> np.ndarray:
        """The probability that the sentence ends after each spine."""

    def closing(self) -> np.ndarray:
        """The probability that each spine's lowest phrase has had its last word."""

    def tags(self, weights: np.ndarray) -> dict[str, float]:
        """The probability of each tag for the next word, given that of each spine."""


class Grammar(Protocol):
    """A `context` is the grammar's own immutable record of the words so far."""

    trees: Sequence[Elementary]

    def start(self) -> Any:
        """The context of no words."""

    def read(self, context: Any, word: str) -> Any:
        """The context one word later."""

    def forecast(self, context: Any, spines: Sequence[Node]) -> Forecast: ...

    def choices(self, context: Any, nodes: Sequence[Node]) -> Sequence[Sequence[float]]:
        """For each node, the probabilities of substitution below it, of adjunction at it, and of nil."""

    def tree_probabilities(self, context: Any, sites: Sequence[Site]) -> np.ndarray:
        """For each site, the probability of each of `trees` for the word just read."""

    def undecided(self, node: Node) -> tuple[str, ...]:
        """The children that a node still awaits."""
