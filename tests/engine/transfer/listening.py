"""Speaking to the whole engine."""

from engine.events import Commit, Utterance
from engine.interpreter import Interpreter


def hear(english, interpreter):
    """Each event, with the number of words read; one more than there are for the end of the line."""
    words = english.split()
    events = [(read, event) for read, word in enumerate(words, 1) for event in interpreter.feed(word)]
    return events + [(len(words) + 1, event) for event in interpreter.finish()]


def japanese(english, **options):
    return "".join(event.japanese for _, event in hear(english, Interpreter(**options)) if isinstance(event, Utterance))


def commits(english, **options):
    return [(read, event) for read, event in hear(english, Interpreter(**options)) if isinstance(event, Commit)]
