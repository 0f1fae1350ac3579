"""The lines of the conversation in hand, each saved as soon as it is added or changed."""

import asyncio
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from interpreter.records.history import Recorder
from interpreter.records.line import Line


class Logbook:
    def __init__(self, recorder: Recorder | None = None, earlier: Sequence[Line] = ()) -> None:
        self.lines = list(earlier)
        self.recorder = recorder
        self._disk = ThreadPoolExecutor(1, "history")

    async def add(self, line: Line) -> None:
        """The line is shown only once it is on disk. If the disk refuses, it is shown all the same."""
        try:
            await self._save(line)
        finally:
            self.lines.append(line)

    async def amend(self, line: Line) -> None:
        self.lines = [line if old.id == line.id else old for old in self.lines]
        await self._save(line)

    async def close(self) -> None:
        try:
            await self._save()
        finally:
            self._disk.shutdown()

    def latest(self) -> Line | None:
        """The last line of a speaker's that still stands."""
        return next((line for line in reversed(self.lines) if not line.notice and not line.withdrawn), None)

    async def _save(self, *lines: Line) -> None:
        if self.recorder:
            await asyncio.get_running_loop().run_in_executor(self._disk, self.recorder.save, *lines)
