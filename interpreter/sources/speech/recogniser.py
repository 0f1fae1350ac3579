"""What the rest of the program needs from a speech recogniser."""

from dataclasses import dataclass
from typing import Protocol

from interpreter.sources.items import Word

RATE = 16000
BYTES_A_SECOND = 2 * RATE


@dataclass(frozen=True)
class Guess:
    """All the words of the present stretch of speech. Times count only the sound that the recogniser was given."""

    words: list[Word]
    final: bool = False


class Recogniser(Protocol):
    name: str
    lag: float  # seconds from the start of speech until a guess shows it

    def accept(self, pcm: bytes) -> list[Guess]:
        """Take 16 kHz mono 16-bit sound. The last guess given is the one that holds now."""

    def flush(self) -> Guess:
        """End the present stretch of speech now. More sound may follow."""
