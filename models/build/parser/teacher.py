"""The teacher: a span chart parser and tagger over DistilBERT. It sees the whole sentence, and any punctuation."""

import random
import time
from functools import cache
from typing import NamedTuple

import numpy as np
import torch
from torch import nn
from transformers import AutoModel, AutoTokenizer

from engine.parsing.features import unsigned
from engine.tree import Tree
from models.build.parser.batches import by_length
from models.build.parser.treebank import Sentence, labelled_f1, tags_and_phrases

ENCODER = "distilbert/distilbert-base-uncased"
FROZEN_LAYERS = 1
WIDTH = 256
LONGEST = 45

Chain = tuple[str, ...]  # the labels over one span, inner first


class Text(NamedTuple):
    words: list[str]
    marks: list[str]


@cache
def tokenizer() -> AutoTokenizer:
    return AutoTokenizer.from_pretrained(ENCODER)


@cache
def _pieces(text: str) -> list[int]:
    return tokenizer().encode(text, add_special_tokens=False)[:6]


def _encode(text: Text) -> tuple[list[int], list[int]]:
    """The word pieces, and where each word begins among them, with the two ends of the sentence."""
    pieces, firsts = [tokenizer().cls_token_id], [0]
    for word, mark in zip(text.words, text.marks, strict=True):
        firsts.append(len(pieces))
        pieces += (_pieces(unsigned(word)) or [tokenizer().unk_token_id]) + _pieces(mark)
    return [*pieces, tokenizer().sep_token_id], [*firsts, len(pieces)]


def _padded(rows: list[list[int]], fill: int = 0) -> torch.Tensor:
    width = max(map(len, rows))
    return torch.tensor([row + [fill] * (width - len(row)) for row in rows])


def _chains(tree: Tree) -> dict[tuple[int, int], Chain]:
    chains: dict[tuple[int, int], Chain] = {}
    for label, start, end in tags_and_phrases(tree)[1]:
        chains[start, end] = (*chains.get((start, end), ()), label)
    return chains


class Teacher(nn.Module):
    def __init__(self, tags: list[str], chains: list[Chain]) -> None:
        super().__init__()
        self.tags, self.chains = tags, chains
        self.encoder = AutoModel.from_pretrained(ENCODER, attn_implementation="eager", attention_dropout=0, dropout=0)
        size = self.encoder.config.hidden_size
        self.dropout = nn.Dropout(0.15)
        self.edges = nn.Linear(2 * size, 4 * WIDTH)
        self.label = nn.Sequential(nn.LayerNorm(WIDTH), nn.ReLU(), nn.Linear(WIDTH, len(chains)))
        self.tag = nn.Linear(size, len(tags))
        self.label[-1].bias.data[0] = 6.0  # most spans are no phrase

    def forward(self, texts: list[Text]) -> tuple[torch.Tensor, torch.Tensor]:
        """Scores for each word's tags, and for each span's chains, spans in upper-triangle order."""
        pieces, firsts = (_padded(list(rows)) for rows in zip(*map(_encode, texts), strict=True))
        with torch.autocast("cpu", torch.bfloat16):
            states = self.encoder(pieces, attention_mask=pieces != 0).last_hidden_state
            words = self.dropout(states[torch.arange(len(texts))[:, None], firsts])
            opens, closes = self.edges(torch.cat([words[:, :-1], words[:, 1:]], -1)).chunk(2, -1)
            starts, ends = torch.triu_indices(opens.shape[1], opens.shape[1], 1)
            (a, b), (c, d) = opens.index_select(1, starts).chunk(2, -1), closes.index_select(1, ends).chunk(2, -1)
            return self.tag(words[:, 1:-1]).float(), self.label(a + c + b * d).float()

    @torch.no_grad()
    def parse(self, texts: list[Text]) -> list[Tree]:
        self.eval()
        trees: dict[int, Tree] = {}
        for length in {len(text.words) for text in texts}:
            alike = [i for i, text in enumerate(texts) if len(text.words) == length]
            alike.sort(key=lambda i: len(_encode(texts[i])[0]))
            size = 1 + 600 // (length + 3)
            for batch in (alike[at : at + size] for at in range(0, len(alike), size)):
                trees.update(zip(batch, self._decode([texts[i] for i in batch]), strict=True))
        return [trees[i] for i in range(len(texts))]

    def _decode(self, texts: list[Text]) -> list[Tree]:
        """CKY over sentences of one length."""
        tag_scores, scores = (part.numpy() for part in self(texts))
        count, length = len(texts), len(texts[0].words)
        scores = scores - scores[..., :1]
        scores[:, length - 1, 0] = -1e4  # the whole sentence is a phrase
        best, chain, split = (np.zeros((count, length + 1, length + 1), kind) for kind in (float, int, int))
        starts, ends = np.triu_indices(length + 1, 1)
        best[:, starts, ends], chain[:, starts, ends] = scores.max(-1), scores.argmax(-1)
        for width in range(2, length + 1):
            left = np.arange(length - width + 1)
            middle = left[:, None] + np.arange(1, width)
            inside = best[:, left[:, None], middle] + best[:, middle, left[:, None] + width]
            best[:, left, left + width] += inside.max(-1)
            split[:, left, left + width] = left + 1 + inside.argmax(-1)

        def build(row: int, start: int, end: int) -> tuple[Tree, ...]:
            if end - start == 1:
                nodes: tuple[Tree, ...] = (
                    Tree(self.tags[tag_scores[row, start].argmax()], (texts[row].words[start],)),
                )
            else:
                nodes = build(row, start, split[row, start, end]) + build(row, split[row, start, end], end)
            for label in self.chains[chain[row, start, end]]:
                nodes = (Tree(label, nodes),)
            return nodes

        return [Tree("ROOT", build(row, 0, length)) for row in range(count)]

    def loss(self, sentences: list[Sentence], rng: random.Random) -> torch.Tensor:
        """Half the sentences lose their punctuation, as some of the text to be labelled has none."""
        texts = [
            Text(list(tree.leaves()), marks if rng.random() < 0.5 else [""] * len(marks)) for tree, marks in sentences
        ]
        tag_scores, scores = self(texts)
        size = tag_scores.shape[1] + 1
        wanted = np.full((len(texts), size, size), -100)
        for row, (tree, marks) in enumerate(sentences):
            wanted[row, :, : len(marks) + 1] = 0
            for (start, end), chain in _chains(tree).items():
                wanted[row, start, end] = self.chains.index(chain)
        starts, ends = np.triu_indices(size, 1)
        tags = _padded([[self.tags.index(tag) for tag in tags_and_phrases(s.tree)[0]] for s in sentences], -100)
        pairs = (tag_scores, tags), (scores, torch.from_numpy(wanted[:, starts, ends]))
        total = sum(nn.functional.cross_entropy(a.flatten(0, 1), b.flatten(), reduction="sum") for a, b in pairs)
        return total / (tags >= 0).sum()


def train_teacher(sentences: list[Sentence], held_out: list[Sentence], epochs: int = 4) -> Teacher:
    rng = random.Random(1)
    torch.manual_seed(1)
    sentences = [sentence for sentence in sentences if len(sentence.marks) <= LONGEST]
    teacher = Teacher(
        sorted({tag for tree, _ in sentences for tag in tags_and_phrases(tree)[0]}),
        sorted({(), *(chain for tree, _ in sentences for chain in _chains(tree).values())}),
    )
    for part in (teacher.encoder.embeddings, *teacher.encoder.transformer.layer[:FROZEN_LAYERS]):
        part.requires_grad_(False)
    encoder = [weight for weight in teacher.encoder.parameters() if weight.requires_grad]
    head = [weight for name, weight in teacher.named_parameters() if not name.startswith("encoder")]
    optimiser = torch.optim.AdamW([{"params": encoder, "lr": 2e-4}, {"params": head, "lr": 2e-3}], fused=True)
    lengths = [len(_encode(Text(list(tree.leaves()), marks))[0]) for tree, marks in sentences]
    plan = [by_length(lengths, 800, rng) for _ in range(epochs)]
    steps = sum(map(len, plan))
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: min((step + 1) / 80, 1 - step / steps))
    began = time.monotonic()
    for epoch, batches in enumerate(plan, 1):
        teacher.train()
        for step, batch in enumerate(batches):
            loss = teacher.loss([sentences[i] for i in batch], rng)
            loss.backward()
            nn.utils.clip_grad_norm_(encoder + head, 2.0, foreach=True)
            optimiser.step()
            optimiser.zero_grad()
            schedule.step()
            if step % 20 == 0:
                print(
                    f"teacher {epoch} {step}/{len(batches)}: loss {loss.item():.2f}, {time.monotonic() - began:.0f} s"
                )
        found = teacher.parse([Text(list(tree.leaves()), [""] * len(marks)) for tree, marks in held_out])
        print(f"teacher {epoch}: held-out F1 {labelled_f1(found, [tree for tree, _ in held_out]):.1f}")
    return teacher
