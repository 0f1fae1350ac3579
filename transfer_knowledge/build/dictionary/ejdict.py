"""EJDict's running definitions, cut into single Japanese terms."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

UNFIT = re.compile(
    "《[^》]*(?:古|俗|卑|詩|まれ|廃|方言|軽べつ|軽蔑|小児|おどけ)[^》]*》|の過去|の複数|の比較級|の最上級|の現在分詞|の短縮形"
)
MARKED = re.compile("《[^》]*(?:文|話|複数形)[^》]*》")
ASIDE = re.compile(r"《[^《》]*》|\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}|〈[CU]〉|[〔【][^〕】]*[〕】]")
OBJECT = re.compile("(?:\\.{3}|〈[^〉]*〉)+(?:'?(を|に|と|から)'?)?|'?(を)'?")
JAPANESE = re.compile("[ぁ-んァ-ヶー一-龥々・]+")


class Term(NamedTuple):
    japanese: str
    fit: float
    particle: str  # that of a verb's object, if it has one
    capitalised: bool


class EJDict:
    def __init__(self, lines: Iterable[str]) -> None:
        self.terms: dict[str, list[Term]] = defaultdict(list)
        self.variants: dict[str, str] = {}  # colour: color
        for line in lines:
            headwords, _, definition = unicodedata.normalize("NFKC", line).partition("\t")
            for headword in headwords.split(","):
                english = headword.strip().lower().replace("-", " ")
                if headword.startswith("-") or headword.endswith("-"):
                    continue
                if same := re.fullmatch(r"(?:《[^》]*》)?\s*=([a-z]+)", definition):
                    self.variants[english] = same[1]
                self.terms[english] += _terms(definition, not headword.islower())


def _terms(definition: str, capitalised: bool) -> Iterator[Term]:
    for rank, sense in enumerate(definition.split(" / ")):
        if UNFIT.search(sense):
            continue
        fit, particle = -0.5 * min(rank, 5) ** 0.7 - 0.7 * bool(MARKED.search(sense)), ""
        for _ in range(3):
            sense = ASIDE.sub("", sense)
        # A dot joins the parts of a foreign name, but elsewhere it separates.
        sense = re.sub("〈[^〉]*〉", "〈〉", sense)
        for place, term in enumerate(re.split("[,;、]|(?<![ァ-ー])・", sense)):
            is_core, term = "『" in term, re.sub("[『』 ]", "", term)
            if taken := OBJECT.match(term):
                particle, term = taken[1] or taken[2] or "", term[taken.end() :]
                if not particle:
                    continue
            if JAPANESE.fullmatch(term):
                yield Term(term.replace("・", ""), fit - 0.3 * min(place, 4) + is_core, particle, capitalised)
