"""What transfer gives back after a word."""

from typing import NamedTuple


class Piece(NamedTuple):
    """Japanese that is final."""

    text: str
    correction: bool = False


class Output(NamedTuple):
    commits: tuple[Piece, ...] = ()
    draft: str = ""
    uncertain: bool = False
