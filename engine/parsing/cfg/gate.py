"""Kato, Matsubara, Toyama and Inagaki, "Syntactic Disambiguation in Incremental Parsing" (in Japanese).

Terms in one block stand or fall together, so a term that subsumes a term in every block is valid whatever follows.
With repairs the blocks are those of least cost, and the term is valid whatever follows that needs no further repair.
"""

from engine.parsing.cfg.blocks import Blocks
from engine.parsing.cfg.chart import Chart
from engine.parsing.cfg.forest import Forest
from engine.parsing.cfg.grammar import Categories
from engine.parsing.cfg.limits import MAX_TREES
from engine.parsing.cfg.terms import leaves, prefix, undecided
from engine.tree import Tree

_Block = tuple[int, Categories]  # the words read, and the categories then undecided


class Gate:
    """Gives out the longest valid terms, each once. It serves for as long as the least cost stays at `cost`."""

    def __init__(self, cost: int) -> None:
        self.cost = cost
        self.given: list[Tree] = []
        self._reach = 0  # the words that the terms in `given` cover
        self._valid: set[_Block] = set()
        self._futures: dict[_Block, Chart] = {}

    def release(self, chart: Chart, forest: Forest, words: list[str]) -> list[Tree]:
        """The terms that the last word has made valid."""
        blocks = Blocks(chart)
        refuted: dict[_Block, Chart] = {}

        def is_valid(term: Tree, read: int) -> bool:
            block = read, undecided(term)
            if block not in self._valid and block not in refuted:
                future = self._future(block, term, chart, words)
                if blocks.within(Blocks(future)):
                    self._valid.add(block)
                else:
                    refuted[block] = future
            return block in self._valid

        # A valid term subsumes a term of every block, so the prefixes of any one block are the only candidates.
        released: list[Tree] = []
        for witness in blocks.shortest_block(forest, MAX_TREES):
            for read in [leaf.end for leaf in leaves(witness) if leaf.repair != "insert" and leaf.end >= self._reach]:
                term = prefix(witness, read)
                if not is_valid(term, read):
                    break
                if read > self._reach:
                    self._reach, self.given, released = read, [], []
                if term not in self.given:
                    self.given.append(term)
                    released.append(term)
        self._futures = refuted
        return released

    def _future(self, block: _Block, term: Tree, chart: Chart, words: list[str]) -> Chart:
        """A chart of the least-cost terms that `term` subsumes: the later words, read into its undecided nodes."""
        read, categories = block
        if (future := self._futures.get(block)) is None:
            own = leaves(term)
            cost = read - sum(leaf.repair is None for leaf in own) + sum(leaf.repair == "insert" for leaf in own)
            future = Chart(chart.grammar, categories, self.cost - cost, chart.effort)
        for word in words[read + future.read :]:
            future.feed(word)
        return future
