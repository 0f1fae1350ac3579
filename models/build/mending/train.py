"""A two-layer bidirectional LSTM that labels stumbles and sentence starts in speech cut off anywhere."""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import nn

from engine.mending.features import CUES, RESERVED, UNKNOWN, cues, encode
from engine.mending.vocabulary import Vocabulary
from models.build.mending.speech import Sample, Speaker

HIDDEN = 112
TUNED = 2500  # the commonest words also have a vector that is learned here
TUNED_SIZE = 46
BATCH_TOKENS = 1100
ROUND = 20_000  # samples


class Network(nn.Module):
    def __init__(self, size: int) -> None:
        super().__init__()
        self.tuned = nn.Embedding(TUNED, TUNED_SIZE)
        nn.init.normal_(self.tuned.weight, std=0.2)
        self.lstm = nn.LSTM(size + TUNED_SIZE + CUES, HIDDEN, num_layers=2, bidirectional=True, batch_first=True)
        self.output = nn.Linear(2 * HIDDEN, 4)

    def forward(self, rows: torch.Tensor, vectors: torch.Tensor, likeness: torch.Tensor) -> torch.Tensor:
        inputs = torch.cat([vectors * VECTOR_GAIN, self.tuned(rows.clamp(max=TUNED - 1)), likeness * CUE_GAIN], dim=2)
        return self.output(self.lstm(inputs)[0])


VECTOR_GAIN, CUE_GAIN = 5.0, 2.0


def train(speaker: Speaker, vocabulary: Vocabulary, vectors: np.ndarray, rounds: int, path: Path) -> None:
    """Every round hears new speech, and ends by saving the model."""
    torch.manual_seed(0)
    chance = np.random.default_rng(0)
    network = Network(vectors.shape[1])
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03, fused=True)
    for number in range(rounds):
        optimiser.param_groups[0]["lr"] = 4e-3 * min(1.0, 1.4 * (1 - number / rounds))
        losses = []
        for batch in _batches([speaker.sample() for _ in range(ROUND)], chance):
            encoded = np.array([encode(sample.tokens, sample.ended, vocabulary) for sample in batch])
            rows = encoded[:, :, 0]
            rows[(rows > RESERVED + 300) & (chance.random(rows.shape) < 0.03)] = UNKNOWN
            inputs = map(torch.from_numpy, (rows, vectors[rows], cues(encoded, vectors[rows])))
            with torch.autocast("cpu", torch.bfloat16):
                scores = network(*inputs).float()
            labels = torch.tensor([sample.labels + [0] * sample.ended for sample in batch])
            starts = torch.tensor([sample.starts + [False] * sample.ended for sample in batch]).float()
            stumbles = nn.functional.cross_entropy(scores[..., :3].flatten(0, 1), labels.flatten(), reduction="sum")
            boundaries = nn.functional.binary_cross_entropy_with_logits(scores[..., 3], starts, reduction="sum")
            optimiser.zero_grad()
            ((stumbles + 1.5 * boundaries) / BATCH_TOKENS).backward()
            nn.utils.clip_grad_norm_(network.parameters(), 0.5)
            optimiser.step()
            losses.append((stumbles.item(), boundaries.item()))
        print(f"round {number + 1}: loss a sample {np.sum(losses, axis=0) / ROUND}", file=sys.stderr, flush=True)
        _save(network, vectors, path)


def _batches(samples: list[Sample], chance: np.random.Generator) -> Iterator[list[Sample]]:
    """Samples of one length go together, so nothing is padded."""
    by_length: dict[int, list[Sample]] = {}
    for sample in samples:
        by_length.setdefault(len(sample.tokens) + sample.ended, []).append(sample)
    batches = []
    for length, group in by_length.items():
        size = min(BATCH_TOKENS // length, 192)
        batches += [group[at : at + size] for at in range(0, len(group), size) if len(group) - at >= size // 4]
    for at in chance.permutation(len(batches)):
        yield batches[at]


def _save(network: Network, vectors: np.ndarray, path: Path) -> None:
    """Each layer's two directions are stacked, and the input gains folded into the first."""
    weights = {name: value.detach().numpy() for name, value in network.named_parameters()}

    def both(name: str) -> np.ndarray:
        return np.stack([weights[f"lstm.{name}"].T, weights[f"lstm.{name}_reverse"].T])

    arrays = {"tuned": weights["tuned.weight"], "output": weights["output.weight"].T, "bias": weights["output.bias"]}
    for layer in range(2):
        arrays[f"input{layer}"] = both(f"weight_ih_l{layer}")
        arrays[f"recurrent{layer}"] = both(f"weight_hh_l{layer}")
        arrays[f"bias{layer}"] = both(f"bias_ih_l{layer}") + both(f"bias_hh_l{layer}")
    arrays["input0"][:, : vectors.shape[1]] *= VECTOR_GAIN
    arrays["input0"][:, -CUES:] *= CUE_GAIN
    arrays = {name: array.astype(np.float16) for name, array in arrays.items()}
    unfinished = path.with_suffix(".part.npz")
    np.savez(unfinished, allow_pickle=False, vectors=np.round(vectors * 127).astype(np.int8), **arrays)
    unfinished.replace(path)
