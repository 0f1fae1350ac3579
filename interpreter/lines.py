"""One written line through the engine, word by word, just as speech goes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

from engine.events import Event, Utterance
from engine.tree import Tree

Step = tuple[int, Event]  # the number of words read, and what came of them


class Reader(Protocol):
    def feed(self, word: str, /) -> Sequence[Event]: ...

    def finish(self) -> Sequence[Event]: ...


def line_events(reader: Reader, line: str) -> Iterator[Step]:
    words = line.split()
    for read, word in enumerate(words, 1):
        yield from ((read, event) for event in reader.feed(word))
    if words:
        yield from ((len(words), event) for event in reader.finish())


def japanese_of(steps: Iterable[Step]) -> str:
    return "".join(event.japanese for _, event in steps if isinstance(event, Utterance))


def tree_of(steps: Iterable[Step]) -> str:
    """A line of several sentences has them under one root."""
    trees = [event.tree for _, event in steps if isinstance(event, Utterance) and event.tree]
    if len(trees) < 2:
        return "".join(map(str, trees))
    return str(
        Tree("ROOT", tuple(part for tree in trees for part in (tree.children if tree.label == "ROOT" else [tree])))
    )
