"""From an English word to its dictionary forms: suffix rules, and a table of the words that they get wrong."""

import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from engine.errors import TsuyakuError

HEADER = "# tsuyaku inflection 1"
UNINFLECTED = {"noun": "singular", "verb": "base", "adjective": "positive", "adverb": "positive"}
SUFFIXES = {
    "s": (("noun", "plural"), ("verb", "s")),
    "ed": (("verb", "past"), ("verb", "done")),
    "ing": (("verb", "ing"),),
    "er": (("adjective", "comparative"),),
    "est": (("adjective", "superlative"),),
}


class Reading(NamedTuple):
    """One way to take a word.

    A noun's form is singular or plural. A verb's is base (also the present outside the third person singular), s,
    past, done (the past participle) or ing. An adjective's or adverb's is positive, comparative or superlative.
    """

    lemma: str
    category: str
    form: str


@lru_cache(maxsize=8192)
def readings(word: str) -> tuple[Reading, ...]:
    """Every reading of a lower-case word, for the caller to look up.

    The word itself comes first, uninflected in each category, because any word may be an entry ("glasses", "tired").
    A lemma may be no word at all, but it is never a word that this one is not a form of.
    """
    listed = _table().get(word)
    inflected = (
        guessed(word) if listed is None else [Reading(*entry.split(" ")) for entry in listed.split("\t") if entry]
    )
    return (*(Reading(word, category, form) for category, form in UNINFLECTED.items()), *inflected)


def guessed(word: str) -> list[Reading]:
    """The inflected readings that regular spelling allows."""
    return [
        Reading(lemma, category, form)
        for suffix, forms in SUFFIXES.items()
        if word.endswith(suffix)
        for lemma in _lemmas(word.removesuffix(suffix), suffix)
        if len(lemma) > 1
        for category, form in forms
    ]


def _lemmas(stem: str, suffix: str) -> list[str]:
    if suffix == "s":
        if stem.endswith("ie"):
            return [stem[:-2] + "y", stem]
        if re.search("([sxzo]|[cs]h)e$", stem):
            return [stem[:-1], stem]
        return [] if stem.endswith(("s", "'")) else [stem]
    if stem.endswith("i") and suffix != "ing":
        return [stem[:-1] + "y", stem + "e", stem]
    if re.search(r"([b-df-hj-np-tvz])\1$", stem):
        return [stem, stem[:-1]]
    return [stem, stem + "e"]


@cache
def _table() -> dict[str, str]:
    header, *lines = (files("models") / "inflection.tsv").read_text(encoding="utf-8").splitlines()
    if header != HEADER:
        raise TsuyakuError("The inflection table is of another version.", "Reinstall tsuyaku.")
    return {word: listed for word, _, listed in (line.partition("\t") for line in lines)}
