"""The learned grammar: a left-factored ITAG whose probabilities come from a small network.

It is generative. Each spine first predicts the next word, so a word that surprises a spine counts against every choice
that built it; then the word's site and elementary tree are chosen. models/build/parser/student.py trains it.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

import models
from engine.parsing.features import PLACES, START, describe
from engine.parsing.grammar import Site
from engine.parsing.lexicon import Lexicon
from engine.parsing.spine import Elementary, Node
from engine.parsing.weights import index, read_weights, strings, unpack
from engine.tree import SUPPLIED

MODEL = Path(models.__file__).with_name("parser.npz")


class Context(NamedTuple):
    hidden: np.ndarray
    cell: np.ndarray
    attaching: np.ndarray  # what the words so far add to a node when the last of them is attached
    predicting: np.ndarray  # and when the next is predicted
    places: tuple[np.ndarray, ...]  # what each word adds to a node in each role; the last stands for no word


class Layer:
    def __init__(self, stored: Mapping[str, np.ndarray], name: str) -> None:
        self._weight = np.ascontiguousarray(unpack(stored, f"{name}.weight").T)
        self._bias = stored[f"{name}.bias"]

    def __call__(self, inputs: np.ndarray) -> np.ndarray:
        outputs = inputs @ self._weight
        outputs += self._bias
        return outputs


class ClassForecast(NamedTuple):
    lexicon: Lexicon
    classes: np.ndarray  # spine by word class
    closes: np.ndarray

    def word(self, word: str) -> tuple[np.ndarray, float]:
        if word == SUPPLIED:
            return np.maximum(1 - self.ending(), 1e-9), 0.0
        column, share = self.lexicon.classify(word)
        return self.classes[:, column], share

    def ending(self) -> np.ndarray:
        return self.classes[:, self.lexicon.end]

    def closing(self) -> np.ndarray:
        return self.closes

    def tags(self, weights: np.ndarray) -> dict[str, float]:
        chances = weights @ self.classes @ self.lexicon.class_tags
        return dict(zip(self.lexicon.tags, (chances / chances.sum()).tolist(), strict=True))


class Network:
    def __init__(self, stored: Mapping[str, np.ndarray]) -> None:
        self._lexicon = Lexicon(stored)
        self.trees: Sequence[Elementary] = [
            Elementary(tuple(labels[:-1]), labels[-1]) for labels in map(str.split, strings(stored["trees"]))
        ]
        self._awaited = {(label, last): (child,) for label, last, child in map(str.split, strings(stored["awaited"]))}
        self._features, self._feature_vectors = index(stored["features"]), unpack(stored, "feature_vectors")
        self._gates, self._roles = Layer(stored, "gates"), Layer(stored, "roles")
        self._site, self._choice = Layer(stored, "site"), Layer(stored, "choice")
        self._tree_hidden, self._tree = Layer(stored, "tree_hidden"), Layer(stored, "tree")
        self._word_hidden, self._word = Layer(stored, "word_hidden"), Layer(stored, "word")
        self._closing = Layer(stored, "closing")
        self._adjoining = stored["adjoining"]
        nothing = np.zeros(len(stored["gates.bias"]) // 4, np.float32)
        self._start = self.read(Context(nothing, nothing, nothing, nothing, ()), START)

    def start(self) -> Context:
        return self._start

    def read(self, context: Context, word: str) -> Context:
        """One step of an LSTM."""
        vector = self._lexicon.vector(word)
        gates = self._gates(np.concatenate([vector, context.hidden])).reshape(4, -1)
        admit, keep, _, show = 0.5 + 0.5 * np.tanh(0.5 * gates)
        cell = keep * context.cell + admit * np.tanh(gates[2])
        hidden = show * np.tanh(cell)
        roles = self._roles(np.concatenate([vector, hidden])).reshape(PLACES + 2, -1)
        return Context(hidden, cell, roles[-2], roles[-1], (*context.places[:-1], roles, *context.places[-1:]))

    def forecast(self, context: Context, spines: Sequence[Node]) -> ClassForecast:
        hidden = _relu(self._word_hidden(_relu(self._vectors(context, spines) + context.predicting)))
        return ClassForecast(self._lexicon, _softmax(self._word(hidden)), _softmax(self._closing(hidden))[:, 1])

    def choices(self, context: Context, nodes: Sequence[Node]) -> list[list[float]]:
        hidden = _relu(self._site(_relu(self._vectors(context, nodes) + context.attaching)))
        return _softmax(self._choice(hidden)).tolist()

    def tree_probabilities(self, context: Context, sites: Sequence[Site]) -> np.ndarray:
        nodes, adjoins = zip(*sites, strict=True)
        inputs = self._vectors(context, nodes) + context.attaching + np.array(adjoins)[:, None] * self._adjoining
        return _softmax(self._tree(_relu(self._tree_hidden(_relu(inputs)))))

    def undecided(self, node: Node) -> tuple[str, ...]:
        return self._awaited.get((node.label, node.last), ())

    def _vectors(self, context: Context, nodes: Sequence[Node]) -> np.ndarray:
        if fresh := [node for node in nodes if node.memo is None]:
            rows, words = [], []
            for node in fresh:
                features, places = describe(node, self._awaited)
                rows.append([self._features.get(feature, 0) for feature in features])
                words.append([context.places[place][role] for role, place in enumerate(places)])
            for node, vector in zip(fresh, self._feature_vectors[rows].sum(1) + np.array(words).sum(1), strict=True):
                node.memo = vector
        return np.array([node.memo for node in nodes])


@cache
def load_network(path: Path = MODEL) -> Network:
    return Network(read_weights(path))


def _relu(values: np.ndarray) -> np.ndarray:
    return np.maximum(values, 0, out=values)


def _softmax(scores: np.ndarray) -> np.ndarray:
    """Never quite zero, so any English gets a tree."""
    scores -= scores.max(1, keepdims=True)
    np.exp(np.maximum(scores, -30, out=scores), out=scores)
    scores /= scores.sum(1, keepdims=True)
    return scores
