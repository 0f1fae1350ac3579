"""One finished utterance, as it is shown, saved and exported."""

import os
from dataclasses import dataclass, field
from datetime import datetime

from interpreter.sources.text import inert


def one_line(text: str) -> str:
    return " ".join(inert(text).split())


def now() -> datetime:
    return datetime.now().astimezone()


@dataclass(frozen=True, slots=True)
class Line:
    english: str
    japanese: str
    cleaned: str = ""
    speaker: str | None = None
    start: float | None = None  # seconds into the recording or transcript
    end: float | None = None
    uncertain: bool = False
    typed: bool = False
    withdrawn: bool = False
    notice: bool = False  # our own words to the listener, not the speaker's
    correction: str | None = None  # the Japanese that the user gave in place of ours
    time: datetime = field(default_factory=now)
    id: str = field(default_factory=lambda: os.urandom(6).hex())

    @property
    def final_japanese(self) -> str:
        return self.correction or self.japanese
