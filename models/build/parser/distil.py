"""Trains the student on the treebanks and on the teacher's trees."""

import random
import time

import numpy as np
import torch

from engine.tree import Tree
from models.build.parser.batches import by_length
from models.build.parser.derivation import awaited_children, operations
from models.build.parser.examples import Examples
from models.build.parser.pretrained import whole_words, word_vectors
from models.build.parser.student import Student
from models.build.parser.vocabulary import Vocabulary

BATCH = 1500
LEARNING_RATE = 3e-3
LOSS_WEIGHTS = (1.0, 1.0, 0.6, 0.3)  # predicting words is the hardest task, and matters mostly as evidence
UNAVERAGED_SHARE = 0.25  # of the epochs
TAUGHT_SHARE = 0.6  # of the teacher's trees, drawn anew for each epoch


def train_student(gold: list[Tree], taught: list[Tree], epochs: int) -> dict[str, np.ndarray]:
    """The model file: weights that are the mean over the later epochs, which overfits less than the last."""
    rng = random.Random(1)
    torch.manual_seed(1)
    began = time.monotonic()
    awaited = awaited_children(gold + taught[: len(gold)])
    derivations = [operations(tree) for tree in gold + taught]
    vocabulary = Vocabulary(derivations, whole_words())
    examples = Examples(derivations, vocabulary, awaited)
    del derivations
    student = Student(vocabulary, examples, word_vectors(vocabulary.words))
    weights = list(student.parameters())
    optimiser = torch.optim.AdamW(weights, LEARNING_RATE, betas=(0.9, 0.98), weight_decay=0.05, fused=True)
    snapshots = []
    for epoch in range(epochs):
        drawn = rng.sample(examples.all[len(gold) :], int(TAUGHT_SHARE * len(taught)))
        chosen = examples.all[: len(gold)] + drawn
        batches = by_length([len(example.words) for example in chosen], BATCH, rng)
        total = torch.zeros(len(LOSS_WEIGHTS))
        for step, batch in enumerate(batches):
            warmth = min(1, (epoch * len(batches) + step + 1) / 100)
            optimiser.param_groups[0]["lr"] = LEARNING_RATE * warmth * (1 - (epoch + step / len(batches)) / epochs)
            losses = student([chosen[i] for i in batch])
            (losses @ torch.tensor(LOSS_WEIGHTS)).backward()
            torch.nn.utils.clip_grad_norm_(weights, 1.0, foreach=True)
            optimiser.step()
            optimiser.zero_grad()
            total += losses.detach()
        print(
            f"student {epoch + 1}: losses {(total / len(batches)).numpy().round(3)}, {time.monotonic() - began:.0f} s"
        )
        snapshots.append(torch.nn.utils.parameters_to_vector(weights).detach())
    torch.nn.utils.vector_to_parameters(torch.stack(snapshots[int(UNAVERAGED_SHARE * epochs) :]).mean(0), weights)
    return student.export(awaited)
