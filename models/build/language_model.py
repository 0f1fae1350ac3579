"""Builds the Japanese language model from the corpus, with Kneser-Ney smoothing (Chen and Goodman 1998)."""

import math
from collections import Counter
from collections.abc import Iterable

import numpy as np

from engine.japanese.conjugation import conjugate
from engine.japanese.language_model import ORDER, PATH, STEP, VERSION, key, plain
from engine.japanese.predicate import predicate
from transfer_knowledge.build import corpus, morphology
from transfer_knowledge.build.scoring import I_AND_YOU

DISCOUNT = 0.9
LEAST_COUNT = {1: 1, 2: 1, 3: 2, 4: 2, 5: 2}
COPULAS = {
    "であった": "でした",
    "だった": "でした",
    "である": "です",
    "だろう": "でしょう",
    "ではない": "ではありません",
}


def polite(japanese: str) -> str:
    """The sentence in the style that tsuyaku speaks: a polite ending, and no "I" or "you"."""
    text = I_AND_YOU.sub("", japanese).rstrip("。")
    for ending, replacement in COPULAS.items():
        if text.endswith(ending):
            return text.removesuffix(ending) + replacement
    words = morphology.words(text)
    past = bool(words) and words[-1].lemma == "た" and words[-1].text == words[-1].base
    words = words[: len(words) - past]
    negative = bool(words) and (words[-1].base, words[-1].kind) == ("ない", "auxiliary")
    words = words[: len(words) - negative]
    if not words or (not past and not negative and words[-1].text != words[-1].base):
        return text
    start, last = "".join(word.text for word in words[:-1]), words[-1]
    if last.kind == "adjective" or last.text == "だ":
        return text.removesuffix("だ") + "です"
    verb = predicate(last.base) if last.kind == "verb" or last.base.endswith(("れる", "せる")) else None
    return start + conjugate(verb, "polite", negative, past) if verb else text


def build(sentences: Iterable[str]) -> np.ndarray:
    seen: Counter[str] = Counter()
    for text in map(plain, sentences):
        seen.update(text[at : at + n] for n in range(1, ORDER + 1) for at in range(len(text) - n + 1))
    # Below the top order an n-gram counts once for each character that it follows, unless it starts a sentence.
    counts = Counter(gram[1:] for gram in seen if len(gram) > 1)
    counts |= {gram: n for gram, n in seen.items() if len(gram) == ORDER or (gram[0] == "。" and len(gram) > 1)}
    totals: Counter[str] = Counter()
    kept: dict[str, float] = {}
    spent: dict[str, float] = {}
    for gram, count in counts.items():
        totals[gram[:-1]] += count
        if seen[gram] >= LEAST_COUNT[len(gram)]:
            kept[gram] = count - DISCOUNT * (len(gram) > 1)
            spent[gram[:-1]] = spent.get(gram[:-1], 0) + kept[gram]
    back_off = {context: 1 - mass / totals[context] for context, mass in spent.items()}
    probability = {"": 0.0}
    for gram in sorted(kept, key=len):
        probability[gram] = kept[gram] / totals[gram[:-1]] + back_off[gram[:-1]] * probability[gram[1:]]
    rows = (key(gram) << 16 | _byte(probability[gram]) << 8 | _byte(back_off.get(gram, 1)) for gram in kept)
    return np.array([VERSION, *sorted(rows)], np.uint64)


def _byte(probability: float) -> int:
    return min(255, round(-math.log(probability) / STEP))


def main() -> None:
    data = corpus.options(__doc__).parse_args().data
    table = build(sorted({polite(japanese) for _, japanese in corpus.sentences(data, held_out=False)}))
    np.save(PATH, table)
    print(f"language model: {len(table) - 1} n-grams")


if __name__ == "__main__":
    main()
