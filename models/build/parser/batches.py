"""Batches of sentences of about one length, so that little is spent on padding."""

import random
from collections.abc import Sequence


def by_length(lengths: Sequence[int], tokens: int, rng: random.Random) -> list[list[int]]:
    """Indices in shuffled batches of at most `tokens` tokens, padding included."""
    batches: list[list[int]] = [[]]
    for index in sorted(range(len(lengths)), key=lambda i: (lengths[i], rng.random())):
        if batches[-1] and (len(batches[-1]) + 1) * lengths[index] > tokens:
            batches.append([])
        batches[-1].append(index)
    rng.shuffle(batches)
    return batches
