"""Reading the right side of an entry: Japanese, examples and conditions. docs/knowledge.md has the notation."""

import re
from functools import lru_cache
from sys import intern

from engine.transfer.pattern import SUBJECT, Condition, Example, Layer, Slot, Target

NOTHING = "∅"
NEAR = "near"
FORMS = frozenset(("plain", "attr", "bare", "polite", "te", "stem", "tara", "ba", "vol", "adv"))

_SLOT = re.compile(r"(?P<body>.+?)(?P<flags>(?:[+-][a-z]{2,})*)")
_VARIABLE = re.compile(r"(?P<name>[XYZWS])(?:\.(?P<form>[a-z]+))?")
_NONE: frozenset[str] = frozenset()  # shared, since each empty set takes 200 bytes
_EXAMPLE = re.compile(r"\(([^()]*)\)")


class NotationError(ValueError):
    """An entry is not written as docs/knowledge.md says."""


def read_targets(text: str, names: tuple[str, ...], layer: Layer) -> tuple[Target, ...]:
    targets = tuple(_target(part.strip(), names, layer) for part in text.split(";") if part.strip())
    if not targets:
        raise NotationError("there is no target; write `english = 日本語`")
    return targets


def _target(text: str, names: tuple[str, ...], layer: Layer) -> Target:
    examples = tuple(_example(found, names) for found in _EXAMPLE.findall(text))
    japanese, _, conditions = f"{_EXAMPLE.sub(' ', text)} ".partition(" if ")
    if "(" in japanese or ")" in japanese:
        raise NotationError(f"a bracket is not closed in `{text}`")
    if not japanese.strip():
        raise NotationError(f"`{text}` has no Japanese; write {NOTHING} for none")
    return Target(
        " ".join(japanese.split()),
        tuple(_slot(item, names) for item in japanese.split()),
        examples,
        tuple(_condition(item, names) for item in conditions.replace(",", " ").split()),
        layer,
    )


@lru_cache(maxsize=4096)
def _slot(item: str, names: tuple[str, ...]) -> Slot:
    parts = _SLOT.fullmatch(item)
    assert parts
    signed = re.findall(r"([+-])([a-z]+)", parts["flags"])
    flags = tuple(flag for sign, flag in signed if sign == "+")
    said = frozenset(flag for sign, flag in signed if sign == "-") or _NONE
    variable = _VARIABLE.fullmatch(parts["body"])
    if not variable:
        return Slot("", "" if parts["body"] == NOTHING else parts["body"], "", flags, said)
    if variable["name"] not in (*names, SUBJECT):
        raise NotationError(f"the source has no variable {variable['name']}")
    if variable["form"] and variable["form"] not in FORMS:
        raise NotationError(f"there is no form .{variable['form']}; use one of {', '.join(sorted(FORMS))}")
    return Slot(variable["name"], "", variable["form"] or "", flags, said)


def _example(text: str, names: tuple[str, ...]) -> Example:
    columns = []
    unnamed = list(names)
    for column in text.split(","):
        name, named, words = column.strip().rpartition("=")
        if not named:
            if not unnamed:
                raise NotationError(f"the example ({text}) has more words than the source has variables")
            name = unnamed.pop(0)
        elif name not in (*names, SUBJECT, NEAR):
            raise NotationError(f"the example ({text}) speaks of {name}, which the source lacks")
        if words != "-":
            columns.append((name, tuple(intern(word.strip()) for word in words.split("|"))))
    if not columns:
        raise NotationError(f"the example ({text}) has no word")
    return tuple(columns)


def _condition(item: str, names: tuple[str, ...]) -> Condition:
    about, _, values = item.replace("!", "").rpartition("=")
    if about not in (*names, SUBJECT, "", "with", "subj"):
        raise NotationError(f"the condition {item} speaks of {about}, which the source lacks")
    return Condition(about, frozenset(values.replace("_", " ").split("|")), "!" in item)
