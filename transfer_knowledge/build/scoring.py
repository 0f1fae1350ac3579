"""How near a translation is to its reference."""

import re
import unicodedata
from collections import Counter

ORDERS = range(1, 7)
# Whether to say "I" and "you" is for the grammar to settle, so the corpus gets no say in it.
I_AND_YOU = re.compile("(私|わたし|僕|ぼく|あなた|貴方|君|きみ)[はがの]")
WRONG_WEIGHT = 0.2


def _grams(japanese: str) -> Counter[str]:
    text = re.sub(r"\W", "", I_AND_YOU.sub("", unicodedata.normalize("NFKC", japanese)))
    return Counter(text[at : at + order] for order in ORDERS for at in range(len(text) - order + 1))


def merit(japanese: str, reference: str) -> float:
    """The character n-grams that the reference has, less a share of the rest: one sentence's part in chrF."""
    given = _grams(japanese)
    right = (given & _grams(reference)).total()
    return right - WRONG_WEIGHT * (given.total() - right)


def chrf(outputs: list[str], references: list[str]) -> float:
    """Corpus chrF2 (Popović 2015)."""
    right, given, wanted = Counter[int](), Counter[int](), Counter[int]()
    for ours, theirs in zip(map(_grams, outputs), map(_grams, references), strict=True):
        for total, grams in ((right, ours & theirs), (given, ours), (wanted, theirs)):
            total.update(map(len, grams.elements()))
    precision, recall = (sum(right[n] / max(all_[n], 1) for n in ORDERS) / len(ORDERS) for all_ in (given, wanted))
    return 500 * precision * recall / (4 * precision + recall) if recall else 0.0
