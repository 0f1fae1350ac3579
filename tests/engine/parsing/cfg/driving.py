"""Runs the front door as the command does."""

from pathlib import Path

import benchmarks
from engine.parsing.cfg import GrammarParser


def example(name):
    return (Path(benchmarks.__file__).parent / "grammars" / f"{name}.cfg").read_text("utf-8")


def by_word(grammar, method, line):
    """The events after each word, and last those of the line's end."""
    parser = GrammarParser(grammar, "test.cfg", method)
    return [*(parser.feed(word) for word in line.split()), parser.finish()]


def utterance(grammar, method, line):
    return by_word(grammar, method, line)[-1][-1]


def of(kind, events):
    return [event for event in events if event.type == kind]


def partials(grammar, method, line):
    return [{str(event.tree) for event in of("partial", events)} for events in by_word(grammar, method, line)[:-1]]
