"""Constituent boundary patterns and their targets (Furuse and Iida 1996, section 3)."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

GAP = "gap"  # the feature of a phrase whose object has moved away
INVERTED = "inverted"  # the feature of a verb phrase that holds its subject after the auxiliary
SUBJECT = "S"


class Layer(IntEnum):
    """Where a pattern comes from. The earlier wins a tie."""

    USER = 0
    WRITTEN = 1
    MINED = 2
    DICTIONARY = 3


class Literal(NamedTuple):
    """A word of the source. With a category it is a lemma, and matches any of its forms."""

    words: frozenset[str]
    category: str = ""
    tag: str = ""


class Variable(NamedTuple):
    """A constituent of the source: at one of `levels`, with a trait from each of `needs` and none of `bans`."""

    levels: frozenset[str]
    needs: tuple[frozenset[str], ...] = ()
    bans: frozenset[str] = frozenset()
    takes_gap: bool = False
    takes_inverted: bool = False


class Marker(NamedTuple):
    """A part-of-speech bigram: the boundary between constituents that no word divides."""

    name: str


Element = Literal | Variable | Marker


class Slot(NamedTuple):
    """One item of a target: a variable or Japanese text, with its form and flags."""

    variable: str
    text: str
    form: str = ""
    flags: tuple[str, ...] = ()
    already_said: frozenset[str] = frozenset()


class Condition(NamedTuple):
    """`about` has one of `values`; with no `about`, the context has one of them as a flag."""

    about: str
    values: frozenset[str]
    negated: bool


Example = tuple[tuple[str, tuple[str, ...]], ...]  # for each variable that it speaks of, the words


@dataclass(frozen=True, slots=True, eq=False)
class Target:
    text: str
    slots: tuple[Slot, ...]
    examples: tuple[Example, ...] = ()
    conditions: tuple[Condition, ...] = ()
    layer: Layer = Layer.WRITTEN


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    source: str
    level: str
    elements: tuple[Element, ...]
    names: tuple[str, ...]  # of the variables, in source order
    variables: tuple[Variable, ...]
    targets: tuple[Target, ...]
    head: int | None  # the head variable; None where a word of the pattern is the head
    word: str  # that word
    category: str  # and its category in the thesaurus
    cost: float
    layer: Layer
    origin: str  # file and line
    adds: frozenset[str] = frozenset()
    removes: frozenset[str] = frozenset()
    subject: str = ""  # the variable that is the clause's subject
    filler: str = ""  # the variable that fills the gap
