"""The student's words, and the classes through which it predicts them."""

from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np

from engine.parsing.features import END, START, UNKNOWN, spelling, unknown_kind, word_form
from engine.parsing.spine import Operation
from engine.tree import SUPPLIED

OWN_CLASS = 800  # the commonest words are each a class; the rest are grouped by the tags they take
SMALLEST_CLASS = 60
SPECIAL = (START, UNKNOWN, SUPPLIED)


class Vocabulary:
    """Words come commonest first, after the special ones. `extra` are words known only by a pretrained vector."""

    def __init__(self, derivations: Iterable[list[Operation]], extra: Iterable[str]) -> None:
        seen = Counter((step.word, step.tree.tag) for steps in derivations for step in steps if step.tree)
        tags: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for (word, tag), count in seen.items():
            tags[word_form(word)][tag] += count
        ranked = sorted(tags, key=lambda word: -tags[word].total())
        self.words = list(dict.fromkeys([*SPECIAL, *ranked, *extra]))
        self.rows = {word: row for row, word in enumerate(self.words)}
        self.counts = np.array([tags[word].total() for word in self.words])

        names = self._class_names(tags, set(ranked[:OWN_CLASS]))
        self.classes = [END, *sorted(set(names))]
        columns = {name: column for column, name in enumerate(self.classes)}
        self.word_classes = np.array([columns[name] for name in names])
        smoothed = np.maximum(self.counts, 0.3)
        self.word_shares = np.log(smoothed / np.bincount(self.word_classes, smoothed)[self.word_classes])

        self.tags = sorted({tag for _, tag in seen})
        self.class_tags = np.zeros((len(self.classes), len(self.tags)))
        for word, column in zip(self.words, self.word_classes, strict=True):
            for tag, count in tags[word].items():
                self.class_tags[column, self.tags.index(tag)] += count
        self.class_tags /= self.class_tags.sum(1, keepdims=True).clip(1)

        parts = Counter(part for word in (*SPECIAL * 8, *ranked) for part in spelling(word))
        self.spellings = ["", *(part for part, count in parts.items() if count >= 8 or part.startswith("shape"))]
        rows = {part: row for row, part in enumerate(self.spellings)}
        self.word_spellings = np.array([[rows.get(part, 0) for part in spelling(word)] for word in self.words])

    def _class_names(self, tags: dict[str, Counter[str]], common: set[str]) -> list[str]:
        def usual(word: str, most: int) -> str:
            return "? " + " ".join(
                tag for tag, count in tags[word].most_common(most) if count >= tags[word].total() / 6
            )

        sizes: Counter[str] = Counter()
        for word in self.words:
            sizes[usual(word, 2)] += 0 if word in common else tags[word].total()

        def name(word: str) -> str:
            if word in common:
                return word
            if tags[word].total() < 3:
                return unknown_kind(word)
            return usual(word, 2 if sizes[usual(word, 2)] >= SMALLEST_CLASS else 1)

        return [name(word) for word in self.words]
