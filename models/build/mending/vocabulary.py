"""The word list, and a vector for each common word from BERT's input embeddings."""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from engine.english.token import Token
from engine.mending.features import NUMBER, RESERVED, WORDS
from engine.mending.vocabulary import Vocabulary

ENCODER = "google-bert/bert-base-uncased"
SIZE = 96


def write_vocabulary(sentences: Iterable[list[Token]], data: Path, wordnet: Path, path: Path) -> None:
    """Frequency lists hold misspellings too, so a rare word gets in only if a dictionary has it."""
    import lemminflect
    import wordfreq

    counts = Counter(token.text for sentence in sentences for token in sentence)
    headwords = {line.split("\t")[0] for line in (data / "train/ejdict.tsv").read_text("utf-8").splitlines()}
    for file in wordnet.glob("data.*"):
        for line in file.read_text("utf-8").splitlines():
            if not line.startswith(" "):
                cells = line.split()
                headwords.update(word.split("(")[0] for word in cells[4 : 4 + 2 * int(cells[3], 16) : 2])
    names = {word.lower() for word in headwords}
    total = counts.total()
    rows = []
    for word in {*wordfreq.top_n_list("en", 90_000), *counts}:
        if not re.fullmatch(r"[a-z]+|'[a-z]{1,2}|n't|[ap]\.m\.", word):
            continue
        general = wordfreq.word_frequency(word, "en")
        stems = {word, re.sub("s$", "", word), re.sub("(?<=[sxh])es$", "", word)}
        ordinary = bool(stems & headwords or lemminflect.getAllLemmas(word))
        if general and (ordinary or word in names or counts[word] >= 4 or general >= 2e-6):
            frequency = (general + counts[word] / total) / 2
            rows.append((-frequency, word, "w" if ordinary else "n"))
    lines = (f"{word}\t{np.log10(-frequency) + 9:.1f}\t{kind}\n" for frequency, word, kind in sorted(rows))
    path.write_text("".join(lines), "utf-8")


def word_vectors(vocabulary: Vocabulary) -> np.ndarray:
    """Unit vectors, rounded to the bytes in which they are stored."""
    from transformers import AutoModel, AutoTokenizer

    table = AutoModel.from_pretrained(ENCODER).get_input_embeddings().weight.detach().numpy()
    pieces = AutoTokenizer.from_pretrained(ENCODER)(vocabulary.words[:WORDS], add_special_tokens=False)["input_ids"]
    full = np.stack([table[ids].mean(axis=0) for ids in pieces])
    common = full[: WORDS // 3]
    axes = np.linalg.eigh(np.cov(common.T))[1][:, -SIZE:]
    reduced = (full - common.mean(axis=0)) @ axes
    vectors = np.zeros((RESERVED + WORDS, SIZE), np.float32)
    vectors[RESERVED:] = reduced / np.linalg.norm(reduced, axis=1, keepdims=True)
    vectors[NUMBER] = vectors[RESERVED + vocabulary.ranks["twelve"]]
    return np.round(vectors * 127) / 127
