"""Linguistic levels, bigram markers and word lists: `levels.txt` (Furuse and Iida 1996, tables 1 and 2)."""

from collections import defaultdict
from dataclasses import dataclass

from engine.transfer.entries import read_entries
from engine.transfer.pattern import Layer


@dataclass(frozen=True, eq=False)
class Levels:
    sublevels: dict[str, frozenset[str]]  # the levels that may fill a variable of each level
    aliases: dict[str, str]  # `base` for `vp[base]`
    kinds: dict[str, frozenset[str]]  # groups of levels that the engine treats alike
    markers: dict[str, tuple[frozenset[str], frozenset[str]]]
    words: dict[str, frozenset[str]]
    spellings: dict[str, tuple[str, ...]]  # `n't` is `not`
    flags: dict[str, frozenset[str]]


def read_levels(text: str) -> Levels:
    tables: dict[str, dict[str, str]] = defaultdict(dict)
    for entry in read_entries(text, "levels.txt", Layer.WRITTEN):
        tables[entry.heading.rstrip("]")][entry.source.strip()] = entry.targets.replace(";", " ").strip()

    def sets(heading: str) -> dict[str, frozenset[str]]:
        return {name: frozenset(value.split()) for name, value in tables[heading].items()}

    bigrams = {name: value.split("+") for name, value in tables["markers"].items()}
    return Levels(
        sublevels=sets("levels"),
        aliases=tables["aliases"],
        kinds=sets("kinds"),
        markers={name: (frozenset(left.split()), frozenset(right.split())) for name, (left, right) in bigrams.items()},
        words=sets("words"),
        spellings={word: tuple(value.split()) for word, value in tables["spellings"].items()},
        flags=sets("flags"),
    )
