"""The one session behind the chat, --plain and --events."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing, nullcontext, suppress
from dataclasses import replace
from typing import Any, TypeVar

from engine.errors import TsuyakuError
from engine.events import Commit, Event, Utterance
from engine.interpreter import Interpreter
from engine.japanese.romaji import romaji
from engine.snapshot import Snapshot
from interpreter.records.knowledge import user_knowledge
from interpreter.records.line import Line, one_line
from interpreter.records.pairs import Pair, taught_examples
from interpreter.records.settings import Settings
from interpreter.session.channel import Channel
from interpreter.session.keyboard import Keyboard
from interpreter.session.logbook import Logbook
from interpreter.session.reception import Reception
from interpreter.session.voice import Player, Voice
from interpreter.sources.items import EndOfTurn, Notice, Speech
from interpreter.sources.source import Source

Result = TypeVar("Result")

STOPPING_SECONDS = 15
QUOTED_CHARACTERS = 24


class Session:
    """A screen reads its state when `changed` is set, so it may skip states but never a line."""

    def __init__(
        self,
        settings: Settings,
        logbook: Logbook,
        *,
        terms: Sequence[Pair] = (),
        player: Player | None = None,
        engine: Callable[..., Interpreter] = Interpreter,
    ) -> None:
        self.settings, self.logbook, self.terms = settings, logbook, terms
        self.changed = asyncio.Event()
        self.heard = self.typed = self.latest = Snapshot()
        self.faulted = False
        self.on_event: Callable[[Event], None] = lambda event: None
        self.on_notice: Callable[[str], None] = lambda text: None
        self._engine, self._user = engine, user_knowledge(terms)
        self._thread = ThreadPoolExecutor(1, "engine")
        self._ear = Channel(self._thread, self._new_engine, self._fault, typed=False)
        self._ear_free = asyncio.Lock()
        self._hearing: asyncio.Task[None] | None = None
        self._last_fault = ""
        self._romaji: dict[str, str] = {}
        self.reception = Reception(self.changed.set)
        hand = Channel(self._thread, self._new_engine, self._fault, typed=True)
        self.keyboard = Keyboard(hand, self._show_typed, lambda events: self._deliver(events, typed=True))
        floor = nullcontext if settings.headphones else self.reception.floor
        self.voice = Voice(player, floor, self._fault) if player else None

    async def hear(self, source: Source, *, microphone: bool = False) -> None:
        """Interpret a source to its end. If this is cancelled, `stop_hearing` or `close` still ends it in order."""
        await self.stop_hearing()
        self.reception.open(source, microphone=microphone)
        self._hearing = asyncio.create_task(self._follow(source))
        await asyncio.shield(self._hearing)

    async def stop_hearing(self) -> None:
        """Let the source give out what it has heard, and end."""
        if self._hearing and not self._hearing.done():
            self.reception.controls.stopped = True
            with suppress(TsuyakuError, TimeoutError):  # `hear` raises the first; the second cancels a stuck source
                await asyncio.wait_for(self._hearing, STOPPING_SECONDS)

    def configure(self, **changes: Any) -> None:
        """Change settings, and take up the saved terms and examples. Both hold from the next utterance."""
        self.settings = settings = replace(self.settings, **changes)
        self._user = user = user_knowledge(self.terms)

        def apply(engine: Interpreter) -> None:
            engine.theta, engine.whole, engine.user = settings.theta, settings.whole, user

        self._ear.adjust(apply)
        self.keyboard.reconsider()
        self.changed.set()

    async def warm_up(self) -> None:
        """Load the models while the user is still thinking. A fault will show when it matters."""
        with suppress(Exception):
            await self._work(lambda: [self._new_engine().feed(word) for word in ("hello", "trains.")])

    async def romaji(self, lines: Sequence[Line]) -> Mapping[str, str]:
        """The romaji of each line's Japanese."""
        if new := {line.final_japanese for line in lines} - self._romaji.keys():
            self._romaji |= await self._work(lambda: {text: romaji(text) for text in new})
        return self._romaji

    async def explain(self, english: str) -> str:
        return await self._work(lambda: self._new_engine().explain(english))

    async def end_utterance(self) -> None:
        await self._take(EndOfTurn())

    async def teach(self, line: Line, english: str, japanese: str) -> None:
        await asyncio.to_thread(taught_examples().add, (english, japanese))
        self.configure()
        await self._saving(self.logbook.amend(replace(line, correction=one_line(japanese))))
        if self.voice:
            self.voice.say(f"訂正します。{one_line(japanese)}")

    async def withdraw(self, line: Line) -> None:
        await self._saving(self.logbook.amend(replace(line, withdrawn=True)))
        said = line.final_japanese.rstrip("。")
        quoted = said if len(said) <= QUOTED_CHARACTERS else said[:QUOTED_CHARACTERS] + "…"
        apology = f"失礼しました。「{quoted}」は取り消します。" if said else "失礼しました。今の発言は取り消します。"
        await self._saving(self.logbook.add(Line(f"Sorry, please disregard “{line.english}”", apology, notice=True)))
        if self.voice:
            self.voice.hush()
            self.voice.say(apology)

    async def close(self) -> None:
        """Finish and save all that was said."""
        try:
            await self.stop_hearing()
            await self.keyboard.settled()
        finally:
            if self.voice:
                self.voice.hush()
            self._thread.shutdown(wait=False, cancel_futures=True)
            with suppress(TsuyakuError):  # the recorder still lists what is unsaved
                await self.logbook.close()

    async def _follow(self, source: Source) -> None:
        try:
            async with aclosing(aiter(source)) as items:
                async for item in items:
                    if isinstance(item, Speech):
                        await self._take(item)
                    elif isinstance(item, Notice):
                        self.on_notice(item.text)
                    self.reception.note(item)
        finally:
            self.reception.close()
            if self.heard.words and not self.heard.ended:
                await self.end_utterance()

    async def _take(self, item: Speech) -> None:
        async with self._ear_free:
            events = await self._ear.take(item)
            try:
                await self._deliver(events, typed=False)
            finally:
                if self.heard != self._ear.snapshot:
                    self.heard = self.latest = self._ear.snapshot
                    self.changed.set()

    def _show_typed(self, snapshot: Snapshot) -> None:
        self.typed = self.latest = snapshot
        self.changed.set()

    async def _deliver(self, events: list[Event], *, typed: bool) -> None:
        for event in events:
            if isinstance(event, Utterance):
                said = (event.english, event.japanese, event.cleaned, event.speaker, event.start, event.end)
                await self._saving(self.logbook.add(Line(*said, uncertain=event.uncertain, typed=typed)))
            elif isinstance(event, Commit) and self.voice:
                self.voice.say(event.text)
            self.on_event(event)

    async def _saving(self, change: Awaitable[None]) -> None:
        try:
            await change
        except TsuyakuError as error:
            self._tell_once(str(error))
        self.changed.set()

    async def _work(self, job: Callable[[], Result]) -> Result:
        """Run anything that uses the engine's models on the engine's thread."""
        return await asyncio.get_running_loop().run_in_executor(self._thread, job)

    def _new_engine(self) -> Interpreter:
        return self._engine(theta=self.settings.theta, whole=self.settings.whole, user=self._user)

    def _fault(self, text: str) -> None:
        self.faulted = True
        self._tell_once(text)

    def _tell_once(self, text: str) -> None:
        if text != self._last_fault:
            self._last_fault = text
            self.on_notice(text)
