"""Filling a target's slots with the Japanese of its variables."""

from collections.abc import Mapping, Sequence

from engine.japanese.conjugation import predicate
from engine.transfer.pattern import Slot
from engine.transfer.phrase import NEGATES, OPERATIONS, Part, Phrase

QUANTITY = ">"
_PARTICLES = ("を", "が", "は", "の", "に", "で", "と", "へ", "も", "から", "まで", "より", "ほど")
_FINAL = ("す", "た", "か", "ん", "ね", "よ", "い", "う")  # how a finished sentence ends
_AFTER_A_VERB = ("たい", "たが", "ましょう", "ません", "始め")  # 医者になりたい
_GIVING = ("くださ", "いただ", "くれ", "ほし")
_SAID_ONCE = {"か": ("すか", "んか", "うか"), "が": ("すが", "んが")}  # a set phrase may end in the particle already
_AFTER_NAIDE = ("くだ", "くれ", "ほし", "欲し", "いただ", "おく", "おい", "もら")


def assemble(
    slots: Sequence[Slot], fillers: Mapping[str, tuple[Phrase, int]], words: int, predicates: bool, head: str
) -> Phrase:
    """`fillers` has each variable's Japanese and tokens; `predicates` is whether the last word conjugates."""
    quantity = ""
    if split := next((i for i, slot in enumerate(slots) if slot.text == QUANTITY), None):
        floating = assemble(slots[split + 1 :], fillers, words, False, "")
        slots, quantity = slots[:split], "".join(map(str, floating.parts))
    last = slots[-1]
    inherited = fillers[head][0] if head in fillers else Phrase()
    if last.variable and (not last.form or (predicates and last.form == "plain")):
        result, slots = fillers[last.variable][0], slots[:-1]
    elif predicates and (verb := predicate(last.text) if last.text else None):
        result, slots = Phrase(predicate=verb, words=words), slots[:-1]
    else:
        result = Phrase()
    result = result._replace(already_said=result.already_said | last.already_said)
    if not last.variable:
        for flag in last.flags:
            result = result.operate(flag) if flag in OPERATIONS else result._replace(flags=result.flags | {flag})
    # What follows a noun is one particle, unless it may be part of the predicate: 彼の 世話を する.
    parts = _parts(
        slots,
        fillers,
        words,
        one_particle=(predicates or last.text.endswith(_FINAL)) and not last.variable,
        following=last.text,
    )
    flags = result.flags | inherited.flags
    if any(NEGATES in phrase.flags for phrase, _ in fillers.values()):
        flags |= {NEGATES}
    outer = 0
    if slots and "close" in slots[0].flags:  # a word of degree stands by its adjective: 昨日より ずっと いい
        outer = next((i for i, part in enumerate(result.parts) if not part.movable), len(result.parts))
        parts = [part._replace(movable=False) for part in parts]
    ordered = (*result.parts[:outer], *parts, *result.parts[outer:])
    return result._replace(parts=ordered, flags=flags, quantity=result.quantity + quantity)


def _parts(
    slots: Sequence[Slot], fillers: Mapping[str, tuple[Phrase, int]], words: int, one_particle: bool, following: str
) -> list[Part]:
    parts: list[Part] = []
    at = 0
    while at < len(slots):
        slot, at = slots[at], at + 1
        if not slot.variable:
            asked = bool(parts) and str(parts[-1]).endswith(_SAID_ONCE.get(slot.text[:1], ()))
            # An ending that stands for no English word is said when the word before it is.
            own = words or (parts[-1].words if parts and not parts[-1].movable else 0)
            parts += [Part(text, own)] if (text := slot.text[asked:]) else []
            continue
        phrase, tokens = fillers[slot.variable]
        if phrase.predicate or slot.form:
            after = slots[at].text if at < len(slots) else following
            naide = slot.form == "te" and phrase.negative and after.startswith(_AFTER_NAIDE)
            form = "naide" if naide else slot.form or "attr"
            if form == "stem" and after.startswith("方"):
                phrase = phrase.as_noun()
            if form == "stem" and after.startswith(_AFTER_A_VERB):
                phrase = phrase.operate("become")
            if form == "te" and after.startswith(_GIVING):
                phrase = phrase.without_kureru()
            parts += phrase.spelled(form, after)
            continue
        particle = ""
        while at < len(slots) and slots[at].text:
            if (
                (particle and one_particle)
                or particle in ("は", "が", "を")
                or not (particle or _is_particle(slots[at].text))
            ):
                break
            particle, at = particle + slots[at].text, at + 1
        argument = phrase.as_argument(particle, tokens)
        if argument.text.endswith(_SAID_ONCE.get(particle[:1], ())):
            argument = argument._replace(particle=particle[1:])
        free = bool(particle) or (at < len(slots) and bool(slots[at].variable)) or (at == len(slots) and not following)
        if argument.text:
            modified = bool(parts) and parts[-1].words == words and str(parts[-1]).endswith(("の", "な"))  # どんな X
            parts.append(argument._replace(movable=free and not modified and not str(argument).endswith("の")))
        elif particle == "の" and at < len(slots) and slots[at].text.startswith("こと"):
            at += 1 + (slots[at].text == "こと" and at + 1 < len(slots) and _is_particle(slots[at + 1].text))
    return parts


def _is_particle(text: str) -> bool:
    return text.startswith(_PARTICLES) and not text.startswith(("です", "でし", "ではあり", "はず", "もの", "ところ"))
