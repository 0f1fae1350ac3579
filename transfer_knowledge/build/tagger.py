"""A bigram hidden Markov tagger. Mining needs only word classes, for over a million words, so it does not parse."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache

from engine.english.inflection import readings
from models.build.wordnet import WordNet

READINGS = {
    "NN": ("noun", "singular"),
    "NNS": ("noun", "plural"),
    "VB": ("verb", "base"),
    "VBP": ("verb", "base"),
    "VBZ": ("verb", "s"),
    "VBD": ("verb", "past"),
    "VBN": ("verb", "done"),
    "VBG": ("verb", "ing"),
    "JJ": ("adjective", "positive"),
    "JJR": ("adjective", "comparative"),
    "JJS": ("adjective", "superlative"),
    "RB": ("adverb", "positive"),
    "RBR": ("adverb", "comparative"),
}
LEAF = re.compile(r"\(([A-Z]+\$?) ([^()\s]+)\)")


class Tagger:
    def __init__(self, trees: Iterable[str], net: WordNet) -> None:
        self._net = net
        self._words: dict[str, Counter[str]] = defaultdict(Counter)
        pairs: Counter[tuple[str, str]] = Counter()
        for tree in trees:
            leaves = [(tag.replace("NNPS", "NNP"), word.lower()) for tag, word in LEAF.findall(tree) if tag != "HYPH"]
            for tag, word in leaves:
                self._words[word][tag] += 1
            tags = ["", *(tag for tag, _ in leaves)]
            pairs.update(zip(tags, [*tags[1:], ""], strict=True))
        self._tags: Counter[str] = Counter()
        for (tag, _), count in pairs.items():
            self._tags[tag] += count
        self._moves = {(a, b): math.log((pairs[a, b] + 0.1) / n) for a, n in self._tags.items() for b in self._tags}
        self._emissions = cache(self._find_emissions)
        self.lemma = cache(self._find_lemma)

    def tag(self, words: list[str], capitals: list[bool]) -> list[str]:
        paths: dict[str, tuple[float, tuple[str, ...]]] = {"": (0.0, ())}
        for word, capital in zip(words, capitals, strict=True):
            paths = {
                tag: max((score + self._moves[last, tag] + fit, (*tags, tag)) for last, (score, tags) in paths.items())
                for tag, fit in self._emissions(word, capital).items()
            }
        return list(max((score + self._moves[last, ""], tags) for last, (score, tags) in paths.items())[1])

    def _lemmas(self, word: str, tag: str) -> list[str]:
        category, form = READINGS[tag]
        return [r.lemma for r in readings(word) if r[1:] == (category, form) and r.lemma in self._net.senses[category]]

    def _find_lemma(self, word: str, tag: str) -> str:
        lemmas = self._lemmas(word, tag) if tag in READINGS else []
        return max(lemmas, key=lambda lemma: self._net.count(READINGS[tag][0], lemma), default=word)

    def _find_emissions(self, word: str, capital: bool) -> dict[str, float]:
        if capital:
            return {"NNP": 0.0}
        counts: dict[str, float] = dict(self._words.get(word, {}))
        if sum(counts.values()) < 100:
            for tag, (category, _) in READINGS.items():
                for lemma in self._lemmas(word, tag):
                    counts[tag] = counts.get(tag, 0) + 0.05 * math.sqrt(self._net.count(category, lemma) + 1)
        counts = counts or {"CD" if word[0].isdigit() else "NNP": 1}
        least = max(counts.values()) / 200
        return {tag: math.log(count / self._tags[tag]) for tag, count in counts.items() if count >= least}
