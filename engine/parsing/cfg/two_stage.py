"""Min and Wilson's two-stage error recovery: parse, and only if that fails, find the errors and rank their repairs."""

from engine.parsing.cfg.first_stage import BottomUpChart, Variant
from engine.parsing.cfg.forest import Forest
from engine.parsing.cfg.grammar import Grammar
from engine.parsing.cfg.limits import MAX_REPAIRS, Effort, too_many_repairs
from engine.parsing.cfg.second_stage import NeedChart
from engine.parsing.cfg.terms import leaves, phrases
from engine.tree import Tree


class TwoStageParse:
    """The parse of one line. Only the plain variant is sure to find the least cost."""

    def __init__(self, grammar: Grammar, variant: Variant = Variant.PLAIN) -> None:
        self._grammar = grammar
        self._effort = Effort()
        self._chart = BottomUpChart(grammar, variant, self._effort)
        self._unknown_words = 0
        self.item_count = 0  # the paper's measure of work: arcs, need-arcs and repaired constituents

    def feed(self, word: str) -> list[Tree]:
        """Takes a word. A bottom-up chart has no partial trees to give out."""
        self._unknown_words += not self._grammar.tags(word)
        if self._unknown_words > MAX_REPAIRS:
            raise too_many_repairs()
        self._chart.feed(word)
        return []

    def finish(self) -> list[Tree]:
        if trees := self.recover(MAX_REPAIRS):
            return trees
        raise too_many_repairs()

    def recover(self, allowance: int) -> list[Tree]:
        """The least-cost parses, best first, or none if they take more than `allowance` repairs."""
        needs = NeedChart(self._chart, self._effort)
        sentence = needs.sentence(allowance)
        self.item_count = self._chart.arc_count + len(needs.need_arcs) + len(needs.satisfied)
        return sorted(Forest(self._grammar, self._effort).trees(sentence), key=self._rank) if sentence else []

    def _rank(self, tree: Tree) -> tuple[int, int]:
        """A slip of the finger is the likeliest error. Then comes the tree whose phrases exceed their MEL least."""
        respelt = sum(leaf.repair == "spelling" for leaf in leaves(tree))
        return -respelt, sum(length - self._grammar.mel[span.label] for span, length in phrases(tree))
