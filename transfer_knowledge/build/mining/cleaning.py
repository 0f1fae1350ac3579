"""Feedback cleaning (Imamura, Sumita and Matsumoto 2003): an entry stays only if it helps on unseen sentences."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from engine.english.inflection import readings
from engine.english.tokeniser import tokenise
from engine.parsing.analysis import Analysis
from engine.transfer.knowledge import Knowledge
from engine.transfer.library import Library, knowledge_entries, load_levels
from engine.transfer.pattern import Layer
from engine.transfer.rendering import Rendering
from engine.tree import Tree
from transfer_knowledge.build.held_out import HeldOut
from transfer_knowledge.build.mining.proposals import Proposal
from transfer_knowledge.build.scoring import merit
from transfer_knowledge.build.trial import translate

WITNESSES = 6
ANY_TAG = dict.fromkeys(("NN", "NNS", "VB", "JJ", "RB", "IN", "DT", "RP"), 0.5)


@dataclass
class Record:
    """What an entry did to the sentences that it changed."""

    gains: list[float] = field(default_factory=list)
    changes: list[tuple[str, str, str]] = field(default_factory=list)  # English, before, after

    @property
    def helps(self) -> bool:
        better, worse = (sum(sign * gain > 1 for gain in self.gains) for sign in (1, -1))
        return sum(self.gains) > 2 and better > worse


def knowledge_with(proposals: Iterable[Proposal]) -> Knowledge:
    rest = [entry for entry in knowledge_entries() if entry.layer != Layer.MINED]
    return Knowledge(Library(load_levels(), [*rest, *(proposal.entry() for proposal in proposals)]))


def _probe(proposal: Proposal) -> str:
    """A short phrase in which the proposal would apply."""
    example = proposal.example.removeprefix("S=").replace("person", "man")
    source = proposal.source.replace("$my", "the")
    if "X" in source:
        return source.replace("X", f"the {example}")
    if example:
        return f"the {source} {example}" if proposal.heading == "adjective" else f"{example} the {source}"
    return source


def is_news(proposal: Proposal, knowledge: Knowledge) -> bool:
    """Whether the knowledge says something else so far. It saves trying most proposals, and needs no parser."""
    tokens = [token for at, word in enumerate(_probe(proposal).split()) for token in tokenise(word, at)]
    said = translate((tokens, Analysis([ANY_TAG] * len(tokens), {}, {}, {}, Tree("X", ()), None)), knowledge).text()
    stem = re.sub(r"(する|[うくぐすつぬぶむるなの])?(\+state)?$|[X ]", "", proposal.target)
    return stem not in said


def _witnesses(proposals: Sequence[Proposal], english: list[str]) -> list[int]:
    """For each proposal, a few of the sentences that have its words."""
    having: dict[str, set[int]] = defaultdict(set)
    for number, sentence in enumerate(english):
        for word in re.findall("[a-z]+", sentence.lower()):
            for reading in readings(word):
                having[reading.lemma].add(number)
    chosen: set[int] = set()
    for proposal in proposals:
        words = set(re.findall("[a-z]+", f"{proposal.source} {proposal.example}")) - {"my", "person"}
        chosen.update(sorted(set.intersection(*(having[word] for word in words or {""})))[:WITNESSES])
    return sorted(chosen)


def tried(proposals: Sequence[Proposal], held_out: HeldOut) -> dict[Proposal, Record]:
    without = knowledge_with(())
    proposals = [proposal for proposal in proposals if is_news(proposal, without)]
    with_all = knowledge_with(proposals)
    by_use = {(p.source, p.target, p.example.removeprefix("S=")): p for p in proposals}
    records: dict[Proposal, Record] = defaultdict(Record)
    for number in _witnesses(proposals, [english for english, _ in held_out.pairs]):
        english, reference = held_out.pairs[number]
        rendering = translate(held_out.parsed(english), with_all)
        if used := {by_use[use] for use in _uses(rendering) if use in by_use}:
            before, after = translate(held_out.parsed(english), without).text(), rendering.text()
            gain = merit(after, reference) - merit(before, reference)
            for proposal in used if before != after else ():
                records[proposal].gains.append(gain / len(used))
                records[proposal].changes.append((english, before, after))
    return dict(records)


def _uses(rendering: Rendering) -> Iterable[tuple[str, str, str]]:
    for step in rendering.steps:
        choice = step.choices[0]
        if step.arc.pattern and choice.target.layer == Layer.MINED:
            yield step.arc.pattern.source, choice.target.text, "".join(word for _, word in choice.example)
