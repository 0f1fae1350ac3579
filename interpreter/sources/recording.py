"""Replay a recording through a recogniser."""

from collections.abc import Generator
from contextlib import closing
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.items import Item, Notice, Progress
from interpreter.sources.media import Media
from interpreter.sources.pacing import Pacer
from interpreter.sources.source import Controls
from interpreter.sources.speech.choice import load_recogniser
from interpreter.sources.speech.recogniser import BYTES_A_SECOND
from interpreter.sources.speech.transcriber import Transcriber
from interpreter.sources.threaded import ThreadedSource


class Recording(ThreadedSource):
    def __init__(
        self, path: Path, *, controls: Controls | None = None, engine: str | None = None, model: Path | None = None
    ) -> None:
        super().__init__(path.name, controls)
        self._media = Media(path)
        self._engine = engine
        self._model = model

    def produce(self) -> Generator[Item, None, None]:
        recogniser = yield from load_recogniser(self._engine, self._model, self.stopping)
        if recogniser is None:
            return
        transcriber = Transcriber(recogniser)
        pacer = Pacer(self.controls, self.stopping)
        try:
            with closing(self._media.blocks()) as blocks:
                for number, block in enumerate(blocks):
                    pacer.wait(len(block) / BYTES_A_SECOND)
                    if self.stopping():
                        break
                    if number % 5 == 0:
                        yield Progress(transcriber.clock, self._media.seconds)
                    yield from transcriber.hear(block)
        except TsuyakuError:
            yield from transcriber.end_turn()
            raise
        yield from transcriber.end_turn()
        if not self.stopping():
            yield Progress(transcriber.clock, transcriber.clock)
            if not transcriber.heard_words:
                yield Notice(f"No speech was heard in {self.name}.")
