"""Rebuilds models/parser.npz. The teacher and its trees are cached, so an interrupted build resumes."""

import argparse
import gc
from functools import cache
from pathlib import Path

import numpy as np
import torch

from engine.parsing.network import MODEL
from engine.tree import Tree
from models.build.parser.distil import train_student
from models.build.parser.speech import as_spoken
from models.build.parser.teacher import Teacher, train_teacher
from models.build.parser.texts import collect_texts
from models.build.parser.treebank import read_tree, split_treebanks

SHARD = 20_000


@cache
def teacher(data: Path, folder: Path) -> Teacher:
    path = folder / "teacher.pt"
    if not path.exists():
        trained = train_teacher(*split_treebanks(data))
        torch.save({"tags": trained.tags, "chains": trained.chains, "weights": trained.state_dict()}, path)
    saved = torch.load(path)
    loaded = Teacher(saved["tags"], saved["chains"])
    loaded.load_state_dict(saved["weights"])
    return loaded.bfloat16()


def taught_trees(data: Path, folder: Path) -> list[Tree]:
    texts = collect_texts(data)
    trees: list[Tree] = []
    for start in range(0, len(texts), SHARD):
        shard = folder / f"taught-{start // SHARD:02}.trees"
        if not shard.exists():
            parsed = teacher(data, folder).parse(texts[start : start + SHARD])
            shard.with_suffix(".part").write_text("".join(f"{tree}\n" for tree in parsed), encoding="utf-8")
            shard.with_suffix(".part").replace(shard)
            print(f"taught {start + len(parsed)} of {len(texts)}")
        trees += map(read_tree, shard.read_text(encoding="utf-8").splitlines())
    return trees


def main() -> None:
    options = argparse.ArgumentParser(prog="python -m models.build.parser", description=__doc__)
    options.add_argument("--data", type=Path, required=True, help="the corpus folder, which holds train/")
    options.add_argument("--cache", type=Path, default=Path(".cache/parser"))
    options.add_argument("--output", type=Path, default=MODEL)
    options.add_argument("--epochs", type=int, default=14)
    arguments = options.parse_args()
    gc.set_threshold(1_000_000)  # the trees are millions of small objects that all stay
    arguments.cache.mkdir(parents=True, exist_ok=True)
    gold = [sentence.tree for sentence in split_treebanks(arguments.data)[0]]
    taught = as_spoken(taught_trees(arguments.data, arguments.cache), gold)
    np.savez(arguments.output, allow_pickle=False, **train_student(gold, taught, arguments.epochs))


if __name__ == "__main__":
    main()
