"""Saved lists of English with its Japanese: the glossary and the taught examples."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.records.folders import data_folder
from interpreter.records.line import one_line
from interpreter.records.storage import check_version, editing, reason, replace_file

VERSION = 1
MOST_CHARACTERS = 1000

Pair = tuple[str, str]


def checked(english: str, japanese: str) -> Pair:
    english, japanese = one_line(english), one_line(japanese)
    if not any(character.isascii() and character.isalnum() for character in english):
        raise TsuyakuError(f"There is no English in {english[:40]!r}.", "Give the English first, then the Japanese.")
    if not japanese:
        raise TsuyakuError(f"{english[:40]!r} has no Japanese.", "Give both.")
    if max(len(english), len(japanese)) > MOST_CHARACTERS:
        raise TsuyakuError(f"{english[:40]!r} is too long.", f"Keep each side within {MOST_CHARACTERS} characters.")
    return english, japanese


def merged(*lists: Iterable[Pair]) -> tuple[Pair, ...]:
    """Each English once: the later pair wins."""
    return tuple({_key(pair[0]): pair for pairs in lists for pair in pairs}.values())


def _key(english: str) -> str:
    return one_line(english).casefold().replace("’", "'").rstrip(".?!")


@dataclass(frozen=True, slots=True)
class PairStore:
    path: Path

    def read(self) -> tuple[Pair, ...]:
        try:
            stored = json.loads(self.path.read_text("utf-8-sig"))
            check_version(stored["version"], VERSION, self.path)
            return tuple((one_line(pair["english"]), one_line(pair["japanese"])) for pair in stored["pairs"])
        except (FileNotFoundError, NotADirectoryError):
            return ()
        except OSError as error:
            raise TsuyakuError(f"Cannot read {self.path}: {reason(error)}.") from error
        except (ValueError, LookupError, TypeError) as error:
            raise TsuyakuError(f"{self.path} is damaged ({error}).", "Mend it or move it away.") from error

    def add(self, *pairs: Pair) -> None:
        new = [checked(*pair) for pair in pairs]
        with editing(self.path):
            self._write(merged(self.read(), new))

    def remove(self, english: str) -> None:
        with editing(self.path):
            pairs = self.read()
            kept = [pair for pair in pairs if _key(pair[0]) != _key(english)]
            if len(kept) == len(pairs):
                raise TsuyakuError(f"Nothing is saved for {english!r}.", "Give the English as it is listed.")
            self._write(kept)

    def _write(self, pairs: Iterable[Pair]) -> None:
        stored = {"version": VERSION, "pairs": [{"english": en, "japanese": ja} for en, ja in pairs]}
        replace_file(self.path, json.dumps(stored, ensure_ascii=False, indent=1) + "\n")


def saved_glossary() -> PairStore:
    return PairStore(data_folder() / "glossary.json")


def taught_examples() -> PairStore:
    return PairStore(data_folder() / "taught.json")
