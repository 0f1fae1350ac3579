"""The sentences that the benchmarks run on."""

import random
import re
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.meaning import read_items


class Pair(NamedTuple):
    english: str
    japanese: str


def spoken(text: str) -> list[str]:
    """The words as a recogniser gives them: lower case, no punctuation."""
    return re.findall(r"[a-z0-9]+(?:'[a-z]+)?", text.lower().replace("’", "'"))


def meanings() -> list[dict[str, Any]]:
    """The model-written sentences that come with the benchmarks. They are shuffled, so any first few are a sample."""
    items = read_items(Path(__file__).parent / "dev" / "meaning.jsonl")
    random.Random(0).shuffle(items)
    return items


def corpus_pairs(data: Path) -> list[Pair]:
    """The corpus's held-out pairs, likewise shuffled."""
    path = data / "dev" / "pairs.tsv"
    if not path.is_file():
        raise SystemExit(f"There is no {path}. Give --data the corpus folder, or leave it out.")
    pairs = [Pair(*line.split("\t")) for line in path.read_text("utf-8").splitlines()]
    random.Random(0).shuffle(pairs)
    return pairs
