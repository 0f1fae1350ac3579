"""Spaced Hepburn for a speaker who reads no Japanese.

A hidden Markov model splits the text into words and picks their readings. Morphological analysers do the same from
dictionaries of 100 MB or more; this one is distilled from one of them by `models.build.readings`.
"""

import gzip
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from engine.japanese.counting import NUMBER, pronounce
from engine.japanese.kana import to_hepburn, to_katakana

FILE = "readings.tsv.gz"
LONGEST_WORD = 10
# A state's first character says how its words are spaced.
ATTACHED, PREFIX = "<", ">"
EDGE, NOUN, COUNTER = "edge", "noun", "counter"

_UNSEEN_STEP = 14.0
_UNKNOWN_WORD = 16.0
_UNKNOWN = re.compile("[ァ-ヺー]+|[ぁ-ゖ][ゃゅょ]?|.", re.DOTALL)
_JAPANESE = re.compile("[ぁ-ゖァ-ヺー々一-鿿]+")
_PUNCTUATION = str.maketrans(
    {
        "。": ". ",
        "、": ", ",
        "？": "? ",
        "！": "! ",
        "・": " ",
        "「": ' "',
        "」": '" ',
        "（": " (",
        "）": ") ",
        "〜": " - ",
    }
)


class _Model(NamedTuple):
    words: dict[str, str]  # surface → "state reading cost" entries joined by tabs, split on use to save memory
    steps: dict[tuple[str, str], float]


class _Path(NamedTuple):
    cost: float
    sounds: str


@lru_cache(maxsize=256)
def romaji(text: str) -> str:
    """3名で予約しました。 gives "sanmei de yoyaku shimashita." Latin letters and unknown kanji stay as they are."""
    pieces, done, state = [], 0, EDGE
    for number in NUMBER.finditer(text):
        pieces += [_prose(text[done : number.start()], state), f" {pronounce(number)}"]
        done, state = number.end(), COUNTER
    pieces.append(_prose(text[done:], state))
    spaced = re.sub("(?<=[ァ-ー])(?=[A-Za-z])", " ", "".join(pieces))
    spaced = to_hepburn(spaced).translate(_PUNCTUATION)
    return re.sub(r'(?<= ["(]) |(?<=^["(]) ', "", " ".join(spaced.split()))


def _prose(text: str, state: str) -> str:
    def read(run: re.Match[str]) -> str:
        after_name = run.start() and text[run.start() - 1] not in "。、？！"
        return " " * bool(run.start()) + _best_reading(run[0], NOUN if after_name else EDGE if run.start() else state)

    return _JAPANESE.sub(read, text)


def _best_reading(text: str, first: str) -> str:
    steps = _model().steps
    paths: list[dict[str, _Path]] = [{first: _Path(0.0, "")}, *({} for _ in text)]
    for start in range(len(text)):
        for end, state, reading, cost in _words_at(text, start) if paths[start] else ():
            total, last = min(
                (path.cost + steps.get((last, state), _UNSEEN_STEP) + cost, last) for last, path in paths[start].items()
            )
            if state not in paths[end] or total < paths[end][state].cost:
                sounds = paths[start][last].sounds
                joined = state.startswith(ATTACHED) or last.startswith(PREFIX) or sounds.endswith("ッ")
                paths[end][state] = _Path(total, sounds + " " * (not joined) + reading)
    return min((path.cost + steps.get((last, EDGE), _UNSEEN_STEP), path.sounds) for last, path in paths[-1].items())[1]


def _words_at(text: str, start: int) -> Iterator[tuple[int, str, str, float]]:
    words = _model().words
    for end in range(start + 1, min(start + LONGEST_WORD, len(text)) + 1):
        if entries := words.get(text[start:end]):
            for entry in entries.split("\t"):
                state, reading, cost = entry.split(" ")
                yield end, state, reading or to_katakana(text[start:end]), float(cost)
    if unknown := _UNKNOWN.match(text, start):
        yield unknown.end(), NOUN, to_katakana(unknown[0]), _UNKNOWN_WORD


@cache
def _model() -> _Model:
    steps, words = gzip.decompress(files("models").joinpath(FILE).read_bytes()).decode().split("\n\n")
    rows = (line.split("\t") for line in steps.splitlines())
    return _Model(
        dict(line.split("\t", 1) for line in words.splitlines()),
        {(last, state): float(cost) for last, state, cost in rows},
    )
