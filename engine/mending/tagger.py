"""A small bidirectional LSTM that reads the open utterance afresh at each word, for stumbles and sentence starts.

It learned from speech cut off anywhere, so near the last word its odds allow for what may come next.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.english.token import Token
from engine.mending.features import EDITING, KEPT, cues, encode
from engine.mending.heard import Heard
from engine.mending.vocabulary import FOLDER, Vocabulary, load_vocabulary

_HALF = np.float32(0.5)
WINDOW = 32  # tokens; the words before them are no longer in doubt


class Odds(NamedTuple):
    """What the tagger thinks of a word."""

    stumble: float = 0.0  # the probability that the speaker did not mean it
    editing: float = 0.0  # the part of that in which it is a filler or a word such as "sorry"
    start: float = -20.0  # the log odds that a new sentence starts with it


class Tagger:
    def __init__(self, path: Path, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        with np.load(path) as arrays:
            self._vectors = arrays["vectors"]
            self._weights = {name: arrays[name].astype(np.float32, order="C") for name in arrays if name != "vectors"}
        for name, weights in self._weights.items():
            if name[-1].isdigit():  # a gate is (1 + tanh(x / 2)) / 2, so with x halved here one tanh serves all four
                weights *= np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), weights.shape[-1] // 4)

    def judge(self, words: Sequence[Heard], ended: bool) -> list[Odds]:
        odds = [Odds()] * len(words)
        places: list[tuple[int, Token]] = []
        for at, word in enumerate(words):
            places += [(at, token) for token in word.tokens]
            if places and not word.tokens and word.spelt is None:  # a dash that stands alone
                places[-1] = (places[-1][0], places[-1][1]._replace(after=","))
        places = places[-WINDOW:]
        if not places:
            return odds
        scores = self._scores(np.array(encode([token for _, token in places], ended, self._vocabulary)))
        labels = np.exp(scores[:, :3] - scores[:, :3].max(axis=1, keepdims=True))
        labels /= labels.sum(axis=1, keepdims=True)
        rows = np.stack([1 - labels[:, KEPT], labels[:, EDITING], scores[:, 3]], axis=1).tolist()
        for (at, _), row in reversed(list(zip(places, rows, strict=False))):  # a word is judged by its first token
            odds[at] = Odds(*row)
        return odds

    def _scores(self, encoded: np.ndarray) -> np.ndarray:
        rows, weights = encoded[:, 0], self._weights
        vectors = self._vectors[rows].astype(np.float32) / 127
        tuned = weights["tuned"][np.minimum(rows, len(weights["tuned"]) - 1)]
        values = np.concatenate([vectors, tuned, cues(encoded[None], vectors[None])[0]], axis=1)
        for layer in range(2):
            values = _both_ways(
                values @ weights[f"input{layer}"] + weights[f"bias{layer}"][:, None], weights[f"recurrent{layer}"]
            )
        return values @ weights["output"] + weights["bias"]


def _both_ways(inputs: np.ndarray, recurrent: np.ndarray) -> np.ndarray:
    """One LSTM layer. The two directions take their steps together."""
    size = recurrent.shape[1]
    steps = np.stack([inputs[0], inputs[1, ::-1]], axis=1)[:, :, None]
    hidden, cell = np.zeros((2, 2, 1, size), np.float32)
    outputs = np.empty((len(steps), 2, 1, size), np.float32)
    sums, gates = np.empty((2, 2, 1, 4 * size), np.float32)
    admit, keep, _, show = np.split(gates, 4, axis=2)
    fresh = sums[..., 2 * size : 3 * size]
    for step, output in zip(steps, outputs, strict=True):
        np.matmul(hidden, recurrent, out=sums)
        sums += step
        np.tanh(sums, out=sums)
        np.multiply(sums, _HALF, out=gates)
        gates += _HALF
        cell *= keep
        cell += admit * fresh
        hidden = np.multiply(show, np.tanh(cell), out=output)
    return np.concatenate([outputs[:, 0, 0], outputs[::-1, 1, 0]], axis=1)


@cache
def load_tagger() -> Tagger:
    return Tagger(FOLDER / "tagger.npz", load_vocabulary())
