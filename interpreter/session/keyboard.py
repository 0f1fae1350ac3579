"""The keyboard as a source: the engine follows the line as it is edited, and nothing is final until it is sent."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable

from engine.events import Event, Utterance
from engine.snapshot import ShownWord, Snapshot
from interpreter.session.channel import Channel
from interpreter.sources.items import EndOfTurn, Word


class Keyboard:
    def __init__(
        self, channel: Channel, show: Callable[[Snapshot], None], deliver: Callable[[list[Event]], Awaitable[None]]
    ) -> None:
        self._channel, self._show, self._deliver = channel, show, deliver
        self._sent: deque[list[str]] = deque()
        self._editing: list[str] = []
        self._fed: list[str] = []
        self._held: list[Event] = []
        self._stale = False
        self._task: asyncio.Task[None] | None = None

    def edit(self, words: list[str]) -> None:
        """The line now reads so. Edits that come faster than the engine works are merged."""
        if words != self._editing:
            self._editing = words
            self._wake()

    def send(self, words: list[str]) -> None:
        self._sent.append(words)
        self._editing = []
        self._wake()

    def reconsider(self) -> None:
        """The settings or the user's knowledge have changed: read the line again."""
        self._stale = True
        if self._fed:
            self._wake()

    async def settled(self) -> None:
        if self._task:
            await asyncio.shield(self._task)

    def _wake(self) -> None:
        if not self._task or self._task.done():
            self._task = asyncio.create_task(self._catch_up())

    async def _catch_up(self) -> None:
        while True:
            words = self._sent[0] if self._sent else self._editing
            if self._stale or words[: len(self._fed)] != self._fed:
                # Starting again, unlike retracting, leaves no correction for words that nobody was shown.
                self._restart()
            elif len(self._fed) < len(words):
                self._fed.append(words[len(self._fed)])
                self._held += await self._channel.take(Word(self._fed[-1]))
                if self._sent:
                    self._show(self._preview())
            elif self._sent:
                self._held += await self._channel.take(EndOfTurn())
                await self._deliver(self._held)
                self._show(self._channel.snapshot)
                self._sent.popleft()
                self._restart()
                if not self._sent and not self._editing:
                    return
            else:
                self._show(self._preview())
                return

    def _restart(self) -> None:
        self._channel.restart()
        self._fed, self._held, self._stale = [], [], False

    def _preview(self) -> Snapshot:
        """The whole line, with all its Japanese as draft."""
        last = self._channel.snapshot
        rest = Snapshot() if last.ended else last
        done = [event for event in self._held if isinstance(event, Utterance)]
        words = tuple(ShownWord(word) for utterance in done for word in utterance.english.split())
        japanese = "".join(utterance.japanese for utterance in done)
        return Snapshot(words + rest.words, last.tree, "", japanese + rest.committed + rest.draft)
