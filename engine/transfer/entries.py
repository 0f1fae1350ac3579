"""Splitting a knowledge file into entries, cheaply: an entry is parsed only when its word is first heard."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.transfer.pattern import Layer


class Entry(NamedTuple):
    heading: str  # as written after "[": `vp] {head X}`
    source: str
    targets: str
    file: str
    line: int
    layer: Layer

    @property
    def origin(self) -> str:
        return f"{self.file}:{self.line}"


def read_entries(text: str, file: str, layer: Layer) -> Iterator[Entry]:
    heading = source = targets = ""
    first = 0
    for number, line in enumerate(text.split("\n"), 1):
        if "#" in line:
            line = line.partition("#")[0]
        if not line or line.isspace():
            continue
        if line[0].isspace():
            targets = f"{targets};{line}" if targets else line
            first = first or number
            continue
        if first:
            yield Entry(heading, source, targets, file, first, layer)
        if line[0] == "[":
            heading, source, targets, first = line[1:].strip(), "", "", 0
        else:
            source, _, targets = line.partition(" = ")
            first = number
    if first:
        yield Entry(heading, source, targets, file, first, layer)
