"""What the tagger reads of a token. Training and interpreting share it."""

from collections.abc import Sequence

import numpy as np

from engine.english.token import Token
from engine.mending.vocabulary import Vocabulary

KEPT, ABANDONED, EDITING = range(3)  # in "to kyoto no sorry to osaka": "to osaka", "to kyoto", "no sorry"

END, NUMBER, UNKNOWN = range(3)
SUFFIXES = ("ing", "ed", "ly", "s")
RESERVED = UNKNOWN + 1 + len(SUFFIXES)
WORDS = 24_000  # how many of the commonest words have a vector
REACH = 8  # how far each way a token is compared with its neighbours
CUES = 4 * REACH + 2


def row(text: str, vocabulary: Vocabulary) -> int:
    """Where the token's vector is."""
    rank = vocabulary.ranks.get(text, WORDS)
    if rank < WORDS:
        return RESERVED + rank
    if any(map(str.isdigit, text)):
        return NUMBER
    return next((UNKNOWN + place for place, suffix in enumerate(SUFFIXES, 1) if text.endswith(suffix)), UNKNOWN)


def encode(tokens: Sequence[Token], ended: bool, vocabulary: Vocabulary) -> list[tuple[int, int, bool, bool]]:
    """For each token and the end: its row, a number shared with its repeats, and whether a break or hyphen follows."""
    seen: dict[str, int] = {}
    return [
        (
            row(token.text, vocabulary),
            seen.setdefault(token.text, len(seen)),
            token.after != "-" and any(mark in token.after for mark in ",;:.-–—"),
            token.after == "-",
        )
        for token in tokens
    ] + [(END, -1, False, False)] * ended


def cues(encoded: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """A repair is a rough copy of what it replaces, so each token is told how like its neighbours it is.

    `encoded` is (sentences, tokens, 4) and `vectors` (sentences, tokens, size), of unit length.
    """
    length = encoded.shape[1]
    here = np.arange(length)[:, None]
    there = here + np.r_[-REACH:0, 1 : REACH + 1]
    inside = (there >= 0) & (there < length)
    there = there.clip(0, length - 1)
    same = (encoded[:, there, 1] == encoded[:, here, 1]) & inside
    alike = (vectors @ vectors.transpose(0, 2, 1))[:, here, there] * (inside & ~same)
    return np.concatenate([same, alike, encoded[:, :, 2:]], axis=2, dtype=np.float32)
