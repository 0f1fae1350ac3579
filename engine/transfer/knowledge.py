"""Retrieving patterns by word (Furuse and Iida 1996, table 1)."""

import logging
from collections.abc import Iterable, Iterator
from functools import lru_cache

from engine.english.inflection import readings
from engine.transfer.glossary import term_patterns
from engine.transfer.layers import settle
from engine.transfer.library import BY_BOUNDARY, Library, load_library
from engine.transfer.network import Node
from engine.transfer.pattern import Literal, Pattern, Variable
from engine.transfer.source_notation import read_patterns, read_variable
from engine.transfer.target_notation import NotationError
from engine.transfer.teaching import taught_patterns
from engine.transfer.thesaurus import load_thesaurus
from engine.transfer.user import UserKnowledge

_log = logging.getLogger(__name__)
_INTERPOSED = "interposed"


class Knowledge:
    def __init__(self, library: Library, own: Iterable[Pattern] = ()) -> None:
        """`own` are the user's patterns."""
        self.levels = library.levels
        self.thesaurus = load_thesaurus()
        self._library = library
        self._own: dict[str, list[Pattern]] = {}
        self._own_words: set[str] = set()
        for pattern in own:
            self._own_words.update(w for e in pattern.elements if isinstance(e, Literal) for w in e.words)
            for word in _keys(pattern):
                self._own.setdefault(word, []).append(pattern)
        self.noun_phrase = read_variable("np", self.levels)
        self.subject = read_variable("subject", self.levels)
        self.interposable = read_variable("mid", self.levels)
        self.starting_with = lru_cache(maxsize=512)(self._network)
        self.begun_by = lru_cache(maxsize=2048)(self._begun_by)
        self.knows = lru_cache(maxsize=1024)(self._knows)
        self.distances: dict[object, float] = {}  # of patterns applied to head words
        by_boundary = self.patterns(BY_BOUNDARY)
        self.interpositions = [pattern for pattern in by_boundary if pattern.level == _INTERPOSED]
        self._by_level: dict[str, list[tuple[Variable, Node]]] = {}
        for variable, node in self._merged(by_boundary).variables:
            for level in variable.levels:
                self._by_level.setdefault(level, []).append((variable, node))

    def _knows(self, word: str) -> bool:
        """Whether the word, in any inflection, starts an entry or is part of the user's own."""
        word = word.lower()
        forms = (word, *self.levels.spellings.get(word, ()), *(reading.lemma for reading in readings(word)))
        return any(form in self._own_words or any(self._library.entries(form)) for form in forms)

    def nouns(self, english: str) -> list[str]:
        """The Japanese for a noun or name, in any inflection."""
        first, *rest = english.split()
        lemmas = {reading.lemma for reading in readings(english) if reading.category == "noun"}
        found = (pattern for word in ({first} if rest else lemmas) for pattern in self.patterns(word))
        nominal = (p for p in found if p.level in ("noun", "name") and p.word in lemmas and not p.names)
        return [target.text for pattern in nominal for target in pattern.targets]

    def patterns(self, word: str) -> list[Pattern]:
        """Those that start with the word."""
        found = (pattern for pattern in self._read(word) if word in _keys(pattern))
        return settle((*self._own.get(word, ()), *found), self.noun_phrase)

    def _begun_by(
        self, level: str, next_word: frozenset[str] | None, markers: frozenset[str]
    ) -> list[tuple[Variable, Node]]:
        """The patterns that an arc of the level can start, given the boundary after it."""
        return [
            (variable, node)
            for variable, node in self._by_level.get(level, ())
            if node.complete or (next_word and node.may_continue(next_word, markers))
        ]

    def _read(self, word: str) -> Iterator[Pattern]:
        for entry in self._library.entries(word):
            try:
                yield from read_patterns(entry, self.levels)
            except NotationError as error:
                # One faulty entry must not stop a conversation; the knowledge checker reports it in full.
                _log.info("%s: %s", entry.origin, error)

    def _network(self, word: str) -> Node:
        return self._merged(self.patterns(word))

    def _merged(self, patterns: Iterable[Pattern]) -> Node:
        root = Node()
        for pattern in patterns:
            if pattern.level != _INTERPOSED:
                root.add(pattern, pattern.level in self.levels.kinds["gapping"])
        return root


def _keys(pattern: Pattern) -> Iterable[str]:
    first = pattern.elements[0]
    return first.words if isinstance(first, Literal) else (BY_BOUNDARY,)


@lru_cache(maxsize=2)
def load_knowledge(user: UserKnowledge | None = None) -> Knowledge:
    general = Knowledge(load_library())
    if user is None or user == UserKnowledge():
        return general
    levels = general.levels
    own = [pattern for pair in user.glossary for pattern in term_patterns(*pair, levels)]
    lookup = Knowledge(load_library(), own).nouns
    # The latest lesson about a sentence is the one that holds.
    own += [pattern for pair in reversed(user.taught) for pattern in taught_patterns(*pair, levels, lookup)]
    return Knowledge(load_library(), own)
