"""From sound to words, pauses and ends of turns."""

from dataclasses import replace

from interpreter.sources.items import EndOfTurn, Pause, Speech, Word
from interpreter.sources.speech.recogniser import BYTES_A_SECOND, Guess, Recogniser
from interpreter.sources.speech.stabiliser import Stabiliser

# A recogniser ends a stretch of speech at any hesitation. Shorter silences than this are left to the engine to judge.
TURN_SILENCE = 0.9
_SHORTEST_PAUSE = 0.2


class Transcriber:
    def __init__(self, recogniser: Recogniser) -> None:
        self._recogniser = recogniser
        self._stabiliser = Stabiliser(recogniser.lag)
        self._bytes_heard = 0
        self._skipped = 0.0
        self._last_word_end: float | None = None  # None between turns
        self._unflushed = False
        self.heard_words = False

    @property
    def clock(self) -> float:
        """Seconds since the stream began."""
        return self._bytes_heard / BYTES_A_SECOND + self._skipped

    def hear(self, pcm: bytes) -> list[Speech]:
        if not pcm:
            return []
        self._bytes_heard += len(pcm)
        self._unflushed = True
        guesses = self._recogniser.accept(pcm)
        items = [item for guess in guesses for item in self._take(guess)]
        speaking = guesses[-1].words and not guesses[-1].final
        if self._last_word_end is None or speaking or self._stabiliser.may_revise:
            return items
        silence = self.clock - self._recogniser.lag - self._last_word_end
        if silence >= TURN_SILENCE:
            self._last_word_end = None
            return [*items, EndOfTurn()]
        return [*items, Pause(round(silence, 3))] if silence >= _SHORTEST_PAUSE else items

    def end_turn(self) -> list[Speech]:
        """Give out all that was heard so far."""
        items = self._take(self._recogniser.flush()) if self._unflushed else []
        in_turn = self._last_word_end is not None
        self._unflushed, self._last_word_end = False, None
        return [*items, EndOfTurn()] if in_turn else items

    def skip(self, seconds: float) -> list[Speech]:
        """Let time pass unheard, as while muted."""
        items = self.end_turn()
        self._skipped += seconds
        return items

    def _take(self, guess: Guess) -> list[Speech]:
        items: list[Speech] = []
        for item in self._stabiliser.update(guess, self._bytes_heard / BYTES_A_SECOND):
            if isinstance(item, Word):
                start, end = (round((time or 0) + self._skipped, 3) for time in (item.start, item.end))
                item = replace(item, start=start, end=end)
                self._last_word_end, self.heard_words = end, True
            items.append(item)
        if guess.final and guess.words and (end_heard := guess.words[-1].end) is not None:
            self._last_word_end = end_heard + self._skipped  # the word may have gone out with an estimate
        return items
