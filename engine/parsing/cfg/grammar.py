"""A context-free grammar, with the tables that the papers derive from it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from engine.english.spelling import corrections

Categories = tuple[str, ...]

# Names with a space cannot clash with a user's categories.
ROOT = "the root"
END = "the end"


def is_word(symbol: str) -> bool:
    return symbol.startswith("'")


class Rule(NamedTuple):
    """`left -> right`, where a word stands in single quotes."""

    left: str
    right: Categories

    @property
    def is_lexical(self) -> bool:
        return len(self.right) == 1 and is_word(self.right[0])


class Grammar:
    """Phrase rules and a lexicon. A word inside a phrase rule is a tag of its own, named by the word in quotes."""

    def __init__(self, rules: list[Rule]) -> None:
        self.start = rules[0].left
        self.expansions: dict[str, list[Categories]] = defaultdict(list)
        self.starting_with: dict[str, list[Rule]] = defaultdict(list)
        self.words: dict[str, set[str]] = {}
        for rule in rules:
            if not rule.is_lexical:
                self.expansions[rule.left].append(rule.right)
                self.starting_with[rule.right[0]].append(rule)
            for symbol in filter(is_word, rule.right):
                self.words.setdefault(rule.left if rule.is_lexical else symbol, set()).add(symbol[1:-1])
        self._tags: dict[str, set[str]] = defaultdict(set)
        self._spellings: dict[str, set[str]] = defaultdict(set)
        for tag, words in self.words.items():
            for word in words:
                self._tags[word].add(tag)
                self._spellings[word.casefold()].add(word)
        self._alphabet = "".join(sorted({letter for word in self._spellings for letter in word}))
        self.categories = list(dict.fromkeys([*self.expansions, *self.words]))
        self.left_corners = _closure({c: [right[0] for right in self.expansions[c]] for c in self.categories})
        self.cycles = self._unary_cycles()
        self.followers = self._followers()
        self.mel = self._minimal_extension_lengths()

    def tags(self, word: str) -> frozenset[str]:
        """The word's tags. Case counts only where the grammar has the word exactly as written."""
        spellings = {word} if word in self._tags else self._spellings.get(word.casefold(), set())
        return frozenset(tag for spelling in spellings for tag in self._tags[spelling])

    def respellings(self, word: str, tag: str) -> list[str]:
        """The words of one tag that are a single slip away."""
        near = corrections(word.casefold(), self._spellings, self._alphabet)
        return [spelling for folded in near for spelling in sorted(self._spellings[folded] & self.words[tag])]

    def reachable(self, tags: frozenset[str], category: str) -> bool:
        """Whether `category` can begin with one of `tags`."""
        return not tags.isdisjoint(self.left_corners[category])

    def connectable(self, category: str, tags: frozenset[str]) -> bool:
        """Whether one of `tags`, which may hold END, can come straight after `category`."""
        return not tags.isdisjoint(self.followers[category])

    def _unary_cycles(self) -> dict[str, frozenset[str]]:
        """For each category, those that it rewrites to and back from by unary rules alone, itself among them."""
        below = _closure({c: [right[0] for right in self.expansions[c] if len(right) == 1] for c in self.categories})
        return {c: frozenset(other for other in below[c] if c in below[other]) for c in self.categories}

    def _followers(self) -> dict[str, set[str]]:
        direct: dict[str, set[str]] = defaultdict(set, {self.start: {END}})
        ends: dict[str, list[str]] = {category: [] for category in self.categories}
        for left, rights in self.expansions.items():
            for right in rights:
                ends[right[-1]].append(left)
                for at, following in enumerate(right[1:]):
                    direct[right[at]] |= self.left_corners[following] & self.words.keys()
        followers = {c: {tag for above in ended for tag in direct[above]} for c, ended in _closure(ends).items()}
        return followers | {ROOT: {END}}

    def _minimal_extension_lengths(self) -> dict[str, int]:
        """MEL: the fewest words that each category can cover. One that covers none is left out."""
        mel = dict.fromkeys(self.words, 1)
        changed = list(self.words)
        users = defaultdict(list)
        for left, rights in self.expansions.items():
            for right in rights:
                for symbol in set(right):
                    users[symbol].append(Rule(left, right))
        for symbol in changed:
            for left, right in users[symbol]:
                if all(part in mel for part in right):
                    length = sum(mel[part] for part in right)
                    if left not in mel or length < mel[left]:
                        mel[left] = length
                        changed.append(left)
        return mel


def _closure(relation: Mapping[str, Iterable[str]]) -> dict[str, set[str]]:
    """The reflexive and transitive closure."""
    closure = {}
    for origin in relation:
        reached, todo = {origin}, [origin]
        while todo:
            new = set(relation[todo.pop()]) - reached
            reached |= new
            todo += new
        closure[origin] = reached
    return closure
