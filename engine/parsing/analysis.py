"""What the parser believes about the tokens so far: all that transfer and the screen need from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from engine.tree import Span, Tree


@dataclass(frozen=True, slots=True)
class Analysis:
    """Positions count tokens of the sentence; labels and tags are plain Penn Treebank ones."""

    tags: Sequence[Mapping[str, float]]  # each token's tags, with their probability given all tokens so far
    closed: Mapping[Span, float]  # the validity of each phrase that has ended
    open: Mapping[tuple[str, int], float]  # the same for (label, start) of phrases that include the last token
    confirmed: Mapping[Span, float]  # what the gate has confirmed, with the validity it had then; only grows
    tree: Tree  # the likeliest tree
    partial: Tree | None  # the longest partial tree whose validity reaches θ
