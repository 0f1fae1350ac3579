"""The state of the source in hand, and who has the floor: the speaker or our own voice."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager

from interpreter.sources.items import EndOfTurn, Item, Level, Progress, Status, Word
from interpreter.sources.source import Controls, Source

MUTING_SECONDS = 0.15  # a source obeys its controls within a tenth of a second
ECHO_SECONDS = 0.4


class Reception:
    def __init__(self, changed: Callable[[], None]) -> None:
        self.source: Source | None = None
        self.microphone = False
        self.controls = Controls()
        self.status = ""
        self.level = 0.0
        self.progress: Progress | None = None
        self.talking = False  # our voice has the floor
        self._hushed = False  # the microphone is muted for our voice alone
        self._silence = asyncio.Event()
        self._silence.set()
        self._changed = changed

    def open(self, source: Source, *, microphone: bool) -> None:
        self.source, self.controls, self.microphone = source, source.controls, microphone
        self.status, self.level, self.progress, self._hushed = "", 0.0, None, False
        self.muted = source.controls.muted

    def close(self) -> None:
        self.source, self.microphone, self.level = None, False, 0.0
        self._silence.set()
        self._changed()

    def note(self, item: Item) -> None:
        match item:
            case Status(text):
                self.status, self.progress = text, None
            case Level(value):
                self.level = value
            case Progress():
                self.progress = item
            case Word() if self.microphone:
                self._silence.clear()
            case EndOfTurn():
                self._silence.set()
        self._changed()

    @property
    def muted(self) -> bool:
        """By the user's wish."""
        return self.controls.muted and not self._hushed

    @muted.setter
    def muted(self, wish: bool) -> None:
        self._hushed = self.microphone and self.talking and not wish
        self.controls.muted = wish or self._hushed
        self._changed()

    @asynccontextmanager
    async def floor(self) -> AsyncIterator[None]:
        """Wait for the speaker to stop, since muting would cut them off; then keep the microphone from hearing us."""
        await self._silence.wait()
        self._set_talking(True)
        try:
            await asyncio.sleep(MUTING_SECONDS if self.microphone else 0)
            yield
            await asyncio.sleep(ECHO_SECONDS if self.microphone else 0)
        finally:
            self._set_talking(False)

    def _set_talking(self, talking: bool) -> None:
        wish = self.muted
        self.talking = talking
        self.muted = wish
