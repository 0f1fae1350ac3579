"""Keep a replay to its own pace while the user pauses it and changes its speed."""

import time
from collections.abc import Callable

from interpreter.sources.source import Controls

_TICK = 0.05
_CATCH_UP = 1.0  # a replay that has fallen further behind than this does not rush to make up the rest


class Pacer:
    def __init__(self, controls: Controls, stopping: Callable[[], bool]) -> None:
        self._controls = controls
        self._stopping = stopping
        self._owed = 0.0
        self._checked = time.monotonic()

    def wait(self, seconds: float) -> None:
        """Block until `seconds` more of the recording have gone by. Time spent between calls counts."""
        self._owed = max(self._owed, -_CATCH_UP) + seconds
        while not self._stopping():
            now, speed = time.monotonic(), self._controls.speed
            elapsed, self._checked = now - self._checked, now
            if self._controls.paused:
                time.sleep(_TICK)
                continue
            self._owed = self._owed - elapsed * speed if speed > 0 else 0.0
            if self._owed <= 1e-6:
                return
            time.sleep(min(_TICK, self._owed / speed))
