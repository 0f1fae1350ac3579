"""The learned grammar's words: a vector for each, and the class through which it is predicted."""

import math
from collections.abc import Mapping

import numpy as np

from engine.parsing.features import END, UNKNOWN, spelling, unknown_kind, word_form
from engine.parsing.weights import index, strings, unpack

LETTER_LOG_PROBABILITY = -math.log(8)  # a word that is not listed is spelled out
LONGEST_SPELLING = 20


class Lexicon:
    def __init__(self, stored: Mapping[str, np.ndarray]) -> None:
        self._words, self._spellings = index(stored["words"]), index(stored["spellings"])
        self._classes = index(stored["classes"])
        self._vectors, self._scales = stored["word_vectors"], stored["word_vectors.scale"]
        self._spelling_vectors = unpack(stored, "spelling_vectors")
        self._word_classes, self._word_shares = stored["word_classes"], stored["word_shares"]
        self.end = self._classes[END]
        self.tags = strings(stored["tags"])
        self.class_tags = stored["class_tags"].astype(np.float32)

    def vector(self, word: str) -> np.ndarray:
        form = word_form(word)
        row = self._words.get(form, self._words[UNKNOWN])
        spelled = self._spelling_vectors[[self._spellings.get(part, 0) for part in spelling(form)]]
        return self._vectors[row] * self._scales[row] + spelled.sum(0)

    def classify(self, word: str) -> tuple[int, float]:
        """The word's class, and the logarithm of its share of that class."""
        form = word_form(word)
        if (row := self._words.get(form)) is None:
            return self._classes[unknown_kind(form)], LETTER_LOG_PROBABILITY * min(len(form) + 1, LONGEST_SPELLING)
        return int(self._word_classes[row]), float(self._word_shares[row])
