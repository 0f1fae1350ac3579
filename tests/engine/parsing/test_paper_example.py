"""The worked example of Kato, Matsubara and Inagaki (2004), through the product's own parser and gate."""

from types import SimpleNamespace

import numpy as np
import pytest

from engine.parsing.lattice import columns
from engine.parsing.parser import Parser
from engine.parsing.spine import Elementary, derive
from engine.tree import Span

# Figure 1 and table 2: the word, the root, whether the tree is auxiliary, the tree and its probability.
TREES = [
    ("i", "s", False, Elementary(("s", "np"), "prp", ((), ("vp",), ())), 1.0),
    ("found", "vp", False, Elementary(("vp",), "vb", ((), ("np",))), 0.7),
    ("found", "vp", False, Elementary(("vp",), "vb", ((), ("np", "adjp"))), 0.1),
    ("found", "vp", False, Elementary(("vp",), "vb", ((), ())), 0.2),
    *[
        (word, "np", False, Elementary(("np",), "dt", (rest, leaves)), probability)
        for word in ("a", "the")
        for leaves, probability in ((("nn",), 0.3), (("jj", "nn"), 0.2))
        for rest in ((), ("adjp",))
    ],
    ("dime", "nn", False, Elementary((), "nn"), 0.5),
    ("wood", "nn", False, Elementary((), "nn"), 0.5),
    ("in", "np", True, Elementary(("pp",), "in", ((), ("np",))), 0.3),
    ("in", "vp", True, Elementary(("pp",), "in", ((), ("np",))), 0.7),
]
ADJUNCTION = {"np": 0.3, "vp": 0.7}
SENTENCE = ["i", "found", "a", "dime", "in", "the", "wood"]

I = "(np (prp i))"  # noqa: E741
DIME = "(np (dt a) (nn dime))"
TREE_2 = f"(s {I} (vp ?))"
TREE_3 = f"(s {I} (vp (vb found) (np ?)))"
TREE_10 = f"(s {I} (vp (vb found) {DIME}))"
TREE_12 = f"(s {I} (vp (vp (vb found) {DIME}) (pp (in in) (np ?))))"
TREE_18 = TREE_12.replace("(np ?)", "(np (dt the) (nn wood))")


class PaperGrammar:
    """Its trees carry their words, so it makes no forecast of its own. Its context is the last word."""

    trees = tuple(row[3] for row in TREES)

    def start(self):
        return ""

    def read(self, context, word):
        return word

    def forecast(self, context, spines):
        nil = [np.prod([self._choice(node)[2] for node in spine.phrases()]) for spine in spines]
        return SimpleNamespace(
            word=lambda word: (np.ones(len(spines)), 0.0),
            ending=lambda: np.array(nil),
            closing=lambda: np.array([not spine.leaves for spine in spines]),
        )

    def choices(self, context, nodes):
        return [self._choice(node) for node in nodes]

    def tree_probabilities(self, context, sites):
        return np.array([[self._probability(context, *site, row) for row in TREES] for site in sites])

    def undecided(self, node):
        return node.leaves

    def _choice(self, node):
        """Table 1 adjoins nothing, and P(#3) pays no nil, at a node that is followed by an undecided one."""
        adjunction = 0 if node.parent and node.parent.leaves else ADJUNCTION.get(node.label, 0)
        return (1, 0, 0) if node.leaves else (0, adjunction, 1 - adjunction)

    def _probability(self, read, node, adjoins, row):
        word, root, auxiliary, tree, probability = row
        if (word, auxiliary) != (read, adjoins):
            return 0
        if adjoins:
            return probability / ADJUNCTION[root] * (root == node.label)
        leaves = node.leaves if node.last else ("s",)
        return probability * (leaves == (root, *(tree.leaves[0] if tree.leaves else ())))


def states(theta=0.8):
    parser = Parser(theta, PaperGrammar())
    found = [parser.start()]
    for word in SENTENCE:
        found.append(parser.advance(found[-1], word))
    return [*found, parser.finish(found[-1])]


def shown(spine):
    return str(derive(spine.history(), [node.leaves for node in spine.state.phrases()]))


def validity(tree, state):
    return next(p for alive, _ in columns(state.beam) for spine, p in alive.items() if shown(spine) == tree)


def test_table_1_has_as_many_partial_trees_at_each_word():
    assert [len(state.beam) for state in states()[1:-1]] == [1, 3, 4, 2, 2, 4, 2]


def test_the_probability_of_tree_12():
    *earlier, at_in = states()[:6]
    scale = np.prod([sum(spine.weight for spine in state.beam) for state in earlier])
    assert {shown(spine): spine.weight * scale for spine in at_in.beam}[TREE_12] == pytest.approx(0.05145)


def test_the_validity_of_tree_3_rises_with_the_next_word():
    assert [validity(TREE_3, state) for state in states()[2:4]] == pytest.approx([0.7, 0.875])


def test_table_3_as_far_as_dime():
    assert [str(state.analysis.partial) for state in states()[1:5]] == [TREE_2, TREE_2, TREE_3, TREE_10]


def test_tree_12_stays_below_the_threshold_by_the_papers_own_probabilities():
    at_in = states()[5]
    assert validity(TREE_12, at_in) == pytest.approx(0.49 / (0.49 + 0.3))
    assert str(at_in.analysis.partial) == TREE_10
    assert at_in.analysis.closed == pytest.approx(
        {Span("np", 0, 1): 1, Span("np", 2, 4): 1, Span("vp", 1, 4): 0.49 / 0.79}
    )


def test_the_final_tree_is_18():
    assert str(states()[-1].analysis.tree) == TREE_18


def test_theta_one_waits_until_every_hypothesis_agrees():
    assert [str(state.analysis.partial) for state in states(1)[1:6]] == [TREE_2] * 4 + [TREE_10]
    assert states(1)[5].analysis.confirmed == {Span("np", 0, 1): 1, Span("np", 2, 4): 1}
