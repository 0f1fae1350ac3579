"""A scripted engine, source and loudspeaker, so that the app's tests hold however the Japanese changes."""

import asyncio
import threading
from datetime import UTC, datetime

from engine.events import Commit, Draft, Utterance, Word
from engine.snapshot import ShownWord, Snapshot
from interpreter.records.history import Conversation, Recorder
from interpreter.records.settings import Settings
from interpreter.session.logbook import Logbook
from interpreter.session.session import Session
from interpreter.sources import items
from interpreter.sources.source import Source

NOON = datetime(2026, 1, 5, 12, 0, tzinfo=UTC)
WORDS = {"good": "良い", "morning": "朝", "bus": "バス", "train": "電車", "late": "遅い", "red": "赤い"}


class ScriptedEngine:
    """Word for word, committing each when the next arrives. An unknown word makes it uncertain; `boom` breaks it."""

    gate = None  # a threading.Event that holds up every word

    def __init__(self, theta, whole, user):
        self.theta, self.whole, self.user = theta, whole, user
        self._words, self._said, self._last, self._place = [], [], Snapshot(), {}

    def feed(self, word, *, start=None, end=None, speaker=None, typed=True):
        if self.gate:
            self.gate.wait(20)
        if word == "boom":
            raise ValueError(word)
        events = [Word(word), *([] if self.whole else self._commit())]
        self._place = {"speaker": speaker, "start": self._place.get("start") if self._words else start, "end": end}
        self._words.append(word)
        return [*events, *(self.finish() if word.endswith(".") else [Draft(self._draft())])]

    def pause(self, seconds):
        return self.finish() if seconds > 1 else []

    def retract(self, count):
        del self._words[-count:]
        return []

    def finish(self):
        if not self._words:
            return []
        events, english = self._commit(), " ".join(self._words)
        uncertain = any(self._japanese(word).isascii() for word in self._words)
        self._last = Snapshot(tuple(map(ShownWord, self._words)), None, "".join(self._said), "", True)
        self._words, self._said = [], []
        return [*events, Utterance(english, english, uncertain, self._last.committed, None, **self._place)]

    def snapshot(self):
        if not self._words:
            return self._last
        return Snapshot(tuple(map(ShownWord, self._words)), None, "".join(self._said), self._draft())

    def explain(self, text):
        return f"because of {text} at θ {self.theta}"

    def _japanese(self, word):
        return (WORDS | dict(self.user.glossary + self.user.taught)).get(word.rstrip("."), word)

    def _draft(self):
        return "".join(map(self._japanese, self._words[len(self._said) :]))

    def _commit(self):
        new = list(map(self._japanese, self._words[len(self._said) :]))
        self._said += new
        return [Commit("".join(new))] if new else []


class ScriptedSource(Source):
    """Gives what the test puts in, until it is stopped or given None. An exception is raised."""

    def __init__(self, *script, controls=None):
        super().__init__("script", controls)
        self._script = list(script)

    def put(self, *script):
        self._script += script

    async def __aiter__(self):
        while not self.controls.stopped:
            if not self._script:
                await asyncio.sleep(0.005)
            elif (item := self._script.pop(0)) is None:
                break
            elif isinstance(item, Exception):
                raise item
            else:
                yield item
        yield items.EndOfTurn()


class ScriptedPlayer:
    def __init__(self):
        self.spoken = []
        self.may_finish = threading.Event()
        self.may_finish.set()

    def play(self, text):
        self.spoken.append(text)
        self.may_finish.wait(20)

    def stop(self):
        self.may_finish.set()


def spoken(text, speaker=None):
    return [items.Word(word, speaker=speaker) for word in text.split()]


def new_session(*earlier, player=None, **settings):
    recorder = Recorder(Conversation.new()) if settings.get("history", True) else None
    return Session(Settings(**settings), Logbook(recorder, earlier), player=player, engine=ScriptedEngine)


async def until(holds):
    """Wait for a condition. The limit only turns a hang into a failure."""
    async with asyncio.timeout(30):
        while not holds():
            await asyncio.sleep(0.01)


def said(session):
    return [(line.english, line.final_japanese) for line in session.logbook.lines]
