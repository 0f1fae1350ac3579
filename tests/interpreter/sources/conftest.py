import asyncio
import os
import shutil
import subprocess
import wave

import numpy as np
import pytest

from engine.errors import TsuyakuError
from interpreter.sources.files import open_file
from interpreter.sources.items import EndOfTurn, Notice, Revision, Word
from interpreter.sources.source import Controls


class Heard:
    """All that a source gave, and the error that ended it."""

    def __init__(self, items=()):
        self.items, self.error = list(items), None

    async def take(self, source):
        try:
            async for item in source:
                self.items.append(item)
        except TsuyakuError as error:
            self.error = error
        return self

    def of(self, kind):
        return [item for item in self.items if isinstance(item, kind)]

    @property
    def notices(self):
        return [notice.text for notice in self.of(Notice)]

    @property
    def turns(self):
        """The words of each finished turn, after revisions."""
        turns, words = [], []
        for item in self.items:
            if isinstance(item, Word):
                words.append(item)
            elif isinstance(item, Revision):
                assert 0 < item.count <= len(words)
                del words[-item.count :]
            elif isinstance(item, EndOfTurn):
                turns.append(words)
                words = []
        return turns

    @property
    def texts(self):
        return [" ".join(word.text for word in turn) for turn in self.turns]


@pytest.fixture(scope="session")
def heard():
    return Heard


@pytest.fixture(scope="session")
def replay():
    return lambda path, **options: asyncio.run(Heard().take(open_file(path, controls=Controls(speed=0), **options)))


@pytest.fixture(scope="session")
def need():
    """Skip for want of a system package, except in CI, which installs them all."""

    def check(present, package):
        if not present:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {package}")

    return check


@pytest.fixture(scope="session")
def say(need, tmp_path_factory):
    """A WAV of texts spoken and seconds of silence, in order. Flite gives the same samples every time."""
    need(shutil.which("flite"), "flite")

    def synthesise(*parts):
        path = tmp_path_factory.mktemp("speech") / "speech.wav"
        sound = b""
        for part in parts:
            if isinstance(part, str):
                subprocess.run(["flite", "-voice", "rms", "-t", part, "-o", path], check=True)
                with wave.open(str(path)) as file:
                    sound += file.readframes(file.getnframes())
            else:
                sound += np.zeros(int(part * 16000), np.int16).tobytes()
        with wave.open(str(path), "wb") as file:
            file.setparams((1, 2, 16000, 0, "NONE", ""))
            file.writeframes(sound)
        return path

    return synthesise
