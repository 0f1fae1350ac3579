"""The sentences that the tagger learns from."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from engine.english.token import Token
from engine.english.tokeniser import ends_sentence, tokenise
from engine.mending.features import ABANDONED, EDITING, KEPT
from engine.mending.stumbles import EDITING_WORDS

Sentence = list[Token]
Labelled = list[tuple[Token, int]]

_CONVERSATION = re.compile(r"\?|\b(I|[Yy]our?|[Ww]e|[Mm]y|me|[Oo]ur|us|[Pp]lease|[Tt]his|here|tomorrow|today)\b")
_NARRATIVE = re.compile(r"\b(he|she|his|her|him|tom)\b", re.IGNORECASE)


@dataclass
class Corpus:
    conversation: list[Sentence]
    narrative: list[Sentence]
    flights: list[Sentence]
    treebank: list[Sentence]
    corrections: list[Labelled]


def read_corpus(data: Path) -> Corpus:
    def lines(name: str) -> list[str]:
        return (data / "train" / name).read_text("utf-8").splitlines()

    corpus = Corpus([], [], [], [], [])
    for line in lines("pairs.tsv"):
        english = line.split("\t")[0]
        if '"' not in english and _is_one_sentence(english):
            spoken = not _NARRATIVE.search(english) and _CONVERSATION.search(english)
            (corpus.conversation if spoken else corpus.narrative).append(sentence(english))
    corpus.flights = [sentence(_join_clitics(line)) for line in lines("flights.txt")]
    for tree in lines("gum.trees") + lines("masc.trees"):
        leaves = re.findall(r"\((?!-NONE-|CODE|SU |-[LR]RB-)[^\s()]+ ([^\s()]+)\)", tree)
        text = re.sub(r" ([,.?!;:])", r"\1", _join_clitics(" ".join(leaves))).replace(" - ", "-")
        if "(VP" in tree and not re.search(r'EDITED|UNF|\(UH [uU]|[-"“\[]{2}', tree) and _is_one_sentence(text):
            tokens = sentence(text)
            if 3 <= len(tokens) <= 32:
                corpus.treebank.append(tokens)
    for line in lines("corrections.tsv"):
        said, meant = map(sentence, line.split("\t"))
        if len(said) <= 36 and (labelled := label_correction(said, meant)):
            corpus.corrections.append(labelled)
    return corpus


def sentence(text: str) -> Sentence:
    """Tokens without the closing punctuation."""
    return [token for word in text.rstrip(".?! ").split() for token in _tokens(word)]


def label_correction(said: Sentence, meant: Sentence) -> Labelled | None:
    """Of the ways to get `meant` by leaving words out: the one with fewest gaps, then with the earliest."""

    @cache
    def gaps(i: int, j: int, in_gap: bool) -> tuple[int, tuple[bool, ...]]:
        if i == len(said):
            return (0 if j == len(meant) else len(said), ())
        count, kept = gaps(i + 1, j, True)
        best = (count + (not in_gap), (False, *kept))
        if j < len(meant) and said[i].text == meant[j].text:
            count, kept = gaps(i + 1, j + 1, False)
            best = min(best, (count, (True, *kept)))
        return best

    count, kept = gaps(0, 0, False)
    if count > 2:
        return None
    labels = [KEPT] * (len(said) + 1)
    for i in reversed(range(len(said))):
        if not kept[i]:
            labels[i] = EDITING if labels[i + 1] != ABANDONED and said[i].text in _EDITING else ABANDONED
    return list(zip(said, labels, strict=False))


_EDITING = EDITING_WORDS | {"i", "that", "me", "to", "tell", "know", "want", "my", "not"}


@cache
def _tokens(word: str) -> list[Token]:
    return tokenise(word, 0)


def _is_one_sentence(text: str) -> bool:
    *inner, last = text.split() or [""]
    return last.endswith((".", "?", "!")) and not any(word[-1] in ".?!" and ends_sentence(word) for word in inner)


def _join_clitics(text: str) -> str:
    return re.sub(r" (n['’]t|['’](?:s|m|d|re|ve|ll))\b", r"\1", text)
