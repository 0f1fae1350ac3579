"""When each line of a conversation is on screen as a subtitle."""

from collections.abc import Sequence
from typing import NamedTuple

from interpreter.records.line import Line

SECONDS_A_WORD = 0.4
SHORTEST_GUESS = 1.5
SHORTEST_CUE = 0.1


class Cue(NamedTuple):
    start: float
    end: float
    line: Line


def cues(lines: Sequence[Line]) -> list[Cue]:
    """A line keeps the times of its recording. One that has none is placed by the clock on the wall."""
    placed: list[Cue] = []
    shift = 0.0
    last_recorded: float | None = None
    for line in lines:
        start = _after(placed[-1], line) if placed else 0.0
        if line.start is not None:
            # A microphone switched on again counts from zero again.
            if placed and line.start < (placed[-1].end if last_recorded is None else last_recorded):
                shift = start - line.start
            start, last_recorded = max(line.start + shift, 0.0), line.start
        placed.append(Cue(start, start + _length(line), line))
    return sorted(placed, key=lambda cue: cue.start)


def _after(previous: Cue, line: Line) -> float:
    return max(previous.end, previous.start + (line.time - previous.line.time).total_seconds())


def _length(line: Line) -> float:
    if line.start is not None and line.end is not None and line.end > line.start:
        return max(line.end - line.start, SHORTEST_CUE)
    return max(SECONDS_A_WORD * len(line.english.split()), SHORTEST_GUESS)
