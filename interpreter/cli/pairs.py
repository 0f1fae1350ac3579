"""`teach` and `glossary`."""

from argparse import Namespace

from interpreter.cli import tell
from interpreter.records.glossary_file import read_glossary
from interpreter.records.pairs import PairStore, saved_glossary, taught_examples


def teach(arguments: Namespace) -> None:
    _edit(taught_examples(), arguments, "example")


def glossary(arguments: Namespace) -> None:
    _edit(saved_glossary(), arguments, "term")


def _edit(store: PairStore, arguments: Namespace, noun: str) -> None:
    if arguments.remove is not None:
        store.remove(arguments.remove)
        tell(f"Removed 1 {noun}.")
    elif arguments.table or arguments.english is not None:
        pairs = read_glossary(arguments.table) if arguments.table else ((arguments.english, arguments.japanese),)
        store.add(*pairs)
        tell(f"Saved {len(pairs)} {noun}{'s' * (len(pairs) != 1)}.")
    elif pairs := store.read():
        print("\n".join(map("\t".join, pairs)))
    else:
        tell(f"No {noun} is saved yet.")
