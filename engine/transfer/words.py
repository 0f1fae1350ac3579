"""A token as the chart reads it: its spellings, its readings, and what the parser's tags make each cost."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.english.inflection import readings
from engine.english.token import Token
from engine.transfer.levels import Levels

_TAG_WEIGHT = 0.3
_FLOOR = 0.006
_KINDRED_SHARE = 0.12
_SHORT_HAVE = ("'s", "'d")  # these are "have" only as an auxiliary
_RARER_SPELLING = 0.35  # "it's called" is more often "is" than "has"
_LIKELY = 0.01
_PLAUSIBLE = 1.2  # the most that a reading may cost and still count in a bigram

_NOUNS, _VERBS = "NN NNS NNP NNPS", "VB VBP VBZ VBD VBN VBG MD"
# For each category and form: its own tags, and those that a parser easily takes it for.
_TAGS = {
    ("noun", "singular"): ("NN NNP", f"{_NOUNS} JJ VBG FW CD"),
    ("noun", "plural"): ("NNS NNPS", _NOUNS),
    ("name", ""): ("NNP NNPS", f"{_NOUNS} FW"),
    ("verb", "base"): ("VB VBP", _VERBS),
    ("verb", "s"): ("VBZ", _VERBS),
    ("verb", "past"): ("VBD", _VERBS),
    ("verb", "done"): ("VBN", "VBD JJ"),
    ("verb", "ing"): ("VBG", "JJ NN"),
    ("adjective", "positive"): ("JJ VBN", "VBG RB NN NNP RP"),
    ("adjective", "comparative"): ("JJR", "RBR JJ"),
    ("adjective", "superlative"): ("JJS", "RBS JJ"),
    ("adverb", "positive"): ("RB RP", "JJ IN NN UH"),
    ("adverb", "comparative"): ("RBR RB", "JJR"),
    ("adverb", "superlative"): ("RBS RB", "JJS"),
}
_TAG_SETS = {key: (frozenset(own.split()), frozenset(kindred.split())) for key, (own, kindred) in _TAGS.items()}
_PARTS_OF_SPEECH = {
    "NN": "noun", "PR": "pronoun", "EX": "pronoun", "VB": "verb", "MD": "verb", "JJ": "adjective", "RB": "adverb",
    "RP": "adverb", "DT": "determiner", "PD": "determiner", "IN": "preposition", "TO": "preposition",
    "CD": "numeral", "CC": "conjunction", "WD": "wh", "WP": "wh", "WR": "wh",
}  # fmt: skip


class Sense(NamedTuple):
    lemma: str
    category: str
    form: str
    cost: float


class Word(NamedTuple):
    token: Token
    spellings: tuple[str, ...]
    senses: tuple[Sense, ...]
    keys: frozenset[str]  # the spellings and lemmas
    parts_of_speech: frozenset[str]
    tags: tuple[tuple[str, float], ...]

    def tag_cost(self, tag: str) -> float:
        return _cost(sum(share for own, share in self.tags if own.startswith(tag)))


def read_word(token: Token, at: int, all_tags: Sequence[Mapping[str, float]], levels: Levels) -> Word:
    tags, first = all_tags[at], at == 0
    # Rounded, so that a small change of the parser's mind does not redo the chart.
    rounded = tuple(sorted((tag, 2 ** round(math.log2(share))) for tag, share in tags.items() if share >= _LIKELY))
    capital = not first and token.written[:1].isupper() and token.written[1:].islower()
    spellings = levels.spellings.get(token.text, (token.text,))
    if token.text in _SHORT_HAVE and not _before_participle(all_tags[at + 1 : at + 4]):
        spellings = tuple(spelling for spelling in spellings if spelling not in ("has", "had"))
    return Word(token, spellings, *_interpret(spellings, rounded, capital), rounded)


def _before_participle(following: Sequence[Mapping[str, float]]) -> bool:
    """Adverbs may come between. "Better", as in "you'd better", counts as one."""
    for tags in following:
        if sum(tags.get(tag, 0.0) for tag in ("VBN", "VBD")) > 0.1:
            return True
        if tags.get("RB", 0.0) + tags.get("RBR", 0.0) < 0.3:
            return tags is not following[0] and tags.get("VB", 0.0) > 0.3
    return False


@lru_cache(maxsize=1024)
def _interpret(
    spellings: tuple[str, ...], tags: tuple[tuple[str, float], ...], capital: bool
) -> tuple[tuple[Sense, ...], frozenset[str], frozenset[str]]:
    found = [tuple(reading) for spelling in spellings for reading in readings(spelling)]
    found += [(spelling, "name", "") for spelling in spellings]
    parts = {_PARTS_OF_SPEECH.get(tag[:2], "other") for tag, _ in tags}
    senses = []
    for lemma, category, form in dict.fromkeys(found):
        inflected = lemma in spellings and spellings[0].endswith("s") and category == "noun"
        own, kindred = _TAG_SETS[category, form]
        share = sum(
            p if tag in own or (inflected and tag == "NNS") else _KINDRED_SHARE * p * (tag in kindred)
            for tag, p in tags
        )
        cost = _cost(share)
        if cost < _PLAUSIBLE:
            parts.add(category)
        cost += _RARER_SPELLING * (lemma == "have" and "is" in spellings)
        if capital:
            cost = 0.0 if category == "name" else cost + 0.15
        senses.append(Sense(lemma, category, form, cost + 0.02 * (lemma not in spellings)))
    return tuple(senses), frozenset(sense.lemma for sense in senses), frozenset(parts)


def _cost(share: float) -> float:
    return -_TAG_WEIGHT * math.log(min(1.0, share + _FLOOR))
