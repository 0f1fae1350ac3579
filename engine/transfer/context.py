"""What a phrase can see of the sentence around it, handed down from each pattern to its variables."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from engine.transfer.arc import EMPTY, Arc
from engine.transfer.choice import Situation
from engine.transfer.levels import Levels
from engine.transfer.pattern import GAP, SUBJECT, Slot
from engine.transfer.phrase import NEGATES, OPERATIONS

_FEATURE_FLAGS = {"plural": "plural", "past": "past", "negative": "neg", "perfect": "perfect"}
_RELATIONS = frozenset(("same", "switch"))
_DIRECT = ("を", "が", "は", "に")
_QUOTING = ("と", "か", "そう", "らし", "でしょう", "はず", "し", "けど", "の", "ん")
_NOT_QUOTING = ("とき", "ところ", "とおり", "から", "ので", "のに", "のを", "のが", "のは")


class Context(NamedTuple):
    situation: Situation
    governor: Arc | None = None  # S in an example
    filler: Arc | None = None
    filler_spoken: bool = False  # a question word is said where its gap is
    depth: int = 0

    def entering(self, arc: Arc, levels: Levels) -> Context:
        """With what the arc itself shows: its tense, polarity, number and subject."""
        flags, pending, subject, words, mentioned = self.situation
        governor = self.governor
        if arc.form == "past":
            flags, pending = flags | {"past"}, pending | {"past"}
        if shown := {flag for feature, flag in _FEATURE_FLAGS.items() if feature in arc.features}:
            flags |= shown if arc.level in levels.kinds["predicates"] else shown & {"plural"}
        if arc.subject and arc.subject is not subject and "fragment" not in arc.features:
            flags = flags - _RELATIONS | _relation(subject, arc.subject, arc, levels)
            subject = governor = arc.subject
        situation = Situation(flags, pending, subject, words, mentioned)
        return Context(situation, governor, self.filler, self.filler_spoken, self.depth + 1)

    def for_slot(
        self, arc: Arc, slots: Sequence[Slot], at: int, child: Arc, exported: frozenset[str], levels: Levels
    ) -> Context:
        """For the variable in slot `at` of the arc's target. `exported` are the flags of the head's Japanese."""
        pattern, slot = arc.pattern, slots[at]
        assert pattern
        is_head = pattern.head is not None and pattern.names[pattern.head] == slot.variable
        flags = self._inherited(pattern.level, child, is_head, levels).union(slot.flags)
        if "subject" in slot.flags:
            flags |= exported - {NEGATES} | (self.situation.flags & _RELATIONS)
        elif at + 1 < len(slots) and slots[at + 1].text in _DIRECT:
            flags |= {"direct"}
        if child.subject and _subordinates(slots[at:], pattern.level, child, is_head, levels):
            flags |= {"sub"}
        pending = OPERATIONS.intersection(slot.flags)
        if at == len(slots) - 1 and not slot.form:
            pending |= self.situation.pending
        governor = self._governor(arc, pattern.level, child, is_head, levels)
        filler, spoken = self.filler, self.filler_spoken
        if pattern.filler == SUBJECT and GAP in child.features:
            filler, spoken = governor, False
        elif pattern.filler and GAP in child.features:
            filler = arc.children[pattern.names.index(pattern.filler)]
            spoken = all(other.variable != pattern.filler for other in slots)
        return Context(self.situation._replace(flags=flags, pending=pending), governor, filler, spoken, self.depth)

    def _inherited(self, level: str, child: Arc, is_head: bool, levels: Levels) -> frozenset[str]:
        flags, predicates = self.situation.flags, levels.kinds["predicates"]
        clause = child.level in levels.kinds["clauses"]
        if is_head:
            return flags if clause else flags - levels.flags["local"]
        if clause or child.subject or (child.level in predicates and level not in predicates):
            return frozenset()
        return flags & levels.flags["wide"]

    def _governor(self, arc: Arc, level: str, child: Arc, is_head: bool, levels: Levels) -> Arc | None:
        """The unspoken subject of a verb or adjective is the noun it describes, or the noun before it."""
        nominals = levels.kinds["nominals"]
        if child.level not in levels.kinds["predicates"]:
            return self.governor if is_head else arc
        if child.subject or child.level in levels.kinds["clauses"]:
            return self.governor
        if level in nominals and not is_head:
            return arc
        before = [other for other in arc.children[: arc.children.index(child)] if other.level in nominals]
        return before[-1] if before and before[-1] not in (EMPTY, arc.subject) else self.governor


def _relation(outer: Arc | None, inner: Arc, clause: Arc, levels: Levels) -> set[str]:
    """In "do you know where I can buy it" nobody needs telling who would buy."""
    if outer is None or "person" not in outer.features:
        return set()
    if outer.head == "you" != inner.head and "modal" in clause.features:
        return set()
    referents = levels.words.get(f"${inner.head}", frozenset()) if inner.head in ("he", "she") else frozenset()
    return {"same" if outer.head == inner.head or outer.head in referents else "switch"}


def _subordinates(slots: Sequence[Slot], level: str, child: Arc, is_head: bool, levels: Levels) -> bool:
    """Whether the first slot makes its clause subordinate. A quoted clause keeps its は."""
    after = "".join(slot.text for slot in slots[1:3])
    if slots[0].form in ("polite", "te", "") or (after.startswith(_QUOTING) and not after.startswith(_NOT_QUOTING)):
        return False
    if is_head:
        return child.level in levels.kinds["clauses"] and level not in levels.kinds["main"]
    return child.level in levels.kinds["predicates"]
