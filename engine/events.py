"""What the interpreter reports as it listens."""

from dataclasses import dataclass, fields
from typing import ClassVar, Literal

from engine.tree import Tree

RepairKind = Literal["skip", "insert", "replace", "spelling"]


@dataclass(frozen=True, slots=True)
class Word:
    """A space-separated word is taken, even a filler."""

    type: ClassVar[str] = "word"
    text: str


@dataclass(frozen=True, slots=True)
class Confirmed:
    """The gate confirms a phrase over the line's words `start` to `end`, `end` excluded."""

    type: ClassVar[str] = "confirmed"
    label: str
    start: int
    end: int
    validity: float


@dataclass(frozen=True, slots=True)
class Partial:
    """The gate gives out a partial tree."""

    type: ClassVar[str] = "partial"
    tree: Tree


@dataclass(frozen=True, slots=True)
class Repair:
    """A repair is adopted. `now` is empty for a skip, and `was` for an insertion."""

    type: ClassVar[str] = "repair"
    kind: RepairKind
    was: str
    now: str


@dataclass(frozen=True, slots=True)
class Draft:
    """The best guess at the Japanese still to come. It replaces the last draft."""

    type: ClassVar[str] = "draft"
    text: str


@dataclass(frozen=True, slots=True)
class Commit:
    """Japanese that is final. A correction puts an earlier commit right."""

    type: ClassVar[str] = "commit"
    text: str
    correction: bool = False


@dataclass(frozen=True, slots=True)
class Utterance:
    """An utterance ends. `tree` is None when it had nothing to parse; times are in seconds."""

    type: ClassVar[str] = "utterance"
    english: str
    cleaned: str
    uncertain: bool
    japanese: str
    tree: Tree | None
    speaker: str | None = None
    start: float | None = None
    end: float | None = None


Event = Word | Confirmed | Partial | Repair | Draft | Commit | Utterance


def as_json(event: Event) -> dict[str, object]:
    """The event as an object for JSON, with trees in brackets."""
    values = ((field.name, getattr(event, field.name)) for field in fields(event))
    return {"type": event.type} | {name: str(value) if isinstance(value, Tree) else value for name, value in values}
