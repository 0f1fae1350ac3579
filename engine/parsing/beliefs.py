"""Puts the parser's lattice through the validity gate, word by word."""

from collections.abc import Mapping, Sequence
from itertools import islice
from types import MappingProxyType
from typing import NamedTuple

from engine.parsing import gate
from engine.parsing.analysis import Analysis
from engine.parsing.beam import Spine
from engine.parsing.grammar import Grammar
from engine.parsing.lattice import columns
from engine.parsing.spine import derive
from engine.tree import Span, Tree

HORIZON = 30  # validities further back than this many words are left as they were, which bounds the cost of a word


class Beliefs(NamedTuple):
    tags: tuple[Mapping[str, float], ...] = ()
    closed: tuple[Mapping[Span, float], ...] = ()  # by the word that closes them
    confirmed: Mapping[Span, float] = MappingProxyType({})
    partial: Spine | None = None  # its best history is the partial tree to give out


def revise(old: Beliefs, beam: Sequence[Spine], foreseen: Mapping[Span, float], theta: float) -> Beliefs:
    """The beliefs one word, or the end of the sentence, after `old`."""
    recent = list(islice(columns(beam), HORIZON))
    settled = len(old.closed) + 1 - len(recent)
    tags, closed = [], []
    for _, moves in reversed(recent):
        closed.append(gate.validities([(dict.fromkeys(move.closed), weight) for move, weight in moves]))
        if tagged := [((move.tree.tag,), weight) for move, weight in moves if move.tree]:
            tags.append(gate.validities(tagged))
    partial = gate.longest_valid(recent, theta)
    if not partial and old.partial and len(old.partial.history()) <= settled:
        partial = old.partial
    confirmed = gate.confirm(old.confirmed, _joined([*closed, foreseen]), theta)
    return Beliefs((*old.tags[:settled], *tags), (*old.closed[:settled], *closed), confirmed, partial)


def analyse(beliefs: Beliefs, beam: Sequence[Spine], grammar: Grammar) -> Analysis:
    total = sum(spine.weight for spine in beam)
    opened = [
        ({(node.label, node.start): None for node in spine.state.phrases()}, spine.weight / total) for spine in beam
    ]
    return Analysis(
        tags=beliefs.tags,
        closed=_joined(beliefs.closed),
        open=gate.validities(opened),
        confirmed=beliefs.confirmed,
        tree=_tree(max(beam, key=lambda spine: spine.weight * spine.best_share), grammar),
        partial=_tree(beliefs.partial, grammar) if beliefs.partial else None,
    )


def _joined(closed: Sequence[Mapping[Span, float]]) -> dict[Span, float]:
    joined: dict[Span, float] = {}
    for spans in closed:
        joined.update(spans)
    return joined


def _tree(spine: Spine, grammar: Grammar) -> Tree:
    return derive(spine.history(), [grammar.undecided(node) for node in spine.state.phrases()])
