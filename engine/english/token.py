"""The unit that the parser and transfer read."""

from typing import NamedTuple


class Token(NamedTuple):
    """A treebank token: "Don't," gives `do` and `n't`, "check-in" gives `check` and `in`.

    Numbers keep their signs and stay whole (`$12.50`, `10:30`, `090-1234-5678`, `50%`), as does `a.m.`.
    """

    text: str  # lower case, straight apostrophes, no surrounding punctuation
    written: str  # the same in the letter case it came in
    word: int  # which space-separated word of the line it is from
    after: str = ""  # the punctuation that followed it; "-" inside a hyphenated word
