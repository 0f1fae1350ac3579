"""Which words a speaker did not mean: fillers, repeats, restarts and what a self-correction takes back.

The tagger proposes. A proposal stands only on evidence that a reader could point to: an editing word or a repeat.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from engine.english.token import Token
from engine.mending.heard import Heard, meant
from engine.mending.prefixes import Prefixes
from engine.mending.tagger import Odds

EDITING_WORDS = frozenset(
    {"no", "nope", "nah", "sorry", "mean", "meant", "rather", "actually", "wait", "or", "instead", "oh", "oops"}
    | {"scratch", "make", "correction", "excuse", "pardon", "well", "like", "know", "say", "hold", "hang", "mistake"}
    | {"bad", "better", "thought", "mind", "wrong", "forget"}
    | {"uh", "um", "er", "erm", "ah", "eh", "hmm", "mm", "uhm", "umm", "uhh", "err", "errr"}
)
_FILLER = re.compile(r"u+h+m*|u+m+|e+r(rr+)?m*|a+h+|e+h|e+m|h+m+|m{2,}")
_NUMBER = re.compile(
    r"[\d.,]+|zero|oh|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve"
    r"|\w+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty"
)
_BEFORE_A_CODE = frozenset({"room", "number", "flight", "gate", "bus", "route", "extension", "seat", "point", "code"})
_BEFORE_A_TIME = frozenset({"at", "by", "until", "from", "in", "since", "is", "it's", "before", "after"})
_REAL_REPEATS = frozenset({"had", "very", "really", "bye"})
_NEVER_DENIED = frozenset(
    {"a", "an", "the", "my", "your", "his", "her", "our", "their", "this", "that", "to", "at", "in", "on", "by", "for"}
    | {"from", "with", "what", "where", "when", "who", "which", "how", "why", "today", "tomorrow", "tonight"}
)
_RESUMPTION, _BREAKS_OFF = 3, 3.8  # words after a stumble; how many nats likelier they must be without it
_TWICE = frozenset({"ten", "eleven", "twelve", "twenty", "10", "11", "12"})


class Stumble(NamedTuple):
    """The words `start` to `end` of the utterance, `end` excluded."""

    start: int
    end: int
    confidence: float
    clear: bool  # whether the tagger is sure of each word, and of those on either side


def is_filler(word: Heard, previous: Heard | None) -> bool:
    """Not "the ER", "5 mm", "'em" or "uh-huh"."""
    if len(word.tokens) != 1 or not _FILLER.fullmatch(word.plain) or word.text.startswith(("'", "’")):
        return False
    if previous is None:
        return True
    if word.tokens[0].written.isupper() and not previous.text.isupper():
        return False
    if word.plain == "em":
        return previous.skipped
    return not (word.plain == "mm" and _NUMBER.fullmatch(previous.plain))


def is_broken_off(word: Heard, following: Heard) -> bool:
    """As in "th- the"."""
    return word.text.endswith(("-", "–", "—")) and word.plain.isalpha() and following.plain.startswith(word.plain)


def stumbles(words: Sequence[Heard], odds: Sequence[Odds]) -> Iterator[Stumble]:
    """Stretches that are probably not meant, that hold a word not yet skipped, and after which speech has resumed."""
    chances = [1.0 if word.skipped else chance.stumble for word, chance in zip(words, odds, strict=True)]
    for at in range(1, len(words)):
        if not words[at].tokens:  # a dash goes with the word before it
            chances[at] = chances[at - 1]
    for doubted, group in groupby(range(len(words)), key=lambda at: chances[at] > 0.5):
        run = list(group)
        start, end = run[0], run[-1] + 1
        fresh = [chances[at] for at in run if not words[at].skipped]
        if not (doubted and fresh and end < len(words)) or _is_number(words, start, end):
            continue
        confidence = sum(fresh) / len(fresh)
        if confidence > _needed(words, start, end):
            around = [chances[at] for at in (start - 1, end) if at >= 0]
            yield Stumble(start, end, confidence, min(fresh) > 0.95 and max(around) < 0.05)


def reads_on(words: Sequence[Heard], stumble: Stumble, prefixes: Prefixes) -> bool:
    """Whether its only sign is an echo, and the parser reads on across it, as in "a gift for a friend"."""
    start, end = stumble.start, stumble.end
    echo = {word.plain for word in words[end : 2 * end - start + 2]}
    if _cues(words[start:end]) or all(word.plain in echo for word in words[start:end]):
        return False
    before, after = meant(words[:start]), meant(words[end : end + _RESUMPTION])

    def likelihood(tokens: list[Token]) -> float:
        return prefixes.log_probability(tokens + after) - prefixes.log_probability(tokens)

    return likelihood(before) - likelihood(before + meant(words[start:end])) < _BREAKS_OFF


def _needed(words: Sequence[Heard], start: int, end: int) -> float:
    """The weaker the evidence, the surer the tagger must be. With none, it cannot be sure enough."""
    cues = _cues(words[start:end])
    spoken = [word for word in cues if not word.skipped]
    following = words[end].plain
    if end - start == 1 and words[start].plain == following and following in _REAL_REPEATS:
        return 1.0
    if _is_echoed(words, start, end) or (spoken and len(cues) > 1):
        return 0.5
    if spoken:  # a bare "no" may deny the next word: "they carry no guns"
        deniable = following == "one" or not (following in _NEVER_DENIED or _NUMBER.fullmatch(following))
        if words[end - 1].text.lower() == "no" and deniable:
            return 1.0 if words[end - 2].text.endswith(",") else 0.93
        return 0.6
    return 0.97 if cues else 1.0  # "two uh three"


def _cues(stretch: Sequence[Heard]) -> list[Heard]:
    """The fillers and editing words. The "like" of "like it" is neither."""
    cues = (word for word in stretch if word.plain in EDITING_WORDS or word.skipped)
    return [word for word in cues if word.plain != "like" or word is stretch[-1]]


def _is_echoed(words: Sequence[Heard], start: int, end: int) -> bool:
    heads = [word.tokens[0].text for word in words[start:end] if word.tokens]
    return any(word.tokens and word.tokens[0].text in heads for word in words[end : end + min(end - start, 2)])


def _is_number(words: Sequence[Heard], start: int, end: int) -> bool:
    """A wrong number is worse than a stumble left in: "two two five" is a room, and "ten ten" a time."""
    if not all(_NUMBER.fullmatch(word.plain) for word in words[start:end]):
        return False
    if end - start > 1 or end + 1 == len(words) or not words[start].plain.isalpha():
        return True
    before = words[start - 1].plain if start else ""
    beside = _NUMBER.fullmatch(before) or _NUMBER.fullmatch(words[end + 1].plain)
    time = before in _BEFORE_A_TIME and words[start].plain in _TWICE and not words[end + 1].plain.endswith("s")
    return bool(beside) or before in _BEFORE_A_CODE or time
