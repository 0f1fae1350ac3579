"""A character n-gram model of polite Japanese, with back-off."""

import re
import zlib
from bisect import bisect_left
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

import models
from engine.errors import TsuyakuError

PATH = Path(models.__file__).with_name("japanese-ngrams.npy")
VERSION = 1
ORDER = 5
STEP = 1 / 16  # log-probabilities are stored in one byte each, in steps of this many nats
EDGE = "。"
UNSEEN = -14.0


def plain(text: str) -> str:
    """The text as the model sees it: between sentence edges, with no other marks and every number alike."""
    return EDGE + re.sub(r"\d+", "0", re.sub(r"[^\w。]", "", text)).strip(EDGE) + EDGE


def key(gram: str) -> int:
    return zlib.crc32(gram.encode(errors="replace"))


class LanguageModel:
    def __init__(self, table: np.ndarray) -> None:
        """Each sorted row packs an n-gram's key, its cost and its cost of backing off."""
        self._table = table.data
        self._next = lru_cache(maxsize=2048)(self._last_character)

    def log_probability(self, text: str) -> float:
        text = plain(text)
        return sum(self._next(text[max(0, end - ORDER) : end]) for end in range(2, len(text) + 1))

    def _last_character(self, gram: str) -> float:
        if not gram:
            return UNSEEN
        if row := self._row(gram):
            return -STEP * (row >> 8 & 0xFF)
        return -STEP * (self._row(gram[:-1]) & 0xFF) + self._last_character(gram[1:])

    def _row(self, gram: str) -> int:
        wanted = key(gram)
        at = bisect_left(self._table, wanted << 16)
        return self._table[at] if at < len(self._table) and self._table[at] >> 16 == wanted else 0


@cache
def load_language_model() -> LanguageModel:
    table = np.load(PATH, mmap_mode="r")
    if table[0] != VERSION:
        raise TsuyakuError("The Japanese language model is of another version.", "Reinstall tsuyaku.")
    return LanguageModel(table[1:])
