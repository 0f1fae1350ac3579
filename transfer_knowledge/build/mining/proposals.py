"""From sightings to entries: those that the corpus repeats, and agrees on."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from engine.japanese.predicate import predicate
from engine.transfer.entries import Entry
from engine.transfer.pattern import Layer
from transfer_knowledge.build.corpus import Pair
from transfer_knowledge.build.mining.sightings import Sighting, sightings
from transfer_knowledge.build.renderings import Choices

LEAST_COUNT = 3
LEAST_SHARE = 0.25  # of all the times that the English is seen
REJECTED = Path(__file__).with_name("rejected.txt")


class Proposal(NamedTuple):
    heading: str
    source: str
    target: str
    example: str

    def entry(self, line: int = 0) -> Entry:
        example = f" ({self.example})" if self.example else ""
        return Entry(f"{self.heading}]", self.source, self.target + example, "mined", line, Layer.MINED)

    def __str__(self) -> str:
        return f"{self.source} = {self.entry().targets}"


def proposals(pairs: Iterable[Pair], choices: Choices) -> list[Proposal]:
    seen: dict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
    # The corpus has many sentences twice over, which is no second witness.
    witnessed = {(sighting, tuple(pair.english)) for pair in pairs for sighting in sightings(pair)}
    for sighting in sorted(sighting for sighting, _ in witnessed):
        seen[sighting[:3]][sighting.target] += 1
    found = []
    for (heading, source, example), targets in seen.items():
        target, count = max(((t, n) for t, n in targets.items() if t), key=lambda item: item[1], default=("", 0))
        is_agreed = count >= LEAST_COUNT and count >= LEAST_SHARE * targets.total()
        if is_agreed and _is_whole(Sighting(heading, source, example, target), choices):
            found.append(Proposal(heading, source, target, example))
    return found


def rejected() -> set[str]:
    return {line for line in REJECTED.read_text("utf-8").splitlines() if not line.startswith("#")}


def _is_whole(sighting: Sighting, choices: Choices) -> bool:
    """Whether the target can be used, and is not merely that of one of the phrase's words."""
    heading, source, example, target = sighting
    if heading not in ("noun", "adverb") and not predicate(target.split()[-1].removesuffix("+state")):
        return False
    if example:
        return True
    words = source.split()

    def usual(word: str, *categories: str) -> list[str]:
        counts = (choices.get((word, category), Counter()) for category in categories)
        return [text for seen in counts for text, count in seen.items() if text and count > seen.total() / 5]

    if heading == "noun":
        return all(target not in usual(word, "noun", "adjective") for word in words)
    # A noun with its usual Japanese and a particle is no idiom: frames and the grammar deal with it.
    if any(re.match(f"{re.escape(noun)}[をにでがとのか]", target) for noun in usual(words[-1], "noun")):
        return False
    return heading != "verb" or target not in usual(words[0], "verb")
