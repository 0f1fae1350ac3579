"""Check the knowledge files, and name the file and line of each fault."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from engine.japanese.conjugation import predicate
from engine.transfer.entries import Entry
from engine.transfer.levels import Levels
from engine.transfer.library import FOLDER, knowledge_entries, load_levels
from engine.transfer.pattern import Layer, Pattern, Target
from engine.transfer.phrase import OPERATIONS
from engine.transfer.source_notation import read_patterns
from engine.transfer.target_notation import NotationError

_POLITE = re.compile(r"(ください|です|でした|ます|ました|ません|ましょう|でしょう|か|ね|が)$")


def faults(folder: Path = FOLDER) -> Iterator[str]:
    levels = load_levels()
    for entry in knowledge_entries(folder):
        try:
            _check(entry, levels)
        except NotationError as error:
            yield f"{entry.origin}: {error}"


def _check(entry: Entry, levels: Levels) -> None:
    if not entry.targets and "=" in entry.source:
        raise NotationError("put a space on each side of =")
    if re.search(r"n't|[a-z]'(m|s|re|ve|ll|d)\b|[a-z]-[a-z]", re.sub(r"<.*?>|{.*", "", entry.source)):
        raise NotationError("this never matches: spell contractions out, and write a space for a hyphen and before 's")
    pattern, *_ = read_patterns(entry, levels)
    if entry.layer == Layer.MINED and len(pattern.elements) > 5:
        raise NotationError("a mined pattern has at most five source words")
    if all(any(c.about not in pattern.names for c in target.conditions) for target in pattern.targets):
        raise NotationError("every target depends on its surroundings; add one for when none of those holds")
    for target in pattern.targets:
        _check_target(pattern, target, levels)


def _check_target(pattern: Pattern, target: Target, levels: Levels) -> None:
    known = OPERATIONS.union(*levels.flags.values())
    used = {flag for slot in target.slots for flag in (*slot.flags, *slot.already_said)}
    used |= {flag for condition in target.conditions if not condition.about for flag in condition.values}
    if unknown := used - known:
        raise NotationError(f"levels.txt has no flag {min(unknown)}")
    for slot in target.slots:
        if re.search(r"(?<![A-Za-z])[XYZW](\.[a-z]+|(?![A-Za-z線]))|[a-z]{3}[|=]", slot.text):
            raise NotationError(f"`{slot.text}`: put a space around each variable, and before `if`")
    spoken = {slot.variable for slot in target.slots} | {pattern.filler}
    if (lost := set(pattern.names) - spoken) and not (
        target.examples or target.conditions or pattern.level == "interposed"
    ):
        raise NotationError(f"`{target.text}` leaves out {min(lost)}, whatever it is")
    last = target.slots[-1].text
    if pattern.level in ("vp", "adj") and last and not predicate(last) and not _POLITE.search(last):
        raise NotationError(f"`{last}` does not conjugate; end with a verb, 〜い, 〜な, 〜の or 〜だ")


def main() -> int:
    found = list(faults())
    print("\n".join(found) or "The knowledge files have no faults.")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main())
