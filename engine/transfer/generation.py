"""From the best structure to Japanese, top down.

The chart chose each target knowing only the heads inside it. Here the choice is made again, with the subject, the
moved object and the clause's mood in view.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from engine.transfer.arc import EMPTY, Arc, bits
from engine.transfer.assembly import assemble
from engine.transfer.choice import Choice, Situation, rank
from engine.transfer.knowledge import Knowledge
from engine.transfer.pattern import GAP, SUBJECT, Pattern, Slot, Target
from engine.transfer.phrase import NEGATES, OPERATIONS, Part, Phrase

_STATES = frozenset(("be", "have", "want", "like", "love", "know", "need"))
_FEATURE_FLAGS = {"plural": "plural", "past": "past", "negative": "neg", "perfect": "perfect"}
_DIRECT = ("を", "が", "は", "に")
_QUOTING = ("と", "か", "そう", "らし", "でしょう", "はず", "し", "けど", "の", "ん")
_NOT_QUOTING = ("とき", "ところ", "とおり", "から", "ので", "のに", "のを", "のが", "のは")


class Step(NamedTuple):
    """One pattern as it was applied, for `explain` and for reranking."""

    arc: Arc
    depth: int
    heads: Mapping[str, Arc]
    choices: list[Choice]  # the one used is first


class Context(NamedTuple):
    situation: Situation
    governor: Arc | None = None  # S in an example
    filler: Arc | None = None
    filler_spoken: bool = False  # a question word is said where its gap is
    depth: int = 0


class Generator:
    def __init__(
        self,
        knowledge: Knowledge,
        preferred: Mapping[Arc, Target] | None = None,
        particles: Mapping[int, str] | None = None,
    ) -> None:
        """`preferred` overrules the nearest target; `particles` are those already said, by the phrase's tokens."""
        self.steps: list[Step] = []
        self._knowledge = knowledge
        self._kinds = knowledge.levels.kinds
        self._flags = knowledge.levels.flags
        self._preferred = preferred or {}
        self._particles = particles or {}

    def generate(self, arc: Arc, context: Context) -> Phrase:
        pattern = arc.pattern
        if pattern is None:
            return Phrase((Part(arc.text, arc.words),)) if arc.text else Phrase()
        context = self._enter(arc, pattern, context)
        children = dict(zip(pattern.names, arc.children, strict=True))
        heads = {name: context.filler or EMPTY if child is EMPTY else child for name, child in children.items()}
        if context.governor:
            heads[SUBJECT] = context.governor
            if pattern.level == "pp":
                heads.setdefault("X", context.governor)
        target = self._choose(arc, pattern, heads, context)
        if arc.subject:
            children[SUBJECT] = arc.subject
        head = "" if pattern.head is None else pattern.names[pattern.head]
        slots = list(target.slots)
        fillers: dict[str, tuple[Phrase, int]] = {}
        for at in sorted(range(len(slots)), key=lambda at: slots[at].variable != head):
            if name := slots[at].variable:
                child = children.get(name, EMPTY)
                exported = fillers[head][0].flags if head in fillers else frozenset()
                inner = self._inner(arc, pattern, slots, at, child, context, exported)
                phrase = self._fill(slots[at], child, inner if name in children else inner._replace(filler=None))
                if _is_backshifted(child, slots[at + 1 :], context.situation):
                    phrase = phrase.operate("present")
                if name != head or pattern.level not in self._kinds["open"]:
                    phrase = phrase.negated_if_due()
                spoken = inner.filler if child is EMPTY and inner.filler else child
                fillers[name] = phrase, bits(spoken.start, spoken.end)
                if "subject" in slots[at].flags and _takes_ga(phrase, inner.situation):
                    slots[at + 1] = slots[at + 1]._replace(text="が")
        phrase = assemble(slots, fillers, arc.words, pattern.level in self._kinds["predicates"], head)
        if any(map(_is_negative_adverb, arc.children)) and not any("neg" in slot.flags for slot in slots):
            phrase = phrase._replace(flags=phrase.flags | {NEGATES})  # no pattern may lose a "never"
        return phrase.operate("past") if arc.form == "past" else phrase

    def _enter(self, arc: Arc, pattern: Pattern, context: Context) -> Context:
        situation = context.situation
        if arc.form == "past":
            situation = situation._replace(flags=situation.flags | {"past"}, pending=situation.pending | {"past"})
        if shown := {flag for feature, flag in _FEATURE_FLAGS.items() if feature in arc.features}:
            verbal = arc.level in self._kinds["predicates"]
            situation = situation._replace(flags=situation.flags | (shown if verbal else shown & {"plural"}))
        if arc.subject and arc.subject is not situation.subject:
            outer = situation.subject
            relation = set()
            if outer and "dummy" not in outer.features:
                relation = {"same" if outer.head == arc.subject.head else "switch"}
            flags = situation.flags - {"same", "switch"} | relation
            situation = situation._replace(subject=arc.subject, flags=flags)
            context = context._replace(governor=arc.subject)
        return context._replace(situation=situation, depth=context.depth + 1)

    def _choose(self, arc: Arc, pattern: Pattern, heads: Mapping[str, Arc], context: Context) -> Target:
        choices = rank(pattern, heads, context.situation, self._knowledge.thesaurus)
        if arc in self._preferred:
            choices.sort(key=lambda choice: choice.target is not self._preferred[arc])
        for name, child in heads.items() if self._particles else ():
            if said := self._particles.get(bits(child.start, child.end)):
                choices.sort(key=lambda choice: choice.distance + 0.3 * (f"{name} {said[0]}" not in choice.target.text))
        self.steps.append(Step(arc, context.depth, heads, choices))
        return choices[0].target

    def _inner(
        self,
        arc: Arc,
        pattern: Pattern,
        slots: list[Slot],
        at: int,
        child: Arc,
        context: Context,
        exported: frozenset[str],
    ) -> Context:
        """The context of the variable in slot `at`."""
        slot, situation = slots[at], context.situation
        after = "".join(later.text for later in slots[at + 1 : at + 3])
        is_head = pattern.head is not None and pattern.names[pattern.head] == slot.variable
        verbal = child.level in self._kinds["predicates"]
        if is_head:
            flags = situation.flags - self._flags["local"]
        elif child.level in self._kinds["clauses"] or (verbal and pattern.level not in self._kinds["predicates"]):
            flags = frozenset()
        else:
            flags = situation.flags & self._flags["wide"]
        flags = flags.union(slot.flags)
        if "subject" in slot.flags:
            flags |= exported - {NEGATES} | (situation.flags & {"same", "switch"})
        elif after[:1] in _DIRECT and slots[at + 1].text in _DIRECT:
            flags |= {"direct"}
        quoted = after.startswith(_QUOTING) and not after.startswith(_NOT_QUOTING)
        embedded = (
            child.level in self._kinds["clauses"] and pattern.level not in self._kinds["main"] if is_head else verbal
        )
        if embedded and child.subject and slot.form not in ("polite", "te", "") and not quoted:
            flags |= {"sub"}
        pending = OPERATIONS.intersection(slot.flags)
        if at == len(slots) - 1 and not slot.form:
            pending |= situation.pending
        context = context._replace(situation=situation._replace(flags=flags, pending=pending))
        if verbal:
            context = self._with_controller(arc, pattern, child, context, is_head)
        elif not is_head:
            context = context._replace(governor=arc)
        if pattern.filler and GAP in child.features:
            moved = context.governor if pattern.filler == SUBJECT else arc.children[pattern.names.index(pattern.filler)]
            spoken = pattern.filler != SUBJECT and all(other.variable != pattern.filler for other in slots)
            context = context._replace(filler=moved, filler_spoken=spoken)
        return context

    def _with_controller(self, arc: Arc, pattern: Pattern, child: Arc, context: Context, is_head: bool) -> Context:
        """The unspoken subject of a verb or adjective is the noun before it, or the noun it describes."""
        if child.subject or child.level in self._kinds["clauses"]:
            return context
        nominal = self._kinds["nominals"]
        if pattern.level in nominal and not is_head:
            return context._replace(governor=arc)
        before = [other for other in arc.children[: arc.children.index(child)] if other.level in nominal]
        if before and before[-1] is not EMPTY and before[-1] is not arc.subject:
            return context._replace(governor=before[-1])
        return context

    def _fill(self, slot: Slot, child: Arc, context: Context) -> Phrase:
        if child is EMPTY:
            spoken = context.filler if context.filler_spoken else None
            return self.generate(spoken, context._replace(filler=None)) if spoken else Phrase()
        phrase = self.generate(child, context)
        for flag in slot.flags:
            if flag in OPERATIONS:
                phrase = phrase.operate(flag)
            elif flag in self._flags["exported"]:
                phrase = phrase._replace(flags=phrase.flags | {flag})
        return phrase


def _takes_ga(subject: Phrase, situation: Situation) -> bool:
    return bool(subject.quantity) or not {"sub", "ga"}.isdisjoint(situation.flags | subject.flags)


def _is_backshifted(clause: Arc, later: list[Slot], situation: Situation) -> bool:
    """English puts a reported state in the past with its verb; Japanese quotes it as it was said."""
    quoted = bool(later) and later[0].text.startswith(("と", "こと", "の"))
    return quoted and "past" in situation.flags and "past" in clause.features and clause.has(_STATES)


def _is_negative_adverb(arc: Arc) -> bool:
    return arc.level == "adv" and "negative" in arc.features
