"""One word of the beam search (Kato, Matsubara and Inagaki 2004, section 2.4)."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from engine.parsing.grammar import Grammar, Site
from engine.parsing.lattice import Hypothesis, Link
from engine.parsing.spine import Node, Operation, attach
from engine.tree import Span

WIDTH = 16
NEGLIGIBLE = 3e-4  # as a share of the beam
DEEPEST = 40  # nodes below this depth must close, which bounds the cost of a word

Spine = Hypothesis[Node, Operation]
Arrival = tuple[Spine, tuple[Span, ...], float]  # a hypothesis, what it closes to reach a site, and the probability


def extend(
    grammar: Grammar, context: Any, beam: Sequence[Spine], weights: Sequence[float], word: str, position: int
) -> list[Spine]:
    """The likeliest hypotheses after `word`, which `context` has read. The weights of the old beam sum to 1."""
    live = [(spine, weight) for spine, weight in zip(beam, weights, strict=True) if weight > NEGLIGIBLE]
    arrivals = _arrivals(grammar, context, live, position)
    mass = {site: sum(arrival[2] for arrival in ways) for site, ways in arrivals.items()}
    sites = sorted(mass, key=mass.__getitem__, reverse=True)[:WIDTH]
    chances = grammar.tree_probabilities(context, sites)
    scores = (chances * np.array([mass[site] for site in sites], np.float32)[:, None]).ravel()
    floor = float(scores.max()) * NEGLIGIBLE
    candidates = np.flatnonzero(scores > floor)
    shared: dict[tuple, Node] = {}
    links: dict[Node, list[Link[Node, Operation]]] = {}
    for index in candidates[np.argsort(-scores[candidates])].tolist():
        row, column = divmod(index, len(grammar.trees))
        (node, adjoins), tree, chance = sites[row], grammar.trees[column], float(chances[row, column])
        ways = [
            Link(previous, Operation(closed, adjoins, tree, word), weight * chance)
            for previous, closed, weight in arrivals[sites[row]]
            if weight * chance > floor
        ]
        if ways:
            links.setdefault(attach(node, adjoins, tree, position, shared), []).extend(ways)
        if len(links) == WIDTH:
            break
    return [Hypothesis(node, ways) for node, ways in links.items()]


def _arrivals(
    grammar: Grammar, context: Any, live: Sequence[tuple[Spine, float]], position: int
) -> dict[Site, list[Arrival]]:
    """Walks up each spine, closing its nodes one by one, to every site where the word may attach."""
    seen: dict[Node, None] = {}
    for spine, _ in live:
        node: Node | None = spine.state
        while node and node not in seen:
            seen[node] = None
            node = node.parent
    nodes = list(seen)
    choices = dict(zip(nodes, grammar.choices(context, nodes), strict=True))
    arrivals: dict[Site, list[Arrival]] = {}
    for spine, weight in live:
        node, closed = spine.state, tuple[Span, ...]()
        while node and weight > NEGLIGIBLE:
            substitution, adjunction, nil = choices[node] if node.depth < DEEPEST else (0, 0, 1)
            if not node.parent:
                substitution, adjunction = 1, 0
            if weight * substitution > NEGLIGIBLE:
                arrivals.setdefault((node, False), []).append((spine, closed, weight * substitution))
            closed += (Span(node.label, node.start, position),)
            if weight * adjunction > NEGLIGIBLE:
                arrivals.setdefault((node, True), []).append((spine, closed, weight * adjunction))
            node, weight = node.parent, weight * nil
    return arrivals


def close_all(beam: Sequence[Spine], weights: Sequence[float], position: int) -> Spine:
    """The one hypothesis in which every spine ends."""
    links = []
    for spine, weight in zip(beam, weights, strict=True):
        closed = tuple(Span(node.label, node.start, position) for node in spine.state.phrases())
        if weight > NEGLIGIBLE:
            links.append(Link(spine, Operation(closed, False, None, ""), weight))
    return Hypothesis(Node(), links)
