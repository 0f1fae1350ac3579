"""Slow and obvious search over small random grammars, sharing no code with the parsers."""

from collections import defaultdict
from functools import cache
from itertools import product

from engine.errors import TsuyakuError
from engine.parsing.cfg.notation import read_grammar
from engine.tree import Tree

WORDS = ["a", "b", "c", "d"]
OPEN = ("?",)


class Oracle:
    """A random grammar. A wild one may have left recursion of either kind and unary cycles."""

    def __init__(self, rng, wild):
        while True:
            self.rules = _random_rules(rng, wild)
            lines = (f"{left} -> {' | '.join(map(' '.join, rights))}" for left, rights in self.rules.items())
            self.text = "\n".join(lines)
            try:
                self.grammar = read_grammar(self.text, "random")
            except TsuyakuError:
                continue
            if self.grammar.mel["S"] <= 4:
                break
        self.rng = rng
        self._derive = cache(self._derive)

    def sentence(self, longest):
        while True:
            words, todo = [], ["S"]
            while todo and len(words) + len(todo) <= longest:
                symbol = todo.pop()
                if symbol in self.rules:
                    todo += reversed(self.rng.choice(self.rules[symbol]))
                else:
                    words.append(symbol[1:-1])
            if not todo:
                return words

    def spoilt(self, longest, errors):
        words = self.sentence(longest)
        for _ in range(errors):
            at, other = self.rng.randint(0, len(words)), self.rng.choice([*WORDS, "qzx"])
            words[at : at + self.rng.randint(0, 1)] = self.rng.choice([[], [other]])
        return words or ["qzx"]

    def parses(self, words):
        return {tree for (tree,) in self._derive(("S",), tuple(words), frozenset())}

    def repairs(self, words):
        """The least number of edits after which the words parse, and all the trees then."""
        cost, lines = 0, {tuple(words)}
        while not (trees := {tree for line in lines if line for tree in self.parses(line)}):
            cost += 1
            lines = {
                line[:at] + new + line[at + gone :]
                for line in lines
                for at in range(len(line) + 1)
                for gone, new in ((1, ()), (0, ("*",)), (1, ("*",)))
            }
        return cost, trees

    def _derive(self, symbols, words, above):
        first = symbols[0]
        if len(symbols) > 1:
            return [
                left + right
                for at in range(1, len(words))
                for left, right in product(
                    self._derive(symbols[:1], words[:at], frozenset()),
                    self._derive(symbols[1:], words[at:], frozenset()),
                )
            ]
        if first not in self.rules:
            return [words] if words in ((first[1:-1],), ("*",)) else []
        if first in above:
            return []
        below = {children for right in self.rules[first] for children in self._derive(right, words, above | {first})}
        return [(Tree(first, children),) for children in below]

    def extend(self, term, word):
        """Every way to put the word at the leftmost undecided node. The grammar must not be wild."""
        if term.label not in self.rules:
            return [word] if term.label == f"'{word}'" else []
        if term.children == OPEN:
            return [
                Tree(term.label, (begun, *(Tree(other, OPEN) for other in others)))
                for first, *others in self.rules[term.label]
                for begun in self.extend(Tree(first, OPEN), word)
            ]
        for at, child in enumerate(term.children):
            if undecided(child):
                before, after = term.children[:at], term.children[at + 1 :]
                return [Tree(term.label, (*before, new, *after)) for new in self.extend(child, word)]
        return []

    def valid_terms(self, words):
        """After each word, the terms that subsume one in every block."""
        lineages = [(Tree("S", OPEN),)]
        for word in words:
            lineages = [(*lineage, new) for lineage in lineages for new in self.extend(lineage[-1], word)]
            blocks = defaultdict(set)
            for lineage in lineages:
                blocks[undecided(lineage[-1])].update(lineage[1:])
            yield set.intersection(*blocks.values())


def undecided(term):
    if isinstance(term, str):
        return ()
    return (term.label,) if term.children == OPEN else sum(map(undecided, term.children), ())


def subsumes(term, other):
    if isinstance(term, str):
        return term == other
    if isinstance(other, str):
        return term.children == OPEN and term.label.startswith("'")
    if term.label != other.label or term.children == OPEN:
        return term.label == other.label
    return len(term.children) == len(other.children) and all(map(subsumes, term.children, other.children))


def _random_rules(rng, wild):
    phrases, tags, words = ["S", "A", "B"], ["x", "y", "z"], [f"'{word}'" for word in WORDS]
    rules = {}
    for at, left in enumerate(phrases):
        firsts = [*phrases[0 if wild else at + 1 :], *tags, rng.choice(words)]
        others = [*phrases, *tags, rng.choice(words)]
        rights = [(rng.choice(firsts), *rng.choices(others, k=rng.choice([0, 1, 1, 2]))) for _ in range(3)]
        rules[left] = rights[: rng.randint(2, 3)]
    return rules | {tag: [(word,) for word in rng.sample(words, rng.randint(1, 2))] for tag in tags}
