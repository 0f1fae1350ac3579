"""How common a word is, on wordfreq's Zipf scale: 3 is once in a million words, 0 is never seen."""

import math
from functools import cache

from wordfreq import get_frequency_dict

from transfer_knowledge.build.morphology import words


@cache
def zipfs(language: str) -> dict[str, float]:
    return {word: 9 + math.log10(frequency) for word, frequency in get_frequency_dict(language).items()}


def english_zipf(text: str) -> float:
    """A phrase counts as its rarest word."""
    return min(zipfs("en").get(word, 0.0) for word in text.split())


@cache
def japanese_zipf(text: str, whole: bool = False) -> float:
    """Unless `whole`, an unlisted compound is reckoned from its rarest part."""
    table = zipfs("ja")
    if whole or text in table or len(text) < 3:
        return table.get(text, 0.0)
    parts = [word.base for word in words(text)]
    if len(parts) < 2:
        parts = [text[:-1], text[-1]] if "一" <= text[-1] <= "龥" else [text]
    return max(0.0, min(4.0, *(table.get(part, 0.0) for part in parts)) - 1.2)
