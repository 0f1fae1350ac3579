"""What a user has told the interpreter."""

from dataclasses import dataclass


@dataclass(frozen=True)
class UserKnowledge:
    """Pairs of English and Japanese."""

    glossary: tuple[tuple[str, str], ...] = ()
    taught: tuple[tuple[str, str], ...] = ()
