"""Replay a transcript word by word."""

from collections.abc import Generator

from interpreter.sources.items import EndOfTurn, Item, Notice, Progress, Word
from interpreter.sources.pacing import Pacer
from interpreter.sources.source import Controls
from interpreter.sources.threaded import ThreadedSource
from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.turns import WORD_SECONDS, speech

LONGEST_SILENCE = 10.0
_UNTIMED_TURN_GAP = 0.8


class Transcript(ThreadedSource):
    def __init__(self, name: str, cues: list[Cue], controls: Controls | None = None, warning: str = "") -> None:
        super().__init__(name, controls)
        self._cues = cues
        self._warning = warning

    def produce(self) -> Generator[Item, None, None]:
        if self._warning:
            yield Notice(self._warning)
        total = max(position for position, _ in self._timeline())
        pacer = Pacer(self.controls, self.stopping)
        played, shown, in_turn = None, None, False
        for position, item in self._timeline():
            pacer.wait(0 if played is None else min(position - played, LONGEST_SILENCE))
            played = position
            if self.stopping():
                if in_turn:
                    yield EndOfTurn()
                return
            if int(position) != shown:
                shown = int(position)
                yield Progress(position, total)
            in_turn = isinstance(item, Word)
            yield item
        yield Progress(total, total)

    def _timeline(self) -> Generator[tuple[float, Word | EndOfTurn], None, None]:
        """Each item with the second at which it is due. Words without times go at a speaker's pace."""
        position, gap = 0.0, 0.0
        for item in speech(self._cues):
            if isinstance(item, Word):
                position = position + gap + WORD_SECONDS if item.start is None else max(position, item.start)
            gap = 0.0 if isinstance(item, Word) else _UNTIMED_TURN_GAP
            yield position, item
