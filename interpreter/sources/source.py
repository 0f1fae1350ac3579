"""The shape that every source has: an async stream of items, steered through its controls."""

from abc import ABC, abstractmethod
from collections.abc import AsyncGenerator
from dataclasses import dataclass

from interpreter.sources.items import Item


@dataclass
class Controls:
    """Switches that may be set at any time. A source obeys within a tenth of a second, and ignores the others' own."""

    speed: float = 1.0  # replay: 0 is as fast as it goes
    paused: bool = False  # replay
    muted: bool = False  # microphone: muting ends the turn in hand
    one_turn: bool = False  # microphone: it mutes itself at the end of each turn
    stopped: bool = False  # all: give out what has been heard, end the turn, and end the stream


class Source(ABC):
    """Iterate once. Every turn gets its `EndOfTurn`, even when a fault follows as a `TsuyakuError`."""

    def __init__(self, name: str, controls: Controls | None = None) -> None:
        self.name = name
        self.controls = controls or Controls()

    @abstractmethod
    def __aiter__(self) -> AsyncGenerator[Item, None]: ...
