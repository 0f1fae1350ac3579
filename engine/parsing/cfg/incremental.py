"""The robust and the guaranteed method: one chart, whose terms are given out at once or through the gate."""

from engine.parsing.cfg.blocks import Blocks
from engine.parsing.cfg.chart import Chart
from engine.parsing.cfg.forest import Forest
from engine.parsing.cfg.gate import Gate
from engine.parsing.cfg.grammar import Grammar
from engine.parsing.cfg.limits import MAX_GUESSES, MAX_REPAIRS, Effort, too_many_repairs
from engine.parsing.cfg.terms import leaves, prefix
from engine.tree import Tree


class IncrementalParse:
    """The parse of one line."""

    def __init__(self, grammar: Grammar, *, guaranteed: bool) -> None:
        effort = Effort()
        self._words: list[str] = []
        self._chart = Chart(grammar, (grammar.start,), 1, effort)
        self._forest = Forest(grammar, effort)
        self._gate = Gate(0) if guaranteed else None

    def feed(self, word: str) -> list[Tree]:
        """The partial trees to give out after this word."""
        self._words.append(word)
        self._chart.feed(word)
        if self._chart.cost > self._chart.allowance:
            self._allow_more_repairs()
        if self._gate is None:
            return Blocks(self._chart).terms(self._forest, MAX_GUESSES)
        if self._gate.cost != self._chart.cost:
            self._gate = Gate(self._chart.cost)
        return self._gate.release(self._chart, self._forest, self._words)

    def finish(self) -> list[Tree]:
        """The least-cost parses, with any that bear out the gate's last terms first."""
        while (sentence := self._chart.finish()) is None:
            self._allow_more_repairs()
        trees = self._forest.trees(sentence)
        if self._gate and (given := self._gate.given):
            read = leaves(given[0])[-1].end
            trees.sort(key=lambda tree: prefix(tree, read) not in given)
        return trees

    def _allow_more_repairs(self) -> None:
        """Most lines have few errors, so the chart starts narrow and is read again only when it runs dry."""
        old = self._chart
        if old.allowance >= MAX_REPAIRS:
            raise too_many_repairs()
        self._chart = Chart(old.grammar, (old.grammar.start,), min(2 * old.allowance, MAX_REPAIRS), old.effort)
        for word in self._words:
            self._chart.feed(word)
