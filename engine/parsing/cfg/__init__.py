"""Three parsing methods for a user's own context-free grammar."""

from engine.parsing.cfg.parser import METHODS, GrammarParser

__all__ = ["METHODS", "GrammarParser"]
