"""The slice of the corpus that nothing is learned from, parsed once."""

import pickle
import random
from dataclasses import replace
from pathlib import Path

from transfer_knowledge.build import corpus
from transfer_knowledge.build.trial import Parsed, analyse

LONGEST = 16
PARSES = corpus.CACHE / "parses.pickle"


class HeldOut:
    def __init__(self, data: Path) -> None:
        pairs = {en: ja for en, ja in corpus.sentences(data, held_out=True) if len(en.split()) <= LONGEST}
        self.pairs = list(pairs.items())
        random.Random(0).shuffle(self.pairs)
        self._parses: dict[str, Parsed] = pickle.loads(PARSES.read_bytes()) if PARSES.exists() else {}

    def parsed(self, english: str) -> Parsed:
        if english not in self._parses:
            tokens, analysis = analyse(english)
            self._parses[english] = tokens, replace(analysis, confirmed=dict(analysis.confirmed))
        return self._parses[english]

    def save(self) -> None:
        """Keeps the parses for the next run. Delete the cache folder after the parser has changed."""
        PARSES.parent.mkdir(parents=True, exist_ok=True)
        PARSES.write_bytes(pickle.dumps(self._parses))
