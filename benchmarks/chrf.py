"""Corpus chrF2 (Popović 2015) for Japanese."""

import re
import unicodedata
from collections.abc import Iterable

from sacrebleu.metrics import CHRF

# References keep or drop "I" and "you" at whim, so neither side is scored on them.
_I_AND_YOU = re.compile("(私|わたし|僕|あなた|貴方|君)[はがの]")


def chrf(outputs: Iterable[str], references: Iterable[str]) -> float:
    ours, theirs = (
        [unicodedata.normalize("NFKC", _I_AND_YOU.sub("", text)) for text in side] for side in (outputs, references)
    )
    return CHRF().corpus_score(ours, [theirs]).score
