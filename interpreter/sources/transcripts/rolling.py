"""Rolling captions, where each cue repeats the end of the last, and the word times that YouTube puts inside them."""

import re
from dataclasses import replace

from interpreter.sources.transcripts.cleaning import without_markup
from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.stamps import STAMP, seconds

_INLINE_STAMP = re.compile(rf"<({STAMP})>")
_LONGEST_WORD = 0.7  # only starts are given, so whatever is left before the next word is silence
_FLASH = 0.1  # a cue this short only scrolls the lines
_MOST_LINES = 4


def unroll(cues: list[Cue]) -> list[Cue]:
    """Each word once. Repeats are dropped only where the file as a whole rolls, since people also repeat themselves."""
    shown = [[without_markup(line).split() for line in cue.text.split("\n")] for cue in cues]
    repeats = [_repeated(before, now) for before, now in zip([[], *shown], shown, strict=False)]
    scrolled = [count for at, count in enumerate(repeats) if count and shown[at] != shown[at - 1]]
    stamped = any(_INLINE_STAMP.search(cue.text) for cue in cues)
    rolls = (stamped and any(repeats)) or (len(scrolled) >= (len(cues) - 1) * 0.4 and sum(scrolled) >= 4)
    fresh = []
    for at, cue in enumerate(cues):
        words = [word for line in shown[at] for word in line]
        repeated = repeats[at] if rolls and not _said_again(cues[at - 1], cue, repeats[at] == len(words)) else 0
        if not repeated:
            fresh.append(replace(cue, word_times=_word_times(cue, 0)))
        elif repeated < len(words):
            fresh.append(replace(cue, text=_after(shown[at], repeated), word_times=_word_times(cue, repeated)))
    return fresh


def _repeated(before: list[list[str]], now: list[list[str]]) -> int:
    """How many words at the start of this cue are the last lines of the one before."""
    words = [word for line in now for word in line]
    for first in range(max(len(before) - _MOST_LINES, 0), len(before)):
        tail = [word for line in before[first:] for word in line]
        if tail and words[: len(tail)] == tail:
            return len(tail)
    return 0


def _said_again(before: Cue, cue: Cue, nothing_new: bool) -> bool:
    """A line is new speech, however familiar, if it has times of its own or comes back after a gap."""
    if _INLINE_STAMP.search(cue.text.partition("\n")[0]):
        return True
    if cue.start is None or cue.end is None or before.end is None:
        return False
    return nothing_new and cue.end - cue.start > _FLASH and cue.start - before.end > _FLASH


def _after(lines: list[list[str]], count: int) -> str:
    kept = []
    for line in lines:
        kept.append(" ".join(line[count:]))
        count = max(count - len(line), 0)
    return "\n".join(filter(None, kept))


def _word_times(cue: Cue, skipped: int) -> list[tuple[float, float]] | None:
    first, *rest = _INLINE_STAMP.split(cue.text)
    if not rest or cue.start is None or cue.end is None:
        return None
    pieces = [(cue.start, first), *zip(map(seconds, rest[::2]), rest[1::2], strict=True)]
    starts = [start for start, piece in pieces for _ in without_markup(piece).split()][skipped:]
    ends = [*starts[1:], cue.end]
    return [(start, max(start, min(end, start + _LONGEST_WORD))) for start, end in zip(starts, ends, strict=False)]
