"""Patterns, examples and lexicon, as text."""
