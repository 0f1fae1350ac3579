"""The network of engine/parsing/network.py, in a form that can be trained."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import nn
from torch.nn.functional import cross_entropy, dropout, relu

from engine.parsing.features import PLACES, UNKNOWN
from engine.parsing.weights import VERSION, pack, pack_strings
from engine.tree import SUPPLIED
from models.build.parser.examples import Example, Examples
from models.build.parser.vocabulary import Vocabulary

WORD, MEMORY, NODE, HIDDEN = 128, 384, 288, 256
OWN_VECTORS = 6000  # rarer words have only a pretrained vector and their spelling
DROPOUT = 0.15
SUPPLIED_SHARE = 0.005
# The teacher's trees are more regular than real ones, so scores are flattened until held-out validity is calibrated.
SOFTENING = {"choice": 0.72, "tree": 0.72, "closing": 0.75}
LAYERS = ("roles", "site", "choice", "tree_hidden", "word_hidden", "word", "closing")


class Student(nn.Module):
    def __init__(self, vocabulary: Vocabulary, examples: Examples, pretrained: torch.Tensor) -> None:
        super().__init__()
        self.vocabulary, self.examples, self.pretrained = vocabulary, examples, pretrained
        self.spellings = torch.from_numpy(vocabulary.word_spellings)
        self.forgetting = torch.from_numpy(0.3 / (1 + vocabulary.counts) + 0.003)
        self.projection = nn.Linear(pretrained.shape[1], WORD, bias=False)
        self.own = nn.Embedding(OWN_VECTORS + 1, WORD, padding_idx=OWN_VECTORS)
        self.spelling = nn.EmbeddingBag(len(vocabulary.spellings), WORD, mode="sum")
        self.features = nn.EmbeddingBag(len(examples.features), NODE, mode="sum")
        self.lstm = nn.LSTM(WORD, MEMORY, batch_first=True)
        self.roles = nn.Linear(WORD + MEMORY, (PLACES + 2) * NODE)
        self.site, self.choice = nn.Linear(NODE, HIDDEN), nn.Linear(HIDDEN, 3)
        self.tree_hidden, self.word_hidden = nn.Linear(NODE, HIDDEN), nn.Linear(NODE, HIDDEN)
        self.word, self.closing = nn.Linear(HIDDEN, len(vocabulary.classes)), nn.Linear(HIDDEN, 2)
        self.adjoining = nn.Parameter(0.3 * torch.randn(NODE))
        # A tree's output vector is a sum over its parts, so that rare trees learn from common ones.
        parts: dict[object, int] = {}
        keys = [(tree, tree.phrases, tree.tag, ("top", tree.phrases[:1])) for tree in examples.trees]
        self.parts = torch.tensor([[parts.setdefault(key, len(parts)) for key in row] for row in keys])
        self.tree = nn.EmbeddingBag(len(parts), HIDDEN + 1, mode="sum")
        for table, scale in ((self.own, 0.1), (self.spelling, 0.1), (self.features, 0.1), (self.tree, 0.02)):
            table.weight.data *= scale

    def forward(self, batch: Sequence[Example]) -> torch.Tensor:
        """The losses a word: of its site, of its tree, of predicting it, and of foreseeing that it closes a phrase."""
        words = nn.utils.rnn.pad_sequence([torch.from_numpy(item.words) for item in batch], batch_first=True).long()
        first_word = np.arange(len(batch)) * words.shape[1]
        first_node = np.cumsum([0, *(len(item.nodes) for item in batch[:-1])])
        nodes = _stack([item.nodes for item in batch], *[first_word] * PLACES)
        choices, trees, classes = (
            _stack([getattr(item, name) for item in batch], first_node, first_word)
            for name in ("choices", "trees", "classes")
        )
        with torch.autocast("cpu", torch.bfloat16):
            vectors = dropout(self._noisy_vectors(words), DROPOUT).bfloat16()
            memory = dropout(self.lstm(vectors)[0], DROPOUT)
            roles = self.roles(torch.cat([vectors, memory], -1).flatten(0, 1)).float().chunk(PLACES + 2, -1)
            placed = sum(roles[role].index_select(0, nodes[:, role]) for role in range(PLACES))
            static = self.features(nodes[:, PLACES:]) + placed

            def at(rows: torch.Tensor, role: int) -> torch.Tensor:
                return static.index_select(0, rows[:, 0]) + roles[role].index_select(0, rows[:, 1])

            output = self.tree(self.parts)
            hidden = relu(self.tree_hidden(relu(at(trees, -2) + trees[:, 3:] * self.adjoining)))
            ahead = relu(self.word_hidden(relu(at(classes, -1))))
            scores = (
                (self.choice(relu(self.site(relu(at(choices, -2))))), choices[:, 2]),
                (nn.functional.linear(hidden, output[:, :-1], output[:, -1]), trees[:, 2]),
                (self.word(ahead), classes[:, 2]),
                (self.closing(ahead), classes[:, 3]),
            )
        return torch.stack([cross_entropy(a.float(), right, reduction="sum") for a, right in scores]) / len(trees)

    def _noisy_vectors(self, words: torch.Tensor) -> torch.Tensor:
        """Some words are made unknown and some supplied, so that the student learns to parse both."""
        spoken = words > 0
        words = words.masked_fill(spoken & (torch.rand(words.shape) < SUPPLIED_SHARE), self.vocabulary.rows[SUPPLIED])
        forgotten = (self.vocabulary.rows[SUPPLIED] < words) & (torch.rand(words.shape) < self.forgetting[words])
        spelled = self.spelling(self.spellings[words.flatten()]).view(*words.shape, -1)
        return self._vectors(words.masked_fill(forgotten, self.vocabulary.rows[UNKNOWN])) + spelled

    def _vectors(self, words: torch.Tensor) -> torch.Tensor:
        return self.projection(self.pretrained[words]) + self.own(words.clamp(max=OWN_VECTORS))

    @torch.no_grad()
    def export(self, awaited: dict[tuple[str, str], str]) -> dict[str, np.ndarray]:
        vocabulary, lstm, tree = self.vocabulary, self.lstm, self.tree(self.parts)
        layers = {name: (getattr(self, name).weight, getattr(self, name).bias) for name in LAYERS}
        layers["gates"] = torch.cat([lstm.weight_ih_l0, lstm.weight_hh_l0], 1), lstm.bias_ih_l0 + lstm.bias_hh_l0
        layers["tree"] = tree[:, :-1], tree[:, -1]
        stored = {
            "version": np.array(VERSION),
            "words": pack_strings(vocabulary.words),
            "spellings": pack_strings(vocabulary.spellings),
            "classes": pack_strings(vocabulary.classes),
            "tags": pack_strings(vocabulary.tags),
            "features": pack_strings(self.examples.features),
            "trees": pack_strings(" ".join((*tree.phrases, tree.tag)) for tree in self.examples.trees),
            "awaited": pack_strings(" ".join((*key, child)) for key, child in awaited.items()),
            "word_classes": vocabulary.word_classes.astype(np.int16),
            "word_shares": vocabulary.word_shares.astype(np.float16),
            "class_tags": vocabulary.class_tags.astype(np.float16),
            "adjoining": self.adjoining.detach().numpy(),
            **pack("word_vectors", self._vectors(torch.arange(len(vocabulary.words))).numpy()),
            **pack("spelling_vectors", self.spelling.weight.detach().numpy()),
            **pack("feature_vectors", self.features.weight.detach().numpy()),
        }
        for name, layer in layers.items():
            weight, bias = (part.detach().numpy() * SOFTENING.get(name, 1) for part in layer)
            stored |= pack(f"{name}.weight", weight) | {f"{name}.bias": bias}
        return stored


def _stack(parts: list[np.ndarray], *offsets: np.ndarray) -> torch.Tensor:
    """The sentences' rows in one array, with each sentence's offsets added to the first columns."""
    rows = np.concatenate(parts).astype(np.int64)
    rows[:, : len(offsets)] += np.repeat(np.stack(offsets, 1), [len(part) for part in parts], 0)
    return torch.from_numpy(rows)
