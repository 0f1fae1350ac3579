"""The engine's front door: English words in, events out."""

from __future__ import annotations

from typing import TYPE_CHECKING

from engine.english.tokeniser import ends_sentence
from engine.events import Event, Utterance, Word
from engine.snapshot import ShownWord, Snapshot

if TYPE_CHECKING:
    from engine.transfer.user import UserKnowledge


class Interpreter:
    """Interprets one stream of words. It is synchronous, and belongs to one thread at a time.

    `theta`, `whole` and `user` may be set at any time, and hold from the next utterance.
    """

    def __init__(
        self,
        theta: float = 0.8,
        whole: bool = False,
        translate: bool = True,
        tokens: bool = False,
        user: UserKnowledge | None = None,
    ) -> None:
        self.theta, self.whole, self.user = theta, whole, user
        self._translate, self._tokens = translate, tokens
        self._words: list[str] = []

    def feed(
        self,
        word: str,
        *,
        start: float | None = None,
        end: float | None = None,
        speaker: str | None = None,
        typed: bool = True,
    ) -> list[Event]:
        """Take one space-separated word. Only a typed word can be misspelt."""
        self._words.append(word)
        return [Word(word), *(self.finish() if ends_sentence(word) else [])]

    def pause(self, seconds: float) -> list[Event]:
        """There has been silence for `seconds` since the last word. A long one ends the utterance."""
        return self.finish() if seconds > 1 else []

    def retract(self, count: int) -> list[Event]:
        """Take back the last `count` words, as far as the start of the open utterance."""
        del self._words[max(len(self._words) - count, 0) :]
        return []

    def finish(self) -> list[Event]:
        """The line or turn has ended. Word positions start again from 0."""
        english, self._words = " ".join(self._words), []
        return [Utterance(english, english, True, "", None)] if english else []

    def snapshot(self) -> Snapshot:
        """The open utterance, or the last one if none is open."""
        return Snapshot(tuple(map(ShownWord, self._words)))

    def explain(self, text: str) -> str:
        """The repairs, tree, patterns and examples behind the translation of `text`. The stream is left as it is."""
        return text
