"""Damerau (1964): most typing slips are one letter added, dropped or changed, or two neighbours swapped."""

from collections.abc import Container
from string import ascii_lowercase


def single_edits(word: str, alphabet: str = ascii_lowercase) -> list[str]:
    """Every other string one slip away from `word`, each once: swaps, then letters restored, removed and changed."""
    splits = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    edits = [
        *(head + tail[1] + tail[0] + tail[2:] for head, tail in splits if len(tail) > 1),
        *(head + letter + tail for head, tail in splits for letter in alphabet),
        *(head + tail[1:] for head, tail in splits if tail),
        *(head + letter + tail[1:] for head, tail in splits if tail for letter in alphabet),
    ]
    return [edit for edit in dict.fromkeys(edits) if edit and edit != word]


def corrections(word: str, known: Container[str], alphabet: str = ascii_lowercase) -> list[str]:
    """The words of `known` that one slip would turn into `word`."""
    return [edit for edit in single_edits(word, alphabet) if edit in known]
