"""The parallel corpus: split, analysed, aligned with eflomal (Östling and Tiedemann 2016), and cached."""

import argparse
import pickle
import sys
import tempfile
import zlib
from pathlib import Path
from typing import NamedTuple

from engine.english.tokeniser import tokenise
from engine.errors import TsuyakuError
from models.build import wordnet
from transfer_knowledge.build import morphology
from transfer_knowledge.build.tagger import READINGS, Tagger

CACHE = Path(__file__).parents[2] / ".cache" / "mining"
SLICES = 10
SPELLED_OUT = {"n't": "not", "'m": "am", "'re": "are", "'ve": "have", "'ll": "will", "ca": "can", "wo": "will"}


class English(NamedTuple):
    text: str
    lemma: str
    tag: str

    @property
    def category(self) -> str:
        return "name" if self.tag == "NNP" else READINGS.get(self.tag, ("",))[0]


class Pair(NamedTuple):
    english: list[English]
    japanese: list[morphology.Word]
    forward: list[tuple[int, int]]  # each Japanese word's English source, as (English, Japanese) positions
    backward: list[tuple[int, int]]  # each English word's Japanese source, likewise


def options(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--data", type=Path, required=True, help="the corpus folder, which holds train/pairs.tsv")
    wordnet.add_option(parser)
    return parser


def read_lines(data: Path, name: str) -> list[str]:
    path = data / "train" / name
    if not path.is_file():
        raise TsuyakuError(f"There is no {path}.", "Pass the corpus folder as --data DIR.")
    return path.read_text(encoding="utf-8").splitlines()


def sentences(data: Path, held_out: bool) -> list[tuple[str, str]]:
    """The pairs to learn from, or the tenth that is kept to test what was learned. Like English falls together."""
    rows = (line.split("\t") for line in read_lines(data, "pairs.tsv"))
    return [(row[0], row[1]) for row in rows if (zlib.crc32(row[0].lower().encode()) % SLICES == 0) == held_out]


def analyse(sentence: str, tagger: Tagger) -> list[English]:
    tokens = [token for at, word in enumerate(sentence.split()) for token in tokenise(word, at)]
    capitals = [at > 0 and token.written.istitle() and token.text != "i" for at, token in enumerate(tokens)]
    tags = tagger.tag([token.text for token in tokens], capitals)
    texts = [sys.intern(SPELLED_OUT.get(token.text, token.text)) for token in tokens]
    return [English(text, tagger.lemma(text, tag), tag) for text, tag in zip(texts, tags, strict=True)]


def _align(sources: list[str], targets: list[str]) -> list[list[list[tuple[int, int]]]]:
    from eflomal import Aligner

    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("forward", "backward")]
        Aligner(n_samplers=1).align(
            sources, targets, links_filename_fwd=str(paths[0]), links_filename_rev=str(paths[1])
        )
        links = {f"{i}-{j}": (i, j) for i in range(256) for j in range(256)}
        return [[[links[link] for link in line.split()] for line in path.read_text().splitlines()] for path in paths]


def aligned(data: Path, net: wordnet.WordNet) -> list[Pair]:
    """The pairs to learn from. Delete the cache folder to align them again."""
    path = CACHE / "aligned.pickle"
    if not path.exists():
        tagger = Tagger(read_lines(data, "gum.trees") + read_lines(data, "masc.trees"), net)
        shared: dict = {}
        sides = [
            [
                [shared.setdefault(word, word) for word in side[:255]]
                for side in (analyse(en, tagger), morphology.words(ja))
            ]
            for en, ja in sentences(data, held_out=False)
        ]
        links = _align(*([" ".join(word.lemma.strip() or "_" for word in pair[n]) for pair in sides] for n in (0, 1)))
        CACHE.mkdir(parents=True, exist_ok=True)
        path.write_bytes(pickle.dumps([Pair(*side, *both) for side, *both in zip(sides, *links, strict=True)]))
    return pickle.loads(path.read_bytes())
