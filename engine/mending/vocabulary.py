"""English words, commonest first."""

import math
from functools import cache
from pathlib import Path

import models

FOLDER = Path(models.__file__).parent / "mending"


class Vocabulary:
    """Each line of the file is a word, its Zipf frequency, and `n` for a name or abbreviation or `w` for any other."""

    def __init__(self, path: Path) -> None:
        cells = path.read_text("utf-8").split()
        self.words, self._zipfs, self._kinds = cells[0::3], cells[1::3], cells[2::3]
        self.ranks = dict(zip(self.words, range(len(self.words)), strict=True))

    def __contains__(self, word: str) -> bool:
        return word in self.ranks

    def zipf(self, word: str) -> float:
        """The decimal logarithm of the word's occurrences in a thousand million."""
        return float(self._zipfs[self.ranks[word]]) if word in self.ranks else 0.0

    def log_probability(self, word: str) -> float:
        """Out of context, in nats."""
        return (self.zipf(word) - 9) * math.log(10)

    def is_ordinary(self, word: str) -> bool:
        return word in self.ranks and self._kinds[self.ranks[word]] == "w"


@cache
def load_vocabulary() -> Vocabulary:
    return Vocabulary(FOLDER / "vocabulary.tsv")
