"""Words from the microphone, while the person speaks."""

import queue
from collections.abc import Generator, Iterator
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.capture import Block, Capture, capturing
from interpreter.sources.items import EndOfTurn, Item, Level, Notice
from interpreter.sources.pcm import Converter, loudness
from interpreter.sources.source import Controls
from interpreter.sources.speech.choice import load_recogniser
from interpreter.sources.speech.transcriber import Transcriber
from interpreter.sources.threaded import ThreadedSource

SILENT_SECONDS = 5.0
STALLED_SECONDS = 3.0
_POLL = 0.1
_DEAD = 1e-4  # three steps of a 16-bit sample: even a quiet room is louder


class Microphone(ThreadedSource):
    def __init__(
        self,
        device: str | None = None,
        *,
        controls: Controls | None = None,
        engine: str | None = None,
        model: Path | None = None,
    ) -> None:
        super().__init__("microphone", controls)
        self._device = device
        self._engine = engine
        self._model = model

    def produce(self) -> Generator[Item, None, None]:
        # The device comes first: its faults show before any download, and what is said meanwhile is kept.
        with capturing(self._device, self.controls) as capture:
            recogniser = yield from load_recogniser(self._engine, self._model, self.stopping)
            if recogniser is None:
                return
            transcriber = Transcriber(recogniser)
            yield from self._listen(capture, transcriber)
            yield from transcriber.end_turn()
            yield Level(0.0)
            if not self.stopping():
                cause = f"The microphone “{capture.device.name}” was unplugged or stopped."
                raise TsuyakuError(cause, "Plug it in and switch it on again, or choose one from `tsuyaku devices`.")

    def _listen(self, capture: Capture, transcriber: Transcriber) -> Iterator[Item]:
        converter = Converter(capture.rate, capture.channels)
        health = _Health(capture)
        turn_taken = False
        for block in self._blocks(capture):
            seconds = len(block.samples) / capture.rate
            turn_taken &= self.controls.muted
            if block.muted or turn_taken:
                yield Level(0.0)
                yield from transcriber.skip(seconds)
                continue
            yield Level(loudness(block.samples))
            yield from health.check(block, seconds)
            for item in transcriber.hear(converter.convert(block.samples)):
                if isinstance(item, EndOfTurn) and self.controls.one_turn:
                    self.controls.muted = turn_taken = True
                yield item

    def _blocks(self, capture: Capture) -> Iterator[Block]:
        """Until the device fails or the user stops, and then whatever was recorded before that."""
        waited = 0.0
        while not self.stopping() and waited < STALLED_SECONDS:
            try:
                block = capture.blocks.get(timeout=_POLL)
            except queue.Empty:
                waited += _POLL if capture.running else STALLED_SECONDS
            else:
                waited = 0.0
                yield block
        for _ in range(capture.blocks.qsize()):
            yield capture.blocks.get()


class _Health:
    """Says once that a device gives nothing at all, and once that sound was dropped."""

    def __init__(self, capture: Capture) -> None:
        self._name = capture.device.name
        self._silent_for: float | None = 0.0
        self._loading = capture.blocks.qsize() + 2  # loading a model can starve the device for a moment
        self._told_of_loss = False

    def check(self, block: Block, seconds: float) -> Iterator[Notice]:
        if self._silent_for is not None:
            self._silent_for = None if abs(block.samples).max() > _DEAD else self._silent_for + seconds
        if self._silent_for is not None and self._silent_for >= SILENT_SECONDS:
            self._silent_for = None
            remedy = "Check its mute switch and the terminal's permission, or choose another from `tsuyaku devices`."
            yield Notice(f"The microphone “{self._name}” is silent. {remedy}")
        self._loading -= 1
        if block.after_loss and self._loading < 0 and not self._told_of_loss:
            self._told_of_loss = True
            yield Notice("The machine is too busy, and some sound was dropped. Close other programs.")
