"""Semantic distance for example-based transfer (Furuse and Iida 1996, "Incremental Translation Utilizing Constituent
Boundary Patterns"), over WordNet.

The paper reads distance from the level of the lowest class that holds both words. WordNet's depths are uneven, so a
class's breadth here comes from how much of running text it covers (Resnik's information content).
"""

from bisect import bisect_left
from functools import cache, lru_cache
from hashlib import blake2b
from importlib.resources import files
from typing import NamedTuple

import numpy as np

from engine.english.inflection import readings
from engine.errors import TsuyakuError

VERSION = 1
# Costs are in thousandths of the greatest distance.
FARTHEST = 1000
SYNONYM = 50
KIND_OF = 100
KIND_STEP = 10
SIBLING_STEP = 20


class Meaning(NamedTuple):
    """A word's place in the hierarchy: the cost of reaching each class, by number, in each of its roles."""

    senses: dict[int, int]
    as_kind: dict[int, int]
    as_sibling: dict[int, int]
    classes: frozenset[str]


def key(lemma: str, category: str) -> int:
    return int.from_bytes(blake2b(f"{category} {lemma}".encode(errors="replace"), digest_size=8).digest())


class Thesaurus:
    def __init__(self, arrays: dict[str, np.ndarray]) -> None:
        self._class_names = arrays["class_names"].tolist()
        # Indexing a memoryview gives a plain int, several times faster than indexing an array.
        self._keys, self._class_bits = arrays["keys"].data, arrays["class_bits"].data
        self._sense_starts, self._senses = arrays["sense_starts"].data, arrays["senses"].data
        self._rarities, self._breadths = arrays["rarities"].data, arrays["breadths"].data
        self._parent_starts, self._parents = arrays["parent_starts"].data, arrays["parents"].data
        self._meaning = lru_cache(maxsize=2048)(self._find_meaning)
        self._distance = lru_cache(maxsize=8192)(self._measure)

    def distance(self, word: str, example: str, category: str) -> float:
        """From 0, the same word, to 1. A word is near its general term, but the general term is far from the word."""
        return self._distance(word, example, category)

    def classes(self, word: str) -> frozenset[str]:
        """The classes of a noun's usual sense, such as person, place and time."""
        return self._meaning(word, "noun").classes

    def _measure(self, word: str, example: str, category: str) -> float:
        if word == example:
            return 0.0
        ours, theirs = self._meaning(word, category), self._meaning(example, category)
        best = FARTHEST
        for node in ours.as_sibling.keys() & theirs.as_sibling.keys():
            breadth = self._breadths[node]
            if node not in theirs.senses:
                cost = breadth + ours.as_sibling[node] + theirs.as_sibling[node]
            elif node in ours.senses:
                cost = SYNONYM + ours.senses[node] + theirs.senses[node]
            else:
                cost = KIND_OF + breadth // 10 + ours.as_kind[node] + theirs.senses[node]
            if cost < best:
                best = cost
        return best / FARTHEST

    def _find_meaning(self, word: str, category: str) -> Meaning:
        row = self._row(word, category)
        if row is None:
            return Meaning({}, {}, {}, frozenset())
        span = slice(self._sense_starts[row], self._sense_starts[row + 1])
        senses = dict(zip(self._senses[span], self._rarities[span], strict=True))
        classes = frozenset(name for bit, name in enumerate(self._class_names) if self._class_bits[row] >> bit & 1)
        return Meaning(senses, self._climb(senses, KIND_STEP), self._climb(senses, SIBLING_STEP), classes)

    def _climb(self, senses: dict[int, int], step: int) -> dict[int, int]:
        costs, waiting = dict(senses), list(senses)
        for node in waiting:
            cost = costs[node] + step
            for parent in self._parents[self._parent_starts[node] : self._parent_starts[node + 1]]:
                if cost < costs.get(parent, FARTHEST):
                    costs[parent] = cost
                    waiting.append(parent)
        return costs

    def _row(self, word: str, category: str) -> int | None:
        """An unlisted word stands for its dictionary form, and an unlisted compound for its head."""
        parts = word.replace("-", " ").split() or [""]
        head = parts[0] if category == "verb" else parts[-1]
        for lemma in (" ".join(parts), *(reading.lemma for reading in readings(head) if reading.category == category)):
            wanted = key(lemma, category)
            row = bisect_left(self._keys, wanted)
            if row < len(self._keys) and self._keys[row] == wanted:
                return row
        return None


@cache
def load_thesaurus() -> Thesaurus:
    with (files("models") / "thesaurus.npz").open("rb") as file:
        arrays = dict(np.load(file))
    if arrays["version"] != VERSION:
        raise TsuyakuError("The thesaurus is of another version.", "Reinstall tsuyaku.")
    return Thesaurus(arrays)
