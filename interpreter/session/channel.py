"""One stream of words through the engine, which runs on its own thread."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Executor

from engine.errors import TsuyakuError
from engine.events import Event, Utterance
from engine.interpreter import Interpreter
from engine.snapshot import Snapshot
from interpreter.sources.items import EndOfTurn, Pause, Revision, Speech, Word


class Channel:
    def __init__(
        self, thread: Executor, new_engine: Callable[[], Interpreter], report: Callable[[str], None], *, typed: bool
    ) -> None:
        self.snapshot = Snapshot()
        self._thread, self._new_engine, self._report, self._typed = thread, new_engine, report, typed
        self._engine: Interpreter | None = None

    async def take(self, item: Speech) -> list[Event]:
        loop = asyncio.get_running_loop()
        try:
            events, self.snapshot = await loop.run_in_executor(self._thread, self._step, item)
        except Exception as error:  # one sentence that the engine trips on must not end a talk
            return self._give_up(item, error)
        return events

    def restart(self) -> None:
        """Forget every word. Call it only between two `take`s."""
        self._engine, self.snapshot = None, Snapshot()

    def adjust(self, change: Callable[[Interpreter], None]) -> None:
        """Change the engine's settings on its own thread, after the work in hand."""
        self._thread.submit(lambda: change(self._engine) if self._engine else None)

    def _step(self, item: Speech) -> tuple[list[Event], Snapshot]:
        engine = self._engine = self._engine or self._new_engine()
        match item:
            case Word(text, start, end, speaker):
                events = engine.feed(text, start=start, end=end, speaker=speaker, typed=self._typed)
            case Revision(count):
                events = engine.retract(count)
            case Pause(seconds):
                events = engine.pause(seconds)
            case EndOfTurn():
                events = engine.finish()
        return events, engine.snapshot()

    def _give_up(self, item: Speech, error: Exception) -> list[Event]:
        """Keep the English of the open utterance and what was committed, and start afresh."""
        self._report(str(error) if isinstance(error, TsuyakuError) else f"Could not interpret a sentence: {error!r}.")
        left = Snapshot() if self.snapshot.ended else self.snapshot
        self.restart()
        english = " ".join([word.text for word in left.words] + ([item.text] if isinstance(item, Word) else []))
        return [Utterance(english, english, True, left.committed, None)] if english else []
