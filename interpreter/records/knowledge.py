"""All that the user has told the engine, gathered from where it is kept."""

from collections.abc import Sequence
from pathlib import Path

from engine.transfer.user import UserKnowledge
from interpreter.records.glossary_file import read_glossary
from interpreter.records.pairs import Pair, merged, saved_glossary, taught_examples


def terms_in(path: str | Path | None) -> tuple[Pair, ...]:
    return read_glossary(Path(path).expanduser()) if path else ()


def user_knowledge(terms: Sequence[Pair] = ()) -> UserKnowledge:
    """`terms` are given for this run, and win over the saved glossary."""
    return UserKnowledge(glossary=merged(saved_glossary().read(), terms), taught=taught_examples().read())
