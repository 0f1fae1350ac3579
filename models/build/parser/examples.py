"""Derivations as arrays: every decision that the student must learn to make."""

from collections import defaultdict
from collections.abc import Container, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from engine.parsing.features import END, PLACES, START, describe, word_form
from engine.parsing.spine import Elementary, Node, Operation, attach
from models.build.parser.vocabulary import Vocabulary

SUBSTITUTE, ADJOIN, NIL = range(3)
IGNORED = -100
RAREST_FEATURE, RAREST_TREE = 12, 4


class Example(NamedTuple):
    """Each decision is a row: the node, the number of words read, and the right answer."""

    words: np.ndarray  # after the start symbol
    nodes: np.ndarray  # places, counted as `words` are, and then features
    choices: np.ndarray
    trees: np.ndarray  # with a fourth column: whether the tree is adjoined
    classes: np.ndarray  # with a fourth column: whether the node has already had its last word


class Examples:
    def __init__(
        self, derivations: Sequence[list[Operation]], vocabulary: Vocabulary, unfinished: Container[tuple[str, str]]
    ) -> None:
        self._vocabulary, self._unfinished = vocabulary, unfinished
        self._features: dict[str, int] = defaultdict(count().__next__)
        self._trees: dict[Elementary, int] = defaultdict(count().__next__)
        self.all = [self._encode(steps) for steps in derivations]
        features = _keep_common(self._features, [item.nodes[:, PLACES:] for item in self.all], RAREST_FEATURE, 1, 0)
        self.features = ["", *features]
        self.trees = _keep_common(self._trees, [item.trees[:, 2] for item in self.all], RAREST_TREE, 0, IGNORED)

    def _encode(self, steps: list[Operation]) -> Example:
        rows: dict[Node, int] = defaultdict(count().__next__)
        words, choices, trees, classes = [self._vocabulary.rows[START]], [], [], []
        node = Node()
        for position, (closed, adjoins, tree, word) in enumerate(steps):
            if not tree:
                classes.append((rows[node], position, self._vocabulary.classes.index(END), True))
                break
            words.append(self._vocabulary.rows[word_form(word)])
            classes.append((rows[node], position, self._vocabulary.word_classes[words[-1]], bool(closed)))
            for _ in range(len(closed) - adjoins):
                choices.append((rows[node], position + 1, NIL))
                node = node.parent or node
            choices.append((rows[node], position + 1, ADJOIN if adjoins else SUBSTITUTE))
            trees.append((rows[node], position + 1, self._trees[tree], adjoins))
            node = attach(node, adjoins, tree, position, {})
        nodes = [
            [*(place + 1 for place in places), *map(self._features.__getitem__, features)]
            for features, places in (describe(node, self._unfinished) for node in rows)
        ]
        return Example(*(np.array(part, np.int32) for part in (words, nodes, choices, trees, classes)))


def _keep_common(ids: dict, uses: list[np.ndarray], rarest: int, first: int, rare: int) -> list:
    """Numbers the common keys from `first`, in place in `uses`, and lists them. The others become `rare`."""
    common = np.bincount(np.concatenate(uses).ravel(), minlength=len(ids)) >= rarest
    renumbered = np.where(common, common.cumsum() - 1 + first, rare)
    for use in uses:
        use[...] = renumbered[use]
    return [key for key, old in ids.items() if common[old]]
