"""From cues to timed words, with an end of turn wherever the transcript makes one certain."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from engine.english.tokeniser import ends_sentence
from interpreter.sources.items import EndOfTurn, Word
from interpreter.sources.transcripts.cue import Cue

WORD_SECONDS = 0.35
_TURN_GAP = 0.9  # silence that ends a turn where there is no punctuation to go by
_BREAK = 5.0  # silence that ends one in any case
_WRAP_WIDTH = 50
_TRAILING_OFF = re.compile(r"\s?(?:\.\.\.|--|[–—])$")
_LEADING_IN = re.compile(r"^(?:\.\.\.|--)\s*(?=\S)")
_UNFINISHED = re.compile(r"(?:[,;:]|\b(?:a|an|the|to|of|at|in|on|for|from|with|by|and|or|but|that|my|your|is))$")


def speech(cues: list[Cue]) -> Iterator[Word | EndOfTurn]:
    style = _Style(cues)
    clock: float | None = None
    for cue, following in pairwise([*cues, None]):
        assert cue is not None
        words = _timed_words(cue, following, clock)
        clock = words[-1].end
        ends = following is None or style.ends_turn(cue, following, clock)
        if following and not ends:
            words[-1] = _run_on(words[-1], following, style.punctuated)
        yield from (word for word in words if word.text)
        if ends:
            yield EndOfTurn()


class _Style:
    """How this transcript shows where sentences end."""

    def __init__(self, cues: list[Cue]) -> None:
        words = [word for cue in cues[:2000] for word in cue.text.split()]
        stops = sum(not word[-1].isalnum() and ends_sentence(word) for word in words)
        self.punctuated = stops > 0 and stops >= len(words) / 60
        widths = sorted(len(cue.text) for cue in cues)
        self._width = widths[-1]
        full = sum(width >= 0.8 * self._width for width in widths)
        self._wrapped = _WRAP_WIDTH <= self._width <= 120 and full >= max(3, len(cues) / 2)
        # Lines that each have a time are captions if they come thick and fast, as in text copied from YouTube.
        steps = [b.start - a.start for a, b in pairwise(cues) if a.start is not None and b.start is not None]
        self._captions = len(steps) > 5 and sum(step <= 3 for step in steps) > len(steps) / 2

    def ends_turn(self, cue: Cue, following: Cue, last_word_end: float | None) -> bool:
        if following.opens_turn or following.speaker != cue.speaker:
            return True
        ends = [end for end in (cue.end, last_word_end) if end is not None]
        gap = following.start - min(ends) if ends and following.start is not None else 0
        goes_on = following.text.lstrip("\"'(")[:1].islower() or following.text.startswith("...")
        last = cue.text.rpartition(" ")[2]
        if ends_sentence(last):
            return True
        if last.endswith("."):  # "a.m." and "so..." may end a sentence; "Mr." does not
            return last.count(".") > 1 and (not goes_on or (gap >= _TURN_GAP and not self.punctuated))
        if self.punctuated:
            if goes_on or _UNFINISHED.search(cue.text):
                return False
            # A heading, or a line whose full stop was left off, stops well short of the margin.
            short_line = cue.is_line and len(cue.text) + len(following.text.split()[0]) < 0.9 * self._width
            return gap >= _BREAK or (short_line and not self._captions)
        if cue.is_line and not self._captions:
            return not (self._wrapped and len(cue.text) >= 0.8 * self._width)
        return gap >= (_BREAK if cue.is_line else _TURN_GAP)


def _timed_words(cue: Cue, following: Cue | None, clock: float | None) -> list[Word]:
    texts = _LEADING_IN.sub("", cue.text).split()
    start = cue.start if cue.start is not None else clock
    if cue.word_times and len(cue.word_times) == len(texts):
        return [Word(text, *span, cue.speaker) for text, span in zip(texts, cue.word_times, strict=True)]
    if start is None:
        return [Word(text, speaker=cue.speaker) for text in texts]
    end = cue.end
    if end is None or end <= start:
        end = start + WORD_SECONDS * len(texts)
        if following and following.start is not None and following.start > start:
            end = min(end, following.start)
    edges = [round(start + (end - start) * at / len(texts), 3) for at in range(len(texts) + 1)]
    return [Word(text, *span, cue.speaker) for text, span in zip(texts, pairwise(edges), strict=True)]


def _run_on(last: Word, following: Cue, punctuated: bool) -> Word:
    """The last word of a cue whose sentence goes on, without the dots or the gap that would seem to end it."""
    last = replace(last, text=_TRAILING_OFF.sub("", last.text))
    if punctuated and last.end is not None and following.start is not None:
        return replace(last, end=max(last.end, following.start))
    return last
