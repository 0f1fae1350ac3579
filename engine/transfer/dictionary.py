"""A file of `dictionary/`. It is too long to index at start-up, so a word is looked up in its sorted lines."""

from bisect import bisect_left
from collections.abc import Iterator

from engine.transfer.entries import Entry
from engine.transfer.pattern import Layer


class Dictionary:
    """The file has a notice, one heading, and then an entry on each line, whose first word retrieves it."""

    def __init__(self, text: str, file: str) -> None:
        _, heading, *self._lines = text.splitlines()
        self._heading, self._file = heading[1:], file

    def entries(self, word: str) -> Iterator[Entry]:
        start = f"{word} "
        at = bisect_left(self._lines, start)
        while at < len(self._lines) and self._lines[at].startswith(start):
            source, _, targets = self._lines[at].partition(" = ")
            at += 1
            yield Entry(self._heading, source, targets, self._file, at + 2, Layer.DICTIONARY)
