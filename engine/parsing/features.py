"""What the learned grammar sees of a word and of a spine. Training and parsing both look through these."""

import re
from collections.abc import Container

from engine.parsing.spine import NOWHERE, Node

START, END, UNKNOWN = "<s>", "</s>", "<unknown>"
CLAUSES = frozenset({"S", "SQ", "SINV", "SBAR", "SBARQ", "FRAG"})
PLACES = 4
_ENDINGS = ("ing", "ed", "ly", "ion", "er", "est", "al", "ic", "ous", "ble", "ive", "ss", "y", "s")
_ABOVE_ROOT = Node(label="")


def unsigned(word: str) -> str:
    """A number without its currency or other sign, as the treebanks have it once they are stripped."""
    return re.sub(r"^[-+$€£¥#]+(?=\.?\d)|(?<=\d)(?:[%€¥]|°[cf]?)$", "", word)


def word_form(word: str) -> str:
    """Numbers of one shape are one word: `$12.50` is `00.00`."""
    return re.sub(r"0{5,}", "00000", re.sub(r"\d", "0", unsigned(word)))


def spelling(form: str) -> tuple[str, ...]:
    shape = re.sub(r"0+", "0", re.sub(r"[^\W\d]+", "a", form))
    return f"shape {shape[:5]}", f"end {form[-1:]}", f"end2 {form[-2:]}", f"end3 {form[-3:]}"


def unknown_kind(form: str) -> str:
    """The class of a word that is too rare to have learned one."""
    return "?0" if "0" in form else "?" + next((ending for ending in _ENDINGS if form.endswith(ending)), "")


def describe(node: Node, unfinished: Container[tuple[str, str]]) -> tuple[tuple[str, ...], tuple[int, ...]]:
    """A node's features, and the places of the words that bear on it.

    `unfinished` has the (label, last child) pairs at which a phrase seldom ends.
    """
    parent = node.parent or _ABOVE_ROOT
    grandparent = parent.parent or _ABOVE_ROOT
    owing = clause = headed = None
    top = node
    for top in parent.phrases():
        if not owing and (top.label, top.last) in unfinished:
            owing = top
        if not clause and top.label in CLAUSES:
            clause = top
        if not headed and top.word != NOWHERE:
            headed = top
    owing, clause, headed = owing or _ABOVE_ROOT, clause or _ABOVE_ROOT, headed or _ABOVE_ROOT
    around = clause.parent or _ABOVE_ROOT
    features = (
        f"node {node.label} {node.tag}",
        f"last {node.last}",
        f"children {node.label} {node.last}",
        f"before {node.label} {node.before}",
        f"rule {node.label} {node.before} {node.last}",
        f"path {node.label} {parent.label}",
        f"parent {parent.label} {parent.before}",
        f"grandparent {grandparent.label} {grandparent.before} {parent.label}",
        f"owing {owing.label} {owing.last}",
        f"clause {clause.label} {clause.last}",
        f"around {clause.label} {around.label} {around.before}",
        f"top {top.label} {top.last}",
        f"depth {min(node.depth, 10)}",
    )
    return features, (node.start, node.last_start, node.word, headed.word)
