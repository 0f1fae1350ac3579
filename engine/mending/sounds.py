"""Finds a glossary name that a recogniser heard as other words: "shin jew coo" for Shinjuku."""

import re
from collections.abc import Sequence
from functools import lru_cache

from engine.english.tokeniser import tokenise
from engine.mending.heard import Heard
from engine.mending.vocabulary import load_vocabulary

MOST_WORDS = 4
_LEAST_CONSONANTS = 3  # a shorter name sounds like too much else

# English spelling to rough sound, in order. Capitals are sounds that no later rule touches.
_SOUNDS = [
    (re.compile(spelling), sound)
    for spelling, sound in (
        (r"^[kgp]n", "n"),
        (r"^wr", "r"),
        (r"^who", "ho"),
        (r"^wh", "w"),
        (r"mb$", "m"),
        (r"t?ch", "C"),
        (r"sh|ti(?=on)", "S"),
        (r"th", "T"),
        (r"ph", "f"),
        (r"(?<=[aeiou])gh", ""),
        (r"d?g(?=e)", "j"),
        (r"c(?=[eiy])|^ts|z", "s"),
        (r"qu", "kw"),
        (r"ck|[cq]", "k"),
        (r"x", "ks"),
        (r"(?<=[aeiou])[rwh]+(?![aeiouy])", ""),
        (r"l", "r"),
        (r"v", "b"),
        (r"[aeiouy]+", "a"),
    )
]


def find_name(words: Sequence[Heard], glossary: tuple[tuple[str, str], ...]) -> list[Heard]:
    """The last few words, respelt as the name that they sound like. Empty if there is none."""
    names, vocabulary = _names(glossary), load_vocabulary()
    for count in range(min(MOST_WORDS, len(words)) if names else 0, 0, -1):
        last = words[-count:]
        heard = [word.plain for word in last]
        if any(word.skipped or word.spelt is not None or not word.plain.isalpha() for word in last):
            continue
        name = names.get(_sound(heard))
        # Everyday words are left to mean what they say: "camera" is not Kimura.
        if name and min(map(vocabulary.zipf, heard)) < (5.0 if count > 1 else 3.8):
            if any(" ".join(heard[at:]) == name.lower() for at in range(count)) or heard[0] == name.lower():
                return []
            *inner, final = (token for part in name.split() for token in tokenise(part, last[0].position))
            tokens = (*inner, final._replace(after=last[-1].tokens[-1].after))
            rest = [word._replace(spelt="", tokens=(), supplied=None, replaced=None) for word in last[1:]]
            return [last[0]._replace(spelt=name + tokens[-1].after, tokens=tokens, replaced=None), *rest]
    return []


@lru_cache(maxsize=2)
def _names(glossary: tuple[tuple[str, str], ...]) -> dict[str, str]:
    vocabulary, names = load_vocabulary(), {}
    for term, _ in glossary:
        parts = re.findall("[a-z]+", term.lower())
        if not all(map(vocabulary.is_ordinary, parts)):
            for spoken_e in (False, True):  # Blake, Hakone
                sound = _sound(parts, spoken_e)
                if len(sound.replace("a", "")) >= _LEAST_CONSONANTS:
                    names[sound] = term
    return names


def _sound(words: Sequence[str], spoken_e: bool = False) -> str:
    return re.sub(r"(.)\1+", r"\1", "".join(_word_sound(word, spoken_e) for word in words))


@lru_cache(maxsize=256)
def _word_sound(word: str, spoken_e: bool) -> str:
    if not spoken_e:
        word = re.sub(r"([aeiouy][^aeiouy]+)e$", r"\1", re.sub("ce$", "se", re.sub("ge$", "je", word)))
    for spelling, sound in _SOUNDS:
        word = spelling.sub(sound, word)
    return word
