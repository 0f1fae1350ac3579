"""Spelling correction limited to what the parser expects, after Min and Wilson, "Are Efficient Natural Language
Parsers Robust?". Candidates are ranked by the likelihood of the slip, their frequency and how well they fit.
"""

import math
import re
from collections.abc import Callable, Iterator

from engine.english.spelling import corrections
from engine.english.token import Token
from engine.english.tokeniser import tokenise
from engine.japanese.kana import from_hepburn
from engine.mending.heard import Heard
from engine.mending.vocabulary import load_vocabulary

# Without its apostrophe, none of these is likely to be another word.
_CONTRACTIONS = {
    word.replace("'", ""): word
    for word in (
        *(f"{verb}n't" for verb in ("do", "does", "did", "is", "are", "was", "were", "has", "have", "had", "ca", "wo")),
        *("couldn't", "wouldn't", "shouldn't", "mustn't", "i'm", "i've", "you're", "you've", "you'll", "you'd"),
        *("we've", "they're", "they've", "they'll", "he's", "she's", "it'll", "that's", "what's", "where's"),
        *("there's", "here's", "who's", "how's", "when's", "o'clock"),
    )
}
_KEYS = {
    key: (row, column + row / 2)
    for row, keys in enumerate(("qwertyuiop", "asdfghjkl", "zxcvbnm"))
    for column, key in enumerate(keys)
}
_VOWELS = "aeiouy"

# Log probabilities of slips, and the least that a slip and its word must reach together.
_COMMON_SLIP, _NEAR_SLIP, _ODD_SLIP = -6.5, -8.0, -10.5
_LEAST, _LEAST_IF_SHORT, _LEAST_IF_NAME_LIKE = -24.0, -18.0, -16.0
_UNEXPECTED = -6.0  # a word this much less likely here than anywhere is of the wrong category


def respell(word: Heard, opens: bool, knows: Callable[[str], bool], fit: Callable[[str], float]) -> Heard:
    """Mends a typed word that no lexicon has. `fit` gives the parser's log probability of a token in this place."""
    text = word.text
    for token in word.tokens:
        if better := _better(token, opens, knows, fit):
            text = text.replace(token.written, better.capitalize() if token.written.istitle() else better, 1)
    return word if text == word.text else word._replace(spelt=text, tokens=tuple(tokenise(text, word.position)))


def _better(token: Token, opens: bool, knows: Callable[[str], bool], fit: Callable[[str], float]) -> str | None:
    typo, vocabulary = token.text, load_vocabulary()
    if not (token.written.islower() or (opens and token.written.istitle())):
        return None  # a name or an abbreviation
    if typo in _CONTRACTIONS:
        return _CONTRACTIONS[typo]
    if typo in vocabulary or not re.fullmatch("[a-z]{3,24}", typo) or knows(typo):
        return None
    name_like = token.written.istitle() or (len(typo) < 8 and from_hepburn(typo) is not None)
    best, best_score = None, _LEAST_IF_NAME_LIKE if name_like else _LEAST_IF_SHORT if len(typo) < 5 else _LEAST
    for candidate, slip in _candidates(typo):
        first, *others = candidate.split()
        usual = vocabulary.log_probability(first)
        expected = min(fit(first) - usual, 2.5)
        score = slip + usual + expected + sum(vocabulary.log_probability(other) + 3 for other in others)
        if expected > _UNEXPECTED and score > best_score and not (name_like and (slip < _COMMON_SLIP or len(typo) < 4)):
            best, best_score = candidate, score
    return best


def _candidates(typo: str) -> Iterator[tuple[str, float]]:
    vocabulary = load_vocabulary()
    near = [
        word
        for word in corrections(typo, vocabulary.ranks)
        if vocabulary.is_ordinary(word) or vocabulary.zipf(word) > 4
    ]
    yield from ((word, _slip(typo, word)) for word in near)
    for at in range(1, len(typo) - 1):
        if min(vocabulary.zipf(typo[:at]), vocabulary.zipf(typo[at:])) >= 5.3:  # "thankyou", not "seatback"
            yield f"{typo[:at]} {typo[at:]}", _NEAR_SLIP if len(typo) < 9 else _ODD_SLIP
    if not near and len(typo) >= 7:  # "acomodation", "resturaunt"
        for at, letter in enumerate(typo):
            for letters in ("", letter * 2) if at else ():
                for word in corrections(typo[:at] + letters + typo[at + 1 :], vocabulary.ranks):
                    if vocabulary.is_ordinary(word) and (letters or letter in _VOWELS + typo[at - 1]):
                        yield word, _ODD_SLIP


def _slip(typo: str, word: str) -> float:
    """How likely it is that `word` comes out as `typo`, which is one edit away."""
    at = next((at for at, (a, b) in enumerate(zip(typo, word, strict=False)) if a != b), min(len(typo), len(word)))
    if len(typo) < len(word):
        return _COMMON_SLIP if at else _ODD_SLIP
    if len(typo) > len(word):
        beside = typo[max(at - 1, 0) : at] + typo[at + 1 : at + 2]
        if typo[at] in beside:
            return _COMMON_SLIP
        return _NEAR_SLIP if any(_alike(typo[at], letter) for letter in beside) else _ODD_SLIP
    if sorted(typo) == sorted(word):
        return _COMMON_SLIP
    return _NEAR_SLIP if _alike(typo[at], word[at]) else _ODD_SLIP


def _alike(one: str, other: str) -> bool:
    if any(one in sounds and other in sounds for sounds in (_VOWELS, "csz", "ck", "lr", "bv")):
        return True
    return other in _KEYS and math.dist(_KEYS[one], _KEYS[other]) < 1.2
