"""A word of the open utterance, and what mending has made of it."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.english.token import Token


class Heard(NamedTuple):
    text: str
    position: int  # among the words of the line
    tokens: tuple[Token, ...]
    start: float | None = None
    end: float | None = None
    pause: float = 0.0  # the silence before it, in seconds
    spelt: str | None = None  # the word with its spelling mended; `tokens` are then those of this
    skipped: bool = False
    supplied: str | None = None  # a word that a repair puts before it
    replaced: str | None = None  # a word that a repair puts in its place

    @property
    def plain(self) -> str:
        """In lower case and without punctuation."""
        return "".join(token.text for token in self.tokens)

    @property
    def meant(self) -> list[Token]:
        """The tokens to parse. One that a repair supplies has nothing written."""
        if self.skipped:
            return []
        tokens = [Token(self.replaced, "", self.position, self.tokens[-1].after)] if self.replaced else self.tokens
        return [Token(self.supplied, "", self.position), *tokens] if self.supplied else list(tokens)


def meant(words: Sequence[Heard]) -> list[Token]:
    return [token for word in words for token in word.meant]
