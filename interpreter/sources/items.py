"""What a source gives the session."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Word:
    """One space-separated word with its punctuation. Times are seconds from the start, where the source knows them."""

    text: str
    start: float | None = None
    end: float | None = None
    speaker: str | None = None


@dataclass(frozen=True, slots=True)
class Revision:
    """The last `count` words of this turn were misheard. What replaces them, if anything, follows as words."""

    count: int


@dataclass(frozen=True, slots=True)
class Pause:
    """A silence after the last word. The sentence may or may not go on."""

    seconds: float


@dataclass(frozen=True, slots=True)
class EndOfTurn:
    """No sentence goes on past this point, and no word before it will be revised."""


@dataclass(frozen=True, slots=True)
class Status:
    """A few words for the status line, such as the recogniser in use. They replace the last."""

    text: str


@dataclass(frozen=True, slots=True)
class Notice:
    """Something to tell the user once. The source goes on."""

    text: str


@dataclass(frozen=True, slots=True)
class Level:
    """How loud the microphone is, from 0 (silence) to 1."""

    value: float


@dataclass(frozen=True, slots=True)
class Progress:
    """Seconds of a replay or, when `download` is set, bytes of a model. `total` is None if unknown."""

    done: float
    total: float | None
    download: bool = False


Speech = Word | Revision | Pause | EndOfTurn
Item = Speech | Status | Notice | Level | Progress
