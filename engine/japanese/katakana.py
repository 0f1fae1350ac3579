"""Katakana for a name that no dictionary has."""

import re
import unicodedata
from functools import lru_cache

from engine.japanese.kana import from_hepburn

_LONGEST = 30  # letters; anything longer is not a name
# "Kate" and "Susan" can be read as Japanese too, but have a shape that Japanese names seldom have.
_ENGLISH_SHAPE = re.compile(r"^.{0,3}[aiueo][^aiueo]{1,2}e$|ee|oo|ie$|oe$|ine$|(?<!se|[jy]u)n$")


@lru_cache(maxsize=1024)
def katakana(name: str) -> str:
    """The words of the name joined by ・. Initials, and words that are not in Latin letters, stay as they are."""
    return "・".join(_word(word) for word in re.split(r"[\s-]+", name) if word)


def _word(written: str) -> str:
    if written.isupper() and len(written) <= 4:
        return written
    word = written.lower()
    if len(word) > 1 and not _ENGLISH_SHAPE.search(word) and (kana := from_hepburn(word)):
        return kana
    letters = re.sub("['’\u0300-\u036f]", "", unicodedata.normalize("NFKD", word))
    if not re.fullmatch(f"[a-z]{{2,{_LONGEST}}}", letters):
        return written
    if not re.search("[aiueoy]", letters):
        return written.upper()
    import kanalizer  # loads a small neural model, so only when first needed

    try:
        return kanalizer.convert(letters, on_incomplete="error") or written
    except kanalizer.IncompleteConversionError:
        return written
