"""The lag from sound to Japanese, with Flite speaking and PocketSphinx listening."""

import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from benchmarks.speech import VOICES, synthesise, take
from engine.events import Commit, Draft
from engine.interpreter import Interpreter
from interpreter.sources.items import Word
from interpreter.sources.speech.sphinx_recogniser import SphinxRecogniser
from interpreter.sources.speech.transcriber import Transcriber


class Lag(NamedTuple):
    """In seconds."""

    first_shown: float  # from the start of the first word, to a draft or a commit
    first_commit: float
    last_commit: float  # from the end of the last word


def lags(sentences: Sequence[str]) -> Iterator[Lag]:
    """Nothing sleeps: a block of sound is taken when it would have been spoken, or when the work before it is done."""
    transcriber, interpreter = Transcriber(SphinxRecogniser()), Interpreter()
    interpreter.feed("hello")  # pays for lazy loading
    interpreter.finish()
    for number, sentence in enumerate(sentences):
        words: list[Word] = []
        shown: list[tuple[float, Commit | Draft]] = []
        now = 0.0
        for block in (*synthesise(sentence, VOICES[number % len(VOICES)]), None):
            began = time.perf_counter()
            items = transcriber.hear(block) if block else transcriber.end_turn()
            events = [event for item in items for event in take(interpreter, item)]
            now = max(now, transcriber.clock) + time.perf_counter() - began
            words += [item for item in items if isinstance(item, Word)]
            shown += [(now, event) for event in events if isinstance(event, Commit | Draft) and event.text]
        if commits := [at for at, event in shown if isinstance(event, Commit)]:
            start, end = words[0].start or 0.0, words[-1].end or 0.0
            yield Lag(shown[0][0] - start, commits[0] - start, commits[-1] - end)
