"""Reads the WordNet 3 database files (Miller 1995; the format is that of the wndb manual page)."""

import argparse
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from engine.errors import TsuyakuError

FILES = {"noun": "noun", "verb": "verb", "adjective": "adj", "adverb": "adv"}
LETTERS = {"n": "noun", "v": "verb", "a": "adjective", "s": "adjective", "r": "adverb"}
DIGITS = {"1": "noun", "2": "verb", "3": "adjective", "4": "adverb", "5": "adjective"}


@dataclass(eq=False)
class Synset:
    category: str
    words: list[str]
    lexicographer_file: int = 0
    gloss: str = ""
    is_instance: bool = False
    frames: frozenset[int] = frozenset()  # a verb's sentence frames, by number
    parents: list["Synset"] = field(default_factory=list, repr=False)
    antonyms: list["Synset"] = field(default_factory=list, repr=False)

    def ancestors(self) -> set["Synset"]:
        """This synset and all that it is a kind of."""
        found, waiting = {self}, [self]
        while waiting:
            new = [parent for parent in waiting.pop().parents if parent not in found]
            found.update(new)
            waiting += new
        return found

    def capitalises(self, lemma: str) -> bool:
        return lemma not in self.words


def spelling(word: str) -> str:
    return re.sub(r"\([a-z]+\)$", "", word).replace("_", " ").replace("-", " ")


def add_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--wordnet", type=Path, default=Path("/usr/share/wordnet"), help="the WordNet 3 folder")


class WordNet:
    """`senses[category][lemma]` lists synsets, commonest first. Lemmas are lower case, with spaces for hyphens."""

    def __init__(self, folder: Path) -> None:
        if not (folder / "data.noun").is_file():
            raise TsuyakuError(f"There is no WordNet in {folder}.", "Install wordnet-base, or pass --wordnet DIR.")
        self.folder = folder
        synsets = {category: self._synsets(category) for category in FILES}
        self.senses: dict[str, dict[str, list[Synset]]] = {category: {} for category in FILES}
        for category, senses in self.senses.items():
            for row in self._rows(f"index.{FILES[category]}"):
                senses.setdefault(spelling(row[0]), []).extend(synsets[category][at] for at in row[-int(row[2]) :])
        self.counts: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)
        for key, number, count in self._rows("cntlist.rev"):
            lemma, code = key.split("%")
            self.counts[DIGITS[code[0]], spelling(lemma)][int(number) - 1] = int(count)

    def count(self, category: str, lemma: str) -> int:
        """How often the lemma has this category in the sense-tagged corpus."""
        return sum(self.counts.get((category, lemma), {}).values())

    def exceptions(self, category: str) -> list[tuple[str, str]]:
        """Irregular forms, each with its lemma."""
        return [(row[0], lemma) for row in self._rows(f"{FILES[category]}.exc") for lemma in row[1:]]

    def _rows(self, name: str) -> list[list[str]]:
        lines = (self.folder / name).read_text(encoding="utf-8").splitlines()
        return [line.split() for line in lines if not line.startswith(" ")]

    def _synsets(self, category: str) -> dict[str, Synset]:
        synsets, pointers = {}, []
        for row in self._rows(f"data.{FILES[category]}"):
            end = 4 + 2 * int(row[3], 16)
            gloss = " ".join(row[row.index("|") + 1 :])
            synset = synsets[row[0]] = Synset(category, [spelling(word) for word in row[4:end:2]], int(row[1]), gloss)
            frames = end + 1 + 4 * int(row[end])
            synset.frames = frozenset(map(int, row[frames + 2 : row.index("|") : 3]))
            for at in range(end + 1, frames, 4):
                symbol, target, letter = row[at : at + 3]
                # Adjectives have no hypernyms, so a satellite's head stands in for one.
                if LETTERS[letter] == category and (symbol in ("@", "@i", "!") or (symbol, row[2]) == ("&", "s")):
                    pointers.append((synset, symbol, target))
        for synset, symbol, target in pointers:
            (synset.antonyms if symbol == "!" else synset.parents).append(synsets[target])
            synset.is_instance |= symbol == "@i"
        return synsets
