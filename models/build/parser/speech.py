"""Trees for what is common in talk but rare in the corpora: bare phrases, and sentences that open with "well"."""

import random
from collections.abc import Iterator

from engine.parsing.spine import ROOT
from engine.tree import Tree

FRAGMENT_SHARE, OPENER_SHARE, PLEASE_SHARE = 0.07, 0.12, 0.15
_FRAGMENTS = {"NP", "PP", "ADJP", "ADVP"}
_CLAUSES = {"S", "SQ", "SBARQ"}
_PLEASE = Tree("INTJ", (Tree("UH", ("please",)),))


def as_spoken(taught: list[Tree], gold: list[Tree]) -> list[Tree]:
    """The taught trees, some with an opening word from the treebank, and then fragments cut from them."""
    rng = random.Random(1)
    firsts = [_children(top)[0] for tree in gold if (top := _children(tree)[0]).label in _CLAUSES]
    openers = [first for first in firsts if first.label in ("INTJ", "CC", "PRN") and first != _PLEASE]
    whole, fragments = [], []
    for tree in taught:
        top = _children(tree)[0]
        if rng.random() < FRAGMENT_SHARE and (phrases := list(_answers(top))):
            phrase = rng.choice(phrases)
            polite = phrase.label in ("NP", "PP") and rng.random() < PLEASE_SHARE
            fragments.append(Tree(ROOT, (Tree("FRAG", (phrase, _PLEASE)) if polite else phrase,)))
        if rng.random() < OPENER_SHARE and top.label in _CLAUSES and _children(top)[0].label != top.label:
            tree = Tree(ROOT, (Tree(top.label, (rng.choice(openers), *top.children)),))
        whole.append(tree)
    return whole + fragments


def _answers(node: Tree) -> Iterator[Tree]:
    """Phrases of a predicate, which could stand alone as the answer to a question."""
    for child in _children(node):
        if node.label in ("VP", "PP") and child.label in _FRAGMENTS and _children(child)[0].label != "PRP":
            yield child
        yield from _answers(child)


def _children(node: Tree) -> list[Tree]:
    return [child for child in node.children if isinstance(child, Tree)]
