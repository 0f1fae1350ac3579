"""The public functions. They read none of the user's saved files: a program gets what it asks for."""

from collections.abc import Mapping

from engine import interpreter as front_door
from engine.errors import TsuyakuError
from engine.events import Event
from engine.transfer.user import UserKnowledge
from interpreter.lines import japanese_of, line_events, tree_of
from interpreter.records.line import one_line
from interpreter.records.pairs import checked
from interpreter.records.settings import DEFAULT_THETA

Pairs = Mapping[str, str] | None


class Interpreter:
    """Interprets one stream of English as it comes. Use the library from one thread at a time.

    `glossary` maps terms to the Japanese that always wins; `examples` maps sentences to translations to follow.
    """

    def __init__(
        self, *, theta: float = DEFAULT_THETA, whole: bool = False, glossary: Pairs = None, examples: Pairs = None
    ) -> None:
        self._engine = _engine(theta, whole, _knowledge(glossary, examples))

    def feed(
        self, text: str, *, start: float | None = None, end: float | None = None, speaker: str | None = None
    ) -> list[Event]:
        """Take one or more whole words, said by `speaker` from `start` to `end` seconds."""
        words = one_line(text).split()
        events: list[Event] = []
        for index, word in enumerate(words):
            times = [_between(start, end, place / len(words)) for place in (index, index + 1)]
            events += self._engine.feed(word, start=times[0], end=times[1], speaker=speaker)
        return events

    def finish(self) -> list[Event]:
        """The speaker has stopped: give out the rest. More words may follow."""
        return self._engine.finish()


def translate(
    text: str, *, theta: float = DEFAULT_THETA, whole: bool = False, glossary: Pairs = None, examples: Pairs = None
) -> str:
    """A line of Japanese for each line of English."""
    user = _knowledge(glossary, examples)
    lines = (line_events(_engine(theta, whole, user), one_line(line)) for line in text.splitlines())
    return "\n".join(map(japanese_of, lines))


def parse(text: str) -> str:
    """A bracketed Penn Treebank tree for each line."""
    lines = (line_events(front_door.Interpreter(translate=False), one_line(line)) for line in text.splitlines())
    return "\n".join(map(tree_of, lines))


def explain(
    text: str, *, theta: float = DEFAULT_THETA, whole: bool = False, glossary: Pairs = None, examples: Pairs = None
) -> str:
    """The patterns, examples and distances behind a translation, for people to read."""
    return _engine(theta, whole, _knowledge(glossary, examples)).explain(one_line(text))


def _engine(theta: float, whole: bool, user: UserKnowledge) -> front_door.Interpreter:
    if not 0 < theta <= 1:
        raise TsuyakuError(f"theta is {theta}.", "Give a number above 0 and at most 1.")
    return front_door.Interpreter(theta=theta, whole=whole, user=user)


def _knowledge(glossary: Pairs, examples: Pairs) -> UserKnowledge:
    terms, taught = (tuple(checked(*pair) for pair in (pairs or {}).items()) for pairs in (glossary, examples))
    return UserKnowledge(glossary=terms, taught=taught)


def _between(start: float | None, end: float | None, share: float) -> float | None:
    if start is None or end is None:
        return start if share == 0 else end if share == 1 else None
    return start + (end - start) * share
