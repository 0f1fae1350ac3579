"""Where one sentence ends and the next begins, when no full stop says so."""

import math
from collections.abc import Sequence

from engine.mending.heard import Heard, meant
from engine.mending.prefixes import Prefixes
from engine.mending.tagger import Odds
from engine.mending.vocabulary import load_vocabulary

LONGEST = 56  # words or tokens of an utterance; this bounds the time and memory that a word takes
HORIZON = 7  # words after which a place is no longer in doubt
SHORTEST_PAUSE, LONGEST_PAUSE = 0.7, 2.5  # seconds: one never ends an utterance, the other always ends speech

# The log odds that a boundary needs, by how many words of the next sentence have been heard.
_NEEDED = {1: math.inf, 2: 5.0, 3: 3.5, 4: 2.5, 5: 2.0}
_NEEDED_AT_LAST = 1.5
_PARSER_AGREES, _PARSER_INSISTS, _MOST_OBJECTION = 5.0, 10.0, 6.0  # in nats
_RELATIVE_CLAUSE = 5  # tokens
_SUBJECTS = frozenset({"i", "you", "we", "they", "he", "she"})
_TITLES = frozenset({"mr", "mrs", "ms", "dr", "prof", "st", "mt", "vs"})


def start_odds(words: Sequence[Heard], odds: Sequence[Odds]) -> list[float]:
    """For each word, the log odds that a new sentence starts with it: by the tagger, by pauses, and by the writing."""
    scores = [-math.inf] * len(words)
    begun = False
    for at, word in enumerate(words):
        if begun and word.tokens:
            scores[at] = odds[at].start + _by_writing(words, at) + min(6 * max(word.pause - 0.15, 0), 4)
        begun = begun or bool(word.meant)
    return scores


def find_boundary(
    words: Sequence[Heard], scores: Sequence[float], spoken: int, ended: bool, prefixes: Prefixes
) -> int | None:
    """The first word of the next sentence, once that is clear. Japanese has been given for `spoken` words at most."""
    for at, score in enumerate(scores):
        needed = _NEEDED_AT_LAST if ended else _NEEDED.get(len(words) - at, _NEEDED_AT_LAST)
        margin = score - needed - 2 * (at < spoken)
        if margin > 0 and score >= max(scores[at : at + 3]) and margin > _objection(words, at, ended, prefixes):
            return at
    if len(words) > 1 and sum(len(word.tokens) or 1 for word in words) > LONGEST:
        return max(range(min(max(spoken, len(words) // 3, 1), len(words) - 1), len(words)), key=scores.__getitem__)
    return None


def ends_at_pause(words: Sequence[Heard], seconds: float, ending: float) -> bool:
    """The less complete the sentence, the longer the silence must be. `ending` is the parser's probability."""
    if _is_punctuated(words):  # its writer would have put a full stop, and captions linger
        seconds /= 3
    elif words[-1].skipped:  # "uh" asks for time
        seconds /= 1.5
    return seconds >= LONGEST_PAUSE or (seconds >= SHORTEST_PAUSE and math.log(ending + 1e-9) + 4 * seconds > 2)


def _objection(words: Sequence[Heard], at: int, ended: bool, prefixes: Prefixes) -> float:
    """Log odds against a boundary that the parser can read straight across, as in "the report i gave you"."""
    if words[at - 1].text.endswith(".") and words[at].text.istitle():  # the parser sees no punctuation
        return 0.0
    before, after = meant(words[:at]), meant(words[at : at + HORIZON])
    whole, likelihood = ended and at + HORIZON >= len(words), prefixes.log_probability
    gain = likelihood(before, True) + likelihood(after, whole) - likelihood(before + after, whole)
    if not ended and len(after) < _RELATIVE_CLAUSE and after and after[0].text in _SUBJECTS and gain < _PARSER_INSISTS:
        return math.inf  # only its end shows whether the clause lacks an object
    return min(_PARSER_AGREES - gain, _MOST_OBJECTION)


def _is_punctuated(words: Sequence[Heard]) -> bool:
    first = next((word.tokens[0] for word in words if word.tokens), None)
    capital = first is not None and first.written.istitle() and first.text != "i"
    return capital or any(word.text.endswith(",") for word in words)


def _by_writing(words: Sequence[Heard], at: int) -> float:
    before, written = words[at - 1], words[at].tokens[0].written
    capital = written.istitle() and written != "I"
    if before.plain in _TITLES or before.text.endswith((",", ";", ":")):
        return -math.inf
    if before.text.endswith((".", "…")) and written[:1].isupper():  # "ten a.m. We", but "ten a.m. Monday"
        return 10.0 if capital and load_vocabulary().zipf(written.lower()) > 5.7 else 2.0
    if _is_punctuated(words[:at]):
        return -1.0 if capital else -6.0
    return 0.5 if capital else -2.0 * (words[0].text[:1] == "I")
