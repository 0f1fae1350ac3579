"""The files of `transfer_knowledge/`, indexed by the word that retrieves each entry."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

import transfer_knowledge
from engine.transfer.dictionary import Dictionary
from engine.transfer.entries import Entry, read_entries
from engine.transfer.levels import Levels, read_levels
from engine.transfer.pattern import Layer
from engine.transfer.source_notation import MODIFIER

FOLDER = Path(transfer_knowledge.__file__).parent
LEVELS_FILE = FOLDER / "grammar" / "levels.txt"
BY_BOUNDARY = ""  # the key of entries that start with a variable
_LAYERS = {"grammar": Layer.WRITTEN, "lexicon": Layer.WRITTEN, "mined": Layer.MINED, "dictionary": Layer.DICTIONARY}
_NOT_ONE_WORD = re.compile(r"[^a-z']")


class Library:
    def __init__(self, levels: Levels, entries: Iterable[Entry], dictionaries: Sequence[Dictionary] = ()) -> None:
        self.levels = levels
        self._dictionaries = dictionaries
        self._entries: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            first = entry.source.partition(" ")[0]
            if " / " in entry.source or _NOT_ONE_WORD.search(first):
                words = set(self._first_words(entry.source))
                if entry.heading.startswith(MODIFIER):  # it also stands without its verb
                    words.update(self._first_words(re.sub(r"(^|/ )X\S* ", r"\1", entry.source)))
                for word in words:
                    self._entries[word].append(entry)
            else:
                self._entries[first].append(entry)

    def entries(self, word: str) -> Iterator[Entry]:
        yield from self._entries.get(word, ())
        for dictionary in self._dictionaries:
            yield from dictionary.entries(word)

    def _first_words(self, sources: str) -> Iterator[str]:
        for source in sources.partition("{")[0].split(" / "):
            for item in source.split():
                for word in item.strip("()~").partition("/")[0].split("|"):
                    yield from (BY_BOUNDARY,) if item[0] in "XYZW" else self.levels.words.get(word, (word,))
                if item[0] != "(":
                    break


def knowledge_entries(folder: Path = FOLDER, layers: Iterable[str] = _LAYERS) -> Iterator[Entry]:
    for name in layers:
        for text, file in _files(folder, name):
            yield from read_entries(text, file, _LAYERS[name])


def _files(folder: Path, layer: str) -> Iterator[tuple[str, str]]:
    for path in sorted((folder / layer).rglob("*.txt")):
        if path.name != LEVELS_FILE.name:
            yield path.read_text("utf-8-sig"), path.relative_to(folder).as_posix()


@cache
def load_levels() -> Levels:
    return read_levels(LEVELS_FILE.read_text("utf-8-sig"))


@cache
def load_library() -> Library:
    indexed = knowledge_entries(layers=(name for name in _LAYERS if name != "dictionary"))
    return Library(load_levels(), indexed, [Dictionary(*file) for file in _files(FOLDER, "dictionary")])
