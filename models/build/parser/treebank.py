"""Treebanks as the parser hears them: lower case, with no punctuation, traces or function tags."""

import random
import re
from pathlib import Path
from typing import NamedTuple

from engine.tree import Span, Tree

UNSPOKEN = {"-NONE-", "CODE", "SU", ",", ".", ":", "``", "''", "-LRB-", "-RRB-", "-LSB-", "-RSB-", "HYPH", "NFP"}
HELD_OUT = 500


class Sentence(NamedTuple):
    tree: Tree
    marks: list[str]  # the punctuation after each word


def read_tree(text: str) -> Tree:
    stack: list[list] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", text):
        if token == "(":
            stack.append([])
        elif token == ")":
            parts = stack.pop()
            label = parts.pop(0) if isinstance(parts[0], str) else ""
            stack[-1].append(Tree(label, tuple(parts)))
        else:
            stack[-1].append(token)
    return stack[0][0]


def spoken(tree: Tree) -> Sentence | None:
    """None if nothing in the tree is spoken."""
    marks: list[str] = []

    def strip(node: Tree, parent: str) -> Tree | None:
        word = node.children[0]
        if node.label in UNSPOKEN or (isinstance(word, str) and not re.search(r"\w", word)):
            if marks and word in (",", ".", "?", "!", ";", ":", "-"):
                marks[-1] = marks[-1] or str(word)
            return None
        label = re.split(r"[-=]", node.label)[0]
        if isinstance(word, str):
            marks.append("")
            # The treebanks disagree on the preposition "to".
            return Tree("IN" if (label, parent) == ("TO", "PP") else label, (word.lower().replace("’", "'"),))
        children = [kept for child in node.children if isinstance(child, Tree) and (kept := strip(child, label))]
        if len(children) == 1 and children[0].label == label:
            return children[0]
        return Tree(label, tuple(children)) if children else None

    stripped = strip(tree, "")
    return Sentence(stripped, marks) if stripped else None


def read_treebank(path: Path) -> list[Sentence]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [sentence for line in lines if (sentence := spoken(read_tree(line)))]


def split_treebanks(data: Path) -> tuple[list[Sentence], list[Sentence]]:
    """The sentences to learn from, and short ones held out for tuning."""
    sentences = read_treebank(data / "train/gum.trees") + read_treebank(data / "train/masc.trees")
    random.Random(1).shuffle(sentences)
    held = set([i for i, sentence in enumerate(sentences) if 2 <= len(sentence.marks) <= 25][:HELD_OUT])
    return [s for i, s in enumerate(sentences) if i not in held], [sentences[i] for i in sorted(held)]


def tags_and_phrases(tree: Tree) -> tuple[list[str], list[Span]]:
    """Phrases come inner before outer, without the root."""
    tags: list[str] = []
    phrases: list[Span] = []

    def walk(node: Tree) -> None:
        start = len(tags)
        for child in node.children:
            if isinstance(child, str):
                tags.append(node.label)
                return
            walk(child)
        if node is not tree:
            phrases.append(Span(node.label, start, len(tags)))

    walk(tree)
    return tags, phrases


def labelled_f1(found: list[Tree], wanted: list[Tree]) -> float:
    pairs = [(set(tags_and_phrases(a)[1]), set(tags_and_phrases(b)[1])) for a, b in zip(found, wanted, strict=True)]
    return 200 * sum(len(a & b) for a, b in pairs) / sum(len(a) + len(b) for a, b in pairs)
