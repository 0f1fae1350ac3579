"""Speaking commits in order, without ever holding up the words."""

import asyncio
from collections.abc import Callable
from contextlib import AbstractAsyncContextManager
from typing import Protocol


class Player(Protocol):
    def play(self, text: str) -> None: ...

    def stop(self) -> None: ...


class Voice:
    def __init__(
        self, player: Player, floor: Callable[[], AbstractAsyncContextManager[None]], report: Callable[[str], None]
    ) -> None:
        self._player, self._floor, self._report = player, floor, report
        self._waiting = ""
        self._task: asyncio.Task[None] | None = None

    def say(self, text: str) -> None:
        self._waiting += text  # what piles up is spoken in one breath, which sounds better and catches up
        if not self._task or self._task.done():
            self._task = asyncio.create_task(self._speak())

    def hush(self) -> None:
        self._waiting = ""
        self._player.stop()

    async def finished(self) -> None:
        if self._task:
            await asyncio.shield(self._task)

    async def _speak(self) -> None:
        while self._waiting:
            async with self._floor():
                while self._waiting:
                    text, self._waiting = self._waiting, ""
                    try:
                        await asyncio.to_thread(self._player.play, text)
                    except Exception as error:  # the text is on screen, and the talk goes on
                        self._report(str(error))
